//! The short examples, against closed formulas over bare floats.

#[allow(dead_code)]
#[path = "../../examples/beam.rs"]
mod beam;
#[allow(dead_code)]
#[path = "../../examples/filter.rs"]
mod filter;
#[allow(dead_code)]
#[path = "../../examples/gas_law.rs"]
mod gas_law;
#[allow(dead_code)]
#[path = "../../examples/link_budget.rs"]
mod link_budget;
#[allow(dead_code)]
#[path = "../../examples/pid.rs"]
mod pid;
#[allow(dead_code)]
#[path = "../../examples/trajectory.rs"]
mod trajectory;

use crate::assert_near;
use glam::DVec3;
use si::{prelude::*, vector::*};
use std::f64::consts::{PI, TAU};

#[test]
fn a_beam_in_newtons_and_millimetres() {
    let found = beam::respond(&beam::IPE_200, si!(5 m), si!(6 kN/m));
    let (load, span, rigidity) = (6.0 + 0.0224 * 9.80665, 5000_f64, 210e3 * 1943e4);
    assert_near(found.moment.value() * 1e3, load * span * span / 8.0, 1e-14);
    assert_near(
        found.stress.value() / 1e6,
        load * span * span / 8.0 / 194.3e3,
        1e-14,
    );
    assert_near(
        found.deflection.value() * 1e3,
        5.0 * load * span.powi(4) / 384.0 / rigidity,
        1e-14,
    );
    assert_near(
        found.end_slope.value(),
        load * span.powi(3) / 24.0 / rigidity,
        1e-14,
    );
    assert_near(
        found.frequency.value(),
        (PI / span).powi(2) * (rigidity / 22.4e-6_f64).sqrt() / TAU,
        1e-14,
    );
}

#[test]
fn a_filter_follows_the_resonance_curve() {
    let filter = filter::Filter {
        resistance: si!(100 ohm),
        inductance: si!(10 mH),
        capacitance: si!(100 nF),
    };
    let (resonance, quality) = (1.0 / (TAU * 1e-9_f64.sqrt()), 10_f64.sqrt());
    assert_near(filter.resonance().value(), resonance, 1e-14);
    assert_near(filter.quality().value(), quality, 1e-14);
    for hertz in [500.0, 4000.0, 50_000.0] {
        let (gain, phase) = filter.response(si!({hertz} Hz));
        let detuning = quality * (hertz / resonance - resonance / hertz);
        assert_near(
            gain.decibels(),
            -10.0 * (1.0 + detuning * detuning).log10(),
            1e-12,
        );
        assert_near(phase.value(), -detuning.atan(), 1e-12);
    }
}

#[test]
fn a_link_follows_the_usual_decibel_formulas() {
    let loss = 32.4478 + 20.0 * 2400_f64.log10() + 20.0 * 5_f64.log10();
    let (received, noise) = (
        20.0 + 2.0 * (14.0 - 1.1) - loss,
        -173.9752 + 10.0 * 20e6_f64.log10() + 6.0,
    );
    assert_near(
        link_budget::BRIDGE.received(si!(5 km)).value_in(unit!(dBm)),
        received,
        1e-5,
    );
    assert_near(
        link_budget::BRIDGE.margin(si!(5 km)).decibels(),
        received - noise - 10.0,
        1e-5,
    );
}

#[test]
fn a_controller_adds_its_three_terms_and_does_not_wind_up() {
    let mut pid = pid::Pid::<kind::Length, kind::Force>::new(
        si!(2 N/m),
        si!(4 s),
        si!(3 s),
        [si!(-20 N), si!(20 N)],
    );
    assert_eq!(
        pid.update(si!(1 m), si!(1 s)).value(),
        2.0 * (1.0 + 1.0 / 4.0)
    );
    assert_eq!(
        pid.update(si!(2 m), si!(1 s)).value(),
        2.0 * (2.0 + 3.0 / 4.0 + 3.0)
    );
    assert_eq!(pid.update(si!(5 m), si!(1 s)).value(), 20.0);
    assert_eq!(
        pid.update(si!(5 m), si!(1 s)).value(),
        2.0 * (5.0 + 8.0 / 4.0)
    );
}

#[test]
fn controlled_plants_settle_where_the_output_meets_the_load() {
    let (temperature, power) = pid::oven();
    assert_near(temperature.value(), 453.15, 1e-6);
    assert_near(power.value(), 160.0 / 0.2, 1e-6);
    let (speed, torque) = pid::spindle();
    assert_near(speed.value(), 25.0 * TAU, 1e-6);
    assert_near(torque.value(), 3.0, 1e-6);
}

#[test]
fn a_ball_without_drag_flies_a_parabola() {
    let ball = trajectory::Ball {
        mass: si!(145 g),
        diameter: si!(74 mm),
        drag_coefficient: 0.0,
        spin: Default::default(),
    };
    let landing = ball.throw(si!(20 m/s), si!(30 deg), si!(5 m/s).along(DVec3::Y));
    assert_near(landing.time.value(), 20.0 / 9.80665, 1e-6);
    assert_near(
        landing.position.value().x,
        400.0 * 0.75_f64.sqrt() / 9.80665,
        1e-6,
    );
    assert_eq!(landing.position.value().y, 0.0);
    assert_near(landing.velocity.norm().value(), 20.0, 1e-6);
}

#[test]
fn a_ball_thrown_straight_up_follows_the_closed_form_with_drag() {
    let ball = trajectory::Ball {
        mass: si!(145 g),
        diameter: si!(74 mm),
        drag_coefficient: 0.35,
        spin: Default::default(),
    };
    let landing = ball.throw(si!(40 m/s), si!(90 deg), Default::default());
    let terminal = (2.0 * 0.145 * 9.80665 / (1.225 * 0.35 * PI * 0.037 * 0.037)).sqrt();
    assert_near(
        landing.time.value(),
        terminal / 9.80665 * ((40.0 / terminal).atan() + (40.0 / terminal).asinh()),
        1e-6,
    );
}

#[test]
fn a_ball_that_spins_about_the_vertical_flies_above_a_circle() {
    let ball = trajectory::Ball {
        mass: si!(145 g),
        diameter: si!(74 mm),
        drag_coefficient: 0.0,
        spin: si!(200 rad/s).along(DVec3::Z),
    };
    let landing = ball.throw(si!(20 m/s), si!(30 deg), Default::default());
    let turning = 0.5 * 1.225 * PI * 0.037_f64.powi(3) * 200.0 / 0.145;
    let radius = 20.0 * 0.75_f64.sqrt() / turning;
    let swept = turning * 20.0 / 9.80665;
    assert_near(landing.position.value().x, radius * swept.sin(), 1e-6);
    assert_near(
        landing.position.value().y,
        radius * (1.0 - swept.cos()),
        1e-6,
    );
}

const GAS_CONSTANT: f64 = 8.314_462_618_153_24;

#[test]
fn dual_numbers_give_the_derivatives_of_the_gas_law() {
    let gas = gas_law::CARBON_DIOXIDE;
    let temperature = si!(320 K as Temperature);
    let free_volume: f64 = 1e-3 - 42.67e-6;
    let rise = gas.pressure_rise(temperature, si!(1 l/mol));
    assert_near(rise.value(), GAS_CONSTANT / free_volume, 1e-13);

    let slope = 2.0 * 0.364e9 - GAS_CONSTANT * 320.0 / free_volume.powi(2);
    let modulus = gas.bulk_modulus(temperature, si!(1 l/mol));
    assert_near(modulus.value(), -1e-3 * slope, 1e-13);
}

#[test]
fn a_thin_gas_has_the_ideal_speed_of_sound() {
    let speed = gas_law::CARBON_DIOXIDE.speed_of_sound(si!(300 K as Temperature), si!(1e4 m^3/mol));
    let heat_ratio = 1.0 + GAS_CONSTANT / 28.9;
    let ideal = (heat_ratio * GAS_CONSTANT * 300.0 / 0.04401).sqrt();
    assert_near(speed.value(), ideal, 1e-7);
}
