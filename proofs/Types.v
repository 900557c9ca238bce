(** Arrows, environments and type substitutions. *)

From Coq Require Export Lia.
From Linrank Require Export Statements.

(** Inverts a hypothesis that is not needed afterwards. *)
Ltac invert H := inversion H; try clear H; subst.

(** The standard library has this lemma, but Coq 8.20 deprecates the only name that it has in 8.16. *)
Lemma map_keeps_length A B (f : A → B) l : length (map f l) = length l.
Proof. induction l; simpl; congruence. Qed.

(** * Arrows *)

Lemma arrow_cases {A} (τs : list (linear A)) σ :
  (∃ τ τ', τs = [τ] ∧ σ = Linear τ' ∧ τs ⟶ σ = Linear (τ ⊸ τ')) ∨ τs ⟶ σ = Arrow τs σ.
Proof. destruct τs as [| τ [| ? ?]], σ; simpl; eauto 6. Qed.

Lemma arrow_injective {A} (τs τs' : list (linear A)) σ σ' : τs ⟶ σ = τs' ⟶ σ' → τs = τs' ∧ σ = σ'.
Proof. destruct τs as [| ? [| ? ?]], σ, τs' as [| ? [| ? ?]], σ'; simpl; intro H; invert H; auto. Qed.

Lemma arrow_is_no_atom {A} (τs : list (linear A)) σ a : τs ⟶ σ ≠ Linear (Atom a).
Proof. destruct τs as [| ? [| ? ?]], σ; discriminate. Qed.

Lemma arrow_is_not_tight ts s t : ts ⟶ s = Linear t → ¬ tight t.
Proof. intros H [-> | ->]; exact (arrow_is_no_atom _ _ _ H). Qed.

(** The sizes of intersection that a system has an arrow for. *)
Definition allowed (sys : system) (n : nat) : Prop := n ≥ 1 ∨ sys = erasing.

Lemma allowed_cases {A} sys (members : list A) : allowed sys (length members) ↔ (∃ a, members = [a]) ∨ many sys members.
Proof.
  unfold allowed, many. split.
  - destruct members as [| a [| ? ?]]; simpl; intros [? | ?]; eauto; lia || (right; left; lia).
  - intros [[a ->] | [? | [? ?]]]; simpl; auto. left. lia.
Qed.

(** An unused variable has no arrow of its own under [affine], so only rule 2(a) applies to it. *)
Lemma affine_allows_no_empty_intersection : ¬ allowed affine 0.
Proof. intros [H | H]; [lia | discriminate]. Qed.

(** * Environments *)

Definition retype {A B} (f : A → B) : environment A → environment B := map (λ '(x, a), (x, f a)).

Definition rename_env {A} (ξ : nat → nat) : environment A → environment A := map (λ '(x, a), (ξ x, a)).

Lemma bound_retype {A B} (f : A → B) Γ : bound (retype f Γ) = map f (bound Γ).
Proof. induction Γ as [| [[| x] a] Γ IH]; simpl; congruence. Qed.

Lemma free_retype {A B} (f : A → B) Γ : free (retype f Γ) = retype f (free Γ).
Proof. induction Γ as [| [[| x] a] Γ IH]; simpl; congruence. Qed.

Lemma retype_app {A B} (f : A → B) Γ₁ Γ₂ : retype f (Γ₁ ++ Γ₂) = retype f Γ₁ ++ retype f Γ₂.
Proof. apply map_app. Qed.

(** The environment of a body, from Γ(x) and Γₓ. *)
Definition bind {A} (members : list A) (Γ : environment A) : environment A :=
  map (pair 0) members ++ map (λ '(x, a), (S x, a)) Γ.

Lemma bind_bound_free {A} (Γ : environment A) : Permutation Γ (bind (bound Γ) (free Γ)).
Proof.
  unfold bind. induction Γ as [| [[| x] a] Γ IH]; simpl; auto using Permutation_cons_app.
Qed.

Lemma bind_retype {A B} (f : A → B) Γ : Permutation (retype f Γ) (bind (map f (bound Γ)) (retype f (free Γ))).
Proof. rewrite <- bound_retype, <- free_retype. apply bind_bound_free. Qed.

(** * Substitutions *)

Notation "[ τ // α ]" := (substitution [(α, τ)]) (at level 0).

Definition compose (𝕊₂ 𝕊₁ : nat → type) (α : nat) : type := subst 𝕊₂ (𝕊₁ α).

Lemma subst_agree 𝕊 𝕊' τ : (∀ α, In α (fv τ) → 𝕊 α = 𝕊' α) → subst 𝕊 τ = subst 𝕊' τ.
Proof. induction τ; simpl; intro H; [auto | f_equal; auto using in_or_app]. Qed.

Lemma subst_identity τ : subst Atom τ = τ.
Proof. induction τ; simpl; congruence. Qed.

Lemma subst_compose 𝕊₂ 𝕊₁ τ : subst 𝕊₂ (subst 𝕊₁ τ) = subst (compose 𝕊₂ 𝕊₁) τ.
Proof. induction τ; simpl; [reflexivity | congruence]. Qed.

Lemma subst_absent α τ τ' : ¬ In α (fv τ') → subst [τ // α] τ' = τ'.
Proof.
  intro H. rewrite <- (subst_identity τ') at 2. apply subst_agree. intros β Hβ. simpl.
  destruct (Nat.eqb_spec β α); congruence.
Qed.

Lemma subst_solved 𝕊 α τ τ' : 𝕊 α = subst 𝕊 τ → subst 𝕊 (subst [τ // α] τ') = subst 𝕊 τ'.
Proof.
  intro H. rewrite subst_compose. apply subst_agree. intros β _. unfold compose. simpl.
  destruct (Nat.eqb_spec β α); subst; auto.
Qed.

Lemma fv_subst α τ τ' β : In β (fv (subst [τ // α] τ')) → In β (fv τ) ∨ (In β (fv τ') ∧ β ≠ α).
Proof.
  induction τ' as [γ |]; simpl; [| rewrite !in_app_iff; tauto].
  destruct (Nat.eqb_spec γ α); simpl; intuition congruence.
Qed.

Lemma subst_arrow 𝕊 τs σ : subst_rank2 𝕊 (τs ⟶ σ) = map (subst 𝕊) τs ⟶ subst_rank2 𝕊 σ.
Proof. destruct τs as [| ? [| ? ?]], σ; reflexivity. Qed.

Lemma subst_env_app 𝕊 Γ₁ Γ₂ : subst_env 𝕊 (Γ₁ ++ Γ₂) = subst_env 𝕊 Γ₁ ++ subst_env 𝕊 Γ₂.
Proof. apply map_app. Qed.

Lemma subst_env_compose 𝕊₂ 𝕊₁ Γ : subst_env 𝕊₂ (subst_env 𝕊₁ Γ) = subst_env (compose 𝕊₂ 𝕊₁) Γ.
Proof. induction Γ as [| [x τ] Γ IH]; simpl; [| rewrite IH, subst_compose]; reflexivity. Qed.

Lemma subst_rank2_compose 𝕊₂ 𝕊₁ σ : subst_rank2 𝕊₂ (subst_rank2 𝕊₁ σ) = subst_rank2 (compose 𝕊₂ 𝕊₁) σ.
Proof.
  induction σ; simpl; f_equal; auto using subst_compose. rewrite map_map. apply map_ext, subst_compose.
Qed.
