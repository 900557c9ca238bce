(** UNIFY_Q never fails on the equations of a net. Only the occurs check could fail, and acyclicity excludes that. *)

From Linrank Require Import Orientation Executable Unifier.

(** If α were in τ, the equation would hold both occurrences of α. Give α the value that makes the equation Below, and
    every other variable the value Level. Then the whole state is Below. *)
Lemma net_passes_occurs_check i j p α τ L : net i j (cut (sides p (Atom α) τ) :: L) → ¬ In α (fv τ).
Proof.
  intros (_ & Hbalanced & Hacyclic) Hin.
  assert (Hτ : occurs α Positive (flip p) τ + occurs α Negative (flip p) τ ≠ 0) by (rewrite <- occurs_fv; tauto).
  assert (HL : occurrences α Positive L + occurrences α Negative L = 0).
  { specialize (Hbalanced α). destruct p; simpl in *; rewrite Nat.eqb_refl in Hbalanced; lia. }
  set (v β := if β =? α then signed_as p Below else Level).
  assert (Hα : v α = signed_as p Below) by (unfold v; now rewrite Nat.eqb_refl).
  assert (Hrest : total v L = Level).
  { apply total_level. intro β. unfold v. now destruct (Nat.eqb_spec β α) as [-> |]. }
  apply (Hacyclic v).
  destruct p; simpl; rewrite Hα, Hrest; now destruct (value v τ).
Qed.

(** * Each transformation removes one arrow from the state *)

Fixpoint arrows_of_type (τ : type) : nat :=
  match τ with Atom _ => 0 | τ₁ ⊸ τ₂ => 1 + arrows_of_type τ₁ + arrows_of_type τ₂ end.
Fixpoint arrows_of_state (L : signed) : nat :=
  match L with [] => 0 | (_, τ) :: L => arrows_of_type τ + arrows_of_state L end.

Lemma arrows_of_type_subst α τ τ' : ∀ p, arrows_of_type (subst [τ // α] τ') =
  arrows_of_type τ' + (occurs α Positive p τ' + occurs α Negative p τ') * arrows_of_type τ.
Proof.
  induction τ' as [β | τ₁ IH₁ τ₂ IH₂]; intro p; cbn [subst occurs arrows_of_type].
  - simpl. destruct (β =? α), p; simpl; lia.
  - rewrite (IH₁ (flip p)), (IH₂ p). lia.
Qed.

Lemma arrows_of_state_subst α τ L : arrows_of_state (subst_signed [τ // α] L) =
  arrows_of_state L + (occurrences α Positive L + occurrences α Negative L) * arrows_of_type τ.
Proof.
  induction L as [| [p τ'] L IH]; [reflexivity |].
  cbn -[substitution].
  fold (subst_signed [τ // α] L).
  rewrite IH, (arrows_of_type_subst _ _ _ p).
  lia.
Qed.

(** By balance τ moves to one place, so only the arrow that stands for the equation is lost. *)
Lemma elimination_removes_an_arrow i j p α τ L : net i j (cut (sides p (Atom α) τ) :: L) →
  arrows_of_state (cut (sides p (Atom α) τ) :: L) = S (arrows_of_state (subst_signed [τ // α] L)).
Proof.
  intro Hnet.
  destruct (other_occurrence _ _ _ _ _ _ Hnet (net_passes_occurs_check _ _ _ _ _ _ Hnet)) as [Hone Hnone].
  rewrite arrows_of_state_subst.
  destruct p; simpl in *; rewrite Hone, Hnone; lia.
Qed.

(** * So the transformations end, with a unifier *)

Lemma equation_cases (e : type * type) :
  (∃ p α τ, e = sides p (Atom α) τ) ∨ ∃ τ₁ τ₂ τ₃ τ₄, e = (τ₁ ⊸ τ₂, τ₃ ⊸ τ₄).
Proof.
  destruct e as [[α | τ₁ τ₂] τ]; [| destruct τ as [α | τ₃ τ₄]].
  - left. now exists Positive, α, τ.
  - left. now exists Negative, α, (τ₁ ⊸ τ₂).
  - right. now exists τ₁, τ₂, τ₃, τ₄.
Qed.

Lemma unifies_sides U p τ τ' E : unifies U (sides p τ τ' :: E) ↔ subst U τ = subst U τ' ∧ unifies U E.
Proof.
  unfold unifies.
  rewrite Forall_cons_iff.
  destruct p; simpl; intuition congruence.
Qed.

(** A unifier of what an elimination leaves extends to the eliminated variable. *)
Lemma unifies_before_elimination U p α τ E :
  ¬ In α (fv τ) → unifies U (subst_problem [τ // α] E) → unifies (compose U [τ // α]) (sides p (Atom α) τ :: E).
Proof.
  intros Hτ HU.
  apply unifies_sides.
  split.
  - rewrite <- !subst_compose, (subst_absent α τ τ Hτ).
    simpl.
    now rewrite Nat.eqb_refl.
  - unfold unifies, subst_problem in *.
    rewrite Forall_map in HU.
    eapply Forall_impl; [| exact HU].
    intros [τ₁ τ₂].
    now rewrite <- !subst_compose.
Qed.

(** By induction on the number of arrows. The first equation is eliminated or decomposed, and the state stays a net. *)
Lemma net_has_a_unifier i j E L : net i j (map cut E ++ L) → ∃ U, unifies U E.
Proof.
  remember (arrows_of_state (map cut E ++ L)) as n eqn:Hn.
  revert E L Hn.
  induction n as [| n IH]; intros [| e E] L Hn Hnet.
  1, 3: exists Atom; constructor.
  { discriminate. }
  destruct (equation_cases e) as [(p & α & τ & ->) | (τ₁ & τ₂ & τ₃ & τ₄ & ->)]; cbn [map app] in Hn, Hnet.
  - assert (Hτ := net_passes_occurs_check _ _ _ _ _ _ Hnet).
    rewrite (elimination_removes_an_arrow _ _ _ _ _ _ Hnet), subst_state in Hn.
    apply net_eliminate in Hnet; [| exact Hτ].
    rewrite subst_state in Hnet.
    destruct (IH _ _ (eq_add_S _ _ Hn) Hnet) as [U HU].
    eauto using unifies_before_elimination.
  - apply (net_decompose _ _ Positive) in Hnet.
    destruct (IH (sides Negative τ₁ τ₃ :: sides Positive τ₂ τ₄ :: E) L) as [U HU]; [simpl in *; lia | exact Hnet |].
    rewrite !unifies_sides in HU.
    exists U.
    apply (unifies_sides U Positive).
    simpl.
    intuition congruence.
Qed.

Theorem UNIFY_Q_succeeds_on_a_net i j E L : net i j (map cut E ++ L) → ∃ 𝕊 b, UNIFY_Q E 𝕊 b.
Proof.
  intros [U HU%unify_succeeds]%net_has_a_unifier.
  destruct (unify E) as [[pairs b] |] eqn:Hunify; [| contradiction].
  eauto using unify_runs.
Qed.
