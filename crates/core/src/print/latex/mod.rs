//! LaTeX for papers and slides. It is all in one type size, so what does not fit is split and never scaled.

pub(super) mod breaks;
mod calls;
pub(super) mod glossary;
mod macros;
pub(super) mod measure;
mod sequences;
pub(super) mod sheet;

pub use sequences::reduction_to_latex;

/// Selects the one type size, with rows `sheet::ROW` apart.
const FONT: &str = "\\fontsize{9}{12}";

choice! {
    /// What LaTeX is made to fit.
    DocumentClass, "document class" {
        /// Portrait A4 pages at the default text width.
        #[default]
        Article = "article",
        /// Frames of the default size, with an overlay for each step.
        Beamer = "beamer",
    }
}

impl DocumentClass {
    /// A document that pdflatex compiles, around LaTeX that this crate made for the class.
    pub fn document(self, fragment: &str) -> String {
        let preamble = match self {
            Self::Article => {
                "\\documentclass[a4paper]{article}\n\\usepackage[pass]{geometry}\n\\pagestyle{empty}\n".into()
            }
            Self::Beamer => format!(
                "\\documentclass{{beamer}}\n\\usefonttheme[onlymath]{{serif}}\n\
                 \\setbeamerfont{{frametitle}}{{size={FONT},series=\\bfseries}}\n\
                 \\setbeamertemplate{{navigation symbols}}{{}}\n"
            ),
        };
        format!(
            "{preamble}\\usepackage{{amsmath,amssymb,bussproofs}}\n\\begin{{document}}\n{fragment}\\end{{document}}\n"
        )
    }

    /// The width of the text in em: 345 pt and 307 pt, less a little.
    pub(super) fn width(self) -> f32 {
        match self {
            Self::Article => 38.0,
            Self::Beamer => 33.8,
        }
    }
}

/// The choices behind [`Report::to_latex_with`](crate::Report::to_latex_with). Start from `LatexOptions::default()`.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct LatexOptions {
    /// Pages or frames.
    pub class: DocumentClass,
    /// Whether to write a whole document, and not a fragment to paste into one.
    pub document: bool,
    /// The only call of an inference to write, by the number that it has among them all.
    pub call: Option<usize>,
}
