//! b beside the steps taken, standing still.

use super::figures::{own_prediction, predicted, steps_taken};
use crate::panes::analysed::Analysed;
use crate::panes::manner::Manner;
use crate::ui::{fault, math};
use crate::worker::Reply;
use linrank_playground::{Route, Taken, abridged};
use yew::prelude::*;

pub fn still_count(shown: &Analysed, route: &Route, length: &Reply<Taken>) -> Html {
    let steps = own_prediction(shown, route);
    html! {
        <>
            <p class="figures">
                { predicted(steps, shown, Manner::Still) }
                { steps_taken(length, route.strategy, Manner::Still) }
            </p>
            if let (Some(_), Some(b)) = (steps, shown.b()) {
                <p class="aside">{ math(&format!("b = {}", abridged(b))) }</p>
            }
            { fault(length.current_error()) }
        </>
    }
}
