//! Writes a construction as a derivation, with Exchange and Contraction supplied.

use super::cells::{Cell, Role, Side, Value};
use super::plan::{Kind, Place};
use super::state::Construction;
use crate::derivation::{Derivation, Rule};
use crate::infer::{Instance, Skeleton};
use crate::limits::Limit;
use crate::types::{Ty, Type, Types};
use hashbrown::HashMap;

/// Copies cells into a table of types.
struct Writer<'a> {
    construction: &'a Construction,
    /// Then an unknown type is a type variable, and an unknown multi-type is `Neutral`.
    is_finished: bool,
    types: Types,
    written: HashMap<Cell, Ty>,
    variables: u32,
}

impl Writer<'_> {
    /// `?`, `?₁`, … for types, and `t`, `t₁`, … for multi-types.
    fn label(&self, unknown: Cell, value: Value) -> String {
        let Construction { cells, named, .. } = self.construction;
        let letter = match (unknown.side, value) {
            (Side::Type, _) => "?",
            (Side::Multi, Value::Tight) => "tight",
            (Side::Multi, _) => "t",
        };
        let mut alike = named.iter().filter(|cell| cell.side == unknown.side);
        match alike.position(|&cell| cells.find(cell).0 == unknown) {
            None | Some(0) => letter.into(),
            Some(number) => letter.chars().chain(number.to_string().chars().filter_map(subscript)).collect(),
        }
    }

    fn leaf(&mut self, cell: Cell, value: Value) -> Type {
        match (value, cell.side) {
            (Value::Abs, _) => Type::Abs,
            (Value::Neutral, _) => Type::Neutral,
            (_, Side::Multi) if self.is_finished => Type::Neutral,
            (_, Side::Type) if self.is_finished => {
                self.variables += 1;
                Type::Var(self.variables)
            }
            _ => {
                let label = self.label(cell, value);
                self.types.labels.push(label);
                Type::Var(self.types.labels.len() as u32 - 1)
            }
        }
    }

    fn write(&mut self, root: Cell) -> Ty {
        let Construction { cells, plan, .. } = self.construction;
        let mut pending = vec![root];
        while let Some(&top) = pending.last() {
            let (cell, value) = cells.find(top);
            if self.written.contains_key(&cell) {
                pending.pop();
                continue;
            }
            let parts = if value == Value::Arrow { cell.parts(plan) } else { Vec::new() };
            let known: Vec<Ty> =
                parts.iter().map_while(|&part| self.written.get(&cells.find(part).0).copied()).collect();
            if let Some(&missing) = parts.get(known.len()) {
                pending.push(missing);
                continue;
            }
            let node = match known.split_last() {
                Some((&result, members)) => Type::function(members, result),
                None => self.leaf(cell, value),
            };
            let ty = self.types.intern(node);
            self.written.insert(cell, ty);
        }
        self.written[&cells.find(root).0]
    }
}

fn subscript(digit: char) -> Option<char> {
    char::from_u32(u32::from('₀') + digit.to_digit(10)?)
}

/// A construction as a derivation.
pub(crate) struct Written {
    pub(crate) derivation: Derivation,
    /// The node of each place.
    pub(crate) nodes: Vec<u32>,
}

impl Construction {
    /// The whole plan is written, so that each environment has a member for every use above it. Then the tree is cut
    /// off at its goals.
    pub(crate) fn written(&self) -> Result<Written, Limit> {
        let (goals, places) = (self.goals(), &self.plan.places);
        let types = Types::written_as(self.term.type_style);
        let mut writer =
            Writer { construction: self, is_finished: goals.is_empty(), types, written: HashMap::new(), variables: 0 };
        let counts = self.calculus.counts();
        let mut typed = |role: Role, at: usize| {
            (writer.write(role.of(at, Side::Type)), counts.then(|| writer.write(role.of(at, Side::Multi))))
        };
        // The environment of the conclusion comes first, so that its variables get the first numbers.
        let is_free =
            |&at: &usize| places[at].kind == Kind::Variable && self.term.at(places[at].node).binder().is_none();
        (0..places.len()).filter(is_free).for_each(|at| _ = typed(Role::Member, at));
        let of_goals: Vec<_> = (0..places.len()).map(|at| typed(Role::Goal, at)).collect();
        let instance = |(at, place): (usize, &Place)| {
            let (ty, multi) = if place.kind == Kind::Variable { typed(Role::Member, at) } else { of_goals[at] };
            Instance { node: place.node, ty, multi, premises: place.premises.iter().map(|&it| it as u32).collect() }
        };
        let instances = places.iter().enumerate().map(instance).collect();
        let (mut derivation, nodes) =
            self.term.write_out(self.calculus, Skeleton { types: writer.types, instances })?;
        // While a multi-type is unknown, it does not tell whether the rule has a small t.
        for made in &self.moves {
            let mut at = nodes[made.goal] as usize;
            while derivation.nodes[at].rule.is_structural() {
                at = derivation.nodes[at].premises[0] as usize;
            }
            derivation.nodes[at].rule = made.rule.rule();
        }
        for &goal in &goals {
            let node = &mut derivation.nodes[nodes[goal] as usize];
            (node.rule, node.premises, node.index) = (Rule::Goal(goal as u32), Vec::new(), None);
            (node.ty, node.multi) = of_goals[goal];
        }
        if !goals.is_empty() {
            follow_goals(&mut derivation);
        }
        Ok(Written { derivation, nodes })
    }
}

/// A structural rule keeps its premise's types, and a judgement has no index while a goal above it is open.
fn follow_goals(derivation: &mut Derivation) {
    for at in 0..derivation.nodes.len() {
        let (earlier, [node, ..]) = derivation.nodes.split_at_mut(at) else { return };
        for premise in node.premises.iter().map(|&premise| &earlier[premise as usize]) {
            node.index = premise.index.and(node.index);
            if node.rule.is_structural() {
                (node.ty, node.multi) = (premise.ty, premise.multi);
            }
        }
    }
}
