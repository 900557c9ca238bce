(** The polynomials give the counts of every instance, and one instance decides whether [erasing] types them all. *)

From Linrank Require Export FormulaStatements.
From Linrank Require Import Types Uses.

(** * Numerals *)

Notation iterated n := (Nat.iter n (App (Var 1)) (Var 0)).

Lemma iterated_counts n : parameters (iterated n) = [] ∧ expansion_lambdas (iterated n) = 0 ∧
  well_used erasing (iterated n) = true ∧
  ∀ x, expansion_uses x (iterated n) = match x with 0 => 1 | 1 => n | _ => 0 end.
Proof.
  induction n as [| n (Hparameters & Hlambdas & Hused & Huses)]; [repeat split; now intros [| [|]] |].
  change (iterated (S n)) with (App (Var 1) (iterated n)).
  cbn [expansion_lambdas well_used uses].
  rewrite Hparameters, Hlambdas, Hused.
  repeat split.
  intro x. rewrite Huses. destruct x as [| [|]]; simpl; lia.
Qed.

Lemma numeral_counts n : parameters (numeral n) = [n; 1] ∧ expansion_lambdas (numeral n) = 2 ∧
  well_used erasing (numeral n) = true ∧ ∀ x, expansion_uses x (numeral n) = 0.
Proof.
  destruct (iterated_counts n) as (Hparameters & Hlambdas & Hused & Huses).
  unfold numeral. generalize dependent (iterated n). intros B **.
  simpl. fold (uses erasing) (demands erasing).
  rewrite Hparameters, Hlambdas, Hused, !Huses.
  repeat split. intro x. apply Huses.
Qed.

(** * Instances *)

Lemma first_value v ps : hd 1 (map (value_at v) ps) = value_at v (hd (Number 1) ps).
Proof. now destruct ps. Qed.

Lemma formulas_count_uses v M : ∀ ρ, parameters (filled ρ v M) = map (value_at v) (parameter_formulas ρ M) ∧
  ∀ x, expansion_uses x (filled ρ v M) = value_at v (use_formula ρ x M).
Proof.
  induction M as [y | M IH | M IHM N IHN]; intro ρ; cbn [filled parameter_formulas use_formula].
  - destruct (ρ y) as [u |]; [split; apply numeral_counts | easy].
  - destruct (IH (under ρ)) as [Hparameters Huses].
    split; [exact (f_equal2 cons (Huses 0) Hparameters) | exact (λ x, Huses (S x))].
  - destruct (IHM ρ) as [Hparameters HM], (IHN ρ) as [_ HN].
    split.
    + change (parameters (App ?F _)) with (tl (parameters F)). rewrite Hparameters.
      now destruct (parameter_formulas ρ M).
    + intro x. cbn [value_at]. now rewrite <- HM, <- HN, <- first_value, <- Hparameters.
Qed.

Lemma formula_counts_copies ρ v M : copies (filled ρ v M) = value_at v (hd (Number 1) (parameter_formulas ρ M)).
Proof. unfold copies. now rewrite (proj1 (formulas_count_uses v M ρ)), first_value. Qed.

Lemma formula_counts_lambdas v M : ∀ ρ, expansion_lambdas (filled ρ v M) = value_at v (lambda_formula ρ M).
Proof.
  induction M as [y | M IH | M IHM N IHN]; intro ρ; cbn [filled lambda_formula].
  - destruct (ρ y); [apply numeral_counts | reflexivity].
  - simpl. now rewrite IH.
  - cbn [expansion_lambdas value_at]. now rewrite IHM, IHN, formula_counts_copies.
Qed.

(** * Typability *)

(** No coefficient is negative. So a polynomial that is 0 or 1 where each unknown is 2 is constant. *)
Lemma small_values_are_constant v p : value_at (λ _, 2) p ≤ 1 → value_at v p = value_at (λ _, 2) p.
Proof.
  induction p as [| | p IHp q IHq | p IHp q IHq]; simpl; [lia .. |].
  destruct (value_at (λ _, 2) p), (value_at (λ _, 2) q); nia.
Qed.

Theorem one_instance_decides v M : ∀ ρ,
  well_used erasing (filled ρ (λ _, 2) M) = true → well_used erasing (filled ρ v M) = true.
Proof.
  induction M as [y | M IH | M IHM N IHN]; intro ρ; cbn [filled].
  - destruct (ρ y); [intros _; apply numeral_counts | easy].
  - rewrite !well_used_lam. now intros [?%IH _].
  - rewrite !well_used_app. change (argument_copies erasing) with copies. rewrite !formula_counts_copies.
    intros [HM%IHM [Hnone | [HN%IHN Hlinear]]]; (split; [exact HM |]).
    + left. rewrite small_values_are_constant; lia.
    + right. split; [exact HN |].
      rewrite (proj1 (formulas_count_uses _ N ρ)). rewrite (proj1 (formulas_count_uses _ N ρ)) in Hlinear.
      erewrite map_ext_in; [exact Hlinear |].
      intros p Hp. apply small_values_are_constant.
      apply (in_map (value_at (λ _, 2))), (proj1 (forallb_forall _ _) Hlinear), Nat.eqb_eq in Hp. lia.
Qed.
