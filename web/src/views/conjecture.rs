//! The hunt for a counterexample, in a worker of its own.

use super::plot::{open, plot};
use super::{fault, view};
use crate::header::system_name;
use crate::ui::{Button, Select, TextField, number_name};
use crate::worker::{Lane, ask};
use linrank_core::page::{Hunt, Hunted, Point, adjective, counted, grouped};
use linrank_core::{Error, System};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub visible: bool,
}

const COUNTING: &[System] = &[System::Paper, System::Affine, System::Erasing, System::AnyRank];
const SIZES: &[u32] = &[1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];
const RANDOM_SIZES: &[u32] = &[15, 31, 61, 121, 301, 1001];
const COUNTS: &[u32] = &[1_000, 10_000, 100_000, 1_000_000, 10_000_000];

#[derive(Clone, Default)]
struct Search {
    /// The census that was started, at the part that is to be asked for.
    hunt: Option<Hunt>,
    running: bool,
    found: Hunted,
    error: Option<Error>,
}

impl Search {
    fn after(mut self, outcome: Result<Rc<Hunted>, Error>) -> Self {
        let part = match outcome {
            Ok(part) => part,
            Err(error) => return Self { running: false, error: Some(error), ..self },
        };
        let found = &mut self.found;
        (found.terms, found.closed) = (part.terms, found.closed + part.closed);
        (found.typable, found.undecided) = (found.typable + part.typable, found.undecided + part.undecided);
        for point in &part.points {
            match found.points.binary_search_by_key(&(point.b, point.steps), |known| (known.b, known.steps)) {
                Ok(at) => found.points[at].count += point.count,
                Err(at) => found.points.insert(at, point.clone()),
            }
        }
        let hunt = self.hunt.map(|hunt| Hunt { part: part.next.unwrap_or(hunt.part), ..hunt });
        Self { hunt, running: part.next.is_some(), ..self }
    }

    fn view(&self, hunt: &Hunt) -> Html {
        let found = &self.found;
        let wrong: Vec<&Point> = found.points.iter().filter(|point| point.b != point.steps).take(20).collect();
        let state = if self.running {
            "Running"
        } else if found.closed < found.terms {
            "Stopped"
        } else {
            "Done"
        };
        let mut tally = format!(
            "{state}: {} of {}, {} typable.",
            grouped(&found.closed),
            counted(found.terms, "closed term"),
            grouped(&found.typable)
        );
        if found.undecided > 0 {
            tally += &format!(" A budget ran out on {}.", grouped(&found.undecided));
        }
        let counterexample = |point: &&Point| html! { <li>{ Button::with(point.term.clone(), open(point, hunt.system)).class("inline math").view() }</li> };
        html! {
            <>
                <progress aria-label="Terms tried" max="1000" value={(found.closed * 1000 / found.terms.max(1)).to_string()} />
                <p data-testid="tally" aria-live={if self.running { "off" } else { "polite" }}>{ tally }</p>
                if wrong.is_empty() {
                    <p>{ format!("No counterexample: each b equals the {} steps taken. That is evidence, not a proof.", adjective(hunt.system.strategy().unwrap_or_default())) }</p>
                } else {
                    <p class="fault">{ "Counterexamples:" }</p><ul>{ for wrong.iter().map(counterexample) }</ul>
                }
            </>
        }
    }
}

fn form(next: &UseStateHandle<Hunt>) -> Html {
    let change = |edit: fn(&mut Hunt, u32)| {
        let next = next.clone();
        move |value: u32| {
            let mut hunt = (*next).clone();
            edit(&mut hunt, value);
            next.set(hunt);
        }
    };
    let kind = |random: u32| {
        if random == 0 {
            ("all".into(), "every closed term".into())
        } else {
            ("random".into(), "random closed terms".into())
        }
    };
    let set_kind = change(|hunt, random| {
        (hunt.size, hunt.random) = if random == 0 { (8, None) } else { (61, Some((100_000, 1))) }
    });
    let (chosen, set_seed) =
        (next.clone(), change(|hunt, seed| hunt.random = hunt.random.map(|(count, _)| (count, seed))));
    html! {
        <div class="form">
            { Select::new("Census system", (COUNTING, next.system), system_name, move |system| chosen.set(Hunt { system, ..(*chosen).clone() })).labelled().view() }
            { Select::new("Terms", (&[0, 1], next.random.is_some().into()), kind, set_kind).labelled().view() }
            { Select::new("Size", (if next.random.is_some() { RANDOM_SIZES } else { SIZES }, next.size), number_name, change(|hunt, size| hunt.size = size)).labelled().view() }
            if let Some((count, seed)) = next.random {
                { Select::new("How many", (COUNTS, count), number_name, change(|hunt, count| hunt.random = hunt.random.map(|(_, seed)| (count, seed)))).labelled().view() }
                { TextField::view("Seed", "seed", &seed.to_string(), Callback::from(move |text: String| set_seed(text.parse().unwrap_or(0)))) }
            }
        </div>
    }
}

#[component]
pub fn Conjecture(props: &Props) -> Html {
    let next = use_state(|| Hunt { system: System::Paper, size: 8, random: None, part: 0 });
    let search = use_state(Search::default);
    use_effect_with(search.hunt.clone().filter(|_| search.running), {
        let search = search.clone();
        move |hunt| {
            let ticket = hunt
                .clone()
                .map(|hunt| ask(Lane::Census, hunt, move |outcome| search.set((*search).clone().after(outcome))));
            move || drop(ticket)
        }
    });
    if !props.visible {
        return Html::default();
    }
    let after_click = match search.running {
        true => Search { running: false, ..(*search).clone() },
        false => Search { hunt: Some((*next).clone()), running: true, ..Search::default() },
    };
    let setter = search.setter();
    let button = Button::with(if search.running { "Stop" } else { "Start" }, move || setter.set(after_click.clone()));
    let body = html! {
        <div class="hunt">
            <div>
                <p>{ "The paper conjectures that b is always the number of steps. Here inference and reduction each work alone on many terms, \
                      and their counts are compared. A term’s size is its abstractions plus its applications." }</p>
                { form(&next) }
                <p>{ button.class("primary").view() }</p>
                { fault(&search.error) }
                { for search.hunt.iter().map(|hunt| search.view(hunt)) }
            </div>
            { plot(&search.found.points, search.hunt.as_ref().map_or(next.system, |hunt| hunt.system)) }
        </div>
    };
    view("Conjecture", "conjecture", Html::default(), body)
}
