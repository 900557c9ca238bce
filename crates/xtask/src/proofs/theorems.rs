//! What the proofs must prove.

/// The Coq files that hold the theorems.
pub const FILES: [&str; 4] = ["Theorems", "StepTheorems", "ValueTheorems", "TypabilityTheorems"];

/// Each theorem, with the statement that it must have.
pub const THEOREMS: &[(&str, &str)] = &[
    ("paper_counts_steps", "b_counts_steps paper"),
    ("paper_conjecture", "strong_soundness paper"),
    ("erasing_counts_steps", "b_counts_steps erasing"),
    ("affine_counts_steps", "b_counts_maximal_steps affine"),
    ("paper_counts_maximal_steps", "b_counts_maximal_steps paper"),
    ("paper_tight_correctness", "tight_correctness paper"),
    ("infer_computes_T_Q", "computes_T_Q infer"),
    ("paper_copies_are_typings", "copies_are_typings paper"),
    ("erasing_copies_are_typings", "copies_are_typings erasing"),
    ("paper_counts_lambdas", "b_counts_lambdas paper"),
    ("erasing_counts_lambdas", "b_counts_lambdas erasing"),
    ("paper_spells_normal_form", "typing_spells_normal_form paper"),
    ("erasing_spells_normal_form", "typing_spells_normal_form erasing"),
    ("paper_leftmost_step", "leftmost_subject_reduction paper"),
    ("erasing_leftmost_step", "leftmost_subject_reduction erasing"),
    ("paper_any_step", "any_subject_reduction paper"),
    ("erasing_any_step", "any_subject_reduction erasing"),
    ("paper_counts_applicative_steps", "a_counts_applicative_steps"),
    ("infer_applicative_computes_a", "computes_a infer_applicative"),
    ("paper_counts_value_steps", "c_counts_value_steps paper"),
    ("affine_counts_value_steps", "c_counts_value_steps affine"),
    ("paper_terms_have_costs", "typed_terms_have_costs paper"),
    ("affine_terms_have_costs", "typed_terms_have_costs affine"),
    ("paper_costs_keep_typings", "costs_keep_typings paper"),
    ("affine_costs_keep_typings", "costs_keep_typings affine"),
    ("paper_computes_value_steps", "computes_value_steps paper (infer_value_steps paper)"),
    ("affine_computes_value_steps", "computes_value_steps affine (infer_value_steps affine)"),
    ("typability_needs_no_unification", "uses_decide_typability"),
    ("members_are_counted_by_uses", "uses_count_members"),
];
