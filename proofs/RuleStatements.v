(** Two more systems of rules: the paper's, just as it writes them, and those of [any-rank]. There is no proof here.

    RuleTheorems.v proves each statement. M may be open. *)

From Linrank Require Export Statements.

(** * The paper's own rules

    A free variable is named by its number. A declaration x : (τ₁ ∩ … ∩ τₙ, t₁ ∩ … ∩ tₙ) is x with the list of the
    pairs (τᵢ, tᵢ). An environment is a list of declarations, and must be consistent. *)

Notation declaration := (nat * list (type * multi))%type.
Definition consistent (Γ : list declaration) : Prop := NoDup (map fst Γ).

(** λx.M, and M[x/x₁, x/x₂]. *)
Definition abstract (x : nat) (M : term) : term := Lam (rename (λ y, if y =? x then 0 else S y) M).
Definition contract (x₁ x₂ x : nat) : term → term := rename (λ y, if y =? x₁ then x else if y =? x₂ then x else y).

(** Γ₁ + Γ₂ *)
Fixpoint add_declaration (Γ : list declaration) (d : declaration) : list declaration :=
  match Γ with
  | [] => [d]
  | (y, members) :: Γ => if y =? fst d then (y, members ++ snd d) :: Γ else (y, members) :: add_declaration Γ d
  end.
Definition add_environments (Γ₁ Γ₂ : list declaration) : list declaration := fold_left add_declaration Γ₂ Γ₁.

(** [paper_derives Γ b M σ s] is Γ ⊢ᵇ M : (σ, s). In the paper, ∩ is commutative. Here that is the rule [Commute], and
    the reorderings in the two rules (→ Elim). *)
Inductive paper_derives : list declaration → nat → term → rank2 nat → rank2 multi_atom → Prop :=
| paper_Axiom x τ t : paper_derives [(x, [(τ, t)])] 0 (Var x) (Linear τ) (Linear t)
| paper_Commute Γ x members members' b M σ s :
    paper_derives ((x, members) :: Γ) b M σ s → Permutation members members' →
    paper_derives ((x, members') :: Γ) b M σ s
| paper_Exchange Γ₁ Γ₂ x y b M σ s :
    paper_derives (Γ₁ ++ x :: y :: Γ₂) b M σ s → paper_derives (Γ₁ ++ y :: x :: Γ₂) b M σ s
| paper_Contraction Γ₁ Γ₂ x₁ x₂ x members₁ members₂ b M σ s :
    paper_derives (Γ₁ ++ (x₁, members₁) :: (x₂, members₂) :: Γ₂) b M σ s →
    consistent (Γ₁ ++ (x, members₁ ++ members₂) :: Γ₂) →
    paper_derives (Γ₁ ++ (x, members₁ ++ members₂) :: Γ₂) b (contract x₁ x₂ x M) σ s
| paper_Lolli_Intro Γ x τ t b M σ s : paper_derives (Γ ++ [(x, [(τ, t)])]) b M σ s →
    paper_derives Γ (b + 1) (abstract x M) ([τ] ⟶ σ) ([t] ⟶ s)
| paper_Lolli_Intro_t Γ x τ t b M σ t' : paper_derives (Γ ++ [(x, [(τ, t)])]) b M σ (Linear t') → tight t → tight t' →
    paper_derives Γ b (abstract x M) ([τ] ⟶ σ) (Linear (Atom Abs))
| paper_Arrow_Intro Γ x members b M σ s : paper_derives (Γ ++ [(x, members)]) b M σ s → length members ≥ 2 →
    paper_derives Γ (b + 1) (abstract x M) (map fst members ⟶ σ) (map snd members ⟶ s)
| paper_Arrow_Intro_t Γ x members b M σ t' :
    paper_derives (Γ ++ [(x, members)]) b M σ (Linear t') → length members ≥ 2 → all_tight members → tight t' →
    paper_derives Γ b (abstract x M) (map fst members ⟶ σ) (Linear (Atom Abs))
| paper_Lolli_Elim Γ₁ Γ₂ b₁ b₂ M₁ M₂ τ t σ s :
    paper_derives Γ₁ b₁ M₁ ([τ] ⟶ σ) ([t] ⟶ s) → paper_derives Γ₂ b₂ M₂ (Linear τ) (Linear t) →
    consistent (Γ₁ ++ Γ₂) → paper_derives (Γ₁ ++ Γ₂) (b₁ + b₂) (App M₁ M₂) σ s
| paper_Lolli_Elim_t Γ₁ Γ₂ b₁ b₂ M₁ M₂ τ t σ :
    paper_derives Γ₁ b₁ M₁ ([τ] ⟶ σ) (Linear (Atom Neutral)) → paper_derives Γ₂ b₂ M₂ (Linear τ) (Linear t) → tight t →
    consistent (Γ₁ ++ Γ₂) → paper_derives (Γ₁ ++ Γ₂) (b₁ + b₂) (App M₁ M₂) σ (Linear (Atom Neutral))
| paper_Arrow_Elim Γ ΣΓ b Σb M₁ M₂ members τs ts σ s :
    paper_derives Γ b M₁ (τs ⟶ σ) (ts ⟶ s) → paper_derives_each ΣΓ Σb M₂ members → length members ≥ 2 →
    Permutation (map fst members) τs → Permutation (map snd members) ts →
    consistent (Γ ++ ΣΓ) → paper_derives (Γ ++ ΣΓ) (b + Σb) (App M₁ M₂) σ s
| paper_Arrow_Elim_t Γ ΣΓ b Σb M₁ M₂ members τs σ :
    paper_derives Γ b M₁ (τs ⟶ σ) (Linear (Atom Neutral)) → paper_derives_each ΣΓ Σb M₂ members → length members ≥ 2 →
    Permutation (map fst members) τs → all_tight members →
    consistent (Γ ++ ΣΓ) → paper_derives (Γ ++ ΣΓ) (b + Σb) (App M₁ M₂) σ (Linear (Atom Neutral))
with paper_derives_each : list declaration → nat → term → list (type * multi) → Prop :=
| paper_none M : paper_derives_each [] 0 M []
| paper_more Γ ΣΓ b Σb M τ t members : paper_derives Γ b M (Linear τ) (Linear t) → paper_derives_each ΣΓ Σb M members →
    paper_derives_each (add_environments Γ ΣΓ) (b + Σb) M ((τ, t) :: members).

(** The environment as Statements.v writes it, with x once for each member. *)
Definition listed : list declaration → environment (type * multi) := flat_map (λ d, map (pair (fst d)) (snd d)).

(** The paper's rules and those of Statements.v derive the same judgements. *)
Definition same_judgements : Prop := ∀ Γ b M σ s,
  derives paper Γ b M σ s ↔ ∃ Δ, paper_derives Δ b M σ s ∧ Permutation (listed Δ) Γ.

Definition paper_derives_tightly (Γ : environment type) (b : nat) (M : term) (σ : rank2 nat) : Prop :=
  ∃ Δ t, paper_derives Δ b M σ (Linear t) ∧ Permutation (types (listed Δ)) Γ ∧ all_tight (map snd (listed Δ)) ∧ tight t.

(** The conjecture, in the paper's own rules. *)
Definition strong_soundness_as_written : Prop := ∀ i M Γ σ b j, T_Q paper i M Γ σ b j →
  paper_derives_tightly Γ b M σ ∧ ∀ Γ' b' σ', paper_derives_tightly Γ' b' M σ' → b' = b.

(** * The rules of [any-rank]

    These are the rules of [erasing] in Statements.v, with any multi-type as a member, and with no (→ Elimₜ). Types play
    no part in the count, so they are left out. [Function ts s] is t ⊸ s, t₁ ∩ … ∩ tₙ → s or [] → s. *)

Inductive multi_type := Constant (a : multi_atom) | Function (ts : list multi_type) (s : multi_type).
Definition is_tight (t : multi_type) : Prop := t = Constant Neutral ∨ t = Constant Abs.

Inductive derives_at_any_rank : environment multi_type → nat → term → multi_type → Prop :=
| any_Axiom x t : derives_at_any_rank [(x, t)] 0 (Var x) t
| any_Exchange Γ Γ' b M s : derives_at_any_rank Γ b M s → Permutation Γ Γ' → derives_at_any_rank Γ' b M s
| any_Contraction ξ Γ b M s :
    derives_at_any_rank Γ b M s → derives_at_any_rank (map (λ '(x, t), (ξ x, t)) Γ) b (rename ξ M) s
| any_Intro Γ b M ts s : derives_at_any_rank Γ b M s → Permutation (bound Γ) ts →
    derives_at_any_rank (free Γ) (b + 1) (Lam M) (Function ts s)
| any_Intro_t Γ b M t : derives_at_any_rank Γ b M t → Forall is_tight (bound Γ) → is_tight t →
    derives_at_any_rank (free Γ) b (Lam M) (Constant Abs)
| any_Elim Γ ΣΓ b Σb M₁ M₂ ts ts' s :
    derives_at_any_rank Γ b M₁ (Function ts s) → each_at_any_rank ΣΓ Σb M₂ ts' → Permutation ts' ts →
    derives_at_any_rank (Γ ++ ΣΓ) (b + Σb) (App M₁ M₂) s
| any_Elim_t Γ₁ Γ₂ b₁ b₂ M₁ M₂ t :
    derives_at_any_rank Γ₁ b₁ M₁ (Constant Neutral) → derives_at_any_rank Γ₂ b₂ M₂ t → is_tight t →
    derives_at_any_rank (Γ₁ ++ Γ₂) (b₁ + b₂) (App M₁ M₂) (Constant Neutral)
with each_at_any_rank : environment multi_type → nat → term → list multi_type → Prop :=
| any_none M : each_at_any_rank [] 0 M []
| any_more Γ ΣΓ b Σb M t ts : derives_at_any_rank Γ b M t → each_at_any_rank ΣΓ Σb M ts →
    each_at_any_rank (Γ ++ ΣΓ) (b + Σb) M (t :: ts).

Definition tight_correctness_at_any_rank : Prop := ∀ Γ b M t,
  derives_at_any_rank Γ b M t → Forall is_tight (map snd Γ) → is_tight t → takes_exactly b M.
