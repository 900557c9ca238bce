use crate::oracle::terms::{Term, app, lam};
use fastrand::Rng;
use linrank_core::{Options, Report, Strategy, System};
use serde_json::Value;

pub fn json(report: &Report) -> Value {
    serde_json::from_str(&report.to_json()).unwrap()
}

pub fn options(change: impl FnOnce(&mut Options)) -> Options {
    let mut options = Options::default();
    change(&mut options);
    options
}

pub fn infer(source: &str, system: System) -> Value {
    json(&Report::infer(source, options(|options| options.system = system)))
}

pub fn reduce(source: &str, strategy: Strategy, max_steps: u64) -> Value {
    json(&Report::reduce(
        source,
        options(|options| (options.strategy, options.budget) = (strategy, options.budget.max_steps(max_steps))),
    ))
}

pub fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_else(|| panic!("{value} is not a string"))
}

pub fn same_term(left: &str, right: &str) -> bool {
    Term::parse(left).nameless() == Term::parse(right).nameless()
}

/// A file under the repository's `tests` folder.
pub fn data(name: &str) -> String {
    std::fs::read_to_string(format!("{}/../../tests/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

pub fn rows(name: &str) -> Vec<Value> {
    data(name).lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

pub fn tower(height: usize, base: &str) -> String {
    format!("{}{base}{}", "2 (".repeat(height), ")".repeat(height))
}

pub fn identities(count: usize) -> String {
    vec!["I"; count].join(" ")
}

/// Every term of a size whose free variables are among `x0 … x{depth - 1}`.
pub fn all_terms(size: usize, depth: usize) -> Vec<Term> {
    if size == 0 {
        return (0..depth).map(|level| Term::Var(format!("x{level}"))).collect();
    }
    let mut terms: Vec<_> =
        all_terms(size - 1, depth + 1).into_iter().map(|body| lam(&format!("x{depth}"), body)).collect();
    for left in 0..size {
        let arguments = all_terms(size - 1 - left, depth);
        for function in all_terms(left, depth) {
            terms.extend(arguments.iter().map(|argument| app(function.clone(), argument.clone())));
        }
    }
    terms
}

/// Open terms, rich in redexes, shadowing and shared variables. Most binders are used.
pub fn random_terms(seed: u64, count: usize) -> Vec<Term> {
    fn build(rng: &mut Rng, size: usize) -> Term {
        const NAMES: [&str; 6] = ["x", "y", "z", "u", "v", "w"];
        let abstraction = |rng: &mut Rng, size: usize| {
            let body = build(rng, size);
            let used = rng.choice(body.free()).filter(|_| rng.u8(..12) > 0);
            lam(&used.unwrap_or_else(|| NAMES[rng.usize(..6)].into()), body)
        };
        let left = rng.usize(..size.max(1));
        match (size, rng.u8(..10)) {
            (0, _) => Term::Var(NAMES[rng.usize(..6)].into()),
            (_, 0..4) => abstraction(rng, size - 1),
            (_, 4..7) => app(abstraction(rng, left), build(rng, size - 1 - left)),
            _ => app(build(rng, left), build(rng, size - 1 - left)),
        }
    }
    let mut rng = Rng::with_seed(seed);
    (0..count).map(|at| build(&mut rng, 2 + at % 16)).collect()
}
