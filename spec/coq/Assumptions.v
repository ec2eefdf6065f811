(** Each theorem, and what it assumes. The Makefile fails unless that is nothing. *)
From Agt Require Import Sec.Theorems Sec.Examples Ref.Theorems Ref.Examples.

Check @type_safety.
Print Assumptions type_safety.
Check @static_guarantee.
Print Assumptions static_guarantee.
Check @dynamic_guarantee.
Print Assumptions dynamic_guarantee.
Check @noninterference.
Print Assumptions noninterference.
Check @interval_type_safety.
Print Assumptions interval_type_safety.
Check @interval_dynamic_guarantee.
Print Assumptions interval_dynamic_guarantee.
Check @interval_noninterference.
Print Assumptions interval_noninterference.
Check @flat_evidence_leaks.
Print Assumptions flat_evidence_leaks.

Check @ref_type_safety.
Print Assumptions ref_type_safety.
Check @ref_static_guarantee.
Print Assumptions ref_static_guarantee.
Check @ref_dynamic_guarantee_unchecked.
Print Assumptions ref_dynamic_guarantee_unchecked.
Check @ref_check_is_redundant.
Print Assumptions ref_check_is_redundant.
Check @ref_dynamic_guarantee_static_cells.
Print Assumptions ref_dynamic_guarantee_static_cells.
Check @ref_noninterference.
Print Assumptions ref_noninterference.
Check @interval_ref_type_safety.
Print Assumptions interval_ref_type_safety.
Check @interval_ref_dynamic_guarantee_unchecked.
Print Assumptions interval_ref_dynamic_guarantee_unchecked.
Check @interval_ref_dynamic_guarantee_static_cells.
Print Assumptions interval_ref_dynamic_guarantee_static_cells.
Check @interval_ref_noninterference.
Print Assumptions interval_ref_noninterference.
Check @unchecked_leaks.
Print Assumptions unchecked_leaks.
Check @the_check_breaks_the_guarantee.
Print Assumptions the_check_breaks_the_guarantee.
