(* The lattice of a [start] request, as the record that the extracted definitions take. Labels are numbers. *)

open Yojson.Basic.Util

type t = { lattice : int Proved.lattice; names : string array; number : string -> int }

(* The reflexive and transitive closure of the covers. *)
let closure size covers =
  let below = Array.init size (fun a -> Array.init size (fun b -> a = b || List.mem (a, b) covers)) in
  for middle = 0 to size - 1 do
    for a = 0 to size - 1 do
      for b = 0 to size - 1 do
        if below.(a).(middle) && below.(middle).(b) then below.(a).(b) <- true
      done
    done
  done;
  fun a b -> below.(a).(b)

let of_json json =
  let names = json |> member "labels" |> convert_each to_string |> Array.of_list in
  let numbers = Hashtbl.create 16 in
  Array.iteri (fun i name -> Hashtbl.add numbers name i) names;
  let number = Hashtbl.find numbers in
  let cover pair = (number (to_string (index 0 pair)), number (to_string (index 1 pair))) in
  let size = Array.length names in
  let leq = closure size (json |> member "covers" |> convert_each cover) in
  let labels = List.init size Fun.id in
  let first before some = List.fold_left (fun best a -> if before a best then a else best) (List.hd some) some in
  let bound before =
    let of_pair a b = first before (List.filter (fun c -> before a c && before b c) labels) in
    let table = Array.init size (fun a -> Array.init size (of_pair a)) in
    fun a b -> table.(a).(b)
  in
  let geq = Fun.flip leq in
  let bottom = first leq labels and top = first geq labels in
  let lattice = { Proved.leq; join = bound leq; meet = bound geq; bottom; top } in
  { lattice; names; number }
