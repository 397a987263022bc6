//! Schemas need `std`, so in firmware the key is one error, which names their feature.
#![no_std]

use si::prelude::*;

#[derive(Quantities)]
#[quantity(serde, schema)]
pub struct Settings {
    #[quantity(max = 2 A)]
    pub limit: ElectricCurrent,
}
