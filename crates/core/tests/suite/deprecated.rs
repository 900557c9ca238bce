//! Each deprecated item gives what its replacement gives.

#![allow(deprecated)]

use crate::support::note_messages;
use linrank_core::print::DocumentClass;
use linrank_core::{Budget, Calculus, Strategy, System, derive, infer, parse, reduce};

#[test]
fn the_parts_of_a_typing() {
    let program = parse("y ((λx.x x) 2) y").unwrap();
    let typing = infer(&program, System::AnyRank).unwrap();
    let (needed, judgement) = (typing.needed_rank().unwrap(), typing.judgement());
    assert_eq!(typing.rank(), Some((needed.rank, program.span(needed.subterm).unwrap())));
    assert_eq!(typing.ty(), judgement.ty().to_string());
    let env: Vec<_> = judgement.env().map(|(name, types)| (name.to_owned(), types.to_string())).collect();
    assert_eq!(typing.env(), env);
}

#[test]
fn reduction_notes_and_documents() {
    let program = parse("(λfx.f(fx)) I").unwrap();
    let reduction = reduce(program.term(), Strategy::Leftmost, Budget::default());
    assert_eq!((reduction.steps(), reduction.normal_form()), (3, Ok(parse("I").unwrap().term())));

    let derivation = derive(&program, Calculus::Quantitative).unwrap();
    assert_eq!(derivation.to_latex_document(), DocumentClass::Article.document(&derivation.to_latex()));

    let misspelt = parse("twice = λf.λx.f (f x); twcie I").unwrap();
    assert!(!misspelt.notes().is_empty());
    assert_eq!(misspelt.notes(), note_messages(&misspelt));
}
