//! LaTeX formulas as MathML.

use super::Node;
use math_core::{LatexToMathML, MathCoreConfig, MathDisplay};

/// The converter recurses on the nesting of a formula, so both that and the length are bounded.
const LONGEST: usize = 4_000;
const DEEPEST: usize = 40;

/// The usual commands for typing rules. `\infer` has the conclusion first.
const MACROS: [(&str, &str); 4] =
    [("inferrule", r"\dfrac{#1}{#2}"), ("infer", r"\dfrac{#2}{#1}"), ("and", r"\qquad"), ("lam", r"\lambda")];

/// The converter's output is trusted no further than these lists. Neither has anything that loads or runs.
const TAGS: &str = "math menclose merror mfrac mi mmultiscripts mn mo mover mpadded mphantom mprescripts mroot mrow ms \
    mspace msqrt mstyle msub msubsup msup mtable mtd mtext mtr munder munderover";
const ATTRIBUTES: &str = "accent accentunder depth display displaystyle form height largeop linethickness lspace \
    mathvariant maxsize minsize movablelimits notation rspace scriptlevel stretchy style symmetric voffset width";

fn is_listed(list: &str, name: &str) -> bool {
    list.split(' ').any(|listed| listed == name)
}

/// An upper bound on the nesting. A command or a script opens a level until the next letter or digit, and so do braces,
/// `\left` and `\begin` until they are closed.
fn nesting(latex: &str) -> usize {
    let (mut open, mut prefixes, mut deepest) = (vec![0], 0, 0);
    let mut in_command = false;
    for (at, c) in latex.char_indices() {
        let starts = |commands: [&str; 2]| commands.iter().any(|command| latex[at..].starts_with(command));
        let is_arrow = starts([r"\leftarrow", r"\rightarrow"]);
        match c {
            _ if c == '{' || c == '[' || (starts([r"\left", r"\begin"]) && !is_arrow) => {
                open.push(open[open.len() - 1] + std::mem::take(&mut prefixes) + 1);
            }
            _ if open.len() > 1 && (c == '}' || c == ']' || (starts([r"\right", r"\end"]) && !is_arrow)) => {
                prefixes = 0;
                open.pop();
            }
            '\\' | '^' | '_' => prefixes += 1,
            _ if c.is_alphanumeric() && !in_command => prefixes = 0,
            _ => {}
        }
        in_command = c == '\\' || (in_command && c.is_ascii_alphabetic());
        deepest = deepest.max(open[open.len() - 1] + prefixes);
    }
    deepest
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
    if latex.len() > LONGEST || nesting(latex) > DEEPEST {
        return Err(format!("A formula may have at most {LONGEST} bytes, and {DEEPEST} levels of nesting."));
    }
    // In a rule, `\\` and `&` stand between premises.
    let is_rule = latex.contains(r"\infer") && !latex.contains(r"\begin");
    let latex = if is_rule { latex.replace(r"\\", r"\qquad ").replace(" & ", r" \qquad ") } else { latex.into() };
    let macros = MACROS.map(|(name, meaning)| (name.into(), meaning.into())).into();
    let converter = LatexToMathML::new(MathCoreConfig { macros, ..MathCoreConfig::default() });
    let mathml = converter.map_err(|(error, ..)| error).and_then(|it| it.convert_with_local_counter(&latex, display));
    let mathml = mathml.map_err(|error| error.error_message())?;
    let document = roxmltree::Document::parse(&mathml).map_err(|_| "It has a character that cannot be shown.")?;
    Ok(converted(document.root_element()))
}
