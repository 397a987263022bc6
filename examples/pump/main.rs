//! Sizes a water pump and its motor.
//!
//! ```text
//! cargo run --example pump
//! cargo run --example pump -- examples/pump/booster.toml
//! cargo run --example pump -- examples/pump/mains.toml
//! cargo run --example pump -- --schema
//! ```

pub(crate) mod duty;
pub(crate) mod report;
pub(crate) mod sizing;
pub(crate) mod water;

use duty::Duty;
use report::{Report, printable};
use std::{env, error::Error, ffi::OsString, fs, path::Path, process::ExitCode};

/// The report for the duty in a TOML file or, without one, for the built-in duty.
pub(crate) fn run(file: Option<&Path>) -> Result<String, Box<dyn Error>> {
    let duty: Duty = match file {
        Some(path) => load(path).map_err(|error| describe(path, &*error))?,
        None => Duty::cooling_water(),
    };
    let report = Report {
        duty: &duty,
        sizing: &sizing::size(&duty)?,
    };
    Ok(report.to_string())
}

/// The JSON Schema of a duty, with which an editor completes and checks the TOML file.
pub(crate) fn schema() -> String {
    format!("{:#}\n", schemars::schema_for!(Duty).as_value())
}

fn load(path: &Path) -> Result<Duty, Box<dyn Error>> {
    let Ok(text) = String::from_utf8(fs::read(path)?) else {
        return Err("a TOML file must be saved as UTF-8".into());
    };
    Ok(toml::from_str(&text)?)
}

/// An error quotes the line that it is in, whatever that holds.
fn describe(path: &Path, error: &dyn Error) -> String {
    let lines: Vec<String> = error.to_string().lines().map(printable).collect();
    let file: String = printable(&path.to_string_lossy());
    format!("{file}: {}", lines.join("\n"))
}

fn main() -> ExitCode {
    let arguments: Vec<OsString> = env::args_os().skip(1).collect();
    let outcome = match arguments.as_slice() {
        [] => run(None),
        [flag] if flag == "--schema" => Ok(schema()),
        [path] if !path.to_string_lossy().starts_with('-') => run(Some(Path::new(path))),
        _ => Err("usage: pump [DUTY.toml | --schema]".into()),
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
