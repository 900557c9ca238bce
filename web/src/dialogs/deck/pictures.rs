//! Putting a picture into the deck, by pasting, dropping or choosing it.

use super::folding::{folded, unfolded};
use crate::browser::{find, set_value, type_text};
use crate::settled::Busy;
use crate::ui::Button;
use gloo::events::{EventListener, EventListenerOptions, EventListenerPhase};
use gloo::file::futures::read_as_data_url;
use gloo::utils::document;
use linrank_playground::pictures;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    CanvasRenderingContext2d, ClipboardEvent, File, FileList, HtmlCanvasElement, HtmlImageElement, HtmlInputElement,
    HtmlTextAreaElement,
};
use yew::prelude::*;

/// These count the bytes of addresses, which are a third more than those of files. A deck with pictures must still
/// fit in a link and in the browser's storage.
const LARGEST: usize = 400_000;
const MOST_IN_ALL: usize = 1_200_000;
const LARGEST_FILE: f64 = 30e6;
const UNREADABLE: &str = "It is no PNG, JPEG, GIF, WebP or SVG that this browser can draw.";

/// The picture as a JPEG, with at most `side` pixels each way.
fn shrunk(picture: &HtmlImageElement, side: u32) -> Option<String> {
    let (width, height) = (f64::from(picture.natural_width()), f64::from(picture.natural_height()));
    let scale = (f64::from(side) / width.max(height)).min(1.0);
    let [width, height] = [width, height].map(|length| (length * scale).ceil());
    let canvas: HtmlCanvasElement = document().create_element("canvas").ok()?.unchecked_into();
    canvas.set_width(width as u32);
    canvas.set_height(height as u32);
    let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
    context.set_fill_style_str("#fff");
    context.fill_rect(0.0, 0.0, width, height);
    context.draw_image_with_html_image_element_and_dw_and_dh(picture, 0.0, 0.0, width, height).ok()?;
    canvas.to_data_url_with_type_and_encoder_options("image/jpeg", &0.8.into()).ok()
}

async fn address(file: File) -> Result<String, &'static str> {
    if file.size() > LARGEST_FILE {
        return Err("Its file has more than 30 MB.");
    }
    let address = read_as_data_url(&gloo::file::File::from(file)).await.map_err(|_| UNREADABLE)?;
    let picture = HtmlImageElement::new().map_err(|_| UNREADABLE)?;
    picture.set_src(&address);
    JsFuture::from(picture.decode()).await.map_err(|_| UNREADABLE)?;
    if address.len() <= LARGEST && pictures(&address).next() == Some(0..address.len()) {
        return Ok(address);
    }
    let mut smaller = [1_920, 1_440, 1_080, 800].into_iter().filter_map(|side| shrunk(&picture, side));
    smaller.find(|address| address.len() <= LARGEST).ok_or("It cannot be made smaller than 300 KB.")
}

/// It is typed at the caret, so that undo takes it back.
async fn insert(file: File) -> Result<(), &'static str> {
    let name = file.name();
    let stem = name.rsplit_once('.').map_or(&*name, |(stem, _)| stem);
    let description: String = stem.chars().map(|c| if c.is_alphanumeric() { c } else { ' ' }).take(60).collect();
    let address = address(file).await?;
    let area: HtmlTextAreaElement = find(".deck textarea").ok_or("The dialog has been closed.")?.unchecked_into();
    if area.read_only() {
        return Err("Make the deck yours first.");
    }
    if pictures(&unfolded(&area.value())).map(|bytes| bytes.len()).sum::<usize>() + address.len() > MOST_IN_ALL {
        return Err("The pictures of a deck may have 900 KB in all.");
    }
    let _ = area.focus();
    let markdown = folded(&format!("\n\n![{description}]({address})\n\n"));
    if type_text(&markdown) { Ok(()) } else { Err("The browser did not type it.") }
}

fn add(files: Vec<File>, refusal: UseStateSetter<Option<&'static str>>) {
    let busy = Busy::begin();
    refusal.set(None);
    yew::platform::spawn_local(async move {
        for file in files {
            if let Err(why) = insert(file).await {
                refusal.set(Some(why));
            }
        }
        drop(busy);
    });
}

fn listed(files: Option<FileList>) -> Vec<File> {
    files.iter().flat_map(|files| (0..files.length()).filter_map(|at| files.get(at))).collect()
}

/// The pictures of a paste or a drop. A word processor sends a picture of its text too, and then the text is meant.
fn pictures_of(event: &Event) -> Vec<File> {
    let transfer = match event.type_().as_str() {
        "paste" => event
            .unchecked_ref::<ClipboardEvent>()
            .clipboard_data()
            .filter(|it| !it.types().includes(&"text/rtf".into(), 0)),
        _ => event.unchecked_ref::<DragEvent>().data_transfer(),
    };
    let files = listed(transfer.and_then(|transfer| transfer.files()));
    files.into_iter().filter(|file| file.type_().starts_with("image/")).collect()
}

/// While it is in the page, it also takes the pictures that are pasted or dropped.
#[component]
pub fn PictureButton() -> Html {
    let refusal = use_state_eq(|| None);
    let setter = refusal.setter();
    use_effect_with((), move |()| {
        let options = EventListenerOptions { phase: EventListenerPhase::Capture, passive: false };
        let listeners = ["paste", "drop"].map(|name| {
            let refusal = setter.clone();
            EventListener::new_with_options(&document(), name, options, move |event| {
                let files = pictures_of(event);
                if !files.is_empty() {
                    event.prevent_default();
                    event.stop_propagation();
                    add(files, refusal.clone());
                }
            })
        });
        move || drop(listeners)
    });
    let setter = refusal.setter();
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        add(listed(input.files()), setter.clone());
        set_value(&input, "");
    };
    html! {
        <>
            <input type="file" id="picture-file" accept="image/*" hidden=true {onchange} />
            { Button::with("Add a picture", || find("#picture-file").iter().for_each(|input| input.click())).view() }
            if let Some(why) = *refusal {
                <span class="fault" role="alert">{ "The picture was not added. " }{ why }</span>
            }
        </>
    }
}
