(** Security labels, static and gradual. *)

(** A bounded lattice with a decidable order. It need not be finite. *)
Class Lattice (label : Type) := {
  leq : label -> label -> bool;
  join : label -> label -> label;
  meet : label -> label -> label;
  bottom : label;
  top : label;
  leq_refl : forall a, leq a a = true;
  leq_trans : forall a b c, leq a b = true -> leq b c = true -> leq a c = true;
  leq_antisym : forall a b, leq a b = true -> leq b a = true -> a = b;
  join_least : forall a b c, leq (join a b) c = true <-> leq a c = true /\ leq b c = true;
  meet_greatest : forall a b c, leq a (meet b c) = true <-> leq a b = true /\ leq a c = true;
  bottom_least : forall a, leq bottom a = true;
  top_greatest : forall a, leq a top = true
}.

Notation "a ≼ b" := (leq a b = true) (at level 70).

(** The labels of source programs: a static one, or [?]. *)
Inductive gradual (label : Type) := Known (a : label) | Unknown.
Arguments Known {label}.
Arguments Unknown {label}.

(** What the operators on types need of the labels in them. *)
Class Labels (A : Type) := {
  flows : A -> A -> bool;
  label_join : A -> A -> A;
  label_meet : A -> A -> A;
  refine : A -> A -> option A
}.

Section Gradual.
  Context {label : Type} {L : Lattice label}.
  Implicit Types g h : gradual label.

  (** γ: whether [g] stands for the label [a]. *)
  Definition stands_for g (a : label) : Prop :=
    match g with Known b => a = b | Unknown => True end.

  (** Precision, ⊑: [h] is [g], or has forgotten it. *)
  Definition precise_label g h : Prop := g = h \/ h = Unknown.

  (** The least and the greatest label that [g] stands for. *)
  Definition least g : label := match g with Known a => a | Unknown => bottom end.
  Definition greatest g : label := match g with Known a => a | Unknown => top end.

  (** The operators of the paper's typing rules. *)
  Global Instance flat_labels : Labels (gradual label) := {
    flows g h := leq (least g) (greatest h);
    label_join g h :=
      match g, h with
      | Known a, Known b => Known (join a b)
      | Known a, Unknown | Unknown, Known a => if leq top a then Known top else Unknown
      | Unknown, Unknown => Unknown
      end;
    label_meet g h :=
      match g, h with
      | Known a, Known b => Known (meet a b)
      | Known a, Unknown | Unknown, Known a => if leq a bottom then Known bottom else Unknown
      | Unknown, Unknown => Unknown
      end;
    refine g h :=
      match g, h with
      | Known a, Known b => if (leq a b && leq b a)%bool then Some g else None
      | _, Unknown => Some g
      | Unknown, _ => Some h
      end
  }.

  (** [effect(pc, a, b) if pc \/ a <= b], lifted whole. *)
  Definition effect (pc g h : gradual label) : bool := leq (join (least pc) (least g)) (greatest h).
End Gradual.
