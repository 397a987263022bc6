//! The units of a console, checked against its type and sorted during constant evaluation.

use super::entry::{Choice, Entry};
use crate::literal::{Message, attempt};
use crate::typed::{Description, TypedValue};
use core::marker::PhantomData;
use si_values::compact::Map;
use si_values::tables::AnyKind;
use si_values::unit::RawUnit;

/// A unit that fits `T`.
pub struct Candidate<T> {
    entry: Entry,
    /// About its factor.
    size: f64,
    of: PhantomData<fn() -> T>,
}

impl<T: TypedValue> Candidate<T> {
    pub const fn new(choice: &Choice) -> Result<Self, Message> {
        let of: &Description = T::DESCRIPTION;
        let unit: &RawUnit = attempt!(choice.literal(of.kind).unit(of.identity()));
        let Some(wording) = choice.wording(of.kind) else {
            let complaint =
                "` would be taken for another unit where people type it; list another multiple";
            return Err(Message::concat(&["`", choice.text, complaint]));
        };
        let map: Option<Map> = match of.scaled {
            Some(scaled) => Map::to_count(&unit.compound, scaled.scale()),
            None => Map::to_float(&unit.compound, of.kind),
        };
        let Some(map) = map else {
            let complaint = "` is too large or too small for a console; list a nearer multiple";
            return Err(Message::concat(&["`", choice.text, complaint]));
        };
        Ok(Self {
            entry: Entry {
                wording,
                map,
                decades_below: None,
            },
            size: unit.scale_f64(1.0, false),
            of: PhantomData,
        })
    }
}

/// The entries of `T`, from the largest to the smallest or, for a scale, as they were written.
pub struct List<T, const N: usize> {
    pub(super) entries: [Entry; N],
    /// The position of the unit that zero takes: the coherent one, or else the first as written.
    pub(super) home: usize,
    of: PhantomData<fn() -> T>,
}

impl<T: TypedValue, const N: usize> List<T, N> {
    /// It takes at least one unit.
    pub const fn new(candidates: &[Candidate<T>; N]) -> Self {
        let mut list = Self {
            entries: [candidates[0].entry; N],
            home: 0,
            of: PhantomData,
        };
        let is_scale: bool = is_scale(T::DESCRIPTION.kind);
        let mut index: usize = 0;
        while index < N {
            let place: usize = if is_scale {
                index
            } else {
                rank(candidates, index)
            };
            list.entries[place] = candidates[index].entry;
            if index == 0 || (!is_scale && candidates[index].size == 1.0) {
                list.home = place;
            }
            index += 1;
        }
        if !is_scale {
            list.find_submultiples();
        }
        list
    }

    const fn find_submultiples(&mut self) {
        let mut index: usize = 1;
        while index < N {
            let larger: Map = self.entries[index - 1].map;
            let entry: &mut Entry = &mut self.entries[index];
            entry.decades_below = entry.map.decades_below(&larger);
            index += 1;
        }
    }
}

/// Whether its units differ in their zeros, so that the size of a number says nothing about them.
#[inline]
pub(super) const fn is_scale(kind: AnyKind) -> bool {
    kind.is_temperature() || kind.is_level()
}

/// How many come before the one at `index`: the larger ones, and the earlier ones of its size.
const fn rank<T>(candidates: &[Candidate<T>], index: usize) -> usize {
    let own: f64 = candidates[index].size;
    let mut before: usize = 0;
    let mut other: usize = 0;
    while other < candidates.len() {
        let size: f64 = candidates[other].size;
        if size > own || (size == own && other < index) {
            before += 1;
        }
        other += 1;
    }
    before
}
