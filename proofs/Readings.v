(** The multi-types that a linear type can be read as, and at what cost. A reading of the result of UNIFY_Q comes from
    a reading of its input that solves every equation, and that costs b more. *)

From Linrank Require Export Orientation.

Fixpoint fits (ρ : nat → multi) (p : polarity) (τ : type) (t : multi) : Prop :=
  match τ, t, p with
  | Atom α, _, _ => ρ α = t
  | τ₁ ⊸ τ₂, t₁ ⊸ t₂, _ => fits ρ (flip p) τ₁ t₁ ∧ fits ρ p τ₂ t₂
  | τ₁ ⊸ τ₂, Atom a, _ => ∃ t₁ t₂, fits ρ (flip p) τ₁ t₁ ∧ fits ρ p τ₂ t₂ ∧ tight t₁ ∧ tight t₂ ∧
      match p with Positive => a = Abs | Negative => a = Neutral ∧ t₂ = Atom Neutral end
  end.

(** The number of positive arrows that are read as arrows. *)
Fixpoint cost (p : polarity) (τ : type) (t : multi) : nat :=
  match τ, t with
  | τ₁ ⊸ τ₂, t₁ ⊸ t₂ => match p with Positive => 1 | Negative => 0 end + cost (flip p) τ₁ t₁ + cost p τ₂ t₂
  | _, _ => 0
  end.

Lemma tight_is_free p τ t : tight t → cost p τ t = 0.
Proof. intros [-> | ->]; now destruct τ. Qed.

(** The reading with no arrow. *)
Definition tightly (p : polarity) (τ : type) : multi :=
  match τ, p with _ ⊸ _, Positive => Atom Abs | _, _ => Atom Neutral end.

Lemma tightly_is_tight p τ : tight (tightly p τ).
Proof. unfold tight. destruct τ, p; auto. Qed.

Lemma tightly_fits τ : ∀ p, fits (λ _, Atom Neutral) p τ (tightly p τ).
Proof.
  induction τ as [| τ₁ IH₁ τ₂ IH₂]; intros []; try reflexivity; simpl.
  - exists (tightly Negative τ₁), (tightly Positive τ₂). auto 6 using tightly_is_tight.
  - exists (tightly Positive τ₁), (tightly Negative τ₂). repeat split; auto using tightly_is_tight. now destruct τ₂.
Qed.

(** * Readings of a state *)

Notation claims := (list (polarity * type * multi)).
Definition all_fit (ρ : nat → multi) : claims → Prop := Forall (λ '(p, τ, t), fits ρ p τ t).
Fixpoint costs (C : claims) : nat := match C with [] => 0 | (p, τ, t) :: C => cost p τ t + costs C end.
Definition subst_claims (𝕊 : nat → type) : claims → claims := map (λ '(p, τ, t), (p, subst 𝕊 τ, t)).

Lemma all_fit_app ρ C C' : all_fit ρ (C ++ C') ↔ all_fit ρ C ∧ all_fit ρ C'.
Proof. apply Forall_app. Qed.

Lemma all_fit_cons ρ p τ t C : all_fit ρ ((p, τ, t) :: C) ↔ fits ρ p τ t ∧ all_fit ρ C.
Proof. apply Forall_cons_iff. Qed.

Lemma costs_app C C' : costs (C ++ C') = costs C + costs C'.
Proof. induction C as [| [[]]]; simpl; lia. Qed.

Lemma costs_reorder C C' : Permutation C C' → costs C = costs C'.
Proof. induction 1 as [| [[]] | [[]] [[]] |]; simpl; lia. Qed.

Lemma subst_claims_app 𝕊 C C' : subst_claims 𝕊 (C ++ C') = subst_claims 𝕊 C ++ subst_claims 𝕊 C'.
Proof. apply map_app. Qed.

Lemma subst_claims_types 𝕊 C : map fst (subst_claims 𝕊 C) = subst_signed 𝕊 (map fst C).
Proof. induction C as [| [[]]]; simpl; congruence. Qed.

(** * Pulling a reading back through an elimination *)

Definition update (ρ : nat → multi) (α : nat) (t : multi) (β : nat) : multi := if β =? α then t else ρ β.

Lemma fits_absent ρ α a τ : ¬ In α (fv τ) → ∀ p t, fits ρ p τ t → fits (update ρ α a) p τ t.
Proof.
  induction τ as [β | τ₁ IH₁ τ₂ IH₂]; simpl; [| rewrite in_app_iff]; intros Hα p t.
  - unfold update. destruct (Nat.eqb_spec β α); tauto.
  - destruct t; [intros (t₁ & t₂ & ?); exists t₁, t₂ |]; intuition.
Qed.

Section Elimination.
  Variables (ρ : nat → multi) (α : nat) (τ : type) (q : polarity).

  Lemma absent p τ' : occurs α q p τ' = 0 → occurs α (flip q) p τ' = 0 → ¬ In α (fv τ').
  Proof. rewrite (occurs_fv α τ' p). destruct q; simpl; lia. Qed.

  (** τ went to the one occurrence of α, and was read there as some a. *)
  Lemma fits_once τ' : ∀ p t, occurs α q p τ' = 1 → occurs α (flip q) p τ' = 0 → fits ρ p (subst [τ // α] τ') t →
    ∃ a, fits ρ q τ a ∧ fits (update ρ α a) p τ' t ∧ cost p (subst [τ // α] τ') t = cost p τ' t + cost q τ a.
  Proof.
    induction τ' as [β | τ₁ IH₁ τ₂ IH₂]; intros p t Hone Hnone; cbn [occurs subst] in *.
    { unfold update. simpl. destruct (β =? α); [| discriminate]. destruct p, q; try discriminate; eauto. }
    assert (Hparts : ∀ t₁ t₂, fits ρ (flip p) (subst [τ // α] τ₁) t₁ → fits ρ p (subst [τ // α] τ₂) t₂ →
      ∃ a, fits ρ q τ a ∧ fits (update ρ α a) (flip p) τ₁ t₁ ∧ fits (update ρ α a) p τ₂ t₂ ∧
        cost (flip p) (subst [τ // α] τ₁) t₁ + cost p (subst [τ // α] τ₂) t₂ =
        cost (flip p) τ₁ t₁ + cost p τ₂ t₂ + cost q τ a).
    { intros t₁ t₂ H₁ H₂. destruct (Nat.eq_dec (occurs α q p τ₂) 0).
      - assert (¬ In α (fv τ₂)) by (apply (absent p); lia). rewrite (subst_absent α τ τ₂) in * by assumption.
        destruct (IH₁ (flip p) t₁) as (a & ? & ? & ?); auto; try lia.
        exists a. repeat split; auto using fits_absent. lia.
      - assert (¬ In α (fv τ₁)) by (apply (absent (flip p)); lia). rewrite (subst_absent α τ τ₁) in * by assumption.
        destruct (IH₂ p t₂) as (a & ? & ? & ?); auto; try lia. exists a. repeat split; auto using fits_absent. lia. }
    destruct t as [c | t₁ t₂]; cbn [fits cost].
    - intros (t₁ & t₂ & H₁ & H₂ & Ht₁ & Ht₂ & Hc). destruct (Hparts _ _ H₁ H₂) as (a & ? & ? & ? & Hcost).
      rewrite !(tight_is_free _ _ _ Ht₁), !(tight_is_free _ _ _ Ht₂) in Hcost. exists a. eauto 10.
    - intros [H₁ H₂]. destruct (Hparts _ _ H₁ H₂) as (a & ? & ? & ? & ?). exists a. repeat split; auto. lia.
  Qed.

  Lemma all_fit_absent C : occurrences α q (map fst C) = 0 → occurrences α (flip q) (map fst C) = 0 →
    subst_claims [τ // α] C = C ∧ ∀ a, all_fit ρ C → all_fit (update ρ α a) C.
  Proof.
    induction C as [| [[p τ'] t] C IH]; [split; constructor |]. cbn -[substitution]. intros ? ?.
    assert (¬ In α (fv τ')) by (apply (absent p); lia). destruct IH as [IH ?]; try lia.
    split; [rewrite subst_absent by assumption; f_equal; exact IH |].
    intro a. rewrite !all_fit_cons. intros []. auto using fits_absent.
  Qed.

  Lemma all_fit_once C : occurrences α q (map fst C) = 1 → occurrences α (flip q) (map fst C) = 0 →
    all_fit ρ (subst_claims [τ // α] C) →
    ∃ a, fits ρ q τ a ∧ all_fit (update ρ α a) C ∧ costs (subst_claims [τ // α] C) = costs C + cost q τ a.
  Proof.
    induction C as [| [[p τ'] t] C IH]; [discriminate |]. cbn -[substitution]. fold (subst_claims [τ // α] C).
    intros ? ? [Hfirst Hrest]%all_fit_cons. setoid_rewrite all_fit_cons. destruct (Nat.eq_dec (occurs α q p τ') 0).
    - assert (¬ In α (fv τ')) by (apply (absent p); lia). rewrite subst_absent in * by assumption.
      destruct IH as (a & ? & ? & ?); auto; try lia. exists a. repeat split; auto using fits_absent. lia.
    - destruct (all_fit_absent C) as [Hsame ?]; try lia. rewrite Hsame in *.
      destruct (fits_once τ' p t) as (a & ? & ? & ?); auto; try lia. exists a. repeat split; auto. lia.
  Qed.
End Elimination.

(** * Pulling a reading back through UNIFY_Q *)

(** Both sides of each equation are read as one multi-type. *)
Definition answers : problem → claims → Prop := Forall2 (λ e claim, ∃ t, claim = (cut e, t ⊸ t)).

Lemma answers_types E A : answers E A → map fst A = map cut E.
Proof. induction 1 as [| ? ? ? ? [? ->]]; simpl; congruence. Qed.

Lemma answers_subst 𝕊 E : ∀ A, answers (subst_problem 𝕊 E) A → ∃ A₀, answers E A₀ ∧ A = subst_claims 𝕊 A₀.
Proof.
  induction E as [| [τ τ'] E IH]; intros A H; inversion H as [| ? ? ? ? [t ->] Hrest]; subst.
  - exists []. repeat constructor.
  - destruct (IH _ Hrest) as (A₀ & ? & ->). exists ((cut (τ, τ'), t ⊸ t) :: A₀). repeat constructor; eauto.
Qed.

Lemma subst_claims_as (𝕊 : nat → type) f C :
  (∀ τ, subst 𝕊 τ = f τ) → subst_claims 𝕊 C = map (λ '(p, τ, t), (p, f τ, t)) C.
Proof. intro H. apply map_ext. intros [[]]. now rewrite H. Qed.

Theorem pull_back i j E 𝕊 b : reduces E 𝕊 b → ∀ ρ C, net i j (map cut E ++ map fst C) → all_fit ρ (subst_claims 𝕊 C) →
  ∃ ρ' A, answers E A ∧ all_fit ρ' (A ++ C) ∧ costs (A ++ C) = costs (subst_claims 𝕊 C) + b.
Proof.
  induction 1 as [| E 𝕊 𝕊' b _ IH Hequal | E E' 𝕊 b HE _ IH | p τ₁ τ₂ τ₃ τ₄ E 𝕊 b _ IH | p α τ E 𝕊 b Hτ _ IH];
    intros ρ C Hnet.
  - rewrite (subst_claims_as _ _ _ subst_identity), (map_ext _ id), map_id by now intros [[]].
    exists ρ, []. repeat constructor; auto.
  - rewrite (subst_claims_as _ (subst 𝕊)) by auto using subst_agree. now apply IH.
  - intro Hfit. destruct (IH ρ C) as (ρ' & A' & HA' & Hfit' & Hcost); auto.
    { apply (net_reorder _ _ _ _ Hnet). now rewrite HE. }
    destruct (Permutation_Forall2 (Permutation_sym HE) HA') as (A & Hreorder & HA).
    apply (Permutation_app_tail C) in Hreorder. exists ρ', A. rewrite <- (costs_reorder _ _ Hreorder).
    repeat split; auto. eapply Permutation_Forall; eassumption.
  - intro Hfit. destruct (IH ρ C (net_decompose _ _ _ _ _ _ _ _ Hnet) Hfit) as (ρ' & A & HA & Hfit' & Hcost).
    inversion HA as [| ? ? ? ? [t₁ ->] HA']; subst. inversion HA' as [| ? ? ? A [t₂ ->] ?]; subst.
    exists ρ', ((cut (sides p (τ₁ ⊸ τ₂) (τ₃ ⊸ τ₄)), (t₁ ⊸ t₂) ⊸ t₁ ⊸ t₂) :: A). split; [constructor; eauto |].
    unfold cut in *. cbn [app] in *. rewrite !all_fit_cons in *. destruct p; simpl in *; (split; [tauto | lia]).
  - assert (Hcompose : subst_claims (compose 𝕊 [τ // α]) C = subst_claims 𝕊 (subst_claims [τ // α] C)).
    { unfold subst_claims. rewrite map_map. apply map_ext. intros [[]]. now rewrite subst_compose. }
    rewrite Hcompose. intro Hfit. destruct (IH ρ (subst_claims [τ // α] C)) as (ρ' & A' & HA' & Hfit' & Hcost); auto.
    { rewrite subst_claims_types, <- subst_state. exact (net_eliminate _ _ _ _ _ _ Hnet Hτ). }
    apply answers_subst in HA' as (A & HA & ->). rewrite <- subst_claims_app in *.
    destruct (other_occurrence i j p α τ (map cut E ++ map fst C) Hnet Hτ) as [Hone Hnone].
    rewrite <- (answers_types _ _ HA), <- map_app in Hone, Hnone.
    destruct (all_fit_once ρ' α τ (flip p) (A ++ C)) as (a & Ha & ? & ?); auto; [now destruct p |].
    exists (update ρ' α a), ((cut (sides p (Atom α) τ), a ⊸ a) :: A). split; [constructor; eauto |].
    apply (fits_absent _ α a _ Hτ) in Ha. assert (update ρ' α a α = a) by (unfold update; now rewrite Nat.eqb_refl).
    unfold cut. cbn [app]. rewrite all_fit_cons. destruct p; cbn -[substitution] in *; (split; [tauto | lia]).
Qed.
