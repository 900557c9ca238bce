//! The picture of the systems, against every small closed term.

use linrank_core::{Reading, System, infer, parse_with};
use linrank_playground::{REGIONS, typed_by};

/// The terms with `size` abstractions and applications, under `depth` binders.
fn terms(size: usize, depth: usize) -> Vec<String> {
    if size == 0 {
        return (0..depth).map(|level| format!("x{level}")).collect();
    }
    let mut all: Vec<String> = terms(size - 1, depth + 1).iter().map(|body| format!("(λx{depth}.{body})")).collect();
    for left in 0..size {
        let arguments = terms(size - 1 - left, depth);
        for function in terms(left, depth) {
            all.extend(arguments.iter().map(|argument| format!("({function} {argument})")));
        }
    }
    all
}

#[test]
fn each_region_has_its_least_term_and_no_term_lies_outside_the_regions() {
    let program = |source: &str| parse_with(source, Reading::Words).unwrap();
    let size = |source: &str| program(source).term().subterms().filter(|it| it.children().next().is_some()).count();
    for region in &REGIONS {
        let typing = System::ALL.iter().copied().filter(|&system| infer(&program(region.least), system).is_ok());
        assert_eq!(typing.collect::<Vec<System>>(), region.systems, "{}", region.least);
        assert!(size(region.least) <= 6);
    }
    let mut placed = 0;
    for source in (1..=6).flat_map(|size| terms(size, 0)) {
        let Some(systems) = typed_by(&program(&source)) else { continue };
        assert!(systems.is_empty() || infer(&program(&source), System::AnyRank).is_ok(), "{source}");
        let region = REGIONS.iter().find(|region| region.systems == systems).expect(&source);
        assert!(size(region.least) <= size(&source), "{source}");
        placed += 1;
    }
    assert!(placed > 5_400, "{placed}");
}

#[test]
fn each_identity_before_a_numeral_raises_its_linear_rank_but_leaves_it_a_simple_type() {
    for identities in 0..=8 {
        let program = parse_with(&format!("{}2", "I ".repeat(identities)), Reading::Words).unwrap();
        let needed = infer(&program, System::AnyRank).unwrap().needed_rank().unwrap();
        assert_eq!((needed.rank as usize, infer(&program, System::Simple).is_ok()), (identities + 2, true));
    }
}
