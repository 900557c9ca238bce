//! A fault of a slide, with its line in the deck.

use super::text::prose;
use linrank_playground::Fault;
use yew::prelude::*;

/// A context: the line of the deck on which the slide starts. Only faults read it, so a slide that moves is not drawn
/// again.
#[derive(Clone, Copy, PartialEq)]
struct FirstLine(u32);

/// The parts of a slide that starts on this line.
pub fn from_line(first_line: u32, parts: Html) -> Html {
    html! { <ContextProvider<FirstLine> context={FirstLine(first_line)}>{ parts }</ContextProvider<FirstLine>> }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub fault: Fault,
}

#[component]
pub fn FaultOnLine(Props { fault }: &Props) -> Html {
    let line = use_context::<FirstLine>().map_or(1, |first| first.0) + fault.lines_above;
    html! { <span class="fault">{ format!("Line {line}: ") }{ prose(&fault.why) }</span> }
}
