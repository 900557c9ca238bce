//! Proof trees as bussproofs and ebproof write them: each inference takes its premises from a stack.

use super::layout::{Line, Rule, span};
use super::setter::{Setter, Tree, shallow};
use super::style::Style;
use super::tokens::{self, Cursor, Token};
use crate::words::node::Node;

const INFERENCES: [&str; 5] = ["UnaryInfC", "BinaryInfC", "TrinaryInfC", "QuaternaryInfC", "QuinaryInfC"];

/// The line of `\dashedLine`, or of `\alwaysDashedLine` without its `always`.
fn line(name: &str) -> Option<Line> {
    match name.to_lowercase().as_str() {
        "singleline" | "solidline" => Some(Line::Single),
        "doubleline" => Some(Line::Double),
        "dashedline" => Some(Line::Dashed),
        "dottedline" => Some(Line::Dotted),
        "noline" => Some(Line::None),
        _ => None,
    }
}

impl Setter<'_> {
    /// Sets something with a stack of its own.
    fn apart<T>(&mut self, set: impl FnOnce(&mut Self) -> Result<T, String>) -> Result<T, String> {
        let outer = std::mem::take(&mut self.tree);
        let result = set(self)?;
        if !std::mem::replace(&mut self.tree, outer).proofs.is_empty() {
            return Err("A proof tree lacks its \\DisplayProof.".into());
        }
        Ok(result)
    }

    /// An argument of bussproofs, which is text.
    fn text_argument(&mut self, name: &str, cursor: &mut Cursor<'_>, style: Style) -> Result<Vec<Node>, String> {
        self.apart(|setter| setter.text(cursor.argument(name)?, style))
    }

    /// An argument of ebproof, which is mathematics. Its `&` only aligns it with the judgements above and below.
    fn math_argument(&mut self, name: &str, cursor: &mut Cursor<'_>) -> Result<Node, String> {
        let unaligned = tokens::split(cursor.argument(name)?, |token| *token == Token::Char('&')).concat();
        self.apart(|setter| setter.large_math(&unaligned))
    }

    fn conclude(&mut self, name: &str, count: usize, conclusion: Node) -> Result<(), String> {
        let Tree { proofs, next, usual_line, .. } = &mut self.tree;
        let first = proofs.len().checked_sub(count).ok_or(format!("\\{name} lacks a premise."))?;
        let rule = std::mem::replace(next, Rule { line: *usual_line, ..Rule::default() });
        let rule = Rule { premises: vec![proofs.split_off(first)], conclusion: vec![vec![conclusion]], ..rule };
        proofs.push(shallow(rule.node())?);
        Ok(())
    }

    /// The options and the number of premises, if this `\infer` is ebproof's. Outside a tree, `\infer{1}{…}` is
    /// proof.sty's, and concludes 1.
    fn start_of_inference<'t>(&self, cursor: &mut Cursor<'t>) -> Option<(&'t [Token], usize)> {
        let mut ahead = *cursor;
        let options = ahead.optional().ok()?.unwrap_or_default();
        ahead.skip_spaces();
        if ahead.0.first() == Some(&Token::Open) && !self.tree.is_environment {
            return None;
        }
        let premises = ahead.word("infer").ok()?.parse().ok()?;
        *cursor = ahead;
        Some((options, premises))
    }

    /// One option of ebproof's `\infer`.
    fn take_option(&mut self, option: &[Token], style: Style) -> Result<(), String> {
        let mut value = Cursor(option);
        let key = tokens::written(value.until(&[Token::Char('=')]).unwrap_or(option));
        match key.trim() {
            "" | "separation" | "rule margin" | "rule thickness" | "label separation" => {}
            "left label" => self.tree.next.left = self.apart(|setter| setter.text(value.0, style))?,
            "right label" => self.tree.next.right = self.apart(|setter| setter.text(value.0, style))?,
            key => {
                let kind = if key == "rule style" { tokens::written(value.0) } else { key.into() };
                self.tree.next.line = match kind.trim() {
                    "simple" => Line::Single,
                    "double" => Line::Double,
                    "dashed" => Line::Dashed,
                    "no rule" => Line::None,
                    other => return Err(format!("The option “{other}” of \\infer is not known.")),
                };
            }
        }
        Ok(())
    }

    /// Carries out a command of these packages, if it is one, and gives what it shows.
    pub(super) fn tree_command(
        &mut self,
        name: &str,
        cursor: &mut Cursor<'_>,
        style: Style,
    ) -> Result<Option<Vec<Node>>, String> {
        if let Some(premises) = INFERENCES.iter().position(|&inference| inference == name) {
            let conclusion = span("tex-judgement", self.text_argument(name, cursor, style)?);
            self.conclude(name, premises + 1, conclusion)?;
        } else if let Some(line) = line(name.strip_prefix("always").unwrap_or(name)) {
            self.tree.next.line = line;
            if name.starts_with("always") {
                self.tree.usual_line = line;
            }
        } else if name == "infer"
            && let Some((options, premises)) = self.start_of_inference(cursor)
        {
            for option in tokens::split(options, |token| *token == Token::Char(',')) {
                self.take_option(option, style)?;
            }
            if let Some(label) = cursor.optional()? {
                self.tree.next.right = self.apart(|setter| setter.text(label, style))?;
            }
            let conclusion = self.math_argument(name, cursor)?;
            self.conclude(name, premises, conclusion)?;
        } else {
            match name {
                "AxiomC" => {
                    let axiom = span("tex-judgement", self.text_argument(name, cursor, style)?);
                    self.tree.proofs.push(axiom);
                }
                "hypo" => {
                    let hypothesis = self.math_argument(name, cursor)?;
                    self.tree.proofs.push(hypothesis);
                }
                "ellipsis" if self.tree.is_environment => {
                    self.tree.next.right = self.text_argument(name, cursor, style)?;
                    self.tree.next.line = Line::Steps;
                    let conclusion = self.math_argument(name, cursor)?;
                    self.conclude(name, 1, conclusion)?;
                }
                "LeftLabel" => self.tree.next.left = self.text_argument(name, cursor, style)?,
                "RightLabel" => self.tree.next.right = self.text_argument(name, cursor, style)?,
                "DisplayProof" => return Ok(Some(vec![self.finished_tree()?])),
                _ => return Ok(None),
            }
        }
        cursor.skip_spaces();
        Ok(Some(Vec::new()))
    }

    pub(super) fn finished_tree(&mut self) -> Result<Node, String> {
        match <[Node; 1]>::try_from(std::mem::take(&mut self.tree.proofs)) {
            Ok([proof]) => Ok(proof),
            Err(proofs) if proofs.is_empty() => Err("A proof tree has nothing in it.".into()),
            Err(proofs) => Err(format!("A proof tree ends in {} parts that no inference joins.", proofs.len())),
        }
    }

    /// The body of `\begin{prooftree}`.
    pub(super) fn proof_tree(&mut self, body: &[Token], style: Style) -> Result<Node, String> {
        self.apart(|setter| {
            setter.tree.is_environment = true;
            let mut nodes = setter.text(body, style)?;
            nodes.push(setter.finished_tree()?);
            Ok(span("tex-judgement", nodes))
        })
    }
}
