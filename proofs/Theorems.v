(** The statements of Statements.v, proved. *)

From Linrank Require Import Statements Reduction Quantitative Invariant Executable Agreement.
From Linrank Require Import AffineCorrectness AffineInvariant Inclusions.

Lemma inferred_b_counts_steps sys : sys ≠ affine → b_counts_steps sys.
Proof. intros Hsys i M Γ σ b j H. eapply tight_derivations_count_steps, inferred_typing_is_tight; eassumption. Qed.

Theorem paper_counts_steps : b_counts_steps paper.
Proof. now apply inferred_b_counts_steps. Qed.

Theorem paper_conjecture : strong_soundness paper.
Proof.
  intros i M Γ σ b j H. split; [now apply inferred_typing_is_tight in H |]. intros Γ' b' σ' H'.
  eapply (stops_after_is_unique step normal); [eapply paper_counts_steps, H | eapply tight_derivations_count_steps, H'].
Qed.

Theorem erasing_counts_steps : b_counts_steps erasing.
Proof. now apply inferred_b_counts_steps. Qed.

Theorem affine_counts_steps : b_counts_maximal_steps affine.
Proof.
  intros i M Γ σ b j (Δ & t & H & HΔ & Ht)%affine_typing_is_tight.
  exact (affine_tight_correctness _ _ _ _ H HΔ Ht).
Qed.

Theorem paper_counts_maximal_steps : b_counts_maximal_steps paper.
Proof.
  intros i M Γ σ b j H.
  eapply affine_counts_steps, (paper_runs_are_runs affine), H.
Qed.

Theorem paper_tight_correctness : tight_correctness paper.
Proof. apply tight_derivations_count_steps. Qed.

(** Every run on a term returns the same b, because the term has one number of steps. *)
Lemma runs_agree_on_b sys M i i' Γ Γ' σ σ' b b' j j' : T_Q sys i M Γ σ b j → T_Q sys i' M Γ' σ' b' j' → b' = b.
Proof.
  intros H H'.
  destruct sys.
  - apply (stops_after_is_unique step normal b b' M); eapply paper_counts_steps; eassumption.
  - apply (stops_after_is_unique step normal b b' M); eapply erasing_counts_steps; eassumption.
  - apply (stops_after_is_unique maximal_step normal b b' M); eapply affine_counts_steps; eassumption.
Qed.

Theorem infer_computes_T_Q : computes_T_Q infer.
Proof.
  intros sys M. split; [apply infer_runs |]. intros i Γ σ b j H.
  destruct (infer_follows_every_run _ _ _ _ _ _ _ H) as (Γ' & σ' & b' & H' & ?). exists Γ', σ'.
  destruct (infer_runs _ _ _ _ _ H') as [j' Hrun].
  now rewrite <- (runs_agree_on_b _ _ _ _ _ _ _ _ _ _ _ _ H Hrun).
Qed.
