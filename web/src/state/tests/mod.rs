//! Tests of the whole state, through a tab whose panes and storage are stand-ins.

mod attempts;
mod decks;
mod drafts;
mod links;
mod modes;
mod random;
mod support;
mod talks;
