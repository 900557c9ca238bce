use std::collections::{BTreeMap, HashMap};

/// An arrow with one member is ⊸.
#[derive(Clone, PartialEq)]
pub enum Type {
    Var(String),
    Arrow(Vec<Type>, Box<Type>),
}
use Type::{Arrow, Var};

pub fn lolli(from: Type, to: Type) -> Type {
    Arrow(vec![from], Box::new(to))
}

impl std::fmt::Display for Type {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        match self {
            Var(name) => write!(f, "{name}"),
            Arrow(members, to) if members.is_empty() => write!(f, "([] -> {to})"),
            Arrow(members, to) if members.len() == 1 => write!(f, "({} -o {to})", members[0]),
            Arrow(members, to) => {
                write!(f, "({} -> {to})", members.iter().map(Type::to_string).collect::<Vec<_>>().join(" & "))
            }
        }
    }
}

/// A failing case is shown as text that can be pasted into the command.
impl std::fmt::Debug for Type {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(f, "{self}")
    }
}

/// Reads a type, or a sequence of them.
pub fn sequence(text: &str) -> Vec<Type> {
    fn read(tokens: &mut std::iter::Peekable<std::str::SplitWhitespace>) -> Vec<Type> {
        let mut members = Vec::new();
        while let Some(token) = tokens.next_if(|&token| token != ")") {
            match token {
                "&" | "[]" => {}
                "(" => members.extend((read(tokens), assert_eq!(tokens.next(), Some(")"))).0),
                "-o" | "->" => {
                    assert_eq!(token == "-o", members.len() == 1, "⊸ is the arrow with one member");
                    return vec![Arrow(members, Box::new(read(tokens).remove(0)))];
                }
                name => members.push(Var(name.into())),
            }
        }
        members
    }
    read(&mut text.replace('(', " ( ").replace(')', " ) ").split_whitespace().peekable())
}

impl Type {
    pub fn parse(text: &str) -> Type {
        sequence(text).remove(0)
    }

    pub fn is_linear(&self) -> bool {
        match self {
            Var(_) => true,
            Arrow(members, to) => members.len() == 1 && members[0].is_linear() && to.is_linear(),
        }
    }

    pub fn mentions(&self, alpha: &str) -> bool {
        match self {
            Var(name) => name == alpha,
            Arrow(members, to) => to.mentions(alpha) || members.iter().any(|member| member.mentions(alpha)),
        }
    }

    pub fn substitute(&self, substitution: &[(String, Type)]) -> Type {
        match self {
            Var(name) => substitution.iter().find(|(alpha, _)| alpha == name).map_or(self, |(_, tau)| tau).clone(),
            Arrow(members, to) => Arrow(
                members.iter().map(|member| member.substitute(substitution)).collect(),
                Box::new(to.substitute(substitution)),
            ),
        }
    }
}

#[derive(Debug)]
pub struct Typing {
    pub env: BTreeMap<String, Vec<Type>>,
    pub ty: Type,
}

impl Typing {
    pub fn from_json(json: &serde_json::Value) -> Typing {
        let env = json["env"]
            .as_object()
            .unwrap()
            .iter()
            .map(|(x, members)| (x.clone(), sequence(members.as_str().unwrap())));
        Typing { env: env.collect(), ty: Type::parse(json["type"].as_str().unwrap()) }
    }

    /// Equality up to renaming and the order of intersections.
    pub fn matches(&self, other: &Typing) -> bool {
        let mut goals: Vec<_> = self.env.values().cloned().zip(other.env.values().cloned()).collect();
        goals.push((vec![self.ty.clone()], vec![other.ty.clone()]));
        self.env.keys().eq(other.env.keys()) && solve(goals, HashMap::new())
    }
}

/// Each goal is two multisets that must be equal under one injective renaming.
fn solve(mut goals: Vec<(Vec<Type>, Vec<Type>)>, renaming: HashMap<String, String>) -> bool {
    let Some((mut left, right)) = goals.pop() else { return true };
    if left.len() != right.len() {
        return false;
    }
    // Starting from a member with a known variable keeps the search from branching.
    let known = left.iter().position(|member| renaming.keys().any(|alpha| member.mentions(alpha)));
    if left.is_empty() {
        return solve(goals, renaming);
    }
    let first = left.remove(known.unwrap_or(0));
    (0..right.len()).any(|at| {
        let (mut goals, mut renaming, mut rest) = (goals.clone(), renaming.clone(), right.clone());
        let partner = rest.remove(at);
        goals.push((left.clone(), rest));
        match (first.clone(), partner) {
            (Var(a), Var(b)) if renaming.get(&a).map_or(!renaming.values().any(|c| *c == b), |c| *c == b) => {
                renaming.insert(a, b);
            }
            (Arrow(a, s), Arrow(b, t)) => goals.extend([(a, b), (vec![*s], vec![*t])]),
            _ => return false,
        }
        solve(goals, renaming)
    })
}
