(** Call-by-value is deterministic, and evaluates an application in three stages. *)

From Linrank Require Export Types TermSubstitution ValueStatements.
From Linrank Require Import Reduction.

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

Lemma evaluates_is_deterministic n n' M V V' : evaluates n M V → evaluates n' M V' → n = n' ∧ V = V'.
Proof.
  intros [Hsteps HV] [Hsteps' HV'].
  apply (same_end value_step weak_normal value_step_is_deterministic) with M; auto.
  intros N HN N' Hstep.
  exact (weak_normal_does_not_step _ _ Hstep HN).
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
    + eapply steps_more; [apply value_argument |]; eauto.
  - eapply steps_more; [apply value_function |]; eauto.
Qed.

(** Calling a λ takes one step, which adds the argument to the substitution. *)
Lemma evaluates_call n θ M A V :
  weak_normal A → evaluates n (substitute (extend A θ) M) V → evaluates (1 + n) (App (substitute θ (Lam M)) A) V.
Proof.
  intros HA [Hsteps HV].
  split; [| exact HV].
  eapply steps_more; [apply value_beta, HA |].
  now rewrite instantiate_lifted.
Qed.
