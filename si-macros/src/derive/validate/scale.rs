//! The scale of a scaled integer, and the counts that its type and its limits leave.

use super::literals::source;
use super::own_type::{OwnType, assumed_kind};
use super::step::read_number;
use crate::derive::attributes::{Key, Keys};
use crate::error::{Error, Errors, Result};
use crate::literal::{BareUnit, Content, Input, Source};
use crate::text::join;
use crate::tokens::{flatten, stream};
use proc_macro2::{Ident, TokenTree};
use si_values::evaluate;
use si_values::exact::Exact;
use si_values::limits::{Count, End, ExactLimit, Integer, LastCount, Relation, Scale};
use si_values::tables::AnyKind;
use si_values::unit::{Angles, RawUnit};

/// The bits that `usize` may have. It is always stored with the most.
const POINTER_BITS: [u32; 3] = [16, 32, 64];

pub struct ScaledInteger {
    pub kind: AnyKind,
    /// The type after `as`, unless that is the name of `kind`.
    pub own_type: Option<OwnType>,
    pub unit: RawUnit,
    pub step: Exact,
    pub offset: Exact,
    pub limits: Vec<Limit>,
    pub stored_as: Integer,
    /// How many of the integer's bits a count may use, with its sign.
    used_bits: u32,
    /// The counts for each width that the integer may have, unless its limits leave none.
    pub counts: Vec<Counts>,
    /// Whether the width depends on the target.
    pub is_pointer_sized: bool,
}

#[derive(Clone)]
pub struct Limit {
    pub exact: ExactLimit,
    /// The unit that it was written in.
    pub unit: RawUnit,
    pub text: String,
}

/// The counts that are allowed in an integer of so many bits.
pub struct Counts {
    pub bits: u32,
    pub least: Endpoint,
    pub greatest: Endpoint,
}

/// The last count at one end, with the limit or the end of the integer's range that sets it.
pub struct Endpoint {
    pub count: Count,
    pub limit: Limit,
}

/// It fails if there is no sound unit, or no count. Any other fault is kept, and its key left out.
pub fn scaled_integer(
    name: &Ident,
    keys: &Keys,
    is_signed: bool,
    bits: Option<u32>,
    angles: Angles,
    errors: &mut Errors,
) -> Result<ScaledInteger> {
    let Some(unit) = keys.get(Key::Unit) else {
        let message = "a newtype over an integer needs the unit of its counts, \
                       as in `#[quantity(unit = mV)]`";
        return Err(Error::new(name, message));
    };
    let (unit, kind, own_type) = read_unit(&unit.value, angles)?;
    let stored_as = Integer {
        is_signed,
        bits: bits.unwrap_or(u64::BITS),
    };
    let used_bits: Option<u32> = keys
        .get(Key::Bits)
        .and_then(|given| errors.keep(read_bits(&given.value, stored_as)));
    let mut number = |key: Key| errors.keep(read_number(&keys.get(key)?.value, key));
    let widths: &[u32] = match &bits {
        Some(bits) => core::slice::from_ref(bits),
        None => &POINTER_BITS,
    };
    let mut scaled = ScaledInteger {
        kind,
        own_type,
        unit,
        step: number(Key::Step).unwrap_or(Exact::new(1)),
        offset: number(Key::Offset).unwrap_or(Exact::new(0)),
        limits: Vec::new(),
        stored_as,
        used_bits: used_bits.unwrap_or(stored_as.bits),
        counts: Vec::new(),
        is_pointer_sized: bits.is_none(),
    };
    let bare = BareUnit {
        kind,
        unit: unit.compound,
    };
    for &relation in &[
        Relation::Min,
        Relation::Above,
        Relation::Max,
        Relation::Below,
    ] {
        if let Some(given) = keys.get(Key::Limit(relation)) {
            let own_type: Option<&mut OwnType> = scaled.own_type.as_mut();
            let limit = read_limit(&given.value, relation, bare, angles, own_type);
            if let Some(limit) = errors.keep(limit) {
                scaled.limits.push(limit);
            }
        }
    }
    for &bits in widths {
        if let Some(counts) = scaled.counts_in(Integer { is_signed, bits }) {
            scaled.counts.push(counts);
        }
    }
    if scaled.counts.is_empty() {
        return Err(scaled.no_count(keys));
    }
    Ok(scaled)
}

impl ScaledInteger {
    pub fn scale(&self) -> Scale<'_> {
        Scale {
            kind: self.kind,
            unit: &self.unit,
            step: self.step.parts(),
            offset: self.offset.parts(),
        }
    }

    pub fn lower_limit(&self) -> Option<&Limit> {
        self.limits
            .iter()
            .find(|limit| limit.exact.relation.is_lower())
    }

    pub fn upper_limit(&self) -> Option<&Limit> {
        self.limits
            .iter()
            .find(|limit| !limit.exact.relation.is_lower())
    }

    fn used_part_of(&self, integer: Integer) -> Integer {
        Integer {
            bits: integer.bits.min(self.used_bits),
            ..integer
        }
    }

    fn counts_in(&self, integer: Integer) -> Option<Counts> {
        let used: Integer = self.used_part_of(integer);
        let counts = Counts {
            bits: integer.bits,
            least: self.endpoint(End::Least, used)?,
            greatest: self.endpoint(End::Greatest, used)?,
        };
        (!counts.greatest.count.is_below(counts.least.count)).then_some(counts)
    }

    fn endpoint(&self, end: End, integer: Integer) -> Option<Endpoint> {
        let scale: Scale<'_> = self.scale();
        let (declared, relation) = if scale.is_lowest_at(end) {
            (self.lower_limit(), Relation::Min)
        } else {
            (self.upper_limit(), Relation::Max)
        };
        let (count, limit) = match scale.last_count(end, integer, declared.map(|it| &it.exact))? {
            LastCount::OfLimit(count) => (count, declared?.clone()),
            LastCount::OfInteger(count) => (count, self.limit_at(count, relation)),
        };
        Some(Endpoint { count, limit })
    }

    /// The limit that the end of the integer's range amounts to.
    fn limit_at(&self, count: Count, relation: Relation) -> Limit {
        let value: Exact = self.scale().value(count);
        Limit {
            exact: ExactLimit { relation, value },
            unit: self.unit,
            text: self.text_of(count),
        }
    }

    fn text_of(&self, count: Count) -> String {
        let scale: Scale<'_> = self.scale();
        scale.describe(&scale.declared_value(count)).to_string()
    }

    fn no_count(&self, keys: &Keys) -> Error {
        let mut names: Vec<String> = Vec::new();
        let mut last_key: Option<&Ident> = None;
        for limit in &self.limits {
            let relation: Relation = limit.exact.relation;
            names.push(format!("`{}`", relation.key()));
            last_key = keys.get(Key::Limit(relation)).map(|given| &given.word);
        }
        let used: Integer = self.used_part_of(self.stored_as);
        let message = format!(
            "no count of this type keeps {}; its counts run from {} to {}",
            join(&names, " and "),
            self.text_of(used.min()),
            self.text_of(used.max())
        );
        Error::new(&last_key, message)
    }
}

/// The unit, its kind, and the type after `as` if that is not the name of a kind.
fn read_unit(value: &[TokenTree], angles: Angles) -> Result<(RawUnit, AnyKind, Option<OwnType>)> {
    let input = Input::new(value)?.with_angles(angles);
    input.refuse_run_time_number("`unit` takes a unit alone; a factor goes in `step`")?;
    let unit_only: bool = true;
    let read = |target: Option<AnyKind>| {
        input.source.read(unit_only, target, |reading| {
            Ok((evaluate::raw_unit(reading)?, reading.kind))
        })
    };
    let name: Option<TokenTree> = input.target.clone().and_then(|ty| flatten(ty).pop());
    let named: Option<AnyKind> = name.and_then(|name| AnyKind::by_name(&name.to_string()));
    let (Some(ty), None) = (input.target.clone(), named) else {
        let (unit, kind) = read(named)?;
        return Ok((unit, kind, None));
    };
    let (unit, kind) = read(Some(assumed_kind(&input.source, unit_only)?))?;
    let assumptions = Vec::new();
    let mut own_type = OwnType { ty, assumptions };
    own_type.assume(&input.source, Content::Unit, unit)?;
    Ok((unit, kind, Some(own_type)))
}

fn read_bits(value: &[TokenTree], integer: Integer) -> Result<u32> {
    let written: String = stream(&flatten(stream(value))).to_string();
    match written.parse::<u32>() {
        Ok(bits) if bits > 0 && bits <= integer.bits => Ok(bits),
        Ok(_) | Err(_) => {
            let message = format!(
                "`bits` takes a whole number from 1 to {}, the width of this integer",
                integer.bits
            );
            Err(Error::new(&stream(value), message))
        }
    }
}

fn read_limit(
    value: &[TokenTree],
    relation: Relation,
    bare: BareUnit,
    angles: Angles,
    own_type: Option<&mut OwnType>,
) -> Result<Limit> {
    let mut source: Source = source(value)?;
    source.angles = angles;
    source.bare.push(bare);
    let unit_only: bool = false;
    let own_type: Option<&mut OwnType> = own_type.filter(|_| !source.is_bare_number());
    let mut kind: AnyKind = bare.kind;
    if own_type.is_some() {
        // A work of one's own may be counted in N·m and limited in J.
        let assumed: AnyKind = assumed_kind(&source, unit_only)?;
        if assumed.has_dimension_of(kind) {
            kind = assumed;
        }
    }
    let limit: Limit = source.read(unit_only, Some(kind), |reading| {
        let value: Exact = evaluate::exact(reading)?;
        Ok(Limit {
            exact: ExactLimit { relation, value },
            unit: evaluate::raw_unit(reading)?,
            text: source.printed(reading),
        })
    })?;
    if let Some(own_type) = own_type {
        own_type.assume(&source, Content::Limit, limit.unit)?;
    }
    Ok(limit)
}
