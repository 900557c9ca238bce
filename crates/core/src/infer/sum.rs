//! b while it is being added up.

use super::Count;
use num_bigint::BigUint;

/// `big · scale + small`. Most counts never allocate, and a tower touches its big number only once
/// in 63 levels.
#[derive(Clone, Debug, Default)]
pub(crate) struct Sum {
    big: Option<Box<(BigUint, u64)>>,
    small: u64,
}

impl From<u64> for Sum {
    fn from(small: u64) -> Self {
        Self { big: None, small }
    }
}

impl Sum {
    pub(crate) fn value(&self) -> Count {
        Count(self.clone().into_value())
    }

    fn into_value(self) -> BigUint {
        self.big.map_or(BigUint::ZERO, |big| big.0 * big.1) + self.small
    }

    fn from_value(value: BigUint) -> Self {
        Self { big: Some(Box::new((value, 1))), small: 0 }
    }

    /// The count, or `u64::MAX` if it is larger.
    pub(crate) fn saturated(&self) -> u64 {
        if self.big.is_some() { u64::MAX } else { self.small }
    }

    pub(crate) fn plus(mut self, mut other: Self) -> Self {
        match self.small.checked_add(other.small) {
            Some(small) if self.big.is_none() || other.big.is_none() => {
                Self { big: self.big.take().or(other.big.take()), small }
            }
            _ => Self::from_value(self.into_value() + other.into_value()),
        }
    }

    /// `factor` is at least 1.
    pub(crate) fn times(mut self, factor: u64) -> Self {
        let scale = self.big.as_ref().map_or(1, |big| big.1);
        match (self.small.checked_mul(factor), scale.checked_mul(factor)) {
            (Some(small), Some(scale)) => {
                if let Some(big) = &mut self.big {
                    big.1 = scale;
                }
                Self { big: self.big, small }
            }
            _ => Self::from_value(self.into_value() * factor),
        }
    }
}
