(** What is claimed of [ref]. [Theorems.v] says which laws each claim needs. *)
From Agt Require Export Laws Ref.Evaluation.

Section Statements.
  Context {label evidence : Type} (L : Lattice label) (E : Evidence label evidence).
  Notation type := (type (gradual label)).
  Notation term := (term label).
  Notation simple := (simple label evidence).
  Notation value := (cast (gradual label) evidence * simple)%type.

  (** The contents of every [ref[S]] in a term satisfy [P]. *)
  Fixpoint all_cells (P : type -> Prop) (t : term) : Prop :=
    match t with
    | Var _ | Bool _ _ | Unit _ => True
    | Fun _ _ _ _ t | Ascribe t _ | Read t => all_cells P t
    | Op _ t1 t2 | App t1 t2 | Let _ _ t1 t2 | Write t1 t2 => all_cells P t1 /\ all_cells P t2
    | If t t1 t2 => all_cells P t /\ all_cells P t1 /\ all_cells P t2
    | Alloc contents t => P contents /\ all_cells P t
    end.

  (** Every [ref[S]] has a static outer label on S. *)
  Definition static_cells : term -> Prop := all_cells (fun S => label_of S <> Unknown).

  Section Typing.
    (** [P] holds of every cell that is or can be made, and [Σ] gives each cell's type. *)
    Variables (P : type -> Prop) (Σ : list type).

    (** A simple value's own label changes as it is stamped, so any label will do. *)
    Inductive simple_has_type : simple -> type -> Prop :=
    | bool_has_type b g : simple_has_type (VBool b) (TBool g)
    | unit_has_type g : simple_has_type VUnit (TUnit g)
    | cell_has_type o g T : nth_error Σ o = Some T -> simple_has_type (VCell o) (TRef g T)
    | closure_has_type Γ captured x t body T1 p g T2 :
        type_of ((x, T1) :: Γ) p t = Some T2 -> elaborate ((x, T1) :: Γ) p t = Some body -> all_cells P t ->
        (forall y T, lookup y Γ = Some T -> lookup y captured <> None) ->
        (forall y T v, lookup y Γ = Some T -> lookup y captured = Some v -> has_type v T) ->
        simple_has_type (VClosure captured x body) (TProc T1 p g T2)
    with has_type : value -> type -> Prop :=
    | value_has_type ε u S T : simple_has_type u S -> justifies ε S T -> has_type (ε, u) T.

    Definition answer_has_type (a : answer) (T : type) : Prop :=
      match a with Bare u => simple_has_type u T | Carried v => has_type v T end.

    Definition store_has_type (σ : list value) : Prop := Forall2 (fun v T => has_type v T /\ P T) σ Σ.
  End Typing.

  (** No run of a well-typed program is stuck. If it ends, its value and its store are well typed, and all
      the evidence in them is valid. *)
  Definition TypeSafety : Prop :=
    forall m fuel (t : term) T, type_of [] (Known bottom) t = Some T ->
    match start m fuel t with
    | Ok (σ, a) => exists Σ, store_has_type (fun _ => True) Σ σ /\ answer_has_type (fun _ => True) Σ a T
    | Failed why => why <> Stuck
    end.

  Inductive precise_written : option type -> option type -> Prop :=
  | PUnwritten : precise_written None None
  | PWritten T T' : precise_type T T' -> precise_written (Some T) (Some T').

  (** The second term is the first with some labels replaced by [?]. *)
  Inductive precise_term : term -> term -> Prop :=
  | PVar x : precise_term (Var x) (Var x)
  | PLiteral b g g' : precise_label g g' -> precise_term (Bool b g) (Bool b g')
  | PUnitLiteral g g' : precise_label g g' -> precise_term (Unit g) (Unit g')
  | PFunction g g' p p' x T T' t t' :
      precise_label g g' -> precise_label p p' -> precise_type T T' -> precise_term t t' ->
      precise_term (Fun g p x T t) (Fun g' p' x T' t')
  | POp op t1 t1' t2 t2' :
      precise_term t1 t1' -> precise_term t2 t2' -> precise_term (Op op t1 t2) (Op op t1' t2')
  | PApp t1 t1' t2 t2' :
      precise_term t1 t1' -> precise_term t2 t2' -> precise_term (App t1 t2) (App t1' t2')
  | PIf t t' t1 t1' t2 t2' :
      precise_term t t' -> precise_term t1 t1' -> precise_term t2 t2' ->
      precise_term (If t t1 t2) (If t' t1' t2')
  | PAscribe t t' T T' :
      precise_term t t' -> precise_type T T' -> precise_term (Ascribe t T) (Ascribe t' T')
  | PLet x w w' t1 t1' t2 t2' :
      precise_written w w' -> precise_term t1 t1' -> precise_term t2 t2' ->
      precise_term (Let x w t1 t2) (Let x w' t1' t2')
  | PAlloc T T' t t' : precise_type T T' -> precise_term t t' -> precise_term (Alloc T t) (Alloc T' t')
  | PRead t t' : precise_term t t' -> precise_term (Read t) (Read t')
  | PWrite t1 t1' t2 t2' :
      precise_term t1 t1' -> precise_term t2 t2' -> precise_term (Write t1 t2) (Write t1' t2').

  (** A less precise program is well typed, at a less precise type. *)
  Definition StaticGuarantee : Prop :=
    forall t t' T, precise_term t t' -> type_of [] (Known bottom) t = Some T ->
    exists T', type_of [] (Known bottom) t' = Some T' /\ precise_type T T'.

  (** If a program gives a value, a less precise one gives the same boolean, or a value of the same kind. *)
  Definition DynamicGuarantee (m : mode) : Prop :=
    forall fuel t t' seen, precise_term t t' -> run m fuel t = Gives seen -> run m fuel t' = Gives seen.

  (** With static cells, the upgrade check never decides an outcome. *)
  Definition CheckIsRedundant : Prop :=
    forall fuel t, static_cells t -> run Checked fuel t = run Unchecked fuel t.

  (** The guarantee with the check, if the less precise program has static cells. Then both have. *)
  Definition DynamicGuaranteeStaticCells : Prop :=
    forall fuel t t' seen, precise_term t t' -> static_cells t' ->
    run Checked fuel t = Gives seen -> run Checked fuel t' = Gives seen.

  (** If [t : Bool@l] has one free [x : S], and S's label cannot flow to l, then all inputs for [x] that give
      a boolean give the same one. An input is any closed term, and may make cells of its own. *)
  Definition Noninterference (m : mode) : Prop :=
    forall x S (t : term) l,
    type_of [(x, S)] (Known bottom) t = Some (TBool (Known l)) -> flows (label_of S) (Known l) = false ->
    forall input1 input2 fuel1 fuel2 b1 b2,
    run m fuel1 (Let x (Some S) input1 t) = Gives (ABoolean b1) ->
    run m fuel2 (Let x (Some S) input2 t) = Gives (ABoolean b2) ->
    b1 = b2.
End Statements.

Arguments simple_has_type {label evidence L E}.
Arguments has_type {label evidence L E}.
Arguments answer_has_type {label evidence L E}.
Arguments store_has_type {label evidence L E}.
Arguments precise_term {label}.
