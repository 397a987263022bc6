//! The histogram of the trials against the first-order curve, as an SVG.

use super::measurement::Outcome;
use super::voltages::printable;
use plotters::prelude::*;
use si::prelude::*;
use std::error::Error;
use std::f64::consts::TAU;

const BINS: usize = 80;
/// The axis reaches so many standard uncertainties to either side.
const REACH: f64 = 4.0;
const BARS: RGBColor = RGBColor(140, 180, 220);
const CURVE: RGBColor = RGBColor(190, 60, 30);

pub fn histogram(title: &str, outcome: &Outcome) -> Result<String, Box<dyn Error>> {
    let result = &outcome.first_order;
    let unit = Unit::common([REACH * result.uncertainty()]);
    let sigma: f64 = result.uncertainty().value_in(unit);
    if !sigma.is_normal() {
        return Err("the result has no uncertainty to draw".into());
    }
    let edge: f64 = REACH * sigma;
    let width: f64 = 2.0 * edge / BINS as f64;

    let mut densities = [0.0_f64; BINS];
    let share: f64 = 1.0 / (outcome.trials.trials().len() as f64 * width);
    for trial in outcome.trials.trials() {
        let bin: f64 = ((trial - result.estimate()).value_in(unit) + edge) / width;
        if (0.0..BINS as f64).contains(&bin) {
            densities[bin as usize] += share;
        }
    }
    let normal = |x: f64| (-0.5 * (x / sigma).powi(2)).exp() / (sigma * TAU.sqrt());
    let top: f64 = 1.15 * densities.into_iter().fold(normal(0.0), f64::max);

    let mut svg = String::new();
    let area = SVGBackend::with_string(&mut svg, (800, 500)).into_drawing_area();
    area.fill(&WHITE)?;
    let mut chart = ChartBuilder::on(&area)
        .caption(printable(title), ("sans-serif", 22))
        .margin(16)
        .x_label_area_size(48)
        .y_label_area_size(80)
        .build_cartesian_2d(-edge..edge, 0.0..top)?;
    chart
        .configure_mesh()
        .disable_mesh()
        .label_style(("sans-serif", 16))
        .x_desc(format!("Deviation from the estimate ({unit})"))
        .y_desc(format!("Probability per {unit}"))
        .draw()?;

    let bar = |(bin, density): (usize, f64)| {
        let left: f64 = bin as f64 * width - edge;
        Rectangle::new([(left, 0.0), (left + width, density)], BARS.filled())
    };
    chart
        .draw_series(densities.into_iter().enumerate().map(bar))?
        .label("Monte Carlo")
        .legend(|(x, y)| Rectangle::new([(x, y - 5), (x + 20, y + 5)], BARS.filled()));
    let curve: Vec<(f64, f64)> = (-100..=100)
        .map(|step| edge * f64::from(step) / 100.0)
        .map(|x| (x, normal(x)))
        .collect();
    chart
        .draw_series([PathElement::new(curve, CURVE.stroke_width(2))])?
        .label("First order (normal)")
        .legend(|(x, y)| PathElement::new([(x, y), (x + 20, y)], CURVE.stroke_width(2)));
    chart
        .configure_series_labels()
        .position(SeriesLabelPosition::UpperRight)
        .label_font(("sans-serif", 16))
        .draw()?;
    area.present()?;
    // Both borrow the text.
    drop((chart, area));
    Ok(svg)
}
