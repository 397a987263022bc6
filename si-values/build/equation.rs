//! Equations, such as `π/180 rad` and `kJ/(kg·K)`.

use super::value::{AXES, Value};

const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/// The numbers and symbols of an equation, each with its exponent in sixths.
pub fn factors(text: &str) -> Result<Vec<(String, i32)>, String> {
    let mut rest: &str = text;
    let factors = product(&mut rest)?;
    if rest.is_empty() && !factors.is_empty() {
        Ok(factors)
    } else {
        Err(format!("cannot read `{text}`"))
    }
}

/// product = { [ "/" ] ( "(" product ")" | atom ) exponent }
fn product(rest: &mut &str) -> Result<Vec<(String, i32)>, String> {
    let mut all: Vec<(String, i32)> = Vec::new();
    loop {
        *rest = rest.trim_start_matches([' ', '·']);
        if rest.is_empty() || rest.starts_with(')') {
            return Ok(all);
        }
        let sign: i32 = if eat(rest, "/") { -1 } else { 1 };
        let inner = if eat(rest, "(") {
            let inner = product(rest)?;
            eat(rest, ")")
                .then_some(inner)
                .ok_or("a parenthesis is not closed")?
        } else {
            let end = rest
                .find(|c| " ·/()^⁻".contains(c) || SUPERSCRIPTS.contains(c))
                .unwrap_or(rest.len());
            let atom: &str;
            (atom, *rest) = rest.split_at(end);
            (!atom.is_empty())
                .then(|| vec![(atom.into(), 6)])
                .ok_or(format!("expected a factor at `{rest}`"))?
        };
        let sixths = sign * exponent(rest);
        all.extend(
            inner
                .into_iter()
                .map(|(atom, own)| (atom, own * sixths / 6)),
        );
    }
}

/// exponent = "^(1/2)" | [ "⁻" ] [ superscript digit ]
fn exponent(rest: &mut &str) -> i32 {
    if eat(rest, "^(1/2)") {
        return 3;
    }
    let sign: i32 = if eat(rest, "⁻") { -6 } else { 6 };
    let digit = (0..)
        .zip(SUPERSCRIPTS.chars())
        .find(|(_, c)| eat(rest, c.encode_utf8(&mut [0; 4])));
    sign * digit.map_or(1, |(digit, _)| digit)
}

fn eat(rest: &mut &str, start: &str) -> bool {
    rest.strip_prefix(start)
        .map(|after| *rest = after)
        .is_some()
}

/// A decimal of up to 38 digits, such as `-1.5e-3`, exactly.
pub fn decimal(text: &str) -> Option<Value> {
    let (mantissa, exponent) = text.split_once('e').unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let digits: i128 = format!("{whole}{fraction}").parse().ok()?;
    let ten: i32 = exponent.parse::<i32>().ok()? - i32::try_from(fraction.len()).ok()?;
    Some(Value::number(digits, ten))
}

/// The value of an equation, whose symbols `symbol` looks up.
pub fn evaluate(text: &str, symbol: &dyn Fn(&str) -> Option<Value>) -> Result<Value, String> {
    let mut total = Value::number(1, 0);
    for (atom, sixths) in factors(text)? {
        let mut value = Value::number(1, 0);
        if atom == "π" {
            value.pi = 1;
        } else if atom == "ln10" {
            value.ln10 = 1;
        } else if let Some(axis) = AXES
            .iter()
            .position(|axis| atom.trim_matches(['[', ']']) == *axis && atom != *axis)
        {
            value.axes[axis] = 1;
        } else {
            value = symbol(&atom)
                .or_else(|| decimal(&atom))
                .ok_or(format!("unknown symbol `{atom}`"))?;
        }
        if sixths % 6 != 0 || *value.ratios[0].numer() == 0 {
            return Err(format!("`{atom}` is zero, or its exponent is not whole"));
        }
        total.multiply(&value, sixths / 6);
    }
    Ok(total)
}
