//! A console gives the bits of `FromStr` or refuses, and prints what it holds.

use super::consoles::{self, *};
use fastrand::Rng;
use si::compact::{ParseError, Units, units};
use si::f32::prelude::*;

const AMPS: Units<ElectricCurrent> = units![mA, A, uA];
const HEAT: Units<Temperature> = units![degC, degF];

/// As the consoles print them.
const UNITS: &str = "A mA μA MΩ kΩ Ω h min s ms ns mi ft in nm km/h m/s °C °F K mK rev rad ° rpm °/s \
                     MHz Hz min⁻¹ bar psi kWh eV % KiB B kV V mV μV m mm km kW/s nV/Hz^(1/2) \
                     V/kHz^(1/2) dBm dBW dB Np";

fn digits(rng: &mut Rng, most: usize) -> String {
    (0..rng.usize(1..=most)).map(|_| rng.digit(10)).collect()
}

fn number(rng: &mut Rng) -> String {
    let sign = ["", "", "-", "+"][rng.usize(..4)];
    let most = [2, 4, 12][rng.usize(..3)];
    let mut number = format!("{sign}{}", digits(rng, most));
    if rng.bool() {
        number += &format!(".{}", digits(rng, most));
    }
    if rng.u8(..4) == 0 {
        number += &format!("e{}", rng.i32(-45..45));
    }
    number
}

#[test]
fn a_plain_decimal_in_a_listed_unit_is_read_just_if_from_str_reads_it() {
    let mut rng = Rng::with_seed(14);
    let edges = [
        "0", "-0", "-273.15", "-273.2", "-459.67", "16777217", "600", "3.3", "1e-46", "3.5e38",
    ];
    for unit in UNITS.split(' ') {
        let mut numbers: Vec<String> = edges.map(String::from).into();
        numbers.extend((0..100).map(|_| number(&mut rng)));
        let mut read: usize = 0;
        for number in numbers {
            let text = format!("{number} {unit}");
            for (units, outcome) in consoles::check(&text) {
                if units.split(", ").any(|listed| listed == unit) {
                    let is_readable: bool = (outcome.is_readable)(&text);
                    assert_eq!(outcome.result.is_ok(), is_readable, "{text} for {units}");
                    read += usize::from(is_readable);
                }
            }
        }
        assert!(read > 0, "no console reads {unit}");
    }
}

#[test]
fn any_other_text_is_read_as_from_str_does_or_refused() {
    let mut rng = Rng::with_seed(15);
    let units: Vec<&str> = UNITS.split(' ').collect();
    let noise = [
        "", "", "", " ", "  ", "\t", "\r\n", "\u{c}", "0", "00", ".", ",", "e", "E+", "-", "µ", "u",
    ];
    for _ in 0..20_000 {
        let mut text = String::new();
        for part in [&number(&mut rng), units[rng.usize(..units.len())], ""] {
            text += noise[rng.usize(..noise.len())];
            text += part;
        }
        consoles::check(&text);
    }
}

#[test]
fn floats_round_as_the_standard_library_does_at_ties_and_at_the_ends() {
    const DOUBLE: Units<si::ElectricCurrent> = units![A];
    let mut rng = Rng::with_seed(16);
    for _ in 0..3000 {
        let single = f32::from_bits(rng.u32(1..f32::MAX.to_bits()) >> rng.u32(..12));
        let tie = (f64::from(single) + f64::from(f32::from_bits(single.to_bits() + 1))) / 2.0;
        let number = format!("{tie:.*e}", rng.usize(..40));
        let wanted = number
            .parse()
            .ok()
            .filter(|wanted: &f32| wanted.is_finite() && *wanted > 0.0);
        assert_eq!(
            AMPS.parse(&format!("{number} A"))
                .ok()
                .map(|read| read.value()),
            wanted
        );

        let double = f64::from_bits(rng.u64(1..f64::MAX.to_bits()) >> rng.u32(..14));
        let number = format!("{double:.*e}", rng.usize(2..25));
        let read = DOUBLE
            .parse(&format!("{number} A"))
            .ok()
            .map(|read| read.value());
        assert_eq!(
            read,
            number
                .parse()
                .ok()
                .filter(|wanted: &f64| wanted.is_finite())
        );
    }
}

#[test]
fn each_refusal_names_its_cause() {
    use ParseError::*;
    let too_long = format!("{}1 A", " ".repeat(1024));
    for text in [
        "", "A", "1,500 A", "1.2.3 A", "1 500 A", "5. A", "NaN A", "- 1 A", &too_long,
    ] {
        assert_eq!(AMPS.parse(text), Err(InvalidNumber), "{text}");
    }
    assert_eq!(AMPS.parse("1.5 "), Err(MissingUnit));
    assert_eq!(AMPS.parse("1.5 kA"), Err(UnknownUnit));
    assert_eq!(AMPS.parse("1.5 MA"), Err(UnknownUnit));
    assert_eq!(AMPS.parse("1e99 A"), Err(OutOfRange));
    assert_eq!(AMPS.parse("1e-999 A"), Err(OutOfRange));
    assert_eq!(HEAT.parse("-274 degC"), Err(OutOfRange));
    assert_eq!(MILLIVOLTS.parse("0.5 mV"), Err(BetweenCounts));
    assert_eq!(ADC.parse("3.4 V"), Err(OutOfRange));
    assert_eq!(size_of::<ParseError>(), 1);
}

#[test]
fn keyboards_spell_a_unit_in_several_ways() {
    const OHMS: Units<Resistance> = units![kohm];
    for text in [
        "4.7 uA",
        "4.7uA",
        "4.7 \u{b5}A",
        "4.7 \u{3bc}A",
        "\t47e-1 uA\r\n",
    ] {
        assert_eq!(AMPS.parse(text), Ok(si!(4.7 uA)), "{text}");
    }
    for text in ["1 kohm", "1k\u{3a9}", "1 k\u{2126}"] {
        assert_eq!(OHMS.parse(text), Ok(si!(1 kohm)), "{text}");
    }
}

#[test]
fn a_value_takes_the_largest_unit_that_leaves_one() {
    const TIMES: Units<Time> = units![min, h];
    let shown = |amperes: f32| AMPS.display(Quantity::from_value(amperes)).to_string();
    assert_eq!(shown(0.001), "1 mA");
    assert_eq!(shown(-0.999_999_9), "-1 A");
    assert_eq!(shown(0.999_999), "999.999 mA");
    assert_eq!(shown(2e-8), "0.02 μA");
    assert_eq!(shown(1_234_567.0), "1234570 A");
    assert_eq!(shown(f32::MAX), "3.40282e38 A");
    assert_eq!(shown(f32::from_bits(3)), "4e-39 μA");
    assert_eq!(
        [0.0, f32::NAN, -f32::INFINITY].map(shown),
        ["0 A", "NaN A", "-inf A"]
    );
    assert_eq!(TIMES.display(si!(90 min)).to_string(), "1.5 h");
    assert_eq!(TIMES.display(si!(59 min)).to_string(), "59 min");
    assert_eq!(TIMES.display(Time::ZERO).to_string(), "0 min");
    assert_eq!(format!("{AMPS}; {AMPS:#}"), "A, mA, μA; A, mA, uA");
}

#[test]
fn flags_work_as_for_a_quantity() {
    let shown = AMPS.display(si!(4.75 uA));
    assert_eq!(
        format!("{shown:+.1}|{shown:>9}|{shown:#}"),
        "+4.8 μA|  4.75 μA|4.75 uA"
    );
    assert_eq!(format!("{:.1}", AMPS.display(si!(999.96 mA))), "1.0 A");
    assert_eq!(format!("{:.0}", AMPS.display(si!(960 mA))), "960 mA");
    assert_eq!(
        format!("{:>7}", AMPS.display(Quantity::from_value(f32::NAN))),
        "  NaN A"
    );
}

#[test]
fn a_float_prints_the_six_digits_that_the_standard_library_gives() {
    const DOUBLE: Units<si::ElectricCurrent> = units![A];
    let mut rng = Rng::with_seed(17);
    for _ in 0..3000 {
        let double = f64::from_bits(rng.u64(f64::MIN_POSITIVE.to_bits()..f64::MAX.to_bits()));
        let single = f32::from_bits(rng.u32(f32::MIN_POSITIVE.to_bits()..f32::MAX.to_bits()));
        assert_six_digits(
            &DOUBLE.display(si::Quantity::from_value(double)).to_string(),
            double,
        );
        assert_six_digits(
            &AMPS.display(Quantity::from_value(single)).to_string(),
            single.into(),
        );
    }
}

#[track_caller]
fn assert_six_digits(shown: &str, value: f64) {
    let read: si::ElectricCurrent = shown.parse().unwrap();
    assert_eq!(Ok(read.value()), format!("{value:.5e}").parse(), "{shown}");
}

#[test]
fn everyday_numbers_are_read_and_printed_as_the_standard_library_does() {
    const DOUBLE: Units<si::ElectricCurrent> = units![A];
    let mut rng = Rng::with_seed(18);
    for _ in 0..20_000 {
        let number = format!("{}e{}", rng.u32(1..) >> rng.u32(..31) | 1, rng.i32(-15..8));
        let text = format!("{number} A");
        let single = AMPS.parse(&text).unwrap();
        let double = DOUBLE.parse(&text).unwrap();
        assert_eq!(Ok(single.value()), number.parse(), "{text}");
        assert_eq!(Ok(double.value()), number.parse(), "{text}");
        assert_six_digits(&AMPS.display(single).to_string(), single.value().into());
        assert_six_digits(&DOUBLE.display(double).to_string(), double.value());
    }
}

#[test]
fn a_temperature_shows_no_digit_that_its_kelvins_lack() {
    const FAHRENHEIT: Units<Temperature> = units![degF, degC];
    for hundredths in -4000..12_500 {
        let number = f64::from(hundredths) / 100.0;
        for (units, text) in [
            (HEAT, format!("{number} °C")),
            (FAHRENHEIT, format!("{number} °F")),
        ] {
            assert_eq!(units.display(units.parse(&text).unwrap()).to_string(), text);
        }
    }
}

#[test]
fn a_count_prints_as_display_does_and_reads_back() {
    const VOLTS: Units<Adc> = units![V];
    for count in (0..=u16::MAX).step_by(97) {
        let adc = Adc(count / 16);
        assert_eq!(VOLTS.display(adc).to_string(), adc.to_string());
        assert_eq!(
            PROBE.display(Probe(count)).to_string(),
            Probe(count).to_string()
        );

        macro_rules! reads_back {
            ($($units:ident $value:expr;)*) => {$(
                let text = $units.display($value).to_string();
                assert_eq!($units.parse(&text), Ok($value), "{text}");
                assert_eq!(text.parse(), Ok($value), "{text}");
            )*};
        }
        reads_back! {
            ADC adc;
            PROBE Probe(count);
            CHILL Chill(2731 - (count / 2) as i16);
            ENCODER Encoder(count);
            MILLIVOLTS Millivolts(i32::from(count as i16) * 65_521);
            EPOCH Epoch(i128::MIN >> (count % 128));
        }
    }
}

#[test]
fn a_strict_kind_takes_its_units_with_or_without_a_twin() {
    use si::strict_angles::prelude::{AngularVelocity, Quantity, kind, si};
    const SPEEDS: Units<AngularVelocity> = units![rpm];
    const DROOPS: Units<Quantity<kind!(rpm / bar)>> = units![rpm / bar];
    assert_eq!(SPEEDS.parse("1450 rpm"), Ok(si!(1450 rpm)));
    assert_eq!(DROOPS.parse("12 rpm/bar"), Ok(si!(12 rpm/bar)));
    assert_eq!(DROOPS.display(si!(12 rpm/bar)).to_string(), "12 rpm/bar");
}

#[test]
fn a_gauge_pressure_says_so_and_is_never_absolute() {
    const GAUGE: Units<si::point::GaugePressure> = units![bar, mbar];
    let low = GAUGE.parse("0.25 bar").unwrap();
    assert_eq!(GAUGE.display(low).to_string(), "250 mbar (gauge)");
    for text in ["250 mbar (gauge)", "0.25 barg", "0.25bar(g)"] {
        assert_eq!(GAUGE.parse(text), Ok(low), "{text}");
    }
    assert_eq!(GAUGE.parse("0.25 bara"), Err(ParseError::UnknownUnit));
}

#[test]
fn a_driver_can_be_generic_over_its_console() {
    fn echo<S: si::scaled::ScaledInteger>(units: Units<S>, text: &str) -> String {
        units.display(units.parse(text).unwrap()).to_string()
    }
    assert_eq!(echo(MILLIVOLTS, "3300 mV"), "3.3 V");
}
