(** The theorems of [ref], for every program and every lattice. [Statements.v] has what they say. *)
From Agt Require Export Ref.Statements Intervals.
From Agt Require Import IntervalLaws RefSafety RefGuarantees RefNoninterference.

Section AnyEvidence.
  Context {label evidence : Type} (L : Lattice label) (E : Evidence label evidence).

  Theorem ref_type_safety : Sound E -> TypeSafety L E.
  Proof. exact safety. Qed.

  Theorem ref_static_guarantee : StaticGuarantee L.
  Proof. exact static. Qed.

  Theorem ref_dynamic_guarantee_unchecked : Monotone E -> DynamicGuarantee L E Unchecked.
  Proof. exact dynamic_unchecked. Qed.

  Theorem ref_check_is_redundant : Sound E -> LowRises E -> CheckIsRedundant L E.
  Proof. exact check_is_redundant. Qed.

  Theorem ref_dynamic_guarantee_static_cells : Sound E -> LowRises E -> Monotone E -> DynamicGuaranteeStaticCells L E.
  Proof. exact dynamic_static_cells. Qed.

  Theorem ref_noninterference : Sound E -> KeepsSecrets E -> CheckKeepsSecrets E -> Noninterference L E Checked.
  Proof. exact secure. Qed.
End AnyEvidence.

(** Intervals obey the laws on every lattice, so for them nothing is assumed. *)
Section Intervals.
  Context {label : Type} (L : Lattice label).

  Theorem interval_ref_type_safety : TypeSafety L (interval_evidence L).
  Proof. apply ref_type_safety, intervals_sound. Qed.

  Theorem interval_ref_dynamic_guarantee_unchecked : DynamicGuarantee L (interval_evidence L) Unchecked.
  Proof. apply ref_dynamic_guarantee_unchecked, intervals_monotone. Qed.

  Theorem interval_ref_dynamic_guarantee_static_cells : DynamicGuaranteeStaticCells L (interval_evidence L).
  Proof.
    apply ref_dynamic_guarantee_static_cells; [apply intervals_sound | apply intervals_low_rises | apply intervals_monotone].
  Qed.

  Theorem interval_ref_noninterference : Noninterference L (interval_evidence L) Checked.
  Proof.
    apply ref_noninterference; [apply intervals_sound | apply intervals_keep_secrets | apply intervals_check_keeps_secrets].
  Qed.
End Intervals.
