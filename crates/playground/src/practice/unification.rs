//! The student gives each transformation of UNIFY_Q in turn, in any order that the rules allow.

use super::answers::{Named, Pointer, after_arrow, transformation_named};
use super::exercise::{Exercise, Feedback, ask_again, right, unfit, wrong};
use super::wording::without_reason;
use super::work::{Work, WorkedAnswer};
use crate::input::facts::Facts;
use crate::unification::listing::ListedTransformations;
use hashbrown::HashMap;
use linrank_core::print::{Formula, Tag, counted};
use linrank_core::{Error, Trace, Transformation, Unifier};
use std::collections::BTreeSet;

const MOST_EQUATIONS: usize = 20;
const LONGEST_SIDE: usize = 400;
const FINISHED: [&str; 6] = ["done", "finished", "solved", "solved form", "none", "no rule applies"];
const UNSOLVABLE: [&str; 4] = ["no solution", "there is no solution", "no unifier", "not unifiable"];

/// Each equation as text. It is an error if they are too many or too long to work on by hand.
fn written(problem: &Unifier) -> Result<Vec<String>, Error> {
    let equation =
        |left: Formula, right: Formula| (!left.cut && !right.cut).then(|| format!("{} = {}", left.text, right.text));
    let equations = problem.equations().take(MOST_EQUATIONS + 1);
    let all: Option<Vec<String>> =
        equations.map(|it| equation(it.left.formula(LONGEST_SIDE), it.right.formula(LONGEST_SIDE))).collect();
    all.filter(|all| all.len() <= MOST_EQUATIONS)
        .ok_or_else(|| unfit("These equations are too large to work on by hand."))
}

/// The equations of the call that has the most to solve, with letters for their variables, which are easy to type.
pub(super) fn equations_of(trace: &Trace) -> Option<String> {
    let problem =
        trace.calls().filter(|call| call.unifier().is_some()).max_by_key(|call| call.units().len())?.unifier()?;
    let mut letters: HashMap<u32, usize> = HashMap::new();
    let mut lettered = |formula: Formula| {
        let (mut text, mut at) = (String::new(), 0);
        for tagged in &formula.tags {
            if let Tag::Variable(number) = tagged.tag {
                let next = letters.len();
                let nth = *letters.entry(number).or_insert(next);
                text += &formula.text[at..tagged.range.start];
                text.push(char::from(b'a' + (nth % 26) as u8));
                text += &"'".repeat(nth / 26);
                at = tagged.range.end;
            }
        }
        text + &formula.text[at..]
    };
    let mut side = |side: linrank_core::TypeRef<'_>| lettered(side.formula(4 * LONGEST_SIDE));
    let equations = problem.equations().take(MOST_EQUATIONS + 1);
    Some(equations.map(|it| format!("{} = {}", side(it.left), side(it.right))).collect::<Vec<_>>().join(", "))
}

/// A transformation that may come next.
struct Move {
    /// The place of its equation.
    at: usize,
    rule: Transformation,
    result: Unifier,
}

pub(super) struct Unifying {
    source: String,
    is_of_a_term: bool,
    problem: Unifier,
    /// `problem` as text.
    equations: Vec<String>,
    /// Each earlier problem, with the rule that was applied to it.
    earlier: Vec<(Vec<String>, Transformation)>,
}

fn demands(rule: Transformation) -> &'static str {
    match rule {
        Transformation::Decompose => "Decompose needs two different types that are both arrows",
        Transformation::Swap => "Swap needs an arrow on the left and a variable on the right",
        Transformation::Eliminate => {
            "Eliminate needs a variable on the left that occurs in another equation, and not on its own right"
        }
        Transformation::Delete => "Delete needs two sides that are the same",
        Transformation::Fail => "Fail needs a variable on the left that also occurs inside the arrow on its right",
    }
}

impl Unifying {
    pub(super) fn of_equations(source: &str) -> Result<Self, Error> {
        let problem = Unifier::parse(source)?;
        let equations = written(&problem)?;
        let exercise = Self { source: source.into(), is_of_a_term: false, problem, equations, earlier: Vec::new() };
        if exercise.goes_on() { Ok(exercise) } else { Err(unfit("No transformation applies to these equations.")) }
    }

    pub(super) fn of_term(facts: &Facts) -> Result<Self, Error> {
        let source =
            equations_of(facts.trace()?).ok_or_else(|| unfit("Inference solves no equations for this term."))?;
        // Whichever arrow the system writes, the exercise poses the equations as UNIFY_Q has read them.
        let exercise = Self::of_equations(&source)?;
        Ok(Self { source: exercise.equations.join(", "), is_of_a_term: true, ..exercise })
    }

    fn moves(&self) -> Vec<Move> {
        let at = |at: usize| self.problem.transformed_at(at).ok()?.map(|(rule, result)| Move { at, rule, result });
        (0..self.equations.len()).filter_map(at).collect()
    }

    fn take(&mut self, Move { at, rule, result }: Move) -> Feedback {
        let equations = match written(&result) {
            Ok(equations) => equations,
            Err(error) => return ask_again(error.to_string()),
        };
        let used = format!("`{}`", self.equations[at]);
        self.earlier.push((std::mem::replace(&mut self.equations, equations), rule));
        self.problem = result;
        let done = match rule {
            Transformation::Decompose => format!("Decomposing {used} adds 1 to the count."),
            Transformation::Swap => format!("The sides of {used} change places."),
            Transformation::Eliminate => format!("{used} stays, and its variable is replaced in the other equations."),
            Transformation::Delete => format!("{used} says nothing, so it goes."),
            Transformation::Fail => return right(format!("No type satisfies {used}, so there is no solution.")),
        };
        if self.goes_on() {
            return right(done);
        }
        let count = counted(self.problem.b(), "decomposition");
        right(format!("{done} No rule applies any more, so the equations are solved, with {count}."))
    }

    fn place_of(&self, equation: &str) -> Option<usize> {
        let [wanted] = &written(&Unifier::parse(equation).ok()?).ok()?[..] else { return None };
        self.equations.iter().position(|own| own == wanted)
    }

    /// The place of the only equation that has this variable on its left.
    fn place_of_variable(&self, name: &str) -> Option<usize> {
        let has_it = |at: &usize| self.equations[*at].split_once(" = ").is_some_and(|(left, _)| left == name);
        let mut places = (0..self.equations.len()).filter(has_it);
        places.next().xor(places.next())
    }

    fn check_pointer(&mut self, rule: Transformation, pointer: Pointer<'_>) -> Feedback {
        let place = match pointer {
            Pointer::None => return self.check_rule(rule, None),
            Pointer::Number(number) => number.checked_sub(1).filter(|&at| at < self.equations.len()),
            Pointer::Last => self.equations.len().checked_sub(1),
            Pointer::Variable(name) => self.place_of_variable(name),
            Pointer::Written(text) if self.place_of(text).is_none() => return self.check_problem(text, Some(rule)),
            Pointer::Written(text) => self.place_of(text),
        };
        match place {
            Some(_) => self.check_rule(rule, place),
            None => ask_again("Which equation do you mean? After the rule, give the number of one of those above."),
        }
    }

    /// With no equation named, the rule is applied to the first that it fits.
    fn check_rule(&mut self, rule: Transformation, place: Option<usize>) -> Feedback {
        let fits = |it: &Move| it.rule == rule && place.is_none_or(|at| at == it.at);
        match (self.moves().into_iter().find(fits), place) {
            (Some(chosen), _) => self.take(chosen),
            (None, Some(at)) => wrong(format!("{}. `{}` is not like that.", demands(rule), self.equations[at])),
            (None, None) => wrong(format!("{}. No equation here is like that.", demands(rule))),
        }
    }

    /// A problem is a set, so the order of its equations does not matter.
    /// `rule` is the transformation that the answer names, if it does.
    fn check_problem(&mut self, answer: &str, rule: Option<Transformation>) -> Feedback {
        let set = |problem: &Unifier| written(problem).ok().map(BTreeSet::from_iter);
        let given = match Unifier::parse(&answer.replace(" and ", ", ")) {
            _ if ["{}", "{ }", "∅"].contains(&answer) => Some(BTreeSet::new()),
            Ok(problem) => set(&problem),
            Err(error) if answer.contains('=') => return ask_again(format!("Those equations cannot be read. {error}")),
            Err(_) => return ask_again("The rules are decompose, swap, eliminate, delete and fail. Name one of them."),
        };
        let mut moves = self.moves();
        moves.retain(|it| it.rule != Transformation::Fail && rule.is_none_or(|rule| rule == it.rule));
        if let Some(at) = moves.iter().position(|it| given.is_some() && set(&it.result) == given) {
            return self.take(moves.swap_remove(at));
        }
        if rule.is_some() {
            return ask_again("That is none of the equations above, nor what this rule makes of them. Give a number.");
        }
        let given = given.unwrap_or_default();
        let results: Vec<BTreeSet<String>> = moves.iter().filter_map(|it| set(&it.result)).collect();
        let nearest = results.iter().min_by_key(|result| result.symmetric_difference(&given).count());
        let is_known = |equation: &&String| self.equations.contains(equation);
        let extra = nearest.and_then(|result| given.difference(result).next());
        let turned = extra.and_then(|it| it.split_once(" = ")).map(|(left, right)| format!("{right} = {left}"));
        wrong(match (extra, nearest.and_then(|result| result.difference(&given).next())) {
            _ if given == BTreeSet::from_iter(self.equations.clone()) => "Nothing has changed.".into(),
            (Some(extra), _) if nearest.zip(turned).is_some_and(|(result, turned)| result.contains(&turned)) => {
                format!("`{extra}` is the wrong way round. Only swap changes the sides of an equation.")
            }
            (Some(extra), _) if is_known(&extra) => format!("The transformation must change `{extra}` too."),
            (Some(extra), _) => {
                format!("`{extra}` does not come from the one transformation that is nearest to yours.")
            }
            (None, Some(missing)) if is_known(&missing) => format!("`{missing}` is missing. It stays as it is."),
            (None, Some(_)) => "An equation is missing. Write all that there are after the transformation.".into(),
            (None, None) => "No transformation gives those equations. Do they have a solution at all?".into(),
        })
    }
}

impl Exercise for Unifying {
    fn question(&self) -> String {
        let start = if self.is_of_a_term { "Inference meets these equations in the term. " } else { "" };
        format!("{start}Give one transformation at a time, until no rule applies.")
    }

    fn format(&self) -> &'static str {
        "A rule and a number, such as swap 2, or the equations that it leads to"
    }

    fn work(&self) -> Option<Work> {
        Some(Work::Unification {
            earlier: self.earlier.iter().map(|(equations, rule)| (equations.clone(), rule.name().into())).collect(),
            equations: self.problem.failure().is_none().then(|| self.equations.clone()),
        })
    }

    fn check(&mut self, answer: &str) -> Feedback {
        let answer = after_arrow(answer);
        let claim = without_reason(answer).to_lowercase();
        let fails_now = || self.moves().iter().any(|it| it.rule == Transformation::Fail);
        match (FINISHED.contains(&&*claim), self.goes_on(), transformation_named(answer)) {
            (true, false, _) => right("No rule applies any more."),
            (false, false, _) => ask_again("You have finished: no rule applies any more."),
            (true, true, _) => wrong("The equations are not solved yet. A rule still applies to one of them."),
            _ if UNSOLVABLE.contains(&&*claim) && fails_now() => self.check_rule(Transformation::Fail, None),
            (_, _, Named::One((rule, pointer))) => self.check_pointer(rule, pointer),
            (_, _, Named::Unclear) => ask_again("Give one rule and one equation's number, such as swap 2."),
            (_, _, Named::Nothing) => self.check_problem(answer, None),
        }
    }

    fn goes_on(&self) -> bool {
        !self.moves().is_empty()
    }

    fn hint(&self) -> String {
        let first = self.moves().into_iter().next();
        first.map_or(String::new(), |it| format!("Look at equation {}. {}.", it.at + 1, demands(it.rule)))
    }

    fn solution(&self, facts: &Facts) -> Result<WorkedAnswer, Error> {
        ListedTransformations::of_equations(&self.source, facts.input.types).map(WorkedAnswer::Transformations)
    }
}
