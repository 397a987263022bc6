//! The forms of a literal. `ui-tests/` has what they refuse.

use si::prelude::*;

#[test]
fn both_forms_and_both_spellings() {
    assert_eq!(
        [
            si!(2.2 kohm),
            si!(2.2 kΩ),
            si!("2,2 kohm"),
            si!("2,2 × 10³ Ω"),
            si!(2.2*10^3 V/A)
        ]
        .map(|r| r.value()),
        [2200.0; 5]
    );
    assert_eq!(
        [
            si!(7 N*m),
            si!(7 N m),
            si!(7 N.m),
            si!(7 N·m),
            si!(7 Nm),
            si!("7 m ⋅ N")
        ]
        .map(|t: Torque| t.value()),
        [7.0; 6]
    );
    assert_eq!(
        [si!(1 234.567 8 m), si!(1_234.567_8 m), si!("1 234,567 8 m")].map(|x| x.value()),
        [1234.5678; 3]
    );
    assert_eq!(si!(2 deg 30 arcmin), si!("2°30′"));
    assert_eq!(si!(120 / min).value(), 2.0);
    assert_eq!(si!(2 as).value(), 2e-18);
    assert_eq!(si!(2 m/as as Velocity).value(), 2e18);
}

#[test]
fn a_type_chooses_its_reading() {
    type Speed = si::f32::Frequency;
    assert_eq!(
        (si!(2 a as Area).value(), si!(2 a as Time).value()),
        (200.0, 63_115_200.0)
    );
    assert_eq!(
        (
            si!(2 rad as Angle).value(),
            si!(2 rad as AbsorbedDose).value()
        ),
        (2.0, 0.02)
    );
    assert_eq!(
        (si!(2 B as Information).value(), si!(2 B as Gain).decibels()),
        (16.0, 20.0)
    );
    assert_eq!(
        (
            si!(2 degC as Temperature).value(),
            si!(2 degC as TemperatureInterval).value()
        ),
        (275.15, 2.0)
    );
    assert_eq!(si!(-300 degC as TemperatureInterval).value(), -300.0);
    assert_eq!(si!(90 rpm as Speed).value(), 1.5_f32);
    assert_eq!(si!(2 s^-2 as Quantity<kind!(Hz/s)>).value(), 2.0);
}

#[test]
fn numbers_known_at_run_time() {
    let x = 2.5;
    assert_eq!(si!({x} km), si!(2500 m));
    assert_eq!(si!(-{x + 0.5} "m²"), si!(-3 m^2));
    assert_eq!(si!({x} K as Temperature).value(), 2.5);
    assert_eq!(si!({x} dBW), si!(32.5 dBm));
    assert_eq!(si::f32::si!({2.5} kN).value(), 2500_f32);
}

#[test]
fn constants_and_statics() {
    #[quantity(3 kN*m)]
    const WORK: Energy;
    #[quantity("−18 °C")]
    static FREEZER: _;
    #[si::f32::quantity(crate = si, 1.5 V)]
    const CELL: _;
    assert_eq!(
        (WORK.value(), FREEZER.value(), CELL.value()),
        (3000.0, 255.15, 1.5_f32)
    );
}

/// Nothing in a literal's expansion may trip a lint in the user's crate.
#[test]
#[deny(warnings, clippy::pedantic)]
fn expansions_are_free_of_lints() {
    let x = 180.0;
    assert!(si!({x} deg).is_close(si!(180 deg), si!(1 nrad)));
    assert!(si!(1 rev as Angle) > si!(1.414_213_562_373_095_048_8 rad));
    assert!(si::f32::si!(90 deg) < si::f32::si!(3.141_592_653_589_793 rad));
}
