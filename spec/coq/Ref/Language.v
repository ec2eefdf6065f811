(** The gradual language [ref]: terms, typing and elaboration. *)
From Agt Require Export Evidence.

Section Ref.
  Context {label evidence : Type} {L : Lattice label} {E : Evidence label evidence}.
  Notation type := (type (gradual label)).
  Notation cast := (cast (gradual label) evidence).

  (** Source terms. [t; u] is a [Let] of a name that is not used. *)
  Inductive term :=
  | Var (x : string)
  | Bool (b : bool) (g : gradual label)
  | Unit (g : gradual label)
  | Fun (g pc : gradual label) (x : string) (domain : type) (body : term)
  | Op (op : operator) (t1 t2 : term)
  | App (t1 t2 : term)
  | If (guard yes no : term)
  | Ascribe (t : term) (target : type)
  | Let (x : string) (written : option type) (t1 t2 : term)
  | Alloc (contents : type) (t : term)
  | Read (t : term)
  | Write (t1 t2 : term).

  (** The type of a [let]'s variable: the one that is written, or else that of its term. *)
  Definition declared (written : option type) (own : type) : type :=
    match written with Some T => T | None => own end.

  Fixpoint type_of (Γ : scope type) (pc : gradual label) (t : term) : option type :=
    match t with
    | Var x => lookup x Γ
    | Bool _ g => Some (TBool g)
    | Unit g => Some (TUnit g)
    | Fun g p x T1 body => let? T2 := type_of ((x, T1) :: Γ) p body in Some (TProc T1 p g T2)
    | Op _ t1 t2 =>
        let? TBool g1 := type_of Γ pc t1 in let? TBool g2 := type_of Γ pc t2 in
        Some (TBool (label_join g1 g2))
    | App t1 t2 =>
        let? TProc domain p g codomain := type_of Γ pc t1 in let? T2 := type_of Γ pc t2 in
        require subtype T2 domain in require effect pc g p in
        Some (stamp codomain g)
    | If guard yes no =>
        let? TBool g := type_of Γ pc guard in
        let? T1 := type_of Γ (label_join pc g) yes in let? T2 := type_of Γ (label_join pc g) no in
        let? T := subtype_join T1 T2 in
        Some (stamp T g)
    | Ascribe t target => let? T := type_of Γ pc t in require subtype T target in Some target
    | Let x written t1 t2 =>
        let? T1 := type_of Γ pc t1 in require subtype T1 (declared written T1) in
        type_of ((x, declared written T1) :: Γ) pc t2
    | Alloc contents t =>
        let? T := type_of Γ pc t in
        require subtype T contents in require effect pc (Known bottom) (label_of contents) in
        Some (TRef (Known bottom) contents)
    | Read t => let? TRef g contents := type_of Γ pc t in Some (stamp contents g)
    | Write t1 t2 =>
        let? TRef g contents := type_of Γ pc t1 in let? T2 := type_of Γ pc t2 in
        require subtype T2 contents in require effect pc g (label_of contents) in
        Some (TUnit (Known bottom))
    end.

  (** Intrinsic terms: each use of a subterm has its evidence before it, and each effect has its [φ]. *)
  Inductive intrinsic :=
  | IVar (x : string)
  | IBool (b : bool)
  | IUnit
  | IFun (x : string) (body : intrinsic)
  | IOp (op : operator) (ε1 : cast) (t1 : intrinsic) (ε2 : cast) (t2 : intrinsic)
  | IApp (φ : evidence) (ε1 : cast) (t1 : intrinsic) (ε2 : cast) (t2 : intrinsic)
  | IIf (ε : cast) (guard : intrinsic) (ε1 : cast) (yes : intrinsic) (ε2 : cast) (no : intrinsic)
  | IAscribe (ε : cast) (t : intrinsic)
  | ILet (x : string) (ε : cast) (t1 t2 : intrinsic)
  | IAlloc (φ : evidence) (ε : cast) (t : intrinsic)
  | IRead (ε : cast) (t : intrinsic)
  | IWrite (φ : evidence) (ε1 : cast) (t1 : intrinsic) (ε2 : cast) (t2 : intrinsic).

  (** The evidence that [effect(pc, g, h)] leaves. *)
  Definition permit (pc g h : gradual label) : option evidence := interior (label_join pc g) h.

  Fixpoint elaborate (Γ : scope type) (pc : gradual label) (t : term) : option intrinsic :=
    match t with
    | Var x => Some (IVar x)
    | Bool b _ => Some (IBool b)
    | Unit _ => Some IUnit
    | Fun _ p x T1 body => let? i := elaborate ((x, T1) :: Γ) p body in Some (IFun x i)
    | Op op t1 t2 =>
        let? T1 := type_of Γ pc t1 in let? ε1 := interior_type T1 T1 in let? i1 := elaborate Γ pc t1 in
        let? T2 := type_of Γ pc t2 in let? ε2 := interior_type T2 T2 in let? i2 := elaborate Γ pc t2 in
        Some (IOp op ε1 i1 ε2 i2)
    | App t1 t2 =>
        let? TProc domain p g _ as T1 := type_of Γ pc t1 in
        let? ε1 := interior_type T1 T1 in let? i1 := elaborate Γ pc t1 in
        let? T2 := type_of Γ pc t2 in let? ε2 := interior_type T2 domain in let? i2 := elaborate Γ pc t2 in
        let? φ := permit pc g p in
        Some (IApp φ ε1 i1 ε2 i2)
    | If guard yes no =>
        let? TBool g as G := type_of Γ pc guard in
        let? ε := interior_type G G in let? i := elaborate Γ pc guard in
        let? T1 := type_of Γ (label_join pc g) yes in let? T2 := type_of Γ (label_join pc g) no in
        let? T := subtype_join T1 T2 in
        let? ε1 := interior_type T1 T in let? i1 := elaborate Γ (label_join pc g) yes in
        let? ε2 := interior_type T2 T in let? i2 := elaborate Γ (label_join pc g) no in
        Some (IIf ε i ε1 i1 ε2 i2)
    | Ascribe t target =>
        let? T := type_of Γ pc t in let? ε := interior_type T target in let? i := elaborate Γ pc t in
        Some (IAscribe ε i)
    | Let x written t1 t2 =>
        let? T1 := type_of Γ pc t1 in
        let? ε := interior_type T1 (declared written T1) in let? i1 := elaborate Γ pc t1 in
        let? i2 := elaborate ((x, declared written T1) :: Γ) pc t2 in
        Some (ILet x ε i1 i2)
    | Alloc contents t =>
        let? T := type_of Γ pc t in let? ε := interior_type T contents in let? i := elaborate Γ pc t in
        let? φ := permit pc (Known bottom) (label_of contents) in
        Some (IAlloc φ ε i)
    | Read t =>
        let? T := type_of Γ pc t in let? ε := interior_type T T in let? i := elaborate Γ pc t in
        Some (IRead ε i)
    | Write t1 t2 =>
        let? TRef g contents as T1 := type_of Γ pc t1 in
        let? ε1 := interior_type T1 T1 in let? i1 := elaborate Γ pc t1 in
        let? T2 := type_of Γ pc t2 in let? ε2 := interior_type T2 contents in let? i2 := elaborate Γ pc t2 in
        let? φ := permit pc g (label_of contents) in
        Some (IWrite φ ε1 i1 ε2 i2)
    end.
End Ref.

Arguments term : clear implicits.
Arguments intrinsic : clear implicits.
