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

#[test]
fn a_time_becomes_the_nearest_nanosecond() {
    let mut random = fastrand::Rng::with_seed(3);
    let half = BigRational::new(1.into(), 2_000_000_000.into());
    for _ in 0..1000 {
        let time = Time::from_value(random.f64() * 2_f64.powi(random.i32(-35..63)));
        let single = time.to_f32();
        for (duration, time) in [
            (Duration::try_from(time), time),
            (Duration::try_from(single), single.to_f64()),
        ] {
            let miss = exact(duration.unwrap()) - BigRational::from_float(time.value()).unwrap();
            assert!(-&half <= miss && miss <= half, "{time}");
        }
    }
    assert_eq!(
        Duration::try_from(si!(0.3 s)),
        Ok(Duration::from_millis(300))
    );
    assert_eq!(Duration::try_from(-Time::ZERO), Ok(Duration::ZERO));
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
