//! The state machine behind every row of playback controls.
//!
//! The steps are worked out by a worker, so the machine never holds them. The pane that draws them reports what it
//! has learnt with [`Command::Report`], and sends [`Command::Tick`] some time after [`Playback::resting_at`] names a
//! position. Playback therefore never runs ahead of the screen.

/// The order of some steps, as far as it is known.
pub trait Sequence: Copy + PartialEq {
    /// The default is where a playback opens.
    type Position: Copy + Default + PartialEq;

    fn first(&self) -> Self::Position;
    fn before(&self, position: Self::Position) -> Option<Self::Position>;
    fn after(&self, position: Self::Position) -> Option<Self::Position>;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Back,
    Forward,
}

/// What became of the request to draw the current position.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Screen<Position> {
    Waiting,
    Drawn,
    /// There is no such step, for the sequence ends at this earlier one.
    EndsAt(Position),
    Failed,
}

/// What a pane knows.
#[derive(Clone, Copy, PartialEq)]
pub struct Report<S: Sequence> {
    pub sequence: S,
    pub screen: Screen<S::Position>,
}

/// Each command that moves by hand also pauses.
#[derive(Clone, Copy)]
pub enum Command<S: Sequence> {
    Restart,
    Step(Direction),
    Seek(S::Position),
    /// At the end, playing starts again from the first position.
    PlayOrPause,
    /// The steps from here on have changed: draw this position again, and then take one step.
    RedrawAndStep,
    /// The current position has been on show for long enough.
    Tick,
    Report(Report<S>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Motion {
    Paused,
    /// Takes a step as soon as the position is drawn, and then pauses.
    SteppingOnce,
    /// Takes a step as soon as the position is drawn, and then plays.
    Starting,
    /// Takes a step at each tick.
    Playing,
}

#[derive(Clone, Copy, PartialEq)]
pub struct Playback<S: Sequence> {
    position: S::Position,
    motion: Motion,
    /// `None` until a pane has reported.
    report: Option<Report<S>>,
}

impl<S: Sequence> Default for Playback<S> {
    fn default() -> Self {
        Self::paused_at(S::Position::default())
    }
}

impl<S: Sequence> Playback<S> {
    pub fn paused_at(position: S::Position) -> Self {
        Self { position, motion: Motion::Paused, report: None }
    }

    pub fn position(&self) -> S::Position {
        self.position
    }

    pub fn is_playing(&self) -> bool {
        matches!(self.motion, Motion::Starting | Motion::Playing)
    }

    pub fn can_step(&self, direction: Direction) -> bool {
        self.neighbour(direction).is_some()
    }

    pub fn can_play(&self) -> bool {
        self.can_step(Direction::Forward) || self.can_step(Direction::Back)
    }

    /// What its pane last reported.
    pub fn sequence(&self) -> Option<S> {
        self.report.map(|report| report.sequence)
    }

    /// The same, once the pane has heard about the current position.
    pub fn settled(&self) -> Option<S> {
        self.report.filter(|report| report.screen != Screen::Waiting).map(|report| report.sequence)
    }

    /// Whether this report would tell it nothing new.
    pub fn knows(&self, report: Report<S>) -> bool {
        self.report == Some(report)
    }

    /// The position at which it waits for a tick.
    pub fn resting_at(&self) -> Option<S::Position> {
        let is_drawn = self.report.is_some_and(|report| report.screen == Screen::Drawn);
        (self.motion == Motion::Playing && is_drawn).then_some(self.position)
    }

    pub fn apply(&mut self, command: Command<S>) {
        match command {
            Command::Restart => self.restart(),
            Command::Step(direction) => self.step(direction, Motion::Paused),
            Command::Seek(position) => self.go_to(position, Motion::Paused),
            Command::PlayOrPause if self.is_playing() => self.motion = Motion::Paused,
            Command::PlayOrPause => self.play(),
            Command::RedrawAndStep => {
                self.motion = Motion::SteppingOnce;
                self.wait_for_screen();
            }
            Command::Tick if self.resting_at().is_some() => self.step(Direction::Forward, Motion::Playing),
            Command::Tick => {}
            Command::Report(report) => self.report = Some(report),
        }
        self.follow_screen();
    }

    pub fn pause(&mut self) {
        if self.is_playing() {
            self.motion = Motion::Paused;
        }
    }

    /// Does whatever was waiting for the current position to be drawn.
    fn follow_screen(&mut self) {
        let Some(report) = self.report else { return };
        match (report.screen, self.motion) {
            (Screen::Waiting, _) | (Screen::Drawn, Motion::Paused) => {}
            (Screen::Failed, _) => self.motion = Motion::Paused,
            (Screen::EndsAt(last), _) => self.go_to(last, Motion::Paused),
            (Screen::Drawn, Motion::SteppingOnce) => self.step(Direction::Forward, Motion::Paused),
            (Screen::Drawn, Motion::Starting) => self.step(Direction::Forward, Motion::Playing),
            (Screen::Drawn, Motion::Playing) => {
                if !self.can_step(Direction::Forward) {
                    self.motion = Motion::Paused;
                }
            }
        }
    }

    fn neighbour(&self, direction: Direction) -> Option<S::Position> {
        let sequence = self.report?.sequence;
        match direction {
            Direction::Back => sequence.before(self.position),
            Direction::Forward => sequence.after(self.position),
        }
    }

    fn play(&mut self) {
        if !self.can_play() {
            return;
        }
        if !self.can_step(Direction::Forward) {
            self.restart();
        }
        self.motion = Motion::Starting;
    }

    fn restart(&mut self) {
        if let Some(report) = self.report {
            self.go_to(report.sequence.first(), Motion::Paused);
        }
    }

    /// Where there is no step to take, it pauses.
    fn step(&mut self, direction: Direction, then: Motion) {
        match self.neighbour(direction) {
            Some(position) => self.go_to(position, then),
            None => self.motion = Motion::Paused,
        }
    }

    fn go_to(&mut self, position: S::Position, motion: Motion) {
        self.motion = motion;
        if position != self.position {
            self.position = position;
            self.wait_for_screen();
        }
    }

    fn wait_for_screen(&mut self) {
        if let Some(report) = &mut self.report {
            report.screen = Screen::Waiting;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Direction::{Back, Forward};
    use super::*;
    use crate::state::Numbered;

    fn report(last: u32, screen: Screen<u32>) -> Command<Numbered> {
        Command::Report(Report { sequence: Numbered { last }, screen })
    }

    /// Paused, with `position` on the screen.
    fn drawn_at(position: u32, last: u32) -> Playback<Numbered> {
        let mut playback = Playback::paused_at(position);
        playback.apply(report(last, Screen::Drawn));
        playback
    }

    /// Playing, with step 1 on the screen.
    fn playing(last: u32) -> Playback<Numbered> {
        let mut playback = drawn_at(0, last);
        playback.apply(Command::PlayOrPause);
        playback.apply(report(last, Screen::Drawn));
        assert_eq!(playback.resting_at(), Some(1));
        playback
    }

    #[test]
    fn steps_by_hand_stop_at_both_ends_and_do_not_wait_for_the_screen() {
        let mut playback = drawn_at(0, 2);
        let positions = [Back, Forward, Forward, Forward, Back].map(|direction| {
            playback.apply(Command::Step(direction));
            playback.position()
        });
        assert_eq!(positions, [0, 1, 2, 2, 1]);
    }

    #[test]
    fn nothing_moves_before_the_first_report() {
        let mut playback = Playback::<Numbered>::paused_at(3);
        for command in [Command::Step(Back), Command::Step(Forward), Command::Restart, Command::PlayOrPause] {
            playback.apply(command);
            assert_eq!((playback.position(), playback.is_playing()), (3, false));
        }
    }

    #[test]
    fn play_takes_its_first_step_at_once_and_each_other_at_a_tick() {
        let mut playback = drawn_at(0, 3);
        playback.apply(Command::PlayOrPause);
        assert_eq!((playback.position(), playback.resting_at()), (1, None));
        playback.apply(report(3, Screen::Drawn));
        assert_eq!((playback.position(), playback.resting_at()), (1, Some(1)));
        playback.apply(Command::Tick);
        assert_eq!((playback.position(), playback.is_playing()), (2, true));
    }

    #[test]
    fn a_tick_never_runs_ahead_of_the_screen() {
        let mut playback = playing(5);
        playback.apply(Command::Tick);
        playback.apply(Command::Tick);
        assert_eq!(playback.position(), 2);
    }

    #[test]
    fn it_pauses_once_the_last_step_is_drawn() {
        let mut playback = playing(2);
        playback.apply(Command::Tick);
        assert!(playback.is_playing());
        playback.apply(report(2, Screen::Drawn));
        assert_eq!((playback.position(), playback.is_playing()), (2, false));
    }

    #[test]
    fn it_plays_on_while_the_end_is_still_being_found() {
        let mut playback = playing(2);
        playback.apply(Command::Tick);
        playback.apply(report(2, Screen::Waiting));
        playback.apply(report(3, Screen::Drawn));
        assert_eq!(playback.resting_at(), Some(2));
    }

    #[test]
    fn play_at_the_end_draws_the_start_before_it_moves() {
        let mut playback = drawn_at(2, 2);
        playback.apply(Command::PlayOrPause);
        assert_eq!((playback.position(), playback.is_playing()), (0, true));
        playback.apply(report(2, Screen::Drawn));
        assert_eq!((playback.position(), playback.is_playing()), (1, true));
    }

    #[test]
    fn a_sequence_with_no_steps_does_not_play() {
        let mut playback = Playback::default();
        playback.apply(report(0, Screen::Waiting));
        playback.apply(Command::PlayOrPause);
        assert!(!playback.is_playing());
    }

    #[test]
    fn every_command_by_hand_pauses_and_a_late_tick_is_ignored() {
        let cases = [
            (Command::PlayOrPause, 1),
            (Command::Restart, 0),
            (Command::Step(Back), 0),
            (Command::Step(Forward), 2),
            (Command::Seek(1), 1),
            (Command::Seek(4), 4),
        ];
        for (command, position) in cases {
            let mut playback = playing(5);
            playback.apply(command);
            playback.apply(report(5, Screen::Drawn));
            playback.apply(Command::Tick);
            assert_eq!((playback.position(), playback.is_playing()), (position, false));
        }
    }

    #[test]
    fn a_position_beyond_the_end_falls_back_to_the_end() {
        let mut playback = Playback::paused_at(99);
        playback.apply(report(4, Screen::EndsAt(4)));
        assert_eq!(playback.position(), 4);
    }

    #[test]
    fn a_step_that_cannot_be_drawn_pauses() {
        let mut playback = playing(5);
        playback.apply(Command::Tick);
        playback.apply(report(5, Screen::Failed));
        assert_eq!((playback.position(), playback.is_playing()), (2, false));
    }

    #[test]
    fn a_changed_step_is_drawn_again_before_it_is_taken() {
        let mut playback = playing(5);
        playback.apply(Command::RedrawAndStep);
        assert_eq!(playback.position(), 1);
        let drawn = Report { sequence: Numbered { last: 5 }, screen: Screen::Drawn };
        assert!(!playback.knows(drawn), "the pane has to report again, even if nothing else changed");
        playback.apply(Command::Report(drawn));
        playback.apply(Command::Report(drawn));
        assert_eq!((playback.position(), playback.is_playing()), (2, false));
    }
}
