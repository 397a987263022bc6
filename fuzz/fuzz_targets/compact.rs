//! A console agrees with `FromStr` or refuses: `cargo +nightly fuzz run compact -- -dict=fuzz/text.dict`.
#![no_main]

#[expect(dead_code, reason = "the property tests read the outcomes")]
#[path = "../../tests/text/consoles.rs"]
mod consoles;

libfuzzer_sys::fuzz_target!(|text: &str| {
    consoles::check(text);
});
