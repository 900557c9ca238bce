//! The answers of the panes in their final state, for paper and for a slide's preview.

use crate::derivation::proof::Draw;
use crate::inference::calls::rule_name;
use crate::input::facts::{Input, may_be_a_script};
use crate::math::Math;
use crate::protocol::query::Query;
use crate::protocol::session::Session;
use crate::reduction::player::{Player, Route};
use crate::reduction::steps::{Length, Taken, with_names};
use crate::typing::analysis::{Analyse, Analysis, Under};
use crate::typing::rank::Rank;
use crate::words::node::{Node, aside, line, sentence};
use linrank_core::print::{Proof, counted, readable};
use linrank_core::{Call, Census, Error, Program, Report, System, Trace, Transformation, Unifier};
use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};
use serde::{Deserialize, Serialize};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Shot {
    Term,
    Typing,
    Count(Route),
    /// The last `most` calls of T, with their transformations.
    Calls {
        most: u32,
    },
    /// The first `most` steps, and the last term.
    Steps {
        route: Route,
        most: u32,
    },
    /// The sum of each of the last calls that add to b.
    Sums,
    Derivation(Draw),
    Why,
    Compare,
    Unify(String),
    Rank(String),
    Census,
}

/// Gives one list of nodes for each shot.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Still {
    pub shots: Vec<Shot>,
    /// How the reduction ends, if that is known. It may take long to find, and is the same for all the shots.
    pub taken: Option<Taken>,
}

const BYTES: usize = 600;
const MOST_TRANSFORMATIONS: usize = 40;
/// In em. A slide has room for as much, in type that the room can read.
const DERIVATION_WIDTH: f32 = 50.0;
const CENSUS_SIZE: u32 = 7;

fn picture(svg: &str, description: &str) -> Node {
    let address = format!("data:image/svg+xml,{}", utf8_percent_encode(svg, NON_ALPHANUMERIC));
    Node::element("img", []).with("src", address).with("alt", description)
}

/// The text as it was written, if it has definitions, without which its term cannot be understood.
pub(crate) fn program_lines(input: &Input) -> Option<Vec<Node>> {
    const MOST: usize = 60;
    if !may_be_a_script(&input.source) {
        return None;
    }
    let written = |text: &str| line([Node::math(text.chars().take(BYTES).collect::<String>())]);
    let lines = input.source.trim().lines().take(MOST + 1).enumerate();
    Some(lines.map(|(at, text)| written(if at < MOST { text } else { "…" })).collect())
}

fn abbreviations(legend: Vec<(Math, Math)>) -> impl Iterator<Item = Node> {
    legend.into_iter().map(|(name, ty)| line([aside("where "), Node::Math(name.then(" = ").join(ty))]))
}

fn typing(analysis: Analysis) -> Vec<Node> {
    let mut lines: Vec<Node> = Vec::new();
    match analysis.ruling {
        Some(Ok(ruled)) => lines.push(sentence(ruled.headline + &ruled.reason)),
        Some(Err(error)) => lines.push(sentence(error.to_string())),
        None => {}
    }
    match analysis.typing {
        Ok(typed) => {
            lines.push(line([Node::Math(typed.env.then(" ⊢ ").join(analysis.term).then(" : ").join(typed.ty))]));
            lines.extend(abbreviations(typed.legend));
        }
        Err(refused) => lines.extend([line([Node::Math(analysis.term)]), sentence(refused.error.to_string())]),
    }
    lines
}

/// What several shots need, so that it is worked out once.
struct Known {
    analysis: Option<Analysis>,
    taken: Option<Taken>,
}

impl Known {
    fn analysis(&mut self, session: &mut Session) -> Result<Analysis, Error> {
        let analysis = self.analysis.take().map_or_else(|| Analyse.answer(session), Ok)?;
        Ok(self.analysis.insert(analysis).clone())
    }

    fn length(&mut self, session: &mut Session, route: Route) -> Result<Taken, Error> {
        let taken = self.taken.take().map_or_else(|| Length(route).answer(session), Ok)?;
        Ok(self.taken.insert(taken).clone())
    }
}

fn count(session: &mut Session, route: Route, known: &mut Known) -> Result<Vec<Node>, Error> {
    let b = known.analysis(session)?.typing.ok().and_then(|typed| typed.b);
    let (strategy, taken) = (route.strategy, known.length(session, route)?);
    let steps = counted(taken.steps.into(), &format!("{} step", strategy.adjective()));
    let b = b.map(|b| line([Node::math(format!("b = {}", readable(&b)))]).with("class", "b"));
    let ending = match taken.end {
        Ok(_) => format!("{steps} to {}", strategy.form().title()),
        Err(_) => format!("Stopped after {steps}"),
    };
    Ok(b.into_iter().chain([sentence(ending)]).collect())
}

/// Each problem that UNIFY_Q goes through.
fn transformations(mut unifier: Unifier, counts: bool) -> Vec<Node> {
    const EQUATIONS: usize = 12;
    let problem = |unifier: &Unifier, lead: &str| {
        let printed = unifier.formulas(0..EQUATIONS + 1, BYTES / 4);
        let mut equations: Vec<String> =
            printed.sides.iter().map(|(left, right)| format!("{} = {}", left.text, right.text)).collect();
        equations.iter_mut().skip(EQUATIONS).for_each(|equation| *equation = "…".into());
        let legend = printed.legend.iter().map(|entry| format!(", with {} = {}", entry.name.text, entry.ty.text));
        let text = format!("{lead}{{{}}}{}", equations.join(", "), legend.collect::<String>());
        // The systems without a count have no linear arrow.
        Node::math(if counts { text } else { text.replace('⊸', "→") })
    };
    let mut lines = vec![line([problem(&unifier, "")])];
    while let Some(Ok(applied)) = unifier.next() {
        let name = applied.transformation.name();
        lines.push(match applied.transformation {
            _ if lines.len() > MOST_TRANSFORMATIONS => return [lines, vec![sentence("⇒ …")]].concat(),
            Transformation::Fail => sentence("⇒ FAIL"),
            Transformation::Decompose if counts => line([problem(&unifier, "⇒ "), aside(format!(" ({name}, +1)"))]),
            _ => line([problem(&unifier, "⇒ "), aside(format!(" ({name})"))]),
        });
    }
    lines
}

fn call(call: Call<'_>, program: &Program) -> Node {
    let judgement = Math::judgement(&call.judgement(), call.subterm(), program, BYTES);
    let mut lines = vec![line([aside(rule_name(call.case().name()) + " "), Node::Math(judgement)])];
    lines.extend(call.unifier().into_iter().flat_map(|unifier| transformations(unifier, call.count().is_some())));
    lines.extend(call.sum().map(|sum| sentence(sum).with("class", "b")));
    Node::element("div", lines).with("class", "call")
}

fn calls(session: &Session, most: usize) -> Result<Vec<Node>, Error> {
    /// Rebuilding one call's typing may take time for every call of the trace.
    const WORK: usize = 200_000;
    let (program, trace) = (session.facts.program()?, session.facts.trace()?);
    let earlier = trace.calls().len().saturating_sub(most.min(1 + WORK / (1 + trace.calls().len())));
    let left_out =
        (earlier > 0 && most > 1).then(|| line([aside(format!("After {}:", counted(earlier as u64, "call")))]));
    let refusal = trace.refusal().map(|refusal| sentence(program.explain(refusal).to_string()));
    Ok(left_out.into_iter().chain(trace.calls().skip(earlier).map(|it| call(it, program))).chain(refusal).collect())
}

fn sums(trace: &Trace) -> Vec<Node> {
    const MOST: usize = 12;
    let sum = |call: Call<'_>| {
        let subterm = Node::Math(with_names(call.subterm().formula(BYTES / 4)));
        Some(line([aside("For "), subterm, aside(", inference finds "), Node::Text(call.sum()?)]))
    };
    let mut lines: Vec<Node> = trace.calls().rev().filter_map(sum).take(MOST).collect();
    lines.reverse();
    lines
}

fn steps(session: &mut Session, route: Route, most: u32, known: &mut Known) -> Result<Vec<Node>, Error> {
    /// Each listed term is copied whole.
    const WORK: usize = 500_000;
    let mut player = Player::new(&session.facts, &route)?;
    let shown = |player: &Player| Node::Math(with_names(player.stepper.term().root().formula(BYTES)));
    let (mut lines, mut work) = (vec![line([shown(&player)])], player.stepper.size());
    while player.taken() < most && work < WORK && player.advance() == Ok(true) {
        work += player.stepper.size();
        lines.push(line([Node::math("→ "), shown(&player), aside(format!(" (step {})", player.taken()))]));
    }
    if player.broken || player.next_redex() != Ok(None) {
        let taken = known.length(session, route)?;
        let dots = if taken.steps == player.taken() + 1 { "→ " } else { "→ ⋯ → " };
        lines.push(match taken.end {
            Ok(end) => {
                line([Node::math(dots), Node::Math(end.term), aside(format!(" (step {})", readable(&taken.steps)))])
            }
            Err(error) => line([Node::math("→ ⋯ "), aside(error.to_string())]),
        });
    }
    Ok(lines)
}

fn comparison(session: &mut Session) -> Node {
    let cell = |node: Node| Node::element("td", [node]);
    let row = |&system: &System| {
        let (ty, b) = match Under(system).answer(session) {
            Ok(typed) => (Node::Math(typed.ty), typed.b.map_or(String::new(), |b| format!("b = {}", readable(&b)))),
            Err(_) => (aside("no type"), String::new()),
        };
        Node::element("tr", [Node::Text(system.name().into()), ty, Node::math(b)].map(cell))
    };
    Node::element("table", System::ALL.iter().map(row))
}

impl Shot {
    fn nodes(self, session: &mut Session, known: &mut Known) -> Result<Vec<Node>, Error> {
        Ok(match self {
            Self::Term => match program_lines(&session.facts.input) {
                Some(lines) => lines,
                None => vec![line([Node::Math(known.analysis(session)?.term)])],
            },
            Self::Typing => typing(known.analysis(session)?),
            Self::Count(route) => count(session, route, known)?,
            Self::Calls { most } => calls(session, most as usize)?,
            Self::Steps { route, most } => steps(session, route, most, known)?,
            Self::Sums => sums(session.facts.trace()?),
            Self::Derivation(draw) => {
                let mut selection = draw.selection();
                selection.width = DERIVATION_WIDTH;
                let svg = Proof::new(&draw.subject(session)?.checked.derivation, selection).to_svg();
                vec![picture(&svg, "The derivation").with("class", "proof-picture")]
            }
            Self::Why => vec![picture(&session.facts.expansion()?.to_svg(), "The expansion and its steps")],
            Self::Compare => vec![comparison(session)],
            Self::Unify(equations) => {
                transformations(Unifier::parse(&equations)?.with_type_style(session.facts.input.types), true)
            }
            Self::Rank(ty) => {
                let ranked = Rank(ty).answer(session)?;
                let linear = ranked.linear_rank.map_or("no linear rank".into(), |rank| format!("linear rank {rank}"));
                vec![
                    line([Node::Math(ranked.ty)]),
                    sentence(format!("Rank {}, {linear}. {}", ranked.rank, ranked.explanation)),
                ]
            }
            Self::Census => {
                let census = Census::all(System::Paper, CENSUS_SIZE)?;
                let report = format!("Size {CENSUS_SIZE}: {}", Report::census(&census, census.run()));
                report.lines().map(sentence).collect()
            }
        })
    }
}

impl Query for Still {
    type Answer = Vec<Vec<Node>>;
    const NAME: &str = "still";

    fn answer(self, session: &mut Session) -> Result<Self::Answer, Error> {
        let fault = |error: Error| vec![sentence(error.to_string()).with("class", "fault")];
        let (shots, mut known) = (self.shots, Known { analysis: None, taken: self.taken });
        Ok(shots.into_iter().map(|shot| shot.nodes(session, &mut known).unwrap_or_else(fault)).collect())
    }
}
