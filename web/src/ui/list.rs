//! A long list of which only the visible rows are asked for and drawn.

use super::events::{on, rove, tab_index};
use super::resize::use_resize;
use crate::state::{BoardAction, Focus};
use web_sys::Element;
use yew::prelude::*;

/// Browsers cap the height of an element, so a longer list shows the block that holds its current row.
const BLOCK: u32 = 100_000;

pub struct ListWindow {
    /// The rows to ask for.
    pub first: u32,
    node: NodeRef,
    onscroll: Callback<Event>,
    base: u32,
    len: u32,
    current: u32,
}

pub struct ListRow {
    /// Its number in the whole list.
    pub at: u32,
    pub marked: bool,
    /// What pointing at it means.
    pub focus: Focus,
    pub click: BoardAction,
    pub content: Html,
}

/// A row's height in pixels.
fn row_height(list: &Element, len: u32) -> f64 {
    list.first_element_child().map_or(1.0, |rows| f64::from(rows.client_height()) / f64::from(len.max(1))).max(1.0)
}

/// Scrolls to `shown` whenever that changes.
#[hook]
pub fn use_list_window(total: u32, current: u32, shown: u32) -> ListWindow {
    const STRIDE: u32 = 16;
    let (node, top) = (use_node_ref(), use_state_eq(|| 0));
    let base = shown / BLOCK * BLOCK;
    let len = total.saturating_sub(base).min(BLOCK);
    let wanted = use_mut_ref(|| (0, 0));
    wanted.replace((shown - base, len));
    let reveal = Callback::from(move |list: Element| {
        let (row, len) = *wanted.borrow();
        let height = row_height(&list, len);
        let (start, end) = ((f64::from(row) * height) as i32, (f64::from(row + 1) * height) as i32);
        list.set_scroll_top(list.scroll_top().max(end - list.client_height()).min(start));
    });
    use_resize(&node, reveal.clone());
    let list = node.clone();
    use_effect_with((shown, len), move |_| list.cast::<Element>().into_iter().for_each(|list| reveal.emit(list)));
    let (list, setter) = (node.clone(), top.setter());
    let onscroll = Callback::from(move |_| {
        if let Some(list) = list.cast::<Element>() {
            let first_seen = (f64::from(list.scroll_top()) / row_height(&list, len)) as u32;
            setter.set(first_seen.saturating_sub(4) / STRIDE * STRIDE);
        }
    });
    ListWindow { first: base + if *top < len { *top } else { 0 }, node, onscroll, base, len, current }
}

impl ListWindow {
    pub const ROWS: u32 = 56;

    /// No row is marked as the current one.
    pub fn without_current(self) -> Self {
        Self { current: u32::MAX, ..self }
    }

    pub fn view(&self, label: &'static str, class: &'static str, rows: Html) -> Html {
        html! {
            <div
                class={classes!("list", class)}
                ref={self.node.clone()}
                role="group"
                aria-label={label}
                onscroll={self.onscroll.clone()}
                onkeydown={rove()}
                onmouseleave={on(BoardAction::StopPointing)}
                onfocusout={on(BoardAction::StopPointing)}
            >
                <div style={format!("--rows:{}", self.len)}>{ rows }</div>
            </div>
        }
    }

    pub fn row(&self, row: ListRow) -> Html {
        let ListRow { at, marked, focus, click, content } = row;
        let in_window = (self.first..self.first + Self::ROWS).contains(&self.current);
        let is_stop = at == if in_window { self.current } else { self.first };
        html! {
            if (self.base..self.base + self.len).contains(&at) {
                <button
                    type="button"
                    class={classes!(marked.then_some("marked"), (at > self.current).then_some("later"))}
                    style={format!("--row:{}", at - self.base)}
                    tabindex={tab_index(is_stop)}
                    aria-current={(at == self.current).then_some("step")}
                    onclick={on(click)}
                    onmouseover={on(BoardAction::Point(focus.clone()))}
                    onfocus={on(BoardAction::Point(focus))}
                >
                    { content }
                </button>
            }
        }
    }
}
