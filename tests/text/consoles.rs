//! Consoles of every sort of type, and what holds for each on any text. The fuzzer runs it too.

use si::compact::{ParseError, Units, units};
use si::point::{Origin, Point};
use si::prelude::*;
use std::{fmt::Debug, str::FromStr};

#[derive(Clone, Copy, Debug, PartialEq, Quantity)]
#[quantity(unit = mV)]
pub struct Millivolts(pub i32);

#[derive(Clone, Copy, Debug, PartialEq, Quantity)]
#[quantity(unit = V, step = 3.3/4095, max = 3.3 V)]
pub struct Adc(pub u16);

#[derive(Clone, Copy, Debug, PartialEq, Quantity)]
#[quantity(unit = degC, step = 175/65535, offset = -45)]
pub struct Probe(pub u16);

/// Its counts fall as it warms, and reach below absolute zero.
#[derive(Clone, Copy, Debug, PartialEq, Quantity)]
#[quantity(unit = degC, step = -0.1)]
pub struct Chill(pub i16);

#[derive(Clone, Copy, Debug, PartialEq, Quantity)]
#[quantity(unit = deg, step = 360/4096, offset = -180)]
pub struct Encoder(pub u16);

#[derive(Clone, Copy, Debug, PartialEq, Quantity)]
#[quantity(unit = ns)]
pub struct Epoch(pub i128);

#[derive(Clone, Copy, Debug, PartialEq, Quantity)]
#[quantity(above = 0 mm, max = 600 mm)]
pub struct Bore(si::f32::Length);

#[derive(Origin)]
#[quantity(of = Length)]
pub struct SeaLevel;

#[derive(si::own::Kind)]
#[quantity(unit = kW/s)]
pub struct RampRate;

pub const MILLIVOLTS: Units<Millivolts> = units![kV, V, mV, uV];
pub const ADC: Units<Adc> = units![V, mV];
pub const PROBE: Units<Probe> = units![degC, degF, K];
pub const CHILL: Units<Chill> = units![degF, degC];
pub const ENCODER: Units<Encoder> = units![deg, rad];
pub const EPOCH: Units<Epoch> = units![h, s, ns];

/// What one console made of a text.
pub struct Outcome {
    pub result: Result<(), ParseError>,
    /// Whether `FromStr` reads a text. Its refusals are slow, so it runs only if asked.
    pub is_readable: fn(&str) -> bool,
}

/// Returns each console's outcome, by its units.
pub fn check(text: &str) -> Vec<(String, Outcome)> {
    let mut outcomes = Vec::new();
    macro_rules! consoles {
        ($($type:ty = $units:expr;)*) => {$({
            const UNITS: Units<$type> = $units;
            let parsed = UNITS.parse(text);
            if let Ok(value) = parsed {
                assert!(!UNITS.display(value).to_string().is_empty());
            }
            outcomes.push((UNITS.to_string(), agree::<$type>(parsed, text)));
        })*};
    }
    macro_rules! in_both_floats {
        ($($name:ident = $units:expr;)*) => {$(
            consoles! { si::$name = $units; si::f32::$name = $units; }
        )*};
    }
    in_both_floats! {
        ElectricCurrent = units![A, mA, uA];
        Resistance = units![Mohm, kohm, ohm];
        Time = units![h, min, s, ms];
        Length = units![mi, ft, "in", nm];
        Velocity = units![km/h, m/s];
        Temperature = units![degC, degF, K];
        TemperatureInterval = units![degF, mK];
        Angle = units![rev, rad, deg];
        AngularVelocity = units![rpm, deg/s];
        Frequency = units![MHz, Hz, 1/min];
        Pressure = units![bar, psi];
        Energy = units![kWh, eV];
        Ratio = units![1, %];
        Information = units![KiB, B];
    }
    consoles! {
        Millivolts = MILLIVOLTS;
        Adc = ADC;
        Probe = PROBE;
        Chill = CHILL;
        Encoder = ENCODER;
        Epoch = EPOCH;
        Bore = units![m, mm];
        si::point::GaugePressure = units![bar, psi];
        Point<SeaLevel, f32> = units![km, ft];
        Quantity<RampRate> = units![MW/s, kW/s];
        Quantity<kind!(V/Hz^(1/2))> = units![nV/Hz^(1/2), V/kHz^(1/2)];
        Level<kind::Power> = units![dBm, dBW];
        Gain = units![dB, Np];
    }
    outcomes
}

/// `Debug` prints enough digits to tell any two values apart, and the sign of a zero.
fn agree<T: FromStr<Err: Debug> + Debug>(compact: Result<T, ParseError>, text: &str) -> Outcome {
    if let Ok(value) = &compact {
        let full = text.parse::<T>();
        assert_eq!(format!("Ok({value:?})"), format!("{full:?}"), "{text:?}");
    }
    Outcome {
        result: compact.map(drop),
        is_readable: |text| text.parse::<T>().is_ok(),
    }
}
