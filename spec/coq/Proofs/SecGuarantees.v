(** The gradual guarantees of [sec]: typing, elaboration and evaluation are each monotone. *)
From Agt Require Import Monotonicity Sec.Statements.

Section Static.
  Context {label : Type} {L : Lattice label}.

  Lemma type_of_monotone (t t' : term label) : precise_term t t' ->
    forall Γ Γ', scopes_follow precise_type Γ Γ' -> follows precise_type (type_of Γ t) (type_of Γ' t').
  Proof. induction 1; cbn; intros; in_step. Qed.

  Lemma static : StaticGuarantee L.
  Proof. intros t t' T ?. apply type_of_monotone; auto with monotone. Qed.
End Static.

Section Dynamic.
  Context {label evidence : Type} {L : Lattice label} {E : Evidence label evidence} (monotone : Monotone E).

  Inductive precise_intrinsic : intrinsic label evidence -> intrinsic label evidence -> Prop :=
  | MVar x : precise_intrinsic (IVar x) (IVar x)
  | MLiteral b : precise_intrinsic (IBool b) (IBool b)
  | MFunction x t t' : precise_intrinsic t t' -> precise_intrinsic (IFun x t) (IFun x t')
  | MOp op ε1 ε1' t1 t1' ε2 ε2' t2 t2' :
      precise_cast ε1 ε1' -> precise_intrinsic t1 t1' -> precise_cast ε2 ε2' -> precise_intrinsic t2 t2' ->
      precise_intrinsic (IOp op ε1 t1 ε2 t2) (IOp op ε1' t1' ε2' t2')
  | MApp ε1 ε1' t1 t1' ε2 ε2' t2 t2' :
      precise_cast ε1 ε1' -> precise_intrinsic t1 t1' -> precise_cast ε2 ε2' -> precise_intrinsic t2 t2' ->
      precise_intrinsic (IApp ε1 t1 ε2 t2) (IApp ε1' t1' ε2' t2')
  | MIf ε ε' t t' ε1 ε1' t1 t1' ε2 ε2' t2 t2' :
      precise_cast ε ε' -> precise_intrinsic t t' ->
      precise_cast ε1 ε1' -> precise_intrinsic t1 t1' -> precise_cast ε2 ε2' -> precise_intrinsic t2 t2' ->
      precise_intrinsic (IIf ε t ε1 t1 ε2 t2) (IIf ε' t' ε1' t1' ε2' t2')
  | MAscribe ε ε' t t' :
      precise_cast ε ε' -> precise_intrinsic t t' -> precise_intrinsic (IAscribe ε t) (IAscribe ε' t').

  Inductive precise_simple : simple label evidence -> simple label evidence -> Prop :=
  | MTruth b : precise_simple (VBool b) (VBool b)
  | MClosure env env' x t t' :
      scopes_follow (precise_value precise_simple) env env' -> precise_intrinsic t t' ->
      precise_simple (VClosure env x t) (VClosure env' x t').

  Hint Constructors precise_intrinsic precise_simple : monotone.
  Hint Resolve type_of_monotone : monotone.

  Lemma elaborate_monotone t t' : precise_term t t' ->
    forall Γ Γ', scopes_follow precise_type Γ Γ' -> follows precise_intrinsic (elaborate Γ t) (elaborate Γ' t').
  Proof. induction 1; cbn; intros; in_step. Qed.

  Lemma under_monotone ε ε' r r' : precise_cast ε ε' -> simulates (precise_answer precise_simple) r r' ->
    simulates (precise_value precise_simple) (under ε r) (under ε' r').
  Proof. intros. unfold under. side_by_side. auto with monotone. Qed.

  Hint Resolve under_monotone : monotone.

  Lemma eval_monotone fuel : forall t t' env env',
    precise_intrinsic t t' -> scopes_follow (precise_value precise_simple) env env' ->
    simulates (precise_answer precise_simple) (eval fuel env t) (eval fuel env' t').
  Proof.
    induction fuel; [discriminate|]. destruct 1; intros; cbn [eval];
      repeat (side_by_side; match goal with
      | H : precise_value _ ?v _ |- context [match snd ?v with _ => _ end] => destruct H; cbn [fst snd]
      | H : precise_value _ ?v _ |- context [match ?v with _ => _ end] => destruct H
      | H : precise_cast ?ε _ |- context [match ?ε with _ => _ end] => destruct H
      | H : precise_simple ?u _ |- context [match ?u with _ => _ end] => destruct H
      | |- context [if ?b then _ else _] => destruct b
      end); side_by_side; auto 7 with monotone.
  Qed.

  Lemma dynamic : DynamicGuarantee L E.
  Proof.
    intros fuel t t' seen precision. unfold run.
    destruct (type_of [] t) eqn:typed; [|discriminate]. destruct (static _ _ _ precision typed) as (? & -> & _).
    destruct (bind _ _) as [a|] eqn:ran; [|discriminate].
    eapply (simulates_bind precise_intrinsic (precise_answer precise_simple)) in ran as (a' & -> & related).
    - now destruct related as [? ? []|? ? [? ? ? ? _ []]].
    - auto using elaborate_monotone with monotone.
    - auto using eval_monotone with monotone.
  Qed.
End Dynamic.
