//! What must hold for any text that is read with a spread. The fuzz target shares this file.

use si::point::GaugePressure;
use si::prelude::*;
use si::uncertainty::{Measurable, Measured, Toleranced};
use si::{ParseError, Parser};

pub fn check(text: &str) {
    check_as::<Length>(text);
    check_as::<si::f32::Resistance>(text);
    check_as::<Temperature>(text);
    check_as::<Ratio>(text);
    check_as::<Angle>(text);
    check_as::<GaugePressure>(text);
}

fn check_as<T: Measurable>(text: &str) {
    let plain = Parser::new().parse::<T>(text).is_ok();
    match text.parse::<Measured<T>>() {
        Ok(value) => {
            assert!(!plain, "{text:?} is a plain value too");
            assert_eq!(format!("{value:?}").parse(), Ok(value), "{text:?}");
            assert!(value.to_string().len() < 200, "{text:?} prints as {value}");
        }
        Err(error) => check_error(text, &error),
    }
    match text.parse::<Toleranced<T>>() {
        Ok(value) => {
            assert!(!plain && value.min() <= value.max(), "{text:?} is {value}");
            assert_eq!(value.to_string().parse(), Ok(value), "{text:?}");
        }
        Err(error) => check_error(text, &error),
    }
    if let Err(error) = Parser::new().strict().parse::<Toleranced<T>>(text) {
        check_error(text, &error);
    }
}

fn check_error(text: &str, error: &ParseError) {
    assert!(text.get(error.span()).is_some(), "{text:?}: {error:?}");
    let message = error.to_string();
    let is_readable = message.len() < 400 && !message.contains(char::is_control);
    assert!(is_readable, "{text:?}: {message:?}");
}
