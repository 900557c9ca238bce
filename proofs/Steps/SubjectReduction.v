(** After a step, T_Q returns the same typing, and b less the copies of the redex.

    The old typing is one of the reduct's, so it is an instance of the new one. Both have one positive arrow for each λ
    of the same normal form, so the instance is a renaming. *)

From Linrank Require Export Renaming.
From Linrank Require Import Executable Agreement.

Lemma reordered_state Γ Γ₀ σ σ₀ : Permutation Γ Γ₀ → reordered σ σ₀ →
  Permutation (state Γ σ) (state Γ₀ σ₀) ∧ intersections σ = intersections σ₀.
Proof.
  intros HΓ Hσ.
  assert (Permutation (spine σ) (spine σ₀) ∧ intersections σ = intersections σ₀) as [Hspine Hsame].
  { induction Hσ as [| τs τs' σ σ' Hτs _ [IHspine IHsame]]; [easy |].
    simpl.
    unfold negatives.
    now rewrite Hτs, IHspine, IHsame. }
  unfold state, negatives.
  now rewrite HΓ, Hspine.
Qed.

(** A typing of M that is a net, and has no more arrows than T_Q's, is T_Q's. *)
Lemma typing_is_principal sys i j i' j' M Γ σ n Γ' σ' b' : sys ≠ affine →
  counted sys Γ n M σ → net i j (state Γ σ) → run sys i' M Γ' σ' b' j' → typing_arrows Γ σ = typing_arrows Γ' σ' →
  same_typing Γ σ Γ' σ'.
Proof.
  intros Hsys (Γ₀ & σ₀ & Htypable & HΓ & Hσ)%counted_typable Hnet Hrun Harrows.
  destruct (reordered_state _ _ _ _ HΓ Hσ) as [Hstate Hintersections].
  destruct (proj1 (runs_are_principal sys) _ _ _ _ _ _ Hrun _ _ Htypable Atom) as (𝕊 & _ & _ & <- & <-).
  rewrite <- subst_typing in Hstate.
  rewrite !typing_arrows_state, (arrows_in_reorder _ _ Hstate), Hintersections, intersections_subst in Harrows.
  destruct (run_net _ _ _ _ _ _ _ Hsys Hrun) as (_ & Hbefore & _).
  destruct (net_reorder _ _ _ _ Hnet Hstate) as (_ & Hafter & _).
  destruct (renaming_is_undone _ _ _ _ _ _ Hbefore Hafter ltac:(lia)) as [U [HΓ' Hσ']%subst_typing_agree].
  exists (subst_env 𝕊 Γ'), (subst_rank2 𝕊 σ').
  repeat split; [assumption | assumption | now exists 𝕊 |].
  exists U.
  rewrite subst_env_compose, subst_rank2_compose, HΓ', Hσ'.
  split; symmetry; apply (subst_typing_identity Γ' σ').
Qed.

Lemma counted_has_run sys Γ n M σ : counted sys Γ n M σ → ∃ Γ' σ' b j, run sys 0 M Γ' σ' b j.
Proof.
  intros (Γ₀ & σ₀ & Hsome%(infer_from_succeeds _ _ 0) & _)%counted_typable.
  destruct (infer_from sys M 0) as [[[[Γ' σ'] b] j] |] eqn:H; [| easy].
  eauto 6 using infer_from_runs.
Qed.

Theorem step_keeps_typing sys : sys ≠ affine → any_subject_reduction sys.
Proof.
  intros Hsys i M Γ σ b j n M' H%T_Q_run Hstep.
  destruct (counted_contracts _ _ _ _ Hstep _ _ _ (run_counted _ _ _ _ _ _ _ Hsys H)) as (n' & HM' & Hremoved).
  split.
  { destruct (counted_has_run _ _ _ _ _ HM') as (Γ' & σ' & b' & j' & H'%run_T_Q).
    eauto. }
  intros i' Γ' σ' b' j' H'%T_Q_run.
  destruct (run_normal_form _ _ _ _ _ _ _ Hsys H') as (N & Hreduces%steps_reduce & HN & _).
  destruct (run_lambdas _ _ _ _ _ _ _ _ Hsys H' Hreduces HN) as [Hb' Harrows'].
  destruct (run_lambdas _ _ _ _ _ _ _ _ Hsys H (reduces_to_next _ _ _ _ Hstep Hreduces) HN) as [Hb Harrows].
  split.
  - apply (typing_is_principal _ _ _ _ _ _ _ _ _ _ _ _ Hsys HM' (run_net _ _ _ _ _ _ _ Hsys H) H').
    congruence.
  - pose proof (counted_index _ _ _ _ _ HM').
    lia.
Qed.
