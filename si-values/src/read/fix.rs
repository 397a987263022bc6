//! Corrected texts: each likely reading of a refused text, printed in the writer's own form.

use super::choose::Reading;
use super::meaning::Standing;
use super::syntax::{MAX_PARTS, Number};
use super::{Cause, Fault, Form, Options, Parsed, Request};
use crate::buffer::{Show, Text};
use crate::exact::{Digits, Exact};
use crate::tables::{AnyKind, KindId, PREFIXES, Tag, Term, known, mark};
use crate::unit::Compound;
use crate::write::{self, NumberStyle, UnitStyle};
use core::fmt::{self, Write};

const MAX_FIXES: usize = 4;

/// Takes a corrected text and its unit.
pub type Accept<'a> = &'a mut dyn FnMut(&str, &Compound);

impl Request<'_> {
    /// Gives each fix for a fault. Every one has been read strictly, so it is known to pass.
    pub fn fixes(&self, fault: &Fault, accept: Accept<'_>) {
        let mut fixer = Fixer {
            request: self,
            cause: fault.cause,
            accept,
            count: 0,
            last: Text::EMPTY,
        };
        let lenient = |marker: Option<char>| Request {
            options: Options {
                strict: false,
                marker,
                ..self.options
            },
            ..*self
        };
        let before: &str = self.text.get(..fault.span.start as usize).unwrap_or("");
        let after: &str = self.text.get(fault.span.end as usize..).unwrap_or("");
        match fault.cause {
            Cause::PrefixAlone
                if fixer.offer_text(&[before, fault.span.of(self.text), after.trim_start()]) => {}
            Cause::OneOver if fixer.offer_text(&[before.trim_end(), after.trim_start()]) => {}
            Cause::Year => {
                fixer.offer_readings(lenient(self.options.marker), false);
                fixer.offer_text(&[before, "A", after]);
            }
            Cause::NoNumber => {
                if let Some((unit, number)) = self.text.trim().rsplit_once(' ') {
                    fixer.offer_text(&[number, " ", unit]);
                }
            }
            Cause::AmbiguousMarker => [',', '.']
                .into_iter()
                .for_each(|mark| fixer.offer_readings(lenient(Some(mark)), true)),
            Cause::WrongKind { found, wanted } if found.dimension == wanted.dimension => {
                fixer.offer_readings(lenient(self.options.marker), false);
                // The same number in hertz would lose the 2π that the error is about.
                if found.id != KindId::ANGULAR_VELOCITY {
                    fixer.offer_sibling_units(
                        Request {
                            target: None,
                            ..lenient(self.options.marker)
                        },
                        wanted,
                    );
                }
            }
            // Every word is sound here, so another reading of one would be a wild guess.
            Cause::DimensionRange
            | Cause::FactorRange
            | Cause::DroppedTurns
            | Cause::Limit(..)
            | Cause::BetweenCounts(_)
            | Cause::BelowAbsoluteZero
            | Cause::Overflow(_)
            | Cause::Underflow(_) => {}
            _ => fixer.offer_readings(lenient(self.options.marker), false),
        }
    }
}

impl Parsed<'_> {
    /// The text as run-time messages print it.
    pub fn printed(&self) -> impl fmt::Display {
        let request = Request {
            options: Options {
                form: Form::RunTime,
                ..self.request.options
            },
            ..self.request
        };
        let reading = Reading {
            unit: self.unit,
            kind: self.kind,
            ten: 0,
            cost: 0,
            has_rival: false,
        };
        Show(move |f| {
            Writer {
                parsed: self,
                request: &request,
                rewrites_number: false,
            }
            .quantity(&reading, f)
        })
    }
}

struct Fixer<'a, 'b> {
    request: &'a Request<'a>,
    cause: Cause,
    accept: Accept<'b>,
    count: usize,
    last: Text<200>,
}

impl Fixer<'_, '_> {
    /// Offers the readings that stray least from the text.
    fn offer_readings(&mut self, request: Request<'_>, rewrites_number: bool) {
        let mut parsed = Parsed {
            ignores_order: true,
            ..Parsed::empty(request)
        };
        if parsed.scan().is_err() {
            return;
        }
        let lexicon = parsed.lexicon(true);
        let mut least: u32 = u32::MAX;
        let mut offered: [Option<Reading>; MAX_FIXES] = [None; MAX_FIXES];
        let is_bare = parsed.written.unit_span.start == parsed.written.unit_span.end;
        if is_bare && parsed.choose().is_ok() {
            offered[0] = Some(Reading {
                unit: Compound::ONE,
                kind: parsed.kind,
                ten: 0,
                cost: 0,
                has_rival: false,
            });
        } else if !is_bare {
            let takes_hints = !matches!(self.cause, Cause::JoinedPower);
            parsed.each_reading(
                &lexicon,
                &|standing| takes_hints || standing != Standing::Hint,
                &mut |reading| {
                    if reading.cost < least {
                        (least, offered) = (reading.cost, [None; MAX_FIXES]);
                    }
                    let is_new = !offered
                        .iter()
                        .flatten()
                        .any(|earlier| parsed.are_equivalent(earlier, &reading));
                    if let Some(free) = offered
                        .iter_mut()
                        .find(|slot| slot.is_none() && is_new && reading.cost == least)
                    {
                        *free = Some(reading);
                    }
                },
            );
        }
        // SI units come first: `KN` is a kilonewton sooner than a knot.
        let is_si = |reading: &Reading| {
            reading
                .unit
                .terms()
                .iter()
                .all(|term| term.row.is(mark::SI))
        };
        for wants_si in [true, false] {
            for reading in offered
                .iter()
                .flatten()
                .filter(|reading| is_si(reading) == wants_si)
            {
                self.offer(&parsed, reading, rewrites_number);
            }
        }
    }

    /// Offers the same number in the units of a sibling that have the same size, per radian or per turn.
    fn offer_sibling_units(&mut self, request: Request<'_>, wanted: AnyKind) {
        let _ = Parsed::read(request).and_then(|ref parsed| {
            let turn: i8 =
                if wanted.tag().base == Tag::RADIAN.base && parsed.kind.tag() == Tag::NONE {
                    wanted.tag().power
                } else {
                    0
                };
            let mut in_turns = parsed.unit.factor();
            Compound::of(&[known("rev").with_exponent(6 * turn)]).scale(&mut in_turns, 1);
            let sizes: [Exact; 2] = [parsed.unit.factor(), in_turns];
            for size in sizes.iter().take(if turn > 0 {
                2
            } else {
                usize::from(self.count == 0)
            }) {
                let mut units = wanted
                    .row()
                    .into_iter()
                    .flat_map(|row| row.listed)
                    .map(|listed| Compound::of(listed.terms));
                if let Some(unit) = units
                    .find(|unit| !parsed.written.is_sum() && unit.factor().compare(size).is_eq())
                {
                    self.offer(
                        parsed,
                        &Reading {
                            unit,
                            kind: wanted,
                            ten: 0,
                            cost: 0,
                            has_rival: false,
                        },
                        false,
                    );
                }
            }
            Ok(())
        });
    }

    fn offer(&mut self, parsed: &Parsed<'_>, reading: &Reading, rewrites_number: bool) {
        let unit = if parsed.written.is_sum() {
            Some(reading.unit)
        } else {
            without_cgs(&reading.unit)
        };
        // A unit alone has no number to take a power of ten.
        let Some(unit) = unit.filter(|_| reading.ten == 0 || !self.request.unit_only) else {
            return;
        };
        let writer = Writer {
            parsed,
            request: self.request,
            rewrites_number,
        };
        if let Some(text) =
            Text::<200>::of(Show(|f| writer.quantity(&Reading { unit, ..*reading }, f)))
        {
            self.offer_text(&[text.as_str()]);
        }
    }

    /// Offers the text that these parts make, and tells whether it passes.
    fn offer_text(&mut self, parts: &[&str]) -> bool {
        let Some(text) = Text::<200>::of(Show(|f| {
            parts.iter().try_for_each(|part| f.write_str(part))
        })) else {
            return false;
        };
        // A tab or a line break that the fix took over from the text would garble the message.
        let mut characters = text
            .as_str()
            .chars()
            .map(|c| if c.is_control() { ' ' } else { c });
        let mut text = Text::<200>::EMPTY;
        if characters.try_for_each(|c| text.write_char(c)).is_err() {
            return false;
        }
        let strict = Request {
            text: text.as_str(),
            options: Options {
                strict: true,
                ..self.request.options
            },
            ..*self.request
        };
        let read = Parsed::read(strict).and_then(|fixed| {
            if strict.unit_only {
                fixed.raw_unit().map(drop)
            } else {
                fixed.exact().map(drop)
            }
            .map(|()| fixed.unit)
        });
        if let (Ok(unit), true) = (&read, text != self.last && self.count < MAX_FIXES) {
            (self.accept)(text.as_str(), unit);
            (self.count, self.last) = (self.count + 1, text);
        }
        read.is_ok()
    }
}

/// The unit with each poise and stokes in SI units, if it mixes them with those.
fn without_cgs(unit: &Compound) -> Option<Compound> {
    let has = |marks: u32| unit.terms().iter().any(|term| term.row.is(marks));
    if !(has(mark::CGS) && has(mark::SI)) {
        return Some(unit.gathered());
    }
    let multiple = |symbol: &str, ten: i8| -> Option<Term> {
        let prefix = (0..)
            .zip(&PREFIXES)
            .find(|(_, prefix)| (prefix.ten, prefix.two) == (ten, 0))?
            .0;
        Some(Term {
            prefix,
            ..known(symbol)
        })
    };
    let mut replaced = Compound::new(&[], unit.divisor, unit.negative_powers, unit.counts_turns);
    for &term in unit.terms() {
        let (ten, sixths) = (term.prefix().ten, term.sixths);
        let terms: [Option<Term>; 2] = match term.row.symbol {
            _ if !term.row.is(mark::CGS) => [Some(term), None],
            "P" => [
                Some(multiple("Pa", ten - 1)?.with_exponent(sixths)),
                Some(known("s").with_exponent(sixths)),
            ],
            _ if ten % 2 != 0 => return None,
            _ => {
                replaced.negative_powers &= unit.terms().iter().any(|term| term.sixths < 0);
                [
                    Some(multiple("m", ten / 2 - 2)?.with_exponent(sixths.checked_mul(2)?)),
                    Some(known("s").with_exponent(-sixths)),
                ]
            }
        };
        terms
            .into_iter()
            .flatten()
            .all(|term| replaced.append(term))
            .then_some(())?;
    }
    Some(replaced.gathered())
}

struct Writer<'a> {
    parsed: &'a Parsed<'a>,
    request: &'a Request<'a>,
    rewrites_number: bool,
}

impl Writer<'_> {
    fn quantity(&self, reading: &Reading, out: &mut dyn Write) -> fmt::Result {
        let written = &self.parsed.written;
        let style = UnitStyle {
            ascii: self.request.options.form == Form::Tokens,
            spaced: written.spaced_product,
            ..UnitStyle::default()
        };
        let mut unit = reading.unit;
        out.write_str(if written.negative { "-" } else { "" })?;
        match written.numbers() {
            [] => write::write_unit(&unit, style, out),
            [number] => {
                let divisor = core::mem::replace(&mut unit.divisor, 1);
                self.number(number, reading.ten, divisor, out)?;
                write::write_after_number(&unit, style, out)
            }
            numbers => {
                let part = |index: usize| Compound::of(&unit.terms()[index..=index]);
                let larger = |index: usize| {
                    (0..numbers.len())
                        .filter(|&i| part(i).factor().compare(&part(index).factor()).is_gt())
                        .count()
                };
                for (place, index) in (0..MAX_PARTS)
                    .flat_map(|place| (0..numbers.len()).map(move |index| (place, index)))
                {
                    if larger(index) == place {
                        out.write_str(if place > 0 { " " } else { "" })?;
                        self.number(&numbers[index], 0, 1, out)?;
                        write::write_after_number(&part(index), style, out)?;
                    }
                }
                Ok(())
            }
        }
    }

    /// The number as it was written if that will do, and otherwise as a decimal, if it has a finite one.
    fn number(&self, number: &Number, ten: i32, divisor: u32, out: &mut dyn Write) -> fmt::Result {
        let text = number.span.of(self.request.text);
        let is_sound = number.is_regular
            && text
                .chars()
                .all(|c| !('\u{ff00}'..='\u{ffef}').contains(&c));
        if is_sound && !self.rewrites_number && (ten, divisor) == (0, 1) {
            return out.write_str(text);
        }
        let mut exact = number.exact(self.request.text);
        exact.shift(0, ten);
        exact.divide(&Exact::whole(false, divisor.into()));
        let (digits, true) = Digits::of_exact(&exact) else {
            return Err(fmt::Error);
        };
        if digits.point.abs() > 1000 {
            return Err(fmt::Error);
        }
        write::write_number(
            &digits,
            &NumberStyle {
                comma: self.request.options.marker == Some(','),
                ..NumberStyle::default()
            },
            out,
        )
    }
}
