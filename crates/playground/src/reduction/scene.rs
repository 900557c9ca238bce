//! One term of a reduction as the page draws it, with what the next step will do to it.

use super::outline::{Contraction, Form, Names, Outline, outline};
use super::player::{Pick, Player, Route};
use super::prices::{LARGEST_PRICED, offered_prices};
use super::reason::Reason;
use super::timeline::Reader;
use crate::protocol::query::{Module, Query};
use crate::protocol::session::Session;
use hashbrown::HashMap;
use linrank_core::{Error, Lineage, NodeId, Prices, Redex, Span, Subterm, Term, TermShape, print};
use serde::{Deserialize, Serialize};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Frame {
    pub route: Route,
    pub step: u32,
    /// Larger terms are folded.
    pub most_nodes: u32,
    /// Whether each redex on offer gets its price.
    pub priced: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Scene {
    pub route: Route,
    pub step: u32,
    pub shown: Outline,
    /// If the next step happens inside abbreviations: the same term with those abbreviations written out.
    pub unfolded: Option<Outline>,
    /// The size of the whole term, with every name written out.
    pub size: u32,
    /// The λ and the application of the source that the next step uses up. `None` at the normal form.
    pub next: Option<(Span, Span)>,
    /// Whether the next step discards its argument.
    pub discards: bool,
    /// The redexes that are visible, or inside a visible abbreviation.
    pub redexes: Vec<Offer>,
    /// The binders that the last step renamed to avoid capture: the old name and the new.
    pub renamed: Vec<(String, String)>,
    /// Whether the next scene is this term's expansion, and not the term after a step.
    pub expands: bool,
    /// About the last step, or at the start about the first.
    pub reason: Option<Reason>,
}

impl Scene {
    /// Whether `later` is what this scene's next step leads to, given that both are of one input.
    pub fn leads_to(&self, later: &Self) -> bool {
        let is_taken = |pick: &&Pick| pick.step <= self.step;
        later.step.checked_sub(1) == Some(self.step)
            && self.route.strategy == later.route.strategy
            && self.route.picks.iter().filter(is_taken).eq(later.route.picks.iter().filter(is_taken))
    }
}

/// A redex that the user can pick.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Offer {
    pub position: u32,
    pub variable: String,
    /// The name that hides its λ.
    pub within: Option<String>,
    /// The units of b that contracting it spends, in decimal.
    pub price: Option<String>,
}

/// Renamings are looked for in terms up to this size.
const LARGEST_COMPARED: usize = 2_000;

/// The current term, and where each of its nodes comes from.
struct Snapshot {
    term: Term,
    lineage: Vec<Lineage>,
}

impl Snapshot {
    fn new(player: &Player) -> Self {
        Self { term: player.stepper.term(), lineage: player.stepper.lineage() }
    }

    fn of(&self, subterm: Subterm<'_>) -> Lineage {
        self.lineage[subterm.id().index()]
    }

    fn binders(&self) -> impl Iterator<Item = (Lineage, &str)> {
        self.term.subterms().filter_map(|subterm| match subterm.shape() {
            TermShape::Lam(name, _) => Some((self.of(subterm), name)),
            _ => None,
        })
    }
}

/// The binders whose name differs from the one that they, or the binder that they copy, had before the step.
fn renamings(before: &Snapshot, after: &Snapshot) -> Vec<(String, String)> {
    let earlier: HashMap<u32, &str> = before.binders().map(|(lineage, name)| (lineage.identity, name)).collect();
    let mut renamed = Vec::new();
    for (lineage, new) in after.binders() {
        let Some(old) = earlier.get(&lineage.copy_of.unwrap_or(lineage.identity)) else { continue };
        let change = (print::name(old, 0), print::name(new, 0));
        if change.0 != change.1 && renamed.len() < 3 && !renamed.contains(&change) {
            renamed.push(change);
        }
    }
    renamed
}

fn offers(term: &Term, shown: &Outline, prices: Option<&Prices>) -> Vec<Offer> {
    const MOST_IN_A_NAME: usize = 12;
    let offer = |position: u32, within: Option<&String>| {
        let redex = term.subterm(NodeId::new(position as usize)).filter(|it| it.is_redex())?;
        let TermShape::Lam(variable, _) = redex.children().next()?.shape() else { return None };
        let price = prices.and_then(|prices| prices.of(redex.id())).map(|price| price.to_string());
        Some(Offer { position, variable: print::name(variable, 0), within: within.cloned(), price })
    };
    let mut offers = Vec::new();
    for (at, node) in shown.nodes.iter().enumerate() {
        match node.form {
            Form::App => {
                let function = shown.nodes.get(at + 1).filter(|function| function.form == Form::Name);
                offers.extend(offer(node.position, function.map(|function| &function.name)));
            }
            Form::Name => {
                let inside = node.position..node.position + node.size;
                offers.extend(inside.filter_map(|position| offer(position, Some(&node.name))).take(MOST_IN_A_NAME));
            }
            Form::Var | Form::Lam | Form::Folded | Form::Copies(_) => {}
        }
    }
    offers
}

impl Query for Frame {
    type Answer = Scene;
    const NAME: &str = "frame";
    const MODULE: Module = Module::Engine;

    fn answer(self, session: &mut Session) -> Result<Scene, Error> {
        let (facts, program) = (&session.facts, session.facts.program()?);
        let player = session.timelines.seek(facts, &self.route, self.step.saturating_sub(1), Reader::Stage)?;
        let before = (player.stepper.size() <= LARGEST_COMPARED).then(|| Snapshot::new(player));
        let reason = match self.step {
            0 if player.weight() > LARGEST_PRICED => None,
            0 => Reason::advance(facts, &mut player.clone()).unwrap_or_default(),
            _ => Reason::advance(facts, player)?,
        };
        let advanced = self.step > 0 && player.taken() == self.step;
        let redex = player.next_redex()?;
        let now = Snapshot::new(player);
        let contraction = redex.and_then(|redex| Contraction::new(&now.term, redex));
        let next = contraction.as_ref().and_then(|Contraction { application, lambda, .. }| {
            program.redex_spans(Redex { lambda: now.of(*lambda).origin, application: now.of(*application).origin })
        });
        let outline = |names| outline(&now.term, &now.lineage, contraction.as_ref(), names, self.most_nodes as usize);
        let shown = outline(Names::Kept);
        let prices = if self.priced { offered_prices(&now.term, facts.input.system) } else { None };
        Ok(Scene {
            step: player.taken(),
            unfolded: contraction.as_ref().and_then(Contraction::hidden_by).map(|_| outline(Names::Unfolded)),
            size: now.term.size() as u32,
            next,
            discards: contraction.as_ref().is_some_and(Contraction::discards),
            redexes: offers(&now.term, &shown, prices.as_ref()),
            reason,
            expands: false,
            renamed: match before {
                Some(before) if advanced => renamings(&before, &now),
                _ => Vec::new(),
            },
            shown,
            route: self.route,
        })
    }
}
