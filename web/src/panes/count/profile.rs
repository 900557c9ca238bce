//! b as one bar, divided among the names whose λs the steps contract. It empties as the reduction plays.

use crate::panes::analysed::Analysed;
use crate::state::{BoardAction, Focus};
use crate::ui::{on, rove, tab_index};
use crate::worker::{Lane, use_answer};
use linrank_playground::{Part, SpentByName, grouped, readable};
use std::rc::Rc;
use yew::prelude::*;

/// The characters that the whole bar has room for on a phone.
const ROOM: f64 = 34.0;
/// The parts that have no room for their figures are listed under the bar, unless the figures are longer than this.
const MOST_LISTED_DIGITS: usize = 9;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub shown: Analysed,
    pub parts: Rc<Vec<Part>>,
    /// The step of the reduction that b counts.
    pub step: u32,
    pub focus: Focus,
}

fn name(part: &Part) -> String {
    match &part.names[..] {
        [name] if name.is_empty() => "the term".into(),
        [name] => name.clone(),
        names => format!("{} others", grouped(&names.len())),
    }
}

fn in_words(part: &Part) -> String {
    let is_numeral = matches!(&part.names[..], [name] if name.starts_with(|c: char| c.is_ascii_digit()));
    format!("{} in {}{}", readable(&part.steps), if is_numeral { "the numeral " } else { "" }, name(part))
}

/// As much as fits whole.
fn label(part: &Part) -> String {
    let fits = |label: &String| label.chars().count() as f64 + 1.0 <= part.share * ROOM;
    [in_words(part), name(part)].into_iter().find(fits).unwrap_or_default()
}

fn balance(b: &str, step: u32) -> String {
    match b.parse::<u64>() {
        Ok(b) if b < 1 << 40 => format!("{} left", grouped(&b.saturating_sub(step.into()))),
        _ => format!("{} spent", grouped(&step)),
    }
}

#[component]
pub fn ProfileBar(Props { shown, parts, step, focus }: &Props) -> Html {
    let spent = use_answer(Lane::Quick, Some(&shown.input), (*step > 0).then_some(SpentByName { steps: *step }));
    let spent = if spent.input.as_ref() == Some(&shown.input) { spent.answer } else { None };
    let is_pointed = |part: &Part| !part.lambdas.is_empty() && part.lambdas == focus.lambdas;
    let view = |(at, part): (usize, &Part)| {
        let own = spent.iter().flat_map(|spent| spent.iter()).filter(|(name, _)| part.names.contains(name));
        let gone = own.map(|&(_, steps)| f64::from(steps)).sum::<f64>() / part.steps.parse().unwrap_or(f64::INFINITY);
        let point = BoardAction::Point(Focus { lambdas: part.lambdas.clone(), ..Focus::default() });
        html! {
            <button
                type="button"
                class={classes!("part", is_pointed(part).then_some("marked"))}
                style={format!("--share:{};--gone:{}%", (part.share * 1000.0) as u32, (gone * 100.0) as u32)}
                tabindex={tab_index(at == 0)}
                aria-label={in_words(part)}
                onmouseover={on(point.clone())}
                onfocus={on(point.clone())}
                onclick={on(point)}
            >
                { label(part) }
            </button>
        }
    };
    let unlabelled: Vec<String> = parts.iter().filter(|part| label(part) != in_words(part)).map(in_words).collect();
    html! {
        <div class="profile" data-testid="profile">
            <div
                role="group"
                aria-label="The steps, by the name whose λ each contracts"
                onkeydown={rove()}
                onmouseleave={on(BoardAction::StopPointing)}
                onfocusout={on(BoardAction::StopPointing)}
            >
                { for parts.iter().enumerate().map(view) }
            </div>
            if let Some(part) = parts.iter().find(|part| is_pointed(part)) {
                <span>{ in_words(part) }</span>
            } else {
                <span data-testid="tokens-left">{ balance(shown.b().unwrap_or_default(), *step) }</span>
            }
            if !unlabelled.is_empty() && parts.iter().all(|part| part.steps.len() <= MOST_LISTED_DIGITS) {
                <p>{ unlabelled.join(", ") }</p>
            }
        </div>
    }
}
