#![allow(clippy::op_ref)]

use si::prelude::*;

/// Checks an operator with a value and with a reference on each side.
macro_rules! each_form {
    ($a:ident $op:tt $b:ident, $type:ty, $value:expr) => {
        is!($a $op $b, $type, $value);
        is!(&$a $op $b, $type, $value);
        is!($a $op &$b, $type, $value);
        is!(&$a $op &$b, $type, $value);
    };
}

macro_rules! assigns {
    ($a:ident $op:tt $b:ident, $value:expr) => {
        let (mut by_value, mut by_reference) = ($a, $a);
        by_value $op $b;
        by_reference $op &$b;
        assert_eq!((by_value.value(), by_reference.value()), ($value, $value));
    };
}

macro_rules! for_both_floats {
    ($module:ident, $float:ident, $($prelude:tt)*) => {
        mod $module {
            use $($prelude)*::*;

            #[test]
            fn within_a_kind() {
                let (a, b) = (si!(7 m), si!(2 m));
                each_form!(a + b, Length, 9.0);
                each_form!(a - b, Length, 5.0);
                each_form!(a % b, Length, 1.0);
                assigns!(a += b, 9.0);
                assigns!(a -= b, 5.0);
                assigns!(a %= b, 1.0);
                is!(-a, Length, -7.0);
                is!(-&a, Length, -7.0);
            }

            #[test]
            fn between_kinds_and_with_floats() {
                let (force, speed, four, half) = (si!(6 N), si!(2 m/s), 4.0 as $float, si!(50 %));
                each_form!(force * speed, Power, 12.0);
                each_form!(force / speed, DampingCoefficient, 3.0);
                each_form!(force * four, Force, 24.0);
                each_form!(four * force, Force, 24.0);
                each_form!(force / four, Force, 1.5);
                is!(four / si!(8 s), Frequency, 0.5);
                assigns!(force *= four, 24.0);
                assigns!(force /= four, 1.5);
                assigns!(force *= half, 3.0);
                assigns!(force /= half, 12.0);
                is!((2.0 * force).abs(), Force, 12.0);
            }

            #[test]
            fn a_ratio_mixes_with_floats() {
                let (ratio, one) = (si!(25 %), 1.0 as $float);
                each_form!(ratio + one, Ratio, 1.25);
                each_form!(one - ratio, Ratio, 0.75);
                assigns!(ratio -= one, -0.75);
                assert_eq!((ratio < one, one < ratio, ratio == 0.25), (true, false, true));
                assert_eq!(($float::from(ratio), Ratio::from(0.25)), (0.25, ratio));
            }

            #[test]
            fn comparison_is_that_of_floats() {
                let values = [$float::NAN, -1.0, -0.0, 0.0, 1.0, $float::INFINITY];
                for (x, y) in values.iter().flat_map(|x| values.map(|y| (*x, y))) {
                    let (a, b) = (Mass::from_value(x), Mass::from_value(y));
                    let of_floats = [x < y, x <= y, x == y, x >= y, x > y];
                    assert_eq!([a < b, a <= b, a == b, a >= b, a > b], of_floats);
                    assert_eq!(a.partial_cmp(&b), x.partial_cmp(&y));
                    assert_eq!(a.total_cmp(&b), x.total_cmp(&y));
                }
            }

            #[test]
            fn sums() {
                let loads = [si!(1 kN), si!(250 N)];
                is!(loads.iter().sum(), Force, 1250.0);
                is!(loads.into_iter().sum(), Force, 1250.0);
                assert_eq!(loads[..0].iter().sum::<Force>().value().to_bits(), 0);
                assert_eq!((Force::default(), Force::ZERO.value()), (Force::ZERO, 0.0));
            }

            #[test]
            fn arithmetic_in_constants() {
                const GROSS: Force = Force::new(10.0, unit!(kN)).plus(si!(3 kN));
                const LOAD: Force = GROSS.minus(Force::from_value(1000.0));
                const STRESS: Stress = LOAD.per(si!(2 m).times(si!(3 m))).scaled(2.0);
                const MOMENT: Torque = LOAD.times(si!(0.5 m)).cast();
                const FIGURES: [$float; 2] = [STRESS.value_in(unit!(kPa)), MOMENT.value()];
                assert_eq!(FIGURES, [4.0, 6000.0]);
            }
        }
    };
}

for_both_floats!(double, f64, si::prelude);
for_both_floats!(single, f32, si::f32::prelude);

#[test]
fn between_the_floats() {
    is!(si!(0.1 m).to_f32(), si::f32::Length, 0.1_f32);
    is!(si::f32::si!(0.1 m).to_f64(), Length, f64::from(0.1_f32));
}
