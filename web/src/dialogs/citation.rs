//! How to cite linrank and the paper. `CITATION.cff` says the same.

use super::copying::{copy_button, copy_status, text_box};
use std::rc::Rc;
use yew::prelude::*;

/// Of this version.
const YEAR: u32 = 2027;

const PAPER: &str = "@misc{reis2022linear,
  author = {Reis, F{\\'a}bio and Alves, Sandra and Florido, M{\\'a}rio},
  title = {Linear Rank Intersection Types},
  year = {2022},
  eprint = {2211.17186},
  archivePrefix = {arXiv}
}";

/// `homepage` is empty until the project has a public address.
fn bibtex(version: &str, homepage: &str) -> String {
    let url = if homepage.is_empty() { String::new() } else { format!(",\n  url = {{{homepage}}}") };
    format!(
        "@misc{{linrank,
  author = {{{{The linrank project}}}},
  title = {{linrank: a playground for linear rank intersection types, with proofs in {{Coq}}}},
  year = {{{YEAR}}},
  note = {{Version {version}}}{url}
}}

{PAPER}"
    )
}

pub fn citation(copied: Option<bool>) -> Html {
    let text = Rc::new(bibtex(env!("CARGO_PKG_VERSION"), env!("CARGO_PKG_HOMEPAGE")));
    html! {
        <>
            <h3>{ "How to cite" }</h3>
            <p class="aside">{ "Cite the paper for the type systems and the algorithm, and linrank for the proof." }</p>
            { text_box("Citation in BibTeX", "bibtex", "7", &text) }
            <p>{ copy_button("Copy BibTeX", &text) }{ " " }{ copy_status(copied) }</p>
        </>
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_address_is_cited_only_if_there_is_one() {
        assert!(!bibtex("1.2.3", "").contains("url"));
        assert!(
            bibtex("1.2.3", "https://example.org/").contains("{Version 1.2.3},\n  url = {https://example.org/}\n}")
        );
    }

    #[test]
    fn the_citation_file_has_this_version() {
        let line = format!("\nversion: {}\n", env!("CARGO_PKG_VERSION"));
        assert!(include_str!("../../../CITATION.cff").contains(&line));
    }
}
