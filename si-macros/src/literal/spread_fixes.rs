//! Corrected literals with an uncertainty or a tolerance.

use super::fix::Fix;
use super::spread::read;
use crate::text::{first_char, splice};
use si_values::complaint::{NEEDS_PARENTHESES, SOLIDUS};
use si_values::exact::Width;
use si_values::stated::{STAND_IN, Statement, statement, unit_at};
use si_values::unit::Compound;
use si_values::{Cause, Fault, Request, Span};

/// How many faults one fix mends. `100nF/10%` has three.
const MOST_FAULTS: usize = 3;

/// The fixes that pass. Where one only brings the next fault to light, that is mended too.
pub fn fixes(request: &Request<'_>, fault: &Fault) -> Vec<Fix> {
    let mut fixes: Vec<Fix> = Vec::new();
    for fix in &mend(request, fault) {
        if let Some(text) = finish(request, fix.text.clone()) {
            let unit_name: String = fix.unit_name.clone();
            fixes.push(Fix { text, unit_name });
        }
    }
    fixes
}

/// The text once it passes, if each further fault has just one fix.
fn finish(request: &Request<'_>, mut text: String) -> Option<String> {
    for _ in 0..MOST_FAULTS {
        let request = Request {
            text: &text,
            ..*request
        };
        let Err(fault) = read(&request, Width::F64) else {
            return Some(text);
        };
        let [only] = &mend(&request, &fault)[..] else {
            return None;
        };
        text = only.text.clone();
    }
    None
}

fn mend(request: &Request<'_>, fault: &Fault) -> Vec<Fix> {
    let text: Option<String> = match fault.cause {
        Cause::Spread(complaint) if *complaint == NEEDS_PARENTHESES => {
            with_parentheses(request, fault.span)
        }
        Cause::Spread(complaint) if *complaint == SOLIDUS => with_plus_minus(request, fault.span),
        Cause::Spread(_) => None,
        _ => return with_other_unit(request, fault).unwrap_or_default(),
    };
    match text {
        Some(text) => vec![Fix::new(text, &Compound::ONE)],
        None => Vec::new(),
    }
}

/// `(10 ± 0.1) mm`, for `10 ± 0.1 mm` or `10 mm ± 0.1`.
fn with_parentheses(request: &Request<'_>, numbers: Span) -> Option<String> {
    let Statement { value, .. } = statement(request)?;
    let unit = unit_at(request, numbers).or_else(|| unit_at(request, value))?;
    let text: &str = request.text;
    let before_unit: &str = text.get(numbers.range().start..unit.range().start)?;
    let after_unit: &str = text.get(unit.range().end..numbers.range().end)?;
    let rest: &str = text.get(numbers.range().end..)?;
    let unit: &str = unit.of(text);
    Some(format!("({before_unit}{after_unit}){unit}{rest}"))
}

/// `100 nF ± 10 %`, for `100 nF/10 %`.
fn with_plus_minus(request: &Request<'_>, share: Span) -> Option<String> {
    let value: &str = statement(request)?.value.of(request.text);
    Some(format!("{value} ± {}", share.of(request.text)))
}

/// Each fix that a plain value in the same unit would get, if it leaves the number as it is.
fn with_other_unit(request: &Request<'_>, fault: &Fault) -> Option<Vec<Fix>> {
    let unit = unit_at(request, fault.span)?.range();
    let plain = format!("{STAND_IN}{}", &request.text[unit.clone()]);
    let in_plain = |offset: usize| (offset + STAND_IN.len()).saturating_sub(unit.start);
    let span = fault.span.range();
    let fault: Fault = fault
        .cause
        .at(Span::new(in_plain(span.start), in_plain(span.end)));

    let mut fixes: Vec<Fix> = Vec::new();
    // A deviation may be of another kind than its value, as a share is.
    for &target in &[request.target, None] {
        let of_unit = Request {
            text: &plain,
            target,
            ..*request
        };
        let mut are_all_given: bool = true;
        si_values::advice::fixes(&of_unit, &fault, &mut |fix, compound| {
            let goes_on = |next: char| next.is_ascii_digit() || matches!(next, '.' | 'e');
            match fix.strip_prefix(STAND_IN) {
                Some(symbols) if !goes_on(first_char(symbols)) => {
                    fixes.push(Fix::new(splice(request.text, &unit, symbols), compound));
                }
                Some(_) | None => are_all_given = false,
            }
        });
        if !fixes.is_empty() {
            return are_all_given.then_some(fixes);
        }
    }
    None
}
