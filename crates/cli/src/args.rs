//! The flags, and the text of `--help`. Those that contradict each other are in `conflicts`.

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand, ValueEnum};
use linrank_core::print::{DocumentClass, LatexOptions};
use linrank_core::{Calculus, Error, Reading, Strategy, System};
use std::fmt;
use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::str::FromStr;

/// Infer a λ-term's linear rank intersection type, and with it b, its predicted number of steps.
#[derive(Parser)]
#[command(
    name = "linrank",
    version,
    after_help = "\
Examples:
  linrank infer '(\\x.x x) (\\y.y)'
  linrank reduce --trace 'plus 2 3'
  linrank derive --format json '2 (2 I)' | linrank check -

What b rests on, under `paper` and `erasing`:
  the theorem     Coq checks that the algorithm's b is the number of leftmost-outermost steps
  the comparison  tests find that this program answers as the proved algorithm does
  a certificate   `derive` and `check` prove one count under `paper`, and do not trust inference

Exit status: 0 answered; 1 untypable, rejected or out of budget; 2 bad input or usage."
)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
    /// Print one JSON object a line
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
        /// The type system. `paper` is linear rank 2; the others are extensions and comparisons
        #[arg(long, default_value = "paper", value_parser = one_of(System::ALL, System::name))]
        system: System,
        /// Show each rule, its equations and their transformations
        #[arg(long)]
        trace: bool,
        /// Add the normal form and the head and weak head steps, read off the typing (`paper` and `erasing`)
        #[arg(long, conflicts_with = "latex")]
        predict: bool,
        /// Print the trace as LaTeX
        #[arg(long)]
        latex: bool,
        /// With `--latex`, print only the call that has this number there
        #[arg(long, value_name = "N")]
        call: Option<NonZeroUsize>,
        #[command(flatten)]
        layout: Layout,
        /// Write out definitions, the prelude's names and numerals in LaTeX, SVG and errors too
        #[arg(long)]
        expand: bool,
    },
    /// Reduce a term and count the steps
    #[command(after_help = "Example:\n  linrank reduce --strategy applicative --trace '2 (2 I)'")]
    Reduce {
        #[command(flatten)]
        input: TermInput,
        /// Which redex goes first. The last three may stop before the normal form
        #[arg(long, default_value = "leftmost", value_parser = one_of(Strategy::ALL, Strategy::name))]
        strategy: Strategy,
        /// Stop after this many steps [default: 10000000]
        #[arg(long, value_name = "N")]
        max_steps: Option<u64>,
        /// Stop when the term has more nodes than this [default: 8000000]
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
        /// Write out definitions, the prelude's names and numerals in LaTeX, SVG and errors too
        #[arg(long)]
        expand: bool,
    },
    /// Answer every statement of a program, or of a script for the authors' program, in order
    #[command(after_help = "Example:\n  linrank run examples.txt")]
    Run {
        /// The program. Without it, or if it is `-`, standard input is read
        file: Option<PathBuf>,
        /// The type system of each term that has no command
        #[arg(long, default_value = "paper", value_parser = one_of(System::ALL, System::name))]
        system: System,
        /// Read `fx` as one name (words) or as two (letters)
        #[arg(long, default_value = "auto", value_parser = one_of(Reading::ALL, Reading::name))]
        reading: Reading,
        /// Stop each reduction after this many steps [default: 10000000]
        #[arg(long, value_name = "N")]
        max_steps: Option<u64>,
        /// Stop each reduction when the term has more nodes than this [default: 8000000]
        #[arg(long, value_name = "N")]
        max_size: Option<usize>,
    },
    /// Build a derivation of a term's typing, and check it. By default it is the tight one, which proves b
    #[command(after_help = "Example:\n  linrank derive --format latex --document '(\\x.x x) I' > proof.tex")]
    Derive {
        #[command(flatten)]
        input: TermInput,
        /// The rules. The first three are the paper's, and `paper` means `quantitative`
        #[arg(long, default_value = "quantitative", value_parser = calculus())]
        system: Calculus,
        /// How to write the derivation [default: text]
        #[arg(long, value_enum)]
        format: Option<Format>,
        #[command(flatten)]
        layout: Layout,
        /// Write out definitions, the prelude's names and numerals in LaTeX, SVG and errors too
        #[arg(long)]
        expand: bool,
    },
    /// Check a derivation in JSON, rule by rule
    Check {
        /// The file, or `-` for standard input
        #[arg(default_value = "-")]
        file: PathBuf,
    },
    /// Solve equations between linear types with UNIFY_Q
    #[command(after_help = "Example:\n  linrank unify 'a -o a = b -o c'")]
    Unify {
        /// Equations, apart by commas. Without them, standard input is read
        equations: Vec<String>,
        /// Read the equations from a file, or from standard input if it is `-`
        #[arg(long, short, conflicts_with = "equations")]
        file: Option<PathBuf>,
        /// Print the transformations as LaTeX
        #[arg(long)]
        latex: bool,
        #[command(flatten)]
        layout: Layout,
    },
    /// Give the rank and the linear rank of an intersection type
    #[command(after_help = "Example:\n  linrank rank '(a & b -> c) -o d'")]
    Rank {
        /// The type
        #[arg(value_name = "TYPE")]
        ty: String,
    },
    /// Compare b and the other predictions with reduction, for every closed term of a size or for random ones
    #[command(after_help = "Examples:\n  linrank census --size 9\n  linrank census --size 60 --random 100000 --seed 7")]
    Census {
        /// The number of abstractions plus applications
        #[arg(long, value_name = "N")]
        size: u32,
        /// The type system
        #[arg(long, default_value = "paper", value_parser = one_of(System::ALL, System::name))]
        system: System,
        /// Try this many random terms, and not every term
        #[arg(long, value_name = "COUNT")]
        random: Option<u64>,
        /// The seed of the random terms
        #[arg(long, default_value_t = 1, requires = "random")]
        seed: u64,
    },
    /// Print the link that opens a term in the playground
    #[command(after_help = "Example:\n  linrank link --base https://example.org/linrank/ '2 (2 I)'")]
    Link {
        #[command(flatten)]
        input: TermInput,
        /// The playground's address. Without it, only the fragment is printed
        #[arg(long, value_name = "URL")]
        base: Option<String>,
        /// The type system to open
        #[arg(long, default_value = "paper", value_parser = one_of(System::ALL, System::name))]
        system: System,
        /// The strategy to open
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
    /// The term, with any definitions before it. Without it, standard input is read
    pub term: Option<String>,
    /// Read the term from a file, or from standard input if it is `-`
    #[arg(long, short, conflicts_with = "term")]
    pub file: Option<PathBuf>,
    /// Take each line that is not blank or a comment as a term of its own
    #[arg(long)]
    pub lines: bool,
    /// Read `fx` as one name (words) or as two (letters)
    #[arg(long, default_value = "auto", value_parser = one_of(Reading::ALL, Reading::name))]
    pub reading: Reading,
}

#[derive(Args, Clone, Copy)]
pub struct Layout {
    /// Fit the LaTeX to A4 pages, or to frames with an overlay for each step [default: article]
    #[arg(long, value_parser = one_of(DocumentClass::ALL, DocumentClass::name))]
    pub class: Option<DocumentClass>,
    /// Make the LaTeX a whole document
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

fn calculus() -> impl TypedValueParser<Value = Calculus> {
    let names = Calculus::ALL.iter().map(|calculus| calculus.name()).chain(["paper"]);
    PossibleValuesParser::new(names).map(|text| text.parse().unwrap_or(Calculus::Quantitative))
}
