(** The statements of TypabilityStatements.v, proved. *)

From Linrank Require Import TypabilityStatements Uses Typability TypabilityExamples.
From Linrank Require Import Theorems Inclusions AffineInvariant AffineLeftmost.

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

(** * Inclusions *)

Theorem erasing_extends_paper : extends_paper erasing.
Proof. exact (paper_runs_are_runs erasing). Qed.

Theorem affine_extends_paper : extends_paper affine.
Proof. exact (paper_runs_are_runs affine). Qed.

Theorem affine_bounds_steps : b_bounds_steps affine.
Proof.
  intros i M Γ σ b j (Δ & t & H & HΔ & Ht)%affine_typing_is_tight.
  exact (affine_index_bounds_steps _ _ _ _ H HΔ Ht).
Qed.

Lemma typed_iff sys M : typed_in sys M ↔ well_used sys M = true.
Proof.
  split.
  - intros [i H]. now apply (typability_needs_no_unification sys i).
  - exists 0. now apply typability_needs_no_unification.
Qed.

(** [K] has an unused variable, and the argument of [x (λy.y y)] is not linear. *)
Lemma between_if_normalising sys : sys ≠ paper → (∀ M, typed_in sys M → normalises M) → lies_between sys.
Proof.
  intros Hsys Hnormalises.
  repeat split; [| | exact Hnormalises |].
  - intros M (i & Γ & σ & b & j & H%(paper_runs_are_runs sys)). now exists i, Γ, σ, b, j.
  - exists constant. rewrite !typed_iff. now destruct sys.
  - exists (App (Var 0) self_application). rewrite typed_iff.
    split; [| now destruct sys].
    do 2 eexists. split; [apply steps_none | unfold self_application; auto 8 using normal, neutral].
Qed.

Theorem erasing_lies_between : lies_between erasing.
Proof.
  apply between_if_normalising; [easy |].
  intros M (i & Γ & σ & b & j & H%erasing_counts_steps). exists b. now apply H.
Qed.

Theorem affine_lies_between : lies_between affine.
Proof.
  apply between_if_normalising; [easy |].
  intros M (i & Γ & σ & b & j & (k & N & ? & ? & _)%affine_bounds_steps). now exists k, N.
Qed.

(** [λx.x (λy.x)] and [λx.(λy.x) (λy.y y)] *)
Theorem affine_and_erasing_differ : neither_contains_the_other.
Proof.
  split; [exists (Lam (App (Var 0) (Lam (Var 1)))) | exists (Lam (App (Lam (Var 1)) self_application))].
  all: now rewrite !typed_iff.
Qed.
