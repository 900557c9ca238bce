//! Has math-core set plain mathematics as MathML.

use super::colour::Colour;
use crate::words::node::Node;
use math_core::{LatexToMathML, MathDisplay};

/// The converter recurses, and only one of these can take it a level deeper. So their number is bounded.
const OPENERS: [char; 5] = ['\\', '{', '[', '^', '_'];
const MOST_OPENERS: usize = 300;
const DEEPEST: usize = 60;
pub(super) const TOO_DEEP: &str = "It is nested too deeply.";

/// The converter's output is trusted no further than these lists. Neither has anything that loads or runs.
const TAGS: &str = "math merror mfrac mi mmultiscripts mn mo mover mpadded mphantom mprescripts mroot mrow ms mspace \
    msqrt mstyle msub msubsup msup mtable mtd mtext mtr munder munderover";
const ATTRIBUTES: &str = "accent accentunder depth display displaystyle form height largeop linethickness lspace \
    mathvariant maxsize minsize movablelimits notation rspace scriptlevel stretchy style symmetric voffset width";

pub(super) fn is_listed(list: &str, name: &str) -> bool {
    list.split(' ').any(|listed| listed == name)
}

fn converted(node: roxmltree::Node<'_, '_>) -> Node {
    if node.is_text() {
        return Node::Text(node.text().unwrap_or("").into());
    }
    // Chrome neither centres nor raises the combining arrow of `\vec`.
    if node.has_tag_name("mo") && node.text() == Some("\u{20d7}") && node.attribute("stretchy") != Some("true") {
        return Node::element("mo", [Node::Text("→".into())]).with("stretchy", "false").with("class", "tex-vector");
    }
    let tag = if is_listed(TAGS, node.tag_name().name()) { node.tag_name().name() } else { "mrow" };
    let element = Node::element(tag, node.children().map(converted));
    if let Some(colour) = node.attribute("style").and_then(Colour::of_style) {
        return colour.applied_to(element);
    }
    let attributes = node.attributes().filter(|attribute| is_listed(ATTRIBUTES, attribute.name()));
    attributes.fold(element, |element, attribute| element.with(attribute.name(), attribute.value()))
}

/// The most openers that are in force at once. Those of a group end with it.
fn most_openers(latex: &str) -> usize {
    let (mut around, mut count, mut most, mut is_escaped) = (Vec::new(), 0, 0, false);
    for c in latex.chars() {
        count += usize::from(OPENERS.contains(&c));
        match c {
            '{' if !is_escaped => around.push(count - 1),
            '}' if !is_escaped => count = around.pop().unwrap_or(count),
            _ => {}
        }
        (most, is_escaped) = (most.max(count), c == '\\' && !is_escaped);
    }
    most
}

fn mathml(latex: &str, display: MathDisplay) -> Result<String, String> {
    if most_openers(latex) > MOST_OPENERS {
        return Err(format!(
            "A group may have at most {MOST_OPENERS} commands, counting those of the groups around it."
        ));
    }
    let converted = LatexToMathML::default().convert_with_local_state(latex, display);
    converted.map(|converted| converted.mathml).map_err(|error| error.error_message())
}

/// A `math` element.
pub(super) fn set(latex: &str, display: MathDisplay) -> Result<Node, String> {
    let mathml = mathml(latex, display)?;
    let document = roxmltree::Document::parse(&mathml).map_err(|_| "It has a character that cannot be shown.")?;
    if document.descendants().any(|node| node.ancestors().nth(DEEPEST).is_some()) {
        return Err(TOO_DEEP.into());
    }
    Ok(converted(document.root_element()))
}

pub(super) fn knows(command: &str) -> bool {
    let latex = format!("\\{command} {{a}}{{b}}");
    mathml(&latex, MathDisplay::Inline).is_ok()
}

pub(super) fn knows_environment(name: &str) -> bool {
    !mathml(&format!("\\begin{{{name}}}"), MathDisplay::Inline).is_err_and(|why| why.starts_with("Unknown environment"))
}

/// One of the colours that xcolor has names for.
pub(super) fn colour(name: &str) -> Option<Colour> {
    let is_a_word = name.bytes().all(|byte| byte.is_ascii_alphanumeric());
    let mathml = is_a_word.then(|| mathml(&format!("\\color{{{name}}}x"), MathDisplay::Inline).ok())??;
    Colour::of_style(mathml.split_once("style=\"")?.1)
}
