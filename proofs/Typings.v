(** Readings of a whole typing: of its environment, and of a type with intersections. *)

From Linrank Require Export Quantitative Runs Readings.

Definition as_claims (p : polarity) : list (type * multi) → claims := map (λ member, (p, fst member, snd member)).

(** To read σ as s is to make the claims C about its linear parts, and to read k arrows of its spine as arrows. *)
Inductive parts : rank2 nat → rank2 multi_atom → claims → nat → Prop :=
| parts_linear τ t : parts (Linear τ) (Linear t) [(Positive, τ, t)] 0
| parts_arrow members σ s C k : parts σ s C k →
    parts (Arrow (map fst members) σ) (map snd members ⟶ s) (as_claims Negative members ++ C) (S k)
| parts_abs members σ t C k : parts σ (Linear t) C k → all_tight members → tight t →
    parts (Arrow (map fst members) σ) (Linear (Atom Abs)) (as_claims Negative members ++ C) k.

Definition reads (ρ : nat → multi) (σ : rank2 nat) (s : rank2 multi_atom) (c : nat) : Prop :=
  ∃ C k, parts σ s C k ∧ all_fit ρ C ∧ c = costs C + k.

(** The members are read as they say, with polarity p, at cost c. *)
Definition reads_members (ρ : nat → multi) (p : polarity) (members : list (type * multi)) (c : nat) : Prop :=
  all_fit ρ (as_claims p members) ∧ c = costs (as_claims p members).

Definition reads_env (ρ : nat → multi) (Γ : environment type) (Δ : environment (type * multi)) (c : nat) : Prop :=
  types Δ = Γ ∧ reads_members ρ Negative (map snd Δ) c.

Lemma reads_linear ρ τ s c : reads ρ (Linear τ) s c ↔ ∃ t, s = Linear t ∧ fits ρ Positive τ t ∧ c = cost Positive τ t.
Proof.
  split.
  - intros (C & k & H & Hfit & ->). invert H. invert Hfit. eexists. repeat split; auto. simpl. lia.
  - intros (t & -> & ? & ->). exists [(Positive, τ, t)], 0. repeat constructor; auto. simpl. lia.
Qed.

Lemma reads_members_app ρ p members members' c : reads_members ρ p (members ++ members') c ↔
  ∃ c₁ c₂, reads_members ρ p members c₁ ∧ reads_members ρ p members' c₂ ∧ c = c₁ + c₂.
Proof.
  unfold reads_members, as_claims. rewrite map_app, all_fit_app, costs_app. split.
  - intros [[] ->]. eauto 7.
  - now intros (? & ? & [? ->] & [? ->] & ->).
Qed.

Lemma reads_members_reorder ρ p members members' c :
  Permutation members members' → reads_members ρ p members c → reads_members ρ p members' c.
Proof.
  intros H [Hfit ->]. apply (Permutation_map (λ member, (p, fst member, snd member))) in H.
  split; [eapply Permutation_Forall | apply costs_reorder]; eassumption.
Qed.

Lemma reads_env_split ρ Γ₁ Γ₂ Δ c : reads_env ρ (Γ₁ ++ Γ₂) Δ c →
  ∃ Δ₁ Δ₂ c₁ c₂, Δ = Δ₁ ++ Δ₂ ∧ reads_env ρ Γ₁ Δ₁ c₁ ∧ reads_env ρ Γ₂ Δ₂ c₂ ∧ c = c₁ + c₂.
Proof.
  intros [Htypes H]. apply map_eq_app in Htypes as (Δ₁ & Δ₂ & -> & ? & ?). rewrite map_app in H.
  apply reads_members_app in H as (c₁ & c₂ & ? & ? & ?). exists Δ₁, Δ₂, c₁, c₂. unfold reads_env. auto.
Qed.

(** * Arrows *)

Lemma reads_arrow ρ members σ s c₁ c₂ : reads_members ρ Negative members c₁ → reads ρ σ s c₂ →
  reads ρ (map fst members ⟶ σ) (map snd members ⟶ s) (1 + c₁ + c₂).
Proof.
  intros [Hfit ->] H. destruct (arrow_cases (map fst members) σ) as [(τ & τ' & Hone & -> & ->) | ->].
  - destruct members as [| [? t] [| ? ?]]; invert Hone. invert Hfit. apply reads_linear in H as (t' & -> & ? & ->).
    apply reads_linear. exists (t ⊸ t'). repeat split; auto. simpl. lia.
  - destruct H as (C & k & ? & ? & ->). do 2 eexists. split; [constructor; eassumption |].
    rewrite all_fit_app, costs_app. split; [auto | lia].
Qed.

Lemma reads_arrow_cases ρ τs σ s c : reads ρ (τs ⟶ σ) s c →
  ∃ members s' c₁ c₂, map fst members = τs ∧ reads_members ρ Negative members c₁ ∧ reads ρ σ s' c₂ ∧
    ((s = map snd members ⟶ s' ∧ c = 1 + c₁ + c₂) ∨
     (s = Linear (Atom Abs) ∧ c = c₁ + c₂ ∧ all_tight members ∧ ∃ t, s' = Linear t ∧ tight t)).
Proof.
  destruct (arrow_cases τs σ) as [(τ & τ' & -> & -> & ->) | ->].
  - intros ([a | t t'] & -> & H & ->)%reads_linear; [destruct H as (t & t' & ? & ? & Ht & Ht' & ->) | destruct H];
      exists [(τ, t)], (Linear t'), (cost Negative τ t + 0), (cost Positive τ' t');
      (repeat split; [now repeat constructor | apply reads_linear; eauto |]).
    + right. rewrite (tight_is_free _ _ _ Ht), (tight_is_free _ _ _ Ht'). repeat split; eauto. now constructor.
    + left. split; [reflexivity | simpl; lia].
  - intros (C & k & H & Hfit & ->). invert H; apply all_fit_app in Hfit as [? ?]; rewrite costs_app;
      exists members; do 3 eexists; (repeat split; [assumption | do 2 eexists; eauto |]).
    + left. split; [reflexivity | lia].
    + right. repeat split; eauto. lia.
Qed.

(** * The tight reading *)

Definition tight_members (τs : list type) : list (type * multi) := map (λ τ, (τ, tightly Negative τ)) τs.

Lemma tight_members_read τs : map fst (tight_members τs) = τs ∧ all_tight (tight_members τs) ∧
  reads_members (λ _, Atom Neutral) Negative (tight_members τs) 0.
Proof.
  induction τs as [| τ τs (Htypes & ? & ? & Hcost)]; [repeat constructor |]. simpl. rewrite Htypes.
  repeat split; [constructor; [apply tightly_is_tight | assumption] | constructor; [apply tightly_fits | assumption] |].
  simpl. now rewrite tight_is_free, <- Hcost by apply tightly_is_tight.
Qed.

Lemma tight_reading σ : ∃ t, tight t ∧ reads (λ _, Atom Neutral) σ (Linear t) 0.
Proof.
  induction σ as [τ | τs σ (t & Ht & C & k & Hparts & Hfit & Hcost)].
  - exists (tightly Positive τ). split; [apply tightly_is_tight |]. apply reads_linear. eexists.
    repeat split; [apply tightly_fits | now rewrite tight_is_free by apply tightly_is_tight].
  - destruct (tight_members_read τs) as (Htypes & ? & ? & ?). exists (Atom Abs). split; [now right |].
    rewrite <- Htypes. do 2 eexists. split; [eapply parts_abs; eassumption |].
    rewrite all_fit_app, costs_app. split; [auto | lia].
Qed.

Lemma tight_env_reading Γ : ∃ Δ, all_tight (map snd Δ) ∧ reads_env (λ _, Atom Neutral) Γ Δ 0.
Proof.
  exists (retype (λ τ, (τ, tightly Negative τ)) Γ). unfold reads_env.
  replace (map snd (retype _ Γ)) with (tight_members (map snd Γ)) by (induction Γ as [| []]; simpl; congruence).
  repeat split; try apply tight_members_read. induction Γ as [| []]; simpl; congruence.
Qed.

(** * Pulling a reading of a typing back through UNIFY_Q *)

Lemma members_before 𝕊 τs : ∀ members, map fst members = map (subst 𝕊) τs →
  ∃ before, map fst before = τs ∧ members = map (subst_member 𝕊) before.
Proof.
  induction τs as [| τ τs IH]; intros [| [τ' t] members] H; try discriminate; [now exists [] |].
  injection H as -> (before & <- & ->)%IH. now exists ((τ, t) :: before).
Qed.

Lemma env_before 𝕊 Γ : ∀ Δ, types Δ = subst_env 𝕊 Γ → ∃ before, types before = Γ ∧ Δ = retype (subst_member 𝕊) before.
Proof.
  induction Γ as [| [x τ] Γ IH]; intros [| [y [τ' t]] Δ] H; try discriminate; [now exists [] |].
  injection H as -> -> (before & <- & ->)%IH. now exists ((x, (τ, t)) :: before).
Qed.

Lemma as_claims_subst 𝕊 p members : as_claims p (map (subst_member 𝕊) members) = subst_claims 𝕊 (as_claims p members).
Proof. unfold as_claims, subst_claims. now rewrite !map_map. Qed.

Lemma as_claims_types members : map fst (as_claims Negative members) = negatives (map fst members).
Proof. unfold as_claims, negatives. now rewrite !map_map. Qed.

Lemma parts_before 𝕊 σ : ∀ s C k, parts (subst_rank2 𝕊 σ) s C k →
  ∃ before, parts σ s before k ∧ map fst before = spine σ ∧ C = subst_claims 𝕊 before.
Proof.
  induction σ as [τ | τs σ IH]; intros s C k H; invert H; [exists [(Positive, τ, t)]; auto using parts_linear | ..];
    destruct (members_before 𝕊 τs members) as (members₀ & <- & ->); auto;
    match goal with Hrest : parts _ _ _ _ |- _ => destruct (IH _ _ _ Hrest) as (before & ? & Hspine & ->) end;
    exists (as_claims Negative members₀ ++ before);
    rewrite map_app, subst_claims_app, as_claims_subst, as_claims_types, Hspine;
    unfold all_tight in *; rewrite <- ?subst_members_multi_types in *; eauto using parts.
Qed.

(** The claims K are about other types of the state, and keep their multi-types too. *)
Theorem pull_back_typing_beside i j E K Γ σ 𝕊 b ρ Δ s c₁ c₂ :
  UNIFY_Q E 𝕊 b → net i j (map cut E ++ map fst K ++ state Γ σ) → all_fit ρ (subst_claims 𝕊 K) →
  reads_env ρ (subst_env 𝕊 Γ) Δ c₁ → reads ρ (subst_rank2 𝕊 σ) s c₂ →
  ∃ ρ' Δ' A c₁' c₂', Δ = retype (subst_member 𝕊) Δ' ∧ reads_env ρ' Γ Δ' c₁' ∧ reads ρ' σ s c₂' ∧
    answers E A ∧ all_fit ρ' A ∧ all_fit ρ' K ∧
    costs K + costs A + c₁' + c₂' = costs (subst_claims 𝕊 K) + c₁ + c₂ + b.
Proof.
  intros Hunify Hnet HfitK [(Δ' & <- & ->)%env_before [HfitΔ ->]].
  intros (? & k & (C & Hparts & Hspine & ->)%parts_before & HfitC & ->).
  destruct (UNIFY_Q_on_a_net _ _ _ _ _ _ _ Hunify (oriented_already _) Hnet) as [Hreduces _].
  replace (map snd (retype _ Δ')) with (map (subst_member 𝕊) (map snd Δ')) in *
    by (clear; induction Δ' as [| []]; simpl; congruence).
  rewrite as_claims_subst in *.
  destruct (pull_back i j _ _ _ Hreduces ρ (K ++ as_claims Negative (map snd Δ') ++ C))
    as (ρ' & A & ? & Hfit & Hcost).
  - rewrite !map_app, as_claims_types, Hspine.
    now replace (map fst (map snd Δ')) with (map snd (types Δ')) by (clear; induction Δ' as [| []]; simpl; congruence).
  - now rewrite !subst_claims_app, !all_fit_app.
  - rewrite !subst_claims_app, !costs_app in Hcost. rewrite !all_fit_app in Hfit. destruct Hfit as (? & ? & ? & ?).
    exists ρ', Δ', A, (costs (as_claims Negative (map snd Δ'))), (costs C + k).
    repeat split; auto; [now exists C, k | lia].
Qed.

Corollary pull_back_typing i j E Γ σ 𝕊 b ρ Δ s c₁ c₂ : UNIFY_Q E 𝕊 b → net i j (map cut E ++ state Γ σ) →
  reads_env ρ (subst_env 𝕊 Γ) Δ c₁ → reads ρ (subst_rank2 𝕊 σ) s c₂ →
  ∃ ρ' Δ' A c₁' c₂', Δ = retype (subst_member 𝕊) Δ' ∧ reads_env ρ' Γ Δ' c₁' ∧ reads ρ' σ s c₂' ∧
    answers E A ∧ all_fit ρ' A ∧ costs A + c₁' + c₂' = c₁ + c₂ + b.
Proof.
  intros Hunify Hnet HΔ Hs.
  destruct (pull_back_typing_beside i j E [] _ _ _ _ _ _ _ _ _ Hunify Hnet (Forall_nil _) HΔ Hs)
    as (ρ' & Δ' & A & c₁' & c₂' & H).
  exists ρ', Δ', A, c₁', c₂'.
  tauto.
Qed.
