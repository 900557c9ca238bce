(** What a typing says about single steps, the normal form and applicative order. There is no proof in this file.

    StepTheorems.v proves each statement, and StepExamples.v tries the definitions on known terms. M may be open. *)

From Linrank Require Export TypabilityStatements.

(** * The expansion

    A term's expansion has each argument once for each time that T_Q types it. No type is needed to find it.
    [expansion_uses x M] counts x in the expansion of M. [parameters M] has that count for each λ of M that still
    waits for an argument, outermost first. The argument of M N has one copy for each use of M's first parameter, and
    one copy if M has no parameter. Those are the uses and the demands of [erasing]. *)

Notation expansion_uses := (uses erasing).
Notation parameters := (demands erasing).
Definition copies (M : term) : nat := hd 1 (parameters M).

Fixpoint lambdas (M : term) : nat :=
  match M with Var _ => 0 | Lam M => 1 + lambdas M | App M N => lambdas M + lambdas N end.

Fixpoint expansion_lambdas (M : term) : nat :=
  match M with
  | Var _ => 0
  | Lam M => 1 + expansion_lambdas M
  | App M N => expansion_lambdas M + copies M * expansion_lambdas N
  end.

(** [copies M] is indeed how often T_Q types an argument of M: once in rule 3(a), and else once for each member. *)
Definition copies_are_typings (sys : system) : Prop := ∀ i M Γ σ b j, T_Q sys i M Γ σ b j →
  (∀ α, σ = Linear (Atom α) → copies M = 1) ∧ (∀ τs σ', σ = τs ⟶ σ' → copies M = length τs).

Definition normal_form (M N : term) : Prop := ∃ k, steps k M N ∧ normal N.

(** b is the λs of the expansion less those of the normal form. *)
Definition b_counts_lambdas (sys : system) : Prop := ∀ i M Γ σ b j, T_Q sys i M Γ σ b j →
  ∃ N, normal_form M N ∧ expansion_lambdas M = b + lambdas N.

(** * Reading a term from a typing

    An arrow spells a λ, whose variable gets the arrow's members. A type variable α spells h N₁ … Nₖ: find a member
    A₁ ⊸ … ⊸ Aₖ ⊸ α of some variable h, cross it out, and let each Aᵢ spell Nᵢ. *)

Definition declare (τs : list type) (Γ : environment type) : environment type :=
  map (pair 0) τs ++ map (λ '(x, τ), (S x, τ)) Γ.

Inductive spells : environment type → rank2 nat → term → Prop :=
| spells_lam Γ τs σ M : spells (declare τs Γ) σ M → spells Γ (τs ⟶ σ) (Lam M)
| spells_head Γ₁ Γ₂ h τ α M : spells_arguments (Γ₁ ++ Γ₂) (Var h) τ α M →
    spells (Γ₁ ++ (h, τ) :: Γ₂) (Linear (Atom α)) M
(** [spells_arguments Γ H τ α M]: τ ends in α, and M is H applied to what the left sides of τ's arrows spell. *)
with spells_arguments : environment type → term → type → nat → term → Prop :=
| no_argument Γ H α : spells_arguments Γ H (Atom α) α H
| next_argument Γ H A τ α N M : spells Γ (Linear A) N → spells_arguments Γ (App H N) τ α M →
    spells_arguments Γ H (A ⊸ τ) α M.

(** The typing spells the normal form, and no other term. *)
Definition typing_spells_normal_form (sys : system) : Prop := ∀ i M Γ σ b j, T_Q sys i M Γ σ b j →
  ∃ N, normal_form M N ∧ ∀ N', spells Γ σ N' ↔ N' = N.

(** * Subject reduction for the algorithm *)

(** [contracts n M M']: M' is M after one β-step, anywhere. Its redex has n copies in the expansion of M. *)
Inductive contracts : nat → term → term → Prop :=
| contracts_root M N : contracts 1 (App (Lam M) N) (instantiate M N)
| contracts_body n M M' : contracts n M M' → contracts n (Lam M) (Lam M')
| contracts_function n M M' N : contracts n M M' → contracts n (App M N) (App M' N)
| contracts_argument n M N N' : contracts n N N' → contracts (copies M * n) (App M N) (App M N').

(** Two types that differ only by the order of the members of their intersections. *)
Inductive reordered : rank2 nat → rank2 nat → Prop :=
| reordered_linear τ : reordered (Linear τ) (Linear τ)
| reordered_members τs τs' σ σ' : Permutation τs τs' → reordered σ σ' → reordered (Arrow τs σ) (Arrow τs' σ').

(** Two typings that differ only by the order of members and the names of type variables. *)
Definition same_typing Γ σ Γ' σ' : Prop :=
  ∃ Γ₀ σ₀, Permutation Γ Γ₀ ∧ reordered σ σ₀ ∧ instance Γ₀ σ₀ Γ' σ' ∧ instance Γ' σ' Γ₀ σ₀.

(** T_Q succeeds on M, and each of its runs returns the typing (Γ, σ), as above, and the number b - n. *)
Definition returns_less (sys : system) (n : nat) (M : term) Γ σ (b : nat) : Prop :=
  (∃ Γ' σ' b' j, T_Q sys 0 M Γ' σ' b' j) ∧ ∀ i Γ' σ' b' j, T_Q sys i M Γ' σ' b' j → same_typing Γ σ Γ' σ' ∧ b = b' + n.

Definition leftmost_subject_reduction (sys : system) : Prop := ∀ i M Γ σ b j M',
  T_Q sys i M Γ σ b j → step M M' → returns_less sys 1 M' Γ σ b.

Definition any_subject_reduction (sys : system) : Prop := ∀ i M Γ σ b j n M',
  T_Q sys i M Γ σ b j → contracts n M M' → returns_less sys n M' Γ σ b.

(** * Applicative order

    It contracts the leftmost-outermost redex, after normalising its argument and then its body. *)

Inductive applicative_step : term → term → Prop :=
| applicative_body M M' : applicative_step M M' → applicative_step (Lam M) (Lam M')
| applicative_function M M' N : ¬ abs M → applicative_step M M' → applicative_step (App M N) (App M' N)
| applicative_argument M N N' : abs M ∨ neutral M → applicative_step N N' → applicative_step (App M N) (App M N')
| applicative_redex_body M M' N : normal N → applicative_step M M' → applicative_step (App (Lam M) N) (App (Lam M') N)
| applicative_beta M N : normal M → normal N → applicative_step (App (Lam M) N) (instantiate M N).

Notation applicative_steps := (repeated applicative_step).
Definition applicative_takes_exactly : nat → term → Prop := stops_after applicative_step normal.

(** The count a adds up as b does, except that rule 3(b) counts its argument once. Rule 3(c) is 3(b) with one member. *)
Inductive applicative_count : term → nat → Prop :=
| count_1 x : applicative_count (Var x) 0
| count_2 M₁ a₁ : applicative_count M₁ a₁ → applicative_count (Lam M₁) a₁
| count_3a i j M₁ M₂ Γ₁ α₁ b₁ a₁ a₂ :
    T_Q paper i M₁ Γ₁ (Linear (Atom α₁)) b₁ j →
    applicative_count M₁ a₁ → applicative_count M₂ a₂ → applicative_count (App M₁ M₂) (a₁ + a₂)
| count_3b i j k M₁ M₂ Γ₁ ΣΓ τ's τs σ₁ b₁ Σb 𝕊 b₃ a₁ a₂ :
    T_Q paper i M₁ Γ₁ (τ's ⟶ σ₁) b₁ j → T_Q_each paper j M₂ ΣΓ τs Σb k → length τs = length τ's →
    UNIFY_Q (combine τs τ's) 𝕊 b₃ →
    applicative_count M₁ a₁ → applicative_count M₂ a₂ → applicative_count (App M₁ M₂) (a₁ + a₂ + b₃ + 1).

(** A term that [paper] types has a count a. Whichever runs gave it, it is the number of applicative steps. *)
Definition a_counts_applicative_steps : Prop := ∀ i M Γ σ b j, T_Q paper i M Γ σ b j →
  (∃ a, applicative_count M a) ∧ ∀ a, applicative_count M a → applicative_takes_exactly a M.

(** The function f answers exactly on the terms that [paper] types. Its answer is a, and so the number of steps. *)
Definition computes_a (f : term → option nat) : Prop := ∀ M,
  (f M ≠ None ↔ ∃ i Γ σ b j, T_Q paper i M Γ σ b j) ∧
  (∀ a, f M = Some a → applicative_count M a ∧ applicative_takes_exactly a M).
