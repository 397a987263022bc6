//! Equations, such as `π/180 rad` and `kJ/(kg·K)`.

use super::text::{Text, split_once};
use super::value::Value;

const SUPERSCRIPTS: [&str; 10] = ["⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"];

/// What ends an atom, beside a superscript digit.
const SIGNS: [&str; 7] = [" ", "·", "/", "(", ")", "^", "⁻"];

/// A number or a symbol, with its exponent in sixths.
pub struct Power {
    pub atom: Text,
    pub sixths: i32,
}

pub fn powers(text: Text) -> Result<&'static [Power], Text> {
    let mut rest: Text = text;
    let mut all: Vec<Power> = Vec::new();
    product(&mut rest, &mut all)?;
    if !rest.is_empty() || all.is_empty() {
        return Err(text!("cannot read `{text}`"));
    }
    Ok(all.leak())
}

/// product = { [ "/" ] ( "(" product ")" | atom ) exponent }
fn product(rest: &mut Text, all: &mut Vec<Power>) -> Result<(), Text> {
    loop {
        while eat(rest, " ") || eat(rest, "·") {}
        if rest.is_empty() || rest.starts_with(")") {
            return Ok(());
        }
        let sign: i32 = if eat(rest, "/") { -1 } else { 1 };
        let first: usize = all.len();
        if eat(rest, "(") {
            product(rest, all)?;
            if !eat(rest, ")") {
                return Err("a parenthesis is not closed");
            }
        } else {
            all.push(Power {
                atom: atom(rest)?,
                sixths: 6,
            });
        }
        let sixths: i32 = sign * exponent(rest);
        for power in &mut all[first..] {
            power.sixths = power.sixths * sixths / 6;
        }
    }
}

fn atom(rest: &mut Text) -> Result<Text, Text> {
    let start: Text = rest;
    while let Some(next) = rest.chars().next() {
        let (front, after) = rest.split_at(next.len_utf8());
        if SIGNS.contains(&front) || SUPERSCRIPTS.contains(&front) {
            break;
        }
        *rest = after;
    }
    let atom: Text = &start[..start.len() - rest.len()];
    if atom.is_empty() {
        return Err(text!("expected a factor at `{rest}`"));
    }
    Ok(atom)
}

/// exponent = "^(1/2)" | [ "⁻" ] [ superscript digit ]
fn exponent(rest: &mut Text) -> i32 {
    if eat(rest, "^(1/2)") {
        return 3;
    }
    let one: i32 = if eat(rest, "⁻") { -6 } else { 6 };
    for digit in 0..10 {
        if eat(rest, SUPERSCRIPTS[digit as usize]) {
            return one * digit;
        }
    }
    one
}

fn eat(rest: &mut Text, start: &str) -> bool {
    let Some(after) = rest.strip_prefix(start) else {
        return false;
    };
    *rest = after;
    true
}

/// A decimal of up to 38 digits, such as `-1.5e-3`, exactly.
pub fn decimal(text: &str) -> Option<Value> {
    let (mantissa, exponent) = split_once(text, "e").unwrap_or((text, "0"));
    let (whole, fraction) = split_once(mantissa, ".").unwrap_or((mantissa, ""));
    let digits: i128 = integer(text!("{whole}{fraction}"))?;
    let ten: i128 = integer(exponent)? - fraction.len() as i128;
    Some(Value::number(digits, i32::try_from(ten).ok()?))
}

pub fn integer(text: &str) -> Option<i128> {
    text.parse().ok()
}

/// The value of an equation. `look_up` knows its symbols, and what it has in brackets.
pub fn evaluate(text: Text, look_up: &dyn Fn(&str) -> Option<Value>) -> Result<Value, Text> {
    let one = Value::number(1, 0);
    let mut total: Value = one;
    for &Power { atom, sixths } in powers(text)? {
        let value: Option<Value> = match atom {
            "π" => Some(Value { pi: 1, ..one }),
            "ln10" => Some(Value { ln10: 1, ..one }),
            _ => look_up(atom).or(decimal(atom)),
        };
        let Some(value) = value else {
            return Err(text!("unknown symbol `{atom}`"));
        };
        if sixths % 6 != 0 || value.is_zero() {
            return Err(text!("`{atom}` is zero, or its exponent is not whole"));
        }
        total.multiply(&value, sixths / 6);
    }
    Ok(total)
}
