//! b as a number.

use crate::Error;
use num_bigint::BigUint;
use std::fmt;
use std::ops::{Add, AddAssign, Mul, MulAssign};
use std::str::FromStr;

/// A number of steps, such as b. It has no upper limit: a tower of n twos takes 3·(2ⁿ − 1).
///
/// Counts are added and multiplied with each other or with a `u64`, and never overflow. They are ordered, and are
/// printed and parsed in decimal. For any other arithmetic, convert a count to the [`BigUint`] of num-bigint.
///
/// ```
/// use linrank_core::{Count, System, parse};
/// use num_bigint::BigUint;
///
/// let tower = format!("{}I{}", "2 (".repeat(100), ")".repeat(100));
/// let typing = parse(&tower)?.term().infer(System::Paper)?;
/// let b = typing.count().unwrap();
/// assert!(*b > Count::from(u64::MAX));
/// assert_eq!(*b, "3802951800684688204490109616125".parse::<Count>()?);
/// assert_eq!((b * 2).checked_sub(b).as_ref(), Some(b));
/// assert_eq!(BigUint::from(b + 3), BigUint::from(3_u8) << 100);
/// # Ok::<(), linrank_core::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Count(pub(crate) BigUint);

impl Count {
    /// The difference, unless `other` is larger.
    pub fn checked_sub(&self, other: &Self) -> Option<Self> {
        (self >= other).then(|| Self(&self.0 - &other.0))
    }

    /// The count, if it fits.
    pub fn to_u64(&self) -> Option<u64> {
        u64::try_from(&self.0).ok()
    }

    /// The count, if it fits.
    pub fn to_u128(&self) -> Option<u128> {
        u128::try_from(&self.0).ok()
    }

    /// The count in base 256, lowest digit first, for the big-number library of your choice.
    pub fn to_le_bytes(&self) -> Vec<u8> {
        self.0.to_bytes_le()
    }
}

// With a second integer type here, the literal in `Count::from(9)` would be an `i32`, and would not compile.
impl From<u64> for Count {
    fn from(count: u64) -> Self {
        Self(count.into())
    }
}

impl From<BigUint> for Count {
    fn from(count: BigUint) -> Self {
        Self(count)
    }
}

impl From<Count> for BigUint {
    fn from(count: Count) -> Self {
        count.0
    }
}

impl From<&Count> for BigUint {
    fn from(count: &Count) -> Self {
        count.0.clone()
    }
}

impl PartialEq<u64> for Count {
    fn eq(&self, other: &u64) -> bool {
        self.to_u64() == Some(*other)
    }
}

/// Implements an operator with a `Count` or a `&Count` on its left, and either of those or a `u64` on its right.
macro_rules! operator {
    ($Operator:ident::$operate:ident, $Assign:ident::$assign:ident) => {
        impl $Assign<&Count> for Count {
            fn $assign(&mut self, other: &Count) {
                self.0.$assign(&other.0);
            }
        }

        impl $Assign for Count {
            fn $assign(&mut self, other: Count) {
                self.0.$assign(other.0);
            }
        }

        impl $Assign<u64> for Count {
            fn $assign(&mut self, other: u64) {
                self.0.$assign(other);
            }
        }

        impl<T> $Operator<T> for Count
        where
            Count: $Assign<T>,
        {
            type Output = Count;

            fn $operate(mut self, other: T) -> Count {
                self.$assign(other);
                self
            }
        }

        impl<T> $Operator<T> for &Count
        where
            Count: $Assign<T>,
        {
            type Output = Count;

            fn $operate(self, other: T) -> Count {
                self.clone().$operate(other)
            }
        }
    };
}

operator!(Add::add, AddAssign::add_assign);
operator!(Mul::mul, MulAssign::mul_assign);

impl<T> std::iter::Sum<T> for Count
where
    Self: AddAssign<T>,
{
    fn sum<I: Iterator<Item = T>>(counts: I) -> Self {
        counts.fold(Self::default(), Add::add)
    }
}

impl fmt::Display for Count {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// Reads what `Display` writes: decimal digits, with no sign and no separators.
impl FromStr for Count {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let count = if text.bytes().all(|byte| byte.is_ascii_digit()) { text.parse().ok() } else { None };
        count.map(Self).ok_or_else(|| Error::not_a_count(text))
    }
}
