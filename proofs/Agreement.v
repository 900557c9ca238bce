(** Each answer of the program [infer] is that of some run of T_Q, and [infer] fails only if every run fails. *)

From Linrank Require Import Principal Executable Unifier.

Lemma permits_allowed sys n : permits sys n = true ↔ allowed sys n.
Proof. unfold allowed. destruct sys, n; simpl; intuition (discriminate || lia). Qed.

(** Each intersection of σ has an allowed size, and σ uses [Arrow] only where ⊸ will not do. *)
Fixpoint well_formed (sys : system) (σ : rank2 nat) : Prop :=
  match σ with
  | Linear _ => True
  | Arrow τs σ => τs ⟶ σ = Arrow τs σ ∧ allowed sys (length τs) ∧ well_formed sys σ
  end.

Lemma well_formed_arrow sys τs σ : well_formed sys (τs ⟶ σ) ↔ allowed sys (length τs) ∧ well_formed sys σ.
Proof.
  destruct (arrow_cases τs σ) as [(τ & τ' & -> & -> & ->) | H]; [| rewrite H]; simpl; [unfold allowed; auto 6 | tauto].
  repeat split. auto.
Qed.

Lemma well_formed_subst sys 𝕊 σ : well_formed sys σ → well_formed sys (subst_rank2 𝕊 σ).
Proof.
  induction σ as [| τs σ IH]; [easy |]. intros (<- & ? & ?).
  rewrite subst_arrow, well_formed_arrow, map_keeps_length. auto.
Qed.

Lemma run_well_formed sys i M Γ σ b j : run sys i M Γ σ b j → well_formed sys σ.
Proof.
  assert (Hone : allowed sys 1) by (left; lia).
  induction 1; try apply well_formed_subst; rewrite ?well_formed_arrow in *; simpl; tauto.
Qed.

Lemma head_cases sys σ : well_formed sys σ →
  match head σ with inl α => σ = Linear (Atom α) | inr (τs, σ') => σ = τs ⟶ σ' ∧ allowed sys (length τs) end.
Proof. unfold allowed. destruct σ as [[] |]; simpl; intuition. Qed.

(** * Each answer is that of a run *)

Lemma repeatedly_runs sys M once : (∀ i Γ σ b j, once i = Some (Γ, σ, b, j) → run sys i M Γ σ b j) →
  ∀ n i Γ τs b j, repeatedly once n i = Some (Γ, τs, b, j) → runs sys i M Γ τs b j ∧ length τs = n.
Proof.
  intro Honce. induction n as [| n IH]; simpl; intros * H; [invert H; auto using runs_none |].
  destruct (once i) as [[[[? []] ?] ?] |] eqn:Hfirst; try discriminate.
  destruct repeatedly as [[[[? ?] ?] ?] |] eqn:Hrest; invert H. apply IH in Hrest as [? <-]. eauto using runs.
Qed.

Lemma infer_from_runs sys M : ∀ i Γ σ b j, infer_from sys M i = Some (Γ, σ, b, j) → run sys i M Γ σ b j.
Proof.
  induction M as [x | M₁ IH₁ | M₁ IH₁ M₂ IH₂]; cbn [infer_from]; intros * H; [invert H; constructor | ..];
    destruct (infer_from sys M₁ i) as [[[[Γ₁ σ₁] b₁] k] |] eqn:H₁; try discriminate; apply IH₁ in H₁.
  - destruct permits eqn:Hpermits; [invert H; now apply run_lam, permits_allowed |].
    destruct sys; invert H.
    apply run_unused; auto.
    now destruct (bound Γ₁).
  - pose proof (head_cases _ _ (run_well_formed _ _ _ _ _ _ _ H₁)) as Hhead. destruct (head σ₁) as [α | [τ's σ']].
    + destruct (infer_from sys M₂ k) as [[[[? []] ?] ?] |] eqn:H₂; try discriminate.
      destruct unify as [[? ?] |] eqn:Hunify; invert H. eapply run_atom; eauto using unify_runs.
    + destruct repeatedly as [[[[? ?] ?] ?] |] eqn:H₂; [| discriminate]. destruct Hhead as [-> ?].
      apply (repeatedly_runs _ _ _ IH₂) in H₂ as [? ?].
      destruct unify as [[? ?] |] eqn:Hunify; invert H. eapply run_arrow; eauto using unify_runs.
Qed.

(** * A typable term gets an answer *)

Lemma linear_answer sys M i Γ₀ τ₀ : infer_from sys M i ≠ None → typable sys Γ₀ M (Linear τ₀) →
  ∃ Γ τ b j, infer_from sys M i = Some (Γ, Linear τ, b, j).
Proof.
  intros Hsome H₀. destruct (infer_from sys M i) as [[[[Γ []] b] j] |] eqn:H; [eauto | | easy].
  apply infer_from_runs, runs_are_principal in H. now destruct (H _ _ H₀ Atom) as (? & _ & _ & _ & ?).
Qed.

Lemma repeatedly_succeeds sys M Γ τs : typable_each sys Γ M τs →
  (∀ i Γ σ, typable sys Γ M σ → infer_from sys M i ≠ None) → ∀ i, repeatedly (infer_from sys M) (length τs) i ≠ None.
Proof.
  induction 1 as [| ? ? M ? ? Hfirst _ IH]; intros HM i; simpl; [discriminate |].
  destruct (linear_answer _ _ i _ _ (HM _ _ _ Hfirst) Hfirst) as (? & ? & ? & j & ->).
  specialize (IH HM j). now destruct repeatedly as [[[[]]] |].
Qed.

Lemma unify_reaches i P Γ σ Γ₀ σ₀ : reaches i P Γ σ Γ₀ σ₀ → ∃ pairs b, unify P = Some (pairs, b).
Proof. intro H. destruct (H Atom) as (V & _ & ?%unify_succeeds & _). destruct unify as [[] |]; [eauto | easy]. Qed.

Lemma infer_from_succeeds sys M : ∀ i Γ σ, typable sys Γ M σ → infer_from sys M i ≠ None.
Proof.
  destruct (runs_are_principal sys) as [Hprincipal Heach].
  induction M as [x | M₁ IH₁ | M₁ IH₁ M₂ IH₂]; intros i Γ₀ σ₀ H₀; cbn [infer_from]; [discriminate | ..].
  - inversion H₀ as [| ? ? ? HM₁ Hallowed | | ? ? ? ? Haffine HM₁ _]; subst.
    2: { specialize (IH₁ i _ _ HM₁). destruct infer_from as [[[[]]] |]; [now destruct permits | easy]. }
    specialize (IH₁ i _ _ HM₁).
    destruct (infer_from sys M₁ i) as [[[[Γ₁ σ₁] b₁] j] |] eqn:H₁; [apply infer_from_runs in H₁ | easy].
    destruct (Hprincipal _ _ _ _ _ _ H₁ _ _ HM₁ Atom) as (V & _ & _ & <- & _).
    change (subst_env V) with (retype (subst V)) in Hallowed. rewrite bound_retype, map_keeps_length in Hallowed.
    now apply permits_allowed in Hallowed as ->.
  - destruct (typable_app_cases _ _ _ _ _ H₀) as (Δ₁ & Δ₂ & τs₀ & _ & HM₁ & HM₂). specialize (IH₁ i _ _ HM₁).
    destruct (infer_from sys M₁ i) as [[[[Γ₁ σ₁] b₁] j] |] eqn:H₁; [apply infer_from_runs in H₁ | easy].
    destruct (Hprincipal _ _ _ _ _ _ H₁ _ _ HM₁ Atom) as (V & _ & _ & _ & Harrow).
    pose proof (head_cases _ _ (run_well_formed _ _ _ _ _ _ _ H₁)) as Hhead. destruct (head σ₁) as [α | [τ's σ]].
    + subst. apply linear_arrow in Harrow as (τ₁ & _ & -> & _). apply typable_once in HM₂.
      destruct (linear_answer _ _ j _ _ (IH₂ _ _ _ HM₂) HM₂) as (Γ₂ & τ & b₂ & k & H₂). rewrite H₂.
      apply infer_from_runs in H₂.
      edestruct (unify_reaches i [(Atom α, Atom k ⊸ Atom (S k)); (τ, Atom k)]) as (? & ? & ->); [| discriminate].
      eapply atom_equations_reach; eauto.
    + destruct Hhead as [-> _]. rewrite subst_arrow in Harrow. apply arrow_injective in Harrow as [<- _].
      pose proof (repeatedly_succeeds _ _ _ _ HM₂ IH₂ j) as Hsome. rewrite map_keeps_length in Hsome.
      destruct repeatedly as [[[[Γ₂ τs] b₂] k] |] eqn:H₂; [| easy].
      apply (repeatedly_runs _ _ _ (infer_from_runs sys M₂)) in H₂ as [H₂ Hlength].
      edestruct (unify_reaches i (combine τs τ's)) as (? & ? & ->); [| discriminate].
      eapply arguments_reach; eauto.
Qed.

Theorem infer_runs sys M Γ σ b : infer sys M = Some (Γ, σ, b) → ∃ j, T_Q sys 0 M Γ σ b j.
Proof.
  unfold infer. destruct infer_from as [[[[? ?] ?] j] |] eqn:H; inversion 1; subst.
  exists j. now apply run_T_Q, infer_from_runs.
Qed.

Theorem infer_follows_every_run sys i M Γ σ b j : T_Q sys i M Γ σ b j →
  ∃ Γ' σ' b', infer sys M = Some (Γ', σ', b') ∧ instance Γ σ Γ' σ' ∧ instance Γ' σ' Γ σ.
Proof.
  intros H%T_Q_run. pose proof (infer_from_succeeds _ _ 0 _ _ (inferred_is_typable _ _ _ _ _ _ _ H)). unfold infer.
  destruct infer_from as [[[[Γ' σ'] b'] j'] |] eqn:H'; [apply infer_from_runs in H' | easy].
  exists Γ', σ', b'. eauto using runs_agree.
Qed.
