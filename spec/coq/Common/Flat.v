(** The paper's evidence, with its faults 1 and 2 repaired. It does not keep secrets: see [Sec/Examples.v]. *)
From Agt Require Export Evidence.

Section Flat.
  Context {label : Type} {L : Lattice label}.
  Notation flat := (gradual label * gradual label)%type.

  Definition interior_flat (g h : gradual label) : option flat :=
    match g, h with
    | Known a, Known b => require leq a b in Some (g, h)
    | Known a, Unknown => Some (g, if leq top a then g else h)
    | Unknown, Known b => Some (if leq b bottom then h else g, h)
    | Unknown, Unknown => Some (g, h)
    end.

  Definition compose_flat (first second : flat) : option flat :=
    let? middle := refine (snd first) (fst second) in
    match middle with
    | Unknown => interior_flat (fst first) (snd second)
    | Known _ =>
        let? (g, _) := interior_flat (fst first) middle in
        let? (_, h) := interior_flat middle (snd second) in
        Some (g, h)
    end.

  Definition flat_evidence : Evidence label flat := {|
    on_left e := stands_for (fst e);
    on_right e := stands_for (snd e);
    interior := interior_flat;
    compose := compose_flat;
    evidence_join e1 e2 := (label_join (fst e1) (fst e2), label_join (snd e1) (snd e2));
    low e := least (snd e)
  |}.
End Flat.

Arguments flat_evidence {label} L.
