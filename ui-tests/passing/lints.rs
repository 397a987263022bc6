//! What the literal macros write neither raises a lint nor allows one.
#![forbid(warnings, unused, unused_imports, dead_code, deprecated, unused_qualifications)]
#![forbid(unused_braces, unused_parens, non_upper_case_globals, unreachable_pub, unsafe_code)]

use si::prelude::*;

#[quantity(3 N*m)]
const WORK: Energy;

#[quantity("12 m³/h")]
static FLOW: _;

struct Wrapper;

trait Has {
    type Value;
    fn value() -> Self::Value;
}

impl Has for Wrapper {
    type Value = Length;

    fn value() -> Length {
        si!(2 m as Self::Value)
    }
}

fn main() {
    let reading = 3.0;
    assert_eq!(si!(3 N*m as Energy), WORK);
    assert_eq!(si!({reading} N*m as Energy), si!({reading} J));
    assert_eq!(WORK.value_in(unit!(N*m as Energy)), 3.0);
    assert_eq!(FLOW.exact_value_in(unit!(m^3/h)), 12.0);
    assert_eq!(Wrapper::value().value_in(unit!(pace = 2 m)), 1.0);
    assert_eq!(si::f32::si!(-{3.0} V).value(), -3.0_f32);
    let _: Quantity<kind!(m^5)> = si!(1 m^5);
}
