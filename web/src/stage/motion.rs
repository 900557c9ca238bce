//! One β-step as motion: which symbols of the earlier term become which of the later one.
//! The time `t` runs from 0 at the earlier term to 1 at the later.

use super::geometry::Point;
use super::sprites::{ELLIPSIS, Picture, Sprite, SpriteId};
use linrank_playground::Role;
use std::collections::HashMap;

/// What a step does to one symbol.
pub enum Transition {
    /// It is in both terms. A copy starts where its source stands.
    Stays {
        earlier: Sprite,
        later: Sprite,
    },
    Leaves(Sprite),
    Arrives(Sprite),
}

/// A symbol at one moment.
pub struct Pose {
    pub at: Point,
    pub parent: Option<Point>,
    pub opacity: f32,
}

pub fn transitions(earlier: &Picture, later: &Picture) -> Vec<Transition> {
    let places: HashMap<SpriteId, usize> = earlier.sprites.iter().enumerate().map(|(at, old)| (old.id, at)).collect();
    let mut stays = vec![false; earlier.sprites.len()];
    let mut transitions = Vec::new();
    for new in &later.sprites {
        transitions.push(match places.get(&new.source) {
            Some(&source) => {
                stays[source] |= !new.copied;
                Transition::Stays { earlier: earlier.sprites[source].clone(), later: new.clone() }
            }
            None => Transition::Arrives(new.clone()),
        });
    }
    let gone = earlier.sprites.iter().zip(stays).filter(|(_, stays)| !stays);
    transitions.extend(gone.map(|(old, _)| Transition::Leaves(old.clone())));
    transitions
}

/// How far through the part of the step from `start` to `end` the time `t` is, eased.
fn progress(t: f32, start: f32, end: f32) -> f32 {
    let x = ((t - start) / (end - start)).clamp(0.0, 1.0);
    x * x * (3.0 - 2.0 * x)
}

pub fn travelled(t: f32) -> f32 {
    progress(t, 0.15, 0.95)
}

pub fn leaving_opacity(t: f32) -> f32 {
    1.0 - progress(t, 0.12, 0.4)
}

pub fn arriving_opacity(t: f32) -> f32 {
    progress(t, 0.75, 1.0)
}

impl Transition {
    /// The redex lights up first. Then its λ fades, and the argument flies over the rest as that slides into place.
    pub fn pose(&self, t: f32) -> Pose {
        match self {
            Self::Stays { earlier, later } => {
                let fraction = travelled(t);
                let mut at = earlier.at.towards(later.at, fraction);
                if earlier.role == Role::Argument && earlier.parent.is_none() {
                    at.y -= 1.3 * (progress(t, 0.05, 0.35) - progress(t, 0.75, 1.0));
                }
                let has_parent = earlier.parent.is_some() || later.parent.is_some();
                let parent = earlier.parent.unwrap_or(earlier.at).towards(later.parent.unwrap_or(later.at), fraction);
                Pose { at, parent: has_parent.then_some(parent), opacity: 1.0 }
            }
            Self::Leaves(old) => {
                // An occurrence waits for the argument that replaces it.
                let is_occurrence = old.role == Role::Variable && !old.text.starts_with('λ');
                let opacity = if is_occurrence { 1.0 - progress(t, 0.35, 0.7) } else { leaving_opacity(t) };
                Pose { at: old.at, parent: old.parent, opacity }
            }
            Self::Arrives(new) => Pose { at: new.at, parent: new.parent, opacity: arriving_opacity(t) },
        }
    }

    /// Its sprite in the earlier term. A copy has none of its own there.
    pub fn earlier(&self) -> Option<&Sprite> {
        match self {
            Self::Stays { earlier, later } => (!later.copied).then_some(earlier),
            Self::Leaves(earlier) => Some(earlier),
            Self::Arrives(_) => None,
        }
    }

    pub fn later(&self) -> Option<&Sprite> {
        match self {
            Self::Stays { later, .. } | Self::Arrives(later) => Some(later),
            Self::Leaves(_) => None,
        }
    }

    /// The sprite whose width it has at a time.
    pub fn sprite_at(&self, t: f32) -> &Sprite {
        match self {
            Self::Stays { earlier, .. } if t < 1.0 => earlier,
            Self::Stays { later: sprite, .. } | Self::Leaves(sprite) | Self::Arrives(sprite) => sprite,
        }
    }

    pub fn is_renamed(&self) -> bool {
        let Self::Stays { earlier, later } = self else { return false };
        earlier.text != later.text && earlier.text != ELLIPSIS && later.text != ELLIPSIS
    }
}
