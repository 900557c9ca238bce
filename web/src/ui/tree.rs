//! Lays out a tree, for terms and for types.

pub struct Node {
    pub depth: u32,
    /// The room that it needs itself.
    pub width: f32,
}

/// Where each node goes, from left to right.
pub struct Layout {
    pub centres: Vec<f32>,
    pub parents: Vec<Option<usize>>,
    pub width: f32,
}

/// `nodes` are in preorder. A parent is centred over its children.
pub fn layout(nodes: &[Node]) -> Layout {
    let parents = parents(nodes);
    // The room that each node's children take together.
    let mut below = vec![0.0_f32; nodes.len()];
    let width = |at: usize, below: &[f32]| nodes[at].width.max(below[at]);
    for at in (0..nodes.len()).rev() {
        if let Some(parent) = parents[at] {
            below[parent] += width(at, &below);
        }
    }
    let mut next_child_starts = vec![0.0; nodes.len()];
    let mut centres = vec![0.0; nodes.len()];
    for at in 0..nodes.len() {
        let start = parents[at].map_or(0.0, |parent| next_child_starts[parent]);
        centres[at] = start + width(at, &below) / 2.0;
        next_child_starts[at] = start + (width(at, &below) - below[at]) / 2.0;
        if let Some(parent) = parents[at] {
            next_child_starts[parent] += width(at, &below);
        }
    }
    centre_over_children(&mut centres, &parents);
    Layout { centres, parents, width: if nodes.is_empty() { 0.0 } else { width(0, &below) } }
}

fn parents(nodes: &[Node]) -> Vec<Option<usize>> {
    let mut path = Vec::new();
    let mut parents = Vec::new();
    for (at, node) in nodes.iter().enumerate() {
        path.truncate(node.depth as usize);
        parents.push(path.last().copied());
        path.push(at);
    }
    parents
}

fn centre_over_children(centres: &mut [f32], parents: &[Option<usize>]) {
    let mut last_child: Vec<Option<usize>> = vec![None; centres.len()];
    for at in (0..centres.len()).rev() {
        // In preorder, a first child comes right after its parent.
        if let Some(last) = last_child[at] {
            centres[at] = (centres[at + 1] + centres[last]) / 2.0;
        }
        if let Some(parent) = parents[at] {
            last_child[parent].get_or_insert(at);
        }
    }
}
