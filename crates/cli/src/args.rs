//! The flags, and the text of `--help`. The module `conflicts` rejects flags that contradict each other.

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand, ValueEnum};
use linrank_core::print::{DocumentClass, LatexOptions};
use linrank_core::{Calculus, Error, Options, Reading, Strategy, System, TypeStyle, Variation};
use std::fmt;
use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::str::FromStr;

/// Infer a λ-term's linear rank intersection type, and a number b that predicts how many β-steps it takes.
#[derive(Parser)]
#[command(
    name = "linrank",
    version,
    after_help = "\
Examples:
  linrank infer '(\\x.x x) (\\y.y)'
  linrank reduce --trace 'plus 2 3'
  linrank derive --format json '2 (2 I)' | linrank check -

Why you can trust b, in the type systems `paper`, `affine` and `erasing`:
  the theorem     a Coq proof shows that the algorithm's b is the number of steps
  the comparison  tests find that this program gives the same answers as the proved algorithm
  a certificate   in `paper`, `derive` and `check` prove the b of one term without relying on inference

Exit status: 0 answered; 1 untypable, rejected, unsupported or out of budget; 2 bad input or usage."
)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
    /// Print one JSON object per line
    #[arg(long, global = true)]
    pub json: bool,
}

#[derive(Subcommand)]
pub enum Command {
    /// Infer a term's type and b
    #[command(after_help = "Example:\n  linrank infer --trace '(\\x.x x) (\\y.y)'")]
    Infer {
        #[command(flatten)]
        input: TermInput,
        /// The type system. `paper` is the paper's linear rank 2 system; the others extend it or are for comparison.
        /// `auto` takes the first of `paper`, `erasing` and `any-rank` that types the term
        #[arg(long, default_value = "paper", value_parser = system_or_auto())]
        system: SystemChoice,
        /// Show each call of the algorithm, with its rule, its equations and the steps that solve them
        #[arg(long)]
        trace: bool,
        /// Also predict the other strategies' steps and the normal form (all under `paper`, some under `affine` and
        /// `erasing`)
        #[arg(long, conflicts_with = "latex")]
        predict: bool,
        /// Also divide b among the definitions whose λs the steps contract
        #[arg(long, conflicts_with = "latex")]
        profile: bool,
        /// Print the trace as LaTeX
        #[arg(long)]
        latex: bool,
        /// With `--latex`, print only call N of the trace, counting from 1
        #[arg(long, value_name = "N")]
        call: Option<NonZeroUsize>,
        #[command(flatten)]
        layout: Layout,
        /// In LaTeX, SVG and errors, replace defined names, built-in names and numerals by their terms
        #[arg(long)]
        expand: bool,
        #[command(flatten)]
        style: Style,
    },
    /// Check a judgement Γ ⊢ M : σ, and say whether it is the principal typing
    #[command(after_help = "Example:\n  linrank judge '|- \\x.x x : (a -o b) & a -> b'")]
    Judge {
        #[command(flatten)]
        input: TermInput,
        /// The type system
        #[arg(long, default_value = "paper", value_parser = one_of(System::ALL, System::name))]
        system: System,
        #[command(flatten)]
        style: Style,
    },
    /// Reduce a term and count the steps
    #[command(after_help = "Example:\n  linrank reduce --strategy applicative --trace '2 (2 I)'")]
    Reduce {
        #[command(flatten)]
        input: TermInput,
        /// The reduction strategy. `head`, `call-by-name` and `call-by-value` may stop before the normal form
        #[arg(long, default_value = "leftmost", value_parser = one_of(Strategy::ALL, Strategy::name))]
        strategy: Strategy,
        /// Stop after this many steps [default: 10000000]
        #[arg(long, value_name = "N")]
        max_steps: Option<u64>,
        /// Stop when the term has more nodes than this. Under `leftmost`, only the normal form and the waiting
        /// arguments count [default: 8000000]
        #[arg(long, value_name = "N")]
        max_size: Option<usize>,
        /// Show the term after each step
        #[arg(long)]
        trace: bool,
        /// Print the reduction sequence as LaTeX
        #[arg(long)]
        latex: bool,
        #[command(flatten)]
        layout: Layout,
        /// In LaTeX, SVG and errors, replace defined names, built-in names and numerals by their terms
        #[arg(long)]
        expand: bool,
    },
    /// Show why b is the number of steps: write each argument once for each use, and count the λs
    #[command(after_help = "Example:\n  linrank expand --trace '(\\x.x x) ((\\z.z) (\\y.y))'")]
    Expand {
        #[command(flatten)]
        input: TermInput,
        /// The type system. Only `paper`, `erasing` and `any-rank` have expansions, and `auto` takes the first that can
        #[arg(long, default_value = "paper", value_parser = system_or_auto())]
        system: SystemChoice,
        /// Show the expansion after each step, in the order of inference and in leftmost-outermost order
        #[arg(long)]
        trace: bool,
        /// Print the expansion and its steps as LaTeX
        #[arg(long)]
        latex: bool,
        /// Print the expansion and its steps as an SVG picture
        #[arg(long, conflicts_with = "latex")]
        svg: bool,
        #[command(flatten)]
        layout: Layout,
        /// Replace defined names, built-in names and numerals by their terms
        #[arg(long)]
        expand: bool,
    },
    /// Give the steps as a formula in the input, with a table
    #[command(
        after_help = "Examples:\n  linrank growth --vary n,m 'mult n m'\n  linrank growth --strategy leftmost,applicative --svg 'pred 3'"
    )]
    Growth {
        #[command(flatten)]
        input: TermInput,
        #[command(flatten)]
        varying: Varying,
        /// Print the table as comma-separated values
        #[arg(long, conflicts_with_all = ["latex", "svg"])]
        csv: bool,
        /// Print the formula and the table as LaTeX
        #[arg(long)]
        latex: bool,
        /// Print the plot as an SVG picture
        #[arg(long, conflicts_with = "latex")]
        svg: bool,
        /// Give the plot a logarithmic axis for the steps
        #[arg(long, requires = "svg")]
        log: bool,
        #[command(flatten)]
        layout: Layout,
    },
    /// Infer or reduce every term of a file in order. Scripts for the paper's own implementation work too
    #[command(after_help = "Example:\n  linrank run examples.txt")]
    Run {
        /// The file to run. If it is omitted or is `-`, standard input is read
        file: Option<PathBuf>,
        /// The type system for terms that have no command, such as `qti2`, before them
        #[arg(long, default_value = "paper", value_parser = system_or_auto())]
        system: SystemChoice,
        /// Read `fx` as one name (words), as two names (letters), or as the context suggests (auto)
        #[arg(long, default_value = "auto", value_parser = one_of(Reading::ALL, Reading::name))]
        reading: Reading,
        /// Stop each reduction after this many steps [default: 10000000]
        #[arg(long, value_name = "N")]
        max_steps: Option<u64>,
        /// Stop each reduction when its term has more nodes than this, counted as by `reduce` [default: 8000000]
        #[arg(long, value_name = "N")]
        max_size: Option<usize>,
        #[command(flatten)]
        style: Style,
    },
    /// Build and check a typing derivation. By default it proves that the term takes b steps
    #[command(after_help = "Example:\n  linrank derive --format latex --document '(\\x.x x) I' > proof.tex")]
    Derive {
        #[command(flatten)]
        input: TermInput,
        /// The typing rules. The first three choices are from the paper, and `paper` means `quantitative`
        #[arg(long, default_value = "quantitative", value_parser = calculus())]
        system: Calculus,
        /// How to write the derivation [default: text]
        #[arg(long, value_enum)]
        format: Option<Format>,
        #[command(flatten)]
        layout: Layout,
        /// In LaTeX, SVG and errors, replace defined names, built-in names and numerals by their terms
        #[arg(long)]
        expand: bool,
        #[command(flatten)]
        style: Style,
    },
    /// Check a derivation in JSON, rule by rule
    Check {
        /// The file, or `-` for standard input
        #[arg(default_value = "-")]
        file: PathBuf,
    },
    /// Solve equations between linear types with UNIFY_Q, the paper's unification algorithm
    #[command(after_help = "Example:\n  linrank unify 'a -o a = b -o c'")]
    Unify {
        /// Equations, separated by commas. If they are omitted, standard input is read
        equations: Vec<String>,
        /// Read the equations from a file, or from standard input if it is `-`
        #[arg(long, short, conflicts_with = "equations")]
        file: Option<PathBuf>,
        /// Print the unification steps as LaTeX
        #[arg(long)]
        latex: bool,
        #[command(flatten)]
        layout: Layout,
        #[command(flatten)]
        style: Style,
    },
    /// Give the rank and the linear rank of an intersection type
    #[command(after_help = "Example:\n  linrank rank '(a & b -> c) -o d'")]
    Rank {
        /// The type
        #[arg(value_name = "TYPE")]
        ty: String,
    },
    /// Test b and the other predictions by reducing every closed term of a given size, or random terms
    #[command(after_help = "Examples:\n  linrank census --size 9\n  linrank census --size 60 --random 100000 --seed 7")]
    Census {
        /// The size of the terms: the number of abstractions plus the number of applications
        #[arg(long, value_name = "N")]
        size: u32,
        /// The type system
        #[arg(long, default_value = "paper", value_parser = one_of(System::ALL, System::name))]
        system: System,
        /// Try this many random terms instead of every term
        #[arg(long, value_name = "COUNT")]
        random: Option<u64>,
        /// The seed of the random terms
        #[arg(long, default_value_t = 1, requires = "random")]
        seed: u64,
        /// Print each typable term with its typing and the steps of each strategy that ends soon, as a line of JSON
        #[arg(long)]
        list: bool,
    },
    /// Print the link that opens a term in the playground
    #[command(after_help = "Example:\n  linrank link --base https://example.org/linrank/ '2 (2 I)'")]
    Link {
        #[command(flatten)]
        input: TermInput,
        /// The playground's address. If it is omitted, only the link's `#…` part is printed
        #[arg(long, value_name = "URL")]
        base: Option<String>,
        /// The type system that the link selects
        #[arg(long, default_value = "paper", value_parser = one_of(System::ALL, System::name))]
        system: System,
        /// The strategy that the link selects
        #[arg(long, value_parser = one_of(Strategy::ALL, Strategy::name))]
        strategy: Option<Strategy>,
    },
    /// Print a completion script for a shell
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

#[derive(Args)]
pub struct TermInput {
    /// The term, with any definitions before it. If it is omitted, standard input is read
    pub term: Option<String>,
    /// Read the term from a file, or from standard input if it is `-`
    #[arg(long, short, conflicts_with = "term")]
    pub file: Option<PathBuf>,
    /// Treat each line as a separate term, skipping blank lines and one-line comments
    #[arg(long)]
    pub lines: bool,
    /// Read `fx` as one name (words), as two names (letters), or as the context suggests (auto)
    #[arg(long, default_value = "auto", value_parser = one_of(Reading::ALL, Reading::name))]
    pub reading: Reading,
}

#[derive(Args)]
pub struct Varying {
    /// The free variables or numerals to vary. `3:2` is the second 3 [default: n, m and k; or else the terms of the
    /// text in order, if it has several; or else the first numeral]
    #[arg(long, value_name = "NAMES", value_delimiter = ',')]
    vary: Vec<String>,
    /// The unknown that differs from row to row [default: the first]
    #[arg(long, value_name = "NAME")]
    along: Option<String>,
    /// The largest value of that unknown. A long range is sampled [default: 8]
    #[arg(long, value_name = "N")]
    to: Option<u32>,
    /// The values of the other unknowns, as in `m=3,k=0` [default: as written, or else 2]
    #[arg(long, value_name = "VALUES", value_delimiter = ',', value_parser = named_value)]
    at: Vec<(String, u32)>,
    /// The strategies whose steps are counted
    #[arg(long, default_value = "leftmost", value_delimiter = ',', value_parser = one_of(Strategy::ALL, Strategy::name))]
    strategy: Vec<Strategy>,
    /// Stop each reduction after this many steps [default: 1000000]
    #[arg(long, value_name = "N")]
    max_steps: Option<u64>,
}

fn named_value(text: &str) -> Result<(String, u32), &'static str> {
    let read = || text.split_once('=').and_then(|(name, value)| Some((name.trim().into(), value.trim().parse().ok()?)));
    read().ok_or("expected a name and a whole number, as in m=3")
}

impl From<Varying> for Variation {
    fn from(Varying { vary, along, to, at, strategy, max_steps }: Varying) -> Self {
        let mut variation = Self::default();
        (variation.along, variation.at, variation.strategies) = (along, at, strategy);
        variation.vary = vary.iter().map(|key| key.trim().into()).collect();
        variation.to = to.unwrap_or(variation.to);
        variation.max_steps = max_steps.unwrap_or(variation.max_steps);
        variation
    }
}

#[derive(Args, Clone, Copy)]
pub struct Style {
    /// Write types with ∩ and ⊸ as the paper does, or with multisets, as in `[[a] → b, a] → b`
    #[arg(long, default_value = "intersections", value_parser = one_of(TypeStyle::ALL, TypeStyle::name))]
    pub types: TypeStyle,
}

#[derive(Args, Clone, Copy)]
pub struct Layout {
    /// Lay the LaTeX out for A4 pages (article), or for slides on which steps are overlays (beamer) [default: article]
    #[arg(long, value_parser = one_of(DocumentClass::ALL, DocumentClass::name))]
    pub class: Option<DocumentClass>,
    /// Print a complete LaTeX document instead of a fragment
    #[arg(long)]
    pub document: bool,
}

impl Layout {
    pub fn options(self, call: Option<NonZeroUsize>) -> LatexOptions {
        let mut options = LatexOptions::default();
        options.class = self.class.unwrap_or_default();
        options.document = self.document;
        options.call = call.map(NonZeroUsize::get);
        options
    }
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Format {
    Text,
    Json,
    Latex,
    Svg,
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.to_possible_value().map_or(Ok(()), |value| f.write_str(value.get_name()))
    }
}

fn one_of<T>(all: &'static [T], name: fn(T) -> &'static str) -> impl TypedValueParser<Value = T>
where
    T: Copy + Send + Sync + FromStr<Err = Error>,
{
    PossibleValuesParser::new(all.iter().map(|&choice| name(choice))).try_map(|text| text.parse::<T>())
}

#[derive(Clone, Copy)]
pub enum SystemChoice {
    Auto,
    Only(System),
}

impl SystemChoice {
    pub fn apply(self, options: &mut Options) {
        match self {
            Self::Auto => options.auto = true,
            Self::Only(system) => options.system = system,
        }
    }
}

fn system_or_auto() -> impl TypedValueParser<Value = SystemChoice> {
    let names = System::ALL.iter().map(|system| system.name()).chain(["auto"]);
    PossibleValuesParser::new(names).map(|text| text.parse().map_or(SystemChoice::Auto, SystemChoice::Only))
}

fn calculus() -> impl TypedValueParser<Value = Calculus> {
    let names = Calculus::ALL.iter().map(|calculus| calculus.name()).chain(["paper"]);
    PossibleValuesParser::new(names).map(|text| text.parse().unwrap_or(Calculus::Quantitative))
}
