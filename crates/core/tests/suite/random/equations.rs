//! Random unification problems.

use crate::oracle::infer::Problem;
use crate::oracle::types::{Type, lolli};
use proptest::prelude::*;

/// Up to three equations between linear types, over so few variables that some fail the occurs check.
pub fn equations() -> impl Strategy<Value = Problem> {
    prop::collection::vec((linear_type(2), linear_type(2)), 1..=3)
}

fn linear_type(depth: u32) -> BoxedStrategy<Type> {
    let variable = (0..9).prop_map(|number| Type::Var(format!("v{number}")));
    if depth == 0 {
        return variable.boxed();
    }
    let arrow = (linear_type(depth - 1), linear_type(depth - 1)).prop_map(|(from, to)| lolli(from, to));
    prop_oneof![1 => variable, 2 => arrow].boxed()
}
