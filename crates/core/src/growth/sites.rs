//! The parts of a text that can be varied: its numerals and its free variables.

use crate::limits::UNKNOWNS;
use crate::term::{Node, NodeId, key_of};
use crate::{Error, Limit, Program, Span};
use hashbrown::HashMap;

/// The names that are varied without being asked for.
pub(crate) const USUAL: [&str; 3] = ["n", "m", "k"];

/// A free variable, or one numeral as it is written in the text.
#[doc(hidden)]
#[derive(Clone, Debug)]
pub struct Site {
    /// What [`Variation::vary`](crate::Variation::vary) calls it.
    pub key: String,
    /// Each subterm that it has become.
    pub nodes: Vec<NodeId>,
    /// The variable, or the definition that is just this numeral.
    pub(crate) name: Option<String>,
    /// Its value and its digits.
    pub(crate) numeral: Option<(u32, Span)>,
}

impl Site {
    /// Its value in the text, if it is a numeral.
    pub fn value(&self) -> Option<u32> {
        self.numeral.map(|(value, _)| value)
    }

    pub fn is_called(&self, key: &str) -> bool {
        key_of(&self.key) == key_of(key)
    }

    /// Its name, if a formula that uses it cannot be misread.
    pub(crate) fn plain_name(&self) -> Option<&str> {
        let is_plain = |name: &&str| name.chars().all(|c| c.is_alphanumeric() || "_'".contains(c));
        self.name.as_deref().filter(is_plain)
    }

    pub(crate) fn is_usual(&self) -> bool {
        self.name.as_deref().is_some_and(|name| USUAL.contains(&name))
    }
}

impl Program {
    fn numeral_sites(&self) -> Vec<Site> {
        let (mut sites, mut by_digits) = (Vec::<Site>::new(), HashMap::new());
        for &(node, value, digits) in &self.numerals {
            let at = *by_digits.entry(digits).or_insert_with(|| {
                let name = self.term.at(node).abbreviation().filter(|name| name.starts_with(char::is_alphabetic));
                let (name, numeral) = (name.map(str::to_owned), Some((value, digits)));
                sites.push(Site { key: String::new(), nodes: Vec::new(), name, numeral });
                sites.len() - 1
            });
            sites[at].nodes.push(node);
        }
        // Those of the term itself come before those of its definitions.
        let whole = self.place(NodeId::ROOT).whole;
        sites.sort_by_key(|site| !site.nodes.iter().any(|&node| whole.contains(self.place(node).whole)));
        let mut seen: HashMap<Option<u32>, usize> = HashMap::new();
        for site in &mut sites {
            site.key = site.name.clone().unwrap_or_else(|| {
                let (digits, nth) = (site.value().unwrap_or_default(), seen.entry(site.value()).or_default());
                *nth += 1;
                if *nth == 1 { digits.to_string() } else { format!("{digits}:{nth}") }
            });
        }
        sites
    }

    /// Whether it has something that is varied without being asked for.
    #[doc(hidden)]
    pub fn has_input(&self) -> bool {
        let mut usual = USUAL.into_iter().filter_map(|name| self.term.names.get(name));
        !self.numerals.is_empty() || usual.any(|name| self.term.nodes.contains(&Node::Free(name)))
    }

    /// The numerals, and then the free variables.
    #[doc(hidden)]
    pub fn sites(&self) -> Vec<Site> {
        let (mut sites, mut by_name) = (self.numeral_sites(), HashMap::new());
        for (position, &node) in self.term.nodes.iter().enumerate() {
            let Node::Free(name) = node else { continue };
            let at = *by_name.entry(name).or_insert_with(|| {
                let key = self.term.names.spelling(name).to_owned();
                sites.push(Site { name: Some(key.clone()), key, nodes: Vec::new(), numeral: None });
                sites.len() - 1
            });
            sites[at].nodes.push(NodeId::new(position));
        }
        sites
    }

    /// The sites with these keys. With no key, those called `n`, `m` and `k`, or else the first numeral.
    #[doc(hidden)]
    pub fn varied(&self, keys: &[impl AsRef<str>]) -> Result<Vec<Site>, Error> {
        let sites = self.sites();
        let find = |key: &str| sites.iter().find(|site| site.is_called(key));
        let mut varied: Vec<Site> = Vec::new();
        for key in keys.iter().map(AsRef::as_ref) {
            let site = find(key).ok_or_else(|| Error::cannot_vary(key, &sites))?;
            if varied.iter().all(|other| other.key != site.key) {
                varied.push(site.clone());
            }
            if varied.len() > UNKNOWNS {
                return Err(Limit::Unknowns.into());
            }
        }
        if varied.is_empty() {
            varied.extend(USUAL.into_iter().filter_map(find).cloned());
        }
        if varied.is_empty() {
            let numeral = sites.first().filter(|site| site.numeral.is_some());
            varied.push(numeral.ok_or_else(Error::nothing_to_vary)?.clone());
        }
        Ok(varied)
    }
}
