(** The multi-types of any rank, in a syntax-directed system, and their substitution lemma.

    This is the system of Accattoli, Graham-Lengrand and Kesner. Its Elimₜ types the argument once. *)

From Linrank Require Export RuleStatements Sums.

Inductive has : environment multi_type → nat → term → multi_type → Prop :=
| has_axiom x t : has [(x, t)] 0 (Var x) t
| has_intro Γ Γ' b M ts s : has Γ' b M s → Permutation Γ' (bind ts Γ) → has Γ (S b) (Lam M) (Function ts s)
| has_intro_t Γ Γ' b M ts t : has Γ' b M t → Permutation Γ' (bind ts Γ) → Forall is_tight ts → is_tight t →
    has Γ b (Lam M) (Constant Abs)
| has_elim Γ Γ₁ Γ₂ b₁ b₂ M N ts s : has Γ₁ b₁ M (Function ts s) → each (λ Γ b t, has Γ b N t) Γ₂ b₂ ts →
    Permutation Γ (Γ₁ ++ Γ₂) → has Γ (b₁ + b₂) (App M N) s
| has_elim_t Γ Γ₁ Γ₂ b₁ b₂ M N t : has Γ₁ b₁ M (Constant Neutral) → has Γ₂ b₂ N t → is_tight t →
    Permutation Γ (Γ₁ ++ Γ₂) → has Γ (b₁ + b₂) (App M N) (Constant Neutral).

(** * Exchange and Contraction are admissible *)

Lemma has_exchange Γ Γ' b M s : has Γ b M s → Permutation Γ Γ' → has Γ' b M s.
Proof.
  destruct 1; intro HΓ.
  - apply Permutation_length_1_inv in HΓ as ->. constructor.
  - econstructor; eauto. unfold bind. now rewrite <- HΓ.
  - eapply has_intro_t with (ts := ts); eauto. unfold bind. now rewrite <- HΓ.
  - eapply has_elim; eauto. now rewrite <- HΓ.
  - eapply has_elim_t; eauto. now rewrite <- HΓ.
Qed.

Lemma has_rename M : ∀ ξ Γ b s, has Γ b M s → has (rename_env ξ Γ) b (rename ξ M) s.
Proof.
  induction M as [x | M IH | M IHM N IHN]; intros ξ Γ b s H; invert H; cbn [rename].
  - constructor.
  - eapply has_intro; eauto using rename_bind.
  - eapply has_intro_t; eauto using rename_bind.
  - eapply has_elim; eauto using rename_sum. apply (each_rename has); auto.
  - eapply has_elim_t; eauto using rename_sum.
Qed.

Scheme any_rank_induction := Minimality for derives_at_any_rank Sort Prop
  with any_rank_each_induction := Minimality for each_at_any_rank Sort Prop.

(** So the rules of [any-rank] derive nothing more. *)
Lemma any_rank_has Γ b M s : derives_at_any_rank Γ b M s → has Γ b M s.
Proof.
  apply (any_rank_induction has (λ Γ b M ts, each (λ Γ b t, has Γ b M t) Γ b ts)); clear; intros.
  - constructor.
  - eapply has_exchange; eassumption.
  - now apply has_rename.
  - rewrite Nat.add_1_r. eapply has_intro; [eassumption |].
    rewrite (bind_bound_free Γ) at 1. now apply Permutation_app_tail, Permutation_map.
  - eapply has_intro_t; eauto using bind_bound_free.
  - eapply has_elim; eauto using each_reorder.
  - eapply has_elim_t; eauto.
  - constructor.
  - econstructor; eauto.
Qed.

(** * Substitution *)

(** Each axiom is replaced by the derivation that θ supplies for it, so the indices add up. *)
Lemma has_substitute M : ∀ θ Γ b s Δ c, has Γ b M s → supplies has θ Δ c Γ → has Δ (b + c) (substitute θ M) s.
Proof.
  assert (Hbody := supplies_body has has_axiom (λ Γ b M, has_rename M S Γ b)).
  induction M as [x | M IH | M IHM N IHN]; intros θ Γ b s Δ c H Hθ; simpl.
  - invert H. apply each_one in Hθ as (Δ' & Hx & HΔ). now apply (has_exchange _ _ _ _ _ Hx).
  - invert H; [eapply has_intro | eapply has_intro_t]; eauto.
  - inversion H as [| | | ? ? ? ? ? ? ? ts ? HM HN HΓ | ? ? ? ? ? ? ? t HM HN Ht HΓ]; subst.
    all: destruct (each_split _ _ _ _ _ _ Hθ HΓ) as (Δ₁ & Δ₂ & c₁ & c₂ & Hθ₁ & Hθ₂ & HΔ & ->).
    all: rewrite Nat.add_shuffle1.
    + eapply has_elim; eauto. eapply (each_substitute has); eauto.
    + eapply has_elim_t; eauto.
Qed.

Lemma has_instantiate Γ' Γ₁ Γ₂ b₁ b₂ M N ts s :
  has Γ' b₁ M s → Permutation Γ' (bind ts Γ₁) → each (λ Γ b t, has Γ b N t) Γ₂ b₂ ts →
  has (Γ₂ ++ Γ₁) (b₁ + b₂) (instantiate M N) s.
Proof.
  intros HM HΓ HN. apply (has_substitute _ _ _ _ _ _ _ HM).
  exact (supplies_argument has has_axiom _ _ _ _ _ _ HN HΓ).
Qed.
