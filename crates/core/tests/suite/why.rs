//! Expansions: inference and reduction take the same steps in two orders.

use crate::random::{Case, Random};
use crate::support::{json, options, text, tower};
use linrank_core::print::{DocumentClass, Tag};
use linrank_core::{
    Budget, Effort, ErrorKind, ExpandedShape, ExpandedTerm, Limit, NodeId, Order, Orders, Redex, Report, Strategy,
    System, Term, TermShape, parse,
};
use serde_json::Value;

const SYSTEMS: [System; 3] = [System::Paper, System::Erasing, System::AnyRank];
const NAMED: [&str; 7] = ["2 (2 I)", "plus 2 3", "2 2", "K I Ω", "S K K", "(λx.λy.x y) y", "d = I I; (λx.x x) d"];

fn term(source: &str) -> Term {
    parse(source).unwrap().term().clone()
}

fn orders(source: &str, system: System) -> Orders {
    term(source).expansion(system).unwrap().orders().unwrap()
}

fn listed(orders: &Orders, order: Order) -> Vec<String> {
    orders.terms(order).map(|term| term.formula(200).text).collect()
}

fn expand(source: &str, system: System) -> Value {
    json(&Report::expand(source, options(|options| (options.system, options.trace) = (system, true))))
}

fn lambdas(term: &ExpandedTerm) -> usize {
    term.subterms().filter(|subterm| matches!(subterm.shape(), ExpandedShape::Lam(_))).count()
}

/// Runs a property on terms that have a normal form, in each system that types them.
fn on_typable_terms(seed: u64, property: impl Fn(&Term, System)) {
    let check = |term: &Term| {
        let typable: Vec<System> = SYSTEMS.into_iter().filter(|&system| term.infer(system).is_ok()).collect();
        typable.iter().for_each(|&system| property(term, system));
        if typable.len() > 1 { Case::Checked } else { Case::Skipped }
    };
    for source in NAMED {
        check(&term(source));
    }
    let checked = Random { seed, cases: 1500 }.count_with_small_terms(|small| match small.reduction("leftmost") {
        Some(_) => check(&term(&small.to_string())),
        None => Case::Skipped,
    });
    assert!(checked > 900, "{checked}");
}

#[test]
fn the_two_orders_differ_where_an_argument_has_a_redex() {
    let orders = orders("(λx.x x) ((λz.z) (λy.y))", System::Paper);
    let start = "(λx.x ⟨x⟩) ⟨(λz.z) ⟨λy.y⟩, (λz.z) ⟨λy.y⟩⟩";
    assert_eq!(
        listed(&orders, Order::Inference),
        [start, "(λx.x ⟨x⟩) ⟨λy.y, (λz.z) ⟨λy.y⟩⟩", "(λx.x ⟨x⟩) ⟨λy.y, λy.y⟩", "(λy.y) ⟨λy.y⟩", "λy.y"]
    );
    assert_eq!(
        listed(&orders, Order::Reduction),
        [start, "(λz.z) ⟨λy.y⟩ ⟨(λz.z) ⟨λy.y⟩⟩", "(λy.y) ⟨(λz.z) ⟨λy.y⟩⟩", "(λz.z) ⟨λy.y⟩", "λy.y"]
    );
    assert_eq!(orders.ties(), [1, 3, 0, 2]);
}

#[test]
fn a_name_stays_until_a_step_changes_its_inside() {
    let reduction = listed(&orders("2 (2 I)", System::Paper), Order::Reduction);
    assert_eq!(reduction[..2], ["2 ⟨2 ⟨I, I⟩, 2 ⟨I, I⟩⟩", "λx.2 ⟨I, I⟩ ⟨2 ⟨I, I⟩ ⟨x⟩⟩"]);
    assert_eq!(listed(&orders("K I Ω", System::Erasing), Order::Reduction), ["K ⟨I⟩ ⟨⟩", "(λy.I) ⟨⟩", "I"]);
}

#[test]
fn a_step_that_would_capture_renames() {
    assert_eq!(listed(&orders("(λx.λy.x y) y", System::Paper), Order::Inference)[1], "λy₁.y ⟨y₁⟩");
}

#[test]
fn each_step_of_either_order_contracts_a_redex_and_removes_one_lambda() {
    on_typable_terms(201, |term, system| {
        let expansion = term.expansion(system).unwrap();
        let orders = expansion.orders().unwrap();
        assert_eq!(Some(expansion.b()), term.infer(system).unwrap().count(), "{system} {term}");
        for order in [Order::Inference, Order::Reduction] {
            let terms: Vec<ExpandedTerm> = orders.terms(order).collect();
            assert_eq!(*expansion.b(), terms.len() as u64 - 1, "{system} {term}");
            assert_eq!(*expansion.lambdas(), lambdas(&terms[0]) as u64, "{system} {term}");
            assert_eq!(*expansion.lambdas_left(), lambdas(terms.last().unwrap()) as u64, "{system} {term}");
            for (pair, step) in terms.windows(2).zip(orders.steps(order)) {
                let application = pair[0].subterms().find(|subterm| subterm.identity() == step.application).unwrap();
                assert_eq!(application.children().next().unwrap().identity(), step.lambda, "{system} {term}");
                // The λ, the application and each use go. Every other node is there once.
                let uses = application.children().count() - 1;
                assert_eq!(pair[1].subterms().len(), pair[0].subterms().len() - 2 - uses, "{system} {term}");
                assert_eq!(lambdas(&pair[1]), lambdas(&pair[0]) - 1, "{system} {term}");
            }
        }
    });
}

#[test]
fn both_orders_end_in_the_normal_form() {
    on_typable_terms(202, |start, system| {
        let orders = start.expansion(system).unwrap().orders().unwrap();
        let [inferred, reduced] =
            [Order::Inference, Order::Reduction].map(|it| orders.after(it, usize::MAX).to_string());
        assert_eq!(inferred, reduced, "{system} {start}");
        let reduction = start.reduce(Strategy::Leftmost, Budget::default());
        let ordinary =
            linrank_core::parse_with(&reduced.replace('⟨', "(").replace('⟩', ")"), linrank_core::Reading::Words);
        assert_eq!(ordinary.unwrap().term(), reduction.normal_form().unwrap(), "{system} {start}");
    });
}

#[test]
fn each_step_of_the_reduction_is_the_reducers() {
    on_typable_terms(203, |term, system| {
        let orders = term.expansion(system).unwrap().orders().unwrap();
        let origin = |identity: NodeId| orders.start().subterms().nth(identity.index()).unwrap().origin();
        let origins = |step: &Redex| Redex { lambda: origin(step.lambda), application: origin(step.application) };
        let taken: Vec<Redex> = term.steps(Strategy::Leftmost, Budget::default()).map(Result::unwrap).collect();
        assert_eq!(orders.steps(Order::Reduction).iter().map(origins).collect::<Vec<_>>(), taken, "{system} {term}");
    });
}

#[test]
fn the_arrows_that_meet_were_made_by_the_steps_own_nodes() {
    on_typable_terms(204, |term, system| {
        let orders = term.expansion(system).unwrap().orders().unwrap();
        for (at, step) in orders.steps(Order::Inference).iter().enumerate() {
            let finding = orders.finding(at).unwrap();
            let arrows = finding.arrows(1 << 20);
            let has = |node| arrows.tags.iter().any(|tagged| tagged.tag == Tag::Arrow(node));
            assert!(has(step.lambda), "{system} {term}");
            assert_eq!(has(step.application), finding.is_decomposition(), "{system} {term}");
        }
    });
}

#[test]
fn a_finding_has_the_equation_as_it_stands_then() {
    let orders = orders("(λx.x x) (λy.y)", System::Paper);
    let written = |step| {
        let finding = orders.finding(step).unwrap();
        (finding.arrows(99).text, finding.equations(99).map(|equation| equation.text).collect::<Vec<_>>().join(", "))
    };
    assert_eq!(written(0), ("(α₄ ⊸ α₅) ∩ α₄ → α₅".into(), "α₆ ⊸ α₆ = α₄ ⊸ α₅, α₁ ⊸ α₁ = α₄".into()));
    assert_eq!(written(1), ("α₆ ⊸ α₆ = α₄ ⊸ α₅".into(), "α₆ = α₄, α₆ = α₅".into()));
    assert_eq!(orders.type_of(NodeId::ROOT).unwrap().get().to_string(), "α₁ ⊸ α₁");
}

#[test]
fn contracting_any_redex_lowers_b_by_its_number_of_copies() {
    on_typable_terms(205, |term, system| {
        let b = |term: &Term| term.infer(system).unwrap().count().unwrap().to_u64().unwrap();
        let copies = term.copies(system, Effort::Thorough).unwrap();
        for redex in term.subterms().filter(|subterm| subterm.is_redex()) {
            let mut stepper = term.steps(Strategy::Leftmost, Budget::default());
            stepper.contract(redex.id()).unwrap();
            assert_eq!(copies.of(redex), b(term) - b(&stepper.term()), "{system} {term}");
        }
    });
}

fn spends(source: &str, strategy: Strategy) -> Vec<Option<String>> {
    let budget = Budget::default().max_steps(400);
    let report = Report::reduce(source, options(|it| (it.strategy, it.trace, it.budget) = (strategy, true, budget)));
    json(&report)["trace"].as_array().unwrap().iter().map(|step| step["spends"].as_str().map(Into::into)).collect()
}

#[test]
fn a_trace_gives_what_each_step_spends() {
    let amounts = |source, strategy| spends(source, strategy).into_iter().flatten().collect::<Vec<_>>().join(" ");
    assert_eq!(amounts("(λx.x x) ((λz.z) (λy.y))", Strategy::Applicative), "2 1 1");
    assert_eq!(amounts("2 (2 (2 I))", Strategy::Applicative), "4 4 4 2 2 2 1 1 1");
    assert_eq!(amounts("K I (I I)", Strategy::Maximal), "1 0 1");
    assert_eq!(spends(&tower(100, "I"), Strategy::Applicative)[0], Some((1_u128 << 99).to_string()));
    assert_eq!(spends("plus 2 3", Strategy::Leftmost), [const { None }; 6]);
}

#[test]
fn under_every_strategy_a_step_spends_what_it_takes_from_b() {
    on_typable_terms(206, |term, system| {
        if system != System::Erasing {
            return;
        }
        let b = |term: Term| term.infer(system).unwrap().count().unwrap().to_u64().unwrap();
        for &strategy in Strategy::ALL {
            let mut stepper = term.steps(strategy, Budget::default());
            for spent in spends(&term.to_string(), strategy).into_iter().take(8) {
                let before = b(stepper.term());
                stepper.next();
                assert_eq!(spent, Some((before - b(stepper.term())).to_string()), "{strategy} {term}");
            }
        }
    });
}

#[test]
fn a_folded_expansion_has_as_many_lambdas() {
    on_typable_terms(207, |term, system| {
        let expansion = term.expansion(system).unwrap();
        let folded = expansion.folded().unwrap();
        let (mut total, mut pending) = (0, vec![(folded.root(), 1)]);
        while let Some((subterm, copies)) = pending.pop() {
            total += if matches!(subterm.shape(), ExpandedShape::Lam(_)) { copies } else { 0 };
            pending.extend(subterm.children().map(|child| (child, copies * child.times() as u64)));
        }
        assert_eq!(*expansion.lambdas(), total, "{system} {term}");
    });
    for system in SYSTEMS {
        assert_eq!(term("2 (2 I)").expansion(system).unwrap().folded().unwrap().formula(99).text, "2 ⟨2 ⟨I × 2⟩ × 2⟩");
    }
}

#[test]
fn the_tower_of_100_is_counted_and_folded() {
    let got = expand(&tower(100, "I"), System::Paper);
    let b = 3 * ((1_u128 << 100) - 1);
    assert_eq!(
        [&got["lambdas"], &got["lambdas_left"], &got["b"]].map(text),
        [&*(b + 1).to_string(), "1", &b.to_string()]
    );
    assert!(got["folded"] == true && got["truncated"] == true && text(&got["expansion"]).ends_with("> * 2>"));
    assert_eq!(term(&tower(100, "I")).expansion(System::Paper).unwrap().orders().unwrap_err(), Limit::Copies);
}

#[test]
fn json_has_b_plus_one_expansions_in_each_order() {
    let got = expand("2 (2 I)", System::Paper);
    assert_eq!([&got["lambdas"], &got["lambdas_left"], &got["b"]].map(text), ["10", "1", "9"]);
    for order in ["inference", "reduction"] {
        let counts: Vec<usize> =
            got[order].as_array().unwrap().iter().map(|it| text(it).matches('\\').count()).collect();
        assert_eq!(counts, [10, 9, 8, 7, 6, 5, 4, 3, 2, 1]);
        assert_eq!((&got[order][0], text(&got[order][9])), (&got["expansion"], "\\x.x"));
    }
    assert_eq!(got["truncated"], Value::Null);
}

#[test]
fn a_system_without_expansions_says_why() {
    for &system in System::ALL {
        let report = Report::expand("I I", options(|options| options.system = system));
        assert_eq!(system.expands(), SYSTEMS.contains(&system));
        assert_eq!(report.error().map(|error| error.kind()), (!system.expands()).then_some(ErrorKind::Unsupported));
    }
    assert!(text(&expand("I", System::Affine)["error"]["message"]).contains("discards"));
    assert_eq!(expand("K", System::Paper)["error"]["kind"], "unused-binder");
}

#[test]
fn a_deep_or_wide_expansion_needs_no_deep_stack() {
    for source in ["20000 I".into(), vec!["I"; 20_000].join(" "), tower(20_000, "I"), "200000".to_owned()] {
        let report = Report::expand(&source, options(|options| options.trace = true));
        let expansion = report.expansion().unwrap();
        assert!(!report.to_string().is_empty() && json(&report)["b"] == expansion.b().to_string());
        assert!(expansion.to_svg().ends_with("</svg>\n") && expansion.to_latex(DocumentClass::Beamer).contains("b = "));
    }
}

#[test]
fn a_name_stays_text_in_the_picture() {
    let program = linrank_core::parse_with("< = λa.a; & = λb.b; (λx.x x) (< &)", linrank_core::Reading::Words).unwrap();
    let svg = program.term().expansion(System::Paper).unwrap().to_svg();
    assert!(svg.contains("&lt;") && svg.contains("&amp;") && !svg.contains("&⟩"), "{svg}");
}

#[test]
fn no_type_variable_is_new_twice_in_a_trace() {
    on_typable_terms(208, |term, system| {
        let trace = term.trace(system);
        let variables =
            trace.calls().filter(|call| matches!(call.subterm().shape(), TermShape::Free(_) | TermShape::Bound { .. }));
        let fresh: Vec<String> = variables.map(|call| call.ty().get().to_string()).collect();
        assert_eq!(fresh.iter().collect::<std::collections::HashSet<_>>().len(), fresh.len(), "{system} {term}");
        let last = trace.calls().next_back().unwrap().judgement().to_string();
        assert_eq!(last, term.infer(system).unwrap().judgement().to_string(), "{system} {term}");
    });
}

#[test]
fn the_type_that_decides_a_rank_has_that_rank() {
    on_typable_terms(209, |term, system| {
        let typing = term.infer(system).unwrap();
        if let Some(needed) = typing.needed_rank() {
            let ranked = linrank_core::Ranked::parse(&typing.deciding_type().unwrap().to_string()).unwrap();
            assert_eq!(ranked.linear_rank(), Some(needed.rank), "{term}");
        }
    });
}

#[test]
fn rule_3d_names_the_definition_and_the_parameter() {
    let message = |source, system| text(&expand(source, system)["error"]["message"]).to_owned();
    let twice = message("plus 2 3", System::Paper);
    assert!(twice.contains("`2 = λf.λx.f (f x)`") && twice.contains("its parameter `f` is used twice"), "{twice}");
    assert!(message("I (λa.3)", System::Erasing).contains("its parameter `a` is never used"));
    assert!(message("I (λa.λz.a z 3)", System::Paper).contains("its parameter `f` is used 3 times"));
    let inner = message("d = λp.λq.p q q; I (d I)", System::Paper);
    assert!(inner.contains("the parameter `q` of `d = λp.λq.p q q` is used twice"), "{inner}");
}
