//! From one picture to another, with no symbol ever over another.
//!
//! What leaves goes first, then the rest travels, and then what is new comes. Where too much of a text has no clear
//! way, the whole of it rolls over instead.

use super::geometry::Point;
use super::moves::{Change, Move, moves};
use super::shot::{Joints, Shot};
use super::sprites::{Mark, Picture, Sprite, SpriteId, bounds};
use super::track::{Pose, Track};
use super::traffic::clear_the_way;
use linrank_playground::Role;
use std::collections::HashMap;

/// The share of the shot that leaving takes, and that arriving does.
const FADE: f32 = 0.3;

/// Whether so much jumps, or something so important, that the frames in between would not read as the term.
fn loses_the_thread(moves: &[Move<'_>]) -> bool {
    let jumping = || moves.iter().filter(|it| it.jumps).map(|it| it.sprite);
    let matters = |sprite: &Sprite| sprite.role == Role::Variable || matches!(sprite.mark, Some(Mark::Copy(_)));
    4 * jumping().count() > moves.len() || jumping().any(matters)
}

/// One picture shrinks upwards, in one piece, as the other grows beneath it.
fn roll(before: &Picture, after: &Picture) -> Shot {
    let foot = Point { x: 0.0, y: bounds(&before.sprites).bottom * before.scale };
    let head = Point { x: 0.0, y: bounds(&after.sprites).top * after.scale };
    let mut shot = Shot::default();
    for sprite in &before.sprites {
        let pose = Pose::of(sprite, before.scale);
        shot.add(sprite, Track::new(0.0, pose).then(1.0, pose.shrunk_to(head)));
    }
    for sprite in &after.sprites {
        let pose = Pose::of(sprite, after.scale);
        shot.add(sprite, Track::new(0.0, pose.shrunk_to(foot)).then(1.0, pose));
    }
    shot
}

pub fn morph(before: &Picture, after: &Picture) -> Shot {
    let mut moves = moves(before, after);
    let is_tree = before.sprites.iter().chain(&after.sprites).any(|sprite| sprite.parent.is_some());
    if !is_tree {
        clear_the_way(&mut moves, before, after);
        if loses_the_thread(&moves) {
            return roll(before, after);
        }
    }
    let fade = |change: Change| if moves.iter().any(|it| it.jumps || it.change == change) { FADE } else { 0.0 };
    let (start, end) = (fade(Change::Leaves), 1.0 - fade(Change::Arrives));

    let (mut shot, mut joints) = (Shot::default(), Joints::new());
    for it in &moves {
        let own = shot.add(it.sprite, it.track(start, end));
        // Where a symbol replaces another, edges follow the one that travels.
        let ends = joints.entry(it.sprite.id).or_insert(own);
        match it.change {
            Change::GivesWay => ends.top = own.top,
            Change::Shrinks => *ends = own,
            Change::Slides | Change::Grows | Change::Leaves | Change::Arrives => {}
        }
    }
    if is_tree {
        for (sprites, track) in edges(&moves, before, after, start, end) {
            shot.join(sprites.into_iter(), &joints, track);
        }
    }
    shot
}

/// The sprites of both pictures, sorted by how the edges above them fade.
fn edges<'a>(
    moves: &[Move<'_>],
    before: &'a Picture,
    after: &'a Picture,
    start: f32,
    end: f32,
) -> [(Vec<&'a Sprite>, Track); 4] {
    let (old, new) = (before.by_id(), after.by_id());
    let does =
        |sprite: &Sprite, change: Change| moves.iter().any(|it| it.change == change && it.sprite.id == sprite.id);
    let lasts = |sprite: &Sprite, other: &HashMap<SpriteId, &Sprite>| {
        other.get(&sprite.id).is_some_and(|twin| twin.parent == sprite.parent)
    };
    let arrives = |sprite: &&Sprite| {
        let parent = sprite.parent.and_then(|parent| new.get(&parent));
        does(sprite, Change::Arrives) || parent.is_some_and(|parent| does(parent, Change::Arrives))
    };
    let (staying, coming): (Vec<_>, Vec<_>) = after.sprites.iter().partition(|it| lasts(it, &old));
    let (late, early) = coming.into_iter().partition(arrives);
    let going = before.sprites.iter().filter(|it| !lasts(it, &new));
    let (shrinking, leaving): (Vec<_>, Vec<_>) = going.partition(|it| does(it, Change::Shrinks));
    let (shown, hidden) = (Pose::ORIGIN, Pose::ORIGIN.faded());
    [
        ([staying, shrinking].concat(), Track::new(0.0, shown)),
        (leaving, Track::new(0.0, shown).then(start / 2.0, hidden)),
        (early, Track::new(start / 2.0, hidden).then(start, shown)),
        (late, Track::new(end, hidden).then(1.0, shown)),
    ]
}
