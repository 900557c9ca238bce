//! What the two modes share while a formula is set.

use super::colours::Colours;
use super::layout::{Line, Rule};
use super::library::{TOO_DEEP, is_listed};
use super::tokens::Cursor;
use crate::words::node::Node;

/// The setter recurses on a formula's boxes, and the page on its nodes.
const DEEPEST_BOX: usize = 40;
const DEEPEST_NODE: usize = 180;

/// Commands that change nothing on a slide, by the number of their arguments. Each may also have a star or options.
const WITHOUT_EFFECT: [&str; 3] = [
    "relax xspace protect displaybreak allowbreak nobreak nopagebreak noindent leavevmode ignorespaces unskip \
     ignorespacesafterend selectfont smallskip medskip bigskip vss hss hfil hfill vfill strut pause endvarwidth \
     makeatletter makeatother EnableBpAbbreviations",
    "label vspace varwidth usepackage documentclass pagestyle usefonttheme usetikzlibrary kernHyps insertBetweenHyps",
    "fontsize setlength newtheorem setbeamerfont setbeamertemplate",
];

/// Passes over a command that has no effect, and says whether it was one.
pub(super) fn passes_over(name: &str, cursor: &mut Cursor<'_>) -> Result<bool, String> {
    let Some(count) = WITHOUT_EFFECT.iter().position(|list| is_listed(list, name)) else { return Ok(false) };
    if count > 0 {
        cursor.takes('*');
        cursor.optional()?;
    }
    for _ in 0..count {
        cursor.argument(name)?;
    }
    if name == "newtheorem" {
        cursor.optional()?;
    }
    Ok(true)
}

pub(super) fn shallow(node: Node) -> Result<Node, String> {
    if node.descendants().any(|(depth, _)| depth > DEEPEST_NODE) { Err(TOO_DEEP.into()) } else { Ok(node) }
}

/// A proof tree of bussproofs that is being built.
#[derive(Default)]
pub(super) struct Tree {
    /// The proofs that no inference has taken yet.
    pub(super) proofs: Vec<Node>,
    /// The labels and the line of the next inference.
    pub(super) next: Rule,
    pub(super) usual_line: Line,
    /// Whether it is the body of `\begin{prooftree}`.
    pub(super) is_environment: bool,
}

pub(super) struct Setter<'a> {
    pub(super) colours: &'a Colours,
    pub(super) tree: Tree,
    depth: usize,
}

impl<'a> Setter<'a> {
    pub(super) fn new(colours: &'a Colours) -> Self {
        Self { colours, tree: Tree::default(), depth: 0 }
    }

    /// Every call that may recurse goes through here.
    pub(super) fn nested<T>(&mut self, set: impl FnOnce(&mut Self) -> Result<T, String>) -> Result<T, String> {
        if self.depth == DEEPEST_BOX {
            return Err(TOO_DEEP.into());
        }
        self.depth += 1;
        let result = set(self);
        self.depth -= 1;
        result
    }
}
