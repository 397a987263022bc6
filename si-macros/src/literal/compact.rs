//! `units![A, mA]`: each unit with the spellings that a console may take for it.

use super::offers::{Content, related_kinds};
use super::source::Source;
use crate::error::{Error, Extent, Result};
use crate::{emit, tokens};
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;
use si_values::exact::Exact;
use si_values::tables::AnyKind;
use si_values::unit::{Angles, Compound};
use si_values::write::{UnitStyle, write_after_number};
use si_values::{Options, Request, evaluate};

const EXPECTED: &str = "expected units with commas between them, as in `units![A, mA]`";

/// Numbers of each shape, with their values as fractions. After a group of three digits, the 1 of
/// `1/min` could be one more digit.
const PROBES: [(&str, i128, u128); 4] = [
    ("20", 20, 1),
    ("1.5", 3, 2),
    ("120.125", 961, 8),
    ("1e2", 100, 1),
];

/// The characters that keyboards give for the Greek letters: the micro sign and the ohm sign.
const LOOK_ALIKES: [(char, &str); 2] = [('\u{3bc}', "\u{b5}"), ('\u{3a9}', "\u{2126}")];

/// What may follow the unit of a gauge pressure, besides the word that is printed.
const GAUGE_MARKS: [&str; 2] = ["g", "(g)"];

pub fn units(krate: &TokenStream, tokens: &[TokenTree]) -> Result<TokenStream> {
    let mut candidates: Vec<TokenStream> = Vec::new();
    let mut earlier: Vec<String> = Vec::new();
    for mut source in split(tokens)? {
        let (choice, printed) = choice(&mut source)?;
        if earlier.contains(&printed) {
            let message = format!("`{}` is listed already; remove it", source.text);
            return Err(Error::at(source.extent(), message));
        }
        earlier.push(printed);
        let candidate = quote!(__si::Candidate::new(&#choice));
        candidates.push(emit::unwrap(&candidate, source.extent()));
    }
    let prelude: TokenStream = emit::prelude(krate);
    Ok(quote!({
        #prelude
        __si::Units::__new(&const { __si::List::new(&[#(#candidates),*]) })
    }))
}

/// The units between the commas. One comma may follow the last.
fn split(tokens: &[TokenTree]) -> Result<Vec<Source>> {
    let is_comma = |token: &TokenTree| tokens::is_punct(token, ',');
    let mut sources: Vec<Source> = Vec::new();
    for piece in tokens.split_inclusive(is_comma) {
        let unit: &[TokenTree] = match piece {
            [comma] if is_comma(comma) => return Err(Error::new(comma, EXPECTED)),
            [unit @ .., comma] if is_comma(comma) => unit,
            unit => unit,
        };
        sources.push(Source::new(unit)?);
    }
    if sources.is_empty() {
        return Err(Error::at(Extent::of(TokenStream::new()), EXPECTED));
    }
    Ok(sources)
}

/// The code for a `Choice`, and the unit as it is printed.
fn choice(source: &mut Source) -> Result<(TokenStream, String)> {
    // One macro serves both preludes, so a unit with an angle is read for the kinds of each.
    let mut readings: Vec<(AnyKind, Compound)> = unit_readings(source);
    let ordinary: Result<TokenStream> = source.offers(Content::Unit);
    source.angles = Angles::Strict;
    let mut has_strict: bool = false;
    for (kind, unit) in unit_readings(source) {
        if kind.has_no_twin() {
            readings.push((kind, unit));
            has_strict = true;
        }
    }
    let literals: TokenStream = match ordinary {
        _ if !has_strict => ordinary?,
        Ok(ordinary) => {
            let strict: TokenStream = source.offers(Content::Unit)?;
            quote!(#ordinary, #strict)
        }
        Err(_) => source.offers(Content::Unit)?,
    };

    let printed: Option<String> = readings.first().map(|(_, unit)| suffix(unit, false));
    let wordings: TokenStream = emit::code(&wordings(&source.text, &readings));
    let text: &str = &source.text;
    let code = quote!(__si::Choice { literals: &[#literals], wordings: #wordings, text: #text });
    Ok((code, printed.unwrap_or_else(|| text.into())))
}

/// The unit as each kind that it fits reads it.
fn unit_readings(source: &Source) -> Vec<(AnyKind, Compound)> {
    let unit_only = true;
    let mut natural: Vec<AnyKind> = Vec::new();
    si_values::each_natural_kind(&source.request(unit_only, None), &mut |kind| {
        natural.push(kind)
    });
    let mut readings: Vec<(AnyKind, Compound)> = Vec::new();
    for kind in related_kinds(&natural) {
        if let Ok(reading) = si_values::read(&source.request(unit_only, Some(kind))) {
            readings.push((kind, reading.unit()));
        }
    }
    readings
}

/// The code for the wordings of a `Choice`. Kinds that are worded alike share one.
fn wordings(written: &str, readings: &[(AnyKind, Compound)]) -> String {
    let mut groups: Vec<(String, String)> = Vec::new();
    for (kind, unit) in readings {
        let Some(wording) = wording(written, *kind, unit) else {
            continue;
        };
        let kind: String = emit::any_kind(*kind) + ",";
        match groups.iter_mut().find(|(_, known)| *known == wording) {
            Some((kinds, _)) => *kinds += &kind,
            None => groups.push((kind, wording)),
        }
    }
    let mut code = String::new();
    for (kinds, wording) in groups {
        code += &format!("(&[{kinds}], {wording}),");
    }
    format!("&const {{ [{code}] }}")
}

/// The code for a `Wording`, unless `FromStr` would misread what is printed.
fn wording(written: &str, kind: AnyKind, unit: &Compound) -> Option<String> {
    let mut unicode: String = suffix(unit, false);
    let mut ascii: String = suffix(unit, true);
    let mut texts: Vec<String> = vec![unicode.trim().into(), ascii.trim().into(), written.into()];
    if kind.is_gauge() {
        for text in texts.clone() {
            for mark in &GAUGE_MARKS {
                texts.push(format!("{text}{mark}"));
            }
            texts.push(text + kind.suffix());
        }
    }
    unicode += kind.suffix();
    ascii += kind.suffix();
    if !reads_as(&unicode, kind, unit) {
        return None;
    }
    for &(letter, look_alike) in &LOOK_ALIKES {
        for index in 0..texts.len() {
            texts.push(texts[index].replace(letter, look_alike));
        }
    }

    let mut spellings = String::new();
    for text in sorted_set(texts) {
        if reads_as(&format!(" {text}"), kind, unit) {
            let needs_space: bool = !reads_as(&text, kind, unit);
            spellings +=
                &format!("__si::Spelling {{ text: {text:?}, needs_space: {needs_space} }},");
        }
    }
    Some(format!(
        "__si::Wording {{ suffix: __si::Suffix {{ unicode: {unicode:?}, ascii: {ascii:?} }}, \
         spellings: &[{spellings}] }}"
    ))
}

/// The standard library's `sort` would be much more code for users to compile.
fn sorted_set(texts: Vec<String>) -> Vec<String> {
    let mut set: Vec<String> = Vec::new();
    for text in texts {
        if let Err(place) = set.binary_search(&text) {
            set.insert(place, text);
        }
    }
    set
}

/// What follows a number in this unit.
fn suffix(unit: &Compound, ascii: bool) -> String {
    let style = UnitStyle {
        ascii,
        ..UnitStyle::default()
    };
    let mut text = String::new();
    // Writing to a `String` cannot fail.
    let _ = write_after_number(unit, style, &mut text);
    text
}

/// Whether `FromStr` takes a number with this suffix to be in the unit.
fn reads_as(suffix: &str, kind: AnyKind, unit: &Compound) -> bool {
    PROBES.iter().all(|&(number, numerator, denominator)| {
        let mut wanted = Exact::fraction(numerator, denominator);
        unit.convert_from(&mut wanted, kind);
        let request = Request {
            text: &format!("{number}{suffix}"),
            options: Options::default(),
            target: Some(kind),
            unit_only: false,
            bare: None,
        };
        let found = si_values::read(&request).and_then(|reading| evaluate::exact(&reading));
        found.is_ok_and(|found| found.compare(&wanted).is_eq())
    })
}
