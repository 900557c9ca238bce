//! The syntax, the rules and the keys.

use crate::ui::prose;
use linrank_core::{PRELUDE, Sign, System};
use yew::prelude::*;

type Rows<'a> = &'a [(&'a str, &'a str)];

const SYNTAX: Rows<'_> = &[
    ("`λx.M`", "Type `\\` for `λ`. Also `fun x -> M` and LaTeX. A body extends as far right as it can."),
    ("`λf x.M`", "Several binders. `λfx.f(fx)` is read letter by letter, and the page says so."),
    ("`M N`", "Application, which associates to the left."),
    (
        "`twice = λf x.f (f x)`",
        "A definition, on its own line or ended by `;`. It costs no step. Several terms are listed to choose from.",
    ),
    ("`let x = M in N`", "The redex `(λx.N) M`. It costs a step."),
    ("`let rec f x = M in N`", "Recursion, through `Y`."),
    ("`x => M`", "A lambda as in JavaScript. Python’s and Scheme’s are read too."),
    ("`x : a ⊢ x : a`", "A judgement, which is checked. Type `|-` for `⊢`, `-o` for `⊸` and `&` for `∩`."),
    ("`3`", "A Church numeral."),
    ("`# note`", "A comment. Also `--` and `//`."),
    ("Colours", "Definitions and numerals are green, and comments grey. An unknown name has a dotted underline."),
];

const SIGNS: &[(&str, Sign, System)] = &[
    ("`⊸`", Sign::LinearArrow, System::Paper),
    ("`→`", Sign::Arrow, System::Paper),
    ("`∩`", Sign::Intersection, System::Paper),
    ("`[τ] →`", Sign::MultisetArrow, System::Paper),
    ("`⊢`", Sign::Turnstile, System::Paper),
    ("`[ ]`", Sign::Environment, System::Paper),
    ("`[] →`", Sign::ErasingArrow, System::Erasing),
];

const RULES: Rows<'_> = &[
    ("1", "A variable `x` gets `[x : α] ⊢ x : α`, with a new `α`."),
    ("2a", "`λx.M` fails if `M` does not use `x`."),
    ("2b", "With one use, `x : τ`, it gets `τ ⊸ σ`."),
    ("2c", "With several uses it gets `τ₁ ∩ … ∩ τₙ → σ`."),
    ("3a", "In `M N`, if the type of `M` is a variable, that is made an arrow. Nothing is counted."),
    (
        "3b",
        "If it is `τ₁ ∩ … ∩ τₙ → σ`, then `N` is typed `n` times, and each type is unified with its `τᵢ`. \
         This adds 1 to b.",
    ),
    ("3c", "If it is `τ ⊸ σ`, the type of `N` is unified with `τ`. This adds 1 to b."),
    ("3d", "`M N` fails if the type of `N` is not linear."),
];

const TRANSFORMATIONS: Rows<'_> = &[
    ("delete", "Drops `τ = τ`."),
    ("decompose", "Turns `τ₁ ⊸ τ₂ = τ₃ ⊸ τ₄` into `τ₁ = τ₃` and `τ₂ = τ₄`. This adds 1 to b."),
    ("swap", "Turns `τ₁ ⊸ τ₂ = α` into `α = τ₁ ⊸ τ₂`."),
    ("eliminate", "Uses `α = τ` to replace `α` in the other equations."),
    ("fail", "Stops at `α = τ` if `τ` contains `α`."),
];

const CLAIMS: Rows<'_> = &[
    (
        "The idea",
        "Write each argument once for each use. Then every step removes exactly one λ, and each +1 of inference \
         finds one of those steps. The Why view shows it.",
    ),
    (
        "The theorem",
        "The algorithm’s b is the number of leftmost-outermost steps, for every term that it types. \
         The paper conjectures this. Coq checks our proof, which also covers erasing.",
    ),
    (
        "The comparison",
        "This page runs a faster program than the proved one. Tests find that the two give the same answers.",
    ),
    (
        "Certified",
        "A small, separate checker accepted a derivation for this term that counts b steps. By a theorem of the \
         paper that proves this one count, whether or not inference is right.",
    ),
    (
        "Only tested",
        "The counts of affine and any-rank are tested by running terms, and are not proved. \
         So are the Why view, the normal form and the head and call-by-name steps that a type predicts.",
    ),
];

const KEYS: Rows<'_> = &[
    ("Right, Down, Space, Page Down", "When presenting: the next step, and after the last, the next slide."),
    ("Left, Up, Page Up", "When presenting: the previous step, and before the first, the previous slide."),
    ("Shift with any of those", "When presenting: the next or the previous slide."),
    ("A number and Enter, Home, End", "When presenting: goes to that slide, to the first, or to the last."),
    ("O", "When presenting: shows all the slides."),
    ("P", "When presenting: play or pause."),
    ("F5", "Presents your deck, or goes on with the talk. With Shift, presents what is on the screen."),
    (". or B", "When presenting: blanks the screen, and brings it back."),
    ("Esc", "Closes a dialog, or ends presenting."),
    ("Tab, then arrows", "Moves through the parts of a formula, the tokens, a list or a proof tree."),
];

fn section(title: &'static str, rows: Rows<'_>) -> Html {
    let row = |(term, meaning): &(&str, &str)| html! { <><dt>{ prose(term) }</dt><dd>{ prose(meaning) }</dd></> };
    html! {
        <>
            <h3>{ title }</h3>
            <dl class="help">{ for rows.iter().map(row) }</dl>
        </>
    }
}

pub fn help() -> Html {
    let prelude: Vec<String> = PRELUDE.iter().map(|(name, term)| format!("`{name} = {term}`")).collect();
    let signs: Vec<(&str, &str)> = SIGNS.iter().map(|&(symbol, sign, system)| (symbol, sign.meaning(system))).collect();
    html! {
        <>
            { section("Syntax", SYNTAX) }
            { section("Reading a type", &signs) }
            { section("The rules of inference", RULES) }
            { section("Unification", TRANSFORMATIONS) }
            { section("What is known of b", CLAIMS) }
            { section("Keys", KEYS) }
            <h3>{ "Names that need no definition" }</h3>
            <p class="prelude">{ prose(&prelude.concat()) }</p>
        </>
    }
}
