(** Under [affine], each leftmost-outermost step lowers the index of a tight derivation, by 1 or more. *)

From Coq Require Import Wf_nat.
From Linrank Require Import Reduction Maximal AffineCorrectness.

Lemma neutral_is_tight Γ b M s : affine_has Γ b M s → tight_env Γ → neutral M → tight_rank2 s.
Proof.
  intros H HΓ HM.
  destruct (every_term_progresses _ _ _ _ H HΓ (or_intror (neutral_is_no_abs _ HM)))
    as [| ? ? ? ? Hstep]; [assumption |].
  destruct (maximal_step_is_not_normal _ _ Hstep (normal_neutral _ HM)).
Qed.

Definition falls (b : nat) (M : term) (s : rank2 multi_atom) : Prop :=
  ∃ Γ b', affine_has Γ b' M s ∧ tight_env Γ ∧ b' < b.

Lemma falls_intro Γ b' b M s : affine_has Γ b' M s → tight_env Γ → b' < b → falls b M s.
Proof. now exists Γ, b'. Qed.

(** A discarded argument takes its index with it. *)
Lemma leftmost_step_falls M M' : step M M' →
  ∀ Γ b s, affine_has Γ b M s → tight_env Γ → tight_rank2 s ∨ ¬ abs M → falls b M' s.
Proof.
  induction 1 as [B N | B B' _ IH | F F' N _ IH Habs | F N N' HF _ IH]; intros Γ b s H HΓ Hs.
  2: { destruct Hs as [Hs | Habs]; [| destruct Habs; now exists B].
       inversion H as [| | | ? Γ' ? ? ts t HB Hbind Hts Ht | |]; subst.
       1, 2: destruct (tight_rank2_is_no_arrow _ _ Hs).
       destruct (IH _ _ _ HB) as (Δ & b' & HB' & [Hbound Hfree]%tight_env_bound_free & Hless);
         eauto using members_of_body, tight_linear.
       eapply falls_intro; [eapply affine_intro_t | ..]; eauto using bind_bound_free. }
  all: inversion H as [| | | | ? Γ₁ Γ₂ b₁ b₂ ? ? ts ? H₁ H₂ Hts Hsum | ? Γ₁ Γ₂ b₁ b₂ ? ? t H₁ H₂ Ht Hsum]; subst.
  all: destruct (members_split _ _ _ _ HΓ Hsum) as [HΓ₁ HΓ₂].
  all: clear H.
  - apply affine_function_cases in H₁ as (Γ' & b & HB & -> & [Hbind | (t & -> & _ & Hbind)]).
    + eapply falls_intro; [eapply affine_instantiate; eassumption | now apply tight_env_app | lia].
    + eapply falls_intro; [exact (affine_instantiate _ _ _ _ _ _ N _ _ HB Hbind (each_nil _)) | exact HΓ₁ | lia].
  - destruct (affine_neutral_is_no_abs _ _ _ H₁). now exists B.
  - destruct (IH _ _ _ H₁) as (Δ & b' & H₁' & HΔ & Hless); auto.
    eapply falls_intro; [eapply affine_elim; eauto | now apply tight_env_app | lia].
  - destruct (IH _ _ _ H₁) as (Δ & b' & H₁' & HΔ & Hless); auto.
    eapply falls_intro; [eapply affine_elim_t; eauto | now apply tight_env_app | lia].
  - destruct (tight_rank2_is_no_arrow _ _ (neutral_is_tight _ _ _ _ H₁ HΓ₁ HF)).
  - destruct (IH _ _ _ H₂) as (Δ & b' & H₂' & HΔ & Hless); auto using tight_linear.
    eapply falls_intro; [eapply affine_elim_t; eauto | now apply tight_env_app | lia].
Qed.

Theorem affine_index_bounds_steps b : ∀ Γ M t,
  affine_has Γ b M (Linear t) → tight_env Γ → tight t → ∃ k N, steps k M N ∧ normal N ∧ k ≤ b.
Proof.
  induction b as [b IH] using lt_wf_ind. intros Γ M t H HΓ Ht.
  destruct (normal_or_steps M) as [HM | [M' Hstep]]; [exists 0, M; auto using steps_none with arith |].
  destruct (leftmost_step_falls _ _ Hstep _ _ _ H) as (Δ & b' & H' & HΔ & Hless); auto using tight_linear.
  destruct (IH _ Hless _ _ _ H' HΔ Ht) as (k & N & Hsteps & HN & Hk).
  exists (S k), N. repeat split; [eauto using steps_more | assumption | lia].
Qed.
