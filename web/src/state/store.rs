//! Holds the page's one [`Tab`], and lets any part of the page send it an action.

use super::action::Action;
use super::board::{BoardAction, Document, Focus};
use super::keys::Pairs;
use super::link::address;
use super::model::State;
use super::notices::NoticeAction;
use super::storage::Browser;
use super::tab::Tab;
use crate::settled;
use crate::worker::{News, Ticket};
use gloo::timers::callback::Timeout;
use std::cell::RefCell;
use std::rc::Rc;
use yew::prelude::*;

/// Copying a long text to a worker takes a while, so that gets a task of its own.
const BEFORE_PACKING_MS: u32 = 50;

/// A long text on its way to a worker, or being packed there. Dropping it gives that up.
struct Packing {
    pairs: Rc<Pairs>,
    _timer: Timeout,
    ticket: Option<Ticket>,
}

thread_local! {
    static TAB: RefCell<Tab> = RefCell::new(Tab::open(Rc::new(Browser::Local), Rc::new(Browser::Session)));
    static REDRAW: RefCell<Option<UseForceUpdateHandle>> = const { RefCell::new(None) };
    static PACKING: RefCell<Option<Packing>> = const { RefCell::new(None) };
}

pub(super) fn latest() -> Rc<State> {
    TAB.with_borrow(|tab| tab.state.clone())
}

/// The current state, for the root component alone.
#[hook]
pub fn use_store() -> Rc<State> {
    REDRAW.set(Some(use_force_update()));
    latest()
}

/// Changes the tab at once. The page is drawn later.
pub(super) fn change(change: impl FnOnce(&mut Tab)) {
    settled::disturb();
    TAB.with_borrow_mut(change);
    pack_next();
    if let Some(redraw) = REDRAW.with_borrow(Clone::clone) {
        redraw.force_update();
    }
}

pub fn dispatch(action: impl Into<Action>) {
    let (action, state) = (action.into(), latest());
    // Every move of the mouse points, and most point at what is marked already.
    let changes_nothing = match &action {
        Action::Board(BoardAction::Point(focus)) => state.board().focus == *focus,
        Action::Board(BoardAction::StopPointing) => state.board().focus == Focus::default(),
        Action::Notice(NoticeAction::Workers(News::Started(_))) => !state.notices.is_module_missing,
        _ => false,
    };
    if changes_nothing {
        settled::disturb();
    } else {
        change(|tab| tab.apply(action));
    }
}

pub fn forget_draft(draft: &Document) {
    change(|tab| tab.forget_draft(draft));
}

/// Has a worker pack the long text that storage is waiting for.
fn pack_next() {
    let next = TAB.with_borrow(|tab| tab.keeper.next_to_pack());
    let current = PACKING.with_borrow(|packing| packing.as_ref().map(|packing| Rc::as_ptr(&packing.pairs)));
    if next.as_ref().map(Rc::as_ptr) == current {
        return;
    }
    let packing = next.map(|pairs| {
        let sent = pairs.clone();
        let timer = settled::later(BEFORE_PACKING_MS, move || {
            let ticket = address::encode(Pairs::clone(&sent), move |line| change(|tab| tab.take_packed(&sent, line)));
            PACKING.with_borrow_mut(|packing| packing.as_mut().map(|packing| packing.ticket = ticket));
        });
        Packing { pairs, _timer: timer, ticket: None }
    });
    drop(PACKING.replace(packing));
}
