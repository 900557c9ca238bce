(** Writes the three programs as OCaml, for driver.ml. Numbers stay unary, so nothing relies on OCaml's arithmetic. *)

From Coq Require Import ExtrOcamlBasic.
From Linrank Require Import Executable ApplicativeExecutable ValueExecutable.

Extraction "extracted.ml" infer infer_applicative infer_value_steps.
