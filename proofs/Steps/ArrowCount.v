(** Each λ of the expansion makes one positive arrow. Each +1 of T_Q removes one, and nothing else removes any. *)

From Linrank Require Export Ordered.
From Linrank Require Import Rule3a Theorems.

(** The number of positive arrows in a τ of polarity p, in a list of signed types, and in a typing. *)
Fixpoint arrows (p : polarity) (τ : type) : nat :=
  match τ with
  | Atom _ => 0
  | τ₁ ⊸ τ₂ => match p with Positive => 1 | Negative => 0 end + arrows (flip p) τ₁ + arrows p τ₂
  end.

Fixpoint arrows_in (L : signed) : nat := match L with [] => 0 | (p, τ) :: L => arrows p τ + arrows_in L end.
Fixpoint intersections (σ : rank2 nat) : nat := match σ with Linear _ => 0 | Arrow _ σ => 1 + intersections σ end.
Definition env_arrows (Γ : environment type) : nat := arrows_in (negatives (map snd Γ)).
Definition type_arrows (σ : rank2 nat) : nat := arrows_in (spine σ) + intersections σ.
Definition typing_arrows (Γ : environment type) (σ : rank2 nat) : nat := env_arrows Γ + type_arrows σ.

Lemma arrows_in_app L L' : arrows_in (L ++ L') = arrows_in L + arrows_in L'.
Proof. induction L as [| []]; simpl; lia. Qed.

Lemma arrows_in_reorder L L' : Permutation L L' → arrows_in L = arrows_in L'.
Proof. induction 1 as [| [] | [] [] |]; simpl; lia. Qed.

Lemma env_arrows_app Γ Γ' : env_arrows (Γ ++ Γ') = env_arrows Γ + env_arrows Γ'.
Proof.
  unfold env_arrows, negatives.
  now rewrite !map_app, arrows_in_app.
Qed.

Lemma env_arrows_reorder Γ Γ' : Permutation Γ Γ' → env_arrows Γ = env_arrows Γ'.
Proof.
  intro H.
  now apply arrows_in_reorder, Permutation_map, Permutation_map.
Qed.

Lemma members_bind (τs : list type) Γ : map snd (bind τs Γ) = τs ++ map snd Γ.
Proof.
  unfold bind.
  rewrite map_app, !map_map, map_id.
  f_equal.
  apply map_ext.
  now intros [].
Qed.

Lemma type_arrows_linear τ : type_arrows (Linear τ) = arrows Positive τ.
Proof.
  unfold type_arrows.
  simpl.
  lia.
Qed.

Lemma type_arrows_arrow τs σ : type_arrows (τs ⟶ σ) = 1 + arrows_in (negatives τs) + type_arrows σ.
Proof.
  unfold type_arrows.
  destruct (arrow_cases τs σ) as [(τ & τ' & -> & -> & ->) | ->]; simpl; rewrite ?arrows_in_app; lia.
Qed.

Lemma typing_arrows_lam Γ Γ' τs σ : Permutation Γ' (bind τs Γ) → typing_arrows Γ (τs ⟶ σ) = 1 + typing_arrows Γ' σ.
Proof.
  intro H.
  unfold typing_arrows.
  rewrite (env_arrows_reorder _ _ H), type_arrows_arrow.
  unfold env_arrows, negatives.
  rewrite members_bind, map_app, arrows_in_app.
  lia.
Qed.

Lemma typing_arrows_state Γ σ : typing_arrows Γ σ = arrows_in (state Γ σ) + intersections σ.
Proof.
  unfold state.
  rewrite arrows_in_app.
  apply Nat.add_assoc.
Qed.

Lemma intersections_subst 𝕊 σ : intersections (subst_rank2 𝕊 σ) = intersections σ.
Proof. induction σ; simpl; congruence. Qed.

(** * Unification *)

Lemma arrows_eliminate α τ τ' : ∀ p, arrows p (subst [τ // α] τ') =
  arrows p τ' + occurs α Positive p τ' * arrows Positive τ + occurs α Negative p τ' * arrows Negative τ.
Proof.
  induction τ' as [β | τ₁ IH₁ τ₂ IH₂]; intro p; cbn [subst occurs arrows].
  - simpl.
    destruct (β =? α), p; simpl; lia.
  - rewrite IH₁, IH₂.
    lia.
Qed.

Lemma arrows_in_eliminate α τ L : arrows_in (subst_signed [τ // α] L) =
  arrows_in L + occurrences α Positive L * arrows Positive τ + occurrences α Negative L * arrows Negative τ.
Proof.
  induction L as [| [p τ'] L IH]; [reflexivity |].
  cbn -[substitution].
  fold (subst_signed [τ // α] L).
  rewrite IH, arrows_eliminate.
  lia.
Qed.

(** A decomposition removes one positive arrow. By balance, an elimination only moves a type. *)
Lemma reduces_arrows i j E 𝕊 b : reduces E 𝕊 b →
  ∀ L, net i j (map cut E ++ L) → arrows_in (map cut E ++ L) = b + arrows_in (subst_signed 𝕊 L).
Proof.
  induction 1 as [| E 𝕊 𝕊' b _ IH Hequal | E E' 𝕊 b HE _ IH | p τ₁ τ₂ τ₃ τ₄ E 𝕊 b _ IH | p α τ E 𝕊 b Hτ _ IH];
    intros L Hnet.
  - rewrite (subst_signed_as _ _ _ subst_identity).
    now rewrite (map_ext _ id), map_id by now intros [].
  - rewrite (subst_signed_as _ (subst 𝕊)) by auto using subst_agree.
    now apply IH.
  - assert (Hstate : Permutation (map cut E ++ L) (map cut E' ++ L)) by now rewrite HE.
    rewrite (arrows_in_reorder _ _ Hstate).
    apply IH, (net_reorder _ _ _ _ Hnet Hstate).
  - specialize (IH L (net_decompose _ _ _ _ _ _ _ _ Hnet)).
    destruct p; simpl in *; lia.
  - replace (subst_signed (compose 𝕊 [τ // α]) L) with (subst_signed 𝕊 (subst_signed [τ // α] L)).
    2: { unfold subst_signed.
         rewrite map_map.
         apply map_ext.
         intro item.
         now rewrite <- subst_compose. }
    rewrite <- IH; rewrite <- subst_state; [| exact (net_eliminate _ _ _ _ _ _ Hnet Hτ)].
    destruct (other_occurrence i j p α τ (map cut E ++ L) Hnet Hτ) as [Hone Hnone].
    rewrite arrows_in_eliminate.
    destruct p; simpl in *; rewrite Hone, Hnone; lia.
Qed.

Lemma unified_arrows i j E Γ σ 𝕊 b : UNIFY_Q E 𝕊 b → net i j (map cut E ++ state Γ σ) →
  arrows_in (map cut E) + typing_arrows Γ σ = b + typing_arrows (subst_env 𝕊 Γ) (subst_rank2 𝕊 σ).
Proof.
  intros Hunify Hnet.
  destruct (UNIFY_Q_on_a_net _ _ _ _ _ _ _ Hunify (oriented_already _) Hnet) as [Hreduces _].
  pose proof (reduces_arrows _ _ _ _ _ Hreduces _ Hnet) as H.
  rewrite arrows_in_app, subst_typing in H.
  rewrite !typing_arrows_state, intersections_subst.
  lia.
Qed.

Lemma equation_arrows τs : ∀ τ's, length τs = length τ's →
  arrows_in (map cut (combine τs τ's)) = arrows_in (map (pair Positive) τs) + arrows_in (negatives τ's).
Proof.
  induction τs as [| τ τs IH]; intros [| τ' τ's] Hlength; try discriminate; [reflexivity |].
  simpl.
  rewrite IH by auto.
  lia.
Qed.

(** * Inference *)

Theorem run_arrows sys i M Γ σ b j : sys ≠ affine → run sys i M Γ σ b j → expansion_lambdas M = b + typing_arrows Γ σ.
Proof.
  intro Hsys.
  apply (run_induction sys (λ _ M Γ σ b _, expansion_lambdas M = b + typing_arrows Γ σ)
    (λ _ M Γ τs b _, length τs * expansion_lambdas M = b + env_arrows Γ + arrows_in (map (pair Positive) τs)));
    clear - Hsys; cbn [expansion_lambdas].
  - reflexivity.
  - intros i j M Γ σ b _ IH _.
    rewrite (typing_arrows_lam _ _ _ _ (bind_bound_free Γ)).
    lia.
  - intros i j k M₁ M₂ Γ₁ Γ₂ α τ b₁ b₂ 𝕊 b₃ H₁ IH₁ H₂ IH₂ Hunify.
    assert (b₃ = 0) as ->.
    { pose proof (run_range _ _ _ _ _ _ _ α H₁ (in_eq _ _)).
      pose proof (run_ascends _ _ _ _ _ _ _ H₂).
      apply (rule_3a_decomposes_nothing _ _ _ _ _ _ Hunify); [lia |].
      intros ->.
      pose proof (run_range _ _ _ _ _ _ _ α H₂ (in_eq _ _)).
      lia. }
    pose proof (run_net _ _ _ _ _ _ _ Hsys H₁) as Hnet₁.
    pose proof (net_atom _ _ _ _ _ _ _ Hnet₁ (run_net _ _ _ _ _ _ _ Hsys H₂)) as Hnet.
    rewrite <- (Nat.add_0_l (typing_arrows _ _)), <- (unified_arrows _ _ _ _ _ _ _ Hunify Hnet).
    rewrite (counted_atom_copies _ _ _ _ _ (run_counted _ _ _ _ _ _ _ Hsys H₁)), IH₁, IH₂.
    unfold typing_arrows.
    rewrite env_arrows_app, !type_arrows_linear.
    simpl.
    lia.
  - intros i j k M₁ M₂ Γ₁ Γ₂ τ's τs σ b₁ b₂ 𝕊 b₃ H₁ IH₁ _ H₂ IH₂ Hlength Hunify.
    pose proof (run_net _ _ _ _ _ _ _ Hsys H₁) as Hnet₁.
    pose proof (net_arguments _ _ _ _ _ _ _ _ Hnet₁ (runs_net _ _ _ _ _ _ _ Hsys H₂) Hlength) as Hnet.
    pose proof (unified_arrows _ _ _ _ _ _ _ Hunify Hnet) as Hremoved.
    rewrite (counted_copies _ _ _ _ _ _ (run_counted _ _ _ _ _ _ _ Hsys H₁)), <- Hlength, IH₁, IH₂.
    unfold typing_arrows in *.
    rewrite equation_arrows, env_arrows_app in Hremoved by assumption.
    rewrite type_arrows_arrow.
    lia.
  - contradiction.
  - reflexivity.
  - intros i j k M Γ τ b ΣΓ τs Σb _ IH₁ _ IH₂.
    unfold typing_arrows in IH₁.
    rewrite type_arrows_linear in IH₁.
    rewrite env_arrows_app.
    simpl.
    lia.
Qed.

(** The term takes b steps, and each removes one λ from the expansion. *)
Theorem run_normal_form sys i M Γ σ b j : sys ≠ affine → run sys i M Γ σ b j →
  ∃ N, steps b M N ∧ normal N ∧ expansion_lambdas M = b + lambdas N.
Proof.
  intros Hsys H.
  pose proof (inferred_b_counts_steps _ Hsys _ _ _ _ _ _ (run_T_Q _ _ _ _ _ _ _ H)) as Hb.
  destruct (proj2 (Hb b) eq_refl) as (N & Hsteps & HN).
  exists N.
  rewrite <- (normal_expansion _ HN).
  eauto using steps_remove_lambdas, run_counted.
Qed.

(** So the arrows that are left are as many as the λs of the normal form, however that is reached. *)
Corollary run_lambdas sys i M Γ σ b j N : sys ≠ affine → run sys i M Γ σ b j → reduces_to M N → normal N →
  expansion_lambdas M = b + lambdas N ∧ typing_arrows Γ σ = lambdas N.
Proof.
  intros Hsys H Hreduces HN.
  destruct (run_normal_form _ _ _ _ _ _ _ Hsys H) as (N' & Hsteps%steps_reduce & HN' & Hlambdas).
  rewrite (normal_form_is_unique _ _ _ Hsteps HN' Hreduces HN).
  pose proof (run_arrows _ _ _ _ _ _ _ Hsys H).
  lia.
Qed.
