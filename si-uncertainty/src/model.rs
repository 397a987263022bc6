//! The owner of a record.

use crate::record::Record;
use std::cell::RefCell;
use std::fmt;

/// The record of a calculation, which knows that two uses of an input are one value.
///
/// It grows with every operation, so make one for each measurement.
///
/// ```
/// use si::{prelude::*, uncertainty::*};
///
/// let model = Model::new();
/// let length = model.input("l", si!(1.000(1) m));
/// let period = model.input("T", si!(2.006(2) s));
/// let gravity = std::f64::consts::TAU.powi(2) * length / period.powi::<2>();
/// assert_eq!(model.evaluate(gravity)?.to_string(), "9.811(22) m/s²");
/// # Ok::<(), ModelError>(())
/// ```
pub struct Model {
    /// No code of the user's runs while it is borrowed.
    pub(crate) record: RefCell<Record>,
}

impl Model {
    /// A model with no inputs.
    #[must_use]
    pub fn new() -> Self {
        Self {
            record: RefCell::new(Record::new()),
        }
    }
}

impl Default for Model {
    fn default() -> Self {
        Self::new()
    }
}

impl fmt::Debug for Model {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let inputs: usize = self.record.borrow().inputs.len();
        let steps: usize = self.record.borrow().len();
        write!(f, "Model {{ inputs: {inputs}, steps: {steps} }}")
    }
}
