(** [affine] and the maximal strategy, on terms whose answers are known. *)

From Linrank Require Import Statements Executable Theorems.

Definition identity : term := Lam (Var 0).
Definition constant : term := Lam (Lam (Var 1)).

(** λx.λy.λz.x z (y z) *)
Definition combinator_S : term := Lam (Lam (Lam (App (App (Var 2) (Var 0)) (App (Var 1) (Var 0))))).

(** (λy.x) (I I) *)
Definition discards_a_redex : term := App (Lam (Var 1)) (App identity identity).

Definition inferred_b (sys : system) (M : term) : option nat := option_map snd (infer sys M).

(** K : α₀ ⊸ α₁ ⊸ α₀ *)
Example rule_2a_gives_a_new_variable : infer affine constant = Some ([], Linear (Atom 0 ⊸ Atom 1 ⊸ Atom 0), 0).
Proof. reflexivity. Qed.

(** S K K : α ∩ β → α *)
Example a_discarded_argument_keeps_its_variables : ∃ α β, α ≠ β ∧
  infer affine (App (App combinator_S constant) constant) = Some ([], [Atom α; Atom β] ⟶ Linear (Atom α), 5).
Proof.
  do 2 eexists.
  split; [| vm_compute; reflexivity].
  discriminate.
Qed.

Example the_systems_differ :
  map (λ sys, inferred_b sys discards_a_redex) [paper; erasing; affine] = [None; Some 1; Some 2].
Proof. reflexivity. Qed.

Example the_discarded_argument_goes_first : maximal_step discards_a_redex (App (Lam (Var 1)) identity).
Proof.
  apply maximal_discarded; [discriminate |].
  apply (maximal_beta (Var 0)).
  now left.
Qed.

Example two_maximal_steps : maximal_takes_exactly 2 discards_a_redex.
Proof.
  edestruct (proj1 (infer_computes_T_Q affine discards_a_redex)) as [j Hrun]; [vm_compute; reflexivity |].
  exact (affine_counts_steps _ _ _ _ _ _ Hrun).
Qed.
