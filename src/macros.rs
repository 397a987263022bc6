//! The function-like macros. Each passes `$crate` on, so that it works under any name for
//! the dependency.

/// A quantity as the standard prints it: the `f64` nearest to the exact decimal times the exact
/// factor.
///
/// ```
/// use si::prelude::*;
///
/// let load = si!(12 kN);                         // tokens, with ASCII spellings
/// let flow = si!("12,5 m³/h");                   // a string, with the standard's typography
/// let work = si!(3 N*m as Energy);               // another kind that the unit fits
/// let reading = 3300.0;
/// assert_eq!(si!({reading} mV), si!(3.3 V));     // a number known at run time
/// ```
///
/// What the standards forbid is a compile error that gives the clause and the fix.
#[macro_export]
macro_rules! si {
    ($($literal:tt)*) => { $crate::__private::si! { si $crate $($literal)* } };
}

/// A quantity as the standard prints it, rounded once, straight to `f32`. It takes what
/// [`si!`](crate::si!) takes.
///
/// ```
/// assert_eq!(si::f32::si!(3.3 V).value(), 3.3_f32);
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __si_f32 {
    ($($literal:tt)*) => { $crate::__private::si_f32! { si_f32 $crate $($literal)* } };
}

/// A [`Unit`](crate::Unit), a [`TemperatureScale`](crate::TemperatureScale) or a
/// [`LevelUnit`](crate::LevelUnit).
///
/// ```
/// use si::prelude::*;
///
/// assert_eq!(si!(10 m/s).exact_value_in(unit!(km/h)), 36.0);
/// assert_eq!(si!(3 J).value_in(unit!(N*m as Energy)), 3.0);
///
/// const FURLONG: Unit<kind::Length> = unit!(fur = 660 ft);   // a unit of one's own
/// assert_eq!(si!(1 mi).display_in(FURLONG).to_string(), "8 fur");
/// ```
#[macro_export]
macro_rules! unit {
    ($($unit:tt)*) => { $crate::__private::unit! { unit $crate $($unit)* } };
}

/// The [`Kind`](crate::Kind) of a unit, as a type. It is how to name a dimension that has no name.
///
/// ```
/// use si::prelude::*;
///
/// let noise: Quantity<kind!(V/Hz^(1/2))> = si!(4 nV/Hz^(1/2));
/// ```
#[macro_export]
macro_rules! kind {
    ($($unit:tt)*) => { $crate::__private::kind! { kind $crate $($unit)* } };
}

/// [`si!`](crate::si!) with strict angles, so that any unit with an angle is a literal.
///
/// ```
/// use si::strict_angles::prelude::*;
///
/// let speed: AngularVelocity = si!(30 rpm/bar) * si!(2 bar);
/// assert_eq!(format!("{:.0}", speed.display_in(unit!(rpm))), "60 rpm");
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __strict_si {
    ($($literal:tt)*) => { $crate::__private::strict_si! { strict_si $crate $($literal)* } };
}

/// [`f32::si!`](crate::f32::si!) with strict angles.
///
/// ```
/// assert_eq!(si::strict_angles::f32::si!(2 rad/m).to_string(), "2 rad/m");
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __strict_si_f32 {
    ($($literal:tt)*) => { $crate::__private::strict_si_f32! { strict_si_f32 $crate $($literal)* } };
}

/// [`unit!`](crate::unit!) with strict angles.
///
/// ```
/// use si::strict_angles::prelude::*;
///
/// let twist = si!(3 deg) / si!(2 m);
/// assert_eq!(format!("{:.1}", twist.value_in(unit!(deg/m))), "1.5");
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __strict_unit {
    ($($unit:tt)*) => { $crate::__private::strict_unit! { strict_unit $crate $($unit)* } };
}

/// [`kind!`](crate::kind!) with strict angles. It is how to name a kind that has no twin.
///
/// ```
/// use si::strict_angles::prelude::*;
///
/// let droop: Quantity<kind!(rpm/bar)> = si!(60 rpm) / si!(2 bar);
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __strict_kind {
    ($($unit:tt)*) => { $crate::__private::strict_kind! { strict_kind $crate $($unit)* } };
}
