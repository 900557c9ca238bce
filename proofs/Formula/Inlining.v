(** A term and what inlining makes of it take their leftmost-outermost steps together. *)

From Linrank Require Export FormulaStatements.
From Linrank Require Import Types Reduction TermSubstitution.

(** * Putting an argument in *)

Lemma puts_substitute N k F F' : puts N k F F' → ∀ θ, puts (substitute θ N) k (substitute θ F) (substitute θ F').
Proof.
  induction 1 as [N B | N k B B' _ IH | N k F F' A _ IH]; intro θ; cbn [substitute].
  - rewrite substitute_shifted, substitute_instantiate. constructor.
  - constructor. rewrite <- substitute_shifted. apply IH.
  - now constructor.
Qed.

Lemma puts_keeps_abs N k F F' : puts N k F F' → abs F' → abs F.
Proof. destruct 1; intros [? ?]; [now eexists .. | discriminate]. Qed.

Lemma neutral_has_no_parameter F : neutral F → ∀ N k F', ¬ puts N k F F'.
Proof. induction 1 as [| F A _ IH _]; intros N k F' H; invert H. eapply IH. eassumption. Qed.

(** A step in a function is on its spine, before the parameter. *)
Lemma puts_step F G : step F G → ¬ abs F → ∀ N k F', puts N k F F' → ∃ G', puts N k G G' ∧ step F' G'.
Proof.
  induction 1 as [B A | B B' _ _ | F G A _ IH Hfunction | F A A' HF _ _]; intros Habs N k F' H.
  2: { destruct Habs. now exists B. }
  all: inversion H as [| | ? ? ? F₁ ? Hputs]; subst.
  - inversion Hputs as [| ? ? ? B' HB |]; subst.
    exists (instantiate B' A). split; [| constructor].
    rewrite <- (instantiate_shifted N A). now apply puts_substitute.
  - destruct (IH Hfunction _ _ _ Hputs) as (G' & HG & Hstep).
    exists (App G' A). split; constructor; eauto using puts_keeps_abs.
  - destruct (neutral_has_no_parameter _ HF _ _ _ Hputs).
Qed.

(** * Inlining *)

Lemma inlines_nothing M : inlines M M.
Proof. induction M; now constructor. Qed.

Lemma inlines_rename M M' : inlines M M' → ∀ ξ, inlines (rename ξ M) (rename ξ M').
Proof.
  induction 1 as [| | | F F' F'' N N' O _ IHF _ IHN Hputs]; intro ξ; simpl; [now constructor .. |].
  eapply inlines_let; [apply IHF | apply IHN |].
  rewrite !(rename_is_substitute ξ (λ x, Var (ξ x))) by reflexivity.
  now apply puts_substitute.
Qed.

Lemma inlines_substitute M M' : inlines M M' →
  ∀ θ θ', (∀ x, inlines (θ x) (θ' x)) → inlines (substitute θ M) (substitute θ' M').
Proof.
  induction 1 as [| M M' _ IH | |]; intros θ θ' Hθ; simpl; eauto using inlines_app, inlines_let, puts_substitute.
  constructor. apply IH. intros [| x]; auto using inlines_var, inlines_rename.
Qed.

Lemma inlines_instantiate M M' N N' : inlines M M' → inlines N N' → inlines (instantiate M N) (instantiate M' N').
Proof. intros HM HN. apply (inlines_substitute _ _ HM). intros [| x]; auto using inlines_var. Qed.

Lemma inlines_keeps_abs M M' : inlines M M' → abs M' → abs M.
Proof. destruct 1; intros [? ?]; try discriminate. now eexists. Qed.

Lemma normal_has_no_let M : normal M → ∀ M', inlines M M' → M' = M.
Proof.
  apply (normal_induction (λ M, ∀ M', inlines M M' → M' = M) (λ M, ∀ M', inlines M M' → M' = M)); clear.
  - now inversion 1.
  - intros F N HF IHF _ IHN M' H.
    inversion H as [| | | ? F' ? ? ? ? HF' _ Hputs]; subst; [f_equal; auto |].
    rewrite (IHF _ HF') in Hputs. destruct (neutral_has_no_parameter _ HF _ _ _ Hputs).
  - auto.
  - intros M _ IH M' H. invert H. f_equal. auto.
Qed.

Lemma inlines_step M M₁ : step M M₁ → ∀ M', inlines M M' → ∃ M₁', step M' M₁' ∧ inlines M₁ M₁'.
Proof.
  induction 1 as [B N | B B₁ _ IH | F F₁ N _ IH Habs | F N N₁ HF _ IH]; intros M' H.
  2: { inversion H as [| ? ? HB | |]; subst. destruct (IH _ HB) as (B₁' & ? & ?). eauto using step_body, inlines_lam. }
  all: inversion H as [| | ? F' ? N' HF' HN' | ? F' F'' ? N' O HF' HN' Hputs]; subst.
  - invert HF'. eauto using step_beta, inlines_instantiate.
  - invert HF'. invert Hputs. eexists. split; [constructor |].
    rewrite instantiate_shifted. now apply inlines_instantiate.
  - destruct (IH _ HF') as (F₁' & ? & ?).
    exists (App F₁' N'). split; constructor; eauto using inlines_keeps_abs.
  - destruct (IH _ HF') as (F₁' & Hstep & HF₁).
    assert (Habs' : ¬ abs F') by eauto using inlines_keeps_abs.
    destruct (puts_step _ _ Hstep Habs' _ _ _ Hputs) as (G & ? & ?).
    exists (App G O). split; [constructor; eauto using puts_keeps_abs | econstructor; eassumption].
  - rewrite (normal_has_no_let _ (normal_neutral _ HF) _ HF').
    destruct (IH _ HN') as (N₁' & ? & ?). eauto using step_argument, inlines_app, inlines_nothing.
  - rewrite (normal_has_no_let _ (normal_neutral _ HF) _ HF') in Hputs.
    destruct (neutral_has_no_parameter _ HF _ _ _ Hputs).
Qed.

Theorem inlines_steps k M' N : steps k M' N → normal N → ∀ M, inlines M M' → steps k M N.
Proof.
  intros Hsteps HN.
  induction Hsteps as [N | k M' M₁' N Hstep _ IH]; intros M H; destruct (normal_or_steps M) as [HM | [M₁ HM]].
  - rewrite (normal_has_no_let _ HM _ H). constructor.
  - destruct (inlines_step _ _ HM _ H) as (? & Hstep & _). destruct (normal_does_not_step _ HN _ Hstep).
  - rewrite (normal_has_no_let _ HM _ H) in Hstep. destruct (normal_does_not_step _ HM _ Hstep).
  - destruct (inlines_step _ _ HM _ H) as (? & Hstep' & H₁).
    rewrite (step_is_deterministic _ _ Hstep' _ Hstep) in H₁. eauto using steps_more.
Qed.

(** * Instances *)

Lemma numeral_is_closed ξ n : rename ξ (numeral n) = numeral n.
Proof. unfold numeral. simpl. do 2 f_equal. induction n; simpl; congruence. Qed.

Lemma filled_is_substitute v M : ∀ ρ θ, (∀ x, filled ρ v (Var x) = θ x) → filled ρ v M = substitute θ M.
Proof.
  induction M as [x | M IH | M IHM N IHN]; intros ρ θ H; [apply H | simpl; f_equal; auto ..].
  apply IH. intros [| x]; [reflexivity |].
  rewrite <- H. cbn [filled under]. destruct (ρ x); [now rewrite numeral_is_closed | reflexivity].
Qed.

Lemma inlines_filled ρ v M M' : inlines M M' → inlines (filled ρ v M) (filled ρ v M').
Proof.
  intro H.
  rewrite (filled_is_substitute v M ρ (λ x, filled ρ v (Var x))) by reflexivity.
  rewrite (filled_is_substitute v M' ρ (λ x, filled ρ v (Var x))) by reflexivity.
  auto using inlines_substitute, inlines_nothing.
Qed.
