(** Lists of judgements whose environments and indices add up, and what substitution asks of them.

    Three systems of rules use these: those of MultiTypes.v, AffineMultiTypes.v and Counted.v. *)

From Linrank Require Export Types TermSubstitution.

(** J holds of each element of a list. *)
Inductive each {A X} (J : environment A → nat → X → Prop) : environment A → nat → list X → Prop :=
| each_nil : each J [] 0 []
| each_cons Γ Γ₁ Γ₂ b₁ b₂ x xs : J Γ₁ b₁ x → each J Γ₂ b₂ xs → Permutation Γ (Γ₁ ++ Γ₂) → each J Γ (b₁ + b₂) (x :: xs).

Section Each.
  Context {A X : Type} (J : environment A → nat → X → Prop).

  Lemma each_first Γ b x xs : each J Γ b (x :: xs) →
    ∃ Γ₁ Γ₂ b₁ b₂, J Γ₁ b₁ x ∧ each J Γ₂ b₂ xs ∧ Permutation Γ (Γ₁ ++ Γ₂) ∧ b = b₁ + b₂.
  Proof. inversion 1. eauto 8. Qed.

  Lemma each_single Γ b x : J Γ b x → each J Γ b [x].
  Proof.
    intro H.
    rewrite <- (Nat.add_0_r b).
    apply (each_cons J Γ Γ []); [exact H | constructor | now rewrite app_nil_r].
  Qed.

  Lemma each_one Γ b x : each J Γ b [x] → ∃ Γ', J Γ' b x ∧ Permutation Γ Γ'.
  Proof.
    intros (Γ₁ & Γ₂ & b₁ & b₂ & Hx & Hnone & HΓ & ->)%each_first.
    invert Hnone.
    rewrite app_nil_r in HΓ.
    rewrite Nat.add_0_r.
    eauto.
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

  (** Any division of the list divides the sums. *)
  Lemma each_split Γ b all xs ys : each J Γ b all → Permutation all (xs ++ ys) →
    ∃ Γ₁ Γ₂ b₁ b₂, each J Γ₁ b₁ xs ∧ each J Γ₂ b₂ ys ∧ Permutation Γ (Γ₁ ++ Γ₂) ∧ b = b₁ + b₂.
  Proof.
    intros H Hall.
    apply (each_reorder _ _ Hall) in H.
    clear Hall.
    revert Γ b H.
    induction xs as [| x xs IH]; simpl; intros Γ b H.
    - exists [], Γ, 0, b. auto using each_nil.
    - apply each_first in H as (Γ₀ & ? & b₀ & ? & Hx & Hrest & HΓ & ->).
      destruct (IH _ _ Hrest) as (Δ₁ & Δ₂ & c₁ & c₂ & Hxs & Hys & HΔ & ->).
      exists (Γ₀ ++ Δ₁), Δ₂, (b₀ + c₁), c₂. repeat split; [econstructor; eauto | auto | | lia].
      now rewrite HΓ, HΔ, app_assoc.
  Qed.
End Each.

(** Maps the elements by f, and the entries of the environments by g. *)
Lemma each_map {A B X Y} (J : _ → _ → X → Prop) (K : _ → _ → Y → Prop) f (g : nat * A → nat * B) Γ b xs :
  each J Γ b xs → (∀ Γ b x, J Γ b x → K (map g Γ) b (f x)) → each K (map g Γ) b (map f xs).
Proof.
  intros H HK. induction H; econstructor; eauto. rewrite <- map_app. now apply Permutation_map.
Qed.

Lemma each_relabel {A X Y} (J : environment A → _ → X → Prop) (K : _ → _ → Y → Prop) f Γ b xs :
  each J Γ b xs → (∀ Γ b x, J Γ b x → K Γ b (f x)) → each K Γ b (map f xs).
Proof. intros H HK. induction H; econstructor; eauto. Qed.

(** * Environments *)

Definition members_are {A} (P : A → Prop) : environment A → Prop := Forall (λ d, P (snd d)).

Lemma members_split {A} P (Γ Γ₁ Γ₂ : environment A) :
  members_are P Γ → Permutation Γ (Γ₁ ++ Γ₂) → members_are P Γ₁ ∧ members_are P Γ₂.
Proof. intros H HΓ. eapply Forall_app, Permutation_Forall; eassumption. Qed.

Lemma members_of_body {A} P (Γ Γ' : environment A) ts :
  members_are P Γ → Forall P ts → Permutation Γ' (bind ts Γ) → members_are P Γ'.
Proof.
  intros HΓ Hts H. eapply Permutation_Forall; [symmetry; exact H |]. apply Forall_app. rewrite !Forall_map.
  split; [exact Hts |]. eapply Forall_impl; [| exact HΓ]. now intros [].
Qed.

Lemma rename_sum {A} ξ (Γ Γ₁ Γ₂ : environment A) :
  Permutation Γ (Γ₁ ++ Γ₂) → Permutation (rename_env ξ Γ) (rename_env ξ Γ₁ ++ rename_env ξ Γ₂).
Proof. unfold rename_env. intros ->. now rewrite map_app. Qed.

Lemma rename_bind {A} ξ (ts : list A) Γ Γ' : Permutation Γ' (bind ts Γ) →
  Permutation (rename_env (lift_renaming ξ) Γ') (bind ts (rename_env ξ Γ)).
Proof.
  unfold rename_env, bind. intros ->. rewrite map_app, !map_map. apply Permutation_app_head.
  erewrite map_ext; [reflexivity | now intros []].
Qed.

(** * Substitution

    [J Γ b M t] says that M can stand for a member t. *)

Section Supplies.
  Context {A : Type} (J : environment A → nat → term → A → Prop).

  (** For each x : t in Γ, θ x can stand for t. *)
  Definition supplies (θ : nat → term) : environment A → nat → environment A → Prop :=
    each (λ Δ c '(x, t), J Δ c (θ x) t).

  Lemma each_rename ξ N Γ b ts : (∀ Γ b t, J Γ b N t → J (rename_env ξ Γ) b (rename ξ N) t) →
    each (λ Γ b t, J Γ b N t) Γ b ts → each (λ Γ b t, J Γ b (rename ξ N) t) (rename_env ξ Γ) b ts.
  Proof. intros HN H. rewrite <- (map_id ts). now apply (each_map _ _ _ _ _ _ _ H). Qed.

  (** If one copy of an argument can be substituted in, all can. *)
  Lemma each_substitute θ N Γ b ts :
    (∀ Γ b t Δ c, J Γ b N t → supplies θ Δ c Γ → J Δ (b + c) (substitute θ N) t) → each (λ Γ b t, J Γ b N t) Γ b ts →
    ∀ Δ c, supplies θ Δ c Γ → each (λ Γ b t, J Γ b (substitute θ N) t) Δ (b + c) ts.
  Proof.
    intro HN.
    induction 1 as [| ? ? ? ? ? ? ? ? ? ? HΓ]; intros Δ c Hθ; [invert Hθ; constructor |].
    destruct (each_split _ _ _ _ _ _ Hθ HΓ) as (Δ₁ & Δ₂ & c₁ & c₂ & ? & ? & ? & ->).
    rewrite Nat.add_shuffle1.
    econstructor; eauto.
  Qed.

  Hypothesis axiom : ∀ x t, J [(x, t)] 0 (Var x) t.

  Lemma supplies_variables θ Γ Γ' : Forall2 (λ '(x, t) '(y, t'), θ y = Var x ∧ t = t') Γ Γ' → supplies θ Γ 0 Γ'.
  Proof.
    induction 1 as [| [x t] [y t'] Γ Γ' [Hθ <-] _ IH]; [constructor |].
    apply (each_cons _ _ [(x, t)] Γ 0 0); auto. now rewrite Hθ.
  Qed.

  (** The copies of N supply the bound variable, and each other variable supplies itself. *)
  Lemma supplies_argument N Γ Γ' Δ b ts : each (λ Γ b t, J Γ b N t) Δ b ts → Permutation Γ' (bind ts Γ) →
    supplies (extend N Var) (Δ ++ Γ) b Γ'.
  Proof.
    intros HN HΓ. eapply each_reorder; [symmetry; exact HΓ |].
    rewrite <- (Nat.add_0_r b). apply each_join.
    - eapply each_relabel; eauto.
    - apply supplies_variables. clear. induction Γ as [| []]; constructor; auto.
  Qed.

  Hypothesis shift : ∀ Γ b M t, J Γ b M t → J (rename_env S Γ) b (rename S M) t.

  (** Under a λ, the bound variable supplies itself and the rest is shifted. *)
  Lemma supplies_body θ Δ c Γ Γ' ts :
    supplies θ Δ c Γ → Permutation Γ' (bind ts Γ) → supplies (lift θ) (bind ts Δ) c Γ'.
  Proof.
    intros Hθ HΓ. eapply each_reorder; [symmetry; exact HΓ |]. apply each_join with (b₁ := 0).
    - apply supplies_variables. clear. induction ts; constructor; auto.
    - eapply each_map; [exact Hθ |]. intros Δ' c' [x t]. apply shift.
  Qed.
End Supplies.
