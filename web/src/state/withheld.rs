//! The answers that a slide keeps back until its walk reaches them, so that the room can guess. An exercise
//! keeps all of them back.

use super::model::State;
use super::pane::Pane;

/// A context for the panes, which leave these answers out of the page altogether.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Withheld {
    /// The type and b, or that there are none.
    pub typing: bool,
    /// The number of steps, and the term that they end in.
    pub steps: bool,
    /// The solution of the Unify pane's equations.
    pub solution: bool,
    /// How many steps the Why view takes, and where they end.
    pub moral: bool,
}

impl State {
    fn withholds(&self) -> bool {
        self.place.mode.has_slides() && self.place.current_slide().is_some_and(|slide| slide.live.withholds)
    }

    /// Whether the typing appears at one press of a key, because no inference leads up to it.
    pub(super) fn reveals_at_a_key(&self) -> bool {
        let has_answer = self.place.shows(Pane::Type) || self.place.shows(Pane::Count);
        self.withholds() && has_answer && !self.place.stepped().contains(&Pane::Inference)
    }

    pub fn withheld(&self) -> Withheld {
        if self.place.hides_answers() {
            return Withheld { typing: true, steps: true, solution: true, moral: true };
        }
        if !self.withholds() {
            return Withheld::default();
        }
        let stepped = self.place.stepped();
        let typing = if stepped.contains(&Pane::Inference) {
            self.inference.sequence().is_none_or(|trace| trace.shown < trace.last)
        } else {
            self.reveals_at_a_key() && !self.place.bookmark.revealed
        };
        let is_reducing = self.reduction.sequence().is_none_or(|steps| self.reduction.position() < steps.last);
        Withheld {
            typing,
            steps: typing || (stepped.contains(&Pane::Reduction) && is_reducing),
            solution: self.unify.sequence().is_none_or(|steps| self.unify.position() < steps.last),
            moral: self.why.sequence().is_none_or(|steps| self.why.position() < steps.last),
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::state::Action;
    use crate::state::playback::Direction;
    use crate::state::testing::{drawn, presented};

    /// Before each press: `t` if the typing is withheld, `s` if only the steps are, and `.` if neither is.
    fn walked(options: &str, presses: usize) -> String {
        let state = &mut presented(&format!("```linrank {options}\n2 2\n```"));
        let press = |_| {
            let withheld = state.withheld();
            state.apply(Action::Advance(Direction::Forward));
            drawn(state);
            if withheld.typing {
                't'
            } else if withheld.steps {
                's'
            } else {
                '.'
            }
        };
        (0..presses).map(press).collect()
    }

    #[test]
    fn each_answer_appears_when_the_walk_reaches_it() {
        assert_eq!(walked("", 5), "ttss.");
        assert_eq!(walked("panes=count.reduction", 4), "tss.");
        assert_eq!(walked("panes=type", 2), "t.");
        assert_eq!(walked("panes=reduction", 3), "ss.");
        assert_eq!(walked("answers=shown", 2), "..");
    }
}
