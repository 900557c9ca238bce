//! Math mode. math-core gets the formula with a stand-in for each box, and the boxes are put into its MathML.

use super::Placing;
use super::layout::{in_mathml, span};
use super::library::{self, is_listed};
use super::setter::{Setter, passes_over, shallow};
use super::style::Style;
use super::tables;
use super::tokens::{self, Cursor, Token};
use crate::words::node::Node;
use math_core::MathDisplay;

/// The stand-ins are characters of Unicode's area for private use.
const STAND_INS: std::ops::Range<u32> = 0xF_0000..0xF_FFFE;
/// The environments whose bodies are one formula, and those whose bodies are text.
pub(super) const EQUATIONS: &str = "equation equation* displaymath math";
pub(super) const PARAGRAPHS: &str = "center flushleft frame document figure minipage varwidth prooftree mathpar";
/// Those in which math-core numbers each row.
const NUMBERED: &str = "align alignat gather multline";

/// A formula as math-core is to get it.
#[derive(Default)]
struct Draft {
    latex: String,
    boxes: Vec<Option<Node>>,
    /// What `\tag` puts after the formula.
    tag: Option<Node>,
    /// The environments of math-core that are open. The innermost is last.
    environments: Vec<String>,
}

impl Draft {
    fn add(&mut self, mathml: Node) {
        let stand_in = char::from_u32(STAND_INS.start + self.boxes.len() as u32).unwrap_or_default();
        self.latex += &format!("{{\\text{{{stand_in}}}}}");
        self.boxes.push(Some(mathml));
    }

    /// The MathML with each box in the place of its stand-in.
    fn filled(&mut self, node: Node) -> Node {
        let Node::Element { tag, attributes, children } = node else { return node };
        if let [Node::Text(text)] = &children[..]
            && let [only] = text.chars().collect::<Vec<char>>()[..]
            && let Some(place) = u32::from(only).checked_sub(STAND_INS.start)
            && let Some(own) = self.boxes.get_mut(place as usize).and_then(Option::take)
        {
            return own;
        }
        Node::Element { tag, attributes, children: children.into_iter().map(|child| self.filled(child)).collect() }
    }
}

impl Setter<'_> {
    pub(super) fn formula(&mut self, tokens: &[Token], placing: Placing) -> Result<Vec<Node>, String> {
        if tokens.iter().any(|token| matches!(token, Token::Char(c) if STAND_INS.contains(&u32::from(*c)))) {
            return Err("It has a character that cannot be shown.".into());
        }
        let mut nodes = Vec::new();
        match placing {
            _ if tokens::is_blank(tokens) => {}
            Placing::Inline => nodes.push(self.math(tokens, MathDisplay::Inline)?),
            Placing::Display => {
                for row in tokens::split(tokens, |token| token.is("\\")) {
                    let row = past_row_spacing(row);
                    if !tokens::is_blank(row) {
                        nodes.push(self.math(row, MathDisplay::Block)?);
                    }
                }
            }
            Placing::Bare => nodes.push(span("tex-display", self.text(tokens, Style::default())?)),
        }
        if !self.tree.proofs.is_empty() {
            nodes.push(span("tex-display", [self.finished_tree()?]));
        }
        // Definitions and spaces alone take no room.
        nodes.retain(|node| !node.text().trim().is_empty() || node.descendants().any(|(depth, _)| depth > 3));
        Ok(nodes)
    }

    /// A `math` element.
    pub(super) fn math(&mut self, tokens: &[Token], display: MathDisplay) -> Result<Node, String> {
        let mut draft = Draft::default();
        self.write(tokens, &mut draft)?;
        if let Some(tag) = draft.tag.take() {
            draft.latex += "\\qquad ";
            draft.add(tag);
        }
        let math = draft.filled(library::set(&draft.latex, display)?);
        if draft.boxes.iter().any(Option::is_some) {
            return Err("It has text or a rule where only a name can stand.".into());
        }
        shallow(math)
    }

    /// Mathematics in the style of a display, which still stands beside other things.
    pub(super) fn large_math(&mut self, tokens: &[Token]) -> Result<Node, String> {
        Ok(self.math(tokens, MathDisplay::Inline)?.with("displaystyle", "true"))
    }

    fn write(&mut self, tokens: &[Token], draft: &mut Draft) -> Result<(), String> {
        self.nested(|setter| {
            let mut cursor = Cursor(tokens);
            while let Some(token) = cursor.next() {
                match token {
                    Token::Command(name) if setter.write_command(name, &mut cursor, draft)? => {}
                    Token::Char('$') => return Err("It has a $ in the middle of mathematics.".into()),
                    _ => draft.latex += &tokens::written(std::slice::from_ref(token)),
                }
            }
            Ok(())
        })
    }

    /// Says whether the command is one of ours. Otherwise it is math-core's.
    fn write_command(&mut self, name: &str, cursor: &mut Cursor<'_>, draft: &mut Draft) -> Result<bool, String> {
        match name {
            "par" | "centering" => {}
            "and" => draft.latex += "\\qquad ",
            "hspace" if cursor.takes('*') => draft.latex += "\\hspace",
            "\\" => {
                cursor.0 = past_row_spacing(cursor.0);
                return Ok(false);
            }
            "ensuremath" => self.write(cursor.argument(name)?, draft)?,
            "color" | "textcolor" | "mathcolor" => {
                let [red, green, blue] = self.colours.read(cursor)?.0;
                let switch = format!("\\color[RGB]{{{red},{green},{blue}}}");
                if name == "color" {
                    draft.latex += &switch;
                } else {
                    draft.latex += &format!("{{{switch}");
                    self.write(cursor.argument(name)?, draft)?;
                    draft.latex += "}";
                }
            }
            "boxed" | "cancel" | "bcancel" | "xcancel" | "sout" | "overline" | "underline" => {
                let inner = cursor.argument(name)?;
                let inner =
                    if name == "boxed" { self.large_math(inner) } else { self.math(inner, MathDisplay::Inline) };
                draft.add(in_mathml(vec![inner?]).with("class", format!("tex-{name}")));
            }
            "mathop" => return self.write_limits(cursor, draft),
            "tag" => self.write_tag(cursor, draft)?,
            "begin" => self.begin(cursor, draft)?,
            _ if passes_over(name, cursor)? => {}
            _ => match self.boxed(name, cursor, Style::default())? {
                Some(nodes) if nodes.is_empty() => {}
                Some(nodes) => draft.add(in_mathml(nodes)),
                None => return Ok(false),
            },
        }
        Ok(true)
    }

    /// `\mathop{x}\limits^a_b`, which math-core knows only as `\overset` and `\underset`.
    fn write_limits(&mut self, cursor: &mut Cursor<'_>, draft: &mut Draft) -> Result<bool, String> {
        let mut ahead = *cursor;
        let base = ahead.argument("mathop")?;
        if !ahead.next().is_some_and(|token| token.is("limits")) {
            return Ok(false);
        }
        let mut limits = 0;
        while let Some((_, command)) =
            [('^', "\\overset{"), ('_', "\\underset{")].iter().find(|(sign, _)| ahead.takes(*sign))
        {
            draft.latex += command;
            self.write(ahead.argument("limits")?, draft)?;
            draft.latex += "}{";
            limits += 1;
        }
        self.write(base, draft)?;
        draft.latex += &"}".repeat(limits);
        *cursor = ahead;
        Ok(true)
    }

    fn write_tag(&mut self, cursor: &mut Cursor<'_>, draft: &mut Draft) -> Result<(), String> {
        let is_bare = cursor.takes('*');
        let mut nodes = self.text(cursor.argument("tag")?, Style::default())?;
        if !is_bare {
            nodes.insert(0, Style::default().text("(".into()));
            nodes.push(Style::default().text(")".into()));
        }
        match draft.environments.last() {
            None => draft.tag = Some(in_mathml(nodes)),
            Some(environment) => {
                draft.latex += if is_listed(NUMBERED, environment) { "\\notag\\qquad " } else { "\\qquad " };
                draft.add(in_mathml(nodes));
            }
        }
        Ok(())
    }

    fn begin(&mut self, cursor: &mut Cursor<'_>, draft: &mut Draft) -> Result<(), String> {
        let name = cursor.word("begin")?;
        if is_listed(EQUATIONS, &name) {
            self.write(cursor.environment(&name)?, draft)?;
        } else if is_listed(PARAGRAPHS, &name) {
            draft.add(in_mathml(self.paragraph(&name, cursor.environment(&name)?, Style::default())?));
        } else if library::knows_environment(&name) {
            let body = tables::prepared(&name, cursor.environment(&name)?)?;
            draft.latex += &format!("\\begin{{{name}}}");
            draft.environments.push(name.clone());
            self.write(&body, draft)?;
            draft.environments.pop();
            draft.latex += &format!("\\end{{{name}}}");
        } else {
            return Err(format!("The environment “{name}” is not known."));
        }
        Ok(())
    }
}

/// The tokens after a `\\`, without the extra space that it may ask for, as in `\\[2pt]`.
pub(super) fn past_row_spacing(tokens: &[Token]) -> &[Token] {
    let mut cursor = Cursor(tokens);
    let is_spacing = cursor.next() == Some(&Token::Char('[')) && cursor.length().is_ok() && cursor.takes(']');
    if is_spacing { cursor.0 } else { tokens }
}
