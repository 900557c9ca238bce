(** Polarity, and the two invariants that a typing shares with its unsolved equations.

    A state of inference is a list of signed types. The members of Γ are negative and σ is positive. An equation between
    a positive τ and a negative τ' stands in the list as the negative type τ ⊸ τ'. *)

From Linrank Require Export Types.

Inductive polarity := Positive | Negative.
Definition flip (p : polarity) : polarity := match p with Positive => Negative | Negative => Positive end.

Notation signed := (list (polarity * type)).
Definition subst_signed (𝕊 : nat → type) : signed → signed := map (λ item, (fst item, subst 𝕊 (snd item))).

(** The equation τ = τ', where τ has polarity p. *)
Definition sides (p : polarity) (τ τ' : type) : type * type :=
  match p with Positive => (τ, τ') | Negative => (τ', τ) end.
Definition cut (e : type * type) : polarity * type := (Negative, fst e ⊸ snd e).

(** * Balance *)

(** How often α occurs with polarity q in a τ of polarity p. *)
Fixpoint occurs (α : nat) (q p : polarity) (τ : type) : nat :=
  match τ with
  | Atom β => if β =? α then match p, q with Positive, Positive | Negative, Negative => 1 | _, _ => 0 end else 0
  | τ₁ ⊸ τ₂ => occurs α q (flip p) τ₁ + occurs α q p τ₂
  end.

Fixpoint occurrences (α : nat) (q : polarity) (L : signed) : nat :=
  match L with [] => 0 | (p, τ) :: L => occurs α q p τ + occurrences α q L end.

(** Every variable occurs once with each polarity, and is one of i, …, j - 1. *)
Definition balanced (i j : nat) (L : signed) : Prop := ∀ α,
  occurrences α Positive L = occurrences α Negative L ∧
  (occurrences α Positive L = 0 ∨ occurrences α Positive L = 1 ∧ i ≤ α ∧ α < j).

Lemma occurrences_app α q L L' : occurrences α q (L ++ L') = occurrences α q L + occurrences α q L'.
Proof. induction L as [| []]; simpl; lia. Qed.

Lemma occurrences_reorder α q L L' : Permutation L L' → occurrences α q L = occurrences α q L'.
Proof. induction 1 as [| [] | [] [] |]; simpl; lia. Qed.

Lemma occurs_flip α τ : ∀ q p, occurs α q (flip p) τ = occurs α (flip q) p τ.
Proof. induction τ as [| τ₁ IH₁ τ₂ IH₂]; intros q p; simpl; [now destruct p, q | now rewrite IH₂, (IH₁ q)]. Qed.

Lemma occurs_fv α τ : ∀ p, ¬ In α (fv τ) ↔ occurs α Positive p τ + occurs α Negative p τ = 0.
Proof.
  induction τ as [β | τ₁ IH₁ τ₂ IH₂]; intro p; simpl.
  - destruct (Nat.eqb_spec β α), p; lia.
  - rewrite in_app_iff. transitivity (¬ In α (fv τ₁) ∧ ¬ In α (fv τ₂)); [tauto |]. rewrite (IH₁ (flip p)), (IH₂ p). lia.
Qed.

Lemma occurs_subst α τ β q τ' : ∀ p, occurs β q p (subst [τ // α] τ') =
  (if β =? α then 0 else occurs β q p τ') +
  occurs α Positive p τ' * occurs β q Positive τ + occurs α Negative p τ' * occurs β q Negative τ.
Proof.
  induction τ' as [γ | τ₁ IH₁ τ₂ IH₂]; intro p; cbn [subst occurs].
  - simpl. destruct (Nat.eqb_spec γ α), (Nat.eqb_spec β α); simpl; destruct (Nat.eqb_spec γ β), p, q; simpl; lia.
  - rewrite IH₁, IH₂. destruct (β =? α); lia.
Qed.

Lemma occurrences_subst α τ β q L : occurrences β q (subst_signed [τ // α] L) =
  (if β =? α then 0 else occurrences β q L) +
  occurrences α Positive L * occurs β q Positive τ + occurrences α Negative L * occurs β q Negative τ.
Proof.
  induction L as [| [p τ'] L IH]; [now destruct (β =? α) |].
  cbn -[substitution]. fold (subst_signed [τ // α] L). rewrite IH, occurs_subst. destruct (β =? α); lia.
Qed.

(** * Acyclicity

    Balance alone allows an equation τ = τ, which "delete" would solve at no cost and "decompose" at a cost. We exclude
    it by reading the state as a formula of linear logic, which is true in a three-valued model of that logic. *)

Inductive truth := Below | Level | Above.
Definition opposite (a : truth) : truth := match a with Below => Above | Level => Level | Above => Below end.
Definition par (a b : truth) : truth :=
  match a, b with Above, _ | _, Above => Above | Level, Level => Level | _, _ => Below end.
Definition signed_as (p : polarity) (a : truth) : truth := match p with Positive => a | Negative => opposite a end.

Fixpoint value (v : nat → truth) (τ : type) : truth :=
  match τ with Atom α => v α | τ₁ ⊸ τ₂ => par (opposite (value v τ₁)) (value v τ₂) end.

Fixpoint total (v : nat → truth) (L : signed) : truth :=
  match L with [] => Level | (p, τ) :: L => par (signed_as p (value v τ)) (total v L) end.

Definition acyclic (L : signed) : Prop := ∀ v, total v L ≠ Below.

(** Decides a goal about truth values by trying all of them. *)
Ltac truth_table :=
  repeat match goal with
  | |- context [total ?v ?L] => generalize (total v L); intro
  | |- context [value ?v ?τ] => generalize (value v τ); intro
  | v : nat → truth |- _ => match goal with |- context [v ?α] => generalize (v α); intro end
  end;
  repeat match goal with a : truth |- _ => destruct a end; simpl; congruence.

Lemma total_app v L L' : total v (L ++ L') = par (total v L) (total v L').
Proof. induction L as [| [[] τ] L IH]; cbn [total app]; rewrite ?IH; truth_table. Qed.

Lemma total_reorder v L L' : Permutation L L' → total v L = total v L'.
Proof. induction 1 as [| [] | [[] ?] [[] ?] |]; cbn [total]; congruence || truth_table. Qed.

Lemma value_subst v 𝕊 τ : value v (subst 𝕊 τ) = value (λ α, value v (𝕊 α)) τ.
Proof. induction τ; simpl; congruence. Qed.

Lemma total_subst v 𝕊 L : total v (subst_signed 𝕊 L) = total (λ α, value v (𝕊 α)) L.
Proof. induction L as [| [p τ] L IH]; simpl; [| rewrite IH, value_subst]; reflexivity. Qed.

Lemma value_uniform v a τ : a ≠ Below → (∀ α, In α (fv τ) → v α = a) → value v τ = a.
Proof.
  intro Ha. induction τ as [| τ₁ IH₁ τ₂ IH₂]; simpl; intro H; [auto |].
  rewrite IH₁, IH₂ by auto using in_or_app. now destruct a.
Qed.

Lemma total_level v L :
  (∀ α, v α ≠ Level → occurrences α Positive L + occurrences α Negative L = 0) → total v L = Level.
Proof.
  induction L as [| [p τ] L IH]; simpl; intro H; [reflexivity |].
  rewrite IH by (intros α ?%H; lia). rewrite (value_uniform v Level); [now destruct p | easy |].
  intros α Hα. assert (Habsent : v α ≠ Level → False) by (intros ?%H; revert Hα; apply (occurs_fv α τ p); lia).
  now destruct (v α); [destruct Habsent | | destruct Habsent].
Qed.

(** * Both together *)

Definition net (i j : nat) (L : signed) : Prop := i ≤ j ∧ balanced i j L ∧ acyclic L.

Lemma net_reorder i j L L' : net i j L → Permutation L L' → net i j L'.
Proof.
  intros (Hrange & Hbalanced & Hacyclic) H. split; [exact Hrange | split].
  - intro α. rewrite <- !(occurrences_reorder α _ _ _ H). apply Hbalanced.
  - intro v. rewrite <- (total_reorder v _ _ H). apply Hacyclic.
Qed.

Lemma net_range i j L p τ α : net i j L → In (p, τ) L → In α (fv τ) → i ≤ α ∧ α < j.
Proof.
  intros (_ & H & _) (before & after & ->)%in_split Hα. specialize (H α). rewrite !occurrences_app in H. simpl in H.
  assert (occurs α Positive p τ + occurs α Negative p τ ≠ 0) by (rewrite <- occurs_fv; tauto). lia.
Qed.

(** Proves a net from the nets among the hypotheses, when it only joins or regroups their types. *)
Ltac regroup :=
  unfold net, cut, sides in *; split; [intuition lia | split];
  [ let β := fresh "β" in intro β;
    repeat match goal with H : _ ∧ balanced _ _ _ ∧ _ |- _ =>
      let Hβ := fresh in pose proof (proj1 (proj2 H) β) as Hβ; apply proj1 in H; revert H Hβ end;
    repeat (rewrite ?occurrences_app; cbn [occurrences occurs flip fst snd]);
    repeat match goal with |- context [?α =? β] => destruct (Nat.eqb_spec α β) end; lia
  | let v := fresh "v" in intro v;
    repeat match goal with H : _ ∧ _ ∧ acyclic _ |- _ => generalize (proj2 (proj2 H) v); clear H end;
    repeat (rewrite ?total_app; cbn [total value signed_as fst snd]); truth_table ].

Lemma net_decompose i j p τ₁ τ₂ τ₃ τ₄ L : net i j (cut (sides p (τ₁ ⊸ τ₂) (τ₃ ⊸ τ₄)) :: L) →
  net i j (cut (sides (flip p) τ₁ τ₃) :: cut (sides p τ₂ τ₄) :: L).
Proof. destruct p; simpl; intro; regroup. Qed.

(** The variable that an equation solves occurs once elsewhere, with the polarity of its solution. *)
Lemma other_occurrence i j p α τ L : net i j (cut (sides p (Atom α) τ) :: L) → ¬ In α (fv τ) →
  occurrences α (flip p) L = 1 ∧ occurrences α p L = 0.
Proof.
  intros (_ & H & _) Hτ%(occurs_fv α τ (flip p)). specialize (H α).
  destruct p; simpl in *; rewrite Nat.eqb_refl in H; lia.
Qed.

Lemma net_eliminate i j p α τ L :
  net i j (cut (sides p (Atom α) τ) :: L) → ¬ In α (fv τ) → net i j (subst_signed [τ // α] L).
Proof.
  intros H Hτ. destruct (other_occurrence _ _ _ _ _ _ H Hτ) as [Hone Hnone].
  destruct H as (Hrange & Hbalanced & Hacyclic). split; [exact Hrange | split].
  - intro β. specialize (Hbalanced β). apply (occurs_fv α τ (flip p)) in Hτ. rewrite !occurrences_subst.
    destruct p; simpl in *; rewrite Hone, Hnone; destruct (Nat.eqb_spec β α), (Nat.eqb_spec α β); subst; lia.
  - intro v. rewrite total_subst. generalize (Hacyclic (λ β, value v ([τ // α] β))).
    destruct p; cbn [total value cut sides signed_as fst snd];
      rewrite <- (value_subst v _ τ), subst_absent by assumption; simpl; rewrite Nat.eqb_refl; truth_table.
Qed.

(** Some variable of any equations occurs in the rest of the state. *)
Lemma no_closed_equations i j e E L : net i j (map cut (e :: E) ++ L) →
  ¬ ∀ α, In α (fv_problem (e :: E)) → occurrences α Positive L + occurrences α Negative L = 0.
Proof.
  intros (_ & _ & Hacyclic) Hclosed.
  set (v α := if in_dec Nat.eq_dec α (fv_problem (e :: E)) then Above else Level).
  assert (Habove : ∀ α, In α (fv_problem (e :: E)) → v α = Above) by (intro α; unfold v; now destruct in_dec).
  apply (Hacyclic v). rewrite total_app, (total_level v L).
  2: { intros α Hα. apply Hclosed. unfold v in Hα. now destruct in_dec. }
  enough (total v (map cut (e :: E)) = Below) as -> by reflexivity. clearbody v. clear - Habove. revert e Habove.
  induction E as [| e' E IH]; intros [τ τ'] Habove; rewrite map_cons; cbn [total cut fst snd];
    rewrite (value_uniform v Above (τ ⊸ τ')), ?IH; try easy; intros; apply Habove, in_or_app; auto.
Qed.

Lemma net_has_no_trivial_equation i j τ L : ¬ net i j (cut (τ, τ) :: L).
Proof.
  intro H. apply (no_closed_equations i j (τ, τ) [] L H). intros α Hα. destruct H as (_ & H & _). specialize (H α).
  simpl in *. rewrite !in_app_iff in Hα. rewrite !(occurs_flip α τ _ Positive : occurs _ _ Negative _ = _) in H.
  assert (occurs α Positive Positive τ + occurs α Negative Positive τ ≠ 0)
    by (rewrite <- occurs_fv; simpl in Hα; tauto).
  simpl in H. lia.
Qed.

Lemma net_has_no_repeated_equation i j p q τ τ' L : ¬ net i j (cut (sides p τ τ') :: cut (sides q τ τ') :: L).
Proof.
  intro H. apply (no_closed_equations i j (sides p τ τ') [sides q τ τ'] L H). intros α Hα.
  destruct H as (_ & H & _). specialize (H α).
  assert (Hin : ¬ (¬ In α (fv τ) ∧ ¬ In α (fv τ')))
    by (destruct p, q; simpl in Hα; rewrite !in_app_iff in Hα; simpl in Hα; tauto).
  rewrite (occurs_fv α τ Positive), (occurs_fv α τ' Positive) in Hin.
  destruct p, q; simpl in H; rewrite !(occurs_flip α _ _ Positive : occurs _ _ Negative _ = _) in H; simpl in H; lia.
Qed.
