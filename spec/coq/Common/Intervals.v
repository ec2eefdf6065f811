(** Interval evidence, on any lattice. *)
From Coq Require Import Sumbool.
From Agt Require Export Evidence.
From Agt Require Import Order.

Section Intervals.
  Context {label : Type} {L : Lattice label}.

  (** [<[a,b], [c,d]>], where something on the left flows to something on the right. *)
  Inductive intervals := Intervals (a b c d : label) (inhabited : a ≼ b /\ c ≼ d /\ a ≼ d).

  Definition make (a b c d : label) : option intervals :=
    match sumbool_of_bool (leq a b), sumbool_of_bool (leq c d), sumbool_of_bool (leq a d) with
    | left ab, left cd, left ad => Some (Intervals a b c d (conj ab (conj cd ad)))
    | _, _, _ => None
    end.

  (** The interior of [[a,b] ≲ [c,d]]. *)
  Definition interior_between (a b c d : label) : option intervals := make a (meet b d) (join a c) d.

  Definition compose_intervals (first second : intervals) : option intervals :=
    let (a, b, c, d, _) := first in
    let (e, f, g, h, _) := second in
    (* The middle labels that something on the left flows to, and that flow to something on the right. *)
    let low := join a (join c e) in
    let high := meet (meet d f) h in
    require leq low high in make a (meet b high) (join g low) h.

  Lemma joins_inhabited {a b c d e f g h : label} :
    a ≼ b /\ c ≼ d /\ a ≼ d -> e ≼ f /\ g ≼ h /\ e ≼ h ->
    join a e ≼ join b f /\ join c g ≼ join d h /\ join a e ≼ join d h.
  Proof. intros; order. Qed.

  Definition join_intervals (first second : intervals) : intervals :=
    let (a, b, c, d, one) := first in
    let (e, f, g, h, other) := second in
    Intervals (join a e) (join b f) (join c g) (join d h) (joins_inhabited one other).

  Definition interval_evidence : Evidence label intervals := {|
    on_left '(Intervals a b _ _ _) x := a ≼ x /\ x ≼ b;
    on_right '(Intervals _ _ c d _) x := c ≼ x /\ x ≼ d;
    interior g h := interior_between (least g) (greatest g) (least h) (greatest h);
    compose := compose_intervals;
    evidence_join := join_intervals;
    low '(Intervals _ _ c _ _) := c
  |}.
End Intervals.

Arguments interval_evidence {label} L.
