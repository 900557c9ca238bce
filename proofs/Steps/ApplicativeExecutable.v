(** The count a as a program, for comparison with the engine. ApplicativeAgreement.v proves that it computes a. *)

From Linrank Require Export Executable.

(** [infer_from paper], with a in the place of b. *)
Fixpoint count_from (M : term) (i : nat) : option (environment type * rank2 nat * nat * nat) :=
  match M with
  | Var x => Some ([(x, Atom i)], Linear (Atom i), 0, S i)
  | Lam M₁ =>
      let? (Γ₁, σ₁, a₁, j) := count_from M₁ i in
      if permits paper (length (bound Γ₁)) then Some (free Γ₁, bound Γ₁ ⟶ σ₁, a₁, j) else None
  | App M₁ M₂ =>
      let? (Γ₁, σ₁, a₁, j) := count_from M₁ i in
      match count_from M₂ j, head σ₁ with
      | Some (Γ₂, Linear τ₂, a₂, k), inl α =>
          let? (pairs, _) := unify [(Atom α, Atom k ⊸ Atom (S k)); (τ₂, Atom k)] in
          Some (subst_env (substitution pairs) (Γ₁ ++ Γ₂), Linear (substitution pairs (S k)), a₁ + a₂, S (S k))
      | Some (Γ₂, Linear τ₂, a₂, k), inr (τ's, σ) =>
          (* The other copies of the argument are typed, but not counted. *)
          let? (ΣΓ, τs, _, l) := repeatedly (infer_from paper M₂) (length τ's - 1) k in
          let? (pairs, b₃) := unify (combine (τ₂ :: τs) τ's) in
          let 𝕊 := substitution pairs in
          Some (subst_env 𝕊 (Γ₁ ++ Γ₂ ++ ΣΓ), subst_rank2 𝕊 σ, a₁ + a₂ + b₃ + 1, l)
      | _, _ => None
      end
  end.

Definition infer_applicative (M : term) : option nat := let? (_, _, a, _) := count_from M 0 in Some a.
