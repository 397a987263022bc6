//! `#[formula]`. The expected value of a formula is that of the same tokens at run time.

/// Each formula, as a constant of this type, has the value that it has at run time. `Debug` prints
/// every digit, and the sign of a zero.
macro_rules! same {
    ($($type:ty = ($($formula:tt)*);)*) => {$({
        #[si::formula]
        const CONSTANT: $type = $($formula)*;
        let at_run_time: $type = $($formula)*;
        assert_eq!(CONSTANT, at_run_time, "{}", stringify!($($formula)*));
        assert_eq!(format!("{CONSTANT:?}"), format!("{at_run_time:?}"));
    })*};
}

mod bits;
mod first_steps;
mod guesses;
mod syntax;
mod values;
