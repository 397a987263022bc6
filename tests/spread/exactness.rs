//! Every number rounds once, and what is printed whole reads back.

use crate::oracle::{F32, F64, add, decimal, div, mul};
use si::prelude::*;
use si::uncertainty::{Measurable, Measured, Toleranced};

fn any_decimal(rng: &mut fastrand::Rng) -> String {
    format!("{}.{}", rng.u32(..1000), rng.u64(..) >> rng.u32(..60))
}

#[test]
fn limits_and_uncertainties_are_rounded_once() {
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..300 {
        let [value, size] = [(); 2].map(|()| any_decimal(&mut rng));
        let nominal = mul(&decimal(&value), &decimal("0.0254"));
        let share = mul(&nominal, &decimal(&format!("{size}e-2")));
        let text = format!("{value} in ± {size} %");
        let double: Toleranced<Length> = text.parse().unwrap();
        assert_eq!(
            Some(double.max().value()),
            F64.nearest(&add(&nominal, &share)),
            "{text}"
        );
        let single: Toleranced<si::f32::Length> = text.parse().unwrap();
        assert_eq!(
            Some(single.min().to_coherent()),
            F32.nearest(&add(&nominal, &-share)),
            "{text}"
        );

        let text = format!("({value} ± {size}) °F, k = 1.96");
        let measured: Measured<Temperature> = text.parse().unwrap();
        let kelvins = div(&add(&decimal(&value), &decimal("459.67")), &decimal("1.8"));
        assert_eq!(
            Some(measured.estimate().value()),
            F64.nearest(&kelvins),
            "{text}"
        );
        let interval = div(&decimal(&size), &decimal("3.528"));
        assert_eq!(
            Some(measured.uncertainty().value()),
            F64.nearest(&interval),
            "{text}"
        );
    }
}

fn reads_back<T: Measurable>([nominal, first, second]: [f64; 3]) {
    let [nominal, min, max] = [nominal, first.min(second), first.max(second)].map(T::from_coherent);
    let toleranced = Toleranced::new(nominal, min, max);
    assert_eq!(toleranced.to_string().parse(), Ok(toleranced));
    let measured = Measured::new(nominal, T::Difference::from_coherent(first));
    let json = serde_json::to_string(&measured).unwrap();
    assert_eq!(
        serde_json::from_str::<Measured<T>>(&json).unwrap(),
        measured
    );
}

#[test]
fn any_floats_read_back() {
    let mut rng = fastrand::Rng::with_seed(2);
    for _ in 0..100 {
        let near = [(); 3].map(|()| rng.f64() * 1000.0);
        reads_back::<Length>(near);
        reads_back::<Temperature>(near);
        reads_back::<Ratio>([(); 3].map(|()| F64.any(&mut rng)));
        reads_back::<si::f32::Force>([(); 3].map(|()| F32.any(&mut rng)));

        let inches = Toleranced::around(si!({ near[0] } m), si!({ near[1] } mm));
        assert_eq!(inches.display_in(unit!(in)).to_string().parse(), Ok(inches));
    }
    reads_back::<Length>([f64::MAX, f64::MIN, 5e-324]);
}

#[test]
fn limits_around_a_value_are_sums_of_decimals() {
    fn check<T: Measurable<Difference = T>>(counts: [i64; 2], ten: i32, read: fn(&str) -> f64) {
        let [middle, size] = counts;
        let value = |count: i64| T::from_coherent(read(&format!("{count}e{ten}")));
        let range = Toleranced::around(value(middle), value(size));
        assert!(
            range.min() == value(middle - size) && range.max() == value(middle + size),
            "({middle} ± {size})e{ten} as {range:?}"
        );
    }

    let mut rng = fastrand::Rng::with_seed(4);
    for _ in 0..2000 {
        let long = [rng.i64(-9_999_999_999..9_999_999_999), rng.i64(0..9999)];
        check::<Voltage>(long, rng.i32(-22..4), |text| text.parse().unwrap());
        let short = [rng.i64(-99_999..99_999), rng.i64(0..999)];
        check::<si::f32::Voltage>(short, rng.i32(-15..2), |text| {
            text.parse::<f32>().unwrap().into()
        });
    }
    assert!(Toleranced::around(si!(0.7 V), si!(0.1 V)).contains(si!(0.8 V)));
    assert_eq!(
        Toleranced::around(si!(20 degC), si!(-0.1 K)),
        si!(20 degC +- 0.1 K)
    );
    for (middle, size) in [(1.0 / 3.0, 0.1), (1e300, 1e299), (1.0, f64::INFINITY)] {
        let range = Toleranced::around(Length::from_value(middle), Length::from_value(size));
        assert_eq!(range.max().value(), middle + size);
    }
}

#[test]
fn a_printed_uncertainty_is_within_half_of_its_last_digit() {
    let mut rng = fastrand::Rng::with_seed(3);
    for _ in 0..1000 {
        let [estimate, size] = [(); 2].map(|()| si!({ rng.f64() * 10_f64.powi(rng.i32(-6..6)) } V));
        let read: Measured<Voltage> = Measured::new(estimate, size).to_string().parse().unwrap();
        // The last of two digits is at most a tenth of the number.
        let half_digit = read.uncertainty() * 0.050_001;
        assert!(
            read.estimate().is_close(estimate, half_digit),
            "{estimate} as {read}"
        );
        assert!(
            read.uncertainty().is_close(size, half_digit),
            "{size} as {read}"
        );
    }
}
