(** Writes [infer] as OCaml, for driver.ml. Numbers stay unary, so no arithmetic is taken on trust. *)

From Coq Require Import ExtrOcamlBasic.
From Linrank Require Import Executable.

Extraction "extracted.ml" infer.
