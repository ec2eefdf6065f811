(** Type safety of [sec], by induction on the fuel. *)
From Agt Require Import Validity Sec.Statements.

Section Safety.
  Context {label evidence : Type} {L : Lattice label} {E : Evidence label evidence} (sound : Sound E).

  Lemma elaborates t : forall Γ T, type_of Γ t = Some T -> exists i, elaborate Γ t = Some i.
  Proof.
    induction t; cbn; intros; unpack;
      repeat match goal with
      | IH : forall Γ T, type_of Γ ?t = Some T -> _, H : type_of _ ?t = Some _ |- _ => apply IH in H as [? ->]
      end; find_interiors sound; eauto.
  Qed.

  Let safe {A} := @ends A (fun why => why = CastError \/ why = OutOfFuel).

  Lemma recast_safe v ε S T : has_type v S -> justifies ε S T -> safe (fun v => has_type v T) (recast v ε).
  Proof.
    destruct 1; intros. unfold recast; cbn. destruct (compose_cast _ _) eqn:?; cbn; auto.
    econstructor; eauto using compose_cast_justifies.
  Qed.

  Lemma under_safe r ε S T :
    justifies ε S T -> safe (fun a => answer_has_type a S) r -> safe (fun v => has_type v T) (under ε r).
  Proof.
    intros. eapply ends_bind; eauto. intros [] ?; [econstructor | eapply recast_safe]; eauto.
  Qed.

  Lemma prot_has_type v T e g h : has_type v T -> within e g h -> has_type (prot e v) (stamp T h).
  Proof.
    destruct 1 as [ε u S T typed]; intros. econstructor; [|eapply prot_justifies; eauto].
    destruct typed; econstructor; eauto.
  Qed.

  Lemma eval_safe fuel : forall Γ env t T i,
    type_of Γ t = Some T -> elaborate Γ t = Some i ->
    (forall y S, lookup y Γ = Some S -> exists v, lookup y env = Some v /\ has_type v S) ->
    safe (fun a => answer_has_type a T) (eval fuel env i).
  Proof.
    induction fuel as [|fuel IH]; intros Γ env t T i typed elaborated scoped; [now right|].
    assert (operand : forall t S T ε i, elaborate Γ t = Some i -> type_of Γ t = Some S ->
      interior_type S T = Some ε -> safe (fun v => has_type v T) (under ε (eval fuel env i))).
    { intros. eapply under_safe; eauto using interior_type_justifies. }
    destruct t; cbn in typed, elaborated; unpack; cbn [eval].
    - destruct (scoped _ _ typed) as (v & -> & ?). assumption.
    - constructor.
    - econstructor; eauto.
    - eapply ends_bind; [eapply operand; eauto|]. intros ? v1. eapply ends_bind; [eapply operand; eauto|]. intros ? v2.
      inversion v1 as [? ? ? ? typed1 valid1]; inversion v2 as [? ? ? ? typed2 valid2]; subst.
      invert valid1; invert valid2; invert typed1; invert typed2.
      eapply (prot_has_type _ (TBool _)); eauto. econstructor; constructor; eauto.
    - eapply ends_bind; [eapply operand; eauto|]. intros ? function.
      eapply ends_bind; [eapply operand; eauto|]. intros ? argument. cbn beta in *.
      inversion function as [? ? ? ? closure valid]; subst. invert valid; invert closure.
      eapply ends_bind; [eapply recast_safe; eauto|]. intros passed ?. cbn beta in *.
      eapply ends_bind; [eapply under_safe; eauto; eapply IH; eauto|].
      + intros y; cbn. destruct (y =? _)%string; auto. intros ? [= <-]; eauto.
      + intros. eapply prot_has_type; eauto.
    - eapply ends_bind; [eapply operand; eauto|]. intros ? guard.
      inversion guard as [? ? ? ? boolean valid]; subst. invert valid; invert boolean. cbn [snd].
      eapply ends_bind; [destruct b; eapply operand; eauto|]. intros. eapply prot_has_type; eauto.
    - eapply ends_bind; [eapply operand; eauto|]. auto.
  Qed.

  Lemma safety : TypeSafety L E.
  Proof.
    intros t T typed. destruct (elaborates _ _ _ typed) as [i ?]. exists i; split; auto.
    intros fuel. eapply eval_safe; eauto. discriminate.
  Qed.
End Safety.
