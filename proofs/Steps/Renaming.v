(** A substitution that turns one balanced state into another, and adds no arrow, only renames its variables. *)

From Linrank Require Export ArrowCount.

Section Substitution.
  Variable 𝕊 : nat → type.

  (** Each occurrence of α brings the arrows of 𝕊 α. *)
  Lemma arrows_subst α τ : ∀ p, arrows p (subst 𝕊 τ) ≥
    arrows p τ + occurs α Positive p τ * arrows Positive (𝕊 α) + occurs α Negative p τ * arrows Negative (𝕊 α).
  Proof.
    induction τ as [β | τ₁ IH₁ τ₂ IH₂]; intro p; simpl.
    - destruct (Nat.eqb_spec β α) as [-> |], p; lia.
    - specialize (IH₁ (flip p)).
      specialize (IH₂ p).
      lia.
  Qed.

  Lemma arrows_in_subst α L : arrows_in (subst_signed 𝕊 L) ≥
    arrows_in L + occurrences α Positive L * arrows Positive (𝕊 α) + occurrences α Negative L * arrows Negative (𝕊 α).
  Proof.
    induction L as [| [p τ] L IH]; simpl; [lia |].
    pose proof (arrows_subst α τ p).
    lia.
  Qed.

  (** Two variables that both become γ give it the occurrences of both. *)
  Lemma occurrences_merged α β γ q L : α ≠ β → 𝕊 α = Atom γ → 𝕊 β = Atom γ →
    occurrences γ q (subst_signed 𝕊 L) ≥ occurrences α q L + occurrences β q L.
  Proof.
    intros Hdistinct Hα Hβ.
    induction L as [| [p τ] L IH]; simpl; [lia |].
    enough (occurs γ q p (subst 𝕊 τ) ≥ occurs α q p τ + occurs β q p τ) by lia.
    clear IH.
    revert p.
    induction τ as [δ | τ₁ IH₁ τ₂ IH₂]; intro p; simpl.
    - destruct (Nat.eqb_spec δ α), (Nat.eqb_spec δ β); subst; try lia.
      all: rewrite ?Hα, ?Hβ; simpl; rewrite Nat.eqb_refl; lia.
    - specialize (IH₁ (flip p)).
      specialize (IH₂ p).
      lia.
  Qed.

  (** A map that takes a list of variables to distinct variables can be undone on that list. *)
  Lemma undo_on (variables : list nat) :
    (∀ α, In α variables → ∃ γ, 𝕊 α = Atom γ) → (∀ α β, In α variables → In β variables → 𝕊 α = 𝕊 β → α = β) →
    ∃ U, ∀ α, In α variables → subst U (𝕊 α) = Atom α.
  Proof.
    induction variables as [| α variables IH]; intros Hatoms Hinjective; [now exists Atom |].
    destruct IH as [U HU]; auto using in_cons.
    destruct (Hatoms α (in_eq _ _)) as [γ Hγ].
    exists (λ δ, if δ =? γ then Atom α else U δ).
    intros β Hβ.
    destruct (Hatoms β Hβ) as [δ Hδ].
    rewrite Hδ.
    simpl.
    destruct (Nat.eqb_spec δ γ) as [-> | Hother].
    - f_equal.
      apply Hinjective; [apply in_eq | assumption | congruence].
    - destruct Hβ as [<- | Hβ]; [congruence |].
      now rewrite <- (HU β Hβ), Hδ.
  Qed.

  Lemma variable_occurs i j L α : balanced i j L → In α (flat_map (λ item, fv (snd item)) L) →
    occurrences α Positive L = 1 ∧ occurrences α Negative L = 1.
  Proof.
    intros H ([p τ] & (before & after & ->)%in_split & Hα)%in_flat_map.
    specialize (H α).
    assert (occurs α Positive p τ + occurs α Negative p τ ≠ 0) by (rewrite <- occurs_fv; tauto).
    rewrite !occurrences_app in *.
    simpl in *.
    lia.
  Qed.

  (** A variable has both polarities, so an arrow in its place would be positive in one of them. *)
  Theorem renaming_is_undone i j i' j' L : balanced i j L → balanced i' j' (subst_signed 𝕊 L) →
    arrows_in (subst_signed 𝕊 L) = arrows_in L → ∃ U, ∀ p τ, In (p, τ) L → subst (compose U 𝕊) τ = subst Atom τ.
  Proof.
    intros Hbefore Hafter Harrows.
    set (variables := flat_map (λ item, fv (snd item)) L).
    assert (Hatoms : ∀ α, In α variables → ∃ γ, 𝕊 α = Atom γ).
    { intros α [Hpositive _]%(variable_occurs _ _ _ _ Hbefore).
      pose proof (arrows_in_subst α L) as Hmore.
      rewrite Hpositive in Hmore.
      destruct (𝕊 α); [eauto | simpl in Hmore; lia]. }
    destruct (undo_on variables Hatoms) as [U HU].
    { intros α β Hα Hβ Hequal.
      destruct (Hatoms α Hα) as [γ Hγ].
      destruct (Nat.eq_dec α β) as [| Hdistinct]; [assumption |].
      apply (variable_occurs _ _ _ _ Hbefore) in Hα, Hβ.
      pose proof (occurrences_merged α β γ Positive L Hdistinct Hγ ltac:(congruence)).
      specialize (Hafter γ).
      lia. }
    exists U.
    intros p τ Hin.
    apply subst_agree.
    intros α Hα.
    apply HU, in_flat_map.
    now exists (p, τ).
  Qed.
End Substitution.
