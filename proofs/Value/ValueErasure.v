(** Without its costs, the program [priced_infer] is [infer_from]: they fail together, or return the same typing. *)

From Linrank Require Import Balance Runs Unifier Agreement CostTypes ValueExecutable.

(** Both are [None], or both have a value and R relates the two. *)
Inductive together {A B} (R : A → B → Prop) : option A → option B → Prop :=
| both_fail : together R None None
| both_succeed a b : R a b → together R (Some a) (Some b).

(** * Erasing commutes with each operation on types *)

Definition erases (𝕊 : nat → priced) (𝕊₀ : nat → type) : Prop := ∀ α, erase (𝕊 α) = 𝕊₀ α.

Lemma erase_psubst 𝕊 𝕊₀ τ : erases 𝕊 𝕊₀ → erase (psubst 𝕊 τ) = subst 𝕊₀ (erase τ).
Proof. intro H. induction τ; simpl; [apply H | congruence]. Qed.

Lemma erase_psubst_rank2 𝕊 𝕊₀ σ : erases 𝕊 𝕊₀ → erase_rank2 (psubst_rank2 𝕊 σ) = subst_rank2 𝕊₀ (erase_rank2 σ).
Proof.
  intro H.
  induction σ as [τ | τs k σ IH]; simpl; f_equal; auto using erase_psubst.
  rewrite !map_map. apply map_ext. auto using erase_psubst.
Qed.

Lemma erase_psubst_env 𝕊 𝕊₀ Γ : erases 𝕊 𝕊₀ → erase_env (psubst_env 𝕊 Γ) = subst_env 𝕊₀ (erase_env Γ).
Proof. intro H. induction Γ as [| [x τ] Γ IH]; simpl; now rewrite ?(erase_psubst _ _ _ H), ?IH. Qed.

Lemma erase_env_app Γ₁ Γ₂ : erase_env (Γ₁ ++ Γ₂) = erase_env Γ₁ ++ erase_env Γ₂.
Proof. apply map_app. Qed.

Lemma erase_only α τ : erases (only α τ) [erase τ // α].
Proof. intro β. unfold only. simpl. now destruct (β =? α). Qed.

Lemma erase_arrow τs k σ : erase_rank2 (priced_arrow τs k σ) = map erase τs ⟶ erase_rank2 σ.
Proof. destruct τs as [| ? [| ? ?]], σ; reflexivity. Qed.

Lemma erase_head σ : head (erase_rank2 σ) =
  match priced_head σ with inl α => inl α | inr (τs, _, σ') => inr (map erase τs, erase_rank2 σ') end.
Proof. now destruct σ as [[] |]. Qed.

Lemma erase_combine τs : ∀ τ's, erase_problem (combine τs τ's) = combine (map erase τs) (map erase τ's).
Proof. induction τs as [| τ τs IH]; intros [| τ' τ's]; simpl; congruence. Qed.

(** * Unification *)

Definition erase_signed : signed_problem → problem := map (λ '(_, τ, τ'), (erase τ, erase τ')).
Definition erase_bindings : signed_bindings → list (nat * type) := map (λ '(_, α, τ), (α, erase τ)).

Lemma erase_priced_bindings τ : ∀ p τ', bindings (erase τ) (erase τ') = erase_bindings (priced_bindings p τ τ').
Proof.
  induction τ as [α | τ₁ IH₁ k τ₂ IH₂]; intros p [β | τ₃ k' τ₄]; simpl; try reflexivity.
  - now destruct (α =? β).
  - rewrite (IH₁ (flip p)), (IH₂ p). symmetry. apply map_app.
Qed.

Lemma erase_all_bindings todo : all_bindings (erase_signed todo) = erase_bindings (all_priced_bindings todo).
Proof.
  induction todo as [| [[p τ] τ'] todo IH]; [reflexivity |].
  simpl. rewrite IH, (erase_priced_bindings _ p). symmetry. apply map_app.
Qed.

Lemma erase_substituted 𝕊 𝕊₀ B :
  erases 𝕊 𝕊₀ → erase_signed (substituted_equations 𝕊 B) = subst_problem 𝕊₀ (equations (erase_bindings B)).
Proof. intro H. induction B as [| [[p α] τ] B IH]; simpl; now rewrite ?H, ?(erase_psubst _ _ _ H), ?IH. Qed.

(** [solve] composes its substitutions by rewriting the pairs that it has already found. *)
Lemma substitution_extended α τ done β : ¬ In α (map fst done) →
  substitution ((α, τ) :: retype (subst [τ // α]) done) β = subst [τ // α] (substitution done β).
Proof.
  induction done as [| [γ τ'] done IH]; [reflexivity |].
  intros [Hγ Hα]%not_in_cons. specialize (IH Hα).
  simpl in *.
  destruct (Nat.eqb_spec β γ), (Nat.eqb_spec β α); congruence.
Qed.

(** Both programs eliminate the same variable in each round. *)
Lemma erase_solve rounds : ∀ todo done, eliminated done (erase_signed todo) →
  together (λ '(𝕊, _) '(pairs, _), ∀ β, substitution pairs β = subst (λ α, erase (𝕊 α)) (substitution done β))
    (priced_solve rounds todo) (solve rounds (erase_signed todo) done).
Proof.
  induction rounds as [| rounds IH]; intros todo done Hdone; cbn [priced_solve solve].
  all: apply (λ H, eliminated_shrink _ _ _ H (fv_all_bindings _)) in Hdone.
  all: rewrite erase_all_bindings in *.
  all: destruct (all_priced_bindings todo) as [| [[p α] τ] rest]; cbn [erase_bindings map].
  1, 3: constructor; intro β; symmetry; apply subst_identity.
  1: constructor.
  destruct in_dec as [| Hτ]; [constructor |].
  destruct (eliminated_extend done α _ (equations (erase_bindings rest)) Hdone Hτ) as (Hdone' & _ & Hα).
  fold (erase_bindings rest).
  rewrite <- (erase_substituted _ _ _ (erase_only α τ)) in *.
  apply IH in Hdone'. unfold subst_pairs in Hdone'.
  destruct Hdone' as [| [𝕊 C] [pairs b] Hpairs]; constructor.
  intro β.
  rewrite Hpairs, substitution_extended, subst_compose by exact Hα.
  apply subst_agree. intros γ _.
  unfold compose, after. rewrite <- erase_only.
  symmetry. now apply erase_psubst.
Qed.

Lemma erase_unify P :
  together (λ '(𝕊, _) '(pairs, _), erases 𝕊 (substitution pairs)) (priced_unify P) (unify (erase_problem P)).
Proof.
  unfold priced_unify, unify.
  replace (erase_problem P) with (erase_signed (positively P)) by (induction P as [| []]; simpl; congruence).
  set (rounds := length _).
  destruct (erase_solve rounds (positively P) []) as [| [𝕊 C] [pairs b] Hpairs].
  - repeat split; [constructor | easy ..].
  - constructor.
  - constructor. intro α. now rewrite Hpairs.
Qed.

(** * Inference *)

Definition same_typing : priced_answer → option (environment type * rank2 nat * nat * nat) → Prop :=
  together (λ '(Γ, σ, _, _, j) '(Γ₀, σ₀, _, j₀), Γ₀ = erase_env Γ ∧ σ₀ = erase_rank2 σ ∧ j₀ = j).

Lemma erase_repeatedly once once₀ : (∀ i, same_typing (once i) (once₀ i)) → ∀ n i,
  together (λ '(Γ, τs, cs, _, j) '(Γ₀, τs₀, _, j₀), Γ₀ = erase_env Γ ∧ τs₀ = map erase τs ∧ j₀ = j ∧ length cs = n)
    (priced_repeatedly once n i) (repeatedly once₀ n i).
Proof.
  intro Honce.
  induction n as [| n IH]; intro i; simpl; [now constructor |].
  destruct (Honce i) as [| [[[[Γ σ] c] C] j] [[[? ?] b] ?] (-> & -> & ->)]; [constructor |].
  destruct σ as [τ |]; [simpl | constructor].
  destruct (IH j) as [| [[[[ΣΓ τs] cs] ΣC] l] [[[? ?] Σb] ?] (-> & -> & -> & <-)]; constructor.
  now rewrite erase_env_app.
Qed.

(** Only [erasing] has a function that types its argument no times. *)
Lemma some_copy sys M i Γ σ b j σ' : sys ≠ erasing → infer_from sys M i = Some (Γ, σ, b, j) → head σ ≠ inr ([], σ').
Proof.
  intros Hsys H%infer_from_runs%run_well_formed%head_cases Hhead.
  rewrite Hhead in H.
  now destruct H as [_ [? | ?]].
Qed.

(** The two programs take the same branch at each node. *)
Theorem erase_infer sys M : sys ≠ erasing → ∀ i, same_typing (priced_infer sys M i) (infer_from sys M i).
Proof.
  intro Hsys.
  induction M as [x | M₁ IH₁ | M₁ IH₁ M₂ IH₂]; intro i; cbn [priced_infer infer_from].
  - now constructor.
  - destruct (IH₁ i) as [| [[[[Γ₁ σ₁] c₁] C₁] j] [[[? ?] b₁] ?] (-> & -> & ->)]; [constructor |].
    change erase_env with (retype erase).
    rewrite bound_retype, free_retype.
    destruct (bound Γ₁), sys; try contradiction; constructor; now rewrite erase_arrow.
  - pose proof (some_copy sys M₁ i) as Hcopy.
    destruct (IH₁ i) as [| [[[[Γ₁ σ₁] c₁] C₁] j] [[[? ?] b₁] ?] (-> & -> & ->)]; [constructor |].
    specialize (λ σ', Hcopy _ _ _ _ σ' Hsys eq_refl).
    rewrite erase_head in *.
    destruct (priced_head σ₁) as [α | [[τ's k] σ]].
    + destruct (IH₂ j) as [| [[[[Γ₂ σ₂] c₂] C₂] l] [[[? ?] b₂] ?] (-> & -> & ->)]; [constructor |].
      destruct σ₂ as [τ₂ |]; [| constructor].
      pose proof (erase_unify [(PAtom α, PLolli (PAtom l) (Unknown l) (PAtom (S l))); (τ₂, PAtom l)]) as Hunify.
      cbn [erase_rank2 erase_problem erase map] in *.
      destruct Hunify as [| [𝕊 C₃] [pairs b₃] H𝕊]; constructor.
      now rewrite (erase_psubst_env _ _ _ H𝕊), erase_env_app, <- H𝕊.
    + rewrite map_keeps_length.
      destruct (erase_repeatedly _ _ IH₂ (length τ's) j)
        as [| [[[[ΣΓ τs] cs] ΣC] l] [[[? ?] Σb] ?] (-> & -> & -> & Hlength)]; [constructor |].
      destruct cs as [| c₂ cs].
      { destruct τ's; [now destruct (Hcopy (erase_rank2 σ)) | discriminate]. }
      rewrite <- erase_combine.
      destruct (erase_unify (combine τs τ's)) as [| [𝕊 C₃] [pairs b₃] H𝕊]; constructor.
      now rewrite (erase_psubst_env _ _ _ H𝕊), (erase_psubst_rank2 _ _ _ H𝕊), erase_env_app.
Qed.
