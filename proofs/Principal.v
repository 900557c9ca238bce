(** Whatever the order of transformations, T_Q returns a typing of which every other is an instance. *)

From Linrank Require Export Runs.

(** The types alone, with environments in the order in which T_Q builds them. *)
Inductive typable (sys : system) : environment type → term → rank2 nat → Prop :=
| typable_var x τ : typable sys [(x, τ)] (Var x) (Linear τ)
| typable_lam Γ M σ : typable sys Γ M σ → allowed sys (length (bound Γ)) → typable sys (free Γ) (Lam M) (bound Γ ⟶ σ)
| typable_app Γ₁ Γ₂ M₁ M₂ τs σ : typable sys Γ₁ M₁ (τs ⟶ σ) → typable_each sys Γ₂ M₂ τs →
    typable sys (Γ₁ ++ Γ₂) (App M₁ M₂) σ
| typable_unused Γ M τ σ : sys = affine → typable sys Γ M σ → bound Γ = [] → typable sys (free Γ) (Lam M) ([τ] ⟶ σ)
with typable_each (sys : system) : environment type → term → list type → Prop :=
| typable_none M : typable_each sys [] M []
| typable_more Γ ΣΓ M τ τs : typable sys Γ M (Linear τ) → typable_each sys ΣΓ M τs →
    typable_each sys (Γ ++ ΣΓ) M (τ :: τs).

Lemma unified_lists 𝕊 τs : ∀ τ's,
  length τs = length τ's → unifies 𝕊 (combine τs τ's) ↔ map (subst 𝕊) τs = map (subst 𝕊) τ's.
Proof.
  unfold unifies. induction τs as [| τ τs IH]; intros [| τ' τ's] Hlength; try discriminate; [repeat constructor |].
  simpl. rewrite Forall_cons_iff, IH by auto. simpl. intuition congruence.
Qed.

Lemma unifies_compose U 𝕊 P : unifies 𝕊 P → unifies (compose U 𝕊) P.
Proof. apply Forall_impl. intros e H. now rewrite <- !subst_compose, H. Qed.

Lemma run_typable sys i M Γ σ b j : run sys i M Γ σ b j → ∀ U, typable sys (subst_env U Γ) M (subst_rank2 U σ).
Proof.
  apply (run_induction sys (λ _ M Γ σ _ _, ∀ U, typable sys (subst_env U Γ) M (subst_rank2 U σ))
    (λ _ M Γ τs _ _, ∀ U, typable_each sys (subst_env U Γ) M (map (subst U) τs))); clear.
  - constructor.
  - intros * _ IH ? U. change (subst_env U) with (retype (subst U)).
    rewrite subst_arrow, <- free_retype, <- bound_retype.
    constructor; [apply IH | now rewrite bound_retype, map_keeps_length].
  - intros * _ IH₁ _ IH₂ H%UNIFY_Q_unifies U. rewrite subst_env_compose, subst_rank2_compose, subst_env_app.
    apply (unifies_compose U) in H. generalize dependent (compose U 𝕊). intros V H.
    apply Forall_cons_iff in H as [Hfunction Hargument%Forall_inv]. specialize (IH₁ V). specialize (IH₂ V). simpl in *.
    rewrite Hfunction in IH₁. rewrite Hargument in IH₂. rewrite <- (app_nil_r (subst_env V Γ₂)).
    apply typable_app with [V k]; auto using typable_each.
  - intros * _ IH₁ _ _ IH₂ Hlength H%UNIFY_Q_unifies U. rewrite subst_env_compose, subst_rank2_compose, subst_env_app.
    apply (unifies_compose U), unified_lists in H; [| exact Hlength].
    eapply typable_app; [| apply IH₂]. rewrite H, <- subst_arrow. apply IH₁.
  - intros * Haffine _ IH Hunused U.
    change (subst_env U) with (retype (subst U)).
    rewrite subst_arrow, <- free_retype.
    apply typable_unused; [exact Haffine | apply IH |].
    now rewrite bound_retype, Hunused.
  - constructor.
  - intros * _ IH₁ _ IH₂ U. rewrite subst_env_app. constructor; [apply IH₁ | apply IH₂].
Qed.

(** * Substitutions that agree on the old variables *)

Definition agree (i : nat) (U V : nat → type) : Prop := ∀ α, α < i → U α = V α.

Lemma agree_later i j U V W : i ≤ j → agree i V U → agree j W V → agree i W U.
Proof. intros ? HV HW α ?. rewrite HW by lia. auto. Qed.

Lemma subst_typing_agree U V Γ σ : (∀ p τ, In (p, τ) (state Γ σ) → subst U τ = subst V τ) →
  subst_env U Γ = subst_env V Γ ∧ subst_rank2 U σ = subst_rank2 V σ.
Proof.
  unfold state, negatives. setoid_rewrite in_app_iff. intro H. split.
  - apply map_ext_in. intros [x τ] Hin. f_equal. apply (H Negative). left. exact (in_map _ _ _ (in_map snd _ _ Hin)).
  - assert (Hspine := λ p τ Hin, H p τ (or_intror Hin)). clear H.
    induction σ as [τ | τs σ IH]; simpl in *; f_equal; eauto.
    + apply map_ext_in. intros. apply (Hspine Negative), in_or_app. left. now apply in_map.
    + eauto using in_or_app.
Qed.

Lemma run_agree sys i M Γ σ b j U V : run sys i M Γ σ b j → agree j U V →
  subst_env U Γ = subst_env V Γ ∧ subst_rank2 U σ = subst_rank2 V σ.
Proof.
  intros Hrun H. apply subst_typing_agree. intros p τ Hin. apply subst_agree. intros α Hα.
  apply H. eapply run_state_range; eassumption.
Qed.

Lemma bound_subst_env 𝕊 Γ : bound (subst_env 𝕊 Γ) = map (subst 𝕊) (bound Γ).
Proof. apply bound_retype. Qed.

(** * Principal typings *)

(** Whatever the old variables stand for, the new ones can be chosen so that P is solved and (Γ, σ) becomes (Γ₀, σ₀). *)
Definition reaches (i : nat) (P : problem) Γ σ Γ₀ σ₀ : Prop :=
  ∀ U, ∃ V, agree i V U ∧ unifies V P ∧ subst_env V Γ = Γ₀ ∧ subst_rank2 V σ = σ₀.

Section Principal.
  Variable sys : system.

  Definition principal (i : nat) (M : term) Γ σ : Prop := ∀ Γ₀ σ₀, typable sys Γ₀ M σ₀ → reaches i [] Γ σ Γ₀ σ₀.

  Definition each_principal (i : nat) (M : term) Γ (τs : list type) : Prop := ∀ Γ₀ τs₀,
    typable_each sys Γ₀ M τs₀ → length τs₀ = length τs →
    ∀ U, ∃ V, agree i V U ∧ subst_env V Γ = Γ₀ ∧ map (subst V) τs = τs₀.

  Lemma typable_app_cases Γ M₁ M₂ σ : typable sys Γ (App M₁ M₂) σ →
    ∃ Γ₁ Γ₂ τs, Γ = Γ₁ ++ Γ₂ ∧ typable sys Γ₁ M₁ (τs ⟶ σ) ∧ typable_each sys Γ₂ M₂ τs.
  Proof. inversion 1. eauto 6. Qed.

  Lemma linear_arrow τ (τs : list type) σ : Linear τ = τs ⟶ σ → ∃ τ₁ τ₂, τs = [τ₁] ∧ σ = Linear τ₂ ∧ τ = τ₁ ⊸ τ₂.
  Proof. destruct (arrow_cases τs σ) as [(τ₁ & τ₂ & -> & -> & ->) | ->]; inversion 1. eauto. Qed.

  Lemma typable_once Γ M τ : typable_each sys Γ M [τ] → typable sys Γ M (Linear τ).
  Proof. inversion 1 as [| ? ? ? ? ? ? Hnone]. invert Hnone. now rewrite app_nil_r. Qed.

  Lemma atom_equations_reach i j k M₁ M₂ Γ₁ Γ₂ α τ b₁ b₂ Γ₀ σ₀ :
    run sys i M₁ Γ₁ (Linear (Atom α)) b₁ j → principal i M₁ Γ₁ (Linear (Atom α)) →
    run sys j M₂ Γ₂ (Linear τ) b₂ k → principal j M₂ Γ₂ (Linear τ) → typable sys Γ₀ (App M₁ M₂) σ₀ →
    reaches i (atom_equations α k τ) (Γ₁ ++ Γ₂) (Linear (Atom (S k))) Γ₀ σ₀.
  Proof.
    intros H₁ IH₁ H₂ IH₂ (Δ₁ & Δ₂ & τs & -> & HM₁ & HM₂)%typable_app_cases U.
    destruct (IH₁ _ _ HM₁ U) as (V₁ & HV₁ & _ & <- & (τ₁ & τ₂ & -> & -> & Hα)%linear_arrow).
    destruct (IH₂ _ _ (typable_once _ _ _ HM₂) V₁) as (V₂ & HV₂ & _ & <- & Hτ).
    pose proof (run_ascends _ _ _ _ _ _ _ H₁). pose proof (run_ascends _ _ _ _ _ _ _ H₂).
    set (V β := if β =? k then τ₁ else if β =? S k then τ₂ else V₂ β).
    assert (HV : agree k V V₂) by (intros β ?; unfold V; now rewrite !(proj2 (Nat.eqb_neq _ _)) by lia).
    assert (Hk : V k = τ₁) by (unfold V; now rewrite Nat.eqb_refl).
    assert (HSk : V (S k) = τ₂) by (unfold V; now rewrite Nat.eqb_refl, (proj2 (Nat.eqb_neq _ _)) by lia).
    clearbody V. destruct (run_agree _ _ _ _ _ _ _ V V₁ H₁) as [? ?]; [eauto using agree_later |].
    destruct (run_agree _ _ _ _ _ _ _ _ _ H₂ HV) as [? ?]. exists V. rewrite subst_env_app. simpl in *.
    repeat split; [eauto using agree_later | repeat constructor; simpl | ..]; congruence.
  Qed.

  Lemma arguments_reach i j M₁ M₂ Γ₁ Γ₂ τ's τs σ b₁ Γ₀ σ₀ :
    run sys i M₁ Γ₁ (τ's ⟶ σ) b₁ j → principal i M₁ Γ₁ (τ's ⟶ σ) → each_principal j M₂ Γ₂ τs →
    length τs = length τ's → typable sys Γ₀ (App M₁ M₂) σ₀ → reaches i (combine τs τ's) (Γ₁ ++ Γ₂) σ Γ₀ σ₀.
  Proof.
    intros H₁ IH₁ IH₂ Hlength (Δ₁ & Δ₂ & τs₀ & -> & HM₁ & HM₂)%typable_app_cases U.
    destruct (IH₁ _ _ HM₁ U) as (V₁ & HV₁ & _ & <- & Harrow). assert (Hold := Harrow).
    rewrite subst_arrow in Hold. apply arrow_injective in Hold as [Hτs₀ _].
    destruct (IH₂ _ _ HM₂ ltac:(now rewrite <- Hτs₀, map_keeps_length) V₁) as (V & HV & <- & <-).
    destruct (run_agree _ _ _ _ _ _ _ _ _ H₁ HV) as [<- Hsame].
    rewrite <- Hsame, subst_arrow in Harrow. apply arrow_injective in Harrow as [? ?].
    exists V. rewrite subst_env_app, unified_lists by assumption. eauto 7 using agree_later, run_ascends.
  Qed.

  Lemma reaches_unified i P 𝕊 b Γ σ Γ₀ σ₀ :
    UNIFY_Q P 𝕊 b → reaches i P Γ σ Γ₀ σ₀ → reaches i [] (subst_env 𝕊 Γ) (subst_rank2 𝕊 σ) Γ₀ σ₀.
  Proof.
    intros Hunify H U. destruct (H U) as (V & ? & HV & <- & <-). exists V. split; [assumption | split; [constructor |]].
    rewrite subst_env_compose, subst_rank2_compose. apply subst_typing_agree. intros. apply subst_agree. intros.
    eapply UNIFY_Q_is_most_general; eassumption.
  Qed.

  (** Rules 2(b) and 2(c). The other typing uses x as often, so it does not come from rule 2(a). *)
  Lemma principal_lam i M Γ σ :
    principal i M Γ σ → allowed sys (length (bound Γ)) → principal i (Lam M) (free Γ) (bound Γ ⟶ σ).
  Proof.
    intros IH Hallowed Γ₀ σ₀ H U.
    inversion H as [| ? ? ? Hbody | | ? ? ? ? Haffine Hbody Hunused]; subst Γ₀ σ₀.
    all: destruct (IH _ _ Hbody U) as (V & ? & ? & <- & <-).
    - exists V.
      change (subst_env V) with (retype (subst V)).
      now rewrite subst_arrow, free_retype, bound_retype.
    - rewrite bound_subst_env in Hunused.
      apply map_eq_nil in Hunused.
      rewrite Haffine, Hunused in Hallowed.
      destruct (affine_allows_no_empty_intersection Hallowed).
  Qed.

  (** Rule 2(a). The new α can stand for whatever type the other typing gives to x. *)
  Lemma principal_unused i α M Γ σ b : sys = affine → run sys i M Γ σ b α → principal i M Γ σ → bound Γ = [] →
    principal i (Lam M) (free Γ) ([Atom α] ⟶ σ).
  Proof.
    intros Haffine Hrun IH Hunused Γ₀ σ₀ H U.
    inversion H as [| ? ? ? Hbody Hallowed | | ? ? τ ? _ Hbody _]; subst Γ₀ σ₀.
    all: destruct (IH _ _ Hbody U) as (V & HV & _ & <- & <-).
    - rewrite bound_subst_env, Haffine, Hunused in Hallowed.
      destruct (affine_allows_no_empty_intersection Hallowed).
    - set (W β := if β =? α then τ else V β).
      assert (HW : agree α W V).
      { intros β ?. unfold W. now rewrite (proj2 (Nat.eqb_neq _ _)) by lia. }
      destruct (run_agree _ _ _ _ _ _ _ _ _ Hrun HW) as [<- <-].
      exists W.
      repeat split.
      + eauto using agree_later, run_ascends.
      + constructor.
      + symmetry. apply free_retype.
      + rewrite subst_arrow. unfold W at 1. cbn [map subst]. now rewrite Nat.eqb_refl.
  Qed.

  Theorem runs_are_principal :
    (∀ i M Γ σ b j, run sys i M Γ σ b j → principal i M Γ σ) ∧
    (∀ i M Γ τs b j, runs sys i M Γ τs b j → each_principal i M Γ τs).
  Proof.
    apply run_and_runs_induction.
    - intros α x Γ₀ σ₀ H U. invert H. exists (λ β, if β =? α then τ else U β). simpl. rewrite Nat.eqb_refl.
      repeat constructor. intros β ?. now rewrite (proj2 (Nat.eqb_neq _ _)) by lia.
    - auto using principal_lam.
    - intros * ? ? ? ? ? Γ₀ σ₀ ?. eapply reaches_unified, atom_equations_reach; eassumption.
    - intros * ? ? _ _ ? ? ? Γ₀ σ₀ ?. eapply reaches_unified, arguments_reach; eassumption.
    - eauto using principal_unused.
    - intros i M Γ₀ τs₀ [] ? U; [now exists U | discriminate].
    - intros * Hrun IH₁ _ IH₂ Γ₀ τs₀ H Hlength U. destruct H as [| ? ? ? ? ? Hfirst Hrest]; [discriminate |].
      destruct (IH₁ _ _ Hfirst U) as (V₁ & ? & _ & <- & ?). injection Hlength as Hlength.
      destruct (IH₂ _ _ Hrest Hlength V₁) as (V & HV & <- & <-).
      destruct (run_agree _ _ _ _ _ _ _ _ _ Hrun HV) as [<- ?].
      exists V. rewrite subst_env_app. simpl in *. repeat split; [eauto using agree_later, run_ascends | congruence].
  Qed.
End Principal.

Lemma subst_typing_identity Γ σ : subst_env Atom Γ = Γ ∧ subst_rank2 Atom σ = σ.
Proof.
  split; [induction Γ as [| []] | induction σ]; simpl; rewrite ?(map_ext _ _ subst_identity), ?subst_identity, ?map_id;
    congruence.
Qed.

Corollary inferred_is_typable sys i M Γ σ b j : run sys i M Γ σ b j → typable sys Γ M σ.
Proof. intro H. destruct (subst_typing_identity Γ σ) as [<- <-]. eapply run_typable, H. Qed.

Corollary runs_agree sys i i' M Γ Γ' σ σ' b b' j j' :
  run sys i M Γ σ b j → run sys i' M Γ' σ' b' j' → instance Γ σ Γ' σ'.
Proof.
  intros H%inferred_is_typable H'%runs_are_principal. destruct (H' _ _ H Atom) as (V & _ & _ & <- & <-). now exists V.
Qed.
