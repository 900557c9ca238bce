(** T_V moves types and never copies one. So an unknown is on one arrow or has one entry in the ledger, but not both.

    We prove that by counting marks. Polarity is as in Balance.v: a positive arrow comes from a λ, and a negative one
    from an application. *)

From Linrank Require Export CostTypes.
From Linrank Require Import Balance.

(** A mark is a type variable with a polarity, or an unknown on a negative arrow, or a cost that is misplaced:
    anything else on a negative arrow, or anything but [OnePlus] on a positive one. *)
Inductive mark := Occurrence (p : polarity) (α : nat) | Call (e : nat) | Misplaced.

Definition mark_eq_dec (m m' : mark) : {m = m'} + {m ≠ m'}.
Proof. repeat decide equality. Defined.

(** * How often the mark m occurs *)

Definition in_mark (m m' : mark) : nat := if mark_eq_dec m m' then 1 else 0.

Definition in_price (m : mark) (p : polarity) (k : price) : nat :=
  match p, k with
  | Positive, OnePlus _ => 0
  | Negative, Unknown e => in_mark m (Call e)
  | _, _ => in_mark m Misplaced
  end.

Fixpoint in_type (m : mark) (p : polarity) (τ : priced) : nat :=
  match τ with
  | PAtom α => in_mark m (Occurrence p α)
  | PLolli τ₁ k τ₂ => in_type m (flip p) τ₁ + in_price m p k + in_type m p τ₂
  end.

Fixpoint in_types (m : mark) (p : polarity) (τs : list priced) : nat :=
  match τs with [] => 0 | τ :: τs => in_type m p τ + in_types m p τs end.

Fixpoint in_rank2 (m : mark) (σ : priced2) : nat :=
  match σ with
  | PLinear τ => in_type m Positive τ
  | PArrow τs k σ => in_types m Negative τs + in_price m Positive k + in_rank2 m σ
  end.

Definition in_env (m : mark) (Γ : environment priced) : nat := in_types m Negative (map snd Γ).

Fixpoint in_problem (m : mark) (P : priced_problem) : nat :=
  match P with [] => 0 | (τ, τ') :: P => in_type m Positive τ + in_type m Negative τ' + in_problem m P end.

Fixpoint in_ledger (m : mark) (C : ledger) : nat :=
  match C with [] => 0 | (e, k) :: C => in_price m Negative e + in_price m Positive k + in_ledger m C end.

(** Each new variable below j is good for three marks. *)
Fixpoint issued (m : mark) (j : nat) : nat :=
  match j with
  | 0 => 0
  | S α => issued m α + in_mark m (Occurrence Positive α) + in_mark m (Occurrence Negative α) + in_mark m (Call α)
  end.

Lemma in_mark_same m : in_mark m m = 1.
Proof. unfold in_mark. now destruct mark_eq_dec. Qed.

Lemma in_mark_other m m' : m ≠ m' → in_mark m m' = 0.
Proof. unfold in_mark. now destruct mark_eq_dec. Qed.

(** A mark is issued with the variable that it names. *)
Lemma issued_by_name m j :
  issued m j = match m with Occurrence _ α | Call α => if α <? j then 1 else 0 | Misplaced => 0 end.
Proof.
  induction j as [| j IH]; [now destruct m |].
  cbn [issued]. rewrite IH.
  destruct m as [p α | α |]; [| | reflexivity].
  all: destruct (Nat.ltb_spec α j), (Nat.ltb_spec α (S j)); try lia.
  all: destruct (Nat.eq_dec α j) as [-> |]; try lia; try destruct p.
  all: now rewrite ?in_mark_same, !in_mark_other by congruence.
Qed.

Lemma issued_once m j : issued m j ≤ 1.
Proof.
  rewrite issued_by_name.
  destruct m; try destruct (_ <? _); lia.
Qed.

(** * Regrouping types keeps their marks *)

Lemma in_env_app m Γ₁ Γ₂ : in_env m (Γ₁ ++ Γ₂) = in_env m Γ₁ + in_env m Γ₂.
Proof. unfold in_env. induction Γ₁; simpl; lia. Qed.

Lemma in_ledger_app m C₁ C₂ : in_ledger m (C₁ ++ C₂) = in_ledger m C₁ + in_ledger m C₂.
Proof. induction C₁ as [| []]; cbn [in_ledger app]; lia. Qed.

Lemma in_bound_and_free m Γ : in_env m Γ = in_types m Negative (bound Γ) + in_env m (free Γ).
Proof. unfold in_env. induction Γ as [| [[| x] τ] Γ IH]; simpl; lia. Qed.

Lemma in_arrow m σ₁ τs k σ : arrow_parts σ₁ = Some (τs, k, σ) →
  in_rank2 m σ₁ = in_types m Negative τs + in_price m Positive k + in_rank2 m σ.
Proof. destruct σ₁ as [[] |]; intro H; invert H; simpl; lia. Qed.

Lemma in_combine m τs : ∀ τ's, in_problem m (combine τs τ's) ≤ in_types m Positive τs + in_types m Negative τ's.
Proof.
  induction τs as [| τ τs IH]; intros [| τ' τ's]; simpl; try lia.
  specialize (IH τ's). lia.
Qed.

Lemma in_problem_reorder m P P' : Permutation P P' → in_problem m P = in_problem m P'.
Proof. induction 1 as [| [] | [] [] |]; simpl; lia. Qed.

(** * Eliminations *)

(** Putting τ for α adds the marks of τ once for each occurrence of α. Here [old] counts the marks before that. *)
Definition after_elimination (α : nat) (τ : priced) (old : mark → nat) (m : mark) : nat :=
  old m + old (Occurrence Positive α) * in_type m Positive τ + old (Occurrence Negative α) * in_type m Negative τ.

(** The lemma below says so of one type, and the three after it add that up over a typing and a problem. *)
Lemma in_type_eliminated α τ m τ' : ∀ p,
  in_type m p (psubst (only α τ) τ') ≤ after_elimination α τ (λ m, in_type m p τ') m.
Proof.
  unfold after_elimination.
  induction τ' as [β | τ₁ IH₁ k τ₂ IH₂]; intro p; cbn [psubst in_type].
  - unfold only. destruct (Nat.eqb_spec β α) as [-> |].
    + destruct p; rewrite in_mark_same; lia.
    + cbn [in_type]. lia.
  - specialize (IH₁ (flip p)). specialize (IH₂ p). lia.
Qed.

Lemma in_types_eliminated α τ m p τs :
  in_types m p (map (psubst (only α τ)) τs) ≤ after_elimination α τ (λ m, in_types m p τs) m.
Proof.
  induction τs as [| τ' τs IH]; [apply Nat.le_0_l |].
  pose proof (in_type_eliminated α τ m τ' p).
  unfold after_elimination in *. simpl. lia.
Qed.

Lemma in_rank2_eliminated α τ m σ :
  in_rank2 m (psubst_rank2 (only α τ) σ) ≤ after_elimination α τ (λ m, in_rank2 m σ) m.
Proof.
  induction σ as [τ' | τs k σ IH]; [apply in_type_eliminated |].
  pose proof (in_types_eliminated α τ m Negative τs).
  unfold after_elimination in *. cbn [psubst_rank2 in_rank2]. lia.
Qed.

Lemma in_problem_eliminated α τ m P :
  in_problem m (psubst_problem (only α τ) P) ≤ after_elimination α τ (λ m, in_problem m P) m.
Proof.
  induction P as [| [τ₁ τ₂] P IH]; [apply Nat.le_0_l |].
  pose proof (in_type_eliminated α τ m τ₁ Positive).
  pose proof (in_type_eliminated α τ m τ₂ Negative).
  unfold after_elimination in *. simpl. lia.
Qed.

Definition in_state (m : mark) (P : priced_problem) Γ σ : nat := in_problem m P + in_env m Γ + in_rank2 m σ.

(** α occurs at most once more, with the polarity of τ. So τ moves there, or is dropped. *)
Lemma elimination_adds_no_mark α τ equation P Γ σ m : equation = (PAtom α, τ) ∨ equation = (τ, PAtom α) →
  (∀ m, in_state m (equation :: P) Γ σ ≤ 1) →
  in_state m (psubst_problem (only α τ) P) (psubst_env (only α τ) Γ) (psubst_rank2 (only α τ) σ) ≤
  in_state m (equation :: P) Γ σ.
Proof.
  intros He Honce.
  transitivity (after_elimination α τ (λ m, in_state m P Γ σ) m).
  - pose proof (in_problem_eliminated α τ m P).
    pose proof (in_types_eliminated α τ m Negative (map snd Γ)).
    pose proof (in_rank2_eliminated α τ m σ).
    unfold after_elimination, in_state, in_env in *.
    rewrite psubst_env_members. lia.
  - assert (Hsplit : ∀ m, in_state m (equation :: P) Γ σ = in_problem m [equation] + in_state m P Γ σ).
    { intro. unfold in_state. destruct equation. simpl. lia. }
    pose proof (Honce (Occurrence Positive α)) as Hpositive.
    pose proof (Honce (Occurrence Negative α)) as Hnegative.
    rewrite Hsplit in *. clear Honce Hsplit. unfold after_elimination.
    destruct He as [-> | ->]; cbn [in_problem in_type] in *; rewrite in_mark_same in *; nia.
Qed.

(** * UNIFY_V and T_V *)

(** A decomposition moves two costs to the ledger, and no transformation adds a mark. *)
Lemma UNIFY_V_adds_no_mark P 𝕊 C : UNIFY_V P 𝕊 C → ∀ Γ σ, (∀ m, in_state m P Γ σ ≤ 1) →
  ∀ m, in_env m (psubst_env 𝕊 Γ) + in_rank2 m (psubst_rank2 𝕊 σ) + in_ledger m C ≤ in_state m P Γ σ.
Proof.
  induction 1 as [| P P' 𝕊 C HP _ IH | α P 𝕊 C _ IH | τ₁ k τ₂ τ₃ e τ₄ P 𝕊 C _ IH | α τ equation P 𝕊 C He _ _ IH];
    intros Γ σ Honce m.
  - rewrite psubst_env_identity, psubst_rank2_identity.
    unfold in_state. simpl. lia.
  - assert (Hsame : ∀ m, in_state m P' Γ σ = in_state m P Γ σ).
    { intro. unfold in_state. now rewrite (in_problem_reorder _ _ _ HP). }
    rewrite <- Hsame. apply IH.
    intro. now rewrite Hsame.
  - assert (Hfewer : ∀ m, in_state m P Γ σ ≤ in_state m ((PAtom α, PAtom α) :: P) Γ σ).
    { intro. unfold in_state. simpl. lia. }
    rewrite <- Hfewer. apply IH.
    intro. now rewrite Hfewer.
  - assert (Hmoved : ∀ m, in_state m ((PLolli τ₁ k τ₂, PLolli τ₃ e τ₄) :: P) Γ σ =
                          in_state m ((τ₃, τ₁) :: (τ₂, τ₄) :: P) Γ σ + in_price m Negative e + in_price m Positive k).
    { intro. unfold in_state. cbn [in_problem in_type flip]. lia. }
    assert (Hparts : ∀ m, in_state m ((τ₃, τ₁) :: (τ₂, τ₄) :: P) Γ σ ≤ 1).
    { intro m'. specialize (Honce m'). rewrite Hmoved in Honce. lia. }
    specialize (IH Γ σ Hparts m).
    rewrite Hmoved. cbn [in_ledger]. lia.
  - pose proof (λ m, elimination_adds_no_mark _ _ _ _ _ _ m He Honce) as Hfewer.
    rewrite <- psubst_env_after, <- psubst_rank2_after, <- Hfewer. apply IH.
    intro. now rewrite Hfewer.
Qed.

(** The marks of the equations, the typing and the ledger were issued from i to j. *)
Definition within (i j : nat) P Γ σ (C : ledger) : Prop := ∀ m,
  issued m i + in_state m P Γ σ + in_ledger m C ≤ issued m j.

Lemma within_unified i j P Γ σ C₁ C₂ 𝕊 C₃ : UNIFY_V P 𝕊 C₃ → within i j P Γ σ (C₁ ++ C₂) →
  within i j [] (psubst_env 𝕊 Γ) (psubst_rank2 𝕊 σ) (C₁ ++ C₂ ++ C₃).
Proof.
  intros Hunify H m.
  assert (Honce : ∀ m, in_state m P Γ σ ≤ 1).
  { intro m'. specialize (H m'). pose proof (issued_once m' j). lia. }
  pose proof (UNIFY_V_adds_no_mark _ _ _ Hunify _ _ Honce m).
  specialize (H m).
  rewrite app_assoc, in_ledger_app. unfold in_state at 1. simpl. lia.
Qed.

(** Each rule adds only the marks of its new variables. *)
Theorem T_V_within sys i M Γ σ c C j : T_V sys i M Γ σ c C j → within i j [] Γ σ C.
Proof.
  apply (T_V_induction sys (λ i _ Γ σ _ C j, within i j [] Γ σ C)
    (λ i _ Γ τs _ C j, ∀ m, issued m i + in_env m Γ + in_types m Positive τs + in_ledger m C ≤ issued m j)); clear.
  - intros α x m.
    unfold in_state, in_env. simpl. lia.
  - intros * _ IH _ _ m. specialize (IH m).
    unfold in_state in *.
    rewrite in_bound_and_free in IH.
    rewrite (in_arrow _ _ _ _ _ (parts_of_arrow _ _ _)). simpl in *. lia.
  - intros * _ IH _ m. specialize (IH m).
    unfold in_state in *.
    rewrite in_bound_and_free in IH.
    rewrite (in_arrow _ _ _ _ _ (parts_of_arrow _ _ _)). simpl in *. lia.
  - intros * _ IH₁ _ IH₂ Hunify.
    apply (within_unified _ _ _ _ (PLinear (PAtom (S α₂))) _ _ _ _ Hunify).
    intro m. specialize (IH₁ m). specialize (IH₂ m).
    unfold in_state in *.
    rewrite in_env_app, in_ledger_app. simpl in *. lia.
  - intros * _ IH₁ Hparts _ IH₂ _ Hunify.
    apply (within_unified _ _ _ _ _ _ _ _ _ Hunify).
    intro m. specialize (IH₁ m). specialize (IH₂ m).
    pose proof (in_combine m τs τ's).
    unfold in_state in *.
    rewrite (in_arrow _ _ _ _ _ Hparts) in IH₁.
    rewrite in_env_app, in_ledger_app. lia.
  - intros. unfold in_env. simpl. lia.
  - intros * _ IH₁ _ IH₂ m. specialize (IH₁ m). specialize (IH₂ m).
    unfold in_state in *.
    rewrite in_env_app, in_ledger_app. simpl in *. lia.
Qed.

Corollary T_V_marks sys i M Γ σ c C j : T_V sys i M Γ σ c C j →
  (∀ m, in_env m Γ + in_ledger m C ≤ 1) ∧ in_env Misplaced Γ = 0 ∧ in_ledger Misplaced C = 0.
Proof.
  intros H%T_V_within. unfold within, in_state in H.
  split.
  - intro m. specialize (H m). pose proof (issued_once m j). lia.
  - specialize (H Misplaced). rewrite (issued_by_name _ j) in H. lia.
Qed.
