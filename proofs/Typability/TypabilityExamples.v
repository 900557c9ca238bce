(** The definitions of TypabilityStatements.v, on terms whose answers are known. *)

From Linrank Require Import TypabilityStatements.

Definition identity : term := Lam (Var 0).
Definition constant : term := Lam (Lam (Var 1)).
Definition self_application : term := Lam (App (Var 0) (Var 0)).
Definition twice : term := Lam (Lam (App (Var 1) (App (Var 1) (Var 0)))).

(** The systems that type M. *)
Definition typed_by (M : term) : list system := filter (λ sys, well_used sys M) [paper; affine; erasing].

Example demands_of_twice : demands paper twice = [2; 1].
Proof. reflexivity. Qed.

(** f in 2 (2 (2 f)). *)
Example lets_multiply_uses : uses paper 0 (App twice (App twice (App twice (Var 0)))) = 8.
Proof. reflexivity. Qed.

(** y in (λz.x) y. *)
Example uses_in_a_discarded_argument :
  map (λ sys, uses sys 0 (App (Lam (Var 2)) (Var 0))) [affine; erasing] = [1; 0].
Proof. reflexivity. Qed.

Example a_let_may_copy : typed_by (App self_application identity) = [paper; affine; erasing].
Proof. reflexivity. Qed.

Example an_argument_may_not_copy : typed_by (App identity self_application) = [].
Proof. reflexivity. Qed.

Example a_let_inside_an_argument_may_copy :
  typed_by (App identity (App self_application identity)) = [paper; affine; erasing].
Proof. reflexivity. Qed.

Example an_unused_variable : typed_by constant = [affine; erasing].
Proof. reflexivity. Qed.

(** λx.x (λy.x) *)
Example an_unused_variable_in_an_argument : typed_by (Lam (App (Var 0) (Lam (Var 1)))) = [affine].
Proof. reflexivity. Qed.

(** λx.(λy.x) (λy.y y) *)
Example a_discarded_argument_that_copies : typed_by (Lam (App (Lam (Var 1)) self_application)) = [erasing].
Proof. reflexivity. Qed.

(** λx.x (λy.(λz.y) y) *)
Example a_use_that_is_discarded : typed_by (Lam (App (Var 0) (Lam (App (Lam (Var 1)) (Var 0))))) = [erasing].
Proof. reflexivity. Qed.
