//! Shows a derivation one rule at a time, from its conclusion upwards.

use crate::panes::playback::{screen_of, use_clock, use_report};
use crate::state::playback::{Playback, Report};
use crate::state::{BoardAction, Numbered};
use crate::worker::Reply;
use linrank_playground::{Drawn, Piece};
use yew::prelude::*;

/// How long each rule stays the newest while it plays.
const RULE_MS: u32 = 1_200;

/// How much of a line is on show.
#[derive(Clone, Copy, PartialEq)]
pub enum Stage {
    Hidden,
    /// Its judgement, but not yet its rule.
    Stated,
    Newest,
    Ruled,
}

/// The pieces that have a rule, in the order in which those appear.
pub fn rules(drawn: &Drawn) -> impl Iterator<Item = usize> {
    let mut pieces: Vec<usize> =
        (0..drawn.placed.len()).filter(|&at| drawn.placed[at].piece == Piece::Judgement).collect();
    // A part that is split off is placed later than its turn, which the way to it from the conclusion tells.
    pieces.sort_by_cached_key(|&piece| {
        let way = std::iter::successors(Some(drawn.placed[piece].line), |&line| drawn.lines[line as usize].parent);
        way.collect::<Vec<_>>().into_iter().rev().collect::<Vec<_>>()
    });
    pieces.into_iter()
}

/// The stage of each line, when this many rules are on show.
pub fn stages(drawn: &Drawn, rules_shown: u32) -> Vec<Stage> {
    let mut stages = vec![Stage::Hidden; drawn.lines.len()];
    for (number, piece) in (1..=rules_shown).zip(rules(drawn)) {
        stages[drawn.placed[piece].line as usize] = if number == rules_shown { Stage::Newest } else { Stage::Ruled };
    }
    let is_ruled: Vec<bool> = stages.iter().map(|&stage| stage != Stage::Hidden).collect();
    for (stage, line) in stages.iter_mut().zip(&drawn.lines) {
        if *stage == Stage::Hidden && line.parent.is_none_or(|parent| is_ruled[parent as usize]) {
            *stage = Stage::Stated;
        }
    }
    stages
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub playback: Playback<Numbered>,
    pub drawn: Reply<Drawn>,
}

/// Tells the playback how many rules there are, and runs it.
#[component]
pub fn RuleClock(Props { playback, drawn }: &Props) -> Html {
    let last = drawn.answer.as_deref().map_or(0, |drawn| rules(drawn).count() as u32);
    use_report(*playback, BoardAction::Rules, Report { sequence: Numbered { last }, screen: screen_of(drawn) });
    use_clock(*playback, BoardAction::Rules, RULE_MS);
    Html::default()
}
