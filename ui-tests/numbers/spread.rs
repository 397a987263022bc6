//! An uncertainty or a tolerance that is in doubt
//!
//! One unit for two numbers follows their parentheses, and a per cent needs a value that has multiples.
use si::prelude::*;

fn main() {
    let _ = si!("10 ± 0.1 mm");
    let _ = si!("100nF/10%");
    let _ = si!(9.81(2) kNN);
    let _ = si!(5 m +- 1 kg);
    let _ = si!(50 % +- 5 %);
    let _ = si!(20 degC +- 5 %);
}
