(** The statements of TypabilityStatements.v, proved. *)

From Linrank Require Import TypabilityStatements Uses Typability.

Theorem typability_needs_no_unification : uses_decide_typability.
Proof.
  intros sys i M.
  split.
  - intros (Γ & σ & b & j & H%T_Q_run%runs_follow_uses).
    apply H.
  - intro H.
    destruct (well_used_has_a_run _ _ H i) as (Γ & σ & b & j & Hrun%run_T_Q).
    eauto.
Qed.

Theorem members_are_counted_by_uses : uses_count_members.
Proof.
  intros sys i M Γ σ b j x H%T_Q_run%runs_follow_uses.
  apply H.
Qed.
