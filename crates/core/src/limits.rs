//! The limits that make a computation stop or a result be given in part. `docs/performance.md` lists
//! them for users. How long an excerpt may be is decided where it is written.

/// The most bytes of UTF-8 that a source text may have.
pub const MAX_SOURCE_BYTES: usize = 4 << 20;
/// The most bytes that a derivation file may have.
pub const MAX_DERIVATION_BYTES: usize = 64 << 20;

pub(crate) const TERM_NODES: u64 = 4_000_000;
pub(crate) const TYPE_NODES: usize = 10_000_000;
/// Type nodes visited by occurs checks and substitutions in one run.
pub(crate) const UNIFICATION_WORK: u64 = 20_000_000;
/// The same, for writing out one call of a trace.
pub(crate) const TRACE_WORK: u64 = 2_000_000;
/// Types compared, and members tried, in matching one judgement against the principal typing.
pub(crate) const MATCHING_WORK: u64 = 20_000_000;
/// Words of 64 bits that are added or multiplied in dividing b among the names of a text.
pub(crate) const PROFILE_WORK: u64 = 20_000_000;
/// Subterms that a trace keeps. Inference goes on without recording the rest. A larger expansion is refused.
pub(crate) const TRACE_ENTRIES: usize = 100_000;
/// Bytes of one printed term or typing.
pub(crate) const PRINTED_BYTES: usize = 64 << 20;
/// Bytes of a term or a type in the output of `Debug`.
pub(crate) const DEBUG_BYTES: usize = 1_000;
/// Calls, transformations or steps in one printed trace.
pub(crate) const TRACE_LINES: usize = 1_000;
/// Nodes in all the terms of one printed reduction, or of both orders of an expansion.
pub(crate) const LISTED_NODES: usize = 20_000_000;
/// Judgements in a derivation written as text, LaTeX or SVG.
pub(crate) const DRAWN_JUDGEMENTS: usize = 2_000;
/// The judgements shown of a derivation, multiplied by the nodes of its terms. Printing one judgement may visit every
/// node before it writes a symbol, so a derivation with large terms shows fewer judgements.
pub(crate) const DRAWING_WORK: usize = 50_000_000;
/// Nodes that one reduction visits to find the abbreviations that contain a contracted redex, which must then be
/// written out. Beyond this, the reduction goes on with every abbreviation written out.
pub(crate) const UNFOLDING_WORK: u64 = 50_000_000;
/// Nodes, environment members and renamed subterms in a derivation that we build.
pub(crate) const DERIVATION_SIZE: u64 = 2_000_000;
/// Judgements in a derivation that is built by hand, apart from those of structural rules.
pub(crate) const CONSTRUCTED_JUDGEMENTS: usize = 120;
/// Attempts to pair the copies of arguments with members, in checking one rule of such a derivation.
pub(crate) const CONSTRUCTION_ORDERS: usize = 5_000;
/// Term nodes and environment members that the kernel visits.
pub(crate) const KERNEL_WORK: u64 = 16_000_000;
/// Bytes of an unpacked link. Percent-encoding writes a byte as three, so the largest source text fits.
pub(crate) const LINK_BYTES: usize = 13 << 20;
/// The largest term size in a census of every term. The number of closed terms of this size still fits in 64 bits.
pub(crate) const CENSUS_SIZE: u32 = 18;
pub(crate) const RANDOM_SIZE: u32 = 10_000;
/// The unknowns of one formula.
pub(crate) const UNKNOWNS: usize = 6;
/// The largest numeral that is put for an unknown.
pub(crate) const LARGEST_VALUE: u32 = 10_000;
/// The terms of a text whose steps are plotted in order.
pub(crate) const SERIES_TERMS: usize = 100;
/// How often a term is inlined in the search for a formula, and the nodes that this may visit besides four times its
/// own. Beyond these, and beyond the next two, the steps are only measured.
pub(crate) const INLINING_ROUNDS: usize = 64;
pub(crate) const INLINING_WORK: u64 = 200_000;
/// The summands of one polynomial.
pub(crate) const POLYNOMIAL_TERMS: usize = 64;
/// Words of 64 bits that are added or multiplied in all polynomials together.
pub(crate) const POLYNOMIAL_WORK: u64 = 1_000_000;

/// The limit that stopped a computation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Limit {
    /// The length of a source text.
    Source,
    /// The size of a term, with its abbreviations expanded.
    Term,
    /// The type nodes that one inference builds.
    Types,
    /// The same, in a system that evaluates the term.
    #[non_exhaustive]
    Evaluation {
        /// The β-steps made by then.
        steps: u64,
        /// The limit.
        type_nodes: usize,
    },
    /// The work of occurs checks and substitutions.
    Unification,
    /// The same, for the equations of one call of a trace.
    Trace,
    /// The calls of a trace under `any-rank`.
    Expansion,
    /// A budget of this many β-steps.
    Steps(u64),
    /// A budget of this many nodes for a term during reduction.
    Size(usize),
    /// This many nodes visited or copied by β-steps.
    Rewriting(u64),
    /// The size of a derivation that is being built.
    Derivation,
    /// The size of a derivation file.
    DerivationFile,
    /// The term nodes that the kernel compares.
    Kernel,
    /// The length of a link, unpacked.
    Link,
    /// The size of the terms in a census of every term.
    CensusSize,
    /// The size of random terms.
    RandomSize,
    /// The nodes of an expansion with every copy written out.
    Copies,
    /// The work of pairing the members of a claimed typing with those of the principal one.
    Matching,
    /// The arithmetic of dividing b among the names of a text.
    Profile,
    /// The size of a derivation that is built by hand.
    Construction,
    /// The work of finding a formula without reducing.
    Formula,
    /// The number of unknowns.
    Unknowns,
    /// The value of an unknown.
    Value,
    /// The number and the size of the terms whose steps are plotted in order.
    Series,
}

/// Counts the work that a computation may still do. Spending more than is left fails with its [`Limit`].
#[derive(Clone, Debug)]
pub(crate) struct Fuel {
    amount: u64,
    left: u64,
    limit: Limit,
}

impl Fuel {
    pub(crate) fn new(amount: u64, limit: Limit) -> Self {
        Self { amount, left: amount, limit }
    }

    pub(crate) fn spent(&self) -> u64 {
        self.amount - self.left
    }

    pub(crate) fn spend(&mut self, amount: usize) -> Result<(), Limit> {
        self.left = self.left.checked_sub(amount as u64).ok_or(self.limit)?;
        Ok(())
    }
}
