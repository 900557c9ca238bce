//! The words of a slide. A deck may come from a stranger, so raw HTML stays text and nothing is fetched.

use super::deck::outline::count_lines;
use super::deck::scan::{Kind, Span, picture_length};
use super::deck::words::Typeset;
use super::latex::{Macros, formula};
use super::masks::{Masked, Piece};
use super::node::{Fault, Node};
use super::qr::{is_web_address, qr_code};
use super::symbols::symbols;
use super::{pauses, raw};
use crate::protocol::query::Query;
use crate::protocol::session::Session;
use linrank_core::Error;
use pulldown_cmark::{Alignment, CodeBlockKind, Event, LinkType, Options, Parser, Tag};

/// Each is far more than a slide can show.
const LONGEST: usize = 20_000;
const MOST_CELLS: usize = 600;
const MOST_NODES: usize = 10_000;
/// Lists, quotes and emphasis that lie deeper are set as plain text.
const DEEPEST: usize = 16;

pub(super) struct Set {
    nodes: Vec<Node>,
    /// What cannot be shown, and what is shown only as it was written.
    pub(super) faults: Vec<Fault>,
}

/// An element that has been opened, with what it holds so far.
struct Open<'a> {
    tag: Tag<'a>,
    start: usize,
    children: Vec<Node>,
}

struct Builder<'a> {
    words: &'a Typeset,
    masked: &'a Masked<'a>,
    /// They are read when the first formula is met.
    macros: Option<Macros>,
    open: Vec<Open<'a>>,
    /// The elements that are open beyond [`DEEPEST`].
    skipped: usize,
    set: Set,
}

/// A browser may break a line after any formula, so a formula is tied to the punctuation that follows it.
fn add(siblings: &mut Vec<Node>, node: Node) {
    let is_inline_formula = |node: &mut Node| match node {
        Node::Element { tag, attributes, .. } => tag == "math" && attributes.iter().all(|it| it.0 != "display"),
        Node::Math(_) => true,
        Node::Text(_) | Node::Fault(_) => false,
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

impl<'a> Builder<'a> {
    fn add(&mut self, node: Node) {
        add(self.open.last_mut().map_or(&mut self.set.nodes, |element| &mut element.children), node);
    }

    fn is_in(&self, is_wanted: impl Fn(&Tag<'_>) -> bool) -> bool {
        self.open.iter().any(|element| is_wanted(&element.tag))
    }

    /// Notes a fault, and gives the node that can stand in its place.
    fn fault(&mut self, lines_above: u32, why: impl Into<String>) -> Node {
        let fault = Fault { lines_above: self.words.lines_above + lines_above, why: why.into() };
        self.set.faults.push(fault.clone());
        Node::Fault(fault)
    }

    /// What a formula or a term holds. In a table `\|` is a bar, and in a quotation each line starts with `>`.
    fn inside(&self, written: &str) -> String {
        let mut inside = written.to_owned();
        if self.is_in(|tag| matches!(tag, Tag::Table(_))) {
            inside = inside.replace("\\|", "|");
        }
        if self.is_in(|tag| matches!(tag, Tag::BlockQuote(_))) {
            inside = inside.replace("\n>", "\n");
        }
        inside
    }

    fn unmask(&mut self, span: &Span) {
        let source = self.masked.source;
        let nodes =
            match &span.kind {
                Kind::Formula { latex, placing } => {
                    if source[latex.clone()].contains("\\pause") {
                        self.fault(count_lines(&source[..span.bytes.start]), raw::PAUSE_IN_A_FORMULA);
                    }
                    let (latex, earlier) = (self.inside(&source[latex.clone()]), &self.words.macros);
                    let macros = self.macros.get_or_insert_with(|| Macros::after(earlier.iter().map(|latex| &**latex)));
                    formula(&latex, *placing, macros).unwrap_or_else(|why| {
                        vec![self.fault(
                            count_lines(&source[..span.bytes.start]),
                            format!("This formula cannot be set. {why}"),
                        )]
                    })
                }
                Kind::Code(code) => {
                    let code = self.inside(&source[code.clone()]);
                    let unpadded = code.strip_prefix(' ').and_then(|code| code.strip_suffix(' '));
                    vec![Node::math(symbols(unpadded.unwrap_or(&code)))]
                }
                Kind::Pause => vec![pauses::pause()],
                _ => vec![
                    self.fault(count_lines(&source[..span.bytes.start]), "Write a picture as ![description](data:…)."),
                ],
            };
        nodes.into_iter().for_each(|node| self.add(node));
    }

    fn text(&mut self, text: &str) {
        let masked = self.masked;
        if self.is_in(|tag| matches!(tag, Tag::CodeBlock(_))) {
            return self.add(Node::Text(masked.restored(text)));
        }
        for piece in masked.pieces(text) {
            match piece {
                Piece::Words(words) => self.add(Node::Text(words.into())),
                Piece::Masked(span) => self.unmask(span),
            }
        }
    }

    fn picture(&mut self, address: String, description: Vec<Node>, line: u32) -> Node {
        if picture_length(&address) != Some(address.len()) {
            self.fault(
                line,
                "Only this picture's description is shown, since nothing is fetched. Paste or drop the picture here.",
            );
            return Node::element("span", description);
        }
        Node::element("img", [])
            .with("src", address)
            .with("alt", description.iter().map(Node::text).collect::<String>())
    }

    fn cell(&self, children: Vec<Node>) -> Node {
        let [.., Open { tag: Tag::Table(columns), .. }, row] = &self.open[..] else {
            return Node::element("td", children);
        };
        let cell = Node::element("td", children);
        match columns.get(row.children.len()) {
            Some(Alignment::Center) => cell.with("style", "text-align:center"),
            Some(Alignment::Right) => cell.with("style", "text-align:right"),
            Some(Alignment::Left | Alignment::None) | None => cell,
        }
    }

    fn closed(&mut self, Open { tag, start, children }: Open<'_>) -> Node {
        let masked = self.masked;
        let name = match tag {
            // The page itself has the only `h1`.
            Tag::Heading { level, .. } => ["h2", "h3", "h4"][(level as usize - 1).min(2)],
            Tag::CodeBlock(CodeBlockKind::Fenced(info)) if info.trim() == "qr" => {
                let text: String = children.iter().map(Node::text).collect();
                let caption = Node::element("figcaption", [Node::Text(text.trim().into())]);
                let code = qr_code(text.trim()).map(|code| Node::element("figure", [code, caption]));
                return code.unwrap_or_else(|why| self.fault(masked.lines_above(start), why));
            }
            Tag::CodeBlock(CodeBlockKind::Fenced(info))
                if ["mermaid", "plantuml", "tikz", "dot", "{="].iter().any(|it| info.starts_with(it)) =>
            {
                self.fault(
                    masked.lines_above(start),
                    "This block is shown as its code. Paste a picture of it instead.",
                );
                "pre"
            }
            Tag::Link { dest_url, link_type, .. } => {
                let scheme = if link_type == LinkType::Email { "mailto:" } else { "" };
                let address = format!("{scheme}{}", masked.restored(&dest_url));
                if !is_web_address(&address) {
                    return Node::element("span", children);
                }
                return Node::element("a", children)
                    .with("href", address)
                    .with("target", "_blank")
                    .with("rel", "noreferrer");
            }
            Tag::Image { dest_url, .. } => {
                return self.picture(masked.restored(&dest_url), children, masked.lines_above(start));
            }
            Tag::TableCell => return self.cell(children),
            Tag::List(Some(first)) => return Node::element("ol", children).with("start", first.to_string()),
            Tag::List(None) => "ul",
            Tag::Item => "li",
            Tag::Paragraph if matches!(&children[..], [Node::Element { tag, .. }] if tag == "img") => {
                return Node::element("p", children.into_iter().map(|picture| picture.with("class", "alone")));
            }
            Tag::Paragraph | Tag::HtmlBlock => "p",
            Tag::BlockQuote(_) => "blockquote",
            Tag::CodeBlock(_) => "pre",
            Tag::Emphasis => "em",
            Tag::Strong => "strong",
            Tag::Table(_) => "table",
            Tag::TableHead | Tag::TableRow => "tr",
            _ => "span",
        };
        Node::element(name, children)
    }

    fn close(&mut self) {
        let Some(element) = self.open.pop() else { return };
        // A paragraph that only defines macros takes no room.
        let is_blank = |node: &Node| matches!(node, Node::Text(text) if text.trim().is_empty());
        if element.tag != Tag::Paragraph || !element.children.iter().all(is_blank) {
            let node = self.closed(element);
            self.add(node);
        }
    }

    fn take(&mut self, event: Event<'a>, start: usize) {
        match event {
            Event::Start(_) if self.open.len() == DEEPEST => self.skipped += 1,
            Event::End(_) if self.skipped > 0 => self.skipped -= 1,
            Event::Start(tag) => self.open.push(Open { tag, start, children: Vec::new() }),
            Event::End(_) => self.close(),
            Event::Text(text) => self.text(&text),
            Event::Html(html) | Event::InlineHtml(html) => {
                self.fault(self.masked.lines_above(start), raw::HTML);
                self.text(&html);
            }
            Event::Code(code) => self.add(Node::math(symbols(&self.masked.restored(&code)))),
            Event::HardBreak => self.add(Node::element("br", [])),
            Event::Rule => self.add(Node::element("hr", [])),
            _ => self.add(Node::Text(" ".into())),
        }
    }

    /// Warns of markup among the plain words of each line.
    fn warn_of_markup(&mut self, events: &[(Event<'_>, std::ops::Range<usize>)]) {
        let mut is_code = false;
        for run in events.chunk_by(|(one, _), (next, _)| matches!((one, next), (Event::Text(_), Event::Text(_)))) {
            let ((first, bytes), (_, last)) = (&run[0], &run[run.len() - 1]);
            if !matches!(first, Event::Text(_)) {
                is_code = matches!(first, Event::Start(Tag::CodeBlock(_)));
            } else if !is_code {
                let masked = self.masked;
                for warning in raw::warnings(&masked.text[bytes.start..last.end]) {
                    self.fault(masked.lines_above(bytes.start), warning);
                }
            }
        }
    }
}

fn refusal(words: &Typeset, limit: &str) -> Set {
    let fault =
        Fault { lines_above: words.lines_above, why: format!("This slide is too large. It may have at most {limit}.") };
    Set { nodes: vec![Node::element("p", [Node::Fault(fault.clone())])], faults: vec![fault] }
}

pub(super) fn set(words: &Typeset) -> Set {
    let masked = Masked::new(&words.markdown);
    if masked.size() > LONGEST {
        return refusal(words, "20,000 bytes of words and formulas");
    }
    let (mut events, mut cells) = (Vec::new(), 0);
    for (event, bytes) in Parser::new_ext(&masked.text, Options::ENABLE_TABLES).into_offset_iter() {
        cells += usize::from(event == Event::Start(Tag::TableCell));
        if cells > MOST_CELLS {
            return refusal(words, "600 cells in its tables");
        }
        events.push((event, bytes));
    }
    let set = Set { nodes: Vec::new(), faults: Vec::new() };
    let mut builder = Builder { words, masked: &masked, macros: None, open: Vec::new(), skipped: 0, set };
    builder.warn_of_markup(&events);
    events.into_iter().for_each(|(event, bytes)| builder.take(event, bytes.start));
    if builder.set.nodes.iter().flat_map(Node::descendants).nth(MOST_NODES).is_some() {
        return refusal(words, "10,000 symbols and pieces of text");
    }
    Set { nodes: pauses::numbered(builder.set.nodes, &mut 0, 0), ..builder.set }
}

impl Query for Typeset {
    type Answer = Vec<Node>;
    const NAME: &str = "typeset";

    fn answer(self, _: &mut Session) -> Result<Vec<Node>, Error> {
        Ok(set(&self).nodes)
    }
}
