//! The digits, the multiple and the options.

use si::prelude::*;
use si::uncertainty::{Measured, Toleranced};

fn volts(estimate: f64, uncertainty: f64) -> Measured<Voltage> {
    Measured::new(
        Voltage::from_value(estimate),
        Voltage::from_value(uncertainty),
    )
}

#[test]
fn an_uncertainty_has_two_digits_and_its_estimate_the_same_place() {
    let cases = [
        (3.0, 0.0042, "3.0000(42) V"),
        (1800.0, 40.0, "1.80(4) kV"),
        (9.8123, 0.02, "9.812(20) V"),
        (5.0, 0.0996, "5.0(1) V"),
        (999.96, 1.3, "1.0000(13) kV"),
        (0.1, 2.3, "0.1(23) V"),
        (-0.001, 2.3, "0.0(23) V"),
        (0.0, 0.005, "0(5) mV"),
        (9.81, 0.0, "9.81(0) V"),
        (0.0, 0.0, "0(0) V"),
        (1.0, -0.25, "1.00(25) V"),
        (1.0, 1e-300, "(1 ± 1e-300) V, k = 1"),
        (f64::NAN, 1.0, "NaN V ± 1 V, k = 1"),
    ];
    for (estimate, uncertainty, text) in cases {
        assert_eq!(volts(estimate, uncertainty).to_string(), text);
    }
    assert_eq!(
        volts(123_456.0, 2345.0).display_in(unit!(V)).to_string(),
        "123500(2300) V"
    );
}

#[test]
fn flags_and_options_apply() {
    assert_eq!(format!("{:.1}", volts(99.99, 0.99)), "100(1) V");
    assert_eq!(format!("{:.3}", volts(9.81, 0.02)), "9.8100(200) V");
    assert_eq!(format!("{:e}", volts(12e3, 500.0)), "1.20(5)e4 V");
    assert_eq!(
        format!("{:>+12}|{:011}", volts(5.0, 0.1), volts(5.0, 0.1)),
        "   +5.0(1) V|0005.0(1) V"
    );
    let plus_minus = volts(12e3, 500.0).display().plus_minus();
    assert_eq!(format!("{plus_minus:#E}"), "(1.20 +/- 0.05)E4 V, k = 1");
    assert_eq!(
        plus_minus.latex().to_string(),
        r"\qty[separate-uncertainty]{12.0 \pm 0.5}{\kilo\volt}, $k = \num{1}$"
    );
    // GUM H.1.6
    let gauge = Measured::new(si!(50.000838 mm), si!(92.48 nm))
        .display()
        .__expanded_by(2.9208);
    assert_eq!(gauge.to_string(), "(50.000838 ± 0.000092) mm, k = 2.92");
}

#[test]
fn a_tolerance_has_every_digit() {
    assert_eq!(si!(4.7 kohm +- 5 %).to_string(), "(4.7 ± 0.235) kΩ");
    assert_eq!(si!(10 mm +0/-0.1).to_string(), "(10 +0/-0.1) mm");
    assert_eq!(si!(0 V +- 5 mV).to_string(), "(0 ± 5) mV");
    assert_eq!(
        si!(20 degC +- 1 K).display_in(unit!(degF)).to_string(),
        "(68 ± 1.8) °F"
    );
    assert_eq!(
        si!(30 deg +- 30 arcmin).display_in(unit!(deg)).to_string(),
        "(30 ± 0.5)°"
    );
    assert_eq!(
        format!("{:.2}", si!(10 mm +0.2/-0.1)),
        "(10.00 +0.20/-0.10) mm"
    );
    assert_eq!(
        si!(10 mm +0.2/-0.1).display().latex().to_string(),
        r"\qty[parse-numbers=false]{10^{+0.2}_{-0.1}}{\milli\metre}"
    );
    let open = Toleranced::new(si!(5 V), si!(4 V), Voltage::from_value(f64::INFINITY));
    assert_eq!(open.to_string(), "5 V (4 V to inf V)");
}
