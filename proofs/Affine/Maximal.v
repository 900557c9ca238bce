(** The maximal strategy is deterministic, so a term has one number of maximal steps. *)

From Linrank Require Import Statements Reduction.

(** Each step contracts a redex, and a normal form has none. *)
Lemma maximal_step_is_not_normal M M' : maximal_step M M' → ¬ normal M.
Proof.
  induction 1 as [| | ? ? _ IH | ? ? ? _ IH | ? ? ? _ _ IH]; intro Hnormal.
  all: inversion Hnormal as [? Hneutral | ]; subst; [inversion Hneutral as [| ? ? Hfunction]; subst | ..].
  - inversion Hfunction.
  - inversion Hfunction.
  - contradiction.
  - now apply IH, normal_neutral.
  - contradiction.
Qed.

(** The conditions of any two rules contradict each other. *)
Lemma maximal_step_is_deterministic M M₁ : maximal_step M M₁ → ∀ M₂, maximal_step M M₂ → M₁ = M₂.
Proof.
  assert (Hstuck := maximal_step_is_not_normal).
  assert (Hneutral := neutral_is_no_abs).
  assert (Hlam : ∀ B, abs (Lam B)) by (intro B; now exists B).
  unfold not in *.
  induction 1; intros M₂ Hother; inversion Hother; subst.
  all: try solve [f_equal; auto].
  all: exfalso; intuition eauto using normal_neutral.
Qed.

Lemma maximal_takes_exactly_intro b M N : repeated maximal_step b M N → normal N → maximal_takes_exactly b M.
Proof.
  apply stops_after_intro; [exact maximal_step_is_deterministic |].
  intros N' HN M' Hstep.
  exact (maximal_step_is_not_normal _ _ Hstep HN).
Qed.
