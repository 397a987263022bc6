//! The word after a pressure's unit that says what it is measured from: `barg`, `kPa (abs)`.
//!
//! It is looked for only in a text that has no reading as it stands, or that is to be a gauge
//! pressure. So other texts pay nothing, and the `g` of `mmHg` is never taken for one.

use crate::fault::{Cause, Fault, Span};
use crate::request::{Form, Request};
use crate::resolve::{self, Reading};
use crate::tables::{AnyKind, KindId};

const PRESSURE: AnyKind = AnyKind::named(KindId::PRESSURE);
const GAUGE_PRESSURE: AnyKind = AnyKind::named(KindId::GAUGE_PRESSURE);

/// A pressure, and the kind that the word after its unit gives it.
struct Qualified<'a> {
    /// The span of its unit includes the word.
    reading: Reading<'a>,
    kind: AnyKind,
}

/// Reads a text: scans it, resolves it, and weighs any qualifier against the target.
#[inline]
pub fn read<'a>(request: &Request<'a>) -> Result<Reading<'a>, Fault> {
    let mut outcome = resolve::read(request);
    if outcome.is_err() || request.target.is_some_and(AnyKind::is_gauge) {
        reconsider(request, &mut outcome);
    }
    outcome
}

#[cold]
#[inline(never)]
fn reconsider<'a>(request: &Request<'a>, outcome: &mut Result<Reading<'a>, Fault>) {
    let Some(Qualified { reading, kind }) = qualified(request) else {
        return;
    };
    let unit: Span = reading.unit_span;
    let is_lenient: bool = !request.options.strict;
    let is_read: bool = match request.target {
        // A macro tries each kind, and so can refuse `2 bara` for the one that it would mislead.
        Some(PRESSURE) if kind == PRESSURE => is_lenient || request.options.form != Form::RunTime,
        Some(target) => target == kind,
        // As with `as`, the type of a literal is written out.
        None => is_lenient,
    };
    if is_read {
        *outcome = Ok(Reading { kind, ..reading });
    } else if kind.is_gauge() || request.target == Some(GAUGE_PRESSURE) {
        let wanted: AnyKind = request.target.unwrap_or(PRESSURE);
        *outcome = Err(Cause::WrongKind {
            found: kind,
            wanted,
        }
        .at(unit));
    }
}

/// text = pressure qualifier
fn qualified<'a>(request: &Request<'a>) -> Option<Qualified<'a>> {
    let target: Option<AnyKind> = match request.target {
        Some(PRESSURE | GAUGE_PRESSURE) => Some(PRESSURE),
        Some(_) => return None,
        None => None,
    };
    let text: &str = request.text.trim_end();
    let (before, kind) = split(text, target.is_some())?;
    let mut reading: Reading<'a> = resolve::read(&Request {
        text: before,
        target,
        bare: None,
        ..*request
    })
    .ok()?;
    // In `2 bara g`, the unit has a qualifier of its own.
    if reading.kind != PRESSURE || (kind.is_gauge() && is_said_to_be_absolute(request, before)) {
        return None;
    }
    reading.text = request.text;
    reading.unit_span = reading.unit_span.through(Span::new(0, text.len()));
    Some(Qualified { reading, kind })
}

fn is_said_to_be_absolute(request: &Request<'_>, text: &str) -> bool {
    let request = Request { text, ..*request };
    split(text, true).is_some_and(|(_, kind)| kind == PRESSURE) && qualified(&request).is_some()
}

/// qualifier = [ space | "_" ] ( word | "(" word ")" | "[" word "]" )
///
/// It gives the text before the qualifier. A letter after a space is one only if a pressure is
/// expected, since it is also the symbol of a unit.
fn split(text: &str, expects_pressure: bool) -> Option<(&str, AnyKind)> {
    let (inner, opening): (&str, &str) = match text.as_bytes() {
        [.., b')'] => (&text[..text.len() - 1], "("),
        [.., b']'] => (&text[..text.len() - 1], "["),
        _ => (text, ""),
    };
    for &(word, kind) in AnyKind::QUALIFIERS {
        let Some(before) = without_suffix(inner, word) else {
            continue;
        };
        let Some(before) = without_suffix(before, opening) else {
            continue;
        };
        let unit: &str = without_suffix(before, "_").unwrap_or(before).trim_end();
        let is_lone_letter: bool = word.len() == 1 && opening.is_empty() && unit != before;
        return (expects_pressure || !is_lone_letter).then_some((unit, AnyKind::named(kind)));
    }
    None
}

fn without_suffix<'a>(text: &'a str, suffix: &str) -> Option<&'a str> {
    let (before, end) = text.split_at_checked(text.len().checked_sub(suffix.len())?)?;
    end.eq_ignore_ascii_case(suffix).then_some(before)
}

/// Visits the kind that a text has by itself, under each of the standards' meanings of its symbols.
pub fn each_natural_kind(request: &Request<'_>, visit: &mut dyn FnMut(AnyKind)) {
    resolve::each_natural_kind(request, visit);
    let request = Request {
        target: Some(PRESSURE),
        ..*request
    };
    if let Some(Qualified { kind, .. }) = qualified(&request) {
        visit(kind);
    }
}

#[cfg(test)]
mod tests {
    use super::{GAUGE_PRESSURE, PRESSURE, split};

    #[test]
    fn a_qualifier_comes_off_in_each_of_its_forms() {
        for text in ["barg", "bar G", "bar_g", "bar(g)", "bar [Gauge]", "barü"] {
            assert_eq!(split(text, true), Some(("bar", GAUGE_PRESSURE)), "{text}");
        }
        assert_eq!(split("bar (abs)", false), Some(("bar", PRESSURE)));
        for text in ["bar", "bar g)", "bar (g]", "é", ")", ""] {
            assert_eq!(split(text, true), None, "{text}");
        }
        assert_eq!(split("bar g", false), None);
    }
}
