//! A power and motion monitor with a serial console, for a Cortex-M0. It uses no floats.
//!
//! ```text
//! set limit 1.5 A        opens the switch above this current
//! set period 10 ms       how often it samples
//! set range 500 deg/s    the fastest turn that it must measure
//! calibrate 1.02 A       the current that a reference meter shows now
//! status
//! ```
//!
//! The logic knows the hardware only as a [`Board`], so `tests/` runs it on the host.
#![no_std]

mod console;
mod current;
mod gyro;
mod line;
mod monitor;
mod timer;

pub use monitor::{Board, Monitor};
