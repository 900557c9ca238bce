//! Gives each node after a pause the attribute `data-pause`, with the number of pauses before it.

use super::node::Node;

const TAG: &str = "pause";

/// What stands for a pause until the words are set.
pub(super) fn pause() -> Node {
    Node::element(TAG, [])
}

fn is_pause(node: &Node) -> bool {
    matches!(node, Node::Element { tag, .. } if tag == TAG)
}

fn is_blank(node: &Node) -> bool {
    matches!(node, Node::Text(text) if text.trim().is_empty())
}

/// Whether a node shows anything, apart from what is inside it.
fn shows(node: &Node) -> bool {
    match node {
        Node::Element { tag, children, .. } => children.is_empty() && !["td", TAG].contains(&tag.as_str()),
        other => !is_blank(other),
    }
}

/// `count` has the pauses so far, and `around` is the number that the parent of the nodes has.
pub(super) fn numbered(nodes: Vec<Node>, count: &mut usize, around: usize) -> Vec<Node> {
    let mut result = Vec::new();
    for node in nodes {
        // A bullet that starts with a pause appears with its words.
        let leading = node.descendants().take_while(|(_, inner)| !shows(inner)).filter(|(_, it)| is_pause(it)).count();
        if leading > 0 && !node.descendants().any(|(_, inner)| shows(inner)) {
            *count += leading;
            continue;
        }
        let own = *count + leading;
        let node = match node {
            Node::Element { tag, attributes, children } => {
                Node::Element { tag, attributes, children: numbered(children, count, own) }
            }
            leaf if own > around && !is_blank(&leaf) => Node::element("span", [leaf]),
            leaf => leaf,
        };
        result.push(if own > around { node.with("data-pause", own.to_string()) } else { node });
    }
    result
}
