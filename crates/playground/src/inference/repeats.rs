//! The rows that the list of calls shows. Under `any-rank` an argument has calls of its own for each time that it is
//! typed. Those are listed as one row, apart from the copy that the current step is in.

use super::story::{Kind, Story};
use linrank_core::{Call, Trace};
use std::ops::Range;

#[derive(Clone, Copy)]
pub(super) struct Listed {
    /// Its row of the story. For an argument that is typed several times, that is the last row of its last copy.
    pub(super) row: usize,
    /// For such an argument, the call on its application.
    pub(super) repeated_by: Option<usize>,
}

/// Some rows that are still to be listed, of which the last may stand for the copies of an argument.
struct Pending {
    rows: Range<usize>,
    repeated_by: Option<usize>,
}

/// The calls that an application makes on its argument.
pub(super) fn copies(application: Call<'_>) -> Vec<Call<'_>> {
    application.premises().into_iter().skip(1).collect()
}

/// `current` is a row of the story.
pub(super) fn listed(trace: &Trace, story: &Story, current: usize) -> Vec<Listed> {
    let rows_of =
        |copy: &Call<'_>| story.row_of(copy.inner_calls().start as u32)..story.row_of(copy.index() as u32) + 1;
    let (mut listed, mut pending) = (Vec::new(), vec![Pending { rows: 0..story.rows.len(), repeated_by: None }]);
    while let Some(Pending { mut rows, repeated_by }) = pending.pop() {
        let Some(row) = rows.next_back() else { continue };
        listed.push(Listed { row, repeated_by });
        let may_repeat = trace.is_expansion() && !rows.is_empty() && story.rows[row].kind != Kind::Quiet;
        let application = if may_repeat { trace.call(story.rows[row].call) } else { None };
        let copies: Vec<Range<usize>> = application.map(copies).iter().flatten().map(rows_of).collect();
        let [first, .., last] = &copies[..] else {
            pending.push(Pending { rows, repeated_by: None });
            continue;
        };
        let open = copies.iter().find(|copy| copy.len() > 1 && copy.contains(&current));
        pending.push(Pending { rows: rows.start..first.start, repeated_by: None });
        pending.extend(open.filter(|&open| open != last).map(|open| Pending { rows: open.clone(), repeated_by: None }));
        let rows = if open == Some(last) { last.clone() } else { last.end - 1..last.end };
        pending.push(Pending { rows, repeated_by: application.map(Call::index) });
    }
    listed.reverse();
    listed
}
