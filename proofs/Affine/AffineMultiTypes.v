(** The multi-types of [affine], and their substitution lemma.

    The rules are those of MultiTypes.v, with two changes. An unused variable may take one tight multi-type, and Elim
    types its argument at least once. So an environment declares exactly the free variables of its term. *)

From Linrank Require Export MultiTypes.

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

Lemma each_single {X} (J : _ → _ → X → Prop) Γ b x : J Γ b x → each J Γ b [x].
Proof.
  intro H.
  rewrite <- (Nat.add_0_r b).
  apply (each_cons J Γ Γ []); [exact H | constructor | now rewrite app_nil_r].
Qed.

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
  assert (Hsum : ∀ ξ (Γ Γ₁ Γ₂ : environment multi),
    Permutation Γ (Γ₁ ++ Γ₂) → Permutation (rename_env ξ Γ) (rename_env ξ Γ₁ ++ rename_env ξ Γ₂)).
  { intros. unfold rename_env. rewrite <- map_app. now apply Permutation_map. }
  induction M as [x | M IH | M IHM N IHN]; intros ξ Γ b s H; invert H; cbn [rename].
  - constructor.
  - eapply affine_intro; eauto using rename_bind.
  - eapply affine_intro_unused; eauto using rename_bind.
  - eapply affine_intro_t; eauto using rename_bind.
  - eapply affine_elim with (Γ₂ := rename_env ξ Γ₂); eauto.
    rewrite <- (map_id ts).
    eapply each_map; [eassumption |].
    intros. now apply IHN.
  - eapply affine_elim_t; eauto.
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

(** For each x : t in Γ, θ x has the multi-type t. *)
Definition affine_supplies (θ : nat → term) : environment multi → nat → environment multi → Prop :=
  each (λ Δ c '(x, t), affine_has Δ c (θ x) (Linear t)).

Lemma affine_supplies_variables θ Γ Γ' :
  Forall2 (λ '(x, t) '(y, t'), θ y = Var x ∧ t = t') Γ Γ' → affine_supplies θ Γ 0 Γ'.
Proof.
  induction 1 as [| [x t] [y t'] Γ Γ' [Hθ <-] _ IH]; [constructor |].
  apply (each_cons _ _ [(x, t)] Γ 0 0); auto.
  rewrite Hθ.
  constructor.
Qed.

(** Under a λ, the bound variable supplies itself and the rest is shifted. *)
Lemma affine_supplies_body θ Δ c Γ Γ' ts : affine_supplies θ Δ c Γ → Permutation Γ' (bind ts Γ) →
  affine_supplies (λ x, match x with 0 => Var 0 | S y => rename S (θ y) end) (bind ts Δ) c Γ'.
Proof.
  intros Hθ HΓ.
  eapply each_reorder; [symmetry; exact HΓ |].
  apply each_join with (b₁ := 0).
  - apply affine_supplies_variables. clear. induction ts; constructor; auto.
  - eapply each_map; [exact Hθ |]. intros Δ' c' [x t]. apply affine_rename.
Qed.

Lemma affine_supplies_split θ Δ c Γ Γ₁ Γ₂ : affine_supplies θ Δ c Γ → Permutation Γ (Γ₁ ++ Γ₂) →
  ∃ Δ₁ Δ₂ c₁ c₂, affine_supplies θ Δ₁ c₁ Γ₁ ∧ affine_supplies θ Δ₂ c₂ Γ₂ ∧ Permutation Δ (Δ₁ ++ Δ₂) ∧ c = c₁ + c₂.
Proof. intros Hθ HΓ. eapply each_split, each_reorder; eassumption. Qed.

(** Each axiom is replaced by the derivation that θ supplies for it, so the indices add up. *)
Lemma affine_substitute M : ∀ θ Γ b s Δ c,
  affine_has Γ b M s → affine_supplies θ Δ c Γ → affine_has Δ (b + c) (substitute θ M) s.
Proof.
  induction M as [x | M IH | M IHM N IHN]; intros θ Γ b s Δ c H Hθ; simpl.
  - invert H.
    apply each_first in Hθ as (? & ? & ? & ? & Hx & Hnil & HΔ & ->).
    invert Hnil.
    rewrite app_nil_r in HΔ.
    rewrite Nat.add_0_r.
    now apply (affine_exchange _ _ _ _ _ Hx).
  - invert H.
    + eapply affine_intro; eauto using affine_supplies_body.
    + eapply affine_intro_unused; eauto using affine_supplies_body.
    + eapply affine_intro_t; eauto using affine_supplies_body.
  - inversion H as [| | | | ? ? ? ? ? ? ? ts ? HM HN Hts HΓ | ? ? ? ? ? ? ? t HM HN Ht HΓ]; subst.
    all: destruct (affine_supplies_split _ _ _ _ _ _ Hθ HΓ) as (Δ₁ & Δ₂ & c₁ & c₂ & Hθ₁ & Hθ₂ & HΔ & ->).
    all: rewrite Nat.add_shuffle1.
    + eapply affine_elim; eauto.
      clear - IHN HN Hθ₂.
      revert Δ₂ c₂ Hθ₂.
      induction HN as [| ? ? ? ? ? ? ? ? ? ? HΓ]; intros Δ c Hθ; [invert Hθ; constructor |].
      destruct (affine_supplies_split _ _ _ _ _ _ Hθ HΓ) as (Δ₁ & Δ₂ & c₁ & c₂ & ? & ? & ? & ->).
      rewrite Nat.add_shuffle1.
      econstructor; eauto.
    + eapply affine_elim_t; eauto.
Qed.

Lemma affine_instantiate Γ' Γ₁ Γ₂ b₁ b₂ M N ts s :
  affine_has Γ' b₁ M s → Permutation Γ' (bind ts Γ₁) → each (λ Γ b t, affine_has Γ b N (Linear t)) Γ₂ b₂ ts →
  affine_has (Γ₂ ++ Γ₁) (b₁ + b₂) (instantiate M N) s.
Proof.
  intros HM HΓ HN.
  eapply affine_substitute; [eapply affine_exchange; eassumption |].
  rewrite <- (Nat.add_0_r b₂).
  apply each_join.
  - eapply each_relabel; eauto.
  - apply affine_supplies_variables. clear. induction Γ₁ as [| []]; constructor; auto.
Qed.
