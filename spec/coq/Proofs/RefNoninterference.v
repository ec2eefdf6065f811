(** Noninterference of [ref]. Cells that two runs make in step are paired, and paired cells hold alike values.
    Where the runs part the pc is secret, and the upgrade check lets only secrets be overwritten. *)
From Coq Require Import Arith.
From Agt Require Import Secrecy Ref.Statements RefSafety.

Lemma nth_error_update {A} (items : list A) position new other old :
  nth_error items other = Some old ->
  nth_error (update items position new) other = Some (if Nat.eq_dec other position then new else old).
Proof.
  destruct (Nat.eq_dec other position) as [->|distinct].
  - revert position; induction items; intros []; cbn; auto; discriminate.
  - revert position other distinct; induction items; intros [] []; cbn; auto; easy.
Qed.

Section Noninterference.
  Context {label evidence : Type} {L : Lattice label} {E : Evidence label evidence}.
  Hypotheses (sound : Sound E) (keeps : KeepsSecrets E) (check_keeps : CheckKeepsSecrets E).
  Notation value := (cast (gradual label) evidence * simple label evidence)%type.

  Lemma under_ok ε r (σ : list value) v : under ε r = Ok (σ, v) -> exists a, r = Ok (σ, a) /\ attach ε a = Ok v.
  Proof. unfold under; intros; unpack; eauto. Qed.

  Section Observer.
    Variable observer : label.
    Notation hidden := (hidden observer).
    Notation secret := (secret observer).

    (** * One run under a secret pc *)

    (** Each old cell is as it was, or held a secret and holds one still. *)
    Definition quiet (σ σ' : list value) : Prop :=
      forall o v, nth_error σ o = Some v -> exists v', nth_error σ' o = Some v' /\ (v' = v \/ hidden v /\ hidden v').

    Lemma quiet_refl σ : quiet σ σ.
    Proof. intros o v; eauto. Qed.

    Lemma quiet_trans σ1 σ2 σ3 : quiet σ1 σ2 -> quiet σ2 σ3 -> quiet σ1 σ3.
    Proof.
      intros first second o v (v' & (v'' & ? & ?)%second & ?)%first. exists v''; intuition (subst; auto).
    Qed.

    Lemma quiet_extended σ v : quiet σ (σ ++ [v]).
    Proof. intros o old; eauto using nth_error_extended. Qed.

    Lemma pc_stays_secret pc e r : compose_pc pc e = Ok r -> secret pc -> secret r.
    Proof. unfold compose_pc; intros; unpack. eapply (compose_keeps _ keeps); eauto. Qed.

    Let raised := join_keeps _ keeps observer.

    Lemma write_quiet pc φ σ reference v σ' :
      write Checked pc φ σ reference v = Ok σ' -> secret pc \/ hidden reference -> quiet σ σ'.
    Proof.
      unfold write, check_upgrade; intros ? writer%raised; unpack. intros o old found.
      erewrite nth_error_update by eauto. destruct (Nat.eq_dec _ _) as [->|]; eauto.
      eexists; split; eauto. right; split.
      - eapply check_keeps; eauto. cbn. congruence.
      - apply prot_hidden; eauto using pc_stays_secret.
    Qed.

    Lemma eval_quiet fuel : forall env pc σ t σ' a,
      eval Checked fuel env pc σ t = Ok (σ', a) -> secret pc -> quiet σ σ'.
    Proof.
      induction fuel as [|fuel IH]; [discriminate|]. intros ? ? ? [] ? ?; cbn [eval]; intros; unpack;
        repeat match goal with
        | H : under _ _ = Ok _ |- _ => apply under_ok in H as (? & H & _)
        | H : eval _ _ _ _ _ _ = Ok _ |- _ => apply IH in H; [|solve [eauto using pc_stays_secret]]
        | H : write _ _ _ _ _ _ = Ok _ |- _ => apply write_quiet in H; [|solve [auto]]
        end; eauto using quiet_refl, quiet_trans, quiet_extended.
    Qed.

    (** * Two runs *)

    Definition pairing := nat -> nat -> Prop.

    Definition grows (β β' : pairing) : Prop := forall o1 o2, β o1 o2 -> β' o1 o2.

    Inductive same_simple (β : pairing) : simple label evidence -> simple label evidence -> Prop :=
    | same_bool b : same_simple β (VBool b) (VBool b)
    | same_unit : same_simple β VUnit VUnit
    | same_cell o1 o2 : β o1 o2 -> same_simple β (VCell o1) (VCell o2)
    | same_code env1 env2 x t :
        scopes_agree (alike observer (same_simple β)) env1 env2 ->
        same_simple β (VClosure env1 x t) (VClosure env2 x t).

    Definition values_alike β := alike observer (same_simple β).
    Definition results_alike β := answers_alike observer (same_simple β).

    Lemma same_simple_grows β β' : grows β β' -> forall u1 u2, same_simple β u1 u2 -> same_simple β' u1 u2.
    Proof.
      intros grown. fix IH 3. intros ? ? [| | |? ? ? ? agree]; constructor; auto.
      intros y v1 v2 found1 found2. destruct (agree y v1 v2 found1 found2) as [|? ? ? same].
      - now apply both_hidden.
      - apply in_lockstep, IH, same.
    Qed.

    Lemma alike_grows β β' v1 v2 : grows β β' -> values_alike β v1 v2 -> values_alike β' v1 v2.
    Proof. intros ? []; [apply both_hidden | apply in_lockstep]; eauto using same_simple_grows. Qed.

    Lemma scopes_grow β β' env1 env2 :
      grows β β' -> scopes_agree (values_alike β) env1 env2 -> scopes_agree (values_alike β') env1 env2.
    Proof. unfold scopes_agree; eauto using alike_grows. Qed.

    Record stores_alike (β : pairing) (σ1 σ2 : list value) : Prop := {
      paired : forall o1 o2, β o1 o2 ->
        exists v1 v2, nth_error σ1 o1 = Some v1 /\ nth_error σ2 o2 = Some v2 /\ values_alike β v1 v2;
      one_to_one : forall o1 o2 p1 p2, β o1 o2 -> β p1 p2 -> o1 = p1 <-> o2 = p2
    }.

    Lemma stores_quiet β σ1 σ2 σ1' σ2' : stores_alike β σ1 σ2 -> quiet σ1 σ1' -> quiet σ2 σ2' -> stores_alike β σ1' σ2'.
    Proof.
      intros [cells ?] quiet1 quiet2; split; auto.
      intros o1 o2 (v1 & v2 & (v1' & ? & kept1)%quiet1 & (v2' & ? & kept2)%quiet2 & related)%cells.
      exists v1', v2'; repeat split; auto. assert (same := alike_hidden _ _ _ _ related).
      destruct kept1 as [->|[]], kept2 as [->|[]]; auto; apply both_hidden; tauto.
    Qed.

    Lemma stores_update β σ1 σ2 o1 o2 v1 v2 :
      stores_alike β σ1 σ2 -> β o1 o2 -> values_alike β v1 v2 -> stores_alike β (update σ1 o1 v1) (update σ2 o2 v2).
    Proof.
      intros [cells unique] written ?; split; auto. intros p1 p2 other. specialize (unique _ _ _ _ other written).
      destruct (cells _ _ other) as (? & ? & ? & ? & ?). do 2 eexists; repeat split; eauto using nth_error_update.
      destruct (Nat.eq_dec p1 o1), (Nat.eq_dec p2 o2); tauto.
    Qed.

    (** The stores are alike under some later pairing, under which [Q] relates the values. *)
    Definition later {A} β (Q : pairing -> A -> A -> Prop) : result (list value * A) -> result (list value * A) -> Prop :=
      both (fun r1 r2 => exists β', grows β β' /\ stores_alike β' (fst r1) (fst r2) /\ Q β' (snd r1) (snd r2)).

    Lemma later_now {A} β (Q : pairing -> A -> A -> Prop) σ1 σ2 a1 a2 :
      stores_alike β σ1 σ2 -> Q β a1 a2 -> later β Q (Ok (σ1, a1)) (Ok (σ2, a2)).
    Proof. intros; apply both_ok. exists β; unfold grows; auto. Qed.

    Lemma later_bind {A B} β (Q : pairing -> A -> A -> Prop) (R : pairing -> B -> B -> Prop) r1 r2 next1 next2 :
      later β Q r1 r2 ->
      (forall β' σ1 σ2 a1 a2, grows β β' -> stores_alike β' σ1 σ2 -> Q β' a1 a2 ->
        later β' R (next1 (σ1, a1)) (next2 (σ2, a2))) ->
      later β R (bind r1 next1) (bind r2 next2).
    Proof.
      intros ? H. eapply both_bind; eauto. intros [] [] (β' & ? & ? & ?) ? ? ? ?.
      edestruct H as (β'' & ? & ?); eauto. exists β''; unfold grows in *; auto.
    Qed.

    Lemma later_after {A B} β (Q : A -> A -> Prop) (R : pairing -> B -> B -> Prop) r1 r2 next1 next2 :
      both Q r1 r2 -> (forall a1 a2, Q a1 a2 -> later β R (next1 a1) (next2 a2)) ->
      later β R (bind r1 next1) (bind r2 next2).
    Proof. apply both_bind. Qed.

    Lemma under_alike β ε r1 r2 : later β results_alike r1 r2 -> later β values_alike (under ε r1) (under ε r2).
    Proof.
      intros. eapply later_bind; eauto. intros. eapply later_after; [apply attach_alike; eauto|]. auto using later_now.
    Qed.

    Lemma allocate_alike β σ1 σ2 v1 v2 : stores_alike β σ1 σ2 -> values_alike β v1 v2 ->
      later β results_alike (Ok (σ1 ++ [v1], Bare (VCell (length σ1)))) (Ok (σ2 ++ [v2], Bare (VCell (length σ2)))).
    Proof.
      intros [cells unique] ?. set (β' o1 o2 := β o1 o2 \/ o1 = length σ1 /\ o2 = length σ2).
      assert (grown : grows β β') by now left.
      assert (old : forall o1 o2, β o1 o2 -> o1 <> length σ1 /\ o2 <> length σ2).
      { intros ? ? (? & ? & ? & ? & _)%cells. split; apply Nat.lt_neq, nth_error_Some; congruence. }
      apply both_ok. exists β'; cbn; split; [|split; [split|]]; auto.
      - intros o1 o2 [(? & ? & ? & ? & ?)%cells|[-> ->]]; do 2 eexists; repeat apply conj;
          eauto using nth_error_extended, nth_error_new, alike_grows.
      - intros o1 o2 p1 p2 [first|[-> ->]] [second|[-> ->]]; auto; try apply old in first; try apply old in second;
          intuition congruence.
      - apply bare_alike, same_cell. now right.
    Qed.

    Lemma read_alike β σ1 σ2 r1 r2 :
      stores_alike β σ1 σ2 -> values_alike β r1 r2 -> both (values_alike β) (read σ1 r1) (read σ2 r2).
    Proof.
      intros stores [|ε ? ? same]; unfold read.
      - intros ? ? ? ?; unpack. apply both_hidden; apply prot_hidden; auto.
      - destruct ε, same as [| |? ? cell|]; try discriminate.
        destruct (paired _ _ _ stores _ _ cell) as (? & ? & -> & -> & ?). cbn [or_fail bind].
        eapply both_bind; [apply both_same|]. intros ? ? <-.
        eapply both_bind; [apply recast_alike; eauto|]. intros. now apply both_ok, prot_alike.
    Qed.

    Lemma write_alike β pc φ σ1 σ2 r1 r2 v1 v2 :
      stores_alike β σ1 σ2 -> values_alike β r1 r2 -> values_alike β v1 v2 ->
      both (stores_alike β) (write Checked pc φ σ1 r1 v1) (write Checked pc φ σ2 r2 v2).
    Proof.
      intros stores [|ε ? ? same] ?.
      - intros ? ? ? ?. eapply stores_quiet; eauto using write_quiet.
      - destruct ε, same as [| |? ? cell|]; try discriminate. unfold write.
        apply (both_bind (fun _ _ => True)); [easy|]. intros ? ? _.
        eapply both_bind; [apply both_same|]. intros ? ? <-.
        eapply both_bind; [apply recast_alike; eauto|]. intros.
        do 2 (eapply both_bind; [apply both_same|]; intros ? ? <-).
        apply (both_bind (fun _ _ => True)); [easy|]. intros ? ? _.
        apply both_ok, stores_update; auto. now apply prot_alike.
    Qed.

    (** Evaluates one operand in both runs, and carries what is known to the later pairing. *)
    Ltac next IH value :=
      eapply later_bind; [solve [apply under_alike, IH; auto using scopes_agree_cons]|];
      let grown := fresh in
      intros ? ? ? ? ? grown ? value; cbn beta iota;
      match type of grown with grows ?β _ =>
        repeat match goal with
        | H : values_alike β _ _ |- _ => apply (alike_grows _ _ _ _ grown) in H
        | H : scopes_agree (values_alike β) _ _ |- _ => apply (scopes_grow _ _ _ _ grown) in H
        end
      end.

    (** The runs have parted at a secret. What each does next is quiet, and [prot] makes both results secret. *)
    Ltac parted β :=
      intros ? ? ? ?; unfold Secrecy.hidden in *; unpack;
      repeat match goal with
      | H : under _ _ = Ok _ |- _ =>
          apply under_ok in H as (? & H & _); apply eval_quiet in H; [|solve [eauto using pc_stays_secret]]
      end;
      exists β; split; [easy|split; [eauto using stores_quiet|apply carried_alike, both_hidden; apply prot_hidden; auto]].

    Lemma eval_alike fuel1 : forall fuel2 t β env1 env2 pc σ1 σ2,
      scopes_agree (values_alike β) env1 env2 -> stores_alike β σ1 σ2 ->
      later β results_alike (eval Checked fuel1 env1 pc σ1 t) (eval Checked fuel2 env2 pc σ2 t).
    Proof.
      induction fuel1 as [|fuel1 IH]; [discriminate|]. intros [|fuel2] t β env1 env2 pc σ1 σ2 ? ?; [discriminate|].
      destruct t; cbn [eval].
      - apply (later_after _ (values_alike β)); [intros ? ? ? ?; unpack; eauto|]. intros. now apply later_now, carried_alike.
      - apply later_now, bare_alike, same_bool; auto.
      - apply later_now, bare_alike, same_unit; auto.
      - apply later_now, bare_alike, same_code; auto.
      - next IH one. next IH other.
        destruct one as [|? ? ? one]; [parted β'0|]. destruct other as [|? ? ? other]; [parted β'0|].
        destruct one, other; try discriminate. apply later_now, carried_alike, in_lockstep, same_bool; auto.
      - next IH function. next IH argument.
        destruct function as [|ε ? ? function]; [parted β'0|]. destruct ε, function; try discriminate.
        eapply later_after; [apply recast_alike; eauto|]. intros.
        do 2 (eapply later_after; [apply both_same|]; intros ? ? <-).
        next IH returned. now apply later_now, carried_alike, prot_alike.
      - next IH guard. destruct guard as [|? ? ? guard]; [parted β'|]. destruct guard; try discriminate. cbn [fst snd].
        next IH branch. now apply later_now, carried_alike, prot_alike.
      - next IH inner. now apply later_now, carried_alike.
      - next IH named. apply IH; auto using scopes_agree_cons.
      - next IH contents. eapply later_after; [apply both_same|]. intros ? ? <-. now apply allocate_alike, prot_alike.
      - next IH reference. eapply later_after; [apply read_alike; eauto|]. intros. now apply later_now, carried_alike.
      - next IH reference. next IH contents. eapply later_after; [apply write_alike; eauto|]. intros.
        apply later_now, bare_alike, same_unit; auto.
    Qed.
  End Observer.

  (** A run of the program is a run of [t], with [x] bound to a value that was cast to [S]. *)
  Lemma run_of_body x S t l input fuel b :
    type_of [(x, S)] (Known bottom) t = Some (TBool (Known l)) ->
    run Checked fuel (Let x (Some S) input t) = Gives (ABoolean b) ->
    exists i pc v less σ σ' a,
      elaborate [(x, S)] (Known bottom) t = Some i /\ interior (Known bottom) (Known bottom) = Some pc /\
      within (lbl (fst v)) Unknown (label_of S) /\ eval Checked less [(x, v)] pc σ i = Ok (σ', a) /\
      simple_of a = VBool b /\ forall result, a = Carried result -> ~ hidden l result.
  Proof.
    intros typed. unfold run. destruct (type_of [] _ _) as [T|] eqn:whole; [|discriminate].
    assert (safe := safety sound Checked fuel _ _ whole).
    destruct (start _ _ _) as [[σ' a]|] eqn:ran; [|discriminate]. intros [= seen].
    destruct safe as (Σ & _ & answer). cbn in whole. rewrite typed in whole.
    unfold start in ran; cbn [elaborate declared] in ran; unpack. destruct fuel as [|less]; [discriminate|].
    cbn [eval] in ran; unpack. match goal with H : under _ _ = _ |- _ => apply under_ok in H as (? & _ & ?) end.
    do 7 eexists; repeat apply conj; eauto; try (eapply (attach_within sound); eauto using interior_type_justifies).
    - destruct (simple_of a); cbn in seen; congruence.
    - intros ? ->. inversion answer as [? ? ? ? _ valid%justifies_lbl]; subst. eapply (result_is_seen _ sound), valid.
  Qed.

  Lemma secure : Noninterference L E Checked.
  Proof.
    intros x S t l typed refused ? ? ? ? b1 b2 run1 run2.
    apply (run_of_body _ _ _ _ _ _ _ typed) in run1 as (i & pc & v1 & ? & σ1 & ? & a1 & body & first & ? & run1 & ? & seen).
    apply (run_of_body _ _ _ _ _ _ _ typed) in run2 as (? & ? & v2 & ? & σ2 & ? & a2 & body' & first' & ? & run2 & ? & _).
    rewrite body in body'; rewrite first in first'. injection body' as <-. injection first' as <-.
    edestruct (eval_alike l) with (β := fun _ _ : nat => False) as (β & _ & _ & results); [| |exact run1|exact run2|].
    - apply scopes_agree_cons; [|discriminate]. apply both_hidden; eauto using input_is_hidden.
    - now split.
    - cbn in results. destruct results as [? ? []|? ? [? ? hidden|? ? ? []]]; cbn in *; try congruence.
      now apply seen in hidden.
  Qed.
End Noninterference.
