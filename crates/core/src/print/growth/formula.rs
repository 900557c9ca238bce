//! Writes a formula for the steps.

use crate::StepFormula;
use crate::growth::expression::{Expression, Product};
use crate::print::pen::{self, Notation};
use num_bigint::{BigInt, Sign};
use std::fmt;

/// In Unicode, an exponent stands between `^` and this.
const END_OF_EXPONENT: char = '\u{2063}';

struct Writer<'a> {
    notation: Notation,
    unknowns: &'a [String],
}

impl Writer<'_> {
    fn unknown(&self, at: usize) -> String {
        pen::formula(self.notation, 200, |pen| pen.name(&self.unknowns[at])).text
    }

    fn raised(&self, base: &str, exponent: &str) -> String {
        match self.notation {
            Notation::Ascii => format!("{base}^{exponent}"),
            Notation::Unicode => format!("{base}^{exponent}{END_OF_EXPONENT}"),
            Notation::Latex => format!("{{{base}}}^{{{exponent}}}"),
        }
    }

    /// Without its sign.
    fn term(&self, coefficient: &BigInt, product: Product) -> String {
        let times = match self.notation {
            Notation::Ascii => "*",
            Notation::Unicode => "·",
            Notation::Latex => " \\cdot ",
        };
        let are_letters = self.unknowns.iter().all(|name| name.chars().count() == 1);
        let beside = if are_letters && self.notation != Notation::Ascii { "" } else { times };
        let (mut text, magnitude) = (String::new(), coefficient.magnitude().to_string());
        let mut multiply = |sign: &str, factor: String| {
            text += if text.is_empty() { "" } else { sign };
            text += &factor;
        };
        if magnitude != "1" || product == Product::default() {
            multiply("", magnitude);
        }
        for (at, &exponent) in product.exponents.iter().enumerate().filter(|(_, exponent)| **exponent > 0) {
            let name = self.unknown(at);
            multiply(beside, if exponent == 1 { name } else { self.raised(&name, &exponent.to_string()) });
        }
        if let Some(power) = product.power {
            multiply(times, self.raised(&power.base.to_string(), &self.unknown(power.unknown)));
        }
        text
    }
}

impl Expression {
    pub(crate) fn written(&self, notation: Notation, unknowns: &[String]) -> String {
        let (writer, minus) = (Writer { notation, unknowns }, if notation == Notation::Unicode { "−" } else { "-" });
        let mut sum = String::new();
        for (coefficient, product) in &self.terms {
            sum += &match (sum.is_empty(), coefficient.sign() == Sign::Minus) {
                (true, is_negative) => if is_negative { minus } else { "" }.into(),
                (false, is_negative) => format!(" {} ", if is_negative { minus } else { "+" }),
            };
            sum += &writer.term(coefficient, *product);
        }
        match (self.terms.len(), self.denominator.to_string().as_str()) {
            (0, _) => "0".into(),
            (_, "1") => sum,
            (1, denominator) => format!("{sum}/{denominator}"),
            (_, denominator) => format!("({sum})/{denominator}"),
        }
    }
}

/// The stretches of a text that has formulas in Unicode, each with whether it is an exponent.
#[doc(hidden)]
pub fn exponents(text: &str) -> impl Iterator<Item = (&str, bool)> {
    text.split_inclusive(END_OF_EXPONENT).flat_map(|stretch| {
        let raised = stretch.strip_suffix(END_OF_EXPONENT).and_then(|stretch| stretch.rsplit_once('^'));
        let (level, exponent) = raised.unwrap_or((stretch, ""));
        [(level, false), (exponent, true)].into_iter().filter(|(text, _)| !text.is_empty())
    })
}

impl StepFormula {
    /// As people write it. [`exponents`] takes it apart.
    #[doc(hidden)]
    pub fn in_unicode(&self) -> String {
        self.expression.written(Notation::Unicode, &self.unknowns)
    }
}

impl fmt::Display for StepFormula {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.expression.written(Notation::Ascii, &self.unknowns))
    }
}

pub(super) fn power_of_ten(exponent: u32) -> String {
    Writer { notation: Notation::Unicode, unknowns: &[] }.raised("10", &exponent.to_string())
}
