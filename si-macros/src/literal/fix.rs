//! Corrected literals.

use si_values::buffer::Show;
use si_values::unit::Compound;
use si_values::write::{Names, UnitStyle, write_unit};
use si_values::{Fault, Request};

/// A corrected literal, and the name of its unit in words.
pub struct Fix {
    pub text: String,
    pub unit_name: String,
}

impl Fix {
    pub fn new(text: String, unit: &Compound) -> Self {
        let style = UnitStyle {
            names: Some(Names::International),
            ..UnitStyle::default()
        };
        let unit_name: String = Show(|f| write_unit(unit, style, f)).to_string();
        Self { text, unit_name }
    }
}

/// Those of a plain value or a unit.
pub fn fixes(request: &Request<'_>, fault: &Fault) -> Vec<Fix> {
    let mut fixes: Vec<Fix> = Vec::new();
    si_values::advice::fixes(request, fault, &mut |text, unit| {
        fixes.push(Fix::new(text.into(), unit));
    });
    fixes
}
