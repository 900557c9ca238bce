(** Leftmost-outermost evaluation is deterministic, so a term has one number of steps. *)

From Linrank Require Import Statements.

Scheme neutral_induction := Minimality for neutral Sort Prop
  with normal_induction := Minimality for normal Sort Prop.

Lemma neutral_is_no_abs M : neutral M → ¬ abs M.
Proof. intros H [M' ->]. inversion H. Qed.

Lemma normal_does_not_step M : normal M → ∀ M', ¬ step M M'.
Proof.
  apply (normal_induction (λ M, ∀ M', ¬ step M M') (λ M, ∀ M', ¬ step M M')); auto.
  - intros x M' H. inversion H.
  - intros F N HF IHF _ IHN M' H. inversion H; subst; [inversion HF | eapply IHF | eapply IHN]; eassumption.
  - intros B _ IH M' H. inversion H. eapply IH. eassumption.
Qed.

Lemma step_is_deterministic M M₁ : step M M₁ → ∀ M₂, step M M₂ → M₁ = M₂.
Proof.
  assert (stuck : ∀ N N', neutral N → step N N' → False).
  { intros N N' HN. apply normal_does_not_step, normal_neutral, HN. }
  assert (lam : ∀ B, abs (Lam B)) by (intro B; exists B; reflexivity).
  induction 1; intros M₂ Hother; inversion Hother; subst; try (f_equal; auto; fail); exfalso;
    solve [eauto | eapply neutral_is_no_abs; eauto].
Qed.

Lemma takes_exactly_intro b M N : steps b M N → normal N → takes_exactly b M.
Proof.
  intros Hsteps HN k. split; [| intros ->; eauto].
  intros (N' & Hsteps' & HN'). revert k Hsteps'.
  induction Hsteps as [M | b M M' N Hstep _ IH]; intros k Hsteps'; inversion Hsteps' as [| ? ? M'' ? Hstep']; subst.
  - reflexivity.
  - destruct (normal_does_not_step _ HN _ Hstep').
  - destruct (normal_does_not_step _ HN' _ Hstep).
  - rewrite (step_is_deterministic _ _ Hstep' _ Hstep) in *. auto.
Qed.

Lemma takes_exactly_is_unique b b' M : takes_exactly b M → takes_exactly b' M → b' = b.
Proof. intros H H'. apply H, H'. reflexivity. Qed.
