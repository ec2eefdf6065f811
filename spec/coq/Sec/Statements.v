(** What is claimed of [sec]. [Theorems.v] says which laws each claim needs. *)
From Agt Require Export Laws Sec.Language.

Section Statements.
  Context {label evidence : Type} (L : Lattice label) (E : Evidence label evidence).
  Notation type := (type (gradual label)).
  Notation term := (term label).
  Notation simple := (simple label evidence).

  (** A simple value's own label changes as it is stamped, so any label will do. *)
  Inductive simple_has_type : simple -> type -> Prop :=
  | bool_has_type b g : simple_has_type (VBool b) (TBool g)
  | closure_has_type Γ captured x t body T1 g T2 :
      type_of ((x, T1) :: Γ) t = Some T2 -> elaborate ((x, T1) :: Γ) t = Some body ->
      (forall y T, lookup y Γ = Some T -> exists v, lookup y captured = Some v /\ has_type v T) ->
      simple_has_type (VClosure captured x body) (TFun T1 g T2)
  with has_type : cast (gradual label) evidence * simple -> type -> Prop :=
  | value_has_type ε u S T : simple_has_type u S -> justifies ε S T -> has_type (ε, u) T.

  Definition answer_has_type (a : answer) (T : type) : Prop :=
    match a with Bare u => simple_has_type u T | Carried v => has_type v T end.

  (** A well-typed program elaborates, and no run of it is stuck. A value that it gives has its type, and all
      the evidence in that value is valid. *)
  Definition TypeSafety : Prop :=
    forall (t : term) T, type_of [] t = Some T ->
    exists i, elaborate [] t = Some i /\
    forall fuel,
      match eval fuel [] i with
      | Ok a => answer_has_type a T
      | Failed why => why = CastError \/ why = OutOfFuel
      end.

  (** The second term is the first with some labels replaced by [?]. *)
  Inductive precise_term : term -> term -> Prop :=
  | PVar x : precise_term (Var x) (Var x)
  | PLiteral b g g' : precise_label g g' -> precise_term (Bool b g) (Bool b g')
  | PFunction g g' x T T' t t' :
      precise_label g g' -> precise_type T T' -> precise_term t t' ->
      precise_term (Fun g x T t) (Fun g' x T' t')
  | POp op t1 t1' t2 t2' :
      precise_term t1 t1' -> precise_term t2 t2' -> precise_term (Op op t1 t2) (Op op t1' t2')
  | PApp t1 t1' t2 t2' :
      precise_term t1 t1' -> precise_term t2 t2' -> precise_term (App t1 t2) (App t1' t2')
  | PIf t t' t1 t1' t2 t2' :
      precise_term t t' -> precise_term t1 t1' -> precise_term t2 t2' ->
      precise_term (If t t1 t2) (If t' t1' t2')
  | PAscribe t t' T T' :
      precise_term t t' -> precise_type T T' -> precise_term (Ascribe t T) (Ascribe t' T').

  (** A less precise program is well typed, at a less precise type. *)
  Definition StaticGuarantee : Prop :=
    forall t t' T, precise_term t t' -> type_of [] t = Some T ->
    exists T', type_of [] t' = Some T' /\ precise_type T T'.

  (** If a program gives a value, a less precise one gives the same boolean, or a function likewise. *)
  Definition DynamicGuarantee : Prop :=
    forall fuel t t' seen, precise_term t t' -> run fuel t = Gives seen -> run fuel t' = Gives seen.

  (** If [t : Bool@l] has one free [x : S], and S's label cannot flow to l, then all inputs for [x] that give
      a boolean give the same one. An input is any closed term, and not only a value. *)
  Definition Noninterference : Prop :=
    forall x S (t : term) l,
    type_of [(x, S)] t = Some (TBool (Known l)) -> flows (label_of S) (Known l) = false ->
    forall input1 input2 fuel1 fuel2 b1 b2,
    run fuel1 (App (Fun (Known bottom) x S t) input1) = Gives (ABoolean b1) ->
    run fuel2 (App (Fun (Known bottom) x S t) input2) = Gives (ABoolean b2) ->
    b1 = b2.
End Statements.

Arguments simple_has_type {label evidence L E}.
Arguments has_type {label evidence L E}.
Arguments answer_has_type {label evidence L E}.
Arguments precise_term {label}.
