//! The marks of `units.txt`, which describes each, and the roles that follow from a unit's kind.

use super::kind_id::KindId;

/// A set of marks.
pub type Marks = u32;

pub const SI: Marks = 1;
pub const TURN: Marks = 1 << 1;
pub const CYCLE: Marks = 1 << 2;
pub const JOINED: Marks = 1 << 3;
pub const CGS: Marks = 1 << 4;
pub const CLOSE: Marks = 1 << 5;
pub const AMBIGUOUS: Marks = 1 << 6;
pub const YEAR: Marks = 1 << 7;
pub const RARE: Marks = 1 << 8;
pub const TEMPTING: Marks = 1 << 9;
pub const LEADING: Marks = 1 << 10;
pub const LONE: Marks = 1 << 11;
pub const LABELLED: Marks = 1 << 12;
pub const HAS_MINOR: Marks = 1 << 13;
/// A unit of a user's own.
pub const OWN: Marks = 1 << 14;

pub const FORCE: Marks = 1 << 15;
pub const LENGTH: Marks = 1 << 16;
pub const AREA: Marks = 1 << 17;
pub const MASS: Marks = 1 << 18;
pub const TIME: Marks = 1 << 19;
pub const VOLTAGE: Marks = 1 << 20;
pub const CURRENT: Marks = 1 << 21;
pub const ENERGY_OR_POWER: Marks = 1 << 22;

/// What the rules for tags ask about a unit of this kind.
pub const fn role(kind: KindId) -> Marks {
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
