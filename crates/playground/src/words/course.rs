//! The lessons. They are the manual's tutorial, and are downloaded with the module that sets them.

use crate::protocol::query::Query;
use crate::protocol::session::Session;
use linrank_core::Error;
use serde::{Deserialize, Serialize};

/// Each is a deck, whose first line is its title.
pub const LESSONS: [&str; 9] = [
    include_str!("../../../../docs/course/1-steps.md"),
    include_str!("../../../../docs/course/2-linear-types.md"),
    include_str!("../../../../docs/course/3-one-type-for-each-use.md"),
    include_str!("../../../../docs/course/4-inference-by-hand.md"),
    include_str!("../../../../docs/course/5-why-b-is-right.md"),
    include_str!("../../../../docs/course/6-linear-rank.md"),
    include_str!("../../../../docs/course/7-tight-derivations.md"),
    include_str!("../../../../docs/course/8-beyond-the-paper.md"),
    include_str!("../../../../docs/course/9-a-formula-for-the-steps.md"),
];

/// Gives the text of every lesson.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Course;

impl Query for Course {
    type Answer = Vec<String>;
    const NAME: &str = "course";

    fn answer(self, _: &mut Session) -> Result<Vec<String>, Error> {
        Ok(LESSONS.map(String::from).into())
    }
}
