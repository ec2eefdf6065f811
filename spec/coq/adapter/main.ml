(* The adapter protocol, version 1. *)

open Yojson.Basic.Util

(* What answers each operation of a setting. *)
let operations start =
  let order = Order.of_json (member "lattice" start) and has_cells = member "language" start = `String "ref" in
  let operators abstraction = List.map (fun op -> (op, Operators.answer abstraction op)) Operators.names in
  let programs evidence mode =
    let answer op args = Programs.answer order ~has_cells (evidence order.lattice) mode op (List.hd args) in
    List.map (fun op -> (op, answer op)) [ "typecheck"; "run" ]
  in
  let on_values =
    match to_string (member "abstraction" start) with
    | "flat" -> operators (Operators.flat order)
    | "interval" -> operators (Operators.interval order)
    | _ -> []
  and on_programs =
    match to_string (member "semantics" start) with
    | "interval" -> programs Proved.interval_evidence Checked
    | "unchecked" -> programs Proved.interval_evidence Unchecked
    | "flat" -> programs Proved.flat_evidence Checked
    | _ -> []
  in
  on_values @ on_programs

let reply known request =
  let answer () = List.assoc (to_string (member "op" request)) known (to_list (member "trees" request)) in
  let outcome = try ("result", answer ()) with Failure why -> ("error", `String why) in
  `Assoc [ ("id", member "id" request); outcome ]

let rec serve known =
  match Yojson.Basic.from_string (input_line stdin) with
  | exception End_of_file -> ()
  | start when member "op" start = `String "start" ->
    let known = operations start in
    let ops = `List (List.map (fun (op, _) -> `String op) known) in
    let echo = List.filter (fun (key, _) -> key = "language") (to_assoc start) in
    print_endline (Yojson.Basic.to_string (`Assoc (("ops", ops) :: echo)));
    serve known
  | request ->
    print_endline (Yojson.Basic.to_string (reply known request));
    serve known

let () = serve []
