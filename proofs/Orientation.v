(** On a net, UNIFY_Q only decomposes and eliminates, and each equation keeps a positive and a negative side. *)

From Linrank Require Export Unification Balance.

(** E is the problem P, with the positive side of each equation first. *)
Definition oriented : problem → problem → Prop := Forall2 (λ e e', ∃ p, e' = sides p (fst e) (snd e)).

Inductive reduces : problem → (nat → type) → nat → Prop :=
| reduces_nothing : reduces [] Atom 0
| reduces_pointwise E 𝕊 𝕊' b : reduces E 𝕊 b → (∀ α, 𝕊 α = 𝕊' α) → reduces E 𝕊' b
| reduces_reorder E E' 𝕊 b : Permutation E E' → reduces E' 𝕊 b → reduces E 𝕊 b
| reduces_decompose p τ₁ τ₂ τ₃ τ₄ E 𝕊 b : reduces (sides (flip p) τ₁ τ₃ :: sides p τ₂ τ₄ :: E) 𝕊 b →
    reduces (sides p (τ₁ ⊸ τ₂) (τ₃ ⊸ τ₄) :: E) 𝕊 (S b)
| reduces_eliminate p α τ E 𝕊 b : ¬ In α (fv τ) → reduces (subst_problem [τ // α] E) 𝕊 b →
    reduces (sides p (Atom α) τ :: E) (compose 𝕊 [τ // α]) b.

Lemma subst_state 𝕊 E L : subst_signed 𝕊 (map cut E ++ L) = map cut (subst_problem 𝕊 E) ++ subst_signed 𝕊 L.
Proof. induction E as [| [] E IH]; simpl; [| rewrite IH]; reflexivity. Qed.

Lemma subst_signed_as (𝕊 : nat → type) f L :
  (∀ τ, subst 𝕊 τ = f τ) → subst_signed 𝕊 L = map (λ item, (fst item, f (snd item))) L.
Proof. intro H. apply map_ext. intro. now rewrite H. Qed.

Lemma oriented_subst 𝕊 P E : oriented P E → oriented (subst_problem 𝕊 P) (subst_problem 𝕊 E).
Proof. induction 1 as [| [] ? ? ? [p ->]]; constructor; [exists p; now destruct p | assumption]. Qed.

Lemma solves_reduces i j P 𝕊 b : solves P 𝕊 b →
  ∀ E L, oriented P E → net i j (map cut E ++ L) → reduces E 𝕊 b ∧ net i j (subst_signed 𝕊 L).
Proof.
  induction 1 as [| P 𝕊 𝕊' b _ IH Hequal | P P' 𝕊 b HP _ IH | e P 𝕊 b _ _ | τ P 𝕊 b _ _ | τ τ' P 𝕊 b _ IH
                  | τ₁ τ₂ τ₃ τ₄ P 𝕊 b _ IH | α τ P 𝕊 b Hτ _ IH]; intros E L HE Hnet.
  4-8: inversion HE as [| ? ? ? E' [p ->] HE']; subst; cbn [fst snd map app] in *.
  - invert HE. split; [constructor |]. rewrite (subst_signed_as _ _ _ subst_identity).
    rewrite (map_ext _ id), map_id; [assumption | now intros []].
  - destruct (IH E L HE Hnet). split; [eapply reduces_pointwise; eassumption |].
    rewrite (subst_signed_as _ (subst 𝕊)); [assumption |]. auto using subst_agree.
  - destruct (Permutation_Forall2 HP HE) as (E' & Hreorder & HE'). destruct (IH E' L HE'); [| eauto using reduces].
    apply (net_reorder _ _ _ _ Hnet). now rewrite Hreorder.
  - inversion HE' as [| ? ? ? ? [q ->]]; subst. destruct (net_has_no_repeated_equation _ _ _ _ _ _ _ Hnet).
  - destruct p; destruct (net_has_no_trivial_equation _ _ _ _ Hnet).
  - apply IH; [| exact Hnet]. constructor; [exists (flip p); now destruct p | assumption].
  - destruct (IH (sides (flip p) τ₁ τ₃ :: sides p τ₂ τ₄ :: E') L); auto using reduces_decompose.
    + repeat constructor; eauto.
    + now apply net_decompose.
  - destruct (IH (subst_problem [τ // α] E') (subst_signed [τ // α] L)) as [? Hresult].
    + now apply oriented_subst.
    + rewrite <- subst_state. eapply net_eliminate; eassumption.
    + split; [now constructor |]. unfold subst_signed in Hresult. rewrite map_map in Hresult.
      now rewrite (subst_signed_as _ _ _ (λ τ', eq_sym (subst_compose 𝕊 [τ // α] τ'))).
Qed.

Theorem UNIFY_Q_on_a_net i j P E L 𝕊 b :
  UNIFY_Q P 𝕊 b → oriented P E → net i j (map cut E ++ L) → reduces E 𝕊 b ∧ net i j (subst_signed 𝕊 L).
Proof. intro H. now apply solves_reduces, UNIFY_Q_solves. Qed.
