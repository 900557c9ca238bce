(** T_Q as a program, for comparison with the engine. Agreement.v proves that it computes T_Q. *)

From Linrank Require Export Types.

(** * UNIFY_Q *)

(** What is left of τ = τ' after every decomposition, swap and deletion; and the number of those decompositions. *)
Fixpoint bindings (τ τ' : type) : list (nat * type) :=
  match τ, τ' with
  | τ₁ ⊸ τ₂, τ₃ ⊸ τ₄ => bindings τ₁ τ₃ ++ bindings τ₂ τ₄
  | Atom α, Atom β => if α =? β then [] else [(α, τ')]
  | Atom α, _ => [(α, τ')]
  | _, Atom α => [(α, τ)]
  end.

Fixpoint decompositions (τ τ' : type) : nat :=
  match τ, τ' with τ₁ ⊸ τ₂, τ₃ ⊸ τ₄ => 1 + (decompositions τ₁ τ₃ + decompositions τ₂ τ₄) | _, _ => 0 end.

Definition all_bindings : problem → list (nat * type) := flat_map (λ '(τ, τ'), bindings τ τ').
Definition all_decompositions (P : problem) : nat := list_sum (map (λ '(τ, τ'), decompositions τ τ') P).

(** Each round eliminates one variable, so there are at most as many rounds as variables. *)
Fixpoint solve (rounds : nat) (todo : problem) (done : list (nat * type)) : option (list (nat * type) * nat) :=
  match all_bindings todo, rounds with
  | [], _ => Some (done, all_decompositions todo)
  | _, 0 => None
  | (α, τ) :: rest, S rounds =>
      if in_dec Nat.eq_dec α (fv τ) then None else
      match solve rounds (subst_problem [τ // α] (equations rest)) ((α, τ) :: retype (subst [τ // α]) done) with
      | Some (pairs, b) => Some (pairs, all_decompositions todo + b)
      | None => None
      end
  end.

Definition unify (P : problem) : option (list (nat * type) * nat) := solve (length (fv_problem P)) P [].

(** * T_Q *)

Notation "'let?' x := e 'in' rest" := (match e with Some x => rest | None => None end)
  (at level 200, x pattern, rest at level 200).

(** Whether the system has an arrow with n members. *)
Definition permits (sys : system) (n : nat) : bool :=
  match sys, n with (paper | affine), 0 => false | _, _ => true end.

(** A type is a variable or an arrow. *)
Definition head (σ : rank2 nat) : nat + list type * rank2 nat :=
  match σ with Linear (Atom α) => inl α | Linear (τ ⊸ τ') => inr ([τ], Linear τ') | Arrow τs σ => inr (τs, σ) end.

(** Infers a linear type n times, from the new variable i on. *)
Fixpoint repeatedly (once : nat → option (environment type * rank2 nat * nat * nat)) (n i : nat) :
    option (environment type * list type * nat * nat) :=
  match n with
  | 0 => Some ([], [], 0, i)
  | S n =>
      match once i with
      | Some (Γ, Linear τ, b, j) => let? (ΣΓ, τs, Σb, k) := repeatedly once n j in Some (Γ ++ ΣΓ, τ :: τs, b + Σb, k)
      | _ => None
      end
  end.

Fixpoint infer_from (sys : system) (M : term) (i : nat) : option (environment type * rank2 nat * nat * nat) :=
  match M with
  | Var x => Some ([(x, Atom i)], Linear (Atom i), 0, S i)
  | Lam M₁ =>
      let? (Γ₁, σ₁, b₁, j) := infer_from sys M₁ i in
      if permits sys (length (bound Γ₁)) then Some (free Γ₁, bound Γ₁ ⟶ σ₁, b₁, j)
      else match sys with affine => Some (free Γ₁, [Atom j] ⟶ σ₁, b₁, S j) | _ => None end
  | App M₁ M₂ =>
      let? (Γ₁, σ₁, b₁, j) := infer_from sys M₁ i in
      match head σ₁ with
      | inl α =>
          match infer_from sys M₂ j with
          | Some (Γ₂, Linear τ₂, b₂, k) =>
              let? (pairs, _) := unify [(Atom α, Atom k ⊸ Atom (S k)); (τ₂, Atom k)] in
              Some (subst_env (substitution pairs) (Γ₁ ++ Γ₂), Linear (substitution pairs (S k)), b₁ + b₂, S (S k))
          | _ => None
          end
      | inr (τ's, σ) =>
          let? (ΣΓ, τs, Σb, k) := repeatedly (infer_from sys M₂) (length τ's) j in
          let? (pairs, b₃) := unify (combine τs τ's) in
          Some (subst_env (substitution pairs) (Γ₁ ++ ΣΓ), subst_rank2 (substitution pairs) σ, b₁ + Σb + b₃ + 1, k)
      end
  end.

Definition infer (sys : system) (M : term) : option (environment type * rank2 nat * nat) :=
  let? (Γ, σ, b, _) := infer_from sys M 0 in Some (Γ, σ, b).
