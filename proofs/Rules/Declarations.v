(** Environments as the paper writes them. Each derivation in its rules is one in ours. *)

From Linrank Require Export RuleStatements Sums.

Scheme paper_induction := Minimality for paper_derives Sort Prop
  with paper_each_induction := Minimality for paper_derives_each Sort Prop.
Combined Scheme paper_and_each_induction from paper_induction, paper_each_induction.

(** * Well-formed environments *)

Definition well_declared (Δ : list declaration) : Prop := consistent Δ ∧ Forall (λ d, snd d ≠ []) Δ.

Lemma listed_app Δ₁ Δ₂ : listed (Δ₁ ++ Δ₂) = listed Δ₁ ++ listed Δ₂.
Proof. apply flat_map_app. Qed.

Lemma listed_reorder Δ Δ' : Permutation Δ Δ' → Permutation (listed Δ) (listed Δ').
Proof. unfold listed. now intros ->. Qed.

Lemma listed_is_declared Δ x : In x (map fst (listed Δ)) → In x (map fst Δ).
Proof.
  intros ([y a] & <- & (d & Hd & (a' & [= <- _] & _)%in_map_iff)%in_flat_map)%in_map_iff.
  exact (in_map fst _ _ Hd).
Qed.

Lemma declared_is_listed Δ x : well_declared Δ → In x (map fst Δ) → In x (map fst (listed Δ)).
Proof.
  intros [_ Hused] ([y members] & <- & Hd)%in_map_iff.
  destruct members as [| a members]; [now destruct (proj1 (Forall_forall _ _) Hused _ Hd) |].
  apply (in_map fst _ (y, a)), in_flat_map.
  exists (y, a :: members).
  simpl. auto.
Qed.

Lemma well_declared_reorder Δ Δ' : Permutation Δ Δ' → well_declared Δ → well_declared Δ'.
Proof. unfold well_declared, consistent. now intros ->. Qed.

Lemma well_declared_cons x members Δ :
  well_declared ((x, members) :: Δ) ↔ ¬ In x (map fst Δ) ∧ members ≠ [] ∧ well_declared Δ.
Proof. unfold well_declared, consistent. simpl. rewrite NoDup_cons_iff, Forall_cons_iff. simpl. tauto. Qed.

Lemma well_declared_last x members Δ : well_declared (Δ ++ [(x, members)]) → ¬ In x (map fst Δ) ∧ well_declared Δ.
Proof. now intros H%(well_declared_reorder _ _ (Permutation_app_comm _ _))%well_declared_cons. Qed.

(** * Sums *)

Lemma listed_add_declaration Δ d : Permutation (listed (add_declaration Δ d)) (listed Δ ++ listed [d]).
Proof.
  induction Δ as [| [y members] Δ IH]; [reflexivity |].
  cbn [add_declaration].
  destruct (Nat.eqb_spec y (fst d)) as [-> |]; cbn [listed flat_map fst snd] in *; fold listed in *.
  - rewrite map_app, app_nil_r, <- !app_assoc. apply Permutation_app_head, Permutation_app_comm.
  - now rewrite IH, app_assoc.
Qed.

Lemma listed_add Δ₂ : ∀ Δ₁, Permutation (listed (add_environments Δ₁ Δ₂)) (listed Δ₁ ++ listed Δ₂).
Proof.
  induction Δ₂ as [| d Δ₂ IH]; intro Δ₁; [simpl; now rewrite app_nil_r |].
  change (d :: Δ₂) with ([d] ++ Δ₂) at 2.
  rewrite listed_app, app_assoc, <- listed_add_declaration.
  apply IH.
Qed.

Lemma declared_in_sum Δ d x : In x (map fst (add_declaration Δ d)) → x = fst d ∨ In x (map fst Δ).
Proof. induction Δ as [| [y members] Δ IH]; simpl; [| destruct (y =? fst d); simpl]; intuition congruence. Qed.

Lemma well_declared_add Δ₂ : ∀ Δ₁, well_declared Δ₁ → well_declared Δ₂ → well_declared (add_environments Δ₁ Δ₂).
Proof.
  induction Δ₂ as [| [x new] Δ₂ IH]; intros Δ₁ H₁; [easy |].
  intros (_ & Hnew & H₂)%well_declared_cons.
  apply IH; [| exact H₂].
  induction Δ₁ as [| [y members] Δ₁ IH₁]; [now apply well_declared_cons |].
  apply well_declared_cons in H₁ as (Hy & Hmembers & H₁).
  simpl.
  destruct (Nat.eqb_spec y x); apply well_declared_cons.
  - now destruct members.
  - split; [now intros [? | ?]%declared_in_sum | auto].
Qed.

Lemma paper_environments :
  (∀ Δ b M σ s, paper_derives Δ b M σ s → well_declared Δ) ∧
  (∀ Δ b M members, paper_derives_each Δ b M members → well_declared Δ).
Proof.
  assert (Happ : ∀ Δ₁ Δ₂, well_declared Δ₁ → well_declared Δ₂ → consistent (Δ₁ ++ Δ₂) → well_declared (Δ₁ ++ Δ₂)).
  { intros Δ₁ Δ₂ [_ ?] [_ ?] ?. split; [assumption | now apply Forall_app]. }
  apply paper_and_each_induction; auto using well_declared_add.
  5-8: intros * _ H%well_declared_last; tauto.
  - repeat constructor; easy.
  - intros * _ (Hx & Hmembers & HΓ)%well_declared_cons Hsame.
    apply well_declared_cons.
    split; [exact Hx | split; [| exact HΓ]].
    intros ->. now apply Hmembers, Permutation_nil.
  - intros * _. apply well_declared_reorder, Permutation_app_head, perm_swap.
  - intros * _ [_ Hused] Hconsistent.
    split; [exact Hconsistent |].
    rewrite Forall_app, !Forall_cons_iff in *.
    destruct members₁; simpl in *; intuition discriminate.
  - repeat constructor.
Qed.

Definition paper_is_well_declared := proj1 paper_environments.

(** * Renaming *)

Lemma rename_env_app {A} ξ (Γ₁ Γ₂ : environment A) : rename_env ξ (Γ₁ ++ Γ₂) = rename_env ξ Γ₁ ++ rename_env ξ Γ₂.
Proof. apply map_app. Qed.

Lemma rename_env_agree {A} ξ ζ (Γ : environment A) :
  (∀ x, In x (map fst Γ) → ξ x = ζ x) → rename_env ξ Γ = rename_env ζ Γ.
Proof. intro H. apply map_ext_in. intros [x a] Hx. now rewrite (H x (in_map fst _ _ Hx)). Qed.

Lemma rename_env_unchanged {A} ξ (Γ : environment A) : (∀ x, In x (map fst Γ) → ξ x = x) → rename_env ξ Γ = Γ.
Proof.
  intro H. rewrite (rename_env_agree _ id) by exact H.
  clear. induction Γ as [| [] ? IH]; simpl; now rewrite ?IH.
Qed.

Lemma rename_env_twice {A} ξ ζ (Γ : environment A) : rename_env ζ (rename_env ξ Γ) = rename_env (λ x, ζ (ξ x)) Γ.
Proof. unfold rename_env. rewrite map_map. apply map_ext. now intros []. Qed.

Lemma rename_members {A} ξ x (members : list A) : rename_env ξ (map (pair x) members) = map (pair (ξ x)) members.
Proof. apply map_map. Qed.

Lemma bound_and_free_of_bind {A} (Γ : environment A) members :
  bound (rename_env S Γ ++ map (pair 0) members) = members ∧ free (rename_env S Γ ++ map (pair 0) members) = Γ.
Proof.
  induction Γ as [| [x a] Γ [IH₁ IH₂]]; simpl; [| now rewrite IH₁, IH₂].
  induction members as [| a members [IH₁ IH₂]]; simpl; now rewrite ?IH₁.
Qed.

(** * From the paper's rules to ours *)

(** The premise of an Intro rule, with x made the variable that a λ is about to bind. *)
Lemma body_derives Δ x members b M σ s :
  paper_derives (Δ ++ [(x, members)]) b M σ s → derives paper (listed (Δ ++ [(x, members)])) b M σ s →
  ∃ Γ B, derives paper Γ b B σ s ∧ bound Γ = members ∧ free Γ = listed Δ ∧ abstract x M = Lam B.
Proof.
  intros [Hx _]%paper_is_well_declared%well_declared_last H%(Contraction paper (λ y, if y =? x then 0 else S y)).
  fold (@rename_env (type * multi) (λ y, if y =? x then 0 else S y)) in H.
  rewrite listed_app, rename_env_app, (rename_env_agree _ S) in H.
  2: { intros y Hy%listed_is_declared. destruct (Nat.eqb_spec y x); congruence. }
  cbn [listed flat_map fst snd] in H.
  rewrite app_nil_r, rename_members, Nat.eqb_refl in H.
  destruct (bound_and_free_of_bind (listed Δ) members).
  do 2 eexists. split; [exact H | auto].
Qed.

Lemma contraction_derives Δ₁ Δ₂ x₁ x₂ x members₁ members₂ b M σ s (Δ := Δ₁ ++ (x₁, members₁) :: (x₂, members₂) :: Δ₂) :
  well_declared Δ → derives paper (listed Δ) b M σ s →
  derives paper (listed (Δ₁ ++ (x, members₁ ++ members₂) :: Δ₂)) b (contract x₁ x₂ x M) σ s.
Proof.
  set (ξ y := if y =? x₁ then x else if y =? x₂ then x else y).
  assert (Hfront : Permutation Δ ((x₁, members₁) :: (x₂, members₂) :: Δ₁ ++ Δ₂)).
  { unfold Δ. now rewrite <- !Permutation_middle. }
  intros (Hx₁ & _ & (Hx₂ & _)%well_declared_cons)%(well_declared_reorder _ _ Hfront)%well_declared_cons H.
  apply (Exchange _ (rename_env ξ (listed Δ))); [now apply Contraction |].
  rewrite <- (listed_reorder _ _ (Permutation_middle Δ₁ Δ₂ _)).
  unfold rename_env at 1. rewrite (listed_reorder _ _ Hfront). fold (@rename_env (type * multi) ξ).
  cbn [listed flat_map fst snd]. fold listed.
  rewrite !rename_env_app, !rename_members, map_app, <- app_assoc, rename_env_unchanged; unfold ξ.
  - rewrite !Nat.eqb_refl. now destruct (x₂ =? x₁).
  - intros y Hy%listed_is_declared. simpl in Hx₁.
    destruct (Nat.eqb_spec y x₁), (Nat.eqb_spec y x₂); subst; tauto.
Qed.

Theorem paper_rules_are_ours Δ b M σ s : paper_derives Δ b M σ s → derives paper (listed Δ) b M σ s.
Proof.
  apply (paper_induction (λ Δ, derives paper (listed Δ))
    (λ Δ b M members, ∃ Γ, derives_each paper Γ b M members ∧ Permutation Γ (listed Δ))); clear.
  5-8: intros * H IH; destruct (body_derives _ _ _ _ _ _ _ H IH) as (Γ' & B & HB & Hbound & <- & ->); intros.
  - constructor.
  - intros * _ IH Hsame. apply (Exchange _ _ _ _ _ _ _ IH). simpl. now rewrite Hsame.
  - intros * _ IH. apply (Exchange _ _ _ _ _ _ _ IH), listed_reorder, Permutation_app_head, perm_swap.
  - intros * H%paper_is_well_declared IH _. now apply contraction_derives.
  - now apply Lolli_Intro.
  - eapply Lolli_Intro_t; eassumption.
  - subst. apply Arrow_Intro; [| left]; assumption.
  - subst. eapply Arrow_Intro_t; [| left | |]; eassumption.
  - intros. rewrite listed_app. eapply Lolli_Elim; eassumption.
  - intros. rewrite listed_app. eapply Lolli_Elim_t; eassumption.
  - intros * _ IH₁ _ (Γ' & IH₂ & HΓ) **. apply (Exchange _ (listed Γ ++ Γ')); [| now rewrite listed_app, HΓ].
    eapply Arrow_Elim; [| | left | |]; eassumption.
  - intros * _ IH₁ _ (Γ' & IH₂ & HΓ) **. apply (Exchange _ (listed Γ ++ Γ')); [| now rewrite listed_app, HΓ].
    eapply Arrow_Elim_t; [| | left | |]; eassumption.
  - eauto using derives_none.
  - intros * _ IH₁ _ (Γ' & IH₂ & HΓ). exists (listed Γ ++ Γ').
    split; [now constructor | now rewrite listed_add, HΓ].
Qed.
