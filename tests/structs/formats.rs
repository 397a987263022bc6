//! Writing a value with each format crate, and reading it again.

use serde::{Deserialize, Serialize, de::DeserializeOwned};
use std::error::Error;
use std::fmt::{Debug, Display};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Format {
    Json,
    Toml,
    Yaml,
    Cbor,
    MessagePack,
    Postcard,
    Csv,
}

use Format::{Cbor, Csv, Json, MessagePack, Postcard, Toml, Yaml};

/// Those in which serde can buffer a value, as it does for tagged enums and flattened structs.
pub const SELF_DESCRIBING: &[Format] = &[Json, Toml, Yaml, Cbor, MessagePack];
pub const NESTING: &[Format] = &[Json, Toml, Yaml, Cbor, MessagePack, Postcard];
pub const ALL: &[Format] = &[Json, Toml, Yaml, Cbor, MessagePack, Postcard, Csv];

impl Format {
    pub fn write<T: Serialize>(self, value: &T) -> Result<Vec<u8>, Box<dyn Error>> {
        let mut bytes = Vec::new();
        match self {
            Json => bytes = serde_json::to_vec(value)?,
            Toml => bytes = toml::to_string(value)?.into(),
            Yaml => bytes = serde_saphyr::to_string(value)?.into(),
            Cbor => ciborium::into_writer(value, &mut bytes)?,
            MessagePack => bytes = rmp_serde::to_vec_named(value)?,
            Postcard => bytes = postcard::to_allocvec(value)?,
            Csv => csv::Writer::from_writer(&mut bytes).serialize(value)?,
        }
        Ok(bytes)
    }

    pub fn read<T: DeserializeOwned>(self, bytes: &[u8]) -> Result<T, Box<dyn Error>> {
        Ok(match self {
            Json => serde_json::from_slice(bytes)?,
            Toml => toml::from_slice(bytes)?,
            Yaml => serde_saphyr::from_slice(bytes)?,
            Cbor => ciborium::from_reader(bytes)?,
            MessagePack => rmp_serde::from_slice(bytes)?,
            Postcard => postcard::from_bytes(bytes)?,
            Csv => csv::Reader::from_reader(bytes)
                .deserialize()
                .next()
                .ok_or("no row")??,
        })
    }
}

/// TOML and CSV have no place for a value alone.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Row<T> {
    pub value: T,
}

/// `Debug` prints the shortest decimal and the sign of zero, so it tells apart what `==` does not.
#[track_caller]
pub fn round_trip<T: Serialize + DeserializeOwned + Debug + PartialEq>(
    formats: &[Format],
    value: &T,
) {
    for format in formats {
        let bytes = format
            .write(value)
            .unwrap_or_else(|error| panic!("{format:?} of {value:?}: {error}"));
        let text = String::from_utf8_lossy(&bytes);
        let found: T = format
            .read(&bytes)
            .unwrap_or_else(|error| panic!("{format:?} of {text}: {error}"));
        assert_eq!(
            (&found, format!("{found:?}")),
            (value, format!("{value:?}")),
            "{format:?} of {text}"
        );
    }
}

#[track_caller]
pub fn to_json(value: &impl Serialize) -> String {
    serde_json::to_string(value).unwrap()
}

pub fn json<'a, T: Deserialize<'a>>(text: &'a str) -> Result<T, serde_json::Error> {
    serde_json::from_str(text)
}

/// Asserts that it is an error with these words in it, and none of the derive's private names.
#[track_caller]
pub fn fails<T: Debug>(result: Result<T, impl Display>, words: &str) {
    let message = result.map_err(|error| error.to_string()).unwrap_err();
    assert!(
        message.contains(words) && !message.contains("__"),
        "{message}"
    );
}
