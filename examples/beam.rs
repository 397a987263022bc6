//! Checks a simply supported steel beam under a uniform load: stress, deflection and first
//! natural frequency.

use si::{constants::STANDARD_GRAVITY, prelude::*};
use std::f64::consts::PI;

#[quantity(210 GPa)]
const STEEL: ElasticModulus;

pub(crate) struct Section {
    pub height: Length,
    pub second_moment: SecondMomentOfArea,
    pub mass: LinearDensity,
}

pub(crate) const IPE_200: Section = Section {
    height: si!(200 mm),
    second_moment: si!(1943 cm^4),
    mass: si!(22.4 kg/m),
};

pub(crate) struct Response {
    pub moment: BendingMoment,
    pub stress: Stress,
    pub deflection: Length,
    pub end_slope: Angle,
    /// Of the beam alone, without its load.
    pub frequency: Frequency,
}

pub(crate) fn respond(section: &Section, span: Length, imposed: LineLoad) -> Response {
    let load: LineLoad = imposed + section.mass * STANDARD_GRAVITY;
    let rigidity: FlexuralRigidity = STEEL * section.second_moment;
    // A force times a length is an energy until it is called a moment.
    let moment: BendingMoment = (load * span.powi::<2>() / 8.0).cast();
    // Likewise, a ratio is no angle until it is called one.
    let end_slope: Angle = (load * span.powi::<3>() / (24.0 * rigidity)).cast();
    Response {
        moment,
        stress: moment * (section.height / 2.0) / section.second_moment,
        deflection: 5.0 * load * span.powi::<4>() / (384.0 * rigidity),
        end_slope,
        frequency: PI / 2.0 * (rigidity / section.mass).sqrt() / span.powi::<2>(),
    }
}

fn main() {
    let span = si!(5 m);
    let response = respond(&IPE_200, span, si!(6 kN/m));
    let stress = response.stress.display_in(unit!(N / mm ^ 2));
    let deflection: Length = response.deflection;
    let span_ratio: Ratio = span / deflection;
    let end_slope = response.end_slope.display_in(unit!(deg));
    println!("Moment      {:.1}", response.moment);
    println!("Stress      {stress:.0}");
    println!("Deflection  {deflection:.1}, or 1/{span_ratio:.0} of the span");
    println!("End slope   {end_slope:.2}");
    println!("Frequency   {:.1}", response.frequency);
}
