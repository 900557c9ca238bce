//! The drawing of a derivation.

mod support;

use linrank_core::{Calculus, System};
use linrank_playground::{Draw, Drawn, Input, Piece, Placed, Query, Room, Scale, Session};
use support::{identities, random_terms, tower};

const PAPER: &str = "(λx₁.(λx₂.x₂ x₁) x₁) I";

fn try_to_draw(source: &str, draw: Draw) -> Option<Drawn> {
    let input = Input { source: source.into(), system: System::Paper, ..Input::default() };
    draw.answer(&mut Session::new(input)).ok()
}

fn drawn(source: &str, draw: Draw) -> Drawn {
    try_to_draw(source, draw).unwrap()
}

fn in_room(width: f32, height: f32) -> Draw {
    Draw { structural: true, room: Some(Room { width, height, legible: 0.875 }), ..Draw::default() }
}

/// Many derivations in several widths, each with its source and the width that it was given.
fn drawings(outline: bool) -> Vec<(String, f32, Drawn)> {
    let sources = random_terms(7, 150).into_iter().chain([identities(40), tower(3, "I"), "7 I".into()]);
    let mut drawings = Vec::new();
    for source in sources {
        for width in [20.0, 45.0, 75.0] {
            let draw =
                Draw { calculus: Calculus::Erasing, outline, scale: Scale::Exactly(1.0), ..in_room(width, 30.0) };
            drawings.extend(try_to_draw(&source, draw).map(|drawn| (source.clone(), width - 2.0, drawn)));
        }
    }
    assert!(drawings.len() > 200);
    drawings
}

#[test]
fn pieces_lie_inside_the_drawing_and_do_not_overlap() {
    for (source, _, drawn) in drawings(false).into_iter().chain(drawings(true)) {
        for (at, a) in drawn.placed.iter().enumerate() {
            assert!(a.left > -0.01 && a.right < drawn.width + 0.01, "{source}");
            assert!(a.top > -0.01 && a.top + a.height < drawn.height + 0.01, "{source}");
            let beside = |b: &Placed| a.right < b.left + 0.01 || b.right < a.left + 0.01;
            let clear = |b: &Placed| a.top + a.height < b.top + 0.01 || b.top + b.height < a.top + 0.01;
            assert!(drawn.placed[..at].iter().all(|b| beside(b) || clear(b)), "{source}");
        }
    }
}

#[test]
fn each_judgement_is_drawn_once_and_each_name_is_used_before_it_is_defined() {
    for (source, _, drawn) in drawings(false).into_iter().chain(drawings(true)) {
        let (mut judgements, mut used, mut defined) = (Vec::new(), Vec::new(), Vec::new());
        for placed in &drawn.placed {
            match &placed.piece {
                Piece::Judgement => judgements.push(placed.line),
                Piece::Reference(name) => used.push((name, placed.line)),
                Piece::Title(name) => defined.push((name, placed.line)),
            }
            assert!(used.starts_with(&defined), "{source}");
        }
        judgements.sort_unstable();
        assert!(judgements.into_iter().eq(0..drawn.lines.len() as u32) && used == defined, "{source}");
    }
}

#[test]
fn a_derivation_is_split_and_wrapped_to_any_width_from_a_slide_up() {
    for source in [PAPER.into(), tower(2, "I"), identities(40), "7 I".into()] {
        for width in (34..130).step_by(3).map(|width| width as f32) {
            let drawn = drawn(&source, Draw { scale: Scale::Exactly(1.0), ..in_room(width, 30.0) });
            assert!(drawn.width <= width - 2.0, "{source} takes {} of {width}", drawn.width);
        }
    }
}

#[test]
fn the_papers_derivation_is_split_where_the_paper_splits_it() {
    let drawn = drawn(PAPER, Draw { scale: Scale::Exactly(1.0), ..in_room(75.0, 30.0) });
    let named = drawn.placed.iter().filter(|placed| matches!(placed.piece, Piece::Title(_)));
    let judgements: Vec<&str> = named.map(|placed| &*drawn.lines[placed.line as usize].judgement.text).collect();
    assert_eq!(judgements, ["[ ] ⊢² λx₁.(λx₂.x₂ x₁) x₁ : (T₁, Abs ∩ (Abs ⊸ Abs) → Abs)"]);
}

#[test]
fn type_becomes_illegible_only_on_request() {
    assert_eq!(drawn("I", in_room(75.0, 30.0)).scale, 1.25);
    assert_eq!(drawn(&identities(40), in_room(75.0, 30.0)).scale, 1.0);
    assert_eq!(drawn(&identities(40), in_room(10.0, 2.0)).scale, 0.875);
    let whole = drawn(&identities(40), Draw { scale: Scale::Whole, ..in_room(75.0, 30.0) });
    assert!(whole.width * whole.scale <= 75.0 && whole.height * whole.scale <= 30.0);
}

#[test]
fn only_the_rule_that_looks_inside_a_name_shows_its_definition() {
    let drawn = drawn("id = λx.x\nwrap = λy.id y\nwrap", Draw { hides_multi_types: true, ..Draw::default() });
    let lines: Vec<(&str, Option<&str>)> =
        drawn.lines.iter().map(|line| (&*line.judgement.text, line.definition.as_ref().map(|it| &*it.text))).collect();
    let expected = [
        ("[ ] ⊢¹ wrap : α₁ ⊸ α₁", Some("wrap = λy.id y")),
        ("[y : α₁] ⊢¹ id y : α₁", None),
        ("[ ] ⊢¹ id : α₁ ⊸ α₁", Some("id = λx.x")),
        ("[y : α₁] ⊢⁰ y : α₁", None),
        ("[x : α₁] ⊢⁰ x : α₁", None),
    ];
    assert_eq!(lines, expected);
}
