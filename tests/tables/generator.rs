//! A bad row fails the build and is named, and the checked-in copies of generated files are current.

use super::build::{emit, emit::reference, tables::Tables};
use si::{AnyQuantity, AnyUnit, Parser};
use std::{collections::BTreeSet, env, fs, path::Path};

fn resolve(changed_file: &str, extra_row: &str) -> Result<Tables, &'static str> {
    Tables::resolve(&|file| {
        let text = fs::read_to_string(
            Path::new(env!("CARGO_MANIFEST_DIR"))
                .join("si-values/tables")
                .join(file),
        )?;
        Ok(if file == changed_file {
            format!("{text}{extra_row}\n")
        } else {
            text
        })
    })
}

#[test]
fn a_bad_row_is_named() {
    for (file, row, words) in [
        ("synonyms.txt", "Zork | Qux", "no kind and no constant"),
        (
            "units.txt",
            "N | again | kg·m/s² | Force | - | - | - | test",
            "duplicate symbol `N`",
        ),
        (
            "units.txt",
            "zz | zork | 3 qux | Force | - | - | - | test",
            "unknown symbol `qux`",
        ),
        (
            "units.txt",
            "zz | zork | 3 kg | Force | - | - | - | test",
            "disagrees with Force",
        ),
        (
            "units.txt",
            "zz | zork | 3 J | Torque | - | - | - | test",
            "disagrees with Torque",
        ),
        (
            "units.txt",
            "km | zork | 3 m | Length | - | - | - | test",
            "`km` collides",
        ),
        (
            "units.txt",
            "ol | zork | 3 m | Length | all | - | - | test",
            "`mol` collides",
        ),
        (
            "units.txt",
            "zz | zork | 0 m | Length | - | - | - | test",
            "zero",
        ),
        (
            "units.txt",
            "zz | zork | -3 m | Length | - | - | - | test",
            "negative",
        ),
        (
            "units.txt",
            "zz | zork | 1234567⁷ m | Length | - | - | - | test",
            "too long",
        ),
        (
            "units.txt",
            "zz | zork | (3 m | Length | - | - | - | test",
            "not closed",
        ),
        (
            "units.txt",
            "zz | zork | 3 m | Length | some | - | - | test",
            "prefixes `some`",
        ),
        (
            "units.txt",
            "zz | zork | 3 m | Length | - | - | odd | test",
            "mark `odd`",
        ),
        (
            "units.txt",
            "zz | zork | 3 m | Length | - | - | - | -",
            "source",
        ),
        ("units.txt", "zz | zork | 3 m", "8 cells"),
        ("prefixes.txt", "k | again | 10^4 | test", "duplicate"),
        (
            "kinds.txt",
            "Push | [M] [L]/[T]² | - | N | - | - | test",
            "duplicate of Force",
        ),
        (
            "kinds.txt",
            "Stress | [L]⁵ | - | m⁵ | - | - | test",
            "duplicate of Pressure",
        ),
        (
            "kinds.txt",
            "Bulk | [L]⁵ | - | m⁴ | - | - | test",
            "`m⁴` disagrees",
        ),
        (
            "kinds.txt",
            "Bulk | [L]⁵ | - | mm⁵ | - | - | test",
            "coherent",
        ),
        ("spellings.txt", "kN | kn | short | - | -", "collides"),
        ("spellings.txt", "hr | Hz | short | - | -", "collides"),
        (
            "constants.txt",
            "ODD | 3 m | 1 s | A test | test",
            "uncertainty disagrees",
        ),
        (
            "constants.txt",
            "ODD | 1e400 m | exact | A test | test",
            "outside the range",
        ),
        (
            "constants.txt",
            "ODD | {EVEN} | exact | A test | test",
            "unknown symbol",
        ),
    ] {
        let error = resolve(file, row)
            .err()
            .unwrap_or_else(|| panic!("accepted: {row}"));
        let name = row.split(" |").next().unwrap();
        assert!(error.starts_with(&format!("tables/{file}:")), "{error}");
        assert!(
            error.contains(&format!("row `{name}`")) && error.contains(words),
            "{error}"
        );
    }
}

#[test]
fn a_new_unit_is_one_row() {
    let tables = resolve(
        "units.txt",
        "smoot | smoot | 67 in | Length | - | - | - | test",
    )
    .unwrap();
    let symbols = reference::symbols(&tables);
    assert!(
        emit::files::all(&tables)
            .iter()
            .any(|(file, code)| *file == "names.rs" && code.contains("\"smoots\""))
    );
    assert!(symbols.contains("smoot\tsmoot\t17018/1 10^-4 L^1\n"));
}

/// What each symbol is read as in another letter case, where the target is the symbol's own kind.
fn slips_of_case(symbols: &str) -> String {
    let strict = Parser::new().strict();
    let mut slips = BTreeSet::new();
    for symbol in symbols
        .lines()
        .filter_map(|line| line.split('\t').next())
        .filter(|symbol| symbol.is_ascii())
    {
        let Ok(unit) = strict.parse(symbol).or_else(|_| symbol.parse::<AnyUnit>()) else {
            continue;
        };
        for slip in [symbol.to_lowercase(), symbol.to_uppercase()]
            .into_iter()
            .filter(|slip| strict.parse::<AnyUnit>(slip).is_err())
        {
            if let Ok(read) = Parser::new().parse_in::<AnyQuantity>(&format!("1 {slip}"), unit) {
                slips.insert(format!(
                    "{slip}\t{:e}\t{}\n",
                    read.value(),
                    read.dimension()
                ));
            }
        }
    }
    slips.into_iter().collect()
}

#[test]
fn checked_in_copies_are_current() {
    let tables = resolve("", "").unwrap();
    let symbols = reference::symbols(&tables);
    for (path, wanted, only_grows) in [
        ("docs/units.md", &reference::units(&tables), false),
        ("docs/quantities.md", &reference::quantities(&tables), false),
        ("tests/tables/symbols.txt", &symbols, true),
        ("tests/tables/slips.txt", &slips_of_case(&symbols), true),
    ] {
        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(path);
        let found = fs::read_to_string(&path).unwrap().replace("\r\n", "\n");
        let lines: BTreeSet<&str> = wanted.lines().collect();
        let lost: Vec<&str> = found
            .lines()
            .filter(|line| only_grows && !lines.contains(line))
            .collect();
        assert!(
            lost.is_empty(),
            "text that is read today would change its meaning: {lost:#?}"
        );
        if env::var_os("SI_BLESS").is_some() {
            fs::write(&path, wanted).unwrap();
        } else {
            assert!(
                found == *wanted,
                "{} is stale; run the test with SI_BLESS=1 and review it",
                path.display()
            );
        }
    }
}
