(** The statements of ValueStatements.v, proved. *)

From Linrank Require Import Agreement CostLedger CostSums ValueExecutable ValueRuns ValueErasure.

Theorem paper_counts_value_steps : c_counts_value_steps paper.
Proof. apply inferred_c_counts_value_steps. Qed.

Theorem affine_counts_value_steps : c_counts_value_steps affine.
Proof. apply inferred_c_counts_value_steps. Qed.

(** If T_Q types M then [infer] does, and so does the program with costs. *)
Lemma priced_infer_follows_every_run sys i M Γ σ b j : sys ≠ erasing → T_Q sys i M Γ σ b j →
  ∃ Γ' σ' c C j', priced_infer sys M 0 = Some (Γ', σ', c, C, j') ∧
    instance Γ σ (erase_env Γ') (erase_rank2 σ') ∧ instance (erase_env Γ') (erase_rank2 σ') Γ σ.
Proof.
  intros Hsys (Γ₀ & σ₀ & b₀ & Hinfer & Hinstances)%infer_follows_every_run.
  unfold infer in Hinfer.
  destruct (erase_infer sys M Hsys 0) as [| [[[[Γ' σ'] c] C] j'] [[[? ?] ?] ?] (-> & -> & ->)]; invert Hinfer.
  now exists Γ', σ', c, C, j'.
Qed.

Lemma inferred_costs_keep_typings sys : sys ≠ erasing → costs_keep_typings sys.
Proof.
  intros Hsys i M Γ σ b j H.
  destruct (priced_infer_follows_every_run _ _ _ _ _ _ _ Hsys H) as (Γ' & σ' & c & C & j' & ?%priced_infer_runs & ?).
  now exists Γ', σ', c, C, j'.
Qed.

Theorem paper_costs_keep_typings : costs_keep_typings paper.
Proof. now apply inferred_costs_keep_typings. Qed.

Theorem affine_costs_keep_typings : costs_keep_typings affine.
Proof. now apply inferred_costs_keep_typings. Qed.

(** The program with costs answers exactly when [infer] does. *)
Lemma infer_value_steps_answers sys M : sys ≠ erasing →
  (∃ n, infer_value_steps sys M = Some n) ↔ ∃ i Γ σ b j, T_Q sys i M Γ σ b j.
Proof.
  intro Hsys. unfold infer_value_steps. split.
  - intros [n H].
    pose proof (infer_from_runs sys M 0) as Hrun.
    destruct (erase_infer sys M Hsys 0) as [| ? [[[Γ σ] b] j] _]; [discriminate |].
    exists 0, Γ, σ, b, j.
    now apply Runs.run_T_Q, Hrun.
  - intros (i & Γ & σ & b & j & H).
    destruct (priced_infer_follows_every_run _ _ _ _ _ _ _ Hsys H) as (? & ? & ? & ? & ? & -> & _).
    eauto.
Qed.

(** The answer is the cost of a run, added up. *)
Lemma infer_value_steps_is_right sys M n : infer_value_steps sys M = Some n → infers_cost sys M n ∧ takes_by_value n M.
Proof.
  unfold infer_value_steps.
  destruct priced_infer as [[[[[Γ σ] c] C] j] |] eqn:Hrun; intro H; invert H.
  apply priced_infer_runs in Hrun.
  destruct (inferred_c_counts_value_steps _ _ _ _ _ _ _ _ Hrun) as [[n Hn] Hsteps].
  rewrite (add_up_amounts _ _ _ (T_V_keeps_the_ledger _ _ _ _ _ _ _ _ Hrun) Hn).
  split; [now exists 0, Γ, σ, c, C, j | auto].
Qed.

Theorem paper_computes_value_steps : computes_value_steps paper (infer_value_steps paper).
Proof. split; [now apply infer_value_steps_answers | apply infer_value_steps_is_right]. Qed.

Theorem affine_computes_value_steps : computes_value_steps affine (infer_value_steps affine).
Proof. split; [now apply infer_value_steps_answers | apply infer_value_steps_is_right]. Qed.

(** The program's answer is such a cost. *)
Lemma computed_costs_exist sys f : computes_value_steps sys f → typed_terms_have_costs sys.
Proof.
  intros Hf i M Γ σ b j H.
  destruct (Hf M) as [[_ Hanswers] Hright].
  destruct Hanswers as [n Hn]; [now exists i, Γ, σ, b, j |].
  exists n. now apply Hright.
Qed.

Theorem paper_terms_have_costs : typed_terms_have_costs paper.
Proof. exact (computed_costs_exist _ _ paper_computes_value_steps). Qed.

Theorem affine_terms_have_costs : typed_terms_have_costs affine.
Proof. exact (computed_costs_exist _ _ affine_computes_value_steps). Qed.
