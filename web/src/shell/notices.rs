//! What the page has to tell, above the editor.

use crate::state::{Action, State, Stored};
use crate::ui::{Button, Icon, prose, retry_button};
use yew::prelude::*;

fn notice(text: &str, test_id: &'static str, dismiss: Action) -> Html {
    html! {
        <div class="notice" role="alert" data-testid={test_id}>
            <p>{ prose(text) }</p>
            { Button::new("Dismiss", dismiss).icon(Icon::CLOSE).view() }
        </div>
    }
}

fn unsaved(state: &State) -> Html {
    let name = |what: &Stored| match what {
        Stored::Drafts => "your draft",
        Stored::Settings => "your settings",
        Stored::Deck => "your deck",
        Stored::Progress => "your progress in the course",
    };
    let lost: Vec<&str> = state.unsaved.iter().map(name).collect();
    let text = format!(
        "This browser did not save {}: its storage is full or blocked. Keep your work as a file or a link.",
        lost.join(" or ")
    );
    notice(&text, "unsaved", Action::DismissUnsaved)
}

pub fn notices(state: &State, editor_has_error: bool) -> Html {
    html! {
        <>
            if let Some(text) = &state.notice {
                { notice(text, if editor_has_error { "notice" } else { "error" }, Action::Notify(None)) }
            }
            if state.is_module_missing {
                <div class="notice" role="alert" data-testid="missing">
                    <p>
                        { "A part of linrank could not be downloaded, so only the four main panes work. \
                           If trying again does not help, reload the page: the site may have been updated." }
                    </p>
                    { retry_button() }
                </div>
            }
            if !state.unsaved.is_empty() && !state.is_unsaved_dismissed {
                { unsaved(state) }
            }
        </>
    }
}
