(** Each derivation in our rules gives one in the paper's. The premises of an Elim are renamed apart, and Exchange and
    Contraction then merge the names again. *)

From Linrank Require Import Quantitative.
From Linrank Require Export Declarations.

(** The paper's rules derive this judgement, with its members declared in some order. *)
Definition written (Γ : environment (type * multi)) b M σ s : Prop :=
  ∃ Δ, paper_derives Δ b M σ s ∧ Permutation (listed Δ) Γ.

Lemma written_reorder Γ Γ' b M σ s : written Γ b M σ s → Permutation Γ Γ' → written Γ' b M σ s.
Proof. intros (Δ & H & HΔ) HΓ. exists Δ. now rewrite <- HΓ. Qed.

Lemma exchange_freely Δ Δ' b M σ s : Permutation Δ Δ' → paper_derives Δ b M σ s → paper_derives Δ' b M σ s.
Proof. induction 1 using Permutation_ind_transp; auto using paper_Exchange. Qed.

(** * New names *)

Lemma new_name (used : list nat) : ∃ z, ¬ In z used.
Proof.
  exists (S (list_max used)).
  intro H.
  apply (proj1 (Forall_forall _ _) (proj1 (list_max_le used _) (le_n _))) in H.
  lia.
Qed.

(** A renaming matters at finitely many variables. *)
Lemma support M : ∃ xs, ∀ ξ ζ, (∀ x, In x xs → ξ x = ζ x) → rename ξ M = rename ζ M.
Proof.
  induction M as [x | M [xs IH] | M [xs IHM] N [ys IHN]].
  - exists [x]. simpl. auto.
  - exists (map pred xs). intros ξ ζ H. simpl. f_equal.
    apply IH. intros [| x] Hx; [reflexivity |]. f_equal. exact (H x (in_map pred _ _ Hx)).
  - exists (xs ++ ys). intros ξ ζ H. simpl. f_equal; auto using in_or_app.
Qed.

Lemma rename_identity M : rename id M = M.
Proof. rewrite (rename_is_substitute _ Var) by reflexivity. now apply substitute_variables. Qed.

(** * Taking a declaration out *)

Lemma declaration_of Δ x : In x (map fst (listed Δ)) → ∃ members Δ', Permutation Δ ((x, members) :: Δ').
Proof.
  intros ([y members] & <- & (Δ₁ & Δ₂ & ->)%in_split)%listed_is_declared%in_map_iff.
  exists members, (Δ₁ ++ Δ₂). symmetry. apply Permutation_middle.
Qed.

Lemma same_members {A} x (members members' : list A) (Γ Γ' : environment A) :
  ¬ In x (map fst Γ) → ¬ In x (map fst Γ') →
  Permutation (map (pair x) members ++ Γ) (map (pair x) members' ++ Γ') →
    Permutation members members' ∧ Permutation Γ Γ'.
Proof.
  set (of_x := flat_map (λ d : nat * A, if fst d =? x then [snd d] else [])).
  assert (Hof : ∀ members Γ, ¬ In x (map fst Γ) → of_x (map (pair x) members ++ Γ) = members).
  { clear. intros members Γ HΓ. induction members as [| a ? IH]; simpl; [| now rewrite Nat.eqb_refl, IH].
    induction Γ as [| [y a] Γ IH]; simpl in *; [reflexivity |]. destruct (Nat.eqb_spec y x); [tauto | auto]. }
  intros HΓ HΓ' H.
  assert (Hmembers : Permutation members members').
  { rewrite <- (Hof members Γ), <- (Hof members' Γ') by assumption. unfold of_x. now rewrite H. }
  split; [exact Hmembers |]. rewrite Hmembers in H. exact (Permutation_app_inv_l _ _ _ H).
Qed.

(** What an Intro rule needs: x comes last, with its members in the given order. *)
Lemma declared_last x members Γ b M σ s : written (map (pair x) members ++ Γ) b M σ s → ¬ In x (map fst Γ) →
  members ≠ [] → ∃ Δ, paper_derives (Δ ++ [(x, members)]) b M σ s ∧ Permutation (listed Δ) Γ.
Proof.
  intros (Δ & H & HΔ) Hx Hmembers.
  destruct (declaration_of Δ x) as (members' & Δ' & Hfront). { rewrite HΔ. destruct members; [easy | now left]. }
  apply (exchange_freely _ _ _ _ _ _ Hfront) in H.
  rewrite (listed_reorder _ _ Hfront) in HΔ.
  destruct (proj1 (well_declared_cons _ _ _) (paper_is_well_declared _ _ _ _ _ H)) as [Hx' _].
  apply same_members in HΔ as [Hsame HΔ]; [| now intros ?%listed_is_declared | exact Hx].
  exists Δ'. split; [| exact HΔ].
  eapply exchange_freely; [apply Permutation_cons_append | eapply paper_Commute; eassumption].
Qed.

(** * Contraction *)

Definition replace (z x y : nat) : nat := if y =? z then x else y.

Lemma merge_names z x Γ b M σ s : written Γ b M σ s → In z (map fst Γ) → In x (map fst Γ) → z ≠ x →
  written (rename_env (replace z x) Γ) b (rename (replace z x) M) σ s.
Proof.
  intros (Δ & H & HΔ) Hz Hx Hdiffer.
  rewrite <- HΔ in Hz, Hx.
  destruct (declaration_of _ _ Hz) as (of_z & Δ₁ & Hfirst).
  destruct (declaration_of Δ₁ x) as (of_x & Δ₂ & Hsecond).
  { rewrite (listed_reorder _ _ Hfirst) in Hx. simpl in Hx. rewrite map_app, map_map, in_app_iff in Hx.
    now destruct Hx as [(? & ? & _)%in_map_iff |]. }
  rewrite Hsecond in Hfirst.
  apply (exchange_freely _ _ _ _ _ _ Hfirst) in H.
  destruct (proj1 (well_declared_cons _ _ _) (paper_is_well_declared _ _ _ _ _ H)) as (Hz' & _ & [Hrest _]).
  exists ((x, of_z ++ of_x) :: Δ₂). split.
  - replace (rename _ M) with (contract z x x M); [now apply (paper_Contraction [] Δ₂) |].
    destruct (support M) as [xs Hsupport]. apply Hsupport. intros y _. unfold replace.
    destruct (y =? z), (Nat.eqb_spec y x); congruence.
  - unfold rename_env. rewrite <- HΔ, (listed_reorder _ _ Hfirst). fold (@rename_env (type * multi) (replace z x)).
    cbn [listed flat_map fst snd]. fold listed.
    rewrite !rename_env_app, !rename_members, map_app, <- app_assoc, rename_env_unchanged; unfold replace.
    + rewrite Nat.eqb_refl. now destruct (x =? z).
    + intros y Hy%listed_is_declared. simpl in Hz'. destruct (Nat.eqb_spec y z); subst; tauto.
Qed.

Lemma declared_after {A} ξ (Γ : environment A) : map fst (rename_env ξ Γ) = map ξ (map fst Γ).
Proof. unfold rename_env. rewrite !map_map. apply map_ext. now intros []. Qed.

(** If an application is derivable whenever its two sides share no variable, it is derivable. Give one shared variable
    of the argument a new name, derive that, and contract. *)
Lemma share_variables Γ₁ Γ₂ b M N σ s :
  (∀ ζ, (∀ x, In x (map fst (rename_env ζ Γ₂)) → ¬ In x (map fst Γ₁)) →
    written (Γ₁ ++ rename_env ζ Γ₂) b (App M (rename ζ N)) σ s) →
  ∀ ζ, written (Γ₁ ++ rename_env ζ Γ₂) b (App M (rename ζ N)) σ s.
Proof.
  intro Hapart.
  enough (H : ∀ shared ζ, (∀ x, In x (map fst (rename_env ζ Γ₂)) → In x (map fst Γ₁) → In x shared) →
    written (Γ₁ ++ rename_env ζ Γ₂) b (App M (rename ζ N)) σ s) by (intro ζ; now apply (H (map fst Γ₁))).
  induction shared as [| x shared IH]; intros ζ Hshared; [now apply Hapart |].
  destruct (in_dec Nat.eq_dec x (map fst Γ₁)) as [Hx₁ |], (in_dec Nat.eq_dec x (map fst (rename_env ζ Γ₂))) as [Hx₂ |].
  2-4: apply IH; intros y H₂ H₁; now destruct (Hshared y H₂ H₁) as [<- |].
  destruct (support M) as [of_M HM], (support (rename ζ N)) as [of_N HN].
  destruct (new_name (map fst Γ₁ ++ map fst (rename_env ζ Γ₂) ++ of_M ++ of_N)) as [z Hz].
  rewrite !in_app_iff in Hz.
  assert (Hback : ∀ y, y ≠ z → replace z x (replace x z y) = y ∧ replace z x y = y).
  { intros y Hy. unfold replace. destruct (Nat.eqb_spec y x), (Nat.eqb_spec y z); rewrite ?Nat.eqb_refl; auto; easy. }
  specialize (IH (λ y, replace x z (ζ y))).
  rewrite <- rename_env_twice, <- (rename_rename N ζ (replace x z) (λ y, replace x z (ζ y))) in IH by reflexivity.
  lapply IH; [clear IH; intro IH |].
  - apply (merge_names z x) in IH; rewrite ?map_app, ?in_app_iff; [| | tauto | intros ->; tauto].
    + rewrite rename_env_app, rename_env_twice in IH. cbn [rename] in IH.
      rewrite (rename_rename _ _ _ (λ y, replace z x (replace x z y))) in IH by reflexivity.
      rewrite (HM _ id), (HN _ id), !rename_identity, (rename_env_unchanged _ Γ₁),
        (rename_env_unchanged _ (rename_env ζ Γ₂)) in IH; [exact IH | ..].
      all: intros y Hy; unfold id; apply Hback; intros ->; tauto.
    + right. rewrite declared_after. apply in_map_iff. exists x. unfold replace. now rewrite Nat.eqb_refl.
  - rewrite declared_after. intros y' (y & <- & H₂)%in_map_iff. unfold replace.
    destruct (Nat.eqb_spec y x); [tauto |]. intro H₁. now destruct (Hshared y H₂ H₁) as [<- |].
Qed.

Lemma apart_is_consistent Δ₁ Δ₂ Γ₁ Γ₂ : well_declared Δ₁ → well_declared Δ₂ →
  Permutation (listed Δ₁) Γ₁ → Permutation (listed Δ₂) Γ₂ → (∀ x, In x (map fst Γ₂) → ¬ In x (map fst Γ₁)) →
  consistent (Δ₁ ++ Δ₂).
Proof.
  intros H₁ H₂ HΓ₁ HΓ₂ Hapart.
  assert (Hnone : ∀ x, In x (map fst Δ₁) → ¬ In x (map fst Δ₂)).
  { intros x Hx₁%(declared_is_listed _ _ H₁) Hx₂%(declared_is_listed _ _ H₂).
    apply (Hapart x); [now rewrite <- HΓ₂ | now rewrite <- HΓ₁]. }
  unfold consistent. rewrite map_app. destruct H₁ as [H₁ _], H₂ as [H₂ _]. unfold consistent in *.
  clear - H₁ H₂ Hnone. induction H₁ as [| x xs Hx _ IH]; [exact H₂ |].
  constructor; [| auto using in_cons]. intros [? | ?]%in_app_or; [tauto | now apply (Hnone x (in_eq _ _))].
Qed.

(** * The induction

    It shows each judgement under every renaming, so that names can be chosen freely. *)

Definition always_written Γ b M σ s : Prop := ∀ ξ, written (rename_env ξ Γ) b (rename ξ M) σ s.

Lemma written_lam Γ b b' M σ σ' s s' : always_written Γ b M σ s → bound Γ ≠ [] →
  (∀ Δ x B, paper_derives (Δ ++ [(x, bound Γ)]) b B σ s → paper_derives Δ b' (abstract x B) σ' s') →
  always_written (free Γ) b' (Lam M) σ' s'.
Proof.
  intros IH Hused Hrule ξ.
  destruct (support M) as [xs Hsupport].
  destruct (new_name (map fst (rename_env ξ (free Γ)) ++ map (λ y, ξ (pred y)) xs)) as [x Hx].
  rewrite in_app_iff in Hx.
  set (ξ' y := match y with 0 => x | S y => ξ y end).
  destruct (declared_last x (bound Γ) (rename_env ξ (free Γ)) b (rename ξ' M) σ s) as (Δ & H%Hrule & HΔ); auto.
  - apply (written_reorder _ _ _ _ _ _ (IH ξ')). clear.
    induction Γ as [| [[| y] a] Γ IH]; simpl; auto using Permutation_cons_app.
  - exists Δ. split; [| exact HΔ]. replace (rename ξ (Lam M)) with (abstract x (rename ξ' M)); [exact H |].
    unfold abstract. simpl. f_equal. erewrite rename_rename by reflexivity. apply Hsupport.
    intros [| y] Hy; simpl; [now rewrite Nat.eqb_refl |].
    destruct (Nat.eqb_spec (ξ y) x) as [<- |]; [| reflexivity].
    destruct Hx. right. exact (in_map (λ y, ξ (pred y)) _ _ Hy).
Qed.

(** [argument Δ N] is the premise, or the premises, about the argument. *)
Lemma written_app (argument : list declaration → term → Prop) Γ₁ Γ₂ b₁ b M N σ₁ s₁ σ s :
  always_written Γ₁ b₁ M σ₁ s₁ →
  (∀ ξ, ∃ Δ, argument Δ (rename ξ N) ∧ Permutation (listed Δ) (rename_env ξ Γ₂)) →
  (∀ Δ A, argument Δ A → well_declared Δ) →
  (∀ Δ₁ Δ₂ F A, paper_derives Δ₁ b₁ F σ₁ s₁ → argument Δ₂ A → consistent (Δ₁ ++ Δ₂) →
    paper_derives (Δ₁ ++ Δ₂) b (App F A) σ s) →
  always_written (Γ₁ ++ Γ₂) b (App M N) σ s.
Proof.
  intros IH₁ IH₂ Hdeclared Hrule ξ.
  rewrite rename_env_app.
  apply share_variables. intros ζ Hapart.
  destruct (IH₁ ξ) as (Δ₁ & H₁ & HΔ₁), (IH₂ ζ) as (Δ₂ & H₂ & HΔ₂).
  exists (Δ₁ ++ Δ₂). split; [| now rewrite listed_app, HΔ₁, HΔ₂].
  apply Hrule; eauto using apart_is_consistent, paper_is_well_declared.
Qed.

Lemma many_in_paper {A} (members : list A) : many paper members → length members ≥ 2.
Proof. now intros [? | [? _]]. Qed.

Lemma derives_always_written Γ b M σ s : derives paper Γ b M σ s → always_written Γ b M σ s.
Proof.
  assert (Hsome : ∀ members : list (type * multi), length members ≥ 2 → members ≠ []) by (intros [] ?; [easy | easy]).
  apply (derives_induction paper always_written (λ Γ b M members,
    ∀ ξ, ∃ Δ, paper_derives_each Δ b (rename ξ M) members ∧ Permutation (listed Δ) (rename_env ξ Γ))); clear - Hsome.
  - intros x τ t ξ. exists [(ξ x, [(τ, t)])]. split; [constructor | reflexivity].
  - intros * _ IH HΓ ξ. now apply (written_reorder _ _ _ _ _ _ (IH ξ)), Permutation_map.
  - intros * _ IH ζ. fold (@rename_env (type * multi) ξ). rewrite rename_env_twice.
    now erewrite rename_rename by reflexivity.
  - intros * _ IH Hbound. apply (written_lam _ _ _ _ _ _ _ _ IH); rewrite Hbound; [easy |].
    intros *. apply paper_Lolli_Intro.
  - intros * _ IH Hbound **. apply (written_lam _ _ _ _ _ _ _ _ IH); rewrite Hbound; [easy |].
    eauto using paper_Lolli_Intro_t.
  - intros * _ IH ?%many_in_paper. apply (written_lam _ _ _ _ _ _ _ _ IH); auto using paper_Arrow_Intro.
  - intros * _ IH ?%many_in_paper **. apply (written_lam _ _ _ _ _ _ _ _ IH); eauto using paper_Arrow_Intro_t.
  - intros * _ IH₁ _ IH₂.
    eapply (written_app (λ Δ A, paper_derives Δ b₂ A _ _)); eauto using paper_is_well_declared, paper_Lolli_Elim.
  - intros * _ IH₁ _ IH₂ ?.
    eapply (written_app (λ Δ A, paper_derives Δ b₂ A _ _)); eauto using paper_is_well_declared, paper_Lolli_Elim_t.
  - intros * _ IH₁ _ IH₂ ?%many_in_paper **.
    eapply (written_app (λ Δ A, paper_derives_each Δ Σb A members)); eauto using paper_Arrow_Elim.
    intros *. apply paper_environments.
  - intros * H _ _ _ Hmany Hτs. destruct (arrow_elim_t_never_applies _ _ _ _ _ _ _ H Hτs Hmany).
  - intros M ξ. exists []. split; constructor.
  - intros * _ IH₁ _ IH₂ ξ. destruct (IH₁ ξ) as (Δ₁ & H₁ & HΔ₁), (IH₂ ξ) as (Δ₂ & H₂ & HΔ₂).
    exists (add_environments Δ₁ Δ₂). split; [now constructor | now rewrite listed_add, rename_env_app, HΔ₁, HΔ₂].
Qed.

Theorem our_rules_are_the_papers Γ b M σ s : derives paper Γ b M σ s → written Γ b M σ s.
Proof.
  intro H.
  rewrite <- (rename_identity M), <- (rename_env_unchanged id Γ) by reflexivity.
  now apply derives_always_written.
Qed.
