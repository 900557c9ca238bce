//! The examples. A test works out every figure in every caption.

use linrank_core::System::{self, Affine, AnyRank, Erasing, Paper, Simple};
pub use linrank_playground::FIRST_TERM;
use linrank_playground::SystemChoice;

pub struct Example {
    pub term: &'static str,
    pub system: System,
    pub caption: &'static str,
    /// Whether it is there to show a refusal.
    is_refused: bool,
}

const fn example(term: &'static str, system: System, caption: &'static str) -> Example {
    Example { term, system, caption, is_refused: false }
}

const fn refused(term: &'static str, caption: &'static str) -> Example {
    Example { term, system: Paper, caption, is_refused: true }
}

impl Example {
    /// The system to open it in. A visitor stays in `auto` if that shows the same.
    pub fn choice(&self, current: SystemChoice) -> SystemChoice {
        let is_the_same = System::AUTO.contains(&self.system) && !self.is_refused;
        if current == SystemChoice::Auto && is_the_same { current } else { self.system.into() }
    }
}

pub const GALLERY: &[(&str, &[Example])] = &[
    (
        "From the paper",
        &[
            example(
                "λx.x",
                Paper,
                "The identity uses its argument once, so its arrow is the linear `⊸`. It is in normal form: b = 0.",
            ),
            example(
                "λx.x x",
                Paper,
                "Each use of `x` gets a type of its own, joined by `∩`. Curry’s simple types refuse this term.",
            ),
            example(
                FIRST_TERM,
                Paper,
                "The paper’s worked example. Inference finds b = 2 without running the term, and it takes 2 steps.",
            ),
            example(
                "(λx₁.(λx₂.x₂ x₁) x₁) I",
                Paper,
                "The paper’s example of a tight derivation, which proves that the term takes 3 steps.",
            ),
            example(
                "λf.λx.f (f x)",
                Paper,
                "A Church numeral. Its type counts the uses of `f`, because `∩` is not idempotent.",
            ),
            refused(
                "(λx.x x) (λf.λx.f (f x))",
                "Refused, since the argument is not linear. Jim’s idempotent system types it.",
            ),
        ],
    ),
    (
        "Counting",
        &[
            example(
                "(λx.x x) y",
                Paper,
                "A free variable goes into the environment, with a member for each of its uses. Here b = 1.",
            ),
            example(
                "S I I I",
                Paper,
                "Combinators are abbreviations and cost nothing to unfold. What is left takes 6 steps.",
            ),
            example(
                "(λx.λy.x y) y",
                Paper,
                "The binder must be renamed, or it would capture the argument. That costs nothing: b = 1.",
            ),
            example(
                "5 I",
                Paper,
                "The argument is typed once for each use. Each copy is used up by a decomposition, and b = 6.",
            ),
            example(
                "2 (2 (2 I))",
                Paper,
                "Leftmost-outermost reduction copies unfinished work and takes 21 steps, against 9 applicative steps.",
            ),
            example(
                "I I I I I I I I I I I I I I I I I I I I I I I I I I I I I I I I I I I I I I I I",
                Paper,
                "With 40 identities, b = 39. The first one’s type doubles with each argument, \
                 so it is kept as a graph.",
            ),
            example(
                "ten = 2 (2 (2 (2 (2 (2 (2 (2 (2 (2 I)))))))))\nten",
                Paper,
                "Each level doubles the count: b = 3069. A definition is an abbreviation, and takes no step.",
            ),
            example(
                "2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(\
             2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(2(I\
             ))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))",
                Paper,
                "A tower whose b has 30 digits. No machine could take that many steps, \
                 yet inference counts them at once.",
            ),
        ],
    ),
    (
        "Programs",
        &[
            example(
                "square n = mult n n\nplus (square 2) (square 3)",
                AnyRank,
                "Arithmetic on Church numerals. The result is a numeral too, and b = 24.",
            ),
            example(
                "xor p q = if p (not q) q\nand (xor true false) (not false)",
                AnyRank,
                "A boolean chooses one of two arguments, and discards the other. Here b = 17.",
            ),
            example(
                "nil = λc.λe.e\ncons h t = λc.λe.c h (t c e)\ntotal l = l plus 0\ntotal (cons 1 (cons 2 (cons 3 nil)))",
                AnyRank,
                "A list is its own fold, so its sum needs no recursion. It takes 33 steps.",
            ),
            example(
                "nil = λc.λe.e\ncons h t = λc.λe.c h (t c e)\nleq m n = iszero (n pred m)\n\
                 place h rest y = if (leq y h) (cons y (rest h)) (cons h (rest y))\n\
                 insert x l = l place (λy.cons y nil) x\nsort l = l insert nil\nsort (cons 2 (cons 1 nil))",
                AnyRank,
                "Insertion sort of a list of numerals. It takes 57 steps.",
            ),
            example(
                "fact = Y (λgo.λk.if (iszero k) 1 (mult k (go (pred k))))\nfact 3",
                AnyRank,
                "The factorial, by the fixed point `Y`. Most of its 694 steps go to `pred`, as the bar in Count shows.",
            ),
        ],
    ),
    (
        "Where the paper’s system stops",
        &[
            refused("λx.λy.x", "The first way to fail: a binder that is never used would need an empty intersection."),
            refused("2 2", "The second way to fail: an argument that is not linear. This term needs linear rank 3."),
            refused(
                "Ω",
                "No system types a term without a normal form. Reduction is back where it began after 1 step.",
            ),
        ],
    ),
    (
        "Beyond the paper",
        &[
            example(
                "S K K",
                Affine,
                "The affine system counts steps in discarded arguments: b = 5, against 4 steps leftmost-outermost.",
            ),
            example(
                "K I Ω",
                Erasing,
                "The erasing system never types a discarded argument, even a loop. It finds b = 2.",
            ),
            example(
                "plus 2 3",
                AnyRank,
                "Arithmetic needs linear rank 3. The any-rank system finds b = 6, but only by evaluating the term.",
            ),
            example(
                "λf.λx.f (f x)",
                Simple,
                "Curry’s simple type makes the uses of `f` share a type, and so cannot count them.",
            ),
        ],
    ),
];

pub fn find(text: &str, choice: SystemChoice) -> Option<&'static Example> {
    GALLERY
        .iter()
        .flat_map(|(_, examples)| *examples)
        .find(|example| example.term == text && example.choice(choice) == choice)
}

#[cfg(test)]
mod tests {
    use super::*;
    use linrank_core::{Budget, Effort, Strategy, infer, parse};

    #[test]
    fn every_figure_in_a_caption_is_right() {
        let mut figures = 0;
        for example in GALLERY.iter().flat_map(|(_, examples)| *examples) {
            let program = parse(example.term).unwrap();
            let b = || infer(&program, example.system).unwrap().b().unwrap();
            let steps = |strategy| program.term().reduce(strategy, Budget::default()).steps().to_string();
            let words: Vec<&str> =
                example.caption.split([' ', ',', '.', ':']).filter(|word| !word.is_empty()).chain([""]).collect();
            for around in words.windows(3).filter(|around| around[1].contains(|c: char| c.is_ascii_digit())) {
                let right = match (around[0], around[2]) {
                    ("=", _) => b(),
                    ("rank", _) => infer(&program, AnyRank).unwrap().needed_rank().unwrap().rank.to_string(),
                    (_, "step" | "steps") => steps(Strategy::Leftmost),
                    (_, "applicative") => steps(Strategy::Applicative),
                    (_, "digits") => b().len().to_string(),
                    (_, "identities") => example.term.matches('I').count().to_string(),
                    _ => panic!("nothing checks {around:?}"),
                };
                assert_eq!(around[1], right, "{}", example.caption);
                figures += 1;
            }
            let claims_refusal =
                ["Refused", "to fail", "No system"].iter().any(|words| example.caption.contains(words));
            assert_eq!(infer(&program, example.system).is_err(), claims_refusal, "{}", example.caption);
            assert_eq!(example.is_refused, claims_refusal, "{}", example.caption);
            if example.choice(SystemChoice::Auto) == SystemChoice::Auto {
                assert_eq!(program.infer_auto(Effort::Thorough).unwrap().system, example.system);
            }
        }
        assert!(figures >= 20, "{figures}");
    }
}
