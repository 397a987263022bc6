//! The scale of a scaled integer, and the counts that its type and its limits leave.

use super::Integer;
use crate::derive::keys::{Keys, RELATIONS};
use crate::emit;
use crate::error::{Error, Errors, Result};
use crate::literal::{Input, Source};
use crate::tokens::{is_punct, stream};
use proc_macro2::TokenTree;
use si_values::exact::{Exact, Width};
use si_values::limits::{Count, Relation, describe};
use si_values::tables::{AnyKind, KindId};
use si_values::unit::RawUnit;

/// `value = count × step + offset`, in `unit`.
pub struct Scale {
    pub kind: AnyKind,
    pub unit: RawUnit,
    pub step: Exact,
    pub offset: Exact,
    pub limits: Vec<Limit>,
}

pub struct Limit {
    pub relation: Relation,
    /// In the coherent unit.
    value: Exact,
    unit: RawUnit,
    text: String,
}

impl Limit {
    pub fn code(&self) -> String {
        format!(
            "__si::Bound {{ relation: __si::Relation::{:?}, value: {}, unit: {}, text: {:?} }}",
            self.relation,
            emit::float(self.value.round_saturating(Width::F64), Width::F64),
            emit::unit_reference(&self.unit),
            self.text
        )
    }
}

impl Scale {
    /// `None` if there is no sound unit. Any other fault is reported, and the key left out.
    pub fn read(keys: &Keys, errors: &mut Errors) -> Option<Self> {
        let (unit, kind) = errors.keep(unit(keys.value("unit")?))?;
        let mut number = |key: &str, default: u128| {
            keys.value(key)
                .and_then(|tokens| errors.keep(fraction(tokens, key == "step")))
                .unwrap_or(Exact::whole(false, default))
        };
        let (step, offset) = (number("step", 1), number("offset", 0));
        let limits = RELATIONS.into_iter().filter_map(|relation| {
            let source = keys.source(relation.key(), errors)?;
            errors.keep(source.read(false, Some(kind), |parsed| {
                Ok(Limit {
                    relation,
                    value: si_values::evaluate::exact(parsed)?,
                    unit: si_values::evaluate::raw_unit(parsed)?,
                    text: source.printed(parsed),
                })
            }))
        });
        Some(Self {
            kind,
            unit,
            step,
            offset,
            limits: limits.collect(),
        })
    }

    /// The least or the greatest count that is allowed, with what sets it. `None` if a limit allows no count.
    pub fn end(&self, integer: Integer, is_first: bool) -> Option<(Count, String)> {
        let is_lower = is_first != self.step.negative;
        let (own, opposite) = if is_first {
            (integer.min(), integer.max())
        } else {
            (integer.max(), integer.min())
        };
        let is_outward = |count: Count, of: Count| {
            if is_first {
                count.is_below(of)
            } else {
                of.is_below(count)
            }
        };
        if let Some(limit) = self
            .limits
            .iter()
            .find(|limit| limit.relation.is_lower() == is_lower)
        {
            match self.count_within(limit, is_first) {
                Ok(count) if is_outward(opposite, count) => return None,
                Ok(count) if !is_outward(count, own) => return Some((count, limit.code())),
                Err(negative) if negative != is_first => return None,
                _ => {}
            }
        }
        let (mut value, text) = self.written(own);
        self.unit.compound.convert_from(&mut value, self.kind);
        Some((
            own,
            Limit {
                relation: if is_lower {
                    Relation::Min
                } else {
                    Relation::Max
                },
                value,
                unit: self.unit,
                text,
            }
            .code(),
        ))
    }

    /// The value of a count in the declared unit, and its text.
    pub fn written(&self, count: Count) -> (Exact, String) {
        let mut value = self.step;
        value.times(count.negative, count.size);
        value.add(&self.offset, false);
        value.negative = value.is_below_zero();
        (value, describe(&value, &self.unit.compound).to_string())
    }

    /// The count nearest to a limit that keeps it, or the sign of one that no integer could hold.
    fn count_within(&self, limit: &Limit, upward: bool) -> core::result::Result<Count, bool> {
        let mut place = limit.value;
        self.unit.compound.convert_to(&mut place, self.kind);
        place.add(&self.offset, true);
        place.divide(&self.step);
        if !limit.relation.is_inclusive() && place.floor().is_some_and(|floor| floor.1) {
            place.add(&Exact::whole(!upward, 1), false);
        }
        let size = place.floor().and_then(|(size, is_all)| {
            size.checked_add(u128::from(!is_all && upward != place.negative))
        });
        size.map(|size| Count::new(place.negative, size))
            .ok_or(place.negative)
    }
}

/// The unit and its kind. `as` takes a kind's own name here, since the macro must know what the name stands for.
fn unit(tokens: &[TokenTree]) -> Result<(RawUnit, AnyKind)> {
    let input = Input::new(tokens)?;
    input.refuse_run_time_number("`unit` takes a unit alone; a factor goes in `step`")?;
    let target = input.target.map(|ty| {
        let name = ty
            .clone()
            .into_iter()
            .last()
            .map(|token| token.to_string())
            .unwrap_or_default();
        AnyKind::by_name(&name).ok_or(Error::new(
            ty,
            "here `as` takes the name of a kind, such as `Temperature`, and no alias of one's own",
        ))
    });
    input.source.read(true, target.transpose()?, |parsed| {
        Ok((si_values::evaluate::raw_unit(parsed)?, parsed.kind))
    })
}

/// fraction = number [ "/" number ]
fn fraction(tokens: &[TokenTree], is_step: bool) -> Result<Exact> {
    let refuse = |message: &str| Error::new(stream(tokens), message);
    let number = |tokens: &[TokenTree]| -> Result<Exact> {
        let has_unit = tokens.is_empty()
            || tokens
                .iter()
                .any(|token| matches!(token, TokenTree::Ident(_)) || is_punct(token, '%'));
        if has_unit {
            return Err(refuse(
                "expected a plain number in the declared `unit`, such as `0.5` or `3.3/4095`",
            ));
        }
        Source::new(tokens)?.read(false, Some(AnyKind::named(KindId::RATIO)), |parsed| {
            si_values::evaluate::float(parsed, Width::F64)
                .and_then(|_| si_values::evaluate::exact(parsed))
        })
    };
    let slash = tokens.iter().position(|token| is_punct(token, '/'));
    let mut value = number(&tokens[..slash.unwrap_or(tokens.len())])?;
    if let Some(slash) = slash {
        value.divide(
            &Some(number(&tokens[slash + 1..])?)
                .filter(|divisor| !divisor.is_zero())
                .ok_or(refuse("this divides by zero"))?,
        );
    }
    if is_step && value.is_zero() {
        Err(refuse(
            "with a `step` of zero, every count would have the same value",
        ))
    } else {
        Ok(value)
    }
}
