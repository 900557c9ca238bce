//! What the page has to tell the user, whatever the mode.

use super::deck::Deck;
use crate::worker::{Downloads, News};
use linrank_playground::Module;
use std::rc::Rc;

/// What the browser keeps for the user.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Stored {
    Drafts,
    Settings,
    Deck,
    Progress,
    Answers,
}

/// What was changed in a file that was written for another tool.
#[derive(PartialEq)]
pub struct Conversion {
    pub changes: Vec<String>,
    pub converted: Deck,
    pub unchanged: Deck,
}

#[derive(Clone)]
pub enum NoticeAction {
    Converted(Rc<Conversion>),
    /// `None` dismisses the message.
    Say(Option<String>),
    DismissUnsaved,
    Workers(News),
    /// Tries again to download the module that did not arrive.
    RetryDownload,
    /// Whether a copy to the clipboard worked.
    Copied(bool),
}

#[derive(Clone, Default)]
pub struct Notices {
    pub message: Option<String>,
    /// What the browser has refused to keep.
    pub unsaved: Vec<Stored>,
    pub is_unsaved_dismissed: bool,
    /// Whether a module that was needed could not be downloaded.
    pub is_module_missing: bool,
    pub downloads: Downloads,
    /// Whether the last copy from the open dialog worked.
    pub copied: Option<bool>,
    /// It is told until the dialog closes.
    pub conversion: Option<Rc<Conversion>>,
}

impl Notices {
    pub(super) fn apply(&mut self, action: NoticeAction) {
        match action {
            NoticeAction::Say(message) => self.message = message,
            NoticeAction::Converted(conversion) => self.conversion = Some(conversion),
            NoticeAction::DismissUnsaved => self.is_unsaved_dismissed = true,
            NoticeAction::Workers(news) => self.hear(news),
            NoticeAction::RetryDownload => self.retry_download(),
            NoticeAction::Copied(copied) => self.copied = Some(copied),
        }
    }

    /// Notes whether a write to storage worked.
    pub(super) fn wrote(&mut self, what: Stored, worked: bool) {
        if worked {
            self.unsaved.retain(|&other| other != what);
        } else if !self.unsaved.contains(&what) {
            self.unsaved.push(what);
            self.is_unsaved_dismissed = false;
        }
    }

    fn hear(&mut self, news: News) {
        let mut say = |what: &str| self.message = Some(format!("{what} Your text is safe."));
        match news {
            News::Stopped => say("A background worker stopped, so another has been started."),
            News::WouldNotStart => say("This browser would not start a background worker."),
            News::Missing => self.is_module_missing = true,
            // A later question has fetched it, so the questions that failed can be answered too.
            News::Started(Module::Extras) if self.is_module_missing => self.retry_download(),
            News::Started(_) => {}
        }
    }

    fn retry_download(&mut self) {
        self.is_module_missing = false;
        self.downloads.retries += 1;
    }
}
