//! Changes a text so that it is one of its own instances, and keeps the rest as it was written.

use super::sites::Site;
use crate::{Reading, Term, statements};

/// The text of an instance.
#[doc(hidden)]
#[derive(Clone, Debug)]
pub struct Rewritten {
    pub text: String,
    /// The keys that the varied sites have in it.
    pub keys: Vec<String>,
    /// Whether those are the ones that are varied if none is asked for.
    pub is_varied_unasked: bool,
}

/// A numeral gets other digits, and a free variable gets a definition on a line of its own.
///
/// It is `None` unless the new text is read as `instance`, which in some notations it would not be.
pub(super) fn rewrite(
    source: &str,
    reading: Reading,
    statement: Option<usize>,
    sites: &[Site],
    values: &[u32],
    instance: &Term,
) -> Option<Rewritten> {
    let mut in_order: Vec<usize> = (0..sites.len()).collect();
    in_order.sort_by_key(|&at| sites[at].numeral.map(|(_, digits)| digits.range().start));
    // Where each site's new digits start.
    let (mut text, mut starts, mut copied) = (String::new(), vec![0; sites.len()], 0);
    for at in in_order {
        let (before, after) = match sites[at].numeral {
            Some((_, digits)) => {
                let unchanged = source.get(std::mem::replace(&mut copied, digits.range().end)..digits.range().start)?;
                (unchanged.to_owned(), "")
            }
            None => (format!("{} = ", sites[at].key), "\n"),
        };
        starts[at] = text.len() + before.len();
        text += &format!("{before}{}{after}", values[at]);
    }
    text += source.get(copied..)?;

    let all = statements(&text, reading).ok()?;
    let program = all.chosen(statement).ok().filter(|it| it.term() == instance)?;
    let found = program.sites();
    let starting = |start: usize| found.iter().find(|it| it.numeral.is_some_and(|(_, at)| at.range().start == start));
    let keys: Vec<String> =
        starts.into_iter().map(|start| Some(starting(start)?.key.clone())).collect::<Option<_>>()?;
    let unasked = program.varied(&[""; 0]).unwrap_or_default();
    let is_series = all.len() > 1 && !unasked.iter().any(Site::is_usual);
    let is_varied_unasked = !is_series && unasked.iter().map(|site| &site.key).eq(&keys);
    Some(Rewritten { text, keys, is_varied_unasked })
}
