(** Types, and the operators on them.

    [TBool] and [TFun] are the types of [sec]. [ref] has [TProc] in place of [TFun], and the other two. *)
From Agt Require Export Basics Lattice.

Inductive type (A : Type) :=
| TBool (g : A)
| TFun (domain : type A) (g : A) (codomain : type A)
| TUnit (g : A)
| TRef (g : A) (contents : type A)
| TProc (domain : type A) (pc g : A) (codomain : type A).
Arguments TBool {A}.
Arguments TFun {A}.
Arguments TUnit {A}.
Arguments TRef {A}.
Arguments TProc {A}.

(** A recursion on two types swaps them at a contravariant place. Coq needs the first to shrink, so the
    recursions below keep them in order, and turn the flag [up] instead. *)
Definition along {A B} (up : bool) (f : A -> A -> B) (a b : A) : B := if up then f a b else f b a.

Section Operators.
  Context {A : Type} {O : Labels A}.
  Implicit Types S T : type A.

  Definition label_of S : A :=
    match S with TBool g | TFun _ g _ | TUnit g | TRef g _ | TProc _ _ g _ => g end.

  Definition with_label S (g : A) : type A :=
    match S with
    | TBool _ => TBool g
    | TFun S1 _ S2 => TFun S1 g S2
    | TUnit _ => TUnit g
    | TRef _ S1 => TRef g S1
    | TProc S1 p _ S2 => TProc S1 p g S2
    end.

  Definition stamp S (g : A) : type A := with_label S (label_join (label_of S) g).

  (** The precision meet, ⊓. *)
  Fixpoint refine_type S T : option (type A) :=
    let? g := refine (label_of S) (label_of T) in
    match S, T with
    | TBool _, TBool _ => Some (TBool g)
    | TUnit _, TUnit _ => Some (TUnit g)
    | TRef _ S1, TRef _ T1 => let? U := refine_type S1 T1 in Some (TRef g U)
    | TFun S1 _ S2, TFun T1 _ T2 =>
        let? U1 := refine_type S1 T1 in let? U2 := refine_type S2 T2 in Some (TFun U1 g U2)
    | TProc S1 p _ S2, TProc T1 q _ T2 =>
        let? U1 := refine_type S1 T1 in let? U2 := refine_type S2 T2 in let? r := refine p q in
        Some (TProc U1 r g U2)
    | _, _ => None
    end.

  Fixpoint subtype_along (up : bool) S T : bool :=
    along up flows (label_of S) (label_of T) &&
    match S, T with
    | TBool _, TBool _ | TUnit _, TUnit _ => true
    | TRef _ S1, TRef _ T1 => if refine_type S1 T1 then true else false
    | TFun S1 _ S2, TFun T1 _ T2 => subtype_along (negb up) S1 T1 && subtype_along up S2 T2
    | TProc S1 p _ S2, TProc T1 q _ T2 =>
        subtype_along (negb up) S1 T1 && subtype_along up S2 T2 && along (negb up) flows p q
    | _, _ => false
    end.

  (** Consistent subtyping, ≲. *)
  Definition subtype := subtype_along true.

  Definition label_bound (up : bool) : A -> A -> A := if up then label_join else label_meet.

  Fixpoint bound (up : bool) S T : option (type A) :=
    let g := label_bound up (label_of S) (label_of T) in
    match S, T with
    | TBool _, TBool _ => Some (TBool g)
    | TUnit _, TUnit _ => Some (TUnit g)
    | TRef _ S1, TRef _ T1 => let? U := refine_type S1 T1 in Some (TRef g U)
    | TFun S1 _ S2, TFun T1 _ T2 =>
        let? U1 := bound (negb up) S1 T1 in let? U2 := bound up S2 T2 in Some (TFun U1 g U2)
    | TProc S1 p _ S2, TProc T1 q _ T2 =>
        let? U1 := bound (negb up) S1 T1 in let? U2 := bound up S2 T2 in
        Some (TProc U1 (label_bound (negb up) p q) g U2)
    | _, _ => None
    end.

  Definition subtype_join := bound true.
  Definition subtype_meet := bound false.
End Operators.

(** Precision on types: the same shape, and each label at least as precise. *)
Inductive precise_type {label} : type (gradual label) -> type (gradual label) -> Prop :=
| PBool g h : precise_label g h -> precise_type (TBool g) (TBool h)
| PFun S1 g S2 T1 h T2 :
    precise_type S1 T1 -> precise_label g h -> precise_type S2 T2 ->
    precise_type (TFun S1 g S2) (TFun T1 h T2)
| PUnit g h : precise_label g h -> precise_type (TUnit g) (TUnit h)
| PRef g S h T : precise_label g h -> precise_type S T -> precise_type (TRef g S) (TRef h T)
| PProc S1 p g S2 T1 q h T2 :
    precise_type S1 T1 -> precise_label p q -> precise_label g h -> precise_type S2 T2 ->
    precise_type (TProc S1 p g S2) (TProc T1 q h T2).
