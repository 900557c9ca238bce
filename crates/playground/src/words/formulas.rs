//! LaTeX formulas as MathML.

use super::node::Node;
use math_core::{LatexToMathML, MathCoreConfig, MathDisplay};
use std::sync::LazyLock;

const LONGEST: usize = 4_000;
/// The converter recurses, and only one of these can take it a level deeper. So their number is bounded.
const OPENERS: [char; 5] = ['\\', '{', '[', '^', '_'];
const MOST_OPENERS: usize = 300;
/// The page recurses too, on the MathML.
const DEEPEST: usize = 60;

/// The usual commands for typing rules. `\infer` has the conclusion first.
const MACROS: [(&str, &str); 4] =
    [("inferrule", r"\dfrac{#1}{#2}"), ("infer", r"\dfrac{#2}{#1}"), ("and", r"\qquad"), ("lam", r"\lambda")];

static CONVERTER: LazyLock<Result<LatexToMathML, String>> = LazyLock::new(|| {
    let macros = MACROS.map(|(name, meaning)| (name.into(), meaning.into())).into();
    LatexToMathML::new(MathCoreConfig { macros, ..MathCoreConfig::default() }).map_err(|(it, ..)| it.error_message())
});

/// The converter's output is trusted no further than these lists. Neither has anything that loads or runs.
const TAGS: &str = "math menclose merror mfrac mi mmultiscripts mn mo mover mpadded mphantom mprescripts mroot mrow ms \
    mspace msqrt mstyle msub msubsup msup mtable mtd mtext mtr munder munderover";
const ATTRIBUTES: &str = "accent accentunder depth display displaystyle form height largeop linethickness lspace \
    mathvariant maxsize minsize movablelimits notation rspace scriptlevel stretchy style symmetric voffset width";

fn is_listed(list: &str, name: &str) -> bool {
    list.split(' ').any(|listed| listed == name)
}

fn converted(node: roxmltree::Node<'_, '_>) -> Node {
    if node.is_text() {
        return Node::Text(node.text().unwrap_or("").into());
    }
    let tag = if is_listed(TAGS, node.tag_name().name()) { node.tag_name().name() } else { "mrow" };
    let attributes = node.attributes().filter(|attribute| is_listed(ATTRIBUTES, attribute.name()));
    let element = Node::element(tag, node.children().map(converted));
    attributes.fold(element, |element, attribute| element.with(attribute.name(), attribute.value()))
}

pub(super) fn formula(latex: &str, display: MathDisplay) -> Result<Node, String> {
    if latex.len() > LONGEST || latex.matches(OPENERS).count() > MOST_OPENERS {
        return Err(format!("A formula may have at most {LONGEST} bytes, and {MOST_OPENERS} commands and groups."));
    }
    // In a rule, `\\` and `&` stand between premises.
    let is_rule = latex.contains(r"\infer") && !latex.contains(r"\begin");
    let latex = if is_rule { latex.replace(r"\\", r"\qquad ").replace(" & ", r" \qquad ") } else { latex.into() };
    let converter = CONVERTER.as_ref().map_err(Clone::clone)?;
    let mathml = converter.convert_with_local_counter(&latex, display).map_err(|error| error.error_message())?;
    let document = roxmltree::Document::parse(&mathml).map_err(|_| "It has a character that cannot be shown.")?;
    if document.descendants().any(|node| node.ancestors().nth(DEEPEST).is_some()) {
        return Err("It is nested too deeply.".into());
    }
    Ok(converted(document.root_element()))
}
