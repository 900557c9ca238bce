(** The induction on T_Q under [affine]. It is that of Invariant.v, for the readings that read each ghost tightly.
    Such a reading gives each unused variable a tight multi-type, and the ghosts cost nothing. *)

From Linrank Require Import Typings Invariant AffineCorrectness.

(** * Readings of ghosts *)

Definition reads_ghosts (ρ : nat → multi) : list type → Prop := Forall (λ τ, ∃ t, tight t ∧ fits ρ Positive τ t).

Lemma reads_ghosts_app ρ G₁ G₂ : reads_ghosts ρ (G₁ ++ G₂) ↔ reads_ghosts ρ G₁ ∧ reads_ghosts ρ G₂.
Proof. apply Forall_app. Qed.

(** A tight reading of the ghosts after 𝕊 makes tight claims about the ghosts before it. *)
Lemma ghost_claims ρ 𝕊 G : reads_ghosts ρ (map (subst 𝕊) G) →
  ∃ K, map fst K = ghosts G ∧ all_fit ρ (subst_claims 𝕊 K) ∧ costs K = 0 ∧ costs (subst_claims 𝕊 K) = 0 ∧
    ∀ ρ', all_fit ρ' K → reads_ghosts ρ' G.
Proof.
  induction G as [| τ G IH]; [exists []; repeat constructor |].
  intros [(t & Ht & Hfit) (K & Htypes & HK & Hbefore & Hafter & Hback)%IH]%Forall_cons_iff.
  exists ((Positive, τ, t) :: K).
  simpl.
  rewrite Htypes, !tight_is_free by exact Ht.
  repeat split; [now constructor | assumption .. |].
  intros ρ' [Hfirst Hrest%Hback]%all_fit_cons.
  constructor; eauto.
Qed.

(** Pulling back keeps the ghosts' multi-types, so they stay tight. *)
Lemma pull_back_with_ghosts i j E G Γ σ 𝕊 b ρ Δ s c₁ c₂ :
  UNIFY_Q E 𝕊 b → net i j (map cut E ++ ghosts G ++ state Γ σ) → reads_ghosts ρ (map (subst 𝕊) G) →
  reads_env ρ (subst_env 𝕊 Γ) Δ c₁ → reads ρ (subst_rank2 𝕊 σ) s c₂ →
  ∃ ρ' Δ' A c₁' c₂', retype snd Δ = retype snd Δ' ∧ reads_ghosts ρ' G ∧ reads_env ρ' Γ Δ' c₁' ∧ reads ρ' σ s c₂' ∧
    answers E A ∧ all_fit ρ' A ∧ costs A + c₁' + c₂' = c₁ + c₂ + b.
Proof.
  intros Hunify Hnet (K & Htypes & HK & Hbefore & Hafter & Hback)%ghost_claims HΔ Hs.
  rewrite <- Htypes in Hnet.
  destruct (pull_back_typing_beside _ _ _ _ _ _ _ _ _ _ _ _ _ Hunify Hnet HK HΔ Hs)
    as (ρ' & Δ' & A & c₁' & c₂' & -> & ? & ? & ? & ? & ?%Hback & Hcost).
  rewrite Hbefore, Hafter in Hcost.
  exists ρ', Δ', A, c₁', c₂'.
  split; [| tauto].
  unfold retype.
  rewrite map_map.
  apply map_ext.
  now intros [].
Qed.

(** * One lemma for each rule *)

Definition affine_sound (M : term) (G : list type) (Γ : environment type) (σ : rank2 nat) (b : nat) : Prop :=
  ∀ ρ Δ s c₁ c₂, reads_ghosts ρ G → reads_env ρ Γ Δ c₁ → reads ρ σ s c₂ → affine_has (retype snd Δ) (b + c₁ + c₂) M s.

Definition affine_each_sound (M : term) (G : list type) (Γ : environment type) (τs : list type) (b : nat) : Prop :=
  ∀ ρ Δ members c₁ c₂, reads_ghosts ρ G → reads_env ρ Γ Δ c₁ →
  map fst members = τs → reads_members ρ Positive members c₂ →
  each (λ Γ b t, affine_has Γ b M (Linear t)) (retype snd Δ) (b + c₁ + c₂) (map snd members).

Lemma affine_with_index Γ b b' M s : affine_has Γ b' M s → b' = b → affine_has Γ b M s.
Proof. now intros ? <-. Qed.

(** Rule 1. Both occurrences of α are read as ρ α. *)
Lemma affine_sound_var x α : affine_sound (Var x) [] [(x, Atom α)] (Linear (Atom α)) 0.
Proof.
  intros ρ [| [y [τ t]] [| ? ?]] s c₁ c₂ _ [HΔ [Hfit ->]] (t' & -> & <- & ->)%reads_linear; invert HΔ.
  apply Forall_inv in Hfit.
  simpl in *.
  subst.
  constructor.
Qed.

(** Readings of Γ(x) and of Γₓ make a reading of Γ, and so a derivation for the body. *)
Lemma affine_sound_body M G Γ σ b ρ members Δ s cx c₁ c₂ : affine_sound M G Γ σ b → reads_ghosts ρ G →
  map fst members = bound Γ → reads_members ρ Negative members cx → reads_env ρ (free Γ) Δ c₁ → reads ρ σ s c₂ →
  affine_has (bind (map snd members) (retype snd Δ)) (b + (cx + c₁) + c₂) M s.
Proof.
  intros IH HG Htypes Hbound [HΔ Hfree] Hσ.
  destruct (body_env _ _ _ Htypes HΔ) as (Δ' & HΔ' & <- & <-).
  eapply affine_exchange; [| apply bind_retype].
  apply (IH ρ); [exact HG | split; [exact HΔ' |] | exact Hσ].
  apply (reads_members_reorder _ _ _ _ _ (Permutation_sym (members_bound_free Δ'))).
  apply reads_members_app.
  eauto.
Qed.

(** Rules 2(b) and 2(c). The new arrow is read as an arrow, or as Abs. *)
Lemma affine_sound_lam M G Γ σ b : affine_sound M G Γ σ b → affine_sound (Lam M) G (free Γ) (bound Γ ⟶ σ) b.
Proof.
  intros IH ρ Δ s c₁ c₂ HG HΔ (members & s' & cx & cσ & Htypes & Hbound & Hσ & Hcase)%reads_arrow_cases.
  assert (Hbody := affine_sound_body _ _ _ _ _ _ _ _ _ _ _ _ IH HG Htypes Hbound HΔ Hσ).
  destruct Hcase as [[-> ->] | (-> & -> & ? & t & -> & ?)].
  - eapply affine_with_index; [eapply affine_intro; eauto | lia].
  - eapply affine_with_index; [eapply affine_intro_t; eauto | lia].
Qed.

(** Rule 2(a). The unused variable is read as its ghost is, which is tightly. *)
Lemma affine_sound_unused M G Γ σ b α : affine_sound M G Γ σ b → bound Γ = [] →
  affine_sound (Lam M) (Atom α :: G) (free Γ) ([Atom α] ⟶ σ) b.
Proof.
  intros IH Hunused ρ Δ s c₁ c₂ [(t & Ht & Hghost) HG]%Forall_cons_iff HΔ.
  intros (members & s' & cx & cσ & Htypes & [Hfit ->] & Hσ & Hcase)%reads_arrow_cases.
  destruct members as [| [τ t'] [| ? ?]]; invert Htypes.
  apply Forall_inv in Hfit.
  assert (t' = t) as -> by (simpl in *; congruence).
  assert (Hnone : reads_members ρ Negative [] 0) by repeat constructor.
  assert (Hbody := affine_sound_body _ _ _ _ _ _ [] _ _ _ _ _ IH HG (eq_sym Hunused) Hnone HΔ Hσ).
  destruct Hcase as [[-> ->] | (-> & -> & _ & t' & -> & ?)].
  - eapply affine_with_index; [eapply affine_intro_unused; eauto | simpl; lia].
  - eapply affine_with_index; [eapply affine_intro_t with (ts := []); eauto | simpl; lia].
Qed.

(** Rule 3(a). The new arrow is read as Neutral, or as an arrow. *)
Lemma affine_sound_atom i j M₁ M₂ G₁ G₂ Γ₁ Γ₂ α k τ b₁ b₂ 𝕊 :
  affine_sound M₁ G₁ Γ₁ (Linear (Atom α)) b₁ → affine_sound M₂ G₂ Γ₂ (Linear τ) b₂ →
  UNIFY_Q (atom_equations α k τ) 𝕊 0 →
  net i j (map cut (atom_equations α k τ) ++ ghosts (G₁ ++ G₂) ++ state (Γ₁ ++ Γ₂) (Linear (Atom (S k)))) →
  affine_sound (App M₁ M₂) (map (subst 𝕊) (G₁ ++ G₂)) (subst_env 𝕊 (Γ₁ ++ Γ₂)) (subst_rank2 𝕊 (Linear (Atom (S k))))
    (b₁ + b₂).
Proof.
  intros IH₁ IH₂ Hunify Hnet ρ₀ Δ₀ s c c' HG₀ HΔ₀ Hs₀.
  destruct (pull_back_with_ghosts _ _ _ _ _ _ _ _ _ _ _ _ _ Hunify Hnet HG₀ HΔ₀ Hs₀)
    as (ρ & Δ & A & cΔ & cs & -> & [HG₁ HG₂]%reads_ghosts_app & HΔ & Hs & HA & Hfit & Hcost).
  apply reads_env_split in HΔ as (Δ₁ & Δ₂ & c₁ & c₂ & -> & HΔ₁ & HΔ₂ & ->).
  apply reads_linear in Hs as (? & -> & <- & ->).
  inversion HA as [| ? ? ? ? [f ->] HA']; subst.
  inversion HA' as [| ? ? ? ? [a ->] Hnil]; subst.
  invert Hnil.
  unfold cut in Hfit.
  rewrite !all_fit_cons in Hfit.
  destruct Hfit as ([Hα Harrow] & [Hτ Hk] & _).
  assert (H₁ := IH₁ ρ Δ₁ (Linear f) c₁ 0 HG₁ HΔ₁ ltac:(apply reads_linear; eauto)).
  assert (H₂ := IH₂ ρ Δ₂ (Linear a) c₂ (cost Positive τ a) HG₂ HΔ₂ ltac:(apply reads_linear; eauto)).
  rewrite retype_app.
  clear Hα.
  destruct f as [? | t t']; simpl in Harrow, Hk, Hcost.
  - destruct Harrow as (? & ? & <- & <- & Htight & _ & -> & ->).
    subst a.
    eapply affine_with_index; [eapply affine_elim_t; eauto | simpl; lia].
  - destruct Harrow as [<- <-].
    subst a.
    eapply affine_with_index; [eapply (affine_elim _ _ _ _ _ _ _ [ρ k]); eauto using each_single; easy | simpl; lia].
Qed.

(** Rules 3(b) and 3(c). The function's arrow is read as an arrow, which costs the 1 that the rule adds. *)
Lemma affine_sound_arrow i j M₁ M₂ G₁ G₂ Γ₁ Γ₂ τ's τs σ b₁ b₂ 𝕊 b₃ :
  affine_sound M₁ G₁ Γ₁ (τ's ⟶ σ) b₁ → allowed affine (length τ's) → affine_each_sound M₂ G₂ Γ₂ τs b₂ →
  length τs = length τ's → UNIFY_Q (combine τs τ's) 𝕊 b₃ →
  net i j (map cut (combine τs τ's) ++ ghosts (G₁ ++ G₂) ++ state (Γ₁ ++ Γ₂) σ) →
  affine_sound (App M₁ M₂) (map (subst 𝕊) (G₁ ++ G₂)) (subst_env 𝕊 (Γ₁ ++ Γ₂)) (subst_rank2 𝕊 σ) (b₁ + b₂ + b₃ + 1).
Proof.
  intros IH₁ Hallowed IH₂ Hlength Hunify Hnet ρ₀ Δ₀ s c c' HG₀ HΔ₀ Hs₀.
  destruct (pull_back_with_ghosts _ _ _ _ _ _ _ _ _ _ _ _ _ Hunify Hnet HG₀ HΔ₀ Hs₀)
    as (ρ & Δ & A & cΔ & cs & -> & [HG₁ HG₂]%reads_ghosts_app & HΔ & Hs & HA & Hfit & Hcost).
  apply reads_env_split in HΔ as (Δ₁ & Δ₂ & c₁ & c₂ & -> & HΔ₁ & HΔ₂ & ->).
  destruct (answered_arguments _ 𝕊 _ _ _ Hlength HA Hfit (UNIFY_Q_unifies _ _ _ Hunify))
    as (arguments & parameters & ca & cp & Hτs & Harguments & <- & Hparameters & Hequal & ?).
  assert (H₁ := IH₁ _ _ _ _ _ HG₁ HΔ₁ (reads_arrow _ _ _ _ _ _ Hparameters Hs)).
  assert (H₂ := IH₂ _ _ _ _ _ HG₂ HΔ₂ Hτs Harguments).
  rewrite (subst_members_multi_types 𝕊), Hequal, <- subst_members_multi_types in H₂.
  assert (Hsome : map snd parameters ≠ []).
  { intros ->%map_eq_nil. exact (affine_allows_no_empty_intersection Hallowed). }
  rewrite retype_app.
  eapply affine_with_index; [eapply affine_elim; eauto | lia].
Qed.

Lemma affine_each_sound_none M : affine_each_sound M [] [] [] 0.
Proof. intros ρ [| ? ?] [| ? ?] ? ? _ [? [_ ->]] ? [_ ->]; try discriminate. constructor. Qed.

Lemma affine_each_sound_more M G ΣG Γ τ b ΣΓ τs Σb : affine_sound M G Γ (Linear τ) b →
  affine_each_sound M ΣG ΣΓ τs Σb → affine_each_sound M (G ++ ΣG) (Γ ++ ΣΓ) (τ :: τs) (b + Σb).
Proof.
  intros IH₁ IH₂ ρ Δ members c c' [HG HΣG]%reads_ghosts_app HΔ Hτs.
  apply reads_env_split in HΔ as (Δ₁ & Δ₂ & c₁ & c₂ & -> & HΔ₁ & HΔ₂ & ->).
  destruct members as [| [? t] members]; invert Hτs.
  intros [[? ?]%all_fit_cons ->].
  replace (b + Σb + _ + _) with (b + c₁ + cost Positive τ t + (Σb + c₂ + costs (as_claims Positive members)))
    by (simpl; lia).
  rewrite retype_app.
  eapply each_cons; [| | reflexivity].
  - apply (IH₁ ρ), reads_linear; eauto.
  - now apply (IH₂ ρ).
Qed.

(** * The induction *)

Theorem affine_readings_are_derivable i M Γ σ b j :
  run affine i M Γ σ b j → ∃ G, net i j (ghosts G ++ state Γ σ) ∧ affine_sound M G Γ σ b.
Proof.
  apply (run_induction affine (λ i M Γ σ b j, ∃ G, net i j (ghosts G ++ state Γ σ) ∧ affine_sound M G Γ σ b)
    (λ i M Γ τs b j, ∃ G, arguments_net_with_ghosts i j G Γ τs ∧ affine_each_sound M G Γ τs b)); clear.
  - intros α x.
    exists [].
    split; [| apply affine_sound_var].
    now apply (run_net paper _ (Var x) _ _ 0), run_var.
  - intros * _ (G & Hnet & IH) _.
    eauto using net_lam, affine_sound_lam.
  - intros * H₁ (G₁ & Hnet₁ & IH₁) H₂ (G₂ & Hnet₂ & IH₂) Hunify.
    assert (b₃ = 0) as -> by exact (ignored_count_is_zero _ _ _ _ _ _ _ _ _ _ _ _ _ _ H₁ H₂ Hunify).
    assert (Hnet := net_atom_with_ghosts _ _ _ _ _ _ _ _ _ Hnet₁ Hnet₂).
    eauto using net_unified_with_ghosts, affine_sound_atom.
  - intros * _ (G₁ & Hnet₁ & IH₁) Hallowed _ (G₂ & Hnet₂ & IH₂) Hlength Hunify.
    assert (Hnet := net_arguments_with_ghosts _ _ _ _ _ _ _ _ _ _ Hnet₁ Hnet₂ Hlength).
    eauto using net_unified_with_ghosts, affine_sound_arrow.
  - intros * _ _ (G & Hnet & IH) Hunused.
    eauto using net_unused, affine_sound_unused.
  - eauto using arguments_net_none, affine_each_sound_none.
  - intros * _ (G & Hfirst & IH₁) _ (ΣG & Hrest & IH₂).
    eauto using arguments_net_more, affine_each_sound_more.
Qed.

(** The reading with no arrow is tight, on the ghosts too, and costs nothing. *)
Theorem affine_typing_is_tight i M Γ σ b j :
  T_Q affine i M Γ σ b j → ∃ Δ t, affine_has Δ b M (Linear t) ∧ tight_env Δ ∧ tight t.
Proof.
  intros (G & _ & Hsound)%T_Q_run%affine_readings_are_derivable.
  destruct (tight_env_reading Γ) as (Δ & Htight & HΔ).
  destruct (tight_reading σ) as (t & Ht & Hσ).
  assert (HG : reads_ghosts (λ _, Atom Neutral) G).
  { apply Forall_forall. eauto using tightly_is_tight, tightly_fits. }
  exists (retype snd Δ), t.
  repeat split; [| | exact Ht].
  - eapply affine_with_index; [exact (Hsound _ _ _ _ _ HG HΔ Hσ) | lia].
  - unfold all_tight, members_are, retype in *.
    rewrite !Forall_map in *.
    eapply Forall_impl; [| exact Htight].
    now intros [].
Qed.
