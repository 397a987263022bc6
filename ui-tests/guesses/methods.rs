//! The methods of floats, and of other libraries
//!
//! A number or a text takes its unit in `value_in` or `display_in`. A power is `powi::<2>()`, and zero is `ZERO`.

use si::prelude::*;

struct Kilometer;

fn main() {
    let speed = si!(25 m/s);
    let _ = speed.powi(2);
    let _ = speed.powf(2.0);
    let _ = Energy::zero();
    let _ = Length::from_meters(3.0);
    let _ = si!(3 m).get::<Kilometer>();
    let _ = speed.to("km/h");
    let _ = speed.round();
    let _ = speed.ln();
    let _ = (si!(50 Hz) * si!(1 ms)).sin();
    let _ = si!(5 s).as_millis();
    let _ = si!(20 degC).to_fahrenheit();
    let _ = si!(20 degC).powi::<4>();
}
