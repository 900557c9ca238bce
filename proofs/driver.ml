(* Runs the extracted T_Q on each line of standard input, and writes one line for each.

   A question is a system and a term in prefix notation: "paper L A 0 0" is λx.x x.
   An answer is "refused", or b, then the other counts that the system has: "V" by value, "A" applicative, "H" head and
   "N" by name. Then come "x" with an index and a type for each use in Γ, then ":" and σ.
   A type is in prefix notation too: "a" with a number, "-o" with two types, or "->" with n and then n + 1 types.

   With "formula" for the system, the free variables 0 and 1 are unknowns. The answer is then "refused", or the bound on
   the steps at each pair of [values]. *)

open Extracted

let rec to_nat (n : int) : nat = if n = 0 then O else S (to_nat (n - 1))
let rec to_int (n : nat) : int = match n with O -> 0 | S n -> 1 + to_int n
let number (n : nat) : string = string_of_int (to_int n)

let rec read_term (words : string list) : term * string list =
  match words with
  | "L" :: rest ->
      let body, rest = read_term rest in
      (Lam body, rest)
  | "A" :: rest ->
      let func, rest = read_term rest in
      let argument, rest = read_term rest in
      (App (func, argument), rest)
  | index :: rest -> (Var (to_nat (int_of_string index)), rest)
  | [] -> failwith "a term ends too soon"

let read_system (word : string) : system =
  match word with
  | "paper" -> Paper
  | "erasing" -> Erasing
  | "affine" -> Affine
  | _ -> failwith ("no such system: " ^ word)

let rec linear_words (ty : nat linear) : string list =
  match ty with
  | Atom alpha -> [ "a" ^ number alpha ]
  | Lolli (left, right) -> ("-o" :: linear_words left) @ linear_words right

let rec rank2_words (ty : nat rank2) : string list =
  match ty with
  | Linear ty -> linear_words ty
  | Arrow ([ member ], result) -> ("-o" :: linear_words member) @ rank2_words result
  | Arrow (members, result) ->
      [ "->"; string_of_int (List.length members) ] @ List.concat_map linear_words members @ rank2_words result

(* The uses of one variable stay in their order. *)
let environment_words (uses : (nat * nat linear) list) : string list =
  let by_variable ((x, _) : nat * nat linear) ((y, _) : nat * nat linear) : int = compare (to_int x) (to_int y) in
  let words ((x, ty) : nat * nat linear) : string list = ("x" ^ number x) :: linear_words ty in
  List.concat_map words (List.stable_sort by_variable uses)

let count_words (system : system) (term : term) : string list =
  let word (mark : string) (count : nat option) : string = mark ^ Option.fold ~none:"?" ~some:number count in
  let ticks () : string list =
    let typing = t_H term O in
    [ "H" ^ number (head_count typing); "N" ^ number (name_count typing) ]
  in
  match system with
  | Paper -> [ word "V" (infer_value_steps system term); word "A" (infer_applicative term) ] @ ticks ()
  | Affine -> [ word "V" (infer_value_steps system term) ]
  | Erasing -> ticks ()

let typing_answer (system : system) (term : term) : string =
  match infer system term with
  | None -> "refused"
  | Some ((uses, ty), b) ->
      String.concat " " ((number b :: count_words system term) @ environment_words uses @ (":" :: rank2_words ty))

let values : (int * int) list = [ (0, 0); (1, 0); (0, 1); (2, 3); (7, 5); (11, 13) ]

let rec evaluate (polynomial : polynomial) ((first, second) as at : int * int) : int =
  match polynomial with
  | Number n -> to_int n
  | Input unknown -> if unknown = O then first else second
  | Sum (p, q) -> evaluate p at + evaluate q at
  | Product (p, q) -> evaluate p at * evaluate q at

let formula_answer (term : term) : string =
  let unknowns (x : nat) : nat option = if to_int x < 2 then Some x else None in
  if well_used Erasing (filled unknowns (fun _ -> to_nat 2) term) then
    let lambdas, staying = (lambda_formula unknowns term, List.length (parameter_formulas unknowns term)) in
    String.concat " " (List.map (fun at -> string_of_int (evaluate lambdas at - staying)) values)
  else "refused"

let answer (question : string) : string =
  let words = String.split_on_char ' ' question in
  let term, _ = read_term (List.tl words) in
  match List.hd words with "formula" -> formula_answer term | system -> typing_answer (read_system system) term

let () : unit =
  try
    while true do
      print_string (answer (read_line ()) ^ "\n")
    done
  with End_of_file -> ()
