(** T_Q types every term that meets the condition on uses. The condition keeps it from the two rules that fail, and
    its equations are always those of a net, so they have a solution. *)

From Linrank Require Import Uses Solvable Executable Agreement.

Definition has_a_run (sys : system) (M : term) : Prop := ∀ i, ∃ Γ σ b j, run sys i M Γ σ b j.
Definition has_a_linear_run (sys : system) (M : term) : Prop := ∀ i, ∃ Γ τ b j, run sys i M Γ (Linear τ) b j.

(** Rule 3(d) does not apply to an argument whose demands are all 1. *)
Lemma good_argument_is_linear sys N : has_a_run sys N → good_argument sys N → has_a_linear_run sys N.
Proof.
  intros HN [_ Hones] i.
  destruct (HN i) as (Γ & σ & b & j & Hrun).
  destruct (runs_follow_uses _ _ _ _ _ _ _ Hrun) as [_ Hsizes _].
  apply (linear_iff_sizes_are_one _ _ Hsizes) in Hones as [τ ->].
  eauto.
Qed.

Lemma runs_repeat sys N n : n = 0 ∨ has_a_linear_run sys N → ∀ i, ∃ Γ τs b j, runs sys i N Γ τs b j ∧ length τs = n.
Proof.
  induction n as [| n IH]; intros HN i; [eauto 6 using runs_none |].
  destruct HN as [| HN]; [discriminate |].
  destruct (HN i) as (Γ & τ & b & j & Hfirst).
  destruct (IH (or_intror HN) j) as (ΣΓ & τs & Σb & k & Hrest & <-).
  eauto 7 using runs_more.
Qed.

(** Rule 2 fails only under [paper], on an unused variable. *)
Lemma abstraction_has_a_run sys M : has_a_run sys M → (sys = paper → uses sys 0 M ≥ 1) → has_a_run sys (Lam M).
Proof.
  intros HM Hused i.
  destruct (HM i) as (Γ & σ & b & j & Hrun).
  destruct (runs_follow_uses _ _ _ _ _ _ _ Hrun) as [HΓ _ _].
  rewrite <- HΓ, <- member_count_bound in Hused.
  assert (Hcases : allowed sys (length (bound Γ)) ∨ sys = affine ∧ bound Γ = []).
  { unfold allowed. destruct sys; auto. destruct (bound Γ); simpl; auto with arith. }
  destruct Hcases as [Hallowed | [Haffine Hunused]].
  - eauto 6 using run_lam.
  - eauto 6 using run_unused.
Qed.

(** Rule 3. The argument is typed as often as the function's type asks, and UNIFY_Q is handed a net. *)
Lemma application_has_a_run sys M N :
  has_a_run sys M → argument_copies sys M = 0 ∨ has_a_linear_run sys N → has_a_run sys (App M N).
Proof.
  intros HM HN i.
  destruct (HM i) as (Γ₁ & σ₁ & b₁ & j & H₁).
  destruct (runs_follow_uses _ _ _ _ _ _ _ H₁) as [_ Hsizes _].
  destruct (runs_give_nets_with_ghosts sys) as [Hnets Harguments].
  destruct (Hnets _ _ _ _ _ _ H₁) as (G₁ & _ & Hnet₁).
  pose proof (head_cases _ _ (run_well_formed _ _ _ _ _ _ _ H₁)) as Hhead.
  unfold argument_copies in HN.
  destruct (head σ₁) as [α | [τ's σ]].
  - subst σ₁.
    rewrite (sizes_of_atom _ _ Hsizes) in HN.
    destruct HN as [| HN]; [discriminate |].
    destruct (HN j) as (Γ₂ & τ & b₂ & k & H₂).
    destruct (Hnets _ _ _ _ _ _ H₂) as (G₂ & _ & Hnet₂).
    assert (Hnet := net_atom_with_ghosts _ _ _ _ _ _ _ _ _ Hnet₁ Hnet₂).
    apply UNIFY_Q_succeeds_on_a_net in Hnet as (𝕊 & b₃ & Hunify).
    do 4 eexists.
    eapply run_atom; eassumption.
  - destruct Hhead as [-> Hallowed].
    apply sizes_of_arrow in Hsizes as [Hcopies _].
    rewrite <- Hcopies in HN.
    destruct (runs_repeat _ _ _ HN j) as (Γ₂ & τs & b₂ & k & H₂ & Hlength).
    destruct (Harguments _ _ _ _ _ _ H₂) as (G₂ & _ & Hnet₂).
    assert (Hnet := net_arguments_with_ghosts _ _ _ _ _ _ _ _ _ _ Hnet₁ Hnet₂ Hlength).
    apply UNIFY_Q_succeeds_on_a_net in Hnet as (𝕊 & b₃ & Hunify).
    do 4 eexists.
    eapply run_arrow; eassumption.
Qed.

Theorem well_used_has_a_run sys M : well_used sys M = true → has_a_run sys M.
Proof.
  induction M as [x | M IH | M IHM N IHN].
  - intros _ i.
    eauto 6 using run_var.
  - intros [HM Hused]%well_used_lam.
    auto using abstraction_has_a_run.
  - intros [HM HN]%well_used_app.
    apply application_has_a_run; [auto |].
    destruct HN as [Hnone | Hgood]; [now left | right].
    apply good_argument_is_linear; [apply IHN, Hgood | exact Hgood].
Qed.
