(** What both languages use: names, boolean operators, and the ways in which a run ends. *)
From Coq Require Export String Bool List.
Export ListNotations.

(** A context or an environment, the innermost variable first. *)
Definition scope (A : Type) := list (string * A).

Fixpoint lookup {A} (x : string) (bindings : scope A) : option A :=
  match bindings with
  | [] => None
  | (y, a) :: outer => if String.eqb x y then Some a else lookup x outer
  end.

Inductive operator := And | Or | Implies.

Definition operate (op : operator) : bool -> bool -> bool :=
  match op with And => andb | Or => orb | Implies => implb end.

(** A premise of a partial function: [m] is defined, and has the form [p]. *)
Notation "'let?' p := m 'in' k" := (match m with Some p => k | _ => None end)
  (at level 200, p pattern, m at level 100, k at level 200).

(** A premise that is true or false. *)
Notation "'require' b 'in' k" := (if b then k else None) (at level 200, b at level 100, k at level 200).

(** The first two are the outcome [error]: evidence does not compose, or the upgrade check fails. *)
Inductive failure := CastError | UpgradeError | OutOfFuel | Stuck.

Inductive result (A : Type) := Ok (a : A) | Failed (why : failure).
Arguments Ok {A}.
Arguments Failed {A}.

Definition bind {A B} (r : result A) (next : A -> result B) : result B :=
  match r with Ok a => next a | Failed why => Failed why end.

Notation "'do' p <- r ; k" := (bind r (fun p => k))
  (at level 200, p pattern, r at level 100, k at level 200).

Definition or_fail {A} (why : failure) (found : option A) : result A :=
  match found with Some a => Ok a | None => Failed why end.

(** What can be seen of a value. *)
Inductive observation := ABoolean (b : bool) | AFunction | AUnit | AReference.

(** What a source program comes to. *)
Inductive outcome := Gives (seen : observation) | Fails (why : failure) | TypeError.
