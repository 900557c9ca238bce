(** The definitions of FormulaStatements.v, on [mult n m]. It takes 2n + 3 steps. *)

From Linrank Require Import Types FormulaStatements Inlining FormulaTheorems.

Definition n_and_m (x : nat) : option nat := if x <? 2 then Some x else None.
Definition mult : term := Lam (Lam (Lam (App (Var 2) (App (Var 1) (Var 0))))).
Definition product : term := App (App mult (Var 0)) (Var 1).

(** (λ_.λ_.λf.n (m f)) o o *)
Definition inlined : term := App (App (Lam (Lam (Lam (App (Var 3) (App (Var 4) (Var 0)))))) (Var 2)) (Var 2).

Example product_is_refused : well_used erasing (filled n_and_m (λ _, 2) product) = false.
Proof. reflexivity. Qed.

Example product_inlines : inlines product inlined.
Proof.
  eapply inlines_let; [eapply inlines_let | ..]; try apply inlines_nothing; [apply puts_here |].
  apply puts_past, puts_under, (puts_here (Var 2) (Lam (App (Var 3) (App (Var 1) (Var 0))))).
Qed.

Example inlined_has_a_plain_type : has_plain_type n_and_m inlined 2.
Proof.
  exists (λ _, Atom 0), ((Atom 0 ⊸ Atom 0) ⊸ Atom 0 ⊸ Atom 0).
  split; [| repeat constructor].
  do 2 (eapply simple_app; [| now apply simple_variable]).
  do 3 apply simple_lam.
  do 2 (eapply simple_app; [now eapply simple_unknown |]).
  now apply (simple_variable _ (assume _ _) 0).
Qed.

Example product_steps v : takes_exactly (2 * v 0 + 3) (filled n_and_m v product).
Proof.
  assert (Hround := steps_more _ _ _ _ _ product_inlines (steps_none _ _)).
  destruct (growth_formulas_count_steps n_and_m _ _ _ Hround eq_refl v) as (k & Hk & _ & Hexact).
  specialize (Hexact inlined_has_a_plain_type).
  replace (2 * v 0 + 3) with k; [exact Hk | simpl in Hexact; lia].
Qed.
