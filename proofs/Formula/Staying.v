(** The λs that stay in the normal form: at least one for each parameter, and at most one for each argument of a plain
    simple type. *)

From Linrank Require Export FormulaStatements.
From Linrank Require Import Types Reduction TermSubstitution.

(** * At least *)

Fixpoint waiting (M : term) : nat := match M with Var _ => 0 | Lam M => S (waiting M) | App M _ => pred (waiting M) end.

Lemma waiting_counts_parameters M : length (parameters M) = waiting M.
Proof.
  induction M as [| M IH | M IH N _]; [reflexivity | exact (f_equal S IH) |].
  change (length (tl (parameters M)) = pred (waiting M)). rewrite <- IH. now destruct (parameters M).
Qed.

Lemma waiting_substitute M : ∀ θ, waiting M ≤ waiting (substitute θ M).
Proof. induction M as [| M IH | M IH N _]; intro θ; simpl; auto using le_n_S, Nat.pred_le_mono, Nat.le_0_l. Qed.

Lemma step_keeps_waiting M M' : step M M' → waiting M ≤ waiting M'.
Proof. induction 1; simpl; [apply waiting_substitute | lia ..]. Qed.

Theorem parameters_stay k M N : steps k M N → length (parameters M) ≤ lambdas N.
Proof.
  rewrite waiting_counts_parameters.
  induction 1 as [M | k M M' N Hstep%step_keeps_waiting]; [induction M; simpl |]; lia.
Qed.

(** * At most *)

(** Curry's rules, with no unknown. *)
Inductive curry : (nat → type) → term → type → Prop :=
| curry_var Γ x τ : Γ x = τ → curry Γ (Var x) τ
| curry_lam Γ M τ τ' : curry (assume τ Γ) M τ' → curry Γ (Lam M) (τ ⊸ τ')
| curry_app Γ M N τ τ' : curry Γ M (τ ⊸ τ') → curry Γ N τ → curry Γ (App M N) τ'.

Lemma instances_are_typed v ρ Γ M τ : simply_typed ρ Γ M τ → curry Γ (filled ρ v M) τ.
Proof.
  induction 1 as [ρ Γ x Hx | ρ Γ x u τ Hx | |]; cbn [filled]; rewrite ?Hx; eauto using curry.
  do 2 constructor. induction (v u); [now constructor |].
  eapply curry_app; [now constructor | eassumption].
Qed.

Lemma curry_rename Γ M τ : curry Γ M τ → ∀ ξ Δ, (∀ x, Δ (ξ x) = Γ x) → curry Δ (rename ξ M) τ.
Proof.
  induction 1 as [| ? ? ? ? _ IH |]; intros ξ Δ HΔ; simpl; [constructor; congruence | | eauto using curry_app].
  constructor. apply IH. now intros [| x]; simpl.
Qed.

Lemma curry_substitute Γ M τ : curry Γ M τ → ∀ θ Δ, (∀ x, curry Δ (θ x) (Γ x)) → curry Δ (substitute θ M) τ.
Proof.
  induction 1 as [| ? ? ? ? _ IH |]; intros θ Δ Hθ; simpl; [now subst | | eauto using curry_app].
  constructor. apply IH.
  intros [| x]; [exact (curry_var _ 0 _ eq_refl) | exact (curry_rename _ _ _ (Hθ x) S (assume τ Δ) (λ _, eq_refl))].
Qed.

Lemma curry_step M M' : step M M' → ∀ Γ τ, curry Γ M τ → curry Γ M' τ.
Proof.
  induction 1; intros Γ τ Htyped; inversion Htyped as [| | ? ? ? ? ? Hfunction]; subst; eauto using curry.
  inversion Hfunction as [| ? ? ? ? Hbody |]; subst.
  apply (curry_substitute _ _ _ Hbody). intros [| x]; [assumption | now constructor].
Qed.

(** No variable takes a function. So each argument is neutral, and the only λs are at the root. *)
Lemma plain_normal_form N : normal N → ∀ Γ τ, curry Γ N τ → (∀ x, first_order (Γ x)) →
  Forall first_order (argument_types τ) → lambdas N ≤ length (argument_types τ).
Proof.
  apply (normal_induction (λ N, ∀ Γ τ, curry Γ N τ → (∀ x, first_order (Γ x)) → first_order τ ∧ lambdas N = 0)
    (λ N, ∀ Γ τ, curry Γ N τ → (∀ x, first_order (Γ x)) →
      Forall first_order (argument_types τ) → lambdas N ≤ length (argument_types τ))); clear.
  - intros x Γ τ H HΓ. now invert H.
  - intros F A _ IHF _ IHA Γ τ H HΓ.
    inversion H as [| | ? ? ? τ' ? HF HA]; subst.
    destruct (IHF _ _ HF HΓ) as [[Hbase Hrest]%Forall_cons_iff Hnone].
    specialize (IHA _ _ HA HΓ). rewrite Hbase in IHA. specialize (IHA (Forall_nil _)).
    split; [exact Hrest | simpl in *; lia].
  - intros N _ IH Γ τ H HΓ _. destruct (IH _ _ H HΓ) as [_ ->]. lia.
  - intros B _ IH Γ τ H HΓ. inversion H as [| ? ? ? ? HB |]; subst.
    intros [Hfirst Hrest]%Forall_cons_iff.
    apply le_n_S, (IH _ _ HB); [now intros [| x]; simpl | exact Hrest].
Qed.

Theorem no_other_lambda_stays ρ v M n k N :
  has_plain_type ρ M n → steps k (filled ρ v M) N → normal N → lambdas N ≤ n.
Proof.
  intros (Γ & τ & H%(instances_are_typed v) & HΓ & Hτ & <-) Hsteps HN.
  apply (plain_normal_form _ HN Γ); [| assumption ..].
  induction Hsteps; eauto using curry_step.
Qed.
