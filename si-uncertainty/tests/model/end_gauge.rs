//! The model of JCGM 100, H.1, which `benches/uncertainty` times too.

use si::{prelude::*, uncertainty::*};

pub fn length(model: &Model) -> Quantity<kind::Length, Uncertain<'_>> {
    let standard = model.input("ls", si!(50000623(25) nm).with_degrees_of_freedom(18.0));
    let difference = model.input("d0", si!(215.0(58) nm).with_degrees_of_freedom(24.0))
        + model.input("d1", si!(0.0(39) nm).with_degrees_of_freedom(5.0))
        + model.input("d2", si!(0.0(67) nm).with_degrees_of_freedom(8.0));
    let alpha = model.input("α", Toleranced::around(si!(11.5e-6 / K), si!(2e-6 / K)));
    let theta = model.input("θ", si!(-0.1(2) K)) + model.input("Δ", si!(0 K +- 0.5 K).arcsine());
    let d_alpha = Toleranced::around(si!(0 / K), si!(1e-6 / K)).with_degrees_of_freedom(50.0);
    let d_alpha = model.input("δα", d_alpha);
    let d_theta = model.input("δθ", si!(0 K +- 0.05 K).with_degrees_of_freedom(2.0));
    standard + difference - standard * (d_alpha * theta + alpha * d_theta)
}
