(** What a type with ticks says of a term, and that unification makes each equation hold.

    A type relates a term to a number c of steps that it may be late. A step of call-by-name makes a term one later. A
    tick on a positive type allows for one such step, and a tick on a negative type asks for one less. *)

From Coq Require Export ZArith.
From Linrank Require Export HeadReduction Runs.
From Linrank Require Import Reduction Solvable.

Notation relation := (term → Z → Prop).
Definition allowance (p : polarity) (k : nat) (c : Z) : Z :=
  match p with Positive => c + Z.of_nat k | Negative => c - Z.of_nat k end.

(** M becomes a λ in exactly c steps. Its body, with any A of the first kind for its variable, is of the second. *)
Definition becomes_function (argument result : term → Prop) (M : term) (c : Z) : Prop :=
  ∃ n B, c = Z.of_nat n ∧ reaches n M (Lam B) ∧ ∀ A, argument A → result (instantiate B A).

Fixpoint means (ρ : nat → relation) (p : polarity) (τ : ticked) (M : term) (c : Z) : Prop :=
  match τ, p with
  | TAtom k α, _ => ρ α M (allowance p k c)
  | TLolli k τ₁ τ₂, Positive =>
      becomes_function (λ A, means ρ Negative τ₁ A 0) (λ R, means ρ Positive τ₂ R 0) M (allowance p k c)
  | TLolli k τ₁ τ₂, Negative => ∀ A, means ρ Positive τ₁ A 0 → means ρ Negative τ₂ (App M A) (allowance p k c)
  end.

Lemma means_tick ρ p n τ M c : means ρ p (tick n τ) M c ↔ means ρ p τ M (allowance p n c).
Proof.
  assert (Hsum : ∀ k, allowance p (n + k) c = allowance p k (allowance p n c)) by (intro; destruct p; simpl; lia).
  destruct τ, p; cbn [tick means]; now rewrite Hsum.
Qed.

(** * Steps *)

Definition follows_steps (R : relation) : Prop := ∀ M M' c, name_step M M' → R M' (c - 1)%Z → R M c.
Definition lawful (ρ : nat → relation) : Prop := ∀ α, follows_steps (ρ α).

Lemma follows_many R n M N : follows_steps R → reaches n M N → ∀ c, R N (c - Z.of_nat n)%Z → R M c.
Proof.
  intro HR.
  induction 1 as [| n M M' N Hstep _ IH]; intros c HN; [now rewrite Z.sub_0_r in HN |].
  apply (HR _ _ _ Hstep), IH.
  now replace (c - 1 - Z.of_nat n)%Z with (c - Z.of_nat (S n))%Z by lia.
Qed.

Lemma function_follows_steps argument result k :
  follows_steps (λ M c, becomes_function argument result M (c + Z.of_nat k)).
Proof.
  intros M M' c Hstep (n & B & Hc & Hsteps & HB).
  exists (S n), B. repeat split; [lia | eauto using steps_more ..].
Qed.

Lemma means_follows_steps ρ τ : lawful ρ → ∀ p, follows_steps (means ρ p τ).
Proof.
  assert (Hswap : ∀ p k c, allowance p k (c - 1) = (allowance p k c - 1)%Z) by (intros [] **; simpl; lia).
  intro Hρ.
  induction τ as [k α | k τ₁ _ τ₂ IH]; intro p; [| destruct p; [apply function_follows_steps |]].
  all: intros M M' c Hstep; cbn [means]; rewrite Hswap.
  - now apply Hρ.
  - intros H A HA. exact (IH _ _ _ _ (name_function _ _ A Hstep) (H A HA)).
Qed.

(** A call takes the steps to the λ, and one more. *)
Lemma call R (argument : term → Prop) M A c : follows_steps R → argument A →
  becomes_function argument (λ N, R N 0%Z) M c → R (App M A) (c + 1)%Z.
Proof.
  intros HR HA (n & B & -> & Hsteps & HB).
  apply (follows_many R n _ (App (Lam B) A) HR).
  - apply (steps_inside name_step _ (λ F, App F A) _ _ _ Hsteps). auto using name_function.
  - apply (HR _ _ _ (name_beta B A)). replace (_ - _)%Z with 0%Z by lia. auto.
Qed.

Lemma becomes_function_weaken (argument argument' result result' : term → Prop) M c :
  becomes_function argument result M c → (∀ A, argument' A → argument A) → (∀ R, result R → result' R) →
  becomes_function argument' result' M c.
Proof. intros (n & B & ? & ? & ?) **. exists n, B. auto 7. Qed.

(** * Substitution *)

Fixpoint untick (τ : ticked) : type := match τ with TAtom _ α => Atom α | TLolli _ τ₁ τ₂ => untick τ₁ ⊸ untick τ₂ end.

Lemma untick_tick n τ : untick (tick n τ) = untick τ.
Proof. now destruct τ. Qed.

Lemma untick_just α τ τ' : untick (tsubst (just α τ) τ') = subst [untick τ // α] (untick τ').
Proof.
  induction τ' as [k β |]; cbn [tsubst untick subst]; [| congruence].
  rewrite untick_tick. unfold just. simpl. now destruct (β =? α).
Qed.

Lemma tsubst_nothing τ : tsubst (TAtom 0) τ = τ.
Proof. induction τ; simpl; [now rewrite Nat.add_0_r | congruence]. Qed.

Lemma tsubst_twice 𝕊₂ 𝕊₁ τ : tsubst (λ β, tsubst 𝕊₂ (𝕊₁ β)) τ = tsubst 𝕊₂ (tsubst 𝕊₁ τ).
Proof.
  induction τ as [k α |]; simpl; [| congruence].
  destruct (𝕊₁ α) as [l β |]; simpl; [| reflexivity].
  destruct (𝕊₂ β); simpl; now rewrite Nat.add_assoc.
Qed.

Definition same (R R' : relation) : Prop := ∀ M c, R M c ↔ R' M c.
Definition with_meaning (ρ : nat → relation) (α : nat) (R : relation) (β : nat) : relation := if β =? α then R else ρ β.

(** To replace α by τ is to give it the meaning of τ, as long as α occurs only with the polarity of τ. *)
Lemma means_just ρ α q τ τ' : ∀ p, occurs α (flip q) p (untick τ') = 0 →
  same (means ρ p (tsubst (just α τ) τ')) (means (with_meaning ρ α (means ρ q τ)) p τ').
Proof.
  induction τ' as [k β | k τ₁ IH₁ τ₂ IH₂]; intros p Hnone M c; cbn [tsubst untick occurs] in *.
  - rewrite means_tick. unfold just, with_meaning. cbn [means].
    destruct (β =? α); [now destruct p, q |]. destruct p; simpl; now rewrite ?Z.add_0_r, ?Z.sub_0_r.
  - specialize (IH₁ (flip p) ltac:(lia)). specialize (IH₂ p ltac:(lia)).
    destruct p; cbn [means flip] in *; split; intro H.
    1, 2: apply (becomes_function_weaken _ _ _ _ _ _ H); intro; [apply IH₁ | apply IH₂].
    all: intros A HA%IH₁; apply IH₂; auto.
Qed.

Lemma tsubst_absent α τ τ' : ¬ In α (fv (untick τ')) → tsubst (just α τ) τ' = τ'.
Proof.
  induction τ' as [k β | k τ₁ IH₁ τ₂ IH₂]; simpl; intro H.
  - unfold just. destruct (Nat.eqb_spec β α); [tauto | simpl; now rewrite Nat.add_0_r].
  - rewrite in_app_iff in H. f_equal; tauto.
Qed.

(** * Unification *)

(** Whatever has the first type of the equation has the second. *)
Definition holds (ρ : nat → relation) (e : ticked * ticked) : Prop :=
  ∀ M c, means ρ Positive (fst e) M c → means ρ Negative (snd e) M c.

Lemma holds_decomposed ρ k τ₁ τ₂ l τ₃ τ₄ : lawful ρ →
  holds ρ (τ₃, τ₁) → holds ρ (tick (k + l + 1) τ₂, τ₄) → holds ρ (TLolli k τ₁ τ₂, TLolli l τ₃ τ₄).
Proof.
  intros Hρ Hleft Hright M c HM A HA%Hleft.
  apply Hright, means_tick.
  replace (allowance _ _ _) with (allowance Positive k c + 1)%Z by (simpl; lia).
  exact (call _ _ _ _ _ (means_follows_steps _ _ Hρ _) HA HM).
Qed.

(** An equation counts as the negative type τ ⊸ τ', as in Balance.v. *)
Notation signed_ticked := (list (polarity * ticked)).
Definition unticked : signed_ticked → signed := map (λ item, (fst item, untick (snd item))).
Definition substituted (𝕊 : nat → ticked) : signed_ticked → signed_ticked :=
  map (λ item, (fst item, tsubst 𝕊 (snd item))).
Definition cuts : ticked_problem → signed := map (λ e, cut (untick (fst e), untick (snd e))).

(** Every reading of L after 𝕊 is a reading of L before it, in which the equations hold. *)
Definition pulls_back (𝕊 : nat → ticked) (E : ticked_problem) (L : signed_ticked) : Prop := ∀ ρ, lawful ρ →
  ∃ ρ', lawful ρ' ∧ Forall (holds ρ') E ∧ ∀ p τ, In (p, τ) L → same (means ρ p (tsubst 𝕊 τ)) (means ρ' p τ).

Lemma unticked_just α τ E L : cuts (tsubst_problem (just α τ) E) ++ unticked (substituted (just α τ) L) =
  subst_signed [untick τ // α] (cuts E ++ unticked L).
Proof.
  unfold subst_signed, cuts, unticked, tsubst_problem, substituted, cut.
  rewrite map_app, !map_map. f_equal; apply map_ext; intro; cbn [fst snd subst]; now rewrite !untick_just.
Qed.

Lemma occurs_in_state α q p τ L : In (p, τ) L → occurs α q p τ ≤ occurrences α q L.
Proof. intros (L₁ & L₂ & ->)%in_split. rewrite occurrences_app. simpl. lia. Qed.

Lemma rounds_after_elimination α τ E : rounds_for (tsubst_problem (just α τ) E) =
  rounds_for E + (occurrences α Positive (cuts E) + occurrences α Negative (cuts E)) * arrows_in τ.
Proof.
  assert (Htype : ∀ τ' p, arrows_in (tsubst (just α τ) τ') =
    arrows_in τ' + (occurs α Positive p (untick τ') + occurs α Negative p (untick τ')) * arrows_in τ).
  { induction τ' as [k β | k τ₁ IH₁ τ₂ IH₂]; intro p; simpl; [| rewrite (IH₁ (flip p)), (IH₂ p); lia].
    unfold just. destruct (β =? α), p, τ; simpl; lia. }
  unfold rounds_for. induction E as [| e E IH]; [reflexivity |].
  simpl in *. rewrite IH, (Htype (fst e) Positive), (Htype (snd e) Negative). lia.
Qed.

Definition oriented_as (p : polarity) (τ τ' : ticked) : ticked * ticked :=
  match p with Positive => (τ, τ') | Negative => (τ', τ) end.

(** By balance, the other occurrence of α has the polarity of τ. So α can take the meaning of τ. *)
Lemma pulls_back_elimination i j p k α τ E L 𝕊 (𝕊₁ := just α (tick k τ)) :
  net i j (cut (sides p (Atom α) (untick τ)) :: cuts E ++ unticked L) →
  pulls_back 𝕊 (tsubst_problem 𝕊₁ E) (substituted 𝕊₁ L) →
  pulls_back (λ β, tsubst 𝕊 (𝕊₁ β)) (oriented_as p (TAtom k α) τ :: E) L.
Proof.
  intros Hnet IH ρ₀ (ρ & Hρ & HE & HL)%IH.
  assert (Hτ := net_passes_occurs_check _ _ _ _ _ _ Hnet).
  destruct (other_occurrence _ _ _ _ _ _ Hnet Hτ) as [_ Hnone].
  rewrite occurrences_app in Hnone.
  set (ρ' := with_meaning ρ α (means ρ (flip p) (tick k τ))).
  assert (Hsame : ∀ q τ', occurs α p q (untick τ') = 0 → same (means ρ q (tsubst 𝕊₁ τ')) (means ρ' q τ')).
  { intros q τ' H. apply means_just. now destruct p. }
  exists ρ'. split; [| split; [constructor |]].
  - intro β. unfold ρ', with_meaning. destruct (β =? α); [now apply means_follows_steps | apply Hρ].
  - assert (Hown := Hsame (flip p) τ ltac:(apply (occurs_fv α _ (flip p)) in Hτ; destruct p; lia)).
    unfold 𝕊₁ in Hown. rewrite tsubst_absent in Hown by exact Hτ.
    intros M c. destruct p; cbn [oriented_as fst snd flip] in *; rewrite <- (Hown M c); cbn [means].
    all: unfold ρ', with_meaning; rewrite Nat.eqb_refl, means_tick; simpl; now rewrite ?Z.add_simpl_r, ?Z.sub_add.
  - apply Forall_forall. intros e He M c.
    assert (Hcount := occurs_in_state α p Negative _ (cuts E) (in_map _ _ _ He)). simpl in Hcount.
    rewrite <- (Hsame Positive (fst e) ltac:(lia) M c), <- (Hsame Negative (snd e) ltac:(lia) M c).
    exact (proj1 (Forall_forall _ _) HE _ (in_map _ _ _ He) M c).
  - intros q τ' Hin M c.
    assert (Hcount := occurs_in_state α p q _ (unticked L) (in_map _ _ _ Hin)). simpl in Hcount.
    rewrite tsubst_twice, <- (Hsame q τ' ltac:(lia) M c).
    apply HL. exact (in_map _ _ _ Hin).
Qed.

Lemma ticked_equation_cases e :
  (∃ k τ₁ τ₂ l τ₃ τ₄, e = (TLolli k τ₁ τ₂, TLolli l τ₃ τ₄)) ∨
  ∃ p k α τ, e = oriented_as p (TAtom k α) τ ∧ ∀ rounds E, unifier (S rounds) (e :: E) =
    λ β, tsubst (unifier rounds (tsubst_problem (just α (tick k τ)) E)) (just α (tick k τ) β).
Proof.
  destruct e as [[k α | k τ₁ τ₂] τ]; [right; now exists Positive, k, α, τ |].
  destruct τ as [l α |]; [right; now exists Negative, l, α, (TLolli k τ₁ τ₂) | left; eauto 7].
Qed.

Theorem unifier_pulls_back i j rounds : ∀ E L, rounds_for E ≤ rounds → net i j (cuts E ++ unticked L) →
  net i j (unticked (substituted (unifier rounds E) L)) ∧ pulls_back (unifier rounds E) E L.
Proof.
  assert (Hdone : ∀ L, net i j (unticked L) → net i j (unticked (substituted (TAtom 0) L)) ∧ pulls_back (TAtom 0) [] L).
  { intros L Hnet. split.
    - unfold unticked, substituted. rewrite map_map. erewrite map_ext; [exact Hnet |]. intro.
      now rewrite tsubst_nothing.
    - intros ρ Hρ. exists ρ. repeat split; rewrite ?tsubst_nothing; auto. }
  assert (Harrows : ∀ n τ, arrows_in (tick n τ) = arrows_in τ) by now intros n [].
  induction rounds as [| rounds IH]; intros [| e E] L Hrounds Hnet; [now apply Hdone | easy | now apply Hdone |].
  change (rounds_for (e :: E)) with (1 + arrows_in (fst e) + arrows_in (snd e) + rounds_for E) in Hrounds.
  destruct (ticked_equation_cases e) as [(k & τ₁ & τ₂ & l & τ₃ & τ₄ & ->) | (p & k & α & τ & -> & ->)].
  - destruct (IH ((τ₃, τ₁) :: (tick (k + l + 1) τ₂, τ₄) :: E) L) as [Hresult Hback].
    + unfold rounds_for in *. simpl in *. rewrite Harrows. lia.
    + cbn [cuts map fst snd app]. rewrite untick_tick. exact (net_decompose _ _ Positive _ _ _ _ _ Hnet).
    + split; [exact Hresult |].
      intros ρ₀ (ρ & Hρ & [Hleft [Hright HE]%Forall_cons_iff]%Forall_cons_iff & HL)%Hback.
      exists ρ. auto using holds_decomposed.
  - assert (Hnet' : net i j (cut (sides p (Atom α) (untick τ)) :: cuts E ++ unticked L)) by now destruct p.
    assert (Hτ := net_passes_occurs_check _ _ _ _ _ _ Hnet').
    destruct (IH (tsubst_problem (just α (tick k τ)) E) (substituted (just α (tick k τ)) L)) as [Hresult Hback].
    + destruct (other_occurrence _ _ _ _ _ _ Hnet' Hτ) as [Hone Hnone]. rewrite occurrences_app in Hone, Hnone.
      rewrite rounds_after_elimination, Harrows. destruct p; simpl in *; nia.
    + rewrite unticked_just, untick_tick. exact (net_eliminate _ _ _ _ _ _ Hnet' Hτ).
    + split; [| exact (pulls_back_elimination _ _ _ _ _ _ _ _ _ Hnet' Hback)].
      unfold unticked, substituted in *. rewrite !map_map in *.
      erewrite map_ext; [exact Hresult |]. intro. cbn [fst snd]. now rewrite tsubst_twice.
Qed.
