//! A value is logged as its number and its coherent unit.

use crate::algebra::Kind;
use crate::any::{AnyQuantity, AnyUnit};
use crate::quantity::{
    Attenuation, Gain, Level, LevelKind, LevelUnit, Marker, Origin, Point, Quantity,
    TemperaturePoint, Unit,
};
use crate::typed::ScaledInteger;
use crate::uncertainty::{Measurable, Measured, Toleranced};
use defmt::{Display2Format, Format, Formatter, write};
use si_values::buffer::Show;
use si_values::tables::AnyKind;
use si_values::unit::Compound;
use si_values::write::{UnitStyle, write_after_number};

/// Logs a scaled integer whose count is the number in its unit.
#[inline]
pub fn log_count<T: ScaledInteger<Count: Format>>(value: &T, f: Formatter<'_>) {
    write!(
        f,
        "{}{=str}",
        value.count(),
        const { T::SCALED.suffix.unicode }
    );
}

/// The coherent unit of a kind, as it is logged.
#[derive(Clone, Copy)]
enum Coherent {
    One,
    Named(&'static str),
    /// A product of base units, which has no text until it is written.
    Unnamed(AnyKind),
}

impl Coherent {
    const fn of(kind: AnyKind) -> Self {
        let Some(row) = kind.row() else {
            return Self::Unnamed(kind);
        };
        let unit = &row.listed[row.coherent as usize];
        if unit.terms.is_empty() {
            Self::One
        } else {
            Self::Named(unit.text)
        }
    }

    /// It is inlined, so that only an unnamed kind links the code that writes units.
    #[inline(always)]
    fn log(self, number: &impl Format, f: Formatter<'_>) {
        match self {
            Self::One => number.format(f),
            Self::Named(unit) => write!(f, "{} {=str}", number, unit),
            Self::Unnamed(kind) => log_in(number, &Compound::coherent_of(None, kind), f),
        }
    }
}

pub(super) fn log_in(number: &impl Format, unit: &Compound, f: Formatter<'_>) {
    let unit = Show(|f| write_after_number(unit, UnitStyle::default(), f));
    write!(f, "{}{}", number, Display2Format(&unit));
}

macro_rules! log_values {
    ($(impl[$($generics:tt)*] $type:ty { $kind:expr, |$this:ident| $number:expr })*) => {$(
        impl<$($generics)*> Format for $type {
            fn format(&self, f: Formatter<'_>) {
                let $this: &Self = self;
                const { Coherent::of($kind) }.log(&$number, f);
                if const { $kind.is_gauge() } {
                    write!(f, "{=str}", const { $kind.suffix() });
                }
            }
        }
    )*};
}

log_values! {
    impl[K: Kind, V: Format] Quantity<K, V> { K::__KIND, |quantity| quantity.value }
    impl[V: Format] TemperaturePoint<V> { TemperaturePoint::MEASURES, |point| point.value }
    impl[O: Origin, V: Format] Point<O, V> { O::__POINTS.kind, |point| point.value }
    impl[] Gain { Self::MEASURES, |gain| gain.value() }
    impl[] Attenuation { Self::MEASURES, |attenuation| attenuation.value() }
    impl[K: LevelKind] Level<K> { K::LEVEL, |level| level.decibels }
}

/// The concise form would need the digits, which only the host has.
impl<T: Measurable<Difference: Format> + Format> Format for Measured<T> {
    fn format(&self, f: Formatter<'_>) {
        write!(f, "{} ± {}, k = 1", self.estimate(), self.uncertainty());
    }
}

impl<T: Measurable + Format> Format for Toleranced<T> {
    fn format(&self, f: Formatter<'_>) {
        write!(f, "{} ({} to {})", self.nominal(), self.min(), self.max());
    }
}

impl Format for AnyQuantity {
    fn format(&self, f: Formatter<'_>) {
        Coherent::of(self.kind()).log(&self.value, f);
        if self.kind().is_gauge() {
            write!(f, "{=str}", self.kind().suffix());
        }
    }
}

macro_rules! log_units {
    ($([$($generics:tt)*] $type:ty;)*) => {$(
        impl<$($generics)*> Format for $type {
            fn format(&self, f: Formatter<'_>) {
                Display2Format(self).format(f);
            }
        }
    )*};
}

log_units! {
    [K] Unit<K>;
    [K] LevelUnit<K>;
    [] AnyUnit;
    [T] crate::compact::Units<T>;
}
