//! What a typing predicts besides b: the normal form, and the steps of other strategies.

use crate::math::{Math, Tag, Tagged};
use crate::reduction::steps::NormalForm;
use linrank_core::print::{self, Formula};
use linrank_core::{Prediction, Program, Strategy, Term, TermShape, Typing};
use serde::{Deserialize, Serialize};

#[derive(Clone, Serialize, Deserialize)]
pub struct Predicted {
    /// Each λ and each application has the tag of the arrow that spells it.
    pub normal_form: NormalForm,
}

/// An abstraction is tagged at its `λx`, and an application whole.
fn tagged_for_arrows(term: &Term, formula: Formula) -> Math {
    let convert = |print::Tagged { range, tag }: &print::Tagged| {
        let (start, node) = match *tag {
            print::Tag::Bound(lambda) => (formula.text[..range.start].strip_suffix('λ')?.len(), lambda),
            print::Tag::Subterm(node) if matches!(term.subterm(node)?.shape(), TermShape::App(..)) => {
                (range.start, node)
            }
            _ => return None,
        };
        Some(Tagged { start: start as u32, end: range.end as u32, tag: Tag::Spelt(node.index() as u32) })
    };
    Math { tags: formula.tags.iter().filter_map(convert).collect(), text: formula.text }
}

impl Predicted {
    pub(crate) fn new(program: &Program, prediction: &Prediction) -> Self {
        let term = prediction.normal_form();
        let tagged = tagged_for_arrows(term, term.legible().root().formula(120));
        Self { normal_form: NormalForm::named(tagged, program.names_of(term)) }
    }
}

/// The strategies that a typing has a count for, each with its number of steps.
pub(crate) fn steps_by_strategy(typing: &Typing) -> Vec<(Strategy, String)> {
    Strategy::ALL.iter().filter_map(|&strategy| Some((strategy, typing.steps(strategy)?.to_string()))).collect()
}
