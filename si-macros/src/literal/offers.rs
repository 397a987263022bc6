//! Every reading of a literal whose type the macro cannot see, as data from which the type picks
//! its own.

use super::own;
use super::source::Source;
use crate::emit::{self, Pool};
use crate::error::Result;
use proc_macro2::TokenStream;
use si_values::exact::{Exact, Width};
use si_values::tables::AnyKind;
use si_values::unit::{Angles, Compound, RawUnit, Signature};
use si_values::{Fault, Form, Reading, evaluate};

/// What a literal is.
#[derive(Clone, Copy, PartialEq)]
pub enum Content<'a> {
    Value,
    /// A value that is only ever compared as a float.
    Limit,
    Unit,
    /// The value that defines this symbol.
    OwnUnit(&'a str),
}

/// What a literal is read for.
#[derive(Clone, Copy, PartialEq)]
pub struct Purpose<'a> {
    pub content: Content<'a>,
    /// The kind that its type is named after. If the literal fits that, the dear messages for other
    /// kinds are left out. A type that only borrows the name still gets its value or an error.
    pub likely_kind: Option<AnyKind>,
}

/// The outcome of a step that makes the type's reading fail with a message, and not the macro.
type Deferred<T> = core::result::Result<T, String>;

/// The code for the parts of a `Literal`.
pub struct Readings {
    offers: Vec<Offer>,
    refusals: String,
    pub(super) mismatch: String,
    ascii: bool,
}

struct Offer {
    kinds: String,
    value: OfferedValue,
}

#[derive(PartialEq)]
pub(super) struct OfferedValue {
    pub double: Deferred<String>,
    pub single: Deferred<String>,
    pub exact: String,
    pub unit: Deferred<String>,
    pub text: String,
    pub spread: Option<String>,
}

impl Content<'_> {
    /// The unit that it is or has, or why a value cannot define one.
    pub(super) fn unit(
        self,
        reading: &Reading<'_>,
    ) -> core::result::Result<Deferred<RawUnit>, Fault> {
        match self {
            Self::OwnUnit(symbol) => Ok(own::define(symbol, &evaluate::exact(reading)?, reading)),
            Self::Value | Self::Limit | Self::Unit => evaluate::raw_unit(reading).map(Ok),
        }
    }
}

impl Source {
    /// An expression of the type `&Literal`, or the error of a literal that fits no type at all.
    pub fn offers(&self, content: Content<'_>) -> Result<TokenStream> {
        let likely_kind: Option<AnyKind> = None;
        let readings: Readings = self.readings(Purpose {
            content,
            likely_kind,
        })?;
        let literal: String = readings.write(&mut |_, value| value.into());
        Ok(emit::code(&format!("&const {{ {literal} }}")))
    }

    /// Reads it as each kind that it could be of.
    pub fn readings(&self, purpose: Purpose<'_>) -> Result<Readings> {
        if let (Content::Value, Some(statement)) = (purpose.content, self.statement()) {
            return self.readings_with_spread(&statement);
        }
        let unit_only: bool = purpose.content == Content::Unit;
        let fits = |kind: AnyKind| si_values::read(&self.request(unit_only, Some(kind))).is_ok();
        let mut natural: Vec<AnyKind> = Vec::new();
        for meaning in &self.bare {
            natural.push(meaning.kind);
        }
        natural.append(&mut self.own_kinds(unit_only));
        let first: AnyKind = match natural.iter().find(|kind| fits(**kind)) {
            Some(&kind) => kind,
            // The reading without a kind fails too, and names the fault.
            None => self.kind(unit_only)?,
        };
        self.add_strict_kind(unit_only, first, &mut natural);
        let mut readings = Readings::new(self.mismatch(unit_only, first)?, self.form);
        let needs_refusals: bool = !matches!(purpose.likely_kind, Some(kind) if fits(kind));
        for &kind in &related_kinds(&natural) {
            let request = self.request(unit_only, Some(kind));
            let offered = si_values::read(&request).and_then(|it| self.offer(&it, purpose.content));
            match offered {
                Ok(value) => readings.add(kind, value),
                Err(fault) if needs_refusals || purpose.likely_kind == Some(kind) => {
                    readings.refuse(kind, &self.diagnose(&request, &fault).message);
                }
                Err(_) => {}
            }
        }
        Ok(readings)
    }

    /// Adds the kind with no twin that its unit has where angles are strict. A type may be that
    /// kind whichever prelude the macro came from.
    pub(super) fn add_strict_kind(&self, unit_only: bool, own: AnyKind, kinds: &mut Vec<AnyKind>) {
        let Ok(reading) = si_values::read(&self.request(unit_only, Some(own))) else {
            return;
        };
        let unit: Compound = reading.unit();
        let Ok(signature) = Signature::of(&unit) else {
            return;
        };
        match signature.natural_for(Angles::Strict) {
            Ok(kind) if kind.has_no_twin() && !kinds.contains(&kind) => kinds.push(kind),
            Ok(_) | Err(_) => {}
        }
    }

    /// The start of the message for an unrelated kind.
    fn mismatch(&self, unit_only: bool, own_kind: AnyKind) -> Result<String> {
        self.read(unit_only, Some(own_kind), |reading| {
            Ok(match reading.unit_text() {
                "" => format!("`{}` has no unit, so it is no value of ", self.text),
                unit => format!("`{unit}` is a unit of {own_kind:#}, not of "),
            })
        })
    }

    fn offer(
        &self,
        reading: &Reading<'_>,
        content: Content<'_>,
    ) -> core::result::Result<OfferedValue, Fault> {
        let request = self.request(content == Content::Unit, Some(reading.kind));
        let message = |fault: Fault| self.diagnose(&request, &fault).message;
        let exact: Exact = match content {
            Content::Value => evaluate::exact(reading)?,
            Content::Limit | Content::Unit | Content::OwnUnit(_) => Exact::new(0),
        };
        let bits = |width: Width| match content {
            Content::Value | Content::Limit => match evaluate::float(reading, width) {
                Ok(value) => Ok(emit::bits(value, width)),
                Err(fault) => Err(message(fault)),
            },
            Content::Unit | Content::OwnUnit(_) => Err(String::new()),
        };
        let unit: Deferred<String> = match content.unit(reading) {
            Ok(Ok(unit)) => Ok(emit::unit_reference(&unit)),
            Ok(Err(message)) => Err(message),
            Err(fault) => Err(message(fault)),
        };
        Ok(OfferedValue {
            double: bits(Width::F64),
            single: bits(Width::F32),
            exact: emit::exact(&exact),
            unit,
            text: self.printed(reading),
            spread: None,
        })
    }

    /// The literal as run-time messages print it.
    pub fn printed(&self, reading: &Reading<'_>) -> String {
        let mut text = String::new();
        let printed = si_values::advice::printed(reading);
        match std::fmt::write(&mut text, format_args!("{printed}")) {
            Ok(()) => text,
            Err(_) => self.text.clone(),
        }
    }
}

/// The named kinds that have the dimension of one of these, and the unnamed ones among these.
pub(super) fn related_kinds(natural: &[AnyKind]) -> Vec<AnyKind> {
    let mut related: Vec<AnyKind> = Vec::new();
    for kind in AnyKind::all() {
        if natural.iter().any(|own| own.dimension == kind.dimension) {
            related.push(kind);
        }
    }
    for &kind in natural {
        if kind.row().is_none() {
            related.push(kind);
        }
    }
    related
}

impl Readings {
    pub(super) fn new(mismatch: String, form: Form) -> Self {
        Self {
            offers: Vec::new(),
            refusals: String::new(),
            mismatch,
            ascii: form == Form::Tokens,
        }
    }

    pub(super) fn refuse(&mut self, kind: AnyKind, message: &str) {
        self.refusals += &format!("({}, {message:?}),", emit::any_kind(kind));
    }

    /// Kinds that read the same share one offer.
    pub(super) fn add(&mut self, kind: AnyKind, value: OfferedValue) {
        let kind: String = emit::any_kind(kind);
        match self.offers.iter_mut().find(|offer| offer.value == value) {
            Some(offer) => offer.kinds += &format!(", {kind}"),
            None => self.offers.push(Offer { kinds: kind, value }),
        }
    }

    /// An expression of the type `Literal`, whose larger parts are constants of `pool`.
    pub fn pooled(&self, pool: &mut Pool) -> String {
        self.write(&mut |ty, value| pool.share(ty, value))
    }

    /// `part` takes the type and the value of a part, and gives an expression for it.
    fn write(&self, part: &mut dyn FnMut(&str, &str) -> String) -> String {
        let mut offers = String::new();
        for Offer { kinds, value } in &self.offers {
            let unit: Deferred<String> = match &value.unit {
                Ok(unit) => Ok(part("&__si::RawUnit", unit)),
                Err(message) => Err(message.clone()),
            };
            offers += &format!(
                "__si::Offer {{ kinds: {}, double: {}, single: {}, exact: {}, unit: {}, \
                 text: {:?}, spread: {} }},",
                part("&[__si::AnyKind]", &format!("&[{kinds}]")),
                emit::result(&value.double),
                emit::result(&value.single),
                part("__si::Parts<'static>", &value.exact),
                emit::result(&unit),
                value.text,
                emit::option(value.spread.clone())
            );
        }
        let Self {
            refusals,
            mismatch,
            ascii,
            ..
        } = self;
        format!(
            "__si::Literal {{ offers: &[{offers}], refusals: &[{refusals}], \
             mismatch: {mismatch:?}, ascii: {ascii} }}"
        )
    }
}
