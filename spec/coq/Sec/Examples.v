(** Programs that meet each theorem's hypotheses, and one that shows the laws are needed. All by computation. *)
From Agt Require Import Chains Flat Sec.Theorems.
Import Three.
Local Open Scope string_scope.

Notation intervals := (interval_evidence lattice).
Notation flat := (flat_evidence lattice).
Notation boolean a := (TBool (Known a)).

(** [(fun (x : Bool@M) => body) b@M]. *)
Definition on_secret (body : term label) (b : bool) := App (Fun (Known L) "x" (boolean M) body) (Bool b (Known M)).

(** Type safety allows both of its endings. *)
Example gives_a_value : run (E := intervals) 9 (on_secret (Var "x") true) = Gives (ABoolean true).
Proof. reflexivity. Qed.

(** [x :: Bool@? :: Bool@L]. *)
Definition launder : term label := Ascribe (Ascribe (Var "x") (TBool Unknown)) (boolean L).

Example gives_an_error : run (E := intervals) 9 (on_secret launder true) = Fails CastError.
Proof. reflexivity. Qed.

(** [(fun (f : Bool@g -> Bool@g) => f true@L) (fun (y : Bool@g) => y)]. *)
Definition higher_order (g : gradual label) : term label :=
  App (Fun (Known L) "f" (TFun (TBool g) (Known L) (TBool g)) (App (Var "f") (Bool true (Known L))))
      (Fun (Known L) "y" (TBool g) (Var "y")).

Example the_guarantees_apply :
  precise_term (higher_order (Known M)) (higher_order Unknown) /\
  type_of [] (higher_order (Known M)) = Some (boolean M) /\
  run (E := intervals) 9 (higher_order (Known M)) = Gives (ABoolean true).
Proof. split; [|easy]. repeat (constructor; try solve [now left | now right]). Qed.

(** [(fun (y : Bool@?) => true@L) (if x then false@L else true@L)]: it branches on the secret, and drops the result. *)
Definition discreet : term label :=
  App (Fun (Known L) "y" (TBool Unknown) (Bool true (Known L)))
      (If (Var "x") (Bool false (Known L)) (Bool true (Known L))).

Example noninterference_applies :
  type_of [("x", boolean M)] discreet = Some (boolean L) /\ flows (Known M) (Known L) = false /\
  forall b, run (E := intervals) 9 (on_secret discreet b) = Gives (ABoolean true).
Proof. repeat split. now intros []. Qed.

(** With flat evidence, [launder] returns its input [b@L :: Bool@M], because [<L,M> ∘ <M,?>] forgets the M. *)
Theorem flat_evidence_leaks : ~ Noninterference lattice flat.
Proof.
  intros secure. set (input b := Ascribe (Bool b (Known L)) (boolean M)).
  enough (true = false) by discriminate.
  now apply (secure "x" (boolean M) launder L eq_refl eq_refl (input true) (input false) 9 9).
Qed.
