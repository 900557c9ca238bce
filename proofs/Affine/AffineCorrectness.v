(** Under [affine], the index of a tight derivation is the number of maximal steps. *)

From Linrank Require Import Reduction Maximal.
From Linrank Require Export AffineMultiTypes.

Notation tight_env := (members_are tight).
Definition tight_rank2 (s : rank2 multi_atom) : Prop := ∃ t, s = Linear t ∧ tight t.

(** A term is normal and has index 0, or its next step lowers the index by exactly 1. A step that discards an argument
    drops that argument's variables, so the environment may change, but it stays tight. *)
Inductive maximal_progress (s : rank2 multi_atom) : nat → term → Prop :=
| stops M : normal M → tight_rank2 s → maximal_progress s 0 M
| goes_on Γ b M M' : maximal_step M M' → affine_has Γ b M' s → tight_env Γ → maximal_progress s (S b) M.

Definition progresses (M : term) : Prop :=
  ∀ Γ b s, affine_has Γ b M s → tight_env Γ → tight_rank2 s ∨ ¬ abs M → maximal_progress s b M.

Lemma tight_env_app Γ₁ Γ₂ : tight_env Γ₁ → tight_env Γ₂ → tight_env (Γ₁ ++ Γ₂).
Proof. intros. now apply Forall_app. Qed.

Lemma tight_env_bound_free Γ : tight_env Γ → Forall tight (bound Γ) ∧ tight_env (free Γ).
Proof. unfold members_are. induction 1 as [| [[| x] t] Γ ? _ []]; simpl; auto. Qed.

Lemma tight_linear t : tight t → tight_rank2 (Linear t).
Proof. now exists t. Qed.

Lemma tight_rank2_is_no_arrow ts s : ¬ tight_rank2 (ts ⟶ s).
Proof. intros (t & Harrow & Ht). exact (arrow_is_not_tight _ _ _ Harrow Ht). Qed.

(** A tight abstraction comes from Introₜ, and steps as its body does. *)
Lemma abstraction_progresses M : progresses M → progresses (Lam M).
Proof.
  intros IH Γ b s H HΓ [Hs | Habs]; [| destruct Habs; now exists M].
  inversion H as [| | | ? Γ' ? ? ts t HM Hbind Hts Ht | |]; subst.
  1, 2: destruct (tight_rank2_is_no_arrow _ _ Hs).
  assert (HΓ' : tight_env Γ') by eauto using members_of_body.
  destruct (IH _ _ _ HM HΓ' (or_introl (tight_linear _ Ht))) as [M Hnormal _ | Δ b M M' Hstep HM' HΔ].
  - apply stops; auto using normal_lam.
  - apply tight_env_bound_free in HΔ as [Hbound Hfree].
    apply (goes_on _ (free Δ) _ _ (Lam M')); [now constructor | | exact Hfree].
    eapply affine_intro_t; eauto using bind_bound_free.
Qed.

(** A discarded argument is typed once, and tightly. So it steps, or it is normal and takes no index with it. *)
Lemma discarding_redex_progresses Γ' Γ₁ Γ₂ b₁ b₂ M N t s :
  affine_has Γ' b₁ M s → Permutation Γ' (bind [] Γ₁) → tight_env Γ₁ →
  progresses N → affine_has Γ₂ b₂ N (Linear t) → tight_env Γ₂ → tight t →
  maximal_progress s (S b₁ + b₂) (App (Lam M) N).
Proof.
  intros HM Hbind HΓ₁ IH HN HΓ₂ Ht.
  destruct (IH _ _ _ HN HΓ₂ (or_introl (tight_linear _ Ht))) as [N Hnormal _ | Δ b N N' Hstep HN' HΔ].
  - apply (goes_on _ Γ₁ _ _ (instantiate M N)); [auto using maximal_beta | | exact HΓ₁].
    exact (affine_instantiate _ _ _ _ _ _ N _ _ HM Hbind (each_nil _)).
  - rewrite Nat.add_succ_r.
    apply (goes_on _ (Γ₁ ++ Δ) _ _ (App (Lam M) N')); [| | now apply tight_env_app].
    + apply maximal_discarded; [| exact Hstep].
      now rewrite (used_iff_has_members _ _ _ _ _ _ HM Hbind).
    + eapply affine_elim with (ts := [t]); eauto using affine_intro_unused, each_single.
      discriminate.
Qed.

(** An abstraction whose multi-type is an arrow comes from one of the two Intro rules. *)
Lemma affine_function_cases Γ b M ts s : affine_has Γ b (Lam M) (ts ⟶ s) → ∃ Γ' b', affine_has Γ' b' M s ∧ b = S b' ∧
  (Permutation Γ' (bind ts Γ) ∨ ∃ t, ts = [t] ∧ tight t ∧ Permutation Γ' (bind [] Γ)).
Proof.
  remember (ts ⟶ s) as function eqn:Harrow.
  remember (Lam M) as abstraction eqn:Hterm.
  destruct 1; invert Hterm.
  - apply arrow_injective in Harrow as [-> ->]. eauto 6.
  - apply arrow_injective in Harrow as [<- ->]. eauto 9.
  - destruct (arrow_is_no_atom _ _ _ (eq_sym Harrow)).
Qed.

(** A redex that uses its variable is contracted at once, and the substitution lemma applies. *)
Lemma redex_progresses Γ₁ Γ₂ b₁ b₂ M N ts s :
  affine_has Γ₁ b₁ (Lam M) (ts ⟶ s) → tight_env Γ₁ → ts ≠ [] →
  progresses N → each (λ Γ b t, affine_has Γ b N (Linear t)) Γ₂ b₂ ts → tight_env Γ₂ →
  maximal_progress s (b₁ + b₂) (App (Lam M) N).
Proof.
  intros H HΓ₁ Hts IH HN HΓ₂.
  apply affine_function_cases in H as (Γ' & b & HM & -> & [Hbind | (t & -> & Ht & Hbind)]).
  - apply (goes_on _ (Γ₂ ++ Γ₁) _ _ (instantiate M N)); [| | now apply tight_env_app].
    + apply maximal_beta.
      rewrite (used_iff_has_members _ _ _ _ _ _ HM Hbind).
      now left.
    + eapply affine_instantiate; eassumption.
  - apply each_first in HN as (Δ & ? & c & ? & HN & Hnone & HΔ & ->).
    invert Hnone.
    rewrite Nat.add_0_r.
    destruct (members_split _ _ _ _ HΓ₂ HΔ) as [? _].
    eapply discarding_redex_progresses; eassumption.
Qed.

Lemma affine_neutral_is_no_abs Γ b M : affine_has Γ b M (Linear (Atom Neutral)) → ¬ abs M.
Proof.
  intros H [M' ->].
  remember (Linear (Atom Neutral)) as s eqn:Hs.
  remember (Lam M') as abstraction eqn:Hterm.
  destruct H; try discriminate.
  all: exact (arrow_is_no_atom _ _ _ Hs).
Qed.

(** Apart from a redex, an application steps in its function, and then in its argument. *)
Lemma application_progresses M N : progresses M → progresses N → progresses (App M N).
Proof.
  intros IHM IHN Γ b s H HΓ _.
  inversion H as [| | | | ? Γ₁ Γ₂ b₁ b₂ ? ? ts ? HM HN Hts Hsum | ? Γ₁ Γ₂ b₁ b₂ ? ? t HM HN Ht Hsum]; subst.
  all: destruct (members_split _ _ _ _ HΓ Hsum) as [HΓ₁ HΓ₂].
  all: clear H.
  - destruct (abs_or_not M) as [[B ->] | Habs]; [eapply redex_progresses; eassumption |].
    destruct (IHM _ _ _ HM HΓ₁ (or_intror Habs)) as [M _ Htight | Δ b M M' Hstep HM' HΔ].
    + destruct (tight_rank2_is_no_arrow _ _ Htight).
    + apply (goes_on _ (Δ ++ Γ₂) _ _ (App M' N)); eauto using maximal_function, affine_elim, tight_env_app.
  - pose proof (affine_neutral_is_no_abs _ _ _ HM) as Habs.
    destruct (IHM _ _ _ HM HΓ₁ (or_intror Habs)) as [M Hnormal Htight | Δ b M M' Hstep HM' HΔ].
    + destruct Hnormal as [M Hneutral | B _]; [| destruct Habs; now exists B].
      destruct (IHN _ _ _ HN HΓ₂ (or_introl (tight_linear _ Ht))) as [N Hnormal _ | Δ b N N' Hstep HN' HΔ].
      * apply stops; auto using normal_neutral, neutral_app.
      * apply (goes_on _ (Γ₁ ++ Δ) _ _ (App M N')); auto using maximal_argument, tight_env_app.
        eapply affine_elim_t with (b₁ := 0); eauto.
    + apply (goes_on _ (Δ ++ Γ₂) _ _ (App M' N)); eauto using maximal_function, affine_elim_t, tight_env_app.
Qed.

Lemma every_term_progresses M : progresses M.
Proof.
  induction M as [x | |]; auto using abstraction_progresses, application_progresses.
  intros Γ b s H HΓ _.
  invert H.
  invert HΓ.
  apply stops; auto using normal_neutral, neutral_var, tight_linear.
Qed.

(** By induction on the index, which each step lowers by 1. *)
Theorem affine_tight_correctness Γ b M t :
  affine_has Γ b M (Linear t) → tight_env Γ → tight t → maximal_takes_exactly b M.
Proof.
  intros H HΓ Ht%tight_linear.
  enough (∃ N, repeated maximal_step b M N ∧ normal N) as (N & ? & ?) by eauto using maximal_takes_exactly_intro.
  revert Γ M H HΓ.
  induction b as [| b IH]; intros Γ M H HΓ.
  all: pose proof (every_term_progresses _ _ _ _ H HΓ (or_introl Ht)) as Hnext.
  - invert Hnext.
    eauto using steps_none.
  - inversion Hnext as [| Δ ? ? M' Hstep HM' HΔ]; subst.
    destruct (IH _ _ HM' HΔ) as (N & ? & ?).
    eauto using steps_more.
Qed.
