//! Markdown and formulas: the words of slides, lessons, the glossary and Help.

pub(crate) mod course;
pub(crate) mod deck;
pub(crate) mod glossary;
mod latex;
mod markdown;
mod masks;
pub(crate) mod node;
mod pauses;
pub(crate) mod qr;
mod raw;
mod symbols;
