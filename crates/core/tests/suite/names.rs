//! Definitions, the prelude's names and numerals stay names until a step needs their inside.

use crate::support::{options, random_terms};
use linrank_core::print::Tag;
use linrank_core::{Budget, Calculus, Reading, Report, Strategy, System, derive, infer, parse, parse_with};
use std::collections::BTreeSet;

fn shown(source: &str, strategy: Strategy) -> Vec<String> {
    let mut stepper = parse(source).unwrap().term().steps(strategy, Budget::default().max_steps(30));
    let mut terms = vec![stepper.term().root().formula(10_000).text];
    while let Some(Ok(_)) = stepper.next() {
        terms.push(stepper.term().root().formula(10_000).text);
    }
    terms
}

#[test]
fn a_name_stays_until_a_step_needs_its_inside() {
    assert_eq!(shown("2 (2 I)", Strategy::Leftmost)[..3], ["2 (2 I)", "λx.2 I (2 I x)", "λx.(λx.I (I x)) (2 I x)"]);
    assert_eq!(shown("K I Ω", Strategy::Leftmost), ["K I Ω", "(λy.I) Ω", "I"]);
    assert_eq!(shown("K I Ω", Strategy::Maximal)[2], "(λy.I) ((λx.x x) (λx.x x))");
    assert_eq!(shown("a = I 3; b = f a; g 5 b", Strategy::Leftmost), ["g 5 b", "g 5 (f 3)"]);
    assert_eq!(shown("id = I; id id", Strategy::Leftmost), ["id id", "id"]);
}

#[test]
fn a_name_is_never_shown_where_it_would_mean_something_else() {
    assert_eq!(shown("(λx.λI.x I) I", Strategy::Leftmost)[1], "λI₁.I I₁");
    assert_eq!(shown("a = x; b = a a; a = y; (λz.z) (b a)", Strategy::Leftmost), ["(λz.z) (b a)", "b a"]);
    assert_eq!(shown("a = x; b = λz.a z; a = y; b a", Strategy::Leftmost), ["b a", "x a"]);
    let program = parse("f = λy.y; g = f f; λf.g f").unwrap();
    assert_eq!(program.term().to_string(), "λf.(λy.y) (λy.y) f");
}

#[test]
fn each_term_shown_reads_back_as_the_term_of_that_step() {
    const DEFINITIONS: &str = "x = λv.v y; u = 2 x; w = K;";
    let mut with_names = 0;
    for term in random_terms(61, 400) {
        let source = format!("{DEFINITIONS} (λz.{term}) (I 1)");
        for &strategy in Strategy::ALL {
            let mut plain = parse(&source).unwrap().term().expanded().steps(strategy, Budget::default());
            for text in shown(&source, strategy).into_iter().take_while(|text| !text.ends_with('…')) {
                let read = parse_with(&format!("{DEFINITIONS} {text}"), Reading::Words).unwrap();
                assert_eq!(*read.term(), plain.term(), "{source}: {text}");
                with_names += usize::from(read.term().subterms().any(|subterm| subterm.abbreviation().is_some()));
                plain.next();
            }
        }
    }
    assert!(with_names > 3_000, "{with_names}");
}

#[test]
fn a_variable_is_tagged_with_its_binder() {
    let formula = parse("λx.(λx.x) x I").unwrap().term().root().formula(100);
    let bound = formula.tags.iter().filter_map(|tagged| match tagged.tag {
        Tag::Bound(lambda) => Some(lambda.index()),
        _ => None,
    });
    assert_eq!(bound.collect::<Vec<_>>(), [0, 3, 3, 0]);
}

#[test]
fn a_normal_form_is_named_where_it_can_be() {
    let names = |source: &str| {
        let program = parse(source).unwrap();
        program.names_of(program.term().reduce(Strategy::Leftmost, Budget::default()).normal_form().unwrap())
    };
    assert_eq!(names("mult 2 3"), ["6"]);
    assert_eq!(names("λt.λf.f"), ["false", "0"]);
    assert_eq!(names("pred 1"), ["0", "false"]);
    assert_eq!(names("false = λa.λb.a; no = λa.λb.b; loop = Ω; K I"), ["no", "0"]);
    assert_eq!(names("two = succ 1; three = succ two; plus 1 two"), ["three", "3"]);
    assert_eq!(names("λf.λx.x (f x)"), [""; 0]);
    assert_eq!(names("2 = λa.a; λf.λx.f (f x)"), [""; 0]);
    let report = Report::reduce("mult 2 3", options(|_| ()));
    assert!(report.to_json().ends_with(r#""names":["6"]}"#) && report.to_string().ends_with("names  6\n"));
}

#[test]
fn errors_and_exports_keep_names_unless_asked() {
    let error = |source: &str| infer(&parse(source).unwrap(), System::Paper).unwrap_err().to_string();
    assert!(error("2 2").starts_with("Rule 3(d): the argument `2 = λf.λx.f (f x)` has"));
    assert!(error("K").starts_with("Rule 2(a): `y` is never used in `λy.x` (a part of `K`)."));
    assert!(error("0").starts_with("Rule 2(a): `f` is never used in `0 = λf.λx.x`."));

    let derivation = derive(&parse("2 I").unwrap(), Calculus::Linear).unwrap();
    assert!(derivation.to_latex().contains("2\\,\\mathsf{I} :") && derivation.to_svg().contains(" 2 I :"));
    for command in [Report::infer, Report::reduce, Report::derive] {
        let latex = |expand| command("2 I", options(|options| options.expand = expand)).to_latex().unwrap();
        assert!(latex(false).contains("\\mathsf{I}") && !latex(true).contains("\\mathsf{I}"));
    }
}

#[test]
fn a_traces_variables_are_distinct_and_those_of_the_typing() {
    let variables = |judgement: &linrank_core::Judgement| {
        let printed = judgement.formulas(100_000);
        let tags = printed.env.tags.into_iter().chain(printed.ty.tags);
        tags.filter_map(|tagged| if let Tag::Variable(number) = tagged.tag { Some(number) } else { None })
            .collect::<Vec<_>>()
    };
    let mut typed = 0;
    for term in random_terms(62, 1_500) {
        let program = parse(&term.to_string()).unwrap();
        for &system in System::ALL {
            let (trace, Ok(typing)) = (program.term().trace(system), program.term().infer(system)) else {
                continue;
            };
            assert_eq!(
                trace.calls().next_back().unwrap().judgement().to_string(),
                typing.to_string(),
                "{system} {term}"
            );
            // Were two variables of a call given one number, its own term would have more of them than it shows.
            // In `simple` and in an expansion, a call depends on its context.
            if system != System::Simple && !trace.is_expansion() {
                for call in trace.calls() {
                    let alone =
                        parse_with(&call.subterm().to_string(), Reading::Words).unwrap().term().infer(system).unwrap();
                    let distinct = |judgement| BTreeSet::from_iter(variables(judgement)).len();
                    assert_eq!(distinct(&call.judgement()), distinct(alone.judgement()), "{system} {term}");
                    assert!(
                        call.unifier()
                            .is_none_or(|mut unifier| unifier.by_ref().count() < 10_000 && unifier.failure().is_none())
                    );
                }
            }
            typed += 1;
        }
    }
    assert!(typed > 3_000, "{typed}");
}

#[test]
fn a_printed_term_reads_back_although_its_names_could_be_split() {
    let normal_form = |source: &str| {
        let program = parse(source).ok()?;
        program.term().reduce(Strategy::Leftmost, Budget::default().max_steps(50)).normal_form().ok().cloned()
    };
    assert_eq!(normal_form("(λg.λI.λK.λSK.g (SK u)) (λv.λS.v)").unwrap().to_string(), "λI.λK₁.λSK.λS₂.SK u");
    assert_eq!(normal_form("(λy.λf.λx.y) fx").unwrap().to_string(), "λf₁.λx₂.fx");
    assert_eq!(normal_form("λacc.λa.acc a y").unwrap().to_string(), "λacc.λa.acc a y");

    const NAMES: [&str; 14] = ["SK", "S", "K", "I", "fx", "f", "x", "xy", "y", "acc", "ab", "a", "item", "x1"];
    let mut renamed = 0;
    for (at, source) in random_terms(3, 9_000).iter().enumerate() {
        let name = |c: char| NAMES[(c as usize * (at % 13 + 1) + at / 13) % NAMES.len()].to_owned();
        let source: String =
            source.to_string().chars().map(|c| if c.is_ascii_lowercase() { name(c) } else { c.into() }).collect();
        let Some(term) = normal_form(&source) else { continue };
        let printed = term.to_string();
        assert_eq!(parse(&printed).map(|read| read.term().clone()).as_ref(), Ok(&term), "{source} as {printed}");
        renamed += usize::from(printed != term.root().to_string());
    }
    assert!(renamed > 20, "{renamed}");
}
