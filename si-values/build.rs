//! Reads `tables/`, resolves its equations exactly, and writes the generated code.

// Some columns are read only for the reference pages, which the tests generate.
#[allow(dead_code)]
#[path = "build/mod.rs"]
mod build;

use std::{env, error::Error, fs, path::PathBuf, process::ExitCode};

fn run() -> Result<(), Box<dyn Error>> {
    let tables = build::Tables::resolve(&|file| fs::read_to_string(format!("tables/{file}")))?;
    let out: PathBuf = env::var_os("OUT_DIR").ok_or("OUT_DIR is not set")?.into();
    for (file, text) in build::emit::all(&tables) {
        fs::write(out.join(file), text)?;
    }
    Ok(())
}

fn main() -> ExitCode {
    println!("cargo::rerun-if-changed=tables");
    run().map_or_else(
        |error| {
            eprintln!("{error}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}
