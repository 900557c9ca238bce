(** Between derivations whose members are in T_Q's order, and those whose members are in any order. *)

From Linrank Require Export Principal Expansion.

Scheme typable_induction := Minimality for typable Sort Prop
  with typable_each_induction := Minimality for typable_each Sort Prop.

(** [affine] is left out: it types an argument that is discarded, so its derivations do not follow the expansion. *)
Lemma typable_counted sys Γ M σ : sys ≠ affine → typable sys Γ M σ → ∃ n, counted sys Γ n M σ.
Proof.
  intro Hsys.
  apply (typable_induction sys (λ Γ M σ, ∃ n, counted sys Γ n M σ) (λ Γ M τs, ∃ n, counted_each sys M Γ n τs));
    clear - Hsys.
  - eauto using counted_var.
  - intros Γ M σ _ [n H] Hallowed.
    eauto using counted_lam, bind_bound_free.
  - intros Γ₁ Γ₂ M₁ M₂ τs σ _ [n₁ H₁] _ [n₂ H₂].
    eauto using counted_app.
  - contradiction.
  - eauto using each_nil.
  - intros Γ ΣΓ M τ τs _ [n₁ H₁] _ [n₂ H₂].
    exists (n₁ + n₂).
    econstructor; eauto.
Qed.

Lemma run_counted sys i M Γ σ b j : sys ≠ affine → run sys i M Γ σ b j → counted sys Γ (expansion_lambdas M) M σ.
Proof.
  intros Hsys [n H]%inferred_is_typable%(typable_counted _ _ _ _ Hsys).
  now rewrite <- (counted_index _ _ _ _ _ H).
Qed.

(** * Reordering members *)

Lemma reordered_arrow τs τs' σ σ' : Permutation τs τs' → reordered σ σ' → reordered (τs ⟶ σ) (τs' ⟶ σ').
Proof.
  intros Hτs Hσ.
  destruct τs as [| τ [| τ₂ τs]].
  - apply Permutation_nil in Hτs as ->.
    now constructor.
  - apply Permutation_length_1_inv in Hτs as ->.
    destruct Hσ; simpl; auto using reordered.
  - pose proof (Permutation_length Hτs).
    destruct τs' as [| ? [| ? ?]]; try discriminate.
    now constructor.
Qed.

Lemma reordered_arrow_parts τs σ σ₀ :
  reordered (τs ⟶ σ) σ₀ → ∃ τs' σ', σ₀ = τs' ⟶ σ' ∧ Permutation τs τs' ∧ reordered σ σ'.
Proof.
  intro H.
  destruct (arrow_cases τs σ) as [(τ & τ' & -> & -> & _) | Harrow].
  - invert H.
    exists [τ], (Linear τ').
    auto using reordered.
  - rewrite Harrow in H.
    inversion H as [| ? τs' ? σ' Hτs Hσ]; subst.
    exists τs', σ'.
    repeat split; try assumption.
    pose proof (reordered_arrow _ _ _ _ Hτs Hσ) as Hboth.
    rewrite Harrow in Hboth.
    destruct (arrow_cases τs' σ') as [(τ & τ' & _ & _ & Hlinear) | ->]; [| reflexivity].
    rewrite Hlinear in Hboth.
    inversion Hboth.
Qed.

Lemma bound_free_bind (τs : list type) Γ : bound (bind τs Γ) = τs ∧ free (bind τs Γ) = Γ.
Proof.
  unfold bind.
  induction τs as [| τ τs [IHbound IHfree]]; simpl; [| split; congruence].
  induction Γ as [| [x τ] Γ [IHbound IHfree]]; simpl; split; congruence.
Qed.

(** Put the members of each λ in the order of their uses, and type its argument in that order. *)
Lemma counted_typable sys M : ∀ Γ n σ, counted sys Γ n M σ →
  ∃ Γ₀ σ₀, typable sys Γ₀ M σ₀ ∧ Permutation Γ Γ₀ ∧ reordered σ σ₀.
Proof.
  induction M as [x | M IH | M IHM N IHN]; intros Γ n σ H.
  - invert H.
    eauto 6 using typable_var, reordered.
  - apply counted_lam_parts in H as (Γ' & n' & τs & σ' & (Γ₀ & σ₀ & HM & HΓ₀ & Hσ)%IH & HΓ & Hallowed & _ & ->).
    rewrite HΓ in HΓ₀.
    destruct (bound_free_bind τs Γ) as [Hbound Hfree].
    assert (Hτs : Permutation τs (bound Γ₀)).
    { rewrite <- Hbound.
      now apply Permutation_flat_map. }
    exists (free Γ₀), (bound Γ₀ ⟶ σ₀).
    repeat split.
    + apply typable_lam; [assumption |].
      now rewrite <- Hτs.
    + rewrite <- Hfree.
      now apply Permutation_flat_map.
    + now apply reordered_arrow.
  - apply counted_app_parts in H as (Γ₁ & Γ₂ & n₁ & n₂ & τs & (Δ₁ & σ₁ & HM & HΔ₁ & Hσ₁)%IHM & HN & HΓ & _).
    apply reordered_arrow_parts in Hσ₁ as (τs' & σ₀ & -> & Hτs & Hσ).
    apply (each_reorder _ _ _ Hτs) in HN.
    assert (∃ Δ₂, typable_each sys Δ₂ N τs' ∧ Permutation Γ₂ Δ₂) as (Δ₂ & HN' & HΔ₂).
    { clear - IHN HN.
      induction HN as [| Γ Γ₁ Γ₂ n₁ n₂ τ τs (Δ₁ & σ & Hfirst & HΔ₁ & Hσ)%IHN _ (Δ₂ & Hrest & HΔ₂) HΓ].
      - eauto using typable_none.
      - invert Hσ.
        exists (Δ₁ ++ Δ₂).
        split; [now constructor | now rewrite HΓ, HΔ₁, HΔ₂]. }
    exists (Δ₁ ++ Δ₂), σ₀.
    repeat split; [eapply typable_app; eassumption | now rewrite HΓ, HΔ₁, HΔ₂ | assumption].
Qed.
