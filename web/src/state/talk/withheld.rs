//! The answers that a slide keeps back until its walk reaches them, so that the room can guess.

use super::model::Talk;
use crate::state::pane::Pane;

/// A context for the panes, which leave these answers out of the page altogether.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Withheld {
    /// The type and b, or that there are none. In the Growth view, the formula.
    pub typing: bool,
    /// The number of steps, and the term that they end in.
    pub steps: bool,
    /// The solution of the Unify pane's equations.
    pub solution: bool,
    /// How many steps the Why view takes, and where they end.
    pub why: bool,
}

impl Withheld {
    /// What an exercise keeps back.
    pub const ALL: Self = Self { typing: true, steps: true, solution: true, why: true };
}

/// What a press on a `?` shows.
#[derive(Clone, Copy)]
pub enum Answer {
    Typing,
    All,
}

impl Talk {
    pub(super) fn reveal(&mut self, answer: Answer) {
        self.board.options.revealed = true;
        self.is_all_told |= matches!(answer, Answer::All);
    }

    pub fn withholds(&self) -> bool {
        self.current_slide().is_some_and(|slide| slide.live.withholds)
    }

    /// Whether the typing appears at one press of a key, because no inference leads up to it.
    pub(super) fn reveals_at_a_key(&self) -> bool {
        let has_answer = [Pane::Type, Pane::Count, Pane::Growth].into_iter().any(|pane| self.layout().shows(pane));
        self.withholds() && has_answer && !self.stepped().contains(&Pane::Inference)
    }

    pub fn withheld(&self) -> Withheld {
        if !self.withholds() || self.is_all_told {
            return Withheld::default();
        }
        let (board, stepped) = (&self.board, self.stepped());
        let typing = if stepped.contains(&Pane::Inference) {
            !board.options.revealed && board.inference.sequence().is_none_or(|trace| trace.shown < trace.last)
        } else {
            self.reveals_at_a_key() && !board.options.revealed
        };
        let [is_reducing, solution, why] = [board.reduction, board.unify, board.why]
            .map(|playback| playback.sequence().is_none_or(|steps| playback.position() < steps.last));
        Withheld { typing, steps: typing || (stepped.contains(&Pane::Reduction) && is_reducing), solution, why }
    }
}
