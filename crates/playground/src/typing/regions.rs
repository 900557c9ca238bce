//! How the systems' sets of terms lie in each other. A *region* holds the terms that exactly the same systems type.

use crate::protocol::query::Query;
use crate::protocol::session::Session;
use linrank_core::System::{self, Affine, AnyRank, Erasing, Paper, Rank2, Simple};
use linrank_core::{Budget, Error, ErrorKind, Program, Strategy};
use serde::{Deserialize, Serialize};

pub struct Region {
    /// In the order of [`System::ALL`].
    pub systems: &'static [System],
    /// A closed term in it with as few abstractions and applications as any. A test looks for smaller ones.
    pub least: &'static str,
}

/// In the order in which the style sheet places them: row by row, with the simply typable region first.
pub const REGIONS: [Region; 13] = [
    Region { systems: &[AnyRank, Simple, Rank2], least: "λx.λy.x (λz.z (y z))" },
    Region { systems: &[AnyRank, Rank2], least: "λx.x (λy.y (x y))" },
    Region { systems: &[Affine, AnyRank, Simple, Rank2], least: "λx.λy.x (λz.y)" },
    Region { systems: &[Affine, AnyRank, Rank2], least: "λx.x (λy.x)" },
    Region { systems: &[Affine, Erasing, AnyRank, Simple, Rank2], least: "λx.λy.x" },
    Region { systems: &[Affine, Erasing, AnyRank, Rank2], least: "λx.λy.x x" },
    Region { systems: &[Paper, Affine, Erasing, AnyRank, Simple, Rank2], least: "λx.x" },
    Region { systems: &[Paper, Affine, Erasing, AnyRank, Rank2], least: "λx.x x" },
    Region { systems: &[Erasing, AnyRank, Simple, Rank2], least: "λx.x (λy.(λz.y) y)" },
    Region { systems: &[Erasing, AnyRank, Rank2], least: "λx.x (λy.x ((λz.y) y))" },
    Region { systems: &[Erasing, AnyRank], least: "λx.(λy.x) (λy.y y)" },
    Region { systems: &[AnyRank], least: "λx.x (λy.y y)" },
    Region { systems: &[], least: "(λx.x x) (λx.x x)" },
];

/// The systems that type a term. `None` if a limit leaves that open.
pub fn typed_by(program: &Program) -> Option<Vec<System>> {
    let mut systems = Vec::new();
    for &system in System::ALL.iter().filter(|system| !system.evaluates()) {
        match linrank_core::infer(program, system) {
            Ok(_) => systems.push(system),
            Err(error) if error.kind() == ErrorKind::Limit => return None,
            Err(_) => {}
        }
    }
    // Evaluation types every term that has a normal form, and a term that any system types has one.
    if !systems.is_empty() || has_normal_form(program)? {
        systems.extend(System::ALL.iter().filter(|system| system.evaluates()));
    }
    Some(System::ALL.iter().copied().filter(|system| systems.contains(system)).collect())
}

fn has_normal_form(program: &Program) -> Option<bool> {
    match program.term().reduce(Strategy::Leftmost, Budget::default().max_steps(1_000_000)).normal_form() {
        Ok(_) => Some(true),
        Err(error) => (error.kind() == ErrorKind::Loop).then_some(false),
    }
}

/// The systems that type the session's term, which place it in a region. `None` if a limit leaves that open.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct TypedBy;

impl Query for TypedBy {
    type Answer = Option<Vec<System>>;
    const NAME: &str = "typed-by";

    fn answer(self, session: &mut Session) -> Result<Self::Answer, Error> {
        Ok(typed_by(session.facts.program()?))
    }
}
