(** Call-by-value is deterministic, and evaluates an application in three stages. *)

From Linrank Require Export Types ValueStatements.

(** M reaches the weak normal form V in n steps. *)
Definition evaluates (n : nat) (M V : term) : Prop := value_steps n M V ∧ weak_normal V.

(** A step is inside a part or is a redex, and a weak normal form has neither. *)
Lemma weak_normal_does_not_step M M' : value_step M M' → weak_normal M → False.
Proof.
  induction 1 as [| | M N]; intro Hnormal; inversion Hnormal as [| | ? ? ? Habs]; subst.
  - contradiction.
  - contradiction.
  - apply Habs. now exists M.
Qed.

(** Two different rules would need one part both to step and to be a weak normal form. *)
Lemma value_step_is_deterministic M M₁ : value_step M M₁ → ∀ M₂, value_step M M₂ → M₁ = M₂.
Proof.
  induction 1; intros M₂ Hother; invert Hother.
  all: try solve [f_equal; auto].
  all: exfalso; eauto using weak_normal_does_not_step, weak_normal_lam.
Qed.

(** Two evaluations of one term make the same steps, so they stop together. *)
Lemma evaluates_is_deterministic n n' M V V' : evaluates n M V → evaluates n' M V' → n = n' ∧ V = V'.
Proof.
  intros [Hsteps HV] [Hsteps' HV'].
  revert n' Hsteps'.
  induction Hsteps as [M | n M M₁ V Hstep _ IH]; intros n' Hsteps'.
  all: destruct Hsteps' as [M | n' M M₂ V' Hstep' Hrest].
  - auto.
  - destruct (weak_normal_does_not_step _ _ Hstep' HV).
  - destruct (weak_normal_does_not_step _ _ Hstep HV').
  - rewrite (value_step_is_deterministic _ _ Hstep' _ Hstep) in Hrest.
    destruct (IH HV _ Hrest) as [-> ->].
    auto.
Qed.

Lemma takes_by_value_intro c M V : evaluates c M V → takes_by_value c M.
Proof.
  intros H n. split.
  - intros [V' H']. apply (evaluates_is_deterministic _ _ _ _ _ H' H).
  - intros ->. now exists V.
Qed.

Lemma evaluates_at_once V : weak_normal V → evaluates 0 V V.
Proof. split; [constructor | assumption]. Qed.

(** The steps of the function come first, then those of the argument, then those of the call. *)
Lemma evaluates_app n₁ n₂ n₃ M N F A V :
  evaluates n₁ M F → evaluates n₂ N A → evaluates n₃ (App F A) V → evaluates (n₁ + (n₂ + n₃)) (App M N) V.
Proof.
  intros [HM HF] [HN HA] [Hcall HV].
  split; [| exact HV].
  induction HM as [F |].
  - induction HN as [A |].
    + exact Hcall.
    + eapply value_more; [apply value_argument |]; eauto.
  - eapply value_more; [apply value_function |]; eauto.
Qed.

(** * Substitutions *)

(** θ for the free variables of a λ, and N for the one that it binds. *)
Definition extend (N : term) (θ : nat → term) (x : nat) : term := match x with 0 => N | S y => θ y end.

(** Each of the next four lemmas fuses two passes over M into one. Under a λ, the variable 0 is a case of its own. *)
Lemma rename_after_rename M : ∀ ξ ζ χ, (∀ x, ζ (ξ x) = χ x) → rename ζ (rename ξ M) = rename χ M.
Proof.
  induction M as [x | M IH | M IHM N IHN]; intros ξ ζ χ H; simpl; f_equal; auto.
  apply IH.
  intros [| x]; auto.
Qed.

Lemma substitute_after_rename M : ∀ ξ θ χ, (∀ x, θ (ξ x) = χ x) → substitute θ (rename ξ M) = substitute χ M.
Proof.
  induction M as [x | M IH | M IHM N IHN]; intros ξ θ χ H; simpl; [apply H | f_equal ..]; auto.
  apply IH.
  intros [| x]; congruence.
Qed.

Lemma rename_after_substitute M : ∀ θ ξ χ, (∀ x, rename ξ (θ x) = χ x) → rename ξ (substitute θ M) = substitute χ M.
Proof.
  induction M as [x | M IH | M IHM N IHN]; intros θ ξ χ H; simpl; [apply H | f_equal ..]; auto.
  apply IH.
  intros [| x]; [reflexivity |].
  rewrite <- H.
  now rewrite !(rename_after_rename _ _ _ (λ y, S (ξ y))).
Qed.

Lemma substitute_after_substitute M : ∀ θ η χ,
  (∀ x, substitute η (θ x) = χ x) → substitute η (substitute θ M) = substitute χ M.
Proof.
  induction M as [x | M IH | M IHM N IHN]; intros θ η χ H; simpl; [apply H | f_equal ..]; auto.
  apply IH.
  intros [| x]; [reflexivity |].
  rewrite <- H.
  rewrite (rename_after_substitute _ η S (λ y, rename S (η y))) by reflexivity.
  now apply substitute_after_rename.
Qed.

Lemma substitute_variables M : ∀ θ, (∀ x, θ x = Var x) → substitute θ M = M.
Proof.
  induction M as [x | M IH | M IHM N IHN]; intros θ H; simpl; [apply H | f_equal ..]; auto.
  apply IH.
  intros [| x]; [reflexivity |].
  now rewrite H.
Qed.

(** Calling a λ takes one step, which adds the argument to the substitution. *)
Lemma evaluates_call n θ M A V :
  weak_normal A → evaluates n (substitute (extend A θ) M) V → evaluates (1 + n) (App (substitute θ (Lam M)) A) V.
Proof.
  intros HA [Hsteps HV].
  split; [| exact HV].
  eapply value_more; [apply value_beta, HA |].
  unfold instantiate.
  rewrite (substitute_after_substitute _ _ _ (extend A θ)); [exact Hsteps |].
  intros [| x]; [reflexivity |].
  rewrite (substitute_after_rename _ _ _ Var) by reflexivity.
  now apply substitute_variables.
Qed.
