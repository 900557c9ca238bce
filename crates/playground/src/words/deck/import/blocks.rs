//! Live terms that were written for `embed.js`, with their options on their first lines.

use super::changes::Changes;
use crate::words::deck::outline::{OPTION_LINE, options};
use crate::words::deck::scan::{Kind, scan};

/// Has the fence of each ask for those lines to be read.
pub(super) fn converted(text: &str, changes: &mut Changes) -> String {
    let (mut result, mut copied) = (String::new(), 0);
    for span in scan(text, 0) {
        let Kind::Block { info, body } = span.kind else { continue };
        let Some(on_fence) = options(&text[info.clone()]) else { continue };
        if text[body].starts_with(OPTION_LINE) && !on_fence.trim_start().starts_with(OPTION_LINE) {
            let at = info.end - on_fence.len();
            result.extend([&text[copied..at], " ", OPTION_LINE]);
            copied = at;
            changes.note("A live term takes its options from its lines #|");
        }
    }
    result + &text[copied..]
}
