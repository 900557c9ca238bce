//! The words of a slide. A deck may come from a stranger, so raw HTML stays text and nothing is fetched.

use super::formulas::formula;
use super::node::Node;
use super::qr::{is_web_address, qr_code};
use crate::protocol::query::Query;
use crate::protocol::session::Session;
use linrank_core::{Error, ErrorKind};
use math_core::MathDisplay;
use pulldown_cmark::{CodeBlockKind, Event, Options, Parser, Tag};
use serde::{Deserialize, Serialize};

/// Far more than a slide can show.
const LONGEST: usize = 20_000;
/// Lists, quotes and emphasis that lie deeper are set as plain text.
const DEEPEST: usize = 16;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Typeset {
    pub markdown: String,
    /// The number that its first line has in the deck, counted from 1.
    pub first_line: u32,
}

/// The symbols for what was typed on a plain keyboard between backticks.
fn symbols(code: &str) -> String {
    code.replace('\\', "λ").replace("-o", "⊸").replace("->", "→").replace("|-", "⊢").replace('&', "∩")
}

/// An element that has been opened, with what it holds so far.
struct Open<'a> {
    tag: Tag<'a>,
    start: usize,
    children: Vec<Node>,
}

impl Typeset {
    /// Stands in the place of a part that cannot be shown.
    fn fault(&self, start: usize, why: &str) -> Node {
        let line = self.first_line as usize + self.markdown[..start].matches('\n').count();
        Node::element("span", [Node::Text(format!("Line {line}: {why}"))]).with("class", "fault")
    }

    fn closed(&self, Open { tag, start, children }: Open<'_>) -> Node {
        let name = match tag {
            // The page itself has the only `h1`.
            Tag::Heading { level, .. } => ["h2", "h3", "h4"][(level as usize - 1).min(2)],
            Tag::CodeBlock(CodeBlockKind::Fenced(info)) if info.trim() == "qr" => {
                let text: String =
                    children.iter().map(|it| if let Node::Text(text) = it { text } else { "" }).collect();
                let caption = Node::element("figcaption", [Node::Text(text.trim().into())]);
                let code = qr_code(text.trim()).map(|code| Node::element("figure", [code, caption]));
                return code.unwrap_or_else(|why| self.fault(start, why));
            }
            Tag::Link { dest_url, link_type, .. } => {
                let scheme = if link_type == pulldown_cmark::LinkType::Email { "mailto:" } else { "" };
                let address = format!("{scheme}{dest_url}");
                if !is_web_address(&address) {
                    return Node::element("span", children);
                }
                return Node::element("a", children)
                    .with("href", address)
                    .with("target", "_blank")
                    .with("rel", "noreferrer");
            }
            Tag::List(Some(first)) => return Node::element("ol", children).with("start", first.to_string()),
            Tag::List(None) => "ul",
            Tag::Item => "li",
            Tag::Paragraph | Tag::HtmlBlock => "p",
            Tag::BlockQuote(_) => "blockquote",
            Tag::CodeBlock(_) => "pre",
            Tag::Emphasis => "em",
            Tag::Strong => "strong",
            Tag::Table(_) => "table",
            Tag::TableHead | Tag::TableRow => "tr",
            Tag::TableCell => "td",
            // Of an image, only the description is shown.
            _ => "span",
        };
        Node::element(name, children)
    }
}

/// A browser may break a line after any formula, so a formula is tied to the punctuation that follows it.
fn add(siblings: &mut Vec<Node>, node: Node) {
    let is_inline_formula = |node: &mut Node| match node {
        Node::Element { tag, attributes, .. } => tag == "math" && attributes.iter().all(|it| it.0 != "display"),
        Node::Math(_) => true,
        Node::Text(_) => false,
    };
    if let Node::Text(text) = &node
        && let Some(rest) = text.strip_prefix([',', '.', ';', ':', '?', '!', ')'])
        && let Some(formula) = siblings.pop_if(is_inline_formula)
    {
        let tied = Node::element("span", [formula, Node::Text(text[..1].into())]).with("class", "tied");
        siblings.extend([tied, Node::Text(rest.into())]);
    } else {
        siblings.push(node);
    }
}

impl Query for Typeset {
    type Answer = Vec<Node>;
    const NAME: &str = "typeset";

    fn answer(self, _: &mut Session) -> Result<Vec<Node>, Error> {
        if self.markdown.len() > LONGEST {
            let message = format!("Line {}: The words of a slide may have at most 20,000 bytes.", self.first_line);
            return Err(Error::new(ErrorKind::Limit, message));
        }
        let (mut nodes, mut open, mut skipped): (Vec<Node>, Vec<Open<'_>>, usize) = Default::default();
        for (event, bytes) in
            Parser::new_ext(&self.markdown, Options::ENABLE_MATH | Options::ENABLE_TABLES).into_offset_iter()
        {
            let set = |latex: &str, display| {
                formula(latex, display)
                    .unwrap_or_else(|why| self.fault(bytes.start, &format!("This formula cannot be set. {why}")))
            };
            let node = match event {
                Event::Start(_) if open.len() == DEEPEST => {
                    skipped += 1;
                    continue;
                }
                Event::End(_) if skipped > 0 => {
                    skipped -= 1;
                    continue;
                }
                Event::Start(tag) => {
                    open.push(Open { tag, start: bytes.start, children: Vec::new() });
                    continue;
                }
                Event::End(_) => match open.pop() {
                    Some(element) => self.closed(element),
                    None => continue,
                },
                Event::Text(text) | Event::Html(text) | Event::InlineHtml(text) => Node::Text(text.into_string()),
                Event::Code(code) => Node::math(symbols(&code)),
                Event::InlineMath(latex) => set(&latex, MathDisplay::Inline),
                Event::DisplayMath(latex) => set(&latex, MathDisplay::Block),
                Event::HardBreak => Node::element("br", []),
                Event::Rule => Node::element("hr", []),
                _ => Node::Text(" ".into()),
            };
            add(open.last_mut().map_or(&mut nodes, |element| &mut element.children), node);
        }
        Ok(nodes)
    }
}
