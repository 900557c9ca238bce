//! What the Growth view asks.

use super::choices::GrowthChoices;
use super::findings::Findings;
use super::subject::Subject;
use crate::protocol::query::Query;
use crate::protocol::session::Session;
use linrank_core::{Error, ErrorKind, Growth};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// The table is kept, since a change of the axis, an export and a click on a point all need it again.
pub(crate) fn growth(choices: &GrowthChoices, session: &mut Session) -> Result<Rc<Growth>, Error> {
    let variation = choices.variation(&session.facts)?;
    if let Some((_, growth)) = session.growth.as_ref().filter(|(kept, _)| *kept == variation) {
        return Ok(growth.clone());
    }
    let growth = Rc::new(session.facts.statements()?.growth(&variation)?);
    session.growth = Some((variation, growth.clone()));
    Ok(growth)
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Grow(pub GrowthChoices);

#[derive(Debug, Serialize, Deserialize)]
pub struct Grown {
    pub subject: Subject,
    /// What was chosen to be varied, but is not in the text.
    pub missing: Vec<String>,
    pub findings: Result<Findings, Error>,
}

impl Query for Grow {
    type Answer = Grown;
    const NAME: &str = "grow";

    fn answer(self, session: &mut Session) -> Result<Grown, Error> {
        let (growth, variation) = (growth(&self.0, session), self.0.variation(&session.facts)?);
        let varied = growth.as_ref().map_or(&[][..], |growth| growth.varied());
        Ok(Grown {
            subject: Subject::new(&session.facts.written_program()?, varied),
            missing: self.0.vary.into_iter().filter(|key| !variation.vary.contains(key)).collect(),
            findings: growth.map(|growth| Findings::new(&growth, self.0.is_logarithmic, variation.statement)),
        })
    }
}

/// Asks for the text of the instance in a row.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Instantiate(pub GrowthChoices, pub usize);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Instantiated {
    pub text: String,
    pub statement: Option<u32>,
    /// The choices that give the same plot for that text.
    pub choices: GrowthChoices,
}

impl Query for Instantiate {
    type Answer = Instantiated;
    const NAME: &str = "instantiate";

    fn answer(self, session: &mut Session) -> Result<Instantiated, Error> {
        let (Self(choices, position), input) = (self, session.facts.input.clone());
        let growth = growth(&choices, session)?;
        if growth.schema().is_none() {
            return Ok(Instantiated { text: input.source, statement: Some(position as u32), choices });
        }
        let statement = input.statement.map(|at| at as usize);
        let text_of = |row| growth.text_of(row, &input.source, input.reading, statement);
        let rewritten = growth.rows.get(position).and_then(text_of).ok_or_else(|| {
            Error::new(ErrorKind::Unsupported, "This instance cannot be written in the notation of your text.")
        })?;
        let vary = if rewritten.is_varied_unasked { Vec::new() } else { rewritten.keys };
        Ok(Instantiated {
            text: rewritten.text,
            statement: input.statement,
            // The text now has the values, so that an edit to it is heeded.
            choices: GrowthChoices { vary, at: Vec::new(), ..choices },
        })
    }
}
