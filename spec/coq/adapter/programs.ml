(* Reads programs, and gives them to the extracted [type_of] and [run]. Extraction adds 0 to the names of [ref]. *)

open Proved

let fuel = List.fold_left (fun n () -> S n) O (List.init 20_000 ignore)

(* The prefix leaves the empty name for the [Let] that [t; u] stands for. *)
let name x = "$" ^ x

let operator = function "and" -> And | "or" -> Or | _ -> Implies

let rec sec_term (labels : _ Trees.labelled) (json : Trees.json) =
  let label = labels.read and ty = Trees.read_type labels and term = sec_term labels in
  match json with
  | `List [ `String "var"; `String x ] -> Var (name x)
  | `List [ `String ("true" | "false" as b); g ] -> Bool (b = "true", label g)
  | `List [ `String "fun"; g; `String x; s; t ] -> Fun (label g, name x, ty s, term t)
  | `List [ `String ("and" | "or" | "implies" as op); t; u ] -> Op (operator op, term t, term u)
  | `List [ `String "app"; t; u ] -> App (term t, term u)
  | `List [ `String "if"; t; u; v ] -> If (term t, term u, term v)
  | `List [ `String "::"; t; s ] -> Ascribe (term t, ty s)
  | _ -> Trees.malformed json

let rec ref_term (labels : _ Trees.labelled) (json : Trees.json) =
  let label = labels.read and ty = Trees.read_type labels and term = ref_term labels in
  match json with
  | `List [ `String "var"; `String x ] -> Var0 (name x)
  | `List [ `String ("true" | "false" as b); g ] -> Bool0 (b = "true", label g)
  | `List [ `String "unit"; g ] -> Unit (label g)
  | `List [ `String "fun"; g; pc; `String x; s; t ] -> Fun0 (label g, label pc, name x, ty s, term t)
  | `List [ `String ("and" | "or" | "implies" as op); t; u ] -> Op0 (operator op, term t, term u)
  | `List [ `String "app"; t; u ] -> App0 (term t, term u)
  | `List [ `String "if"; t; u; v ] -> If0 (term t, term u, term v)
  | `List [ `String "::"; t; s ] -> Ascribe0 (term t, ty s)
  | `List [ `String "let"; `String x; `Null; t; u ] -> Let (name x, None, term t, term u)
  | `List [ `String "let"; `String x; s; t; u ] -> Let (name x, Some (ty s), term t, term u)
  | `List [ `String ";"; t; u ] -> Let ("", None, term t, term u)
  | `List [ `String "ref"; s; t ] -> Alloc (ty s, term t)
  | `List [ `String "!"; t ] -> Read (term t)
  | `List [ `String ":="; t; u ] -> Write (term t, term u)
  | _ -> Trees.malformed json

let word = function
  | Gives (ABoolean b) -> string_of_bool b
  | Gives AFunction -> "function"
  | Gives AUnit -> "unit"
  | Gives AReference -> "reference"
  | TypeError -> "type-error"
  | Fails (CastError | UpgradeError) -> "error"
  | Fails OutOfFuel -> failwith "out of fuel"
  | Fails Stuck -> failwith "stuck"

let answer (order : Order.t) ~has_cells evidence mode op program : Trees.json =
  let l = order.lattice and labels = Trees.flat order in
  let ty, outcome =
    if has_cells then
      let term = ref_term labels program in
      (ref_type_of l [] (Known l.bottom) term, lazy (ref_run l evidence mode fuel term))
    else
      let term = sec_term labels program in
      (sec_type_of l [] term, lazy (sec_run l evidence fuel term))
  in
  let ty = Trees.optional (Trees.write_type labels) ty in
  if op = "typecheck" then ty else `Assoc [ ("type", ty); ("outcome", `String (word (Lazy.force outcome))) ]
