//! Runs a census on every core.

use indicatif::{ProgressBar, ProgressStyle};
use linrank_core::{Census, Tally};
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Mutex, PoisonError};

/// The progress bar draws on standard error, and only if that is a terminal.
pub fn run(census: &Census) -> Tally {
    let style = ProgressStyle::with_template("{wide_bar} {human_pos} of {human_len} terms, {eta} left");
    let bar = ProgressBar::new(census.terms()).with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()));
    let next_part = AtomicU64::new(0);
    let total = Mutex::new(Tally::default());
    let work = || {
        let parts = std::iter::repeat_with(|| next_part.fetch_add(1, Ordering::Relaxed));
        for part in parts.take_while(|&part| part < census.parts()) {
            let tally = census.run_part(part);
            bar.inc(tally.closed);
            total.lock().unwrap_or_else(PoisonError::into_inner).merge(tally);
        }
    };
    std::thread::scope(|scope| {
        for _ in 0..std::thread::available_parallelism().map_or(1, usize::from) {
            scope.spawn(work);
        }
    });
    bar.finish_and_clear();
    total.into_inner().unwrap_or_else(PoisonError::into_inner)
}
