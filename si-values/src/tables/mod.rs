//! The rows that `build.rs` generates from `tables/`, and how to find one.

mod dimension;
mod hash;
mod kind;
mod lookup;

pub use dimension::Dimension;
pub(crate) use dimension::{SUPERSCRIPTS, lowest_terms, write_exponent};
pub use kind::{AnyKind, KindId, Tag};
pub use lookup::symbol;
pub use lookup::{known, prefix_symbols, spellings_from, symbol_of_bytes, whole_symbol};

/// An SI or binary prefix. The first row is no prefix.
pub struct Prefix {
    pub symbol: &'static str,
    pub ascii: &'static str,
    pub name: &'static str,
    pub us_name: &'static str,
    pub ten: i8,
    pub two: u8,
}

/// Exactly `numerator / denominator · 10^ten · π^pi · (ln 10)^ln10`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Factor {
    pub numerator: u128,
    pub denominator: u128,
    pub ten: i16,
    pub pi: i8,
    pub ln10: i8,
}

/// Where the zero of a scale lies.
pub struct Zero {
    /// With `denominator`, the exact place in the coherent unit.
    pub numerator: i128,
    pub denominator: u128,
}

/// A unit without a prefix, from the table or of a user's own.
pub struct UnitRow {
    pub symbol: &'static str,
    pub ascii: &'static str,
    pub singular: &'static str,
    pub plural: &'static str,
    /// The name of its siunitx macro, if there is one.
    pub tex: &'static str,
    pub dimension: Dimension,
    pub tag: Tag,
    pub factor: Factor,
    pub zero: Option<&'static Zero>,
    /// One bit for each row of `PREFIXES` that it takes.
    pub prefixes: u64,
    pub marks: u16,
}

impl UnitRow {
    /// A unit of a user's own.
    pub const fn own(
        symbol: &'static str,
        dimension: Dimension,
        tag: Tag,
        factor: Factor,
        marks: u16,
    ) -> Self {
        Self {
            symbol,
            ascii: symbol,
            singular: symbol,
            plural: symbol,
            tex: "",
            dimension,
            tag,
            factor,
            zero: None,
            prefixes: 1,
            marks: mark::OWN | marks,
        }
    }

    /// Whether it has any of these marks.
    pub const fn is(&self, marks: u16) -> bool {
        self.marks & marks != 0
    }

    pub const fn takes(&self, prefix: u8) -> bool {
        self.prefixes >> prefix & 1 == 1
    }
}

/// The marks of `units.txt`, and the roles that follow from a unit's kind.
pub mod mark {
    use super::KindId;

    pub const SI: u16 = 1;
    pub const TURN: u16 = 1 << 1;
    pub const CYCLE: u16 = 1 << 2;
    pub const JOINED: u16 = 1 << 3;
    pub const CGS: u16 = 1 << 4;
    pub const OWN: u16 = 1 << 5;
    pub const FORCE: u16 = 1 << 6;
    pub const LENGTH: u16 = 1 << 7;
    pub const AREA: u16 = 1 << 8;
    pub const MASS: u16 = 1 << 9;
    pub const TIME: u16 = 1 << 10;
    pub const VOLTAGE: u16 = 1 << 11;
    pub const CURRENT: u16 = 1 << 12;
    pub const ENERGY_OR_POWER: u16 = 1 << 13;

    pub const fn role(kind: KindId) -> u16 {
        match kind {
            KindId::FORCE => FORCE,
            KindId::LENGTH => LENGTH,
            KindId::AREA => AREA,
            KindId::MASS => MASS,
            KindId::TIME => TIME,
            KindId::VOLTAGE => VOLTAGE,
            KindId::ELECTRIC_CURRENT => CURRENT,
            KindId::ENERGY | KindId::POWER => ENERGY_OR_POWER,
            _ => 0,
        }
    }
}

/// One symbol of a unit, with its prefix and its exponent in sixths.
#[derive(Clone, Copy)]
pub struct Term {
    pub row: &'static UnitRow,
    pub prefix: u8,
    pub sixths: i8,
}

impl Term {
    pub const fn prefix(&self) -> &'static Prefix {
        &PREFIXES[self.prefix as usize]
    }

    pub const fn with_exponent(self, sixths: i8) -> Self {
        Self { sixths, ..self }
    }

    pub fn has_symbol_of(&self, other: &Self) -> bool {
        self.prefix == other.prefix && core::ptr::eq(self.row, other.row)
    }
}

/// A unit that a kind lists.
pub struct Listed {
    pub text: &'static str,
    pub ascii: &'static str,
    pub terms: &'static [Term],
    /// With `denominator` and `ten`, the factor; zero if it is irrational or long.
    pub numerator: u32,
    pub denominator: u32,
    pub ten: i8,
}

/// A named kind.
pub struct KindRow {
    pub name: &'static str,
    /// Separated by spaces.
    pub aliases: &'static str,
    /// The name as running text.
    pub words: &'static str,
    pub dimension: Dimension,
    pub tag: Tag,
    pub unyielded: bool,
    pub only: bool,
    /// How many of `listed`, from the first, are the rising powers of ten that `{}` chooses from.
    pub printed: u8,
    pub coherent: u8,
    pub listed: &'static [Listed],
}

/// The `use` column of `spellings.txt`.
#[derive(Clone, Copy, PartialEq)]
pub enum Use {
    Standard,
    Plural,
    Short,
    Name,
    Other,
    Sum,
    Joined,
    Refused(&'static &'static str),
}

/// A name or a row of `spellings.txt`, with one of its readings.
pub struct Spelling {
    pub text: &'static str,
    /// Four bytes for each term. So many arrays of `Term` would slow every user's build.
    reading: &'static [u8],
    pub usage: Use,
    pub prefixes: u64,
}

impl Spelling {
    /// A symbol of its reading.
    pub fn term(&self, index: usize) -> Option<Term> {
        let &[low, high, prefix, sixths] = self.reading.get(4 * index..)?.first_chunk()?;
        Some(Term {
            row: UNITS[usize::from(u16::from_le_bytes([low, high]))],
            prefix,
            sixths: sixths as i8,
        })
    }
}

include!(concat!(env!("OUT_DIR"), "/tables.rs"));
