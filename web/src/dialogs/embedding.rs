//! The code that puts the current screen into someone's notes or slides.

use super::copying::{copy_button, text_box};
use crate::state::{Place, block, option_lines};
use std::rc::Rc;
use yew::prelude::*;

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('"', "&quot;")
}

/// The address of `embed.js`. A copy of linrank that is one file has none.
fn script_address(page: &str) -> Option<String> {
    let (folder, file) = page.split(['?', '#']).next()?.rsplit_once('/')?;
    (page.starts_with("http") && ["", "index.html"].contains(&file)).then(|| format!("{folder}/embed.js"))
}

/// A block for `embed.js`, in HTML and in Markdown. It needs a screen with one term, and not a deck or a lesson.
pub fn blocks(place: &Place, page: &str) -> Html {
    let Some(address) = script_address(page) else { return Html::default() };
    let script = format!("<script src=\"{}\" defer></script>", escaped(&address));
    let text = option_lines::write(&place.live);
    let in_html = Rc::new(format!("<pre><code class=\"language-linrank\">{}</code></pre>\n{script}", escaped(&text)));
    let in_markdown = Rc::new(format!("{}\n\n{script}", block::fenced("", &text)));
    html! {
        <>
            { text_box("Block in HTML", "embed-block", "3", &in_html) }
            <p>{ copy_button("Copy HTML", &in_html) }{ " " }{ copy_button("Copy Markdown", &in_markdown) }</p>
            <p class="aside">
                { "It works in Quarto, mdBook, Marp and reveal.js too. A page needs the script only once." }
            </p>
        </>
    }
}

pub fn frame(link: &str) -> Html {
    let source = escaped(link);
    let code = Rc::new(format!("<iframe src=\"{source}\" title=\"linrank\" width=\"960\" height=\"600\"></iframe>"));
    html! {
        <>
            <h3>{ "Embed with no script" }</h3>
            { text_box("Code to embed", "embed-code", "2", &code) }
            <p>{ copy_button("Copy code", &code) }</p>
        </>
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_site_has_the_script() {
        for page in ["https://example.org/a/", "https://example.org/a/index.html?x=/y"] {
            assert_eq!(script_address(page).as_deref(), Some("https://example.org/a/embed.js"));
        }
        assert_eq!(script_address("https://example.org/a/linrank.html"), None);
        assert_eq!(script_address("file:///a/index.html"), None);
    }
}
