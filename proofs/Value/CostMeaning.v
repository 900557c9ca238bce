(** What a type with costs says of a weak normal form, and that T_V is sound for that meaning.

    F has the type τ ⊸ τ' with the cost k if, for every A of type τ, F A evaluates to something of type τ', in a number
    of steps that k amounts to. This is a logical relation, so it gives termination and the count together. *)

From Linrank Require Export CostTypes ValueReduction.

Section Meaning.
  (** The ledger at the end of the whole run. *)
  Variable final : ledger.

  (** M evaluates to something that satisfies [result], in a number of steps that k amounts to. *)
  Definition yields (k : price) (result : term → Prop) (M : term) : Prop :=
    ∃ n V, evaluates n M V ∧ amounts final k n ∧ result V.

  (** ρ gives each type variable its meaning. *)
  Fixpoint means (ρ : nat → term → Prop) (τ : priced) (F : term) : Prop :=
    match τ with
    | PAtom α => ρ α F
    | PLolli τ₁ k τ₂ => ∀ A, weak_normal A → means ρ τ₁ A → yields k (means ρ τ₂) (App F A)
    end.

  Definition means_all ρ (τs : list priced) (A : term) : Prop := Forall (λ τ, means ρ τ A) τs.

  Fixpoint means_rank2 ρ (σ : priced2) (F : term) : Prop :=
    match σ with
    | PLinear τ => means ρ τ F
    | PArrow τs k σ => ∀ A, weak_normal A → means_all ρ τs A → yields k (means_rank2 ρ σ) (App F A)
    end.

  Definition means_env ρ (Γ : environment priced) (θ : nat → term) : Prop := ∀ x τ, In (x, τ) Γ → means ρ τ (θ x).

  Lemma yields_weaken k (result result' : term → Prop) M :
    (∀ V, result V → result' V) → yields k result M → yields k result' M.
  Proof. intros H (n & V & ? & ? & ?). exists n, V. auto. Qed.

  Lemma yields_at_once (result : term → Prop) V : weak_normal V → result V → yields Zero result V.
  Proof. exists 0, V. auto using evaluates_at_once, amounts_zero. Qed.

  (** The three stages of an application add up. *)
  Lemma yields_app c₁ c₂ k (function argument result : term → Prop) M N :
    yields c₁ function M → yields c₂ argument N →
    (∀ F A, function F → weak_normal A → argument A → yields k result (App F A)) →
    yields (Plus c₁ (Plus c₂ k)) result (App M N).
  Proof.
    intros (n₁ & F & HM & Hc₁ & HF) (n₂ & A & HN & Hc₂ & HA) Hcall.
    destruct (Hcall F A HF (proj2 HN) HA) as (n₃ & V & HV & Hk & Hresult).
    exists (n₁ + (n₂ + n₃)), V.
    eauto 6 using evaluates_app, amounts_plus.
  Qed.

  (** Both ways to write an arrow mean the same. *)
  Lemma means_arrow ρ σ₁ τs k σ F : arrow_parts σ₁ = Some (τs, k, σ) →
    means_rank2 ρ σ₁ F ↔ ∀ A, weak_normal A → means_all ρ τs A → yields k (means_rank2 ρ σ) (App F A).
  Proof.
    destruct σ₁ as [[α | τ k' τ'] |]; intro H; invert H; [| reflexivity].
    split; intros Hcall A HA Hτ; apply (Hcall A HA).
    - now invert Hτ.
    - now repeat constructor.
  Qed.

  (** * Substitutions *)

  (** To substitute in a type is to give each variable the meaning of what replaces it. *)
  Definition through ρ (𝕊 : nat → priced) (α : nat) : term → Prop := means ρ (𝕊 α).

  Lemma means_psubst ρ 𝕊 τ : ∀ F, means ρ (psubst 𝕊 τ) F ↔ means (through ρ 𝕊) τ F.
  Proof.
    induction τ as [α | τ₁ IH₁ k τ₂ IH₂]; intro F; [reflexivity |].
    split; intros Hcall A HA Hτ₁%IH₁.
    all: eapply yields_weaken; [| exact (Hcall A HA Hτ₁)].
    all: apply IH₂.
  Qed.

  Lemma means_psubst_rank2 ρ 𝕊 σ : ∀ F, means_rank2 (through ρ 𝕊) σ F → means_rank2 ρ (psubst_rank2 𝕊 σ) F.
  Proof.
    induction σ as [τ | τs k σ IH]; intro F; [apply means_psubst |].
    intros Hcall A HA Hτs.
    unfold means_all in Hτs. rewrite Forall_map in Hτs.
    apply (yields_weaken _ _ _ _ IH), (Hcall A HA).
    revert Hτs. apply Forall_impl.
    intro τ. apply means_psubst.
  Qed.

  Lemma means_psubst_env ρ 𝕊 Γ θ : means_env ρ (psubst_env 𝕊 Γ) θ → means_env (through ρ 𝕊) Γ θ.
  Proof.
    intros H x τ Hin.
    apply means_psubst, H.
    exact (in_map _ _ _ Hin).
  Qed.

  Lemma means_env_app ρ Γ₁ Γ₂ θ : means_env ρ (Γ₁ ++ Γ₂) θ → means_env ρ Γ₁ θ ∧ means_env ρ Γ₂ θ.
  Proof. split; intros x τ ?; auto using in_or_app. Qed.

  (** * Unification *)

  (** Whatever has the first type of the equation has the second. *)
  Definition holds ρ (equation : priced * priced) : Prop := ∀ V, means ρ (fst equation) V → means ρ (snd equation) V.

  (** An unknown amounts to whatever its entry does. *)
  Definition honoured (C : ledger) : Prop := Forall (λ '(e, k), ∀ n, amounts final k n → amounts final e n) C.

  (** After UNIFY_V, every equation holds. For two arrows, that is what their entry in the ledger provides. *)
  Lemma UNIFY_V_holds ρ P 𝕊 C : UNIFY_V P 𝕊 C → honoured C → Forall (holds (through ρ 𝕊)) P.
  Proof.
    induction 1 as [| P P' 𝕊 C HP _ IH | α P 𝕊 C _ IH | τ₁ k τ₂ τ₃ e τ₄ P 𝕊 C _ IH | α τ equation P 𝕊 C He Hτ _ IH];
      intro HC.
    - constructor.
    - rewrite HP. auto.
    - constructor; [now intro | auto].
    - apply Forall_cons_iff in HC as [Hentry HC].
      apply IH, Forall_cons_iff in HC as [Hleft [Hright Hrest]%Forall_cons_iff].
      constructor; [| exact Hrest].
      intros F Hcall A HA Hτ₃.
      destruct (Hcall A HA (Hleft A Hτ₃)) as (n & V & ? & ? & Hτ₂%Hright).
      exists n, V. auto.
    - assert (Hsame : ∀ τ' V, means (through ρ (after 𝕊 (only α τ))) τ' V ↔
                              means (through ρ 𝕊) (psubst (only α τ) τ') V).
      { intros τ' V. now rewrite <- !means_psubst, psubst_after. }
      constructor.
      + intro V. rewrite !Hsame.
        destruct He as [-> | ->]; simpl; now rewrite only_at, psubst_absent.
      + apply IH in HC. unfold psubst_problem in HC. rewrite Forall_map in HC.
        revert HC. apply Forall_impl.
        intros [τ₁ τ₂] Hholds V. rewrite !Hsame.
        apply Hholds.
  Qed.

  Lemma arguments_hold ρ A τs : ∀ τ's,
    length τs = length τ's → Forall (holds ρ) (combine τs τ's) → means_all ρ τs A → means_all ρ τ's A.
  Proof.
    induction τs as [| τ τs IH]; intros [| τ' τ's] Hlength; try discriminate; [constructor |].
    intros [Hfirst Hrest]%Forall_cons_iff [Hτ Hτs]%Forall_cons_iff.
    constructor; [exact (Hfirst A Hτ) | apply IH; auto].
  Qed.

  (** * The rules of T_V *)

  (** Put weak normal forms of the types in Γ for the variables of M. Then M yields [result] at the cost c. *)
  Definition behaves (M : term) Γ (c : price) (result : (nat → term → Prop) → term → Prop) : Prop := ∀ ρ θ,
    (∀ x, weak_normal (θ x)) → means_env ρ Γ θ → yields c (result ρ) (substitute θ M).

  Definition behaves_as M Γ (σ : priced2) c : Prop := behaves M Γ c (λ ρ, means_rank2 ρ σ).
  Definition behaves_as_all M Γ (τs : list priced) c : Prop := behaves M Γ c (λ ρ, means_all ρ τs).

  Lemma behaves_var x τ : behaves_as (Var x) [(x, τ)] (PLinear τ) Zero.
  Proof.
    intros ρ θ Hθ HΓ.
    apply yields_at_once; [apply Hθ |].
    apply HΓ, in_eq.
  Qed.

  Lemma means_env_extend ρ Γ θ A : means_all ρ (bound Γ) A → means_env ρ (free Γ) θ → means_env ρ Γ (extend A θ).
  Proof.
    intros Hbound Hfree [| x] τ Hin.
    - apply (proj1 (Forall_forall _ _) Hbound), in_flat_map.
      exists (0, τ). simpl. auto.
    - apply Hfree, in_flat_map.
      exists (S x, τ). simpl. auto.
  Qed.

  (** A call is one step and then the body. The arrow may ask more of the argument than the body does. *)
  Lemma behaves_lam M Γ τs σ c :
    behaves_as M Γ σ c → incl (bound Γ) τs → behaves_as (Lam M) (free Γ) (priced_arrow τs (OnePlus c) σ) Zero.
  Proof.
    intros Hbody Hτs ρ θ Hθ HΓ.
    apply yields_at_once; [constructor |].
    apply (means_arrow _ _ _ _ _ _ (parts_of_arrow _ _ _)).
    intros A HA Hmembers%(incl_Forall Hτs).
    destruct (Hbody ρ (extend A θ)) as (n & V & ? & ? & ?).
    - intros [| x]; [exact HA | apply Hθ].
    - now apply means_env_extend.
    - exists (1 + n), V. auto using evaluates_call, amounts_one_plus.
  Qed.

  (** Rule 3(a). The two equations give the function the new arrow, and the argument its left side. *)
  Lemma behaves_atom M₁ M₂ Γ₁ Γ₂ τ₁ τ₂ τ k τ' c₁ c₂ 𝕊 C :
    behaves_as M₁ Γ₁ (PLinear τ₁) c₁ → behaves_as M₂ Γ₂ (PLinear τ₂) c₂ →
    UNIFY_V [(τ₁, PLolli τ k τ'); (τ₂, τ)] 𝕊 C → honoured C →
    behaves_as (App M₁ M₂) (psubst_env 𝕊 (Γ₁ ++ Γ₂)) (psubst_rank2 𝕊 (PLinear τ')) (Plus c₁ (Plus c₂ k)).
  Proof.
    intros H₁ H₂ Hunify HC ρ θ Hθ [HΓ₁ HΓ₂]%means_psubst_env%means_env_app.
    pose proof (UNIFY_V_holds ρ _ _ _ Hunify HC) as Hequations.
    apply Forall_cons_iff in Hequations as [Hfunction Hargument%Forall_inv].
    apply (yields_weaken _ _ _ _ (means_psubst_rank2 _ _ _)).
    apply (yields_app _ _ _ _ _ _ _ _ (H₁ _ _ Hθ HΓ₁) (H₂ _ _ Hθ HΓ₂)).
    intros F A HF HA Hτ₂.
    exact (Hfunction F HF A HA (Hargument A Hτ₂)).
  Qed.

  (** Rules 3(b) and 3(c). The equations give the argument every member of the function's intersection. *)
  Lemma behaves_arrow M₁ M₂ Γ₁ Γ₂ σ₁ τ's k σ τs c₁ c₂ 𝕊 C :
    behaves_as M₁ Γ₁ σ₁ c₁ → arrow_parts σ₁ = Some (τ's, k, σ) → behaves_as_all M₂ Γ₂ τs c₂ →
    length τs = length τ's → UNIFY_V (combine τs τ's) 𝕊 C → honoured C →
    behaves_as (App M₁ M₂) (psubst_env 𝕊 (Γ₁ ++ Γ₂)) (psubst_rank2 𝕊 σ) (Plus c₁ (Plus c₂ k)).
  Proof.
    intros H₁ Hparts H₂ Hlength Hunify HC ρ θ Hθ [HΓ₁ HΓ₂]%means_psubst_env%means_env_app.
    apply (UNIFY_V_holds ρ _ _ _ Hunify) in HC.
    apply (yields_weaken _ _ _ _ (means_psubst_rank2 _ _ _)).
    apply (yields_app _ _ _ _ _ _ _ _ (H₁ _ _ Hθ HΓ₁) (H₂ _ _ Hθ HΓ₂)).
    intros F A HF HA Hτs.
    apply (proj1 (means_arrow _ _ _ _ _ _ Hparts) HF A HA).
    exact (arguments_hold _ _ _ _ Hlength HC Hτs).
  Qed.

  (** The copies of an argument are one term, so they share one evaluation. *)
  Definition copies_behave M Γ (τs : list priced) (cs : list price) : Prop :=
    match cs with [] => τs = [] | c :: _ => behaves_as_all M Γ τs c end.

  Lemma one_more_copy M Γ τ c ΣΓ τs cs :
    behaves_as M Γ (PLinear τ) c → copies_behave M ΣΓ τs cs → behaves_as_all M (Γ ++ ΣΓ) (τ :: τs) c.
  Proof.
    intros Hfirst Hrest ρ θ Hθ [HΓ HΣΓ]%means_env_app.
    destruct (Hfirst ρ θ Hθ HΓ) as (n & V & HV & Hc & Hτ).
    exists n, V. do 2 (split; [assumption |]).
    constructor; [exact Hτ |].
    destruct cs as [| c' cs]; [now rewrite Hrest |].
    destruct (Hrest ρ θ Hθ HΣΓ) as (n' & V' & HV' & _ & Hτs).
    now destruct (evaluates_is_deterministic _ _ _ _ _ HV HV') as [_ ->].
  Qed.

  Theorem T_V_is_sound sys i M Γ σ c C j : T_V sys i M Γ σ c C j → honoured C → behaves_as M Γ σ c.
  Proof.
    apply (T_V_induction sys (λ _ M Γ σ c C _, honoured C → behaves_as M Γ σ c)
                             (λ _ M Γ τs cs C _, honoured C → copies_behave M Γ τs cs)); clear.
    - intros. apply behaves_var.
    - intros * _ IH Hunused _ HC.
      apply behaves_lam; [auto |].
      now rewrite Hunused.
    - intros * _ IH _ HC.
      apply behaves_lam; auto using incl_refl.
    - intros * _ IH₁ _ IH₂ Hunify [HC₁ [HC₂ HC₃]%Forall_app]%Forall_app.
      exact (behaves_atom _ _ _ _ _ _ _ _ _ _ _ _ _ (IH₁ HC₁) (IH₂ HC₂) Hunify HC₃).
    - intros * _ IH₁ Hparts _ IH₂ Hlength Hunify [HC₁ [HC₂ HC₃]%Forall_app]%Forall_app.
      exact (behaves_arrow _ _ _ _ _ _ _ _ _ _ _ _ _ (IH₁ HC₁) Hparts (IH₂ HC₂) Hlength Hunify HC₃).
    - reflexivity.
    - intros * _ IH₁ _ IH₂ [HC₁ HC₂]%Forall_app.
      eapply one_more_copy; eauto.
  Qed.

  (** * Free variables *)

  (** Each call along the right of τ is free. *)
  Fixpoint inert (τ : priced) : Prop :=
    match τ with PAtom _ => True | PLolli _ k τ' => amounts final k 0 ∧ inert τ' end.

  (** A stuck term stays stuck when it is applied, so it has every inert type. *)
  Lemma stuck_means τ : ∀ F, inert τ → weak_normal F → ¬ abs F → means (λ _ _, True) τ F.
  Proof.
    induction τ as [α | τ₁ _ k τ₂ IH]; [easy |].
    intros F [Hk Hτ₂] HF Habs A HA _.
    assert (Hstuck : weak_normal (App F A)) by now constructor.
    exists 0, (App F A).
    split; [now apply evaluates_at_once |].
    split; [exact Hk |].
    apply IH; auto.
    now intros [? ?].
  Qed.

  (** Put each variable for itself. *)
  Corollary open_term_evaluates M Γ σ c :
    behaves_as M Γ σ c → (∀ x τ, In (x, τ) Γ → inert τ) → ∃ n V, evaluates n M V ∧ amounts final c n.
  Proof.
    intros HM HΓ.
    destruct (HM (λ _ _, True) Var weak_normal_var) as (n & V & HV & Hc & _).
    - intros x τ Hin.
      apply stuck_means; [eauto | constructor | now intros [? ?]].
    - rewrite substitute_variables in HV by reflexivity. eauto.
  Qed.
End Meaning.
