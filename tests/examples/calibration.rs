// Its reader of CSV files is that of `readings`, which is included too.
#[allow(dead_code, clippy::duplicate_mod)]
#[path = "../../examples/calibration/main.rs"]
mod example;

use crate::assert_says;
use clap::Parser;
use std::{fs, path::PathBuf};

const READINGS: &str = include_str!("../../examples/calibration/readings.csv");
const CERTIFICATE: &str = include_str!("../../examples/calibration/certificate.toml");

/// The text, the LaTeX and the SVG, or the error.
fn run(case: &str, readings: &str, certificate: &str) -> Result<[String; 3], String> {
    let folder: PathBuf = [env!("CARGO_TARGET_TMPDIR"), "calibration", case]
        .iter()
        .collect();
    let path = |name: &str| folder.join(name).to_str().unwrap().to_owned();
    fs::create_dir_all(&folder).unwrap();
    fs::write(path("r.csv"), readings).unwrap();
    fs::write(path("c.toml"), certificate).unwrap();
    let words = [
        "calibration",
        &path("r.csv"),
        &path("c.toml"),
        "--trials=20000",
        "--out",
        &path(""),
    ];
    example::run(&example::Arguments::parse_from(words)).map_err(|error| error.to_string())?;
    Ok(["report.txt", "report.tex", "trials.svg"]
        .map(|name| fs::read_to_string(path(name)).unwrap()))
}

#[test]
fn the_result_is_that_of_gtc() {
    // GTC 1.5.2 gives 100.007 224 9 Ω, u = 0.000 204 2 Ω and 3616.47 degrees.
    let [text, latex, svg] = run("sound", READINGS, CERTIFICATE).unwrap();
    assert_says(
        &text,
        &[
            "100.00722(20) Ω",
            "3616.4",
            "(100.00722 ± 0.00040) Ω, k = 1.96, p = 95 %",
            "not confirmed",
        ],
    );
    assert_says(latex, &[r"\qty{100.00722(20)}{\ohm}", r"\begin{tabular}"]);
    assert_says(svg, &["<polyline", "Monte Carlo"]);

    let german: String = READINGS.replace(',', ";").replace('.', ",");
    assert_eq!(run("german", &german, CERTIFICATE).unwrap()[0], text);
}

#[test]
fn names_stay_text() {
    let name = r"<b>\\end{x} & 5%\u001b";
    let certificate: String = CERTIFICATE.replace("Resistor", name).replace("S/N", name);
    let [text, latex, svg] = run("names", READINGS, &certificate).unwrap();
    assert_eq!(text.matches(r"<b>\end{x} & 5%\u{1b}").count(), 2);
    let in_title = r"\texttt{\char92}end\texttt{\char123}x\texttt{\char125} \texttt{\char38} 5";
    let in_budget = r"\textbackslash{}end\{x\} \& 5\%";
    assert_says(&latex, &[in_title, in_budget]);
    assert!(!latex.contains(r"\end{x}"));
    assert_says(&svg, &[r"&lt;b&gt;\end{x} &amp; 5%\u{1b}"]);
}

#[test]
fn a_bad_file_gets_its_line_and_cause() {
    for (sound, bad, words) in [
        ("1.0000779", "1.00x", ["r.csv", "row 4, column 2", "1.00x"]),
        ("1.0000779", "", ["r.csv", "row 4, column 2", "pairs"]),
        (
            "Standard (V)",
            "Std (V)",
            ["r.csv", "row 1", "no column `Standard`"],
        ),
        (
            "Unknown (V)",
            "Unknown (A)",
            ["r.csv", "column 2", "voltage"],
        ),
        ("09:14", "Mean", ["r.csv", "row 9", "Mean"]),
        (", k = 2", "", ["c.toml", "line 13", "k = 2"]),
        (
            "degrees_of_freedom",
            "degrees",
            ["c.toml", "line 14", "unknown field"],
        ),
    ] {
        let outcome = run(
            "bad",
            &READINGS.replace(sound, bad),
            &CERTIFICATE.replace(sound, bad),
        );
        assert_says(outcome.unwrap_err(), &words);
    }
}
