(* Labels and types in the tree notation. *)

open Proved

type json = Yojson.Basic.t

(* How one kind of label is read and written. *)
type 'a labelled = { read : json -> 'a; write : 'a -> json }

let malformed (json : json) = failwith ("malformed tree " ^ Yojson.Basic.to_string json)

let flat (order : Order.t) =
  let read = function `String "?" -> Unknown | `String name -> Known (order.number name) | json -> malformed json in
  let write = function Unknown -> `String "?" | Known a -> `String order.names.(a) in
  { read; write }

let interval (order : Order.t) =
  let read = function
    | `List [ `String "interval"; `String a; `String b ] -> (order.number a, order.number b)
    | json ->
      let g = (flat order).read json in
      (least order.lattice g, greatest order.lattice g)
  in
  let write (a, b) = `List [ `String "interval"; `String order.names.(a); `String order.names.(b) ] in
  { read; write }

let is_type = function `List (`String ("Bool" | "Unit" | "Ref" | "->") :: _) -> true | _ -> false

let rec read_type labels (json : json) =
  let label = labels.read and ty = read_type labels in
  match json with
  | `List [ `String "Bool"; g ] -> TBool (label g)
  | `List [ `String "Unit"; g ] -> TUnit (label g)
  | `List [ `String "Ref"; g; s ] -> TRef (label g, ty s)
  | `List [ `String "->"; s; g; t ] -> TFun (ty s, label g, ty t)
  | `List [ `String "->"; s; pc; g; t ] -> TProc (ty s, label pc, label g, ty t)
  | _ -> malformed json

let rec write_type labels written : json =
  let label = labels.write and ty = write_type labels in
  match written with
  | TBool g -> `List [ `String "Bool"; label g ]
  | TUnit g -> `List [ `String "Unit"; label g ]
  | TRef (g, s) -> `List [ `String "Ref"; label g; ty s ]
  | TFun (s, g, t) -> `List [ `String "->"; ty s; label g; ty t ]
  | TProc (s, pc, g, t) -> `List [ `String "->"; ty s; label pc; label g; ty t ]

let optional write = Option.fold ~none:`Null ~some:write
