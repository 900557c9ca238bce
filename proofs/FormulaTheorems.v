(** The statements of FormulaStatements.v, proved. *)

From Linrank Require Import Types Reduction Theorems StepTheorems TypabilityTheorems Polynomials Inlining Staying.

Theorem inlining_takes_the_same_steps : inlining_keeps_steps.
Proof. intros M M' k N H HN Hsteps. exact (inlines_steps _ _ _ Hsteps HN _ H). Qed.

Theorem growth_formulas_count_steps : formulas_count_steps.
Proof.
  intros ρ M M' rounds Hrounds Hused staying v.
  apply (one_instance_decides v), typed_iff in Hused as (i & Γ & σ & b & j & Hrun).
  destruct (erasing_counts_lambdas _ _ _ _ _ _ Hrun) as (N & (k & Hsteps & HN) & Hlambdas).
  assert (k = b) as -> by (apply (erasing_counts_steps _ _ _ _ _ _ Hrun); eauto).
  rewrite formula_counts_lambdas in Hlambdas.
  assert (Hstaying := parameters_stay _ _ _ Hsteps).
  rewrite (proj1 (formulas_count_uses v M' ρ)), map_keeps_length in Hstaying.
  exists b. split; [| split].
  - apply takes_exactly_intro with N; [| exact HN].
    clear - Hrounds Hsteps HN. induction Hrounds; eauto using inlines_steps, inlines_filled.
  - unfold staying. lia.
  - intro Hplain. pose proof (no_other_lambda_stays _ _ _ _ _ _ Hplain Hsteps HN). unfold staying in *. lia.
Qed.
