//! `units![A, mA]`: each unit with the spellings that a console may take for it.

use super::offers::Content;
use super::source::{BareUnit, Source};
use crate::error::{Error, Result};
use crate::template::template;
use crate::text::replace;
use crate::{emit, tokens};
use proc_macro2::{Span, TokenStream, TokenTree};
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
const LOOK_ALIKES: [(&str, &str); 2] = [("\u{3bc}", "\u{b5}"), ("\u{3a9}", "\u{2126}")];

/// What may follow the unit of a gauge pressure, besides the word that is printed.
const GAUGE_MARKS: [&str; 2] = ["g", "(g)"];

pub fn units(krate: &TokenStream, tokens: &[TokenTree]) -> Result<TokenStream> {
    let mut candidates: Vec<TokenStream> = Vec::new();
    let mut earlier: Vec<String> = Vec::new();
    for source in &mut split(tokens)? {
        let (choice, printed) = choice(source)?;
        if earlier.contains(&printed) {
            let message = format!("`{}` is listed already; remove it", source.text);
            return Err(Error::at(source.extent(), message));
        }
        earlier.push(printed);
        let candidate = template!([choice] __si::Candidate::new(&#choice));
        candidates.push(emit::unwrap(&candidate, source.extent()));
    }
    let prelude: TokenStream = emit::prelude(krate);
    let candidates: TokenStream = tokens::list(&candidates, Span::call_site());
    Ok(template! {
        [prelude, candidates]
        {
            #prelude
            __si::Units::__new(&const { __si::List::new(&[#candidates]) })
        }
    })
}

/// The units between the commas. One comma may follow the last.
fn split(tokens: &[TokenTree]) -> Result<Vec<Source>> {
    let mut sources: Vec<Source> = Vec::new();
    let mut rest: &[TokenTree] = tokens;
    while let Some(comma) = tokens::find_punct(rest, ',') {
        if comma == 0 {
            return Err(Error::new(&rest[comma], EXPECTED));
        }
        sources.push(Source::new(&rest[..comma])?);
        rest = &rest[comma + 1..];
    }
    if !rest.is_empty() {
        sources.push(Source::new(rest)?);
    }
    if sources.is_empty() {
        return Err(Error::new(&TokenStream::new(), EXPECTED));
    }
    Ok(sources)
}

/// The code for a `Choice`, and the unit as it is printed.
fn choice(source: &mut Source) -> Result<(TokenStream, String)> {
    // One macro serves both preludes, so a unit with an angle is read for the kinds of each.
    let mut readings: Vec<BareUnit> = source.meanings();
    let ordinary: Result<TokenStream> = source.offers(Content::Unit);
    source.angles = Angles::Strict;
    let mut has_strict: bool = false;
    for &meaning in &source.meanings() {
        if meaning.kind.has_no_twin() {
            readings.push(meaning);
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

    let printed: String = match readings.first() {
        Some(first) => suffix(&first.unit, false),
        None => source.text.clone(),
    };
    let wordings: TokenStream = emit::code(&wordings(&source.text, &readings));
    let text: &str = &source.text;
    let code = template! {
        [literals, wordings, text]
        __si::Choice { literals: &[#literals], wordings: #wordings, text: #text }
    };
    Ok((code, printed))
}

/// The code for the wordings of a `Choice`. Kinds that are worded alike share one.
fn wordings(written: &str, readings: &[BareUnit]) -> String {
    let mut groups: Vec<(String, String)> = Vec::new();
    for BareUnit { kind, unit } in readings {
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
    for (kinds, wording) in &groups {
        code += &format!("(&[{kinds}], {wording}),");
    }
    format!("&const {{ [{code}] }}")
}

/// The code for a `Wording`, unless `FromStr` would misread what is printed.
fn wording(written: &str, kind: AnyKind, unit: &Compound) -> Option<String> {
    let mut unicode: String = suffix(unit, false);
    let mut ascii: String = suffix(unit, true);
    let mut texts = Spellings(Vec::new());
    for text in &[unicode.trim(), ascii.trim(), written] {
        texts.add(text);
        if kind.is_gauge() {
            for mark in &GAUGE_MARKS {
                texts.add(&format!("{text}{mark}"));
            }
            texts.add(&format!("{text}{}", kind.suffix()));
        }
    }
    unicode += kind.suffix();
    ascii += kind.suffix();
    if !reads_as(&unicode, kind, unit) {
        return None;
    }

    let mut spellings = String::new();
    for text in &texts.0 {
        if reads_as(&format!(" {text}"), kind, unit) {
            let needs_space: bool = !reads_as(text, kind, unit);
            spellings +=
                &format!("__si::Spelling {{ text: {text:?}, needs_space: {needs_space} }},");
        }
    }
    Some(format!(
        "__si::Wording {{ suffix: __si::Suffix {{ unicode: {unicode:?}, ascii: {ascii:?} }}, \
         spellings: &[{spellings}] }}"
    ))
}

/// Texts in order, each once. The standard library's `sort` would be much more for users to compile.
struct Spellings(Vec<String>);

impl Spellings {
    /// Adds a text, and the same with look-alikes.
    fn add(&mut self, text: &str) {
        let Err(place) = self.0.binary_search_by(|known| known.as_str().cmp(text)) else {
            return;
        };
        self.0.insert(place, text.into());
        for (letter, look_alike) in &LOOK_ALIKES {
            self.add(&replace(text, letter, look_alike));
        }
    }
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
    for &(number, numerator, denominator) in &PROBES {
        let mut wanted = Exact::fraction(numerator, denominator);
        unit.convert_from(&mut wanted, kind);
        let request = Request {
            text: &format!("{number}{suffix}"),
            options: Options::default(),
            target: Some(kind),
            unit_only: false,
            bare: None,
        };
        let Ok(reading) = si_values::read(&request) else {
            return false;
        };
        if !matches!(evaluate::exact(&reading), Ok(found) if found.compare(&wanted).is_eq()) {
            return false;
        }
    }
    true
}
