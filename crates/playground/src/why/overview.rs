//! The part of the Why view that is the same at every step.

use super::outline::{Drawing, depth_for};
use crate::math::Math;
use crate::protocol::query::Query;
use crate::protocol::session::Session;
use crate::reduction::outline::{Form, Names, Outline, outline};
use crate::reduction::scene::Scene;
use crate::reduction::steps::with_names;
use hashbrown::{HashMap, HashSet};
use linrank_core::{
    Count, Error, ExpandedShape, ExpandedSubterm, ExpandedTerm, NodeId, Order, Orders, Program, Redex, Span, Term,
    print,
};
use serde::{Deserialize, Serialize};

/// An expansion that shows more nodes is folded. A folded one then shows no more than the second number.
const LARGEST_WRITTEN_OUT: usize = 70;
const LARGEST_FOLDED: usize = 30;
/// The longest orders that are also listed as a table.
const MOST_LISTED: usize = 40;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Why;

#[derive(Serialize, Deserialize)]
pub struct Overview {
    /// The term, as the scene that unfolds into the expansion. `None` if either is shown only in part.
    pub term: Option<Scene>,
    /// `None` if it is too large to write, even folded.
    pub expansion: Option<Scene>,
    pub text: String,
    /// Whether some equal copies are written once, with their number.
    pub is_folded: bool,
    /// Whether some argument has no copies, perhaps inside a name.
    pub discards: bool,
    /// The first few names on show, each with what it stands for.
    pub names: Vec<(String, Math)>,
    /// Why b is right, in one sentence.
    pub explanation: String,
    /// `None` if the expansion is too large to step through.
    pub orders: Option<BothOrders>,
}

#[derive(Serialize, Deserialize)]
pub struct BothOrders {
    pub lambdas: u32,
    /// In the order of inference.
    pub tokens: Vec<Token>,
    /// The term in which both end.
    pub end: Math,
    /// The type of each node, by its identity.
    pub types: Vec<Math>,
    /// After 0, 1, … steps: the expansion under inference, and under reduction. It is empty if there are many steps.
    pub table: Vec<(Math, Math)>,
}

/// One step, which both orders take.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Token {
    /// Its place in the reduction, counted from 1.
    pub step: u32,
    /// The identities of its λ and its application.
    pub nodes: [u32; 2],
    /// Where those were written.
    pub pair: Option<(Span, Span)>,
}

/// The redex of the source that a step of the expansion is a copy of.
pub(super) fn origins(orders: &Orders, step: Redex) -> Option<Redex> {
    let origin = |identity: NodeId| Some(orders.start().subterms().nth(identity.index())?.origin());
    Some(Redex { lambda: origin(step.lambda)?, application: origin(step.application)? })
}

impl BothOrders {
    fn new(program: &Program, lambdas: &Count, orders: &Orders) -> Self {
        let steps = orders.steps(Order::Inference);
        let token = |(&step, place): (&Redex, usize)| Token {
            step: place as u32 + 1,
            nodes: [step.lambda, step.application].map(|identity| identity.index() as u32),
            pair: origins(orders, step).and_then(|redex| program.redex_spans(redex)),
        };
        let written = |term: ExpandedTerm| with_names(term.formula(200));
        let type_of = |identity| orders.type_of(identity).map_or_else(Math::default, |ty| ty.get().formula(100).into());
        let table = orders.terms(Order::Inference).map(written).zip(orders.terms(Order::Reduction).map(written));
        Self {
            lambdas: lambdas.to_u64().unwrap_or_default() as u32,
            tokens: steps.iter().zip(orders.ties()).map(token).collect(),
            end: written(orders.after(Order::Reduction, steps.len())),
            types: orders.start().subterms().map(|subterm| type_of(subterm.identity())).collect(),
            table: if steps.len() <= MOST_LISTED { table.collect() } else { Vec::new() },
        }
    }
}

/// The term, with each node's successor in the first copy that the expansion has of it.
fn before_unfolding(term: &Term, expansion: &ExpandedTerm) -> Option<Scene> {
    let mut shown: Outline = outline(term, &[], None, Names::Kept, 2 * LARGEST_WRITTEN_OUT);
    if shown.nodes.iter().any(|node| node.form == Form::Folded) {
        return None;
    }
    let last_first = expansion.subterms().rev();
    let first_copies: HashMap<NodeId, usize> = last_first.map(|it| (it.origin(), it.positions().start)).collect();
    for node in &mut shown.nodes {
        node.successor = first_copies.get(&NodeId::new(node.position as usize)).map(|&position| position as u32);
    }
    Some(Scene { shown, expands: true, ..Scene::default() })
}

fn has_no_copies(subterm: ExpandedSubterm<'_>) -> bool {
    matches!(subterm.shape(), ExpandedShape::App) && subterm.children().nth(1).is_none()
}

fn names(term: &Term, expansion: &ExpandedTerm, shown: &Outline) -> Vec<(String, Math)> {
    const MOST: usize = 4;
    let mut seen = HashSet::new();
    let first_mentions = shown.nodes.iter().filter(|node| node.form == Form::Name && seen.insert(&node.name));
    let entry = |position: u32| {
        let subterm = term.subterm(expansion.subterms().nth(position as usize)?.origin())?;
        Some((print::name(subterm.abbreviation()?, 40), with_names(subterm.unfolded_formula(40))))
    };
    first_mentions.take(MOST).filter_map(|node| entry(node.position)).collect()
}

impl Query for Why {
    type Answer = Overview;
    const NAME: &str = "why";

    fn answer(self, session: &mut Session) -> Result<Overview, Error> {
        let facts = &session.facts;
        let (program, expansion, orders) = (facts.program()?, facts.expansion()?, facts.orders()?);
        let mut overview = Overview {
            term: None,
            expansion: None,
            text: String::new(),
            is_folded: false,
            discards: false,
            names: Vec::new(),
            explanation: expansion.explanation(),
            orders: orders.map(|orders| BothOrders::new(program, expansion.lambdas(), orders)),
        };
        let small = orders.map(Orders::start).filter(|start| depth_for(start, LARGEST_WRITTEN_OUT).is_none());
        let Some(term) = small.cloned().or_else(|| expansion.folded().ok()) else { return Ok(overview) };
        let depth = if small.is_some() { None } else { depth_for(&term, LARGEST_FOLDED) };
        let shown = Drawing { term: &term, next: None, numbers: &HashMap::new(), depth }.outline(Names::Kept);

        overview.term = if depth.is_none() { before_unfolding(program.term(), &term) } else { None };
        overview.text = term.formula(2_000).text;
        overview.is_folded = shown.nodes.iter().flat_map(|node| &node.in_expansion).any(|node| node.times > 1);
        overview.discards = term.subterms().any(has_no_copies);
        overview.names = names(program.term(), &term, &shown);
        overview.expansion = Some(Scene { step: 1, shown, ..Scene::default() });
        Ok(overview)
    }
}
