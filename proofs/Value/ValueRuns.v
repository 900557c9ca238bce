(** Each answer of the program [priced_infer] is that of some run of T_V. *)

From Linrank Require Import Balance CostTypes ValueExecutable.

(** * UNIFY_V *)

(** The equation as UNIFY_V writes it, with its positive side first. *)
Definition orient (p : polarity) (τ τ' : priced) : priced * priced :=
  match p with Positive => (τ, τ') | Negative => (τ', τ) end.
Definition orient_all : signed_problem → priced_problem := map (λ '(p, τ, τ'), orient p τ τ').
Definition orient_bindings : signed_bindings → priced_problem := map (λ '(p, α, τ), orient p (PAtom α) τ).

Lemma orient_bindings_app B B' : orient_bindings (B ++ B') = orient_bindings B ++ orient_bindings B'.
Proof. apply map_app. Qed.

(** Decompose the first equation, set aside what its left sides leave, and go on with its right sides. *)
Lemma priced_bindings_run 𝕊 τ : ∀ p τ' P C,
  UNIFY_V (orient_bindings (priced_bindings p τ τ') ++ P) 𝕊 C → UNIFY_V (orient p τ τ' :: P) 𝕊 (entries p τ τ' ++ C).
Proof.
  induction τ as [α | τ₁ IH₁ k τ₂ IH₂]; intros p [β | τ₃ k' τ₄] P C; cbn [priced_bindings entries]; intro H.
  - destruct (Nat.eqb_spec α β) as [-> |]; [| exact H].
    destruct p; now apply priced_delete.
  - exact H.
  - now destruct p.
  - assert (Hparts : UNIFY_V (orient (flip p) τ₁ τ₃ :: orient p τ₂ τ₄ :: P) 𝕊
                             ((entries (flip p) τ₁ τ₃ ++ entries p τ₂ τ₄) ++ C)).
    { rewrite <- app_assoc. apply IH₁.
      eapply priced_reorder; [symmetry; apply Permutation_middle |].
      apply IH₂.
      eapply priced_reorder; [apply Permutation_app_swap_app |].
      now rewrite app_assoc, <- orient_bindings_app. }
    destruct p; now apply priced_decompose.
Qed.

Lemma all_priced_bindings_run 𝕊 todo : ∀ P C, UNIFY_V (orient_bindings (all_priced_bindings todo) ++ P) 𝕊 C →
  UNIFY_V (orient_all todo ++ P) 𝕊 (all_entries todo ++ C).
Proof.
  induction todo as [| [[p τ] τ'] todo IH]; intros P C H; [exact H |].
  simpl. rewrite <- app_assoc. apply priced_bindings_run.
  eapply priced_reorder; [apply Permutation_app_swap_app |].
  apply IH.
  eapply priced_reorder; [apply Permutation_app_swap_app |].
  now rewrite app_assoc, <- orient_bindings_app.
Qed.

Lemma orient_substituted 𝕊 B : orient_all (substituted_equations 𝕊 B) = psubst_problem 𝕊 (orient_bindings B).
Proof. induction B as [| [[[] α] τ] B IH]; simpl; congruence. Qed.

(** A round is some decompositions and deletions, and then one elimination. *)
Lemma priced_solve_runs rounds : ∀ todo 𝕊 C, priced_solve rounds todo = Some (𝕊, C) → UNIFY_V (orient_all todo) 𝕊 C.
Proof.
  induction rounds as [| rounds IH]; intros todo 𝕊 C H; cbn [priced_solve] in H.
  all: pose proof (all_priced_bindings_run 𝕊 todo []) as Hrun; rewrite !app_nil_r in Hrun.
  all: destruct (all_priced_bindings todo) as [| [[p α] τ] rest]; try discriminate.
  1, 2: invert H; rewrite <- app_nil_r; apply Hrun, priced_return.
  destruct in_dec as [| Hτ]; [discriminate |].
  destruct priced_solve as [[𝕊' C'] |] eqn:Hrest; invert H.
  apply Hrun, priced_eliminate; [destruct p; auto | exact Hτ |].
  rewrite <- orient_substituted.
  now apply IH.
Qed.

Lemma priced_unify_runs P 𝕊 C : priced_unify P = Some (𝕊, C) → UNIFY_V P 𝕊 C.
Proof.
  intros H%priced_solve_runs.
  replace P with (orient_all (positively P)); [exact H |].
  clear. induction P as [| []]; simpl; congruence.
Qed.

(** * T_V *)

Lemma priced_repeatedly_runs sys M once : (∀ i Γ σ c C j, once i = Some (Γ, σ, c, C, j) → T_V sys i M Γ σ c C j) →
  ∀ n i Γ τs cs C j, priced_repeatedly once n i = Some (Γ, τs, cs, C, j) → T_V_each sys i M Γ τs cs C j ∧ length τs = n.
Proof.
  intro Honce.
  induction n as [| n IH]; simpl; intros * H.
  - invert H. auto using priced_none.
  - destruct (once i) as [[[[[? []] ?] ?] ?] |] eqn:Hfirst; try discriminate.
    destruct priced_repeatedly as [[[[[? ?] ?] ?] ?] |] eqn:Hrest; invert H.
    apply IH in Hrest as [? <-].
    eauto using priced_more.
Qed.

Lemma priced_head_cases σ :
  match priced_head σ with inl α => σ = PLinear (PAtom α) | inr parts => arrow_parts σ = Some parts end.
Proof. now destruct σ as [[] |]. Qed.

(** Each branch of the program is one rule. *)
Theorem priced_infer_runs sys M : ∀ i Γ σ c C j, priced_infer sys M i = Some (Γ, σ, c, C, j) → T_V sys i M Γ σ c C j.
Proof.
  induction M as [x | M₁ IH₁ | M₁ IH₁ M₂ IH₂]; cbn [priced_infer]; intros * H; [invert H; constructor | ..].
  all: destruct (priced_infer sys M₁ i) as [[[[[Γ₁ σ₁] c₁] C₁] l] |] eqn:H₁; [apply IH₁ in H₁ | discriminate].
  - destruct (bound Γ₁) eqn:Hbound.
    + destruct sys; invert H.
      now apply priced_2a.
    + rewrite <- Hbound in H. invert H.
      apply priced_2bc; congruence.
  - pose proof (priced_head_cases σ₁) as Hhead.
    destruct (priced_head σ₁) as [α | [[τ's k] σ']].
    + destruct (priced_infer sys M₂ l) as [[[[[? []] ?] ?] ?] |] eqn:H₂; try discriminate.
      destruct priced_unify as [[𝕊 C₃] |] eqn:Hunify; invert H.
      eapply priced_3a; eauto using priced_unify_runs.
    + destruct priced_repeatedly as [[[[[? ?] []] ?] ?] |] eqn:H₂; try discriminate.
      apply (priced_repeatedly_runs _ _ _ IH₂) in H₂ as [H₂ Hlength].
      destruct priced_unify as [[𝕊 C₃] |] eqn:Hunify; invert H.
      eapply priced_3bc; eauto using priced_unify_runs.
Qed.
