(** The program [unify] is a run of UNIFY_Q, and fails only if there is no unifier. *)

From Linrank Require Import Unification Executable.

Lemma UNIFY_Q_reorder P P' 𝕊 b : UNIFY_Q P' 𝕊 b → Permutation P P' → UNIFY_Q P 𝕊 b.
Proof. intros H HP. exact (unify_loop _ _ _ _ _ (reorder _ _ HP) H). Qed.

Lemma equations_app pairs pairs' : equations (pairs ++ pairs') = equations pairs ++ equations pairs'.
Proof. apply map_app. Qed.

Lemma bindings_run 𝕊 τ : ∀ τ' P b,
  UNIFY_Q (equations (bindings τ τ') ++ P) 𝕊 b → UNIFY_Q ((τ, τ') :: P) 𝕊 (decompositions τ τ' + b).
Proof.
  induction τ as [α | τ₁ IH₁ τ₂ IH₂]; intros [β | τ₃ τ₄] P b; cbn [bindings decompositions]; intro H; auto.
  - destruct (Nat.eqb_spec α β) as [-> |]; [exact (unify_loop _ _ _ _ _ (delete _ _) H) | exact H].
  - exact (unify_loop _ _ _ _ _ (swap _ _ _ _) H).
  - rewrite <- !Nat.add_assoc. apply (unify_loop _ _ _ _ _ (decompose _ _ _ _ _)), IH₁.
    eapply UNIFY_Q_reorder; [| symmetry; apply Permutation_middle]. apply IH₂, (UNIFY_Q_reorder _ _ _ _ H).
    rewrite equations_app, <- app_assoc. apply Permutation_app_swap_app.
Qed.

Lemma all_bindings_run 𝕊 P : ∀ Q b,
  UNIFY_Q (equations (all_bindings P) ++ Q) 𝕊 b → UNIFY_Q (P ++ Q) 𝕊 (all_decompositions P + b).
Proof.
  induction P as [| [τ τ'] P IH]; intros Q b H; [exact H |]. unfold all_decompositions. simpl in *.
  rewrite <- Nat.add_assoc. apply bindings_run. eapply UNIFY_Q_reorder; [| apply Permutation_app_swap_app].
  apply IH, (UNIFY_Q_reorder _ _ _ _ H). rewrite equations_app, <- app_assoc. apply Permutation_app_swap_app.
Qed.

Lemma fv_bindings α τ : ∀ τ', In α (fv_problem (equations (bindings τ τ'))) → In α (fv τ) ∨ In α (fv τ').
Proof.
  induction τ as [β | τ₁ IH₁ τ₂ IH₂]; intros [γ | τ₃ τ₄]; cbn [bindings]; [destruct (β =? γ) | ..];
    rewrite ?equations_app, ?fv_problem_app; simpl; rewrite ?in_app_iff; simpl; try tauto.
  intros [?%IH₁ | ?%IH₂]; tauto.
Qed.

Lemma fv_all_bindings P : incl (fv_problem (equations (all_bindings P))) (fv_problem P).
Proof.
  intro α. induction P as [| [τ τ'] P IH]; [easy |]. simpl. rewrite equations_app, fv_problem_app, !in_app_iff.
  intros [?%fv_bindings | ?]; tauto.
Qed.

Lemma solve_runs rounds : ∀ todo done pairs b, solve rounds todo done = Some (pairs, b) → eliminated done todo →
  UNIFY_Q (todo ++ equations done) (substitution pairs) b.
Proof.
  induction rounds as [| rounds IH]; intros todo done pairs b H Hdone;
    apply (λ H, eliminated_shrink _ _ _ H (fv_all_bindings todo)) in Hdone;
    pose proof (all_bindings_run (substitution pairs) todo (equations done)) as Hrun; cbn [solve] in H;
    destruct (all_bindings todo) as [| [α τ] rest]; try discriminate.
  1, 2: invert H; rewrite <- Nat.add_0_r; apply Hrun, unify_return, Hdone.
  destruct in_dec as [| Hτ]; [discriminate |]. destruct solve as [[? ?] |] eqn:Hsolve; invert H. apply Hrun.
  destruct (eliminated_extend _ _ _ _ Hdone Hτ) as (Hdone' & _ & Hα). apply IH in Hsolve; [| exact Hdone'].
  assert (Hafter : UNIFY_Q ((Atom α, τ) :: subst_problem [τ // α] (equations rest ++ equations done))
    (substitution pairs) n).
  { apply (UNIFY_Q_reorder _ _ _ _ Hsolve). apply Permutation_cons_app.
    change (Permutation (subst_problem [τ // α] (equations rest ++ equations done))
      (subst_problem [τ // α] (equations rest) ++ equations (subst_pairs [τ // α] done))).
    rewrite <- subst_equations by assumption. unfold subst_problem. now rewrite map_app. }
  destruct (in_dec Nat.eq_dec α (fv_problem (equations rest ++ equations done))) as [Hin | Habsent].
  - exact (unify_loop _ _ _ _ _ (eliminate _ _ _ Hin Hτ) Hafter).
  - now rewrite subst_problem_absent in Hafter.
Qed.

Theorem unify_runs P pairs b : unify P = Some (pairs, b) → UNIFY_Q P (substitution pairs) b.
Proof.
  intro H. rewrite <- (app_nil_r P). apply (solve_runs _ _ _ _ _ H). repeat split; [constructor | easy ..].
Qed.

(** * It finds a unifier if there is one *)

Fixpoint size (τ : type) : nat := match τ with Atom _ => 1 | τ₁ ⊸ τ₂ => 1 + size τ₁ + size τ₂ end.

Lemma occurrence_is_smaller U α τ : In α (fv τ) → τ = Atom α ∨ size (U α) < size (subst U τ).
Proof.
  induction τ as [β | τ₁ IH₁ τ₂ IH₂]; simpl; [intros [-> | []]; auto |].
  intros [[-> | ?]%IH₁ | [-> | ?]%IH₂]%in_app_or; right; simpl; lia.
Qed.

Definition satisfied (U : nat → type) (binding : nat * type) : Prop :=
  U (fst binding) = subst U (snd binding) ∧ snd binding ≠ Atom (fst binding).

Lemma bindings_satisfied U τ : ∀ τ', subst U τ = subst U τ' → Forall (satisfied U) (bindings τ τ').
Proof.
  induction τ as [α | τ₁ IH₁ τ₂ IH₂]; intros [β | τ₃ τ₄] H; simpl in *; [destruct (Nat.eqb_spec α β) | ..].
  1-4: repeat constructor; simpl; congruence.
  invert H. apply Forall_app. auto.
Qed.

Lemma all_bindings_satisfied U P : unifies U P → Forall (satisfied U) (all_bindings P).
Proof. induction 1 as [| []]; [constructor |]. apply Forall_app. auto using bindings_satisfied. Qed.

Lemma solve_succeeds U rounds : ∀ todo done variables,
  unifies U todo → incl (fv_problem todo) variables → length variables ≤ rounds → solve rounds todo done ≠ None.
Proof.
  induction rounds as [| rounds IH]; intros todo done variables HU%all_bindings_satisfied Hvariables Hrounds;
    apply (incl_tran (fv_all_bindings todo)) in Hvariables; cbn [solve];
    destruct (all_bindings todo) as [| [α τ] rest]; try discriminate;
    assert (Hα : In α variables) by (apply Hvariables; now left).
  { destruct variables; [easy | simpl in *; lia]. }
  apply Forall_cons_iff in HU as [[Hequal Hother] Hrest]. cbn [fst snd] in *. destruct in_dec as [Hτ | Hτ].
  { apply (occurrence_is_smaller U) in Hτ as [? | Hsmaller]; [easy | rewrite Hequal in Hsmaller; lia]. }
  destruct solve as [[] |] eqn:Hsolve; [discriminate |].
  apply IH with (variables := remove Nat.eq_dec α variables) in Hsolve.
  - easy.
  - apply unifies_eliminated, Forall_map; [assumption |]. eapply Forall_impl; [| exact Hrest]. now intros [] [].
  - intros β [? | [? ?]]%fv_subst_problem; (apply in_in_remove; [congruence |]); apply Hvariables; right;
      auto using in_or_app.
  - pose proof (remove_length_lt Nat.eq_dec _ _ Hα). lia.
Qed.

Theorem unify_succeeds U P : unifies U P → unify P ≠ None.
Proof. intro H. now apply (solve_succeeds U) with (variables := fv_problem P). Qed.
