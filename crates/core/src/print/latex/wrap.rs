//! Breaks a formula into rows. TeX cannot do so inside a proof tree, and a frame has to know its height.

use super::measure::{Atom, atoms};
use std::ops::Range;

/// The cost of a break where there is no space, such as inside a long name.
const FORCED: usize = usize::MAX;
/// From this cost on all breaks are alike, so that a deep term still fills its rows.
const DEEP: usize = 16;

/// How much a break between two atoms hinders reading: least before `⊢` or after a comma, more inside brackets,
/// and most inside parentheses.
fn cost(before: &Atom<'_>, after: &Atom<'_>, depth: usize) -> usize {
    match (before.head, after.head) {
        (_, "\\vdash") => 0,
        (_, ")" | "]" | "\\}" | "," | ":" | "=" | "+") | ("\\vdash", _) => FORCED,
        (",", _) => depth,
        (":" | "=" | "+", _) => depth + 2,
        ("\\cap" | "\\to" | "\\multimap" | ".", _) => depth + 3,
        _ if before.spaced => depth + 3,
        _ => FORCED,
    }
}

/// The bytes of each row. A row is wider than `width` em only if it is one atom.
pub(crate) fn rows(latex: &str, width: f32) -> Vec<Range<usize>> {
    let atoms = atoms(latex);
    let mut depth = 0_usize;
    let cost_after = |pair: &[Atom<'_>]| {
        match pair[0].head {
            "[" | "\\{" => depth += 1,
            "]" | "\\}" => depth = depth.saturating_sub(1),
            "(" => depth += 3,
            ")" => depth = depth.saturating_sub(3),
            _ => {}
        }
        cost(&pair[0], &pair[1], depth)
    };
    let costs: Vec<usize> = atoms.windows(2).map(cost_after).collect();
    let (mut rows, mut first, mut start) = (Vec::new(), 0, 0);
    let mut left: f32 = atoms.iter().map(|atom| atom.width).sum();
    loop {
        let (mut filled, mut best) = (0.0, None);
        let overflows = (first..atoms.len()).any(|at| {
            filled += atoms[at].width;
            if let Some(&cost) = costs.get(at).filter(|_| filled <= width || at == first) {
                // A row may be shorter if the next one takes all the rest.
                let is_short = filled < width / if left - filled <= width { 8.0 } else { 3.0 };
                let rank = (cost == FORCED, is_short, if is_short { 0 } else { cost.min(DEEP) });
                best = best.filter(|&(other, _)| other < rank).or(Some((rank, at + 1)));
            }
            filled > width
        });
        let Some((_, next)) = best.filter(|_| overflows) else { break };
        rows.push(start..atoms[next].at);
        left -= atoms[first..next].iter().map(|atom| atom.width).sum::<f32>();
        (first, start) = (next, atoms[next].at);
    }
    rows.push(start..latex.len());
    rows
}

/// A row between dollars. TeX spaces an operator at its end only if something follows.
pub(crate) fn inline(row: &str) -> String {
    format!("${row}{}$", if row.ends_with("+ ") || row.ends_with("\\cap ") { "{}" } else { "" })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rows_end_between_the_largest_parts_that_fit() {
        let text = r"[f : \alpha_{1} \multimap \alpha_{2}, x : \alpha_{1}] \vdash^{0} f\,x : \alpha_{2}";
        let wrapped = |width| rows(text, width).into_iter().map(|row| text[row].trim()).collect::<Vec<_>>();
        assert_eq!(wrapped(20.0), [text]);
        let subject = r"\vdash^{0} f\,x : \alpha_{2}";
        assert_eq!(wrapped(12.0), [r"[f : \alpha_{1} \multimap \alpha_{2}, x : \alpha_{1}]", subject]);
        assert_eq!(wrapped(7.0), [r"[f : \alpha_{1} \multimap \alpha_{2},", r"x : \alpha_{1}]", subject]);
        assert_eq!(wrapped(0.0)[..5], ["[", "f", ":", r"\alpha_{1}", r"\multimap"]);
    }
}
