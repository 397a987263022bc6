//! A console for a small processor, which knows a few units and links no table.
//!
//! ```
//! use si::compact::{Units, units};
//! use si::f32::prelude::*;
//!
//! const AMPS: Units<ElectricCurrent> = units![A, mA, uA];
//!
//! assert_eq!(AMPS.parse("1.5 A"), Ok(si!(1.5 A)));
//! assert_eq!(AMPS.display(si!(0.0125 A)).to_string(), "12.5 mA");
//! ```
//!
//! The manual has more under [Firmware](crate::manual::embedded#a-console).

#[doc(inline)]
pub use crate::__compact_units as units;
pub use si_core::compact::{Formatted, ParseError, Units};

/// The constant [`Units`] of a console. Each unit is written as for [`unit!`](crate::unit!), and
/// must fit the declared type.
///
/// ```
/// use si::compact::{Units, units};
///
/// const SPEEDS: Units<si::Velocity> = units![km/h, m/s];
/// const HEAT: Units<si::Temperature> = units!["°C", degF];
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __compact_units {
    ($($units:tt)*) => { $crate::__private::units! { units $crate $($units)* } };
}
