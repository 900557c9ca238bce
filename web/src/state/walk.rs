//! What a clicker's keys do: they go through the steps of the panes on show, and then through the slides.

use super::bookmark::Bookmark;
use super::model::{Press, State};
use super::pane::Pane;
use super::playback::{Command, Direction};
use linrank_playground::Moment;

/// The keys leave a pane after this many steps if anything follows, so that a long run cannot hold up a talk.
const STEPS_IN_A_PANE: u32 = 40;

/// The steps of one pane that a walk goes through.
#[derive(Clone, Copy, Debug)]
struct Leg {
    pane: Pane,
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
        self.pane == Pane::Inference && self.last > self.cut()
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

impl State {
    /// The step at which the inference opens if a bookmark names none.
    pub(super) fn unmarked_inference(&self, reduction_step: u32) -> Moment {
        match (self.place.walked().contains(&Pane::Inference), reduction_step) {
            (false, _) => Moment::Opening,
            (true, 0) => Moment::Step(0),
            (true, _) => Moment::Step(u32::MAX),
        }
    }

    /// The tokens that the walk has earned, for as long as it is in the inference.
    pub fn earned(&self) -> Option<u128> {
        let trace = self.inference.sequence()?;
        if self.place.walked().contains(&Pane::Inference) && trace.shown < trace.last { trace.earned } else { None }
    }

    /// The Count pane stands for the one step that shows a withheld typing.
    fn moved_panes(&self) -> Vec<Pane> {
        let mut panes = Vec::new();
        if self.is_readable == Some(true) {
            panes.extend(self.reveals_at_a_key().then_some(Pane::Count));
            panes.extend(self.place.stepped());
        }
        panes.extend(self.place.shows(Pane::Unify).then_some(Pane::Unify));
        panes
    }

    /// `None` until each of the panes has drawn its step.
    fn legs(&self) -> Option<Vec<Leg>> {
        self.is_readable?;
        let place = &self.place;
        let start =
            if place.has_walk() { place.current_slide().map(|slide| slide.live.bookmark.clone()) } else { None };
        let is_from_slide = start.is_some();
        let start = start.unwrap_or_default();
        let panes = self.moved_panes();
        let leg = |(at, &pane): (usize, &Pane)| {
            let (first, now, last) = match pane {
                Pane::Inference => {
                    let trace = self.inference.settled()?;
                    let first = start.inference.map_or(self.unmarked_inference(start.step), Moment::Step);
                    (
                        if is_from_slide { trace.step(first) } else { 0 },
                        trace.step(self.inference.position()),
                        trace.last,
                    )
                }
                Pane::Reduction => (start.step, self.reduction.position(), self.reduction.settled()?.last),
                Pane::Count => (0, place.bookmark.revealed.into(), 1),
                Pane::Why => (start.why, self.why.position(), self.why.settled()?.last),
                _ => (start.transformation, self.unify.position(), self.unify.settled()?.last),
            };
            let can_be_cut = place.has_walk() || matches!(pane, Pane::Reduction | Pane::Why);
            let is_followed = can_be_cut && (at + 1 < panes.len() || place.slide + 1 < place.deck.slides.len());
            Some(Leg { pane, first, now, last, is_followed })
        };
        panes.iter().enumerate().map(leg).collect()
    }

    fn seek(&mut self, pane: Pane, step: u32) {
        match pane {
            Pane::Inference => self.inference.apply(Command::Seek(Moment::Step(step))),
            Pane::Reduction => self.move_reduction(Command::Seek(step)),
            Pane::Count => self.place.bookmark.revealed = step > 0,
            Pane::Why => self.why.apply(Command::Seek(step)),
            _ => self.unify.apply(Command::Seek(step)),
        }
    }

    /// Carries out the keys that wait, as far as the panes are ready for them.
    pub(super) fn follow_presses(&mut self) {
        while let Some(&press) = self.presses.front()
            && let Some(mut legs) = self.legs()
        {
            self.presses.pop_front();
            let Press::Step(direction) = press else {
                legs.into_iter().for_each(|leg| self.seek(leg.pane, leg.end()));
                continue;
            };
            if direction == Direction::Back {
                legs.reverse();
            }
            match legs.into_iter().find_map(|leg| Some((leg.pane, leg.neighbour(direction)?))) {
                Some((pane, step)) => self.seek(pane, step),
                None if direction == Direction::Forward => self.turn_slide(direction),
                None => self.retrace_slide(),
            }
        }
    }

    pub(super) fn turn_slide(&mut self, direction: Direction) {
        let at = self.place.slide;
        match direction {
            Direction::Forward if at + 1 < self.place.deck.slides.len() => {
                self.left_at.retain(|(slide, _)| *slide < at);
                let unchanged =
                    self.place.current_slide().is_some_and(|slide| slide.live.document == self.place.document);
                self.note_positions();
                self.left_at.extend(unchanged.then(|| (at, self.place.bookmark.clone())));
                self.go_to_slide(at + 1);
            }
            Direction::Back if at > 0 => self.go_to_slide(at - 1),
            Direction::Forward | Direction::Back => {
                self.overshoot = Some((self.overshoot.map_or(0, |(count, _)| count) + 1, direction));
            }
        }
    }

    /// Goes back a slide. One with a walk is found as it was left, or else at its end.
    fn retrace_slide(&mut self) {
        let Some(at) = self.place.slide.checked_sub(1) else { return self.turn_slide(Direction::Back) };
        self.go_to_slide(at);
        let left: Option<&(usize, Bookmark)> = self.left_at.iter().find(|(slide, _)| *slide == at);
        match left.cloned() {
            _ if !self.place.has_walk() => {}
            Some((_, bookmark)) => self.restore(bookmark),
            None => self.presses.push_front(Press::ToEnd),
        }
    }

    /// Plays or pauses whichever pane the next key would move.
    pub(super) fn play_or_pause(&mut self) {
        let legs = self.legs().unwrap_or_default();
        let next = legs.iter().find(|leg| leg.now < leg.last).or(legs.last()).map(|leg| leg.pane);
        match next {
            _ if self.reduction.is_playing() => self.reduction.apply(Command::PlayOrPause),
            _ if self.inference.is_playing() => self.inference.apply(Command::PlayOrPause),
            _ if self.why.is_playing() => self.why.apply(Command::PlayOrPause),
            _ if self.unify.is_playing() => self.unify.apply(Command::PlayOrPause),
            Some(Pane::Inference) => self.inference.apply(Command::PlayOrPause),
            Some(Pane::Reduction) => self.reduction.apply(Command::PlayOrPause),
            Some(Pane::Count) => self.place.bookmark.revealed = true,
            Some(Pane::Why) => self.why.apply(Command::PlayOrPause),
            Some(_) => self.unify.apply(Command::PlayOrPause),
            None => {}
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::state::playback::Direction::{self, Back, Forward};
    use crate::state::testing::{drawn, opened};
    use crate::state::{Action, State};
    use linrank_playground::Moment;

    /// The slide, the step of the inference and the step of the reduction.
    fn at(state: &State) -> (usize, u32, u32) {
        let inference = state.inference.sequence().unwrap().step(state.inference.position());
        (state.place.slide, inference, state.place.bookmark.step)
    }

    fn pressed(state: &mut State, direction: Direction, times: usize) -> Vec<(usize, u32, u32)> {
        let mut press = || {
            state.apply(Action::Advance(direction));
            drawn(state);
            at(state)
        };
        (0..times).map(|_| press()).collect()
    }

    /// Each slide's text is the length of its inference and of its reduction.
    const DECK: &str = "#mode=present&slide=2+1&slide=1+2";

    #[test]
    fn a_walk_goes_through_the_inference_and_the_reduction_and_is_retraced() {
        let state = &mut opened(&format!("{DECK}&walk=inference.reduction"));
        let mut places = vec![at(state)];
        places.extend(pressed(state, Forward, 7));
        assert_eq!(places, [(0, 0, 0), (0, 1, 0), (0, 2, 0), (0, 2, 1), (1, 0, 0), (1, 1, 0), (1, 1, 1), (1, 1, 2)]);
        assert_eq!(pressed(state, Forward, 1), [places.pop().unwrap()]);
        places.reverse();
        assert_eq!(pressed(state, Back, 7), places);
        assert_eq!(pressed(state, Back, 1), [(0, 0, 0)]);
    }

    #[test]
    fn long_runs_and_slides_that_start_late_are_retraced_too() {
        let link =
            "#mode=present&walk=inference.reduction&slide=99+99&slide=9+9&slide-step=7&slide=5+1&slide-inference=4";
        let state = &mut opened(link);
        let mut places = vec![at(state)];
        places.extend(pressed(state, Forward, 87));
        assert_eq!(places[40..43], [(0, 40, 0), (0, 99, 0), (0, 99, 1)]);
        assert_eq!(places[81..], [(0, 99, 40), (1, 9, 7), (1, 9, 8), (1, 9, 9), (2, 4, 0), (2, 5, 0), (2, 5, 1)]);
        places.pop();
        places.reverse();
        assert_eq!(pressed(state, Back, 87), places);
        assert_eq!(pressed(&mut opened(&format!("{link}&at=3")), Back, 85), places[2..]);
    }

    #[test]
    fn keys_that_come_before_the_panes_are_ready_are_not_lost() {
        let state = &mut opened(&format!("{DECK}&walk=inference.reduction"));
        (0..6).for_each(|_| state.apply(Action::Advance(Forward)));
        drawn(state);
        assert_eq!(at(state), (1, 1, 1));
    }

    #[test]
    fn with_no_walk_the_keys_take_the_reductions_steps_and_turn_to_a_slides_start() {
        let advanced = |keys: &str, direction| {
            let (slide, _, step) =
                pressed(&mut opened(&format!("#mode=present&slide=3+99&slide=3+2&{keys}")), direction, 1)[0];
            (slide, step)
        };
        assert_eq!([advanced("step=39", Forward), advanced("step=40", Forward)], [(0, 40), (1, 0)]);
        assert_eq!([advanced("step=40", Back), advanced("step=0", Back)], [(0, 39), (0, 0)]);
        assert_eq!([advanced("at=2&step=2", Forward), advanced("at=2", Back)], [(1, 2), (0, 0)]);
        assert_eq!(advanced("panes=count", Forward), (1, 0));

        let state = &mut opened("#term=3+2&mode=present&panes=inference&step=1");
        pressed(state, Back, 1);
        assert_eq!((state.inference.position(), state.place.bookmark.step), (Moment::Step(1), 1));
    }

    #[test]
    fn tokens_are_counted_out_only_while_the_inference_is_walked() {
        let state = &mut opened("#term=2+1&mode=present&walk=inference.reduction");
        assert_eq!(state.earned(), Some(0));
        pressed(state, Forward, 2);
        assert_eq!((state.earned(), opened("#term=2+1&mode=present&inference=0").earned()), (None, None));
    }
}
