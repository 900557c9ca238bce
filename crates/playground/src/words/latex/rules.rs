//! Typing rules as mathpartir and proof.sty write them.

use super::layout::{Line, Rule};
use super::library::is_listed;
use super::math::past_row_spacing;
use super::setter::{Setter, shallow};
use super::style::Style;
use super::tokens::{self, Cursor, Token};
use crate::words::node::Node;
use math_core::MathDisplay;

/// The options of `\inferrule*` that only move things, which a slide decides for itself.
const LAYOUT: &str = "width narrower leftskip rightskip sep vskip center flushleft vcenter";

impl Setter<'_> {
    pub(super) fn rule_command(&mut self, name: &str, cursor: &mut Cursor<'_>) -> Result<Option<Node>, String> {
        let rule = match name {
            "inferrule" => self.inferrule(cursor)?,
            "infer" | "deduce" => self.infer(name, cursor)?,
            _ => return Ok(None),
        };
        shallow(rule.node()).map(Some)
    }

    /// Formulas side by side, with `\\`, `\and` or `&` between them. Two separators in a row start a new row.
    fn items(&mut self, tokens: &[Token]) -> Result<Vec<Vec<Node>>, String> {
        let mut rows = vec![Vec::new()];
        for item in tokens::split(tokens, |token| token.is("\\") || token.is("and") || *token == Token::Char('&')) {
            let item = past_row_spacing(item);
            match rows.last_mut() {
                Some(row) if !tokens::is_blank(item) => row.push(self.large_math(item)?),
                _ => rows.push(Vec::new()),
            }
        }
        rows.retain(|row| !row.is_empty());
        Ok(rows)
    }

    /// `\inferrule[name]{premises}{conclusion}` or `\inferrule*[options]{premises}{conclusion}`
    fn inferrule(&mut self, cursor: &mut Cursor<'_>) -> Result<Rule, String> {
        let (is_starred, options) = (cursor.takes('*'), cursor.optional()?.unwrap_or_default());
        let (premises, conclusion) = (cursor.argument("inferrule")?, cursor.argument("inferrule")?);
        // As in mathpartir, an axiom has a line only if there is a space between its braces.
        let line = if premises.is_empty() || conclusion.is_empty() { Line::None } else { Line::Single };
        let mut rule =
            Rule { premises: self.items(premises)?, conclusion: self.items(conclusion)?, line, ..Rule::default() };
        let style = Style::default().after("textsc").and_then(|style| style.after("small")).unwrap_or_default();
        if !is_starred {
            return Ok(Rule { name: self.text(options, style)?, ..rule });
        }
        for option in tokens::split(options, |token| *token == Token::Char(',')) {
            let mut value = Cursor(option);
            let key = tokens::written(value.until(&[Token::Char('=')]).unwrap_or(option));
            match key.trim().to_lowercase().as_str() {
                "lab" => rule.name = self.text(value.0, style)?,
                "left" => rule.left = self.text(value.0, style)?,
                "right" => rule.right = self.text(value.0, style)?,
                key if key.is_empty() || is_listed(LAYOUT, key) => {}
                key => return Err(format!("The option “{key}” of \\inferrule* is not known. A name is right=Name.")),
            }
        }
        Ok(rule)
    }

    /// `\infer[label]{conclusion}{premises}`. With `=` its line is double, and with `*` it is dots. `\deduce` has none.
    fn infer(&mut self, name: &str, cursor: &mut Cursor<'_>) -> Result<Rule, String> {
        let mut line = if name == "deduce" { Line::None } else { Line::Single };
        for (sign, other) in [('=', Line::Double), ('*', Line::Steps)] {
            line = if cursor.takes(sign) { other } else { line };
        }
        let label = cursor.optional()?.map(|label| self.math(label, MathDisplay::Inline)).transpose()?;
        let conclusion = self.items(cursor.argument(name)?)?;
        let mut rule = Rule { premises: self.items(cursor.argument(name)?)?, conclusion, line, ..Rule::default() };
        match label {
            Some(label) if name == "deduce" => rule.premises.push(vec![label]),
            label => rule.right.extend(label),
        }
        Ok(rule)
    }
}
