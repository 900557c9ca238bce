(** Whatever [paper] types, every system types in the same way. *)

From Linrank Require Import Runs.

Lemma many_for_all {A} sys (members : list A) : many paper members → many sys members.
Proof. intros [Hlength | [Hsystem _]]; [now left | discriminate]. Qed.

(** Each rule of [paper] is a rule of the other systems, so the same run serves. *)
Lemma paper_runs_are_runs sys i M Γ σ b j : T_Q paper i M Γ σ b j → T_Q sys i M Γ σ b j.
Proof.
  apply (T_Q_induction paper (T_Q sys) (T_Q_each sys)); intros.
  - apply rule_1.
  - discriminate.
  - now apply rule_2b.
  - apply rule_2c; auto using many_for_all.
  - eapply rule_3a; eassumption.
  - eapply rule_3b; eauto using many_for_all.
  - eapply rule_3c; eassumption.
  - apply each_none.
  - eapply each_more; eassumption.
Qed.
