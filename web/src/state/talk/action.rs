//! What the speaker does.

use super::model::{Press, Talk};
use super::withheld::Answer;
use crate::state::pane::Pane;
use crate::state::playback::Direction;

#[derive(Clone, Copy)]
pub enum TalkAction {
    /// A clicker's key: one step of what is on show, or one slide where there is no step left.
    Advance(Direction),
    TurnSlide(Direction),
    /// Counted from 0. A number past the end is the last slide.
    GoToSlide(usize),
    PlayOrPause,
    TogglePane(Pane),
    ToggleRuleByRule,
    ReturnToPlot,
    ReturnToExercise,
    ToggleBlank,
    Reveal(Answer),
}

impl Talk {
    pub fn apply(&mut self, action: TalkAction) {
        match action {
            TalkAction::ToggleBlank => self.is_blank = !self.is_blank,
            TalkAction::ToggleRuleByRule => self.toggle_rule_by_rule(),
            TalkAction::ReturnToPlot => self.return_to_plot(),
            TalkAction::ReturnToExercise => self.return_to_exercise(),
            TalkAction::Reveal(answer) => self.reveal(answer),
            TalkAction::TogglePane(pane) => self.panes = pane.toggled_in(&self.panes),
            TalkAction::GoToSlide(at) => {
                self.presses.clear();
                self.is_blank = false;
                self.go_to_slide(at.min(self.deck.slides.len().saturating_sub(1)));
            }
            // Any other key only brings a blank screen back.
            _ if self.is_blank => self.is_blank = false,
            TalkAction::Advance(Direction::Back) if self.has_left_plot => self.return_to_plot(),
            TalkAction::Advance(direction) => self.presses.push_back(Press::Step(direction)),
            TalkAction::TurnSlide(direction) => {
                self.presses.clear();
                self.turn_slide(direction);
            }
            TalkAction::PlayOrPause => self.play_or_pause(),
        }
    }
}
