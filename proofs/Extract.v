(** Writes the programs as OCaml, for driver.ml. Numbers stay unary, so nothing relies on OCaml's arithmetic. *)

From Coq Require Import ExtrOcamlBasic.
From Linrank Require Import Executable ApplicativeExecutable ValueExecutable HeadStatements FormulaStatements.

Extraction "extracted.ml" infer infer_applicative infer_value_steps T_H head_count name_count
  well_used filled lambda_formula parameter_formulas.
