(** Evidence: an interface on labels, and from it evidence on types and on values. *)
From Agt Require Export Types.

(** Evidence [<x,y>] that one label flows to another. *)
Class Evidence (label evidence : Type) := {
  (** γ of its two sides. Only the laws use these. *)
  on_left : evidence -> label -> Prop;
  on_right : evidence -> label -> Prop;
  interior : gradual label -> gradual label -> option evidence;
  (** Consistent transitivity, ∘. *)
  compose : evidence -> evidence -> option evidence;
  (** The join, side by side. *)
  evidence_join : evidence -> evidence -> evidence;
  (** The meet of the labels of the right side. Only the upgrade check uses it. *)
  low : evidence -> label
}.

(** Evidence [<S,T>] on types, as one tree with evidence on labels at each place. A contravariant place is
    stored already swapped, so [idom], [ilat] and [icod] are fields. Both sides of a reference have the same
    contents, and those are never stamped, so they are stored once, as a source type. *)
Inductive cast (A evidence : Type) :=
| CBool (e : evidence)
| CFun (idom : cast A evidence) (e : evidence) (icod : cast A evidence)
| CUnit (e : evidence)
| CRef (e : evidence) (contents : type A)
| CProc (idom : cast A evidence) (ilat e : evidence) (icod : cast A evidence).
Arguments CBool {A evidence}.
Arguments CFun {A evidence}.
Arguments CUnit {A evidence}.
Arguments CRef {A evidence}.
Arguments CProc {A evidence}.

Section OnTypes.
  Context {A evidence : Type} {O : Labels A}.
  Implicit Types ε : cast A evidence.

  (** [lbl(ε)]. *)
  Definition lbl ε : evidence :=
    match ε with CBool e | CFun _ e _ | CUnit e | CRef e _ | CProc _ _ e _ => e end.

  Definition with_lbl ε (e : evidence) : cast A evidence :=
    match ε with
    | CBool _ => CBool e
    | CFun d _ c => CFun d e c
    | CUnit _ => CUnit e
    | CRef _ U => CRef e U
    | CProc d p _ c => CProc d p e c
    end.

  Variable on_labels : A -> A -> option evidence.

  Fixpoint interior_along (up : bool) (S T : type A) : option (cast A evidence) :=
    let? e := along up on_labels (label_of S) (label_of T) in
    match S, T with
    | TBool _, TBool _ => Some (CBool e)
    | TUnit _, TUnit _ => Some (CUnit e)
    | TRef _ S1, TRef _ T1 => let? U := refine_type S1 T1 in Some (CRef e U)
    | TFun S1 _ S2, TFun T1 _ T2 =>
        let? d := interior_along (negb up) S1 T1 in let? c := interior_along up S2 T2 in Some (CFun d e c)
    | TProc S1 p _ S2, TProc T1 q _ T2 =>
        let? d := interior_along (negb up) S1 T1 in let? c := interior_along up S2 T2 in
        let? r := along (negb up) on_labels p q in Some (CProc d r e c)
    | _, _ => None
    end.

  Variable on_evidence : evidence -> evidence -> option evidence.

  Fixpoint compose_along (up : bool) ε1 ε2 : option (cast A evidence) :=
    let? e := along up on_evidence (lbl ε1) (lbl ε2) in
    match ε1, ε2 with
    | CBool _, CBool _ => Some (CBool e)
    | CUnit _, CUnit _ => Some (CUnit e)
    | CRef _ U1, CRef _ U2 => let? U := refine_type U1 U2 in Some (CRef e U)
    | CFun d1 _ c1, CFun d2 _ c2 =>
        let? d := compose_along (negb up) d1 d2 in let? c := compose_along up c1 c2 in Some (CFun d e c)
    | CProc d1 p1 _ c1, CProc d2 p2 _ c2 =>
        let? d := compose_along (negb up) d1 d2 in let? c := compose_along up c1 c2 in
        let? p := along (negb up) on_evidence p1 p2 in Some (CProc d p e c)
    | _, _ => None
    end.
End OnTypes.

Section OnValues.
  Context {label evidence : Type} {L : Lattice label} {E : Evidence label evidence}.
  Notation cast := (cast (gradual label) evidence).

  Definition interior_type : type (gradual label) -> type (gradual label) -> option cast :=
    interior_along interior true.

  Definition compose_cast : cast -> cast -> option cast := compose_along compose true.

  (** A value is [ε u], for a simple value [u] of the language. *)
  Context {simple : Type}.

  (** What a term gives: a literal has no evidence until it is used. *)
  Inductive answer := Bare (u : simple) | Carried (v : cast * simple).

  Definition simple_of (a : answer) : simple := match a with Bare u | Carried (_, u) => u end.

  (** [ε' (ε u)] is [(ε ∘ ε') u]. *)
  Definition recast (v : cast * simple) (ε' : cast) : result (cast * simple) :=
    do ε <- or_fail CastError (compose_cast (fst v) ε'); Ok (ε, snd v).

  Definition attach (ε : cast) (a : answer) : result (cast * simple) :=
    match a with Bare u => Ok (ε, u) | Carried v => recast v ε end.

  (** [prot <g,h> (<S,T> u)] is [<S ∨ g, T ∨ h> u]. *)
  Definition prot (e : evidence) (v : cast * simple) : cast * simple :=
    (with_lbl (fst v) (evidence_join (lbl (fst v)) e), snd v).
End OnValues.
