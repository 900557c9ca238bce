use std::collections::BTreeSet;

#[derive(Clone, PartialEq)]
pub enum Term {
    Var(String),
    Lam(String, Box<Term>),
    App(Box<Term>, Box<Term>),
}
use Term::{App, Lam, Var};

pub fn lam(x: &str, body: Term) -> Term {
    Lam(x.into(), Box::new(body))
}

pub fn app(function: Term, argument: Term) -> Term {
    App(Box::new(function), Box::new(argument))
}

impl std::fmt::Display for Term {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        match self {
            Var(x) => write!(f, "{x}"),
            Lam(x, body) => write!(f, "(\\{x}.{body})"),
            App(function, argument) => write!(f, "({function} {argument})"),
        }
    }
}

/// A failing case is shown as text that can be pasted into the command.
impl std::fmt::Debug for Term {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(f, "{self}")
    }
}

impl Term {
    pub fn parse(text: &str) -> Term {
        fn term(tokens: &mut std::iter::Peekable<std::str::SplitWhitespace>) -> Term {
            let mut parts = Vec::new();
            while let Some(token) = tokens.next_if(|&token| token != ")") {
                parts.push(match token {
                    "\\" => lam(tokens.next().unwrap(), term(tokens)),
                    "(" => (term(tokens), assert_eq!(tokens.next(), Some(")"))).0,
                    name => Var(name.into()),
                });
            }
            parts.into_iter().reduce(app).unwrap()
        }
        let spaced = text.replace('(', " ( ").replace(')', " ) ").replace('\\', " \\ ").replace('.', " ");
        term(&mut spaced.split_whitespace().peekable())
    }

    /// The same text for α-equivalent terms.
    pub fn nameless(&self) -> String {
        fn walk(term: &Term, scope: &[&str]) -> String {
            match term {
                Var(x) => scope.iter().rposition(|y| y == x).map_or(x.clone(), |level| format!("#{level}")),
                Lam(x, body) => format!("(\\{})", walk(body, &[scope, &[x]].concat())),
                App(function, argument) => {
                    format!("({} {})", walk(function, scope), walk(argument, scope))
                }
            }
        }
        walk(self, &[])
    }

    pub fn free(&self) -> BTreeSet<String> {
        match self {
            Var(x) => [x.clone()].into(),
            Lam(x, body) => body.free().into_iter().filter(|y| y != x).collect(),
            App(function, argument) => &function.free() | &argument.free(),
        }
    }

    /// M[N/x], renaming binders where Barendregt's convention would.
    pub fn substitute(&self, n: &Term, x: &str) -> Term {
        match self {
            Var(y) if y == x => n.clone(),
            App(function, argument) => app(function.substitute(n, x), argument.substitute(n, x)),
            Lam(y, body) if y != x && n.free().contains(y) => {
                let taken = &n.free() | &body.free();
                let fresh = (0..).map(|i| format!("r{i}")).find(|z| z != x && !taken.contains(z)).unwrap();
                lam(&fresh, body.substitute(&Var(fresh.clone()), y).substitute(n, x))
            }
            Lam(y, body) if y != x => lam(y, body.substitute(n, x)),
            _ => self.clone(),
        }
    }

    pub fn step(&self, strategy: &str) -> Option<Term> {
        match self {
            Var(_) => None,
            Lam(..) if matches!(strategy, "call-by-name" | "call-by-value") => None,
            Lam(x, body) => Some(lam(x, body.step(strategy)?)),
            App(m, n) => {
                let in_function = || Some(app(m.step(strategy)?, (**n).clone()));
                let in_argument = || Some(app((**m).clone(), n.step(strategy)?));
                let Lam(x, body) = &**m else {
                    let keeps_to_the_head = matches!(strategy, "head" | "call-by-name");
                    return if keeps_to_the_head { in_function() } else { in_function().or_else(in_argument) };
                };
                match strategy {
                    "applicative" => in_argument().or_else(in_function),
                    "maximal" if !body.free().contains(x) => in_argument(),
                    "call-by-value" => in_argument(),
                    "leftmost" | "maximal" | "head" | "call-by-name" => None,
                    _ => panic!("the oracle has no strategy `{strategy}`"),
                }
                .or_else(|| Some(body.substitute(n, x)))
            }
        }
    }

    /// Every term of the reduction after this one, or `None` if it is long or its terms grow large.
    pub fn reduction(&self, strategy: &str) -> Option<Vec<Term>> {
        let mut terms: Vec<Term> = Vec::new();
        while let Some(next) = terms.last().unwrap_or(self).step(strategy) {
            if terms.len() == 60 || next.to_string().len() > 2000 {
                return None;
            }
            terms.push(next);
        }
        Some(terms)
    }
}
