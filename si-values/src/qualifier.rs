//! The word after a pressure's unit that says what it is measured from: `barg`, `kPa (abs)`.
//!
//! It counts only in a text that has no reading as it stands, or that is to be a gauge pressure.

use crate::bytes;
use crate::fault::{Cause, Fault, Span};
use crate::request::{Form, Request};
use crate::resolve::{self, Reading};
use crate::scan::{Word, scan};
use crate::tables::{AnyKind, KindId};

const PRESSURE: AnyKind = AnyKind::named(KindId::PRESSURE);
const GAUGE_PRESSURE: AnyKind = AnyKind::named(KindId::GAUGE_PRESSURE);

type Outcome<'a> = Result<Reading<'a>, Fault>;

/// Reads a text: scans it, resolves it, and weighs any qualifier against the target.
///
/// A reading is large, so only a text that may have a qualifier makes room for a second one.
#[inline]
pub fn read<'a>(request: &Request<'a>) -> Outcome<'a> {
    let parts: Option<(&str, AnyKind)> = match request.target {
        None | Some(PRESSURE | GAUGE_PRESSURE) => split(request.text, request.target.is_some()),
        Some(_) => None,
    };
    match (parts, request.target) {
        (Some(parts), None) => read_qualified(request, parts, resolve::read_any_kind),
        (Some(parts), Some(_)) => read_qualified(request, parts, read_as_it_stands),
        (None, None) => resolve::read_any_kind(request),
        (None, Some(GAUGE_PRESSURE)) => read_as_it_stands(request),
        (None, Some(_)) => resolve::read(request),
    }
}

/// Reads a text that ends as a qualifier of this kind does, which `kPa` and `kg` do too.
#[inline(never)]
fn read_qualified<'a>(
    request: &Request<'a>,
    (before, kind): (&'a str, AnyKind),
    read_whole: fn(&Request<'a>) -> Outcome<'a>,
) -> Outcome<'a> {
    let wants_gauge: bool = request.target == Some(GAUGE_PRESSURE);
    let as_it_stands: Outcome<'a> = read_whole(request);
    if as_it_stands.is_ok() && !wants_gauge {
        return as_it_stands;
    }
    let whole = Span::new(0, request.text.trim_end().len());
    let Some(mut reading) = plain_pressure(request, before) else {
        // With no kind, the a of `g/m2a` is the year.
        let is_pressure: bool = kind.is_gauge() || request.target.is_some();
        return match mass_per_area(request, before) {
            Some(unit) if is_pressure && as_it_stands.is_err() => {
                Err(Cause::MassForForce.at(unit.through(whole)))
            }
            Some(_) | None => as_it_stands,
        };
    };
    reading.text = request.text;
    reading.kind = kind;
    reading.unit_span = reading.unit_span.through(whole);
    if is_taken(request, kind) {
        Ok(reading)
    } else if kind.is_gauge() || wants_gauge {
        let wanted: AnyKind = request.target.unwrap_or(PRESSURE);
        Err(Cause::WrongKind {
            found: kind,
            wanted,
        }
        .at(reading.unit_span))
    } else {
        as_it_stands
    }
}

/// Whether a text with a qualifier of this kind is what was asked for.
fn is_taken(request: &Request<'_>, kind: AnyKind) -> bool {
    let is_lenient: bool = !request.options.strict;
    match request.target {
        // A macro tries each kind, and so can refuse `2 bara` for the one that it would mislead.
        Some(PRESSURE) if kind == PRESSURE => is_lenient || request.options.form != Form::RunTime,
        Some(target) => target == kind,
        // The type of a literal is written out, with `as`.
        None => is_lenient,
    }
}

/// Reads a text with no qualifier taken off. The spellings have `bara` as a unit of any pressure.
#[inline(never)]
fn read_as_it_stands<'a>(request: &Request<'a>) -> Outcome<'a> {
    if request.target == Some(GAUGE_PRESSURE) {
        if let Some(word) = absolute_word(request) {
            let cause = Cause::WrongKind {
                found: PRESSURE,
                wanted: GAUGE_PRESSURE,
            };
            return Err(cause.at(word));
        }
    }
    read_apart(request)
}

/// A word such as `bara`, wherever it stands in the unit.
#[inline(never)]
fn absolute_word(request: &Request<'_>) -> Option<Span> {
    let of_unit = Request {
        unit_only: true,
        target: Some(PRESSURE),
        ..*request
    };
    let is_absolute = |word: &&Word| match split(word.span.of(request.text), true) {
        Some((unit, PRESSURE)) => word.symbol.is_none() && pressure(&of_unit, unit).is_some(),
        Some(_) | None => false,
    };
    let written = scan(request).ok()?;
    written.words.iter().find(is_absolute).map(|word| word.span)
}

/// The reading of a pressure without a qualifier, which `2 bara` is not.
fn plain_pressure<'a>(request: &Request<'a>, text: &'a str) -> Option<Reading<'a>> {
    match absolute_word(&Request { text, ..*request }) {
        Some(_) => None,
        None => pressure(request, text),
    }
}

fn pressure<'a>(request: &Request<'a>, text: &'a str) -> Option<Reading<'a>> {
    let part = Request {
        text,
        target: request.target.and(Some(PRESSURE)),
        bare: None,
        ..*request
    };
    read_apart(&part)
        .ok()
        .filter(|reading| reading.kind == PRESSURE)
}

/// Where the unit of a text stands, if it is a mass per area, as old gauges print a pressure.
#[inline(never)]
fn mass_per_area(request: &Request<'_>, text: &str) -> Option<Span> {
    let part = Request {
        text,
        target: Some(AnyKind::named(KindId::SURFACE_DENSITY)),
        bare: None,
        ..*request
    };
    read_apart(&part).ok().map(|reading| reading.unit_span)
}

/// One copy of the reader, for all the attempts here.
#[inline(never)]
fn read_apart<'a>(request: &Request<'a>) -> Outcome<'a> {
    resolve::read(request)
}

/// qualifier = [ space | "_" ] ( word | "(" word ")" | "[" word "]" ) [ "." ]
///
/// It gives the text before the qualifier. A letter after a space is one only if a pressure is
/// expected, since it is also the symbol of a unit.
fn split(text: &str, expects_pressure: bool) -> Option<(&str, AnyKind)> {
    let text: &str = text.trim_end();
    let text: &str = bytes::without_last(text, ".").unwrap_or(text);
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
    bytes::are_same_folded(end.as_bytes(), suffix.as_bytes()).then_some(before)
}

/// Visits the kind that a text has by itself, under each of the standards' meanings of its symbols.
pub fn each_natural_kind(request: &Request<'_>, visit: &mut dyn FnMut(AnyKind)) {
    resolve::each_natural_kind(request, visit);
    let Some((before, kind)) = split(request.text, true) else {
        return;
    };
    if plain_pressure(request, before).is_some() {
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
