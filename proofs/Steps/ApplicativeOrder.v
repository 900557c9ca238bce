(** Applicative order is deterministic, reaches any normal form that it stops at by β-steps, and works on the parts of
    an application before the whole. *)

From Linrank Require Export Confluence.
From Linrank Require Import Types Reduction.

Lemma normal_cases M : normal M → neutral M ∨ ∃ B, M = Lam B ∧ normal B.
Proof. destruct 1; eauto. Qed.

Lemma lam_is_abs M : abs (Lam M).
Proof. now exists M. Qed.

Lemma normal_body M : normal (Lam M) → normal M.
Proof. now intros [Hneutral | (B & [= ->] & HB)]%normal_cases. Qed.

Lemma normal_is_stuck M : normal M → ∀ M', ¬ applicative_step M M'.
Proof.
  apply (normal_induction (λ M, ∀ M', ¬ applicative_step M M') (λ M, ∀ M', ¬ applicative_step M M')); clear.
  - inversion 1.
  - intros M N HM IHM _ IHN M' H.
    invert H; [eapply IHM | eapply IHN | inversion HM ..]; eassumption.
  - auto.
  - intros M _ IH M' H.
    invert H.
    eapply IH; eassumption.
Qed.

(** The premises of any two rules contradict each other. *)
Lemma applicative_is_deterministic M M₁ : applicative_step M M₁ → ∀ M₂, applicative_step M M₂ → M₁ = M₂.
Proof.
  assert (Hstuck : ∀ N N', normal N → applicative_step N N' → False) by (intros N N' HN; now apply normal_is_stuck).
  induction 1; intros M₂ Hother; invert Hother.
  all: try solve [repeat f_equal; auto].
  all: exfalso.
  all: intuition eauto using lam_is_abs, normal_neutral.
Qed.

Lemma applicative_takes_exactly_intro a M N : applicative_steps a M N → normal N → applicative_takes_exactly a M.
Proof. apply stops_after_intro; [exact applicative_is_deterministic | exact normal_is_stuck]. Qed.

Lemma applicative_progress M : normal M ∨ ∃ M', applicative_step M M'.
Proof.
  induction M as [x | M IH | M IHM N IHN].
  - auto using normal, neutral.
  - destruct IH as [HM | [M' HM]]; eauto using normal_lam, applicative_body.
  - destruct IHM as [[HM | (B & -> & HB)]%normal_cases | [M' HM]].
    + destruct IHN as [HN | [N' HN]]; eauto using normal, neutral, applicative_argument.
    + destruct IHN as [HN | [N' HN]]; eauto using applicative_beta, applicative_argument, lam_is_abs.
    + right.
      destruct M as [x | B | F A]; [inversion HM | |].
      * invert HM.
        destruct IHN as [HN | [N' HN]]; eauto using applicative_redex_body, applicative_argument, lam_is_abs.
      * exists (App M' N).
        apply applicative_function; [now intros [] | assumption].
Qed.

Lemma applicative_contracts M M' : applicative_step M M' → ∃ n, contracts n M M'.
Proof. induction 1 as [? ? _ [] | ? ? ? _ _ [] | ? ? ? _ _ [] | ? ? ? _ _ [] |]; eauto using contracts. Qed.

Lemma applicative_reduces k M N : applicative_steps k M N → reduces_to M N.
Proof. induction 1 as [| k M M' N [n Hstep]%applicative_contracts]; eauto using reduces_to. Qed.

Lemma applicative_from_lam k B N : applicative_steps k (Lam B) N → ∃ B', N = Lam B' ∧ applicative_steps k B B'.
Proof.
  revert B.
  induction k as [| k IH]; intros B H; inversion H as [| ? ? M' ? Hstep Hrest]; subst.
  - eauto using steps_none.
  - invert Hstep.
    apply IH in Hrest as (B' & -> & Hrest).
    eauto using steps_more.
Qed.

(** The function steps until it is a λ or normal. Then the argument is normalised, and then the rest of the function. *)
Lemma applicative_parts a₁ a₂ M₁ M₂ N₁ N₂ : applicative_steps a₁ M₁ N₁ → normal N₁ →
  applicative_steps a₂ M₂ N₂ → normal N₂ → applicative_steps (a₁ + a₂) (App M₁ M₂) (App N₁ N₂).
Proof.
  intros H₁ HN₁ H₂ HN₂.
  assert (Hlam : ∀ a B, applicative_steps a (Lam B) N₁ → applicative_steps (a + a₂) (App (Lam B) M₂) (App N₁ N₂)).
  { intros a B (B' & -> & HB)%applicative_from_lam.
    rewrite Nat.add_comm.
    apply steps_then with (App (Lam B) N₂).
    - apply (steps_inside applicative_step _ (App (Lam B))); auto using applicative_argument, lam_is_abs.
    - apply (steps_inside applicative_step _ (λ B, App (Lam B) N₂)); auto using applicative_redex_body. }
  induction H₁ as [M₁ | a M₁ M₁' N₁ Hstep Hrest IH].
  - apply (steps_inside applicative_step _ (App M₁)); [assumption |].
    destruct HN₁; auto using applicative_argument, lam_is_abs.
  - destruct M₁ as [x | B | F A]; [inversion Hstep | eauto using steps_more |].
    apply steps_more with (App M₁' M₂); [| auto].
    apply applicative_function; [now intros [] | assumption].
Qed.
