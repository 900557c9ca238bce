(** Lists of judgements about types, whose environments and indices add up. *)

From Linrank Require Export Types.

Inductive jointly {X} (J : environment type → nat → X → Prop) : environment type → nat → list X → Prop :=
| jointly_nil : jointly J [] 0 []
| jointly_cons Γ Γ₁ Γ₂ n₁ n₂ x xs : J Γ₁ n₁ x → jointly J Γ₂ n₂ xs → Permutation Γ (Γ₁ ++ Γ₂) →
    jointly J Γ (n₁ + n₂) (x :: xs).

Section Jointly.
  Context {X : Type} (J : environment type → nat → X → Prop).

  Lemma jointly_first Γ n x xs : jointly J Γ n (x :: xs) →
    ∃ Γ₁ Γ₂ n₁ n₂, J Γ₁ n₁ x ∧ jointly J Γ₂ n₂ xs ∧ Permutation Γ (Γ₁ ++ Γ₂) ∧ n = n₁ + n₂.
  Proof. inversion 1; eauto 8. Qed.

  Lemma jointly_one Γ n x : jointly J Γ n [x] → ∃ Γ', J Γ' n x ∧ Permutation Γ Γ'.
  Proof.
    intros (Γ₁ & Γ₂ & n₁ & n₂ & Hx & Hnone & HΓ & ->)%jointly_first.
    invert Hnone.
    rewrite app_nil_r in HΓ.
    rewrite Nat.add_0_r.
    eauto.
  Qed.

  (** Sums are commutative, so the order of the list does not matter. *)
  Lemma jointly_reorder xs xs' : Permutation xs xs' → ∀ Γ n, jointly J Γ n xs → jointly J Γ n xs'.
  Proof.
    induction 1 as [| | x y xs |]; intros Γ n Hxs; auto.
    - invert Hxs.
      econstructor; eauto.
    - apply jointly_first in Hxs as (Γ₁ & Γ' & n₁ & n' & Hy & Hrest & HΓ & ->).
      apply jointly_first in Hrest as (Γ₂ & Γ₃ & n₂ & n₃ & Hx & Hothers & HΓ' & ->).
      replace (n₁ + (n₂ + n₃)) with (n₂ + (n₁ + n₃)) by lia.
      econstructor; [exact Hx | econstructor; eauto |].
      rewrite HΓ, HΓ'.
      apply Permutation_app_swap_app.
  Qed.

  Lemma jointly_join Γ₁ Γ₂ n₁ n₂ xs ys :
    jointly J Γ₁ n₁ xs → jointly J Γ₂ n₂ ys → jointly J (Γ₁ ++ Γ₂) (n₁ + n₂) (xs ++ ys).
  Proof.
    induction 1 as [| ? ? ? ? ? ? ? ? ? ? HΓ]; intro Hys; [exact Hys |].
    rewrite <- Nat.add_assoc.
    econstructor; eauto.
    now rewrite HΓ, app_assoc.
  Qed.

  (** Any division of the list divides the sums. *)
  Lemma jointly_split Γ n all xs ys : jointly J Γ n all → Permutation all (xs ++ ys) →
    ∃ Γ₁ Γ₂ n₁ n₂, jointly J Γ₁ n₁ xs ∧ jointly J Γ₂ n₂ ys ∧ Permutation Γ (Γ₁ ++ Γ₂) ∧ n = n₁ + n₂.
  Proof.
    intros H Hall.
    apply (jointly_reorder _ _ Hall) in H.
    clear Hall.
    revert Γ n H.
    induction xs as [| x xs IH]; simpl; intros Γ n H.
    - exists [], Γ, 0, n.
      auto using jointly_nil.
    - apply jointly_first in H as (Γ₀ & Γ' & n₀ & n' & Hx & Hrest & HΓ & ->).
      destruct (IH _ _ Hrest) as (Γ₁ & Γ₂ & n₁ & n₂ & Hxs & Hys & HΓ' & ->).
      exists (Γ₀ ++ Γ₁), Γ₂, (n₀ + n₁), n₂.
      repeat split; [econstructor; eauto | assumption | | lia].
      now rewrite HΓ, HΓ', app_assoc.
  Qed.
End Jointly.

(** Maps the elements by f, and the entries of the environments by g. *)
Lemma jointly_map {X Y} (J : _ → _ → X → Prop) (K : _ → _ → Y → Prop) f (g : nat * type → nat * type) Γ n xs :
  jointly J Γ n xs → (∀ Γ n x, J Γ n x → K (map g Γ) n (f x)) → jointly K (map g Γ) n (map f xs).
Proof.
  intros H HK.
  induction H; econstructor; eauto.
  rewrite <- map_app.
  now apply Permutation_map.
Qed.
