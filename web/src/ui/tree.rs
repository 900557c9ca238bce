//! Lays out a tree, for terms and for types.

/// Where each node goes, from left to right.
pub struct Layout {
    pub centres: Vec<f32>,
    pub parents: Vec<Option<usize>>,
    pub width: f32,
}

/// `nodes` are in preorder, each with its depth and the width that it needs. A parent is centred over its children.
pub fn layout(nodes: &[(u32, f32)]) -> Layout {
    let mut path: Vec<usize> = Vec::new();
    let mut parents = Vec::new();
    for (at, &(depth, _)) in nodes.iter().enumerate() {
        path.truncate(depth as usize);
        parents.push(path.last().copied());
        path.push(at);
    }
    let mut below = vec![0.0_f32; nodes.len()];
    let width = |at: usize, below: &[f32]| nodes[at].1.max(below[at]);
    for at in (0..nodes.len()).rev() {
        if let Some(parent) = parents[at] {
            below[parent] += width(at, &below);
        }
    }
    // Where each node's next child starts.
    let (mut next, mut centres) = (vec![0.0; nodes.len()], vec![0.0; nodes.len()]);
    for at in 0..nodes.len() {
        let start = parents[at].map_or(0.0, |parent| next[parent]);
        (centres[at], next[at]) = (start + width(at, &below) / 2.0, start + (width(at, &below) - below[at]) / 2.0);
        if let Some(parent) = parents[at] {
            next[parent] += width(at, &below);
        }
    }
    let mut spans: Vec<Option<(f32, f32)>> = vec![None; nodes.len()];
    for at in (0..nodes.len()).rev() {
        centres[at] = spans[at].map_or(centres[at], |(first, last)| (first + last) / 2.0);
        if let Some(parent) = parents[at] {
            spans[parent] = Some((centres[at], spans[parent].map_or(centres[at], |span| span.1)));
        }
    }
    Layout { centres, parents, width: if nodes.is_empty() { 0.0 } else { width(0, &below) } }
}
