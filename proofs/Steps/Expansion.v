(** Every derivation follows the term's expansion. So a step keeps the typing, and removes as many λs from the
    expansion as its redex has copies. *)

From Linrank Require Export Confluence Counted.
From Linrank Require Import Reduction Uses.

(** * A derivation follows the expansion *)

Lemma member_count_reorder x Γ Γ' : Permutation Γ Γ' → member_count Γ x = member_count Γ' x.
Proof.
  intro H.
  now apply Permutation_count_occ, Permutation_map.
Qed.

Lemma member_count_bind x τs Γ :
  member_count (bind τs Γ) x = match x with 0 => length τs | S y => member_count Γ y end.
Proof.
  unfold bind.
  induction τs as [| τ τs IH]; cbn [map app] in *.
  - induction Γ as [| [y τ] Γ IH]; [now destruct x |].
    cbn [map].
    rewrite member_count_cons, IH.
    destruct x; [reflexivity |].
    now rewrite member_count_cons.
  - rewrite member_count_cons, IH.
    now destruct x.
Qed.

(** If each judgement has the same measure, their sum has that measure times their number. *)
Lemma each_alike {X} (J : _ → _ → X → Prop) Γ n xs (each_uses : nat → nat) each_index :
  each J Γ n xs → (∀ Γ n τ, J Γ n τ → (∀ x, member_count Γ x = each_uses x) ∧ n = each_index) →
  (∀ x, member_count Γ x = length xs * each_uses x) ∧ n = length xs * each_index.
Proof.
  intros H Halike.
  induction H as [| Γ Γ₁ Γ₂ n₁ n₂ τ xs [Huses ->]%Halike _ [IH ->] HΓ]; [easy |].
  split; [| reflexivity].
  intro x.
  now rewrite (member_count_reorder _ _ _ HΓ), member_count_app, Huses, IH.
Qed.

(** Members of Γ are linear, so only a λ makes an intersection, and it has one member for each use. *)
Lemma counted_follows_expansion sys M : ∀ Γ n σ, counted sys Γ n M σ →
  ((∀ x, member_count Γ x = expansion_uses x M) ∧ n = expansion_lambdas M) ∧ has_sizes σ (parameters M).
Proof.
  induction M as [y | M IH | M IHM N IHN]; intros Γ n σ H.
  - invert H.
    repeat split; [| constructor].
    intro x.
    rewrite member_count_cons.
    apply Nat.add_0_r.
  - apply counted_lam_parts in H as (Γ' & n' & τs & σ' & [[Huses ->] Hsizes]%IH & HΓ & _ & -> & ->).
    assert (Hbody : ∀ x, member_count (bind τs Γ) x = expansion_uses x M).
    { intro x.
      now rewrite <- (member_count_reorder _ _ _ HΓ). }
    setoid_rewrite member_count_bind in Hbody.
    repeat split; [exact (λ x, Hbody (S x)) |].
    simpl.
    rewrite <- (Hbody 0).
    now constructor.
  - apply counted_app_parts in H as (Γ₁ & Γ₂ & n₁ & n₂ & τs & [[Huses₁ ->] Hsizes]%IHM & HN & HΓ & ->).
    apply sizes_of_arrow in Hsizes as [Hlength Hsizes].
    destruct (each_alike _ _ _ _ (λ x, expansion_uses x N) (expansion_lambdas N) HN) as [Huses₂ ->].
    { now intros Δ m τ [? _]%IHN. }
    rewrite Hlength in *.
    repeat split; [| exact Hsizes].
    intro x.
    now rewrite (member_count_reorder _ _ _ HΓ), member_count_app, Huses₁, Huses₂.
Qed.

Lemma counted_index sys Γ n M σ : counted sys Γ n M σ → n = expansion_lambdas M.
Proof. now intros [[_ ?] _]%counted_follows_expansion. Qed.

Lemma counted_copies sys Γ n M τs σ : counted sys Γ n M (τs ⟶ σ) → copies M = length τs.
Proof. now intros [_ [? _]%sizes_of_arrow]%counted_follows_expansion. Qed.

Lemma counted_atom_copies sys Γ n M α : counted sys Γ n M (Linear (Atom α)) → copies M = 1.
Proof.
  intros [_ Hnone%sizes_of_atom]%counted_follows_expansion.
  unfold copies.
  now rewrite Hnone.
Qed.

(** * Steps *)

(** A step in an argument is taken once in each of the argument's derivations. *)
Lemma counted_contracts sys m M M' : contracts m M M' →
  ∀ Γ n σ, counted sys Γ n M σ → ∃ n', counted sys Γ n' M' σ ∧ n = n' + m.
Proof.
  induction 1 as [M N | m M M' _ IH | m M M' N _ IH | m M N N' _ IH]; intros Γ n σ H.
  - now apply counted_beta.
  - apply counted_lam_parts in H as (Γ' & n' & τs & σ' & (k & HM' & ->)%IH & HΓ & Hallowed & -> & ->).
    exists (S k).
    eauto using counted_lam.
  - apply counted_app_parts in H as (Γ₁ & Γ₂ & n₁ & n₂ & τs & (k & HM' & ->)%IH & HN & HΓ & ->).
    exists (k + n₂).
    split; [eauto using counted_app | lia].
  - apply counted_app_parts in H as (Γ₁ & Γ₂ & n₁ & n₂ & τs & HM & HN & HΓ & ->).
    rewrite (counted_copies _ _ _ _ _ _ HM).
    assert (∃ k, counted_each sys N' Γ₂ k τs ∧ n₂ = k + length τs * m) as (k & HN' & ->).
    { clear - IH HN.
      induction HN as [| Γ Γ₁ Γ₂ n₁ n₂ τ τs (k₁ & Hfirst & ->)%IH _ (k₂ & Hrest & ->) HΓ].
      - exists 0.
        auto using each_nil.
      - exists (k₁ + k₂).
        split; [econstructor; eauto | simpl; lia]. }
    exists (n₁ + k).
    split; [eauto using counted_app | lia].
Qed.

Lemma counted_reduces_to sys M N : reduces_to M N →
  ∀ Γ n σ, counted sys Γ n M σ → counted sys Γ (expansion_lambdas N) N σ.
Proof.
  induction 1 as [M | m M M' N Hstep _ IH]; intros Γ n σ H.
  - now rewrite <- (counted_index _ _ _ _ _ H).
  - destruct (counted_contracts _ _ _ _ Hstep _ _ _ H) as (n' & H' & _).
    eauto.
Qed.

Lemma neutral_parameters M : neutral M → parameters M = [].
Proof.
  induction 1 as [| M N _ IH _]; [reflexivity |].
  simpl.
  now rewrite IH.
Qed.

Lemma neutral_copies M : neutral M → copies M = 1.
Proof.
  intro H.
  unfold copies.
  now rewrite neutral_parameters.
Qed.

(** The leftmost-outermost redex is only ever in arguments of neutral terms, so it has one copy. *)
Lemma leftmost_has_one_copy M M' : step M M' → contracts 1 M M'.
Proof.
  induction 1 as [| | | N M M' HN _ IH]; auto using contracts.
  apply (contracts_argument _ N) in IH.
  now rewrite (neutral_copies _ HN) in IH.
Qed.

Lemma steps_reduce k M N : steps k M N → reduces_to M N.
Proof. induction 1; eauto using reduces_to, leftmost_has_one_copy. Qed.

(** Each leftmost-outermost step removes one λ from the expansion. *)
Lemma steps_remove_lambdas sys k M N : steps k M N → ∀ Γ n σ, counted sys Γ n M σ → n = k + expansion_lambdas N.
Proof.
  induction 1 as [M | k M M' N Hstep%leftmost_has_one_copy _ IH]; intros Γ n σ H.
  - exact (counted_index _ _ _ _ _ H).
  - destruct (counted_contracts _ _ _ _ Hstep _ _ _ H) as (n' & ->%IH & ->).
    lia.
Qed.

(** A normal form is its own expansion. *)
Lemma normal_expansion M : normal M → expansion_lambdas M = lambdas M.
Proof.
  apply (normal_induction (λ M, expansion_lambdas M = lambdas M) (λ M, expansion_lambdas M = lambdas M)); simpl; auto.
  intros F N HF IHF _ IHN.
  rewrite (neutral_copies _ HF).
  lia.
Qed.
