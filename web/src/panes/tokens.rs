//! b as a row of tokens, in the order in which the reduction on the stage spends them.

use super::analysed::Analysed;
use super::prices::tokens;
use crate::state::playback::Command;
use crate::state::{BoardAction, Focus, Withheld};
use crate::ui::{on, rove, tab_index};
use crate::worker::{Lane, Reply, use_answer};
use linrank_playground::{Price, PricedSteps, Route, StepRow, Steps, grouped, readable};
use yew::prelude::*;

const SHOWN: u32 = 15;
/// Fewer fit if each step has its price beside it.
const PRICED_SHOWN: u32 = 10;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub shown: Analysed,
    /// The reduction on the stage, and its step.
    pub route: Route,
    pub step: u32,
    /// The tokens earned so far, while the inference is being walked.
    pub earned: Option<u128>,
    pub focus: Focus,
}

/// Whether all of this many tokens are on show at once.
pub fn fits_as_tokens(count: &str) -> bool {
    count.parse().is_ok_and(|count: u32| count <= SHOWN)
}

/// The tokens around the step on the stage.
struct Purse {
    /// `None` if it is too large to count down.
    b: Option<u128>,
    spent: u32,
    earned: Option<u128>,
    /// The first token on show.
    from: u32,
}

impl Purse {
    fn new(shown: &Analysed, step: u32, earned: Option<u128>) -> Self {
        let b: Option<u128> = shown.tokens().and_then(|b| b.parse().ok());
        let earned = if step == 0 && shown.first_steps().is_none() { earned } else { None };
        let spent = step.min(b.and_then(|b| b.try_into().ok()).unwrap_or(u32::MAX));
        Self { b, spent, earned, from: spent.saturating_sub(1) / SHOWN * SHOWN + 1 }
    }

    fn has(&self, token: u32) -> bool {
        self.b.is_none_or(|b| b >= token.into())
    }

    /// The class of a token that is not, or not yet, in the purse.
    fn absence(&self, token: u32) -> Option<&'static str> {
        let unearned = self.earned.is_some_and(|earned| earned < token.into());
        if unearned { Some("unearned") } else { (token <= self.spent).then_some("spent") }
    }

    fn balance(&self) -> String {
        if let Some(earned) = self.earned {
            return format!("{} earned", grouped(&earned));
        }
        match self.b {
            Some(b) if b < 1 << 40 => format!("{} left", grouped(&(b - u128::from(self.spent)))),
            _ => format!("{} spent", grouped(&self.spent)),
        }
    }
}

#[derive(PartialEq, Properties)]
pub struct StripProps {
    pub shown: Analysed,
    pub route: Route,
    pub step: u32,
    pub earned: Option<u128>,
}

/// The steps around the one on the stage with their prices, if the route is not the one that b counts.
#[hook]
fn use_prices(shown: &Analysed, route: &Route, step: u32) -> Option<Reply<Vec<(StepRow, Price)>>> {
    let from = step.saturating_sub(1) / PRICED_SHOWN * PRICED_SHOWN + 1;
    // One more than is shown tells whether any follow.
    let steps = Steps { route: route.clone(), from, count: PRICED_SHOWN + 1 };
    let is_priced = *route != shown.counted_route();
    let reply = use_answer(Lane::Quick, Some(&shown.input), is_priced.then_some(PricedSteps(steps)));
    is_priced.then_some(reply)
}

/// The tokens that are left after a step of such a route.
fn priced_balance(shown: &Analysed, rows: &[(StepRow, Price)], step: u32) -> String {
    let after = rows.iter().find(|(row, _)| row.step == step).and_then(|(_, price)| price.left.as_deref());
    let left = if step == 0 { shown.b() } else { after };
    left.map_or(String::new(), |left| format!("{} left", readable(left)))
}

/// A picture of the tokens, which a narrow screen keeps over the reduction.
#[component]
pub fn TokenStrip(props: &StripProps) -> Html {
    let StripProps { shown, route, step, earned } = props;
    let prices = use_prices(shown, route, *step);
    let priced = prices.as_ref().map(|prices| prices.answer.as_deref().map_or(&[][..], Vec::as_slice));
    let spent = match (priced, shown.b().and_then(|b| b.parse::<u32>().ok())) {
        (Some(rows), Some(b)) => {
            let left = rows.iter().find(|(row, _)| row.step == *step).and_then(|(_, price)| price.left.as_ref());
            left.and_then(|left| b.checked_sub(left.parse().ok()?)).unwrap_or(0)
        }
        (Some(_), None) => 0,
        (None, _) => *step,
    };
    let purse = Purse::new(shown, spent, *earned);
    let tokens = (purse.from..purse.from.saturating_add(SHOWN)).filter(|&token| purse.has(token));
    let coin = |token: u32| html! { <span class={classes!("coin", purse.absence(token))} /> };
    let withheld = use_context::<Withheld>().unwrap_or_default();
    html! {
        if shown.tokens().is_some_and(|b| b != "0") && !withheld.typing {
            <div class="token-strip" aria-hidden="true" data-testid="token-strip">
                <span>{ "Tokens" }</span>
                { for tokens.map(coin) }
                <span>{ priced.map_or_else(|| purse.balance(), |rows| priced_balance(shown, rows, *step)) }</span>
            </div>
        }
    }
}

/// How one token is drawn.
struct Token<'a> {
    row: &'a StepRow,
    absence: Option<&'static str>,
    /// How many tokens it stands for, unless that is 1.
    price: Option<&'a str>,
}

impl Token<'_> {
    fn view(&self, is_first: bool, focus: &Focus) -> Html {
        let Self { row, absence, price } = *self;
        let point = BoardAction::Point(Focus::on_unit(row.pair, Some(row.step), row.unit));
        let name = match price {
            Some(price) => format!("{} for step {}", tokens(price), row.step),
            None => format!("Token {}", row.step),
        };
        let look = [(price == Some("0")).then_some("free"), focus.marks(row.step, row.unit).then_some("marked")];
        html! {
            <>
                <button
                    type="button"
                    class={classes!("token", absence, look)}
                    tabindex={tab_index(is_first)}
                    data-testid="token"
                    aria-label={name + &absence.map_or(String::new(), |why| format!(", {why}"))}
                    onmouseover={on(point.clone())}
                    onfocus={on(point)}
                    onclick={on(BoardAction::Reduction(Command::Seek(row.step - 1)))}
                >
                    { row.step % 100 }
                </button>
                if let Some(price) = price {
                    <small class="times" aria-hidden="true">{ format!("×{}", short(price)) }</small>
                }
            </>
        }
    }
}

/// A price in a few characters: a long one as a power of ten.
fn short(price: &str) -> String {
    if price.len() <= 4 { price.into() } else { format!("{}e{}", &price[..1], price.len() - 1) }
}

#[component]
pub fn Tokens(props: &Props) -> Html {
    let Props { shown, route, step, earned, focus } = props;
    let purse = Purse::new(shown, *step, *earned);
    let prices = use_prices(shown, route, *step);
    let query = prices.is_none().then(|| Steps { route: route.clone(), from: purse.from, count: SHOWN });
    let rows = use_answer(Lane::Quick, Some(&shown.input), query);

    let withheld = use_context::<Withheld>().unwrap_or_default();
    let (tokens, has_more, balance): (Vec<Token<'_>>, bool, String) = match &prices {
        // The places of the tokens that are still to be earned would give b away.
        _ if withheld.typing => {
            let rows = rows.answer.iter().flat_map(|rows| rows.iter()).filter(|row| purse.absence(row.step).is_none());
            let has_more = purse.earned.is_some_and(|earned| earned > SHOWN.into());
            (rows.map(|row| Token { row, absence: None, price: None }).collect(), has_more, purse.balance())
        }
        Some(prices) => {
            let rows = prices.answer.as_deref().map_or(&[][..], Vec::as_slice);
            let tokens = rows.iter().take(PRICED_SHOWN as usize).map(|(row, price)| Token {
                row,
                absence: (row.step <= *step).then_some("spent"),
                price: price.spends.as_deref().filter(|&spends| spends != "1"),
            });
            (tokens.collect(), rows.len() > PRICED_SHOWN as usize, priced_balance(shown, rows, *step))
        }
        None => {
            let rows = rows.answer.iter().flat_map(|rows| rows.iter());
            let tokens = rows.map(|row| Token { row, absence: purse.absence(row.step), price: None });
            (tokens.collect(), purse.has(purse.from.saturating_add(SHOWN)), purse.balance())
        }
    };
    let meaning = if shown.first_steps().is_some() { "predicted step" } else { "unit of b" };
    html! {
        <div
            class="tokens"
            role="group"
            aria-label={format!("One token for each {meaning}")}
            onkeydown={rove()}
            onmouseleave={on(BoardAction::StopPointing)}
            onfocusout={on(BoardAction::StopPointing)}
        >
            <span>{ "Tokens" }</span>
            if tokens.first().is_some_and(|first| first.row.step > 1) {
                <span>{ "…" }</span>
            }
            { for tokens.iter().enumerate().map(|(at, token)| token.view(at == 0, focus)) }
            if has_more {
                <span>{ "…" }</span>
            }
            <span data-testid="tokens-left">{ balance }</span>
        </div>
    }
}
