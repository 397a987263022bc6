//! Every reading of a literal whose type the macro cannot see, as data from which the type picks its own.

use super::{own, source::Source};
use crate::emit;
use crate::error::Result;
use proc_macro2::TokenStream;
use si_values::exact::{Exact, Width};
use si_values::tables::AnyKind;
use si_values::unit::RawUnit;
use si_values::{Fault, Form, Reading};

/// What a literal is.
#[derive(Clone, Copy, PartialEq)]
pub enum Content<'a> {
    Value,
    Unit,
    /// The value that defines this symbol.
    OwnUnit(&'a str),
}

impl Content<'_> {
    /// The unit that it is or has, or why a value cannot define one.
    pub(super) fn unit(
        self,
        parsed: &Reading<'_>,
    ) -> core::result::Result<core::result::Result<RawUnit, String>, Fault> {
        match self {
            Self::OwnUnit(symbol) => Ok(own::define(
                symbol,
                &si_values::evaluate::exact(parsed)?,
                parsed,
            )),
            _ => si_values::evaluate::raw_unit(parsed).map(Ok),
        }
    }
}

impl Source {
    /// An expression of the type `&Literal`, or the error of a literal that fits no type at all.
    pub fn offers(&self, content: Content<'_>) -> Result<TokenStream> {
        let unit_only = content == Content::Unit;
        let mut natural: Vec<AnyKind> = Vec::new();
        si_values::each_natural_kind(&self.request(unit_only, None), &mut |kind| {
            natural.push(kind)
        });
        let is_related = |kind: &AnyKind| natural.iter().any(|own| own.dimension == kind.dimension);
        let mut candidates: Vec<AnyKind> = AnyKind::all().filter(is_related).collect();
        natural
            .iter()
            .filter(|kind| kind.row().is_none())
            .for_each(|&unnamed| candidates.push(unnamed));
        let fits = |kind: &AnyKind| si_values::read(&self.request(unit_only, Some(*kind))).is_ok();
        let Some(first) = natural.iter().copied().find(fits) else {
            // The untargeted reading fails too, and names the fault.
            return self.read(unit_only, None, |_| Ok(TokenStream::new()));
        };

        let (mut offers, mut refusals): (Vec<(String, String)>, String) =
            (Vec::new(), String::new());
        for kind in candidates {
            match self.read(unit_only, Some(kind), |parsed| self.offer(parsed, content)) {
                Ok(offer) => match offers.iter_mut().find(|(_, earlier)| *earlier == offer) {
                    Some((kinds, _)) => *kinds += &format!(", {}", emit::any_kind(kind)),
                    None => offers.push((emit::any_kind(kind), offer)),
                },
                Err(error) => {
                    refusals += &format!("({}, {:?}),", emit::any_kind(kind), error.message)
                }
            }
        }
        let offers: String = offers
            .iter()
            .map(|(kinds, rest)| format!("__si::Offer {{ kinds: &[{kinds}], {rest} }},"))
            .collect();
        let mismatch = self.read(unit_only, Some(first), |parsed| {
            Ok(match parsed.unit_text() {
                "" => format!("`{}` has no unit, so it is no value of ", self.text),
                unit => format!("`{unit}` is a unit of {first:#}, not of "),
            })
        })?;
        Ok(emit::code(&format!(
            "&const {{ __si::Literal {{ offers: &[{offers}], refusals: &[{refusals}], mismatch: {mismatch:?}, ascii: {} }} }}",
            self.form == Form::Tokens
        )))
    }

    /// The fields of an `Offer` after its kinds.
    fn offer(
        &self,
        parsed: &Reading<'_>,
        content: Content<'_>,
    ) -> core::result::Result<String, Fault> {
        let request = self.request(content == Content::Unit, Some(parsed.kind));
        let message = |fault: Fault| self.diagnose(&request, &fault).message;
        let exact = if content == Content::Value {
            si_values::evaluate::exact(parsed)?
        } else {
            Exact::whole(false, 0)
        };
        let float = |width: Width| match content {
            Content::Value => si_values::evaluate::float(parsed, width)
                .map(|value| emit::float(value, width))
                .map_err(message),
            _ => Err(String::new()),
        };
        let unit = content
            .unit(parsed)
            .unwrap_or_else(|fault| Err(message(fault)));
        Ok(format!(
            "double: {}, single: {}, exact: {}, unit: {}, text: {:?}",
            emit::result(float(Width::F64)),
            emit::result(float(Width::F32)),
            emit::exact(&exact),
            emit::result(unit.map(|unit| emit::unit_reference(&unit))),
            self.printed(parsed)
        ))
    }

    /// The literal as run-time messages print it.
    pub fn printed(&self, parsed: &Reading<'_>) -> String {
        let mut text = String::new();
        std::fmt::write(
            &mut text,
            format_args!("{}", si_values::advice::printed(parsed)),
        )
        .map_or_else(|_| self.text.clone(), |()| text)
    }
}
