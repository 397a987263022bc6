//! The values of `unit`, the limits and `default`, as far as they can be checked without the type.

use super::coverage::coverage_factor;
use crate::derive::attributes::{Key, Keys};
use crate::derive::syntax::innermost;
use crate::error::{Error, Errors, Extent, Result};
use crate::literal::{Content, Input, Purpose, Readings, Source};
use proc_macro2::{Span, TokenTree};
use si_values::Form;
use si_values::limits::Relation;
use si_values::tables::AnyKind;
use si_values::unit::Angles;

/// What a literal sets.
#[derive(Clone, Copy, PartialEq)]
pub enum Setting {
    Unit,
    Limit(Relation),
    Default,
}

impl Setting {
    /// In the order in which they are applied: a default must keep the limits.
    pub(super) const ALL: [Self; 6] = [
        Self::Unit,
        Self::Limit(Relation::Min),
        Self::Limit(Relation::Above),
        Self::Limit(Relation::Max),
        Self::Limit(Relation::Below),
        Self::Default,
    ];

    pub(super) fn key(self) -> Key {
        match self {
            Self::Unit => Key::Unit,
            Self::Limit(relation) => Key::Limit(relation),
            Self::Default => Key::Default,
        }
    }

    fn content(self) -> Content<'static> {
        match self {
            Self::Unit => Content::Unit,
            Self::Limit(_) => Content::Limit,
            Self::Default => Content::Value,
        }
    }
}

/// The keys about a value, whose fit to its type constant evaluation will check.
#[derive(Default)]
pub struct ValueKeys {
    pub settings: Vec<Assignment>,
    pub bare: bool,
    /// Where the key stands.
    pub raw: Option<Span>,
    /// That of a field or a newtype, and where it stands. A struct's is among its `TypeKeys`.
    pub coverage_factor: Option<(f64, Span)>,
}

pub struct Assignment {
    pub setting: Setting,
    /// An index into [`Literals`].
    pub literal: usize,
    pub extent: Extent,
}

impl ValueKeys {
    pub fn has_default(&self) -> bool {
        self.settings
            .iter()
            .any(|it| it.setting == Setting::Default)
    }
}

/// The literals of one item. One that stands several times is read and emitted once.
pub struct Literals {
    pub known: Vec<KnownLiteral>,
    angles: Angles,
}

pub struct KnownLiteral {
    text: String,
    form: Form,
    /// That of a number alone.
    unit: Option<String>,
    purpose: Purpose<'static>,
    pub readings: Readings,
}

impl Literals {
    pub(super) fn new(angles: Angles) -> Self {
        Self {
            known: Vec::new(),
            angles,
        }
    }

    /// Reads those of `settings` that `keys` has, for a value of the type `ty`.
    pub(super) fn read(
        &mut self,
        keys: &Keys,
        settings: &[Setting],
        ty: &syn::Type,
        errors: &mut Errors,
    ) -> ValueKeys {
        let likely_kind = innermost(ty).and_then(|ty| AnyKind::by_name(&ty.name.to_string()));
        let mut assignments: Vec<Assignment> = Vec::new();
        for &setting in settings {
            if let Some(given) = keys.get(setting.key()) {
                let assignment = self.assign(setting, &given.value, keys, likely_kind);
                if let Some(assignment) = errors.keep(assignment) {
                    assignments.push(assignment);
                }
            }
        }
        let place_of = |key: Key| keys.get(key).map(|given| given.word.span());
        ValueKeys {
            settings: assignments,
            bare: keys.has(Key::Bare),
            raw: place_of(Key::Raw),
            // The caller reports a factor that is no number.
            coverage_factor: coverage_factor(keys, &mut Errors::default())
                .zip(place_of(Key::CoverageFactor)),
        }
    }

    fn assign(
        &mut self,
        setting: Setting,
        value: &[TokenTree],
        keys: &Keys,
        likely_kind: Option<AnyKind>,
    ) -> Result<Assignment> {
        let mut source: Source = source(value)?;
        source.angles = self.angles;
        if matches!(setting, Setting::Limit(_)) && source.has_spread() {
            let message = "a limit is one plain value, with no uncertainty and no tolerance";
            return Err(Error::at(source.extent(), message));
        }
        let mut unit: Option<Source> = None;
        if matches!(setting, Setting::Limit(_)) && source.is_bare_number() {
            // A fault in the unit is reported at the unit.
            unit = keys
                .get(Key::Unit)
                .and_then(|given| self::source(&given.value).ok());
        }
        if let Some(unit) = &mut unit {
            unit.angles = self.angles;
            source.bare = unit.meanings();
        }
        let extent: Extent = source.extent();
        let content: Content<'static> = setting.content();
        let literal: usize = self.index_of(
            source,
            unit.map(|unit| unit.text),
            Purpose {
                content,
                likely_kind,
            },
        )?;
        Ok(Assignment {
            setting,
            literal,
            extent,
        })
    }

    fn index_of(
        &mut self,
        source: Source,
        unit: Option<String>,
        purpose: Purpose<'static>,
    ) -> Result<usize> {
        let is_same = |known: &KnownLiteral| {
            let is_written_alike: bool = known.text == source.text && known.form == source.form;
            is_written_alike && known.unit == unit && known.purpose == purpose
        };
        if let Some(index) = self.known.iter().position(is_same) {
            return Ok(index);
        }
        self.known.push(KnownLiteral {
            readings: source.readings(purpose)?,
            text: source.text,
            form: source.form,
            unit,
            purpose,
        });
        Ok(self.known.len() - 1)
    }
}

/// The literal of a key, whose kind the item's type gives.
pub(super) fn source(value: &[TokenTree]) -> Result<Source> {
    let input = Input::new(value)?;
    input.refuse_run_time_number("an attribute takes no expression; write the number itself")?;
    if let Some(ty) = input.target {
        let message = "the type already gives the kind; remove `as` and what follows it";
        return Err(Error::new(&ty, message));
    }
    Ok(input.source)
}
