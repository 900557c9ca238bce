//! Draws a long list a few items at a time, so that the page can take a keystroke in between.

use crate::settled;
use yew::prelude::*;

const AT_ONCE: usize = 8;

#[derive(PartialEq, Properties)]
struct Props {
    from: usize,
    count: usize,
    draw: Callback<usize, Html>,
}

#[component]
fn Gradual(Props { from, count, draw }: &Props) -> Html {
    let goes_on = use_state_eq(|| false);
    let end = (from + AT_ONCE).min(*count);
    let (has_more, setter) = (end < *count, goes_on.setter());
    use_effect_with(has_more, |&has_more| {
        let pause = has_more.then(|| settled::later(0, move || setter.set(true)));
        move || drop(pause)
    });
    html! {
        <>
            { for (*from..end).map(|at| draw.emit(at)) }
            if has_more && *goes_on {
                <Gradual from={end} count={*count} draw={draw.clone()} />
            }
        </>
    }
}

/// `draw` gets each index below `count`.
pub fn gradually(count: usize, draw: impl Fn(usize) -> Html + 'static) -> Html {
    html! { <Gradual from=0 {count} draw={Callback::from(draw)} /> }
}
