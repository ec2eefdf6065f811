(** Type safety of [ref]. The same induction shows that with static cells the upgrade check never fails. *)
From Agt Require Import Validity Ref.Statements.

Lemma Forall2_nth {A B} (R : A -> B -> Prop) items others position b :
  Forall2 R items others -> nth_error others position = Some b -> exists a, nth_error items position = Some a /\ R a b.
Proof. intros H; revert position; induction H; intros [|position]; cbn; intros; unpack; eauto. Qed.

Lemma Forall2_update {A B} (R : A -> B -> Prop) items others position a b :
  Forall2 R items others -> nth_error others position = Some b -> R a b -> Forall2 R (update items position a) others.
Proof. intros H; revert position; induction H; intros [|position]; cbn; intros; unpack; eauto. Qed.

Lemma nth_error_extended {A} (items more : list A) position a :
  nth_error items position = Some a -> nth_error (items ++ more) position = Some a.
Proof. intros H. rewrite nth_error_app1; auto. apply nth_error_Some. congruence. Qed.

Lemma nth_error_new {A} (items : list A) a : nth_error (items ++ [a]) (length items) = Some a.
Proof. now induction items. Qed.

Scheme simple_has_type_mutual := Minimality for simple_has_type Sort Prop
  with has_type_mutual := Minimality for has_type Sort Prop.
Combined Scheme typing_mutual from simple_has_type_mutual, has_type_mutual.

Section Safety.
  Context {label evidence : Type} {L : Lattice label} {E : Evidence label evidence} (sound : Sound E).
  Notation type := (type (gradual label)).
  Notation value := (cast (gradual label) evidence * simple label evidence)%type.

  Lemma elaborates t : forall Γ pc T, type_of Γ pc t = Some T -> exists i, elaborate Γ pc t = Some i.
  Proof.
    induction t; cbn; intros; unpack;
      repeat match goal with
      | IH : forall Γ pc T, type_of Γ pc ?t = Some T -> _, H : type_of _ _ ?t = Some _ |- _ => apply IH in H as [? ->]
      end; find_interiors sound; eauto;
      match goal with H : effect _ _ _ = true |- _ => apply effect_flows, (interior_defined _ sound) in H end;
      unfold permit; destruct (interior _ _); eauto; easy.
  Qed.

  Variable P : type -> Prop.

  Definition redundant : Prop := LowRises E /\ forall T, P T -> label_of T <> Unknown.

  Definition allowed (why : failure) : Prop :=
    match why with Stuck => False | UpgradeError => ~ redundant | _ => True end.

  Definition extends (Σ Σ' : list type) : Prop := forall o T, nth_error Σ o = Some T -> nth_error Σ' o = Some T.

  Definition scoped Σ (Γ : scope type) (env : scope value) : Prop :=
    (forall y T, lookup y Γ = Some T -> lookup y env <> None) /\
    (forall y T v, lookup y Γ = Some T -> lookup y env = Some v -> has_type P Σ v T).

  Lemma weaken Σ Σ' v T : extends Σ Σ' -> has_type P Σ v T -> has_type P Σ' v T.
  Proof. intros ?; revert v T. apply (typing_mutual _ _ _ _ P Σ (simple_has_type P Σ') (has_type P Σ')); econstructor; eauto. Qed.

  Lemma weaken_scoped Σ Σ' Γ env : extends Σ Σ' -> scoped Σ Γ env -> scoped Σ' Γ env.
  Proof. intros ? []; split; eauto using weaken. Qed.

  Lemma scoped_cons Σ Γ env x v T : has_type P Σ v T -> scoped Σ Γ env -> scoped Σ ((x, T) :: Γ) ((x, v) :: env).
  Proof. intros ? []; split; intros y; cbn; destruct (y =? x)%string; eauto; congruence. Qed.

  (** The store is well typed at some later store typing, at which the value satisfies [Q]. *)
  Definition later {A} Σ (Q : list type -> A -> Prop) (r : result (list value * A)) : Prop :=
    ends allowed (fun '(σ, a) => exists Σ', extends Σ Σ' /\ store_has_type P Σ' σ /\ Q Σ' a) r.

  Lemma later_now {A} Σ (Q : list type -> A -> Prop) σ a : store_has_type P Σ σ -> Q Σ a -> later Σ Q (Ok (σ, a)).
  Proof. exists Σ; unfold extends; auto. Qed.

  Lemma later_bind {A B} Σ (Q : list type -> A -> Prop) (R : list type -> B -> Prop) r next :
    later Σ Q r ->
    (forall Σ' σ a, extends Σ Σ' -> store_has_type P Σ' σ -> Q Σ' a -> later Σ' R (next (σ, a))) ->
    later Σ R (bind r next).
  Proof.
    destruct r as [[σ a]|]; cbn; auto. intros (Σ' & grown & stored & related) H. specialize (H Σ' σ a grown).
    destruct (next _) as [[]|]; cbn in *; auto. destruct H as (Σ'' & ? & ?); auto. exists Σ''; unfold extends in *; auto.
  Qed.

  Lemma recast_safe Σ v ε S T :
    has_type P Σ v S -> justifies ε S T -> ends allowed (fun v => has_type P Σ v T) (recast v ε).
  Proof.
    destruct 1; intros. unfold recast; cbn. destruct (compose_cast _ _) eqn:?; cbn; auto.
    econstructor; eauto using compose_cast_justifies.
  Qed.

  Lemma under_safe Σ r ε S T : justifies ε S T ->
    later Σ (fun Σ a => answer_has_type P Σ a S) r -> later Σ (fun Σ v => has_type P Σ v T) (under ε r).
  Proof.
    intros. eapply later_bind; eauto. intros Σ' σ a ? ? typed. apply (ends_bind _ (fun v => has_type P Σ' v T)).
    - destruct a; [econstructor | eapply recast_safe]; eauto.
    - intros. now apply (later_now Σ' (fun Σ v => has_type P Σ v T)).
  Qed.

  Lemma prot_has_type Σ v T e g h : has_type P Σ v T -> within e g h -> has_type P Σ (prot e v) (stamp T h).
  Proof.
    destruct 1 as [ε u S T typed]; intros. econstructor; [|eapply prot_justifies; eauto].
    destruct typed; econstructor; eauto.
  Qed.

  Lemma prot_keeps_type Σ v T e g : has_type P Σ v T -> within e g (label_of T) -> has_type P Σ (prot e v) T.
  Proof.
    intros. replace T with (stamp T (label_of T)); eauto using prot_has_type.
    unfold stamp. rewrite join_idempotent. now destruct T.
  Qed.

  Lemma compose_pc_safe pc e g h : within e g h ->
    ends allowed (fun r => compose pc e = Some r /\ within r Unknown h) (compose_pc pc e).
  Proof. unfold compose_pc. destruct (compose _ _) eqn:?; cbn; eauto using within_compose, within_anything. Qed.

  Lemma iref_safe U S T : precise_type U S -> precise_type U T ->
    ends allowed (fun ε => justifies ε S T /\ justifies ε T S) (iref U).
  Proof.
    intros. unfold iref. destruct (interior_type_defined sound U U (subtype_refl U)) as [ε found]. rewrite found.
    apply (interior_type_justifies sound) in found. split; eapply justifies_monotone; eauto.
  Qed.

  Lemma read_safe Σ σ reference g T : store_has_type P Σ σ -> has_type P Σ reference (TRef g T) ->
    ends allowed (fun v => has_type P Σ v (stamp T g)) (read σ reference).
  Proof.
    intros stored typed. inversion typed as [? ? ? ? cell valid]; subst. invert valid; invert cell. cbn.
    destruct (Forall2_nth _ _ _ o S0 stored) as (held & -> & ? & _); eauto. cbn.
    eapply ends_bind; [eapply (iref_safe U S0 T); eauto|]. intros ? [? _].
    eapply ends_bind; [eapply recast_safe; eauto|]. intros. eapply prot_has_type; eauto.
  Qed.

  Lemma write_safe m pc φ Σ σ reference v g T :
    store_has_type P Σ σ -> has_type P Σ reference (TRef g T) -> has_type P Σ v T ->
    ends allowed (store_has_type P Σ) (write m pc φ σ reference v).
  Proof.
    intros stored typed ?. inversion typed as [? ? ? ? cell valid]; subst. invert valid; invert cell. cbn.
    destruct (Forall2_nth _ _ _ o S0 stored) as (held & -> & held_typed & permitted); eauto. cbn.
    eapply ends_bind; [eapply (iref_safe U S0 T); eauto|]. intros contents [_ inward].
    eapply ends_bind; [eapply recast_safe; eauto|]. intros new ?. cbn beta in *.
    eapply ends_bind; [eapply compose_pc_safe, within_anything|]. intros ? [first _].
    eapply ends_bind; [eapply compose_pc_safe, justifies_lbl, inward|]. intros context [second bounded].
    apply (ends_bind _ (fun _ => True)).
    - destruct m; cbn; auto. destruct (leq _ _) eqn:refused; cbn; auto. intros [rises static].
      specialize (static _ permitted). destruct held_typed as [? ? ? S0 _ valid%justifies_lbl].
      destruct (label_of S0); [|easy]. apply rises in first, second.
      rewrite (low_of_known sound _ _ _ bounded) in second. cbn in refused. rewrite (low_of_known sound _ _ _ valid) in refused.
      now rewrite (leq_trans _ _ _ first second) in refused.
    - intros. eapply Forall2_update; eauto using prot_keeps_type.
  Qed.

  Lemma allocate_safe Σ σ v g T : store_has_type P Σ σ -> has_type P Σ v T -> P T ->
    later Σ (fun Σ a => answer_has_type P Σ a (TRef g T)) (Ok (σ ++ [v], Bare (VCell (length σ)))).
  Proof.
    intros stored ? ?. assert (grown : extends Σ (Σ ++ [T])) by (intros ? ?; apply nth_error_extended).
    exists (Σ ++ [T]); repeat split; auto.
    - apply Forall2_app; eauto using weaken. revert stored grown; unfold store_has_type.
      generalize (Σ ++ [T]); intros Σ' stored grown. revert stored. generalize Σ at 2 3.
      induction 1 as [|? ? ? ? []]; eauto using weaken.
    - constructor. replace (length σ) with (length Σ); [apply nth_error_new|].
      revert stored; unfold store_has_type; generalize Σ at 2 3. induction 1; cbn; auto.
  Qed.

  (** Evaluates one operand, and carries what is known to the later store typing. *)
  Ltac next lemma :=
    eapply later_bind; [solve [eapply under_safe; eauto using interior_type_justifies; eapply lemma; eauto]|];
    let grown := fresh in
    intros ? ? ? grown ? ?; cbn beta iota in *;
    match type of grown with extends ?Σ _ =>
      repeat match goal with
      | H : has_type _ Σ _ _ |- _ => apply (weaken _ _ _ _ grown) in H
      | H : scoped Σ _ _ |- _ => apply (weaken_scoped _ _ _ _ grown) in H
      end
    end.

  Ltac open_value T :=
    match goal with H : has_type _ _ _ T |- _ =>
      let simple := fresh in let valid := fresh in
      inversion H as [? ? ? ? simple valid]; subst; clear H; invert valid; invert simple; cbn [fst snd lbl]
    end.

  Lemma eval_safe m fuel : forall Γ g t T i env pc Σ σ,
    elaborate Γ g t = Some i -> type_of Γ g t = Some T -> all_cells P t -> scoped Σ Γ env -> store_has_type P Σ σ ->
    later Σ (fun Σ a => answer_has_type P Σ a T) (eval m fuel env pc σ i).
  Proof.
    induction fuel as [|fuel IH]; intros Γ g t T i env pc Σ σ elaborated typed cells bound stored; [exact I|].
    destruct t; cbn in typed, elaborated, cells; unpack; cbn [eval].
    - destruct bound as [found ?]. destruct (lookup x env) eqn:?; [|now apply found in typed]. apply later_now; cbn; eauto.
    - apply later_now; auto; constructor.
    - apply later_now; auto; constructor.
    - destruct bound. apply later_now; auto; econstructor; eauto.
    - next IH. next IH. open_value (TBool g0). open_value (TBool g1).
      apply later_now; auto. eapply (prot_has_type _ _ (TBool _)); eauto. econstructor; constructor; eauto.
    - next IH. next IH. match goal with H : has_type _ _ _ (TProc ?a ?b ?c ?d) |- _ => open_value (TProc a b c d) end.
      eapply ends_bind; [eapply recast_safe; eauto|]. intros passed ?. cbn beta in *.
      do 2 (eapply ends_bind; [eapply compose_pc_safe, within_anything|]; intros ? _).
      match goal with H : has_type _ ?Σ passed ?T, H' : type_of ((?x, ?T) :: ?Γ) _ _ = _ |- _ =>
        assert (scoped Σ ((x, T) :: Γ) ((x, passed) :: captured)) by (apply scoped_cons; [|split]; auto)
      end.
      match goal with |- ends _ _ ?r => change (later Σ'0 (fun Σ a => answer_has_type P Σ a (stamp t4 g0)) r) end.
      next IH. apply later_now; auto. eapply prot_has_type; eauto.
    - next IH. open_value (TBool g0). destruct b; next IH; apply later_now; auto; eapply prot_has_type; eauto.
    - next IH. now apply later_now.
    - next IH. eapply IH; eauto using scoped_cons.
    - next IH. eapply ends_bind; [eapply compose_pc_safe, (interior_within _ sound); eauto|]. intros ? [_ ?].
      apply allocate_safe; eauto using prot_keeps_type.
    - next IH. eapply ends_bind; [eapply read_safe; eauto|]. intros. now apply (later_now _ (fun Σ a => answer_has_type P Σ a _)).
    - next IH. next IH. eapply ends_bind; [eapply write_safe; eauto|]. intros.
      apply (later_now _ (fun Σ a => answer_has_type P Σ a _)); auto. constructor.
  Qed.

  Lemma start_safe m fuel t T : type_of [] (Known bottom) t = Some T -> all_cells P t ->
    later [] (fun Σ a => answer_has_type P Σ a T) (start m fuel t).
  Proof.
    intros typed ?. unfold start. destruct (elaborates _ _ _ _ typed) as [i elaborated]. rewrite elaborated.
    destruct (interior _ _) eqn:pc; [|now apply (interior_defined _ sound) in pc; [|apply flows_refl]].
    eapply eval_safe; eauto; [split; discriminate | constructor].
  Qed.
End Safety.

Lemma safety {label evidence} {L : Lattice label} {E : Evidence label evidence} : Sound E -> TypeSafety L E.
Proof.
  intros sound m fuel t T typed. assert (any : all_cells (fun _ => True) t) by (clear; induction t; cbn; auto).
  generalize (start_safe sound _ m fuel _ _ typed any). destruct (start _ _ _) as [[]|[]]; cbn; try easy.
  intros (Σ & _ & ?); eauto.
Qed.
