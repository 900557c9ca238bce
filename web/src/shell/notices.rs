//! What the page has to tell, above the editor.

use crate::state::{NoticeAction, Notices, Stored};
use crate::ui::{Button, Icon, prose, retry_button};
use yew::prelude::*;

fn notice(text: &str, test_id: &'static str, dismiss: NoticeAction) -> Html {
    html! {
        <div class="notice" role="alert" data-testid={test_id}>
            <p>{ prose(text) }</p>
            { Button::new("Dismiss", dismiss).icon(Icon::CLOSE).view() }
        </div>
    }
}

fn unsaved(notices: &Notices) -> Html {
    let name = |what: &Stored| match what {
        Stored::Drafts => "your draft",
        Stored::Settings => "your settings",
        Stored::Deck => "your deck",
        Stored::Progress => "your progress in the course",
        Stored::Answers => "your answers",
    };
    let lost: Vec<&str> = notices.unsaved.iter().map(name).collect();
    let text = format!(
        "This browser did not save {}: its storage is full or blocked. Keep your work as a file or a link.",
        lost.join(" or ")
    );
    notice(&text, "unsaved", NoticeAction::DismissUnsaved)
}

pub fn notices(notices: &Notices, editor_has_error: bool) -> Html {
    html! {
        <>
            if let Some(text) = &notices.message {
                { notice(text, if editor_has_error { "notice" } else { "error" }, NoticeAction::Say(None)) }
            }
            if notices.is_module_missing {
                <div class="notice" role="alert" data-testid="missing">
                    <p>
                        { "A part of linrank could not be downloaded, so only the four main panes work. \
                           If trying again does not help, reload the page: the site may have been updated." }
                    </p>
                    { retry_button() }
                </div>
            }
            if !notices.unsaved.is_empty() && !notices.is_unsaved_dismissed {
                { unsaved(notices) }
            }
        </>
    }
}
