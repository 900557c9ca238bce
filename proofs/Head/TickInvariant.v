(** The induction on T_H. Its typing is a net, has the term's numbers of uses, and is true of the term. *)

From Linrank Require Export TickMeaning Uses.

Definition on_time (ρ : nat → relation) (τs : list ticked) (A : term) : Prop := Forall (λ τ, means ρ Negative τ A 0) τs.

(** The meaning of a type that starts with these arrows. *)
Fixpoint calls (ρ : nat → relation) (arrows : list (nat * list ticked)) (τ : ticked) : relation :=
  match arrows with
  | [] => means ρ Positive τ
  | (k, τs) :: later => λ M c, becomes_function (on_time ρ τs) (λ R, calls ρ later τ R 0%Z) M (c + Z.of_nat k)
  end.

Definition supplied (ρ : nat → relation) (Γ : environment ticked) (θ : nat → term) : Prop :=
  Forall (λ d, means ρ Negative (snd d) (θ (fst d)) 0) Γ.

(** M has the typing T, if the equations E hold. *)
Definition true_of (M : term) (E : ticked_problem) (T : typing) : Prop := ∀ ρ θ,
  lawful ρ → Forall (holds ρ) E → supplied ρ (env T) θ → calls ρ (first T) (rest T) (substitute θ M) 0%Z.

Definition as_state (T : typing) : signed := (Positive, untick (rest T)) :: negatives (map untick (members T)).
Definition count_in (Γ : environment ticked) : nat → nat := member_count (retype untick Γ).

Record invariant (i : nat) (M : term) (E : ticked_problem) (T : typing) : Prop := {
  is_net : net i (fresh T) (cuts E ++ as_state T);
  has_uses : ∀ x, count_in (env T) x = uses erasing x M;
  has_demands : map (λ arrow, length (snd arrow)) (first T) = demands erasing M;
  is_true_of : true_of M E T }.

Lemma count_in_app Γ₁ Γ₂ x : count_in (Γ₁ ++ Γ₂) x = count_in Γ₁ x + count_in Γ₂ x.
Proof. unfold count_in. now rewrite retype_app, member_count_app. Qed.

Lemma calls_follows_steps ρ arrows τ : lawful ρ → follows_steps (calls ρ arrows τ).
Proof. destruct arrows as [| []]; intro; [now apply means_follows_steps | apply function_follows_steps]. Qed.

(** * Unification *)

Lemma members_solved E T : members (solve_in E T) = map (tsubst (unifier (rounds_for E) E)) (members T).
Proof.
  unfold members. cbn [solve_in first env]. rewrite map_app, !map_map. f_equal; [| apply map_ext; now intros []].
  induction (first T) as [| [] ? IH]; simpl; now rewrite ?map_app, ?IH.
Qed.

Lemma solved_invariant i M E T : invariant i M E T → invariant i M [] (solve_in E T).
Proof.
  intros [Hnet Huses Hdemands Htrue].
  set (L := (Positive, rest T) :: map (pair Negative) (members T)).
  destruct (unifier_pulls_back i (fresh T) _ E L (le_n _)) as [Hresult Hback].
  { unfold L, unticked, as_state, negatives in *. cbn [map]. now rewrite map_map in *. }
  split.
  - unfold as_state. rewrite members_solved. unfold L, unticked, substituted, negatives in *.
    cbn [map] in Hresult. now rewrite !map_map in *.
  - intro x. rewrite <- Huses. unfold count_in, member_count, retype. cbn [solve_in env]. rewrite !map_map.
    f_equal. apply map_ext. now intros [].
  - rewrite <- Hdemands. cbn [solve_in first]. rewrite map_map. apply map_ext. intros []. apply map_keeps_length.
  - intros ρ₀ θ (ρ & Hρ & HE & HL)%Hback _ Hθ. cbn [solve_in env first rest] in *.
    assert (Hmember := λ τ (H : In τ (members T)), HL Negative τ (in_cons _ _ _ (in_map _ _ _ H))).
    specialize (HL Positive (rest T) (in_eq _ _)).
    lapply (Htrue ρ θ Hρ HE).
    + generalize (substitute θ M), 0%Z. unfold members in Hmember. clear - HL Hmember.
      induction (first T) as [| [k τs] later IH]; intros N c H; [now apply HL |].
      cbn [flat_map snd] in Hmember. rewrite <- app_assoc in Hmember.
      apply (becomes_function_weaken _ _ _ _ _ _ H); [| intro R; apply IH; auto using in_or_app].
      intros A HA. unfold on_time in *. rewrite Forall_map, Forall_forall in *.
      intros τ Hτ. apply Hmember; auto using in_or_app.
    + unfold supplied in *. rewrite Forall_map, Forall_forall in *.
      intros [x τ] Hin. apply Hmember; [apply in_or_app; right; exact (in_map snd _ _ Hin) | exact (Hθ _ Hin)].
Qed.

(** * Arguments *)

Record argument_invariant (i : nat) (N : term) (A : typing) : Prop := {
  argument_net : net i (fresh A) ((Positive, untick (as_linear A)) :: negatives (map untick (map snd (env A))));
  argument_uses : ∀ x, count_in (env A) x = uses erasing x N;
  argument_true : ∀ ρ θ, lawful ρ → supplied ρ (env A) θ → means ρ Positive (as_linear A) (substitute θ N) 0 }.

Lemma linear_argument i N A :
  invariant i N [] A → forallb (Nat.eqb 1) (demands erasing N) = true → argument_invariant i N A.
Proof.
  intros [Hnet Huses <- Htrue] Hones.
  assert (Hsingle : Forall (λ arrow, ∃ τ, snd arrow = [τ]) (first A)).
  { clear - Hones. induction (first A) as [| [k [| τ [| ? ?]]] later IH]; try discriminate; constructor; simpl; eauto. }
  split; [| exact Huses |]; unfold as_linear.
  - unfold as_state, members in Hnet. cbn [cuts map app] in Hnet. revert Hnet. generalize (map snd (env A)).
    clear - Hsingle. induction Hsingle as [| [k τs] later [τ Hτ] _ IH]; intros others Hnet; [exact Hnet |].
    simpl in Hτ. subst τs. specialize (IH (τ :: others) ltac:(cbn [flat_map snd] in Hnet; reorder_net Hnet)).
    clear Hnet. simpl in *. regroup.
  - intros ρ θ Hρ Hθ. generalize (Htrue ρ θ Hρ (Forall_nil _) Hθ). generalize (substitute θ N).
    clear - Hsingle. induction Hsingle as [| [k τs] later [τ Hτ] _ IH]; intros M H; [exact H |].
    simpl in Hτ. subst τs. apply (becomes_function_weaken _ _ _ _ _ _ H); [now repeat constructor | exact IH].
Qed.

Lemma each_argument N (argument : nat → typing) τs : τs = [] ∨ (∀ i, argument_invariant i N (argument i)) →
  ∀ j Γ E k, for_each argument τs j = (Γ, E, k) →
  (∀ i L, net i j (negatives (map untick τs) ++ L) → net i k (cuts E ++ negatives (map untick (map snd Γ)) ++ L)) ∧
  (∀ x, count_in Γ x = length τs * uses erasing x N) ∧
  (∀ ρ θ, lawful ρ → Forall (holds ρ) E → supplied ρ Γ θ → on_time ρ τs (substitute θ N)).
Proof.
  induction τs as [| τ τs IH]; intros Hargument j Γ E k H; cbn [for_each] in H.
  { invert H. split; [easy | split; [easy | constructor]]. }
  destruct Hargument as [| Hargument]; [discriminate |].
  destruct (for_each argument τs _) as [[Γ' E'] k'] eqn:Hlater. invert H.
  apply IH in Hlater as (Hnets & Huses & Htrue); [| now right].
  destruct (Hargument j) as [Hnet Huses₁ Htrue₁].
  split; [| split].
  - intros i L HL.
    assert (Hcut : net i (fresh (argument j)) (negatives (map untick τs) ++
      cut (untick (as_linear (argument j)), untick τ) :: negatives (map untick (map snd (env (argument j)))) ++ L)).
    { clear - Hnet HL. simpl in *. regroup. }
    apply Hnets in Hcut. unfold cuts in *. cbn [map fst snd]. reorder_net Hcut.
  - intro x. now rewrite count_in_app, Huses, Huses₁.
  - intros ρ θ Hρ [Hfirst HE]%Forall_cons_iff [Hθ₁ Hθ]%Forall_app.
    constructor; [apply Hfirst, Htrue₁ | apply Htrue]; assumption.
Qed.

(** * The rules *)

Lemma variable_invariant i x : invariant i (Var x) [] (T_H (Var x) i).
Proof.
  split; [unfold as_state; simpl; regroup | | reflexivity |].
  - intro y. unfold count_in. cbn [T_H env retype map]. rewrite member_count_cons. apply Nat.add_0_r.
  - intros ρ θ _ _ Hx%Forall_inv. exact Hx.
Qed.

Lemma abstraction_invariant i M : invariant i M [] (T_H M i) → invariant i (Lam M) [] (T_H (Lam M) i).
Proof.
  cbn [T_H]. generalize (T_H M i). intros B [Hnet Huses Hdemands Htrue]. unfold count_in in Huses.
  split; cbn [env first rest fresh].
  - apply (net_reorder _ _ _ _ Hnet). unfold as_state, members, negatives.
    cbn [cuts map app env first rest flat_map snd].
    apply perm_skip, Permutation_map, Permutation_map.
    rewrite members_bound_free, <- app_assoc. apply Permutation_app_swap_app.
  - intro x. unfold count_in. now rewrite <- free_retype, member_count_free, Huses.
  - apply (f_equal2 cons); [| exact Hdemands]. cbn [snd].
    now rewrite <- (map_keeps_length _ _ untick), <- bound_retype, member_count_bound, Huses.
  - intros ρ θ Hρ _ Hθ. exists 0, (substitute (lift θ) M). repeat split; [constructor |].
    intros A HA. rewrite instantiate_lifted. apply Htrue; [exact Hρ | constructor |].
    cbn [env] in Hθ. clear - HA Hθ. unfold on_time, supplied in *.
    induction (env B) as [| [[| x] τ] Γ IH]; [constructor | invert HA | invert Hθ]; constructor; auto.
Qed.

Lemma uses_in_application x M N :
  uses erasing x (App M N) = uses erasing x M + hd 1 (demands erasing M) * uses erasing x N.
Proof. reflexivity. Qed.

(** Rules 3(a) and 3(c), for a function whose type is all linear. *)
Lemma linear_call_invariant i M N F A (α := TAtom 0 (fresh A)) :
  invariant i M [] F → first F = [] → argument_invariant (fresh F) N A →
  invariant i (App M N) [(rest F, TLolli 0 (as_linear A) α)]
    {| env := env F ++ env A; first := []; rest := α; fresh := S (fresh A) |}.
Proof.
  intros [Hnet Huses Hdemands Htrue] Hnone [Hnet' Huses' Htrue']. unfold true_of, as_state, members in *.
  rewrite Hnone in *.
  split; cbn [env first rest fresh].
  - unfold as_state, members, negatives in *. cbn [env first rest]. simpl in *. rewrite !map_app. clear - Hnet Hnet'.
    regroup.
  - intro x. rewrite count_in_app, uses_in_application, <- Hdemands, Huses, Huses'. simpl. lia.
  - change (demands erasing (App M N)) with (tl (demands erasing M)). now rewrite <- Hdemands.
  - intros ρ θ Hρ Hholds%Forall_inv [HF HA]%Forall_app.
    exact (Hholds _ _ (Htrue ρ θ Hρ (Forall_nil _) HF) _ (Htrue' ρ θ Hρ HA)).
Qed.

Lemma ticked_invariant i M E T n :
  net i (fresh T) (cuts E ++ as_state T) → (∀ x, count_in (env T) x = uses erasing x M) →
  map (λ arrow, length (snd arrow)) (first T) = demands erasing M →
  (∀ ρ θ, lawful ρ → Forall (holds ρ) E → supplied ρ (env T) θ →
    calls ρ (first T) (rest T) (substitute θ M) (Z.of_nat n)) →
  invariant i M E (tick_typing n T).
Proof.
  unfold tick_typing, as_state, members.
  destruct (first T) as [| [k τs] later]; intros Hnet Huses Hdemands Htrue; split; try assumption.
  - unfold as_state. cbn [rest]. now rewrite untick_tick.
  - intros ρ θ **. now apply means_tick, Htrue.
  - intros ρ θ **. cbn [first rest calls] in *. rewrite Z.add_0_l, Nat2Z.inj_add. now apply Htrue.
Qed.

Lemma application_invariant i M N : invariant i M [] (T_H M i) →
  argument_copies erasing M = 0 ∨ (∀ j, argument_invariant j N (T_H N j)) → invariant i (App M N) [] (T_H (App M N) i).
Proof.
  cbn [T_H]. generalize (T_H M i). intros F HF HN.
  unfold argument_copies in HN. rewrite <- (has_demands _ _ _ _ HF) in HN.
  destruct (first F) as [| [k τs] later] eqn:Hfirst.
  { destruct HN as [| HN]; [discriminate |]. now apply solved_invariant, linear_call_invariant. }
  destruct (for_each _ τs _) as [[Γ E] j] eqn:Heach.
  apply (each_argument N) in Heach as (Hnets & Huses' & Htrue'); [| destruct HN; [left; now destruct τs | now right]].
  destruct HF as [Hnet Huses Hdemands Htrue]. unfold true_of, as_state, members in *. rewrite Hfirst in *.
  apply solved_invariant, ticked_invariant; unfold as_state, members; cbn [env first rest fresh].
  - cbn [cuts map app flat_map snd] in Hnet.
    specialize (Hnets i ((Positive, untick (rest F)) ::
      negatives (map untick (flat_map snd later ++ map snd (env F))))).
    specialize (Hnets ltac:(reorder_net Hnet)). reorder_net Hnets.
  - intro x. now rewrite count_in_app, uses_in_application, <- Hdemands, Huses, Huses'.
  - change (demands erasing (App M N)) with (tl (demands erasing M)). now rewrite <- Hdemands.
  - intros ρ θ Hρ HE [HF HA]%Forall_app. rewrite Nat2Z.inj_add.
    exact (call _ _ _ _ _ (calls_follows_steps _ _ _ Hρ) (Htrue' ρ θ Hρ HE HA) (Htrue ρ θ Hρ (Forall_nil _) HF)).
Qed.

Theorem T_H_keeps_the_invariant M : well_used erasing M = true → ∀ i, invariant i M [] (T_H M i).
Proof.
  induction M as [x | M IH | M IHM N IHN].
  - auto using variable_invariant.
  - intros [HM _]%well_used_lam. auto using abstraction_invariant.
  - intros [HM HN]%well_used_app i. apply application_invariant; [auto |].
    destruct HN as [| [HN Hones]]; auto using linear_argument.
Qed.
