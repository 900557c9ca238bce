//! An input, and what follows from it alone.

use super::choice::SystemChoice;
use super::values::{position, read_names};
use linrank_core::{
    Budget, Calculus, Derivation, Error, Expansion, Link, Orders, Program, Reading, Statements, System, Trace,
    TypeStyle, Verdict,
};
use serde::{Deserialize, Serialize};
use std::cell::OnceCell;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Input {
    pub source: String,
    pub reading: Reading,
    /// Which of the source's terms is meant. The last one is, if there is no such term.
    pub statement: Option<u32>,
    pub system: System,
    /// Whether the analysis and a script's list go on to other systems if the paper's has no typing. Every other query
    /// is about `system`, which the page takes from the analysis.
    pub auto: bool,
    /// Whether definitions, the prelude's names and numerals are written out everywhere.
    pub expanded: bool,
    pub types: TypeStyle,
    pub max_steps: u32,
    pub max_size: u32,
}

/// Whether a text has anything that could part two statements.
pub fn may_be_a_script(text: &str) -> bool {
    text.trim().contains(['\n', '\r', ';'])
}

/// Whether a text has the sign that every definition has.
pub fn has_definitions(text: &str) -> bool {
    text.contains(['=', '≡', '≜', '≔', '≝'])
}

impl Input {
    pub fn choice(&self) -> SystemChoice {
        if self.auto { SystemChoice::Auto } else { self.system.into() }
    }

    /// The term of a link, with the choices that decide its typing. The budgets for reduction are left at 0.
    pub fn of_link(link: &Link) -> Option<Self> {
        let value = |wanted: &str| link.options.iter().rfind(|(key, _)| key == wanted).map(|(_, value)| value.as_str());
        Some(Self {
            source: link.term.clone()?,
            reading: link.reading,
            statement: value("statement").and_then(position),
            system: link.system,
            auto: value("system") == Some(SystemChoice::Auto.name()),
            expanded: value("names").and_then(read_names).unwrap_or_default(),
            types: value("types").and_then(|name| name.parse().ok()).unwrap_or_default(),
            ..Self::default()
        })
    }
}

/// The most nodes of an expansion whose steps the page shows.
pub const LARGEST_STEPPED: usize = 600;

/// A derivation that the kernel has accepted.
pub(crate) struct Checked {
    pub(crate) derivation: Derivation,
    pub(crate) verdict: Verdict,
}

/// What follows from the input alone. Each part is worked out when first needed.
#[derive(Default)]
pub(crate) struct Facts {
    pub(crate) input: Input,
    statements: OnceCell<Result<Statements, Error>>,
    program: OnceCell<Result<Program, Error>>,
    trace: OnceCell<Trace>,
    expansion: OnceCell<Result<Expansion, Error>>,
    orders: OnceCell<Option<Orders>>,
    derivations: [OnceCell<Result<Checked, Error>>; Calculus::ALL.len()],
}

impl Facts {
    pub(crate) fn new(input: Input) -> Self {
        Self { input, ..Self::default() }
    }

    pub(crate) fn statements(&self) -> Result<&Statements, Error> {
        let read = || linrank_core::statements(&self.input.source, self.input.reading);
        self.statements.get_or_init(read).as_ref().map_err(Clone::clone)
    }

    /// With its names, even if they are to be shown written out.
    pub(crate) fn written_program(&self) -> Result<Program, Error> {
        self.statements()?.chosen(self.input.statement.map(|at| at as usize))
    }

    pub(crate) fn program(&self) -> Result<&Program, Error> {
        let read = || {
            let program = self.written_program()?.with_type_style(self.input.types);
            Ok(if self.input.expanded { program.expanded() } else { program })
        };
        self.program.get_or_init(read).as_ref().map_err(Clone::clone)
    }

    pub(crate) fn budget(&self) -> Budget {
        Budget::default().max_steps(self.input.max_steps.into()).max_size(self.input.max_size as usize)
    }

    pub(crate) fn trace(&self) -> Result<&Trace, Error> {
        let program = self.program()?;
        Ok(self.trace.get_or_init(|| program.term().trace(self.input.system)))
    }

    pub(crate) fn expansion(&self) -> Result<&Expansion, Error> {
        let program = self.program()?;
        let expand = || program.term().expansion(self.input.system).map_err(|refusal| program.explain(&refusal));
        self.expansion.get_or_init(expand).as_ref().map_err(Clone::clone)
    }

    /// `None` if the expansion is too large to step through on a screen.
    pub(crate) fn orders(&self) -> Result<Option<&Orders>, Error> {
        let expansion = self.expansion()?;
        let write_out = || {
            // The λs are counted at once, and rule out most large expansions.
            if expansion.lambdas().to_u64()? > LARGEST_STEPPED as u64 {
                return None;
            }
            expansion.orders().ok().filter(|orders| orders.start().subterms().len() <= LARGEST_STEPPED)
        };
        Ok(self.orders.get_or_init(write_out).as_ref())
    }

    pub(crate) fn derivation(&self, calculus: Calculus) -> Result<&Checked, Error> {
        let build = || {
            let derivation = linrank_core::derive(self.program()?, calculus)?;
            Ok(Checked { verdict: derivation.check()?, derivation })
        };
        self.derivations[calculus as usize].get_or_init(build).as_ref().map_err(Clone::clone)
    }
}
