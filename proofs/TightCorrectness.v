(** The index of a tight derivation is the number of steps. *)

From Linrank Require Import Reduction MultiTypes.

Definition tight_env (Γ : environment multi) : Prop := Forall (λ d, tight (snd d)) Γ.
Definition tight_rank2 (s : rank2 multi_atom) : Prop := ∃ t, s = Linear t ∧ tight t.

Lemma tight_env_split Γ Γ₁ Γ₂ : tight_env Γ → Permutation Γ (Γ₁ ++ Γ₂) → tight_env Γ₁ ∧ tight_env Γ₂.
Proof. intros H HΓ. eapply Forall_app, Permutation_Forall; eassumption. Qed.

Lemma tight_env_body Γ Γ' ts : tight_env Γ → Forall tight ts → Permutation Γ' (bind ts Γ) → tight_env Γ'.
Proof.
  intros HΓ Hts H. eapply Permutation_Forall; [symmetry; exact H |]. apply Forall_app. rewrite !Forall_map.
  split; [exact Hts |]. eapply Forall_impl; [| exact HΓ]. now intros [].
Qed.

Lemma abs_or_not M : abs M ∨ ¬ abs M.
Proof. unfold abs. destruct M; eauto; right; intros [? ?]; discriminate. Qed.

Lemma neutral_type_is_no_abs Γ b M : has Γ b M (Linear (Atom Neutral)) → ¬ abs M.
Proof. intros H [M' ->]. inversion H. eapply arrow_is_no_atom. eassumption. Qed.

Lemma has_lam Γ b M s : has Γ b (Lam M) s → ∃ Γ' ts, Permutation Γ' (bind ts Γ) ∧
  ((∃ b' s', has Γ' b' M s' ∧ b = S b' ∧ s = ts ⟶ s') ∨
   (∃ t, has Γ' b M (Linear t) ∧ Forall tight ts ∧ tight t ∧ s = Linear (Atom Abs))).
Proof. inversion 1; eauto 12. Qed.

(** A term is normal and has index 0, or its next step lowers the index by exactly 1. *)
Inductive progress (Γ : environment multi) (s : rank2 multi_atom) : nat → term → Prop :=
| is_neutral M : neutral M → tight_rank2 s → progress Γ s 0 M
| is_normal_abs M : normal M → progress Γ s 0 (Lam M)
| has_step b M M' : step M M' → has Γ b M' s → progress Γ s (S b) M.

Lemma subject_reduction M : ∀ Γ b s, has Γ b M s → tight_env Γ → tight_rank2 s ∨ ¬ abs M → progress Γ s b M.
Proof.
  unfold tight_rank2. induction M as [x | M IH | M IHM N IHN]; intros Γ b s H HΓ Hs.
  - invert H. invert HΓ. constructor; [constructor | eexists; eauto].
  - destruct Hs as [(t & -> & Ht) | Habs]; [| destruct Habs; eexists; reflexivity].
    apply has_lam in H as (Γ' & ts & Hbind & [(? & ? & _ & _ & Harrow) | (t' & HM & Hts & Ht' & ->)]).
    { destruct (arrow_is_not_tight _ _ _ (eq_sym Harrow) Ht). }
    assert (Hbody : progress Γ' (Linear t') b M) by eauto 6 using tight_env_body.
    invert Hbody; [apply is_normal_abs .. | eapply has_step]; eauto using normal, step, has.
  - inversion H as [| | | ? Γ₁ Γ₂ b₁ b₂ ? ? ts ? HM HN Hsum | ? Γ₁ Γ₂ b₁ b₂ ? ? t HM HN Ht Hsum]; subst;
      destruct (tight_env_split _ _ _ HΓ Hsum) as [HΓ₁ HΓ₂].
    + destruct (abs_or_not M) as [[B ->] | Habs].
      * apply has_lam in HM as (Γ' & ts' & Hbind & [(b & s' & HB & -> & Harrow) | (_ & _ & _ & _ & Harrow)]).
        2: { destruct (arrow_is_no_atom _ _ _ Harrow). }
        apply arrow_injective in Harrow as [-> ->]. eapply has_step; [constructor |].
        eapply has_exchange; [eapply has_instantiate; eassumption |]. rewrite Hsum. apply Permutation_app_comm.
      * destruct (IHM _ _ _ HM HΓ₁ (or_intror Habs)) as [M _ (t & Harrow & Ht) | B | b M M'].
        -- destruct (arrow_is_not_tight _ _ _ Harrow Ht).
        -- destruct Habs. eexists. reflexivity.
        -- eapply has_step; eauto using step_function, has_elim.
    + pose proof (neutral_type_is_no_abs _ _ _ HM) as Habs.
      destruct (IHM _ _ _ HM HΓ₁ (or_intror Habs)) as [M Hneutral Htight | B | b M M'].
      * assert (Hargument : progress Γ₂ (Linear t) b₂ N) by eauto 6.
        invert Hargument; [apply is_neutral .. | eapply has_step]; eauto using neutral, normal, step.
        eapply has_elim_t with (b₁ := 0); eauto.
      * destruct Habs. eexists. reflexivity.
      * eapply has_step; eauto using step_function, has_elim_t.
Qed.

Theorem has_tight_correctness Γ b M t : has Γ b M (Linear t) → tight_env Γ → tight t → takes_exactly b M.
Proof.
  intros H HΓ Ht. enough (∃ N, steps b M N ∧ normal N) as (N & ? & ?) by eauto using takes_exactly_intro.
  assert (Hs : tight_rank2 (Linear t)) by (eexists; eauto).
  revert M H. induction b as [| b IH]; intros M H; pose proof (subject_reduction _ _ _ _ H HΓ (or_introl Hs)) as Hnext.
  - invert Hnext; eauto using steps, normal.
  - inversion Hnext as [| | ? ? M' Hstep HM']; subst. destruct (IH _ HM') as (N & ? & ?). eauto using steps.
Qed.
