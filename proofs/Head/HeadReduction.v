(** Head reduction is call-by-name, first outside each λ at the root and then inside it. *)

From Linrank Require Export Types HeadStatements TermSubstitution.
From Linrank Require Import Reduction.

Notation reaches := (repeated name_step).

Lemma weak_head_normal_stays M : weak_head_normal M → ∀ M', ¬ name_step M M'.
Proof.
  intros [[B ->] | H]; [inversion 1 |].
  induction H as [| M N HM IH]; intros M' Hstep; invert Hstep; [inversion HM | eapply IH; eassumption].
Qed.

Lemma name_step_is_deterministic M M₁ : name_step M M₁ → ∀ M₂, name_step M M₂ → M₁ = M₂.
Proof.
  induction 1 as [| M M' N Hstep IH]; intros M₂ Hother; inversion Hother as [| ? ? ? Hinner]; subst.
  - reflexivity.
  - inversion Hinner.
  - inversion Hstep.
  - f_equal. auto.
Qed.

Lemma takes_by_name_intro n M N : reaches n M N → weak_head_normal N → takes_by_name n M.
Proof. apply stops_after_intro; [exact name_step_is_deterministic | exact weak_head_normal_stays]. Qed.

Lemma head_normal_stays M : head_normal M → ∀ M', ¬ head_step M M'.
Proof.
  induction 1 as [M HM | M _ IH]; intros M' H; inversion H as [? ? Hstep | ? ? Hstep]; subst.
  - exact (weak_head_normal_stays _ (or_intror HM) _ Hstep).
  - inversion HM.
  - inversion Hstep.
  - exact (IH _ Hstep).
Qed.

Lemma head_step_is_deterministic M M₁ : head_step M M₁ → ∀ M₂, head_step M M₂ → M₁ = M₂.
Proof.
  induction 1 as [M M' Hstep | M M' _ IH]; intros M₂ Hother; inversion Hother as [? ? Hname |]; subst.
  - eapply name_step_is_deterministic; eassumption.
  - inversion Hstep.
  - inversion Hname.
  - f_equal. auto.
Qed.

(** M reaches a head normal form in n steps. *)
Inductive ends_in : nat → term → Prop :=
| ends_stuck M : stuck M → ends_in 0 M
| ends_lam n B : ends_in n B → ends_in n (Lam B)
| ends_later n M M' : name_step M M' → ends_in n M' → ends_in (S n) M.

Lemma ends_after n m M N : reaches n M N → ends_in m N → ends_in (n + m) M.
Proof. induction 1; simpl; eauto using ends_later. Qed.

Lemma takes_at_the_head_intro n M : ends_in n M → takes_at_the_head n M.
Proof.
  intro H.
  enough (∃ N, repeated head_step n M N ∧ head_normal N) as (N & Hsteps & HN)
    by exact (stops_after_intro _ _ head_step_is_deterministic head_normal_stays _ _ _ Hsteps HN).
  induction H as [M HM | n B _ (N & Hsteps & HN) | n M M' Hstep _ (N & Hsteps & HN)].
  - eauto using steps_none, head_normal_stuck.
  - exists (Lam N). split; [apply (steps_inside head_step _ Lam) |]; auto using head_body, head_normal_lam.
  - eauto using steps_more, head_outside.
Qed.

(** * A renaming changes no step *)

Lemma stuck_before_renaming ξ M : stuck (rename ξ M) → stuck M.
Proof. induction M; intro H; invert H; auto using stuck. Qed.

Lemma step_before_renaming ξ M : ∀ N', name_step (rename ξ M) N' → ∃ N, name_step M N ∧ N' = rename ξ N.
Proof.
  induction M as [| | F IH A _]; intros N' H; inversion H as [B ? HF | ? ? ? HF]; subst.
  - destruct F as [| B' |]; invert HF. exists (instantiate B' A).
    now rewrite rename_instantiate; split; [constructor |].
  - destruct (IH _ HF) as (G & Hstep & ->). exists (App G A). now split; [constructor |].
Qed.

(** So to look under a λ, one may apply it to any variable. *)
Lemma ends_in_body n B : ends_in n (instantiate B (Var 0)) → ends_in n (Lam B).
Proof.
  unfold instantiate. rewrite <- (rename_is_substitute pred) by now intros [| x].
  intro H. apply ends_lam. remember (rename pred B) as M eqn:HM. revert HM. generalize pred as ξ. revert B.
  induction H as [M HM | n M _ IH | n M M' Hstep _ IH]; intros B ξ Hrenamed.
  - subst. eauto using ends_stuck, stuck_before_renaming.
  - destruct B; invert Hrenamed. eauto using ends_lam.
  - subst. apply step_before_renaming in Hstep as (N & Hstep & ->). eauto using ends_later.
Qed.
