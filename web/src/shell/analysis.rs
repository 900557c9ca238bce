//! Asks for the type and b of the board's term, and tells the board what it needs to know of the answer.

use crate::panes::Analysed;
use crate::state::{Board, BoardAction, Document, Finding, Opening, Settings, dispatch};
use crate::worker::{Lane, Reply, use_answer};
use linrank_playground::{Analyse, Analysis, Input};
use std::rc::Rc;
use yew::prelude::*;

/// While the text cannot be read, the last one that could stays on show, unless another has been opened since, or
/// another system has been chosen.
#[hook]
fn use_last_read(reply: &Reply<Analysis>, opening: &Opening) -> Option<Analysed> {
    let last_read = use_mut_ref(|| (Opening::default(), None::<Analysed>));
    let mut last_read = last_read.borrow_mut();
    let system = reply.input.as_ref().map(|input| input.choice());
    let has_other_system = last_read.1.as_ref().is_some_and(|last| Some(last.input.choice()) != system);
    if let Some((input, analysis)) = reply.input.clone().zip(reply.answer.clone()) {
        let opening = if reply.fresh { opening.clone() } else { last_read.0.clone() };
        let is_known = last_read.1.as_ref().is_some_and(|last| Rc::ptr_eq(&last.analysis, &analysis));
        let shown = if is_known { last_read.1.take() } else { Some(Analysed::new(input, analysis, None)) };
        *last_read = (opening, shown);
    } else if reply.fresh && (last_read.0 != *opening || has_other_system) {
        last_read.1 = None;
    }
    last_read.1.clone()
}

/// What the workers are asked about. After an edit to a script, that stays the text before the edit until the chosen
/// term has been found again, so that no other term's answers show in between.
#[hook]
fn use_input(board: &Board, settings: Settings) -> Rc<Input> {
    let document = Document { strategy: None, ..board.document.clone() };
    let latest = use_memo((document, settings.budgets, settings.types), |(document, ..)| document.input(settings));
    let located = use_answer(Lane::Quick, Some(&latest), board.locating());
    let found = located.fresh.then(|| Finding::Located(located.current().copied().flatten()));
    use_news(board, found);
    let asked = use_mut_ref(|| latest.clone());
    if !board.has_lost_its_term() {
        asked.replace(latest);
    }
    asked.borrow().clone()
}

#[hook]
fn use_news(board: &Board, news: Option<Finding>) {
    let document = board.document.clone();
    use_effect(move || {
        if let Some(news) = news {
            dispatch(BoardAction::Hear(document, news));
        }
    });
}

/// The input, its analysis, and the last analysis of this text that could be read.
#[hook]
pub fn use_analysis(board: &Board, settings: Settings, is_due: bool) -> (Rc<Input>, Reply<Analysis>, Option<Analysed>) {
    let input = use_input(board, settings);
    let mut analysis = use_answer(Lane::Quick, Some(&input), is_due.then_some(Analyse));
    analysis.fresh &= !board.has_lost_its_term();
    let is_news = analysis.fresh && board.is_readable.is_none();
    use_news(board, is_news.then_some(Finding::Readable(analysis.error.is_none())));
    let shown = use_last_read(&analysis, &board.opening);
    (input, analysis, shown.map(|shown| Analysed { strategy: board.document.strategy, ..shown }))
}
