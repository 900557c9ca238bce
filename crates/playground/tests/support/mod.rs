#![allow(dead_code, reason = "each test program uses some of these")]

pub mod exercises;
pub mod slides;

use fastrand::Rng;

pub fn tower(height: usize, base: &str) -> String {
    format!("{}{base}{}", "2 (".repeat(height), ")".repeat(height))
}

pub fn identities(count: usize) -> String {
    vec!["I"; count].join(" ")
}

/// Open terms, rich in redexes, shadowing and names. Most binders are used.
pub fn random_terms(seed: u64, count: usize) -> Vec<String> {
    fn build(rng: &mut Rng, size: usize) -> String {
        let abstraction = |rng: &mut Rng, size: usize| {
            let body = build(rng, size);
            let used: Vec<char> = body.chars().filter(|c| "xyzw".contains(*c)).collect();
            format!("(λ{}.{body})", rng.choice(used).unwrap_or('x'))
        };
        let left = rng.usize(..size.max(1));
        match (size, rng.u8(..10)) {
            (0, _) => ["x", "y", "z", "w", "x", "y", "I", "2", "K"][rng.usize(..9)].into(),
            (_, 0..4) => abstraction(rng, size - 1),
            (_, 4..7) => format!("({} {})", abstraction(rng, left), build(rng, size - 1 - left)),
            _ => format!("({} {})", build(rng, left), build(rng, size - 1 - left)),
        }
    }
    let mut rng = Rng::with_seed(seed);
    (0..count).map(|at| build(&mut rng, 2 + at % 12)).collect()
}
