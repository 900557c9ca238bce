//! Where a term's steps go: b, divided among the definitions whose λs are contracted.

use crate::infer::Groups;
use crate::term::{Node, NodeId};
use crate::{Count, Effort, Error, Program, System};
use hashbrown::HashMap;

/// The leftmost-outermost steps of a term, by the name that [owns](Program::owner) the λ which each contracts.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Profile(Vec<(String, Count)>);

impl Profile {
    /// Each name that has any steps, with their number. The most steps come first, and together they are b.
    pub fn parts(&self) -> impl ExactSizeIterator<Item = (&str, &Count)> {
        self.0.iter().map(|(name, steps)| (name.as_str(), steps))
    }
}

impl Program {
    /// The definition, built-in name or numeral in whose text an abstraction stands. It is `""` for one that stands in
    /// the term itself, and `None` if the subterm is no abstraction.
    pub fn owner(&self, lambda: NodeId) -> Option<&str> {
        let Node::Lam(_) = self.term.nodes.get(lambda.index())? else { return None };
        Some(self.definitions.spelling(self.owners.at(lambda)))
    }

    /// Divides b among the names of the text, in a system that [has expansions](System::expands). Under `paper` and
    /// `erasing` it comes from inference alone, so it is there even for a term that no machine could reduce.
    ///
    /// ```
    /// use linrank_core::{Effort, System, parse};
    ///
    /// let profile = parse("2 (2 I)")?.profile(System::Paper, Effort::Thorough)?;
    /// let parts: Vec<String> = profile.parts().map(|(name, steps)| format!("{steps} in {name}")).collect();
    /// assert_eq!(parts, ["5 in 2", "4 in I"]);
    /// # Ok::<(), linrank_core::Error>(())
    /// ```
    pub fn profile(&self, system: System, effort: Effort) -> Result<Profile, Error> {
        // The names are numbered in the order in which they are first met.
        let (mut names, mut numbers) = (Vec::new(), HashMap::new());
        for owner in self.owners.all() {
            numbers.entry(owner).or_insert_with(|| {
                names.push(self.definitions.spelling(owner).to_owned());
                names.len() - 1
            });
        }
        let groups = Groups { count: names.len(), of: |lambda| numbers[&self.owners.at(lambda)] };
        let steps = self.term.steps_by(groups, system, effort).map_err(|refusal| self.explain(&refusal))?;
        let mut parts: Vec<(String, Count)> = names.into_iter().zip(steps).filter(|(_, steps)| *steps != 0).collect();
        parts.sort_by(|one, other| other.1.cmp(&one.1));
        Ok(Profile(parts))
    }
}
