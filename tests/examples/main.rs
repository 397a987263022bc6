//! Holds each example against an independent calculation. The examples are included as modules.

mod battery;
mod calibration;
mod convert;
mod engineering;
mod pump;
mod readings;

#[track_caller]
fn assert_near(found: f64, wanted: f64, relative: f64) {
    assert!(
        (found - wanted).abs() <= relative * wanted.abs(),
        "found {found}, wanted {wanted}"
    );
}

#[track_caller]
fn assert_says(text: impl ToString, words: &[&str]) {
    let text = text.to_string();
    for word in words {
        assert!(text.contains(word), "`{word}` is not in:\n{text}");
    }
}
