//! Every fix that an error suggests parses strictly, and one of them is what the writer meant.

use fastrand::Rng;
use si::{AnyQuantity, Parser};
use si_values::exact::Width;
use si_values::tables::{self, AnyKind};
use si_values::{Fault, Form, Options, Request, advice, evaluate};

/// Symbols with their names, and whether they take prefixes.
const UNITS: [(&str, &str, bool); 20] = [
    ("m", "metre", true),
    ("g", "gram", true),
    ("s", "second", true),
    ("A", "ampere", true),
    ("mol", "mole", true),
    ("N", "newton", true),
    ("Pa", "pascal", true),
    ("J", "joule", true),
    ("W", "watt", true),
    ("V", "volt", true),
    ("Hz", "hertz", true),
    ("Wb", "weber", true),
    ("Sv", "sievert", true),
    ("Bq", "becquerel", true),
    ("lm", "lumen", true),
    ("eV", "electronvolt", true),
    ("bar", "bar", true),
    ("min", "minute", false),
    ("h", "hour", false),
    ("yd", "yard", false),
];

/// Prefixes with their names, and two prefixes that have the same factor together.
const PREFIXES: [(&str, &str, &str); 6] = [
    ("", "", ""),
    ("", "", ""),
    ("k", "kilo", ""),
    ("m", "milli", ""),
    ("G", "giga", "kM"),
    ("n", "nano", "mμ"),
];

/// `number top/(below·below)`, in parts that a mistake can replace one by one.
#[derive(Clone)]
struct Literal {
    number: String,
    space: &'static str,
    top: String,
    exponent: &'static str,
    below: String,
}

impl Literal {
    fn text(&self) -> String {
        format!(
            "{}{}{}{}{}",
            self.number, self.space, self.top, self.exponent, self.below
        )
    }
}

/// A sound literal, and the same with each mistake that keeps its meaning.
fn mistakes(rng: &mut Rng, form: Form) -> (String, Vec<(&'static str, String)>) {
    let mut units = UNITS;
    rng.shuffle(&mut units);
    let [(symbol, name, takes_prefix), (first, ..), (second, ..), ..] = units;
    // A multiple that nobody uses is never suggested.
    let is_in_use = |(prefix, ..): &(&str, &str, &str)| {
        let term = tables::symbol(&format!("{prefix}{symbol}"));
        prefix.is_empty() || (takes_prefix && term.unwrap().is_in_use())
    };
    let prefixes: Vec<_> = PREFIXES.into_iter().filter(is_in_use).collect();
    let (prefix, prefix_name, two_prefixes) = rng.choice(prefixes).unwrap();
    let (thousands, ones, decimals) = (rng.u32(1..1000), rng.u32(..1000), rng.u32(1..100));
    let (times, square) = if form == Form::Tokens {
        ("*", "^2")
    } else {
        ("·", "²")
    };
    let sound = Literal {
        number: format!("{thousands}{ones:03}.{decimals:02}"),
        space: " ",
        top: format!("{prefix}{symbol}"),
        exponent: if rng.u8(..4) == 0 { square } else { "" },
        below: [
            String::new(),
            format!("/{first}"),
            format!("/({first}{times}{second})"),
        ][rng.usize(..3)]
        .clone(),
    };
    let number = |number: String| Literal {
        number,
        ..sound.clone()
    };
    let top = |top: String| Literal {
        top,
        ..sound.clone()
    };
    let below = |below: String| Literal {
        below,
        ..sound.clone()
    };
    let (is_plain, has_two_below) = (sound.exponent.is_empty(), sound.below.contains('('));
    let all = [
        (
            "no space",
            true,
            Literal {
                space: "",
                ..sound.clone()
            },
        ),
        ("capitals", true, top(sound.top.to_uppercase())),
        ("small letters", true, top(sound.top.to_lowercase())),
        // `Ns`, `Vs` and their like are products.
        (
            "plural",
            !matches!(symbol, "s" | "N" | "V" | "A" | "W" | "Pa"),
            top(format!("{}s", sound.top)),
        ),
        ("name", true, top(format!("{prefix_name}{name}"))),
        (
            "plural name",
            symbol != "Hz",
            top(format!("{prefix_name}{name}s")),
        ),
        (
            "two prefixes",
            !two_prefixes.is_empty(),
            top(format!("{two_prefixes}{symbol}")),
        ),
        (
            "detached prefix",
            matches!(prefix, "k" | "n"),
            top(format!("{prefix} {symbol}")),
        ),
        (
            "full stop",
            is_plain && sound.below.is_empty(),
            top(format!("{}.", sound.top)),
        ),
        (
            "bare exponent",
            !is_plain,
            Literal {
                exponent: "2",
                ..sound.clone()
            },
        ),
        (
            "two stars",
            !is_plain,
            Literal {
                exponent: "**2",
                ..sound.clone()
            },
        ),
        (
            "second solidus",
            has_two_below,
            below(format!("/{first}/{second}")),
        ),
        (
            "no parentheses",
            has_two_below,
            below(format!("/{first}{times}{second}")),
        ),
        (
            "unclosed",
            has_two_below,
            below(format!("/({first}{times}{second}")),
        ),
        (
            "cross",
            has_two_below,
            below(format!("/({first}×{second})")),
        ),
        (
            "per",
            !sound.below.is_empty(),
            below(sound.below.replace('/', " per ")),
        ),
        (
            "thousands comma",
            true,
            number(format!("{thousands},{ones:03}.{decimals:02}")),
        ),
        (
            "thousands point",
            true,
            number(format!("{thousands}.{ones:03},{decimals:02}")),
        ),
        (
            "decimal comma",
            true,
            number(sound.number.replace('.', ",")),
        ),
    ];
    (
        sound.text(),
        all.into_iter()
            .filter(|(_, applies, _)| *applies)
            .map(|(what, _, text)| (what, text.text()))
            .collect(),
    )
}

fn request(text: &str, form: Form) -> Request<'_> {
    let options = Options {
        strict: true,
        form,
        ..Options::default()
    };
    Request {
        text,
        options,
        target: None,
        unit_only: false,
        bare: None,
    }
}

fn read(text: &str, form: Form) -> Result<(f64, AnyKind), Fault> {
    let reading = si_values::read(&request(text, form))?;
    Ok((evaluate::float(&reading, Width::F64)?, reading.kind))
}

/// The fixes of a text, or `None` if it needs none.
fn fixes_of(request: Request<'_>) -> Option<Vec<String>> {
    let fault = si_values::read(&request)
        .and_then(|reading| evaluate::raw_unit(&reading))
        .err()?;
    let mut fixes = Vec::new();
    advice::fixes(&request, &fault, &mut |fix, _| fixes.push(fix.to_string()));
    Some(fixes)
}

#[test]
fn a_fix_restores_the_value_of_a_mangled_literal() {
    let mut rng = Rng::with_seed(1000);
    let (mut refused, mut failures) = (std::collections::HashSet::new(), Vec::new());
    for form in [Form::Tokens, Form::String].repeat(200) {
        let (sound, mistakes) = mistakes(&mut rng, form);
        let meant = read(&sound, form).unwrap_or_else(|_| panic!("`{sound}` is refused"));
        // Some mistakes make another sound literal, as `MV` for `mV` does.
        for (what, text, fixes) in mistakes
            .iter()
            .filter_map(|(what, text)| Some((what, text, fixes_of(request(text, form))?)))
        {
            refused.insert(*what);
            let values: Vec<_> = fixes.iter().map(|fix| read(fix, form).ok()).collect();
            let keeps_form = form != Form::Tokens || fixes.iter().all(|fix| fix.is_ascii());
            if values.contains(&None) || !values.contains(&Some(meant)) || !keeps_form {
                failures.push(format!("{what}: `{text}` for `{sound}` gives {fixes:?}"));
            }
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
    assert_eq!(
        refused.len(),
        19,
        "some mistake is never refused: {refused:?}"
    );
}

#[test]
fn every_fix_for_a_slip_of_the_hand_parses_strictly() {
    let mut rng = Rng::with_seed(1301);
    let strays: Vec<char> = "kmMμsSh /·*^()-.,°²⁻'e0123".chars().collect();
    let mut count = 0;
    for _ in 0..4000 {
        let mut letters: Vec<char> = mistakes(&mut rng, Form::String).0.chars().collect();
        let (at, stray) = (
            rng.usize(1..letters.len()),
            strays[rng.usize(..strays.len())],
        );
        match rng.u8(..4) {
            0 => letters.insert(at, stray),
            1 => letters[at] = stray,
            2 => letters.swap(at - 1, at),
            _ => drop(letters.remove(at)),
        }
        let text: String = letters.into_iter().collect();
        for fix in fixes_of(request(&text, Form::String)).unwrap_or_default() {
            assert!(
                Parser::new().strict().parse::<AnyQuantity>(&fix).is_ok(),
                "`{text}` gives `{fix}`"
            );
            count += 1;
        }
    }
    assert!(count > 500, "only {count} fixes were offered");
}

#[test]
fn fixes_are_those_that_the_standards_give() {
    let cases: [(&str, &[&str]); 12] = [
        ("1 mμm", &["1 nm"]),
        ("1 μkg", &["1 mg"]),
        ("1 W/K/m", &["1 W/(K·m)"]),
        ("3000 1/s", &["3000/s"]),
        ("1 cP·m", &["1 mPa·s·m"]),
        ("5 k m", &["5 km"]),
        ("kN 12", &["12 kN"]),
        ("12 KN", &["12 kN", "12 kn"]),
        ("5 Nm²", &["5 N·m²", "5 (Nm)²"]),
        // Nothing is wrong with a word of these, so no other word is guessed.
        ("5 kg/rev", &[]),
        ("5 m¹²·l", &[]),
        ("5 Qm¹²", &[]),
    ];
    for (text, fixes) in cases {
        assert_eq!(
            fixes_of(request(text, Form::String)).expect(text),
            fixes,
            "{text}"
        );
    }
}

#[test]
fn no_fix_drops_a_factor() {
    assert_eq!(
        fixes_of(Request {
            unit_only: true,
            ..request("kmin", Form::Tokens)
        }),
        Some(vec![])
    );

    let error = "5 rad/s".parse::<si::Frequency>().unwrap_err().to_string();
    assert!(error.contains("2π") && !error.contains("5 Hz"), "{error}");

    // With a number too long to repeat, the message gives the unit alone, but only if the number stays as it is.
    let long = |unit: &str| format!("1.{} {unit}", "7".repeat(90));
    let message = |unit: &str| {
        Parser::new()
            .strict()
            .parse::<si::Time>(&long(unit))
            .unwrap_err()
            .to_string()
    };
    assert!(message("mins").ends_with("`… min`"), "{}", message("mins"));
    assert!(!message("kmin").contains("… min"), "{}", message("kmin"));
}
