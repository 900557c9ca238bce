(** A term has at most one normal form, whichever redexes are contracted. The proof is by parallel reduction. *)

From Linrank Require Export StepStatements.
From Linrank Require Import Reduction TermSubstitution.

(** Any number of β-steps, anywhere. *)
Inductive reduces_to : term → term → Prop :=
| reduces_to_itself M : reduces_to M M
| reduces_to_next n M M' N : contracts n M M' → reduces_to M' N → reduces_to M N.

Lemma reduces_to_transitive M M' N : reduces_to M M' → reduces_to M' N → reduces_to M N.
Proof. induction 1; eauto using reduces_to. Qed.

(** Contracts some of the redexes of a term at once. *)
Inductive parallel : term → term → Prop :=
| parallel_var x : parallel (Var x) (Var x)
| parallel_lam M M' : parallel M M' → parallel (Lam M) (Lam M')
| parallel_app M M' N N' : parallel M M' → parallel N N' → parallel (App M N) (App M' N')
| parallel_beta M M' N N' : parallel M M' → parallel N N' → parallel (App (Lam M) N) (instantiate M' N').

(** Contracts all of them. *)
Fixpoint develop (M : term) : term :=
  match M with
  | Var x => Var x
  | Lam M => Lam (develop M)
  | App (Lam M) N => instantiate (develop M) (develop N)
  | App M N => App (develop M) (develop N)
  end.

Lemma parallel_reflexive M : parallel M M.
Proof. induction M; auto using parallel. Qed.

Lemma contracts_parallel n M M' : contracts n M M' → parallel M M'.
Proof. induction 1; auto using parallel, parallel_reflexive. Qed.

Lemma parallel_rename M M' : parallel M M' → ∀ ξ, parallel (rename ξ M) (rename ξ M').
Proof.
  induction 1; intro ξ; rewrite ?rename_instantiate; simpl; auto using parallel.
Qed.

(** The redexes of a term and those of what is put into it can be contracted together. *)
Lemma parallel_substitute M M' : parallel M M' →
  ∀ θ θ', (∀ x, parallel (θ x) (θ' x)) → parallel (substitute θ M) (substitute θ' M').
Proof.
  assert (Hlift : ∀ θ θ', (∀ x, parallel (θ x) (θ' x)) → ∀ x, parallel (lift θ x) (lift θ' x)).
  { intros θ θ' Hθ [| x]; auto using parallel_var, parallel_rename. }
  induction 1; intros θ θ' Hθ; rewrite ?substitute_instantiate; simpl; auto using parallel.
Qed.

(** Whichever redexes a parallel step leaves, one more contracts them. *)
Lemma parallel_develop M M' : parallel M M' → parallel M' (develop M).
Proof.
  induction 1 as [| | M M' N N' HM IHM _ IHN | M M' N N' _ IHM _ IHN].
  - constructor.
  - now constructor.
  - destruct HM; try now apply parallel_app.
    inversion IHM.
    now apply parallel_beta.
  - apply parallel_substitute; [assumption |].
    intros [| x]; auto using parallel_var.
Qed.

Lemma normal_stays M : normal M → ∀ M', parallel M M' → M' = M.
Proof.
  apply (normal_induction (λ M, ∀ M', parallel M M' → M' = M) (λ M, ∀ M', parallel M M' → M' = M)); clear.
  - now inversion 1.
  - intros M N HM IHM _ IHN M' H.
    inversion H; subst; [f_equal; auto | inversion HM].
  - auto.
  - intros M _ IH M' H.
    inversion H.
    f_equal.
    auto.
Qed.

(** Parallel steps lead from M to the normal form N. *)
Inductive leads_to (N : term) : term → Prop :=
| leads_here : normal N → leads_to N N
| leads_on M M' : parallel M M' → leads_to N M' → leads_to N M.

(** No parallel step leaves the way to N, since it can rejoin it at the term with every redex contracted. *)
Lemma leads_to_after N M : leads_to N M → ∀ M', parallel M M' → leads_to N M'.
Proof.
  induction 1 as [HN | M M₁ H₁ _ IH]; intros M' H.
  - rewrite (normal_stays _ HN _ H).
    now constructor.
  - apply leads_on with (develop M); auto using parallel_develop.
Qed.

Theorem normal_form_is_unique M N N' : reduces_to M N → normal N → reduces_to M N' → normal N' → N' = N.
Proof.
  intros H HN H' HN'.
  assert (HM : leads_to N M).
  { clear H'.
    induction H; eauto using leads_to, contracts_parallel. }
  assert (Hleads : leads_to N N').
  { clear H HN'.
    induction H'; eauto using leads_to_after, contracts_parallel. }
  clear - Hleads HN'.
  induction Hleads as [| M M' Hstep _ IH]; [reflexivity |].
  rewrite (normal_stays _ HN' _ Hstep) in IH.
  auto.
Qed.
