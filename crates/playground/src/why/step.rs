//! The two rows of the Why view, after the same number of steps.

use super::outline::{Drawing, NextStep, binder_numbers};
use super::overview::origins;
use crate::inference::meeting::{meeting, rule};
use crate::math::Math;
use crate::protocol::query::Query;
use crate::protocol::session::Session;
use crate::reduction::outline::{Names, Role};
use crate::reduction::player::Route;
use crate::reduction::scene::Scene;
use crate::reduction::steps::with_names;
use crate::reduction::timeline::Reader;
use linrank_core::{Error, Finding, Order, Orders, Program};
use serde::{Deserialize, Serialize};

/// A number of steps. One that is too large means all of them.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct WhyStep(pub u32);

#[derive(Serialize, Deserialize)]
pub struct Rows {
    pub step: u32,
    pub inference: Row,
    pub reduction: Row,
    /// How inference finds its next step.
    pub equations: Option<Equations>,
    /// The term itself, after as many leftmost-outermost steps.
    pub term: Math,
}

#[derive(Serialize, Deserialize)]
pub struct Row {
    pub scene: Scene,
    pub next: Option<NextOfRow>,
}

#[derive(Serialize, Deserialize)]
pub struct NextOfRow {
    /// The identities of its λ and its application.
    pub nodes: [u32; 2],
    /// Names the two. Text between backticks is mathematics.
    pub meeting: String,
}

#[derive(Serialize, Deserialize)]
pub struct Equations {
    /// `rule 3(b)` or `rule 3(c)`, unless it is a decomposition.
    pub rule: Option<String>,
    /// The function's type, or the equation that is decomposed.
    pub arrows: Math,
    /// The first few of the equations that come of it, and the number of others.
    pub gives: Vec<Math>,
    pub more: u32,
}

impl Equations {
    fn new(finding: &Finding) -> Self {
        const SHOWN: usize = 3;
        const BYTES: usize = 90;
        Self {
            rule: (!finding.is_decomposition()).then(|| rule(finding.case()).into()),
            arrows: Math::with_makers(finding.arrows(BYTES)),
            gives: finding.equations(BYTES).take(SHOWN).map(Math::with_makers).collect(),
            more: finding.equations(BYTES).len().saturating_sub(SHOWN) as u32,
        }
    }
}

impl Row {
    fn new(program: &Program, orders: &Orders, order: Order, step: usize) -> Self {
        let (term, redex) = (orders.after(order, step), orders.steps(order).get(step).copied());
        let next = redex.and_then(|redex| NextStep::new(&term, redex, &orders.after(order, step + 1)));
        let numbers = binder_numbers(orders.start());
        let drawing = Drawing { term: &term, next: next.as_ref(), numbers: &numbers, depth: None };
        let shown = drawing.outline(Names::Kept);
        let unfolds = shown.nodes.iter().any(|node| node.role == Role::Hiding);
        let unfolded = unfolds.then(|| drawing.outline(Names::Unfolded));
        let next = redex.and_then(|redex| {
            let nodes = [redex.lambda, redex.application].map(|identity| identity.index() as u32);
            Some(NextOfRow { nodes, meeting: meeting(program.term(), origins(orders, redex)?)? })
        });
        Self { scene: Scene { step: step as u32, shown, unfolded, ..Scene::default() }, next }
    }
}

impl Query for WhyStep {
    type Answer = Option<Rows>;
    const NAME: &str = "why-step";

    fn answer(self, session: &mut Session) -> Result<Option<Rows>, Error> {
        let (facts, program) = (&session.facts, session.facts.program()?);
        let Some(orders) = facts.orders()? else { return Ok(None) };
        let step = orders.steps(Order::Reduction).len().min(self.0 as usize);
        let player = session.timelines.seek(facts, &Route::default(), step as u32, Reader::List);
        Ok(Some(Rows {
            step: step as u32,
            inference: Row::new(program, orders, Order::Inference, step),
            reduction: Row::new(program, orders, Order::Reduction, step),
            equations: orders.finding(step).as_ref().map(Equations::new),
            // A discarded argument is not in the expansion, so the term may be over a budget although that is small.
            term: player
                .map_or_else(|_| Math::default().then("…"), |it| with_names(it.stepper.term().root().formula(90))),
        }))
    }
}
