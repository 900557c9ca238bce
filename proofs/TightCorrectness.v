(** At any rank, the index of a tight derivation is the number of steps. *)

From Linrank Require Import Reduction MultiTypes.

Lemma function_is_not_tight ts s : ¬ is_tight (Function ts s).
Proof. now intros [? | ?]. Qed.

Lemma neutral_type_is_no_abs Γ b M : has Γ b M (Constant Neutral) → ¬ abs M.
Proof. intros H [M' ->]. inversion H. Qed.

(** A term is normal and has index 0, or its next step lowers the index by exactly 1. *)
Inductive progress (Γ : environment multi_type) (s : multi_type) : nat → term → Prop :=
| is_neutral M : neutral M → is_tight s → progress Γ s 0 M
| is_normal_abs M : normal M → progress Γ s 0 (Lam M)
| has_step b M M' : step M M' → has Γ b M' s → progress Γ s (S b) M.

Lemma subject_reduction M : ∀ Γ b s, has Γ b M s → members_are is_tight Γ → is_tight s ∨ ¬ abs M → progress Γ s b M.
Proof.
  induction M as [x | M IH | M IHM N IHN]; intros Γ b s H HΓ Hs.
  - invert H. invert HΓ. constructor; [constructor | assumption].
  - destruct Hs as [Hs | Habs]; [| destruct Habs; now exists M].
    inversion H as [| | ? Γ' ? ? ts t HM Hbind Hts Ht | |]; subst; [destruct (function_is_not_tight _ _ Hs) |].
    assert (Hbody : progress Γ' t b M) by eauto using members_of_body.
    invert Hbody; [apply is_normal_abs .. | eapply has_step]; eauto using normal, step, has.
  - inversion H as [| | | ? Γ₁ Γ₂ b₁ b₂ ? ? ts ? HM HN Hsum | ? Γ₁ Γ₂ b₁ b₂ ? ? t HM HN Ht Hsum]; subst;
      destruct (members_split _ _ _ _ HΓ Hsum) as [HΓ₁ HΓ₂].
    + destruct (abs_or_not M) as [[B ->] | Habs].
      * invert HM. eapply has_step; [constructor |].
        eapply has_exchange; [eapply has_instantiate; eassumption |]. rewrite Hsum. apply Permutation_app_comm.
      * destruct (IHM _ _ _ HM HΓ₁ (or_intror Habs)) as [M _ Htight | B | b M M'].
        -- destruct (function_is_not_tight _ _ Htight).
        -- destruct Habs. now exists B.
        -- eapply has_step; eauto using step_function, has_elim.
    + pose proof (neutral_type_is_no_abs _ _ _ HM) as Habs.
      destruct (IHM _ _ _ HM HΓ₁ (or_intror Habs)) as [M Hneutral Htight | B | b M M'].
      * assert (Hargument : progress Γ₂ t b₂ N) by auto.
        invert Hargument; [apply is_neutral .. | eapply has_step]; eauto using neutral, normal, step.
        eapply has_elim_t with (b₁ := 0); eauto.
      * destruct Habs. now exists B.
      * eapply has_step; eauto using step_function, has_elim_t.
Qed.

Theorem has_tight_correctness Γ b M t : has Γ b M t → members_are is_tight Γ → is_tight t → takes_exactly b M.
Proof.
  intros H HΓ Ht. enough (∃ N, steps b M N ∧ normal N) as (N & ? & ?) by eauto using takes_exactly_intro.
  revert M H. induction b as [| b IH]; intros M H; pose proof (subject_reduction _ _ _ _ H HΓ (or_introl Ht)) as Hnext.
  - invert Hnext; eauto using repeated, normal.
  - inversion Hnext as [| | ? ? M' Hstep HM']; subst. destruct (IH _ HM') as (N & ? & ?). eauto using repeated.
Qed.
