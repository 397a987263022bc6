//! A scaled integer that stands for a type which the macro cannot see: `unit = m as Point<Sea>`.
//!
//! Its counts are worked out from the kind that each literal has by itself. Constant evaluation
//! then checks that the type reads the literal alike.

use crate::error::{Extent, Result};
use crate::literal::{Content, Source};
use proc_macro2::TokenStream;
use si_values::tables::{AnyKind, KindId};
use si_values::unit::RawUnit;

pub struct OwnType {
    pub ty: TokenStream,
    pub assumptions: Vec<Assumption>,
}

/// That the type reads a literal in this unit.
pub struct Assumption {
    /// An expression for the literal's readings.
    pub offers: TokenStream,
    pub unit: RawUnit,
    pub extent: Extent,
}

impl OwnType {
    pub(super) fn assume(
        &mut self,
        source: &Source,
        content: Content<'_>,
        unit: RawUnit,
    ) -> Result<()> {
        self.assumptions.push(Assumption {
            offers: source.offers(content)?,
            unit,
            extent: source.extent(),
        });
        Ok(())
    }
}

/// The kind that a literal is taken to have. No such type is on a scale, so a °C is an interval.
pub(super) fn assumed_kind(source: &Source, unit_only: bool) -> Result<AnyKind> {
    let kind: AnyKind = source.kind(unit_only)?;
    if kind.is_temperature() {
        Ok(AnyKind::named(KindId::TEMPERATURE_INTERVAL))
    } else {
        Ok(kind)
    }
}
