//! A fault with as much of its request as the message needs.
//!
//! Making one only copies. The fixes are worked out when it is printed, so a program that never
//! prints one neither runs nor links that code.

use super::fixes::fixes;
use super::spread::type_that_reads;
use crate::buffer::{Show, Text, escaped};
use crate::bytes;
use crate::fault::{Fault, Span};
use crate::request::{Form, Options, OwnUnits, Request};
use crate::stated::{STAND_IN, unit_at};
use crate::tables::{AnyKind, UnitRow};
use crate::unit::Compound;
use core::fmt::{self, Write};

/// The most bytes of the input that a message quotes.
const MAX_QUOTE: usize = 24;

/// Sized to keep a [`Refusal`] under 128 bytes, which clippy asks of an error.
type Excerpt = Text<56>;

#[derive(Clone)]
pub struct Refusal {
    pub fault: Fault,
    excerpt: Excerpt,
    kept: Kept,
    target: Option<AnyKind>,
    /// The unit of one's own that the text mentions.
    own_unit: Option<&'static UnitRow>,
    /// The decimal marker, which is in ASCII.
    marker: Option<u8>,
    strict: bool,
    unit_only: bool,
    has_bare_unit: bool,
}

/// How much of the text an excerpt is.
#[derive(Clone, Copy)]
enum Kept {
    All,
    /// Its unit, after a stand-in that is so many bytes shorter than the number.
    Unit {
        saved: u16,
    },
    /// The start of the faulty part, which is enough to quote it.
    Quote,
}

impl Refusal {
    #[inline]
    pub fn new(request: &Request<'_>, fault: Fault) -> Self {
        let mut refusal = Self {
            target: request.target,
            marker: request.options.marker.map(|marker| marker as u8),
            strict: request.options.strict,
            unit_only: request.unit_only,
            has_bare_unit: request.bare.is_some(),
            ..Self::without_fixes(request.text, fault)
        };
        let Some((excerpt, kept)) = excerpt(request.text, fault.span) else {
            return refusal;
        };
        if let Some(own_units) = request.options.own_units {
            let is_mentioned = |symbol: &str| mentions(excerpt.as_str(), symbol);
            refusal.own_unit = own_units.find(&is_mentioned);
            let first: &str = refusal.own_unit.map_or("", |row| row.symbol);
            // There is room for one. Without the other, a fix could take it for one of the table.
            if own_units
                .find(&|symbol| symbol != first && is_mentioned(symbol))
                .is_some()
            {
                return refusal;
            }
        }
        Self {
            excerpt,
            kept,
            ..refusal
        }
    }

    /// That of a value with an uncertainty or a tolerance. A fix must not drop a number, so only a
    /// fault in a unit gets any.
    #[inline]
    pub fn of_statement(request: &Request<'_>, fault: Fault) -> Self {
        let of_unit = || {
            let unit =
                unit_at(request, fault.span).filter(|unit| unit.start <= fault.span.start)?;
            let saved = u16::try_from(unit.range().start.checked_sub(STAND_IN.len())?).ok()?;
            let mut excerpt = Excerpt::concat(&[STAND_IN]);
            let is_plain: bool = request.options.own_units.is_none();
            (is_plain && excerpt.push(unit.of(request.text))).then(|| Self {
                excerpt,
                kept: Kept::Unit { saved },
                ..Self::new(request, fault)
            })
        };
        of_unit().unwrap_or_else(|| Self::without_fixes(request.text, fault))
    }

    #[inline]
    pub fn without_fixes(text: &str, fault: Fault) -> Self {
        let mut excerpt = Excerpt::EMPTY;
        for c in fault.span.of(text).chars() {
            if !excerpt.push(c.encode_utf8(&mut [0; 4])) {
                break;
            }
        }
        Self {
            fault,
            excerpt,
            kept: Kept::Quote,
            target: None,
            own_unit: None,
            marker: None,
            strict: false,
            unit_only: false,
            has_bare_unit: false,
        }
    }

    /// Where the fault lies in the excerpt.
    #[inline]
    fn span_in_excerpt(&self) -> Span {
        let span = self.fault.span.range();
        match self.kept {
            Kept::All => self.fault.span,
            Kept::Unit { saved } => Span::new(
                span.start - usize::from(saved),
                span.end - usize::from(saved),
            ),
            Kept::Quote => Span::new(0, self.excerpt.len()),
        }
    }

    /// The fixes, with a NUL after each.
    #[inline]
    fn fixes(&self) -> Text<320> {
        let mut all = Text::EMPTY;
        let request = Request {
            text: self.excerpt.as_str(),
            options: Options {
                marker: self.marker.map(char::from),
                strict: self.strict,
                own_units: Some(self),
                ..Options::default()
            },
            target: self.target,
            unit_only: self.unit_only,
            // A fix of a bare number is a bare number, whatever its unit.
            bare: self.has_bare_unit.then_some(&Compound::ONE),
        };
        let fault: Fault = self.fault.cause.at(self.span_in_excerpt());
        let mut are_all_given: bool = true;
        let mut accept = |fix: &str, _: &Compound| {
            are_all_given &= match (self.kept, bytes::split_at_first(fix, " ")) {
                (Kept::All, _) => write!(all, "{fix}\0").is_ok(),
                (Kept::Unit { .. }, Some((STAND_IN, unit))) => write!(all, "… {unit}\0").is_ok(),
                // The unit alone would mislead if the fix changes the number, as that of `5 kmin` does.
                (Kept::Unit { .. } | Kept::Quote, _) => false,
            };
        };
        if !matches!(self.kept, Kept::Quote) {
            fixes(&request, &fault, &mut accept);
        }
        // If some were left out, the others would look surer than they are.
        if are_all_given { all } else { Text::EMPTY }
    }
}

impl OwnUnits for Refusal {
    #[inline]
    fn find(&self, is_meant: &dyn Fn(&str) -> bool) -> Option<&'static UnitRow> {
        self.own_unit.filter(|row| is_meant(row.symbol))
    }
}

/// All of a text or, if its number is what makes it too long and is not at fault, its unit.
#[inline]
fn excerpt(text: &str, fault: Span) -> Option<(Excerpt, Kept)> {
    let mut excerpt = Excerpt::EMPTY;
    if excerpt.push(text) {
        return Some((excerpt, Kept::All));
    }
    let is_in_number = |byte: &u8| matches!(byte, b'0'..=b'9' | b'.' | b',' | b'_' | b'+' | b'-');
    let number_length: usize = text.bytes().take_while(is_in_number).count();
    let saved = u16::try_from(number_length.checked_sub(STAND_IN.len())?).ok()?;
    let fits: bool = excerpt.push(STAND_IN) && excerpt.push(text.get(number_length..)?);
    (fits && fault.range().start >= number_length).then_some((excerpt, Kept::Unit { saved }))
}

/// Whether a text has a symbol in it, in any ASCII case. One beyond ASCII may stand there in
/// another code.
#[inline]
fn mentions(text: &str, symbol: &str) -> bool {
    let is_symbol = |part: &[u8]| bytes::are_same_folded(part, symbol.as_bytes());
    let may_be_recoded: bool = !bytes::is_ascii(symbol) && !bytes::is_ascii(text);
    may_be_recoded || text.as_bytes().windows(symbol.len().max(1)).any(is_symbol)
}

/// The text without control characters, cut short if it is long.
#[inline]
fn quoted(text: &str) -> impl fmt::Display {
    Show(move |f| {
        let mut quote = Text::<{ 2 * MAX_QUOTE }>::EMPTY;
        for c in text.chars() {
            if quote.len() >= MAX_QUOTE {
                quote.push("…");
                break;
            }
            write!(quote, "{}", escaped(c))?;
        }
        f.write_str(quote.as_str())
    })
}

impl fmt::Display for Refusal {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let cause = &self.fault.cause;
        let fixes = self.fixes();
        let quote = quoted(self.span_in_excerpt().of(self.excerpt.as_str()));
        cause.explain(&quote, Form::RunTime, !fixes.is_empty(), f)?;

        let (before, after) = cause.fix_frame();
        let mut rest: &str = fixes.as_str();
        let mut is_first: bool = true;
        while let Some((fix, others)) = bytes::split_at_first(rest, "\0") {
            match (is_first, others.is_empty()) {
                (true, _) => write!(f, "; {before} `{fix}`")?,
                (false, false) => write!(f, ", `{fix}`")?,
                (false, true) => write!(f, " or `{fix}`")?,
            }
            is_first = false;
            rest = others;
        }
        match (is_first, self.unit_only) {
            (true, true) => Ok(()),
            (true, false) => f.write_str(type_that_reads(*cause, self.excerpt.as_str())),
            (false, _) => f.write_str(after),
        }
    }
}
