//! The findings of the census that the pane opens with, standing still.

use super::findings::{tally, verdict};
use super::form::Form;
use super::search::{Search, use_parts};
use crate::panes::manner::Manner;
use crate::ui::fault;
use crate::worker::Lane;
use yew::prelude::*;

#[component]
pub fn StillCensus() -> Html {
    let hunt = Form::default().hunt();
    let search = use_state(|| Search::start(hunt.clone()));
    // The lane of the census is left to the live pane.
    use_parts(&search, Lane::Slow);
    html! {
        <>
            <p class="aside">{ format!("Every closed term of size {}, in the system {}", hunt.size, hunt.system) }</p>
            if search.error.is_some() {
                { fault(search.error.as_ref()) }
            } else {
                <p>{ tally(&search) }</p>
                { verdict(&search.found, hunt.system, Manner::Still) }
            }
        </>
    }
}
