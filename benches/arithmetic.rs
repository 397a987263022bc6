//! A thousand steps of a damped spring, beside uom and bare `f64`. `--profile dev` measures a debug build.

use divan::black_box;

fn main() {
    divan::main();
}

macro_rules! simulate {
    ($position:expr, $velocity:expr, $mass:expr, $stiffness:expr, $damping:expr, $step:expr) => {{
        let (mut position, mut velocity) = black_box(($position, $velocity));
        let (mass, stiffness, damping, step) = black_box(($mass, $stiffness, $damping, $step));
        for _ in 0..1000 {
            let force = -(stiffness * position) - damping * velocity;
            velocity += force / mass * step;
            position += velocity * step;
        }
        position
    }};
}

#[divan::bench(sample_count = 500)]
fn float() -> f64 {
    simulate!(0.1, 0.0, 2.0, 50.0, 0.5, 0.001)
}

#[divan::bench(sample_count = 500)]
fn si() -> si::Length {
    use si::si;
    simulate!(
        si!(0.1 m),
        si!(0 m/s),
        si!(2 kg),
        si!(50 N/m),
        si!(0.5 kg/s),
        si!(1 ms)
    )
}

#[divan::bench(sample_count = 500)]
fn uom() -> uom::si::f64::Length {
    use uom::si::f64::{Force, Length, Mass, MassRate, Time, Velocity};
    use uom::si::{
        force::newton, length::meter, mass::kilogram, mass_rate, time::second, velocity,
    };
    simulate!(
        Length::new::<meter>(0.1),
        Velocity::new::<velocity::meter_per_second>(0.0),
        Mass::new::<kilogram>(2.0),
        Force::new::<newton>(50.0) / Length::new::<meter>(1.0),
        MassRate::new::<mass_rate::kilogram_per_second>(0.5),
        Time::new::<second>(0.001)
    )
}
