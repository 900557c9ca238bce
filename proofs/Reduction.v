(** A deterministic strategy gives a term one number of steps. Leftmost-outermost evaluation is one. *)

From Linrank Require Import Statements.

Lemma steps_then R k k' M M' N : repeated R k M M' → repeated R k' M' N → repeated R (k + k') M N.
Proof. induction 1; simpl; eauto using steps_more. Qed.

(** Steps carry over to any context that keeps each of them a step. *)
Lemma steps_inside (R R' : term → term → Prop) (context : term → term) k M N :
  repeated R k M N → (∀ M M', R M M' → R' (context M) (context M')) → repeated R' k (context M) (context N).
Proof. induction 1; eauto using repeated. Qed.

Section Strategy.
  Variables (R : term → term → Prop) (final : term → Prop).
  Hypothesis deterministic : ∀ M M₁, R M M₁ → ∀ M₂, R M M₂ → M₁ = M₂.
  Hypothesis final_stays : ∀ M, final M → ∀ M', ¬ R M M'.

  (** Two reductions of one term make the same steps, so they stop together. *)
  Lemma same_end k k' M N N' : repeated R k M N → final N → repeated R k' M N' → final N' → k' = k ∧ N' = N.
  Proof.
    intros Hsteps HN Hsteps' HN'.
    revert k' Hsteps'.
    induction Hsteps as [M | k M M₁ N Hstep _ IH]; intros k' Hsteps'.
    all: destruct Hsteps' as [M | k' M M₂ N' Hstep' Hrest].
    - auto.
    - destruct (final_stays _ HN _ Hstep').
    - destruct (final_stays _ HN' _ Hstep).
    - rewrite (deterministic _ _ Hstep' _ Hstep) in Hrest.
      now destruct (IH HN _ Hrest) as [-> ->].
  Qed.

  Lemma stops_after_intro b M N : repeated R b M N → final N → stops_after R final b M.
  Proof.
    intros Hsteps HN k.
    split; [| intros ->; eauto].
    intros (N' & Hsteps' & HN').
    apply (same_end _ _ _ _ _ Hsteps HN Hsteps' HN').
  Qed.
End Strategy.

Lemma stops_after_is_unique R final b b' M : stops_after R final b M → stops_after R final b' M → b' = b.
Proof. intros H H'. now apply H, H'. Qed.

(** * Leftmost-outermost evaluation *)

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
Proof. apply stops_after_intro; [exact step_is_deterministic | exact normal_does_not_step]. Qed.

Lemma abs_or_not M : abs M ∨ ¬ abs M.
Proof. unfold abs. destruct M; eauto; right; intros [? ?]; discriminate. Qed.

Lemma normal_or_steps M : normal M ∨ ∃ M', step M M'.
Proof.
  induction M as [x | M [HM | [M' HM]] | M IHM N IHN]; eauto using normal, neutral, step.
  destruct (abs_or_not M) as [[B ->] | Habs]; [eauto using step_beta |].
  destruct IHM as [HM | [M' HM]]; [| eauto using step_function].
  destruct HM as [F HF | B _]; [| destruct Habs; now exists B].
  destruct IHN as [HN | [N' HN]]; eauto using normal, neutral, step_argument.
Qed.
