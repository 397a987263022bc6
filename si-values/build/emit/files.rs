//! The files of generated code.

use super::super::long;
use super::super::tables::Tables;
use super::super::text::Text;
use super::{kinds, spellings, types, units};

/// Every file, by name.
pub fn all(tables: &Tables) -> [(Text, Text); 9] {
    [
        ("prefixes.rs", units::prefixes(&tables.units.prefixes)),
        ("tags.rs", kinds::tags(tables.units.tags)),
        ("names.rs", units::names(tables.units)),
        ("units.rs", units::rows(tables)),
        ("symbols.rs", units::symbols(tables.units)),
        ("spellings.rs", spellings::packed(tables.spellings)),
        ("kinds.rs", kinds::rows(tables)),
        ("irrationals.rs", irrationals()),
        ("macros.rs", types::macros(tables)),
    ]
}

/// π and ln 10 as limbs, least significant first, with all but the last limb after the point.
fn irrationals() -> Text {
    let pi: &[u64] = long::pi(long::LIMBS);
    let ln10: &[u64] = long::ln10(long::LIMBS);
    text!("const PI: &[u64] = &{pi:?};\nconst LN_10: &[u64] = &{ln10:?};\n")
}
