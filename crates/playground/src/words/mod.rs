//! Markdown and formulas: the words of slides, lessons, the glossary and Help.

pub(crate) mod course;
pub(crate) mod formulas;
pub(crate) mod glossary;
pub(crate) mod markdown;
pub(crate) mod node;
pub(crate) mod qr;
