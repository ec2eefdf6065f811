(** Evidence that is given by tables, as a certificate gives it, and the laws in forms that are quick to try. *)
From Agt Require Export Finite Laws.
From Agt Require Import Order.

(** An [element] is a set of the abstraction, and [evidence] is each pair of them that a program can reach. *)
Record Tables (label element evidence : Type) := {
  gamma : element -> label -> bool;
  left_side : evidence -> element;
  right_side : evidence -> element;
  interior_table : gradual label -> gradual label -> option evidence;
  compose_table : evidence -> evidence -> option evidence;
  join_table : evidence -> evidence -> evidence
}.
Arguments gamma {label element evidence}.
Arguments left_side {label element evidence}.
Arguments right_side {label element evidence}.
Arguments interior_table {label element evidence}.
Arguments compose_table {label element evidence}.
Arguments join_table {label element evidence}.

Section Tables.
  Context {label element evidence : Type} {L : Lattice label}.
  Context {labels : Finite label} {elements : Finite element} {pairs : Finite evidence}.
  Variable T : Tables label element evidence.

  Definition members (x : element) : list label := filter (gamma T x) all.
  Definition lefts (e : evidence) : list label := members (left_side T e).
  Definition rights (e : evidence) : list label := members (right_side T e).

  Instance evidence_of : Evidence label evidence := {|
    on_left e a := gamma T (left_side T e) a = true;
    on_right e b := gamma T (right_side T e) b = true;
    interior := interior_table T;
    compose := compose_table T;
    evidence_join := join_table T;
    low e := fold_right meet top (rights e)
  |}.

  (** * The tables are those that AGT derives from γ *)

  (** [x] is α of some labels: the least element that holds them. *)
  Definition is_alpha (some : list label) (x : element) : bool :=
    let own := members x in
    forallb (gamma T x) some &&
    forallb (fun y => if forallb (gamma T y) some then forallb (gamma T y) own else true) all.

  (** A result is α² of the pairs that have these sides, and is undefined if there are none. *)
  Definition abstracts (firsts seconds : list label) (result : option evidence) : bool :=
    match firsts, result with
    | [], None => true
    | _ :: _, Some e => is_alpha firsts (left_side T e) && is_alpha seconds (right_side T e)
    | _, _ => false
    end.

  Definition below_some (others : list label) := filter (fun a => existsb (leq a) others).
  Definition above_some (others : list label) := filter (fun b => existsb (fun a => leq a b) others).
  Definition joins (xs ys : list label) : list label := flat_map (fun a => map (join a) ys) xs.
  Definition choices (g : gradual label) : list label := match g with Known a => [a] | Unknown => all end.

  Definition tables_are_derived : Prop :=
    (forall g h,
       abstracts (below_some (choices h) (choices g)) (above_some (choices g) (choices h)) (interior g h) = true) /\
    (forall e1 e2,
       (let shared := filter (gamma T (left_side T e2)) (rights e1) in
        let middles := below_some (rights e2) (above_some (lefts e1) shared) in
        abstracts (below_some middles (lefts e1)) (above_some middles (rights e2)) (compose e1 e2)) = true) /\
    (forall e1 e2,
       abstracts (joins (lefts e1) (lefts e2)) (joins (rights e1) (rights e2)) (Some (evidence_join e1 e2)) = true).

  (** * The laws *)

  Definition holds_only (x : element) (g : gradual label) : Prop := forall a, gamma T x a = true -> stands_for g a.
  Definition included (x y : element) : Prop := forall a, gamma T x a = true -> gamma T y a = true.

  Definition joins_within (side : evidence -> element) : Prop :=
    forall e1 g1, holds_only (side e1) g1 -> forall e2 g2, holds_only (side e2) g2 ->
    holds_only (side (evidence_join e1 e2)) (label_join g1 g2).

  Definition sound_tables : Prop :=
    (forall e, exists a b, gamma T (left_side T e) a = true /\ gamma T (right_side T e) b = true /\ a ≼ b) /\
    (forall g h, flows g h = true -> defined_and (interior g h) (fun _ => true = true)) /\
    (forall g h, whenever (interior g h) (fun e => holds_only (left_side T e) g /\ holds_only (right_side T e) h)) /\
    (forall e1 e2, whenever (compose e1 e2) (fun e =>
       included (left_side T e) (left_side T e1) /\ included (right_side T e) (right_side T e2))) /\
    joins_within (left_side T) /\ joins_within (right_side T).

  Lemma tables_sound : sound_tables -> Sound evidence_of.
  Proof.
    intros (pair & defined & interiors & narrows & lefts & rights). split; auto.
    - intros g h (? & -> & _)%defined. discriminate.
    - intros e1 e2 e g h []%narrows [] []. split; cbn in *; auto.
    - intros ? ? ? ? ? ? [] []. split; [apply lefts | apply rights]; auto.
    - intros e a. transitivity (forall b, In b (members (right_side T e)) -> a ≼ b).
      + cbn; unfold Tables.rights. induction (members _) as [|b rest IH]; cbn; [split; [easy|intros; order]|].
        rewrite meet_greatest, IH. intuition (subst; auto).
      + unfold members. setoid_rewrite filter_In. split; intros H b; [intros; apply H, (conj (in_all b))|intros []]; auto.
  Qed.

  Definition refines (e e' : evidence) : Prop :=
    included (left_side T e) (left_side T e') /\ included (right_side T e) (right_side T e').

  Definition loosens (m m' : option evidence) : Prop := whenever m (fun e => defined_and m' (refines e)).

  (** One argument at a time. *)
  Definition monotone_tables : Prop :=
    (forall g g', precise_label g g' -> forall h h', precise_label h h' -> loosens (interior g h) (interior g' h')) /\
    (forall e e', refines e e' -> forall other,
       loosens (compose e other) (compose e' other) /\ loosens (compose other e) (compose other e') /\
       refines (evidence_join e other) (evidence_join e' other) /\
       refines (evidence_join other e) (evidence_join other e')).

  Lemma tables_monotone : monotone_tables -> Monotone evidence_of.
  Proof.
    assert (chain : forall a b c, refines a b -> refines b c -> precise a c).
    { intros ? ? ? [] []; split; cbn; auto. }
    intros [interiors others]. split.
    - intros. eapply interiors; eauto.
    - intros e1 e1' e2 e2' e first second composed.
      apply (others _ _ first e2) in composed as (? & composed & ?).
      apply (others _ _ second e1') in composed as (? & ? & ?). eauto.
    - intros e1 e1' e2 e2' first second. eapply chain; [apply (others _ _ first e2) | apply (others _ _ second e1')].
  Qed.

  Definition hides (observer : label) (e : evidence) : Prop :=
    forall b, gamma T (right_side T e) b = true -> ~ b ≼ observer.

  Definition secret_tables : Prop :=
    forall observer e, hides observer e -> forall other,
    whenever (compose e other) (hides observer) /\
    hides observer (evidence_join e other) /\ hides observer (evidence_join other e).

  Lemma tables_keep_secrets : secret_tables -> KeepsSecrets evidence_of.
  Proof.
    intros H. split.
    - intros observer e1 e2 e hidden. apply (H _ _ hidden).
    - intros observer e1 e2 [hidden|hidden]; apply (H _ _ hidden).
  Qed.

  Definition check_tables : Prop :=
    forall observer pc, hides observer pc -> forall held, low pc ≼ low held -> hides observer held.

  Lemma tables_check_keeps_secrets : check_tables -> CheckKeepsSecrets evidence_of.
  Proof. intros H observer pc held hidden. apply (H _ _ hidden). Qed.

  Definition rising_tables : Prop := forall e1 e2, whenever (compose e1 e2) (fun e => low e1 ≼ low e).

  Lemma tables_low_rises : rising_tables -> LowRises evidence_of.
  Proof. exact id. Qed.
End Tables.
