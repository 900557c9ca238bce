(** The statements of Statements.v, proved. *)

From Linrank Require Import Statements Reduction Quantitative Invariant Executable Agreement.

Lemma inferred_b_counts_steps sys : b_counts_steps sys.
Proof. intros i M Γ σ b j H. eapply tight_derivations_count_steps, inferred_typing_is_tight, H. Qed.

Theorem paper_counts_steps : b_counts_steps paper.
Proof. apply inferred_b_counts_steps. Qed.

Theorem paper_conjecture : strong_soundness paper.
Proof.
  intros i M Γ σ b j H. split; [eapply inferred_typing_is_tight, H |]. intros Γ' b' σ' H'.
  eapply takes_exactly_is_unique; [eapply inferred_b_counts_steps, H | eapply tight_derivations_count_steps, H'].
Qed.

Theorem erasing_counts_steps : b_counts_steps erasing.
Proof. apply inferred_b_counts_steps. Qed.

Theorem paper_tight_correctness : tight_correctness paper.
Proof. apply tight_derivations_count_steps. Qed.

Theorem infer_computes_T_Q : computes_T_Q infer.
Proof.
  intros sys M. split; [apply infer_runs |]. intros i Γ σ b j H.
  destruct (infer_follows_every_run _ _ _ _ _ _ _ H) as (Γ' & σ' & b' & H' & ?). exists Γ', σ'.
  destruct (infer_runs _ _ _ _ _ H') as [j' Hrun].
  now rewrite <- (takes_exactly_is_unique b b' M) by (eapply inferred_b_counts_steps; eassumption).
Qed.
