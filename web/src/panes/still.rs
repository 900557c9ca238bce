//! Gives each pane's still what it needs. A still is the pane in its final state, with no controls.

use super::analysed::Analysed;
use super::census::StillCensus;
use super::compare::still_comparison;
use super::count::still_count;
use super::derivation::StillDerivation;
use super::growth::StillGrowth;
use super::inference::StillInference;
use super::rank::StillRank;
use super::reduction::StillReduction;
use super::typing::still_typing;
use super::unify::StillUnify;
use super::why::StillWhy;
use crate::state::{CensusOptions, DerivationOptions, Pane, Snapshot, Tables};
use crate::ui::{lines, typeset};
use crate::worker::Reply;
use linrank_core::TypeStyle;
use linrank_playground::{GrowthChoices, Route, Taken, program_lines};
use std::rc::Rc;
use yew::prelude::*;

/// The Why view has its slide to itself, and so has room for this many steps.
const WHY_STEPS: u32 = 10;

/// What has been chosen in the panes. It leaves out the step that each is at, so playback draws no still again.
#[derive(Clone, PartialEq)]
pub struct StillChoices {
    pub route: Route,
    drawing: DerivationOptions,
    tables: Tables,
    census: CensusOptions,
    growth: GrowthChoices,
    equations: Rc<str>,
    ranked_type: Option<Rc<str>>,
    types: TypeStyle,
}

impl StillChoices {
    pub fn new(board: &Snapshot, types: TypeStyle) -> Self {
        Self {
            route: board.route(),
            drawing: board.options.derivation.clone(),
            tables: board.options.tables,
            census: board.options.census,
            growth: board.options.growth.clone(),
            equations: board.options.equations.clone(),
            ranked_type: board.options.own_type(),
            types,
        }
    }
}

pub struct Stills<'a> {
    pub shown: Option<&'a Analysed>,
    /// The length of the chosen route.
    pub length: &'a Reply<Taken>,
    pub choices: &'a StillChoices,
    /// How many calls and steps there is room for.
    pub most_calls: u32,
    pub most_steps: u32,
}

impl Stills<'_> {
    /// Stands in for the editor.
    pub fn term(&self) -> Html {
        let Some(shown) = self.shown else { return Html::default() };
        match program_lines(&shown.input) {
            Some(program) => html! { <div>{ lines(&program) }</div> },
            None => html! { <p>{ typeset(&shown.analysis.term) }</p> },
        }
    }

    pub fn view(&self, pane: Pane) -> Html {
        let StillChoices { route, drawing, tables, census, growth, equations, ranked_type, types } = self.choices;
        let still = match (pane, self.shown) {
            (Pane::Unify, _) => html! { <StillUnify equations={equations.clone()} types={*types} /> },
            (Pane::Rank, _) => html! { <StillRank own={ranked_type.clone()} shown={self.shown.cloned()} /> },
            (Pane::Census, _) => html! { <StillCensus options={*census} /> },
            // The others are about the term.
            (_, None) => return Html::default(),
            (Pane::Type, Some(shown)) => still_typing(&shown.analysis),
            (Pane::Count, Some(shown)) => still_count(shown, route, self.length),
            (Pane::Inference, Some(shown)) => html! {
                <StillInference input={shown.input.clone()} most={self.most_calls} />
            },
            (Pane::Reduction, Some(shown)) => html! {
                <StillReduction
                    input={shown.input.clone()}
                    route={route.clone()}
                    length={self.length.clone()}
                    most={self.most_steps}
                />
            },
            (Pane::Why, Some(shown)) => {
                html! { <StillWhy input={shown.input.clone()} most_steps={self.most_steps.max(WHY_STEPS)} /> }
            }
            (Pane::Derivation, Some(shown)) => {
                html! { <StillDerivation input={shown.input.clone()} drawing={drawing.clone()} /> }
            }
            (Pane::Growth, Some(shown)) => {
                html! { <StillGrowth input={shown.input.clone()} choices={growth.clone()} /> }
            }
            (Pane::Compare, Some(shown)) => still_comparison(shown, *tables),
        };
        html! { <div class="pane-still">{ still }</div> }
    }
}
