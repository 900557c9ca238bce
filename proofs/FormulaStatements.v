(** The steps as a formula in the input. There is no proof in this file.

    An unknown is a free variable that stands for any numeral. FormulaTheorems.v proves each statement. *)

From Linrank Require Export StepStatements.

(** * Unknowns

    [ρ x = Some u] says that the variable x is the unknown u. [v u] is the value of that unknown. *)

Notation unknowns := (nat → option nat).
Definition under (ρ : unknowns) (x : nat) : option nat := match x with 0 => None | S y => ρ y end.

Definition numeral (n : nat) : term := Lam (Lam (Nat.iter n (App (Var 1)) (Var 0))).

(** M with a numeral for each unknown. *)
Fixpoint filled (ρ : unknowns) (v : nat → nat) (M : term) : term :=
  match M with
  | Var x => match ρ x with Some u => numeral (v u) | None => Var x end
  | Lam M => Lam (filled (under ρ) v M)
  | App M N => App (filled ρ v M) (filled ρ v N)
  end.

(** * Polynomials

    These are the counts of StepStatements.v, for a term with unknowns. *)

Inductive polynomial := Number (n : nat) | Input (u : nat) | Sum (p q : polynomial) | Product (p q : polynomial).

Fixpoint value_at (v : nat → nat) (p : polynomial) : nat :=
  match p with
  | Number n => n
  | Input u => v u
  | Sum p q => value_at v p + value_at v q
  | Product p q => value_at v p * value_at v q
  end.

Fixpoint use_formula (ρ : unknowns) (x : nat) (M : term) : polynomial :=
  match M with
  | Var y => match ρ y with Some _ => Number 0 | None => Number (if x =? y then 1 else 0) end
  | Lam M => use_formula (under ρ) (S x) M
  | App M N => Sum (use_formula ρ x M) (Product (hd (Number 1) (parameter_formulas ρ M)) (use_formula ρ x N))
  end
with parameter_formulas (ρ : unknowns) (M : term) : list polynomial :=
  match M with
  | Var y => match ρ y with Some u => [Input u; Number 1] | None => [] end
  | Lam M => use_formula (under ρ) 0 M :: parameter_formulas (under ρ) M
  | App M _ => tl (parameter_formulas ρ M)
  end.

Fixpoint lambda_formula (ρ : unknowns) (M : term) : polynomial :=
  match M with
  | Var y => match ρ y with Some _ => Number 2 | None => Number 0 end
  | Lam M => Sum (Number 1) (lambda_formula (under ρ) M)
  | App M N => Sum (lambda_formula ρ M) (Product (hd (Number 1) (parameter_formulas ρ M)) (lambda_formula ρ N))
  end.

(** * Inlining *)

(** [puts N k F F']: F' is F with N for the variable of one of its parameters, which has k others before it. The λ of
    that parameter stays, unused. *)
Inductive puts : term → nat → term → term → Prop :=
| puts_here N B : puts N 0 (Lam B) (Lam (rename S (instantiate B N)))
| puts_under N k B B' : puts (rename S N) k B B' → puts N (S k) (Lam B) (Lam B')
| puts_past N k F F' A : puts N (S k) F F' → puts N k (App F A) (App F' A).

(** Some arguments are put in the place of their variables, and any term O is left where each stood. *)
Inductive inlines : term → term → Prop :=
| inlines_var x : inlines (Var x) (Var x)
| inlines_lam M M' : inlines M M' → inlines (Lam M) (Lam M')
| inlines_app M M' N N' : inlines M M' → inlines N N' → inlines (App M N) (App M' N')
| inlines_let F F' F'' N N' O : inlines F F' → inlines N N' → puts N' 0 F' F'' → inlines (App F N) (App F'' O).

(** * Simple types

    Here ⊸ is Curry's arrow. Each occurrence of an unknown has a type (τ → τ) → τ → τ of its own. *)

Definition assume (τ : type) (Γ : nat → type) (x : nat) : type := match x with 0 => τ | S y => Γ y end.

Inductive simply_typed : unknowns → (nat → type) → term → type → Prop :=
| simple_variable ρ Γ x : ρ x = None → simply_typed ρ Γ (Var x) (Γ x)
| simple_unknown ρ Γ x u τ : ρ x = Some u → simply_typed ρ Γ (Var x) ((τ ⊸ τ) ⊸ τ ⊸ τ)
| simple_lam ρ Γ M τ τ' : simply_typed (under ρ) (assume τ Γ) M τ' → simply_typed ρ Γ (Lam M) (τ ⊸ τ')
| simple_app ρ Γ M N τ τ' : simply_typed ρ Γ M (τ ⊸ τ') → simply_typed ρ Γ N τ → simply_typed ρ Γ (App M N) τ'.

Fixpoint argument_types (τ : type) : list type := match τ with Atom _ => [] | τ₁ ⊸ τ₂ => τ₁ :: argument_types τ₂ end.
Definition first_order (τ : type) : Prop := Forall (λ τ', argument_types τ' = []) (argument_types τ).

(** M has a simple type with n arguments. No argument, and no free variable, takes a function. *)
Definition has_plain_type (ρ : unknowns) (M : term) (n : nat) : Prop := ∃ Γ τ, simply_typed ρ Γ M τ ∧
  (∀ x, first_order (Γ x)) ∧ Forall first_order (argument_types τ) ∧ length (argument_types τ) = n.

(** * The statements *)

Definition inlining_keeps_steps : Prop := ∀ M M' k N, inlines M M' → normal N → steps k M' N → steps k M N.

(** M becomes M' in some rounds of inlining, and [erasing] types M' with 2 for each unknown. Then for all values, the
    steps of M are at most the λs of the expansion of M' less its parameters: that is a formula whose standing is
    "bound". It is "exact" if M' has a plain type with as many arguments as it has parameters. *)
Definition formulas_count_steps : Prop := ∀ ρ M M' rounds,
  repeated inlines rounds M M' → well_used erasing (filled ρ (λ _, 2) M') = true →
  let staying := length (parameter_formulas ρ M') in
  ∀ v, ∃ k, takes_exactly k (filled ρ v M) ∧
    k + staying ≤ value_at v (lambda_formula ρ M') ∧
    (has_plain_type ρ M' staying → k + staying = value_at v (lambda_formula ρ M')).
