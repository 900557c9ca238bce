(** The numbers of uses are the numbers of members in a typing. So every term that T_Q types meets the condition. *)

From Linrank Require Export TypabilityStatements Runs.

(** * Members of an environment *)

Definition member_count (Γ : environment type) (x : nat) : nat := count_occ Nat.eq_dec (map fst Γ) x.

Lemma member_count_app Γ₁ Γ₂ x : member_count (Γ₁ ++ Γ₂) x = member_count Γ₁ x + member_count Γ₂ x.
Proof. unfold member_count. now rewrite map_app, count_occ_app. Qed.

Lemma member_count_cons y τ Γ x : member_count ((y, τ) :: Γ) x = (if x =? y then 1 else 0) + member_count Γ x.
Proof. unfold member_count. simpl. destruct (Nat.eq_dec y x), (Nat.eqb_spec x y); lia. Qed.

Lemma member_count_subst 𝕊 Γ x : member_count (subst_env 𝕊 Γ) x = member_count Γ x.
Proof. induction Γ as [| [y τ] Γ IH]; simpl; rewrite ?member_count_cons; congruence. Qed.

Lemma member_count_bound Γ : length (bound Γ) = member_count Γ 0.
Proof. induction Γ as [| [[| y] τ] Γ IH]; simpl; rewrite ?member_count_cons; simpl; auto. Qed.

Lemma member_count_free Γ x : member_count (free Γ) x = member_count Γ (S x).
Proof. induction Γ as [| [[| y] τ] Γ IH]; simpl; rewrite ?member_count_cons; simpl; auto. Qed.

(** * Members along the spine of a type *)

(** The first arrows of σ have these numbers of members, and what follows them is linear. It may have more arrows,
    which unification put there, but each of those has one member. *)
Inductive has_sizes : rank2 nat → list nat → Prop :=
| sizes_linear τ : has_sizes (Linear τ) []
| sizes_arrow τs σ ns : has_sizes σ ns → has_sizes (τs ⟶ σ) (length τs :: ns).

(** Substitution puts in only linear types. *)
Lemma has_sizes_subst 𝕊 σ ns : has_sizes σ ns → has_sizes (subst_rank2 𝕊 σ) ns.
Proof.
  induction 1 as [| τs σ ns _ IH]; [constructor |].
  rewrite subst_arrow, <- (map_keeps_length _ _ (subst 𝕊)).
  now constructor.
Qed.

Lemma sizes_of_atom α ns : has_sizes (Linear (Atom α)) ns → ns = [].
Proof.
  inversion 1; [reflexivity |].
  exfalso.
  eapply arrow_is_no_atom.
  eassumption.
Qed.

(** An arrow is the first of those listed, or else it is linear. *)
Lemma sizes_of_arrow τs σ ns : has_sizes (τs ⟶ σ) ns → length τs = hd 1 ns ∧ has_sizes σ (tl ns).
Proof.
  remember (τs ⟶ σ) as function eqn:Harrow.
  destruct 1 as [τ | τs' σ' ns Hrest].
  - destruct (arrow_cases τs σ) as [(τ₁ & τ₂ & -> & -> & _) | Hother]; [| congruence].
    split; constructor.
  - now apply arrow_injective in Harrow as [-> ->].
Qed.

(** A type is linear exactly when each of its arrows has one member. *)
Lemma linear_iff_sizes_are_one σ ns : has_sizes σ ns → (∃ τ, σ = Linear τ) ↔ forallb (Nat.eqb 1) ns = true.
Proof.
  induction 1 as [τ | τs σ ns _ IH]; [split; eauto |].
  cbn [forallb].
  rewrite andb_true_iff, <- IH.
  destruct τs as [| τ [| ? ?]], σ; simpl; split; eauto.
  all: intros [? Hlinear]; try discriminate.
  now destruct Hlinear.
Qed.

(** * The condition, one rule at a time *)

(** What the condition asks of an argument that counts at least once. *)
Definition good_argument (sys : system) (N : term) : Prop :=
  well_used sys N = true ∧ forallb (Nat.eqb 1) (demands sys N) = true.

Lemma well_used_lam sys M : well_used sys (Lam M) = true ↔ well_used sys M = true ∧ (sys = paper → uses sys 0 M ≥ 1).
Proof.
  cbn [well_used].
  rewrite andb_true_iff.
  destruct sys; rewrite ?Nat.leb_le; intuition discriminate.
Qed.

Lemma well_used_app sys M N : well_used sys (App M N) = true ↔
  well_used sys M = true ∧ (argument_copies sys M = 0 ∨ good_argument sys N).
Proof.
  cbn [well_used].
  now rewrite andb_true_iff, orb_true_iff, andb_true_iff, Nat.eqb_eq.
Qed.

(** Outside rule 2(a), a λ demands as many copies as it has uses. *)
Lemma demand_allowed sys n : allowed sys n → demand sys n = n.
Proof. intros [Hn | ->]; [destruct sys, n; simpl; lia | reflexivity]. Qed.

(** * The induction on T_Q *)

Record follows_uses (sys : system) (M : term) (Γ : environment type) (σ : rank2 nat) : Prop := {
  members_are_uses : ∀ x, member_count Γ x = uses sys x M;
  sizes_are_demands : has_sizes σ (demands sys M);
  condition_holds : well_used sys M = true }.

Definition each_follows_uses (sys : system) (M : term) (Γ : environment type) (n : nat) : Prop :=
  (∀ x, member_count Γ x = n * uses sys x M) ∧ (n = 0 ∨ good_argument sys M).

Lemma linear_is_good_argument sys M Γ τ : follows_uses sys M Γ (Linear τ) → good_argument sys M.
Proof.
  intros [_ Hsizes HM].
  split; [exact HM |].
  apply (linear_iff_sizes_are_one _ _ Hsizes).
  now exists τ.
Qed.

(** Rule 2, whose new arrow has as many members as its λ demands. *)
Lemma follows_uses_lam sys M Γ σ τs : follows_uses sys M Γ σ → length τs = demand sys (length (bound Γ)) →
  (sys = paper → length (bound Γ) ≥ 1) → follows_uses sys (Lam M) (free Γ) (τs ⟶ σ).
Proof.
  intros [HΓ Hsizes HM].
  rewrite member_count_bound, HΓ.
  intros Hlength Hused.
  split.
  - intro x. now rewrite member_count_free, HΓ.
  - change (demands sys (Lam M)) with (demand sys (uses sys 0 M) :: demands sys M).
    rewrite <- Hlength.
    now constructor.
  - now apply well_used_lam.
Qed.

(** Rule 3. The unifier changes no number of members. *)
Lemma follows_uses_app sys M N Γ₁ Γ₂ σ₁ σ 𝕊 :
  follows_uses sys M Γ₁ σ₁ → each_follows_uses sys N Γ₂ (argument_copies sys M) → has_sizes σ (tl (demands sys M)) →
  follows_uses sys (App M N) (subst_env 𝕊 (Γ₁ ++ Γ₂)) (subst_rank2 𝕊 σ).
Proof.
  intros [HΓ₁ _ HM] [HΓ₂ HN] Hsizes.
  split.
  - intro x. now rewrite member_count_subst, member_count_app, HΓ₁, HΓ₂.
  - now apply has_sizes_subst.
  - now apply well_used_app.
Qed.

Theorem runs_follow_uses sys i M Γ σ b j : run sys i M Γ σ b j → follows_uses sys M Γ σ.
Proof.
  apply (run_induction sys (λ _ M Γ σ _ _, follows_uses sys M Γ σ)
    (λ _ M Γ τs _ _, each_follows_uses sys M Γ (length τs))); clear.
  - intros α y.
    repeat constructor.
    intro x.
    now rewrite member_count_cons, Nat.add_0_r.
  - intros * _ IH Hallowed.
    apply follows_uses_lam; [exact IH | now rewrite demand_allowed |].
    destruct Hallowed; congruence.
  - intros * _ IH₁ _ IH₂ _.
    assert (Hnone := sizes_of_atom _ _ (sizes_are_demands _ _ _ _ IH₁)).
    eapply follows_uses_app; [exact IH₁ | unfold argument_copies | ]; rewrite Hnone; [| constructor].
    split; [| eauto using linear_is_good_argument].
    intro x.
    rewrite Nat.mul_1_l.
    apply IH₂.
  - intros * _ IH₁ _ _ IH₂ Hlength _.
    destruct (sizes_of_arrow _ _ _ (sizes_are_demands _ _ _ _ IH₁)) as [Hcopies Hrest].
    rewrite Hlength, Hcopies in IH₂.
    eapply follows_uses_app; eassumption.
  - intros * -> _ IH Hunused.
    apply follows_uses_lam; [exact IH | now rewrite Hunused | discriminate].
  - split; auto.
  - intros * _ IH₁ _ [IH₂ _].
    split; [| eauto using linear_is_good_argument].
    intro x.
    now rewrite member_count_app, IH₂, (members_are_uses _ _ _ _ IH₁).
Qed.
