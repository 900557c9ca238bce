//! Polynomials in the unknowns, with coefficients that are natural numbers.

use crate::limits::{Fuel, Limit, POLYNOMIAL_TERMS, POLYNOMIAL_WORK, UNKNOWNS};
use hashbrown::HashMap;
use num_bigint::BigUint;
use std::collections::BTreeMap;

/// The exponent of each unknown in a product of unknowns.
pub(crate) type Exponents = [u8; UNKNOWNS];

/// No coefficient is 0.
pub(super) type Polynomial = BTreeMap<Exponents, BigUint>;

index! {
    /// One of [`Polynomials`]. Equal polynomials have equal amounts.
    Amount
}

impl Amount {
    pub(super) const ZERO: Self = Self(0);
    pub(super) const ONE: Self = Self(1);
}

/// Holds each polynomial once, since a term has many λs and few different numbers of copies.
pub(super) struct Polynomials {
    all: Vec<Polynomial>,
    known: HashMap<Polynomial, Amount>,
    products: HashMap<(Amount, Amount), Amount>,
    /// Counts words of 64 bits.
    fuel: Fuel,
}

impl Default for Polynomials {
    fn default() -> Self {
        let all = vec![Polynomial::new(), Polynomial::from([(Exponents::default(), 1_u8.into())])];
        let known = all.iter().cloned().zip([Amount::ZERO, Amount::ONE]).collect();
        Self { all, known, products: HashMap::new(), fuel: Fuel::new(POLYNOMIAL_WORK, Limit::Formula) }
    }
}

fn words(polynomial: &Polynomial) -> usize {
    polynomial.values().map(|coefficient| coefficient.iter_u64_digits().len()).sum()
}

impl Polynomials {
    pub(super) fn get(&self, amount: Amount) -> &Polynomial {
        &self.all[amount.index()]
    }

    fn keep(&mut self, polynomial: Polynomial) -> Result<Amount, Limit> {
        if polynomial.len() > POLYNOMIAL_TERMS {
            return Err(Limit::Formula);
        }
        Ok(*self.known.entry(polynomial).or_insert_with_key(|new| {
            self.all.push(new.clone());
            Amount::new(self.all.len() - 1)
        }))
    }

    pub(super) fn unknown(&mut self, position: usize) -> Result<Amount, Limit> {
        let exponents = std::array::from_fn(|at| u8::from(at == position));
        self.keep(Polynomial::from([(exponents, 1_u8.into())]))
    }

    /// It sorts the amounts.
    pub(super) fn sum(&mut self, amounts: &mut [Amount]) -> Result<Amount, Limit> {
        if amounts.len() < 2 {
            return Ok(amounts.first().copied().unwrap_or(Amount::ZERO));
        }
        amounts.sort_unstable();
        let mut sum = Polynomial::new();
        for equal in amounts.chunk_by(Amount::eq) {
            let part = &self.all[equal[0].index()];
            self.fuel.spend(words(part))?;
            for (&exponents, coefficient) in part {
                *sum.entry(exponents).or_default() += coefficient * equal.len();
            }
        }
        self.keep(sum)
    }

    pub(super) fn product(&mut self, left: Amount, right: Amount) -> Result<Amount, Limit> {
        if left == Amount::ONE || right == Amount::ONE {
            return Ok(if left == Amount::ONE { right } else { left });
        }
        if let Some(&known) = self.products.get(&(left, right)) {
            return Ok(known);
        }
        self.fuel.spend(words(self.get(left)).saturating_mul(words(self.get(right))))?;
        let mut product = Polynomial::new();
        for (one, factor) in self.get(left) {
            for (other, coefficient) in self.get(right) {
                let mut exponents = *one;
                for (exponent, more) in exponents.iter_mut().zip(other) {
                    *exponent = exponent.checked_add(*more).ok_or(Limit::Formula)?;
                }
                *product.entry(exponents).or_default() += factor * coefficient;
            }
        }
        let product = self.keep(product)?;
        self.products.insert((left, right), product);
        Ok(product)
    }
}
