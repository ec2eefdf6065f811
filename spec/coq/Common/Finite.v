(** Statements about finite types, proved by trying every case. *)
From Coq Require Export NArith.
From Agt Require Export Basics Lattice.

Class Finite (A : Type) := {
  all : list A;
  index : A -> N;
  listed : forall a, nth_error all (N.to_nat (index a)) = Some a
}.

(** The test is true exactly if the statement is. *)
Definition decides (statement : Prop) (test : bool) : Prop := test = true <-> statement.

(** A statement about a result, where there is one; and the statement that there is one. *)
Definition whenever {A} (m : option A) (P : A -> Prop) : Prop := forall a, m = Some a -> P a.
Definition defined_and {A} (m : option A) (P : A -> Prop) : Prop := exists a, m = Some a /\ P a.

Section Tests.
  Context {A : Type} {F : Finite A}.

  Lemma in_all (a : A) : In a all.
  Proof. eapply nth_error_In, listed. Qed.

  Lemma decides_eq (a b : A) : decides (a = b) (N.eqb (index a) (index b)).
  Proof.
    unfold decides; rewrite N.eqb_eq. split; [|congruence]. generalize (listed a) (listed b). congruence.
  Qed.

  Lemma decides_forall P p : (forall a : A, decides (P a) (p a)) -> decides (forall a, P a) (forallb p all).
  Proof. unfold decides; rewrite forallb_forall. intros H; split; intros; apply H; auto using in_all. Qed.

  Lemma decides_exists P p : (forall a : A, decides (P a) (p a)) -> decides (exists a, P a) (existsb p all).
  Proof.
    unfold decides; rewrite existsb_exists. intros H; split; [intros (a & _ & ?)|intros [a ?]]; exists a;
      try split; auto using in_all; now apply H.
  Qed.

  Lemma decides_forall_gradual P p : (forall g : gradual A, decides (P g) (p g)) ->
    decides (forall g, P g) (p Unknown && forallb (fun a => p (Known a)) all).
  Proof.
    unfold decides; rewrite andb_true_iff, forallb_forall. intros H; split.
    - intros [] []; apply H; auto using in_all.
    - split; intros; now apply H.
  Qed.

  Lemma decides_stands_for g (a : A) :
    decides (stands_for g a) (match g with Known b => N.eqb (index a) (index b) | Unknown => true end).
  Proof. destruct g; [apply decides_eq | easy]. Qed.

  Lemma decides_precise_label (g h : gradual A) :
    decides (precise_label g h)
      (match g, h with _, Unknown => true | Known a, Known b => N.eqb (index a) (index b) | _, _ => false end).
  Proof.
    unfold decides, precise_label. destruct g as [a|], h as [b|]; rewrite ?(decides_eq a b : _ <-> _); intuition congruence.
  Qed.
End Tests.

Lemma decides_true b : decides (b = true) b.
Proof. easy. Qed.

Section Connectives.
  Variables (P Q : Prop) (p q : bool).
  Hypotheses (first : decides P p) (second : decides Q q).

  Lemma decides_not : decides (~ P) (negb p).
  Proof. clear second. unfold decides in *; destruct p; cbn; intuition congruence. Qed.

  Lemma decides_implies : decides (P -> Q) (if p then q else true).
  Proof. unfold decides in *; destruct p; intuition congruence. Qed.

  Lemma decides_and : decides (P /\ Q) (if p then q else false).
  Proof. unfold decides in *; destruct p; intuition congruence. Qed.

  Lemma decides_or : decides (P \/ Q) (if p then true else q).
  Proof. unfold decides in *; destruct p; intuition congruence. Qed.
End Connectives.

Lemma decides_whenever {A} (m : option A) P p :
  (forall a, decides (P a) (p a)) -> decides (whenever m P) (match m with Some a => p a | None => true end).
Proof. unfold decides, whenever; intros H. destruct m; [rewrite H|]; split; auto; congruence. Qed.

Lemma decides_defined_and {A} (m : option A) P p :
  (forall a, decides (P a) (p a)) -> decides (defined_and m P) (match m with Some a => p a | None => false end).
Proof.
  unfold decides, defined_and; intros H. destruct m; [rewrite H|]; split; eauto; try easy; intros (? & ? & ?); congruence.
Qed.

Lemma decided {P p} : decides P p -> p = true -> P.
Proof. intros H; apply H. Qed.

(** Builds the test of a statement from its form, unfolding definitions as it meets them. *)
Ltac build_test :=
  cbn beta;
  lazymatch goal with
  | |- decides (@eq bool _ true) _ => apply decides_true
  | |- decides (_ = _) _ => apply decides_eq
  | |- decides (stands_for _ _) _ => apply decides_stands_for
  | |- decides (precise_label _ _) _ => apply decides_precise_label
  | |- decides (~ _) _ => eapply decides_not; build_test
  | |- decides (_ /\ _) _ => eapply decides_and; build_test
  | |- decides (_ \/ _) _ => eapply decides_or; build_test
  | |- decides (?P -> ?Q) _ => eapply decides_implies; build_test
  | |- decides (forall g : gradual _, @?P g) _ => eapply decides_forall_gradual; intro; build_test
  | |- decides (forall a, @?P a) _ => eapply decides_forall; intro; build_test
  | |- decides (ex _) _ => eapply decides_exists; intro; build_test
  | |- decides (whenever _ _) _ => eapply decides_whenever; intro; build_test
  | |- decides (defined_and _ _) _ => eapply decides_defined_and; intro; build_test
  | |- decides ?P ?p => let unfolded := eval red in P in change (decides unfolded p); build_test
  end.

(** The kernel runs the test at [Qed], and refuses the proof if it is false. *)
Ltac by_computation := eapply decided; [build_test | vm_cast_no_check (eq_refl true)].

Section FiniteLattice.
  Context {label : Type} (leq : label -> label -> bool) (join meet : label -> label -> label) (bottom top : label).

  Definition is_lattice : Prop :=
    (forall a, leq a a = true) /\
    (forall a b c, leq a b = true -> leq b c = true -> leq a c = true) /\
    (forall a b, leq a b = true -> leq b a = true -> a = b) /\
    (forall a b c, leq (join a b) c = true <-> leq a c = true /\ leq b c = true) /\
    (forall a b c, leq a (meet b c) = true <-> leq a b = true /\ leq a c = true) /\
    (forall a, leq bottom a = true) /\ (forall a, leq a top = true).

  Definition lattice_of (laws : is_lattice) : Lattice label.
  Proof. apply (Build_Lattice label leq join meet bottom top); apply laws. Defined.
End FiniteLattice.
