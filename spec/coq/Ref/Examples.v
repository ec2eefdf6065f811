(** The conflict between the two theorems, and programs that meet each one's hypotheses. All by computation. *)
From Agt Require Import Chains Ref.Theorems.
Import Two.
Local Open Scope string_scope.

Notation intervals := (interval_evidence lattice).
Notation boolean a := (TBool (Known a)).
Notation public b := (Bool b (Known L)).
Notation "t ;; u" := (Let "_" None t u) (at level 100, right associativity).

(** [if guard then cell := false else unit]. *)
Definition clear_if (guard : term label) (cell : string) : term label :=
  If guard (Write (Var cell) (public false)) (Unit (Known L)).

(** Two writes, of which the second depends on whether the first happened. *)
Definition leak : term label :=
  Let "y" None (Alloc (TBool Unknown) (public true))
  (Let "z" None (Alloc (TBool Unknown) (public true))
  (clear_if (Ascribe (Var "x") (TBool Unknown)) "y" ;;
   clear_if (Read (Var "y")) "z" ;;
   Ascribe (Read (Var "z")) (boolean L))).

(** Without the upgrade check, [leak] returns its secret. *)
Theorem unchecked_leaks : ~ Noninterference lattice intervals Unchecked.
Proof.
  intros secure. enough (true = false) by discriminate.
  now apply (secure "x" (boolean H) leak L eq_refl eq_refl (Bool true (Known H)) (Bool false (Known H)) 20 20).
Qed.

Example the_check_stops_the_leak :
  run (E := intervals) Checked 20 (Let "x" (Some (boolean H)) (Bool true (Known H)) leak) = Fails UpgradeError.
Proof. reflexivity. Qed.

(** [let x : Bool@g = true@H in let y = ref[Bool@cell] true in if x then y := false else unit]. *)
Definition guarded_write (g cell : gradual label) : term label :=
  Let "x" (Some (TBool g)) (Bool true (Known H))
  (Let "y" None (Alloc (TBool cell) (public true)) (clear_if (Var "x") "y")).

Lemma guarded_write_loosens g g' cell cell' :
  precise_label g g' -> precise_label cell cell' -> precise_term (guarded_write g cell) (guarded_write g' cell').
Proof. intros. repeat (constructor; try solve [assumption | now left]). Qed.

(** With the check, the program gives [unit], and [error] once the cell's H becomes [?]. *)
Theorem the_check_breaks_the_guarantee : ~ DynamicGuarantee lattice intervals Checked.
Proof.
  intros guarantee. enough (Fails UpgradeError = Gives AUnit) by discriminate.
  apply (guarantee 20 (guarded_write Unknown (Known H)) (guarded_write Unknown Unknown)); [|reflexivity].
  apply guarded_write_loosens; [now left | now right].
Qed.

Example the_guarantee_for_static_cells_applies :
  precise_term (guarded_write (Known H) (Known H)) (guarded_write Unknown (Known H)) /\
  static_cells (guarded_write Unknown (Known H)) /\
  run (E := intervals) Checked 20 (guarded_write (Known H) (Known H)) = Gives AUnit.
Proof. split; [apply guarded_write_loosens; [now right | now left] | easy]. Qed.

(** A function in a cell writes a secret cell through an alias, if the secret says so. A public cell is read. *)
Definition discreet : term label :=
  Let "y" None (Alloc (boolean H) (public true))
  (Let "alias" None (Ascribe (Var "y") (TRef Unknown (TBool Unknown)))
  (Let "k" None (Alloc (TProc (TBool Unknown) Unknown Unknown (TUnit Unknown))
                       (Fun (Known L) Unknown "b" (TBool Unknown) (Write (Var "alias") (Var "b"))))
  (Let "z" None (Alloc (TBool Unknown) (public true))
  (If (Var "x") (App (Read (Var "k")) (public false)) (Unit (Known L)) ;;
   Ascribe (Read (Var "z")) (boolean L))))).

Example noninterference_applies :
  type_of [("x", boolean H)] (Known L) discreet = Some (boolean L) /\ flows (Known H) (Known L) = false /\
  forall b, run (E := intervals) Checked 20 (Let "x" (Some (boolean H)) (Bool b (Known H)) discreet)
    = Gives (ABoolean true).
Proof. repeat split. now intros []. Qed.
