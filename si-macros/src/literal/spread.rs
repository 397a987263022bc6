//! Literals with an uncertainty or a tolerance: `9.81(2) m/s^2` and `"4.7 kΩ ± 5 %"`.

use super::expand::{Natural, plain_value, target_type};
use super::offers::{OfferedValue, Readings, related_kinds};
use super::source::Source;
use crate::emit;
use crate::error::Result;
use crate::template::template;
use proc_macro2::TokenStream;
use quote::quote;
use si_values::exact::{Exact, Width};
use si_values::spread::{Spread, SpreadType};
use si_values::stated::{self, Expected, STAND_IN, Stated, Statement};
use si_values::tables::{AnyKind, KindId};
use si_values::{Fault, Request};

pub(super) fn read(request: &Request<'_>, width: Width) -> core::result::Result<Stated, Fault> {
    let expected = Expected {
        held_by: None,
        coverage_factor: None,
        has_origin: false,
        width,
    };
    stated::read(request, &expected)
}

impl Source {
    /// Its parts, if it has an uncertainty or a tolerance. No plain value is written so.
    pub(super) fn statement(&self) -> Option<Statement> {
        // Nearly every literal leaves here, which matters in a macro that is not optimized.
        let is_sign = |byte: &u8| matches!(byte, b'(' | b'+' | b'-' | b'%' | b'p' | 0x80..);
        let (_, after_first) = self.text.as_bytes().split_first()?;
        after_first.iter().find(|it| is_sign(it))?;
        stated::statement(&self.value_request(None))
    }

    /// Whether it has an uncertainty or a tolerance.
    pub fn has_spread(&self) -> bool {
        self.statement().is_some()
    }

    fn value_request(&self, target: Option<AnyKind>) -> Request<'_> {
        let unit_only: bool = false;
        self.request(unit_only, target)
    }

    fn stated(&self, target: Option<AnyKind>, width: Width) -> Result<Stated> {
        let request: Request<'_> = self.value_request(target);
        read(&request, width).map_err(|fault| self.diagnose(&request, &fault))
    }

    /// The type that `as ty` gives it: `Measured<ty>`, unless `ty` is such a type already.
    pub fn type_after_as(
        &self,
        krate: &TokenStream,
        ty: &TokenStream,
        width: Width,
    ) -> TokenStream {
        let Some(statement) = self.statement() else {
            return ty.clone();
        };
        let value: TokenStream = target_type(krate, ty, width);
        let held_by: TokenStream = emit::code(statement.own_type().name());
        template!([value, krate, held_by] <#value as #krate::__private::WithSpread>::#held_by)
    }

    /// The `Measured` or the `Toleranced` whose unit decides its kind.
    pub(super) fn natural_with_spread(&self, krate: &TokenStream, width: Width) -> Result<Natural> {
        let kind: AnyKind = self.stated(None, Width::F64)?.kind;
        let Stated { value, spread, .. } = self.stated(None, emit::width_of(kind, width))?;
        let plain = |kind: AnyKind, value: f64| {
            plain_value(&emit::value_type(krate, kind, width), kind, value, width)
        };
        let value: TokenStream = plain(kind, value);
        let others: TokenStream = match spread {
            Spread::Uncertainty(size) => plain(kind.of_differences(), size),
            Spread::Limits { min, max } => {
                let min: TokenStream = plain(kind, min);
                let max: TokenStream = plain(kind, max);
                quote!(#min, #max)
            }
        };
        let held_by: TokenStream = emit::code(spread.held_by().name());
        let plain_type: TokenStream = emit::value_type(krate, kind, width);
        let ty = template! {
            [krate, held_by, plain_type]
            #krate::uncertainty::#held_by::<#plain_type>
        };
        Ok(Natural {
            code: quote!(#ty::new(#value, #others)),
            ty,
            kind,
        })
    }

    /// Reads it as each kind that it could be of.
    pub(super) fn readings_with_spread(&self, statement: &Statement) -> Result<Readings> {
        let natural: Vec<AnyKind> = self.natural_kinds(statement);
        let mut readings = Readings::new(String::new(), self.form);
        let mut first: Option<AnyKind> = None;
        let mut first_natural: Option<AnyKind> = None;
        for &kind in &related_kinds(&natural) {
            match self.stated(Some(kind), Width::F64) {
                Ok(stated) => {
                    readings.add(kind, self.offer_with_spread(&stated));
                    first = first.or(Some(kind));
                    if natural.contains(&kind) {
                        first_natural = first_natural.or(Some(kind));
                    }
                }
                Err(error) => readings.refuse(kind, &error.message),
            }
        }
        let own_kind: AnyKind = match first_natural.or(first) {
            Some(kind) => kind,
            // The reading without a kind fails too, and names the fault.
            None => self.stated(None, Width::F64)?.kind,
        };
        readings.mismatch = format!("`{}` is a value of {own_kind:#}, not of ", self.text);
        Ok(readings)
    }

    /// The kinds that the unit of its value has by itself.
    fn natural_kinds(&self, statement: &Statement) -> Vec<AnyKind> {
        let text: String = match statement.shared.filter(|shared| !shared.is_empty()) {
            Some(shared) => format!("{STAND_IN}{}", shared.of(&self.text)),
            None => statement.value.of(&self.text).into(),
        };
        let value: Self = self.with_text(text);
        if value.is_bare_number() {
            return vec![AnyKind::named(KindId::RATIO)];
        }
        let unit_only: bool = false;
        let mut kinds: Vec<AnyKind> = value.own_kinds(unit_only);
        if let Some(&first) = kinds.first() {
            value.add_strict_kind(unit_only, first, &mut kinds);
        }
        kinds
    }

    fn offer_with_spread(&self, double: &Stated) -> OfferedValue {
        let single: Result<Stated> = self.stated(Some(double.kind), Width::F32);
        let bits = |spread: Spread, width: Width| {
            let [first, second] = spread.floats();
            format!(
                "{}, {}",
                emit::bits(first, width),
                emit::bits(second, width)
            )
        };
        let held_by: SpreadType = double.spread.held_by();
        let single_spread: Spread = single.as_ref().map_or(double.spread, |it| it.spread);
        let spread = format!(
            "&__si::OfferedSpread {{ held_by: __si::SpreadType::{held_by:?}, is_relative: {}, \
             double: [{}], single: [{}] }}",
            double.is_relative,
            bits(double.spread, Width::F64),
            bits(single_spread, Width::F32),
        );
        OfferedValue {
            double: Ok(emit::bits(double.value, Width::F64)),
            single: match single {
                Ok(single) => Ok(emit::bits(single.value, Width::F32)),
                Err(error) => Err(error.message),
            },
            exact: emit::exact(&Exact::new(0)),
            unit: Err(String::new()),
            text: self.text.clone(),
            spread: Some(spread),
        }
    }
}
