(** The steps of head reduction and of call-by-name. There is no proof in this file.

    T_H is T_Q under [erasing], with a number of ticks on each part of a type. It makes no β-step. HeadTheorems.v proves
    the statement. M may be open. *)

From Linrank Require Export Statements.

(** * The two strategies *)

(** h N₁ … Nₖ, where h is a variable. *)
Inductive stuck : term → Prop :=
| stuck_var x : stuck (Var x)
| stuck_app M N : stuck M → stuck (App M N).

Definition weak_head_normal (M : term) : Prop := abs M ∨ stuck M.

Inductive head_normal : term → Prop :=
| head_normal_stuck M : stuck M → head_normal M
| head_normal_lam M : head_normal M → head_normal (Lam M).

Inductive name_step : term → term → Prop :=
| name_beta M N : name_step (App (Lam M) N) (instantiate M N)
| name_function M M' N : name_step M M' → name_step (App M N) (App M' N).

Inductive head_step : term → term → Prop :=
| head_outside M M' : name_step M M' → head_step M M'
| head_body M M' : head_step M M' → head_step (Lam M) (Lam M').

Definition takes_by_name : nat → term → Prop := stops_after name_step weak_head_normal.
Definition takes_at_the_head : nat → term → Prop := stops_after head_step head_normal.

(** * Linear types with ticks *)

Inductive ticked := TAtom (k α : nat) | TLolli (k : nat) (τ₁ τ₂ : ticked).

Definition tick (n : nat) (τ : ticked) : ticked :=
  match τ with TAtom k α => TAtom (n + k) α | TLolli k τ₁ τ₂ => TLolli (n + k) τ₁ τ₂ end.

(** The ticks of a variable move to the type that replaces it. *)
Fixpoint tsubst (𝕊 : nat → ticked) (τ : ticked) : ticked :=
  match τ with TAtom k α => tick k (𝕊 α) | TLolli k τ₁ τ₂ => TLolli k (tsubst 𝕊 τ₁) (tsubst 𝕊 τ₂) end.
Definition just (α : nat) (τ : ticked) (β : nat) : ticked := if β =? α then τ else TAtom 0 β.

(** * Unification

    In each equation, the type that a term has comes first, and the type that is expected of it comes second. When two
    arrows meet, their ticks and one more go to the result. Each round uses up an arrow or an equation. *)

Notation ticked_problem := (list (ticked * ticked)).
Definition tsubst_problem (𝕊 : nat → ticked) : ticked_problem → ticked_problem :=
  map (λ e, (tsubst 𝕊 (fst e), tsubst 𝕊 (snd e))).

Fixpoint unifier (rounds : nat) (E : ticked_problem) : nat → ticked :=
  match rounds, E with
  | S rounds, (TLolli k τ₁ τ₂, TLolli l τ₃ τ₄) :: E => unifier rounds ((τ₃, τ₁) :: (tick (k + l + 1) τ₂, τ₄) :: E)
  | S rounds, ((TAtom k α, τ) | (τ, TAtom k α)) :: E =>
      let 𝕊 := unifier rounds (tsubst_problem (just α (tick k τ)) E) in λ β, tsubst 𝕊 (just α (tick k τ) β)
  | _, _ => TAtom 0
  end.

Fixpoint arrows_in (τ : ticked) : nat :=
  match τ with TAtom _ _ => 0 | TLolli _ τ₁ τ₂ => 1 + arrows_in τ₁ + arrows_in τ₂ end.
Definition rounds_for (E : ticked_problem) : nat := list_sum (map (λ e, 1 + arrows_in (fst e) + arrows_in (snd e)) E).

(** * T_H

    A type is [first] and then [rest]. [first] has the ticks and the members of each arrow whose λ still waits for an
    argument, and [rest] is linear. [fresh] is the next new variable. *)

Record typing := { env : environment ticked; first : list (nat * list ticked); rest : ticked; fresh : nat }.

Definition solve_in (E : ticked_problem) (T : typing) : typing :=
  let apply := tsubst (unifier (rounds_for E) E) in
  {| env := map (λ '(x, τ), (x, apply τ)) (env T); first := map (λ '(k, τs), (k, map apply τs)) (first T);
     rest := apply (rest T); fresh := fresh T |}.

(** The type of an argument. If T_Q types the term, each of its arrows has one member. *)
Definition as_linear (T : typing) : ticked := fold_right (λ '(k, τs) τ, TLolli k (hd τ τs) τ) (rest T) (first T).

Definition tick_typing (n : nat) (T : typing) : typing :=
  match first T with
  | [] => {| env := env T; first := []; rest := tick n (rest T); fresh := fresh T |}
  | (k, τs) :: later => {| env := env T; first := (n + k, τs) :: later; rest := rest T; fresh := fresh T |}
  end.

(** Types an argument once for each member. It gives the environments, the equations and the next new variable. *)
Fixpoint for_each (argument : nat → typing) (τs : list ticked) (i : nat) : environment ticked * ticked_problem * nat :=
  match τs with
  | [] => ([], [], i)
  | τ :: τs => let A := argument i in
      let '(Γ, E, j) := for_each argument τs (fresh A) in (env A ++ Γ, (as_linear A, τ) :: E, j)
  end.

Fixpoint T_H (M : term) (i : nat) : typing :=
  match M with
  | Var x => {| env := [(x, TAtom 0 i)]; first := []; rest := TAtom 0 i; fresh := S i |}
  | Lam M => let B := T_H M i in
      {| env := free (env B); first := (0, bound (env B)) :: first B; rest := rest B; fresh := fresh B |}
  | App M N => let F := T_H M i in
      match first F with
      | [] => let A := T_H N (fresh F) in let α := TAtom 0 (fresh A) in
          solve_in [(rest F, TLolli 0 (as_linear A) α)]
            {| env := env F ++ env A; first := []; rest := α; fresh := S (fresh A) |}
      | (k, τs) :: later => let '(Γ, E, j) := for_each (T_H N) τs (fresh F) in
          solve_in E (tick_typing (k + 1) {| env := env F ++ Γ; first := later; rest := rest F; fresh := j |})
      end
  end.

(** * Reading the counts *)

(** Along the right spine of τ: its ticks, the left sides of its arrows, and the variable at its end. *)
Fixpoint spine_ticks (τ : ticked) : nat := match τ with TAtom k _ => k | TLolli k _ τ => k + spine_ticks τ end.
Fixpoint left_sides (τ : ticked) : list ticked :=
  match τ with TAtom _ _ => [] | TLolli _ τ₁ τ => τ₁ :: left_sides τ end.
Fixpoint ending (τ : ticked) : nat := match τ with TAtom _ α => α | TLolli _ _ τ => ending τ end.

Definition members (T : typing) : list ticked := flat_map snd (first T) ++ map snd (env T).

(** The ticks on the right spines of the type, and of the head variable's member. That is the one with the same end. *)
Definition head_count (T : typing) : nat :=
  list_sum (map fst (first T)) + spine_ticks (rest T) +
  list_sum (map spine_ticks (filter (λ τ, ending τ =? ending (rest T)) (left_sides (rest T) ++ members T))).

(** The ticks on the outermost arrow, if there is one. *)
Definition name_count (T : typing) : nat :=
  match first T, rest T with (k, _) :: _, _ | [], TLolli k _ _ => k | [], TAtom _ _ => head_count T end.

(** * The statement *)

Definition ticks_count_head_steps (sys : system) : Prop := ∀ i M Γ σ b j, T_Q sys i M Γ σ b j →
  takes_at_the_head (head_count (T_H M 0)) M ∧ takes_by_name (name_count (T_H M 0)) M.
