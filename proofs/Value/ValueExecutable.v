(** T_V as a program, for comparison with the engine. It follows Executable.v step for step, and makes no β-step. *)

From Linrank Require Export ValueStatements Executable.
From Linrank Require Import Balance.

(** * UNIFY_V

    In an equation (p, τ, τ'), p is [Positive] if τ is the type that a term has, and [Negative] if τ' is. *)

Notation signed_problem := (list (polarity * priced * priced)).
Notation signed_bindings := (list (polarity * nat * priced)).

(** What is left of an equation after every decomposition and deletion; and the entries of those decompositions. *)
Fixpoint priced_bindings (p : polarity) (τ τ' : priced) : signed_bindings :=
  match τ, τ' with
  | PLolli τ₁ _ τ₂, PLolli τ₃ _ τ₄ => priced_bindings (flip p) τ₁ τ₃ ++ priced_bindings p τ₂ τ₄
  | PAtom α, PAtom β => if α =? β then [] else [(p, α, τ')]
  | PAtom α, _ => [(p, α, τ')]
  | _, PAtom α => [(flip p, α, τ)]
  end.

Fixpoint entries (p : polarity) (τ τ' : priced) : ledger :=
  match τ, τ' with
  | PLolli τ₁ k τ₂, PLolli τ₃ k' τ₄ =>
      match p with Positive => (k', k) | Negative => (k, k') end :: entries (flip p) τ₁ τ₃ ++ entries p τ₂ τ₄
  | _, _ => []
  end.

Definition all_priced_bindings : signed_problem → signed_bindings := flat_map (λ '(p, τ, τ'), priced_bindings p τ τ').
Definition all_entries : signed_problem → ledger := flat_map (λ '(p, τ, τ'), entries p τ τ').
Definition substituted_equations (𝕊 : nat → priced) : signed_bindings → signed_problem :=
  map (λ '(p, α, τ), (p, 𝕊 α, psubst 𝕊 τ)).

(** Each round eliminates one variable. *)
Fixpoint priced_solve (rounds : nat) (todo : signed_problem) : option ((nat → priced) * ledger) :=
  match all_priced_bindings todo, rounds with
  | [], _ => Some (PAtom, all_entries todo)
  | _, 0 => None
  | (_, α, τ) :: rest, S rounds =>
      if in_dec Nat.eq_dec α (fv (erase τ)) then None else
      let? (𝕊, C) := priced_solve rounds (substituted_equations (only α τ) rest) in
      Some (after 𝕊 (only α τ), all_entries todo ++ C)
  end.

Definition erase_problem : priced_problem → problem := map (λ '(τ, τ'), (erase τ, erase τ')).
Definition positively : priced_problem → signed_problem := map (λ '(τ, τ'), (Positive, τ, τ')).

Definition priced_unify (P : priced_problem) : option ((nat → priced) * ledger) :=
  priced_solve (length (fv_problem (erase_problem P))) (positively P).

(** * T_V *)

Notation priced_answer := (option (environment priced * priced2 * price * ledger * nat)).

(** Infers a linear type n times, from the new variable i on. *)
Fixpoint priced_repeatedly (once : nat → priced_answer) (n i : nat) :
    option (environment priced * list priced * list price * ledger * nat) :=
  match n with
  | 0 => Some ([], [], [], [], i)
  | S n =>
      match once i with
      | Some (Γ, PLinear τ, c, C, j) =>
          let? (ΣΓ, τs, cs, ΣC, l) := priced_repeatedly once n j in Some (Γ ++ ΣΓ, τ :: τs, c :: cs, C ++ ΣC, l)
      | _ => None
      end
  end.

(** A type is a variable or an arrow. *)
Definition priced_head (σ : priced2) : nat + list priced * price * priced2 :=
  match σ with
  | PLinear (PAtom α) => inl α
  | PLinear (PLolli τ k τ') => inr ([τ], k, PLinear τ')
  | PArrow τs k σ => inr (τs, k, σ)
  end.

Fixpoint priced_infer (sys : system) (M : term) (i : nat) : priced_answer :=
  match M with
  | Var x => Some ([(x, PAtom i)], PLinear (PAtom i), Zero, [], S i)
  | Lam M₁ =>
      let? (Γ₁, σ₁, c₁, C₁, j) := priced_infer sys M₁ i in
      match bound Γ₁, sys with
      | [], affine => Some (free Γ₁, priced_arrow [PAtom j] (OnePlus c₁) σ₁, Zero, C₁, S j)
      | [], _ => None
      | τs, _ => Some (free Γ₁, priced_arrow τs (OnePlus c₁) σ₁, Zero, C₁, j)
      end
  | App M₁ M₂ =>
      let? (Γ₁, σ₁, c₁, C₁, j) := priced_infer sys M₁ i in
      match priced_head σ₁ with
      | inl α =>
          match priced_infer sys M₂ j with
          | Some (Γ₂, PLinear τ₂, c₂, C₂, l) =>
              let? (𝕊, C₃) := priced_unify [(PAtom α, PLolli (PAtom l) (Unknown l) (PAtom (S l))); (τ₂, PAtom l)] in
              Some (psubst_env 𝕊 (Γ₁ ++ Γ₂), PLinear (𝕊 (S l)), Plus c₁ (Plus c₂ (Unknown l)), C₁ ++ C₂ ++ C₃, S (S l))
          | _ => None
          end
      | inr (τ's, k, σ) =>
          match priced_repeatedly (priced_infer sys M₂) (length τ's) j with
          | Some (ΣΓ, τs, c₂ :: _, ΣC, l) =>
              let? (𝕊, C₃) := priced_unify (combine τs τ's) in
              Some (psubst_env 𝕊 (Γ₁ ++ ΣΓ), psubst_rank2 𝕊 σ, Plus c₁ (Plus c₂ k), C₁ ++ ΣC ++ C₃, l)
          | _ => None
          end
      end
  end.

(** * Adding up *)

Fixpoint entry_of (e : nat) (C : ledger) : option price :=
  match C with
  | [] => None
  | (Unknown e', k) :: C => if e =? e' then Some k else entry_of e C
  | _ :: C => entry_of e C
  end.

Fixpoint add_up (unknown : nat → nat) (k : price) : nat :=
  match k with
  | Zero => 0
  | OnePlus k => 1 + add_up unknown k
  | Plus k₁ k₂ => add_up unknown k₁ + add_up unknown k₂
  | Unknown e => unknown e
  end.

(** The cost of the unknown e. A chain of entries uses none twice, so the length of the ledger is depth enough. *)
Fixpoint settle (C : ledger) (depth e : nat) : nat :=
  match depth, entry_of e C with S depth, Some k => add_up (settle C depth) k | _, _ => 0 end.

(** The number of steps that M takes by value. Under [erasing], it answers as under [paper]. *)
Definition infer_value_steps (sys : system) (M : term) : option nat :=
  let? (_, _, c, C, _) := priced_infer sys M 0 in Some (add_up (settle C (length C)) c).
