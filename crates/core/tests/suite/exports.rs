//! LaTeX and SVG.

use crate::support::{identities, options, tower};
use linrank_core::print::{DocumentClass, Form, LatexOptions, Piece, Proof, Selection};
use linrank_core::{Budget, Calculus, Options, Report, Strategy, System, Variation, derive, parse};
use std::collections::BTreeMap;
use std::process::Command;

const AWKWARD: &str = "(λa_b.λx'.λx_1'.λ_c.λα₂.λ中.λx'_1'.a_b x' x' x_1' _c α₂ 中 x'_1' é) I";
const BOOLEANS: &str =
    "true = λt.λf.t\nfalse = λt.λf.f\nnot = λp.p false true\nand = λp.λq.p q false\nand true (not false)";

fn latex(report: &Report, class: DocumentClass, call: Option<usize>) -> String {
    let mut options = LatexOptions::default();
    (options.class, options.call) = (class, call);
    report.to_latex_with(options).unwrap().unwrap()
}

fn inference(source: &str, system: System) -> Report {
    Report::infer(source, options(|options| options.system = system))
}

/// What an uncompressed PDF shows in each type size, in TeX's points.
fn text_by_size(pdf: &str) -> BTreeMap<u32, String> {
    let mut sizes = BTreeMap::<u32, String>::new();
    let pages = pdf.split("\nBT\n").skip(1).filter_map(|rest| Some(rest.split_once("\nET")?.0));
    for run in pages.flat_map(|text| text.split("/F")).filter_map(|run| run.split_once(" Tf")) {
        let size: f32 = run.0.rsplit(' ').next().unwrap().parse().unwrap();
        let strings = run.1.split('(').skip(1).filter_map(|rest| Some(rest.split_once(')')?.0));
        sizes.entry((size * 72.27 / 72.0).round() as u32).or_default().extend(strings);
    }
    sizes
}

/// Compiles a document in which no box is overfull, and gives the PDF.
/// Set `LINRANK_KEEP_PDF` to a folder to look at it.
fn compile(name: &str, document: &str) -> String {
    let scratch = tempfile::tempdir().unwrap();
    let folder = std::env::var_os("LINRANK_KEEP_PDF").map_or(scratch.path().into(), std::path::PathBuf::from);
    let uncompressed = format!("\\pdfcompresslevel=0 \\pdfobjcompresslevel=0\n{document}");
    std::fs::write(folder.join(format!("{name}.tex")), uncompressed).unwrap();
    let run = Command::new("pdflatex")
        .args(["-halt-on-error", "-interaction=nonstopmode", name])
        .current_dir(&folder)
        .output()
        .unwrap();
    let log = String::from_utf8_lossy(&run.stdout);
    assert!(run.status.success() && !log.contains("Overfull"), "{log}");
    String::from_utf8_lossy(&std::fs::read(folder.join(format!("{name}.pdf"))).unwrap()).into()
}

/// Everything is in 9 pt, apart from what a subscript or a superscript can have. A prime has the code of `0`.
fn has_one_type_size(pdf: &str) {
    let sizes = text_by_size(pdf);
    assert_eq!(Vec::from_iter(sizes.keys()), [&6, &9]);
    assert_eq!(sizes[&6].replace(|c: char| c.is_ascii_digit() || "tCD".contains(c), ""), "");
    assert!(!pdf.lines().any(|line| line.ends_with(" cm") && !line.starts_with("1 0 0 1 ")), "something is scaled");
}

/// Names that are wider than a page.
fn long_names() -> String {
    let (letters, primes, digits) = ("Wm".repeat(45), "'".repeat(150), "1234567890".repeat(11));
    format!("(λ{letters}.λx{primes}.{letters} x{primes} y{digits} {}) I", "中".repeat(12))
}

fn derivations(class: DocumentClass) -> String {
    let (paper, long) = ("(λx₁.(λx₂.x₂ x₁) x₁) I", long_names());
    let tight = ["(λx.x x) (λy.y)", "2 (2 I)", "(λx.λy.x y) y", AWKWARD, &long, "7 I", &identities(12)];
    let others = [
        ("K I Ω", Calculus::Erasing),
        (BOOLEANS, Calculus::AnyRank),
        ("plus 2 3", Calculus::AnyRank),
        ("26 I", Calculus::CoppoDezani),
    ];
    let cases = Calculus::ALL.iter().map(|&calculus| (paper, calculus));
    let cases = cases.chain(tight.map(|source| (source, Calculus::Quantitative))).chain(others);
    let written = |(source, calculus)| {
        Proof::new(&derive(&parse(source).unwrap(), calculus).unwrap(), Selection::default()).to_latex(class)
    };
    let mut body: String = cases.map(written).collect();
    let copies = derive(&parse("2 (2 I)").unwrap(), Calculus::Quantitative).unwrap();
    for form in [Form::Tree, Form::Outline] {
        let mut folded = Selection::default();
        (folded.form, folded.structural, folded.folded) = (form, false, vec![8]);
        body += &Proof::new(&copies, folded).to_latex(class);
    }
    body
}

fn sequences(class: DocumentClass) -> String {
    let (showpiece, long, mut body) = (tower(100, "I"), long_names(), String::new());
    let paper =
        ["(λx.x x) (λy.y)", "(λx₁.(λx₂.x₂ x₁) x₁) I", "2 (2 I)", "(λx.λy.x y) y", "plus 2 3", BOOLEANS, AWKWARD, &long];
    let others = [("K I Ω", System::Erasing), (BOOLEANS, System::Erasing), ("Ω", System::Simple)];
    for (source, system) in paper.map(|source| (source, System::Paper)).into_iter().chain(others) {
        body += &latex(&inference(source, system), class, None);
    }
    // The last calls of towers have a b of 31 and of 61 digits.
    body += &latex(&inference(&showpiece, System::Paper), class, Some(201));
    body += &latex(&inference(&tower(200, "I"), System::Paper), class, Some(401));
    for (source, steps) in paper.map(|source| (source, 12)).into_iter().chain([("K I Ω", 2), (&showpiece, 3)]) {
        let budget = Budget::default().max_steps(steps);
        body += &latex(&Report::reduce(source, options(|options| options.budget = budget)), class, None);
    }
    let (highest, under_any_rank) = (tower(200, "I"), paper.map(|source| (source, System::AnyRank)));
    for (source, system) in under_any_rank.into_iter().chain([("K I Ω", System::Erasing), (&highest, System::Paper)]) {
        body += &latex(&Report::expand(source, options(|options| options.system = system)), class, None);
    }
    let doubling = Vec::from_iter((1..7).map(|n| format!("a{n} = a{0} -o a{0}", n + 1))).join(", ");
    for equations in ["a_b -o x' = β -o γ, γ = γ -o δ", &doubling] {
        body += &latex(&Report::unify(equations), class, None);
    }
    body
}

#[test]
#[ignore = "needs pdflatex; `cargo xtask test` runs it"]
fn every_export_fits_an_article_in_one_type_size() {
    let class = DocumentClass::Article;
    let showpiece = latex(&inference(&tower(100, "I"), System::Paper), class, None);
    has_one_type_size(&compile("article", &class.document(&(derivations(class) + &sequences(class) + &showpiece))));
}

#[test]
#[ignore = "needs pdflatex; `cargo xtask test` runs it"]
fn every_export_fits_its_frames_in_one_type_size() {
    let class = DocumentClass::Beamer;
    // An overlay has the boxes of its whole frame, so a handout shows the same faults on fewer pages.
    let document = class.document(&(derivations(class) + &sequences(class)));
    has_one_type_size(&compile("beamer", &document.replace("{beamer}", "[handout]{beamer}")));
}

#[test]
#[ignore = "needs pdflatex; `cargo xtask test` runs it"]
fn a_fragment_needs_only_what_it_names_and_gets_an_overlay_for_each_step() {
    let reports = [Report::reduce("2 (2 I)", options(|_| ())), Report::unify("a -o a = b -o c")];
    let body: String = reports.iter().map(|report| latex(report, DocumentClass::Beamer, None)).collect();
    assert!(body.starts_with("% Needs the class beamer and the package amsmath.\n"));
    let preamble = "\\documentclass{beamer}\\usetheme{Madrid}\\usepackage{amsmath}";
    let pdf = compile("overlays", &format!("{preamble}\\begin{{document}}\n{body}\\end{{document}}"));
    // A term and its 9 steps; a problem, its 3 transformations and the unifier.
    assert_eq!(pdf.matches("/Type /Page\n").count(), 10 + 5);
}

#[test]
#[ignore = "needs pdflatex; `cargo xtask test` runs it"]
fn a_derivation_gets_an_overlay_for_each_rule() {
    let body = latex(&Report::derive("(λx.x x) (λy.y)", options(|_| ())), DocumentClass::Beamer, None);
    let (frames, rules) = (body.matches("\\begin{frame}").count(), body.matches("InfC").count());
    let pdf = compile("rules", &DocumentClass::Beamer.document(&body));
    assert_eq!((rules, pdf.matches("/Type /Page\n").count()), (10, frames + rules));
}

#[test]
#[ignore = "needs pdflatex; `cargo xtask test` runs it"]
fn a_table_of_growth_fits_its_pages_and_its_frames() {
    let mut variation = Variation::default();
    (variation.to, variation.strategies, variation.max_steps) = (20, Strategy::ALL.into(), 2_000);
    let towers: String = (1..14).map(|height| tower(8 * height, "I") + "\n").collect();
    variation.vary = vec!["a_b".into(), "中".into()];
    let named = Report::vary("a_b (中 (a_b I))", Options::default(), &variation);
    variation.vary.clear();
    let reports = ["n 2 I z", "n (K I) Ω", &towers].map(|source| Report::vary(source, Options::default(), &variation));
    for &class in DocumentClass::ALL {
        let body: String = reports.iter().chain([&named]).map(|report| latex(report, class, None)).collect();
        let pdf = compile(&format!("growth-{class}"), &class.document(&body));
        assert!(text_by_size(&pdf)[&9].contains("guess"));
    }
}

#[test]
#[ignore = "needs pdflatex; `cargo xtask test` runs it"]
fn no_export_needs_amssymb() {
    let class = DocumentClass::Article;
    let document = class.document(&(derivations(class) + &sequences(class)));
    compile("without-amssymb", &document.replace("amsmath,amssymb,", "amsmath,"));
}

#[test]
fn a_judgement_that_wraps_is_held_together() {
    let latex = derive(&parse("2 (2 I)").unwrap(), Calculus::Quantitative).unwrap().to_latex();
    let wrapped = latex.matches("InfC{\\vrule\\kern1.4pt\\shortstack[l]{").count();
    assert!(wrapped > 0 && wrapped == latex.matches("\\shortstack").count(), "{latex}");
}

#[test]
fn a_new_frame_repeats_the_step_before_it() {
    let slides = latex(&Report::reduce("3 (3 I)", options(|_| ())), DocumentClass::Beamer, None);
    let steps = |frame: &str| -> Vec<u32> {
        frame.split("\\fill}(").skip(1).map(|rest| rest.split_once(')').unwrap().0.parse().unwrap()).collect()
    };
    let frames: Vec<Vec<u32>> = slides.split("\\begin{frame}").skip(1).map(steps).collect();
    assert!(frames.len() > 1 && frames.windows(2).all(|pair| pair[0].last() == pair[1].first()), "{frames:?}");
    assert_eq!((slides.matches("\\pause").count(), frames.concat().pop()), (16, Some(16)));
}

#[test]
fn a_name_is_one_call_unless_it_is_opened_or_expanded() {
    let class = DocumentClass::Article;
    let calls = |latex: String| {
        let names = latex.split(".}$\\textbf{").skip(1).map(|rest| rest.split_once(':').unwrap().0);
        Vec::from_iter(names).join(", ")
    };
    let report = inference("2 I", System::Paper);
    assert_eq!(calls(latex(&report, class, None)), "Name, Name, Rule 3b");
    assert_eq!(calls(latex(&report, class, Some(3))), "Rule 3b");
    let trace = parse("I I").unwrap().term().trace(System::Paper);
    assert_eq!(calls(trace.to_latex(class, &[3], None).unwrap()), "Name, Rule 1, Rule 2b, Rule 3c");
    let expanded = Report::infer("I y", options(|options| options.expand = true));
    assert_eq!(calls(latex(&expanded, class, None)), "Rule 1, Rule 2b, Rule 1, Rule 3c");
    assert_eq!(calls(latex(&inference("2 2", System::Paper), class, None)), "Name, Name, Rule 3d fails");
    assert_eq!(calls(latex(&inference("2 2", System::Paper), class, Some(3))), "Rule 3d fails");
    let refusal = latex(&inference("2 2", System::Paper), class, Some(3));
    assert!(refusal.contains("\\text{the argument}\\ 2 = ") && refusal.contains("\\lambda f."), "{refusal}");
    assert!([0, 4].iter().all(|&call| trace.to_latex(class, &[], Some(call)).is_err()));
}

#[test]
fn names_become_plain_ascii_latex() {
    let latex = derive(&parse(AWKWARD).unwrap(), Calculus::Linear).unwrap().to_latex();
    assert!(latex.is_ascii());
    for name in ["\\mathit{a\\_b}", "x'", "x_{1}'", "{\\alpha}_{2}", "U+4E2D"] {
        assert!(latex.contains(name), "{name}");
    }
}

/// The letters that an SVG draws, one line for each text.
fn drawn(svg: &str) -> String {
    let letter =
        |rest: &str| char::from_u32(u32::from_str_radix(rest.split_once('"').unwrap().0, 16).unwrap()).unwrap();
    let text = |line: &str| line.split("href=\"#u").skip(1).map(letter).collect::<String>() + "\n";
    svg.lines().filter(|line| line.starts_with("<g ")).map(text).collect()
}

#[test]
fn an_svg_has_a_line_and_two_texts_for_each_node() {
    let svg = derive(&parse("λx.y x x").unwrap(), Calculus::Linear).unwrap().to_svg();
    assert!(svg.starts_with("<svg xmlns=") && svg.contains("label=\"[y : α₁ ⊸ α₂ ⊸ α₃] ⊢₂ λx.y x x : α₁ ∩ α₂ → α₃\""));
    assert_eq!((svg.matches("<path d=").count(), drawn(&svg).lines().count()), (7, 14));
}

#[test]
fn an_svg_sets_names_upright_and_shows_what_is_inside_them() {
    let drawn = drawn(&derive(&parse("id = λx.x\nid y").unwrap(), Calculus::Linear).unwrap().to_svg());
    assert!(drawn.contains("[𝑦:𝛼1]⊢2id𝑦:𝛼1\n") && drawn.contains("id=𝜆𝑥.𝑥\n"), "{drawn}");
}

#[test]
fn an_svg_needs_a_font_only_for_a_name_in_another_script() {
    let program = parse("h = λx'.x'\nK (2 (2 h)) Ω").unwrap();
    let derivation = derive(&program, Calculus::Erasing).unwrap().to_svg();
    let expansion = program.term().expansion(System::Erasing).unwrap().to_svg();
    let mut variation = Variation::default();
    variation.strategies = vec![Strategy::Leftmost, Strategy::Applicative];
    let report = Report::vary("n 2 I", Options::default(), &variation);
    for svg in [derivation, expansion, report.growth().unwrap().to_svg(true)] {
        assert!(!svg.contains("<text"), "{svg}");
        let is_defined = |letter: char| svg.contains(&format!("<path id=\"u{:x}\" d=\"m", u32::from(letter)));
        assert!(drawn(&svg).replace('\n', "").chars().all(is_defined));
    }
    assert!(derive(&parse("λ字.字").unwrap(), Calculus::Linear).unwrap().to_svg().contains(">字</text>"));
}

#[test]
fn a_typing_is_one_line_of_latex_that_reads_back() {
    let line = |source: &str, system| {
        let program = parse(source).unwrap();
        linrank_core::infer(&program, system).unwrap().to_latex_line(program.term()).unwrap()
    };
    assert_eq!(line("I", System::Paper), r"[\,] \vdash \mathsf{I} : \alpha_{1} \multimap \alpha_{1}");
    for &system in System::ALL {
        let mut options = Options::default();
        options.system = system;
        let report = Report::judge(&format!("${}$", line("λx.f (f x) y", system)), options).to_json();
        assert!(report.contains(r#""holds":true,"principal":true"#), "{system}: {report}");
    }
    let shared = line(&format!("{}x{}", "(λy.λf.f y y) (".repeat(40), ")".repeat(40)), System::Simple);
    assert!(shared.contains(r",\quad T_{1} = ") && shared.len() < 10_000 && !shared.contains(['\n', '…']), "{shared}");
}

#[test]
fn the_papers_example_sets_no_axiom_apart_and_names_its_symbols() {
    let latex = derive(&parse("(λx1.(λx2.x2 x1) x1) I").unwrap(), Calculus::Quantitative).unwrap().to_latex();
    let trees: Vec<&str> = latex.split("\\centering").skip(1).collect();
    assert!(trees.len() == 4 && trees.iter().all(|tree| tree.matches("InfC").count() > 1), "{latex}");
    let body = latex.split_once("\\begin").unwrap().1;
    assert!(["\\multimap", "\\to", "\\cap", "\\vdash", "{Abs}"].iter().all(|symbol| !body.contains(symbol)));
    let root = body.lines().find_map(|line| line.strip_prefix("\\TrinaryInfC{")?.strip_suffix('}')).unwrap();
    assert!(Report::judge(root, Options::default()).to_json().contains(r#""holds":true"#), "{root}");
}

#[test]
fn the_layout_and_svg_name_the_same_subderivations_and_latex_loses_none() {
    for source in ["2 (2 I)", "7 I", &identities(40)] {
        let derivation = derive(&parse(source).unwrap(), Calculus::Quantitative).unwrap();
        for (form, width) in [(Form::Tree, 35.0), (Form::Tree, 70.0), (Form::Outline, 12.0)] {
            let mut selection = Selection::default();
            (selection.form, selection.width) = (form, width);
            let proof = Proof::new(&derivation, selection);
            let (placed, svg) = (proof.layout(width).placed, proof.to_svg());
            let names = placed.iter().filter(|placed| matches!(placed.piece, Piece::Title(_))).count();
            assert!(names > 0, "{source}");
            assert_eq!(
                (svg.matches('Φ').count(), svg.matches('⊢').count()),
                (2 * names, derivation.size()),
                "{source}"
            );
            for &class in DocumentClass::ALL {
                let latex = proof.to_latex(class);
                let mentions = |number: usize| latex.matches(&format!("\\Phi_{{{number}}}")).count();
                assert!(
                    (1..=latex.matches("\\Phi").count().div_ceil(2)).all(|number| mentions(number) == 2),
                    "{source}"
                );
                assert_eq!(latex.split_once("\\begin").unwrap().1.matches("\\lrVdash").count(), derivation.size());
            }
        }
    }
}

#[test]
fn a_long_b_loses_its_middle_in_latex_too() {
    let term = parse(&tower(140, "I")).unwrap().term().clone();
    let b = r"41813897\ldots 82371325\ \text{(43 digits)}";
    let last = term.trace(System::Paper).to_latex(DocumentClass::Article, &[], Some(281)).unwrap();
    let expansion = term.expansion(System::Paper).unwrap().to_latex(DocumentClass::Article);
    assert!(last.contains(r"2 \times ") && last.contains(r"\text{(argument)}"), "{last}");
    for latex in [last, expansion] {
        assert!(latex.contains(b) && latex.is_ascii(), "{latex}");
    }
}
