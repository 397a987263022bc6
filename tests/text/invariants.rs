//! What must hold for any text at all. The fuzz target shares this file.

use si::prelude::*;
use si::{AnyQuantity, AnyUnit, ParseError, Parser};
use std::fmt::{Debug, Display};
use std::str::FromStr;

pub fn check(text: &str) {
    check_as::<AnyQuantity>(text);
    check_as::<Length>(text);
    check_as::<si::f32::Velocity>(text);
    check_as::<Temperature>(text);
    check_as::<AngularVelocity>(text);
    check_as::<Torque>(text);
    check_as::<Level<kind::Voltage>>(text);

    let lenient = text.parse::<AnyQuantity>();
    if let Ok(strict) = Parser::new().strict().parse::<AnyQuantity>(text) {
        assert_eq!(
            Ok(strict),
            lenient,
            "strict and lenient reading of {text:?}"
        );
    }
    for parser in [Parser::new().strict(), Parser::new().decimal_comma()] {
        parser
            .parse::<Time>(text)
            .err()
            .inspect(|error| check_error(text, error));
    }
    if let Ok(unit) = text.parse::<AnyUnit>() {
        for printed in [format!("{unit}"), format!("{unit:#}")] {
            assert_eq!(printed.parse(), Ok(unit), "{text:?} prints as {printed:?}");
        }
        let value = AnyQuantity::new(1.234, unit);
        if let (Ok(printed), true) = (value.display_in(unit), value.value().is_normal()) {
            assert_eq!(
                printed.to_string().parse(),
                Ok(value),
                "{text:?} prints as {printed}"
            );
        }
    }
}

fn check_as<T: FromStr<Err = ParseError> + Display + Debug + PartialEq>(text: &str) {
    match text.parse::<T>() {
        Ok(value) => {
            assert_eq!(
                value.to_string().parse().as_ref(),
                Ok(&value),
                "{text:?} prints as {value}"
            );
            // A trailing space keeps a text from the short cut.
            if text.len() < 1024 {
                assert_eq!(
                    format!("{text} ").parse(),
                    Ok(value),
                    "the short cut for {text:?}"
                );
            }
        }
        Err(error) => check_error(text, &error),
    }
}

fn check_error(text: &str, error: &ParseError) {
    assert!(
        text.get(error.span()).is_some(),
        "{text:?} has no range {:?}",
        error.span()
    );
    let message = error.to_string();
    assert!(
        message.len() < 400 && !message.contains(char::is_control),
        "{text:?}: {message:?}"
    );
}
