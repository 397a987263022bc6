//! Reading and printing in a few units.

use super::content::Compact;
use super::entry::Entry;
use super::error::ParseError;
use super::list::{List, is_scale};
use crate::typed::TypedValue;
use core::{fmt, marker::PhantomData};
use si_values::MAX_BYTES;
use si_values::compact::{Map, take_decimal};
use si_values::exact::{Digits, Rounding};
use si_values::write::{print_before, print_word_before};

/// The few units in which a console reads and prints a `T`, made by `units!`. It links no table.
///
/// `T` is a quantity, a temperature, a point, a newtype over one of those, or a scaled integer.
///
/// ```
/// use si::compact::{Units, units};
/// use si::f32::prelude::*;
///
/// const AMPS: Units<ElectricCurrent> = units![A, mA, uA];
///
/// let limit = AMPS.parse("0.0125 A")?;
/// assert_eq!(AMPS.display(limit).to_string(), "12.5 mA");
/// # Ok::<(), si::compact::ParseError>(())
/// ```
pub struct Units<T> {
    entries: &'static [Entry],
    /// The one that zero takes, and every value on a scale.
    home: &'static Entry,
    of: PhantomData<fn() -> T>,
}

impl<T> Units<T> {
    #[doc(hidden)]
    pub const fn __new<const N: usize>(list: &'static List<T, N>) -> Self {
        Self {
            entries: &list.entries,
            home: &list.entries[list.home],
            of: PhantomData,
        }
    }
}

impl<T: TypedValue<Content: Compact>> Units<T> {
    /// Reads a plain decimal and one of the units, and gives just what `FromStr` would.
    ///
    /// ```
    /// # use si::{compact::{Units, units}, prelude::*};
    /// const TIMES: Units<Time> = units![s, ms, us];
    /// assert_eq!(TIMES.parse(" 2.5e2μs\r\n"), Ok(si!(0.25 ms)));
    /// ```
    ///
    /// # Errors
    ///
    /// For any other text, and for a value that the type cannot hold.
    pub fn parse(&self, text: &str) -> Result<T, ParseError> {
        let mut number = Digits::ZERO;
        let entry: &Entry = scan(text, self.entries, &mut number)?;
        Compact::from_digits::<T>(&number, &entry.map).map(T::from_content)
    }

    /// Prepares a value for printing in the largest of the units that leaves 1, or a temperature in
    /// the first. A float gets at most six digits, and a scaled integer all of its own.
    ///
    /// ```
    /// # use si::{compact::{Units, units}, prelude::*};
    /// const TIMES: Units<Time> = units![min, s];
    /// assert_eq!(TIMES.display(si!(100 s)).to_string(), "1.66667 min");
    /// assert_eq!(format!("{:.1}", TIMES.display(si!(2 s))), "2.0 s");
    /// ```
    #[inline]
    pub fn display(&self, value: T) -> Formatted<T> {
        Formatted {
            value,
            units: *self,
        }
    }
}

/// Reads the number, and finds its unit.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(never))]
fn scan<'a>(
    text: &str,
    entries: &'a [Entry],
    number: &mut Digits,
) -> Result<&'a Entry, ParseError> {
    let mut rest: &[u8] = text.as_bytes().trim_ascii();
    if text.len() > MAX_BYTES || take_decimal(&mut rest, number).is_none() {
        return Err(ParseError::InvalidNumber);
    }
    let follows_space: bool = matches!(rest, [b' ' | b'\t', ..]);
    while let [b' ' | b'\t', after @ ..] = rest {
        rest = after;
    }
    match (
        entries
            .iter()
            .find(|entry| entry.is_spelled(rest, follows_space)),
        rest,
    ) {
        (Some(entry), _) => Ok(entry),
        (None, []) => Err(ParseError::MissingUnit),
        (None, [b',' | b'.' | b'0'..=b'9', ..]) => Err(ParseError::InvalidNumber),
        (None, _) => Err(ParseError::UnknownUnit),
    }
}

impl<T> Clone for Units<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Units<T> {}

/// The units, as in `A, mA, μA`, for a console's help. `{:#}` prints them in ASCII.
impl<T> fmt::Display for Units<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut separator: &str = "";
        for entry in self.entries {
            let text: &str = entry.wording.suffix.text(f);
            f.write_str(separator)?;
            f.write_str(if text.is_empty() {
                "1"
            } else {
                text.trim_ascii_start()
            })?;
            separator = ", ";
        }
        Ok(())
    }
}

impl<T> fmt::Debug for Units<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "units![{self}]")
    }
}

/// A value that [`Units::display`] has prepared. It honours the precision, the width, `+` and `#`.
///
/// ```
/// use si::compact::{Units, units};
///
/// const AMPS: Units<si::ElectricCurrent> = units![A, uA];
/// assert_eq!(format!("{:+#.1}", AMPS.display(si::si!(47 uA))), "+47.0 uA");
/// ```
#[derive(Clone, Copy)]
#[must_use = "it prints nothing until it is formatted"]
pub struct Formatted<T> {
    value: T,
    units: Units<T>,
}

impl<T: TypedValue<Content: Compact>> fmt::Display for Formatted<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Units { entries, home, .. } = self.units;
        if let Some(word) = self.value.content().word::<T>() {
            return print_word_before(word, &home.wording.suffix, f);
        }
        let is_scale: bool = const { is_scale(T::DESCRIPTION.kind) };
        let entries: &[Entry] = if is_scale {
            core::slice::from_ref(home)
        } else {
            entries
        };
        let mut digits = Digits::ZERO;
        let expand = |map: &Map, digits: &mut Digits| self.value.content().digits::<T>(map, digits);
        let entry: &Entry = choose(entries, &expand, f.precision(), &mut digits).unwrap_or(home);
        print_before(&mut digits, &entry.wording.suffix, f)
    }
}

impl<T: TypedValue<Content: Compact>> fmt::Debug for Formatted<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// The first entry that leaves 1, or else the last, with the digits in it. Zero has none.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(never))]
fn choose<'a>(
    entries: &'a [Entry],
    expand: &dyn Fn(&Map, &mut Digits),
    decimals: Option<usize>,
    digits: &mut Digits,
) -> Option<&'a Entry> {
    let mut larger: Option<&Entry> = None;
    for entry in entries {
        match entry.decades_below {
            Some(decades) => digits.shift(decades.into()),
            None => expand(&entry.map, digits),
        }
        if digits.is_zero() {
            return None;
        }
        if !digits.reaches_one() {
            larger = Some(entry);
            continue;
        }
        // With one decimal, 999.96 mV is 1.0 V and not 1000.0 mV.
        if let (Some(decimals), Some(decades)) = (decimals, entry.decades_below) {
            let decimals: i32 = decimals.min(u16::MAX.into()) as i32;
            digits.round(digits.point + decimals, Rounding::TiesToEven);
            if digits.point > decades.into() {
                digits.shift((-decades).into());
                return larger;
            }
        }
        return Some(entry);
    }
    larger
}
