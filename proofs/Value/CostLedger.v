(** The ledger of a run is well kept, and has no entry for the arrows of a free variable. So the cost is the count. *)

From Linrank Require Export CostMeaning.
From Linrank Require Import Balance CostMarks.

(** Each entry gives an unknown the cost of a λ, and no unknown has two. *)
Record well_kept (C : ledger) : Prop := {
  entry_shape : ∀ u k, In (u, k) C → ∃ e k', u = Unknown e ∧ k = OnePlus k';
  entry_unique : ∀ e k k', In (Unknown e, k) C → In (Unknown e, k') C → k = k'
}.

(** Only an unknown with two entries could add up in two ways. *)
Lemma amounts_is_unique C k n : well_kept C → amounts C k n → ∀ n', amounts C k n' → n = n'.
Proof.
  intro HC.
  induction 1 as [| | | e k n Hin _ IH | e Hnone]; intros n' H'.
  all: inversion H' as [| | | ? k' ? Hin' | ? Hnone']; subst; auto.
  - rewrite (entry_unique _ HC _ _ _ Hin Hin') in IH. auto.
  - destruct (Hnone' _ Hin).
  - destruct (Hnone _ Hin').
Qed.

Lemma well_kept_is_honoured C : well_kept C → honoured C C.
Proof.
  intro HC.
  apply Forall_forall. intros [u k] Hin n.
  destruct (entry_shape _ HC _ _ Hin) as (e & _ & -> & _).
  now apply amounts_entry.
Qed.

(** * From marks to entries *)

Lemma entry_is_counted m u k C : In (u, k) C → in_price m Negative u + in_price m Positive k ≤ in_ledger m C.
Proof.
  intros (before & rest & ->)%in_split.
  rewrite in_ledger_app. cbn [in_ledger]. lia.
Qed.

Lemma entry_marks_its_unknown e k C : In (Unknown e, k) C → 1 ≤ in_ledger (Call e) C.
Proof.
  intros H%(entry_is_counted (Call e)).
  cbn [in_price] in H. rewrite in_mark_same in H. lia.
Qed.

(** An entry of another shape would be misplaced, and two entries for e would be two marks. *)
Lemma marks_keep_the_ledger C : in_ledger Misplaced C = 0 → (∀ e, in_ledger (Call e) C ≤ 1) → well_kept C.
Proof.
  intros Hplaced Honce. split.
  - intros u k H%(entry_is_counted Misplaced).
    rewrite Hplaced in H.
    destruct u, k; eauto; now apply Nat.le_0_r in H.
  - intros e k k' (before & rest & ->)%in_split [Hsame | Hother]%in_elt_inv; [congruence |].
    apply entry_marks_its_unknown in Hother.
    specialize (Honce e).
    rewrite in_ledger_app in *. cbn [in_ledger in_price] in Honce. rewrite in_mark_same in Honce. lia.
Qed.

(** The arrows along the right of a negative type are negative, so they carry unknowns, which have no entry. *)
Lemma negative_type_is_inert C τ :
  in_type Misplaced Negative τ = 0 → (∀ m, in_type m Negative τ + in_ledger m C ≤ 1) → inert C τ.
Proof.
  induction τ as [α | τ₁ _ k τ₂ IH]; [easy |].
  cbn [in_type]. intros Hplaced Honce. split.
  - destruct k as [| | | e]; cbn [in_price] in *; rewrite ?in_mark_same in Hplaced; try lia.
    apply amounts_no_entry. intros k Hentry%entry_marks_its_unknown.
    specialize (Honce (Call e)). rewrite in_mark_same in Honce. lia.
  - apply IH; [lia |].
    intro m. specialize (Honce m). lia.
Qed.

Lemma member_is_counted m x τ Γ : In (x, τ) Γ → in_type m Negative τ ≤ in_env m Γ.
Proof.
  intros (before & rest & ->)%in_split.
  rewrite in_env_app. unfold in_env. simpl. lia.
Qed.

(** * Runs *)

Lemma T_V_keeps_the_ledger sys i M Γ σ c C j : T_V sys i M Γ σ c C j → well_kept C.
Proof.
  intros (Honce & _ & Hplaced)%T_V_marks.
  apply (marks_keep_the_ledger _ Hplaced).
  intro e. specialize (Honce (Call e)). lia.
Qed.

Lemma T_V_env_is_inert sys i M Γ σ c C j : T_V sys i M Γ σ c C j → ∀ x τ, In (x, τ) Γ → inert C τ.
Proof.
  intros (Honce & Hplaced & _)%T_V_marks x τ Hin.
  apply negative_type_is_inert.
  - apply (member_is_counted Misplaced) in Hin. lia.
  - intro m. apply (member_is_counted m) in Hin. specialize (Honce m). lia.
Qed.

(** By soundness M stops, after a number of steps that c amounts to. It amounts to no other number. *)
Theorem inferred_c_counts_value_steps sys : c_counts_value_steps sys.
Proof.
  intros i M Γ σ c C j H.
  pose proof (T_V_keeps_the_ledger _ _ _ _ _ _ _ _ H) as HC.
  pose proof (T_V_is_sound C _ _ _ _ _ _ _ _ H (well_kept_is_honoured _ HC)) as HM.
  destruct (open_term_evaluates _ _ _ _ _ HM (T_V_env_is_inert _ _ _ _ _ _ _ _ H)) as (n & V & HV & Hn).
  split; [now exists n |].
  intros n' <-%(amounts_is_unique _ _ _ HC Hn).
  exact (takes_by_value_intro _ _ _ HV).
Qed.
