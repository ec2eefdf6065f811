(* The operations on labels and on types. Each calls an extracted definition, or follows from one. *)

open Proved

let ( let* ) = Option.bind

(* One abstraction's labels, with evidence as the pair of its sides. *)
type 'a abstraction = {
  trees : 'a Trees.labelled;
  ops : 'a labels;
  interior : 'a -> 'a -> ('a * 'a) option;
  compose : 'a * 'a -> 'a * 'a -> ('a * 'a) option;
  allows : 'a -> 'a -> 'a -> bool;
}

let flat (order : Order.t) =
  let l = order.lattice in
  { trees = Trees.flat order; ops = flat_labels l; interior = interior_flat l; compose = compose_flat l; allows = effect l }

let interval (order : Order.t) =
  let l = order.lattice and ops = interval_labels order.lattice in
  let sides = Option.map (fun (Intervals (a, b, c, d)) -> ((a, b), (c, d))) in
  let whole ((a, b), (c, d)) = Intervals (a, b, c, d) in
  { trees = Trees.interval order;
    ops;
    interior = (fun (a, b) (c, d) -> sides (interior_between l a b c d));
    compose = (fun first second -> sides (compose_intervals l (whole first) (whole second)));
    allows = (fun x y z -> ops.flows (ops.label_join x y) z) }

(* The two types of evidence, from the one tree that stores them. *)
let rec sides = function
  | CBool (g, h) -> (TBool g, TBool h)
  | CUnit (g, h) -> (TUnit g, TUnit h)
  | CRef ((g, h), u) -> (TRef (g, u), TRef (h, u))
  | CFun (d, (g, h), c) ->
    let t1, s1 = sides d and s2, t2 = sides c in
    (TFun (s1, g, s2), TFun (t1, h, t2))
  | CProc (d, (q, p), (g, h), c) ->
    let t1, s1 = sides d and s2, t2 = sides c in
    (TProc (s1, p, g, s2), TProc (t1, q, h, t2))

let evidence write parts = `List (`String "evidence" :: List.map write parts)

let on_labels a op args : Trees.json =
  let label = a.trees.write in
  let pair = Trees.optional (fun (x, y) -> evidence label [ x; y ]) in
  match (op, List.map a.trees.read args) with
  | "flows", [ x; y ] -> `Bool (a.ops.flows x y)
  | "join", [ x; y ] -> label (a.ops.label_join x y)
  | "meet", [ x; y ] -> label (a.ops.label_meet x y)
  | "refine", [ x; y ] -> Trees.optional label (a.ops.refine x y)
  | "precise", [ x; y ] -> `Bool (a.ops.refine x y = Some x)
  | "interior.flows", [ x; y ] -> pair (a.interior x y)
  | "merge.flows", [ x; m; y ] -> pair (a.compose (x, m) (m, y))
  | "compose.flows", [ x; m; n; y ] -> pair (a.compose (x, m) (n, y))
  | "effect", [ x; y; z ] -> `Bool (a.allows x y z)
  | "interior.effect", [ x; y; z ] ->
    Trees.optional (evidence label)
      (let* _, z = a.interior (a.ops.label_join x y) z in
       let* x, _ = a.interior x z in
       let* y, _ = a.interior y z in
       Some [ x; y; z ])
  | _ -> failwith ("unknown operation " ^ op)

let on_types a op args : Trees.json =
  let ty = Trees.write_type a.trees in
  let cast = Trees.optional (fun cast -> let s, t = sides cast in evidence ty [ s; t ]) in
  let composed s m n t =
    let paired = interior_along a.ops (fun g h -> Some (g, h)) true in
    let* first = paired s m in
    let* second = paired n t in
    compose_along a.ops a.compose true first second
  in
  match (op, List.map (Trees.read_type a.trees) args) with
  | "subtype", [ s; t ] -> `Bool (subtype a.ops s t)
  | "subtype_join", [ s; t ] -> Trees.optional ty (subtype_join a.ops s t)
  | "subtype_meet", [ s; t ] -> Trees.optional ty (subtype_meet a.ops s t)
  | "refine", [ s; t ] -> Trees.optional ty (refine_type a.ops s t)
  | "precise", [ s; t ] -> `Bool (refine_type a.ops s t = Some s)
  | "interior.subtype", [ s; t ] -> cast (interior_along a.ops a.interior true s t)
  | "merge.subtype", [ s; m; t ] -> cast (composed s m m t)
  | "compose.subtype", [ s; m; n; t ] -> cast (composed s m n t)
  | _ -> failwith ("unknown operation " ^ op)

let names =
  [ "flows"; "join"; "meet"; "refine"; "precise"; "interior.flows"; "merge.flows"; "compose.flows"; "effect";
    "interior.effect"; "subtype"; "subtype_join"; "subtype_meet"; "stamp"; "interior.subtype"; "merge.subtype";
    "compose.subtype" ]

let answer a op args =
  match (op, List.concat_map (function `List (`String "evidence" :: parts) -> parts | arg -> [ arg ]) args) with
  | "stamp", [ s; g ] -> Trees.write_type a.trees (stamp a.ops (Trees.read_type a.trees s) (a.trees.read g))
  | _, (first :: _ as args) when Trees.is_type first -> on_types a op args
  | _, args -> on_labels a op args
