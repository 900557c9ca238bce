(** The program [infer_applicative] answers whenever [infer paper] does, and its answer is the count a. *)

From Linrank Require Export ApplicativeCount ApplicativeExecutable.
From Linrank Require Import Unifier Agreement.

(** Both fail, or both return one typing and one next variable. *)
Definition alike (M : term) (with_b with_a : option (environment type * rank2 nat * nat * nat)) : Prop :=
  match with_b with
  | Some (Γ, σ, _, j) => ∃ a, with_a = Some (Γ, σ, a, j) ∧ applicative_count M a
  | None => with_a = None
  end.

(** The two programs make the same calls. Under [paper] an argument always has a first copy. *)
Lemma count_from_follows M : ∀ i, alike M (infer_from paper M i) (count_from M i).
Proof.
  induction M as [x | M₁ IH₁ | M₁ IH₁ M₂ IH₂]; intro i; cbn [infer_from count_from].
  - exists 0.
    auto using count_1.
  - specialize (IH₁ i).
    destruct (infer_from paper M₁ i) as [[[[Γ₁ σ₁] b₁] j] |]; [destruct IH₁ as (a₁ & -> & Ha₁) | now rewrite IH₁].
    destruct permits; [| reflexivity].
    exists a₁.
    auto using count_2.
  - specialize (IH₁ i).
    destruct (infer_from paper M₁ i) as [[[[Γ₁ σ₁] b₁] j] |] eqn:H₁; [| now rewrite IH₁].
    destruct IH₁ as (a₁ & -> & Ha₁).
    apply infer_from_runs in H₁.
    pose proof (head_cases _ _ (run_well_formed _ _ _ _ _ _ _ H₁)) as Hhead.
    apply run_T_Q in H₁.
    specialize (IH₂ j).
    destruct (head σ₁) as [α | [τ's σ]].
    + subst σ₁.
      destruct (infer_from paper M₂ j) as [[[[Γ₂ σ₂] b₂] k] |]; [destruct IH₂ as (a₂ & -> & Ha₂) | now rewrite IH₂].
      destruct σ₂ as [τ₂ |]; [| reflexivity].
      destruct unify as [[pairs b₃] |]; [| reflexivity].
      exists (a₁ + a₂).
      eauto using count_3a.
    + destruct Hhead as [-> [Hsome | [=]]].
      destruct τ's as [| τ' τ's]; [inversion Hsome |].
      cbn [length repeatedly Nat.sub].
      rewrite Nat.sub_0_r.
      destruct (infer_from paper M₂ j) as [[[[Γ₂ σ₂] b₂] k] |] eqn:H₂; [| now rewrite IH₂].
      destruct IH₂ as (a₂ & -> & Ha₂).
      destruct σ₂ as [τ₂ |]; [| reflexivity].
      destruct repeatedly as [[[[ΣΓ τs] Σb] l] |] eqn:Hothers; [| reflexivity].
      destruct unify as [[pairs b₃] |] eqn:Hunify; [| reflexivity].
      apply (repeatedly_runs _ _ _ (infer_from_runs paper M₂)) in Hothers as [Hothers Hlength].
      exists (a₁ + a₂ + b₃ + 1).
      split; [reflexivity |].
      apply infer_from_runs in H₂.
      pose proof (runs_T_Q_each _ _ _ _ _ _ _ (runs_more _ _ _ _ _ _ _ _ _ _ _ H₂ Hothers)) as Hcopies.
      eapply count_3b; [exact H₁ | exact Hcopies | simpl; congruence | apply unify_runs, Hunify | assumption ..].
Qed.

Lemma infer_applicative_follows M :
  match infer paper M with
  | Some _ => ∃ a, infer_applicative M = Some a ∧ applicative_count M a
  | None => infer_applicative M = None
  end.
Proof.
  unfold infer, infer_applicative.
  pose proof (count_from_follows M 0) as H.
  destruct (infer_from paper M 0) as [[[[Γ σ] b] j] |]; [| now rewrite H].
  destruct H as (a & -> & Ha).
  eauto.
Qed.

Theorem infer_applicative_answers i M Γ σ b j :
  T_Q paper i M Γ σ b j → ∃ a, infer_applicative M = Some a ∧ applicative_count M a.
Proof.
  intros (Γ' & σ' & b' & Hinfer & _)%infer_follows_every_run.
  pose proof (infer_applicative_follows M) as H.
  now rewrite Hinfer in H.
Qed.

Theorem infer_applicative_is_count M a :
  infer_applicative M = Some a → applicative_count M a ∧ ∃ Γ σ b j, T_Q paper 0 M Γ σ b j.
Proof.
  intro Ha.
  pose proof (infer_applicative_follows M) as H.
  destruct (infer paper M) as [[[Γ σ] b] |] eqn:Hinfer; [| congruence].
  destruct H as (a' & Ha' & Hcount).
  apply infer_runs in Hinfer as [j Hrun].
  split; [congruence | eauto].
Qed.
