//! What the proofs must prove.

/// The Coq files that hold the theorems.
pub const FILES: [&str; 7] = [
    "Theorems",
    "RuleTheorems",
    "StepTheorems",
    "ValueTheorems",
    "HeadTheorems",
    "TypabilityTheorems",
    "FormulaTheorems",
];

/// The files of the functions that some statements are about.
pub const PROGRAMS: &str = "Executable ApplicativeExecutable ValueExecutable";

/// The files that hold the statements.
pub const STATEMENTS: &str =
    "RuleStatements FormulaStatements HeadStatements TypabilityStatements StepStatements ValueStatements Statements";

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
    ("paper_rules_derive_the_same", "same_judgements"),
    ("paper_conjecture_as_written", "strong_soundness_as_written"),
    ("erasing_tight_correctness", "tight_correctness erasing"),
    ("any_rank_tight_correctness", "tight_correctness_at_any_rank"),
    ("inlining_takes_the_same_steps", "inlining_keeps_steps"),
    ("growth_formulas_count_steps", "formulas_count_steps"),
    ("paper_counts_head_steps", "ticks_count_head_steps paper"),
    ("erasing_counts_head_steps", "ticks_count_head_steps erasing"),
    ("erasing_extends_paper", "extends_paper erasing"),
    ("affine_extends_paper", "extends_paper affine"),
    ("affine_bounds_steps", "b_bounds_steps affine"),
    ("erasing_lies_between", "lies_between erasing"),
    ("affine_lies_between", "lies_between affine"),
    ("affine_and_erasing_differ", "neither_contains_the_other"),
];
