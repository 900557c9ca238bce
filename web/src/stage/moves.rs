//! What becomes of each symbol from one picture to another.

use super::geometry::Point;
use super::sprites::{Part, Picture, Sprite, SpriteId, bounds};
use super::track::{Pose, Track};
use std::collections::HashMap;

#[derive(Clone, Copy, PartialEq)]
pub enum Change {
    Slides,
    /// From under the symbol that stood for it.
    Grows,
    /// It rolls up and away, over what grows in its place.
    GivesWay,
    /// Into the symbol that will stand for it.
    Shrinks,
    Leaves,
    Arrives,
}

pub struct Move<'a> {
    pub sprite: &'a Sprite,
    pub change: Change,
    pub from: Pose,
    /// Where it turns a corner, if it does not go straight.
    pub via: Option<Pose>,
    pub to: Pose,
    /// Whether its way is blocked, so that it fades out in one place and in at the other.
    pub jumps: bool,
}

impl<'a> Move<'a> {
    fn new(sprite: &'a Sprite, change: Change, from: Pose, to: Pose) -> Self {
        Self { sprite, change, from, via: None, to, jumps: false }
    }

    pub fn travels(&self) -> bool {
        !matches!(self.change, Change::Leaves | Change::Arrives)
    }

    /// Whatever travels does so from `start` to `end`.
    pub fn track(&self, start: f32, end: f32) -> Track {
        let Self { from, to, .. } = *self;
        if self.travels() && !self.jumps {
            return match self.via {
                Some(corner) => Track::new(start, from).then((start + end) / 2.0, corner).then(end, to),
                None => Track::new(start, from).then(end, to),
            };
        }
        let leaving = Track::new(0.0, from).then(start, from.faded());
        match self.change {
            Change::Slides => leaving.then(end, to.faded()).then(1.0, to),
            Change::Leaves | Change::Shrinks | Change::GivesWay => leaving,
            Change::Arrives | Change::Grows => Track::new(end, to.faded()).then(1.0, to),
        }
    }
}

/// The sprites of `picture` that `other` lacks.
fn missing<'a>(picture: &'a Picture, other: &HashMap<SpriteId, &Sprite>) -> Vec<&'a Sprite> {
    let is_missing = |sprite: &&Sprite| other.get(&sprite.id).is_none_or(|twin| twin.text != sprite.text);
    picture.sprites.iter().filter(is_missing).collect()
}

/// Whether `whole` stands for all that `part` does.
fn covers(whole: &Sprite, part: &Sprite) -> bool {
    let is_of_term = |sprite: &Sprite| !matches!(sprite.id.part, Part::Gap | Part::Spent);
    whole.stands_for(part.id.position) && whole.size >= part.size && is_of_term(whole) && is_of_term(part)
}

/// The middle of the top of the first line that `whole` opens into.
fn top_of_inside(whole: &Sprite, new: &[&Sprite]) -> Option<Point> {
    let inside = || new.iter().copied().filter(|part| covers(whole, part));
    let first = inside().next()?;
    let line = bounds(inside().filter(|part| part.at.y == first.at.y));
    Some(Point { y: line.top, ..line.centre() })
}

pub fn moves<'a>(before: &'a Picture, after: &'a Picture) -> Vec<Move<'a>> {
    let old = before.by_id();
    let (gone, new) = (missing(before, &after.by_id()), missing(after, &old));
    let mut moves = Vec::new();
    for sprite in &after.sprites {
        let to = Pose::of(sprite, after.scale);
        moves.push(if let Some(twin) = old.get(&sprite.id).filter(|twin| twin.text == sprite.text) {
            Move::new(sprite, Change::Slides, Pose::of(twin, before.scale), to)
        } else if let Some(whole) = gone.iter().find(|whole| covers(whole, sprite)) {
            let foot = Point { y: whole.rect().bottom, ..whole.at };
            Move::new(sprite, Change::Grows, to.shrunk_to(foot * before.scale), to)
        } else {
            Move::new(sprite, Change::Arrives, to, to)
        });
    }
    for sprite in gone {
        let from = Pose::of(sprite, before.scale);
        moves.push(if let Some(top) = top_of_inside(sprite, &new) {
            Move::new(sprite, Change::GivesWay, from, from.shrunk_to(top * after.scale))
        } else if let Some(fold) = new.iter().find(|fold| covers(fold, sprite)) {
            Move::new(sprite, Change::Shrinks, from, from.shrunk_to(fold.at * after.scale))
        } else {
            Move::new(sprite, Change::Leaves, from, from)
        });
    }
    moves
}
