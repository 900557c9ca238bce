(** The multi-types alone, in a syntax-directed system, and their substitution lemma.

    This is the system of Accattoli, Graham-Lengrand and Kesner at rank 2. Its Elimₜ types the argument once. *)

From Linrank Require Export Types.

(** J holds of each element of a list. The environments and the indices add up. *)
Inductive each {X} (J : environment multi → nat → X → Prop) : environment multi → nat → list X → Prop :=
| each_nil : each J [] 0 []
| each_cons Γ Γ₁ Γ₂ b₁ b₂ x xs : J Γ₁ b₁ x → each J Γ₂ b₂ xs → Permutation Γ (Γ₁ ++ Γ₂) → each J Γ (b₁ + b₂) (x :: xs).

Inductive has : environment multi → nat → term → rank2 multi_atom → Prop :=
| has_axiom x t : has [(x, t)] 0 (Var x) (Linear t)
| has_intro Γ Γ' b M ts s : has Γ' b M s → Permutation Γ' (bind ts Γ) → has Γ (S b) (Lam M) (ts ⟶ s)
| has_intro_t Γ Γ' b M ts t : has Γ' b M (Linear t) → Permutation Γ' (bind ts Γ) → Forall tight ts → tight t →
    has Γ b (Lam M) (Linear (Atom Abs))
| has_elim Γ Γ₁ Γ₂ b₁ b₂ M N ts s : has Γ₁ b₁ M (ts ⟶ s) → each (λ Γ b t, has Γ b N (Linear t)) Γ₂ b₂ ts →
    Permutation Γ (Γ₁ ++ Γ₂) → has Γ (b₁ + b₂) (App M N) s
| has_elim_t Γ Γ₁ Γ₂ b₁ b₂ M N t : has Γ₁ b₁ M (Linear (Atom Neutral)) → has Γ₂ b₂ N (Linear t) → tight t →
    Permutation Γ (Γ₁ ++ Γ₂) → has Γ (b₁ + b₂) (App M N) (Linear (Atom Neutral)).

(** * Lists of judgements *)

Section Each.
  Context {X : Type} (J : environment multi → nat → X → Prop).

  Lemma each_first Γ b x xs : each J Γ b (x :: xs) →
    ∃ Γ₁ Γ₂ b₁ b₂, J Γ₁ b₁ x ∧ each J Γ₂ b₂ xs ∧ Permutation Γ (Γ₁ ++ Γ₂) ∧ b = b₁ + b₂.
  Proof. inversion 1. eauto 8. Qed.

  Lemma each_exchange Γ Γ' b xs : each J Γ b xs → Permutation Γ Γ' → each J Γ' b xs.
  Proof.
    destruct 1; intro HΓ.
    - apply Permutation_nil in HΓ as ->. constructor.
    - econstructor; eauto. now rewrite <- HΓ.
  Qed.

  Lemma each_reorder xs xs' : Permutation xs xs' → ∀ Γ b, each J Γ b xs → each J Γ b xs'.
  Proof.
    induction 1 as [| | x y xs |]; intros Γ b Hxs; auto.
    - invert Hxs. econstructor; eauto.
    - apply each_first in Hxs as (Γ₁ & Γ' & b₁ & ? & Hy & Hrest & HΓ & ->).
      apply each_first in Hrest as (Γ₂ & Γ₃ & b₂ & b₃ & Hx & Hothers & HΓ' & ->).
      replace (b₁ + (b₂ + b₃)) with (b₂ + (b₁ + b₃)) by lia.
      econstructor; [exact Hx | econstructor; eauto |]. rewrite HΓ, HΓ'. apply Permutation_app_swap_app.
  Qed.

  Lemma each_join Γ₁ Γ₂ b₁ b₂ xs ys : each J Γ₁ b₁ xs → each J Γ₂ b₂ ys → each J (Γ₁ ++ Γ₂) (b₁ + b₂) (xs ++ ys).
  Proof.
    induction 1 as [| ? ? ? ? ? ? ? ? ? ? HΓ]; intro Hys; [exact Hys |].
    rewrite <- Nat.add_assoc. econstructor; eauto. now rewrite HΓ, app_assoc.
  Qed.

  Lemma each_split xs ys : ∀ Γ b, each J Γ b (xs ++ ys) →
    ∃ Γ₁ Γ₂ b₁ b₂, each J Γ₁ b₁ xs ∧ each J Γ₂ b₂ ys ∧ Permutation Γ (Γ₁ ++ Γ₂) ∧ b = b₁ + b₂.
  Proof.
    induction xs as [| x xs IH]; simpl; intros Γ b H.
    - exists [], Γ, 0, b. auto using each_nil.
    - apply each_first in H as (Γ₀ & ? & b₀ & ? & Hx & Hrest & HΓ & ->).
      destruct (IH _ _ Hrest) as (Δ₁ & Δ₂ & c₁ & c₂ & Hxs & Hys & HΔ & ->).
      exists (Γ₀ ++ Δ₁), Δ₂, (b₀ + c₁), c₂. repeat split; [econstructor; eauto | auto | | lia].
      now rewrite HΓ, HΔ, app_assoc.
  Qed.
End Each.

(** Maps the elements by f, and renames the environments by ξ. *)
Lemma each_map {X Y} (J : _ → _ → X → Prop) (K : _ → _ → Y → Prop) f (ξ : nat * multi → nat * multi) Γ b xs :
  each J Γ b xs → (∀ Γ b x, J Γ b x → K (map ξ Γ) b (f x)) → each K (map ξ Γ) b (map f xs).
Proof.
  intros H HK. induction H; econstructor; eauto. rewrite <- map_app. now apply Permutation_map.
Qed.

Lemma each_relabel {X Y} (J : _ → _ → X → Prop) (K : _ → _ → Y → Prop) f Γ b xs :
  each J Γ b xs → (∀ Γ b x, J Γ b x → K Γ b (f x)) → each K Γ b (map f xs).
Proof. intros H HK. induction H; econstructor; eauto. Qed.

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

Definition rename_env {A} (ξ : nat → nat) : environment A → environment A := map (λ '(x, a), (ξ x, a)).

Lemma rename_bind ξ (ts : list multi) Γ Γ' : Permutation Γ' (bind ts Γ) →
  Permutation (rename_env (λ x, match x with 0 => 0 | S y => S (ξ y) end) Γ') (bind ts (rename_env ξ Γ)).
Proof.
  unfold rename_env, bind. intros ->. rewrite map_app, !map_map. apply Permutation_app_head.
  erewrite map_ext; [reflexivity | now intros []].
Qed.

Lemma has_rename M : ∀ ξ Γ b s, has Γ b M s → has (rename_env ξ Γ) b (rename ξ M) s.
Proof.
  induction M as [x | M IH | M IHM N IHN]; intros ξ Γ b s H; invert H; simpl.
  - constructor.
  - eapply has_intro; eauto using rename_bind.
  - eapply has_intro_t; eauto using rename_bind.
  - eapply has_elim with (Γ₂ := rename_env ξ Γ₂); [eauto | |].
    + rewrite <- (map_id ts). eapply each_map; [eassumption |]. intros. now apply IHN.
    + unfold rename_env. rewrite <- map_app. now apply Permutation_map.
  - eapply has_elim_t; eauto. unfold rename_env. rewrite <- map_app. now apply Permutation_map.
Qed.

(** * Substitution *)

(** For each x : t in Γ, θ x has the multi-type t. *)
Definition supplies (θ : nat → term) : environment multi → nat → environment multi → Prop :=
  each (λ Δ c '(x, t), has Δ c (θ x) (Linear t)).

Lemma supplies_variables θ Γ Γ' :
  Forall2 (λ '(x, t) '(y, t'), θ y = Var x ∧ t = t') Γ Γ' → supplies θ Γ 0 Γ'.
Proof.
  induction 1 as [| [x t] [y t'] Γ Γ' [Hθ <-] _ IH]; [constructor |].
  apply (each_cons _ _ [(x, t)] Γ 0 0); auto. rewrite Hθ. constructor.
Qed.

Lemma supplies_body θ Δ c Γ Γ' ts : supplies θ Δ c Γ → Permutation Γ' (bind ts Γ) →
  supplies (λ x, match x with 0 => Var 0 | S y => rename S (θ y) end) (bind ts Δ) c Γ'.
Proof.
  intros Hθ HΓ. eapply each_reorder; [symmetry; exact HΓ |]. apply each_join with (b₁ := 0).
  - apply supplies_variables. clear. induction ts; constructor; auto.
  - eapply each_map; [exact Hθ |]. intros Δ' c' [x t]. apply has_rename.
Qed.

Lemma supplies_split θ Δ c Γ Γ₁ Γ₂ : supplies θ Δ c Γ → Permutation Γ (Γ₁ ++ Γ₂) →
  ∃ Δ₁ Δ₂ c₁ c₂, supplies θ Δ₁ c₁ Γ₁ ∧ supplies θ Δ₂ c₂ Γ₂ ∧ Permutation Δ (Δ₁ ++ Δ₂) ∧ c = c₁ + c₂.
Proof. intros Hθ HΓ. eapply each_split, each_reorder; eassumption. Qed.

Lemma has_substitute M : ∀ θ Γ b s Δ c, has Γ b M s → supplies θ Δ c Γ → has Δ (b + c) (substitute θ M) s.
Proof.
  assert (shuffle : ∀ a b c d, a + b + (c + d) = a + c + (b + d)) by lia.
  induction M as [x | M IH | M IHM N IHN]; intros θ Γ b s Δ c H Hθ; simpl.
  - invert H. apply each_first in Hθ as (? & ? & ? & ? & Hx & Hnil & HΔ & ->). invert Hnil.
    rewrite app_nil_r in HΔ. rewrite Nat.add_0_r. now apply (has_exchange _ _ _ _ _ Hx).
  - invert H; [eapply has_intro | eapply has_intro_t]; eauto using supplies_body.
  - inversion H as [| | | ? ? ? ? ? ? ? ts ? HM HN HΓ | ? ? ? ? ? ? ? t HM HN Ht HΓ]; subst;
      destruct (supplies_split _ _ _ _ _ _ Hθ HΓ) as (Δ₁ & Δ₂ & c₁ & c₂ & Hθ₁ & Hθ₂ & HΔ & ->); rewrite shuffle.
    + eapply has_elim; eauto. clear - IHN HN Hθ₂ shuffle. revert Δ₂ c₂ Hθ₂.
      induction HN as [| ? ? ? ? ? ? ? ? ? ? HΓ]; intros Δ c Hθ; [invert Hθ; constructor |].
      destruct (supplies_split _ _ _ _ _ _ Hθ HΓ) as (Δ₁ & Δ₂ & c₁ & c₂ & ? & ? & ? & ->).
      rewrite shuffle. econstructor; eauto.
    + eapply has_elim_t; eauto.
Qed.

Lemma has_instantiate Γ' Γ₁ Γ₂ b₁ b₂ M N ts s :
  has Γ' b₁ M s → Permutation Γ' (bind ts Γ₁) → each (λ Γ b t, has Γ b N (Linear t)) Γ₂ b₂ ts →
  has (Γ₂ ++ Γ₁) (b₁ + b₂) (instantiate M N) s.
Proof.
  intros HM HΓ HN. eapply has_substitute; [eapply has_exchange; eassumption |].
  rewrite <- (Nat.add_0_r b₂). apply each_join.
  - eapply each_relabel; eauto.
  - apply supplies_variables. clear. induction Γ₁ as [| []]; constructor; auto.
Qed.
