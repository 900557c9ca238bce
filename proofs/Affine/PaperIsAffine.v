(** Whatever [paper] types, [affine] types in the same way. *)

From Linrank Require Import Statements.

Scheme T_Q_mutual := Minimality for T_Q Sort Prop with T_Q_each_mutual := Minimality for T_Q_each Sort Prop.

(** The two systems have the same side condition on intersections. *)
Lemma many_for_both {A} (members : list A) : many paper members → many affine members.
Proof.
  intros [Hlength | [Hsystem _]].
  - now left.
  - discriminate.
Qed.

(** Each rule of [paper] is a rule of [affine], so the same run serves. *)
Lemma paper_runs_are_affine i M Γ σ b j : T_Q paper i M Γ σ b j → T_Q affine i M Γ σ b j.
Proof.
  apply (T_Q_mutual paper (T_Q affine) (T_Q_each affine)); intros.
  - apply rule_1.
  - discriminate.
  - now apply rule_2b.
  - apply rule_2c; auto using many_for_both.
  - eapply rule_3a; eassumption.
  - eapply rule_3b; eauto using many_for_both.
  - eapply rule_3c; eassumption.
  - apply each_none.
  - eapply each_more; eassumption.
Qed.
