(** Extracts the definitions that the theorems are about. Nothing is replaced but booleans, lists and strings. *)
From Coq Require Import Extraction ExtrOcamlBasic ExtrOcamlNativeString.
From Agt Require Import Intervals Flat.
From Agt Require Sec.Language Ref.Evaluation.

(** The operators on intervals [(a, b)]. No program has such a label, so no theorem needs them. They let the
    suite ask the traversals of [Types.v] and [Evidence.v] about intervals too. *)
Definition interval_labels {label} (L : Lattice label) : Labels (label * label) := {|
  flows x y := leq (fst x) (snd y);
  label_join x y := (join (fst x) (fst y), join (snd x) (snd y));
  label_meet x y := (meet (fst x) (fst y), meet (snd x) (snd y));
  refine x y :=
    let (a, b) := (join (fst x) (fst y), meet (snd x) (snd y)) in require leq a b in Some (a, b)
|}.

Definition sec_type_of := @Sec.Language.type_of.
Definition sec_run := @Sec.Language.run.
Definition ref_type_of := @Ref.Language.type_of.
Definition ref_run := @Ref.Evaluation.run.

Extraction "proved.ml"
  sec_type_of sec_run ref_type_of ref_run interval_evidence flat_evidence interval_labels subtype_meet.
