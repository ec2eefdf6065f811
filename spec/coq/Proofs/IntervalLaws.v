(** Intervals obey every law, on every lattice. *)
From Agt Require Export Laws Intervals.
From Agt Require Import Order.

Section IntervalLaws.
  Context {label : Type} (L : Lattice label).
  Local Existing Instance interval_evidence.

  Lemma make_some a b c d e : make a b c d = Some e -> exists inhabited, e = Intervals a b c d inhabited.
  Proof. unfold make; intros; unpack; eauto. Qed.

  Lemma make_defined a b c d :
    a ≼ b /\ c ≼ d /\ a ≼ d -> exists inhabited, make a b c d = Some (Intervals a b c d inhabited).
  Proof. unfold make; intros (? & ? & ?). repeat destruct (Sumbool.sumbool_of_bool _); eauto; congruence. Qed.

  Lemma ends_ordered (g : gradual label) : least g ≼ greatest g.
  Proof. destruct g; cbn; order. Qed.

  Lemma within_ends a b c d inhabited g h :
    within (Intervals a b c d inhabited) g h <-> least g ≼ a /\ b ≼ greatest g /\ least h ≼ c /\ d ≼ greatest h.
  Proof.
    unfold within; cbn. setoid_rewrite stands_for_between. split.
    - intros [one other]. repeat split; [apply one|apply one|apply other|apply other]; order.
    - intros; split; intros; order.
  Qed.

  Lemma precise_ends a b c d inhabited e f g h inhabited' :
    precise (Intervals a b c d inhabited) (Intervals e f g h inhabited') <-> e ≼ a /\ b ≼ f /\ g ≼ c /\ d ≼ h.
  Proof.
    unfold precise; cbn. split.
    - intros [one other]. repeat split; [apply one|apply one|apply other|apply other]; order.
    - intros; split; intros; order.
  Qed.

  (** The lower end of the right side decides whether it is secret. *)
  Lemma secret_low observer e : secret observer e <-> ~ low e ≼ observer.
  Proof.
    destruct e as [a b c d ?]; unfold secret; cbn. split; intros H.
    - apply H; order.
    - intros ? ? ?. apply H; order.
  Qed.


  (** Turns every hypothesis into inequalities between ends. *)
  Ltac to_ends :=
    intros; repeat match goal with e : intervals |- _ => destruct e as [? ? ? ? (? & ? & ?)] end;
    cbn [interior compose evidence_join low interval_evidence compose_intervals join_intervals] in *;
    unfold interior_between in *;
    repeat match goal with
    | H : (if leq ?a ?b then _ else _) = Some _ |- _ => destruct (leq a b) eqn:?; [|discriminate]
    | H : make _ _ _ _ = Some _ |- _ => apply make_some in H as [? H]; injection H as ? ? ? ?
    | H : within _ _ _ |- _ => apply within_ends in H
    | H : precise _ _ |- _ => apply precise_ends in H
    | H : precise_label _ _ |- _ => apply ends_monotone in H
    end; subst.

  Lemma intervals_sound : Sound (interval_evidence L).
  Proof.
    split.
    - intros [a b c d ?]. exists a, d; cbn; order.
    - intros g h; unfold flows; cbn; unfold interior_between; intros.
      generalize (ends_ordered g) (ends_ordered h); intros. edestruct make_defined as [? ->]; [order|discriminate].
    - to_ends. apply within_ends; order.
    - to_ends. apply within_ends; order.
    - to_ends. apply within_ends. generalize (join_ends g1 g2) (join_ends h1 h2); intros; order.
    - intros [a b c d ?] x; cbn; split; [intros; order | intros H; apply H; order].
  Qed.

  Lemma intervals_monotone : Monotone (interval_evidence L).
  Proof.
    split.
    - to_ends. edestruct make_defined as [? ->]; [order|]. eexists; split; eauto. apply precise_ends; order.
    - to_ends. match goal with |- context [if ?b then _ else _] => replace b with true by (symmetry; order) end.
      edestruct make_defined as [? ->]; [order|]. eexists; split; eauto. apply precise_ends; order.
    - to_ends. apply precise_ends; order.
  Qed.

  Lemma intervals_low_rises : LowRises (interval_evidence L).
  Proof. unfold LowRises. to_ends. order. Qed.

  Lemma intervals_keep_secrets : KeepsSecrets (interval_evidence L).
  Proof.
    split; intros observer e1 e2.
    - intros e; rewrite !secret_low. intros H ?%intervals_low_rises ?. apply H; order.
    - rewrite !secret_low. destruct e1, e2; cbn. intros [H|H] ?; apply H; order.
  Qed.

  Lemma intervals_check_keeps_secrets : CheckKeepsSecrets (interval_evidence L).
  Proof. intros observer pc held; rewrite !secret_low. intros H ? ?. apply H; order. Qed.
End IntervalLaws.
