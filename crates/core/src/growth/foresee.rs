//! Finds a formula for a schema's leftmost-outermost steps, with no reduction.
//!
//! Where `erasing` types an instance, its steps are the λs of its expansion less those of its normal form. The normal
//! form has at least one λ for each parameter, which gives a bound. A simple type may show that it has no other.

use super::expansion::{Counted, count};
use super::expression::Expression;
use super::formula::{StepFormula, Summand, Support};
use super::inlining::inline;
use super::polynomial::{Amount, Polynomials};
use super::schema::Schema;
use crate::limits::{Fuel, INLINING_ROUNDS, INLINING_WORK};
use crate::term::{Node, NodeId, Redex};
use crate::{Effort, Error, Limit, Program, System, TypeRef};
use hashbrown::{HashMap, HashSet};
use std::collections::BTreeMap;

/// The number of arguments that a simple type takes, if none of them is a function.
fn first_order_arity(ty: TypeRef<'_>) -> Option<usize> {
    arguments(ty).try_fold(0, |arity, argument| argument.sides().is_none().then_some(arity + 1))
}

fn arguments(ty: TypeRef<'_>) -> impl Iterator<Item = TypeRef<'_>> {
    std::iter::successors(ty.sides(), |(_, result)| result.sides()).flat_map(|(members, _)| members.members())
}

/// Whether the normal form of every instance has λs only at its root, and at most this many.
fn has_at_most(schema: &Schema, lambdas: usize) -> bool {
    // The principal type of 2 is (τ → τ) → τ → τ, which every numeral has.
    let Ok(instance) = schema.instance(&vec![2; schema.unknowns.len()]) else { return false };
    let Ok(typing) = instance.infer_with(System::Simple, Effort::Quick) else { return false };
    let (env, ty) = (typing.judgement().env(), typing.judgement().ty());
    let mut seen = HashSet::new();
    let mut variables = env.flat_map(|(_, members)| members.members()).chain(arguments(ty));
    arguments(ty).count() == lambdas && variables.all(|ty| !seen.insert(ty.id()) || first_order_arity(ty).is_some())
}

struct Search<'a> {
    program: &'a Program,
    polynomials: Polynomials,
    fuel: Fuel,
}

impl<'a> Search<'a> {
    fn new(program: &'a Program, schema: &Schema) -> Self {
        let fuel = Fuel::new(INLINING_WORK + 4 * schema.term.size() as u64, Limit::Formula);
        Self { program, polynomials: Polynomials::default(), fuel }
    }

    /// The λs of the expansion: all of them, and in groups.
    fn lambdas(&mut self, schema: &Schema, counted: &Counted) -> Result<(Amount, Vec<Summand>), Limit> {
        let names = schema.names();
        // What the text has once may have been inlined several times, so the copies are gathered by their origin.
        let mut written: BTreeMap<NodeId, (&str, u64, Vec<Amount>)> = BTreeMap::new();
        let mut all = Vec::new();
        for ((&node, &origin), &copies) in schema.term.nodes.iter().zip(&schema.origins).zip(&counted.copies) {
            let (owner, lambdas) = match (node, schema.unknown(node)) {
                _ if copies == Amount::ZERO => continue,
                (_, Some(unknown)) => (names[unknown].as_str(), 2),
                (Node::Lam(_), _) => (self.program.owner(origin).unwrap_or_default(), 1),
                _ => continue,
            };
            written.entry(origin).or_insert((owner, lambdas, Vec::new())).2.push(copies);
            all.extend((0..lambdas).map(|_| copies));
        }
        let (mut summands, mut positions) = (Vec::<Summand>::new(), HashMap::new());
        for (owner, lambdas, mut copies) in written.into_values() {
            let copies = self.polynomials.sum(&mut copies)?;
            let at = *positions.entry((owner, copies)).or_insert_with(|| {
                let copies = Expression::of(self.polynomials.get(copies), 0);
                summands.push(Summand { lambdas: 0, owner: owner.into(), copies });
                summands.len() - 1
            });
            summands[at].lambdas += lambdas;
        }
        Ok((self.polynomials.sum(&mut all)?, summands))
    }

    /// `erasing` must refuse no argument.
    fn formula(&mut self, schema: &Schema, counted: &Counted, is_exact: bool) -> Result<StepFormula, Limit> {
        let ((lambdas, summands), staying) = (self.lambdas(schema, counted)?, counted.parameters);
        let expression = Expression::of(self.polynomials.get(lambdas), staying);
        Ok(StepFormula {
            unknowns: schema.names(),
            expression,
            support: Support::Counted { summands, staying, is_exact },
        })
    }

    /// Counts once, keeps any formula that this gives, and returns the schema to try next.
    fn round(&mut self, schema: &Schema, best: &mut Option<StepFormula>) -> Result<Option<Schema>, Limit> {
        let counted = count(schema, &mut self.polynomials, &mut self.fuel)?;
        let blamed: HashSet<NodeId> = counted.refused.iter().flatten().copied().collect();
        if counted.refused.is_empty() {
            let is_exact = has_at_most(schema, counted.parameters);
            if is_exact || best.is_none() {
                *best = Some(self.formula(schema, &counted, is_exact)?);
            }
            if is_exact {
                return Ok(None);
            }
        }
        // With nothing refused, any inlining may bring a λ of the normal form to light, or make a simple type possible.
        let helps = |Redex { lambda, application }: &Redex| {
            let argument = schema.term.at(*application).children().next_back().map(|it| schema.term.node(it.id()));
            if counted.refused.is_empty() {
                matches!(argument, Some(Node::Lam(_) | Node::App(_)))
            } else {
                blamed.contains(lambda)
            }
        };
        let lets: Vec<Redex> = counted.lets.iter().copied().filter(helps).collect();
        (!lets.is_empty()).then(|| inline(schema, &lets, &mut self.fuel)).transpose()
    }
}

/// A formula whose standing is `exact` or `bound`, if one is found within the limits.
pub(super) fn foresee(program: &Program, schema: &Schema) -> Option<StepFormula> {
    let (mut search, mut best) = (Search::new(program, schema), None);
    let mut inlined = None;
    for _ in 0..INLINING_ROUNDS {
        let Ok(Some(next)) = search.round(inlined.as_ref().unwrap_or(schema), &mut best) else { break };
        inlined = Some(next);
    }
    best
}

impl Program {
    /// The leftmost-outermost steps as a formula that is [exact or a bound](crate::FormulaStanding), if one is found.
    /// It reduces nothing. `vary` is as in [`Variation::vary`](crate::Variation::vary).
    ///
    /// ```
    /// let formula = linrank_core::parse("mult n m")?.step_formula(&[])?.unwrap();
    /// assert_eq!(formula.to_string(), "2*n + 3");
    /// assert_eq!(formula.value(&[1000, 7]), Some(2003.into()));
    /// # Ok::<(), linrank_core::Error>(())
    /// ```
    pub fn step_formula(&self, vary: &[&str]) -> Result<Option<StepFormula>, Error> {
        Ok(foresee(self, &self.with_unknowns(&self.varied(vary)?)))
    }

    /// The polynomial that `proofs/FormulaStatements.v` defines, for the comparison with it.
    #[doc(hidden)]
    pub fn bound_without_inlining(&self, vary: &[&str]) -> Result<Option<StepFormula>, Error> {
        let schema = self.with_unknowns(&self.varied(vary)?);
        let mut search = Search::new(self, &schema);
        let counted = count(&schema, &mut search.polynomials, &mut search.fuel)?;
        Ok(counted.refused.is_empty().then(|| search.formula(&schema, &counted, false)).transpose()?)
    }
}
