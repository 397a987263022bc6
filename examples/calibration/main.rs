//! Calibrates a resistor against a standard, and writes the report of a laboratory.
//!
//! ```text
//! cd examples/calibration
//! cargo run --example calibration -- readings.csv certificate.toml --out report
//! ```
//!
//! ```text
//! CSV ─voltages─┐                        ┌─report─▶ report.txt, report.tex
//!               ├─measurement─▶ outcome ─┤
//! TOML ─────────┘                        └─plot───▶ trials.svg
//! ```

mod certificate;
mod measurement;
mod plot;
mod report;
mod voltages;

use certificate::Certificate;
use clap::Parser;
use report::Report;
use std::path::{Path, PathBuf};
use std::{error::Error, fmt::Display, fs, process::ExitCode};
use voltages::{Marker, printable};

/// Calibrates a resistor against a standard, and prints the report.
#[derive(Parser)]
#[command(name = "calibration")]
pub(crate) struct Arguments {
    /// The CSV file with the voltages across both resistors
    readings: PathBuf,
    /// The TOML file with the values of certificates and datasheets
    certificate: PathBuf,
    /// A folder for report.txt, report.tex and trials.svg
    #[arg(long)]
    out: Option<PathBuf>,
    /// The number of Monte Carlo trials
    #[arg(long, default_value_t = 1_000_000)]
    trials: usize,
    /// The decimal marker, for readings that do not show which they have
    #[arg(long)]
    decimal: Option<Marker>,
}

/// Writes the files, and returns the report as text.
pub(crate) fn run(arguments: &Arguments) -> Result<String, Box<dyn Error>> {
    let Arguments { readings, .. } = arguments;
    let certificate = load(&arguments.certificate).map_err(in_file(&arguments.certificate))?;
    let names: [&str; 2] = [&certificate.unknown.column, &certificate.standard.column];
    let bytes: Vec<u8> = fs::read(readings).map_err(in_file(readings))?;
    let voltages = voltages::read(&bytes, names, arguments.decimal).map_err(in_file(readings))?;

    let outcome = measurement::evaluate(&certificate, &voltages, arguments.trials)?;
    let report = Report::new(&certificate.title, certificate.coverage, &outcome)?;
    if let Some(folder) = &arguments.out {
        let files = [
            ("report.txt", report.text()),
            ("report.tex", report.latex()),
            ("trials.svg", plot::histogram(&certificate.title, &outcome)?),
        ];
        fs::create_dir_all(folder).map_err(in_file(folder))?;
        for (name, content) in files {
            let path: PathBuf = folder.join(name);
            fs::write(&path, content).map_err(in_file(&path))?;
        }
    }
    Ok(report.text())
}

fn load(path: &Path) -> Result<Certificate, Box<dyn Error>> {
    let Ok(text) = String::from_utf8(fs::read(path)?) else {
        return Err("a TOML file must be saved as UTF-8".into());
    };
    Ok(toml::from_str(&text)?)
}

fn in_file<E: Display>(path: &Path) -> impl Fn(E) -> String {
    move |error| format!("{}: {error}", path.display())
}

fn main() -> ExitCode {
    match run(&Arguments::parse()) {
        Ok(report) => {
            print!("{report}");
            ExitCode::SUCCESS
        }
        Err(error) => {
            // An error quotes the line that it is in, whatever that holds.
            for line in error.to_string().lines() {
                eprintln!("{}", printable(line));
            }
            ExitCode::FAILURE
        }
    }
}
