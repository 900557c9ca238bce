//! The note above the calls of `any-rank`, which finds its numbers of copies by evaluating the term.

use crate::state::BoardAction;
use crate::ui::Button;
use linrank_playground::BeyondRank2;
use yew::prelude::*;

pub fn note(beyond: Option<&BeyondRank2>) -> Html {
    let rank = beyond.map(|BeyondRank2 { call, hidden_in, is_shown }| {
        let label = if *is_shown { "This is the first call beyond rank 2" } else { "First call beyond rank 2" };
        let show = BoardAction::RevealCall { call: *call, names: hidden_in.as_slice().into() };
        Button::new(label, show).class("inline beyond").pressed(*is_shown).test_id("beyond-rank-2").view()
    });
    html! {
        <p class="aside expansion" data-testid="expansion">
            <span>{ "The numbers of copies come from evaluation." }</span>
            { for rank }
        </p>
    }
}
