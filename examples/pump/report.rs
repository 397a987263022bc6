//! The printed report.

use super::duty::Duty;
use super::sizing::{LAMINAR_LIMIT, Sizing};
use si::{Formatted, point::GaugePressure, strict_angles::prelude::*};
use std::fmt::{self, Display, Formatter};

pub struct Report<'a> {
    pub duty: &'a Duty,
    pub sizing: &'a Sizing,
}

impl Display for Report<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        writeln!(f, "{}", printable(&self.duty.name))?;
        self.duty(f)?;
        self.pipe(f)?;
        if self.sizing.head == Head::ZERO {
            return writeln!(
                f,
                "\nNo pump is needed: the suction pressure drives this flow."
            );
        }
        self.pump(f)?;
        self.motor(f)
    }
}

impl Report<'_> {
    fn duty(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let flow = self.duty.flow.display_in(unit!(m ^ 3 / h));
        let water = self.duty.temperature.display_in(unit!(degC));
        writeln!(f, "\nDuty")?;
        line(f, "Flow", flow.significant(3))?;
        line(f, "Lift", rounded(self.duty.lift))?;
        if self.duty.suction.above_origin() != Pressure::ZERO {
            let suction = self.duty.suction.display_in(unit!(bar as GaugePressure));
            line(f, "Suction", suction.significant(3))?;
        }
        line(f, "Water", format!("{water:.1}"))
    }

    fn pipe(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Self { duty, sizing } = self;
        let reynolds: Ratio = sizing.reynolds;
        let is_laminar: bool = reynolds < LAMINAR_LIMIT;
        let regime: &str = if is_laminar { "laminar" } else { "turbulent" };
        let friction: f64 = sizing.friction_factor;
        writeln!(f, "\nPipe")?;
        line(f, "Length", duty.pipe.length)?;
        line(f, "Bore", duty.pipe.bore)?;
        line(f, "Velocity", rounded(sizing.velocity))?;
        line(f, "Reynolds number", format!("{reynolds:.0} ({regime})"))?;
        line(f, "Friction factor", format!("{friction:.4}"))?;
        line(f, "Friction loss", rounded(sizing.friction_loss))
    }

    fn pump(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let sizing: &Sizing = self.sizing;
        let pressure_rise = sizing.pressure_rise.display_in(unit!(bar));
        let temperature_rise = sizing.temperature_rise.display();
        writeln!(f, "\nPump")?;
        line(f, "Head", rounded(sizing.head))?;
        line(f, "Pressure rise", pressure_rise.significant(3))?;
        line(f, "Hydraulic power", rounded(sizing.hydraulic_power))?;
        line(f, "Shaft power", rounded(sizing.shaft_power))?;
        line(f, "Temperature rise", temperature_rise.significant(2))
    }

    fn motor(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Self { duty, sizing } = self;
        let speed = duty.pump.speed.display_in(unit!(rpm));
        writeln!(f, "\nMotor")?;
        line(f, "Speed", format!("{speed:.0}"))?;
        line(f, "Shaft torque", rounded(sizing.torque))?;
        line(f, "Least margin", duty.pump.margin.display_in(unit!(%)))?;
        match sizing.motor {
            Some(rating) => line(f, "Rating", rating),
            None => line(f, "Rating", "above the standard sizes"),
        }
    }
}

fn line(f: &mut Formatter<'_>, label: &str, value: impl Display) -> fmt::Result {
    writeln!(f, "  {label:<18}{value}")
}

fn rounded<K: Kind>(quantity: Quantity<K>) -> Formatted {
    quantity.display().significant(3)
}

/// One line of the input, with escapes for what could drive a terminal or reorder the line.
pub fn printable(line: &str) -> String {
    let escaped = |c: char| match c {
        '\0'..='\u{1f}' | '\u{7f}'..='\u{9f}' => c.escape_default().to_string(),
        '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => c.escape_unicode().to_string(),
        _ => c.to_string(),
    };
    line.chars().map(escaped).collect()
}
