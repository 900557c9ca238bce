//! Which part of a derivation to show, and how.

use crate::limits::DRAWN_JUDGEMENTS;

/// How the judgements of a proof are arranged.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Form {
    /// Each stands under its premises.
    #[default]
    Tree,
    /// Each has a row, and its premises are indented below it.
    Outline,
}

/// Which part of a derivation to show, and how. The default is as much as the limit allows.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Selection {
    /// The judgement at the bottom, if it is not the conclusion.
    pub root: Option<usize>,
    /// Whether structural rules get lines of their own.
    pub structural: bool,
    /// Whether subjects keep the abbreviations of the term that the derivation was built for.
    pub abbreviated: bool,
    /// The judgements whose premises are left out.
    pub folded: Vec<usize>,
    /// The most judgements to show. Those nearest the root come first.
    pub most: usize,
    /// Whether judgements show their multi-types, where they have any.
    pub multi_types: bool,
    /// A type of more symbols than this gets a name, such as T₁.
    pub longest_type: u32,
    /// A tree or an outline.
    pub form: Form,
    /// The width in em that SVG keeps within, by naming subderivations Φ₁, Φ₂, …. LaTeX has that of its class.
    pub width: f32,
}

impl Default for Selection {
    fn default() -> Self {
        Self {
            root: None,
            structural: true,
            abbreviated: true,
            folded: Vec::new(),
            most: DRAWN_JUDGEMENTS,
            multi_types: true,
            longest_type: 9,
            form: Form::Tree,
            width: 105.0,
        }
    }
}
