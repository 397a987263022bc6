#[allow(dead_code)]
#[path = "../../examples/pump/main.rs"]
mod example;

use crate::{assert_near, assert_says};
use example::{duty::Duty, run, sizing::size};
use si::strict_angles::prelude::*;
use std::{f64::consts::PI, path::Path};

const BOOSTER: &str = include_str!("../../examples/pump/booster.toml");
const MAINS: &str = include_str!("../../examples/pump/mains.toml");

/// The wanted figures are those of the Python packages iapws (water) and fluids
/// (Colebrook's equation).
fn check(duty: &Duty, wanted: [f64; 7], relative: f64) {
    let s = size(duty).unwrap();
    let found = [
        s.velocity.value(),
        s.reynolds.value(),
        s.friction_factor,
        s.friction_loss.value(),
        s.shaft_power.value(),
        s.torque.value(),
        s.temperature_rise.value(),
    ];
    found
        .into_iter()
        .zip(wanted)
        .for_each(|(found, wanted)| assert_near(found, wanted, relative));
}

#[test]
fn the_built_in_duty() {
    check(
        &Duty::cooling_water(),
        [
            1.59155,
            158_616.0,
            0.019_010_6,
            3.785_70,
            3702.46,
            12.1917,
            0.019_857_3,
        ],
        5e-4,
    );
    assert_says(
        run(None).unwrap(),
        &[
            "45.0 m³/h",
            "turbulent",
            "21.8 m",
            "3.70 kW",
            "12.2 N·m",
            "5.5 kW",
        ],
    );
}

#[test]
fn the_sample_in_customary_units() {
    // At 55 °C, the interpolated viscosity is 0.6 % high.
    let wanted = [
        2.07517,
        309_487.0,
        0.014_587_2,
        12.5278,
        5170.62,
        14.1074,
        0.042_404_7,
    ];
    check(&toml::from_str(BOOSTER).unwrap(), wanted, 7e-3);
    let report = run(Some(Path::new("examples/pump/booster.toml"))).unwrap();
    assert_says(report, &["55.0 °C", "76.2 mm", "5.17 kW", "7.5 kW"]);
}

#[test]
fn laminar_flow_follows_hagen_and_poiseuille() {
    let mut duty = Duty::cooling_water();
    (duty.flow, duty.pipe.fittings) = (si!(0.1 l/s), Ratio::ZERO);
    let wanted = 128.0 * 1.002e-3 * 120.0 * 1e-4 / (PI * 1e-4 * 998.21 * 9.80665);
    assert_near(size(&duty).unwrap().friction_loss.value(), wanted, 1e-12);
}

fn with_suction(suction: &str) -> Result<Duty, toml::de::Error> {
    toml::from_str(&MAINS.replace("2.5 barg", suction))
}

#[test]
fn a_suction_pressure_is_that_much_less_to_add() {
    let rise = |suction| size(&with_suction(suction).unwrap()).unwrap().pressure_rise;
    let open_tank: Pressure = rise("0 barg");
    assert_near((open_tank - rise("2.5 barg")).value(), 250e3, 1e-12);
    assert_near((open_tank - rise("-30 kPa (gauge)")).value(), -30e3, 1e-12);
    // NIST SP 811, B.8.
    assert_near((open_tank - rise("10 psig")).value(), 68_947.57, 1e-7);
    let report = run(Some(Path::new("examples/pump/mains.toml"))).unwrap();
    assert_says(report, &["2.50 bar (gauge)"]);
}

#[test]
fn an_absolute_suction_pressure_is_refused() {
    assert_says(
        with_suction("3.5 bara").unwrap_err(),
        &["line 5", "absolute"],
    );
    assert_says(with_suction("-2 barg").unwrap_err(), &["suction", "-0.9"]);
}

#[test]
fn enough_suction_pressure_needs_no_pump() {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join("no-pump.toml");
    std::fs::write(&path, MAINS.replace("2.5 barg", "10 barg")).unwrap();
    let report = run(Some(&path)).unwrap();
    assert!(!report.contains("Motor"), "{report}");
    assert_says(report, &["No pump is needed"]);
}

#[test]
fn a_huge_duty_gets_no_motor() {
    let duty = Duty {
        flow: si!(1 m^3/s),
        ..Duty::cooling_water()
    };
    assert_eq!(size(&duty).unwrap().motor, None);
}

#[test]
fn a_fault_in_the_file_is_reported_with_its_line() {
    let fault = |from, to| toml::from_str::<Duty>(&BOOSTER.replace(from, to)).unwrap_err();
    assert_says(
        fault("150 gal/min", "150 kg"),
        &["line 3", "mass", "volume flow rate"],
    );
    assert_says(fault("\"85 ft\"", "85"), &["line 4", "unit"]);
    assert_says(fault("131 °F", "212 °F"), &["line 5", "100 °C", "90 °C"]);
    assert_says(fault("3 in", "3 mm"), &["line 9", "bore", "10 mm"]);
    assert_says(fault("roughness", "roughnes"), &["line 10", "roughnes"]);
    assert_says(fault("3500 rpm", "58 Hz"), &["line 14"]);
    assert_says(fault("\"68 %\"", "68"), &["line 15", "100 %"]);
    assert_says(
        run(Some(Path::new("absent.toml"))).unwrap_err(),
        &["absent.toml"],
    );
}

#[test]
fn a_duty_made_in_code_is_checked_too() {
    let mut duty = Duty::cooling_water();
    duty.pipe.bore = Length::ZERO;
    assert_eq!(size(&duty).unwrap_err().field(), "pipe.bore");
}

#[test]
fn control_characters_are_shown_and_not_sent() {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join("control.toml");
    let run_with = |name: &str| {
        std::fs::write(&path, BOOSTER.replace("Hot water booster", name)).unwrap();
        run(Some(&path))
    };
    let report = run_with(r"a\u001b[2J\nb\u202e").unwrap();
    assert_eq!(report.lines().next(), Some(r"a\u{1b}[2J\nb\u{202e}"));
    let error = run_with("a\u{1b}[2J").unwrap_err().to_string();
    assert!(!error.contains('\u{1b}'));
    assert_says(error, &["line 2", r"a\u{1b}[2J"]);
}

#[test]
fn the_schema_has_each_limit_and_default() {
    let schema: serde_json::Value = example::schema().parse().unwrap();
    let pump = &schema["$defs"]["Pump"];
    assert_eq!(pump["required"], serde_json::json!(["speed", "efficiency"]));
    let margin = &pump["properties"]["margin"];
    assert_eq!(margin["maximum"], 0.5);
    assert_says(&margin["description"], &["shaft power", "At most 50 %"]);
    assert_eq!(schema["properties"]["temperature"]["default"], "293.15 K");
}
