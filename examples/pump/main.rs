//! Sizes a water pump and its motor.
//!
//! ```text
//! cargo run --example pump
//! cargo run --example pump -- examples/pump/booster.toml
//! ```

pub(crate) mod duty;
pub(crate) mod report;
pub(crate) mod sizing;
pub(crate) mod water;

use duty::Duty;
use std::{env, error::Error, fs, path::Path, process::ExitCode};

/// The report for the duty in a TOML file or, without one, for the built-in duty.
pub(crate) fn run(file: Option<&Path>) -> Result<String, Box<dyn Error>> {
    let duty: Duty = match file {
        Some(path) => load(path).map_err(|error| format!("{}: {error}", path.display()))?,
        None => Duty::cooling_water(),
    };
    Ok(report::Report {
        duty: &duty,
        sizing: &sizing::size(&duty)?,
    }
    .to_string())
}

fn load(path: &Path) -> Result<Duty, Box<dyn Error>> {
    let text: String =
        String::from_utf8(fs::read(path)?).map_err(|_| "a TOML file must be saved as UTF-8")?;
    Ok(toml::from_str(&text)?)
}

fn main() -> ExitCode {
    let outcome = match &env::args_os().skip(1).collect::<Vec<_>>()[..] {
        [] => run(None),
        [path] if !path.to_string_lossy().starts_with('-') => run(Some(Path::new(path))),
        _ => Err("usage: pump [DUTY.toml]".into()),
    };
    match outcome {
        Ok(report) => print!("{report}"),
        Err(error) => {
            eprintln!("error: {error}");
            return ExitCode::FAILURE;
        }
    }
    ExitCode::SUCCESS
}
