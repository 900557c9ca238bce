//! LaTeX and SVG.

use crate::support::{identities, options, tower};
use linrank_core::print::{Form, Piece, Proof, Selection, latex_document};
use linrank_core::{Calculus, Report, derive, parse};
use std::process::Command;

const AWKWARD: &str = "(λa_b.λx'.λx_1'.λ_c.λα₂.λ中.λx'_1'.a_b x' x' x_1' _c α₂ 中 x'_1' é) I";

/// Set `LINRANK_KEEP_PDF` to a folder to look at the result.
fn compile(name: &str, document: &str) {
    let scratch = tempfile::tempdir().unwrap();
    let folder = std::env::var_os("LINRANK_KEEP_PDF").map_or(scratch.path().into(), std::path::PathBuf::from);
    std::fs::write(folder.join(format!("{name}.tex")), document).unwrap();
    let run = Command::new("pdflatex")
        .args(["-halt-on-error", "-interaction=nonstopmode", name])
        .current_dir(&folder)
        .output()
        .unwrap();
    let log = String::from_utf8_lossy(&run.stdout);
    assert!(run.status.success() && !log.contains("Overfull \\hbox"), "{log}");
    assert!(std::fs::read(folder.join(format!("{name}.pdf"))).unwrap().starts_with(b"%PDF"));
}

#[test]
#[ignore = "needs pdflatex; `cargo xtask test` runs it"]
fn every_export_compiles_with_pdflatex() {
    let derivation = |source: &str, calculus| derive(&parse(source).unwrap(), calculus).unwrap();
    let mut body = String::new();
    for &calculus in Calculus::ALL {
        body += &derivation("(λx₁.(λx₂.x₂ x₁) x₁) I", calculus).to_latex();
    }
    for source in [AWKWARD, "7 I", "30 I", &identities(40), &tower(3, "I")] {
        body += &derivation(source, Calculus::Quantitative).to_latex();
    }
    body += &derivation("K I Ω", Calculus::Erasing).to_latex();
    for source in ["(λx.x x) (λy.y)", AWKWARD, "K"] {
        body += &Report::infer(source, options(|_| ())).to_latex().unwrap();
        body += &Report::reduce(source, options(|_| ())).to_latex().unwrap();
    }
    body += &Report::reduce("mult 3 (pred 3)", options(|_| ())).to_latex().unwrap();
    body += &Report::unify("a_b -o x' = β -o γ, γ = γ -o δ").to_latex().unwrap();
    let mut narrow = Selection::default();
    (narrow.width, narrow.multi_types) = (40.0, false);
    for form in [Form::Tree, Form::Outline] {
        narrow.form = form;
        body += &Proof::new(&derivation("2 (2 I)", Calculus::Quantitative), narrow.clone()).to_latex();
    }
    let document = derivation("x", Calculus::Linear).to_latex_document();
    compile("all", &document.replace("\\end{document}", &format!("{body}\\end{{document}}")));

    let mut folded = Selection::default();
    (folded.structural, folded.folded) = (false, vec![8]);
    compile("folded", &latex_document(&Proof::new(&derivation("2 (2 I)", Calculus::Quantitative), folded).to_latex()));
}

#[test]
fn names_become_plain_ascii_latex() {
    let latex = derive(&parse(AWKWARD).unwrap(), Calculus::Linear).unwrap().to_latex();
    assert!(latex.is_ascii());
    for name in ["\\mathit{a\\_b}", "x'", "x_{1}'", "{\\alpha}_{2}", "U+4E2D"] {
        assert!(latex.contains(name), "{name}");
    }
}

#[test]
fn an_svg_has_a_line_and_two_texts_for_each_node() {
    let svg = derive(&parse("λx.y x x").unwrap(), Calculus::Linear).unwrap().to_svg();
    let text = svg.replace("<tspan font-style=\"italic\">", "").replace("</tspan>", "");
    assert!(svg.starts_with("<svg xmlns=") && text.contains(">[y : α₁ ⊸ α₂ ⊸ α₃] ⊢₂ λx.y x x : α₁ ∩ α₂ → α₃</text>"));
    assert_eq!((svg.matches("<path").count(), svg.matches("<text").count()), (7, 14));
}

#[test]
fn an_svg_sets_names_upright_and_shows_what_is_inside_them() {
    let svg = derive(&parse("id = λx.x\nid y").unwrap(), Calculus::Linear).unwrap().to_svg();
    let svg = svg.replace("<tspan font-style=\"italic\">", "‹").replace("</tspan>", "›");
    assert!(svg.contains(">[‹y› : ‹α›₁] ⊢₂ id ‹y› : ‹α›₁<") && svg.contains(">id = ‹λx›.‹x›<"), "{svg}");
}

#[test]
fn the_layout_svg_and_latex_name_the_same_subderivations() {
    for source in ["2 (2 I)", "7 I", &identities(40)] {
        let derivation = derive(&parse(source).unwrap(), Calculus::Quantitative).unwrap();
        for (form, width) in [(Form::Tree, 35.0), (Form::Tree, 70.0), (Form::Outline, 12.0)] {
            let mut selection = Selection::default();
            (selection.form, selection.width) = (form, width);
            let proof = Proof::new(&derivation, selection);
            let (placed, svg, latex) = (proof.layout(width).placed, proof.to_svg(), proof.to_latex());
            let names = placed.iter().filter(|placed| matches!(placed.piece, Piece::Title(_))).count();
            assert!(names > 0, "{source}");
            assert_eq!([svg.matches('Φ').count(), latex.matches("\\Phi").count()], [2 * names; 2], "{source}");
            assert_eq!([svg.matches('⊢').count(), latex.matches("\\vdash").count()], [derivation.size(); 2]);
        }
    }
}
