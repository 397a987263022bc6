//! What a format does to a value on its way in.
//!
//! serde tells only whether a format is for people to read. The rest is looked up by the crate that
//! defines the format's error type, which shows even through wrappers and serde's own buffer.

use core::any::type_name;
use serde_core::Deserializer;

/// The habits of a format.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Family {
    /// It has numbers, written as its own grammar says.
    Typed,
    /// The same, but it hands over an `f64` as an `f32` where that loses nothing.
    Narrowing,
    /// The same as `Typed`, but it must be told whether a string or a number comes next.
    Undescribed,
    /// Its byte strings are binary, even from a tree of its values that claims to be text.
    Binary,
    /// Every value is text. Asked for anything else, it may guess: `1.500` becomes a float.
    Text,
    /// The same, in cells that nothing groups, so that a list runs on into the next field.
    Cells,
    /// It has integers, and strings that it hands over as bytes.
    Bencode,
    /// It hides another format, which may be any of these.
    Erased,
    Unknown,
}

/// The crates that are known, by their exact names.
const CRATES: &[(&str, Family)] = &[
    ("serde_json", Family::Typed),
    ("json5", Family::Typed),
    ("serde_json5", Family::Typed),
    ("simd_json", Family::Typed),
    ("sonic_rs", Family::Typed),
    ("toml", Family::Typed),
    ("toml_edit", Family::Typed),
    ("basic_toml", Family::Typed),
    ("serde_saphyr", Family::Typed),
    ("serde_yaml", Family::Typed),
    ("serde_yaml_ng", Family::Typed),
    ("serde_yml", Family::Typed),
    ("serde_norway", Family::Typed),
    ("ron", Family::Narrowing),
    ("serde_json_core", Family::Undescribed),
    ("bson", Family::Binary),
    ("cbor4ii", Family::Binary),
    ("ciborium", Family::Binary),
    ("flexbuffers", Family::Binary),
    ("minicbor_serde", Family::Binary),
    ("pot", Family::Binary),
    ("rmp_serde", Family::Binary),
    ("rmpv", Family::Binary),
    ("serde_cbor", Family::Binary),
    ("serde_cbor_2", Family::Binary),
    ("serde_content", Family::Binary),
    ("serde_core", Family::Binary),
    ("serde_value", Family::Binary),
    ("envy", Family::Text),
    ("quick_xml", Family::Text),
    ("serde_xml_rs", Family::Text),
    ("csv", Family::Cells),
    ("csv_async", Family::Cells),
    ("bendy", Family::Bencode),
    ("bt_bencode", Family::Bencode),
    ("serde_bencode", Family::Bencode),
    ("erased_serde", Family::Erased),
];

impl Family {
    /// That of the format whose error type is `E`.
    pub fn of<E>() -> Self {
        Self::of_error(type_name::<E>())
    }

    fn of_error(type_name: &str) -> Self {
        for &(name, family) in CRATES {
            // This runs for each value, and one byte rules out most names.
            let ends_there: bool = type_name.as_bytes().get(name.len()) == Some(&b':');
            if ends_there && type_name.starts_with(name) {
                return family;
            }
        }
        Self::Unknown
    }

    /// The family, given whether the type has the key `all_text`.
    pub fn declared(self, all_text: bool) -> Self {
        match self {
            Self::Erased | Self::Unknown if all_text => Self::Cells,
            Self::Typed | Self::Narrowing | Self::Undescribed if all_text => Self::Text,
            family => family,
        }
    }
}

/// What the bytes that a format hands over are.
pub(super) enum Bytes {
    Binary,
    Text,
    Either,
}

/// The deserializer that a value comes from.
#[derive(Clone, Copy)]
pub(super) struct Format {
    pub family: Family,
    pub is_human_readable: bool,
    /// The name of its type, if it is for people to read. Binary formats link no such text.
    deserializer: &'static str,
}

impl Format {
    pub fn of<'de, D: Deserializer<'de>>(deserializer: &D, all_text: bool) -> Self {
        let is_human_readable: bool = deserializer.is_human_readable();
        if !is_human_readable {
            return Self {
                family: Family::Binary,
                is_human_readable,
                deserializer: "",
            };
        }
        Self {
            family: Family::of::<D::Error>().declared(all_text),
            is_human_readable,
            deserializer: type_name::<D>(),
        }
    }

    /// Whether it is serde's buffer for tagged enums and flattened structs. That has asked the
    /// format for "anything" already, and always claims to be for people to read.
    pub fn is_buffer(self) -> bool {
        self.deserializer.contains("::content::Content")
    }

    /// Whether it puts the path to a field before each error itself, as serde_yaml's does.
    pub fn names_fields(self) -> bool {
        self.deserializer.contains("::de::DeserializerFromEvents")
    }

    /// Whether it has only strings, so that a blank one is its way to leave a value out.
    pub fn is_all_text(self) -> bool {
        matches!(self.family, Family::Text | Family::Cells)
    }

    /// Whether a float may have been a text, which the format took for a number.
    pub fn may_guess_numbers(self) -> bool {
        match self.family {
            Family::Typed | Family::Narrowing | Family::Undescribed | Family::Binary => false,
            Family::Text | Family::Cells | Family::Bencode | Family::Erased | Family::Unknown => {
                true
            }
        }
    }

    /// A format that is for people to read was given text to write, so its bytes are that text.
    pub fn bytes(self) -> Bytes {
        match self.family {
            Family::Binary => Bytes::Binary,
            Family::Text | Family::Cells | Family::Bencode | Family::Undescribed => Bytes::Text,
            Family::Erased => Bytes::Either,
            Family::Unknown if self.is_buffer() => Bytes::Binary,
            Family::Typed | Family::Narrowing | Family::Unknown => Bytes::Text,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Family;

    #[test]
    fn only_the_whole_name_of_a_crate_counts() {
        assert!(Family::of_error("csv::deserializer::DeserializeError") == Family::Cells);
        for name in [
            "csv_import::Error",
            "app::csv::Error",
            "app::Error<csv::Error>",
            "csv",
        ] {
            assert!(Family::of_error(name) == Family::Unknown, "{name}");
        }
    }
}
