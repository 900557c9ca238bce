//! The findings of a census, standing still.

use super::findings::{tally, verdict};
use super::plot::plot;
use super::search::{Search, use_parts};
use crate::panes::manner::Manner;
use crate::state::CensusOptions;
use crate::ui::fault;
use crate::worker::Lane;
use linrank_playground::grouped;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub options: CensusOptions,
}

#[component]
pub fn StillCensus(&Props { options }: &Props) -> Html {
    let CensusOptions { system, size, count, .. } = options;
    let terms =
        if options.is_random() { format!("{} random terms", grouped(&count)) } else { "Every closed term".into() };
    html! {
        <>
            <p class="aside">{ format!("{terms} of size {size}, in the system {system}") }</p>
            // A larger census would hold up the other stills.
            if size <= CensusOptions::default().size {
                <Findings key={format!("{system} {size}")} {options} />
            } else {
                <p>{ "This census runs only when its slide is shown." }</p>
            }
        </>
    }
}

#[component]
fn Findings(Props { options }: &Props) -> Html {
    let search = use_state(|| Search::start(options.hunt()));
    // The lane of the census is left to the live pane.
    use_parts(&search, Lane::Slow);
    html! {
        <>
            if search.error.is_some() {
                { fault(search.error.as_ref()) }
            } else {
                <div class="hunt">
                    <div><p>{ tally(&search) }</p>{ verdict(&search.found, options.system, Manner::Still) }</div>
                    { plot(&search.found.points, options.system, Manner::Still) }
                </div>
            }
        </>
    }
}
