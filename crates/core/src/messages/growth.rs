//! What a formula for the steps claims, and where it comes from.

use super::excerpt;
use crate::growth::formula::{Summand, Support};
use crate::growth::sites::Site;
use crate::print::pen::Notation;
use crate::print::{counted, name};
use crate::{Error, ErrorKind, StepFormula};

/// More summands would not be read.
const SUMMANDS_LISTED: usize = 30;

fn listed<'a>(names: impl Iterator<Item = &'a String>, conjunction: &str) -> String {
    match &names.map(|it| format!("`{}`", name(it, 40))).collect::<Vec<_>>()[..] {
        [others @ .., last] if !others.is_empty() => format!("{} {conjunction} {last}", others.join(", ")),
        names => names.concat(),
    }
}

impl Error {
    pub(crate) fn cannot_vary(key: &str, sites: &[Site]) -> Self {
        let choices = match listed(sites.iter().take(12).map(|site| &site.key), "or") {
            none if none.is_empty() => none,
            some => format!(" Choose {some}."),
        };
        let message = format!("The term has no free variable or numeral `{}` to vary.{choices}", excerpt(key));
        Self::new(ErrorKind::Unsupported, message)
    }

    pub(crate) fn nothing_to_vary() -> Self {
        let message = "The term has no numeral to vary. Write `n` for one, as in `mult n 3`, or write several terms, \
                       one on each line.";
        Self::new(ErrorKind::Unsupported, message)
    }
}

impl StepFormula {
    /// What it claims, and what supports it.
    pub fn explanation(&self) -> String {
        let all = listed(self.unknowns.iter(), "and");
        let every =
            if self.unknowns.len() == 1 { format!("every numeral {all}") } else { format!("all numerals {all}") };
        let idle = self.unknowns.iter().enumerate().filter(|(at, _)| !self.expression.depends_on(*at));
        let idle = match listed(idle.map(|(_, name)| name), "or") {
            none if none.is_empty() => none,
            some => format!(" It does not depend on {some}."),
        };
        match self.support {
            Support::Counted { is_exact: true, .. } => {
                format!("This is exact for {every}.{idle} It comes from counting λs, by a theorem, with no reduction.")
            }
            Support::Counted { .. } => format!(
                "This is a bound for {every}. It comes from counting λs, by a theorem, with no reduction. Each further \
                 λ that stays in the normal form is one step less."
            ),
            Support::Fitted { from, matched } => {
                let range = if from > 0 { format!(", with {all} from {from} on") } else { String::new() };
                format!("This is a guess. It matches the {matched} counts that were measured{range}.")
            }
        }
    }

    /// Where each summand comes from. [`exponents`](crate::print::exponents) takes the mathematics apart.
    #[doc(hidden)]
    pub fn sources(&self) -> Vec<String> {
        self.sources_in(Notation::Unicode)
    }

    pub(crate) fn sources_in(&self, notation: Notation) -> Vec<String> {
        let Support::Counted { summands, staying, .. } = &self.support else { return Vec::new() };
        let source = |Summand { lambdas, owner, copies }: &Summand| {
            let owner =
                if owner.is_empty() { "written in the term".into() } else { format!("of `{}`", name(owner, 40)) };
            let copies = match copies.written(notation, &self.unknowns) {
                once if once == "1" => String::new(),
                twice if twice == "2" => ", copied twice".into(),
                often => format!(", copied `{often}` times"),
            };
            format!("{} {owner}{copies}", counted(*lambdas, "λ"))
        };
        let mut sources: Vec<String> = summands.iter().take(SUMMANDS_LISTED).map(source).collect();
        let others: u64 = summands.iter().skip(SUMMANDS_LISTED).map(|summand| summand.lambdas).sum();
        if others > 0 {
            sources.push(format!("{}, with their copies", counted(others, "other λ")));
        }
        if *staying > 0 {
            let verb = if *staying == 1 { "stays" } else { "stay" };
            sources.push(format!("less {} that {verb} in the normal form", counted(*staying as u64, "λ")));
        }
        sources
    }
}
