//! The printed report.

use super::duty::Duty;
use super::sizing::{LAMINAR_LIMIT, Sizing};
use si::prelude::*;
use std::fmt::{self, Display};

pub struct Report<'a> {
    pub duty: &'a Duty,
    pub sizing: &'a Sizing,
}

impl Display for Report<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { duty, sizing } = self;
        writeln!(f, "{}", duty.name)?;
        let mut section = |title: &str, lines: &[(&str, &dyn Display)]| {
            writeln!(f, "\n{title}")?;
            lines
                .iter()
                .try_for_each(|(label, value)| writeln!(f, "  {label:<18}{value}"))
        };
        section(
            "Duty",
            &[
                (
                    "Flow",
                    &duty.flow.display_in(unit!(m ^ 3 / h)).significant(3),
                ),
                ("Lift", &duty.lift.display().significant(3)),
                (
                    "Water",
                    &format!("{:.1}", duty.temperature.display_in(unit!(degC))),
                ),
            ],
        )?;
        let regime: &str = if sizing.reynolds < LAMINAR_LIMIT {
            "laminar"
        } else {
            "turbulent"
        };
        section(
            "Pipe",
            &[
                ("Length", &duty.pipe.length),
                ("Bore", &duty.pipe.bore),
                ("Velocity", &sizing.velocity.display().significant(3)),
                (
                    "Reynolds number",
                    &format!("{:.0} ({regime})", sizing.reynolds),
                ),
                ("Friction factor", &format!("{:.4}", sizing.friction_factor)),
                (
                    "Friction loss",
                    &sizing.friction_loss.display().significant(3),
                ),
            ],
        )?;
        section(
            "Pump",
            &[
                ("Head", &sizing.head.display().significant(3)),
                (
                    "Pressure rise",
                    &sizing.pressure_rise.display_in(unit!(bar)).significant(3),
                ),
                (
                    "Hydraulic power",
                    &sizing.hydraulic_power.display().significant(3),
                ),
                ("Shaft power", &sizing.shaft_power.display().significant(3)),
                (
                    "Temperature rise",
                    &sizing.temperature_rise.display().significant(2),
                ),
            ],
        )?;
        let rating: String = sizing
            .motor
            .map_or("above the standard sizes".into(), |motor| motor.to_string());
        section(
            "Motor",
            &[
                (
                    "Speed",
                    &format!("{:.0}", duty.pump.speed.display_in(unit!(rpm))),
                ),
                ("Shaft torque", &sizing.torque.display().significant(3)),
                ("Least margin", &duty.pump.margin.display_in(unit!(%))),
                ("Rating", &rating),
            ],
        )
    }
}
