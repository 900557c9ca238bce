(** Substitutions on types with costs, and induction on T_V. *)

From Linrank Require Export Types ValueStatements.

Scheme T_V_induction := Minimality for T_V Sort Prop with T_V_each_induction := Minimality for T_V_each Sort Prop.

Lemma psubst_identity τ : psubst PAtom τ = τ.
Proof. induction τ; simpl; congruence. Qed.

Lemma psubst_after 𝕊₂ 𝕊₁ τ : psubst 𝕊₂ (psubst 𝕊₁ τ) = psubst (after 𝕊₂ 𝕊₁) τ.
Proof. induction τ; simpl; [reflexivity | congruence]. Qed.

Lemma psubst_env_identity Γ : psubst_env PAtom Γ = Γ.
Proof. induction Γ as [| [x τ] Γ IH]; simpl; now rewrite ?psubst_identity, ?IH. Qed.

Lemma psubst_env_after 𝕊₂ 𝕊₁ Γ : psubst_env 𝕊₂ (psubst_env 𝕊₁ Γ) = psubst_env (after 𝕊₂ 𝕊₁) Γ.
Proof. induction Γ as [| [x τ] Γ IH]; simpl; now rewrite ?psubst_after, ?IH. Qed.

Lemma psubst_env_members 𝕊 Γ : map snd (psubst_env 𝕊 Γ) = map (psubst 𝕊) (map snd Γ).
Proof. induction Γ as [| [x τ] Γ IH]; simpl; congruence. Qed.

Lemma psubst_rank2_identity σ : psubst_rank2 PAtom σ = σ.
Proof.
  induction σ as [τ | τs k σ IH]; simpl.
  - now rewrite psubst_identity.
  - now rewrite IH, (map_ext _ _ psubst_identity), map_id.
Qed.

Lemma psubst_rank2_after 𝕊₂ 𝕊₁ σ : psubst_rank2 𝕊₂ (psubst_rank2 𝕊₁ σ) = psubst_rank2 (after 𝕊₂ 𝕊₁) σ.
Proof.
  induction σ as [τ | τs k σ IH]; simpl.
  - now rewrite psubst_after.
  - now rewrite IH, map_map, (map_ext _ _ (psubst_after _ _)).
Qed.

Lemma only_at α τ : only α τ α = τ.
Proof. unfold only. now rewrite Nat.eqb_refl. Qed.

Lemma psubst_absent α τ τ' : ¬ In α (fv (erase τ')) → psubst (only α τ) τ' = τ'.
Proof.
  induction τ' as [β | τ₁ IH₁ k τ₂ IH₂]; simpl; intro H.
  - unfold only. destruct (Nat.eqb_spec β α); tauto.
  - rewrite in_app_iff in H. f_equal; tauto.
Qed.

(** An arrow is written with ⊸ where it can be, but its parts are the same either way. *)
Lemma parts_of_arrow τs k σ : arrow_parts (priced_arrow τs k σ) = Some (τs, k, σ).
Proof. destruct τs as [| ? [| ? ?]], σ; reflexivity. Qed.
