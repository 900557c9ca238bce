(** The definitions of HeadStatements.v, on terms whose answers are known. *)

From Linrank Require Import HeadStatements TypabilityExamples.

Definition counts (M : term) : nat * nat := (head_count (T_H M 0), name_count (T_H M 0)).

(** [x (I y)] and [I x y] have one typing and one b. *)
Example a_step_in_an_argument : counts (App (Var 0) (App identity (Var 1))) = (0, 0).
Proof. reflexivity. Qed.

Example a_step_at_the_head : counts (App (App identity (Var 0)) (Var 1)) = (1, 1).
Proof. reflexivity. Qed.

(** [2 (2 I)] is a λ after one step. *)
Example steps_under_a_lambda : counts (App twice (App twice identity)) = (9, 1).
Proof. reflexivity. Qed.
