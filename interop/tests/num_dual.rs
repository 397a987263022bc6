//! Dual numbers that are no `num_traits::Float`.

use num_dual::{Dual64, DualNum};
use si::{prelude::*, value::Combine};

#[test]
fn the_root_of_a_temperature_rise_has_its_derivative() {
    let hot = si!(300 K as Temperature).map(|kelvins| Dual64::from_re(kelvins).derivative());
    let cold = si!(200 K as Temperature).map(Dual64::from_re);
    let area = (hot - cold) * si!(1 m^2/K);
    let side: Quantity<kind::Length, Dual64> = area.sqrt_with(|area| area.sqrt());
    assert_eq!(side.value(), Dual64::new(10.0, 0.05));
}
