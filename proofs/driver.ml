(* Runs the extracted T_Q on each line of standard input, and writes one line for each.

   A question is a system and a term in prefix notation: "paper L A 0 0" is λx.x x.
   An answer is "refused", or b, then "V" with the call-by-value count and "A" with the applicative count, where the
   system has them, then "x" with an index and a type for each use in Γ, then ":" and σ.
   A type is in prefix notation too: "a" with a number, "-o" with two types, or "->" with n and then n + 1 types. *)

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
  match system with
  | Paper -> [ word "V" (infer_value_steps system term); word "A" (infer_applicative term) ]
  | Affine -> [ word "V" (infer_value_steps system term) ]
  | Erasing -> []

let answer (question : string) : string =
  let words = String.split_on_char ' ' question in
  let system, term = (read_system (List.hd words), fst (read_term (List.tl words))) in
  match infer system term with
  | None -> "refused"
  | Some ((uses, ty), b) ->
      String.concat " " ((number b :: count_words system term) @ environment_words uses @ (":" :: rank2_words ty))

let () : unit =
  try
    while true do
      print_string (answer (read_line ()) ^ "\n")
    done
  with End_of_file -> ()
