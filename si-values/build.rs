//! Reads `tables/`, resolves its equations exactly, and writes the generated code.

// Some columns are read only for the reference pages, which the tests generate.
#[allow(dead_code)]
#[path = "build/mod.rs"]
mod build;

use build::{emit, tables::Tables};
use std::{env, fs, path::PathBuf, process::ExitCode};

fn run() -> Result<(), String> {
    let tables = Tables::resolve(&|file| fs::read_to_string(format!("tables/{file}")))?;
    let folder: PathBuf = env::var_os("OUT_DIR").ok_or("OUT_DIR is not set")?.into();
    for &(file, text) in &emit::files::all(&tables) {
        fs::write(folder.join(file), text).map_err(|error| format!("{file}: {error}"))?;
    }
    Ok(())
}

fn main() -> ExitCode {
    println!("cargo::rerun-if-changed=tables");
    match run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
    }
}
