use si::{Product, Quotient, SquareRoot, prelude::*};
use std::f64::consts::TAU;

#[test]
fn a_tag_is_kept_where_a_kind_has_it() {
    let omega = si!(4 rad/s);
    is!(omega * si!(2 s), Angle, 8.0);
    is!(omega / si!(2 s), AngularAcceleration, 2.0);
    is!(si!(8 W) / omega, Torque, 2.0);
    is!(si!(2 N*m) * omega, Power, 8.0);
    is!(si!(2 N*m) * si!(3 rad), Energy, 6.0);
    is!(si!(2 kg*m^2) * omega, AngularMomentum, 8.0);
    is!(si!(2 kg*m^2) * omega.powi::<2>(), Energy, 32.0);
    is!((omega * omega).sqrt(), AngularVelocity, 4.0);
    is!(si!(2 N*m/A) * omega, Voltage, 8.0);
    is!(si!(2 cd) * si!(3 sr), LuminousFlux, 6.0);
    is!(si!(6 lm) / si!(2 m^2), Illuminance, 3.0);
    is!(si!(2 B) / si!(4 s), DataRate, 4.0);
    is!(si!(6 Bq) / si!(2 kg), SpecificActivity, 3.0);
    is!(si!(6 Gy) / si!(2 s), AbsorbedDoseRate, 3.0);
    is!(si!(2 Sv/s) * si!(3 s), DoseEquivalent, 6.0);
    is!(si!(2 var) * si!(3 s), ReactiveEnergy, 6.0);
    is!(si!(6 VA) / si!(3 VA), Ratio, 2.0);
}

#[test]
fn a_tag_is_dropped_where_no_kind_has_it() {
    is!(si!(4 rad/s) * si!(2 m), Velocity, 8.0);
    is!(si!(2 rad) * si!(3 m), Length, 6.0);
    is!(si!(6 N*m) / si!(2 m), Force, 3.0);
    is!(si!(6 VA) / si!(2 V), ElectricCurrent, 3.0);
    is!(si!(2 Gy) * si!(3 kg), Energy, 6.0);
    is!(si!(2 kg) * si!(3 m^2), MomentOfInertia, 6.0);
}

#[test]
fn some_kinds_come_only_from_literals_and_casts() {
    is!(si!(6 N*m) / si!(2 N), Length, 3.0);
    is!(si!(6 N*m/rad) * si!(2 rad), Torque, 12.0);
    is!((si!(6 N*m) / si!(2 rad)).cast(), TorsionalStiffness, 3.0);
    crate::assert_near((si!(5 mm/rev) * si!(600 rpm)).value_in(unit!(mm / s)), 50.0);
}

#[test]
fn turns_carry_the_two_pi() {
    is!(si!(50 Hz) * si!(1 rev), AngularVelocity, 50.0 * TAU);
    is!(si!(60 rpm) / si!(1 rev), Frequency, 1.0);
    is!(si!(3000 rpm as Frequency), Frequency, 50.0);
    is!(
        si!(1 rad) / (si!(2 H) * si!(2 F)).sqrt(),
        AngularFrequency,
        0.5
    );
}

#[test]
fn a_cast_keeps_the_value() {
    is!(si!(6 J).cast(), Torque, 6.0);
    is!(si!(6 N*m).cast(), Energy, 6.0);
    is!((si!(2 V) * si!(3 A)).cast(), ApparentPower, 6.0);
    is!(si!(6 J/kg).cast(), AbsorbedDose, 6.0);
    is!(si!(2 rad).cast(), Ratio, 2.0);
}

#[test]
fn powers_and_roots() {
    is!(si!(2 m).powi::<0>(), Ratio, 1.0);
    is!(si!(-2 m).powi::<3>(), Volume, -8.0);
    is!(si!(2 s).powi::<-1>(), Frequency, 0.5);
    is!(si!(2 m).powi::<12>() * si!(2 m).powi::<-11>(), Length, 2.0);
    is!(si!(4 S).recip(), Resistance, 0.25);
    is!(si!(27 m^3).cbrt(), Length, 3.0);
    is!(si!(64 m).sqrt().cbrt().powi::<6>(), Length, 64.0);
    is!(si!(4 V/Hz^(1/2)) * si!(9 Hz).sqrt(), Voltage, 12.0);
}

#[test]
fn dimensions_without_a_name() {
    let odd = si!(2 m^4) * si!(3 kg) / si!(1 s^2);
    is!(odd, Quantity<kind!(m ^ 4 * kg / s ^ 2)>, 6.0);
    is!(odd, Quantity<Product<kind::Energy, kind::Area>>, 6.0);
    is!(odd / si!(2 J), Area, 3.0);
    assert_eq!(Force::DIMENSION.to_string(), "LMT⁻²");
    assert_eq!(
        Quantity::<SquareRoot<kind::Frequency>>::DIMENSION.exponents()[2],
        (-1, 2)
    );
}

#[test]
fn generic_code_needs_one_bound() {
    fn slope<X: Kind, Y: Kind>(x: Quantity<X>, y: Quantity<Y>) -> Quantity<Quotient<Y, X>> {
        y / x
    }
    fn rms<K: Kind>(values: &[Quantity<K>]) -> Quantity<K> {
        let squares: Quantity<Product<K, K>> = values.iter().map(|v| v * v).sum();
        (squares / values.len() as f64).sqrt().into_kind()
    }
    is!(slope(si!(2 A), si!(6 V)), Resistance, 3.0);
    is!(rms(&[si!(1 V), si!(-7 V)]), Voltage, 5.0);
    is!(rms(&[si!(1 N*m), si!(7 N*m)]), Torque, 5.0);
}

/// A tagged kind that is added later must leave these as they are.
#[test]
fn a_tag_that_no_kind_has_is_dropped_from_literals_and_text() {
    assert_eq!(
        (si!(5 rad/m), "5 rad/m".parse()),
        (si!(5 m^-1), Ok(si!(5 m^-1)))
    );
    assert_eq!(si!(5 Bq/m^3), si!(5 Bq) / si!(1 m^3));
    assert_eq!(si!(5 Bq/m^2), si!(5 Bq) / si!(1 m^2));
    assert_eq!(si!(2 B/m^2), si!(16 m^-2));
}
