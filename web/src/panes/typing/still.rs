//! The typing, or why there is none, standing still.

use super::judgement::{judgement, ruling, term_as_read};
use crate::panes::manner::Manner;
use crate::ui::prose;
use linrank_playground::Analysis;
use yew::prelude::*;

pub fn still_typing(analysis: &Analysis) -> Html {
    let typing = match &analysis.typing {
        Ok(typed) => judgement(&analysis.term, typed, Manner::Still),
        Err(refused) => html! {
            <>
                <p>{ term_as_read(&analysis.term, Manner::Still) }</p>
                <p class="fault">{ prose(&refused.error.to_string()) }</p>
            </>
        },
    };
    html! {
        <>
            { for analysis.boundary.iter().map(|it| html! { <p class="aside">{ prose(&it.summary) }</p> }) }
            { for analysis.ruling.iter().map(|it| ruling(it, Manner::Still)) }
            { typing }
        </>
    }
}
