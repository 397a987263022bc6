//! Literals in each of their places.

use si::point::{Origin, Point};
use si::prelude::*;
use si::uncertainty::{Measured, Toleranced, constants};

#[derive(si::own::Kind)]
#[quantity(of = Length, unit = mm)]
struct Width;

#[derive(Origin)]
#[quantity(of = Length)]
struct Sea;

#[quantity(9.81(2) m/s^2)]
const G: _;
#[quantity("4.7 kΩ ± 5 %")]
const R: Toleranced<si::f32::Resistance>;

#[test]
fn tokens_and_strings_read_as_text_does() {
    assert_eq!(G, Measured::new(si!(9.81 m/s^2), si!(0.02 m/s^2)));
    assert_eq!(si!(9.81 m/s^2 +- 0.04 m/s^2, k = 2), G);
    assert_eq!(si!(4.56(7)e-3 m), Measured::new(si!(4.56 mm), si!(0.07 mm)));
    assert_eq!(si!(-0.1(2) K), Measured::new(si!(-0.1 K), si!(0.2 K)));
    assert_eq!(
        si!((10 +- 0.1) mm),
        Toleranced::new(si!(10 mm), si!(9.9 mm), si!(10.1 mm))
    );
    assert_eq!(si!(10 mm +0/-0.1).max(), si!(10 mm));
    assert_eq!(si!(11.5e-6 / K + -2e-6 / K).min(), si!(9.5e-6 / K));
    assert_eq!(si!("3 dB ± 0.5 dB").max(), si!(3.5 dB));
    assert_eq!(R.max().value(), 4935_f32);
    assert_eq!(si::f32::si!(0.1(1) m).uncertainty().value(), 0.1_f32);
}

#[test]
fn a_type_after_as_is_that_of_the_value_or_of_the_whole() {
    let work = Measured::new(si!(5 J), si!(0.1 J));
    assert_eq!(
        [
            si!(5.0(1) N*m as Energy),
            si!(5.0(1) N*m as Measured<Energy>)
        ],
        [work; 2]
    );
    assert_eq!(si!(300(1) K as Temperature).estimate(), si!(26.85 degC));
    assert_eq!(si!(0.5(1) as Ratio).uncertainty(), si!(10 %));
    assert_eq!(si!(2 m +- 1 % as Width).to_string(), "(2000 ± 20) mm");
    assert_eq!(si!(400(2) m as Point<Sea>).uncertainty(), si!(2 m));
    let gauge = si!("2 barg ± 0.1 bar" as si::point::GaugePressure);
    assert_eq!(gauge.to_string(), "(200 ± 10) kPa (gauge)");
    assert!("400 m ± 1 %".parse::<Toleranced<Point<Sea>>>().is_err());
}

#[test]
fn strict_angles_keep_their_radians() {
    use si::strict_angles::prelude as strict;
    let speed: Measured<strict::AngularVelocity> = strict::si!(1450(5) rpm);
    assert_eq!(speed.uncertainty(), strict::si!(5 rpm));
    assert_eq!(strict::si!(2 deg/m +- 10 %).max(), strict::si!(2.2 deg/m));
}

#[test]
fn constants_are_as_codata_prints_them() {
    assert_eq!(
        constants::GRAVITATIONAL,
        si!("6.674 30(15) × 10⁻¹¹ m³/(kg·s²)")
    );
    assert_eq!(
        constants::ELECTRON_MASS,
        si!("9.109 383 7139(28) × 10⁻³¹ kg")
    );
    assert_eq!(constants::SPEED_OF_LIGHT, si!(299_792_458(0) m/s));
}
