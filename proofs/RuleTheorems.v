(** The statements of RuleStatements.v, proved. *)

From Linrank Require Import RuleStatements Theorems Quantitative MultiTypes TightCorrectness RenamingApart.

Theorem paper_rules_derive_the_same : same_judgements.
Proof.
  intros Γ b M σ s.
  split; [apply our_rules_are_the_papers |].
  intros (Δ & H%paper_rules_are_ours & HΔ).
  exact (Exchange _ _ _ _ _ _ _ H HΔ).
Qed.

Theorem paper_conjecture_as_written : strong_soundness_as_written.
Proof.
  intros i M Γ σ b j [(Δ & t & (Δ' & H & HΔ)%our_rules_are_the_papers & <- & Htight & Ht) Hunique]%paper_conjecture.
  split.
  - exists Δ', t. unfold types, all_tight. now rewrite HΔ.
  - intros Γ' b' σ' (Δ'' & t' & H'%paper_rules_are_ours & _ & ?).
    apply (Hunique (types (listed Δ'')) b' σ').
    now exists (listed Δ''), t'.
Qed.

Theorem erasing_tight_correctness : tight_correctness erasing.
Proof. apply tight_derivations_count_steps. Qed.

Theorem any_rank_tight_correctness : tight_correctness_at_any_rank.
Proof.
  intros Γ b M t H%any_rank_has HΓ.
  apply (has_tight_correctness _ _ _ _ H).
  now apply (Forall_map snd).
Qed.
