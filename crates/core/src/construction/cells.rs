//! The unknown types and multi-types of a plan, and their unification.

use super::plan::{Kind, Plan};

/// What a cell of a place stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Role {
    /// What the judgement gives its subject.
    Goal,
    /// What the environment gives this use of a variable.
    Member,
    /// What the function asks of one copy of its argument. It need not be this copy that supplies it.
    Asked,
    /// The arrow that a λ's rule introduces, or an application's rule eliminates.
    Arrow,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Side {
    Type,
    Multi,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Cell {
    place: u16,
    role: Role,
    pub(crate) side: Side,
}

impl Role {
    const ALL: [Self; 4] = [Self::Goal, Self::Member, Self::Asked, Self::Arrow];

    pub(crate) fn of(self, place: usize, side: Side) -> Cell {
        Cell { place: place as u16, role: self, side }
    }
}

impl Side {
    pub(crate) const BOTH: [Self; 2] = [Self::Type, Self::Multi];
}

impl Cell {
    fn index(self) -> usize {
        (usize::from(self.place) * Role::ALL.len() + self.role as usize) * Side::BOTH.len() + self.side as usize
    }

    /// The members of an arrow, and then its result.
    pub(crate) fn parts(self, plan: &Plan) -> Vec<Self> {
        let (at, side) = (usize::from(self.place), self.side);
        let place = &plan.places[at];
        let (members, role, result) = match place.kind {
            Kind::Application => (plan.copies(at), Role::Asked, at),
            Kind::Abstraction => (&place.uses[..], Role::Member, place.premises[0]),
            Kind::Variable => return Vec::new(),
        };
        members.iter().map(|&member| role.of(member, side)).chain([Role::Goal.of(result, side)]).collect()
    }
}

/// What is known of a cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Value {
    Unknown,
    /// `Neutral` or `Abs`, but it is not yet known which.
    Tight,
    Neutral,
    Abs,
    /// The arrow from [`Cell::parts`].
    Arrow,
}

#[derive(Clone, Copy, Debug)]
enum Entry {
    Is(Value),
    SameAs(Cell),
}

/// The equations have no solution.
pub(crate) struct Clash;

#[derive(Clone, Debug)]
pub(crate) struct Cells(Vec<Entry>);

impl Cells {
    pub(crate) fn new(plan: &Plan) -> Self {
        let first = |role| Entry::Is(if role == Role::Arrow { Value::Arrow } else { Value::Unknown });
        let of_a_place = Role::ALL.map(|role| Side::BOTH.map(|_| first(role))).concat();
        Self(of_a_place.repeat(plan.places.len()))
    }

    /// The cell that stands for all that are equal to this one, and its value.
    pub(crate) fn find(&self, mut cell: Cell) -> (Cell, Value) {
        loop {
            match self.0[cell.index()] {
                Entry::Is(value) => return (cell, value),
                Entry::SameAs(other) => cell = other,
            }
        }
    }

    /// Makes a multi-type `Neutral`, `Abs`, or one of the two.
    pub(crate) fn restrict(&mut self, cell: Cell, wanted: Value) -> Result<(), Clash> {
        let (cell, value) = self.find(cell);
        self.0[cell.index()] = Entry::Is(match (value, wanted) {
            (Value::Unknown | Value::Tight, _) => wanted,
            (Value::Neutral | Value::Abs, _) if wanted == Value::Tight || wanted == value => value,
            _ => return Err(Clash),
        });
        Ok(())
    }

    pub(crate) fn unify(&mut self, plan: &Plan, left: Cell, right: Cell) -> Result<(), Clash> {
        let mut equations = vec![(left, right)];
        while let Some((left, right)) = equations.pop() {
            let ((left, left_value), (right, right_value)) = (self.find(left), self.find(right));
            match (left_value, right_value) {
                _ if left == right => continue,
                (Value::Unknown, _) if self.occurs(plan, left, right) => return Err(Clash),
                (Value::Unknown, _) => {}
                (_, Value::Unknown) => {
                    equations.push((right, left));
                    continue;
                }
                (Value::Arrow, Value::Arrow) => {
                    let (left_parts, right_parts) = (left.parts(plan), right.parts(plan));
                    if left_parts.len() != right_parts.len() || self.occurs(plan, left, right) {
                        return Err(Clash);
                    }
                    equations.extend(left_parts.into_iter().zip(right_parts));
                }
                (Value::Arrow, _) => return Err(Clash),
                (constant, _) => self.restrict(right, constant)?,
            }
            self.0[left.index()] = Entry::SameAs(right);
        }
        Ok(())
    }

    fn occurs(&self, plan: &Plan, needle: Cell, within: Cell) -> bool {
        let (mut pending, mut is_seen) = (vec![within], vec![false; self.0.len()]);
        while let Some(cell) = pending.pop() {
            let (cell, value) = self.find(cell);
            if cell == needle {
                return true;
            }
            if value == Value::Arrow && !std::mem::replace(&mut is_seen[cell.index()], true) {
                pending.extend(cell.parts(plan));
            }
        }
        false
    }

    /// The place whose arrow has been made equal to this place's: the application of a λ, or the λ of an application.
    pub(crate) fn partner(&self, plan: &Plan, at: usize, side: Side) -> Option<usize> {
        let class = |place| self.find(Role::Arrow.of(place, side)).0;
        (0..plan.places.len()).find(|&other| other != at && class(other) == class(at))
    }
}
