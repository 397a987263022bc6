//! Checking a corrected text before it is offered.

use super::likely::MAX_FIXES;
use crate::buffer::Text;
use crate::evaluate;
use crate::fault::{Cause, Fault};
use crate::qualifier::read;
use crate::request::{Options, Request};
use crate::unit::Compound;
use core::fmt::{self, Write};

/// Takes a corrected text and its unit.
pub type Accept<'a> = &'a mut dyn FnMut(&str, &Compound);

/// A longer fix is not offered.
type FixText = Text<200>;

/// The fixes for one text.
pub struct Offers<'a, 'b> {
    request: &'a Request<'a>,
    accept: Accept<'b>,
    count: usize,
    last: FixText,
}

impl<'a, 'b> Offers<'a, 'b> {
    pub fn new(request: &'a Request<'a>, accept: Accept<'b>) -> Self {
        Self {
            request,
            accept,
            count: 0,
            last: FixText::EMPTY,
        }
    }

    /// Offers a text if both strict reading and the reader that refused take it, and tells whether
    /// they do.
    pub fn offer(&mut self, fix: fmt::Arguments<'_>) -> bool {
        let mut text = OneLine(FixText::EMPTY);
        if text.write_fmt(fix).is_err() {
            return false;
        }
        let OneLine(text) = text;
        let Ok(unit) = self.read_strictly(text.as_str()) else {
            return false;
        };
        if text != self.last && self.count < MAX_FIXES {
            (self.accept)(text.as_str(), &unit);
            self.count += 1;
            self.last = text;
        }
        true
    }

    fn read_strictly(&self, text: &str) -> Result<Compound, Fault> {
        let options = Options {
            strict: true,
            ..self.request.options
        };
        let reading = read(&Request {
            text,
            options,
            ..*self.request
        })?;
        // A text that only lenient reading doubts, as it does `W/mK`, is one of two readings.
        match read(&Request {
            text,
            ..*self.request
        }) {
            Ok(_)
            | Err(Fault {
                cause: Cause::UnlikelyReading,
                ..
            }) => {}
            Err(fault) => return Err(fault),
        }
        if self.request.unit_only {
            evaluate::raw_unit(&reading)?;
        } else if !reading.unit_span.is_empty() {
            evaluate::exact(&reading)?;
        }
        Ok(reading.units)
    }
}

/// A tab or a line break that a fix took over from the text would garble the message.
struct OneLine(FixText);

impl Write for OneLine {
    fn write_str(&mut self, part: &str) -> fmt::Result {
        for c in part.chars() {
            self.0.write_char(if c.is_control() { ' ' } else { c })?;
        }
        Ok(())
    }
}
