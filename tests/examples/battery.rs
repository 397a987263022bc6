#[allow(dead_code)]
#[path = "../../examples/battery.rs"]
mod example;

use crate::{assert_near, assert_says};
use example::{Microvolts, Monitor, Status};
use si::prelude::*;

#[test]
fn every_register_value_decodes_or_is_refused() {
    for count in 0..=u16::MAX {
        let shunt = Monitor::decode(count.to_be_bytes(), [0, 0]).unwrap();
        assert_near(
            shunt.current().value(),
            f64::from(count as i16) * 2.5e-6 / 0.002,
            1e-15,
        );

        let (bus, microvolts) = (
            Monitor::decode([0, 0], count.to_be_bytes()),
            i32::from(count) * 1250,
        );
        assert_eq!(bus.is_ok(), microvolts <= 36_000_000);
        if let Ok(monitor) = bus {
            assert_eq!(
                monitor.bus.convert::<Microvolts>().unwrap().count(),
                microvolts
            );
            assert_eq!(monitor.is_low(), microvolts < 11_500_000);
        }
    }
}

#[test]
fn ten_amperes_at_twelve_volts() {
    let monitor = Monitor::decode(8000_i16.to_be_bytes(), 9600_u16.to_be_bytes()).unwrap();
    assert_near(monitor.power().value(), 120.0, 1e-15);
}

#[test]
fn a_frame_holds_the_nearest_counts() {
    // (1600 - 10) / 0.05 = 0x7c38, 25 + 40 = 65, and 81.3 / 0.4 = 203.25.
    let status = Status::measured(si!(-10 A), si!(77 degF), si!(81.3 %)).unwrap();
    assert_eq!(status.encode(), [0x38, 0x7c, 65, 203]);
    let Status {
        current,
        temperature,
        charge,
    } = Status::decode([0x38, 0x7c, 65, 203]).unwrap();
    assert_eq!(
        format!("{current}, {temperature}, {charge}"),
        "-10 A, 25 °C, 81.2 %"
    );
}

#[test]
fn reserved_counts_and_values_out_of_range_are_refused() {
    assert_says(
        Status::decode([0x00, 0xfb, 0, 0]).unwrap_err(),
        &["1612.8 A", "1612.75 A"],
    );
    assert_says(
        Status::decode([0, 0, 0xff, 0]).unwrap_err(),
        &["215 °C", "210 °C"],
    );
    assert_says(
        Status::measured(si!(0 A), si!(-41 degC), si!(50 %)).unwrap_err(),
        &["-41 °C", "-40 °C"],
    );
}
