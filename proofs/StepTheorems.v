(** The statements of StepStatements.v, proved. *)

From Linrank Require Import StepStatements Spelling SubjectReduction ApplicativeAgreement.

(** * The expansion and the normal form *)

Lemma inferred_copies sys : sys ≠ affine → copies_are_typings sys.
Proof.
  intros Hsys i M Γ σ b j H%T_Q_run%(run_counted _ _ _ _ _ _ _ Hsys).
  split; intros; subst; eauto using counted_atom_copies, counted_copies.
Qed.

Theorem paper_copies_are_typings : copies_are_typings paper.
Proof. now apply inferred_copies. Qed.

Theorem erasing_copies_are_typings : copies_are_typings erasing.
Proof. now apply inferred_copies. Qed.

Lemma inferred_b_counts_lambdas sys : sys ≠ affine → b_counts_lambdas sys.
Proof.
  intros Hsys i M Γ σ b j (N & Hsteps & HN & Hlambdas)%T_Q_run%(run_normal_form _ _ _ _ _ _ _ Hsys).
  exists N.
  split; [now exists b | assumption].
Qed.

Theorem paper_counts_lambdas : b_counts_lambdas paper.
Proof. now apply inferred_b_counts_lambdas. Qed.

Theorem erasing_counts_lambdas : b_counts_lambdas erasing.
Proof. now apply inferred_b_counts_lambdas. Qed.

Lemma inferred_typing_spells sys : sys ≠ affine → typing_spells_normal_form sys.
Proof.
  intros Hsys i M Γ σ b j H%T_Q_run.
  destruct (run_normal_form _ _ _ _ _ _ _ Hsys H) as (N & Hsteps & HN & _).
  exists N.
  split; [now exists b |].
  exact (run_spells _ _ _ _ _ _ _ _ Hsys H (steps_reduce _ _ _ Hsteps) HN).
Qed.

Theorem paper_spells_normal_form : typing_spells_normal_form paper.
Proof. now apply inferred_typing_spells. Qed.

Theorem erasing_spells_normal_form : typing_spells_normal_form erasing.
Proof. now apply inferred_typing_spells. Qed.

(** * Subject reduction for the algorithm *)

Theorem paper_any_step : any_subject_reduction paper.
Proof. now apply step_keeps_typing. Qed.

Theorem erasing_any_step : any_subject_reduction erasing.
Proof. now apply step_keeps_typing. Qed.

Lemma leftmost_is_any_step sys : any_subject_reduction sys → leftmost_subject_reduction sys.
Proof.
  intros Hany i M Γ σ b j M' H Hstep%leftmost_has_one_copy.
  exact (Hany _ _ _ _ _ _ _ _ H Hstep).
Qed.

Theorem paper_leftmost_step : leftmost_subject_reduction paper.
Proof. apply leftmost_is_any_step, paper_any_step. Qed.

Theorem erasing_leftmost_step : leftmost_subject_reduction erasing.
Proof. apply leftmost_is_any_step, erasing_any_step. Qed.

(** * Applicative order *)

Theorem paper_counts_applicative_steps : a_counts_applicative_steps.
Proof.
  intros i M Γ σ b j (a & _ & Ha)%infer_applicative_answers.
  split; [now exists a | apply count_is_steps].
Qed.

Theorem infer_applicative_computes_a : computes_a infer_applicative.
Proof.
  intro M.
  split; [split |].
  - destruct (infer_applicative M) as [a |] eqn:H; [| easy].
    apply infer_applicative_is_count in H as [_ Hrun].
    now exists 0.
  - now intros (i & Γ & σ & b & j & (a & -> & _)%infer_applicative_answers).
  - intros a [Ha _]%infer_applicative_is_count.
    auto using count_is_steps.
Qed.
