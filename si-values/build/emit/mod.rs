//! Writes resolved tables as text. Generated code is data and one-line macro calls; `src/` has the logic.

mod algebra;
mod data;
#[cfg(test)]
pub mod reference;
mod types;

use super::Tables;

/// Every file of generated code, by name.
pub fn all(tables: &Tables) -> Vec<(&'static str, String)> {
    vec![
        ("tables.rs", data::tables(tables)),
        ("irrationals.rs", data::irrationals()),
        ("macros.rs", types::macros(tables)),
    ]
}

/// A plain loop, since `collect` would be compiled anew for each iterator in every user's build.
fn join(items: impl IntoIterator<Item = String>, separator: &str) -> String {
    let mut all: Vec<String> = Vec::new();
    for item in items {
        all.push(item);
    }
    all.join(separator)
}
