//! Text mode, and the boxes that may stand in either mode.

use super::layout::{Rows, gap, span};
use super::library::{self, is_listed};
use super::math::{PARAGRAPHS, past_row_spacing};
use super::setter::{Setter, passes_over};
use super::style::Style;
use super::tokens::{self, Cursor, Token};
use crate::words::node::Node;
use math_core::MathDisplay;

const ACCENTS: &str = "' ` ^ \" ~ . c H r u v";

impl Setter<'_> {
    pub(super) fn text(&mut self, tokens: &[Token], style: Style) -> Result<Vec<Node>, String> {
        let mut rows = Rows::default();
        self.write_text(tokens, style, &mut rows)?;
        Ok(rows.finish())
    }

    fn write_text(&mut self, tokens: &[Token], mut style: Style, rows: &mut Rows) -> Result<(), String> {
        self.nested(|setter| {
            let mut cursor = Cursor(tokens);
            while let Some(token) = cursor.next() {
                match token {
                    Token::Open => {
                        let group = cursor.until(&[Token::Close]).ok_or("A { is never closed.")?;
                        setter.write_text(group, style, rows)?;
                    }
                    Token::Close => return Err("A } closes nothing.".into()),
                    Token::Char('$') => {
                        let math = cursor.until(&[Token::Char('$')]).ok_or("A $ is never closed.")?;
                        rows.add(setter.math(math, MathDisplay::Inline)?, style);
                    }
                    Token::Char(sign @ ('&' | '^' | '#')) => return Err(format!("Text cannot have a bare {sign}.")),
                    Token::Char('~') => rows.write("\u{a0}", style),
                    Token::Char(c) => rows.write(c.encode_utf8(&mut [0; 4]), style),
                    Token::Space if rows.is_at_start() && rows.has_ended_one() => {}
                    Token::Space => rows.write(" ", style),
                    Token::Command(name) | Token::BuiltIn(name) => {
                        setter.command(name, &mut cursor, &mut style, rows)?
                    }
                }
            }
            Ok(())
        })
    }

    fn command(
        &mut self,
        name: &str,
        cursor: &mut Cursor<'_>,
        style: &mut Style,
        rows: &mut Rows,
    ) -> Result<(), String> {
        let closer = |name: &str| [Token::Command(name.into())];
        match name {
            "\\" | "par" | "newline" => {
                cursor.0 = past_row_spacing(cursor.0);
                rows.end_row();
            }
            "(" | "[" => {
                let math = cursor.until(&closer(if name == "(" { ")" } else { "]" }));
                let math = math.ok_or(format!("A \\{name} is never closed."))?;
                let math = if name == "(" { self.math(math, MathDisplay::Inline) } else { self.large_math(math) };
                rows.add(math?, *style);
            }
            "begin" => {
                let all = [&closer("begin")[..], cursor.0].concat();
                let environment = cursor.word(name)?;
                let body = cursor.environment(&environment)?;
                let nodes = match is_listed(PARAGRAPHS, &environment) {
                    true => self.paragraph(&environment, body, *style)?,
                    false => vec![self.large_math(&all[..all.len() - cursor.0.len()])?],
                };
                rows.end_row();
                nodes.into_iter().for_each(|node| rows.add(node, *style));
                rows.end_row();
            }
            "ensuremath" => rows.add(self.math(cursor.argument(name)?, MathDisplay::Inline)?, *style),
            "color" => style.colour = Some(self.colours.read(cursor)?),
            "textcolor" => {
                let mut coloured = *style;
                coloured.colour = Some(self.colours.read(cursor)?);
                self.write_text(cursor.argument(name)?, coloured, rows)?;
            }
            "kern" | "hskip" => rows.add(gap(cursor.length()?), *style),
            "hspace" => {
                cursor.takes('*');
                let width = cursor.argument(name)?;
                let fills = width.iter().any(|token| token.is("fill"));
                rows.add(gap(if fills { 2.0 } else { Cursor(width).length()? }), *style);
            }
            "quad" | "qquad" => rows.add(gap(if name == "quad" { 1.0 } else { 2.0 }), *style),
            "vrule" => rows.add(span("tex-vrule", []), *style),
            _ if passes_over(name, cursor)? => {}
            _ => match (self.boxed(name, cursor, *style)?, style.after(name)) {
                (Some(nodes), _) => nodes.into_iter().for_each(|node| rows.add(node, style.for_a_box())),
                (None, Some(switched)) => *style = switched,
                (None, None) => rows.write(&symbol(name, cursor)?, *style),
            },
        }
        Ok(())
    }

    /// What a command gives that means the same in both modes, if it is one.
    pub(super) fn boxed(
        &mut self,
        name: &str,
        cursor: &mut Cursor<'_>,
        style: Style,
    ) -> Result<Option<Vec<Node>>, String> {
        let font = if name.starts_with("text") || name == "emph" { style.after(name) } else { None };
        Ok(Some(match name {
            _ if font.is_some() => self.text(cursor.argument(name)?, font.unwrap_or(style))?,
            "text" | "mbox" | "hbox" => self.text(cursor.argument(name)?, style)?,
            "textsubscript" | "textsuperscript" => {
                let tag = if name == "textsubscript" { "sub" } else { "sup" };
                vec![Node::element("span", [Node::element(tag, self.text(cursor.argument(name)?, style)?)])]
            }
            "fbox" => vec![span("tex-boxed", self.text(cursor.argument(name)?, style)?)],
            "colorbox" => {
                let ground = format!("background:{}", self.colours.read(cursor)?.hex());
                vec![span("tex-on-colour", self.text(cursor.argument(name)?, style)?).with("style", ground)]
            }
            "makebox" => {
                let width = cursor.optional()?.map_or(Ok(0.0), |width| Cursor(width).length())?;
                cursor.optional()?;
                let content = self.text(cursor.argument(name)?, style)?;
                vec![span("tex-box", content).with("style", format!("min-width:{width:.2}em"))]
            }
            "shortstack" => {
                let mut style = style;
                style.is_flush_left = cursor.optional()? == Some(&[Token::Char('l')]);
                self.text(cursor.argument(name)?, style)?
            }
            "vbox" => self.vertical_box(cursor, style)?,
            _ => match self.tree_command(name, cursor, style)? {
                Some(nodes) => nodes,
                None => return Ok(self.rule_command(name, cursor)?.map(|rule| vec![rule])),
            },
        }))
    }

    /// `\vbox to 1ex {…}`. It keeps its natural height, so the kerns between its rows are left out.
    fn vertical_box(&mut self, cursor: &mut Cursor<'_>, style: Style) -> Result<Vec<Node>, String> {
        if cursor.takes('t') && cursor.takes('o') {
            cursor.length()?;
        }
        let (mut inside, mut rows) = (Cursor(cursor.argument("vbox")?), Rows::default());
        while let Some(token) = inside.next() {
            match token.command() {
                Some("kern" | "vskip") => _ = inside.length()?,
                Some("hbox") => {
                    if !rows.is_at_start() {
                        rows.end_row();
                    }
                    self.write_text(inside.argument("hbox")?, style, &mut rows)?;
                }
                Some(name) if passes_over(name, &mut inside)? => {}
                _ if *token == Token::Space => {}
                _ => return Err("A \\vbox may hold only \\hbox and \\kern.".into()),
            }
        }
        Ok(rows.finish())
    }

    /// One of [`PARAGRAPHS`].
    pub(super) fn paragraph(&mut self, name: &str, body: &[Token], mut style: Style) -> Result<Vec<Node>, String> {
        let mut body = Cursor(body);
        if is_listed("frame figure minipage varwidth", name) {
            body.optional()?;
        }
        if is_listed("minipage varwidth", name) || (name == "frame" && body.0.first() == Some(&Token::Open)) {
            body.argument(name)?;
        }
        body.skip_spaces();
        style.is_flush_left = name == "flushleft" || name == "frame";
        match name {
            "prooftree" => Ok(vec![self.proof_tree(body.0, style)?]),
            "mathpar" => {
                let items = tokens::split(body.0, |token| ["and", "\\", "par"].iter().any(|name| token.is(name)));
                let items = items.into_iter().filter(|item| !tokens::is_blank(item));
                let items: Result<Vec<Node>, String> = items.map(|item| self.large_math(item)).collect();
                Ok(vec![span("tex-paragraph", items?)])
            }
            _ => self.text(body.0, style),
        }
    }
}

/// A command that stands for a letter or a sign, such as `\ss`, or that puts an accent on a letter.
fn symbol(name: &str, cursor: &mut Cursor<'_>) -> Result<String, String> {
    let letter = if is_listed(ACCENTS, name) { format!("{{{}}}", cursor.word(name)?) } else { String::new() };
    let command = tokens::written(&[Token::Command(name.into())]);
    Ok(library::set(&format!("\\text{{{command}{letter}}}"), MathDisplay::Inline)?.text())
}
