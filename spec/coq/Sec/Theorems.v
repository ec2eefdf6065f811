(** The theorems of [sec], for every program and every lattice. [Statements.v] has what they say. *)
From Agt Require Export Sec.Statements Intervals.
From Agt Require Import IntervalLaws SecSafety SecGuarantees SecNoninterference.

Section AnyEvidence.
  Context {label evidence : Type} (L : Lattice label) (E : Evidence label evidence).

  Theorem type_safety : Sound E -> TypeSafety L E.
  Proof. exact safety. Qed.

  Theorem static_guarantee : StaticGuarantee L.
  Proof. exact static. Qed.

  Theorem dynamic_guarantee : Monotone E -> DynamicGuarantee L E.
  Proof. exact dynamic. Qed.

  Theorem noninterference : Sound E -> KeepsSecrets E -> Noninterference L E.
  Proof. exact secure. Qed.
End AnyEvidence.

(** Intervals obey the laws on every lattice, so for them nothing is assumed. *)
Section Intervals.
  Context {label : Type} (L : Lattice label).

  Theorem interval_type_safety : TypeSafety L (interval_evidence L).
  Proof. apply type_safety, intervals_sound. Qed.

  Theorem interval_dynamic_guarantee : DynamicGuarantee L (interval_evidence L).
  Proof. apply dynamic_guarantee, intervals_monotone. Qed.

  Theorem interval_noninterference : Noninterference L (interval_evidence L).
  Proof. apply noninterference; [apply intervals_sound | apply intervals_keep_secrets]. Qed.
End Intervals.
