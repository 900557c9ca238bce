//! `Count` as a number, against `u128`.

use linrank_core::{Count, ErrorKind};
use num_bigint::BigUint;

const SAMPLES: [u64; 6] = [0, 1, 2, 1_000_003, u64::MAX - 1, u64::MAX];

#[test]
fn counts_add_multiply_subtract_and_compare_as_integers_do() {
    for (m, n) in SAMPLES.into_iter().flat_map(|m| SAMPLES.map(|n| (m, n))) {
        let (left, right) = (Count::from(m), Count::from(n));
        let sums = [&left + &right, &left + right.clone(), left.clone() + &right, &left + n];
        assert_eq!(sums.map(|sum| sum.to_u128()), [Some(u128::from(m) + u128::from(n)); 4]);
        let products = [&left * &right, &left * right.clone(), left.clone() * &right, &left * n];
        assert_eq!(products.map(|product| product.to_u128()), [Some(u128::from(m) * u128::from(n)); 4]);
        assert_eq!(left.checked_sub(&right), m.checked_sub(n).map(Count::from));
        assert_eq!(left.cmp(&right), m.cmp(&n));
    }
    let total: Count = SAMPLES.map(Count::from).iter().sum();
    assert_eq!(total.to_u128(), Some(SAMPLES.map(u128::from).iter().sum()));
}

#[test]
fn a_count_grows_beyond_every_machine_integer() {
    let mut count = Count::from(1);
    for _ in 0..200 {
        count *= 2;
    }
    count += 1;
    let expected = (BigUint::from(1_u8) << 200_u32) + 1_u8;
    assert_eq!((count.to_u64(), count.to_u128()), (None, None));
    assert_eq!(BigUint::from(&count), expected);
    assert_eq!(count.to_string().parse(), Ok(Count::from(expected)));
}

#[test]
fn only_decimal_digits_are_a_count() {
    assert_eq!("007".parse(), Ok(Count::from(7)));
    for text in ["", "-1", "+1", "1_000", "1,000", " 1", "1.0", "1e3", "٣"] {
        assert_eq!(text.parse::<Count>().map_err(|error| error.kind()), Err(ErrorKind::Syntax), "{text:?}");
    }
}
