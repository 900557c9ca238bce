//! What MathML cannot lay out: rows of text, and typing rules. These are HTML, with the classes of `latex.css`.

use super::style::Style;
use crate::words::node::Node;

const LIGATURES: [(&str, &str); 4] = [("---", "—"), ("--", "–"), ("``", "“"), ("''", "”")];

pub(super) fn span(class: &str, children: impl IntoIterator<Item = Node>) -> Node {
    Node::element("span", children).with("class", class)
}

/// `width` is in em.
pub(super) fn gap(width: f32) -> Node {
    Node::element("span", []).with("style", format!("margin-left:{width:.2}em"))
}

/// Some HTML as a part of a formula.
pub(super) fn in_mathml(nodes: Vec<Node>) -> Node {
    let part = |node: Node| match node {
        Node::Element { tag, mut attributes, children } if tag == "math" => {
            attributes.retain(|(name, _)| name == "displaystyle");
            Node::Element { tag: "mrow".into(), attributes, children }
        }
        Node::Element { attributes, children, .. } if matches!(children[..], [Node::Text(_)]) => {
            Node::Element { tag: "mtext".into(), attributes, children }
        }
        // A browser makes a block of what `mtext` holds, so the HTML needs a line of its own to stand on.
        html => Node::element("mtext", [Node::element("span", [html]).with("xmlns", "http://www.w3.org/1999/xhtml")]),
    };
    Node::element("mrow", nodes.into_iter().map(part))
}

/// Text as it is being set.
#[derive(Default)]
pub(super) struct Rows {
    /// Each with whether it is flush left.
    ended: Vec<(Vec<Node>, bool)>,
    row: Vec<Node>,
    /// The characters at the end of the row, which have `style`.
    run: String,
    style: Style,
}

impl Rows {
    fn end_run(&mut self) {
        if !self.run.is_empty() {
            // A browser would drop a plain space at either end.
            let text = std::mem::take(&mut self.run).replace(' ', "\u{a0}");
            let text = LIGATURES.iter().fold(text, |text, (typed, sign)| text.replace(typed, sign));
            self.row.push(self.style.text(text));
        }
    }

    pub(super) fn write(&mut self, text: &str, style: Style) {
        if style != self.style {
            self.end_run();
        }
        self.style = style;
        self.run += text;
    }

    pub(super) fn add(&mut self, node: Node, style: Style) {
        self.end_run();
        self.style = style;
        self.row.push(style.around(node));
    }

    pub(super) fn is_at_start(&self) -> bool {
        self.row.is_empty() && self.run.is_empty()
    }

    pub(super) fn has_ended_one(&self) -> bool {
        !self.ended.is_empty()
    }

    pub(super) fn end_row(&mut self) {
        self.run.truncate(self.run.trim_end_matches(' ').len());
        self.end_run();
        if !self.row.is_empty() {
            self.ended.push((std::mem::take(&mut self.row), self.style.is_flush_left));
        }
    }

    /// The nodes of the only row, or else one stack of rows.
    pub(super) fn finish(mut self) -> Vec<Node> {
        if self.ended.is_empty() {
            self.end_run();
            return self.row;
        }
        self.end_row();
        if let [(only, _)] = &mut self.ended[..] {
            return std::mem::take(only);
        }
        let row =
            |(nodes, is_flush_left)| span(if is_flush_left { "tex-row tex-flush-left" } else { "tex-row" }, nodes);
        vec![span("tex-stack", self.ended.into_iter().map(row))]
    }
}

/// What parts a rule's premises from its conclusion.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Line {
    #[default]
    Single,
    Double,
    Dashed,
    Dotted,
    /// `⋮`, for steps that are left out.
    Steps,
    None,
}

#[derive(Default)]
pub(super) struct Rule {
    /// It stands above the rule.
    pub(super) name: Vec<Node>,
    /// These two have rows, in which formulas stand side by side.
    pub(super) premises: Vec<Vec<Node>>,
    pub(super) conclusion: Vec<Vec<Node>>,
    pub(super) line: Line,
    /// The labels beside the line.
    pub(super) left: Vec<Node>,
    pub(super) right: Vec<Node>,
}

impl Rule {
    pub(super) fn node(mut self) -> Node {
        let line = match self.line {
            Line::Single => "tex-conclusion",
            Line::Double => "tex-conclusion tex-double",
            Line::Dashed => "tex-conclusion tex-dashed",
            Line::Dotted => "tex-conclusion tex-dotted",
            Line::Steps | Line::None => "tex-conclusion tex-no-line",
        };
        if self.line == Line::Steps {
            self.premises.push(vec![Style::default().text("⋮".into())]);
        }
        let rows = |rows: Vec<Vec<Node>>| -> Vec<Node> {
            let item = |node| span("tex-item", [node]);
            rows.into_iter().map(|row| span("tex-items", row.into_iter().map(item))).collect()
        };
        let parts = [
            ("tex-name", self.name),
            ("tex-premises", rows(self.premises)),
            (line, rows(self.conclusion)),
            ("tex-left", self.left),
            ("tex-right", self.right),
        ];
        let shown = parts.into_iter().filter(|(class, nodes)| !nodes.is_empty() || *class == line);
        span("tex-rule", shown.map(|(class, nodes)| span(class, nodes)))
    }
}
