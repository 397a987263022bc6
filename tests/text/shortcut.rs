//! The short cut gives the parser's bits or nothing, for every kind, listed unit and symbol.

use fastrand::Rng;
use si_values::exact::Width;
use si_values::tables::AnyKind;
use si_values::{Options, Request, evaluate};

fn numbers(rng: &mut Rng) -> Vec<String> {
    let edges = [
        "0",
        "-0",
        "1",
        "-273.15",
        "-273.16",
        "-459.67",
        "9007199254740993",
        "0.000000000000000001",
    ];
    let mut all = edges.map(String::from).to_vec();
    for _ in 0..8 {
        let digits = rng.u64(..) >> rng.u32(4..64);
        let sign = if rng.bool() { "-" } else { "" };
        all.push(format!("{sign}{}.{}", digits / 1000, digits % 1000));
    }
    all
}

/// The value by long arithmetic alone, which both modes must agree on.
fn parsed(text: &str, target: Option<AnyKind>, width: Width) -> Option<(u64, AnyKind)> {
    let [lenient, strict] = [false, true].map(|strict| {
        let options = Options {
            strict,
            ..Options::default()
        };
        let request = Request {
            text,
            options,
            target,
            unit_only: false,
            bare: None,
        };
        let reading = si_values::read(&request).ok()?;
        let value = evaluate::exact(&reading).ok()?.round(width).ok()?;
        Some((value.to_bits(), reading.kind))
    });
    lenient.filter(|_| lenient == strict)
}

#[test]
fn every_listed_unit_of_every_kind() {
    let mut rng = Rng::with_seed(1);
    let (mut tried, mut taken) = (0, 0);
    for kind in AnyKind::all() {
        let row = kind.row().unwrap();
        for unit in row.listed {
            for number in numbers(&mut rng) {
                let text = format!("{number} {}", unit.text);
                let width = if rng.bool() { Width::F32 } else { Width::F64 };
                tried += 1;
                if let Some(value) = evaluate::shortcut(&text, kind, row, width) {
                    assert_eq!(
                        Some((value.to_bits(), kind)),
                        parsed(&text, Some(kind), width),
                        "{text}"
                    );
                    taken += 1;
                }
            }
        }
    }
    assert!(
        taken > tried / 2,
        "only {taken} of {tried} took the short cut"
    );
}

#[test]
fn every_symbol_without_a_kind() {
    let mut rng = Rng::with_seed(2);
    let mut taken = 0;
    for line in include_str!("../tables/symbols.txt").lines() {
        let symbol = line.split('\t').next().unwrap();
        for number in numbers(&mut rng) {
            let text = format!("{number} {symbol}");
            if let Some((value, kind)) = evaluate::shortcut_of_any_kind(&text) {
                assert_eq!(
                    Some((value.to_bits(), kind)),
                    parsed(&text, None, Width::F64),
                    "{text}"
                );
                taken += 1;
            }
        }
    }
    assert!(taken > 5000, "only {taken} took the short cut");
}
