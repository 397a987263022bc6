//! The README's tables of first steps. Each row's code is here, and prints what the row says.

use std::error::Error;

const README: &str = include_str!("../../README.md");

/// The code of each row, and what it prints. A constant is followed by its name.
macro_rules! rows {
    ($({ $($code:tt)* } $($name:ident)?)*) => {
        [$((stringify!($($code)*), { $($code)* $($name)? }.to_string())),*]
    };
}

fn without_spaces(code: &str) -> String {
    code.split_whitespace().collect()
}

/// Holds the first table after a heading to the rows that were run.
fn assert_table(heading: &str, found: &[(&str, String)]) {
    let rows: Vec<&str> = README
        .lines()
        .skip_while(|line| *line != heading)
        .skip_while(|line| !line.starts_with("| To | Write |"))
        .skip(2)
        .take_while(|line| line.starts_with('|'))
        .collect();
    assert_eq!(rows.len(), found.len());
    for (row, (code, text)) in rows.into_iter().zip(found) {
        let cells: Vec<&str> = row
            .split('|')
            .map(|cell| cell.trim().trim_matches('`'))
            .collect();
        assert_eq!(without_spaces(cells[2]), without_spaces(code));
        assert_eq!(cells[3], text);
    }
}

#[test]
fn every_row_is_true() -> Result<(), Box<dyn Error>> {
    use si::prelude::*;

    const SIDE: Length = si!(2 m);
    let x = 2.5;
    let n = 4;
    let v = si!(25 m/s);
    let found = rows! {
        { si!(12 kN) }
        { si!("9.81 m/s²") }
        { si!({x} mm) }
        { "1,5 bar".parse::<Pressure>()? }
        { v.value_in(unit!(km/h)).round() }
        { (si!(72 MHz) * si!(1 ms)).value().round() as u32 }
        { format!("{:.1}", v.display_in(unit!(mph))) }
        { 2.0 * v / n as f64 }
        { v > Velocity::ZERO }
        { (v.powi::<2>() / 4.0).sqrt() }
        { #[si::formula] const AREA: Area = SIDE * SIDE; } AREA
        { si!(2 kg) * si::constants::STANDARD_GRAVITY }
        { (si!(21 degC) - si!(0.5 K)).display_in(unit!(degC)) }
        { Temperature::mean([si!(10 degC), si!(30 degC)]).unwrap() }
        { si!(2 J/K) * si!(26.85 degC).absolute() }
        { std::time::Duration::try_from(si!(1.5 s))?.as_millis() }
        { Time::from(std::time::Duration::from_millis(20)) }
        { si::f32::Voltage::new(3.3, unit!(V)) }
        { si::f32::si!(0.5 V).to_f64() + si!(3 V) }
    };
    assert_table("## First steps", &found);
    Ok(())
}

#[test]
fn every_row_with_turns_is_true() -> Result<(), Box<dyn Error>> {
    use si::strict_angles::prelude::*;

    let found = rows! {
        { si!(600 rpm) / si!(1 rev) * si!(2 m) }
        { format!("{:.0}", si!(50 Hz) * si!(1 rev)) }
        { si!(100 rad/s) * si!(0.1 m) / si!(1 rad) }
        { si!(200 N) * si!(0.3 m) / si!(1 rad) }
        { "1450 rpm".parse::<AngularVelocity>()?.display().everyday() }
    };
    assert_table("### If anything turns", &found);
    Ok(())
}
