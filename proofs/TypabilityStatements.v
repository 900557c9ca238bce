(** Which terms T_Q types, said without types and without unification. There is no proof in this file.

    The spine of a term goes down through bodies and functions. Along it, λs and applications match like brackets, and
    a matched pair is a let. So both λs of (λx.λy.M) N₁ N₂ are in lets, and neither λ of λx.x (λy.y) is. *)

From Coq Require Export Bool.
From Linrank Require Export Statements.

(** * Numbers of uses *)

(** How many copies of its argument a λ with n uses demands. Under [affine], an unused λ demands one. *)
Definition demand (sys : system) (n : nat) : nat := match sys, n with affine, 0 => 1 | _, _ => n end.

(** [uses sys x M] counts the occurrences of x in M. The argument of a let counts as often as its λ demands, and any
    other argument counts once. [demands sys M] lists the demands of the λs that are on the spine of M and in no let,
    outermost first. So if M is applied, the first of them, if any, makes a let with that application. *)
Fixpoint uses (sys : system) (x : nat) (M : term) : nat :=
  match M with
  | Var y => if x =? y then 1 else 0
  | Lam M => uses sys (S x) M
  | App M N => uses sys x M + hd 1 (demands sys M) * uses sys x N
  end
with demands (sys : system) (M : term) : list nat :=
  match M with
  | Var _ => []
  | Lam M => demand sys (uses sys 0 M) :: demands sys M
  | App M _ => tl (demands sys M)
  end.

(** How often the argument of M counts. It can be 0 only if M has a λ that is unused, and never under [affine]. *)
Definition argument_copies (sys : system) (M : term) : nat := hd 1 (demands sys M).

(** * The condition

    Under [paper], every λ is used. Under each system, every λ that is inside an argument and in no let has the
    demand 1. Nothing is asked of an argument that counts 0 times. *)
Fixpoint well_used (sys : system) (M : term) : bool :=
  match M with
  | Var _ => true
  | Lam M => well_used sys M && match sys with paper => 1 <=? uses sys 0 M | erasing | affine => true end
  | App M N =>
      well_used sys M && ((argument_copies sys M =? 0) || well_used sys N && forallb (Nat.eqb 1) (demands sys N))
  end.

(** * The statements

    TypabilityTheorems.v proves each of them. M may be open. *)

(** Some run of T_Q succeeds exactly when the condition holds. *)
Definition uses_decide_typability : Prop := ∀ sys i M, (∃ Γ σ b j, T_Q sys i M Γ σ b j) ↔ well_used sys M = true.

(** The number of uses of x is the number of members of Γ(x). *)
Definition uses_count_members : Prop :=
  ∀ sys i M Γ σ b j x, T_Q sys i M Γ σ b j → count_occ Nat.eq_dec (map fst Γ) x = uses sys x M.

(** * Inclusions *)

Definition typed_in (sys : system) (M : term) : Prop := ∃ i Γ σ b j, T_Q sys i M Γ σ b j.
Definition normalises (M : term) : Prop := ∃ k N, steps k M N ∧ normal N.
Definition strictly_inside (P Q : term → Prop) : Prop := (∀ M, P M → Q M) ∧ ∃ M, Q M ∧ ¬ P M.

(** Each run of [paper] is a run of this system, with the same typing and the same b. *)
Definition extends_paper (sys : system) : Prop := ∀ i M Γ σ b j, T_Q paper i M Γ σ b j → T_Q sys i M Γ σ b j.

Definition b_bounds_steps (sys : system) : Prop := ∀ i M Γ σ b j,
  T_Q sys i M Γ σ b j → ∃ k N, steps k M N ∧ normal N ∧ k ≤ b.

(** The system types more terms than [paper], and fewer than have a normal form. *)
Definition lies_between (sys : system) : Prop :=
  strictly_inside (typed_in paper) (typed_in sys) ∧ strictly_inside (typed_in sys) normalises.

Definition neither_contains_the_other : Prop :=
  (∃ M, typed_in affine M ∧ ¬ typed_in erasing M) ∧ (∃ M, typed_in erasing M ∧ ¬ typed_in affine M).
