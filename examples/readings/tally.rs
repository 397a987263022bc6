//! All that a summary needs to know of a column's values, in a fixed amount of memory.

use si::{AnyQuantity, AnyUnit, ConversionError};

/// How far a total may be from the sum, as a part of it, since it may be rounded.
const TOTAL_ROUNDING: f64 = 1e-3;

pub struct Tally {
    pub first_cell: String,
    pub count: usize,
    pub minimum: AnyQuantity,
    pub maximum: AnyQuantity,
    /// Whether any value is a point on a scale. Those in kelvins are then points too.
    pub has_temperature: bool,
    /// The unit of `sum` and `last`.
    unit: AnyUnit,
    sum: f64,
    last: f64,
}

impl Tally {
    /// An empty tally for values of the kind of `first`, which is still to be added.
    pub fn new(first_cell: &str, first: AnyQuantity, unit: AnyUnit) -> Self {
        Self {
            first_cell: first_cell.into(),
            count: 0,
            minimum: first,
            maximum: first,
            has_temperature: false,
            unit,
            sum: 0.0,
            last: 0.0,
        }
    }

    /// Quantities of different kinds have no order.
    pub fn is_of_kind(&self, value: AnyQuantity) -> bool {
        self.minimum.partial_cmp(&value).is_some()
    }

    pub fn add(&mut self, value: AnyQuantity) -> Result<(), ConversionError> {
        self.last = value.value_in(self.unit)?;
        self.sum += self.last;
        self.count += 1;
        if value < self.minimum {
            self.minimum = value;
        }
        if value > self.maximum {
            self.maximum = value;
        }
        self.has_temperature |= value.kind_name() == Some("Temperature");
        Ok(())
    }

    pub fn mean(&self) -> AnyQuantity {
        AnyQuantity::new(self.sum / self.count as f64, self.unit)
    }

    /// Whether the last value is the sum of two or more before it.
    pub fn ends_with_sum(&self) -> bool {
        let above: f64 = self.sum - self.last;
        self.count > 2 && (above - self.last).abs() < TOTAL_ROUNDING * self.last.abs()
    }
}
