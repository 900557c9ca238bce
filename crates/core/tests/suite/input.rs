//! The input language.

use crate::random::{Case, Random};
use crate::support::{infer, note_messages, rows, same_term, text};
use linrank_core::{ErrorKind, PRELUDE, Reading, Report, Strategy, System, decode, is_blank, parse, parse_with};
use proptest::prelude::{Strategy as _, prop};

#[track_caller]
fn means(source: &str, expected: &str) {
    let report = infer(source, System::Paper);
    assert!(report["term"].as_str().is_some_and(|term| same_term(term, expected)), "{source:?} gave {report}");
}

#[track_caller]
fn refused(source: &str, at: &str, words: &str) {
    let error = parse(source).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Syntax);
    assert_eq!(&source[error.span().unwrap().range()], at, "{source:?}: {error}");
    assert!(error.to_string().contains(words), "{source:?}: {error}");
}

fn notes(source: &str) -> String {
    note_messages(&parse(source).unwrap()).join(" ")
}

#[test]
fn every_spelling_row_holds() {
    let mut refusals = [
        ("", "no term"),
        ("(", "never closed"),
        (")", "closes nothing"),
        (".", "body is missing"),
        (".", "binder is missing"),
        (":", "types are inferred"),
        ("f", "use Y"),
    ]
    .into_iter();
    for row in rows("cases/spellings.jsonl") {
        match row["means"].as_str() {
            Some(expected) => means(text(&row["input"]), expected),
            None => refusals.next().map(|(at, words)| refused(text(&row["input"]), at, words)).unwrap(),
        }
    }
    assert_eq!(refusals.next(), None);
}

#[test]
fn every_mathematical_alphabet_is_plain_letters() {
    for alphabet in 0..13 {
        let [f, x] = [31, 49].map(|letter| char::from_u32(0x1d400 + 52 * alphabet + letter).unwrap());
        means(&format!("λ{f}.λ{x}.f ({f} x)"), r"\f.\x.f (f x)");
    }
    for lambda in "𝛌𝜆𝝀𝝺𝞴ƛ".chars() {
        means(&format!("{lambda}𝛼.α ℎ 𝟏"), r"\a.a h (\f.\x.f x)");
    }
    means("λﬁx. fix （ｙ）", r"\a.a y");
}

#[test]
fn subscripts_and_primes_are_one_name_in_each_spelling() {
    for spelling in ["x12", "x_12", "x_{12}", "x₁₂", "𝑥₁₂"] {
        means(&format!("λx12.λx1.{spelling}"), r"\a.\b.a");
    }
    for spelling in ["x''", "x′′", "x″", "x’’", r"x^{\prime\prime}"] {
        means(&format!("λx''.λx'.{spelling}"), r"\a.\b.a");
    }
    means("λxᵢ.λx_j.x_{i} xⱼ", r"\a.\b.a b");
    means("λx1_2.λx12.x1_2", r"\a.\b.a");
    means("λx₁x₂.x₂x₁", r"\a.\b.b a");
    assert!(notes("λx1.x₁").contains("`x1` and `x₁` are read as one name"));
}

#[test]
fn unusual_spaces_separate_and_invisible_characters_do_not() {
    for space in "\t\u{a0}\u{2002}\u{2009}\u{202f}\u{205f}\u{3000}\u{2061}".chars() {
        means(&format!("{space}λ{space}foo{space}bar.foo{space}bar{space}"), r"\a.\b.a b");
    }
    for invisible in "\u{200b}\u{200d}\u{2060}\u{feff}\u{ad}\u{200e}\u{202a}".chars() {
        means(&format!("{invisible}λ{invisible}fo{invisible}o.foo{invisible} y"), r"\a.a y");
    }
    for line_end in ["\n", "\r\n", "\r", "\u{2028}"] {
        means(&["a = I # one", "b = a a", "b"].join(line_end), r"(\x.x) (\x.x)");
    }
}

#[test]
fn latex_is_read_as_it_is_typeset() {
    for source in [
        r"\(\lambda f.\ \lambda x.\!f\quad\bigl(f\:x\bigr)\)",
        r"\[ \lambda f \ldotp \lambda x \ldotp f [f x] \] % twice",
        r"$$\lambda{f}.\lambda{}x.f\,{(f~x)}$$",
        r"\lambda\alpha\beta.\alpha(\alpha\beta)",
        r"\lambda \mathit{fun1}\, x \to \mathit{fun1}\ (\mathit{fun1}\ x)",
        r"\overline{2}",
        "λlambda f x.f (f x)",
    ] {
        means(source, r"\f.\x.f (f x)");
    }
    means(r"\mathsf{K}\,\Omega", r"(\x.\y.x) ((\x.x x) (\x.x x))");
    means(r"\left.\right.left", r"\a.\b.a");
    means(r"\ g. \alpha -> g alpha", r"\a.\b.a b");
    refused(r"\lambda x.\frac{x}{y}", r"\frac", "LaTeX command");
    refused(r"$\lambda x.x", "$", "never closed");
}

#[test]
fn haskell_and_ocaml_are_read_as_those_languages_read_them() {
    means(r"\f x -> f $ f x {- twice -}", r"\f.\x.f (f x)");
    means("twice f x = f (f x)\ntwice", r"\f.\x.f (f x)");
    means("let id = fun x -> x;;\nlet k x y = x (* const *)\nk id", r"(\x.\y.x) (\x.x)");
    means("let f x = x\n    g = f\nin g", r"(\f.(\g.g) f) (\x.x)");
    means(r"`\\x.\\y.x`.", r"\a.\b.a");
    refused("fun (x : int) -> x", ":", "types are inferred");
    refused("f . g", ".", "no binder before it");
}

#[test]
fn definitions_cost_nothing_and_may_come_in_any_order() {
    means("I = λa.λb.a\nI", r"\a.\b.a");
    means("a = b b\nb = I\na", r"(\x.x) (\x.x)");
    means("a = I; a = a a; a", r"(\x.x) (\x.x)");
    means("d = λx.\n  x\n  y\nd", r"\x.x y");
    refused("a = b\nb = a\na", "a", "in terms of itself");
    refused("a = (I\nb = I\nb", "(", "never closed");
    refused("f let a = I in let b = a", "", "Expected `in`");
    assert!(is_blank(" # nothing\n-- here\n") && !is_blank("x") && !is_blank("?"));
}

#[test]
fn each_choice_of_reading_is_reported_and_can_be_forced() {
    assert!(notes("λfx.f(fx)").starts_with("Read letter by letter"));
    assert!(notes("λxy.xy").starts_with("Read as whole words: `xy`"));
    assert!(notes("λf.f (gx)").starts_with("Read as whole words: `gx`"));
    assert!(notes("f x\ng y").starts_with("Only the last term"));
    assert_eq!(notes("λf.λx.plus f x"), "");
    let read = |source, reading| parse_with(source, reading).unwrap().term().to_string();
    assert_eq!(read("λxy.xy", Reading::Letters), "λx.λy.x y");
    assert_eq!(read("λx.xyz", Reading::Words), "λx₁.xyz");
    assert_eq!(read("id = λx.x; λab.id a_b(ba)", Reading::Letters), "λa.λb.(λx.x) a_b (b a)");
}

#[test]
fn a_near_miss_gets_a_hint() {
    assert!(notes("plsu 2 3").contains("`plsu` is not defined. Did you mean `plus`?"));
    assert!(notes("twice = 2\ntwise I").contains("Did you mean `twice`?"));
    assert!(notes("True").contains("Did you mean `true`?"));
    assert!(notes("if c then a else b").contains("Write `if c a b`"));
    assert!(!notes("banana").contains("Did you mean"));
}

#[test]
fn the_prelude_computes() {
    for (source, result) in [
        ("plus 2 3", "5"),
        ("mult 2 3", "6"),
        ("pow 2 3", "8"),
        ("succ (pred 4)", "4"),
        ("fst (snd (pair a (pair b c)))", "b"),
        ("if (and (not false) (or false (iszero 0))) a b", "a"),
        ("B (C K) (W a) b c", "c"),
        ("S K K", "I"),
        ("Y (K a)", "a"),
    ] {
        let reduction = parse(source).unwrap().term().reduce(Strategy::Leftmost, Default::default());
        assert_eq!(reduction.normal_form().unwrap(), parse(result).unwrap().term(), "{source}");
    }
    let names: Vec<_> = PRELUDE.iter().map(|entry| entry.0).collect();
    assert_eq!(
        names.join(" "),
        "I K S B C W Y Ω Omega true false not and or if pair fst snd succ plus mult pow pred iszero"
    );
}

#[test]
fn a_file_reads_the_same_in_each_encoding() {
    let clean = "# café\nid = \\é.é\nid id\n";
    let dos = clean.replace('\n', "\r\n");
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<_>>();
    for bytes in [
        format!("\u{feff}{dos}").into_bytes(),
        clean.replace('\n', "\r").into_bytes(),
        utf16(&format!("\u{feff}{dos}"), u16::to_le_bytes),
        utf16(&format!("\u{feff}{dos}"), u16::to_be_bytes),
        utf16(clean, u16::to_le_bytes),
        utf16(clean, u16::to_be_bytes),
        format!("\u{feff}{clean}").chars().flat_map(|c| u32::from(c).to_le_bytes()).collect(),
        dos.chars().map(|c| c as u8).collect(),
    ] {
        assert_eq!(decode(&bytes), clean);
    }
    means(&decode(b"\\x\x92.x\x92\xa0y"), r"\a.a y");
}

#[test]
fn any_text_gets_an_answer_or_an_error_inside_it() {
    let pieces: Vec<_> =
        "λ|\\|x|fx|y₁|.|(|)| |\n|  |=|;|let |in |2|I|$|{|}|_|'|\\lambda|\\,|-o|->|&|[]|,|#|𝜆|\u{200b}|ﬁ|^|:|\\mathsf|\
         =>|lambda |def |rec |(define |ti0 |+|-|?"
            .split('|')
            .collect();
    let texts = prop::collection::vec(prop::sample::select(pieces), 0..10).prop_map(|pieces| pieces.concat());
    let read = Random { seed: 1, cases: 20_000 }.count(texts, |source| {
        for report in [Report::infer(&source, Default::default()), Report::unify(&source), Report::rank(&source)] {
            let span = report.error().and_then(|error| error.span());
            assert!(span.is_none_or(|span| source.get(span.range()).is_some()), "{source:?}");
        }
        if parse(&source).is_ok() { Case::Checked } else { Case::Skipped }
    });
    assert!(read > 500, "{read}");
}
