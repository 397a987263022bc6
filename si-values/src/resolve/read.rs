//! From a text to its reading.
//!
//! The steps are kept from being inlined, so that each gives its stack back before the next begins.

use super::blame::{PlainReading, Refused};
use super::candidate::{Candidate, Trailing, empty_unit};
use super::choice::{Choice, choose};
use super::doubt::doubt;
use super::lexicon::Lexicon;
use super::meaning::Standing;
use super::reading::Reading;
use super::rules::{Order, check_numbers, settle_kind};
use super::search::{Search, Visit};
use super::word::plain_symbol;
use crate::fault::{Cause, Fault};
use crate::request::Request;
use crate::scan::{Written, multiply_exponents, scan};
use crate::tables::{AnyKind, KindId, Term};
use crate::unit::Compound;

/// Scans a text and resolves it.
#[inline(always)]
pub fn read<'a>(request: &Request<'a>) -> Result<Reading<'a>, Fault> {
    match &scan(request) {
        Ok(written) => resolve(request, written),
        Err(fault) => Err(*fault),
    }
}

/// The same for a text of no given kind, which is refused if nobody means its plain reading.
///
/// It stands apart so that a program which reads only into types links none of those doubts.
#[inline(never)]
pub fn read_any_kind<'a>(request: &Request<'a>) -> Result<Reading<'a>, Fault> {
    let written: &Written = &scan(request)?;
    let reading: Reading<'a> = resolve(request, written)?;
    match doubt(request, written, &reading) {
        Some(cause) => Err(cause.at(written.unit_span)),
        None => Ok(reading),
    }
}

/// Settles the unit and the kind.
pub fn resolve<'a>(request: &Request<'a>, written: &Written) -> Result<Reading<'a>, Fault> {
    match &find_unit(request, written) {
        Ok(candidate) => reading(request, written, candidate),
        Err(fault) => Err(*fault),
    }
}

#[inline(never)]
fn find_unit(request: &Request<'_>, written: &Written) -> Result<Candidate, Fault> {
    match without_search(request, written) {
        Some(outcome) => outcome,
        None => weigh_meanings(request, written),
    }
}

#[inline(never)]
fn without_search(request: &Request<'_>, written: &Written) -> Option<Result<Candidate, Fault>> {
    if written.unit_span.is_empty() {
        Some(bare_number(request, written))
    } else {
        plain_symbols(request, written).map(Ok)
    }
}

#[inline(never)]
fn reading<'a>(
    request: &Request<'a>,
    written: &Written,
    candidate: &Candidate,
) -> Result<Reading<'a>, Fault> {
    check_numbers(written, &candidate.unit, candidate.kind)?;
    Ok(Reading {
        text: request.text,
        amount: written.amount,
        units: candidate.unit,
        kind: candidate.kind,
        ten: candidate.ten,
        unit_span: written.unit_span,
        spaced_product: written.spaced_product,
    })
}

/// What is wrong with a text whatever its words mean.
fn syntax_fault(request: &Request<'_>, written: &Written) -> Option<Fault> {
    match written.unclosed {
        Some(parenthesis) => Some(Cause::Unclosed.at(parenthesis)),
        None if request.options.strict => written.liberty,
        None => None,
    }
}

fn bare_number(request: &Request<'_>, written: &Written) -> Result<Candidate, Fault> {
    let ratio = AnyKind::named(KindId::RATIO);
    let needs_no_unit: bool = match request.target {
        Some(target) => target == ratio,
        None => !request.options.strict,
    };
    let unit: Compound = match request.bare {
        Some(unit) => *unit,
        None if needs_no_unit => Compound::ONE,
        None => return Err(Cause::NoUnit(request.target).at(written.amount.numbers[0].span)),
    };
    match syntax_fault(request, written) {
        Some(fault) => Err(fault),
        None => Ok(Candidate::new(unit, request.target.unwrap_or(ratio))),
    }
}

/// The unit of a text whose every word is a plain symbol, if it fits. Most texts end here.
fn plain_symbols(request: &Request<'_>, written: &Written) -> Option<Candidate> {
    let has_rules_of_its_own: bool = written.is_sum() || written.divisor.is_some();
    if has_rules_of_its_own || syntax_fault(request, written).is_some() {
        return None;
    }
    let mut unit: Compound = empty_unit(written);
    for word in written.words.iter() {
        let term: Term = plain_symbol(word, written)?;
        if word.trails() || !(term.is_in_use() || request.trusts(&term)) {
            return None;
        }
        unit.append(term.with_exponent(multiply_exponents(word.own, word.outer)?));
    }
    let kind: AnyKind = settle_kind(request, written, &mut unit).ok()?;
    Some(Candidate::new(unit, kind))
}

/// Takes the plain reading if it fits, and otherwise the only other one that fits the target.
#[cold]
#[inline(never)]
fn weigh_meanings(request: &Request<'_>, written: &Written) -> Result<Candidate, Fault> {
    let strict: bool = request.options.strict;
    let mut lexicon = Lexicon::EMPTY;
    lexicon.fill(written, request, &|_, _| ());
    let lexicon: &Lexicon = &lexicon;
    let syntax_fault: Option<Fault> = syntax_fault(request, written);
    let is_settled: bool =
        syntax_fault.is_none() && !written.words.iter().any(|word| word.trails());

    let as_it_stands = |word: usize| {
        let meaning = *lexicon.plain(word)?;
        (!strict || meaning.standing == Standing::Symbol).then_some(meaning)
    };
    let plain = match Candidate::assemble(
        request,
        written,
        &as_it_stands,
        Trailing::Below,
        Order::Checked,
    ) {
        Some(Ok(plain)) if is_settled => return Ok(plain),
        Some(Ok(_)) => PlainReading::Fits,
        Some(Err(fault)) => PlainReading::Breaks(fault),
        None => PlainReading::Missing,
    };

    if request.target.is_some() && syntax_fault.is_none() {
        let admits: &dyn Fn(Standing) -> bool = if strict {
            &is_standard
        } else {
            &is_more_than_hint
        };
        match choose(&Search {
            request,
            written,
            lexicon,
            admits,
            order: Order::Checked,
        }) {
            Choice::One(candidate) => return Ok(candidate),
            Choice::Several => return Err(Cause::Ambiguous.at(written.unit_span)),
            Choice::None => {}
        }
    }
    Err(Refused {
        request,
        written,
        lexicon,
        syntax_fault,
        plain,
    }
    .blame())
}

fn is_standard(standing: Standing) -> bool {
    matches!(standing, Standing::Symbol | Standing::Standard)
}

fn is_more_than_hint(standing: Standing) -> bool {
    standing != Standing::Hint
}

/// Visits the kind that a text has by itself, under each of the standards' meanings of its symbols.
pub fn each_natural_kind(request: &Request<'_>, visit: &mut dyn FnMut(AnyKind)) {
    struct Kinds<'a>(&'a mut dyn FnMut(AnyKind));

    impl Visit for Kinds<'_> {
        fn wants(&mut self, _: u32) -> bool {
            true
        }

        fn visit(&mut self, candidate: &Candidate, _: u32, _: bool) {
            self.0(candidate.kind);
        }
    }

    let request = &Request {
        target: None,
        ..*request
    };
    let Ok(written) = &scan(request) else { return };
    let mut lexicon = Lexicon::EMPTY;
    lexicon.fill(written, request, &|_, _| ());
    let lexicon: &Lexicon = &lexicon;
    Search {
        request,
        written,
        lexicon,
        admits: &is_standard,
        order: Order::Checked,
    }
    .run(&mut Kinds(visit));
}
