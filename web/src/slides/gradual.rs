//! Draws a long text a few lines at a time, so that the page can take a keystroke in between.

use crate::settled;
use crate::ui::nodes;
use linrank_playground::Node;
use std::rc::Rc;
use yew::prelude::*;

const AT_ONCE: usize = 8;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub lines: Rc<[Node]>,
    #[prop_or_default]
    pub from: usize,
}

#[component]
pub fn Gradual(Props { lines, from }: &Props) -> Html {
    let goes_on = use_state_eq(|| false);
    let end = lines.len().min(from + AT_ONCE);
    let (has_more, setter) = (end < lines.len(), goes_on.setter());
    use_effect_with(has_more, |&has_more| {
        let pause = has_more.then(|| settled::later(0, move || setter.set(true)));
        move || drop(pause)
    });
    html! {
        <>
            { nodes(lines.get(*from..end).unwrap_or_default()) }
            if has_more && *goes_on {
                <Gradual lines={lines.clone()} from={end} />
            }
        </>
    }
}
