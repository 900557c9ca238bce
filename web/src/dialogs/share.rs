//! The current link: to copy, to scan and to embed.

use super::copying::{copy, copy_button, copy_status, text_box};
use crate::browser::base_address;
use crate::state::{Action, Mode, Place, TermView, address};
use crate::ui::pane_switches;
use crate::worker::{Lane, use_answer};
use linrank_core::TypeStyle;
use qrcodegen::{QrCode, QrCodeEcc};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub place: Place,
    pub view: TermView,
    pub types: TypeStyle,
    pub copied: Option<bool>,
}

/// Nothing while the link is still empty.
fn qr_code(link: &str) -> Html {
    /// The blank margin, in squares.
    const QUIET: i32 = 4;
    /// A phone cannot read a denser code from a screen.
    const LONGEST: usize = 1_200;
    if link.is_empty() {
        return Html::default();
    }
    let code = (link.len() <= LONGEST).then(|| QrCode::encode_binary(link.as_bytes(), QrCodeEcc::Low));
    let Some(Ok(code)) = code else {
        return html! { <p class="aside">{ "This link is too long for a QR code." }</p> };
    };
    let squares = (0..code.size()).flat_map(|y| (0..code.size()).map(move |x| (x, y)));
    let dark = squares.filter(|&(x, y)| code.get_module(x, y));
    let outline: String = dark.map(|(x, y)| format!("M{} {}h1v1h-1z", x + QUIET, y + QUIET)).collect();
    let side = code.size() + 2 * QUIET;
    let view_box = format!("0 0 {side} {side}");
    html! {
        <svg class="qr" data-testid="qr" role="img" aria-label="QR code of the link" viewBox={view_box}>
            <path d={outline} />
        </svg>
    }
}

/// The whole address of a place, or an empty one until a worker has made it.
#[hook]
fn use_link(place: &Place, view: TermView, types: TypeStyle) -> Rc<String> {
    let fragment = use_answer(Lane::Quick, None, Some(address::pack(place, view, types)));
    Rc::new(fragment.current().map_or(String::new(), |fragment| base_address() + fragment))
}

#[component]
pub fn Share(props: &Props) -> Html {
    let link = use_link(&props.place, props.view, props.types);
    let embedded = use_link(&Place { mode: Mode::Embed, tab: None, ..props.place.clone() }, props.view, props.types);
    let source = embedded.replace('&', "&amp;").replace('"', "&quot;");
    let frame = Rc::new(format!("<iframe src=\"{source}\" title=\"linrank\" width=\"960\" height=\"600\"></iframe>"));
    use_effect_with(link.clone(), |link| {
        if !link.is_empty() {
            copy(link);
        }
    });
    let code = use_memo(link.clone(), |link| qr_code(link));
    let is_local = ["file:", "http://127.", "http://localhost"].iter().any(|start| link.starts_with(start));
    html! {
        <div class="share">
            { (*code).clone() }
            <div>
                <h3>{ "Link" }</h3>
                { text_box("Link", "share-link", "3", &link) }
                <p>{ copy_button("Copy link", &link) }{ " " }{ copy_status(props.copied) }</p>
                if is_local {
                    <p class="aside">
                        { "This copy of linrank is on your machine, so the link opens only here. \
                           What follows its # works on any other copy." }
                    </p>
                }
                <h3>{ "Embed in slides or notes" }</h3>
                { text_box("Code to embed", "embed-code", "3", &frame) }
                <p>{ copy_button("Copy code", &frame) }</p>
                { pane_switches(&props.place.panes, Action::TogglePane) }
            </div>
        </div>
    }
}
