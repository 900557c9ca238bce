(** The statement of HeadStatements.v, proved. *)

From Linrank Require Import Inclusions TickReading.

Theorem erasing_counts_head_steps : ticks_count_head_steps erasing.
Proof.
  intros i M Γ σ b j [_ _ Hused]%T_Q_run%runs_follow_uses.
  now apply (counts_are_read_rightly 0), T_H_keeps_the_invariant.
Qed.

Theorem paper_counts_head_steps : ticks_count_head_steps paper.
Proof. intros i M Γ σ b j H%(paper_runs_are_runs erasing). exact (erasing_counts_head_steps _ _ _ _ _ _ H). Qed.
