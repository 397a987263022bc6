//! Reading and printing at run time.

/// The text reads as the literal, as the literal's own type.
macro_rules! reads {
    ($($text:literal => $wanted:expr;)*) => {$(
        assert_eq!($text.parse().map_err(|error: si::ParseError| error.to_string()), Ok($wanted), "{}", $text);
    )*};
}

/// The text is refused with this kind of error, whose message holds the words.
macro_rules! refuses {
    ($($text:expr, $type:ty => $kind:ident $($word:literal)*;)*) => {$(
        let error = $text.parse::<$type>().expect_err(&$text);
        assert_eq!(error.kind(), si::ParseErrorKind::$kind, "{}: {error}", $text);
        $(assert!(error.to_string().contains($word), "{}: {error}", $text);)*
    )*};
}

mod advice;
mod compact;
mod consoles;
mod doubts;
mod fixes;
mod gauge;
mod invariants;
mod literals;
mod numbers;
mod printing;
mod robustness;
mod shortcut;
mod trades;
mod units;
