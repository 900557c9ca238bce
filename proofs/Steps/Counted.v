(** Derivations of types, with members in any order, whose index is the number of λs that they type.

    They have a substitution lemma in which indices add up. *)

From Linrank Require Export Sums.
From Linrank Require Import TermSubstitution.

Inductive counted (sys : system) : environment type → nat → term → rank2 nat → Prop :=
| counted_var x τ : counted sys [(x, τ)] 0 (Var x) (Linear τ)
| counted_lam Γ Γ' n M τs σ : counted sys Γ' n M σ → Permutation Γ' (bind τs Γ) → allowed sys (length τs) →
    counted sys Γ (S n) (Lam M) (τs ⟶ σ)
| counted_app Γ Γ₁ Γ₂ n₁ n₂ M N τs σ :
    counted sys Γ₁ n₁ M (τs ⟶ σ) → jointly (λ Γ n τ, counted sys Γ n N (Linear τ)) Γ₂ n₂ τs →
    Permutation Γ (Γ₁ ++ Γ₂) → counted sys Γ (n₁ + n₂) (App M N) σ.

(** N has each of the types τs. *)
Notation counted_each sys N := (jointly (λ Γ n τ, counted sys Γ n N (Linear τ))).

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
    intros (Γ' & H & HΓ)%jointly_one.
    now apply (counted_exchange _ _ _ _ _ H).
  Qed.

  Lemma counted_rename M : ∀ ξ Γ n σ, counted sys Γ n M σ → counted sys (map (λ '(x, τ), (ξ x, τ)) Γ) n (rename ξ M) σ.
  Proof.
    induction M as [x | M IH | M IHM N IHN]; intros ξ Γ n σ H; simpl.
    - invert H.
      constructor.
    - apply counted_lam_parts in H as (Γ' & n' & τs & σ' & HM & HΓ & Hallowed & -> & ->).
      eapply counted_lam; [apply IH, HM | | assumption].
      rewrite HΓ.
      unfold bind.
      rewrite map_app, !map_map.
      apply Permutation_app_head.
      erewrite map_ext; [reflexivity | now intros []].
    - apply counted_app_parts in H as (Γ₁ & Γ₂ & n₁ & n₂ & τs & HM & HN & HΓ & ->).
      eapply counted_app; [apply IHM, HM | | now rewrite HΓ, map_app].
      rewrite <- (map_id τs).
      apply (jointly_map _ _ _ _ _ _ _ HN).
      auto.
  Qed.

  (** [provides θ Δ m Γ]: for each x : τ in Γ, θ x has the type τ. *)
  Definition provides (θ : nat → term) : environment type → nat → environment type → Prop :=
    jointly (λ Δ m '(x, τ), counted sys Δ m (θ x) (Linear τ)).

  Lemma provides_variables θ Γ Γ' : Forall2 (λ '(x, τ) '(y, τ'), θ y = Var x ∧ τ = τ') Γ Γ' → provides θ Γ 0 Γ'.
  Proof.
    induction 1 as [| [x τ] [y τ'] Γ Γ' [Hθ <-] _ IH]; [constructor |].
    apply (jointly_cons _ _ [(x, τ)] Γ 0 0); auto.
    rewrite Hθ.
    constructor.
  Qed.

  (** Under a λ, the bound variable provides its own members. *)
  Lemma provides_body θ Δ m Γ τs : provides θ Δ m Γ → provides (lift θ) (bind τs Δ) m (bind τs Γ).
  Proof.
    intro Hθ.
    apply jointly_join with (n₁ := 0).
    - apply provides_variables.
      induction τs; constructor; auto.
    - apply (jointly_map _ _ _ _ _ _ _ Hθ).
      intros Δ' m' [x τ].
      apply counted_rename.
  Qed.

  (** Each axiom is replaced by the derivation that is provided for it. *)
  Lemma counted_substitute M : ∀ θ Γ n σ Δ m,
    counted sys Γ n M σ → provides θ Δ m Γ → counted sys Δ (n + m) (substitute θ M) σ.
  Proof.
    induction M as [x | M IH | M IHM N IHN]; intros θ Γ n σ Δ m H Hθ; simpl.
    - invert H.
      apply jointly_one in Hθ as (Δ' & Hx & HΔ).
      now apply (counted_exchange _ _ _ _ _ Hx).
    - apply counted_lam_parts in H as (Γ' & n' & τs & σ' & HM & HΓ & Hallowed & -> & ->).
      eapply counted_lam; [| reflexivity | assumption].
      apply IH with (bind τs Γ); [exact (counted_exchange _ _ _ _ _ HM HΓ) | now apply provides_body].
    - apply counted_app_parts in H as (Γ₁ & Γ₂ & n₁ & n₂ & τs & HM & HN & HΓ & ->).
      destruct (jointly_split _ _ _ _ _ _ Hθ HΓ) as (Δ₁ & Δ₂ & m₁ & m₂ & Hθ₁ & Hθ₂ & HΔ & ->).
      rewrite Nat.add_shuffle1.
      eapply counted_app; [eauto | | exact HΔ].
      clear - IHN HN Hθ₂.
      revert Δ₂ m₂ Hθ₂.
      induction HN as [| ? ? ? ? ? ? ? ? ? ? HΓ]; intros Δ m Hθ.
      + invert Hθ.
        constructor.
      + destruct (jointly_split _ _ _ _ _ _ Hθ HΓ) as (Δ₁ & Δ₂ & m₁ & m₂ & Hθ₁ & Hθ₂ & HΔ & ->).
        rewrite Nat.add_shuffle1.
        econstructor; eauto.
  Qed.

  (** Contracting a redex removes its λ from the derivation, and keeps every other. *)
  Lemma counted_beta Γ n M N σ :
    counted sys Γ n (App (Lam M) N) σ → ∃ n', counted sys Γ n' (instantiate M N) σ ∧ n = n' + 1.
  Proof.
    intros (Γ₁ & Γ₂ & n₁ & n₂ & τs & Hfunction & HN & HΓ & ->)%counted_app_parts.
    apply counted_lam_parts in Hfunction as (Γ' & n' & τs' & σ' & HM & HΓ' & _ & -> & [<- <-]%arrow_injective).
    exists (n' + (n₂ + 0)).
    split; [| lia].
    apply counted_exchange with (Γ₂ ++ Γ₁); [| now rewrite HΓ, Permutation_app_comm].
    apply counted_substitute with (bind τs Γ₁); [eauto using counted_exchange |].
    apply jointly_join.
    - rewrite <- (map_id Γ₂).
      apply (jointly_map _ _ _ _ _ _ _ HN).
      intros Δ m τ.
      now rewrite map_id.
    - apply provides_variables.
      clear.
      induction Γ₁ as [| []]; constructor; auto.
  Qed.
End Counted.
