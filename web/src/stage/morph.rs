//! From one picture to another, with no symbol ever over another.
//!
//! What leaves goes first, then the rest slides, and then what is new comes. A name or an ellipsis gives way to its
//! inside, which grows from that spot. Symbols whose slide would cross others, as when they change lines, fade out
//! before it and in again after it.

use super::geometry::{HAIR, Sweep};
use super::shot::{Joints, Shot};
use super::sprites::{Mark, Part, Picture, Sprite, SpriteId};
use super::track::{Pose, Track};
use std::collections::HashMap;

/// The share of the shot that leaving takes, and that arriving does.
const FADE: f32 = 0.3;

#[derive(Clone, Copy, PartialEq)]
enum Change {
    Slides,
    /// Out of the symbol that stood for it.
    Grows,
    /// Into the symbol that will stand for it.
    Shrinks,
    /// Where it stands, before its inside grows from there.
    GivesWay,
    Leaves,
    Arrives,
}

struct Move<'a> {
    sprite: &'a Sprite,
    change: Change,
    from: Pose,
    to: Pose,
    /// Whether its way is blocked.
    jumps: bool,
}

impl<'a> Move<'a> {
    fn new(sprite: &'a Sprite, change: Change, from: Pose, to: Pose) -> Self {
        Self { sprite, change, from, to, jumps: false }
    }

    fn travels(&self) -> bool {
        matches!(self.change, Change::Slides | Change::Grows | Change::Shrinks)
    }

    fn path(&self) -> Track {
        Track::new(0.0, self.from).then(1.0, self.to)
    }

    fn sweep(&self) -> Sweep {
        Sweep { from: self.from.rect(self.sprite), to: self.to.rect(self.sprite) }
    }

    /// Whether the two are in one line and stay side by side.
    fn goes_with(&self, next: &Self) -> bool {
        let offset = self.path().offset_of(&next.path());
        self.change == next.change && offset.is_some_and(|offset| offset.y.abs() < HAIR)
    }

    /// Whatever travels does so from `start` to `end`.
    fn track(&self, start: f32, end: f32) -> Track {
        let Self { from, to, .. } = *self;
        let leaving = Track::new(0.0, from).then(start, from.faded());
        match self.change {
            Change::Slides if self.jumps => leaving.then(end, to.faded()).then(1.0, to),
            Change::Slides | Change::Grows | Change::Shrinks if !self.jumps => Track::new(start, from).then(end, to),
            Change::GivesWay => Track::new(0.0, from).then(start, from.shrunk_to(from.at)),
            Change::Leaves | Change::Shrinks => leaving,
            Change::Arrives | Change::Grows | Change::Slides => Track::new(end, to.faded()).then(1.0, to),
        }
    }
}

fn by_id(picture: &Picture) -> HashMap<SpriteId, &Sprite> {
    picture.sprites.iter().map(|sprite| (sprite.id, sprite)).collect()
}

/// The sprites of `picture` that `other` lacks.
fn missing<'a>(picture: &'a Picture, other: &HashMap<SpriteId, &Sprite>) -> Vec<&'a Sprite> {
    let is_missing = |sprite: &&Sprite| other.get(&sprite.id).is_none_or(|twin| twin.text != sprite.text);
    picture.sprites.iter().filter(is_missing).collect()
}

/// The one of `others` that stands for all that `sprite` does.
fn stand_in<'a>(sprite: &Sprite, others: &[&'a Sprite]) -> Option<&'a Sprite> {
    let is_of_term = |sprite: &Sprite| !matches!(sprite.id.part, Part::Gap | Part::Spent);
    let covers =
        |other: &&Sprite| is_of_term(other) && other.stands_for(sprite.id.position) && other.size >= sprite.size;
    others.iter().copied().find(covers).filter(|_| is_of_term(sprite))
}

fn moves<'a>(before: &'a Picture, after: &'a Picture) -> Vec<Move<'a>> {
    let old = by_id(before);
    let (gone, new) = (missing(before, &by_id(after)), missing(after, &old));
    let (mut moves, mut giving_way) = (Vec::new(), Vec::new());
    for sprite in &after.sprites {
        let to = Pose::of(sprite, after.scale);
        moves.push(if let Some(twin) = old.get(&sprite.id).filter(|twin| twin.text == sprite.text) {
            Move::new(sprite, Change::Slides, Pose::of(twin, before.scale), to)
        } else if let Some(seed) = stand_in(sprite, &gone) {
            giving_way.push(seed.id);
            Move::new(sprite, Change::Grows, to.shrunk_to(seed.at * before.scale), to)
        } else {
            Move::new(sprite, Change::Arrives, to, to)
        });
    }
    for sprite in gone {
        let from = Pose::of(sprite, before.scale);
        moves.push(if giving_way.contains(&sprite.id) {
            Move::new(sprite, Change::GivesWay, from, from)
        } else if let Some(fold) = stand_in(sprite, &new) {
            Move::new(sprite, Change::Shrinks, from, from.shrunk_to(fold.at * after.scale))
        } else {
            Move::new(sprite, Change::Leaves, from, from)
        });
    }
    moves
}

/// Lets the longest runs of symbols slide, and makes those jump that would meet one of them.
/// A copy slides in one piece or not at all.
fn clear_the_way(moves: &mut [Move<'_>]) {
    let same_copy =
        |a: &Move<'_>, b: &Move<'_>| matches!(a.sprite.mark, Some(Mark::Copy(_))) && a.sprite.mark == b.sprite.mark;
    let mut runs: Vec<&mut [Move<'_>]> = moves.chunk_by_mut(|a, b| a.goes_with(b) || same_copy(a, b)).collect();
    let mut sliding: Vec<Sweep> = Vec::new();
    while let Some(longest) = (0..runs.len()).max_by_key(|&at| runs[at].len()) {
        let run = runs.swap_remove(longest);
        let union = |a: Sweep, b: Sweep| Sweep { from: a.from.union(b.from), to: a.to.union(b.to) };
        let parts = run.chunk_by(Move::goes_with).filter(|part| part[0].travels());
        let known = sliding.len();
        let mut is_blocked = false;
        for sweep in parts.filter_map(|part| part.iter().map(Move::sweep).reduce(union)) {
            is_blocked |= sliding.iter().any(|other| other.meets(sweep));
            sliding.push(sweep);
        }
        let mut drops = run.iter().filter(|it| it.change == Change::Slides).map(|it| it.to.at.y);
        let tears = drops.next().is_some_and(|first| drops.any(|y| (y - first).abs() > HAIR));
        if is_blocked || tears {
            sliding.truncate(known);
            run.iter_mut().for_each(|blocked| blocked.jumps = blocked.travels());
        }
    }
}

pub fn morph(before: &Picture, after: &Picture) -> Shot {
    let mut moves = moves(before, after);
    let is_tree = before.sprites.iter().chain(&after.sprites).any(|sprite| sprite.parent.is_some());
    if !is_tree {
        clear_the_way(&mut moves);
    }
    let fade =
        |changes: &[Change]| if moves.iter().any(|it| it.jumps || changes.contains(&it.change)) { FADE } else { 0.0 };
    let (start, end) = (fade(&[Change::Leaves, Change::GivesWay]), 1.0 - fade(&[Change::Arrives]));

    let mut shot = Shot::default();
    // Where two symbols have one id, edges follow the one that travels.
    let (mut joints, mut changes) = (Joints::new(), HashMap::new());
    for it in &moves {
        let joint = shot.add(it.sprite, it.track(start, end));
        if it.travels() || !joints.contains_key(&it.sprite.id) {
            joints.insert(it.sprite.id, joint);
            changes.insert(it.sprite.id, it.change);
        }
    }

    let (old, new) = (by_id(before), by_id(after));
    let is = |id: Option<SpriteId>, change: Change| id.and_then(|id| changes.get(&id)) == Some(&change);
    let touches = |sprite: &Sprite, change: Change| is(Some(sprite.id), change) || is(sprite.parent, change);
    let lasts = |sprite: &Sprite, other: &HashMap<SpriteId, &Sprite>| {
        other.get(&sprite.id).is_some_and(|twin| twin.parent == sprite.parent)
    };
    let (shown, hidden) = (Pose::ORIGIN, Pose::ORIGIN.faded());
    let (staying, coming): (Vec<_>, Vec<_>) = after.sprites.iter().partition(|it| lasts(it, &old));
    let (late, early): (Vec<_>, Vec<_>) = coming.into_iter().partition(|it| touches(it, Change::Arrives));
    let going = before.sprites.iter().filter(|it| !lasts(it, &new));
    let (shrinking, leaving): (Vec<_>, Vec<_>) = going.partition(|it| is(Some(it.id), Change::Shrinks));
    for (sprites, track) in [
        (staying, Track::new(0.0, shown)),
        (shrinking, Track::new(0.0, shown)),
        (leaving, Track::new(0.0, shown).then(start, hidden)),
        (early, Track::new(start / 2.0, hidden).then(start, shown)),
        (late, Track::new(end, hidden).then(1.0, shown)),
    ] {
        shot.join(sprites.into_iter(), &joints, track);
    }
    shot
}
