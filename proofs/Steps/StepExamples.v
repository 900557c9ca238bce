(** The definitions of StepStatements.v, on terms whose answers are known. *)

From Linrank Require Import StepStatements ApplicativeExecutable.

Definition identity : term := Lam (Var 0).
Definition self_application : term := Lam (App (Var 0) (Var 0)).
Definition two : term := Lam (Lam (App (Var 1) (App (Var 1) (Var 0)))).

(** 2 (2 (… I)) with n twos. *)
Definition tower (n : nat) : term := Nat.iter n (App two) identity.

(** (λx.x x) (I I) *)
Definition copies_a_redex : term := App self_application (App identity identity).

Definition inferred_b (sys : system) (M : term) : option nat := option_map snd (infer sys M).

(** * The expansion *)

Example expansion_with_two_copies : expansion_lambdas copies_a_redex = 5 ∧ inferred_b paper copies_a_redex = Some 4.
Proof. now vm_compute. Qed.

Example expansion_of_a_tower : expansion_lambdas (tower 2) = 10 ∧ inferred_b paper (tower 2) = Some 9.
Proof. now vm_compute. Qed.

(** In (λy.x) ((λx.x x) (λx.x x)), the argument has no copy. *)
Example expansion_without_the_argument :
  let M := App (Lam (Var 1)) (App self_application self_application) in
  expansion_lambdas M = 1 ∧ inferred_b erasing M = Some 1.
Proof. now vm_compute. Qed.

(** * Steps *)

Example a_redex_with_two_copies : contracts 2 copies_a_redex (App self_application identity).
Proof. exact (contracts_argument 1 self_application _ _ (contracts_root (Var 0) identity)). Qed.

Example b_falls_by_two : inferred_b paper (App self_application identity) = Some 2.
Proof. reflexivity. Qed.

(** (λx.x y) y steps to y y, and the members of y change places. *)
Example a_step_reorders_members :
  infer paper (App (Lam (App (Var 0) (Var 1))) (Var 0)) =
    Some ([(0, Atom 2); (0, Atom 2 ⊸ Atom 3)], Linear (Atom 3), 1) ∧
  infer paper (App (Var 0) (Var 0)) = Some ([(0, Atom 2 ⊸ Atom 3); (0, Atom 2)], Linear (Atom 3), 0).
Proof. now vm_compute. Qed.

(** Under [affine], (λy.x) z steps to x, and the typing loses z. *)
Example affine_changes_its_typing :
  infer affine (App (Lam (Var 1)) (Var 1)) = Some ([(0, Atom 0); (1, Atom 1)], Linear (Atom 0), 1) ∧
  infer affine (Var 0) = Some ([(0, Atom 0)], Linear (Atom 0), 0).
Proof. now vm_compute. Qed.

(** * Spelling *)

(** (α ⊸ β) ⊸ α ⊸ β spells λf.λx.f x. *)
Example a_type_spells_a_term :
  spells [] (Linear ((Atom 0 ⊸ Atom 1) ⊸ Atom 0 ⊸ Atom 1)) (Lam (Lam (App (Var 1) (Var 0)))).
Proof.
  apply (spells_lam _ [Atom 0 ⊸ Atom 1] (Linear (Atom 0 ⊸ Atom 1))).
  apply (spells_lam _ [Atom 0] (Linear (Atom 1))).
  apply (spells_head [(0, Atom 0)] []).
  apply next_argument with (Var 0); [| apply no_argument].
  apply (spells_head [] []).
  apply no_argument.
Qed.

(** * Applicative order *)

Example applicative_takes_the_argument_first : applicative_steps 3 copies_a_redex identity.
Proof.
  assert (Hx : normal (Var 0)) by auto using normal, neutral.
  assert (HI : applicative_step (App identity identity) identity).
  { apply (applicative_beta (Var 0)); [| apply normal_lam]; exact Hx. }
  apply steps_more with (App self_application identity).
  { apply applicative_argument; [left; now eexists | exact HI]. }
  apply steps_more with (App identity identity).
  { apply (applicative_beta (App (Var 0) (Var 0))); [auto using normal, neutral | now apply normal_lam]. }
  exact (steps_more _ _ _ _ _ HI (steps_none _ _)).
Qed.

Example a_counts_the_argument_once : infer_applicative copies_a_redex = Some 3.
Proof. reflexivity. Qed.

Example a_of_a_tower : infer_applicative (tower 3) = Some 9 ∧ inferred_b paper (tower 3) = Some 21.
Proof. now vm_compute. Qed.

Example no_a_without_a_typing : infer_applicative (App self_application self_application) = None.
Proof. reflexivity. Qed.
