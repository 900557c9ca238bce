(** The multi-types of [affine], and their substitution lemma.

    The rules are those of MultiTypes.v at rank 2, with two changes. An unused variable may take one tight multi-type,
    and Elim types its argument at least once. So an environment declares exactly the free variables of its term. *)

From Linrank Require Export Sums.

Inductive affine_has : environment multi → nat → term → rank2 multi_atom → Prop :=
| affine_axiom x t : affine_has [(x, t)] 0 (Var x) (Linear t)
| affine_intro Γ Γ' b M ts s : affine_has Γ' b M s → Permutation Γ' (bind ts Γ) → affine_has Γ (S b) (Lam M) (ts ⟶ s)
| affine_intro_unused Γ Γ' b M t s : affine_has Γ' b M s → Permutation Γ' (bind [] Γ) → tight t →
    affine_has Γ (S b) (Lam M) ([t] ⟶ s)
| affine_intro_t Γ Γ' b M ts t : affine_has Γ' b M (Linear t) → Permutation Γ' (bind ts Γ) → Forall tight ts →
    tight t → affine_has Γ b (Lam M) (Linear (Atom Abs))
| affine_elim Γ Γ₁ Γ₂ b₁ b₂ M N ts s : affine_has Γ₁ b₁ M (ts ⟶ s) →
    each (λ Γ b t, affine_has Γ b N (Linear t)) Γ₂ b₂ ts → ts ≠ [] → Permutation Γ (Γ₁ ++ Γ₂) →
    affine_has Γ (b₁ + b₂) (App M N) s
| affine_elim_t Γ Γ₁ Γ₂ b₁ b₂ M N t : affine_has Γ₁ b₁ M (Linear (Atom Neutral)) → affine_has Γ₂ b₂ N (Linear t) →
    tight t → Permutation Γ (Γ₁ ++ Γ₂) → affine_has Γ (b₁ + b₂) (App M N) (Linear (Atom Neutral)).

Notation stands_for := (λ Γ b M t, affine_has Γ b M (Linear t)).

(** * Exchange and Contraction are admissible *)

Lemma affine_exchange Γ Γ' b M s : affine_has Γ b M s → Permutation Γ Γ' → affine_has Γ' b M s.
Proof.
  destruct 1; intro HΓ.
  - apply Permutation_length_1_inv in HΓ as ->. constructor.
  - eapply affine_intro; eauto. unfold bind. now rewrite <- HΓ.
  - eapply affine_intro_unused; eauto. unfold bind. now rewrite <- HΓ.
  - eapply affine_intro_t with (ts := ts); eauto. unfold bind. now rewrite <- HΓ.
  - eapply affine_elim; eauto. now rewrite <- HΓ.
  - eapply affine_elim_t; eauto. now rewrite <- HΓ.
Qed.

Lemma affine_rename M : ∀ ξ Γ b s, affine_has Γ b M s → affine_has (rename_env ξ Γ) b (rename ξ M) s.
Proof.
  induction M as [x | M IH | M IHM N IHN]; intros ξ Γ b s H; invert H; cbn [rename].
  - constructor.
  - eapply affine_intro; eauto using rename_bind.
  - eapply affine_intro_unused; eauto using rename_bind.
  - eapply affine_intro_t; eauto using rename_bind.
  - eapply affine_elim; eauto using rename_sum.
    apply (each_rename stands_for); auto.
  - eapply affine_elim_t; eauto using rename_sum.
Qed.

(** * The environment declares the free variables *)

Definition declares (Γ : environment multi) (x : nat) : Prop := In x (map fst Γ).

Lemma declares_sum Γ Γ₁ Γ₂ x : Permutation Γ (Γ₁ ++ Γ₂) → declares Γ x ↔ declares Γ₁ x ∨ declares Γ₂ x.
Proof.
  intro H.
  unfold declares.
  now rewrite H, map_app, in_app_iff.
Qed.

Lemma declares_body Γ' ts Γ x : Permutation Γ' (bind ts Γ) →
  declares Γ' x ↔ match x with 0 => ts ≠ [] | S y => declares Γ y end.
Proof.
  intro H.
  rewrite (declares_sum _ _ _ x H).
  assert (Hbound : declares (map (pair 0) ts) x ↔ x = 0 ∧ ts ≠ []).
  { clear. unfold declares. induction ts; simpl; intuition congruence. }
  assert (Hfree : declares (map (λ '(y, t), (S y, t)) Γ) x ↔ match x with 0 => False | S y => declares Γ y end).
  { clear. unfold declares. destruct x; induction Γ as [| []]; simpl; intuition congruence. }
  rewrite Hbound, Hfree.
  destruct x; intuition congruence.
Qed.

(** Every subterm is typed at least once. *)
Lemma declares_free M : ∀ Γ b s x, affine_has Γ b M s → declares Γ x ↔ free_in x M.
Proof.
  induction M as [y | M IH | M IHM N IHN]; intros Γ b s x H; cbn [free_in].
  - invert H. unfold declares. simpl. intuition congruence.
  - inversion H as [| ? ? ? ? ? ? HM HΓ | ? ? ? ? ? ? HM HΓ | ? ? ? ? ? ? HM HΓ | |]; subst.
    all: now rewrite <- (IH _ _ _ (S x) HM), (declares_body _ _ _ (S x) HΓ).
  - inversion H as [| | | | ? ? ? ? ? ? ? ts ? HM HN Hts HΓ | ? ? ? ? ? ? ? t HM HN _ HΓ]; subst.
    all: rewrite (declares_sum _ _ _ x HΓ), (IHM _ _ _ x HM).
    + enough (declares Γ₂ x ↔ ts ≠ [] ∧ free_in x N) by tauto.
      clear - IHN HN.
      induction HN as [| ? ? ? ? ? ? ? Hfirst _ IH HΓ]; [unfold declares; simpl; tauto |].
      rewrite (declares_sum _ _ _ x HΓ), (IHN _ _ _ x Hfirst), IH.
      intuition congruence.
    + now rewrite (IHN _ _ _ x HN).
Qed.

Lemma used_iff_has_members Γ' Γ b M ts s : affine_has Γ' b M s → Permutation Γ' (bind ts Γ) → free_in 0 M ↔ ts ≠ [].
Proof. intros HM HΓ. now rewrite <- (declares_free _ _ _ _ 0 HM), (declares_body _ _ _ 0 HΓ). Qed.

(** * Substitution *)

(** Each axiom is replaced by the derivation that θ supplies for it, so the indices add up. *)
Lemma affine_substitute M : ∀ θ Γ b s Δ c,
  affine_has Γ b M s → supplies stands_for θ Δ c Γ → affine_has Δ (b + c) (substitute θ M) s.
Proof.
  assert (Hbody := supplies_body stands_for affine_axiom (λ Γ b M t, affine_rename M S Γ b (Linear t))).
  induction M as [x | M IH | M IHM N IHN]; intros θ Γ b s Δ c H Hθ; simpl.
  - invert H.
    apply each_one in Hθ as (Δ' & Hx & HΔ).
    now apply (affine_exchange _ _ _ _ _ Hx).
  - invert H; [eapply affine_intro | eapply affine_intro_unused | eapply affine_intro_t]; eauto.
  - inversion H as [| | | | ? ? ? ? ? ? ? ts ? HM HN Hts HΓ | ? ? ? ? ? ? ? t HM HN Ht HΓ]; subst.
    all: destruct (each_split _ _ _ _ _ _ Hθ HΓ) as (Δ₁ & Δ₂ & c₁ & c₂ & Hθ₁ & Hθ₂ & HΔ & ->).
    all: rewrite Nat.add_shuffle1.
    + eapply affine_elim; eauto.
      eapply (each_substitute stands_for); eauto.
    + eapply affine_elim_t; eauto.
Qed.

Lemma affine_instantiate Γ' Γ₁ Γ₂ b₁ b₂ M N ts s :
  affine_has Γ' b₁ M s → Permutation Γ' (bind ts Γ₁) → each (λ Γ b t, affine_has Γ b N (Linear t)) Γ₂ b₂ ts →
  affine_has (Γ₂ ++ Γ₁) (b₁ + b₂) (instantiate M N) s.
Proof.
  intros HM HΓ HN.
  apply (affine_substitute _ _ _ _ _ _ _ HM).
  exact (supplies_argument stands_for affine_axiom _ _ _ _ _ _ HN HΓ).
Qed.
