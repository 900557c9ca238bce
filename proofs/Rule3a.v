(** Rule 3(a) throws away the count of UNIFY_Q. In every order of transformations, that count is 0. *)

From Linrank Require Import Unification.

Definition has_variable_side (e : type * type) : Prop := match e with (_ ⊸ _, _ ⊸ _) => False | _ => True end.

(** An elimination by e leaves e' a variable side. *)
Definition spares (e e' : type * type) : Prop := ∀ α τ,
  e = (Atom α, τ) ∨ e = (τ, Atom α) → has_variable_side (subst [τ // α] (fst e'), subst [τ // α] (snd e')).

Definition calm (P : problem) : Prop :=
  match P with
  | [] => True
  | [e] => has_variable_side e
  | [e; e'] => has_variable_side e ∧ has_variable_side e' ∧ spares e e' ∧ spares e' e
  | _ => False
  end.

Lemma variable_side_swap τ τ' : has_variable_side (τ, τ') → has_variable_side (τ', τ).
Proof. now destruct τ, τ'. Qed.

Lemma calm_decomposes_nothing P 𝕊 b : solves P 𝕊 b → calm P → b = 0.
Proof.
  induction 1 as [| | P P' ? ? HP _ IH | ? P ? ? _ IH | ? P ? ? _ IH | ? ? P ? ? _ IH | ? ? ? ? P | α τ P ? ? _ _ IH];
    intro Hcalm; auto; try apply IH.
  - destruct P as [| e [| e' [| ? ?]]]; try easy.
    + now apply Permutation_nil in HP as ->.
    + now apply Permutation_length_1_inv in HP as ->.
    + apply Permutation_length_2_inv in HP as [-> | ->]; simpl in *; tauto.
  - destruct P; simpl in *; tauto.
  - destruct P as [| ? [| ? ?]]; simpl in *; tauto.
  - destruct P as [| e [| ? ?]]; [now apply variable_side_swap | | easy]. destruct Hcalm as (? & ? & Hfirst & Hsecond).
    repeat split; auto using variable_side_swap; intros α τ₀ H'.
    + apply Hfirst. destruct H' as [H' | H']; invert H'; auto.
    + now apply variable_side_swap, (Hsecond α τ₀).
  - destruct P as [| ? [| ? ?]]; simpl in *; tauto.
  - destruct P as [| [] [| ? ?]]; try easy. destruct Hcalm as (_ & _ & H & _). apply (H α τ). auto.
Qed.

Theorem rule_3a_decomposes_nothing α₁ α₂ α₃ τ₂ 𝕊 b :
  UNIFY_Q [(Atom α₁, Atom α₂ ⊸ Atom α₃); (τ₂, Atom α₂)] 𝕊 b → α₁ ≠ α₂ → τ₂ ≠ Atom α₁ → b = 0.
Proof.
  intros H%UNIFY_Q_solves Hα Hτ. apply (calm_decomposes_nothing _ _ _ H). repeat split; [now destruct τ₂ | ..];
    intros α τ [He | He]; invert He; simpl; rewrite (proj2 (Nat.eqb_neq _ _)) by congruence; auto.
  now destruct subst.
Qed.
