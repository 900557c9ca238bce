//! The words of a slide.

use linrank_playground::{Node, Query, Session, Typeset};

fn markup(nodes: &[Node]) -> String {
    let written = |node: &Node| match node {
        Node::Text(text) => text.replace('<', "&lt;"),
        Node::Math(math) => math.text.clone(),
        Node::Element { tag, attributes, children } => {
            let href: String =
                attributes.iter().filter(|(key, _)| key == "href").map(|(_, to)| format!(" {to}")).collect();
            format!("<{tag}{href}>{}</>", markup(children))
        }
    };
    nodes.iter().map(written).collect()
}

fn set(markdown: &str) -> String {
    markup(&Typeset { markdown: markdown.into(), first_line: 7 }.answer(&mut Session::default()).unwrap())
}

#[test]
fn markdown_is_set_and_html_is_not() {
    for (markdown, expected) in [
        ("# T\n- *a* `\\x.x : a -o a`", "<h2>T</><ul><li><em>a</> λx.x : a ⊸ a</></>"),
        ("<script>x</script>", "<p>&lt;script>x&lt;/script></>"),
        (
            "[a](HTTPS://b) <c@d.org> [e](data:x) [f](/g)",
            "<p><a HTTPS://b>a</> <a mailto:c@d.org>c@d.org</> <span>e</> <span>f</></>",
        ),
        ("![a](https://b/c.png)", "<p><span>a</></>"),
        ("$x$", "<p><math><mi>x</></></>"),
        ("$x$, y", "<p><span><math><mi>x</></>,</> y</>"),
    ] {
        assert_eq!(set(markdown), expected);
    }
    assert!(set("```qr\nhttps://example.org\n```").starts_with("<figure><svg><path>"));
}

#[test]
fn typing_rules_are_set_in_the_usual_spellings() {
    for rule in [r"\inferrule{a \\ b}{c}", r"\inferrule{a \and b}{c}", r"\infer{c}{a & b}", r"\dfrac{a \quad b}{c}"] {
        let set = set(&format!("$${rule}$$"));
        assert!(set.contains("<mfrac><mrow><mi>a</><mspace></><mi>b</></><mi>c</></>"), "{rule}: {set}");
    }
}

#[test]
fn a_part_that_cannot_be_shown_names_its_line() {
    assert!(set("a\n\n$\\nosuch$ b").contains("Line 9: This formula cannot be set."));
    assert!(set("```qr\nfile:///talk.html\n```").contains("Line 7: A QR code needs"));
}

#[test]
fn no_nesting_overflows_a_small_stack() {
    let pieces = [
        "{",
        "\\sqrt",
        "\\hat ",
        "x^",
        "\\left(",
        "\\frac a",
        "\\not",
        "\\text{",
        "\\sqrt[",
        "\\mathbf ",
        "\\begin{array}{c}",
        "\\bf ",
        "\\color{red}",
    ];
    let run = move || {
        for piece in pieces {
            for times in [39, 100, 150, 300, 3_900 / piece.len()] {
                set(&format!("${}x{}$", piece.repeat(times), "}".repeat(times * usize::from(piece.ends_with('{')))));
            }
        }
        for piece in ["> ", "- ", "*a _", "["] {
            assert!(set(&(piece.repeat(4_000) + "deep")).contains("deep"));
        }
    };
    std::thread::Builder::new().stack_size(1 << 20).spawn(run).unwrap().join().unwrap();
}

#[test]
fn any_formula_is_set_or_refused() {
    let pieces: Vec<_> = r"{|}|^|_|&|\\|x|1|'| |é|λ|<|\left|\right|(|)|\frac|\text|\begin{aligned}|\end{aligned}|\infer|\not|\hat|#|%|[|]|\limits|\sum|\operatorname|\big".split('|').collect();
    let mut random = fastrand::Rng::with_seed(22);
    let formula = |_| (0..random.usize(1..8)).map(|_| pieces[random.usize(..pieces.len())]).collect::<String>();
    let set = (0..20_000).map(formula).filter(|latex| set(&format!("$${latex}$$")).contains("<math>")).count();
    assert!(set > 1_000, "{set}");
}
