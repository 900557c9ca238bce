//! The kinds of sequence that can be played.

use super::playback::Sequence;

/// Steps numbered from 0, such as those of a reduction.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Numbered {
    pub last: u32,
}

impl Sequence for Numbered {
    type Position = u32;

    fn first(&self) -> u32 {
        0
    }

    fn before(&self, step: u32) -> Option<u32> {
        step.checked_sub(1)
    }

    fn after(&self, step: u32) -> Option<u32> {
        (step < self.last).then(|| step + 1)
    }
}

/// A place in a [`Trace`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cursor {
    pub call: u32,
    /// The number of transformations made. `None` is all of them.
    pub made: Option<u32>,
}

impl Cursor {
    pub fn end_of(call: u32) -> Self {
        Self { call, made: None }
    }

    fn within(call: u32, made: u32) -> Self {
        Self { call, made: Some(made) }
    }
}

/// Calls of T, each with the transformations of its unification. Only the length of the call on show is known.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Trace {
    pub calls: u32,
    /// The call on show. Steps are taken from there.
    pub call: u32,
    /// The number of its transformations.
    pub length: u32,
}

impl Trace {
    /// How many transformations of the call on show have been made: all, unless the cursor is inside it.
    pub fn made(&self, cursor: Option<Cursor>) -> u32 {
        let made = cursor.filter(|cursor| cursor.call == self.call).and_then(|cursor| cursor.made);
        made.map_or(self.length, |made| made.min(self.length))
    }
}

impl Sequence for Trace {
    /// `None` until the user has moved, which leaves the choice of call to the pane.
    type Position = Option<Cursor>;

    fn first(&self) -> Option<Cursor> {
        Some(Cursor::within(0, 0))
    }

    fn before(&self, cursor: Option<Cursor>) -> Option<Option<Cursor>> {
        let previous = match self.made(cursor).checked_sub(1) {
            Some(made) => Cursor::within(self.call, made),
            None => Cursor::end_of(self.call.checked_sub(1)?),
        };
        Some(Some(previous))
    }

    fn after(&self, cursor: Option<Cursor>) -> Option<Option<Cursor>> {
        let made = self.made(cursor);
        let next = if made < self.length {
            Cursor::within(self.call, made + 1)
        } else if self.call + 1 < self.calls {
            Cursor::within(self.call + 1, 0)
        } else {
            return None;
        };
        Some(Some(next))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::state::playback::{Command, Direction, Playback, Report, Screen};

    const LENGTHS: [u32; 3] = [1, 0, 2];
    /// Each call of that trace, with each number of transformations made.
    const PLACES: [(u32, u32); 6] = [(0, 0), (0, 1), (1, 0), (2, 0), (2, 1), (2, 2)];

    /// Does what a pane does, and returns the place that it draws. It opens on the last call.
    fn draw(playback: &mut Playback<Trace>) -> (u32, u32) {
        let cursor = playback.position();
        let call = cursor.map_or(2, |cursor| cursor.call);
        let sequence = Trace { calls: 3, call, length: LENGTHS[call as usize] };
        playback.apply(Command::Report(Report { sequence, screen: Screen::Drawn }));
        (call, sequence.made(cursor))
    }

    #[test]
    fn a_trace_opens_at_its_end_and_steps_back_through_every_place() {
        let mut playback = Playback::default();
        let mut seen = vec![draw(&mut playback)];
        while playback.can_step(Direction::Back) {
            playback.apply(Command::Step(Direction::Back));
            seen.insert(0, draw(&mut playback));
        }
        assert_eq!(seen, PLACES);
    }

    #[test]
    fn a_trace_plays_through_every_place() {
        let mut playback = Playback::default();
        draw(&mut playback);
        playback.apply(Command::PlayOrPause);
        let mut seen = Vec::new();
        while playback.is_playing() {
            seen.push(draw(&mut playback));
            playback.apply(Command::Tick);
        }
        assert_eq!(seen, PLACES);
    }

    #[test]
    fn steps_start_from_the_end_of_the_call_on_show_if_the_cursor_is_elsewhere() {
        let trace = Trace { calls: 9, call: 4, length: 3 };
        let elsewhere = Some(Cursor::within(7, 1));
        assert_eq!(trace.before(elsewhere), Some(Some(Cursor::within(4, 2))));
        assert_eq!(trace.after(elsewhere), Some(Some(Cursor::within(5, 0))));
    }
}
