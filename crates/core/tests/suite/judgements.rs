//! Checking a typing that a text claims.

use crate::random::{Case, Random, terms};
use crate::support::{json, options, rows, text};
use linrank_core::{ErrorKind, Limit, Report, Ruling, Sequence, System, TypeRef, TypeShape, parse};
use proptest::prelude::{any, prop};
use std::collections::HashMap;

#[track_caller]
fn ruling(source: &str, system: System) -> Ruling {
    parse(source).and_then(|program| program.judge(system)).unwrap_or_else(|error| panic!("{source:?}: {error}"))
}

#[test]
fn a_principal_typing_is_recognised_in_each_spelling() {
    for source in [
        "f : (a ⊸ b) ∩ (b ⊸ c), x : a ⊢ f (f x) : c",
        "[x : p, f : (q -o r) & (p -o q)] |- f(fx) : r.",
        "f : [[a] → b, [b] → c], x : [a], y : [] ⊢₂ f (f x) : c",
        r"$\{ x : \alpha \} \vdash_2 \lambda f.f\,x : (\alpha \multimap \beta) \multimap \beta$",
        r"\emptyset \vdash \lambda x.x\,x \colon \sigma \cap (\sigma \multimap \tau) \to \tau",
        r"|- \x.x x : 'a /\ ('a -> 'b) -> 'b",
        "[ ] ⊢ 2 (2 I) : α₁ ⊸ α₁  # as the page prints it",
        "d = λx.x x\n⊢ d I :\n  a\n  -o a",
        "⊢ λ x, x : a -o a",
        "⊢ λx.x x : (a λmultimap b) λcap a λto b",
        "f : a --> b, x : a |- f x : b -- a comment",
        "K : a ⊸ b, x : a ⊢ K x : b",
    ] {
        assert!(ruling(source, System::Paper).is_principal(), "{source}");
    }
    assert!(ruling("⊢ K : a ⊸ ω → a", System::Erasing).is_principal());
    assert!(ruling("⊢ I : a → a", System::Paper).notes()[0].contains("read as `⊸`"));
    assert_eq!(ruling("⊢ I : a → a", System::Simple).notes(), [""; 0]);
}

#[test]
fn a_claim_that_fails_is_told_where() {
    for (source, system, words) in [
        ("⊢ λx.x x : a ⊸ b", System::Paper, "`x` is used twice, and you gave it one type."),
        ("x : a ∩ a ⊢ x : a", System::Paper, "`x` is used once, and you gave it two types."),
        ("⊢ I 2 : a ⊸ a", System::Paper, "no typing at all"),
        ("⊢ (λy.2) I : a ⊸ a", System::Erasing, "the first argument is used twice"),
        ("⊢ K : a ⊸ b ⊸ a", System::Erasing, "`y` is never used, and you gave it one type."),
        ("f : a ⊸ b ⊢ f x : b", System::Paper, "`x` is used once, and you gave it no type."),
        ("y : b ⊢ I : a ⊸ a", System::Paper, "no free variable `y`"),
        ("⊢ I : a ⊸ b", System::Paper, "the type of the result has `b` where it needs `a`"),
        ("f : a, x : a ⊢ f x : a", System::Paper, "`f` needs a function type"),
        ("⊢ I : (a ∩ b → c) ⊸ a ∩ b → c", System::Paper, "only a linear type"),
        ("⊢ λx.x x : (a ⊸ b) ∩ c → b", System::Paper, "one use of `x` needs a type of the form `a`"),
        ("⊢ λx.x x : a ∩ c → b", System::Paper, "one use of `x` needs a type of the form `? ⊸ b`"),
        ("⊢ 2 : (a → a) → a → a", System::Paper, "It holds under `simple` and `rank2`."),
        ("⊢ 2 : (a → a) ∩ (a → a) → a → a", System::Simple, "no intersections"),
    ] {
        let ruling = ruling(source, system);
        assert!(!ruling.holds() && ruling.to_string().contains(words), "{source}: {ruling}");
    }
}

#[test]
fn every_row_of_claims_holds() {
    for row in rows("cases/claims.jsonl") {
        let system = row["args"][1].as_str().map_or(System::Paper, |name| name.parse().unwrap());
        let (source, options) = (text(&row["input"]), options(|options| options.system = system));
        let report = match text(&row["command"]) {
            "judge" => Report::judge(source, options),
            "reduce" => Report::reduce(source, options),
            _ => Report::infer(source, options),
        };
        let answer = json(&report);
        assert!(row["holds"].is_null() || row["holds"] == answer["holds"], "{source}: {answer}");
        let said = report.notes().concat() + answer["error"]["message"].as_str().unwrap_or_default();
        let expected = match text(&row["kind"]) {
            "judge names no system in which the claim holds" => "It holds under",
            "index on the turnstile" => "on `⊢` equals b",
            "flattened label of the turnstile read as part of the term" => "a label of `⊢`",
            "annotated binder in a judgement: advice to write what was written" => "a binder stands alone",
            "type outside linear rank 2 blamed on the number of uses" => "which is not linear",
            "type abbreviation taken for a worked reduction" => "a name for a type",
            "prompt or quote mark defined as an operator" => "a prompt",
            "closed bracket called never closed" => "pairs or tuples",
            "wrong reason for another system" => "never used can have a fresh type. The system `affine`",
            _ => "",
        };
        assert_eq!(row["mentions"].is_null(), expected.is_empty(), "{source}");
        assert!(said.contains(expected), "{source}: {said}");
    }
}

#[test]
fn an_index_is_compared_with_b() {
    for turnstile in ["⊢¹⁰", "⊢₂¹⁰", "|-^10", "⊢^{010}", "⊢^{10}_2"] {
        let notes = |term: &str| ruling(&format!("z : a {turnstile} {term} : a"), System::Paper).notes().concat();
        assert!(notes("2 (2 I) z").contains("The index 10 on `⊢` equals b"), "{turnstile}");
        assert!(notes("I z").contains("is 10, but b is 1."), "{turnstile}");
    }
}

/// The type in multisets, with the members of each in a random order.
fn shuffled(members: &[Tree], seed: &mut u64) -> Vec<Tree> {
    let mut keyed: Vec<(u64, Tree)> = Vec::new();
    for member in members {
        let member = match member {
            Tree::Var(_) => member.clone(),
            Tree::Arrow(members, result) => {
                let result = shuffled(std::slice::from_ref(result), seed).remove(0);
                Tree::Arrow(shuffled(members, seed), result.into())
            }
        };
        *seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        keyed.push((*seed, member));
    }
    keyed.sort();
    keyed.into_iter().map(|(_, member)| member).collect()
}

#[test]
fn any_reordering_of_a_principal_typing_is_decided() {
    let wide = format!("λx.λf.f (f {})", "x ".repeat(300));
    let tangled = format!("λf.λx.{}x{}", "f (f x x) (".repeat(100), ")".repeat(100));
    let discarding = format!("λf.λx.{}x{}", "(λd.λr.r) (f (f x)) (".repeat(30), ")".repeat(30));
    for (term, system) in [
        ("1000", System::Paper),
        (&wide, System::Paper),
        (&tangled, System::Paper),
        (&discarding, System::Affine),
        ("100", System::Rank2),
        ("mult 10 12", System::AnyRank),
        ("λg.g 20 (λh.h 30 30) 20", System::AnyRank),
    ] {
        let typing = parse(term).unwrap().term().infer(system).unwrap();
        for mut seed in 0..3 {
            let ty = written(&shuffled(&[tree(typing.judgement().ty())], &mut seed));
            assert!(ruling(&format!("⊢ {term} : {ty}"), system).is_principal(), "{term}");
        }
    }
}

#[test]
fn each_system_answers_by_its_own_rules() {
    for (source, system, expected) in [
        ("⊢ K : a ⊸ b ⊸ a", System::Affine, Some((true, true))),
        ("⊢ K : a ⊸ [] → a", System::Affine, Some((false, false))),
        ("y : b ⊢ I : a → a", System::Simple, Some((true, false))),
        ("⊢ 2 : (a → a) → a → a", System::Simple, Some((true, true))),
        ("⊢ 2 : (a → a) → a → a", System::Rank2, Some((true, false))),
        ("⊢ λx.x x : a ∩ (a → b) ∩ c → b", System::Rank2, Some((true, false))),
        ("⊢ λx.x x : a ∩ (a → b) → b", System::Rank2, Some((true, true))),
        ("⊢ I : a → b", System::Rank2, None),
        ("⊢ I : [[a, b] → c] → [a, b] → c", System::AnyRank, Some((true, false))),
        ("⊢ 1 : [[a, a] → b] → [a, a] → b", System::AnyRank, None),
    ] {
        let answer = parse(source).unwrap().judge(system);
        assert!(answer.as_ref().err().is_none_or(|error| error.kind() == ErrorKind::Unsupported));
        assert_eq!(answer.ok().map(|ruling| (ruling.holds(), ruling.is_principal())), expected, "{source}");
    }
}

#[test]
fn a_judgement_that_cannot_be_read_says_why() {
    for (source, at, words) in [
        ("⊢ λx.x", "⊢", "no type"),
        ("Γ ⊢ x : a", "Γ", "Write out the environment"),
        ("x : a, x : b ⊢ x x : b", "x", "declares `x` twice"),
        ("⊢ I : a ⊸", "⊸", "Expected a type"),
        ("⊢ I : a ∩ b", ": a ∩ b", "left of `→`"),
        ("⊢ : a", "⊢", "Expected a term"),
        ("⊢ λx:a.x : a ⊸ a", ":", "annotations"),
    ] {
        let error = parse(source).unwrap_err();
        assert!(error.to_string().contains(words), "{source}: {error}");
        assert_eq!(&source[error.span().unwrap().range()], at, "{source}");
    }
}

#[test]
fn the_report_has_the_answer_and_the_principal_typing() {
    let judged = |source| json(&Report::judge(source, options(|_| {})));
    let instance = judged("|- I : (a -o b) -o a -o b");
    assert_eq!(
        (&instance["ok"], &instance["holds"], &instance["principal"]),
        (&true.into(), &true.into(), &false.into())
    );
    assert_eq!((&instance["type"], &instance["substitution"]["a1"]), (&"a1 -o a1".into(), &"a -o b".into()));
    let wrong = judged("|- I : a");
    assert_eq!(
        (&wrong["ok"], &wrong["holds"], &wrong["error"]["kind"]),
        (&false.into(), &false.into(), &"rejected".into())
    );
    assert_eq!(judged("I")["error"]["kind"], "syntax");
}

#[test]
fn a_search_that_would_take_too_long_is_refused_and_a_deep_type_is_not() {
    // Any order of the first fourteen members fits, and only then does the last one fail.
    let members: Vec<String> = (0..14).map(|n| format!("(a{n} ⊸ b{n})")).chain(["c".into()]).collect();
    let body = "(λd.λr.r) (f y) (".repeat(15) + "z" + &")".repeat(15);
    let ys: Vec<String> = (0..15).map(|n| format!("a{n}")).collect();
    let source = format!("f : {}, y : {}, z : z ⊢ {body} : z", members.join(" ∩ "), ys.join(" ∩ "));
    assert_eq!(parse(&source).unwrap().judge(System::Affine).unwrap_err().limit(), Some(Limit::Matching));

    let deep = format!("{}a{}", "(".repeat(100_000), " ⊸ a)".repeat(100_000));
    assert!(ruling(&format!("x : {deep} ⊢ x : {deep}"), System::Paper).holds());
    let uses = vec!["(a ⊸ a)"; 2000].join(" ∩ ");
    assert!(ruling(&format!("⊢ 2000 : {uses} → a ⊸ a"), System::Paper).holds());
}

/// A type as a tree.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Tree {
    Var(u32),
    Arrow(Vec<Tree>, Box<Tree>),
}

fn tree(ty: TypeRef<'_>) -> Tree {
    match (ty.shape(), ty.sides()) {
        (TypeShape::Var(number), _) => Tree::Var(number),
        (_, sides) => sides.map(|(members, result)| Tree::Arrow(trees(members), tree(result).into())).unwrap(),
    }
}

fn trees(sequence: Sequence<'_>) -> Vec<Tree> {
    sequence.members().map(tree).collect()
}

fn written(members: &[Tree]) -> String {
    let member = |ty: &Tree| match ty {
        Tree::Var(number) => format!("t{number}"),
        Tree::Arrow(members, result) => format!("{} → {}", written(members), written(&[(**result).clone()])),
    };
    format!("[{}]", members.iter().map(member).collect::<Vec<_>>().join(", "))
}

/// Reverses each intersection, and replaces each occurrence of a variable.
fn changed(ty: &Tree, image: &mut impl FnMut(u32) -> Tree) -> Tree {
    match ty {
        Tree::Var(number) => image(*number),
        Tree::Arrow(members, result) => {
            let mut members: Vec<Tree> = members.iter().map(|member| changed(member, image)).collect();
            members.reverse();
            Tree::Arrow(members, changed(result, image).into())
        }
    }
}

/// Matching by its definition: it tries every order of every intersection.
fn fits(mut pairs: Vec<(Vec<Tree>, Vec<Tree>)>, mut images: HashMap<u32, Tree>) -> bool {
    let Some((mut own, given)) = pairs.pop() else { return true };
    let Some(first) = own.pop() else { return given.is_empty() && fits(pairs, images) };
    (0..given.len()).any(|at| {
        let (mut others, mut pairs) = (given.clone(), pairs.clone());
        let chosen = others.remove(at);
        pairs.push((own.clone(), others));
        let before = images.clone();
        let agrees = match (&first, chosen) {
            (Tree::Var(number), chosen) => {
                !written(std::slice::from_ref(&chosen)).contains([','])
                    && *images.entry(*number).or_insert(chosen.clone()) == chosen
            }
            (Tree::Arrow(members, result), Tree::Arrow(other_members, other)) => {
                pairs.extend([(members.clone(), other_members), (vec![(**result).clone()], vec![*other])]);
                true
            }
            _ => false,
        };
        agrees && fits(pairs, std::mem::replace(&mut images, before))
    })
}

#[test]
fn the_search_agrees_with_trying_every_order() {
    let cases = (terms(), prop::collection::vec(any::<u8>(), 64));
    let holding = Random { seed: 62, cases: 3000 }.count(cases, |(term, noise)| {
        let Ok(typing) = parse(&term.to_string()).unwrap().term().infer(System::Paper) else { return Case::Skipped };
        let mut own: Vec<Vec<Tree>> = typing.judgement().env().map(|(_, members)| trees(members)).collect();
        own.push(vec![tree(typing.judgement().ty())]);
        // A substitution into few variables, with a wrong image now and then.
        let mut slips = noise.iter().rev().cycle();
        let mut image = |number: u32| match (noise[number as usize % 64] % 4, slips.next().unwrap() % 12) {
            (choice, 0) => Tree::Var(u32::from(choice + 1) % 3),
            (3, _) => Tree::Arrow(vec![Tree::Var(0)], Tree::Var(1).into()),
            (choice, _) => Tree::Var(choice.into()),
        };
        let given: Vec<Vec<Tree>> =
            own.iter().map(|it| it.iter().rev().map(|ty| changed(ty, &mut image)).collect()).collect();
        let env: Vec<String> = typing
            .judgement()
            .env()
            .zip(&given)
            .map(|((name, _), members)| format!("{name} : {}", written(members)))
            .collect();
        let source = format!("{} ⊢ {term} : {}", env.join(", "), written(given.last().unwrap()));
        let holds = ruling(&source, System::Paper).holds();
        assert_eq!(holds, fits(own.into_iter().zip(given).collect(), HashMap::new()), "{source}");
        if holds { Case::Checked } else { Case::Skipped }
    });
    assert!((500..2000).contains(&holding), "{holding}");
}

#[test]
fn every_printed_typing_is_judged_principal() {
    for &system in System::ALL {
        let checked = Random { seed: 63, cases: 300 }.count(terms(), |term| {
            let program = parse(&term.to_string()).unwrap();
            let Ok(typing) = program.term().infer_with(system, linrank_core::Effort::Quick) else {
                return Case::Skipped;
            };
            let source = typing.to_string().replace('⊢', &format!("⊢ {term} :"));
            assert!(ruling(&source, system).is_principal(), "{system}: {source}");
            Case::Checked
        });
        assert!(checked > 50, "{system}: {checked}");
    }
}

#[test]
fn each_line_of_a_printed_derivation_is_read_and_holds() {
    use linrank_core::Calculus;
    for (source, calculus) in ["λx.x y", "(λx.x x) y", "z (λx.x)"]
        .into_iter()
        .flat_map(|source| [Calculus::Quantitative, Calculus::Linear].map(|calculus| (source, calculus)))
    {
        let printed = parse(source).unwrap().term().derive(calculus).unwrap().to_string();
        let definitions: Vec<_> =
            printed.lines().filter_map(|line| line.strip_prefix("where ")?.split_once(" = ")).collect();
        for line in printed.lines().filter(|line| line.contains('⊢')) {
            let whole =
                definitions.iter().fold(line.to_owned(), |line, (name, ty)| line.replace(name, &format!("({ty})")));
            let read = ruling(&whole, System::Paper);
            assert!(read.holds(), "{whole}: {read}");
            assert_eq!(read.notes().concat().contains("multi-type"), calculus.counts(), "{whole}");
        }
    }
    let notes = ruling("[ ] ⊢⁰ λx.x x : (T₁, Abs)   (→ Introₜ)", System::Paper).notes().concat();
    assert!(notes.contains("`T₁` is read as a type variable"), "{notes}");
    assert!(parse("⊢ λx.x : (a ⊸ a, b)").unwrap_err().to_string().contains("pairs"));
}
