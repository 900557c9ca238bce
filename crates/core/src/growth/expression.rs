//! The arithmetic of a formula: a sum of products, over one denominator.

use super::polynomial::{Exponents, Polynomial};
use num_bigint::{BigInt, BigUint, Sign};
use num_integer::Integer;
use std::cmp::Reverse;

/// A number to the power of an unknown, such as 2ⁿ.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Power {
    pub(crate) base: u32,
    pub(crate) unknown: usize,
}

/// What a coefficient is multiplied by.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Product {
    pub(crate) exponents: Exponents,
    pub(crate) power: Option<Power>,
}

impl Product {
    pub(super) fn degree(self) -> u32 {
        self.exponents.iter().copied().map(u32::from).sum()
    }

    pub(super) fn value(self, at: &[u32]) -> BigInt {
        let factors = at.iter().zip(self.exponents).map(|(&value, exponent)| (value, u32::from(exponent)));
        let power = self.power.map(|Power { base, unknown }| (base, at[unknown]));
        factors.chain(power).map(|(base, exponent)| BigInt::from(base).pow(exponent)).product()
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Expression {
    /// The fastest-growing comes first. No coefficient is 0.
    pub(crate) terms: Vec<(BigInt, Product)>,
    /// It is positive, and shares no factor with all the coefficients.
    pub(crate) denominator: BigInt,
}

impl Expression {
    /// `denominator` must be positive.
    pub(super) fn new(mut terms: Vec<(BigInt, Product)>, denominator: BigInt) -> Self {
        terms.retain(|(coefficient, _)| coefficient.sign() != Sign::NoSign);
        terms.sort_by_key(|(_, product)| Reverse((product.power, product.degree(), product.exponents)));
        let common = terms.iter().fold(denominator.clone(), |common, (coefficient, _)| common.gcd(coefficient));
        terms.iter_mut().for_each(|(coefficient, _)| *coefficient /= &common);
        Self { terms, denominator: denominator / common }
    }

    /// The polynomial, less a number that is no larger than its constant.
    pub(super) fn of(polynomial: &Polynomial, less: usize) -> Self {
        let term = |(&exponents, coefficient): (&Exponents, &BigUint)| {
            let less = if exponents == Exponents::default() { less } else { 0 };
            (BigInt::from(coefficient.clone()) - less, Product { exponents, power: None })
        };
        Self::new(polynomial.iter().map(term).collect(), 1.into())
    }

    /// `None` if it is no natural number there.
    pub(crate) fn value(&self, at: &[u32]) -> Option<BigUint> {
        let sum: BigInt = self.terms.iter().map(|(coefficient, product)| coefficient * product.value(at)).sum();
        sum.is_multiple_of(&self.denominator).then(|| (sum / &self.denominator).to_biguint())?
    }

    pub(crate) fn depends_on(&self, unknown: usize) -> bool {
        let mut products = self.terms.iter().map(|(_, product)| product);
        products.any(|it| it.exponents[unknown] > 0 || it.power.is_some_and(|power| power.unknown == unknown))
    }
}
