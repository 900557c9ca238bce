//! Moving about in a reduction. Going back replays it from the nearest checkpoint.

use super::player::{Player, Route};
use crate::input::facts::Facts;
use linrank_core::Error;

/// The tokens follow the route that b counts, and the stage may follow another.
const MOST_ROUTES: usize = 2;
/// For each route. Beyond either bound, every other checkpoint is dropped.
const MOST_CHECKPOINTS: usize = 256;
const MOST_NODES: usize = 1_000_000;
const FIRST_STRIDE: u32 = 32;

/// Each has a player of its own, so that it usually goes on from where it is.
#[derive(Clone, Copy)]
pub(crate) enum Reader {
    Stage,
    List,
}

struct Timeline {
    route: Route,
    /// In the order of their steps, about one stride apart.
    checkpoints: Vec<Player>,
    stride: u32,
    stage: Option<Player>,
    list: Option<Player>,
}

/// The routes that were asked about last, the latest at the end.
#[derive(Default)]
pub(crate) struct Timelines(Vec<Timeline>);

impl Timelines {
    /// The reader's player, after `step` steps or at the normal form if that comes first.
    pub(crate) fn seek(
        &mut self,
        facts: &Facts,
        route: &Route,
        step: u32,
        reader: Reader,
    ) -> Result<&mut Player, Error> {
        let known = self.0.iter().position(|timeline| timeline.route == *route);
        let timeline = known.map_or_else(|| Timeline::new(route), |at| self.0.remove(at));
        if self.0.len() == MOST_ROUTES {
            self.0.remove(0);
        }
        let latest = self.0.len();
        self.0.push(timeline);
        self.0[latest].seek(facts, step, reader)
    }
}

impl Timeline {
    fn new(route: &Route) -> Self {
        Self { route: route.clone(), checkpoints: Vec::new(), stride: FIRST_STRIDE, stage: None, list: None }
    }

    fn player_of(&mut self, reader: Reader) -> &mut Option<Player> {
        match reader {
            Reader::Stage => &mut self.stage,
            Reader::List => &mut self.list,
        }
    }

    fn seek(&mut self, facts: &Facts, step: u32, reader: Reader) -> Result<&mut Player, Error> {
        let own = self.player_of(reader).take().filter(|player| player.taken() <= step && !player.broken);
        let checkpoint = self.checkpoints.iter().rfind(|player| player.taken() <= step);
        let mut player = match (own, checkpoint) {
            (Some(own), _) if checkpoint.is_none_or(|checkpoint| checkpoint.taken() <= own.taken()) => own,
            (_, Some(checkpoint)) => checkpoint.clone(),
            (_, None) => Player::with_units(facts, &self.route)?,
        };
        self.remember(&player);
        while player.taken() < step && player.advance()? {
            self.remember(&player);
        }
        Ok(self.player_of(reader).insert(player))
    }

    fn remember(&mut self, player: &Player) {
        let latest = self.checkpoints.last().map_or(0, Player::taken);
        if player.taken().saturating_sub(latest) < self.stride || player.weight() > MOST_NODES {
            return;
        }
        self.checkpoints.push(player.clone());
        while self.checkpoints.len() > MOST_CHECKPOINTS || self.weight() > MOST_NODES {
            let mut from_end = self.checkpoints.len();
            self.checkpoints.retain(|_| {
                from_end -= 1;
                from_end.is_multiple_of(2)
            });
            self.stride = self.stride.saturating_mul(2);
        }
    }

    fn weight(&self) -> usize {
        self.checkpoints.iter().map(Player::weight).sum()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Input, Session};

    /// The timeline after a seek to `step`.
    fn sought(source: String, step: u32) -> Timeline {
        let session = Session::new(Input { source, max_steps: 1_000_000, max_size: 1_000_000, ..Input::default() });
        let mut timeline = Timeline::new(&Route::default());
        assert_eq!(timeline.seek(&session.facts, step, Reader::Stage).unwrap().taken(), step);
        timeline
    }

    #[test]
    fn every_step_of_a_long_reduction_is_near_a_checkpoint() {
        let timeline = sought(format!("{}I{}", "2 (".repeat(18), ")".repeat(18)), 700_000);
        let steps: Vec<u32> = timeline.checkpoints.iter().map(Player::taken).collect();
        assert!(steps.len() <= MOST_CHECKPOINTS);
        let steps = [&[0], &steps[..], &[700_000]].concat();
        assert!(steps.windows(2).all(|pair| pair[1] - pair[0] <= 8_192), "{steps:?}");
    }

    #[test]
    fn the_checkpoints_of_a_large_term_are_few() {
        let timeline = sought("40000 I".into(), 30_000);
        assert!(!timeline.checkpoints.is_empty() && timeline.weight() <= MOST_NODES);
    }
}
