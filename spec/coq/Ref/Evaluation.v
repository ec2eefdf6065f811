(** The evaluation of [ref], with a store and a pc. *)
From Agt Require Export Ref.Language.

(** Whether an assignment makes the upgrade check. *)
Inductive mode := Checked | Unchecked.

(** A list with one element replaced. *)
Fixpoint update {A} (items : list A) (position : nat) (new : A) : list A :=
  match items, position with
  | [], _ => []
  | _ :: rest, O => new :: rest
  | first :: rest, S position => first :: update rest position new
  end.

Section Evaluation.
  Context {label evidence : Type} {L : Lattice label} {E : Evidence label evidence}.
  Notation cast := (cast (gradual label) evidence).

  Inductive simple :=
  | VBool (b : bool)
  | VUnit
  | VCell (number : nat)
  | VClosure (captured : scope (cast * simple)) (x : string) (body : intrinsic label evidence).

  Notation value := (cast * simple)%type.
  Notation store := (list value).

  (** The value of [ε t], from the result of [t]. *)
  Definition under (ε : cast) (r : result (store * answer)) : result (store * value) :=
    do (σ, a) <- r; do v <- attach ε a; Ok (σ, v).

  Definition compose_pc (pc demanded : evidence) : result evidence := or_fail CastError (compose pc demanded).

  (** [iref(ε)] for a reference whose contents are [U] on both sides. So it is its own inverse. *)
  Definition iref (U : type (gradual label)) : result cast := or_fail Stuck (interior_type U U).

  Definition check_upgrade (m : mode) (writer : evidence) (held : value) : result unit :=
    match m with
    | Checked => if leq (low writer) (low (lbl (fst held))) then Ok tt else Failed UpgradeError
    | Unchecked => Ok tt
    end.

  Definition read (σ : store) (reference : value) : result value :=
    match reference with
    | (CRef e U, VCell o) =>
        do held <- or_fail Stuck (nth_error σ o);
        do contents <- iref U;
        do seen <- recast held contents;
        Ok (prot e seen)
    | _ => Failed Stuck
    end.

  Definition write (m : mode) (pc φ : evidence) (σ : store) (reference v : value) : result store :=
    match reference with
    | (CRef e U, VCell o) =>
        do held <- or_fail Stuck (nth_error σ o);
        do contents <- iref U;
        do stored <- recast v contents;
        do permitted <- compose_pc (evidence_join pc e) φ;
        do context <- compose_pc permitted (lbl contents);
        do _ <- check_upgrade m (evidence_join pc e) held;
        Ok (update σ o (prot context stored))
    | _ => Failed Stuck
    end.

  (** The fuel bounds the depth of the recursion, so a program that loops through a cell runs out of it. *)
  Fixpoint eval (m : mode) (fuel : nat) (env : scope value) (pc : evidence) (σ : store)
      (t : intrinsic label evidence) : result (store * answer) :=
    match fuel with
    | O => Failed OutOfFuel
    | S fuel =>
      match t with
      | IVar x => do v <- or_fail Stuck (lookup x env); Ok (σ, Carried v)
      | IBool b => Ok (σ, Bare (VBool b))
      | IUnit => Ok (σ, Bare VUnit)
      | IFun x body => Ok (σ, Bare (VClosure env x body))
      | IOp op ε1 t1 ε2 t2 =>
          do (σ, v1) <- under ε1 (eval m fuel env pc σ t1);
          do (σ, v2) <- under ε2 (eval m fuel env pc σ t2);
          match snd v1, snd v2 with
          | VBool b1, VBool b2 => Ok (σ, Carried (prot (lbl (fst v2)) (fst v1, VBool (operate op b1 b2))))
          | _, _ => Failed Stuck
          end
      | IApp φ ε1 t1 ε2 t2 =>
          do (σ, function) <- under ε1 (eval m fuel env pc σ t1);
          do (σ, argument) <- under ε2 (eval m fuel env pc σ t2);
          match function with
          | (CProc idom ilat e icod, VClosure captured x body) =>
              do passed <- recast argument idom;
              do permitted <- compose_pc (evidence_join pc e) φ;
              do callee <- compose_pc permitted ilat;
              do (σ, v) <- under icod (eval m fuel ((x, passed) :: captured) callee σ body);
              Ok (σ, Carried (prot e v))
          | _ => Failed Stuck
          end
      | IIf ε guard ε1 yes ε2 no =>
          do (σ, decider) <- under ε (eval m fuel env pc σ guard);
          match snd decider with
          | VBool b =>
              let raised := evidence_join pc (lbl (fst decider)) in
              do (σ, v) <- under (if b then ε1 else ε2) (eval m fuel env raised σ (if b then yes else no));
              Ok (σ, Carried (prot (lbl (fst decider)) v))
          | _ => Failed Stuck
          end
      | IAscribe ε t => do (σ, v) <- under ε (eval m fuel env pc σ t); Ok (σ, Carried v)
      | ILet x ε t1 t2 =>
          do (σ, v) <- under ε (eval m fuel env pc σ t1);
          eval m fuel ((x, v) :: env) pc σ t2
      | IAlloc φ ε t =>
          do (σ, v) <- under ε (eval m fuel env pc σ t);
          do permitted <- compose_pc pc φ;
          Ok (σ ++ [prot permitted v], Bare (VCell (length σ)))
      | IRead ε t =>
          do (σ, reference) <- under ε (eval m fuel env pc σ t);
          do v <- read σ reference;
          Ok (σ, Carried v)
      | IWrite φ ε1 t1 ε2 t2 =>
          do (σ, reference) <- under ε1 (eval m fuel env pc σ t1);
          do (σ, v) <- under ε2 (eval m fuel env pc σ t2);
          do σ <- write m pc φ σ reference v;
          Ok (σ, Bare VUnit)
      end
    end.

  (** A program starts with no cells, under the pc [<⊥,⊥>]. *)
  Definition start (m : mode) (fuel : nat) (t : term label) : result (store * answer) :=
    do i <- or_fail Stuck (elaborate [] (Known bottom) t);
    do pc <- or_fail Stuck (interior (Known bottom) (Known bottom));
    eval m fuel [] pc [] i.

  Definition observe (u : simple) : observation :=
    match u with VBool b => ABoolean b | VUnit => AUnit | VCell _ => AReference | VClosure _ _ _ => AFunction end.

  (** Types, elaborates and evaluates a closed program. *)
  Definition run (m : mode) (fuel : nat) (t : term label) : outcome :=
    match type_of [] (Known bottom) t, start m fuel t with
    | None, _ => TypeError
    | Some _, Ok (_, a) => Gives (observe (simple_of a))
    | Some _, Failed why => Fails why
    end.
End Evaluation.

Arguments simple : clear implicits.
