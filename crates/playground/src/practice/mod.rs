//! Exercises. Any term can be one, and a wrong answer is told what is wrong with it.

pub(crate) mod another;
pub(crate) mod answers;
pub(crate) mod arithmetic;
pub(crate) mod attempt;
pub(crate) mod count;
pub(crate) mod derivation;
pub(crate) mod exercise;
pub(crate) mod formula;
pub(crate) mod random;
pub(crate) mod reduction;
pub(crate) mod slips;
pub(crate) mod task;
pub(crate) mod typing;
pub(crate) mod unification;
pub(crate) mod wording;
pub(crate) mod work;
