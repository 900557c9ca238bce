//! b while it is being added up.

use super::Count;
use num_bigint::BigUint;
use std::sync::Arc;

/// The number `big · scale + small`. Most counts fit in `small` and never allocate. Copies of a sum share `big`, so
/// adding them only adds their scales. A count that keeps doubling, as that of `2 (2 (… I))` does, therefore needs
/// big-number arithmetic only once in 63 doublings.
#[derive(Clone, Debug, Default)]
pub(crate) struct Sum {
    big: Option<(Arc<BigUint>, u64)>,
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
        self.big.map_or(BigUint::ZERO, |(big, scale)| Arc::unwrap_or_clone(big) * scale) + self.small
    }

    fn from_value(value: BigUint) -> Self {
        Self { big: Some((Arc::new(value), 1)), small: 0 }
    }

    /// The count, or `u64::MAX` if it is larger.
    pub(crate) fn saturated(&self) -> u64 {
        if self.big.is_some() { u64::MAX } else { self.small }
    }

    #[inline(always)]
    pub(crate) fn plus(self, other: Self) -> Self {
        match self.small.checked_add(other.small) {
            Some(small) if other.big.is_none() => Self { big: self.big, small },
            _ => self.plus_big(other),
        }
    }

    /// [`Sum::plus`] in general. It stands apart so that the usual case is small enough to be inlined.
    #[inline(never)]
    fn plus_big(self, other: Self) -> Self {
        let scale = match (&self.big, &other.big) {
            (Some((big, scale)), Some((same, more))) if Arc::ptr_eq(big, same) => scale.checked_add(*more),
            (Some(_), Some(_)) => None,
            (Some((_, scale)), None) | (None, Some((_, scale))) => Some(*scale),
            (None, None) => Some(0),
        };
        match (scale, self.small.checked_add(other.small)) {
            (Some(scale), Some(small)) => Self { big: self.big.or(other.big).map(|(big, _)| (big, scale)), small },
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
