//! A literal transcription of the paper: recursive, with real substitutions, and slow.
//! It shares no code with the library, and reads the library's JSON notation with its own parsers.

pub mod infer;
pub mod terms;
pub mod types;
