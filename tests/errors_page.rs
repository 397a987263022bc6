//! `docs/errors.md` is made from the cases in `ui-tests/` and their snapshots. `SI_BLESS=1` rewrites it.

use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};

/// Each folder of failing cases, in the order of the page, with its heading.
const SUBJECTS: [(&str, &str); 10] = [
    ("guesses", "First guesses"),
    ("symbols", "Symbols"),
    ("prefixes", "Prefixes"),
    ("compounds", "Compound units"),
    ("numbers", "Numbers"),
    ("kinds", "Units and kinds"),
    ("types", "Type errors"),
    ("constants", "Constants and units of one's own"),
    ("derives", "Derives"),
    ("editing", "In an editor"),
];

const INTRODUCTION: &str = "\
# Compile errors

To find your error, search this page for a few words of its message, or pick a mistake below. [Standards][standards] maps
the clauses that the errors cite.

The page is generated from the compiler's output for the cases in `ui-tests/`. It shows one example of each message, without
its place in the file and without the notes on the library's inner traits and macros.

[quantities]: quantities.md
[scaled]: scaled.md
[standards]: standards.md
[structs]: structs.md
[units]: units.md
";

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

fn read(path: &Path) -> String {
    fs::read_to_string(path)
        .unwrap_or_else(|error| panic!("{}: {error}", path.display()))
        .replace("\r\n", "\n")
}

fn entries(folder: &Path) -> Vec<PathBuf> {
    let mut paths: Vec<PathBuf> = fs::read_dir(folder)
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .collect();
    paths.sort();
    paths
}

/// A file of mistakes. Its opening comment holds a title and, after an empty line, the fix.
struct Case {
    title: String,
    fix: String,
    snapshot: String,
}

impl Case {
    fn all(subject: &str) -> Vec<Self> {
        let paths = entries(&root().join("ui-tests").join(subject));
        let sources = paths
            .iter()
            .filter(|path| path.extension().is_some_and(|extension| extension == "rs"));
        sources
            .map(|path| {
                let source = read(path);
                let comment: Vec<&str> = source
                    .lines()
                    .map_while(|line| line.strip_prefix("//!"))
                    .map(str::trim)
                    .collect();
                let [title, "", fix @ ..] = &*comment else {
                    panic!("{} lacks its title or its fix", path.display())
                };
                Self {
                    title: title.to_string(),
                    fix: fix.join("\n"),
                    snapshot: read(&path.with_extension("stderr")),
                }
            })
            .collect()
    }

    /// Each error, with the notes that follow it.
    fn errors(&self) -> Vec<String> {
        let mut errors: Vec<String> = Vec::new();
        for block in self.snapshot.split("\n\n") {
            match errors.last_mut() {
                Some(error) if block.starts_with("note") => *error += &format!("\n{block}"),
                _ => errors.push(block.into()),
            }
        }
        errors
    }
}

/// Whether a line of an error is one that helps nobody to mend it.
fn is_noise(line: &str) -> bool {
    let line = line.trim();
    let starts = [
        "--> ui-tests/",
        "= help: the trait `",
        "= note: required for `",
    ];
    line == "|"
        || line.contains("originates in the")
        || starts.iter().any(|start| line.starts_with(start))
}

/// An error's own words, without the code that it quotes. Two examples of one message share them.
fn wording(error: &str) -> Vec<&str> {
    let quotes_a_line = |line: &&str| line.trim().starts_with(|c: char| c.is_ascii_digit());
    error
        .lines()
        .filter(|line| !quotes_a_line(line))
        .flat_map(|line| line.split('`').step_by(2))
        .flat_map(|prose| prose.split(|c: char| !c.is_alphabetic()))
        .filter(|word| !word.is_empty())
        .collect()
}

/// An error without its noise, and without the notes that quote the library.
fn shortened(error: &str) -> String {
    let mut parts: Vec<String> = Vec::new();
    for line in error.lines().filter(|line| !is_noise(line)) {
        match parts.last_mut() {
            Some(part) if !line.starts_with("note:") && !line.starts_with("help:") => {
                *part += &format!("\n{line}")
            }
            _ => parts.push(line.into()),
        }
    }
    if parts[0].contains("--> si-core") {
        parts[0] = parts[0].lines().take(1).collect();
    }
    let notes = parts[1..].iter().filter(|note| {
        !note.contains("si-core")
            && !note.contains("--> si-uncertainty")
            && !note.contains("erroneous constant")
    });
    let text = parts[..1]
        .iter()
        .chain(notes)
        .cloned()
        .collect::<Vec<String>>()
        .join("\n");
    text.trim_end_matches([' ', '|', '\n']).into()
}

fn page() -> String {
    let mut page = format!("{INTRODUCTION}\n| Subject | Mistakes |\n|---|---|\n");
    let link = |title: &str| {
        let anchor: String = title
            .chars()
            .filter(|&c| c.is_alphanumeric() || " -_".contains(c))
            .collect();
        format!("[{title}](#{})", anchor.to_lowercase().replace(' ', "-"))
    };
    for (subject, heading) in SUBJECTS {
        let links: Vec<String> = Case::all(subject)
            .iter()
            .map(|case| link(&case.title))
            .collect();
        page += &format!("| {heading} | {} |\n", links.join(" · "));
    }
    for (subject, heading) in SUBJECTS {
        page += &format!("\n## {heading}\n");
        for case in Case::all(subject) {
            let all: Vec<String> = case.errors().iter().map(|error| shortened(error)).collect();
            let mut seen = HashSet::new();
            let errors: Vec<&str> = all
                .iter()
                .map(String::as_str)
                .filter(|error| seen.insert(wording(error)))
                .collect();
            page += &format!(
                "\n### {}\n\n{}\n\n```text\n{}\n```\n",
                case.title,
                case.fix,
                errors.join("\n\n")
            );
        }
    }
    page
}

#[test]
fn the_page_is_what_the_snapshots_give() {
    let path = root().join("docs/errors.md");
    if std::env::var_os("SI_BLESS").is_some_and(|value| value == "1") {
        fs::write(&path, page()).unwrap();
    }
    assert!(
        read(&path) == page(),
        "docs/errors.md is stale: run `SI_BLESS=1 cargo test --test errors_page`"
    );
}

#[test]
fn the_page_has_every_subject() {
    for folder in entries(&root().join("ui-tests"))
        .iter()
        .filter(|folder| !folder.ends_with("passing"))
    {
        assert!(
            SUBJECTS
                .iter()
                .any(|(subject, _)| folder.ends_with(subject)),
            "{} has no heading",
            folder.display()
        );
    }
}

/// The cases have one mistake to a line.
#[test]
fn one_mistake_gives_one_error() {
    for case in SUBJECTS.iter().flat_map(|(subject, _)| Case::all(subject)) {
        let mut lines = HashSet::new();
        for error in &case.errors() {
            let place = error
                .lines()
                .find_map(|line| line.trim().strip_prefix("--> ui-tests/"));
            let (line, _) = place
                .and_then(|place| place.rsplit_once(':'))
                .expect("an error points into its case");
            assert!(
                lines.insert(line.to_string()),
                "{line} has a second error:\n{error}"
            );
        }
        assert!(!lines.is_empty(), "{} has no error", case.title);
    }
}

#[test]
fn no_snapshot_shows_a_crash_or_needs_the_source_of_the_standard_library() {
    for case in SUBJECTS.iter().flat_map(|(subject, _)| Case::all(subject)) {
        for sign in [
            "macro panicked",
            "attribute panicked",
            "derive panicked",
            "internal error",
            "$RUST",
        ] {
            assert!(
                !case.snapshot.contains(sign),
                "`{sign}` in the snapshot of: {}",
                case.title
            );
        }
    }
}

#[test]
fn the_error_in_the_readme_is_a_real_one() {
    let readme = read(&root().join("README.md"));
    let shown = readme
        .split("```text\n")
        .nth(1)
        .and_then(|rest| rest.split("```").next())
        .unwrap();
    let snapshot = read(&root().join("ui-tests/compounds/solidus.stderr"));
    assert!(
        shown.starts_with("error") && snapshot.contains(shown),
        "no snapshot has:\n{shown}"
    );
}
