//! The current link: to copy, to scan and to embed.

use super::{copy_button, copy_status, text_box};
use crate::browser::{base_address, copy};
use crate::state::{Mode, Place, State, address};
use crate::worker::{Lane, use_answer};
use qrcodegen::{QrCode, QrCodeEcc};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub state: Rc<State>,
}

/// The side with its quiet zone, and the outline of the dark squares. A phone cannot read a denser code from a screen.
fn qr_outline(link: &str) -> Option<(i32, String)> {
    const QUIET: i32 = 4;
    const LONGEST: usize = 1_200;
    let code = (link.len() <= LONGEST).then(|| QrCode::encode_binary(link.as_bytes(), QrCodeEcc::Low).ok())??;
    let squares =
        (0..code.size()).flat_map(|y| (0..code.size()).map(move |x| (x, y))).filter(|&(x, y)| code.get_module(x, y));
    Some((code.size() + 2 * QUIET, squares.map(|(x, y)| format!("M{} {}h1v1h-1z", x + QUIET, y + QUIET)).collect()))
}

#[component]
pub fn Share(props: &Props) -> Html {
    let (place, tree) = (&props.state.place, props.state.settings.tree);
    let embedded = Place { mode: Mode::Embed, tab: None, ..place.clone() };
    let whole =
        |fragment: Option<&String>| Rc::new(fragment.map_or(String::new(), |fragment| base_address() + fragment));
    let link = whole(use_answer(Lane::Quick, None, Some(address::pack(place, tree))).current());
    let embed = whole(use_answer(Lane::Quick, None, Some(address::pack(&embedded, tree))).current());
    let source = embed.replace('&', "&amp;").replace('"', "&quot;");
    let frame = Rc::new(format!("<iframe src=\"{source}\" title=\"linrank\" width=\"960\" height=\"600\"></iframe>"));
    use_effect_with(link.clone(), |link| {
        if link.is_empty() {
        } else {
            copy(link)
        }
    });
    let code = use_memo(link.clone(), |link| qr_outline(link).filter(|_| !link.is_empty()));
    let local = ["file:", "http://127.", "http://localhost"].iter().any(|start| link.starts_with(start));
    html! {
        <div class="share">
            if let Some((side, outline)) = &*code {
                <svg class="qr" data-testid="qr" role="img" aria-label="QR code of the link" viewBox={format!("0 0 {side} {side}")}><path d={outline.clone()} /></svg>
            } else if !link.is_empty() {
                <p class="aside">{ "This link is too long for a QR code." }</p>
            }
            <div>
                <h3>{ "Link" }</h3>
                { text_box("Link", "share-link", "3", &link) }
                <p>{ copy_button("Copy link", &link) }{ " " }{ copy_status(props.state.copied) }</p>
                if local { <p class="aside">{ "This copy of linrank is on your machine, so the link opens only here. What follows its # works on any other copy." }</p> }
                <h3>{ "Embed in slides or notes" }</h3>
                { text_box("Code to embed", "embed-code", "3", &frame) }
                <p>{ copy_button("Copy code", &frame) }</p>
                { crate::presenter::pane_switches(place) }
            </div>
        </div>
    }
}
