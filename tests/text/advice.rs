//! A suggestion is a promise: followed, it gives the amount that was meant.

use si::__private::UNITS;
use si_values::exact::Width;
use si_values::tables::{self, AnyKind, PREFIXES, Term, Use, mark};
use si_values::{Options, Request, advice, evaluate};
use std::collections::BTreeMap;

fn request(text: &str, target: Option<AnyKind>, strict: bool) -> Request<'_> {
    let options = Options {
        strict,
        ..Options::default()
    };
    Request {
        text,
        options,
        target,
        unit_only: false,
        bare: None,
    }
}

fn value(text: &str, target: Option<AnyKind>) -> Option<(f64, AnyKind)> {
    read(&request(text, target, true))
}

fn read(request: &Request<'_>) -> Option<(f64, AnyKind)> {
    let reading = si_values::read(request).ok()?;
    Some((evaluate::float(&reading, Width::F64).ok()?, reading.kind))
}

fn suggestions(request: &Request<'_>) -> Vec<String> {
    let mut all = Vec::new();
    if let Err(fault) = si_values::read(request) {
        advice::fixes(request, &fault, &mut |fix, _| all.push(fix.to_string()));
    }
    all
}

/// Each multiple that people use, of each unit that they do.
fn multiples() -> impl Iterator<Item = Term> {
    let rows = UNITS.iter().filter(|row| !row.is(mark::RARE));
    rows.flat_map(|row| {
        (0..PREFIXES.len() as u8)
            .filter(|&prefix| row.prefixes.has(prefix))
            .map(|prefix| Term::of(row).with_prefix(prefix))
    })
    .filter(Term::is_in_use)
}

fn symbol(term: Term) -> String {
    format!("{}{}", term.prefix().ascii, term.row.ascii())
}

fn capitalized(word: &str) -> String {
    let mut letters = word.chars();
    let first = letters.next().into_iter().flat_map(char::to_uppercase);
    first.chain(letters).collect()
}

/// Checks what each slip of each multiple is read as, or else each suggestion for it, and counts
/// the suggestions. Where several multiples have the same slip, as mHz and MHz do, each will do.
fn check(slips: fn(Term) -> Vec<String>) -> usize {
    let mut meanings = BTreeMap::<String, Vec<(f64, AnyKind)>>::new();
    for term in multiples() {
        for slip in slips(term) {
            let meant = value(&format!("5 {}", symbol(term)), None);
            meanings
                .entry(format!("5 {slip}"))
                .or_default()
                .extend(meant);
        }
    }
    // A word that a trade has for something else, such as `Cal` or `MT`, has no known meaning.
    meanings.retain(|text, _| {
        tables::find_spelling(&text[2..], &|row| row.usage() == Use::Refused).is_none()
    });

    let mut count = 0;
    let mut broken = Vec::new();
    for (text, meant) in &meanings {
        for (&(_, kind), strict) in meant.iter().flat_map(|one| [(one, false), (one, true)]) {
            let request = request(text, Some(kind), strict);
            let fixes = suggestions(&request);
            let followed = fixes.iter().map(|fix| value(fix, Some(kind)).unwrap());
            // A slip that is another symbol cannot be seen.
            let read = read(&request).filter(|_| tables::symbol(&text[2..]).is_none());
            if !followed.chain(read).all(|amount| meant.contains(&amount)) {
                broken.push(format!("`{text}` gives {read:?} or {fixes:?}"));
            }
            count += fixes.len();
        }
    }
    broken.dedup();
    assert!(broken.is_empty(), "{}", broken.join("\n"));
    count
}

#[test]
fn for_a_prefix_on_a_name() {
    let slips = |term: Term| {
        let prefix = term.prefix();
        let names = [term.row.names().singular, term.row.names().plural];
        let words = names.into_iter().filter(|name| !name.contains(' '));
        let slips = words.flat_map(|name| {
            [
                format!("{}{}", prefix.ascii, capitalized(name)),
                format!("{}{name}", prefix.name),
                format!("{}{}", prefix.name, term.row.ascii()),
            ]
        });
        slips.collect()
    };
    assert!(check(slips) > 1000);
}

#[test]
fn for_a_slip_of_case() {
    let slips = |term: Term| {
        let symbol = symbol(term);
        let small = symbol.to_lowercase();
        // b is also the bit, Cal the kilocalorie, Kt the carat, and AA an ampere typed twice.
        let is_other_word =
            term.row.ascii() == "B" || ["cal", "kt", "aa"].contains(&small.as_str());
        if is_other_word {
            return Vec::new();
        }
        vec![symbol.to_uppercase(), capitalized(&small), small]
    };
    assert!(check(slips) > 500);
}

#[test]
fn for_a_plural() {
    let slips = |term: Term| vec![format!("{}s", symbol(term)), format!("{}'s", symbol(term))];
    assert!(check(slips) > 500);
}

#[test]
fn in_doubt_there_is_none() {
    use si::prelude::*;

    fn offers<T: std::str::FromStr<Err = si::ParseError>>(text: &str) -> bool {
        let message = text.parse::<T>().err().expect(text).to_string();
        message.contains("; write `") || message.contains("did you mean")
    }
    assert!(offers::<Force>("12 kNN"));
    assert!(offers::<AmountOfSubstance>("2 mool"));

    // One stray key makes it of hPa or of kPa.
    assert!(!offers::<Pressure>("1 hkPa"));
    // 5000 m, or 5120 m.
    assert!(!offers::<Length>("5 Kim"));

    // Per radian would be 2π off, if it is per turn that was left out.
    assert!(!offers::<VolumePerAngle>("45 cc"));
    assert!(!offers::<LengthPerAngle>("5 mm"));
    // The same number in a sibling's unit is another amount.
    assert!(!offers::<AbsorbedDose>("5 Sv"));
    assert!(!offers::<Power>("5 kVA"));
    assert!(!offers::<Ratio>("5 dB"));
    // Words that only look like symbols.
    for text in ["12 pcs", "1000 counts/s"] {
        assert!(!offers::<si::AnyQuantity>(text), "{text}");
    }
}
