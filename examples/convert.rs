//! Converts a quantity to another unit.
//!
//! Quantities and units implement `FromStr`, so clap takes them as they are.
//!
//! ```text
//! cargo run --example convert -- "36 km/h" m/s
//! cargo run --example convert -- "-40 °C" °F
//! cargo run --example convert -- "5 ft 11 in" cm --digits 3
//! ```

use clap::Parser;
use si::{AnyQuantity, AnyUnit, ConversionError, Formatted, Temperature};
use std::process::ExitCode;

/// Converts a quantity to another unit.
#[derive(Debug, Parser)]
#[command(name = "convert")]
pub(crate) struct Arguments {
    /// A number with its unit, such as "36 km/h" or "-40 °C"
    #[arg(allow_hyphen_values = true)]
    quantity: AnyQuantity,
    /// The unit to convert to [default: a fitting multiple of the SI unit]
    unit: Option<AnyUnit>,
    /// Round to so many significant digits
    #[arg(long, value_parser = clap::value_parser!(u8).range(1..=17))]
    digits: Option<u8>,
    /// Take a value in kelvins as a temperature, and not as a difference of two
    #[arg(long)]
    temperature: bool,
    /// Print ASCII only
    #[arg(long)]
    ascii: bool,
}

pub(crate) fn convert(arguments: &Arguments) -> Result<Formatted, ConversionError> {
    let mut quantity: AnyQuantity = arguments.quantity;
    if arguments.temperature {
        quantity = Temperature::try_from(quantity)?.into();
    }
    let mut text: Formatted = match arguments.unit {
        Some(unit) => quantity.display_in(unit)?,
        None => quantity.display(),
    };
    if let Some(digits) = arguments.digits {
        text = text.significant(digits.into());
    }
    if arguments.ascii {
        text = text.ascii();
    }
    Ok(text)
}

fn main() -> ExitCode {
    let arguments = Arguments::parse();
    match convert(&arguments) {
        Ok(text) => println!("{text}"),
        Err(error) => {
            eprintln!("error: {error}");
            let as_temperature = Arguments {
                temperature: true,
                ..arguments
            };
            if convert(&as_temperature).is_ok() {
                eprintln!("help: if it is a temperature, pass --temperature");
            }
            return ExitCode::FAILURE;
        }
    }
    ExitCode::SUCCESS
}
