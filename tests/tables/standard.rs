//! The SI itself, and the units that each kind lists.

use si::__private::AnyKind;
use si::{AnyQuantity, AnyUnit, Parser};

fn strict(text: &str) -> AnyQuantity {
    Parser::new()
        .strict()
        .parse(text)
        .unwrap_or_else(|error| panic!("{text}: {error}"))
}

/// NIST SP 811, tables 3a and 3b, and the katal.
#[test]
fn special_names_are_coherent() {
    let in_base_units = "rad m/m, sr m²/m², Hz s⁻¹, N m·kg/s², Pa kg/(m·s²), J m²·kg/s², W m²·kg/s³, C s·A, \
        V m²·kg/(s³·A), F s⁴·A²/(m²·kg), Ω m²·kg/(s³·A²), S s³·A²/(m²·kg), Wb m²·kg/(s²·A), T kg/(s²·A), \
        H m²·kg/(s²·A²), lm cd·sr, lx cd·sr/m², Bq s⁻¹, Gy m²/s², Sv m²/s², kat mol/s";
    for (symbol, base) in in_base_units
        .split(", ")
        .map(|pair| pair.split_once(' ').unwrap())
    {
        let (named, spelled) = (strict(&format!("1 {symbol}")), strict(&format!("1 {base}")));
        assert_eq!(
            (named.value(), spelled.value(), named.dimension()),
            (1.0, 1.0, spelled.dimension()),
            "{symbol}"
        );
    }
}

#[test]
fn every_prefix_goes_on_every_si_unit() {
    let small = ["d", "c", "m", "μ", "n", "p", "f", "a", "z", "y", "r", "q"];
    let large = ["da", "h", "k", "M", "G", "T", "P", "E", "Z", "Y", "R", "Q"];
    let units = "m g s A K mol cd rad sr Hz N Pa J W C V F Ω S Wb T H lm lx Bq Gy Sv kat";
    for (index, power) in [1, 2].into_iter().chain((3..=30).step_by(3)).enumerate() {
        for (prefix, power) in [(small[index], -power), (large[index], power)] {
            for unit in units.split(' ') {
                let wanted: f64 = format!("1e{}", power - if unit == "g" { 3 } else { 0 })
                    .parse()
                    .unwrap();
                let found = strict(&format!("1 {prefix}{unit}"));
                assert_eq!(
                    (found.value(), found.dimension()),
                    (wanted, strict(&format!("1 {unit}")).dimension())
                );
            }
        }
    }
}

/// Stored text names no kind, so a printed unit must bring its own.
#[test]
fn a_printed_unit_reads_back_as_its_kind() {
    for kind in AnyKind::all().filter(|kind| kind.type_name() != Some("Temperature")) {
        let row = kind.row().unwrap();
        for unit in &row.listed[..row.printed.into()] {
            for text in [unit.text, unit.ascii] {
                let read: AnyUnit = match kind.suffix() {
                    "" => Parser::new().strict().parse(text).unwrap(),
                    word => format!("{text}{word}").parse().unwrap(),
                };
                assert_eq!(read.kind_name(), kind.type_name(), "{text}");
            }
        }
    }
}

#[test]
fn a_listed_unit_fits_its_kind() {
    use si_values::{Options, Request, evaluate, exact::Width, read};
    for kind in AnyKind::all() {
        for unit in kind.row().unwrap().listed {
            let Some(first) = unit.terms.first() else {
                continue;
            };
            if kind.is_point() && first.row.zero.is_some_and(|zero| zero.numerator != 0) {
                continue;
            }

            let text = format!("1 {}", unit.text);
            let request = Request {
                text: &text,
                options: Options::default(),
                target: Some(kind),
                unit_only: false,
                bare: None,
            };
            let value = read(&request)
                .and_then(|reading| evaluate::float(&reading, Width::F64))
                .ok()
                .expect(&text);
            let listed = f64::from(unit.numerator) / f64::from(unit.denominator)
                * 10_f64.powi(unit.ten.into())
                * if unit.has_pi {
                    std::f64::consts::PI
                } else {
                    1.0
                };
            assert!(
                unit.denominator == 0 || (value / listed - 1.0).abs() < 1e-15,
                "{text}"
            );
        }
    }
}
