//! What the grammar makes of a text, before any word has a meaning.

use super::{Fraction, Place, Written, scan};
use crate::fault::{Cause, Fault};
use crate::request::{Options, Request};

fn scanned(text: &str) -> Result<Written, Fault> {
    scan(&Request {
        text,
        options: Options::default(),
        target: None,
        unit_only: false,
        bare: None,
    })
}

fn written(text: &str) -> Written {
    scanned(text).ok().expect(text)
}

#[test]
fn a_number_is_its_digits_and_a_power_of_ten() {
    for (text, digits, ten) in [
        ("12.50 m", 1250, -2),
        ("1,5 m", 15, -1),
        ("1.234,5 m", 12345, -1),
        ("1 234.567 8 m", 12_345_678, -4),
        ("12,34,567 m", 1_234_567, 0),
        ("1_000 m", 1000, 0),
        ("2.5e-3 m", 25, -4),
        ("2.5 × 10⁻³ m", 25, -4),
        ("10^3 m", 10, 2),
        ("１２ m", 12, 0),
    ] {
        let number = written(text).amount.numbers[0];
        assert_eq!((number.short, number.ten), (Some(digits), ten), "{text}");
    }
    assert_eq!(
        written("12345678901234567890 m").amount.numbers[0].short,
        None
    );
}

#[test]
fn a_fraction_divides_or_adds() {
    let fraction = |text| written(text).amount.numbers[0].fraction;
    let plus = |numerator, denominator, has_solidus| Fraction::Plus {
        numerator,
        denominator,
        has_solidus,
    };
    assert_eq!(fraction("3/4 in"), Fraction::Over(4));
    assert_eq!(fraction("2-5/8 in"), plus(5, 8, true));
    assert_eq!(fraction("1½ in"), plus(1, 2, false));
}

#[test]
fn a_word_has_its_own_exponent_and_that_of_its_place() {
    let text = "1 kg·m²/(s³·A)^(1/2)";
    let wanted = [("kg", 6, 6), ("m", 12, 6), ("s", 18, -3), ("A", 6, -3)];
    let words = written(text).words;
    let found = words
        .iter()
        .map(|word| (word.span.of(text), word.own, word.outer));
    assert!(found.eq(wanted));
}

#[test]
fn a_place_in_doubt_is_marked() {
    let last_place = |text| written(text).words.last().unwrap().place;
    assert!(last_place("1 J/(kg·K)") == Place::Certain);
    assert!(last_place("1 J/kg·K") == Place::Trailing);
    assert!(last_place("1 V/rad/s") == Place::AfterSecondSolidus);
    assert!(last_place("6ft1") == Place::Implied);
}

#[test]
fn digits_after_a_word_are_an_exponent_or_the_next_part() {
    assert!(!written("5 m2K").is_sum());
    assert!(written("1h30min").is_sum());
    let divisor = written("5 mg/0.5 ml").divisor.unwrap();
    assert_eq!((divisor.digits, divisor.decimals, divisor.word), (5, 1, 1));
}

#[test]
fn the_first_liberty_is_noted() {
    let liberty = |text| written(text).liberty.map(|fault| fault.cause);
    assert!(liberty("12.5 kN·m").is_none());
    assert!(matches!(liberty("12kN×m"), Some(Cause::NoSpace)));
    assert!(matches!(liberty("12 kN×m"), Some(Cause::ProductSign)));
}

#[test]
fn a_fault_has_the_span_of_its_cause() {
    for (text, faulty) in [
        ("1,500 m", "1,500"),
        ("5 m + 3 m", "+ 3 m"),
        ("5 m^x", "^"),
        ("230/400 V", "230/400"),
    ] {
        let fault = scanned(text).err().expect(text);
        assert_eq!(fault.span.of(text), faulty);
    }
}
