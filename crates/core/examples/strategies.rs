//! By how much can the choice of strategy change the length of a reduction, and which lengths does
//! a typing predict? This builds `2 (2 (… (2 I)))` and tabulates both.

use linrank_core::{Budget, Error, Stop, Strategy, System, Term, TermBuilder};

fn tower(height: usize) -> Result<Term, Error> {
    let mut build = TermBuilder::default();
    let (f, x) = (build.var("f"), build.var("x"));
    let once = build.app(f, x);
    let twice = build.app(f, once);
    let body = build.lam("x", twice);
    let two = build.lam("f", body);
    let identity = build.lam("x", x);
    let tower = (0..height).fold(identity, |below, _| build.app(two, below));
    build.term(tower)
}

fn main() -> Result<(), Error> {
    let budget = Budget::default().max_steps(100_000);
    println!("{:>6} {:>22} {:>12} {:>12}", "height", "b", Strategy::Leftmost, Strategy::Applicative);
    for height in [1, 2, 4, 8, 16, 64] {
        let term = tower(height)?;
        let typing = term.infer(System::Paper)?;
        let b = typing.count().expect("the paper's system has a b");
        let [leftmost, applicative] = [Strategy::Leftmost, Strategy::Applicative].map(|strategy| {
            let reduction = term.reduce(strategy, budget);
            match reduction.stop() {
                None => {
                    assert!(strategy != Strategy::Leftmost || *b == reduction.steps());
                    reduction.steps().to_string()
                }
                Some(Stop::Loop { .. }) => "loops".into(),
                Some(_) => "too many".into(),
            }
        });
        println!("{height:>6} {b:>22} {leftmost:>12} {applicative:>12}");
    }
    Ok(())
}
