//! How text is set: its font, size, colour and alignment.

use super::colour::Colour;
use crate::words::node::Node;

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Style {
    /// These three are classes of the style sheet.
    family: Option<&'static str>,
    weight: Option<&'static str>,
    shape: Option<&'static str>,
    /// In per cent.
    size: Option<u32>,
    pub(super) colour: Option<Colour>,
    pub(super) is_flush_left: bool,
}

impl Style {
    /// The style after a switch such as `\bfseries`, or in the argument of a command such as `\textbf`.
    pub(super) fn after(self, command: &str) -> Option<Self> {
        let sized = |size| Self { size: Some(size), ..self };
        Some(match command {
            "textrm" | "rmfamily" | "rm" => Self { family: None, ..self },
            "textsf" | "sffamily" | "sf" => Self { family: Some("tex-sans"), ..self },
            "texttt" | "ttfamily" | "tt" => Self { family: Some("tex-typewriter"), ..self },
            "textbf" | "bfseries" | "bf" => Self { weight: Some("tex-bold"), ..self },
            "textit" | "textsl" | "emph" | "itshape" | "slshape" | "it" | "em" => {
                Self { shape: Some("tex-italic"), ..self }
            }
            "textsc" | "scshape" | "sc" => Self { shape: Some("tex-small-caps"), ..self },
            "textup" | "upshape" => Self { shape: None, ..self },
            "textnormal" | "normalfont" => Self { family: None, weight: None, shape: None, ..self },
            "tiny" => sized(50),
            "scriptsize" => sized(70),
            "footnotesize" => sized(80),
            "small" => sized(90),
            "normalsize" => Self { size: None, ..self },
            "large" => sized(120),
            "Large" => sized(144),
            "centering" => Self { is_flush_left: false, ..self },
            "raggedright" => Self { is_flush_left: true, ..self },
            _ => return None,
        })
    }

    /// The style in which to add a box that has been set in this style already.
    pub(super) fn for_a_box(self) -> Self {
        Self { is_flush_left: self.is_flush_left, ..Self::default() }
    }

    /// A node with the size and the colour, which formulas take from the text around them.
    pub(super) fn around(self, mut node: Node) -> Node {
        if let Some(size) = self.size {
            node = Node::element("span", [node]).with("style", format!("font-size:{size}%"));
        }
        match self.colour {
            Some(colour) => colour.applied_to(Node::element("span", [node])),
            None => node,
        }
    }

    pub(super) fn text(self, text: String) -> Node {
        let classes: Vec<&str> =
            [Some("tex-text"), self.family, self.weight, self.shape].into_iter().flatten().collect();
        self.around(Node::element("span", [Node::Text(text)]).with("class", classes.join(" ")))
    }
}
