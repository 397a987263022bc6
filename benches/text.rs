//! Parsing and printing, beside uom and the standard library.

use divan::{Bencher, black_box};
use std::fmt::{Display, Write};
use std::str::FromStr;

fn main() {
    divan::main();
}

/// The result stays where it is, so that only the work is measured and not a copy of it.
fn parse<T: FromStr>(bencher: Bencher, text: &str) {
    assert!(text.parse::<T>().is_ok(), "{text} must parse");
    bencher.bench_local(|| black_box(&black_box(text).parse::<T>()).is_ok());
}

/// The message is not asked for.
fn refuse<T: FromStr>(bencher: Bencher, text: &str) {
    assert!(text.parse::<T>().is_err(), "{text} must be refused");
    bencher.bench_local(|| black_box(&black_box(text).parse::<T>()).is_ok());
}

fn print(bencher: Bencher, value: impl Display) {
    let mut text = String::with_capacity(64);
    bencher.bench_local(|| {
        text.clear();
        write!(black_box(&mut text), "{}", black_box(&value))
    });
}

/// Declares a group with one benchmark for each library.
macro_rules! beside {
    ($($group:ident: $($name:ident = $run:ident $(::<$type:ty>)? ($input:expr)),+;)*) => {$(
        mod $group {
            $(
                #[divan::bench(sample_count = 2000, sample_size = 200, max_time = 1)]
                fn $name(bencher: divan::Bencher) {
                    super::$run$(::<$type>)?(bencher, $input);
                }
            )+
        }
    )*};
}

beside! {
    parse_force: si = parse::<si::Force>("12.5 kN"), uom = parse::<uom::si::f64::Force>("12.5 kN");
    parse_length: si = parse::<si::Length>("3.94 mm"), uom = parse::<uom::si::f64::Length>("3.94 mm");
    parse_acceleration:
        si = parse::<si::Acceleration>("9.81 m/s²"), uom = parse::<uom::si::f64::Acceleration>("9.81 m/s²");

    // The kinds list these two units, so they take the short cut.
    parse_heat_capacity: si = parse::<si::SpecificHeatCapacity>("4.186 kJ/(kg·K)"), float = parse::<f64>("4.186");
    parse_speed: si = parse::<si::Velocity>("36 km/h"), float = parse::<f64>("36");

    // Units that their kinds do not list are read symbol by symbol.
    parse_unlisted_speed: si = parse::<si::Velocity>("36.5 cm/min"), float = parse::<f64>("36.5");
    parse_unlisted_heat_capacity:
        si = parse::<si::SpecificHeatCapacity>("4.186 mJ/(mg·K)"), float = parse::<f64>("4.186");

    parse_any: any = parse::<si::AnyQuantity>("12.5 kN"), force = parse::<si::Force>("12.5 kN");

    // Each M may be a metre or a molar, and each after the solidus may stand above the line.
    refuse_dearest:
        refused = refuse::<si::Force>("1 M/M·M·M·M·M·M·M·M·M·M·M"), accepted = parse::<si::Force>("12.5 kN");

    // An offset and a π, which are rounded exactly.
    parse_celsius: si = parse::<si::Temperature>("21.5 °C"), uom = parse::<uom::si::f64::ThermodynamicTemperature>("21.5 °C");
    parse_rpm: si = parse::<si::AngularVelocity>("1450 rpm"), uom = parse::<uom::si::f64::AngularVelocity>("1450 rpm");

    print_short:
        si = print(si::si!(12.5 kN)),
        uom = print(
            uom::si::f64::Force::new::<uom::si::force::kilonewton>(12.5)
                .into_format_args(uom::si::force::kilonewton, uom::fmt::DisplayStyle::Abbreviation)
        );
    print_long:
        si = print(si::si!(12.5 kN) / 3.0),
        uom = print(
            (uom::si::f64::Force::new::<uom::si::force::kilonewton>(12.5) / 3.0)
                .into_format_args(uom::si::force::kilonewton, uom::fmt::DisplayStyle::Abbreviation)
        );
}
