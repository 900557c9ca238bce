(** The count a is the number of applicative steps.

    Applicative order normalises the function and one copy of the argument, and then applies one to the other. Each of
    the remaining steps removes one λ from the expansion, and rule 3(b) says that b₃ + 1 are still to be removed. *)

From Linrank Require Export ArrowCount SingleCopies.
From Linrank Require Import Reduction.

Lemma paper_is_not_affine : paper ≠ affine.
Proof. discriminate. Qed.

Lemma T_Q_each_runs sys i M Γ τs b j : T_Q_each sys i M Γ τs b j → runs sys i M Γ τs b j.
Proof. induction 1; eauto using runs, T_Q_run. Qed.

Lemma runs_T_Q_each sys i M Γ τs b j : runs sys i M Γ τs b j → T_Q_each sys i M Γ τs b j.
Proof. induction 1; eauto using T_Q_each, run_T_Q. Qed.

(** Each copy of an argument loses the same λs. *)
Lemma runs_lambdas i M Γ τs b j N : runs paper i M Γ τs b j → reduces_to M N → normal N →
  length τs * expansion_lambdas M = b + length τs * lambdas N.
Proof.
  intros H Hreduces HN.
  induction H as [| i j k M Γ τ b ΣΓ τs Σb Hfirst _ IH]; [reflexivity |].
  destruct (run_lambdas _ _ _ _ _ _ _ _ paper_is_not_affine Hfirst Hreduces HN) as [Hlambdas _].
  specialize (IH Hreduces).
  simpl.
  lia.
Qed.

(** Rule 3(a): a normal form whose type is a variable is neutral. *)
Lemma atom_normal_form i M Γ α b j N : run paper i M Γ (Linear (Atom α)) b j → reduces_to M N → normal N → neutral N.
Proof.
  intros H Hreduces HN.
  destruct (normal_cases _ HN) as [Hneutral | (B & -> & _)]; [assumption |].
  apply (run_counted _ _ _ _ _ _ _ paper_is_not_affine), (counted_reduces_to _ _ _ Hreduces) in H.
  apply counted_lam_parts in H as (Γ' & n & τs & σ & _ & _ & _ & _ & Harrow).
  destruct (arrow_is_no_atom _ _ _ (eq_sym Harrow)).
Qed.

(** Rules 3(b) and 3(c): compare the λs that the whole loses with those that its parts lose. *)
Lemma applied_steps i j k M₁ M₂ Γ₁ Γ₂ τ's τs σ b₁ b₂ 𝕊 b₃ a₁ a₂ N₁ N₂ :
  run paper i M₁ Γ₁ (τ's ⟶ σ) b₁ j → runs paper j M₂ Γ₂ τs b₂ k → length τs = length τ's →
  UNIFY_Q (combine τs τ's) 𝕊 b₃ →
  applicative_steps a₁ M₁ N₁ → normal N₁ → applicative_steps a₂ M₂ N₂ → normal N₂ →
  ∃ N, applicative_steps (a₁ + a₂ + b₃ + 1) (App M₁ M₂) N ∧ normal N.
Proof.
  intros H₁ H₂ Hlength Hunify Hsteps₁ HN₁ Hsteps₂ HN₂.
  pose proof (run_counted _ _ _ _ _ _ _ paper_is_not_affine H₁) as HM₁.
  pose proof (counted_copies _ _ _ _ _ _ HM₁) as Hcopies.
  assert (Hallowed : allowed paper (length τ's)).
  { left.
    rewrite <- Hcopies.
    exact (all_used_copies _ (paper_uses_all _ _ _ _ HM₁)). }
  pose proof (run_arrow _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ H₁ Hallowed H₂ Hlength Hunify) as H.
  pose proof (applicative_parts _ _ _ _ _ _ Hsteps₁ HN₁ Hsteps₂ HN₂) as Hparts.
  pose proof (run_counted _ _ _ _ _ _ _ paper_is_not_affine H) as Hwhole.
  apply (counted_reduces_to _ _ _ (applicative_reduces _ _ _ Hparts)) in Hwhole.
  destruct (applied_normal_forms _ _ _ _ _ Hwhole HN₁ HN₂) as (rest & N & Hrest & HN & Hremoved).
  pose proof (steps_then _ _ _ _ _ _ Hparts Hrest) as Hsteps.
  exists N.
  split; [| assumption].
  enough (rest = b₃ + 1) as -> by now rewrite <- Nat.add_assoc.
  apply applicative_reduces in Hsteps, Hsteps₁, Hsteps₂.
  destruct (run_lambdas _ _ _ _ _ _ _ _ paper_is_not_affine H Hsteps HN) as [Hlambdas _].
  destruct (run_lambdas _ _ _ _ _ _ _ _ paper_is_not_affine H₁ Hsteps₁ HN₁) as [Hlambdas₁ _].
  pose proof (runs_lambdas _ _ _ _ _ _ _ H₂ Hsteps₂ HN₂) as Hlambdas₂.
  rewrite (counted_copies _ _ _ _ _ _ (counted_reduces_to _ _ _ Hsteps₁ _ _ _ HM₁)) in Hremoved.
  cbn [expansion_lambdas] in Hlambdas.
  rewrite Hcopies in Hlambdas.
  rewrite Hlength in Hlambdas₂.
  lia.
Qed.

Theorem count_is_steps M a : applicative_count M a → applicative_takes_exactly a M.
Proof.
  intro H.
  enough (∃ N, applicative_steps a M N ∧ normal N) as (N & ? & ?) by eauto using applicative_takes_exactly_intro.
  induction H as [x | M a _ (N & Hsteps & HN)
    | i j M₁ M₂ Γ₁ α b₁ a₁ a₂ H₁%T_Q_run _ (N₁ & Hsteps₁ & HN₁) _ (N₂ & Hsteps₂ & HN₂)
    | ? ? ? ? ? ? ? ? ? ? ? ? ? ? ? ? H₁%T_Q_run H₂%T_Q_each_runs Hlength Hunify _ (N₁ & ? & ?) _ (N₂ & ? & ?)].
  - eauto using steps_none, normal, neutral.
  - exists (Lam N).
    split; [apply (steps_inside applicative_step _ Lam) |]; auto using applicative_body, normal_lam.
  - exists (App N₁ N₂).
    split; [now apply applicative_parts |].
    apply normal_neutral, neutral_app; [| assumption].
    eapply atom_normal_form; eauto using applicative_reduces.
  - eapply applied_steps; eassumption.
Qed.
