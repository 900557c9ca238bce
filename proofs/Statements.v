(** What is proved, and every definition that it needs. There is no proof in this file.

    "The paper" is Reis, Alves and Florido, Linear Rank Intersection Types (arXiv:2211.17186). *)

From Coq Require Export Utf8 List Permutation PeanoNat.
Export ListNotations.

(** * Terms

    A variable is a de Bruijn index: 0 is bound by the nearest λ. Indices beyond every λ are free. *)

Inductive term := Var (x : nat) | Lam (M : term) | App (M N : term).

Fixpoint rename (ξ : nat → nat) (M : term) : term :=
  match M with
  | Var x => Var (ξ x)
  | Lam M => Lam (rename (λ x, match x with 0 => 0 | S y => S (ξ y) end) M)
  | App M N => App (rename ξ M) (rename ξ N)
  end.

Fixpoint substitute (θ : nat → term) (M : term) : term :=
  match M with
  | Var x => θ x
  | Lam M => Lam (substitute (λ x, match x with 0 => Var 0 | S y => rename S (θ y) end) M)
  | App M N => App (substitute θ M) (substitute θ N)
  end.

(** M[N/x], where M was the body of λx. *)
Definition instantiate (M N : term) : term := substitute (λ x, match x with 0 => N | S y => Var y end) M.

(** * Leftmost-outermost normal forms and evaluation *)

Definition abs (M : term) : Prop := ∃ M', M = Lam M'.

Inductive neutral : term → Prop :=
| neutral_var x : neutral (Var x)
| neutral_app M N : neutral M → normal N → neutral (App M N)
with normal : term → Prop :=
| normal_neutral M : neutral M → normal M
| normal_lam M : normal M → normal (Lam M).

Inductive step : term → term → Prop :=
| step_beta M N : step (App (Lam M) N) (instantiate M N)
| step_body M M' : step M M' → step (Lam M) (Lam M')
| step_function M M' N : step M M' → ¬ abs M → step (App M N) (App M' N)
| step_argument N M M' : neutral N → step M M' → step (App N M) (App N M').

(** [repeated R k M N]: k steps of the strategy R lead from M to N. *)
Inductive repeated (R : term → term → Prop) : nat → term → term → Prop :=
| steps_none M : repeated R 0 M M
| steps_more k M M' N : R M M' → repeated R k M' N → repeated R (S k) M N.

(** R leads from M to a [final] term in b steps, and in no other number of steps. *)
Definition stops_after (R : term → term → Prop) (final : term → Prop) (b : nat) (M : term) : Prop :=
  ∀ k, (∃ N, repeated R k M N ∧ final N) ↔ k = b.

Notation steps := (repeated step).
Definition takes_exactly : nat → term → Prop := stops_after step normal.

(** * The maximal strategy

    It contracts the leftmost-outermost redex, but first normalises the argument if the redex discards it. *)

Fixpoint free_in (x : nat) (M : term) : Prop :=
  match M with Var y => x = y | Lam M => free_in (S x) M | App M N => free_in x M ∨ free_in x N end.

Inductive maximal_step : term → term → Prop :=
| maximal_beta M N : free_in 0 M ∨ normal N → maximal_step (App (Lam M) N) (instantiate M N)
| maximal_discarded M N N' : ¬ free_in 0 M → maximal_step N N' → maximal_step (App (Lam M) N) (App (Lam M) N')
| maximal_body M M' : maximal_step M M' → maximal_step (Lam M) (Lam M')
| maximal_function M M' N : maximal_step M M' → ¬ abs M → maximal_step (App M N) (App M' N)
| maximal_argument N M M' : neutral N → maximal_step M M' → maximal_step (App N M) (App N M').

Definition maximal_takes_exactly : nat → term → Prop := stops_after maximal_step normal.

(** * Types and multi-types

    They have one grammar, over different atoms. [τs ⟶ σ] is τ ⊸ σ if τs is one type, and else τ₁ ∩ … ∩ τₙ → σ. *)

Inductive linear (A : Type) := Atom (a : A) | Lolli (τ₁ τ₂ : linear A).
Inductive rank2 (A : Type) := Linear (τ : linear A) | Arrow (τs : list (linear A)) (σ : rank2 A).
Arguments Atom {A}. Arguments Lolli {A}. Arguments Linear {A}. Arguments Arrow {A}.
Infix "⊸" := Lolli (at level 55, right associativity).

Definition arrow {A} (τs : list (linear A)) (σ : rank2 A) : rank2 A :=
  match τs, σ with [τ], Linear τ' => Linear (τ ⊸ τ') | _, _ => Arrow τs σ end.
Infix "⟶" := arrow (at level 55, right associativity).

Inductive multi_atom := Neutral | Abs | Multi_variable (α : nat).
Notation type := (linear nat).
Notation multi := (linear multi_atom).
Definition tight (t : multi) : Prop := t = Atom Neutral ∨ t = Atom Abs.

(** An environment lists x once for each member of Γ(x), so Γ₁ + Γ₂ is [Γ₁ ++ Γ₂].
    For the x that a λ is about to bind, [bound Γ] is Γ(x) and [free Γ] is Γₓ. *)
Notation environment A := (list (nat * A)).
Definition bound {A} : environment A → list A := flat_map (λ '(x, a), match x with 0 => [a] | S _ => [] end).
Definition free {A} : environment A → environment A := flat_map (λ '(x, a), match x with 0 => [] | S y => [(y, a)] end).

(** The paper's side condition n ≥ 2. [erasing] also lets an intersection be empty, and changes nothing else.
    [affine] differs from [paper] only in rule 2(a) of T_Q. *)
Inductive system := paper | erasing | affine.
Definition many {A} (sys : system) (members : list A) : Prop := length members ≥ 2 ∨ (sys = erasing ∧ members = []).

(** * UNIFY_Q *)

Fixpoint fv (τ : type) : list nat := match τ with Atom α => [α] | τ₁ ⊸ τ₂ => fv τ₁ ++ fv τ₂ end.
Fixpoint subst (𝕊 : nat → type) (τ : type) : type :=
  match τ with Atom α => 𝕊 α | τ₁ ⊸ τ₂ => subst 𝕊 τ₁ ⊸ subst 𝕊 τ₂ end.
Fixpoint subst_rank2 (𝕊 : nat → type) (σ : rank2 nat) : rank2 nat :=
  match σ with Linear τ => Linear (subst 𝕊 τ) | Arrow τs σ => Arrow (map (subst 𝕊) τs) (subst_rank2 𝕊 σ) end.
Definition subst_env (𝕊 : nat → type) : environment type → environment type := map (λ '(x, τ), (x, subst 𝕊 τ)).

(** The substitution [τ₁/α₁, …, τₙ/αₙ], from the pairs (αᵢ, τᵢ). *)
Fixpoint substitution (pairs : list (nat * type)) (β : nat) : type :=
  match pairs with [] => Atom β | (α, τ) :: rest => if β =? α then τ else substitution rest β end.

Notation problem := (list (type * type)).
Definition fv_problem : problem → list nat := flat_map (λ '(τ, τ'), fv τ ++ fv τ').
Definition subst_problem (𝕊 : nat → type) : problem → problem := map (λ '(τ, τ'), (subst 𝕊 τ, subst 𝕊 τ')).
Definition equations : list (nat * type) → problem := map (λ '(α, τ), (Atom α, τ)).
Definition solved (pairs : list (nat * type)) : Prop :=
  NoDup (map fst pairs) ∧ ∀ α τ, In α (map fst pairs) → In τ (map snd pairs) → ¬ In α (fv τ).

(** [transforms P k P'] is P ⇒ P', where k is what UNIFY_Q adds to b. A problem is a set, hence the last two rules:
    so every order of transformations is covered. A run that takes the rule for FAIL returns nothing. *)
Inductive transforms : problem → nat → problem → Prop :=
| delete τ P : transforms ((τ, τ) :: P) 0 P
| decompose τ₁ τ₂ τ₃ τ₄ P : transforms ((τ₁ ⊸ τ₂, τ₃ ⊸ τ₄) :: P) 1 ((τ₁, τ₃) :: (τ₂, τ₄) :: P)
| swap τ₁ τ₂ α P : transforms ((τ₁ ⊸ τ₂, Atom α) :: P) 0 ((Atom α, τ₁ ⊸ τ₂) :: P)
| eliminate α τ P : In α (fv_problem P) → ¬ In α (fv τ) →
    transforms ((Atom α, τ) :: P) 0 ((Atom α, τ) :: subst_problem (substitution [(α, τ)]) P)
| reorder P P' : Permutation P P' → transforms P 0 P'
| merge e P : transforms (e :: e :: P) 0 (e :: P).

(** [UNIFY_Q P 𝕊 b]: some run on P returns (𝕊, b). *)
Inductive UNIFY_Q : problem → (nat → type) → nat → Prop :=
| unify_return pairs : solved pairs → UNIFY_Q (equations pairs) (substitution pairs) 0
| unify_loop P k P' 𝕊 b : transforms P k P' → UNIFY_Q P' 𝕊 b → UNIFY_Q P 𝕊 (k + b).

(** * T_Q

    [T_Q sys i M Γ σ b j]: some run on M returns (Γ, σ, b), and takes i, …, j - 1 as its new variables.
    Rule 3(d) fails, and so does rule 2(a) under [paper], so they return nothing. Under [erasing], rule 2(c) covers
    an unused variable. [T_Q_each] runs T_Q on one term once for each τᵢ, and adds up. *)
Inductive T_Q (sys : system) : nat → term → environment type → rank2 nat → nat → nat → Prop :=
| rule_1 α x : T_Q sys α (Var x) [(x, Atom α)] (Linear (Atom α)) 0 (S α)
| rule_2a i α M₁ Γ₁ σ₁ b₁ : sys = affine → T_Q sys i M₁ Γ₁ σ₁ b₁ α → bound Γ₁ = [] →
    T_Q sys i (Lam M₁) (free Γ₁) ([Atom α] ⟶ σ₁) b₁ (S α)
| rule_2b i j M₁ Γ₁ σ₁ b₁ τ : T_Q sys i M₁ Γ₁ σ₁ b₁ j → bound Γ₁ = [τ] → T_Q sys i (Lam M₁) (free Γ₁) ([τ] ⟶ σ₁) b₁ j
| rule_2c i j M₁ Γ₁ σ₁ b₁ : T_Q sys i M₁ Γ₁ σ₁ b₁ j → many sys (bound Γ₁) →
    T_Q sys i (Lam M₁) (free Γ₁) (bound Γ₁ ⟶ σ₁) b₁ j
| rule_3a i j M₁ M₂ Γ₁ Γ₂ α₁ α₂ α₃ τ₂ b₁ b₂ 𝕊 ignored :
    T_Q sys i M₁ Γ₁ (Linear (Atom α₁)) b₁ j → T_Q sys j M₂ Γ₂ (Linear τ₂) b₂ α₂ → α₃ = S α₂ →
    UNIFY_Q [(Atom α₁, Atom α₂ ⊸ Atom α₃); (τ₂, Atom α₂)] 𝕊 ignored →
    T_Q sys i (App M₁ M₂) (subst_env 𝕊 (Γ₁ ++ Γ₂)) (Linear (𝕊 α₃)) (b₁ + b₂) (S α₃)
| rule_3b i j k M₁ M₂ Γ₁ ΣΓ τ's τs σ₁ b₁ Σb 𝕊 b₃ :
    T_Q sys i M₁ Γ₁ (τ's ⟶ σ₁) b₁ j → many sys τ's → T_Q_each sys j M₂ ΣΓ τs Σb k → length τs = length τ's →
    UNIFY_Q (combine τs τ's) 𝕊 b₃ →
    T_Q sys i (App M₁ M₂) (subst_env 𝕊 (Γ₁ ++ ΣΓ)) (subst_rank2 𝕊 σ₁) (b₁ + Σb + b₃ + 1) k
| rule_3c i j k M₁ M₂ Γ₁ Γ₂ τ τ₂ σ₁ b₁ b₂ 𝕊 b₃ :
    T_Q sys i M₁ Γ₁ ([τ] ⟶ σ₁) b₁ j → T_Q sys j M₂ Γ₂ (Linear τ₂) b₂ k →
    UNIFY_Q [(τ₂, τ)] 𝕊 b₃ →
    T_Q sys i (App M₁ M₂) (subst_env 𝕊 (Γ₁ ++ Γ₂)) (subst_rank2 𝕊 σ₁) (b₁ + b₂ + b₃ + 1) k
with T_Q_each (sys : system) : nat → term → environment type → list type → nat → nat → Prop :=
| each_none i M : T_Q_each sys i M [] [] 0 i
| each_more i j k M Γ τ b ΣΓ τs Σb : T_Q sys i M Γ (Linear τ) b j → T_Q_each sys j M ΣΓ τs Σb k →
    T_Q_each sys i M (Γ ++ ΣΓ) (τ :: τs) (b + Σb) k.

(** * The Linear Rank 2 Quantitative Type System

    [derives sys Γ b M σ s] is Γ ⊢ᵇ M : (σ, s). The Elim rules add their environments, where the paper keeps them
    disjoint and contracts later. Exchange is any reordering, Contraction is any renaming and ∩ is commutative, so
    every derivation of the paper's is one of these. Rank 2 multi-types include t ⊸ s, which (⊸ Intro) needs.
    There is no rule of Weakening, and no theorem is about the derivations of [affine]. *)
Definition all_tight (members : list (type * multi)) : Prop := Forall tight (map snd members).

Inductive derives (sys : system) : environment (type * multi) → nat → term → rank2 nat → rank2 multi_atom → Prop :=
| Axiom_rule x τ t : derives sys [(x, (τ, t))] 0 (Var x) (Linear τ) (Linear t)
| Exchange Γ Γ' b M σ s : derives sys Γ b M σ s → Permutation Γ Γ' → derives sys Γ' b M σ s
| Contraction ξ Γ b M σ s : derives sys Γ b M σ s → derives sys (map (λ '(x, a), (ξ x, a)) Γ) b (rename ξ M) σ s
| Lolli_Intro Γ b M σ s τ t : derives sys Γ b M σ s → bound Γ = [(τ, t)] →
    derives sys (free Γ) (b + 1) (Lam M) ([τ] ⟶ σ) ([t] ⟶ s)
| Lolli_Intro_t Γ b M σ t' τ t : derives sys Γ b M σ (Linear t') → bound Γ = [(τ, t)] → tight t → tight t' →
    derives sys (free Γ) b (Lam M) ([τ] ⟶ σ) (Linear (Atom Abs))
| Arrow_Intro Γ b M σ s : derives sys Γ b M σ s → many sys (bound Γ) →
    derives sys (free Γ) (b + 1) (Lam M) (map fst (bound Γ) ⟶ σ) (map snd (bound Γ) ⟶ s)
| Arrow_Intro_t Γ b M σ t' : derives sys Γ b M σ (Linear t') → many sys (bound Γ) → all_tight (bound Γ) → tight t' →
    derives sys (free Γ) b (Lam M) (map fst (bound Γ) ⟶ σ) (Linear (Atom Abs))
| Lolli_Elim Γ₁ Γ₂ b₁ b₂ M₁ M₂ τ t σ s :
    derives sys Γ₁ b₁ M₁ ([τ] ⟶ σ) ([t] ⟶ s) → derives sys Γ₂ b₂ M₂ (Linear τ) (Linear t) →
    derives sys (Γ₁ ++ Γ₂) (b₁ + b₂) (App M₁ M₂) σ s
| Lolli_Elim_t Γ₁ Γ₂ b₁ b₂ M₁ M₂ τ t σ :
    derives sys Γ₁ b₁ M₁ ([τ] ⟶ σ) (Linear (Atom Neutral)) → derives sys Γ₂ b₂ M₂ (Linear τ) (Linear t) → tight t →
    derives sys (Γ₁ ++ Γ₂) (b₁ + b₂) (App M₁ M₂) σ (Linear (Atom Neutral))
| Arrow_Elim Γ ΣΓ b Σb M₁ M₂ members τs ts σ s :
    derives sys Γ b M₁ (τs ⟶ σ) (ts ⟶ s) → derives_each sys ΣΓ Σb M₂ members → many sys members →
    Permutation (map fst members) τs → Permutation (map snd members) ts → derives sys (Γ ++ ΣΓ) (b + Σb) (App M₁ M₂) σ s
| Arrow_Elim_t Γ ΣΓ b Σb M₁ M₂ members τs σ :
    derives sys Γ b M₁ (τs ⟶ σ) (Linear (Atom Neutral)) → derives_each sys ΣΓ Σb M₂ members → many sys members →
    Permutation (map fst members) τs → all_tight members →
    derives sys (Γ ++ ΣΓ) (b + Σb) (App M₁ M₂) σ (Linear (Atom Neutral))
with derives_each (sys : system) : environment (type * multi) → nat → term → list (type * multi) → Prop :=
| derives_none M : derives_each sys [] 0 M []
| derives_more Γ ΣΓ b Σb M τ t members : derives sys Γ b M (Linear τ) (Linear t) → derives_each sys ΣΓ Σb M members →
    derives_each sys (Γ ++ ΣΓ) (b + Σb) M ((τ, t) :: members).

(** M has a tight derivation with index b. Without its multi-types, the conclusion is Γ ⊢ M : σ. *)
Definition types : environment (type * multi) → environment type := map (λ '(x, member), (x, fst member)).
Definition derives_tightly (sys : system) (Γ : environment type) (b : nat) (M : term) (σ : rank2 nat) : Prop :=
  ∃ Δ t, derives sys Δ b M σ (Linear t) ∧ types Δ = Γ ∧ all_tight (map snd Δ) ∧ tight t.

(** * The statements

    Theorems.v proves each of them. M may be open. *)

Definition b_counts_steps (sys : system) : Prop := ∀ i M Γ σ b j, T_Q sys i M Γ σ b j → takes_exactly b M.

Definition b_counts_maximal_steps (sys : system) : Prop :=
  ∀ i M Γ σ b j, T_Q sys i M Γ σ b j → maximal_takes_exactly b M.

(** The paper's conjecture, "strong soundness". Its first point asks only for some derivation; ours is tight. *)
Definition strong_soundness (sys : system) : Prop := ∀ i M Γ σ b j, T_Q sys i M Γ σ b j →
  derives_tightly sys Γ b M σ ∧ ∀ Γ' b' σ', derives_tightly sys Γ' b' M σ' → b' = b.

Definition tight_correctness (sys : system) : Prop := ∀ Γ b M σ, derives_tightly sys Γ b M σ → takes_exactly b M.

(** The function f computes T_Q: each of its answers is that of some run, and if any run succeeds, f gives the same b
    and the same typing. Two typings that are instances of each other differ only by the names of their variables. *)
Definition instance Γ σ Γ' σ' : Prop := ∃ 𝕊, Γ = subst_env 𝕊 Γ' ∧ σ = subst_rank2 𝕊 σ'.
Definition computes_T_Q (f : system → term → option (environment type * rank2 nat * nat)) : Prop := ∀ sys M,
  (∀ Γ σ b, f sys M = Some (Γ, σ, b) → ∃ j, T_Q sys 0 M Γ σ b j) ∧
  (∀ i Γ σ b j, T_Q sys i M Γ σ b j → ∃ Γ' σ', f sys M = Some (Γ', σ', b) ∧ instance Γ σ Γ' σ' ∧ instance Γ' σ' Γ σ).
