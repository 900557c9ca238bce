(** Reading the two counts off a typing that is true of its term. Each variable is put for itself. *)

From Linrank Require Export TickInvariant.

Section Reading.
  (** The members that a variable of the head normal form may have. *)
  Variable candidates : list ticked.

  (** A type variable means: the term gets stuck, later by the ticks of a member that ends in it. *)
  Definition stuck_meaning (α : nat) (M : term) (c : Z) : Prop := ∃ τ n H, In τ candidates ∧ ending τ = α ∧
    reaches n M H ∧ stuck H ∧ Z.of_nat n = (c + Z.of_nat (spine_ticks τ))%Z.

  Lemma stuck_meaning_is_lawful : lawful stuck_meaning.
  Proof.
    intros α M M' c Hstep (τ & n & H & ? & ? & ? & ? & ?).
    exists τ, (S n), H. repeat split; eauto using steps_more. lia.
  Qed.

  Lemma variable_has_its_member x τ : In τ candidates → means stuck_meaning Negative τ (Var x) 0.
  Proof.
    intro Hτ.
    enough (Hpart : ∀ part H c, stuck H → ending part = ending τ →
      (c + Z.of_nat (spine_ticks τ) = Z.of_nat (spine_ticks part))%Z → means stuck_meaning Negative part H c)
      by (apply Hpart; [constructor | reflexivity ..]).
    induction part as [k α | k τ₁ _ τ₂ IH]; intros H c HH Hend Hc; simpl in *.
    - exists τ, 0, H. repeat split; auto using steps_none. lia.
    - intros A _. apply IH; [now constructor | exact Hend | lia].
  Qed.

  (** Head reduction ends after these steps, and those on the spine of some member that ends in α. *)
  Definition ends_through (α steps : nat) (M : term) : Prop :=
    ∃ τ, In τ candidates ∧ ending τ = α ∧ ends_in (steps + spine_ticks τ) M.

  Lemma function_ends (argument result : term → Prop) α k m M : becomes_function argument result M (Z.of_nat k) →
    argument (Var 0) → (∀ R, result R → ends_through α m R) → ends_through α (k + m) M.
  Proof.
    intros (n & B & <-%Nat2Z.inj & Hsteps & HB) Hargument Hresult.
    destruct (Hresult _ (HB _ Hargument)) as (τ & Hτ & Hend & Hbody%ends_in_body).
    exists τ. rewrite <- Nat.add_assoc. eauto using ends_after.
  Qed.

  Lemma linear_ends τ : incl (left_sides τ) candidates →
    ∀ M, means stuck_meaning Positive τ M 0 → ends_through (ending τ) (spine_ticks τ) M.
  Proof.
    induction τ as [k α | k τ₁ _ τ₂ IH]; intros Hsides M H.
    - destruct H as (τ & n & H & Hτ & Hend & Hsteps & HH & Hn). exists τ. repeat split; [assumption .. |].
      replace (_ + _) with (n + 0) by (simpl in *; lia). eauto using ends_after, ends_stuck.
    - apply incl_cons_inv in Hsides as [Hfirst Hrest].
      apply (function_ends _ _ _ _ _ _ H); [now apply variable_has_its_member | exact (IH Hrest)].
  Qed.

  Lemma calls_end arrows τ : incl (flat_map snd arrows) candidates → incl (left_sides τ) candidates →
    ∀ M, calls stuck_meaning arrows τ M 0%Z → ends_through (ending τ) (list_sum (map fst arrows) + spine_ticks τ) M.
  Proof.
    induction arrows as [| [k τs] later IH]; intros Hmembers Hsides M H; [now apply linear_ends |].
    apply incl_app_inv in Hmembers as [Hfirst Hlater]. simpl. rewrite <- Nat.add_assoc.
    apply (function_ends _ _ _ _ _ _ H); [| auto].
    apply Forall_forall. auto using variable_has_its_member.
  Qed.
End Reading.

(** * By balance, only one member ends in α *)

Definition ending_in (α : nat) : list ticked → list ticked := filter (λ τ, ending τ =? α).

Lemma endings_are_negative α τs : length (ending_in α τs) ≤ occurrences α Negative (negatives (map untick τs)).
Proof.
  induction τs as [| τ τs IH]; simpl; [lia |].
  enough (ending τ = α → 1 ≤ occurs α Negative Negative (untick τ))
    by (destruct (Nat.eqb_spec (ending τ) α); simpl; lia).
  clear. intros <-. induction τ; simpl; [rewrite Nat.eqb_refl |]; lia.
Qed.

Lemma left_sides_are_negative α τ :
  occurrences α Negative (negatives (map untick (left_sides τ))) ≤ occurs α Negative Positive (untick τ).
Proof. induction τ; simpl; lia. Qed.

Lemma the_only_member i T τ α (candidates := left_sides (rest T) ++ members T) :
  net i (fresh T) (as_state T) → In τ candidates → ending τ = α → ending_in α candidates = [τ].
Proof.
  intros (_ & Hbalanced & _) Hτ Hend%Nat.eqb_eq.
  assert (Hin : In τ (ending_in α candidates)) by now apply filter_In.
  assert (Hone := endings_are_negative α candidates).
  unfold candidates in Hone at 2. unfold negatives in Hone. rewrite !map_app, occurrences_app in Hone.
  assert (Hsides := left_sides_are_negative α (rest T)). specialize (Hbalanced α).
  unfold as_state, negatives in *. simpl in Hbalanced.
  destruct (ending_in α candidates) as [| τ' [| ? ?]]; simpl in *; [easy | now destruct Hin as [-> | []] | lia].
Qed.

Theorem counts_are_read_rightly i M T :
  invariant i M [] T → takes_at_the_head (head_count T) M ∧ takes_by_name (name_count T) M.
Proof.
  intros [Hnet _ _ Htrue].
  set (candidates := left_sides (rest T) ++ members T).
  assert (H : calls (stuck_meaning candidates) (first T) (rest T) M 0%Z).
  { rewrite <- (substitute_variables M Var) by reflexivity.
    apply Htrue; [apply stuck_meaning_is_lawful | constructor |].
    apply Forall_forall. intros d Hd. apply variable_has_its_member.
    unfold candidates, members. rewrite !in_app_iff. auto using in_map. }
  assert (Hcount : ∀ τ, In τ candidates → ending τ = ending (rest T) →
    head_count T = list_sum (map fst (first T)) + spine_ticks (rest T) + spine_ticks τ).
  { intros τ Hτ Hend. unfold head_count. fold (ending_in (ending (rest T))).
    rewrite (the_only_member _ _ _ _ Hnet Hτ Hend). simpl. lia. }
  split.
  - apply calls_end in H as (τ & Hτ & Hend & Hends); [| unfold candidates, members; auto with datatypes ..].
    rewrite (Hcount _ Hτ Hend). now apply takes_at_the_head_intro.
  - assert (Hfunction : ∀ P Q k, becomes_function P Q M (Z.of_nat k) → takes_by_name k M).
    { intros P Q k (n & B & <-%Nat2Z.inj & Hsteps & _). apply (takes_by_name_intro _ _ _ Hsteps). left. now exists B. }
    unfold name_count. clearbody candidates.
    destruct (first T) as [| [k τs] later]; [destruct (rest T) as [k α |] |]; [| exact (Hfunction _ _ _ H) ..].
    destruct H as (τ & n & H & Hτ & Hend & Hsteps & HH & Hn).
    replace (head_count T) with n by (rewrite (Hcount _ Hτ Hend); simpl in *; lia).
    apply (takes_by_name_intro _ _ _ Hsteps). now right.
Qed.
