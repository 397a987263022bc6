//! The public names: kind markers, quantity aliases and constants.

use super::super::kinds::{Kind, words};
use super::super::tables::Tables;
use super::super::value::Tag;
use super::{algebra, code::join};

fn exponents(dimension: [i32; 7]) -> String {
    join(dimension.map(|whole| algebra::exponent(whole * 6)), ", ")
}

fn quantities(tables: &Tables) -> impl Iterator<Item = (u8, &Kind)> {
    (1..)
        .zip(&tables.kinds)
        .filter(|(_, kind)| !kind.is("special"))
}

pub fn markers(tables: &Tables) -> String {
    let items = quantities(tables).map(|(id, kind)| {
        let (name, dimension) = (&kind.name, kind.dimension);
        let aliases = kind
            .aliases
            .iter()
            .map(|alias| format!("/// The same kind as [`{name}`].\npub type {alias} = {name};\n"));
        let family = tables
            .kinds
            .iter()
            .filter(|other| other.dimension == dimension && other.name != *name);
        let casts = family
            .filter(|other| casts(kind, other))
            .map(|other| format!("cast!({name} => {});\n", other.name));
        format!(
            "kind!(\"The kind of [`{name}`](crate::{name}).\" {name}: {id}, {:?}, {}, {});\n{}{}",
            dimension.map(|whole| whole * 6),
            exponents(dimension),
            algebra::tag(kind.tag),
            join(aliases, ""),
            join(casts, "")
        )
    });
    // A dimension that only tagged kinds have is unnamed without the tag, and `cast` puts the tag on or takes it off.
    let is_plain = |other: &Kind, kind: &Kind| {
        other.dimension == kind.dimension && (other.tag == Tag::NONE || other.is("only"))
    };
    let orphans = quantities(tables)
        .filter(|(_, kind)| !tables.kinds.iter().any(|other| is_plain(other, kind)));
    let orphans = orphans.map(|(_, kind)| {
        let (name, unnamed) = (&kind.name, format!("Dim<{}>", exponents(kind.dimension)));
        format!("cast!({unnamed} => {name});\ncast!({name} => {unnamed});\n")
    });
    join(items.chain(orphans), "")
}

fn casts(from: &Kind, to: &Kind) -> bool {
    let one_way = |a: &Kind, b: &Kind| {
        a.is("special") || a.is("turns") || (a.is("weighted") && b.is("weighted"))
    };
    !one_way(from, to) && !one_way(to, from)
}

pub fn aliases(tables: &Tables, float: &str) -> String {
    let items = quantities(tables).map(|(_, kind)| {
        let (name, unit) = (&kind.name, &kind.listed[kind.coherent].text);
        let aliases = kind.aliases.iter().map(|alias| {
            format!("/// {}, which is the same type as [`{name}`].\npub type {alias} = {name};\n", sentence(alias))
        });
        format!(
            "/// {}, held as an `{float}` in the unit {unit}.\npub type {name} = crate::Quantity<crate::kind::{name}, {float}>;\n{}",
            sentence(name), join(aliases, "")
        )
    });
    let temperature = tables
        .kinds
        .iter()
        .filter(|kind| kind.name == "Temperature")
        .flat_map(|kind| &kind.aliases);
    let temperature = temperature.map(|alias| {
        format!("/// The same type as [`Temperature`].\npub type {alias} = Temperature;\n")
    });
    format!(
        "{}/// A point on the temperature scale, held as an `{float}` in kelvins.\n\
         pub type Temperature = crate::TemperaturePoint<{float}>;\n{}",
        join(items, ""),
        join(temperature, "")
    )
}

/// The names of each kind's units, which lead a search of the docs to its type.
pub fn searches(tables: &Tables) -> String {
    let items = quantities(tables).map(|(_, kind)| {
        let mut words: Vec<String> = Vec::new();
        for unit in tables
            .units
            .rows
            .iter()
            .filter(|unit| unit.kind == kind.name && unit.singular != kind.name)
        {
            let word = format!("{:?}", unit.singular);
            if !words.contains(&word) {
                words.push(word);
            }
        }
        if words.is_empty() {
            String::new()
        } else {
            format!("{}: {};\n", kind.name, words.join(", "))
        }
    });
    format!("searches! {{\n{}}}\n", join(items, ""))
}

fn sentence(name: &str) -> String {
    format!("{}{}", &name[..1], &words(name)[1..])
}

pub fn constants(tables: &Tables) -> String {
    let items = tables.constants.iter().map(|constant| {
        let (dimension, tag) = (constant.value.dimension, constant.value.tag().unwrap_or(Tag::NONE));
        let named = tables.kinds.iter().find(|kind| kind.dimension == dimension && kind.tag == tag);
        let ty = named
            .map_or(format!("crate::Quantity<Dim<{}>>", exponents(dimension)), |kind| format!("crate::{}", kind.name));
        let uncertainty = match &*constant.uncertainty {
            "exact" => "It is exact, and rounded once.".into(),
            figure => format!("Its standard uncertainty is {figure}."),
        };
        format!(
            "/// {}.\n///\n/// {uncertainty} Source: {}.\npub const {}: {ty} = crate::Quantity::from_value({:e});\n",
            constant.description, constant.source, constant.name, constant.nearest
        )
    });
    join(items, "")
}

/// The code for `si-core`, which has no build script of its own. Each part is a macro that it calls.
pub fn macros(tables: &Tables) -> String {
    let parts: [(&str, String); 8] = [
        ("exponent_rows", algebra::exponents(tables)),
        ("tag_rows", algebra::tags(tables)),
        ("tree_rows", algebra::tree(tables)),
        ("kind_rows", markers(tables)),
        ("f64_alias_rows", aliases(tables, "f64")),
        ("f32_alias_rows", aliases(tables, "f32")),
        ("search_rows", searches(tables)),
        ("constant_rows", constants(tables)),
    ];
    let definitions = parts.map(|(name, body)| {
        format!("#[macro_export]\nmacro_rules! {name} {{ () => {{\n{body}}}; }}\n")
    });
    definitions.concat()
}
