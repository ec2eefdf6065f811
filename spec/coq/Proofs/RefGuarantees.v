(** The gradual guarantees of [ref]. Without the upgrade check, evaluation is monotone. *)
From Agt Require Import Monotonicity Validity Ref.Statements RefSafety.

Section Static.
  Context {label : Type} {L : Lattice label}.

  Lemma declared_monotone (w w' : option (type (gradual label))) T T' :
    precise_written w w' -> precise_type T T' -> precise_type (declared w T) (declared w' T').
  Proof. now destruct 1. Qed.

  Hint Resolve declared_monotone : monotone.

  Lemma type_of_monotone (t t' : term label) : precise_term t t' -> forall Γ Γ' pc pc',
    scopes_follow precise_type Γ Γ' -> precise_label pc pc' -> follows precise_type (type_of Γ pc t) (type_of Γ' pc' t').
  Proof. induction 1; cbn; intros; in_step. Qed.

  Lemma static : StaticGuarantee L.
  Proof. intros t t' T ?. apply type_of_monotone; auto with monotone. Qed.
End Static.

Section Dynamic.
  Context {label evidence : Type} {L : Lattice label} {E : Evidence label evidence} (monotone : Monotone E).

  Inductive precise_intrinsic : intrinsic label evidence -> intrinsic label evidence -> Prop :=
  | MVar x : precise_intrinsic (IVar x) (IVar x)
  | MLiteral b : precise_intrinsic (IBool b) (IBool b)
  | MUnitLiteral : precise_intrinsic IUnit IUnit
  | MFunction x t t' : precise_intrinsic t t' -> precise_intrinsic (IFun x t) (IFun x t')
  | MOp op ε1 ε1' t1 t1' ε2 ε2' t2 t2' :
      precise_cast ε1 ε1' -> precise_intrinsic t1 t1' -> precise_cast ε2 ε2' -> precise_intrinsic t2 t2' ->
      precise_intrinsic (IOp op ε1 t1 ε2 t2) (IOp op ε1' t1' ε2' t2')
  | MApp φ φ' ε1 ε1' t1 t1' ε2 ε2' t2 t2' : precise φ φ' ->
      precise_cast ε1 ε1' -> precise_intrinsic t1 t1' -> precise_cast ε2 ε2' -> precise_intrinsic t2 t2' ->
      precise_intrinsic (IApp φ ε1 t1 ε2 t2) (IApp φ' ε1' t1' ε2' t2')
  | MIf ε ε' t t' ε1 ε1' t1 t1' ε2 ε2' t2 t2' :
      precise_cast ε ε' -> precise_intrinsic t t' ->
      precise_cast ε1 ε1' -> precise_intrinsic t1 t1' -> precise_cast ε2 ε2' -> precise_intrinsic t2 t2' ->
      precise_intrinsic (IIf ε t ε1 t1 ε2 t2) (IIf ε' t' ε1' t1' ε2' t2')
  | MAscribe ε ε' t t' :
      precise_cast ε ε' -> precise_intrinsic t t' -> precise_intrinsic (IAscribe ε t) (IAscribe ε' t')
  | MLet x ε ε' t1 t1' t2 t2' :
      precise_cast ε ε' -> precise_intrinsic t1 t1' -> precise_intrinsic t2 t2' ->
      precise_intrinsic (ILet x ε t1 t2) (ILet x ε' t1' t2')
  | MAlloc φ φ' ε ε' t t' :
      precise φ φ' -> precise_cast ε ε' -> precise_intrinsic t t' -> precise_intrinsic (IAlloc φ ε t) (IAlloc φ' ε' t')
  | MRead ε ε' t t' : precise_cast ε ε' -> precise_intrinsic t t' -> precise_intrinsic (IRead ε t) (IRead ε' t')
  | MWrite φ φ' ε1 ε1' t1 t1' ε2 ε2' t2 t2' : precise φ φ' ->
      precise_cast ε1 ε1' -> precise_intrinsic t1 t1' -> precise_cast ε2 ε2' -> precise_intrinsic t2 t2' ->
      precise_intrinsic (IWrite φ ε1 t1 ε2 t2) (IWrite φ' ε1' t1' ε2' t2').

  Inductive precise_simple : simple label evidence -> simple label evidence -> Prop :=
  | MTruth b : precise_simple (VBool b) (VBool b)
  | MUnitValue : precise_simple VUnit VUnit
  | MCell o : precise_simple (VCell o) (VCell o)
  | MClosure env env' x t t' :
      scopes_follow (precise_value precise_simple) env env' -> precise_intrinsic t t' ->
      precise_simple (VClosure env x t) (VClosure env' x t').

  Notation precise_value := (precise_value precise_simple).
  Notation precise_answer := (precise_answer precise_simple).

  Inductive with_stores {A} (R : A -> A -> Prop) : _ * A -> _ * A -> Prop :=
  | MStores σ σ' a a' : Forall2 precise_value σ σ' -> R a a' -> with_stores R (σ, a) (σ', a').

  Lemma permit_monotone p p' g g' h h' :
    precise_label p p' -> precise_label g g' -> precise_label h h' -> follows precise (permit p g h) (permit p' g' h').
  Proof. intros. apply (interior_follows monotone true); auto with monotone. Qed.

  Hint Constructors precise_intrinsic precise_simple with_stores Forall2 : monotone.
  Hint Resolve declared_monotone type_of_monotone permit_monotone Forall2_app : monotone.

  Lemma elaborate_monotone t t' : precise_term t t' -> forall Γ Γ' pc pc',
    scopes_follow precise_type Γ Γ' -> precise_label pc pc' ->
    follows precise_intrinsic (elaborate Γ pc t) (elaborate Γ' pc' t').
  Proof. induction 1; cbn; intros; in_step. Qed.

  Lemma under_monotone ε ε' r r' : precise_cast ε ε' -> simulates (with_stores precise_answer) r r' ->
    simulates (with_stores precise_value) (under ε r) (under ε' r').
  Proof. intros. eapply simulates_bind; eauto. intros ? ? []. side_by_side. auto with monotone. Qed.

  Lemma compose_pc_monotone pc pc' e e' :
    precise pc pc' -> precise e e' -> simulates precise (compose_pc pc e) (compose_pc pc' e').
  Proof. intros. now apply simulates_or_fail, (compose_follows monotone true). Qed.

  Lemma iref_monotone U U' : precise_type U U' -> simulates precise_cast (iref U) (iref U').
  Proof. unfold iref; auto with monotone. Qed.

  Lemma cell_monotone σ σ' o : Forall2 precise_value σ σ' -> follows precise_value (nth_error σ o) (nth_error σ' o).
  Proof. intros H; revert o; induction H; intros []; cbn; auto using follows_none, follows_some. Qed.

  Lemma update_monotone σ σ' o v v' :
    Forall2 precise_value σ σ' -> precise_value v v' -> Forall2 precise_value (update σ o v) (update σ' o v').
  Proof. intros H; revert o; induction H; intros []; cbn; auto. Qed.

  Let joined := join_monotone _ monotone.

  Hint Resolve under_monotone compose_pc_monotone iref_monotone cell_monotone update_monotone joined : monotone.

  Ltac run_both :=
    repeat (side_by_side; match goal with
    | H : with_stores _ _ _ |- _ => destruct H
    | H : Monotonicity.precise_value _ ?v _ |- context [match snd ?v with _ => _ end] => destruct H; cbn [fst snd]
    | H : Monotonicity.precise_value _ ?v _ |- context [match ?v with _ => _ end] => destruct H
    | H : precise_cast ?ε _ |- context [match ?ε with _ => _ end] => destruct H
    | H : precise_simple ?u _ |- context [match ?u with _ => _ end] => destruct H
    | |- context [if ?b then _ else _] => destruct b
    end); side_by_side; auto 8 with monotone.

  Lemma read_monotone σ σ' r r' :
    Forall2 precise_value σ σ' -> precise_value r r' -> simulates precise_value (read σ r) (read σ' r').
  Proof. intros; unfold read; run_both. Qed.

  Lemma write_monotone pc pc' φ φ' σ σ' r r' v v' :
    precise pc pc' -> precise φ φ' -> Forall2 precise_value σ σ' -> precise_value r r' -> precise_value v v' ->
    simulates (Forall2 precise_value) (write Unchecked pc φ σ r v) (write Unchecked pc' φ' σ' r' v').
  Proof. intros; unfold write; cbn [check_upgrade bind]; run_both. Qed.

  Hint Resolve read_monotone write_monotone : monotone.

  Lemma eval_monotone fuel : forall t t' env env' pc pc' σ σ',
    precise_intrinsic t t' -> scopes_follow precise_value env env' -> precise pc pc' -> Forall2 precise_value σ σ' ->
    simulates (with_stores precise_answer) (eval Unchecked fuel env pc σ t) (eval Unchecked fuel env' pc' σ' t').
  Proof.
    induction fuel; [discriminate|]. destruct 1; intros; cbn [eval]; run_both.
    match goal with H : Forall2 _ ?σ ?σ' |- context [length ?σ] =>
      replace (length σ') with (length σ) by (clear - H; induction H; cbn; auto)
    end. auto 8 with monotone.
  Qed.

  Lemma dynamic_unchecked : DynamicGuarantee L E Unchecked.
  Proof.
    intros fuel t t' seen precision. unfold run.
    destruct (type_of [] _ t) eqn:typed; [|discriminate]. destruct (static _ _ _ precision typed) as (? & -> & _).
    assert (runs : simulates (with_stores precise_answer) (start Unchecked fuel t) (start Unchecked fuel t')).
    { eapply simulates_bind; [apply simulates_or_fail, elaborate_monotone; auto with monotone|]. intros.
      eapply simulates_bind; [apply simulates_or_fail, (interior_follows monotone true); auto with monotone|]. intros.
      auto using eval_monotone with monotone. }
    destruct (start _ _ t); [|discriminate]. destruct (runs _ eq_refl) as (? & -> & [? ? ? ? _ related]).
    now destruct related as [? ? []|? ? [? ? ? ? _ []]].
  Qed.
End Dynamic.

Section StaticCells.
  Context {label evidence : Type} {L : Lattice label} {E : Evidence label evidence}.

  (** A run with the check fails it, or is the run without. *)
  Definition unless_refused {A} (checked unchecked : result A) : Prop :=
    checked = Failed UpgradeError \/ checked = unchecked.

  Lemma unless_refused_bind {A B} r r' (next next' : A -> result B) :
    unless_refused r r' -> (forall a, unless_refused (next a) (next' a)) -> unless_refused (bind r next) (bind r' next').
  Proof. intros [->| <-] ?; [now left|]. destruct r; cbn; auto. now right. Qed.

  Lemma check_only_refuses fuel t : unless_refused (start Checked fuel t) (start Unchecked fuel t).
  Proof.
    unfold start. do 2 (apply unless_refused_bind; [now right|intro]).
    generalize (@nil (string * (cast (gradual label) evidence * simple label evidence))).
    generalize (@nil (cast (gradual label) evidence * simple label evidence)). revert a a0.
    induction fuel; [now right|]. intros [] ? ? ?; cbn [eval]; unfold under, write, check_upgrade;
      repeat match goal with
      | |- unless_refused ?r ?r => now right
      | |- unless_refused (Failed UpgradeError) _ => now left
      | |- unless_refused (bind _ _) _ => apply unless_refused_bind; [|intro]
      | |- unless_refused (match ?m with _ => _ end) _ => destruct m
      end; auto.
  Qed.

  Hypotheses (sound : Sound E) (rises : LowRises E).

  Lemma check_is_redundant : CheckIsRedundant L E.
  Proof.
    intros fuel t cells. unfold run. destruct (type_of _ _ t) eqn:typed; auto.
    destruct (check_only_refuses fuel t) as [refused| ->]; auto.
    generalize (start_safe sound _ Checked fuel _ _ typed cells). rewrite refused. intros []. now split.
  Qed.

  Lemma dynamic_static_cells : Monotone E -> DynamicGuaranteeStaticCells L E.
  Proof.
    intros monotone fuel t t' seen precision cells ran. rewrite check_is_redundant; auto.
    apply (dynamic_unchecked monotone _ t); auto. unfold run in *. destruct (type_of _ _ t); auto.
    destruct (check_only_refuses fuel t) as [refused| <-]; auto. now rewrite refused in ran.
  Qed.
End StaticCells.
