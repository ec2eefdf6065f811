(** Sound evidence on labels gives valid evidence on types. *)
From Agt Require Export Precision Laws.

(** A result is a value that satisfies [P], or a failure that [allowed] permits. *)
Definition ends {A} (allowed : failure -> Prop) (P : A -> Prop) (r : result A) : Prop :=
  match r with Ok a => P a | Failed why => allowed why end.

Lemma ends_bind {A B} allowed (P : A -> Prop) (Q : B -> Prop) r next :
  ends allowed P r -> (forall a, P a -> ends allowed Q (next a)) -> ends allowed Q (bind r next).
Proof. destruct r; cbn; auto. Qed.

Section Validity.
  Context {label evidence : Type} {L : Lattice label} {E : Evidence label evidence} (sound : Sound E).
  Implicit Types (S T U : type (gradual label)) (e : evidence) (ε : cast (gradual label) evidence).

  Lemma within_anything e : within e Unknown Unknown.
  Proof. now split. Qed.

  Lemma within_monotone e g g' h h' : within e g h -> precise_label g g' -> precise_label h h' -> within e g' h'.
  Proof. intros [] ? ?; split; eauto using stands_for_monotone. Qed.

  Lemma within_compose e1 e2 e g m n h : compose e1 e2 = Some e -> within e1 g m -> within e2 n h -> within e g h.
  Proof. intros ? [] []; eapply (compose_within _ sound); eauto; now split. Qed.

  Lemma justifies_monotone ε S T : justifies ε S T ->
    forall S' T', precise_type S S' -> precise_type T T' -> justifies ε S' T'.
  Proof.
    induction 1; intros S' T' HS HT; invert HS; invert HT; constructor; eauto using within_monotone, precise_type_trans.
  Qed.

  Lemma justifies_lbl ε S T : justifies ε S T -> within (lbl ε) (label_of S) (label_of T).
  Proof. now destruct 1. Qed.

  Lemma interior_type_defined S T : subtype S T = true -> exists ε, interior_type S T = Some ε.
  Proof.
    assert (on_labels : forall up g h, along up flows g h = true -> exists e, along up interior g h = Some e).
    { intros [] g h H%(interior_defined _ sound); cbn; destruct (interior _ _); eauto; easy. }
    unfold subtype, interior_type; generalize true at 1 3; revert T.
    induction S; destruct T; cbn; intros up ?; unpack;
      repeat match goal with
      | H : along _ flows _ _ = true |- _ => apply on_labels in H as [? ->]
      | IH : forall T b, subtype_along b ?S T = _ -> _, H : subtype_along _ ?S _ = _ |- _ => apply IH in H as [? ->]
      end; eauto.
    destruct (refine_type S T); eauto; easy.
  Qed.

  Lemma interior_along_justifies S : forall up T ε,
    interior_along interior up S T = Some ε -> along up (justifies ε) S T.
  Proof.
    induction S; destruct T; cbn; intros; unpack;
      repeat match goal with
      | H : refine_type _ _ = Some _ |- _ => apply refine_type_lower in H as []
      | IH : forall up T ε, interior_along _ up ?S T = _ -> _, H : interior_along _ _ ?S _ = _ |- _ => apply IH in H
      end; destruct up; cbn in *; constructor; pose proof (interior_within _ sound); auto.
  Qed.

  Lemma interior_type_justifies S T ε : interior_type S T = Some ε -> justifies ε S T.
  Proof. apply interior_along_justifies with (up := true). Qed.

  Lemma compose_along_justifies ε1 : forall up ε2 ε S M T,
    compose_along compose up ε1 ε2 = Some ε ->
    along up (fun first second => justifies first S M /\ justifies second M T) ε1 ε2 -> justifies ε S T.
  Proof.
    induction ε1; destruct ε2; cbn; intros ε S M T ? both; unpack;
      try match goal with H : refine_type _ _ = Some _ |- _ => apply refine_type_lower in H as [] end;
      destruct up; destruct both as [first second]; invert first; invert second; cbn in *; constructor;
      eauto using within_compose, precise_type_trans;
      match goal with
      | IH : forall up ε2 ε S M T, compose_along _ up ?a ε2 = _ -> _, H : compose_along _ _ ?a _ = Some ?r
        |- justifies ?r _ _ => eapply (IH _ _ _ _ _ _ H); cbn; eauto
      end.
  Qed.

  Lemma compose_cast_justifies ε1 ε2 ε S M T :
    compose_cast ε1 ε2 = Some ε -> justifies ε1 S M -> justifies ε2 M T -> justifies ε S T.
  Proof. intros H ? ?; eapply (compose_along_justifies _ _ _ _ _ _ _ H); cbn; eauto. Qed.

  Lemma prot_justifies ε S T e g h :
    justifies ε S T -> within e g h -> justifies (with_lbl ε (evidence_join (lbl ε) e)) (stamp S g) (stamp T h).
  Proof. destruct 1; unfold stamp; cbn; constructor; pose proof (join_within _ sound); auto. Qed.

  (** The right side of evidence for a static label is that label alone. *)
  Lemma within_known e g a : within e g (Known a) -> on_right e a /\ forall b, on_right e b -> b = a.
  Proof.
    intros [_ H]. destruct (stands_for_a_pair _ sound e) as (_ & b & _ & Hb & _).
    split; auto. now rewrite <- (H b Hb).
  Qed.

  Lemma low_of_known e g a : within e g (Known a) -> low e = a.
  Proof.
    intros [has only]%within_known. apply leq_antisym.
    - apply (low_is_meet _ sound e (low e)); auto using leq_refl.
    - apply (low_is_meet _ sound). intros b ->%only. apply leq_refl.
  Qed.
End Validity.

(** Finds the interior of each judgment that a typing rule has made. *)
Ltac find_interiors sound :=
  repeat match goal with
  | H : subtype_join _ _ = Some _ |- _ => apply bound_is_bound in H as []
  | |- context [interior_type ?S ?T] =>
      destruct (interior_type_defined sound S T) as [? ->]; [solve [auto using subtype_refl]|]
  end.
