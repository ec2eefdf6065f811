(** Monotone evidence on labels is monotone on types and on values. *)
From Agt Require Export Precision Laws.

(** If the first is a value then so is the second, and they are related. *)
Definition simulates {A B} (R : A -> B -> Prop) (r : result A) (r' : result B) : Prop :=
  forall a, r = Ok a -> exists b, r' = Ok b /\ R a b.

Lemma simulates_ok {A B} (R : A -> B -> Prop) a b : R a b -> simulates R (Ok a) (Ok b).
Proof. intros ? ? [= <-]; eauto. Qed.

Lemma simulates_failed {A B} (R : A -> B -> Prop) why r : simulates R (Failed why) r.
Proof. discriminate. Qed.

Lemma simulates_bind {A B C D} (R : A -> B -> Prop) (Q : C -> D -> Prop) r r' next next' :
  simulates R r r' -> (forall a b, R a b -> simulates Q (next a) (next' b)) ->
  simulates Q (bind r next) (bind r' next').
Proof. intros H ?. destruct r; [|discriminate]. destruct (H _ eq_refl) as (? & -> & ?); cbn; auto. Qed.

Lemma simulates_or_fail {A B} (R : A -> B -> Prop) why m m' :
  follows R m m' -> simulates R (or_fail why m) (or_fail why m').
Proof. intros H. destruct m; [|discriminate]. destruct (H _ eq_refl) as (? & -> & ?). now apply simulates_ok. Qed.

Section Monotonicity.
  Context {label evidence : Type} {L : Lattice label} {E : Evidence label evidence}.
  Notation cast := (cast (gradual label) evidence).

  Inductive precise_cast : cast -> cast -> Prop :=
  | MBool e e' : precise e e' -> precise_cast (CBool e) (CBool e')
  | MFun d d' e e' c c' :
      precise_cast d d' -> precise e e' -> precise_cast c c' -> precise_cast (CFun d e c) (CFun d' e' c')
  | MUnit e e' : precise e e' -> precise_cast (CUnit e) (CUnit e')
  | MRef e e' U U' : precise e e' -> precise_type U U' -> precise_cast (CRef e U) (CRef e' U')
  | MProc d d' p p' e e' c c' :
      precise_cast d d' -> precise p p' -> precise e e' -> precise_cast c c' ->
      precise_cast (CProc d p e c) (CProc d' p' e' c').

  Context {simple : Type}.

  Inductive precise_value (R : simple -> simple -> Prop) : cast * simple -> cast * simple -> Prop :=
  | MValue ε ε' u u' : precise_cast ε ε' -> R u u' -> precise_value R (ε, u) (ε', u').

  Inductive precise_answer (R : simple -> simple -> Prop) : answer -> answer -> Prop :=
  | MBare u u' : R u u' -> precise_answer R (Bare u) (Bare u')
  | MCarried v v' : precise_value R v v' -> precise_answer R (Carried v) (Carried v').

  Hypothesis monotone : Monotone E.

  Lemma interior_follows up g g' h h' :
    precise_label g g' -> precise_label h h' -> follows precise (along up interior g h) (along up interior g' h').
  Proof. intros ? ? e. destruct up; now apply (interior_monotone _ monotone). Qed.

  Lemma compose_follows up e1 e1' e2 e2' :
    precise e1 e1' -> precise e2 e2' -> follows precise (along up compose e1 e2) (along up compose e1' e2').
  Proof. intros ? ? e. destruct up; now apply (compose_monotone _ monotone). Qed.

  Hint Constructors precise_cast : monotone.
  Hint Resolve interior_follows compose_follows : monotone.

  Lemma interior_type_monotone S S' T T' :
    precise_type S S' -> precise_type T T' -> follows precise_cast (interior_type S T) (interior_type S' T').
  Proof.
    unfold interior_type; intros H; generalize true; revert T T'.
    induction H; intros V V' up HV; destruct HV; cbn; in_step.
  Qed.

  Lemma compose_cast_monotone ε1 ε1' ε2 ε2' :
    precise_cast ε1 ε1' -> precise_cast ε2 ε2' -> follows precise_cast (compose_cast ε1 ε2) (compose_cast ε1' ε2').
  Proof.
    unfold compose_cast; intros H; generalize true; revert ε2 ε2'.
    induction H; intros ε2 ε2' up H'; destruct H'; cbn; in_step.
  Qed.

  Lemma lbl_monotone ε ε' : precise_cast ε ε' -> precise (lbl ε) (lbl ε').
  Proof. now destruct 1. Qed.

  Lemma recast_monotone R v v' ε ε' :
    precise_value R v v' -> precise_cast ε ε' -> simulates (precise_value R) (recast v ε) (recast v' ε').
  Proof.
    destruct 1; intros. eapply simulates_bind.
    - apply simulates_or_fail, compose_cast_monotone; auto.
    - intros. now apply simulates_ok.
  Qed.

  Lemma attach_monotone R a a' ε ε' :
    precise_answer R a a' -> precise_cast ε ε' -> simulates (precise_value R) (attach ε a) (attach ε' a').
  Proof. destruct 1; intros; [now apply simulates_ok | now apply recast_monotone]. Qed.

  Lemma prot_monotone R v v' e e' : precise e e' -> precise_value R v v' -> precise_value R (prot e v) (prot e' v').
  Proof. pose proof (join_monotone _ monotone). intros ? [? ? ? ? []]; constructor; cbn; auto with monotone. Qed.
End Monotonicity.

Global Hint Opaque simulates precise : monotone.
Global Hint Constructors precise_value precise_answer : monotone.
Global Hint Resolve simulates_or_fail interior_type_monotone lbl_monotone recast_monotone attach_monotone
  prot_monotone : monotone.

(** Walks two runs of an evaluator side by side. *)
Ltac side_by_side :=
  repeat match goal with
  | |- simulates _ (Failed _) _ => apply simulates_failed
  | |- simulates _ (Ok _) (Ok _) => apply simulates_ok
  | |- simulates _ (bind _ _) (bind _ _) => eapply simulates_bind; [solve [eauto 7 with monotone] | intros ? ? ?]
  end.
