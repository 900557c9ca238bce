//! The words of a slide.

mod support;

use linrank_playground::{Node, outline};
use support::slides::{attribute, flaws, nodes, texts};

fn markup(nodes: &[Node]) -> String {
    let written = |node: &Node| match node {
        Node::Element { tag, children, .. } => {
            let shown = ["href", "src", "data-pause", "style"].into_iter().filter_map(|name| attribute(node, name));
            format!("<{tag}{}>{}</>", shown.map(|value| format!(" {value}")).collect::<String>(), markup(children))
        }
        leaf => leaf.text().replace('<', "&lt;"),
    };
    nodes.iter().map(written).collect()
}

fn set(markdown: &str) -> String {
    markup(&nodes(&markdown.into()))
}

#[test]
fn markdown_is_set_and_html_is_not() {
    for (markdown, expected) in [
        ("# T\n- *a* `\\x.x : a -o a`", "<h2>T</><ul><li><em>a</> λx.x : a ⊸ a</></>"),
        ("<script>x</script>", "<p>&lt;script>x&lt;/script></>"),
        (
            "[a](HTTPS://b/$c$) <c@d.org> [e](data:x) [f](/g)",
            "<p><a HTTPS://b/$c$>a</> <a mailto:c@d.org>c@d.org</> <span>e</> <span>f</></>",
        ),
        ("![a](https://b/c.png) ![b](data:text/html;base64,AA==)", "<p><span>a</> <span>b</></>"),
        ("![a](data:image/png;base64,AA==)", "<p><img data:image/png;base64,AA==></></>"),
        ("**$x$**", "<p><strong><math><mi>x</></></></>"),
        ("$x$, y", "<p><span><math><mi>x</></>,</> y</>"),
        ("$5 or $6, \\$x\\$ \\[1\\] \u{E000}0\u{E001}", "<p>$5 or $6, $x$ [1] \u{FFFD}0\u{FFFD}</>"),
        ("    $x$ `y`", "<pre>$x$ `y`</>"),
        ("- a\n  <!-- b -->\n- c <!-- d\n\n- e -->", "<ul><li>a</><li>c</></>"),
        (
            "a | b\n--: | :-:\n`|- x` | `\\|- y`",
            "<table><tr><td text-align:right>a</><td text-align:center>b</></><tr><td text-align:right>⊢ x</><td text-align:center>⊢ y</></></>",
        ),
    ] {
        assert_eq!(set(markdown), expected);
    }
    assert!(set("```qr\nhttps://example.org\n```").starts_with("<figure><svg><path>"));
}

#[test]
fn mathematics_comes_before_blocks() {
    for markdown in [
        "$$\na\n=\nb\n+ c\n\n- d\n$$",
        "> $$\n> a =\n> b + c - d\n> $$",
        "- $$a\n  = b\n  + c - d$$",
        "\\[\na\n=\nb + c\n- d\n\\]",
    ] {
        assert_eq!(texts(markdown), ["a=b+c−d"], "{markdown}");
    }
}

#[test]
fn a_deck_keeps_its_slides() {
    for (deck, slides) in [
        ("a $$\n---\nb $$", &["a$$", "b$$"][..]),
        ("a <!-- note\n---\nb <!-- note -->", &["a", "b"]),
        ("a\n<!--\n---\nhidden\n-->\n---\nb", &["a", "b"]),
        ("---\nExample: this\n\n- a\n---\nb", &["Example:thisa", "b"]),
        ("---\n# Types\nf: a\n---\nb", &["Typesf:a", "b"]),
        ("---\ntitle: >\n  Long\n  words\nauthor:\n- A\n# remark\n...\nb", &["b"]),
        ("a\n----\nb", &["a", "b"]),
        ("\\[1] a\n---\n% b", &["[1]a", "%b"]),
    ] {
        assert_eq!(texts(deck), slides, "{deck}");
    }
}

#[test]
fn what_follows_a_pause_is_numbered() {
    for (markdown, expected) in [
        ("a\n\n. . .\n\nb", "<p>a</><p 1>b</>"),
        ("- a\n\\pause\n- b \\pause c", "<ul><li>a </><li 1>b <span 2> c</></></>"),
        ("- \\pause a\n- `\\pause`", "<ul 1><li> a</><li>λpause</></>"),
    ] {
        assert_eq!(set(markdown), expected);
    }
    let slide = &outline("a\n. . .\n```linrank\n. . .\n```\n\\pause b \\pause $\\pause$ <!-- \\pause -->")[0];
    assert_eq!((slide.above.pauses, slide.below.pauses), (1, 2));
}

#[test]
fn each_part_that_cannot_be_shown_is_listed_by_its_line() {
    let deck = "$$\nx\n$$ <b>\n\n---\n<!--\n-->\n$\\nosuch$\n\n\\emph{a}\n\n![a](a.png)\n\n```qr\nfile:///a\n```\n::: x\n\nSee[^1]";
    let starts = [
        "3: HTML",
        "8: This formula",
        "10: LaTeX outside",
        "12: Only this picture",
        "14: A QR code",
        "17: The markup",
        "19: A footnote",
    ];
    let found = flaws(deck);
    assert!(
        found.len() == starts.len() && found.iter().zip(starts).all(|(flaw, start)| flaw.starts_with(start)),
        "{found:#?}"
    );
    assert_eq!(flaws(include_str!("../../../web/content/talk.md")), [""; 0]);
}

#[test]
fn a_slide_past_its_limits_is_refused() {
    let table = format!("{}\n{}\n{}", "|a".repeat(300), "|-".repeat(300), "|\u{61}\n".repeat(300));
    for (markdown, limit) in
        [(table, "600 cells"), ("a ".repeat(10_001), "20,000 bytes"), (format!("${}$", "xy".repeat(3_000)), "10,000")]
    {
        assert!(set(&markdown).contains(limit), "{limit}");
    }
    assert!(set(&format!("![](data:image/png;base64,{})", "A".repeat(400_000))).starts_with("<p><img"));
}

#[test]
fn no_nesting_overflows_a_small_stack() {
    let run = move || {
        for piece in ["> ", "- ", "*a _", "["] {
            assert!(set(&(piece.repeat(2_000) + "deep")).contains("deep"));
        }
    };
    std::thread::Builder::new().stack_size(1 << 20).spawn(run).unwrap().join().unwrap();
}
