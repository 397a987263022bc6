//! Each pair of the library's parts, used together.
//!
//! The parts are strict angles, users' kinds, points, vectors, uncertain values, scaled integers,
//! formulas, `f32`, serde, the derives, schemas and `no_std`. A pair is in the file of the part that
//! comes first in that list, and is named for the other: `points::with_vectors`. A few
//! pairs have a second test, such as `with_generic_derives`.
//!
//! | Elsewhere | In |
//! |---|---|
//! | `no_std` with each other part but schemas, run on a Cortex-M0 | `firmware/src/bin/pairs.rs` |
//! | `no_std` with schemas, which is one error | `firmware/examples/schema.rs` |
//! | What a pair refuses, with its error | `ui-tests/types/pairs.rs`, `ui-tests/constants/formula_pairs.rs`, `ui-tests/derives/spread_keys.rs` |

mod support;

mod derives;
mod formulas;
mod own_kinds;
mod points;
mod scaled_integers;
mod single;
mod stored;
mod strict_angles;
mod uncertain_values;
mod vectors;
