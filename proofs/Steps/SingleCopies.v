(** Under [paper], when one normal form is applied to another, each redex of the reduction has one copy. So each step
    removes just one λ from the expansion. *)

From Linrank Require Export Expansion ApplicativeOrder.
From Linrank Require Import Reduction TermSubstitution.

(** * The λs of a contractum *)

(** How often x is written in M. *)
Fixpoint mentions (x : nat) (M : term) : nat :=
  match M with
  | Var y => if x =? y then 1 else 0
  | Lam M => mentions (S x) M
  | App M N => mentions x M + mentions x N
  end.

Lemma lambdas_rename M : ∀ ξ, lambdas (rename ξ M) = lambdas M.
Proof. induction M; simpl; auto. Qed.

Lemma lambdas_substitute n M : ∀ θ x, (∀ y, lambdas (θ y) = if x =? y then n else 0) →
  lambdas (substitute θ M) = lambdas M + mentions x M * n.
Proof.
  induction M as [y | M IH | M IHM N IHN]; intros θ x Hθ; simpl.
  - rewrite Hθ.
    destruct (x =? y); lia.
  - f_equal.
    apply IH.
    intros [| y]; [reflexivity |].
    rewrite lambdas_rename.
    apply Hθ.
  - rewrite (IHM _ _ Hθ), (IHN _ _ Hθ).
    lia.
Qed.

Lemma lambdas_instantiate M N : lambdas (instantiate M N) = lambdas M + mentions 0 M * lambdas N.
Proof.
  apply lambdas_substitute.
  now intros [| y].
Qed.

Lemma normal_uses M : normal M → ∀ x, expansion_uses x M = mentions x M.
Proof.
  pose (agree M := ∀ x, expansion_uses x M = mentions x M).
  apply (normal_induction agree agree); unfold agree; simpl; auto.
  intros F N HF IHF _ IHN x.
  rewrite (neutral_parameters _ HF), IHF, IHN.
  simpl.
  lia.
Qed.

Lemma unmentioned_is_unused M : ∀ x, mentions x M = 0 → expansion_uses x M = 0.
Proof.
  induction M as [y | M IH | M IHM N IHN]; simpl; intros x H; auto.
  rewrite IHM, IHN; lia.
Qed.

(** * Terms that discard nothing *)

Fixpoint all_used (M : term) : Prop :=
  match M with
  | Var _ => True
  | Lam M => expansion_uses 0 M ≥ 1 ∧ all_used M
  | App M N => all_used M ∧ all_used N
  end.

Lemma all_used_copies M : all_used M → copies M ≥ 1.
Proof.
  intro H.
  assert (Hall : Forall (le 1) (parameters M)).
  { induction M as [x | M IH | M IHM N _]; simpl in *.
    - constructor.
    - constructor; tauto.
    - destruct (IHM (proj1 H)); [constructor | assumption]. }
  unfold copies.
  destruct Hall; [apply le_n | assumption].
Qed.

Lemma paper_uses_all M : ∀ Γ n σ, counted paper Γ n M σ → all_used M.
Proof.
  induction M as [x | M IH | M IHM N IHN]; intros Γ n σ H; simpl.
  - exact I.
  - destruct (counted_lam_parts _ _ _ _ _ H) as (Γ' & n' & τs & σ' & HM & _ & Hallowed & _ & ->).
    apply counted_copies in H.
    change (expansion_uses 0 M = length τs) in H.
    destruct Hallowed as [Hsome | [=]].
    rewrite H.
    eauto.
  - apply counted_app_parts in H as (Γ₁ & Γ₂ & n₁ & n₂ & τs & HM & HN & _).
    pose proof (all_used_copies _ (IHM _ _ _ HM)) as Hsome.
    rewrite (counted_copies _ _ _ _ _ _ HM) in Hsome.
    destruct HN; [inversion Hsome | eauto].
Qed.

Lemma expansion_has_every_lambda M : all_used M → lambdas M ≤ expansion_lambdas M.
Proof.
  induction M as [x | M IH | M IHM N IHN]; simpl.
  - reflexivity.
  - intros [_ HM%IH].
    lia.
  - intros [HM HN%IHN].
    pose proof (all_used_copies _ HM).
    specialize (IHM HM).
    nia.
Qed.

(** Each redex is in the expansion, and a step loses no λ but the redex's own. *)
Lemma step_discards_nothing m M M' : contracts m M M' → all_used M → m ≥ 1 ∧ lambdas M ≤ 1 + lambdas M'.
Proof.
  induction 1 as [M N | m M M' _ IH | m M M' N _ IH | m M N N' _ IH]; simpl.
  - intros [[Hused _] _].
    pose proof (unmentioned_is_unused M 0).
    rewrite lambdas_instantiate.
    nia.
  - intros [_ HM%IH].
    lia.
  - intros [HM%IH _].
    lia.
  - intros [HM%all_used_copies HN%IH].
    nia.
Qed.

(** * Counting steps *)

(** Suppose that the expansion has no more λs than the term. A step takes at least one λ from the expansion and at most
    one from the term. The expansion cannot be left with fewer, so each loses exactly one. *)
Lemma own_expansion_steps Γ σ n : ∀ M, counted paper Γ n M σ → n = lambdas M →
  ∃ k N, applicative_steps k M N ∧ normal N ∧ n = k + lambdas N.
Proof.
  induction n as [n IH] using Wf_nat.lt_wf_ind.
  intros M H Hn.
  destruct (applicative_progress M) as [HM | [M' Hstep]].
  { exists 0, M.
    auto using steps_none. }
  destruct (applicative_contracts _ _ Hstep) as [m Hm].
  destruct (counted_contracts _ _ _ _ Hm _ _ _ H) as (n' & H' & Hn').
  pose proof (step_discards_nothing _ _ _ Hm (paper_uses_all _ _ _ _ H)).
  pose proof (expansion_has_every_lambda _ (paper_uses_all _ _ _ _ H')).
  pose proof (counted_index _ _ _ _ _ H').
  destruct (IH n' ltac:(lia) M' H' ltac:(lia)) as (k & N & Hsteps & HN & Hk).
  exists (S k), N.
  repeat split; [eauto using steps_more | assumption | lia].
Qed.

(** The only redex is at the root. Contracting it writes out every copy of the argument. *)
Theorem applied_normal_forms Γ n N₁ N₂ σ : counted paper Γ n (App N₁ N₂) σ → normal N₁ → normal N₂ →
  ∃ k N, applicative_steps k (App N₁ N₂) N ∧ normal N ∧ lambdas N₁ + copies N₁ * lambdas N₂ = k + lambdas N.
Proof.
  intros H HN₁ HN₂.
  pose proof (counted_index _ _ _ _ _ H) as Hn.
  simpl in Hn.
  rewrite !normal_expansion in Hn by assumption.
  rewrite <- Hn.
  destruct HN₁ as [N₁ Hneutral | B HB].
  - apply (own_expansion_steps _ _ _ _ H).
    rewrite Hn, (neutral_copies _ Hneutral).
    simpl.
    lia.
  - apply counted_beta in H as (n' & H' & ->).
    destruct (own_expansion_steps _ _ _ _ H') as (k & N & Hsteps & HN & Hk).
    { rewrite lambdas_instantiate, <- (normal_uses _ HB).
      change (copies (Lam B)) with (expansion_uses 0 B) in Hn.
      simpl in Hn.
      lia. }
    exists (S k), N.
    repeat split; [eauto using steps_more, applicative_beta | assumption | lia].
Qed.
