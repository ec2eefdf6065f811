(** The operators on types are monotone in precision, and a join is an upper bound. *)
From Agt Require Export Order Types.

(** If the first is defined then so is the second, and they are related. *)
Definition follows {A B} (R : A -> B -> Prop) (m : option A) (m' : option B) : Prop :=
  forall a, m = Some a -> exists b, m' = Some b /\ R a b.

Lemma follows_some {A B} (R : A -> B -> Prop) a b : R a b -> follows R (Some a) (Some b).
Proof. intros ? ? [= <-]; eauto. Qed.

Lemma follows_none {A B} (R : A -> B -> Prop) m : follows R None m.
Proof. discriminate. Qed.

Definition scopes_follow {A B} (R : A -> B -> Prop) (env : scope A) (env' : scope B) : Prop :=
  forall x, follows R (lookup x env) (lookup x env').

Lemma scopes_follow_nil {A B} (R : A -> B -> Prop) : scopes_follow R [] [].
Proof. discriminate. Qed.

Lemma scopes_follow_cons {A B} (R : A -> B -> Prop) x a b env env' :
  R a b -> scopes_follow R env env' -> scopes_follow R ((x, a) :: env) ((x, b) :: env').
Proof. intros ? ? y; cbn. destruct (y =? x)%string; auto using follows_some. Qed.

Lemma scopes_follow_lookup {A B} (R : A -> B -> Prop) x env env' :
  scopes_follow R env env' -> follows R (lookup x env) (lookup x env').
Proof. auto. Qed.

Create HintDb monotone discriminated.
Global Hint Constructors precise_type : monotone.
Global Hint Resolve precise_label_refl label_join_monotone label_meet_monotone flows_monotone effect_monotone
  scopes_follow_nil scopes_follow_cons scopes_follow_lookup : monotone.
Global Hint Opaque follows scopes_follow precise_label : monotone.

(** Walks two runs of one partial function side by side, with the hints in [monotone] for each premise. *)
Ltac in_step :=
  repeat match goal with
  | |- follows _ None _ => apply follows_none
  | |- follows _ (Some _) (Some _) => apply follows_some
  | H : precise_type ?T ?T' |- follows _ (match ?T with _ => _ end) _ => inversion H; subst
  | |- follows _ (match ?m with Some _ => _ | None => _ end) (match ?m' with Some _ => _ | None => _ end) =>
      let H := fresh in
      eassert (H : follows _ m m') by eauto 6 with monotone;
      destruct m; [destruct (H _ eq_refl) as (? & -> & ?); clear H|]
  | |- follows _ (if ?b then _ else _) (if ?b' then _ else _) =>
      destruct b eqn:?; [replace b' with true by (symmetry; eauto 6 with monotone)|]
  end; eauto 7 with monotone.

Section Precision.
  Context {label : Type} {L : Lattice label}.
  Implicit Types S T U : type (gradual label).

  Lemma precise_type_refl T : precise_type T T.
  Proof. induction T; auto with monotone. Qed.

  Lemma precise_type_trans S T U : precise_type S T -> precise_type T U -> precise_type S U.
  Proof. intros H; revert U; induction H; intros U HU; invert HU; constructor; eauto using precise_label_trans. Qed.

  Lemma label_of_monotone S T : precise_type S T -> precise_label (label_of S) (label_of T).
  Proof. now destruct 1. Qed.

  Lemma stamp_monotone S T g h : precise_type S T -> precise_label g h -> precise_type (stamp S g) (stamp T h).
  Proof. destruct 1; unfold stamp; cbn; auto with monotone. Qed.

  Lemma refine_type_lower S T U : refine_type S T = Some U -> precise_type U S /\ precise_type U T.
  Proof.
    revert T U; induction S; destruct T; cbn; intros; unpack;
      repeat match goal with
      | H : refine _ _ = Some _ |- _ => apply refine_lower in H as []
      | IH : forall T U, refine_type ?S T = _ -> _, H : refine_type ?S _ = _ |- _ => apply IH in H as []
      end; auto with monotone.
  Qed.

  Lemma refine_type_greatest U S T :
    precise_type U S -> precise_type U T -> exists U', refine_type S T = Some U' /\ precise_type U U'.
  Proof.
    intros H; revert T; induction H; intros V HV; invert HV; cbn;
      repeat match goal with
      | H1 : precise_label ?k ?g, H2 : precise_label ?k ?h |- context [refine ?g ?h] =>
          destruct (refine_greatest _ _ _ H1 H2) as (? & -> & ?)
      | IH : forall T, precise_type ?U T -> _, H : precise_type ?U ?T |- context [refine_type _ ?T] =>
          destruct (IH _ H) as (? & -> & ?)
      end; eauto with monotone.
  Qed.

  Lemma refine_type_monotone S S' T T' :
    precise_type S S' -> precise_type T T' -> follows precise_type (refine_type S T) (refine_type S' T').
  Proof. intros ? ? U []%refine_type_lower. apply refine_type_greatest; eauto using precise_type_trans. Qed.

  Hint Resolve refine_type_monotone : monotone.

  Lemma subtype_along_monotone S S' : precise_type S S' -> forall up T T', precise_type T T' ->
    subtype_along up S T = true -> subtype_along up S' T' = true.
  Proof.
    induction 1; destruct 1; cbn; rewrite ?andb_true_iff; intros; unpack; repeat split; eauto;
      try solve [destruct up; cbn in *; eauto with monotone].
    destruct (refine_type S S0) eqn:R; [|discriminate].
    eapply refine_type_monotone in R as (? & -> & _); auto.
  Qed.

  Lemma bound_monotone S S' : precise_type S S' -> forall up T T', precise_type T T' ->
    follows precise_type (bound up S T) (bound up S' T').
  Proof. induction 1; destruct 1; cbn; in_step; destruct up; cbn; auto 6 with monotone. Qed.

  Lemma subtype_monotone S S' T T' : precise_type S S' -> precise_type T T' -> subtype S T = true -> subtype S' T' = true.
  Proof. intros; eapply subtype_along_monotone; eauto. Qed.

  Lemma subtype_join_monotone S S' T T' :
    precise_type S S' -> precise_type T T' -> follows precise_type (subtype_join S T) (subtype_join S' T').
  Proof. intros; now apply bound_monotone. Qed.

  Lemma subtype_refl T : subtype T T = true.
  Proof.
    unfold subtype; generalize true at 1.
    induction T; intros up; cbn; rewrite ?IHT1, ?IHT2; destruct up; cbn; rewrite ?flows_refl; auto;
      now destruct (refine_type_greatest T T T) as (? & -> & _); auto using precise_type_refl.
  Qed.

  Lemma bound_is_bound S : forall up T U,
    bound up S T = Some U -> subtype_along up S U = true /\ subtype_along up T U = true.
  Proof.
    assert (on_labels : forall up (g h : gradual label),
      along up flows g (label_bound up g h) = true /\ along up flows h (label_bound up g h) = true).
    { intros []; [apply flows_join | apply flows_meet]. }
    induction S; destruct T; cbn; intros; unpack; cbn;
      rewrite ?(proj1 (on_labels _ _ _)), ?(proj2 (on_labels _ _ _));
      repeat match goal with
      | IH : forall up T U, bound up ?S T = _ -> _, H : bound _ ?S _ = _ |- _ => apply IH in H as [-> ->]
      end; auto.
    match goal with H : refine_type _ _ = Some ?U |- _ =>
      apply refine_type_lower in H as [HS HT];
      destruct (refine_type_greatest _ _ _ HS (precise_type_refl U)) as (? & -> & _);
      destruct (refine_type_greatest _ _ _ HT (precise_type_refl U)) as (? & -> & _)
    end; auto.
  Qed.
End Precision.

Global Hint Resolve label_of_monotone stamp_monotone refine_type_monotone subtype_monotone subtype_join_monotone
  : monotone.
