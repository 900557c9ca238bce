//! One β-step as motion: which symbols of the earlier term become which of the later one.

use super::sprites::{Part, Picture, Point, Sprite};
use linrank_core::page::Role;
use std::collections::HashMap;

/// A symbol that stays, comes or goes. A copy starts where its source stands.
pub struct Actor {
    pub earlier: Option<Sprite>,
    pub later: Option<Sprite>,
}

/// An actor at one moment.
pub struct Pose {
    pub at: Point,
    pub parent: Option<Point>,
    pub opacity: f32,
}

pub fn cast(earlier: &Picture, later: &Picture) -> Vec<Actor> {
    let places: HashMap<(u32, Part), usize> =
        earlier.sprites.iter().enumerate().map(|(at, old)| ((old.id, old.part), at)).collect();
    let mut stays = vec![false; earlier.sprites.len()];
    let mut actors: Vec<Actor> = Vec::new();
    for new in &later.sprites {
        let source = places.get(&(new.from, new.part)).copied();
        if let Some(source) = source.filter(|_| !new.copied) {
            stays[source] = true;
        }
        actors.push(Actor { earlier: source.map(|at| earlier.sprites[at].clone()), later: Some(new.clone()) });
    }
    let gone = earlier.sprites.iter().zip(stays).filter(|(_, stays)| !stays);
    actors.extend(gone.map(|(old, _)| Actor { earlier: Some(old.clone()), later: None }));
    actors
}

/// How far through the part of the step from `start` to `end` the time `t` is, eased.
pub fn progress(t: f32, start: f32, end: f32) -> f32 {
    let x = ((t - start) / (end - start)).clamp(0.0, 1.0);
    x * x * (3.0 - 2.0 * x)
}

pub fn travelled(t: f32) -> f32 {
    progress(t, 0.15, 0.95)
}

fn between(from: Point, to: Point, x: f32) -> Point {
    (from.0 + (to.0 - from.0) * x, from.1 + (to.1 - from.1) * x)
}

impl Actor {
    /// The redex lights up first. Then its λ fades, and the argument flies over the rest as that slides into place.
    pub fn pose(&self, t: f32) -> Option<Pose> {
        Some(match (&self.earlier, &self.later) {
            (Some(old), Some(new)) => {
                let x = travelled(t);
                let flies = old.role == Role::Argument && old.parent.is_none();
                let lift = if flies { 1.3 * (progress(t, 0.05, 0.35) - progress(t, 0.75, 1.0)) } else { 0.0 };
                let at = between(old.at, new.at, x);
                let parent = old
                    .parent
                    .or(new.parent)
                    .map(|_| between(old.parent.unwrap_or(old.at), new.parent.unwrap_or(new.at), x));
                Pose { at: (at.0, at.1 - lift), parent, opacity: 1.0 }
            }
            (Some(old), None) => {
                // An occurrence waits for the argument that replaces it.
                let waits = old.role == Role::Variable && !old.text.starts_with('λ');
                let faded = if waits { progress(t, 0.35, 0.7) } else { progress(t, 0.12, 0.4) };
                Pose { at: old.at, parent: old.parent, opacity: 1.0 - faded }
            }
            (None, Some(new)) => Pose { at: new.at, parent: new.parent, opacity: progress(t, 0.75, 1.0) },
            (None, None) => return None,
        })
    }

    pub fn is_renamed(&self) -> bool {
        matches!((&self.earlier, &self.later), (Some(old), Some(new)) if old.text != new.text && ![&old.text, &new.text].contains(&&"⋯".into()))
    }
}
