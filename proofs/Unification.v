(** UNIFY_Q returns a most general unifier, and a run can forget each equation once its variable is eliminated. *)

From Linrank Require Export Types.

Definition unifies (𝕊 : nat → type) : problem → Prop := Forall (λ e, subst 𝕊 (fst e) = subst 𝕊 (snd e)).

(** * Variables of a problem *)

Lemma fv_problem_in α P : In α (fv_problem P) ↔ ∃ e, In e P ∧ (In α (fv (fst e)) ∨ In α (fv (snd e))).
Proof.
  unfold fv_problem. rewrite in_flat_map.
  split; intros ([τ τ'] & ? & H); exists (τ, τ'); simpl in *; rewrite ?in_app_iff in *; auto.
Qed.

Lemma fv_problem_reorder α P P' : Permutation P P' → In α (fv_problem P) → In α (fv_problem P').
Proof. intro H. apply Permutation_in. unfold fv_problem. now rewrite H. Qed.

Lemma fv_problem_app P Q : fv_problem (P ++ Q) = fv_problem P ++ fv_problem Q.
Proof. apply flat_map_app. Qed.

Lemma fv_subst_problem α τ P β :
  In β (fv_problem (subst_problem [τ // α] P)) → In β (fv τ) ∨ (In β (fv_problem P) ∧ β ≠ α).
Proof.
  induction P as [| [τ₁ τ₂] P IH]; [easy |]. cbn -[substitution]. rewrite !in_app_iff.
  intros [[H%fv_subst | H%fv_subst] | H%IH]; tauto.
Qed.

Lemma subst_problem_absent α τ P : ¬ In α (fv_problem P) → subst_problem [τ // α] P = P.
Proof.
  induction P as [| [τ₁ τ₂] P IH]; [easy |]. cbn -[substitution]. rewrite !in_app_iff. intro H.
  rewrite !subst_absent by tauto. f_equal. apply IH. tauto.
Qed.

Definition subst_pairs (𝕊 : nat → type) : list (nat * type) → list (nat * type) := retype (subst 𝕊).

Lemma subst_equations α τ pairs :
  ¬ In α (map fst pairs) → subst_problem [τ // α] (equations pairs) = equations (subst_pairs [τ // α] pairs).
Proof.
  induction pairs as [| [β τ'] pairs IH]; [easy |]. intro H. cbn in *. destruct (Nat.eqb_spec β α); [tauto |].
  f_equal. apply IH. tauto.
Qed.

(** * Solved forms *)

Lemma substitution_outside pairs α : ¬ In α (map fst pairs) → substitution pairs α = Atom α.
Proof.
  induction pairs as [| [β τ] pairs IH]; simpl; intro H; [reflexivity |].
  destruct (Nat.eqb_spec α β); intuition congruence.
Qed.

Lemma substitution_inside pairs α τ : NoDup (map fst pairs) → In (α, τ) pairs → substitution pairs α = τ.
Proof.
  induction pairs as [| [β τ'] pairs IH]; simpl; [easy |]. intros [Hβ Hrest]%NoDup_cons_iff [H | H].
  - invert H. now rewrite Nat.eqb_refl.
  - destruct (Nat.eqb_spec α β); [subst; destruct (Hβ (in_map fst _ _ H)) | auto].
Qed.

(** Adds α = τ to a solved form in which neither α nor a variable of τ is solved. *)
Lemma solved_extend α τ pairs :
  solved pairs → ¬ In α (fv τ) → ¬ In α (map fst pairs) → (∀ β, In β (map fst pairs) → ¬ In β (fv τ)) →
  solved ((α, τ) :: subst_pairs [τ // α] pairs) ∧ map fst (subst_pairs [τ // α] pairs) = map fst pairs.
Proof.
  intros [Hdistinct Hfree] Hτ Hα Hpairs.
  assert (Hdomain : map fst (subst_pairs [τ // α] pairs) = map fst pairs).
  { unfold subst_pairs, retype. rewrite map_map. apply map_ext. now intros []. }
  split; [| exact Hdomain]. unfold solved. cbn [map fst snd]. rewrite Hdomain. split; [now constructor |].
  intros β τ' Hβ [<- | Hτ']; [destruct Hβ as [<- | ?]; auto |].
  unfold subst_pairs, retype in Hτ'. rewrite map_map in Hτ'. apply in_map_iff in Hτ' as ([γ τ₀] & <- & Hin).
  intros [? | [? ?]]%fv_subst; destruct Hβ as [<- | Hβ]; try tauto.
  - now apply (Hpairs β).
  - now apply (Hfree β τ₀ Hβ (in_map snd _ _ Hin)).
Qed.

(** * Most general unifiers *)

Lemma unifies_eliminated 𝕊 α τ P : 𝕊 α = subst 𝕊 τ → unifies 𝕊 (subst_problem [τ // α] P) ↔ unifies 𝕊 P.
Proof.
  intro H. unfold unifies, subst_problem. rewrite Forall_map.
  split; apply Forall_impl; intros []; cbn [fst snd]; now rewrite !subst_solved.
Qed.

Lemma transforms_keeps_unifiers P k P' 𝕊 : transforms P k P' → unifies 𝕊 P ↔ unifies 𝕊 P'.
Proof.
  destruct 1 as [| | | α τ P | P P' HP |]; unfold unifies; rewrite ?Forall_cons_iff; cbn [fst snd subst].
  1-3, 6: intuition congruence.
  - split; intros [Hα HP]; split; auto; now apply (unifies_eliminated 𝕊 α τ).
  - split; now apply Permutation_Forall.
Qed.

Lemma UNIFY_Q_unifies P 𝕊 b : UNIFY_Q P 𝕊 b → unifies 𝕊 P.
Proof.
  induction 1 as [pairs [Hdistinct Hfree] |]; [| eapply transforms_keeps_unifiers; eassumption].
  apply Forall_map, Forall_forall. intros [α τ] H. simpl. rewrite (substitution_inside _ _ τ) by assumption.
  rewrite <- (subst_identity τ) at 1. apply subst_agree. intros β Hβ. symmetry. apply substitution_outside.
  intro Hsolved. exact (Hfree β τ Hsolved (in_map snd _ _ H) Hβ).
Qed.

Lemma UNIFY_Q_is_most_general P 𝕊 b U : UNIFY_Q P 𝕊 b → unifies U P → ∀ α, compose U 𝕊 α = U α.
Proof.
  unfold compose. induction 1 as [pairs _ | ? ? ? ? ? Hstep _ IH]; intros HU α.
  - induction pairs as [| [β τ] pairs IH]; [reflexivity |]. invert HU. simpl.
    destruct (Nat.eqb_spec α β); subst; auto.
  - now apply IH, (transforms_keeps_unifiers _ _ _ _ Hstep).
Qed.

(** * Runs that forget eliminated equations *)

Inductive solves : problem → (nat → type) → nat → Prop :=
| solves_nothing : solves [] Atom 0
| solves_pointwise P 𝕊 𝕊' b : solves P 𝕊 b → (∀ α, 𝕊 α = 𝕊' α) → solves P 𝕊' b
| solves_reorder P P' 𝕊 b : Permutation P P' → solves P' 𝕊 b → solves P 𝕊 b
| solves_merge e P 𝕊 b : solves (e :: P) 𝕊 b → solves (e :: e :: P) 𝕊 b
| solves_delete τ P 𝕊 b : solves P 𝕊 b → solves ((τ, τ) :: P) 𝕊 b
| solves_swap τ τ' P 𝕊 b : solves ((τ', τ) :: P) 𝕊 b → solves ((τ, τ') :: P) 𝕊 b
| solves_decompose τ₁ τ₂ τ₃ τ₄ P 𝕊 b :
    solves ((τ₁, τ₃) :: (τ₂, τ₄) :: P) 𝕊 b → solves ((τ₁ ⊸ τ₂, τ₃ ⊸ τ₄) :: P) 𝕊 (S b)
| solves_eliminate α τ P 𝕊 b :
    ¬ In α (fv τ) → solves (subst_problem [τ // α] P) 𝕊 b → solves ((Atom α, τ) :: P) (compose 𝕊 [τ // α]) b.

(** The equations [done] are solved, and their variables do not occur in [todo]. *)
Definition eliminated (done : list (nat * type)) (todo : problem) : Prop :=
  solved done ∧ ∀ α, In α (map fst done) → ¬ In α (fv_problem todo).

Lemma eliminated_shrink done todo todo' :
  eliminated done todo → incl (fv_problem todo') (fv_problem todo) → eliminated done todo'.
Proof. intros [? H] Hincl. split; [assumption |]. intros α Hα Hin. exact (H α Hα (Hincl α Hin)). Qed.

Lemma eliminated_extend done α τ todo : eliminated done ((Atom α, τ) :: todo) → ¬ In α (fv τ) →
  eliminated ((α, τ) :: subst_pairs [τ // α] done) (subst_problem [τ // α] todo) ∧
  map fst (subst_pairs [τ // α] done) = map fst done ∧ ¬ In α (map fst done).
Proof.
  intros [Hsolved Hfree] Hτ. simpl in Hfree. setoid_rewrite in_app_iff in Hfree.
  assert (Hα : ¬ In α (map fst done)) by (intros H%Hfree; tauto).
  destruct (solved_extend α τ done) as [Hsolved' Hdomain]; auto. { intros β H%Hfree. tauto. }
  repeat split; try apply Hsolved'; auto. cbn [map fst]. rewrite Hdomain.
  intros β [<- | H%Hfree] Hβ%fv_subst_problem; tauto.
Qed.

(** An equation is still to do, unless it solves a variable that occurs nowhere else. *)
Lemma first_is_to_do e P todo done : Permutation (e :: P) (todo ++ equations done) → eliminated done todo →
  (∀ α τ, e = (Atom α, τ) → In α (fv τ) ∨ In α (fv_problem P)) →
  ∃ rest, Permutation todo (e :: rest) ∧ Permutation P (rest ++ equations done) ∧ eliminated done (e :: rest).
Proof.
  intros HP Hdone Hactive. destruct (in_app_or _ _ _ (Permutation_in e HP (in_eq _ _))) as [H | H].
  - apply in_split in H as (before & after & ->). exists (before ++ after).
    assert (Hfirst := Permutation_middle before after e). rewrite <- Hfirst in HP. apply Permutation_cons_inv in HP.
    split; [now symmetry |]. split; [exact HP |]. apply (eliminated_shrink _ _ _ Hdone).
    intro α. now apply fv_problem_reorder.
  - exfalso. destruct Hdone as [[Hdistinct Hfree] Htodo]. apply in_map_iff in H as ([α τ] & <- & H).
    pose proof (in_map fst _ _ H) as Hα. destruct (Hactive α τ eq_refl) as [Hτ | Hrest].
    { exact (Hfree α τ Hα (in_map snd _ _ H) Hτ). }
    apply in_split in H as (before & after & ->). unfold equations in HP. rewrite map_app, app_assoc in HP.
    apply Permutation_cons_app_inv in HP. rewrite <- app_assoc, <- map_app in HP.
    apply (fv_problem_reorder _ _ _ HP) in Hrest. rewrite fv_problem_app in Hrest.
    apply in_app_or in Hrest as [Hrest | Hrest]; [exact (Htodo α Hα Hrest) |].
    apply fv_problem_in in Hrest as (e & ([β τ'] & <- & Hβ)%in_map_iff & [[<- | []] | Hτ']).
    + rewrite map_app in Hdistinct. apply (NoDup_remove_2 _ _ _ Hdistinct). rewrite <- map_app.
      exact (in_map fst _ _ Hβ).
    + apply (Hfree α τ' Hα); [| exact Hτ']. apply (in_map snd _ (β, τ')). rewrite in_app_iff in *. simpl. tauto.
Qed.

Lemma solves_solved pairs : solved pairs → solves (equations pairs) (substitution pairs) 0.
Proof.
  induction pairs as [| [α τ] pairs IH]; [constructor |]. intros [[Hα Hdistinct]%NoDup_cons_iff Hfree]. simpl in Hfree.
  apply solves_pointwise with (compose (substitution pairs) [τ // α]).
  - apply solves_eliminate; [auto |]. rewrite subst_problem_absent; [apply IH; split; auto |].
    intros (e & ([β τ'] & <- & Hβ)%in_map_iff & [[<- | []] | Hτ'])%fv_problem_in.
    + exact (Hα (in_map fst _ _ Hβ)).
    + apply (Hfree α τ'); auto. right. exact (in_map snd _ _ Hβ).
  - intro β. unfold compose. simpl. destruct (β =? α); [| reflexivity].
    rewrite <- (subst_identity τ) at 2. apply subst_agree. intros γ Hγ. apply substitution_outside.
    intro H. apply (Hfree γ τ); auto.
Qed.

Lemma solved_part pairs todo done : solved pairs → Permutation (equations pairs) (todo ++ equations done) →
  ∃ rest, todo = equations rest ∧ solved rest ∧
    ∀ α, ¬ In α (map fst done) → substitution pairs α = substitution rest α.
Proof.
  intros [Hdistinct Hfree] HP. symmetry in HP. apply Permutation_map_inv in HP as (all & Hall & HP).
  symmetry in Hall. apply map_eq_app in Hall as (rest & done' & -> & <- & Hdone).
  assert (Hdomain : map fst done' = map fst done).
  { clear - Hdone. revert done Hdone. induction done' as [| [] ? IH]; intros [| []] H; invert H; simpl; f_equal; auto. }
  assert (Hrest : incl rest pairs) by (intros p ?; rewrite HP; apply in_or_app; auto).
  assert (Hdistinct' : NoDup (map fst rest)).
  { rewrite HP, map_app in Hdistinct. clear - Hdistinct. induction (map fst rest); [constructor |].
    invert Hdistinct. constructor; auto using in_or_app. }
  exists rest. repeat split; auto.
  - intros α τ ? ?. apply Hfree; eapply incl_map; eassumption.
  - intros α Hα. destruct (in_dec Nat.eq_dec α (map fst rest)) as [([β τ] & <- & H)%in_map_iff | H].
    + now rewrite !(substitution_inside _ β τ) by auto.
    + rewrite !substitution_outside; auto. rewrite HP, map_app, Hdomain, in_app_iff. tauto.
Qed.

Lemma UNIFY_Q_solves_what_is_to_do P 𝕊 b : UNIFY_Q P 𝕊 b →
  ∀ todo done, Permutation P (todo ++ equations done) → eliminated done todo →
  ∃ 𝕊', solves todo 𝕊' b ∧ ∀ α, ¬ In α (map fst done) → 𝕊 α = 𝕊' α.
Proof.
  induction 1 as [pairs Hsolved | P k P' 𝕊 b Hstep Hrun IH]; intros todo done HP Hdone.
  { destruct (solved_part _ _ _ Hsolved HP) as (rest & -> & ? & ?). eauto using solves_solved. }
  destruct Hstep as [τ P | τ₁ τ₂ τ₃ τ₄ P | τ₁ τ₂ α P | α τ P Hin Hτ | P P' Hreorder | e P].
  5: { apply IH; [now rewrite <- Hreorder | assumption]. }
  all: destruct (first_is_to_do _ _ _ _ HP Hdone) as (rest & Htodo & Hrest & Hdone');
    [intros ? ? He; invert He; simpl; auto |].
  - destruct (IH rest done) as (𝕊' & ? & ?); eauto using solves.
    apply (eliminated_shrink _ _ _ Hdone'). simpl. now apply incl_appr.
  - destruct (IH ((τ₁, τ₃) :: (τ₂, τ₄) :: rest) done) as (𝕊' & ? & ?); simpl; eauto using solves.
    apply (eliminated_shrink _ _ _ Hdone'). intro. simpl. rewrite !in_app_iff. tauto.
  - destruct (IH ((Atom α, τ₁ ⊸ τ₂) :: rest) done) as (𝕊' & ? & ?); simpl; eauto using solves.
    apply (eliminated_shrink _ _ _ Hdone'). intro. simpl. rewrite !in_app_iff. simpl. tauto.
  - destruct (eliminated_extend _ _ _ _ Hdone' Hτ) as (Hdone'' & Hdomain & Hα).
    destruct (IH (subst_problem [τ // α] rest) ((α, τ) :: subst_pairs [τ // α] done)) as (𝕊' & ? & Hagree); auto.
    { apply Permutation_cons_app. fold (equations (subst_pairs [τ // α] done)). rewrite <- subst_equations by auto.
      unfold subst_problem. now rewrite <- map_app, Hrest. }
    exists (compose 𝕊' [τ // α]). split; [eauto using solves |]. cbn [map fst] in Hagree. rewrite Hdomain in Hagree.
    intros β Hβ. unfold compose. simpl. destruct (Nat.eqb_spec β α) as [-> | ?]; [| apply Hagree; intros [|]; auto].
    apply UNIFY_Q_unifies, Forall_inv in Hrun. simpl in Hrun. rewrite Hrun. apply subst_agree. intros γ Hγ.
    apply Hagree. intros [<- | Hsolved]; [auto |]. apply (proj2 Hdone' γ Hsolved). simpl. auto using in_or_app.
  - destruct (IH rest done) as (𝕊' & ? & ?); auto.
    { apply (eliminated_shrink _ _ _ Hdone'). destruct e. simpl. now apply incl_appr. }
    assert (In e rest) as (before & after & ->)%in_split.
    { destruct (in_app_or _ _ _ (Permutation_in e Hrest (in_eq _ _))) as [? | ([α τ] & <- & He)%in_map_iff]; auto.
      destruct (proj2 Hdone' α (in_map fst _ _ He)). now left. }
    exists 𝕊'. split; [| assumption]. rewrite <- Permutation_middle in Htodo.
    eauto using solves_reorder, solves_merge, Permutation_middle.
Qed.

Theorem UNIFY_Q_solves P 𝕊 b : UNIFY_Q P 𝕊 b → solves P 𝕊 b.
Proof.
  intro H. destruct (UNIFY_Q_solves_what_is_to_do _ _ _ H P []) as (𝕊' & ? & Hagree).
  - simpl. now rewrite app_nil_r.
  - repeat split; [constructor | easy ..].
  - eapply solves_pointwise; [eassumption |]. intro α. symmetry. auto.
Qed.
