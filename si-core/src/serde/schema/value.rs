//! The schema of one typed value.
//!
//! JSON Schema can limit numbers only. So the unit and the limits also stand as they were declared,
//! in `x-unit` and `x-limits` for programs, and in the description for people.

use super::range;
use crate::scaled::Scaled;
use crate::serde::encoding::{Encoding, Layout};
use crate::serde::plain::{Plain, unit_of_floats};
use crate::serde::spread;
use crate::typed::{Description, Keys};
use schemars::{Schema, SchemaGenerator, json_schema};
use serde_json::{Map, Value};
use si_values::buffer::Show;
use si_values::exact::Digits;
use si_values::limits::{Count, Relation};
use si_values::tables::KindId;
use si_values::unit::Compound;
use si_values::write::{Style, UnitStyle, print_digits, write_unit};
use std::format;
use std::string::{String, ToString};

/// That of a value in a field with the keys `own`.
pub(super) fn schema<C: Encoding>(
    own: &'static Keys,
    of: &Description,
    generator: &SchemaGenerator,
) -> Schema {
    let mut schema: Schema = match (Plain::chosen::<C>(own, of), of.scaled) {
        (None, _) => usual(own, of),
        (Some(Plain::Count(_)), Some(scaled)) => plain_count(own, scaled),
        (Some(Plain::Float | Plain::Count(_)), _) => plain_float(own, of, generator),
    };
    if let Some(scaled) = of.scaled {
        describe(
            &mut schema,
            &format!("Its steps are {} apart.", scaled.steps.text),
        );
    }
    state_limits(&mut schema, own, of);
    schema
}

/// A string with a unit or, where that is read, a number.
fn usual(own: &'static Keys, of: &Description) -> Schema {
    let layout = Layout::of(own, of.keys);
    let mut schema = json_schema!({ "type": "string" });
    let name: String = of.identity().to_string().replace('`', "");
    let example = spread::example(example(of, layout.unit), of);
    describe(
        &mut schema,
        &format!("A value of {name}, such as \"{example}\"."),
    );
    if layout.has_comma() {
        describe(&mut schema, "A string has a decimal comma.");
    }
    if let Some(unit) = layout.unit {
        let symbols = Show(|f| write_unit(unit, UnitStyle::default(), f)).to_string();
        describe(&mut schema, &format!("A number alone is in {symbols}."));
        schema.insert("x-unit".into(), symbols.into());
    }
    let is_ratio: bool = of.kind.id == KindId::RATIO;
    let unit_of_numbers: Option<&Compound> = layout.unit.or(is_ratio.then_some(&Compound::ONE));
    let takes_numbers: bool = !layout.notation.all_text && of.spread.is_none();
    if let Some(unit) = unit_of_numbers.filter(|_| takes_numbers) {
        schema.insert("type".into(), ["string", "number"].as_slice().into());
        range::limit_in_unit(&mut schema, own, of, unit);
    }
    schema
}

/// One of the unit that it is written in.
fn example(of: &Description, unit: Option<&Compound>) -> String {
    let own_unit = of.identity().printed_unit().map(|unit| &unit.raw.compound);
    let unit: Compound = unit
        .or(own_unit)
        .copied()
        .unwrap_or(Compound::coherent(of.kind));
    let digits = Digits::new(false, 1, 0);
    let style = Style::of(of.kind);
    Show(|f| print_digits(digits, &unit, style, f)).to_string()
}

fn plain_count(own: &Keys, scaled: &Scaled) -> Schema {
    let scale = scaled.scale();
    let unit: &Compound = &scale.unit.compound;
    let digits: Digits = scale.digits(Count::ZERO, unit);
    let zero = Show(|f| print_digits(digits, unit, Style::of(scale.kind), f));
    let mut schema = json_schema!({ "type": "integer" });
    describe(&mut schema, &format!("A count, in which 0 is {zero}."));
    if scale.step.negative {
        describe(&mut schema, "The value falls as the count rises.");
    }
    range::limit_counts(&mut schema, own, scaled);
    schema
}

fn plain_float(own: &'static Keys, of: &Description, generator: &SchemaGenerator) -> Schema {
    let unit: String = unit_of_floats(of).to_string();
    let mut schema = json_schema!({ "type": "number", "x-unit": unit });
    describe(&mut schema, &format!("A plain number, in {unit}."));
    range::limit_plain_floats(&mut schema, own, of);
    // JSON writes NaN and infinity as null, which it does not read back.
    if generator.contract().is_serialize() && of.scaled.is_none() {
        schema.insert("type".into(), ["number", "null"].as_slice().into());
    }
    schema
}

fn state_limits(schema: &mut Schema, own: &'static Keys, of: &Description) {
    let mut limits: Map<String, Value> = Map::new();
    for bound in range::bounds(own, of) {
        let words: &str = match bound.relation {
            Relation::Min => "At least",
            Relation::Above => "Above",
            Relation::Max => "At most",
            Relation::Below => "Below",
        };
        describe(schema, &format!("{words} {}.", bound.text));
        limits.insert(bound.relation.key().into(), bound.text.into());
    }
    if !limits.is_empty() {
        schema.insert("x-limits".into(), limits.into());
    }
}

/// Adds a sentence to the description.
pub(super) fn describe(schema: &mut Schema, sentence: &str) {
    let text: String = match schema.get("description").and_then(Value::as_str) {
        Some(earlier) => format!("{earlier} {sentence}"),
        None => sentence.into(),
    };
    schema.insert("description".into(), text.into());
}
