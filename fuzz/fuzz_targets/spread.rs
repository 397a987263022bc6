//! Uncertainties and tolerances: `cargo +nightly fuzz run spread -- -dict=fuzz/text.dict`.
#![no_main]

#[path = "../../tests/spread/invariants.rs"]
mod invariants;

libfuzzer_sys::fuzz_target!(|text: &str| invariants::check(text));
