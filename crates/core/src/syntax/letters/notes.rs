//! The remarks on the choices between words and letters, each with the text that says the other.

use super::{Choice, Chooser, Outcome};
use crate::Span;
use crate::syntax::remarks::{MOST_NOTES, Remark, Topic};
use crate::syntax::spelling;
use crate::syntax::surface::Mention;

impl Chooser<'_> {
    /// A few remarks for each clause, since each may quote all of it.
    pub(super) fn remarks(&self) -> Vec<Remark> {
        let mut remarks = Vec::new();
        let (mut choices, mut mentions) = (&self.choices[..], &self.read.surface.mentions[..]);
        for clause in &self.read.surface.clauses {
            let is_inside = |span: Span| span.range().start < clause.span.range().end;
            let (own, own_mentions);
            (own, choices) = choices.split_at(choices.partition_point(|choice| is_inside(choice.span)));
            (own_mentions, mentions) = mentions.split_at(mentions.partition_point(|mention| match *mention {
                Mention::Binder(_, span) | Mention::Use(_, span) | Mention::End(span) => is_inside(span),
            }));
            let has_letters = own.iter().any(|choice| matches!(choice.outcome, Outcome::PlainlySplit | Outcome::Split));
            let mut told: Vec<&Choice> = Vec::new();
            for choice in own.iter().filter(|choice| has_letters || choice.outcome != Outcome::WholeAmongLetters) {
                let repeats = |earlier: &&Choice| match (earlier.outcome, choice.outcome) {
                    (Outcome::PlainlySplit, Outcome::PlainlySplit) => true,
                    (Outcome::PlainlySplit, _) => false,
                    _ => {
                        earlier.name == choice.name
                            && earlier.scope.map_or(choice.scope.is_none(), |scope| {
                                scope.contains(choice.span) && choice.scope.is_none()
                            })
                    }
                };
                if told.len() < MOST_NOTES && !told.iter().any(repeats) {
                    told.push(choice);
                    remarks.push(self.remark(choice, own_mentions));
                }
            }
        }
        remarks
    }

    fn remark(&self, choice: &Choice, mentions: &[Mention]) -> Remark {
        let source = self.read.source;
        let word = self.names.spelling(choice.name).to_owned();
        let letters = spelling::letters(&word);
        let spaced = letters.join(" ");
        // `λxy.` becomes `λx.λy.`, and any other list of binders `x y`.
        let (before, after) = (&source[..choice.span.range().start], &source[choice.span.range().end..]);
        let lambda = ["λ", "\\"].into_iter().find(|lambda| before.ends_with(lambda) && after.starts_with('.'));
        let (topic, first, others) = match choice.outcome {
            Outcome::PlainlySplit => return Topic::PlainlySplit { word, letters: spaced }.at(choice.span),
            Outcome::Misspelt(meant) => {
                let known = self.names.spelling(meant).to_owned();
                (Topic::NearMiss { typed: word.clone(), known: known.clone() }, known.clone(), known)
            }
            Outcome::Split => {
                (Topic::Split { word: word.clone(), letters: spaced }, format!("_{word}"), format!("_{word}"))
            }
            Outcome::Whole | Outcome::WholeAmongLetters => {
                let first = lambda.map_or(spaced.clone(), |lambda| letters.join(&format!(".{lambda}")));
                (Topic::KeptWhole { word: word.clone() }, first, spaced)
            }
        };
        let mut span = choice.scope.unwrap_or(choice.span);
        let mut text = format!("{}{first}", &source[span.range().start..choice.span.range().start]);
        let mut copied = choice.span.range().end;
        for used in self.uses(choice, mentions) {
            text.extend([&source[copied..used.range().start], &others]);
            copied = used.range().end;
            span = span.to(used);
        }
        text.push_str(&source[copied..span.range().end]);
        topic.at(choice.span).or(span, text)
    }

    /// The later uses of a word that mean what it means.
    fn uses(&self, choice: &Choice, mentions: &[Mention]) -> Vec<Span> {
        let mut uses = Vec::new();
        // For each binder that has been entered since, whether it hides the word.
        let (mut inner, mut hiding) = (Vec::new(), 0);
        let is_start = |mention: &Mention| match *mention {
            Mention::Binder(_, span) | Mention::Use(_, span) => span == choice.span,
            Mention::End(_) => false,
        };
        for &mention in mentions.iter().skip_while(|mention| !is_start(mention)).skip(1) {
            match mention {
                Mention::Binder(name, _) => {
                    inner.push(name == choice.name);
                    hiding += usize::from(name == choice.name);
                }
                Mention::End(_) => match inner.pop() {
                    Some(hides) => hiding -= usize::from(hides),
                    None if choice.scope.is_some() => break,
                    None => {}
                },
                Mention::Use(name, span) if name == choice.name && hiding == 0 => uses.push(span),
                Mention::Use(..) => {}
            }
        }
        uses
    }
}
