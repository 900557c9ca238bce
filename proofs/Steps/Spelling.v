(** A typing spells the normal form, because it has no positive arrow to spare. It spells nothing else, because a type
    variable ends just one member. *)

From Linrank Require Export ArrowCount.
From Linrank Require Import Reduction.

(** * The normal form is spelled *)

(** Γ has every member of Δ, and perhaps others. *)
Definition within (Δ Γ : environment type) : Prop := ∃ others, Permutation Γ (Δ ++ others).

Lemma within_parts Δ Δ₁ Δ₂ Γ : within Δ Γ → Permutation Δ (Δ₁ ++ Δ₂) → within Δ₁ Γ ∧ within Δ₂ Γ.
Proof.
  intros [others HΓ] HΔ.
  rewrite HΔ, <- app_assoc in HΓ.
  split; [now exists (Δ₂ ++ others) |].
  exists (Δ₁ ++ others).
  now rewrite Permutation_app_swap_app.
Qed.

Lemma within_body Δ Δ' Γ τs : within Δ Γ → Permutation Δ' (bind τs Δ) → within Δ' (declare τs Γ).
Proof.
  intros [others HΓ] HΔ.
  exists (bind [] others).
  unfold declare, bind in *.
  now rewrite HΔ, HΓ, map_app, app_assoc.
Qed.

Lemma within_member Δ Δ' Γ member : within Δ Γ → Permutation Δ (member :: Δ') →
  ∃ Γ₁ Γ₂, Γ = Γ₁ ++ member :: Γ₂ ∧ within Δ' (Γ₁ ++ Γ₂).
Proof.
  intros [others HΓ] HΔ.
  rewrite HΔ in HΓ.
  destruct (Permutation_vs_cons_inv HΓ) as (Γ₁ & Γ₂ & ->).
  exists Γ₁, Γ₂.
  split; [reflexivity |].
  exists others.
  symmetry in HΓ |- *.
  exact (Permutation_cons_app_inv _ _ HΓ).
Qed.

Section Normal.
  Variable sys : system.

  (** A typing of a normal form has a positive arrow for each λ. If it has no other, it spells that form. *)
  Definition normal_is_spelled (N : term) : Prop := ∀ Δ n σ, counted sys Δ n N σ →
    n ≤ typing_arrows Δ σ ∧ (n = typing_arrows Δ σ → ∀ Γ, within Δ Γ → spells Γ σ N).

  (** The type τ of a neutral term is what remains of a member τ₀ of its head h. If there is no arrow to spare, reading
      τ₀ gives the term's arguments and goes on with τ. *)
  Definition neutral_is_spelled (N : term) : Prop := ∀ Δ n σ, counted sys Δ n N σ → ∃ τ h τ₀ Δ',
    σ = Linear τ ∧ Permutation Δ ((h, τ₀) :: Δ') ∧ n + arrows Negative τ ≤ env_arrows Δ ∧
    (n + arrows Negative τ = env_arrows Δ →
     ∀ Γ α M, within Δ' Γ → spells_arguments Γ N τ α M → spells_arguments Γ (Var h) τ₀ α M).

  Lemma variable_is_spelled x : neutral_is_spelled (Var x).
  Proof.
    intros Δ n σ H.
    invert H.
    exists τ, x, τ, [].
    repeat split; auto.
    apply Nat.le_add_r.
  Qed.

  Lemma application_is_spelled M N : neutral_is_spelled M → normal_is_spelled N → neutral_is_spelled (App M N).
  Proof.
    intros IHM IHN Δ n σ (Δ₁ & Δ₂ & n₁ & n₂ & τs & HM & HN & HΔ & ->)%counted_app_parts.
    destruct (IHM _ _ _ HM) as (τ' & h & τ₀ & Δ' & Harrow & HΔ₁ & Hbound₁ & Hfunction).
    destruct (linear_arrow _ _ _ (eq_sym Harrow)) as (A & τ & -> & -> & ->).
    destruct (IHN _ _ _ (counted_once _ _ _ _ _ HN)) as [Hbound₂ Hargument].
    unfold typing_arrows in *.
    rewrite type_arrows_linear in *.
    simpl in Hbound₁, Hfunction.
    exists τ, h, τ₀, (Δ' ++ Δ₂).
    rewrite (env_arrows_reorder _ _ HΔ), env_arrows_app.
    repeat split; [now rewrite HΔ, HΔ₁ | lia |].
    intros Hequal Γ α R Hwithin Hrest.
    destruct (within_parts _ _ _ _ Hwithin (Permutation_refl _)) as [Hwithin₁ Hwithin₂].
    apply Hfunction; [lia | assumption |].
    apply next_argument with N; [| assumption].
    apply Hargument; [lia | assumption].
  Qed.

  (** An arrow in the type of a neutral term would be one to spare, so the type is a variable. *)
  Lemma whole_neutral_is_spelled N : neutral_is_spelled N → normal_is_spelled N.
  Proof.
    intros IH Δ n σ (τ & h & τ₀ & Δ' & -> & HΔ & Hbound & Hhead)%IH.
    unfold typing_arrows.
    rewrite type_arrows_linear.
    split; [lia |].
    intros Hequal Γ Hwithin.
    destruct τ as [α | τ₁ τ₂]; simpl in *; [| lia].
    destruct (within_member _ _ _ _ Hwithin HΔ) as (Γ₁ & Γ₂ & -> & Hrest).
    apply spells_head, Hhead; [lia | assumption | constructor].
  Qed.

  Lemma lam_is_spelled N : normal_is_spelled N → normal_is_spelled (Lam N).
  Proof.
    intros IH Δ n σ (Δ' & n' & τs & σ' & [Hbound Hbody]%IH & HΔ & _ & -> & ->)%counted_lam_parts.
    rewrite (typing_arrows_lam _ _ _ _ HΔ).
    split; [lia |].
    intros Hequal Γ Hwithin.
    apply spells_lam, Hbody; [lia |].
    exact (within_body _ _ _ _ Hwithin HΔ).
  Qed.

  Theorem normal_forms_are_spelled N : normal N → normal_is_spelled N.
  Proof.
    apply (normal_induction neutral_is_spelled normal_is_spelled);
      auto using variable_is_spelled, application_is_spelled, whole_neutral_is_spelled, lam_is_spelled.
  Qed.
End Normal.

(** * Nothing else is *)

Scheme spells_induction := Minimality for spells Sort Prop
  with spells_arguments_induction := Minimality for spells_arguments Sort Prop.

(** How often α is negative in the members of Γ. *)
Definition negative_in (α : nat) (Γ : environment type) : nat := occurrences α Negative (negatives (map snd Γ)).

Lemma negative_in_middle α Γ₁ Γ₂ h τ :
  negative_in α (Γ₁ ++ (h, τ) :: Γ₂) = negative_in α (Γ₁ ++ Γ₂) + occurs α Negative Negative τ.
Proof.
  unfold negative_in, negatives.
  rewrite !map_app, !occurrences_app.
  simpl.
  lia.
Qed.

Lemma negative_in_body α Γ τs σ : negative_in α (declare τs Γ) + occurrences α Negative (spine σ) =
  negative_in α Γ + occurrences α Negative (spine (τs ⟶ σ)).
Proof.
  unfold negative_in.
  change (declare τs Γ) with (bind τs Γ).
  rewrite members_bind.
  unfold negatives.
  rewrite map_app, occurrences_app.
  destruct (arrow_cases τs σ) as [(τ & τ' & -> & -> & ->) | ->]; simpl; unfold negatives; rewrite ?occurrences_app; lia.
Qed.

Lemma end_is_negative Γ H τ α M : spells_arguments Γ H τ α M → occurs α Negative Negative τ ≥ 1.
Proof. induction 1; simpl; rewrite ?Nat.eqb_refl; lia. Qed.

(** A variable that is negative only once picks out one member. *)
Lemma one_member α h h' τ τ' Γ₂ Γ₂' Γ₁ : ∀ Γ₁', Γ₁ ++ (h, τ) :: Γ₂ = Γ₁' ++ (h', τ') :: Γ₂' →
  negative_in α (Γ₁ ++ Γ₂) = 0 → occurs α Negative Negative τ' ≥ 1 → Γ₁ = Γ₁' ∧ h = h' ∧ τ = τ' ∧ Γ₂ = Γ₂'.
Proof.
  induction Γ₁ as [| [x A] Γ₁ IH]; intros [| [x' A'] Γ₁'] Hsame Hnone Hτ'; invert Hsame.
  - auto.
  - simpl in Hnone.
    rewrite negative_in_middle in Hnone.
    lia.
  - unfold negative_in in Hnone.
    simpl in Hnone.
    lia.
  - destruct (IH Γ₁') as (-> & Hrest); auto.
    unfold negative_in in *.
    simpl in Hnone.
    lia.
Qed.

Lemma spells_cases Γ σ M : spells Γ σ M →
  (∃ τs σ' B, σ = τs ⟶ σ' ∧ M = Lam B ∧ spells (declare τs Γ) σ' B) ∨
  (∃ Γ₁ Γ₂ h τ α, σ = Linear (Atom α) ∧ Γ = Γ₁ ++ (h, τ) :: Γ₂ ∧ spells_arguments (Γ₁ ++ Γ₂) (Var h) τ α M).
Proof. destruct 1; eauto 10. Qed.

(** Reading only takes types apart, so no variable becomes negative twice. *)
Theorem spelling_is_unique Γ σ M : spells Γ σ M →
  (∀ α, negative_in α Γ + occurrences α Negative (spine σ) ≤ 1) → ∀ M', spells Γ σ M' → M' = M.
Proof.
  apply (spells_induction
    (λ Γ σ M, (∀ α, negative_in α Γ + occurrences α Negative (spine σ) ≤ 1) → ∀ M', spells Γ σ M' → M' = M)
    (λ Γ H τ β M, (∀ α, negative_in α Γ + occurs α Negative Negative τ ≤ 1) →
      ∀ M', spells_arguments Γ H τ β M' → M' = M)); clear.
  - intros Γ τs σ M _ IH Honce M' [(τs' & σ' & B & Harrow & -> & HB) | (_ & _ & _ & _ & α & Harrow & _)]%spells_cases.
    2: destruct (arrow_is_no_atom _ _ _ Harrow).
    apply arrow_injective in Harrow as [<- <-].
    f_equal.
    apply IH; [| assumption].
    intro α.
    now rewrite negative_in_body.
  - intros Γ₁ Γ₂ h τ β M Hτ%end_is_negative IH Honce M' Hother.
    apply spells_cases in Hother as [(τs & σ & _ & Harrow & _) | (Γ₁' & Γ₂' & h' & τ' & ? & [= <-] & Hsame & Hτ')].
    { destruct (arrow_is_no_atom _ _ _ (eq_sym Harrow)). }
    setoid_rewrite negative_in_middle in Honce.
    destruct (one_member β _ _ _ _ _ _ _ _ Hsame) as (<- & <- & <- & <-).
    + specialize (Honce β).
      lia.
    + exact (end_is_negative _ _ _ _ _ Hτ').
    + apply IH; [| assumption].
      intro α.
      specialize (Honce α).
      lia.
  - now inversion 2.
  - intros Γ H A τ β N M _ IHN _ IHM Honce M' Hother.
    inversion Hother as [| ? ? ? ? ? N' ? HN' Hrest]; subst.
    simpl in *.
    rewrite (IHN ltac:(intro α; specialize (Honce α); lia) _ HN') in Hrest.
    exact (IHM ltac:(intro α; specialize (Honce α); lia) _ Hrest).
Qed.

Theorem run_spells sys i M Γ σ b j N : sys ≠ affine → run sys i M Γ σ b j → reduces_to M N → normal N →
  ∀ N', spells Γ σ N' ↔ N' = N.
Proof.
  intros Hsys H Hreduces HN.
  assert (Hspells : spells Γ σ N).
  { pose proof (counted_reduces_to _ _ _ Hreduces _ _ _ (run_counted _ _ _ _ _ _ _ Hsys H)) as Hcounted.
    apply (normal_forms_are_spelled _ _ HN _ _ _ Hcounted).
    - destruct (run_lambdas _ _ _ _ _ _ _ _ Hsys H Hreduces HN) as [_ ->].
      now apply normal_expansion.
    - exists [].
      now rewrite app_nil_r. }
  intro N'.
  split; [| now intros ->].
  apply (spelling_is_unique _ _ _ Hspells).
  intro α.
  destruct (run_net _ _ _ _ _ _ _ Hsys H) as (_ & Hbalanced & _).
  specialize (Hbalanced α).
  unfold negative_in.
  rewrite <- occurrences_app.
  fold (state Γ σ).
  lia.
Qed.
