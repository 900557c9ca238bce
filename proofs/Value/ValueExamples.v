(** Counts that Coq computes, to show that the theorems about call-by-value say something. *)

From Linrank Require Import ValueExecutable ValueTheorems.

Definition identity : term := Lam (Var 0).
Definition two : term := Lam (Lam (App (Var 1) (App (Var 1) (Var 0)))).
Definition self_application : term := Lam (App (Var 0) (Var 0)).

(** 2 (2 (… (2 I))), with n 2s. *)
Definition tower (n : nat) : term := Nat.iter n (App two) identity.

(** Applied to a free variable, the tower takes 2ⁿ⁺¹ + n − 1 steps. *)
Example towers :
  map (λ n, infer_value_steps paper (App (tower n) (Var 0))) (seq 0 6) =
  map (λ n, Some (2 ^ (n + 1) + n - 1)) (seq 0 6).
Proof. vm_compute. reflexivity. Qed.

Example tower_of_three : takes_by_value 18 (App (tower 3) (Var 0)).
Proof. apply paper_computes_value_steps. vm_compute. reflexivity. Qed.

(** λx.I x makes no step, because its redex is under a λ. *)
Example under_a_lambda : infer_value_steps paper (Lam (App identity (Var 0))) = Some 0.
Proof. reflexivity. Qed.

(** I (f y) takes a step, although its argument is stuck. *)
Example stuck_argument : infer_value_steps paper (App identity (App (Var 0) (Var 1))) = Some 1.
Proof. reflexivity. Qed.

(** (λx.x x) (I I) types its argument twice and evaluates it once. Its b is 4. *)
Example shared_argument : infer_value_steps paper (App self_application (App identity identity)) = Some 3.
Proof. reflexivity. Qed.

(** (λx.y) (I I) evaluates the argument that it discards. Only [affine] types it. *)
Example discarded_argument :
  map (λ sys, infer_value_steps sys (App (Lam (Var 1)) (App identity identity))) [paper; affine] = [None; Some 2].
Proof. reflexivity. Qed.

(** (λx.x x) (λx.x x) never stops, and has no count. *)
Example omega : infer_value_steps affine (App self_application self_application) = None.
Proof. reflexivity. Qed.
