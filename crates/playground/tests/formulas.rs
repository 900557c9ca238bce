//! A formula is right, or says that it cannot be set.

mod support;

use fastrand::Rng;
use linrank_core::print::{DocumentClass, Form, Proof, Selection};
use linrank_core::{Calculus, derive, parse};
use linrank_playground::Node;
use support::slides::{attribute, flaws, has_class, nodes, texts};

fn children(node: &Node) -> &[Node] {
    if let Node::Element { children, .. } = node { children } else { &[] }
}

/// The text, with each rule as `[premise,premise/conclusion]`. A label follows its rule.
fn shape(node: &Node) -> String {
    let all = |node: &Node| children(node).iter().map(shape).collect::<Vec<_>>();
    let part = |class: &str| children(node).iter().filter(|part| has_class(part, class)).map(shape).collect::<String>();
    match node {
        _ if has_class(node, "tex-rule") => {
            let [name, left, right] = ["tex-name", "tex-left", "tex-right"].map(part);
            format!("{name}{left}[{}/{}]{right}", part("tex-premises"), part("tex-conclusion"))
        }
        _ if has_class(node, "tex-items") => all(node).join(","),
        _ if has_class(node, "tex-premises") => all(node).join(";"),
        Node::Element { .. } => all(node).concat(),
        leaf => leaf.text().split_whitespace().collect(),
    }
}

fn set(markdown: &str) -> String {
    nodes(&markdown.into()).iter().map(shape).collect()
}

struct Tree {
    conclusion: u32,
    /// `None` if no rule concludes it.
    premises: Option<Vec<Tree>>,
}

impl Tree {
    fn random(rng: &mut Rng, depth: u32, count: &mut u32) -> Self {
        *count += 1;
        let (conclusion, is_rule) = (*count, depth == 0 || (depth < 4 && rng.bool()));
        let premises = is_rule.then(|| (0..rng.usize(..4)).map(|_| Self::random(rng, depth + 1, count)).collect());
        Self { conclusion, premises }
    }

    fn shape(&self) -> String {
        let Some(premises) = &self.premises else { return self.conclusion.to_string() };
        format!("[{}/{}]", premises.iter().map(Self::shape).collect::<Vec<_>>().join(","), self.conclusion)
    }

    /// Each rule has a spelling of its own.
    fn nested(&self, rng: &mut Rng) -> String {
        let (own, Some(premises)) = (self.conclusion, &self.premises) else { return self.conclusion.to_string() };
        let premises: Vec<String> = premises.iter().map(|premise| premise.nested(rng)).collect();
        match rng.u8(..5) {
            0 => format!("\\inferrule{{ {} }}{{{own}}}", premises.join(" \\\\ ")),
            1 => format!("\\inferrule* [sep=1em] {{{} }}\n{{{own}}}", premises.join("\\\\\n")),
            2 => format!("\\infer{{{own}}}{{{}}}", premises.join(" & ")),
            3 => format!("\\by{{{own}}}{{{}}}", premises.join(" \\and ")),
            _ => format!("\\begin{{prooftree}}{}\\end{{prooftree}}", self.stacked()),
        }
    }

    fn stacked(&self) -> String {
        let (own, Some(premises)) = (self.conclusion, &self.premises) else {
            return format!("\\AxiomC{{${}$}}\n", self.conclusion);
        };
        let above = if premises.is_empty() {
            "\\AxiomC{}".into()
        } else {
            premises.iter().map(Self::stacked).collect::<String>()
        };
        format!("{above}\\{}InfC{{${own}$}}\n", ["Unary", "Unary", "Binary", "Trinary"][premises.len()])
    }
}

#[test]
fn random_nested_rules_keep_every_premise_and_conclusion_in_its_place() {
    let mut rng = Rng::with_seed(31);
    for _ in 0..500 {
        let tree = Tree::random(&mut rng, 0, &mut 0);
        let latex = format!("\\newcommand{{\\by}}[2]{{\\inferrule{{#2}}{{#1}}}}\n\n$${}$$", tree.nested(&mut rng));
        assert_eq!(set(&latex), tree.shape(), "{latex}");
    }
}

#[test]
fn rules_have_their_names_and_their_rows() {
    for (latex, expected) in [
        (r"\inferrule[App]{P \\ Q}{R}", "App[P,Q/R]"),
        (r"\inferrule*[left=L, Right={$a,b$}]{P \\ Q \\\\ S}{R}", "L[P,Q;S/R]a,b"),
        (r"\infer[\text{Cut}]{R}{P & \infer={Q}{}}", "[P,[/Q]/R]Cut"),
        (
            r"\inferrule*[right=I\textsubscript{t}]{\mathop{a}\limits^{\vbox to0ex{\kern-2pt\hbox{$b$}\vss}}}{R}",
            "[ab/R]It",
        ),
        (r"\infer*{R}{P}", "[P;⋮/R]"),
        (r"\inferrule{\begin{array}{cc} a & b \\ c & d \end{array} \\ Q}{R}", "[abcd,Q/R]"),
        (r"\AXC{P} \LL{l} \RL{r} \UIC{Q} \noLine \UIC{R} \DP", "[l[P/Q]r/R]"),
        (r"\begin{prooftree} \hypo{P} \infer0{Q} \infer2[x]{R} \end{prooftree}", "[P,[/Q]/R]x"),
        (
            r"\begin{prooftree} \hypo{P} \infer[no rule]1{Q} \infer[dashed, left label=l]{1}[r]{R} \end{prooftree}",
            "l[[P/Q]/R]r",
        ),
        (r"\begin{prooftree} \hypo{a &\vdash b} \ellipsis{x}{c &\vdash d} \end{prooftree}", "[a⊢b;⋮/c⊢d]x"),
        (r"\AXC{P} \AXC{Q} \kernHyps{1em} \BIC{R} \DP", "[P,Q/R]"),
        (r"a \smallsetminus \smash[b]{b} \nshortmid c \dotsm \pmb{x} \pod d", "a∖b∤c⋯𝒙(d)"),
        (r"\begin{align} a &= b \\ c &= d \tag{t} \\ e &= f \end{align}", "a=b(1)c=d(t)e=f(2)"),
        (r"\begin{array}{r@{\;}c@{}l} f \colon \text{``A''} \end{array}", "f:“A”"),
        (r"\begin{mathpar} \inferrule{P}{Q} \and \inferrule{R}{S} \end{mathpar}", "[P/Q][R/S]"),
        (r"\begin{equation}\tag{$a$ B} x \end{equation}", "x(aB)"),
    ] {
        assert_eq!(set(&format!("$${latex}$$")), expected, "{latex}");
    }
}

#[test]
fn a_rule_at_the_start_of_a_line_needs_no_dollars() {
    for latex in [r"\infer{R}{P}", r"\deduce{R}{P}", r"\inferrule{P}{R}", r"\AxiomC{P} \UIC{R} \DP"] {
        assert_eq!(set(latex), "[P/R]", "{latex}");
    }
}

#[test]
fn a_switch_ends_with_its_cell() {
    let cells = |latex: &str| -> Vec<String> {
        let is_cell = |node: &&Node| matches!(node, Node::Element { tag, .. } if tag == "mtd");
        let set = nodes(&format!("$${latex}$$").as_str().into());
        let cells = set.iter().flat_map(Node::descendants).map(|(_, node)| node).filter(is_cell).map(shape);
        cells.filter(|cell| !cell.is_empty()).collect()
    };
    for switch in [r"\color{red}", r"\displaystyle", r"\scriptstyle", r"\bf"] {
        for (name, columns) in [("array", "{ll}"), ("cases", ""), ("align*", ""), ("pmatrix", "")] {
            let body = format!(r"{switch} + & \left( {switch} + \right) b {switch} + \\ c & d");
            let latex = format!(r"\begin{{{name}}}{columns} {body} \end{{{name}}}");
            assert_eq!(cells(&latex), ["+", "(+)b+", "c", "d"], "{latex}");
        }
    }
}

#[test]
fn the_speaker_is_told_what_the_room_would_see_otherwise_than_meant() {
    for (deck, expected) in [
        ("$$a \\pause b$$", "all at once"),
        ("<!-- M --> N -->", "ends the comment"),
        ("a\n% a note", "starts with %"),
        ("a :smile:", "another tool"),
        ("<carbon:arrow-right />", "another tool"),
        ("\\emph{a} ~~b~~", "marks ~~"),
        ("a \\today", "needs its dollars"),
        ("\\begin{theorem} If $M$ \\end{theorem}", "“theorem” is not known"),
        ("$\\begin{array}{r@{=}l} a & b \\end{array}$", "@{…}"),
        ("$\\begin{prooftree} \\infer[wavy]0{A} \\end{prooftree}$", "“wavy”"),
    ] {
        assert!(flaws(deck).iter().any(|flaw| flaw.contains(expected)), "{deck}: {:?}", flaws(deck));
    }
}

#[test]
fn macros_expand_as_in_tex() {
    for (latex, expected) in [
        (r"\newcommand\f[2][a]{#1+#2} \f{b} \f[c]d", "a+bc+d"),
        (r"\def\p(#1,#2){#2#1} \p(a,{b,}c)", "b,ca"),
        (r"\def\a#1{\def\b##1{#1##1}} \a x \b y", "xy"),
        (r"\let\old\alpha \renewcommand{\alpha}{\old\old} \alpha", "αα"),
        (r"\providecommand{\to}{x} \providecommand{\new}{y} \to \new", "→y"),
        (r"\def\a{pq} \def\b{rs} \inferrule\a\b", "[pq/rs]"),
        (r"\newenvironment{e}[1]{(#1}{)} \begin{e}{a}b\end{e}", "(ab)"),
        (r"\DeclareMathOperator{\dom}{dom} \dom x % \nosuch", "domx"),
    ] {
        assert_eq!(set(&format!("$${latex}\n$$")).replace('\u{2061}', ""), expected, "{latex}");
    }
}

#[test]
fn a_macro_holds_from_its_definition_to_the_end_of_the_deck() {
    let deck =
        "$\\a$\n---\n\\def\\a{x}\n\n$\\a$\n```linrank\nI\n```\n$\\a\\def\\a{y}$\n---\n<!-- $\\def\\a{z}$ -->$\\a$";
    assert_eq!(texts(deck)[1..], ["xx", "y"]);
    assert_eq!(flaws(deck).len(), 1);
}

#[test]
fn what_cannot_be_set_says_why() {
    for (latex, cause) in [
        (r"\def\a{\a} \a", "expand too far"),
        (r"\def\a#1{\a{#1#1}} \a x", "expand too far"),
        (r"\inferrule{P}", "lacks an argument"),
        (r"\inferrule*[App]{P}{Q}", "“app”"),
        (r"\AxiomC{P} \BinaryInfC{Q}", "lacks a premise"),
        (r"\begin{prooftree} \AxiomC{P} \AxiomC{Q} \end{prooftree}", "2 parts"),
        (r"\text{\nosuch}", "nosuch"),
        (r"\color{nosuch} x", "no colour"),
        (r"\begin{tikzcd} x \end{tikzcd}", "tikzcd"),
    ] {
        let found = flaws(&format!("a\n\n$${latex}$$\n\n$x$"));
        assert!(matches!(&found[..], [only] if only.starts_with("3: ") && only.contains(cause)), "{latex}: {found:?}");
    }
}

#[test]
fn styles_and_colours_reach_the_page() {
    let marks = |latex: &str| {
        let set = nodes(&format!("${latex}$").as_str().into());
        let marks = set[0].descendants().flat_map(|(_, node)| [attribute(node, "class"), attribute(node, "style")]);
        marks.flatten().collect::<Vec<_>>().join(" ")
    };
    for (latex, mark) in [
        (r"\textsc{App}", "tex-small-caps"),
        (r"\texttt{let}", "tex-typewriter"),
        (r"\boxed{x}", "tex-boxed"),
        (r"\cancel{x}", "tex-cancel"),
        (r"\textcolor{red}{x}", "--on-light:#ff0000"),
        (r"{\color{blue!50!black} x}", "--on-light:#000080"),
        (r"\definecolor{own}{HTML}{102030} \text{\color{own} x}", "--on-light:#102030"),
    ] {
        assert!(marks(latex).contains(mark), "{latex}: {}", marks(latex));
    }
}

#[test]
fn linranks_own_export_can_be_pasted() {
    let mut rules = 0;
    for (source, calculus) in [
        ("(λx.x x) (λy.y)", Calculus::Quantitative),
        ("2 I", Calculus::Quantitative),
        ("λlong_name'.long_name' é", Calculus::Linear),
    ] {
        let derivation = derive(&parse(source).unwrap(), calculus).unwrap();
        for (&class, form) in DocumentClass::ALL.iter().flat_map(|class| [(class, Form::Tree), (class, Form::Outline)])
        {
            let mut selection = Selection::default();
            selection.form = form;
            let latex = Proof::new(&derivation, selection).to_latex(class);
            for pasted in [latex.clone(), format!("$$\n{latex}$$"), class.document(&latex)] {
                assert_eq!(flaws(&pasted), [""; 0], "{pasted}");
                assert_eq!(set(&pasted).matches('/').count(), latex.matches("InfC").count(), "{pasted}");
                assert_eq!(set(&pasted).matches('⊢').count(), latex.matches("\\lrVdash").count() - 1, "{pasted}");
            }
            rules += latex.matches("InfC").count();
        }
    }
    assert!(rules > 40, "{rules}");
}

#[test]
fn no_nesting_overflows_a_small_stack() {
    let pieces = "{ \\sqrt \\hat x^ \\left( \\frac{a} \\not \\text{ \\sqrt[ \\mathbf \\begin{array}{c} \\bf \\color{red} \
        \\inferrule{a}{ \\boxed{ \\text{\\ensuremath{ \\textcolor{red}{ \\AxiomC{ \\UnaryInfC{a} \\begin{center}";
    let run = move || {
        for piece in pieces.split(' ').map(|piece| format!("{piece} ")) {
            for times in [12, 19, 39, 100, 150, 300, 9_000 / piece.len()] {
                let open = piece.matches('{').count() - piece.matches('}').count();
                let ends = "}".repeat(times * open) + &"\\end{center}".repeat(times * piece.matches("center").count());
                assert!(!set(&format!("$$\\AxiomC{{a}}{}x{ends}$$", piece.repeat(times))).is_empty());
            }
        }
    };
    std::thread::Builder::new().stack_size(1 << 20).spawn(run).unwrap().join().unwrap();
}

#[test]
fn any_formula_is_set_or_refused() {
    let pieces = r"{|}|^|_|&|\\|x|1|'| |é|λ|<|$|\left|\right|(|)|\frac|\text|\begin{aligned}|\end{aligned}|\infer|\not|\hat|#|%|[|]|\limits|\sum|\operatorname|\big|\def|\a|#1|\let|\newcommand|\AxiomC|\UnaryInfC|\DP|\kern|2pt|\vbox|\color|\tag|\begin|\end|\";
    let (pieces, mut random): (Vec<&str>, _) = (pieces.split('|').collect(), Rng::with_seed(22));
    let formula = |_| (0..random.usize(1..8)).map(|_| pieces[random.usize(..pieces.len())]).collect::<String>();
    let are_set =
        (0..20_000).map(formula).filter(|latex| !set(&format!("$${latex}$$")).contains("cannotbeset")).count();
    assert!((1_000..19_000).contains(&are_set), "{are_set}");
}
