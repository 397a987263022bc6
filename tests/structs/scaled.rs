//! Scaled integers agree with exact rational arithmetic.

use crate::formats::fails;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive};
use si::prelude::*;

fn ratio(numerator: i128, denominator: i128) -> BigRational {
    BigRational::new(numerator.into(), denominator.into())
}

/// `count × step + offset`, both in the coherent unit. Reducing the fraction would take most of the tests' time.
fn value(count: impl Into<BigInt>, step: &BigRational, offset: &BigRational) -> BigRational {
    let numerator = count.into() * step.numer() * offset.denom() + offset.numer() * step.denom();
    BigRational::new_raw(numerator, step.denom() * offset.denom())
}

fn nearest_even(value: &BigRational) -> BigInt {
    let (below, rest) = (value.floor().to_integer(), value - value.floor());
    let is_up = rest > ratio(1, 2) || (rest == ratio(1, 2) && below.bit(0));
    below + u8::from(is_up)
}

/// Every count of a type of up to 16 bits. Of a wider one, the ends and a sample of every length.
macro_rules! counts {
    ($integer:ty) => {{
        let mut rng = fastrand::Rng::with_seed(1);
        let sample = (0..500).map(|_| rng.u128(..) as $integer >> rng.u32(..<$integer>::BITS));
        let ends = [
            <$integer>::MIN,
            <$integer>::MIN + 1,
            0,
            1,
            <$integer>::MAX - 1,
            <$integer>::MAX,
        ];
        let counts: Vec<$integer> = if <$integer>::BITS <= 16 {
            (ends[0]..=ends[5]).collect()
        } else {
            sample.chain(ends).collect()
        };
        counts
    }};
}

/// Declares each type, and tests it against its step and offset in the coherent unit.
macro_rules! scaled {
    ($($test:ident: $name:ident($integer:ty) [$($keys:tt)+] $quantity:ident = $step:expr, $offset:expr;)+) => {$(
        #[derive(Clone, Copy, Debug, PartialEq, Quantity)]
        #[quantity($($keys)+, serde)]
        struct $name($integer);

        #[test]
        fn $test() {
            let (step, offset): (BigRational, BigRational) = ($step, $offset);
            let nearest = |quantity: $quantity| {
                let place = (BigRational::from_float(quantity.value()).unwrap() - &offset) / &step;
                <$integer>::try_from(nearest_even(&place)).ok().map($name)
            };
            for (index, count) in counts!($integer).into_iter().enumerate() {
                let (scaled, exact) = ($name::from_count(count).unwrap(), value(count, &step, &offset));
                assert_eq!(Some(scaled.get().value()), exact.to_f64(), "{count}");
                assert_eq!(scaled.to_string().parse(), Ok(scaled), "{scaled}");
                assert_eq!(postcard::from_bytes(&postcard::to_allocvec(&scaled).unwrap()), Ok(scaled));
                if <$integer>::BITS <= 16 {
                    assert_eq!($name::try_from(scaled.get()), Ok(scaled));
                }
                if <$integer>::BITS != 16 || index % 257 == 0 {
                    let single = si::f32::$quantity::from(scaled).value();
                    let error = |bits: u32| (BigRational::from_float(f32::from_bits(bits)).unwrap() - &exact).abs();
                    let bits = single.to_bits();
                    assert!(error(bits) <= error(bits + 1) && error(bits) <= error(bits.saturating_sub(1)), "{count}");
                    // Ties, near-ties, and at the ends values out of range.
                    for part in [ratio(0, 1), ratio(1, 2), ratio(-1, 2), ratio(4999, 10_000), ratio(-3, 4), ratio(3, 4)] {
                        let quantity = $quantity::from_value((&exact + part * &step).to_f64().unwrap());
                        assert_eq!($name::try_from(quantity).ok(), nearest(quantity), "{quantity}");
                    }
                }
            }
        }
    )+};
}

/// π to 50 decimals.
fn pi() -> BigRational {
    BigRational::new(
        "314159265358979323846264338327950288419716939937510"
            .parse()
            .unwrap(),
        BigInt::from(10).pow(50),
    )
}

scaled! {
    coolant: Coolant(u8) [unit = degC, step = 0.5, offset = -40] Temperature = ratio(1, 2), ratio(23_315, 100);
    fahrenheit: Fahrenheit(i8) [unit = degF] Temperature = ratio(5, 9), ratio(45_967 * 5, 900);
    kelvins: Kelvins(u8) [unit = K as Temperature, step = 1/20, offset = 270] Temperature = ratio(1, 20), ratio(270, 1);
    falling: Falling(i8) [unit = mV, step = -2.5, offset = 100] Voltage = ratio(-1, 400), ratio(1, 10);
    heading: Heading(u8) [unit = deg, step = 360/256, offset = -180] Angle = pi() / ratio(128, 1), -pi();
    thirds: Thirds(i8) [unit = in, step = 1/3, offset = 1/7] Length = ratio(254, 30_000), ratio(254, 70_000);
    millivolts: Millivolts(u16) [unit = mV] Voltage = ratio(1, 1000), ratio(0, 1);
    converter: Adc(i16) [unit = V, step = 3.3/4095] Voltage = ratio(33, 40_950), ratio(0, 1);
    microvolts: Microvolts(i32) [unit = uV] Voltage = ratio(1, 1_000_000), ratio(0, 1);
    arcseconds: Arcseconds(i32) [unit = arcsec, step = 0.5] Angle = pi() / ratio(1_296_000, 1), ratio(0, 1);
    nanovolts: Nanovolts(u64) [unit = nV, offset = -7] Voltage = ratio(1, 1_000_000_000), ratio(-7, 1_000_000_000);
    attovolts: Attovolts(i128) [unit = aV, step = -1/3] Voltage = ratio(-1, 3 * 10_i128.pow(18)), ratio(0, 1);
    picometres: Picometres(u128) [unit = pm] Length = ratio(1, 10_i128.pow(12)), ratio(0, 1);
    bytes: Bytes(usize) [unit = B] Information = ratio(8, 1), ratio(0, 1);
}

#[test]
fn convert_hits_a_count_exactly_or_fails() {
    /// The count of `$to` is `(count × $slope + $intercept) / $divisor`.
    macro_rules! check {
        ($($from:ident($integer:ty) => $to:ident: $slope:expr, $intercept:expr, $divisor:expr;)+) => {$(
            let mut hits = 0;
            for count in counts!($integer) {
                let product: BigInt = BigInt::from(count) * $slope + $intercept;
                let divisor = BigInt::from($divisor);
                let is_whole = &product % &divisor == BigInt::ZERO;
                let expected = is_whole.then(|| (product / divisor).try_into().ok()).flatten().map($to);
                assert_eq!($from(count).convert::<$to>().ok(), expected, "{:?}", $from(count));
                hits += usize::from(expected.is_some());
            }
            assert!(hits > 0);
        )+};
    }
    check! {
        Coolant(u8) => Fahrenheit: 9, -400, 10;
        Fahrenheit(i8) => Coolant: 10, 400, 9;
        Coolant(u8) => Kelvins: 10, -737, 1;
        Falling(i8) => Millivolts: -5, 200, 2;
        Millivolts(u16) => Falling: -2, 200, 5;
        Millivolts(u16) => Adc: 4095, 0, 3300;
        Adc(i16) => Microvolts: 3_300_000, 0, 4095;
        Microvolts(i32) => Nanovolts: 1000, 7, 1;
        Heading(u8) => Arcseconds: 10_125, -1_296_000, 1;
        Nanovolts(u64) => Attovolts: -3_000_000_000_i64, 21_000_000_000_i64, 1;
        Attovolts(i128) => Nanovolts: -1, 21_000_000_000_i64, 3_000_000_000_i64;
        Picometres(u128) => Picometres: 1, 0, 1;
    }
}

#[test]
fn counts_print_as_their_exact_values() {
    for count in 0..=u8::MAX {
        assert_eq!(
            Coolant(count).to_string(),
            format!("{} °C", f64::from(count) / 2.0 - 40.0)
        );
        assert_eq!(
            Heading(count).to_string(),
            format!("{}°", f64::from(count) * 1.40625 - 180.0)
        );
    }
    assert_eq!(
        Picometres(u128::MAX).to_string(),
        "3.40282366920938463463374607431768211455e38 pm"
    );
    assert_eq!(format!("{:>9.2}", Adc(2048)), "   1.65 V");
}

#[test]
fn text_and_constants_must_hit_a_count() {
    #[quantity(68 degF)]
    const ROOM: Coolant;
    assert_eq!((ROOM, "293.15 K".parse()), (Coolant(120), Ok(Coolant(120))));
    assert_eq!("1°0′0.5″".parse(), Ok(Arcseconds(7201)));
    assert_eq!("0.25 rev".parse(), Ok(Heading(192)));
    fails("20.25 °C".parse::<Coolant>(), "between two counts");
    fails("88 °C".parse::<Coolant>(), "87.5 °C");
    fails("1 rad".parse::<Heading>(), "between two counts");
    fails("1e300 m".parse::<Picometres>(), "maximum");
    fails("1e-300 m".parse::<Picometres>(), "between two counts");
    for value in [f64::NAN, f64::INFINITY, f64::MIN] {
        assert!(Falling::try_from(Voltage::from_value(value)).is_err());
    }
}

#[test]
fn limits_leave_just_the_counts_that_keep_them() {
    #[derive(Clone, Copy, Debug, PartialEq, Quantity)]
    #[quantity(unit = A, step = -0.25, above = -10 A, max = 20100 mA)]
    struct Current(i8);
    // The value is -count / 4 A.
    let allowed = |count: i16| (-80..40).contains(&count).then_some(Current(count as i8));
    for a in i8::MIN..=i8::MAX {
        assert_eq!(Current::from_count(a).ok(), allowed(a.into()));
        assert_eq!(
            Current::try_from(ElectricCurrent::from_value(f64::from(a) / -4.0)).ok(),
            allowed(a.into())
        );
        assert_eq!(Current(a).to_string().parse().ok(), allowed(a.into()));
        for b in i8::MIN..=i8::MAX {
            assert_eq!(
                Current(a).checked_add(Current(b)),
                allowed(i16::from(a) + i16::from(b))
            );
            assert_eq!(
                Current(a).checked_sub(Current(b)),
                allowed(i16::from(a) - i16::from(b))
            );
        }
    }
    fails(Current::from_count(40), "-10 A is not above -10 A");
    fails(
        Current::from_count(-81),
        "20250 mA is above the maximum of 20100 mA",
    );
}

#[test]
fn sums_never_wrap() {
    let counts = counts!(i128);
    for (&a, &b) in counts
        .iter()
        .zip(counts.iter().rev())
        .chain(counts.iter().zip(&counts))
    {
        let fitted = |sum: BigInt| sum.try_into().ok().map(Attovolts);
        assert_eq!(
            Attovolts(a).checked_add(Attovolts(b)),
            fitted(BigInt::from(a) + b)
        );
        assert_eq!(
            Attovolts(a).checked_sub(Attovolts(b)),
            fitted(BigInt::from(a) - b)
        );
    }
}

#[test]
fn levels_and_fractional_exponents() {
    #[derive(Clone, Copy, Debug, PartialEq, Quantity)]
    #[quantity(unit = dBm, step = 0.5, offset = -130)]
    struct Strength(u8);
    #[derive(Clone, Copy, Debug, PartialEq, Quantity)]
    #[quantity(unit = nV/Hz^(1/2), step = 0.1, offset = 0.3, max = 25 nV/Hz^(1/2))]
    struct Noise(u8);
    assert_eq!(
        (Strength(120).get(), "-100 dBW".parse()),
        (si!(-70 dBm), Ok(Strength(120)))
    );
    #[quantity(4 nV/Hz^(1/2))]
    const FOUR: Noise;
    assert_eq!((FOUR.count(), FOUR.get()), (37, si!(4 nV/Hz^(1/2))));
    assert_eq!(
        (
            Noise::from_count(247).is_ok(),
            Noise::from_count(248).is_ok()
        ),
        (true, false)
    );
    (0..=247).for_each(|count| assert_eq!(Noise(count).to_string().parse(), Ok(Noise(count))));
}

#[test]
fn a_limit_between_two_counts() {
    #[derive(Clone, Copy, Debug, PartialEq, Quantity)]
    #[quantity(unit = mm, step = 10, min = 12 mm, max = 38 mm)]
    struct Coarse(u8);

    #[derive(Clone, Copy, Debug, Quantity)]
    #[quantity(unit = mm)]
    struct Fine(u8);

    assert_eq!(
        [si!(12 mm), si!(38 mm)].map(Coarse::try_from),
        [Ok(Coarse(2)), Ok(Coarse(3))]
    );
    fails(
        Coarse::try_from(si!(39 mm)),
        "39 mm is above the maximum of 38 mm",
    );
    fails("36 mm".parse::<Coarse>(), "between two counts");
    fails("40 mm".parse::<Coarse>(), "above the maximum");
    fails(Fine(14).convert::<Coarse>(), "between two counts");
    fails(Fine(9).convert::<Coarse>(), "below the minimum");
}

#[test]
fn every_digit_of_a_count_in_a_unit_with_a_root() {
    #[derive(Clone, Copy, Debug, PartialEq, Quantity)]
    #[quantity(unit = MPa*mm^(1/2))]
    struct Toughness(u64);

    let text = Toughness(12_345_678_901_234_567_891).to_string();
    assert!(text.starts_with("1.2345678901234567891e19 "), "{text}");
    assert_eq!(text.parse(), Ok(Toughness(12_345_678_901_234_567_891)));
}
