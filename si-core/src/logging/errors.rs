//! An error is logged as its message, with any float in it left to the host.

use super::values::log_in;
use crate::any::{ConversionError, Reason};
use crate::compact;
use crate::limits::LimitError;
use crate::text::{ParseError, ParseErrorKind};
use defmt::{Debug2Format, Display2Format, Format, Formatter, write};
use si_values::buffer::Show;
use si_values::exact::Width;

impl Format for compact::ParseError {
    fn format(&self, f: Formatter<'_>) {
        write!(f, "{=str}", self.message());
    }
}

impl Format for ParseErrorKind {
    fn format(&self, f: Formatter<'_>) {
        Debug2Format(self).format(f);
    }
}

/// The class and the place. The message would link all that works out a fix.
impl Format for ParseError {
    fn format(&self, f: Formatter<'_>) {
        let span = self.span();
        write!(
            f,
            "{} at bytes {=usize}..{=usize}",
            self.kind(),
            span.start,
            span.end
        );
    }
}

impl Format for ConversionError {
    fn format(&self, f: Formatter<'_>) {
        if let Reason::NoDuration(seconds, width) = self.reason() {
            write!(f, "{} s", Float(seconds, width));
        }
        write!(f, "{=str}", self.words());
    }
}

impl Format for LimitError {
    fn format(&self, f: Formatter<'_>) {
        Display2Format(&Show(|f| self.write_field(f))).format(f);
        match self.float() {
            Some((number, width, unit)) => log_in(&Float(number, width), unit, f),
            None => write!(f, "{=str}", self.float_in_words()),
        }
        Display2Format(&Show(|f| self.write_words(f))).format(f);
    }
}

/// A float goes in its own width, since the host prints the shortest decimal of what it gets.
struct Float(f64, Width);

impl Format for Float {
    fn format(&self, f: Formatter<'_>) {
        match self.1 {
            Width::F32 => write!(f, "{=f32}", self.0 as f32),
            Width::F64 => write!(f, "{=f64}", self.0),
        }
    }
}
