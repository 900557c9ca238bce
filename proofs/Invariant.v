(** The induction on T_Q. A reading of a typing gives each of its types a multi-type, and has a cost (see Readings.v).
    Every reading of an inferred typing has a derivation, whose index is b plus that cost. *)

From Linrank Require Import Rule3a Typings.

(** The α of rule 3(a) is older than the argument's variables, so the count that the rule ignores is 0. *)
Lemma ignored_count_is_zero sys i j k M₁ M₂ Γ₁ Γ₂ α τ b₁ b₂ 𝕊 b₃ :
  run sys i M₁ Γ₁ (Linear (Atom α)) b₁ j → run sys j M₂ Γ₂ (Linear τ) b₂ k → UNIFY_Q (atom_equations α k τ) 𝕊 b₃ →
  b₃ = 0.
Proof.
  intros H₁ H₂ Hunify.
  assert (Hα := run_range _ _ _ _ _ _ _ α H₁ (in_eq _ _)).
  apply (rule_3a_decomposes_nothing _ _ _ _ _ _ Hunify).
  - apply run_ascends in H₂. lia.
  - intros ->.
    assert (Hα' := run_range _ _ _ _ _ _ _ α H₂ (in_eq _ _)).
    lia.
Qed.

Section Invariant.
  Variable sys : system.

  Definition sound (M : term) (Γ : environment type) (σ : rank2 nat) (b : nat) : Prop := ∀ ρ Δ s c₁ c₂,
    reads_env ρ Γ Δ c₁ → reads ρ σ s c₂ → derives sys Δ (b + c₁ + c₂) M σ s.

  Definition each_sound (M : term) (Γ : environment type) (τs : list type) (b : nat) : Prop := ∀ ρ Δ members c₁ c₂,
    reads_env ρ Γ Δ c₁ → map fst members = τs → reads_members ρ Positive members c₂ →
    derives_each sys Δ (b + c₁ + c₂) M members.

  Lemma with_index Γ b b' M σ s : derives sys Γ b' M σ s → b' = b → derives sys Γ b M σ s.
  Proof. now intros ? <-. Qed.

  Lemma sound_var x α : sound (Var x) [(x, Atom α)] (Linear (Atom α)) 0.
  Proof.
    intros ρ [| [y [τ t]] [| ? ?]] s c₁ c₂ [HΔ [Hfit ->]] (t' & -> & <- & ->)%reads_linear; invert HΔ.
    apply Forall_inv in Hfit. simpl in *. subst. constructor.
  Qed.

  Lemma body_env (Γ : environment type) : ∀ members Δ, map fst members = bound Γ → types Δ = free Γ →
    ∃ Δ', types Δ' = Γ ∧ bound Δ' = members ∧ free Δ' = Δ.
  Proof.
    induction Γ as [| [[| x] τ] Γ IH]; intros members Δ Hbound Hfree.
    - destruct members, Δ; try discriminate. now exists [].
    - destruct members as [| [? t] members]; [discriminate |]. injection Hbound as -> Hbound.
      destruct (IH _ _ Hbound Hfree) as (Δ' & <- & <- & <-). now exists ((0, (τ, t)) :: Δ').
    - destruct Δ as [| [? [? t]] Δ]; [discriminate |]. injection Hfree as -> -> Hfree.
      destruct (IH _ _ Hbound Hfree) as (Δ' & <- & <- & <-). now exists ((S x, (τ, t)) :: Δ').
  Qed.

  Lemma sound_lam M Γ σ b : sound M Γ σ b → allowed sys (length (bound Γ)) → sound (Lam M) (free Γ) (bound Γ ⟶ σ) b.
  Proof.
    intros IH Hallowed ρ Δ s c₁ c₂ [HΔ Hfree] (members & s' & cx & cσ & Htypes & Hbound & Hσ & Hcase)%reads_arrow_cases.
    destruct (body_env _ _ _ Htypes HΔ) as (Δ' & HΔ' & <- & <-). rewrite <- Htypes, ?map_keeps_length in *.
    assert (Hbody : derives sys Δ' (b + (cx + c₁) + cσ) M σ s').
    { apply (IH ρ); [split |]; auto. apply (reads_members_reorder _ _ _ _ _ (Permutation_sym (members_bound_free Δ'))).
      apply reads_members_app. eauto. }
    destruct Hcase as [[-> ->] | (-> & -> & ? & t & -> & ?)];
      (eapply with_index; [eauto using derives_intro, derives_intro_t | lia]).
  Qed.

  (** Rule 3(a). The new arrow is read as an arrow, or as Neutral. *)
  Lemma sound_atom i j M₁ M₂ Γ₁ Γ₂ α k τ b₁ b₂ 𝕊 :
    sound M₁ Γ₁ (Linear (Atom α)) b₁ → sound M₂ Γ₂ (Linear τ) b₂ → UNIFY_Q (atom_equations α k τ) 𝕊 0 →
    net i j (map cut (atom_equations α k τ) ++ state (Γ₁ ++ Γ₂) (Linear (Atom (S k)))) →
    sound (App M₁ M₂) (subst_env 𝕊 (Γ₁ ++ Γ₂)) (subst_rank2 𝕊 (Linear (Atom (S k)))) (b₁ + b₂).
  Proof.
    intros IH₁ IH₂ Hunify Hnet ρ₀ Δ₀ s c c' HΔ₀ Hs₀.
    destruct (pull_back_typing _ _ _ _ _ _ _ _ _ _ _ _ Hunify Hnet HΔ₀ Hs₀)
      as (ρ & Δ & A & cΔ & cs & -> & HΔ & Hs & HA & Hfit & Hcost).
    apply reads_env_split in HΔ as (Δ₁ & Δ₂ & c₁ & c₂ & -> & HΔ₁ & HΔ₂ & ->).
    apply reads_linear in Hs as (? & -> & <- & ->).
    inversion HA as [| ? ? ? ? [f ->] HA']; subst. inversion HA' as [| ? ? ? ? [a ->] Hnil]; subst. invert Hnil.
    unfold cut in Hfit. rewrite !all_fit_cons in Hfit. destruct Hfit as ([Hα Harrow] & [Hτ Hk] & _).
    assert (H₁ := IH₁ ρ Δ₁ (Linear f) c₁ 0 HΔ₁ ltac:(apply reads_linear; eauto)).
    assert (H₂ := IH₂ ρ Δ₂ (Linear a) c₂ (cost Positive τ a) HΔ₂ ltac:(apply reads_linear; eauto)).
    apply (derives_subst _ 𝕊) in H₁, H₂. apply UNIFY_Q_unifies in Hunify. unfold unifies, atom_equations in Hunify.
    rewrite !Forall_cons_iff in Hunify. destruct Hunify as (Hfunction & Hargument & _). simpl in *.
    rewrite Hfunction in H₁. rewrite Hargument in H₂. rewrite retype_app. clear Hα. destruct f as [? | t t'].
    - destruct Harrow as (? & ? & <- & <- & Htight & _ & -> & ->). subst a.
      eapply with_index; [eapply Lolli_Elim_t; eassumption | lia].
    - destruct Harrow as [<- <-]. subst a. eapply with_index; [eapply Lolli_Elim; [exact H₁ | exact H₂] | lia].
  Qed.

  (** Solved equations give the arguments' types and the parameters' types one list of multi-types. *)
  Lemma answered_arguments ρ 𝕊 τs : ∀ τ's A, length τs = length τ's → answers (combine τs τ's) A → all_fit ρ A →
    unifies 𝕊 (combine τs τ's) → ∃ arguments parameters c c',
      map fst arguments = τs ∧ reads_members ρ Positive arguments c ∧
      map fst parameters = τ's ∧ reads_members ρ Negative parameters c' ∧
      map (subst_member 𝕊) arguments = map (subst_member 𝕊) parameters ∧ costs A = c + c'.
  Proof.
    induction τs as [| τ τs IH]; intros [| τ' τ's] A Hlength HA Hfit Hunifies; try discriminate.
    - invert HA. exists [], [], 0, 0. repeat constructor.
    - inversion HA as [| ? ? ? A' [t ->] HA']; subst. apply all_fit_cons in Hfit as [[? ?] Hfit].
      apply Forall_cons_iff in Hunifies as [Hequal Hunifies]. injection Hlength as Hlength.
      destruct (IH _ _ Hlength HA' Hfit Hunifies)
        as (arguments & parameters & ? & ? & <- & [? ->] & <- & [? ->] & ? & ?).
      exists ((τ, t) :: arguments), ((τ', t) :: parameters). do 2 eexists.
      repeat split; [now constructor .. | | simpl; lia]. simpl in *. unfold subst_member at 1 3. simpl. congruence.
  Qed.

  (** Rules 3(b) and 3(c). The function's arrow is read as an arrow, which costs the 1 that the rule adds. *)
  Lemma sound_arrow i j M₁ M₂ Γ₁ Γ₂ τ's τs σ b₁ b₂ 𝕊 b₃ :
    sound M₁ Γ₁ (τ's ⟶ σ) b₁ → allowed sys (length τ's) → each_sound M₂ Γ₂ τs b₂ → length τs = length τ's →
    UNIFY_Q (combine τs τ's) 𝕊 b₃ → net i j (map cut (combine τs τ's) ++ state (Γ₁ ++ Γ₂) σ) →
    sound (App M₁ M₂) (subst_env 𝕊 (Γ₁ ++ Γ₂)) (subst_rank2 𝕊 σ) (b₁ + b₂ + b₃ + 1).
  Proof.
    intros IH₁ Hallowed IH₂ Hlength Hunify Hnet ρ₀ Δ₀ s c c' HΔ₀ Hs₀.
    destruct (pull_back_typing _ _ _ _ _ _ _ _ _ _ _ _ Hunify Hnet HΔ₀ Hs₀)
      as (ρ & Δ & A & cΔ & cs & -> & HΔ & Hs & HA & Hfit & Hcost).
    apply reads_env_split in HΔ as (Δ₁ & Δ₂ & c₁ & c₂ & -> & HΔ₁ & HΔ₂ & ->).
    destruct (answered_arguments _ 𝕊 _ _ _ Hlength HA Hfit (UNIFY_Q_unifies _ _ _ Hunify))
      as (arguments & parameters & ca & cp & Hτs & Harguments & <- & Hparameters & Hequal & ?).
    assert (H₁ := derives_subst _ 𝕊 _ _ _ _ _ (IH₁ _ _ _ _ _ HΔ₁ (reads_arrow _ _ _ _ _ _ Hparameters Hs))).
    assert (H₂ := derives_each_subst _ 𝕊 _ _ _ _ (IH₂ _ _ _ _ _ HΔ₂ Hτs Harguments)).
    rewrite subst_arrow, subst_members_types, (subst_members_multi_types 𝕊) in H₁. rewrite Hequal in H₂.
    rewrite retype_app. eapply with_index; [apply (derives_elim _ _ _ _ _ _ _ _ _ _ H₁ H₂) | lia].
    now rewrite map_keeps_length in *.
  Qed.

  Lemma each_sound_none M : each_sound M [] [] 0.
  Proof. intros ρ [| ? ?] [| ? ?] ? ? [? [_ ->]] ? [_ ->]; try discriminate. constructor. Qed.

  Lemma each_sound_more M Γ τ b ΣΓ τs Σb :
    sound M Γ (Linear τ) b → each_sound M ΣΓ τs Σb → each_sound M (Γ ++ ΣΓ) (τ :: τs) (b + Σb).
  Proof.
    intros IH₁ IH₂ ρ Δ [| [? t] members] ? ? (Δ₁ & Δ₂ & c₁ & c₂ & -> & HΔ₁ & HΔ₂ & ->)%reads_env_split Hτs; invert Hτs.
    intros [[? ?]%all_fit_cons ->].
    replace (b + Σb + _ + _) with (b + c₁ + cost Positive τ t + (Σb + c₂ + costs (as_claims Positive members)))
      by (simpl; lia).
    constructor; [apply (IH₁ ρ), reads_linear | apply (IH₂ ρ)]; eauto. now split.
  Qed.

  Theorem every_reading_is_derivable i M Γ σ b j : sys ≠ affine → run sys i M Γ σ b j → sound M Γ σ b.
  Proof.
    intro Hsys.
    apply (run_induction sys (λ _ M Γ σ b _, sound M Γ σ b) (λ _ M Γ τs b _, each_sound M Γ τs b)); clear - Hsys.
    - intros. apply sound_var.
    - auto using sound_lam.
    - intros * H₁ IH₁ H₂ IH₂ Hunify.
      assert (b₃ = 0) as -> by exact (ignored_count_is_zero _ _ _ _ _ _ _ _ _ _ _ _ _ _ H₁ H₂ Hunify).
      eapply sound_atom; eauto using net_atom, run_net.
    - intros. eapply sound_arrow; eauto using net_arguments, run_net, runs_net.
    - contradiction.
    - intros. apply each_sound_none.
    - auto using each_sound_more.
  Qed.

  (** The reading with no arrow is tight, and costs nothing. *)
  Corollary inferred_typing_is_tight i M Γ σ b j : sys ≠ affine → T_Q sys i M Γ σ b j → derives_tightly sys Γ b M σ.
  Proof.
    intros Hsys H%T_Q_run%every_reading_is_derivable; [| exact Hsys].
    destruct (tight_env_reading Γ) as (Δ & ? & HΔ), (tight_reading σ) as (t & ? & Hσ).
    exists Δ, t. repeat split; auto; [| apply HΔ]. eapply with_index; [exact (H _ _ _ _ _ HΔ Hσ) | lia].
  Qed.
End Invariant.
