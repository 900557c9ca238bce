//! The kernel, and a notation for writing out derivations to give it.

mod files;
mod names;
mod rules;
mod search;

use crate::oracle::terms::Term;
use linrank_core::{Derivation, Error, Verdict};
use serde_json::{Value, json};

const Q: &str = "quantitative";
const X: &str = "axiom | x: a / N | x | a / N | 0";
const F_X: &str = "axiom | f: a -o b / N | f | a -o b / N | 0
    axiom | x: a / N | x | a / N | 0
    linear-elim-t 2 | f: a -o b / N; x: a / N | f x | b / N | 0";

/// Writes a derivation file from lines of `rule premises | x: types / multi; … | term | type / multi | index`.
/// A node's premises are the last so many nodes that are not yet premises.
#[derive(Default)]
struct File {
    terms: Vec<Value>,
    types: Vec<Value>,
}

impl File {
    fn term(&mut self, term: &Term) -> usize {
        let entry = match term {
            Term::Var(x) => json!({ "var": x }),
            Term::Lam(x, body) => json!({ "lam": [x, self.term(body)] }),
            Term::App(function, argument) => {
                json!({ "app": [self.term(function), self.term(argument)] })
            }
        };
        self.terms.push(entry);
        self.terms.len() - 1
    }

    fn members(&mut self, tokens: &mut dyn Iterator<Item = &str>) -> Vec<usize> {
        let mut members = Vec::new();
        while let Some(token) = tokens.next() {
            let entry = match token {
                ")" => break,
                "&" | "[]" => continue,
                "(" => {
                    members.extend(self.members(tokens));
                    continue;
                }
                "-o" => json!({ "linear": [members.remove(0), self.members(tokens)[0]] }),
                "->" => json!({ "arrow": [std::mem::take(&mut members), self.members(tokens)[0]] }),
                "N" => json!("neutral"),
                "A" => json!("abs"),
                letter => json!({ "var": letter.as_bytes()[0] }),
            };
            self.types.push(entry);
            members.push(self.types.len() - 1);
            if token.starts_with('-') {
                break;
            }
        }
        members
    }

    fn pair(&mut self, text: &str) -> [Vec<usize>; 2] {
        let (types, multi) = text.split_once('/').unwrap_or((text, ""));
        [types, multi].map(|text| self.members(&mut text.replace('(', " ( ").replace(')', " ) ").split_whitespace()))
    }

    fn write(system: &str, lines: &str) -> String {
        let (mut file, mut nodes, mut open) = (File::default(), Vec::new(), Vec::new());
        for line in lines.lines().filter(|line| line.contains('|')) {
            let fields: Vec<&str> = line.split('|').map(str::trim).collect();
            let (rule, premises) = fields[0].split_once(' ').unwrap_or((fields[0], "0"));
            let env = fields[1].split(';').filter_map(|declaration| declaration.split_once(':')).map(|(name, pair)| {
                let [types, multi] = file.pair(pair);
                json!({ "name": name.trim(), "types": types, "multi": multi })
            });
            let (env, [ty, multi]) = (env.collect::<Vec<_>>(), file.pair(fields[3]));
            nodes.push(json!({
                "rule": rule, "env": env, "term": file.term(&Term::parse(fields[2])), "type": ty[0], "multi": multi.first(),
                "index": fields.get(4), "premises": open.split_off(open.len() - premises.parse::<usize>().unwrap()),
            }));
            open.push(nodes.len() - 1);
        }
        json!({ "format": "linrank-derivation", "version": 1, "system": system, "terms": file.terms, "types": file.types, "nodes": nodes })
            .to_string()
    }
}

fn check_json(json: &str) -> Result<Verdict, Error> {
    Derivation::from_json(json)?.check()
}

fn check(system: &str, lines: &str) -> Result<Verdict, Error> {
    check_json(&File::write(system, lines))
}
