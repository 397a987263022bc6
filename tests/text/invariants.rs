//! What must hold for any text at all. The fuzz target shares this file.

use si::prelude::*;
use si::{AnyQuantity, AnyUnit, ParseError, ParseErrorKind, Parser};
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
        // Lenient reading doubts what nobody means, such as `150 PS` in petasiemens.
        match lenient {
            Ok(lenient) => assert_eq!(strict, lenient, "strict and lenient reading of {text:?}"),
            Err(error) => assert_eq!(error.kind(), ParseErrorKind::Ambiguous, "{text:?}: {error}"),
        }
    }
    for parser in [Parser::new().strict(), Parser::new().decimal_comma()] {
        parser
            .parse::<Time>(text)
            .err()
            .inspect(|error| check_error(text, error));
    }
    if let Ok(unit) = text.parse::<AnyUnit>() {
        // A unit that was given by its name may have a symbol that only strict reading trusts.
        let strict = Parser::new().strict();
        for printed in [format!("{unit}"), format!("{unit:#}")] {
            let read = strict.parse(&printed).or_else(|_| printed.parse());
            assert_eq!(read, Ok(unit), "{text:?} prints as {printed:?}");
        }
        let value = AnyQuantity::new(1.234, unit);
        if let (Ok(printed), true) = (value.display_in(unit), value.value().is_normal()) {
            let printed = printed.to_string();
            let read = strict.parse(&printed).or_else(|_| printed.parse());
            assert_eq!(read, Ok(value), "{text:?} prints as {printed}");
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
