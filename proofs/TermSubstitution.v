(** How renamings and substitutions of terms compose. *)

From Linrank Require Export Statements.

(** What a renaming and a substitution become under a λ. *)
Notation lift_renaming ξ := (λ x, match x with 0 => 0 | S y => S (ξ y) end).
Notation lift θ := (λ x, match x with 0 => Var 0 | S y => rename S (θ y) end).

(** Each lemma takes the composite as a function that agrees with it, so that no extensionality is needed. *)
Lemma rename_rename M : ∀ ξ ζ χ, (∀ x, ζ (ξ x) = χ x) → rename ζ (rename ξ M) = rename χ M.
Proof.
  induction M as [x | M IH | M IHM N IHN]; intros ξ ζ χ H; simpl; [now rewrite <- H | f_equal | f_equal; auto].
  apply IH.
  intros [| x]; auto.
Qed.

Lemma substitute_rename M : ∀ ξ θ χ, (∀ x, θ (ξ x) = χ x) → substitute θ (rename ξ M) = substitute χ M.
Proof.
  induction M as [x | M IH | M IHM N IHN]; intros ξ θ χ H; simpl; [now rewrite <- H | f_equal | f_equal; auto].
  apply IH.
  intros [| x]; congruence.
Qed.

Lemma rename_substitute M : ∀ θ ξ χ, (∀ x, rename ξ (θ x) = χ x) → rename ξ (substitute θ M) = substitute χ M.
Proof.
  induction M as [x | M IH | M IHM N IHN]; intros θ ξ χ H; simpl; [now rewrite <- H | f_equal | f_equal; auto].
  apply IH.
  intros [| x]; [reflexivity |].
  rewrite <- H.
  now rewrite !(rename_rename _ _ _ (λ y, S (ξ y))).
Qed.

Lemma substitute_substitute M : ∀ θ η χ,
  (∀ x, substitute η (θ x) = χ x) → substitute η (substitute θ M) = substitute χ M.
Proof.
  induction M as [x | M IH | M IHM N IHN]; intros θ η χ H; simpl; [now rewrite <- H | f_equal | f_equal; auto].
  apply IH.
  intros [| x]; [reflexivity |].
  rewrite <- H.
  rewrite (substitute_rename _ _ _ (λ y, rename S (η y))) by reflexivity.
  symmetry.
  now apply rename_substitute.
Qed.

Lemma substitute_variables M : ∀ θ, (∀ x, θ x = Var x) → substitute θ M = M.
Proof.
  induction M as [x | M IH | M IHM N IHN]; intros θ H; simpl; [now rewrite <- H | f_equal | f_equal; auto].
  apply IH.
  intros [| x]; [reflexivity |].
  now rewrite H.
Qed.

(** A renaming commutes with a β-step: both sides are one substitution in M. *)
Lemma rename_instantiate ξ M N : rename ξ (instantiate M N) = instantiate (rename (lift_renaming ξ) M) (rename ξ N).
Proof.
  unfold instantiate.
  erewrite substitute_rename by reflexivity.
  apply rename_substitute.
  now intros [| x].
Qed.

(** So does a substitution. *)
Lemma substitute_instantiate θ M N :
  substitute θ (instantiate M N) = instantiate (substitute (lift θ) M) (substitute θ N).
Proof.
  unfold instantiate.
  erewrite substitute_substitute by reflexivity.
  symmetry.
  apply substitute_substitute.
  intros [| x]; [reflexivity |].
  rewrite (substitute_rename _ _ _ Var) by reflexivity.
  now apply substitute_variables.
Qed.

(** θ for the free variables of a λ, and N for the one that it binds. *)
Definition extend (N : term) (θ : nat → term) (x : nat) : term := match x with 0 => N | S y => θ y end.

Lemma instantiate_shifted M N : instantiate (rename S M) N = M.
Proof.
  unfold instantiate.
  rewrite (substitute_rename _ _ _ Var) by reflexivity.
  now apply substitute_variables.
Qed.

Lemma instantiate_lifted θ M N : instantiate (substitute (lift θ) M) N = substitute (extend N θ) M.
Proof.
  apply substitute_substitute.
  intros [| x]; [reflexivity | apply instantiate_shifted].
Qed.

Lemma substitute_shifted θ M : substitute (lift θ) (rename S M) = rename S (substitute θ M).
Proof.
  rewrite (substitute_rename _ _ _ (λ x, rename S (θ x))) by reflexivity.
  symmetry.
  now apply rename_substitute.
Qed.

Lemma rename_is_substitute ξ θ M : (∀ x, Var (ξ x) = θ x) → rename ξ M = substitute θ M.
Proof.
  intro H.
  rewrite <- (substitute_variables M Var) at 1 by reflexivity.
  now apply rename_substitute.
Qed.
