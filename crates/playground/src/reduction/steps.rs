//! The steps of a route: how many there are, and the term after each.

use super::player::{Player, Route, Unit};
use super::prices::{current_prices, next_price};
use super::timeline::Reader;
use crate::input::facts::Facts;
use crate::math::{Math, Tag};
use crate::protocol::query::{Module, Query};
use crate::protocol::session::Session;
use linrank_core::print::{Formula, counted};
use linrank_core::{Effort, Error, ErrorKind, Form, Span, Term};
use serde::{Deserialize, Serialize};

/// The terms after `from` steps and more. They are also the tokens of b.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Steps {
    pub route: Route,
    pub from: u32,
    pub count: u32,
}

#[derive(Serialize, Deserialize)]
pub struct StepRow {
    pub step: u32,
    pub term: Math,
    /// The λ and the application of the source that the step used up.
    pub pair: Option<(Span, Span)>,
    pub unit: Option<Unit>,
}

/// The same steps with what each spends, for a route that b does not count.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct PricedSteps(pub Steps);

#[derive(Serialize, Deserialize)]
pub struct Price {
    /// The units of b that the step spends, and those that are left after it. Both are in decimal.
    pub spends: Option<String>,
    pub left: Option<String>,
}

/// A formula in which only the names are tagged.
pub(crate) fn with_names(formula: Formula) -> Math {
    let mut math = Math::from(formula);
    math.tags.retain(|tagged| tagged.tag == Tag::Abbreviation);
    math
}

impl Query for Steps {
    type Answer = Vec<StepRow>;
    const NAME: &str = "steps";
    const MODULE: Module = Module::Engine;

    fn answer(self, session: &mut Session) -> Result<Vec<StepRow>, Error> {
        const LARGEST_WRITTEN: usize = 20_000;
        let (facts, program) = (&session.facts, session.facts.program()?);
        let player = session.timelines.seek(facts, &self.route, self.from, Reader::List)?;
        let mut rows = Vec::new();
        while player.taken() >= self.from && rows.len() < self.count as usize {
            let term = match player.stepper.size() {
                size @ LARGEST_WRITTEN.. => Math::default().then(&format!("… {}", counted(size as u64, "node"))),
                _ => with_names(player.stepper.term().root().formula(160)),
            };
            rows.push(StepRow {
                step: player.taken(),
                term,
                pair: player.last.and_then(|step| program.redex_spans(step.redex)),
                unit: player.last.and_then(|step| step.unit),
            });
            if player.advance() != Ok(true) {
                break;
            }
        }
        Ok(rows)
    }
}

impl Query for PricedSteps {
    type Answer = Vec<(StepRow, Price)>;
    const NAME: &str = "priced-steps";
    const MODULE: Module = Module::Engine;

    fn answer(self, session: &mut Session) -> Result<Self::Answer, Error> {
        let Steps { route, from, count } = self.0.clone();
        let (facts, system) = (&session.facts, session.facts.input.system);
        let player = session.timelines.seek(facts, &route, from.saturating_sub(1), Reader::List)?;
        let (mut rows, mut prices) = (Vec::new(), current_prices(player, system));
        while rows.len() < count as usize {
            let spends = next_price(player, prices.as_ref()).map(|price| price.to_string());
            if player.advance() != Ok(true) {
                break;
            }
            prices = current_prices(player, system);
            rows.push(Price { spends, left: prices.as_ref().map(|prices| prices.b().to_string()) });
        }
        Ok(Steps { route, from: from.max(1), count }.answer(session)?.into_iter().zip(rows).collect())
    }
}

/// How long a route is, counted by the reducer.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Length(pub Route);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Taken {
    pub steps: u32,
    /// The term at which the strategy stops, or why there is none to show.
    pub end: Result<NormalForm, Error>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct NormalForm {
    pub term: Math,
    /// The definitions, numerals and names of the prelude that it is equal to, the likeliest first.
    pub names: Vec<String>,
}

impl NormalForm {
    pub(crate) fn named(term: Math, names: Vec<String>) -> Self {
        const MOST_NAMES: usize = 3;
        Self { term, names: names.iter().take(MOST_NAMES).map(|name| linrank_core::print::name(name, 40)).collect() }
    }

    fn new(facts: &Facts, route: &Route, term: &Term) -> Result<Self, Error> {
        let last = last_term(facts, route);
        let shown = last.as_ref().unwrap_or(term).legible();
        let root = shown.root();
        let mut names = facts.program()?.names_of(term);
        if let Some(kept) = root.abbreviation() {
            names.retain(|name| name != kept);
            names.insert(0, kept.into());
        }
        Ok(Self::named(with_names(root.unfolded_formula(120)), names))
    }
}

/// The normal form as the last step shows it, with its remaining abbreviations. It is found only for a short reduction.
fn last_term(facts: &Facts, route: &Route) -> Option<Term> {
    const MOST_NODES: usize = 50_000;
    let mut nodes_left = MOST_NODES.checked_sub(facts.program().ok()?.term().size())?;
    let mut player = Player::new(facts, route).ok()?;
    while player.advance().ok()? {
        nodes_left = nodes_left.checked_sub(player.stepper.size())?;
    }
    Some(player.stepper.term())
}

impl Taken {
    pub(super) fn new(facts: &Facts, route: &Route) -> Result<Self, Error> {
        let reduction = match route.picks.last() {
            None => facts.program()?.term().reduce(route.strategy, facts.budget()),
            Some(last) => {
                let mut player = Player::new(facts, route)?;
                while player.taken() <= last.step && player.advance() == Ok(true) {}
                player.stepper.finish()
            }
        };
        let end = reduction.normal_form().and_then(|term| NormalForm::new(facts, route, term));
        // A larger budget would not help a term of which `auto` has seen that it has no normal form.
        let may_be_endless = facts.input.auto && route.strategy.form() == Form::Normal;
        let endless =
            || facts.program().ok()?.infer_auto(Effort::Quick).err().filter(|it| it.kind() == ErrorKind::Loop);
        let end =
            end.map_err(|stop| if may_be_endless && stop.limit().is_some() { endless().unwrap_or(stop) } else { stop });
        Ok(Self { steps: reduction.steps() as u32, end })
    }
}

impl Query for Length {
    type Answer = Taken;
    const NAME: &str = "length";
    const MODULE: Module = Module::Engine;

    fn answer(self, session: &mut Session) -> Result<Taken, Error> {
        Taken::new(&session.facts, &self.0)
    }
}
