//! Gives each pane its props, and lays out those that are shown side by side.

use crate::panes::{
    Analysed, Census, Compare, Count, Derivation, Followed, Growth, Inference, Rank, Reduction, TokenStrip, Typing,
    Unify, Why, last_step,
};
use crate::state::{Mode, Pane, State, Talk};
use crate::worker::Reply;
use linrank_core::{ErrorKind, System};
use linrank_playground::{SystemChoice, Taken};
use yew::prelude::*;

pub struct Panes<'a> {
    pub state: &'a State,
    /// The last text that could be read.
    pub shown: Option<&'a Analysed>,
    /// The length of the reduction on the stage.
    pub length: &'a Reply<Taken>,
    /// Whether the editor holds a later text, which cannot be read.
    pub stale: bool,
    /// Whether the editor's text is still being analysed.
    pub busy: bool,
}

impl Panes<'_> {
    /// Under `auto`, it is the one that was chosen for the term.
    pub fn system(&self) -> System {
        match (self.state.board().document.system, self.shown) {
            (SystemChoice::Auto, Some(shown)) if !self.state.layout().hides_answers() => shown.input.system,
            (choice, _) => choice.first(),
        }
    }

    /// Whether the stage follows the reduction that b counts.
    fn is_counted(&self) -> bool {
        self.shown.is_some_and(|shown| self.state.board().route() == shown.counted_route())
    }

    /// Whether the Type pane says why inference fails. Under `auto`, a loop or a limit is a later system's.
    fn is_refusal_told(&self, shown: &Analysed) -> bool {
        let fails = shown
            .analysis
            .typing
            .as_ref()
            .is_err_and(|refused| !matches!(refused.error.kind(), ErrorKind::Loop | ErrorKind::Limit));
        fails && self.state.layout().shows(Pane::Type) && !self.state.withheld().typing
    }

    /// The tokens that a talk has earned so far, while it walks the inference.
    fn earned(&self) -> Option<u128> {
        self.state.talk()?.earned()
    }

    /// The tokens once more, for a screen on which the Inference pane comes between them and the reduction.
    fn token_strip(&self) -> Option<Html> {
        let (board, layout) = (self.state.board(), self.state.layout());
        let are_apart = [Pane::Count, Pane::Inference, Pane::Reduction].into_iter().all(|pane| layout.shows(pane));
        if !are_apart {
            return None;
        }
        let (shown, route) = (self.shown?.clone(), board.route());
        Some(html! { <TokenStrip {shown} {route} step={board.reduction.position()} earned={self.earned()} /> })
    }

    /// The reduction that a derivation may follow. A slide that does not follow it has no use for its controls.
    fn followed(&self) -> Option<Followed> {
        let (board, layout) = (self.state.board(), self.state.layout());
        (layout.mode == Mode::Playground || layout.derivation_follows()).then(|| Followed {
            route: board.route(),
            playback: board.reduction,
            last: last_step(self.length.current(), None),
            speed: self.state.settings.speed,
            has_stage: layout.shows(Pane::Reduction),
        })
    }

    pub fn view(&self, pane: Pane) -> Html {
        let (board, layout, settings) = (self.state.board(), self.state.layout(), self.state.settings);
        let (options, focus) = (&board.options, board.focus.clone());
        let (route, is_counted) = (board.route(), self.is_counted());
        match (pane, self.shown.cloned()) {
            (Pane::Unify, _) => {
                let (equations, types) = (options.equations.clone(), settings.types);
                html! { <Unify {equations} {types} playback={board.unify} speed={settings.speed} /> }
            }
            (Pane::Rank, _) => html! {
                <Rank
                    own={options.own_type()}
                    shown={if self.stale { None } else { self.shown.cloned() }}
                    has_switch={layout.mode == Mode::Playground}
                />
            },
            (Pane::Census, _) => html! {
                <Census options={options.census} visible={layout.has_open(pane)} starts={layout.shows(pane)} />
            },
            // The others are about the term.
            (_, None) => Html::default(),
            (Pane::Type, Some(shown)) => html! { <Typing {shown} stale={self.stale} {focus} /> },
            (Pane::Count, Some(shown)) => html! {
                <Count
                    {shown}
                    length={self.length.clone()}
                    {route}
                    step={board.reduction.position()}
                    earned={self.earned()}
                    budgets={settings.budgets}
                    {focus}
                />
            },
            (Pane::Inference, Some(shown)) => html! {
                <Inference
                    is_refusal_told={self.is_refusal_told(&shown)}
                    input={shown.input}
                    {is_counted}
                    playback={board.inference}
                    opened={options.opened.clone()}
                    speed={settings.speed}
                    {focus}
                />
            },
            (Pane::Reduction, Some(shown)) => html! {
                <Reduction
                    {shown}
                    {route}
                    length={self.length.clone()}
                    manual={options.manual}
                    playback={board.reduction}
                    view={self.state.view()}
                    speed={settings.speed}
                    {focus}
                />
            },
            (Pane::Why, Some(shown)) => html! {
                <Why {shown} playback={board.why} view={self.state.view()} speed={settings.speed} {focus} />
            },
            (Pane::Derivation, Some(shown)) => html! {
                <Derivation
                    input={shown.input}
                    drawing={options.derivation.clone()}
                    reduction={self.followed()}
                    rule_by_rule={self.state.talk().is_some_and(Talk::goes_rule_by_rule).then_some(board.rules)}
                />
            },
            (Pane::Growth, Some(shown)) => html! { <Growth input={shown.input} choices={options.growth.clone()} /> },
            (Pane::Compare, Some(shown)) => html! { <Compare {shown} tables={options.tables} /> },
        }
    }

    pub fn grid(&self) -> Html {
        let stale = self.stale && self.state.layout().shows_the_term();
        let class = classes!("panes", (stale && self.shown.is_some()).then_some("stale"));
        let alone = Pane::TABS.iter().copied().find(|&pane| pane.stands_alone() && self.state.layout().shows(pane));
        html! {
            <div {class} aria-busy={if self.busy { "true" } else { "false" }} inert={stale}>
                if let Some(pane) = alone {
                    { self.row("workings alone", &[pane]) }
                } else if self.shown.is_some() {
                    { self.row("answers", &[Pane::Type, Pane::Count]) }
                    { self.row("workings", &[Pane::Inference, Pane::Reduction]) }
                    { self.row("workings", &[Pane::Derivation]) }
                } else if stale {
                    <p class="loading">{ "The type, the count and the reduction appear here once there is a term." }</p>
                }
            </div>
        }
    }

    fn row(&self, class: &'static str, panes: &[Pane]) -> Html {
        let shown = panes.iter().filter(|&&pane| self.state.layout().shows(pane));
        let views: Vec<Html> = shown.map(|&pane| self.view(pane)).collect();
        let strip = if panes.contains(&Pane::Reduction) { self.token_strip() } else { None };
        html! {
            if !views.is_empty() {
                <div class={classes!("row", class)}>{ for views }{ strip.unwrap_or_default() }</div>
            }
        }
    }
}
