//! What a clicker's keys do: they go through the steps of the panes on show, and then through the slides.

use super::model::{Press, Talk};
use crate::state::board::{Board, BoardAction};
use crate::state::pane::Pane;
use crate::state::playback::{Command, Direction, Playback};
use linrank_playground::Moment;

/// The keys leave a pane after this many steps if anything follows, so that a long run cannot hold up a talk.
const STEPS_IN_A_PANE: u32 = 40;

/// What has steps for a walk to go through.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Track {
    /// The pauses in some words, which come after this many others.
    Pauses {
        after: u32,
    },
    Pane(Pane),
}

/// The steps of one track.
#[derive(Clone, Copy, Debug)]
struct Leg {
    track: Track,
    first: u32,
    now: u32,
    last: u32,
    /// Whether it is cut short after [`STEPS_IN_A_PANE`].
    is_followed: bool,
}

impl Leg {
    fn cut(self) -> u32 {
        if self.is_followed { self.first.saturating_add(STEPS_IN_A_PANE) } else { u32::MAX }
    }

    /// An inference that is cut short skips to its end, since the reduction needs all its tokens.
    fn skips(self) -> bool {
        self.track == Track::Pane(Pane::Inference) && self.last > self.cut()
    }

    fn neighbour(self, direction: Direction) -> Option<u32> {
        match direction {
            Direction::Forward if self.now >= self.last => None,
            Direction::Forward if self.now >= self.cut() => self.skips().then_some(self.last),
            Direction::Forward => Some(self.now + 1),
            Direction::Back if self.now <= self.first => None,
            Direction::Back if self.now >= self.last && self.skips() => Some(self.cut()),
            Direction::Back => Some(self.now - 1),
        }
    }

    fn end(self) -> u32 {
        if self.skips() { self.last } else { self.last.min(self.cut()) }
    }
}

impl Talk {
    /// The tokens that the walk has earned, for as long as it is in the inference.
    pub fn earned(&self) -> Option<u128> {
        let trace = self.board.inference.sequence()?;
        if self.walked().contains(&Pane::Inference) && trace.shown < trace.last { trace.earned } else { None }
    }

    /// Whether a derivation is on show that the keys grow one rule at a time.
    pub fn goes_rule_by_rule(&self) -> bool {
        self.walked().contains(&Pane::Derivation)
    }

    pub(super) fn toggle_rule_by_rule(&mut self) {
        match self.walk.iter().position(|&pane| pane == Pane::Derivation) {
            Some(at) => drop(self.walk.remove(at)),
            None => self.walk.push(Pane::Derivation),
        }
        self.board.rules = Playback::default();
    }

    /// The panes of the term that the keys move. With no walk, that is the reduction if it is shown, and the inference
    /// otherwise.
    pub(super) fn stepped(&self) -> Vec<Pane> {
        let (layout, mut panes) = (self.layout(), self.walked());
        if self.walk.is_empty() {
            panes.extend([Pane::Reduction, Pane::Inference].into_iter().find(|&pane| layout.plays(pane)));
        }
        panes.extend(layout.shows(Pane::Why).then_some(Pane::Why));
        panes
    }

    /// The Count pane stands for the one step that shows a withheld typing.
    fn moved_panes(&self) -> Vec<Pane> {
        let mut panes = Vec::new();
        if self.board.is_readable == Some(true) {
            panes.extend(self.reveals_at_a_key().then_some(Pane::Count));
            panes.extend(self.stepped());
        }
        panes.extend(self.layout().shows(Pane::Unify).then_some(Pane::Unify));
        panes
    }

    /// The pauses above the live term, its panes, and the pauses under it.
    fn legs(&self) -> Option<Vec<Leg>> {
        let [above, below] = self.current_slide().map_or([0, 0], |slide| [slide.above.pauses, slide.below.pauses]);
        let pauses = |after: u32, last: u32| {
            let now = self.pauses.saturating_sub(after).min(last);
            (last > 0).then_some(Leg { track: Track::Pauses { after }, first: 0, now, last, is_followed: false })
        };
        let is_followed = below > 0 || self.slide + 1 < self.deck.slides.len();
        Some(pauses(0, above).into_iter().chain(self.legs_of_panes(is_followed)?).chain(pauses(above, below)).collect())
    }

    /// `None` until each of the panes has drawn its step.
    fn legs_of_panes(&self, are_followed: bool) -> Option<Vec<Leg>> {
        let (board, has_walk) = (&self.board, !self.walk.is_empty());
        board.is_readable?;
        let slides_start = if has_walk { self.current_slide().map(|slide| slide.live.start.bookmark) } else { None };
        let start = slides_start.unwrap_or_default();
        let panes = self.moved_panes();
        let leg = |(at, &pane): (usize, &Pane)| {
            let (first, now, last) = match pane {
                Pane::Inference => {
                    let trace = board.inference.settled()?;
                    let first = start.inference.map_or(self.unmarked_inference(start.reduction), Moment::Step);
                    let first = if slides_start.is_some() { trace.step(first) } else { 0 };
                    (first, trace.step(board.inference.position()), trace.last)
                }
                Pane::Reduction => (start.reduction, board.reduction.position(), board.reduction.settled()?.last),
                Pane::Count => (0, board.options.revealed.into(), 1),
                Pane::Derivation => (start.rules, board.rules.position(), board.rules.settled()?.last),
                Pane::Why => (start.why, board.why.position(), board.why.settled()?.last),
                _ => (start.unify, board.unify.position(), board.unify.settled()?.last),
            };
            let can_be_cut = has_walk || matches!(pane, Pane::Reduction | Pane::Why);
            let is_followed = can_be_cut && (at + 1 < panes.len() || are_followed);
            Some(Leg { track: Track::Pane(pane), first, now, last, is_followed })
        };
        panes.iter().enumerate().map(leg).collect()
    }

    fn seek(&mut self, track: Track, step: u32) {
        match track {
            Track::Pauses { after } => self.pauses = after + step,
            Track::Pane(pane) => self.seek_in(pane, step),
        }
    }

    fn seek_in(&mut self, pane: Pane, step: u32) {
        match pane {
            Pane::Inference => self.board.apply(BoardAction::Inference(Command::Seek(Moment::Step(step)))),
            Pane::Reduction => self.board.apply(BoardAction::Reduction(Command::Seek(step))),
            Pane::Count => self.board.options.revealed = step > 0,
            Pane::Derivation => self.board.apply(BoardAction::Rules(Command::Seek(step))),
            Pane::Why => self.board.apply(BoardAction::Why(Command::Seek(step))),
            _ => self.board.apply(BoardAction::Unify(Command::Seek(step))),
        }
    }

    /// Carries out the keys that wait, as far as the panes are ready for them.
    pub fn follow_presses(&mut self) {
        self.open_inference();
        while let Some(&press) = self.presses.front()
            && let Some(mut legs) = self.legs()
        {
            self.presses.pop_front();
            let Press::Step(direction) = press else {
                legs.into_iter().for_each(|leg| self.seek(leg.track, leg.end()));
                continue;
            };
            if direction == Direction::Back {
                legs.reverse();
            }
            match legs.into_iter().find_map(|leg| Some((leg.track, leg.neighbour(direction)?))) {
                Some((track, step)) => self.seek(track, step),
                None if direction == Direction::Forward => self.turn_slide(direction),
                None => self.retrace_slide(),
            }
        }
    }

    pub(super) fn turn_slide(&mut self, direction: Direction) {
        match direction {
            Direction::Forward if self.slide + 1 < self.deck.slides.len() => self.go_to_slide(self.slide + 1),
            Direction::Back if self.slide > 0 => self.go_to_slide(self.slide - 1),
            Direction::Forward | Direction::Back => {
                self.overshoot = Some((self.overshoot.map_or(0, |(count, _)| count) + 1, direction));
            }
        }
    }

    /// Goes back a slide. One with a walk is found as it was left, or else at its end.
    fn retrace_slide(&mut self) {
        let Some(at) = self.slide.checked_sub(1) else { return self.turn_slide(Direction::Back) };
        self.go_to_slide(at);
        if self.walk.is_empty() || self.board.task().is_some() {
            return;
        }
        match self.left.iter().find(|left| left.slide == at) {
            Some(left) => {
                (self.board, self.pauses) = (Board::new(left.snapshot.clone()), left.pauses);
                self.open_inference();
            }
            None => self.presses.push_front(Press::ToEnd),
        }
    }

    /// Plays or pauses whichever pane the next key would move.
    pub(super) fn play_or_pause(&mut self) {
        let legs = self.pauses_below().and(self.legs_of_panes(false)).unwrap_or_default();
        let next = legs.iter().find(|leg| leg.now < leg.last).or(legs.last());
        match next.and_then(|leg| if let Track::Pane(pane) = leg.track { Some(pane) } else { None }) {
            _ if self.board.is_playing() => self.board.pause(),
            Some(Pane::Inference) => self.board.apply(BoardAction::Inference(Command::PlayOrPause)),
            Some(Pane::Reduction) => self.board.apply(BoardAction::Reduction(Command::PlayOrPause)),
            Some(Pane::Count) => self.board.options.revealed = true,
            Some(Pane::Derivation) => self.board.apply(BoardAction::Rules(Command::PlayOrPause)),
            Some(Pane::Why) => self.board.apply(BoardAction::Why(Command::PlayOrPause)),
            Some(_) => self.board.apply(BoardAction::Unify(Command::PlayOrPause)),
            None => {}
        }
    }
}
