//! The input language. See `docs/input.md`.
//!
//! A text goes through these stages, and no stage imports a later one:
//! 1. `survey` decides its notation, from all of it.
//! 2. `lexer` makes tokens, and `dialects` rewrites those of other languages.
//! 3. `split` finds the statements, and `parser` reads each by itself.
//! 4. `letters` decides which words are runs of letters. If any is, stages 2 and 3 are repeated.
//! 5. `mistakes` and `unknown_names` tell the author what went wrong, or may have.
//! 6. `expand` replaces each defined name by its term.

mod chars;
mod claim;
mod command;
mod comments;
mod decode;
mod dialects;
mod expand;
mod keywords;
pub(crate) mod latex;
mod letters;
mod lexer;
mod mistakes;
mod notation;
mod owners;
mod parser;
mod prelude;
mod problem;
mod program;
mod reading;
mod remark;
mod roles;
mod spelling;
mod split;
mod statements;
mod surface;
mod survey;
mod token;
pub(crate) mod types;
mod unknown_names;
mod word;

pub(crate) use chars::SIGNS;
pub(crate) use claim::Claim;
pub use command::{Command, Detail, Task};
pub use decode::{check_source_size, decode};
pub use letters::Reading;
pub use prelude::PRELUDE;
pub(crate) use problem::{Problem, SyntaxError};
pub use program::Program;
pub use remark::{Edit, Note};
pub(crate) use remark::{Remark, Topic};
pub use roles::{Role, roles};
pub(crate) use spelling::letters;
pub(crate) use statements::parse_judgement;
pub use statements::{Statement, Statements, is_blank, parse, parse_with, statements};
