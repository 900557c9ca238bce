(** T_Q with one rule for 2(b) and 2(c), and one for 3(b) and 3(c). Every typing that it returns is a net,
    once it is joined by its ghosts. *)

From Linrank Require Export Orientation.

Inductive run (sys : system) : nat → term → environment type → rank2 nat → nat → nat → Prop :=
| run_var α x : run sys α (Var x) [(x, Atom α)] (Linear (Atom α)) 0 (S α)
| run_lam i j M Γ σ b : run sys i M Γ σ b j → allowed sys (length (bound Γ)) →
    run sys i (Lam M) (free Γ) (bound Γ ⟶ σ) b j
| run_atom i j k M₁ M₂ Γ₁ Γ₂ α τ b₁ b₂ 𝕊 b₃ :
    run sys i M₁ Γ₁ (Linear (Atom α)) b₁ j → run sys j M₂ Γ₂ (Linear τ) b₂ k →
    UNIFY_Q [(Atom α, Atom k ⊸ Atom (S k)); (τ, Atom k)] 𝕊 b₃ →
    run sys i (App M₁ M₂) (subst_env 𝕊 (Γ₁ ++ Γ₂)) (subst_rank2 𝕊 (Linear (Atom (S k)))) (b₁ + b₂) (S (S k))
| run_arrow i j k M₁ M₂ Γ₁ Γ₂ τ's τs σ b₁ b₂ 𝕊 b₃ :
    run sys i M₁ Γ₁ (τ's ⟶ σ) b₁ j → allowed sys (length τ's) → runs sys j M₂ Γ₂ τs b₂ k → length τs = length τ's →
    UNIFY_Q (combine τs τ's) 𝕊 b₃ →
    run sys i (App M₁ M₂) (subst_env 𝕊 (Γ₁ ++ Γ₂)) (subst_rank2 𝕊 σ) (b₁ + b₂ + b₃ + 1) k
| run_unused i α M Γ σ b : sys = affine → run sys i M Γ σ b α → bound Γ = [] →
    run sys i (Lam M) (free Γ) ([Atom α] ⟶ σ) b (S α)
with runs (sys : system) : nat → term → environment type → list type → nat → nat → Prop :=
| runs_none i M : runs sys i M [] [] 0 i
| runs_more i j k M Γ τ b ΣΓ τs Σb : run sys i M Γ (Linear τ) b j → runs sys j M ΣΓ τs Σb k →
    runs sys i M (Γ ++ ΣΓ) (τ :: τs) (b + Σb) k.

Scheme run_induction := Minimality for run Sort Prop with runs_induction := Minimality for runs Sort Prop.
Combined Scheme run_and_runs_induction from run_induction, runs_induction.
Scheme T_Q_induction := Minimality for T_Q Sort Prop with T_Q_each_induction := Minimality for T_Q_each Sort Prop.

Lemma T_Q_run sys i M Γ σ b j : T_Q sys i M Γ σ b j → run sys i M Γ σ b j.
Proof.
  apply (T_Q_induction sys (run sys) (runs sys)); clear; intros; subst.
  - constructor.
  - now apply run_unused.
  - replace [τ] with (bound Γ₁). apply run_lam, allowed_cases; eauto.
  - apply run_lam, allowed_cases; eauto.
  - eapply run_atom; eassumption.
  - eapply run_arrow; eauto. apply allowed_cases. auto.
  - rewrite <- (app_nil_r Γ₂), <- (Nat.add_0_r b₂).
    eapply run_arrow with (τs := [τ₂]) (τ's := [τ]); eauto using runs. left. auto.
  - constructor.
  - econstructor; eassumption.
Qed.

Lemma run_T_Q sys i M Γ σ b j : run sys i M Γ σ b j → T_Q sys i M Γ σ b j.
Proof.
  apply (run_induction sys (T_Q sys) (T_Q_each sys)); clear.
  - constructor.
  - intros * _ ? [[τ Hτ] | ?]%allowed_cases; [rewrite Hτ; now apply rule_2b | now apply rule_2c].
  - intros. eapply rule_3a; eauto.
  - intros * _ ? [[τ ->] | ?]%allowed_cases _ Heach Hlength ?; [| eapply rule_3b; eassumption].
    destruct Heach as [| ? ? ? ? ? ? ? ? ? ? ? Hrest]; [discriminate |]. inversion Hrest; subst; [| discriminate].
    rewrite app_nil_r, Nat.add_0_r. eapply rule_3c; eassumption.
  - intros. now apply rule_2a.
  - constructor.
  - econstructor; eassumption.
Qed.

(** * A typing as a list of signed types *)

Definition negatives : list type → signed := map (pair Negative).
Fixpoint spine (σ : rank2 nat) : signed :=
  match σ with Linear τ => [(Positive, τ)] | Arrow τs σ => negatives τs ++ spine σ end.
Definition state (Γ : environment type) (σ : rank2 nat) : signed := negatives (map snd Γ) ++ spine σ.

Lemma subst_spine 𝕊 σ : subst_signed 𝕊 (spine σ) = spine (subst_rank2 𝕊 σ).
Proof.
  unfold subst_signed.
  induction σ as [| τs σ IH]; simpl; [| unfold negatives; rewrite map_app, IH, !map_map]; easy.
Qed.

Lemma subst_typing 𝕊 Γ σ : subst_signed 𝕊 (state Γ σ) = state (subst_env 𝕊 Γ) (subst_rank2 𝕊 σ).
Proof. unfold state. induction Γ as [| [] Γ IH]; simpl; [apply subst_spine | now rewrite IH]. Qed.

Lemma state_app Γ₁ Γ₂ σ : state (Γ₁ ++ Γ₂) σ = negatives (map snd Γ₁) ++ negatives (map snd Γ₂) ++ spine σ.
Proof. unfold state, negatives. now rewrite !map_app, app_assoc. Qed.

Lemma net_arrow i j Γ τs σ : net i j (state Γ (τs ⟶ σ)) ↔ net i j (negatives τs ++ state Γ σ).
Proof.
  unfold state. destruct (arrow_cases τs σ) as [(τ & τ' & -> & -> & ->) | ->]; simpl; split; intro; regroup.
Qed.

Lemma members_bound_free {A} (Γ : environment A) : Permutation (map snd Γ) (bound Γ ++ map snd (free Γ)).
Proof. induction Γ as [| [[| x] a] Γ IH]; simpl; auto using Permutation_cons_app. Qed.

(** * Ghosts

    The α of rule 2(a) occurs only negatively. To restore the balance, the proof keeps a positive α beside the typing,
    and applies each later substitution to it. We call such a type a ghost. Only [affine] has any. *)

Definition ghosts : list type → signed := map (pair Positive).

Lemma subst_ghosts 𝕊 G : subst_signed 𝕊 (ghosts G) = ghosts (map (subst 𝕊) G).
Proof. unfold subst_signed, ghosts. now rewrite !map_map. Qed.

Lemma signed_type_eq_dec (item item' : polarity * type) : {item = item'} + {item ≠ item'}.
Proof. repeat decide equality. Qed.

(** Proves the goal from the net H, which lists the same types in another order, by counting each type in both. *)
Ltac reorder_net H :=
  apply (net_reorder _ _ _ _ H), (Permutation_count_occ signed_type_eq_dec); intro;
  repeat (unfold state, negatives, ghosts; rewrite ?map_app, ?count_occ_app; cbn [count_occ app map spine combine]);
  repeat destruct signed_type_eq_dec; lia.

Lemma net_arrow_beside i j L Γ τs σ : net i j (L ++ state Γ (τs ⟶ σ)) ↔ net i j (negatives τs ++ L ++ state Γ σ).
Proof.
  unfold state.
  destruct (arrow_cases τs σ) as [(τ & τ' & -> & -> & ->) | ->].
  - simpl. split; intro; regroup.
  - split; intro H; reorder_net H.
Qed.

(** Rules 2(b) and 2(c) only move the members of x. *)
Lemma net_lam i j L Γ σ : net i j (L ++ state Γ σ) → net i j (L ++ state (free Γ) (bound Γ ⟶ σ)).
Proof.
  intro H.
  apply net_arrow_beside, (net_reorder _ _ _ _ H).
  unfold state, negatives.
  rewrite members_bound_free, map_app, <- app_assoc.
  apply Permutation_app_swap_app.
Qed.

(** Rule 2(a) adds α with both polarities. *)
Lemma net_unused i α G Γ σ : net i α (ghosts G ++ state Γ σ) → bound Γ = [] →
  net i (S α) (ghosts (Atom α :: G) ++ state (free Γ) ([Atom α] ⟶ σ)).
Proof.
  intros H Hunused.
  apply net_lam, net_arrow_beside in H.
  rewrite Hunused in H.
  apply net_arrow_beside.
  simpl in *.
  regroup.
Qed.

(** * The nets that the application rules hand to UNIFY_Q *)

Definition atom_equations (α k : nat) (τ : type) : problem := [(Atom α, Atom k ⊸ Atom (S k)); (τ, Atom k)].

(** The equations of rule 3(a) join two nets. *)
Lemma net_atom_with_ghosts i j k G₁ G₂ Γ₁ Γ₂ α τ :
  net i j (ghosts G₁ ++ state Γ₁ (Linear (Atom α))) → net j k (ghosts G₂ ++ state Γ₂ (Linear τ)) →
  net i (S (S k)) (map cut (atom_equations α k τ) ++ ghosts (G₁ ++ G₂) ++ state (Γ₁ ++ Γ₂) (Linear (Atom (S k)))).
Proof.
  assert (Hjoin : ∀ L₁ L₂, net i j ((Positive, Atom α) :: L₁) → net j k ((Positive, τ) :: L₂) →
    net i (S (S k)) (map cut (atom_equations α k τ) ++ (Positive, Atom (S k)) :: L₁ ++ L₂)).
  { simpl. intros. regroup. }
  intros H₁ H₂.
  specialize (Hjoin (ghosts G₁ ++ negatives (map snd Γ₁)) (ghosts G₂ ++ negatives (map snd Γ₂))).
  specialize (Hjoin ltac:(reorder_net H₁) ltac:(reorder_net H₂)).
  reorder_net Hjoin.
Qed.

Lemma net_atom i j k Γ₁ Γ₂ α τ : net i j (state Γ₁ (Linear (Atom α))) → net j k (state Γ₂ (Linear τ)) →
  net i (S (S k)) (map cut (atom_equations α k τ) ++ state (Γ₁ ++ Γ₂) (Linear (Atom (S k)))).
Proof. apply (net_atom_with_ghosts i j k [] []). Qed.

(** The typings of the argument can each be cut against a negative type of any net. *)
Definition arguments_net (j k : nat) (Γ : environment type) (τs : list type) : Prop := ∀ i τ's L,
  length τs = length τ's → net i j (negatives τ's ++ L) →
  net i k (map cut (combine τs τ's) ++ negatives (map snd Γ) ++ L).

Definition arguments_net_with_ghosts (j k : nat) (G : list type) (Γ : environment type) (τs : list type) : Prop :=
  ∀ i τ's L, length τs = length τ's → net i j (negatives τ's ++ L) →
  net i k (map cut (combine τs τ's) ++ ghosts G ++ negatives (map snd Γ) ++ L).

Lemma arguments_net_none j : arguments_net_with_ghosts j j [] [] [].
Proof. now intros i [] L. Qed.

(** Cut the first typing against the first parameter, and then the others against the rest. *)
Lemma arguments_net_more j k l G ΣG Γ ΣΓ τ τs :
  net j k (ghosts G ++ state Γ (Linear τ)) → arguments_net_with_ghosts k l ΣG ΣΓ τs →
  arguments_net_with_ghosts j l (G ++ ΣG) (Γ ++ ΣΓ) (τ :: τs).
Proof.
  intros Hfirst Hrest i [| τ' τ's] L Hlength Hnet; [discriminate |].
  assert (Hcut : net i k (negatives τ's ++ cut (τ, τ') :: ghosts G ++ negatives (map snd Γ) ++ L)).
  { clear - Hfirst Hnet. unfold state in Hfirst. simpl in *. regroup. }
  apply Hrest in Hcut; [| auto].
  reorder_net Hcut.
Qed.

Lemma net_arguments_with_ghosts i j k G₁ G₂ Γ₁ Γ₂ τ's τs σ :
  net i j (ghosts G₁ ++ state Γ₁ (τ's ⟶ σ)) → arguments_net_with_ghosts j k G₂ Γ₂ τs → length τs = length τ's →
  net i k (map cut (combine τs τ's) ++ ghosts (G₁ ++ G₂) ++ state (Γ₁ ++ Γ₂) σ).
Proof.
  intros H%net_arrow_beside Harguments Hlength.
  reorder_net (Harguments _ _ _ Hlength H).
Qed.

Lemma net_arguments i j k Γ₁ Γ₂ τ's τs σ : net i j (state Γ₁ (τ's ⟶ σ)) → arguments_net j k Γ₂ τs →
  length τs = length τ's → net i k (map cut (combine τs τ's) ++ state (Γ₁ ++ Γ₂) σ).
Proof. apply (net_arguments_with_ghosts i j k [] []). Qed.

Lemma oriented_already E : oriented E E.
Proof. induction E as [| []]; constructor; [now exists Positive | assumption]. Qed.

Lemma net_unified i j E Γ σ 𝕊 b :
  UNIFY_Q E 𝕊 b → net i j (map cut E ++ state Γ σ) → net i j (state (subst_env 𝕊 Γ) (subst_rank2 𝕊 σ)).
Proof. intros H Hnet. rewrite <- subst_typing. eapply UNIFY_Q_on_a_net; eauto using oriented_already. Qed.

Lemma net_unified_with_ghosts i j E G Γ σ 𝕊 b : UNIFY_Q E 𝕊 b → net i j (map cut E ++ ghosts G ++ state Γ σ) →
  net i j (ghosts (map (subst 𝕊) G) ++ state (subst_env 𝕊 Γ) (subst_rank2 𝕊 σ)).
Proof.
  intros H Hnet.
  rewrite <- subst_typing, <- subst_ghosts.
  unfold subst_signed.
  rewrite <- map_app.
  eapply UNIFY_Q_on_a_net; eauto using oriented_already.
Qed.

(** * Every run gives a net *)

Theorem runs_give_nets_with_ghosts sys :
  (∀ i M Γ σ b j, run sys i M Γ σ b j → ∃ G, (sys ≠ affine → G = []) ∧ net i j (ghosts G ++ state Γ σ)) ∧
  (∀ i M Γ τs b j, runs sys i M Γ τs b j → ∃ G, (sys ≠ affine → G = []) ∧ arguments_net_with_ghosts i j G Γ τs).
Proof.
  apply run_and_runs_induction.
  - intros α x.
    exists [].
    split; [reflexivity |].
    unfold state. simpl. regroup.
  - intros * _ (G & HG & Hnet) _.
    eauto using net_lam.
  - intros * _ (G₁ & HG₁ & Hnet₁) _ (G₂ & HG₂ & Hnet₂) Hunify.
    exists (map (subst 𝕊) (G₁ ++ G₂)).
    split; [intro; now rewrite HG₁, HG₂ |].
    eapply net_unified_with_ghosts, net_atom_with_ghosts; eassumption.
  - intros * _ (G₁ & HG₁ & Hnet₁) _ _ (G₂ & HG₂ & Hnet₂) Hlength Hunify.
    exists (map (subst 𝕊) (G₁ ++ G₂)).
    split; [intro; now rewrite HG₁, HG₂ |].
    eapply net_unified_with_ghosts, net_arguments_with_ghosts; eassumption.
  - intros * Haffine _ (G & _ & Hnet) Hunused.
    exists (Atom α :: G).
    split; [contradiction | now apply net_unused].
  - intros j M.
    eauto using arguments_net_none.
  - intros * _ (G & HG & Hfirst) _ (ΣG & HΣG & Hrest).
    exists (G ++ ΣG).
    split; [intro; now rewrite HG, HΣG |].
    eapply arguments_net_more; eassumption.
Qed.

Lemma run_net sys i M Γ σ b j : sys ≠ affine → run sys i M Γ σ b j → net i j (state Γ σ).
Proof.
  intros Hsys (G & HG & Hnet)%runs_give_nets_with_ghosts.
  now rewrite HG in Hnet.
Qed.

Lemma runs_net sys i M Γ τs b j : sys ≠ affine → runs sys i M Γ τs b j → arguments_net i j Γ τs.
Proof.
  intros Hsys (G & HG & Hnet)%runs_give_nets_with_ghosts.
  now rewrite HG in Hnet.
Qed.

Lemma run_ascends sys i M Γ σ b j : run sys i M Γ σ b j → i ≤ j.
Proof. now intros (G & _ & Hrange & _)%runs_give_nets_with_ghosts. Qed.

(** A typing has only new variables. *)
Lemma run_state_range sys i M Γ σ b j p τ α :
  run sys i M Γ σ b j → In (p, τ) (state Γ σ) → In α (fv τ) → i ≤ α ∧ α < j.
Proof.
  intros (G & _ & Hnet)%runs_give_nets_with_ghosts Hin.
  apply (net_range _ _ _ p τ α Hnet), in_or_app.
  now right.
Qed.

Lemma run_range sys i M Γ τ b j α : run sys i M Γ (Linear τ) b j → In α (fv τ) → i ≤ α ∧ α < j.
Proof. intro H. apply (run_state_range _ _ _ _ _ _ _ Positive τ α H), in_or_app. simpl. auto. Qed.
