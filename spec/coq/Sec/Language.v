(** The gradual language [sec]: typing, elaboration, and evaluation with protected reduction. *)
From Agt Require Export Evidence.

Section Sec.
  Context {label evidence : Type} {L : Lattice label} {E : Evidence label evidence}.
  Notation type := (type (gradual label)).
  Notation cast := (cast (gradual label) evidence).

  (** Source terms. [let] abbreviates an application, so it has no form here. *)
  Inductive term :=
  | Var (x : string)
  | Bool (b : bool) (g : gradual label)
  | Fun (g : gradual label) (x : string) (domain : type) (body : term)
  | Op (op : operator) (t1 t2 : term)
  | App (t1 t2 : term)
  | If (guard yes no : term)
  | Ascribe (t : term) (target : type).

  Fixpoint type_of (Γ : scope type) (t : term) : option type :=
    match t with
    | Var x => lookup x Γ
    | Bool _ g => Some (TBool g)
    | Fun g x T1 body => let? T2 := type_of ((x, T1) :: Γ) body in Some (TFun T1 g T2)
    | Op _ t1 t2 =>
        let? TBool g1 := type_of Γ t1 in let? TBool g2 := type_of Γ t2 in
        Some (TBool (label_join g1 g2))
    | App t1 t2 =>
        let? TFun domain g codomain := type_of Γ t1 in let? T2 := type_of Γ t2 in
        require subtype T2 domain in
        Some (stamp codomain g)
    | If guard yes no =>
        let? TBool g := type_of Γ guard in let? T1 := type_of Γ yes in let? T2 := type_of Γ no in
        let? T := subtype_join T1 T2 in
        Some (stamp T g)
    | Ascribe t target => let? T := type_of Γ t in require subtype T target in Some target
    end.

  (** Intrinsic terms: each use of a subterm has its evidence before it. *)
  Inductive intrinsic :=
  | IVar (x : string)
  | IBool (b : bool)
  | IFun (x : string) (body : intrinsic)
  | IOp (op : operator) (ε1 : cast) (t1 : intrinsic) (ε2 : cast) (t2 : intrinsic)
  | IApp (ε1 : cast) (t1 : intrinsic) (ε2 : cast) (t2 : intrinsic)
  | IIf (ε : cast) (guard : intrinsic) (ε1 : cast) (yes : intrinsic) (ε2 : cast) (no : intrinsic)
  | IAscribe (ε : cast) (t : intrinsic).

  (** Each consistent judgment gets its interior as evidence. *)
  Fixpoint elaborate (Γ : scope type) (t : term) : option intrinsic :=
    match t with
    | Var x => Some (IVar x)
    | Bool b _ => Some (IBool b)
    | Fun _ x T1 body => let? i := elaborate ((x, T1) :: Γ) body in Some (IFun x i)
    | Op op t1 t2 =>
        let? T1 := type_of Γ t1 in let? ε1 := interior_type T1 T1 in let? i1 := elaborate Γ t1 in
        let? T2 := type_of Γ t2 in let? ε2 := interior_type T2 T2 in let? i2 := elaborate Γ t2 in
        Some (IOp op ε1 i1 ε2 i2)
    | App t1 t2 =>
        let? TFun domain _ _ as T1 := type_of Γ t1 in
        let? ε1 := interior_type T1 T1 in let? i1 := elaborate Γ t1 in
        let? T2 := type_of Γ t2 in let? ε2 := interior_type T2 domain in let? i2 := elaborate Γ t2 in
        Some (IApp ε1 i1 ε2 i2)
    | If guard yes no =>
        let? G := type_of Γ guard in let? ε := interior_type G G in let? i := elaborate Γ guard in
        let? T1 := type_of Γ yes in let? T2 := type_of Γ no in let? T := subtype_join T1 T2 in
        let? ε1 := interior_type T1 T in let? i1 := elaborate Γ yes in
        let? ε2 := interior_type T2 T in let? i2 := elaborate Γ no in
        Some (IIf ε i ε1 i1 ε2 i2)
    | Ascribe t target =>
        let? T := type_of Γ t in let? ε := interior_type T target in let? i := elaborate Γ t in
        Some (IAscribe ε i)
    end.

  Inductive simple :=
  | VBool (b : bool)
  | VClosure (captured : scope (cast * simple)) (x : string) (body : intrinsic).

  (** The value of [ε t], from the result of [t]. *)
  Definition under (ε : cast) (r : result (answer (simple := simple))) : result (cast * simple) :=
    do a <- r; attach ε a.

  (** The fuel bounds the depth of the recursion. *)
  Fixpoint eval (fuel : nat) (env : scope (cast * simple)) (t : intrinsic) : result answer :=
    match fuel with
    | O => Failed OutOfFuel
    | S fuel =>
      match t with
      | IVar x => do v <- or_fail Stuck (lookup x env); Ok (Carried v)
      | IBool b => Ok (Bare (VBool b))
      | IFun x body => Ok (Bare (VClosure env x body))
      | IOp op ε1 t1 ε2 t2 =>
          do v1 <- under ε1 (eval fuel env t1);
          do v2 <- under ε2 (eval fuel env t2);
          match snd v1, snd v2 with
          | VBool b1, VBool b2 => Ok (Carried (prot (lbl (fst v2)) (fst v1, VBool (operate op b1 b2))))
          | _, _ => Failed Stuck
          end
      | IApp ε1 t1 ε2 t2 =>
          do function <- under ε1 (eval fuel env t1);
          do argument <- under ε2 (eval fuel env t2);
          match function with
          | (CFun idom e icod, VClosure captured x body) =>
              do passed <- recast argument idom;
              do v <- under icod (eval fuel ((x, passed) :: captured) body);
              Ok (Carried (prot e v))
          | _ => Failed Stuck
          end
      | IIf ε guard ε1 yes ε2 no =>
          do decider <- under ε (eval fuel env guard);
          match snd decider with
          | VBool b =>
              do v <- if b then under ε1 (eval fuel env yes) else under ε2 (eval fuel env no);
              Ok (Carried (prot (lbl (fst decider)) v))
          | _ => Failed Stuck
          end
      | IAscribe ε t => do v <- under ε (eval fuel env t); Ok (Carried v)
      end
    end.

  Definition observe (u : simple) : observation :=
    match u with VBool b => ABoolean b | VClosure _ _ _ => AFunction end.

  (** Types, elaborates and evaluates a closed program. *)
  Definition run (fuel : nat) (t : term) : outcome :=
    match type_of [] t with
    | None => TypeError
    | Some _ =>
        match (do i <- or_fail Stuck (elaborate [] t); eval fuel [] i) with
        | Ok a => Gives (observe (simple_of a))
        | Failed why => Fails why
        end
    end.
End Sec.

Arguments term : clear implicits.
Arguments intrinsic : clear implicits.
Arguments simple : clear implicits.
