(** Derivations of types, with members in any order, whose index is the number of λs that they type.

    They have a substitution lemma in which indices add up. *)

From Linrank Require Export Sums.

Inductive counted (sys : system) : environment type → nat → term → rank2 nat → Prop :=
| counted_var x τ : counted sys [(x, τ)] 0 (Var x) (Linear τ)
| counted_lam Γ Γ' n M τs σ : counted sys Γ' n M σ → Permutation Γ' (bind τs Γ) → allowed sys (length τs) →
    counted sys Γ (S n) (Lam M) (τs ⟶ σ)
| counted_app Γ Γ₁ Γ₂ n₁ n₂ M N τs σ :
    counted sys Γ₁ n₁ M (τs ⟶ σ) → each (λ Γ n τ, counted sys Γ n N (Linear τ)) Γ₂ n₂ τs →
    Permutation Γ (Γ₁ ++ Γ₂) → counted sys Γ (n₁ + n₂) (App M N) σ.

(** N has each of the types τs. *)
Notation counted_each sys N := (each (λ Γ n τ, counted sys Γ n N (Linear τ))).

Section Counted.
  Variable sys : system.

  Lemma counted_lam_parts Γ n M σ : counted sys Γ n (Lam M) σ → ∃ Γ' n' τs σ',
    counted sys Γ' n' M σ' ∧ Permutation Γ' (bind τs Γ) ∧ allowed sys (length τs) ∧ n = S n' ∧ σ = τs ⟶ σ'.
  Proof. inversion 1; eauto 10. Qed.

  Lemma counted_app_parts Γ n M N σ : counted sys Γ n (App M N) σ → ∃ Γ₁ Γ₂ n₁ n₂ τs,
    counted sys Γ₁ n₁ M (τs ⟶ σ) ∧ counted_each sys N Γ₂ n₂ τs ∧ Permutation Γ (Γ₁ ++ Γ₂) ∧ n = n₁ + n₂.
  Proof. inversion 1; eauto 10. Qed.

  Lemma counted_exchange Γ Γ' n M σ : counted sys Γ n M σ → Permutation Γ Γ' → counted sys Γ' n M σ.
  Proof.
    destruct 1; intro HΓ.
    - apply Permutation_length_1_inv in HΓ as ->.
      constructor.
    - econstructor; eauto.
      unfold bind.
      now rewrite <- HΓ.
    - econstructor; eauto.
      now rewrite <- HΓ.
  Qed.

  Lemma counted_once Γ n N τ : counted_each sys N Γ n [τ] → counted sys Γ n N (Linear τ).
  Proof.
    intros (Γ' & H & HΓ)%each_one.
    now apply (counted_exchange _ _ _ _ _ H).
  Qed.

  Lemma counted_rename M : ∀ ξ Γ n σ, counted sys Γ n M σ → counted sys (rename_env ξ Γ) n (rename ξ M) σ.
  Proof.
    induction M as [x | M IH | M IHM N IHN]; intros ξ Γ n σ H; cbn [rename].
    - invert H.
      constructor.
    - apply counted_lam_parts in H as (Γ' & n' & τs & σ' & HM & HΓ & Hallowed & -> & ->).
      eauto using counted_lam, rename_bind.
    - apply counted_app_parts in H as (Γ₁ & Γ₂ & n₁ & n₂ & τs & HM & HN & HΓ & ->).
      eapply counted_app; eauto using rename_sum.
      apply (each_rename (λ Γ n M τ, counted sys Γ n M (Linear τ))); auto.
  Qed.

  Notation provides := (supplies (λ Γ n M τ, counted sys Γ n M (Linear τ))).

  (** Each axiom is replaced by the derivation that is provided for it. *)
  Lemma counted_substitute M : ∀ θ Γ n σ Δ m,
    counted sys Γ n M σ → provides θ Δ m Γ → counted sys Δ (n + m) (substitute θ M) σ.
  Proof.
    induction M as [x | M IH | M IHM N IHN]; intros θ Γ n σ Δ m H Hθ; simpl.
    - invert H.
      apply each_one in Hθ as (Δ' & Hx & HΔ).
      now apply (counted_exchange _ _ _ _ _ Hx).
    - apply counted_lam_parts in H as (Γ' & n' & τs & σ' & HM & HΓ & Hallowed & -> & ->).
      eapply counted_lam; [| reflexivity | assumption].
      apply (IH _ _ _ _ _ _ HM).
      eapply supplies_body; eauto using counted_var, counted_rename.
    - apply counted_app_parts in H as (Γ₁ & Γ₂ & n₁ & n₂ & τs & HM & HN & HΓ & ->).
      destruct (each_split _ _ _ _ _ _ Hθ HΓ) as (Δ₁ & Δ₂ & m₁ & m₂ & Hθ₁ & Hθ₂ & HΔ & ->).
      rewrite Nat.add_shuffle1.
      eapply counted_app; [eauto | | exact HΔ].
      apply (each_substitute (λ Γ n M τ, counted sys Γ n M (Linear τ))) with Γ₂; eauto.
  Qed.

  (** Contracting a redex removes its λ from the derivation, and keeps every other. *)
  Lemma counted_beta Γ n M N σ :
    counted sys Γ n (App (Lam M) N) σ → ∃ n', counted sys Γ n' (instantiate M N) σ ∧ n = n' + 1.
  Proof.
    intros (Γ₁ & Γ₂ & n₁ & n₂ & τs & Hfunction & HN & HΓ & ->)%counted_app_parts.
    apply counted_lam_parts in Hfunction as (Γ' & n' & τs' & σ' & HM & HΓ' & _ & -> & [<- <-]%arrow_injective).
    exists (n' + n₂).
    split; [| lia].
    apply counted_exchange with (Γ₂ ++ Γ₁); [| now rewrite HΓ, Permutation_app_comm].
    apply (counted_substitute _ _ _ _ _ _ _ HM).
    eapply supplies_argument; eauto using counted_var.
  Qed.
End Counted.
