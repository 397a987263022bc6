use num_bigint::BigInt;
use num_rational::BigRational;
use si::prelude::*;
use std::time::Duration;

fn exact(duration: Duration) -> BigRational {
    BigRational::new(duration.as_nanos().into(), BigInt::from(1_000_000_000))
}

#[test]
fn a_duration_becomes_the_nearest_float() {
    let mut random = fastrand::Rng::with_seed(2);
    let edges = [
        Duration::ZERO,
        Duration::from_nanos(1),
        Duration::from_nanos((1 << 53) + 1),
        Duration::MAX,
    ];
    // Just past a tie of each float, which rounding twice would take for the tie.
    let ties = [
        Duration::new((1 << 40) + (1 << 16), 1),
        Duration::new((1 << 60) + (1 << 7), 1),
    ];
    let sample = (0..20_000).map(|_| {
        let nanoseconds = random.u128(..=Duration::MAX.as_nanos()) >> random.u32(..94);
        Duration::new(
            (nanoseconds / 1_000_000_000) as u64,
            (nanoseconds % 1_000_000_000) as u32,
        )
    });
    for duration in sample.chain(edges).chain(ties) {
        // The standard library rounds a decimal correctly.
        let decimal = format!("{}.{:09}", duration.as_secs(), duration.subsec_nanos());
        assert_eq!(
            Time::from(duration).value(),
            decimal.parse::<f64>().unwrap(),
            "{decimal}"
        );
        assert_eq!(
            si::f32::Time::from(duration).value(),
            decimal.parse::<f32>().unwrap(),
            "{decimal}"
        );
    }
}

/// The duration of a decimal number of seconds, if that has at most nine decimals.
fn duration_of(decimal: &str) -> Option<Duration> {
    let (seconds, fraction) = decimal.split_once('.')?;
    let nanoseconds: u32 = format!("{fraction:0<9}").parse().ok()?;
    (fraction.len() <= 9).then(|| Duration::new(seconds.parse().unwrap(), nanoseconds))
}

#[test]
fn a_time_becomes_its_shortest_decimal_or_else_the_nearest_nanosecond() {
    let mut random = fastrand::Rng::with_seed(3);
    let half = BigRational::new(1.into(), 2_000_000_000.into());
    let powers_of_two = (-40..63).map(|power| 2_f64.powi(power));
    let sample = (0..5000).map(|_| random.f64() * 2_f64.powi(random.i32(-35..63)));
    for double in sample.chain(powers_of_two) {
        let single = double as f32;
        // The standard library prints the shortest decimal.
        let cases = [
            (
                Duration::try_from(Time::from_value(double)),
                double,
                double.to_string(),
            ),
            (
                Duration::try_from(si::f32::Time::from_value(single)),
                single.into(),
                single.to_string(),
            ),
        ];
        for (duration, seconds, shortest) in cases {
            let duration = duration.unwrap();
            match duration_of(&shortest) {
                // With nine decimals, two may be equally near.
                Some(wanted) if wanted.subsec_nanos() % 10 == 0 => assert_eq!(duration, wanted),
                Some(_) | None => {
                    let miss = exact(duration) - BigRational::from_float(seconds).unwrap();
                    assert!(-&half <= miss && miss <= half, "{shortest}");
                }
            }
        }
    }
    assert_eq!(Duration::try_from(-Time::ZERO), Ok(Duration::ZERO));
}

#[test]
fn milliseconds_survive_an_f32() {
    for milliseconds in 0..20_000 {
        let duration = Duration::from_millis(milliseconds);
        assert_eq!(si::f32::Time::from(duration).try_into(), Ok(duration));
    }
    let whole = Duration::try_from(si::f32::si!(1073741824 s));
    assert_eq!(whole, Ok(Duration::from_secs(1 << 30)));
}

#[test]
fn a_literal_is_an_exact_duration_under_any_name() {
    type Pause = Duration;
    #[quantity(1.5 h)]
    const SHIFT: Pause;
    assert_eq!(SHIFT, Duration::from_secs(5400));
    assert_eq!(si::f32::si!(700 ms as Pause), Duration::from_millis(700));
    assert_eq!(si!(0 s as core::time::Duration), Duration::ZERO);
    assert_eq!(
        si!(18446744073709551615.999999999 s as Duration),
        Duration::MAX
    );
}

#[test]
#[expect(clippy::op_ref, reason = "references are what is tested")]
fn a_duration_multiplies_and_divides_as_a_time() {
    let tick = Duration::from_millis(500);
    is!(si!(8 m/s) * tick, Length, 4.0);
    is!(&si!(8 m) / &tick, Velocity, 16.0);
    is!(si::f32::si!(3 A) * tick, si::f32::ElectricCharge, 1.5);
}

#[test]
fn some_times_are_no_duration() {
    for seconds in [-1e-3, f64::NAN, f64::INFINITY, 2_f64.powi(64)] {
        assert!(
            Duration::try_from(Time::from_value(seconds)).is_err(),
            "{seconds}"
        );
    }
    assert!(
        Duration::try_from(si::f32::si!(-0.1 s))
            .unwrap_err()
            .to_string()
            .starts_with("-100 ms is no `Duration`")
    );
}
