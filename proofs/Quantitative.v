(** The paper's quantitative system: what its derivations mean, and rules that treat ⊸ and → alike. *)

From Linrank Require Export Types.
From Linrank Require Import MultiTypes TightCorrectness.

Scheme derives_induction := Minimality for derives Sort Prop
  with derives_each_induction := Minimality for derives_each Sort Prop.

(** * (→ Elimₜ) occurs in no derivation

    That rule types its argument n ≥ 2 times, so a step inside the argument would lower the index by n. It needs a
    function whose multi-type is Neutral and whose type is not linear, and there is none. *)

(** Wherever the right spine of s reaches Neutral, the rest of σ is linear. *)
Fixpoint linear_at_neutral (σ : rank2 nat) (s : rank2 multi_atom) : Prop :=
  match σ with
  | Linear _ => True
  | Arrow _ σ' => s ≠ Linear (Atom Neutral) ∧ ∀ ts s', s = ts ⟶ s' → linear_at_neutral σ' s'
  end.

Lemma linear_at_neutral_arrow τs σ ts s : linear_at_neutral (τs ⟶ σ) (ts ⟶ s) ↔ linear_at_neutral σ s.
Proof.
  destruct (arrow_cases τs σ) as [(τ & τ' & _ & -> & ->) | ->]; simpl; [tauto |]. split.
  - intros [_ H]. eauto.
  - split; [apply arrow_is_no_atom |]. now intros ? ? [_ <-]%arrow_injective.
Qed.

Lemma linear_at_neutral_abs σ : linear_at_neutral σ (Linear (Atom Abs)).
Proof. destruct σ; repeat split; [discriminate |]. intros ? ? H. destruct (arrow_is_no_atom _ _ _ (eq_sym H)). Qed.

Lemma neutral_arrow_is_linear τs σ :
  linear_at_neutral (τs ⟶ σ) (Linear (Atom Neutral)) → ∃ τ τ', τs = [τ] ∧ σ = Linear τ'.
Proof. destruct (arrow_cases τs σ) as [(τ & τ' & -> & -> & _) | ->]; [eauto | now intros []]. Qed.

Lemma derives_linear_at_neutral sys Γ b M σ s : derives sys Γ b M σ s → linear_at_neutral σ s.
Proof.
  induction 1;
    try match goal with IH : _ |- _ => apply neutral_arrow_is_linear in IH as (? & ? & _ & ->) end;
    rewrite ?linear_at_neutral_arrow in *; simpl; auto using linear_at_neutral_abs.
Qed.

Lemma arrow_elim_t_never_applies sys Γ b M (members : list (type * multi)) τs σ :
  derives sys Γ b M (τs ⟶ σ) (Linear (Atom Neutral)) → Permutation (map fst members) τs → ¬ many sys members.
Proof.
  intros (τ & _ & -> & _)%derives_linear_at_neutral%neutral_arrow_is_linear H%Permutation_length.
  destruct members as [| ? [| ? ?]]; try discriminate. intros [? | [_ ?]]; [simpl in *; lia | discriminate].
Qed.

(** * Tight correctness *)

(** A multi-type of rank 2, as one of any rank. *)
Fixpoint widen (t : multi) : multi_type :=
  match t with Atom a => Constant a | t₁ ⊸ t₂ => Function [widen t₁] (widen t₂) end.
Fixpoint widen_rank2 (s : rank2 multi_atom) : multi_type :=
  match s with Linear t => widen t | Arrow ts s => Function (map widen ts) (widen_rank2 s) end.
Definition widen_member (member : type * multi) : multi_type := widen (snd member).

Lemma widen_arrow ts s : widen_rank2 (ts ⟶ s) = Function (map widen ts) (widen_rank2 s).
Proof. now destruct ts as [| ? [| ? ?]], s. Qed.

Lemma widen_tight t : tight t → is_tight (widen t).
Proof. intros [-> | ->]; [now left | now right]. Qed.

Lemma widen_all_tight members : all_tight members → Forall is_tight (map widen_member members).
Proof. unfold all_tight. rewrite !Forall_map. apply Forall_impl. intro. apply widen_tight. Qed.

Lemma derives_has sys Γ b M σ s : derives sys Γ b M σ s → has (retype widen_member Γ) b M (widen_rank2 s).
Proof.
  assert (Hbind := bind_retype widen_member).
  apply (derives_induction sys (λ Γ b M _ s, has (retype widen_member Γ) b M (widen_rank2 s))
    (λ Γ b M members, each (λ Γ b t, has Γ b M t) (retype widen_member Γ) b (map widen_member members)));
    clear - Hbind; intros; rewrite ?retype_app, ?Nat.add_1_r, ?widen_arrow, ?map_map in *.
  - constructor.
  - eapply has_exchange; [| apply Permutation_map]; eassumption.
  - replace (retype _ _) with (rename_env ξ (retype widen_member Γ)); [now apply has_rename |].
    unfold rename_env, retype. rewrite !map_map. apply map_ext. now intros [].
  - eapply has_intro; [eassumption |]. rewrite Hbind. now replace (bound Γ).
  - eapply has_intro_t; eauto using widen_tight. replace (bound Γ). constructor; [now apply widen_tight | constructor].
  - eapply has_intro; eauto.
  - eapply has_intro_t; eauto using widen_tight, widen_all_tight.
  - eapply has_elim; eauto. now apply each_single.
  - eapply has_elim_t; eauto using widen_tight.
  - eapply has_elim; eauto. eapply each_reorder; [| eassumption].
    unfold widen_member. rewrite <- map_map. now apply Permutation_map.
  - exfalso. eapply arrow_elim_t_never_applies; eassumption.
  - constructor.
  - econstructor; eauto.
Qed.

Theorem tight_derivations_count_steps sys : tight_correctness sys.
Proof.
  intros Γ b M σ (Δ & t & H%derives_has & _ & HΔ%widen_all_tight & Ht%widen_tight).
  apply (has_tight_correctness _ _ _ _ H); [| exact Ht].
  unfold members_are, retype. rewrite !Forall_map in *. eapply Forall_impl; [| exact HΔ]. now intros [].
Qed.

(** * One rule for ⊸ and → *)

Lemma derives_intro sys Γ b M σ s : derives sys Γ b M σ s → allowed sys (length (bound Γ)) →
  derives sys (free Γ) (b + 1) (Lam M) (map fst (bound Γ) ⟶ σ) (map snd (bound Γ) ⟶ s).
Proof.
  intros H [[[τ t] HΓ] | Hmany]%allowed_cases; [rewrite HΓ; now apply Lolli_Intro | now apply Arrow_Intro].
Qed.

Lemma derives_intro_t sys Γ b M σ t : derives sys Γ b M σ (Linear t) → allowed sys (length (bound Γ)) →
  all_tight (bound Γ) → tight t → derives sys (free Γ) b (Lam M) (map fst (bound Γ) ⟶ σ) (Linear (Atom Abs)).
Proof.
  intros H [[[τ t'] HΓ] | Hmany]%allowed_cases Hbound Ht; [| eapply Arrow_Intro_t; eassumption].
  rewrite HΓ in *. invert Hbound. eapply Lolli_Intro_t; eassumption.
Qed.

Lemma derives_elim sys Γ ΣΓ b Σb M₁ M₂ members σ s :
  derives sys Γ b M₁ (map fst members ⟶ σ) (map snd members ⟶ s) → derives_each sys ΣΓ Σb M₂ members →
  allowed sys (length members) → derives sys (Γ ++ ΣΓ) (b + Σb) (App M₁ M₂) σ s.
Proof.
  intros H₁ H₂ [[[τ t] ->] | Hmany]%allowed_cases; [| eapply Arrow_Elim; eauto].
  inversion H₂ as [| ? ? ? ? ? ? ? ? ? Hnone]; subst. invert Hnone.
  rewrite app_nil_r, Nat.add_0_r. eapply Lolli_Elim; eassumption.
Qed.

(** * Type substitution changes neither multi-types nor index *)

Definition subst_member (𝕊 : nat → type) (member : type * multi) : type * multi := (subst 𝕊 (fst member), snd member).

Lemma many_map {A B} sys (f : A → B) members : many sys members → many sys (map f members).
Proof. intros [? | [? ->]]; [left; now rewrite map_keeps_length | now right]. Qed.

Lemma subst_members_types 𝕊 members : map (subst 𝕊) (map fst members) = map fst (map (subst_member 𝕊) members).
Proof. now rewrite !map_map. Qed.

Lemma subst_members_multi_types 𝕊 members : map snd members = map snd (map (subst_member 𝕊) members).
Proof. now rewrite map_map. Qed.

Lemma derives_subst sys 𝕊 Γ b M σ s :
  derives sys Γ b M σ s → derives sys (retype (subst_member 𝕊) Γ) b M (subst_rank2 𝕊 σ) s.
Proof.
  apply (derives_induction sys (λ Γ b M σ s, derives sys (retype (subst_member 𝕊) Γ) b M (subst_rank2 𝕊 σ) s)
    (λ Γ b M members, derives_each sys (retype (subst_member 𝕊) Γ) b M (map (subst_member 𝕊) members)));
    clear; intros; rewrite ?retype_app, <- ?free_retype, ?subst_arrow, ?subst_members_types in *.
  - constructor.
  - eapply Exchange; [| apply Permutation_map]; eassumption.
  - replace (retype _ _) with (rename_env ξ (retype (subst_member 𝕊) Γ)); [now apply Contraction |].
    unfold rename_env, retype. rewrite !map_map. apply map_ext. now intros [].
  - apply Lolli_Intro; [assumption |]. rewrite bound_retype. now replace (bound Γ).
  - eapply Lolli_Intro_t with (t := t); eauto. rewrite bound_retype. now replace (bound Γ).
  - rewrite (subst_members_multi_types 𝕊), <- bound_retype. apply Arrow_Intro; [assumption |].
    rewrite bound_retype. now apply many_map.
  - rewrite <- bound_retype. eapply Arrow_Intro_t; eauto; rewrite bound_retype; [now apply many_map |].
    unfold all_tight. now rewrite <- subst_members_multi_types.
  - eapply Lolli_Elim; eassumption.
  - eapply Lolli_Elim_t; eassumption.
  - eapply Arrow_Elim; eauto using many_map; [| now rewrite <- subst_members_multi_types].
    rewrite <- subst_members_types. now apply Permutation_map.
  - exfalso. eapply (arrow_elim_t_never_applies _ Γ); eassumption.
  - constructor.
  - now constructor.
Qed.

Lemma derives_each_subst sys 𝕊 Γ b M members :
  derives_each sys Γ b M members → derives_each sys (retype (subst_member 𝕊) Γ) b M (map (subst_member 𝕊) members).
Proof.
  induction 1 as [| ? ? ? ? ? ? ? ? H]; [constructor |]. rewrite retype_app.
  constructor; [exact (derives_subst _ 𝕊 _ _ _ _ _ H) | assumption].
Qed.
