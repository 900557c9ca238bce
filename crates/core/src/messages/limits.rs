//! Messages that say why a computation stopped early.

use crate::limits::{self, Limit};
use crate::print::{counted, grouped};
use crate::reduce::endless::Endless;
use crate::{Error, ErrorKind, Stop};
use std::fmt;

impl From<Limit> for Error {
    fn from(limit: Limit) -> Self {
        Self::limited(limit, limit.to_string())
    }
}

impl std::error::Error for Limit {}

impl fmt::Display for Limit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let message = match *self {
            Limit::Source => format!("The text is over the limit of {} MiB of source.", limits::MAX_SOURCE_BYTES >> 20),
            Limit::Term => {
                format!(
                    "With everything expanded, the term is over the limit of {} nodes.",
                    grouped(&limits::TERM_NODES)
                )
            }
            Limit::Types => {
                format!("The types grew past the limit of {} nodes.", grouped(&limits::TYPE_NODES))
            }
            Limit::Evaluation { steps, type_nodes } => format!(
                "Evaluation reached the limit of {} type nodes after {}, before it had found a normal form.",
                grouped(&type_nodes),
                counted(steps, "step")
            ),
            Limit::Unification => {
                format!("Unification reached its limit of {} visits to type nodes.", grouped(&limits::UNIFICATION_WORK))
            }
            Limit::Trace => {
                "Inference solved these equations, but showing the remaining steps would exceed the limit of a trace."
                    .into()
            }
            Limit::Expansion => format!(
                "This term needs so many copies of its arguments that its trace is over the limit of {} calls.",
                grouped(&limits::TRACE_ENTRIES)
            ),
            Limit::Copies => format!(
                "With every copy written out, the expansion is over the limit of {} nodes.",
                grouped(&limits::TRACE_ENTRIES)
            ),
            Limit::Steps(steps) => {
                format!("The budget ran out: no normal form within the limit of {}.", counted(steps, "step"))
            }
            Limit::Size(nodes) => {
                format!("The budget ran out: the term grew past the limit of {} nodes.", grouped(&nodes))
            }
            Limit::Rewriting(work) => {
                format!(
                    "The budget ran out: rewriting reached the limit of {} nodes visited or copied.",
                    grouped(&work)
                )
            }
            Limit::Derivation => {
                format!(
                    "The derivation is too large to build: its size is over the limit of {}.",
                    grouped(&limits::DERIVATION_SIZE)
                )
            }
            Limit::Construction => format!(
                "This term is too large to derive by hand: it needs more than the limit of {} rules.",
                limits::CONSTRUCTED_JUDGEMENTS
            ),
            Limit::Formula => "The search for a formula reached its limit.".into(),
            Limit::Unknowns => format!("There are more unknowns than the limit of {}.", limits::UNKNOWNS),
            Limit::Value => format!("An unknown is over the limit of {}.", grouped(&limits::LARGEST_VALUE)),
            Limit::Series => format!(
                "The text is over the limit of {} terms, or {} nodes, that can be plotted in order. Vary one numeral \
                 instead.",
                limits::SERIES_TERMS,
                grouped(&limits::TERM_NODES)
            ),
            Limit::DerivationFile => {
                let (mib, entries) = (limits::MAX_DERIVATION_BYTES >> 20, grouped(&limits::DERIVATION_SIZE));
                format!("The file is over the limit of {mib} MiB, or of {entries} entries in a table.")
            }
            Limit::Matching => format!(
                "The judgement is not decided: its intersections can be ordered in too many ways. The search reached \
                 its limit of {} comparisons.",
                grouped(&limits::MATCHING_WORK)
            ),
            Limit::Profile => format!(
                "b has too many digits to be divided among the names. That reached its limit of {} operations.",
                grouped(&limits::PROFILE_WORK)
            ),
            Limit::Kernel => {
                format!("The checker reached its limit of {} term nodes compared.", grouped(&limits::KERNEL_WORK))
            }
            Limit::Link => format!("The link unpacks to more than the limit of {} MiB.", limits::LINK_BYTES >> 20),
            Limit::CensusSize => {
                format!("To go through every term, a census needs a size within the limit of {}.", limits::CENSUS_SIZE)
            }
            Limit::RandomSize => {
                format!(
                    "The size of random terms must be between 1 and the limit of {}.",
                    grouped(&limits::RANDOM_SIZE)
                )
            }
        };
        f.write_str(&message)
    }
}

impl From<Endless> for Error {
    fn from(Endless { first, again }: Endless) -> Self {
        let message = format!(
            "The term loops: step {} contracts the same redex as step {}, and so on for ever. It has no normal form, \
             so no system infers a type for it.",
            grouped(&again),
            grouped(&first)
        );
        Self::new(ErrorKind::Loop, message)
    }
}

impl From<Stop> for Error {
    fn from(stop: Stop) -> Self {
        match stop {
            Stop::Limit(limit) => limit.into(),
            Stop::Loop { first, again } => {
                let earlier =
                    if first == 0 { "itself".into() } else { format!("the term of step {}", grouped(&first)) };
                let message = format!(
                    "The term loops: after {} it is {earlier} again, so this strategy never ends.",
                    counted(again, "step")
                );
                Self::new(ErrorKind::Loop, message)
            }
        }
    }
}
