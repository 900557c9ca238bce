(** What is proved about call-by-value, and every definition that it needs beyond Statements.v. There is no proof here.

    T_V is T_Q with a cost on each arrow: the steps that it takes to evaluate a call. T_V makes no β-step. *)

From Linrank Require Export Statements.

(** * Call-by-value

    Evaluate the function, then the argument, then contract. No step is made under a λ. A term that is stuck on a free
    variable counts as evaluated, so (λx.x) (f y) takes a step. *)

Inductive weak_normal : term → Prop :=
| weak_normal_var x : weak_normal (Var x)
| weak_normal_lam M : weak_normal (Lam M)
| weak_normal_app M N : weak_normal M → ¬ abs M → weak_normal N → weak_normal (App M N).

Inductive value_step : term → term → Prop :=
| value_function M M' N : value_step M M' → value_step (App M N) (App M' N)
| value_argument M N N' : weak_normal M → value_step N N' → value_step (App M N) (App M N')
| value_beta M N : weak_normal N → value_step (App (Lam M) N) (instantiate M N).

Notation value_steps := (repeated value_step).
Definition takes_by_value : nat → term → Prop := stops_after value_step weak_normal.

(** * Costs

    [Unknown e] is the cost of calling a function that is not known yet. Unification finds what each one costs, and
    records that in a ledger, as a pair (Unknown e, k). *)

Inductive price := Zero | OnePlus (k : price) | Plus (k₁ k₂ : price) | Unknown (e : nat).
Notation ledger := (list (price * price)).

(** [amounts C k n]: with the ledger C, k adds up to n. An unknown that has no entry costs 0. *)
Inductive amounts (C : ledger) : price → nat → Prop :=
| amounts_zero : amounts C Zero 0
| amounts_one_plus k n : amounts C k n → amounts C (OnePlus k) (1 + n)
| amounts_plus k₁ k₂ n₁ n₂ : amounts C k₁ n₁ → amounts C k₂ n₂ → amounts C (Plus k₁ k₂) (n₁ + n₂)
| amounts_entry e k n : In (Unknown e, k) C → amounts C k n → amounts C (Unknown e) n
| amounts_no_entry e : (∀ k, ¬ In (Unknown e, k) C) → amounts C (Unknown e) 0.

(** * Types with costs

    These are the types of Statements.v, with a cost k on each arrow. *)

Inductive priced := PAtom (α : nat) | PLolli (τ₁ : priced) (k : price) (τ₂ : priced).
Inductive priced2 := PLinear (τ : priced) | PArrow (τs : list priced) (k : price) (σ : priced2).

Definition priced_arrow (τs : list priced) (k : price) (σ : priced2) : priced2 :=
  match τs, σ with [τ], PLinear τ' => PLinear (PLolli τ k τ') | _, _ => PArrow τs k σ end.

(** The members, the cost and the result of an arrow. *)
Definition arrow_parts (σ : priced2) : option (list priced * price * priced2) :=
  match σ with
  | PLinear (PAtom _) => None
  | PLinear (PLolli τ k τ') => Some ([τ], k, PLinear τ')
  | PArrow τs k σ => Some (τs, k, σ)
  end.

Fixpoint erase (τ : priced) : type := match τ with PAtom α => Atom α | PLolli τ₁ _ τ₂ => erase τ₁ ⊸ erase τ₂ end.
Fixpoint erase_rank2 (σ : priced2) : rank2 nat :=
  match σ with PLinear τ => Linear (erase τ) | PArrow τs _ σ => Arrow (map erase τs) (erase_rank2 σ) end.
Definition erase_env : environment priced → environment type := map (λ '(x, τ), (x, erase τ)).

Fixpoint psubst (𝕊 : nat → priced) (τ : priced) : priced :=
  match τ with PAtom α => 𝕊 α | PLolli τ₁ k τ₂ => PLolli (psubst 𝕊 τ₁) k (psubst 𝕊 τ₂) end.
Fixpoint psubst_rank2 (𝕊 : nat → priced) (σ : priced2) : priced2 :=
  match σ with
  | PLinear τ => PLinear (psubst 𝕊 τ)
  | PArrow τs k σ => PArrow (map (psubst 𝕊) τs) k (psubst_rank2 𝕊 σ)
  end.
Definition psubst_env (𝕊 : nat → priced) : environment priced → environment priced := map (λ '(x, τ), (x, psubst 𝕊 τ)).

(** The substitution [τ/α], and 𝕊₁ followed by 𝕊₂. *)
Definition only (α : nat) (τ : priced) (β : nat) : priced := if β =? α then τ else PAtom β.
Definition after (𝕊₂ 𝕊₁ : nat → priced) (α : nat) : priced := psubst 𝕊₂ (𝕊₁ α).

(** * UNIFY_V

    [UNIFY_V P 𝕊 C]: some run on P returns 𝕊 and the ledger C. In each equation, the type that a term has comes first,
    and the type that is expected of it comes second. So when two arrows meet, the first is that of a λ, the second is
    that of an application, and the left sides change places. Every order of transformations is covered. *)

Notation priced_problem := (list (priced * priced)).
Definition psubst_problem (𝕊 : nat → priced) : priced_problem → priced_problem :=
  map (λ '(τ, τ'), (psubst 𝕊 τ, psubst 𝕊 τ')).

Inductive UNIFY_V : priced_problem → (nat → priced) → ledger → Prop :=
| priced_return : UNIFY_V [] PAtom []
| priced_reorder P P' 𝕊 C : Permutation P P' → UNIFY_V P' 𝕊 C → UNIFY_V P 𝕊 C
| priced_delete α P 𝕊 C : UNIFY_V P 𝕊 C → UNIFY_V ((PAtom α, PAtom α) :: P) 𝕊 C
| priced_decompose τ₁ k τ₂ τ₃ e τ₄ P 𝕊 C : UNIFY_V ((τ₃, τ₁) :: (τ₂, τ₄) :: P) 𝕊 C →
    UNIFY_V ((PLolli τ₁ k τ₂, PLolli τ₃ e τ₄) :: P) 𝕊 ((e, k) :: C)
| priced_eliminate α τ equation P 𝕊 C : equation = (PAtom α, τ) ∨ equation = (τ, PAtom α) → ¬ In α (fv (erase τ)) →
    UNIFY_V (psubst_problem (only α τ) P) 𝕊 C → UNIFY_V (equation :: P) (after 𝕊 (only α τ)) C.

(** * T_V

    [T_V sys i M Γ σ c C j]: some run on M returns the typing (Γ, σ), the cost c and the ledger C, and takes i, …, j - 1
    as its new variables. A λ costs nothing, and its arrow carries one step more than its body. An application costs
    what its function, its argument and its arrow do. However often the argument is typed, only its first copy is paid
    for. These are the rules of [paper] and [affine]. [erasing] may leave an argument untyped, so it has no count. *)
Inductive T_V (sys : system) : nat → term → environment priced → priced2 → price → ledger → nat → Prop :=
| priced_1 α x : T_V sys α (Var x) [(x, PAtom α)] (PLinear (PAtom α)) Zero [] (S α)
| priced_2a i α M₁ Γ₁ σ₁ c₁ C₁ : T_V sys i M₁ Γ₁ σ₁ c₁ C₁ α → bound Γ₁ = [] → sys = affine →
    T_V sys i (Lam M₁) (free Γ₁) (priced_arrow [PAtom α] (OnePlus c₁) σ₁) Zero C₁ (S α)
| priced_2bc i j M₁ Γ₁ σ₁ c₁ C₁ : T_V sys i M₁ Γ₁ σ₁ c₁ C₁ j → bound Γ₁ ≠ [] →
    T_V sys i (Lam M₁) (free Γ₁) (priced_arrow (bound Γ₁) (OnePlus c₁) σ₁) Zero C₁ j
| priced_3a i j M₁ M₂ Γ₁ Γ₂ α₁ α₂ τ₂ c₁ c₂ C₁ C₂ 𝕊 C₃ :
    T_V sys i M₁ Γ₁ (PLinear (PAtom α₁)) c₁ C₁ j → T_V sys j M₂ Γ₂ (PLinear τ₂) c₂ C₂ α₂ →
    UNIFY_V [(PAtom α₁, PLolli (PAtom α₂) (Unknown α₂) (PAtom (S α₂))); (τ₂, PAtom α₂)] 𝕊 C₃ →
    T_V sys i (App M₁ M₂) (psubst_env 𝕊 (Γ₁ ++ Γ₂)) (PLinear (𝕊 (S α₂)))
      (Plus c₁ (Plus c₂ (Unknown α₂))) (C₁ ++ C₂ ++ C₃) (S (S α₂))
| priced_3bc i j l M₁ M₂ Γ₁ ΣΓ σ₁ τ's k σ τs c₁ c₂ unpaid C₁ ΣC 𝕊 C₃ :
    T_V sys i M₁ Γ₁ σ₁ c₁ C₁ j → arrow_parts σ₁ = Some (τ's, k, σ) →
    T_V_each sys j M₂ ΣΓ τs (c₂ :: unpaid) ΣC l → length τs = length τ's → UNIFY_V (combine τs τ's) 𝕊 C₃ →
    T_V sys i (App M₁ M₂) (psubst_env 𝕊 (Γ₁ ++ ΣΓ)) (psubst_rank2 𝕊 σ) (Plus c₁ (Plus c₂ k)) (C₁ ++ ΣC ++ C₃) l
with T_V_each (sys : system) : nat → term → environment priced → list priced → list price → ledger → nat → Prop :=
| priced_none i M : T_V_each sys i M [] [] [] [] i
| priced_more i j l M Γ τ c C ΣΓ τs cs ΣC : T_V sys i M Γ (PLinear τ) c C j → T_V_each sys j M ΣΓ τs cs ΣC l →
    T_V_each sys i M (Γ ++ ΣΓ) (τ :: τs) (c :: cs) (C ++ ΣC) l.

(** Some run of T_V on M returns a cost that adds up to n. *)
Definition infers_cost (sys : system) (M : term) (n : nat) : Prop :=
  ∃ i Γ σ c C j, T_V sys i M Γ σ c C j ∧ amounts C c n.

(** * The statements

    ValueTheorems.v proves each of them for [paper] and for [affine]. M may be open. *)

(** The cost that any run of T_V returns adds up to a number, and M takes that many steps. *)
Definition c_counts_value_steps (sys : system) : Prop := ∀ i M Γ σ c C j,
  T_V sys i M Γ σ c C j → (∃ n, amounts C c n) ∧ ∀ n, amounts C c n → takes_by_value n M.

(** If T_Q types M, then T_V infers a cost for it, and M takes exactly that many steps. *)
Definition typed_terms_have_costs (sys : system) : Prop := ∀ i M Γ σ b j,
  T_Q sys i M Γ σ b j → ∃ n, infers_cost sys M n ∧ takes_by_value n M.

(** T_V types every term that T_Q types. Without its costs, the typing is that of T_Q up to renaming. *)
Definition costs_keep_typings (sys : system) : Prop := ∀ i M Γ σ b j, T_Q sys i M Γ σ b j →
  ∃ Γ' σ' c C j', T_V sys 0 M Γ' σ' c C j' ∧
    instance Γ σ (erase_env Γ') (erase_rank2 σ') ∧ instance (erase_env Γ') (erase_rank2 σ') Γ σ.

(** The function f answers exactly when T_Q types M. Its answer is an inferred cost, and is the number of steps. *)
Definition computes_value_steps (sys : system) (f : term → option nat) : Prop := ∀ M,
  ((∃ n, f M = Some n) ↔ ∃ i Γ σ b j, T_Q sys i M Γ σ b j) ∧
  ∀ n, f M = Some n → infers_cost sys M n ∧ takes_by_value n M.
