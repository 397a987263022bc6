//! Decimal markers, and cells of CSV.

use crate::formats::{ALL, Row, fails, json, round_trip, to_json};
use serde::{Deserialize, de::DeserializeOwned};
use si::{AnyQuantity, prelude::*};

#[derive(Debug, PartialEq, Quantities)]
#[quantity(serde, decimal_comma)]
struct German {
    #[quantity(unit = mm, bare)]
    value: Length,
}

#[derive(Debug, PartialEq, Deserialize)]
struct Flat<T> {
    #[serde(flatten)]
    inner: T,
}

fn cell<T: DeserializeOwned>(cell: &[u8]) -> Result<T, csv::Error> {
    let file = [b"value\n", cell].concat();
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(b';')
        .from_reader(&*file);
    let headers = reader.byte_headers()?.clone();
    reader
        .byte_records()
        .next()
        .unwrap()?
        .deserialize(Some(&headers))
}

#[test]
fn a_declared_marker_decides_a_cell() {
    #[derive(Debug, PartialEq, Quantities)]
    #[quantity(serde, decimal_point)]
    struct English {
        value: Length,
    }
    assert_eq!(cell::<German>(b"1.500").unwrap().value, si!(1500 mm));
    assert_eq!(cell::<German>(b"1,500").unwrap().value, si!(1.5 mm));
    assert_eq!(cell::<English>(b"1,500 mm").unwrap().value, si!(1500 mm));
    fails(cell::<Row<Length>>(b"1,500 mm"), "1.5");
}

#[test]
fn a_number_of_the_format_is_no_text() {
    assert_eq!(
        json::<German>(r#"{"value":1.500}"#).unwrap().value,
        si!(1.5 mm)
    );
    assert_eq!(
        json::<Flat<German>>(r#"{"value":1.500}"#)
            .unwrap()
            .inner
            .value,
        si!(1.5 mm)
    );
}

#[test]
fn bare_decimal_commas_read_back() {
    assert_eq!(
        to_json(&German {
            value: si!(1.125 mm)
        }),
        r#"{"value":"1,125"}"#
    );
    for value in [si!(1.125 mm), si!(1500 mm), si!(0.5 mm), si!(-1.234e-9 mm)] {
        round_trip(ALL, &German { value });
    }
}

#[test]
fn a_flattened_cell_whose_point_is_lost_is_refused() {
    fails(cell::<Flat<German>>(b"1.500"), "may separate thousands");
    assert_eq!(
        cell::<Flat<German>>(b"1500").unwrap().inner.value,
        si!(1500 mm)
    );
    assert_eq!(
        cell::<Flat<German>>(b"1.500,5").unwrap().inner.value,
        si!(1500.5 mm)
    );
    assert_eq!(cell::<Flat<Row<Ratio>>>(b"1.500").unwrap().inner.value, 1.5);
}

#[test]
fn a_cell_in_another_encoding_is_not_the_bytes_of_a_value() {
    // Windows-1252, in eight bytes and in four.
    for text in [&b"20.25 \xb0C"[..], b"5 \xb0C"] {
        fails(cell::<Row<Temperature>>(text), "utf-8");
        fails(cell::<Row<AnyQuantity>>(text), "utf-8");
        fails(cell::<Flat<Row<Temperature>>>(text), "not UTF-8");
    }
}

#[test]
fn the_marker_reaches_a_quantity_of_any_kind() {
    #[derive(Debug, PartialEq, Quantities)]
    #[quantity(serde, decimal_comma)]
    struct Open {
        values: Vec<Option<AnyQuantity>>,
    }
    let open: Open = json(r#"{"values":["1.500 m"]}"#).unwrap();
    assert_eq!(open.values, [Some(si!(1500 m).into())]);
    assert_eq!(to_json(&open), r#"{"values":["1,5 km"]}"#);
    fails(json::<Open>(r#"{"values":[null,"1 qq"]}"#), "values[1]: ");
}

#[test]
fn an_array_takes_just_its_own_cells() {
    #[derive(Debug, PartialEq, Quantities)]
    #[quantity(serde)]
    struct Fix {
        position: [Length; 2],
        time: Time,
    }
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .from_reader(&b"1 m,2 m,3 s"[..]);
    let fix: Fix = reader.deserialize().next().unwrap().unwrap();
    assert_eq!(
        fix,
        Fix {
            position: [si!(1 m), si!(2 m)],
            time: si!(3 s)
        }
    );
}
