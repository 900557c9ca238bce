//! The fragment in the address bar, which browsers let a page change only so often.

use crate::settled;
use gloo::timers::callback::Timeout;
use gloo::utils::window;
use std::cell::RefCell;
use wasm_bindgen::JsValue;

/// Safari allows 100 changes in 10 s, and Safari 16 only in 30 s. A burst and 30 s of pauses come to 95.
const BURST: f64 = 35.0;
const PAUSE_MS: u32 = 500;
/// A browser that still refuses after this many pauses always will.
const MOST_TRIES: u32 = 80;
/// Chromium shows no address longer than this.
const LONGEST: usize = 2_000_000;

#[derive(Default)]
struct AddressBar {
    /// The fragment as it was last read or written here.
    known: String,
    /// The `visits` of the history entry that we are at.
    visits: u32,
    /// When the changes so far would have ended, with a pause after each.
    rested_at: f64,
    retry: Option<Timeout>,
}

thread_local! {
    static BAR: RefCell<AddressBar> = RefCell::default();
}

fn current() -> String {
    window().location().hash().unwrap_or_default()
}

impl AddressBar {
    fn may_change(&mut self, now: f64) -> bool {
        let rested_at = self.rested_at.max(now) + f64::from(PAUSE_MS);
        let is_allowed = rested_at - now <= BURST * f64::from(PAUSE_MS);
        if is_allowed {
            self.rested_at = rested_at;
        }
        is_allowed
    }

    /// Says whether there is nothing left to do. Some browsers refuse in silence.
    fn change(&mut self, fragment: &str, visits: u32) -> bool {
        // If the address has changed since, the user has followed a link that is about to be read.
        if self.known != current() || self.known == fragment {
            self.visits = visits;
            return true;
        }
        if self.may_change(js_sys::Date::now())
            && let Ok(history) = window().history()
        {
            let address = Some(if fragment.is_empty() { "#" } else { fragment });
            let _ = if visits == self.visits {
                history.replace_state_with_url(&JsValue::NULL, "", address)
            } else {
                history.push_state_with_url(&JsValue::NULL, "", address)
            };
        }
        let has_changed = self.known != current();
        if has_changed {
            (self.known, self.visits) = (current(), visits);
        }
        has_changed
    }
}

/// The fragment, which from now on is the page's own.
pub fn read() -> String {
    BAR.with_borrow_mut(|bar| (bar.known, bar.retry) = (current(), None));
    current()
}

/// Makes a new entry of the history if `visits` has grown. It tries until it works, or another write comes.
pub fn write(fragment: String, visits: u32) {
    attempt(if fragment.len() > LONGEST { String::new() } else { fragment }, visits, MOST_TRIES);
}

fn attempt(fragment: String, visits: u32, tries: u32) {
    BAR.with_borrow_mut(|bar| {
        let is_done = bar.change(&fragment, visits) || tries == 0;
        bar.retry = (!is_done).then(|| settled::later(PAUSE_MS, move || attempt(fragment, visits, tries - 1)));
    });
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_held_key_never_reaches_safaris_limit_and_never_starves_the_address() {
        let mut bar = AddressBar::default();
        let times: Vec<u32> = (0..60_000).step_by(10).filter(|&now| bar.may_change(now.into())).collect();
        assert!(times.windows(100).all(|run| run[99] - run[0] > 30_000));
        assert!(times.len() > 120 && times.windows(2).all(|pair| pair[1] - pair[0] <= PAUSE_MS));
    }
}
