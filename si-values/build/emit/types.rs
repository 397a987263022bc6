//! The code for `si-core`, which has no build script of its own: kind markers, aliases, constants.

use super::super::constants::Constant;
use super::super::kinds::{Kind, words};
use super::super::tables::Tables;
use super::super::text::{Text, join};
use super::super::value::Tag;
use super::algebra::{self, Choices, ONE};
use super::{naming, siblings};

/// Each part is a macro, which `si-core` calls where the part belongs.
pub fn macros(tables: &Tables) -> Text {
    let choices = Choices::of(tables);
    let mut code = String::new();
    let mut define = |name: &str, body: Text| {
        code += text!("#[macro_export]\nmacro_rules! {name} {{ () => {{\n{body}}}; }}\n");
    };
    define("exponent_rows", algebra::exponent_rows(&choices));
    define("fraction_rows", algebra::fraction_rows());
    define("tag_rows", algebra::tag_rows(tables.kinds, &choices));
    define("tree_rows", naming::tree_rows(tables, &choices));
    define("kind_rows", markers(tables.kinds));
    define("f64_alias_rows", aliases(tables, "f64"));
    define("f32_alias_rows", aliases(tables, "f32"));
    define("cast_rows", siblings::casts(tables.kinds));
    define("into_rows", siblings::refused_intos(tables.kinds));
    define("twin_kind_rows", twin_markers(tables.kinds));
    define("f64_twin_rows", twin_aliases(tables, "f64"));
    define("f32_twin_rows", twin_aliases(tables, "f32"));
    define("search_rows", searches(tables));
    define("synonym_rows", synonyms(tables));
    define("constant_rows", constants(tables));
    define("measured_constant_rows", measured_constants(tables));
    code.leak()
}

fn markers(kinds: &[Kind]) -> Text {
    let mut rows = String::new();
    for (index, kind) in kinds.iter().enumerate() {
        if kind.is("special") {
            continue;
        }
        let name: &str = kind.name;
        let id: usize = index + 1;
        let mut sixths: [i32; 7] = kind.dimension;
        for exponent in &mut sixths {
            *exponent *= ONE;
        }
        let doc = text!("The kind of [`{name}`](crate::{name}).");
        let exponents: Text = algebra::exponent_aliases(&kind.dimension);
        let tag: Text = algebra::tag_of(kind);
        rows += text!("kind!(\"{doc}\" {name}: {id}, {sixths:?}, {exponents}, {tag});\n");
        rows += marker_aliases(kind);
    }
    rows.leak()
}

fn twin_markers(kinds: &[Kind]) -> Text {
    let mut rows = String::new();
    for kind in kinds {
        let Some(twin) = siblings::twin(kind, kinds) else {
            continue;
        };
        let name: &str = kind.name;
        let doc = text!("The strict twin of [`{name}`](crate::kind::{name})");
        rows += type_alias(doc, name, twin);
        rows += marker_aliases(kind);
    }
    rows.leak()
}

fn marker_aliases(kind: &Kind) -> Text {
    let name: &str = kind.name;
    let mut rows = String::new();
    for alias in kind.aliases {
        rows += type_alias(text!("The same kind as [`{name}`]"), alias, name);
    }
    rows.leak()
}

fn twin_aliases(tables: &Tables, float: &str) -> Text {
    let mut rows = String::new();
    for kind in tables.kinds {
        if kind.tag.radians() != 0 {
            rows += quantity_aliases(kind, "crate::strict_angles::kind", float, tables);
        }
    }
    rows.leak()
}

fn aliases(tables: &Tables, float: &str) -> Text {
    let mut rows = String::new();
    for kind in tables.kinds {
        if !kind.is("special") {
            rows += quantity_aliases(kind, "crate::kind", float, tables);
        } else if is_point(kind, tables) {
            rows += point_aliases(kind, float);
        }
    }
    rows.leak()
}

fn is_point(kind: &Kind, tables: &Tables) -> bool {
    kind.tag != Tag::NONE && tables.units.tags[kind.tag.base - 1].role == "Point"
}

/// `markers` is the module of the kind's marker.
fn quantity_aliases(kind: &Kind, markers: &str, float: &str, tables: &Tables) -> Text {
    let name: &str = kind.name;
    let unit: &str = kind.listed[kind.coherent].text;
    let doc = text!("{}, held as an `{float}` in the unit {unit}", title(name));
    let ty = text!("crate::Quantity<{markers}::{name}, {float}>");
    let mut rows = String::new();
    rows += doc_aliases(name, tables);
    rows += value_alias(doc, name, ty);
    for alias in kind.aliases {
        let doc = text!("{}, which is the same type as [`{name}`]", title(alias));
        rows += doc_aliases(alias, tables);
        rows += value_alias(doc, alias, name);
    }
    rows.leak()
}

fn point_aliases(kind: &Kind, float: &str) -> Text {
    let name: &str = kind.name;
    let doc = text!("A point on the temperature scale, held as an `{float}` in kelvins");
    let mut rows = String::new();
    rows += value_alias(doc, name, text!("crate::TemperaturePoint<{float}>"));
    for alias in kind.aliases {
        rows += type_alias(text!("The same type as [`{name}`]"), alias, name);
    }
    rows.leak()
}

/// The compiler quotes its line to whoever writes `Voltage<f32>`, and allows no other hint. With a
/// parameter for the float, `Voltage::new` would no longer infer one.
fn value_alias(doc: &str, name: &str, ty: &str) -> Text {
    text!("/// {doc}.\npub type {name} // over `f32`, it is `si::f32::{name}`\n    = {ty};\n")
}

fn type_alias(doc: &str, name: &str, ty: &str) -> Text {
    text!("/// {doc}.\npub type {name} = {ty};\n")
}

/// The attributes by which a recent compiler answers a synonym of this name with the name itself.
fn doc_aliases(name: &str, tables: &Tables) -> Text {
    let mut attributes = String::new();
    for synonym in tables.synonyms {
        if synonym.ours == name {
            attributes += doc_alias(synonym.word);
        }
    }
    attributes.leak()
}

fn doc_alias(word: &str) -> Text {
    text!("#[doc(alias = \"{word}\")]\n")
}

fn synonyms(tables: &Tables) -> Text {
    let mut rows = String::new();
    for synonym in tables.synonyms {
        if synonym.is_type {
            rows += text!("{}: {};\n", synonym.ours, synonym.word);
        }
    }
    text!("named! {{\n{rows}}}\n")
}

/// A kind's name as the start of a sentence: `Volume flow rate`.
fn title(name: &str) -> Text {
    text!("{}{}", &name[..1], &words(name)[1..])
}

/// The names of each kind's units, which lead a search of the docs to its type.
fn searches(tables: &Tables) -> Text {
    let mut rows = String::new();
    for kind in tables.kinds {
        let mut names: Vec<Text> = Vec::new();
        for unit in &tables.units.rows {
            if unit.kind != kind.name || unit.singular == kind.name {
                continue;
            }
            let name = text!("{:?}", unit.singular);
            if !names.contains(&name) {
                names.push(name);
            }
        }
        if !names.is_empty() && !kind.is("special") {
            rows += text!("{}: {};\n", kind.name, join(&names, ", "));
        }
    }
    text!("searches! {{\n{rows}}}\n")
}

fn measured_constants(tables: &Tables) -> Text {
    let mut rows = String::new();
    for constant in tables.constants {
        let name: &str = constant.name;
        rows += text!(
            "/// {}.\npub const {name}: Measured<{}> = \
             Measured::new(crate::constants::{name}, crate::Quantity::from_value({:e}));\n",
            constant.description,
            type_of(constant, tables.kinds),
            constant.nearest_uncertainty
        );
    }
    rows.leak()
}

fn constants(tables: &Tables) -> Text {
    let mut rows = String::new();
    for constant in tables.constants {
        let uncertainty: Text = match constant.uncertainty {
            "exact" => "It is exact, and rounded once.",
            figure => text!("Its standard uncertainty is {figure}."),
        };
        rows += text!("/// {}.\n///\n", constant.description);
        rows += text!("/// {uncertainty} Source: {}.\n", constant.source);
        rows += doc_alias(text!("{}_CONSTANT", constant.name));
        rows += doc_aliases(constant.name, tables);
        rows += text!(
            "pub const {}: {} = crate::Quantity::from_value({:e});\n",
            constant.name,
            type_of(constant, tables.kinds),
            constant.nearest
        );
    }
    rows.leak()
}

fn type_of(constant: &Constant, kinds: &[Kind]) -> Text {
    let dimension: &[i32; 7] = &constant.value.dimension;
    let tag: Tag = constant.value.tag().unwrap_or(Tag::NONE);
    for kind in kinds {
        if kind.dimension == *dimension && kind.tag == tag {
            return text!("crate::{}", kind.name);
        }
    }
    text!("crate::Quantity<Dim<{}>>", algebra::exponents(dimension))
}
