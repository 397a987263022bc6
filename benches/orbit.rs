//! A thousand steps of a satellite's orbit, with quantities over glam and nalgebra and with their
//! bare vectors. Each step takes two norms, a dot product and two cross products.

use divan::black_box;
use si::{prelude::*, vector::*};

fn main() {
    divan::main();
}

/// Gravity and drag in air that turns with the Earth. It also sums the work and the angular momentum.
macro_rules! orbit {
    ($start:expr, $constants:expr, $norm:ident, $($borrow:tt)?) => {{
        let (mut position, mut velocity, spin) = black_box($start);
        let (gravity, drag, step) = black_box($constants);
        let mut work = velocity.dot($($borrow)? velocity);
        let mut moment = position.cross($($borrow)? velocity);
        for _ in 0..1000 {
            let radius = position.$norm();
            let airspeed = velocity - spin.cross($($borrow)? position);
            let pull = position * (gravity / (radius * radius * radius));
            let acceleration = -pull - airspeed * (drag * airspeed.$norm());
            velocity += acceleration * step;
            position += velocity * step;
            work += acceleration.dot($($borrow)? velocity) * step;
            moment += position.cross($($borrow)? velocity);
        }
        black_box((position, work, moment));
    }};
}

macro_rules! pair {
    ($name:ident: $vector:ty, $float:ty, $norm:ident, $($borrow:tt)?) => {
        mod $name {
            use super::*;

            const CONSTANTS: ($float, $float, $float) = (3.986e14, 1e-12, 1.0);

            fn start() -> ($vector, $vector, $vector) {
                let position = <$vector>::new(6.8e6, 0.0, 0.0);
                let velocity = <$vector>::new(0.0, 4.7e3, 6.0e3);
                (position, velocity, <$vector>::new(0.0, 0.0, 7.3e-5))
            }

            #[divan::bench(sample_count = 500, sample_size = 1)]
            #[inline(never)]
            fn bare() {
                orbit!(start(), CONSTANTS, $norm, $($borrow)?);
            }

            #[divan::bench(sample_count = 500, sample_size = 1)]
            #[inline(never)]
            fn typed() {
                let (position, velocity, spin) = start();
                let start = (
                    Quantity::<kind::Length, _>::from_value(position),
                    Quantity::<kind::Velocity, _>::from_value(velocity),
                    Quantity::<kind::AngularVelocity, _>::from_value(spin),
                );
                let (gravity, drag, step) = CONSTANTS;
                let constants = (
                    Quantity::<kind!(m^3/s^2), _>::from_value(gravity),
                    Quantity::<kind!(1/m), _>::from_value(drag),
                    Quantity::<kind::Time, _>::from_value(step),
                );
                orbit!(start, constants, norm,);
            }
        }
    };
}

pair!(glam_f64: glam::DVec3, f64, length,);
pair!(glam_f32: glam::Vec3, f32, length,);
pair!(glam_simd: glam::Vec3A, f32, length,);
pair!(nalgebra_f64: nalgebra::Vector3<f64>, f64, norm, &);
