#[allow(dead_code)]
#[path = "../../examples/readings/main.rs"]
mod example;

use crate::assert_says;
use example::{marker::Marker, run};

/// The lines of the table below its head, with single spaces.
#[track_caller]
fn lines(file: impl AsRef<[u8]>, marker: Option<Marker>) -> Vec<String> {
    let table = run(file.as_ref(), marker).unwrap();
    let rows = table.lines().skip(1).take_while(|line| !line.is_empty());
    rows.map(|line| line.split_whitespace().collect::<Vec<_>>().join(" "))
        .collect()
}

#[track_caller]
fn refused(file: &str, words: &[&str]) {
    assert_says(run(file.as_bytes(), None).unwrap_err(), words);
}

#[test]
fn the_sample() {
    // The sums are 9.35 bar, 41 l/s, 98.5 °C and 17.25 kW.
    let wanted = [
        "Pressure 5 85.00 kPa 187.0 kPa 220.0 kPa",
        "Flow 4 3.750 dm³/s 10.25 dm³/s 12.50 dm³/s",
        "Water 5 18.50 °C 19.70 °C 21.00 °C",
        "Motor power 5 0.9500 kW 3.450 kW 4.250 kW",
    ];
    assert_eq!(
        lines(include_bytes!("../../examples/readings/logger.csv"), None),
        wanted
    );
}

#[test]
fn files_as_spreadsheets_save_them() {
    let german = "Time;Gap (µm);Oil (°C)\n8:00;1,5;-2\n8:10;2,5;7,5\n";
    let utf16: Vec<u8> = format!("\u{feff}{}", german.replace(';', "\t"))
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    let files: [Vec<u8>; 14] = [
        german.into(),
        utf16,
        encoding_rs::WINDOWS_1252.encode(german).0.into(),
        format!("\u{feff}sep=;\n{german}")
            .replace('\n', "\r\n")
            .into(),
        german.replace('\n', "\r").into(),
        format!("Rig 3, bay 2, day shift\nInterval;10 min\n\n{german};;\n\n").into(),
        format!("{german}Time;Gap (µm);Oil (°C)\n# end\n").into(),
        german.replace('(', "（").replace(')', "）").into(),
        "Time,Gap [µm],Oil [°C]\n8:00,\"1,5\",-2\n8:10,\"2,5\",\"7,5\"\n".into(),
        "Time (UTC),Gap / um,Oil in °C\n8:00,1.500,-2\n8:10,2.500,7.500\n".into(),
        "No. (-),Gap (µm),Oil (°C)\n,-,-\n1,1.5,-2\n2,2.5,7.5\n".into(),
        "Time,Gap,Oil\n,µm,[°C]\n8:00,1.5,-2\n8:10,2.5,7.5\n".into(),
        "Time,Gap,Oil\n8:00,1500 nm,271.15 K\n8:10,2.5 µm,7.5 °C\n".into(),
        "Time,Gap (µm),Oil (°C)\n8:00,0.0015 mm,271.15 K\n8:05\n8:10,2.5,45.5 °F\n".into(),
    ];
    for file in files {
        let wanted = [
            "Gap 2 1.500 μm 2.000 μm 2.500 μm",
            "Oil 2 -2.000 °C 2.750 °C 7.500 °C",
        ];
        assert_eq!(
            lines(&file, None),
            wanted,
            "{}",
            String::from_utf8_lossy(&file)
        );
    }
}

#[test]
fn unusual_columns() {
    assert_eq!(
        lines("n (rpm)\n900\n1500\n", None),
        ["n 2 900.0 rpm 1200 rpm 1500 rpm"]
    );
    assert_eq!(
        lines("Gap (m)\n1,5\n2,5\n", None),
        ["Gap 2 1.500 m 2.000 m 2.500 m"]
    );
    assert_eq!(
        lines("Temp (F),Idle (V)\n50,\n70,\n", None),
        ["Temp 2 50.00 °F 60.00 °F 70.00 °F", "Idle 0"]
    );
    assert_eq!(
        lines("k (in) (W/(m·K))\n2\n", None),
        ["k (in) 1 2.000 W/(m·K) 2.000 W/(m·K) 2.000 W/(m·K)"]
    );
}

#[test]
fn a_decimal_marker_is_proven_or_told() {
    let open = "t;a (m)\nx;1,250\ny;2,750\n";
    refused(open, &["row 2, column 2 (a)", "`1,250`", "--decimal"]);
    assert_eq!(
        lines(open, Some(Marker::Comma)),
        ["a 2 1.250 m 2.000 m 2.750 m"]
    );
    assert_eq!(
        lines(open, Some(Marker::Point)),
        ["a 2 1.250 km 2.000 km 2.750 km"]
    );
    assert_eq!(
        lines("t;a (m)\nx;1,250\ny;2,75\n", None),
        ["a 2 1.250 m 2.000 m 2.750 m"]
    );
    assert_eq!(
        lines("t;a (m)\nx;1.250\ny;2.750,0\n", None),
        ["a 2 1.250 km 2.000 km 2.750 km"]
    );
    refused(
        "a (m);b (m)\n1,5;1.250\n",
        &["row 2, column 2", "--decimal"],
    );
    refused(
        "a (m);b (m)\n1,5;1,450\n2;980\n",
        &["row 2, column 2", "--decimal"],
    );
    assert_eq!(
        lines("a (m);b (m)\n1,5;1,450\n", None)[1],
        "b 1 1.450 m 1.450 m 1.450 m"
    );
    refused(
        "a (m),b (m)\n1,\"1,250\"\n",
        &["row 2, column 2", "--decimal"],
    );
    refused(
        "a (m);b (m)\n1,5;1\n2;2.5\n",
        &["row 3, column 2", "`2.5`", "`1,5` in row 2"],
    );
}

#[test]
fn a_bad_cell_is_named() {
    refused(
        "Title\r\n\r\nt,a (m)\r\n\"x\r\ny\",1\r\n\r\nz,#DIV/0!\r\n",
        &["row 6, column 2 (a)", "#DIV/0!"],
    );
    refused(
        "t,a (m)\nx,1\ny,2 kg\n",
        &["row 3, column 2", "mass", "length"],
    );
    refused(
        "t,a\nx,1 m\ny,2 kg\n",
        &["row 3, column 2", "`2 kg`", "`1 m`"],
    );
    refused("t,a\nx,1 m\ny,2\n", &["row 3, column 2", "no unit"]);
    refused("t,a (m)\n,km\nx,1\n", &["row 2, column 2", "another unit"]);
    refused("t,a (zork)\nx,1\n", &["row 1, column 2", "zork"]);
    refused("t,a (°C)\nx,-999\n", &["row 2, column 2", "absolute zero"]);
}

#[test]
fn a_bad_file_is_refused() {
    refused("", &["no header"]);
    refused("a,b\n1,2\n", &["no column has a unit"]);
    refused("t,a (m)\nx,1,5\n", &["row 2 has 3 cells"]);
    refused("t,a (m)\nx,1\nTotal,1\n", &["row 3", "summary"]);
    refused("a (m),note\n1,\"open\n2,\n3,\n", &["row 2", "never closed"]);
    refused("a (m);note\n1;\"open\n2;\n3;\n", &["row 2", "never closed"]);
    refused("PK\u{3}\u{4}\0\0", &["save it as CSV"]);
}

#[test]
fn a_summary_is_never_counted() {
    let labels = [
        "Grand Total",
        "SUBTOTAL:",
        "North Total",
        "8:00 Total",
        "Total (2 rows)",
        "Avg.",
        "All sites",
        "Std. dev.",
        "Gesamtergebnis",
        "合計",
    ];
    for label in labels {
        let file = format!("t,a (m)\nx,1\n{label},1\ny,2\n");
        refused(&file, &["row 3", "summary", label]);
    }
    refused("t,site,a (m)\n1,x,1\n1,x Total,1\n", &["row 3", "summary"]);
    refused("a (m),note\n1,\n1,Grand total\n", &["row 3", "summary"]);
    refused("t,a (m),note\n1,1,\n1,1,Total\n", &["row 3", "summary"]);
    for label in ["", "Yhteensä", "Q1 2024"] {
        let file = format!("t,a (m)\n8:00,1\n8:10,2\n{label},1.5\n");
        refused(&file, &["row 4", "summary"]);
    }
    let table = run("t,a (m)\nx,1\ny,2\nYhteensä,3\n".as_bytes(), None).unwrap();
    assert_says(table, &["Warning: row 4 is the sum"]);
}

#[test]
fn a_reading_is_not_taken_for_a_summary() {
    for file in [
        "t,a (m),note\n8:00,1,max\n8:10,2,\n8:20,3,total failure\nEnd of report\n",
        "t,a (m),note\nx,1,max flow\ny,3,\nSummer,2,\n",
        "t,a (m)\n5 min,1\n10 min,3\n20 min,2\n",
        "b (s),a (m)\n1,1\n1,3\n,2\n",
    ] {
        let last = lines(file, None).pop().unwrap();
        assert_eq!(last, "a 3 1.000 m 2.000 m 3.000 m");
        assert!(!run(file.as_bytes(), None).unwrap().contains("Warning"));
    }
}

#[test]
fn a_difference_of_temperatures_is_no_point() {
    for name in [
        "Temperature rise",
        "Rise in oil temperature",
        "temp_diff",
        "TempRise",
        "ΔT",
        "dT",
        "Superheat",
        "Temperaturdifferenz",
    ] {
        // 18 °F are 10 K.
        let cells = "5 K\n18 °F\n15 °C\n";
        assert_eq!(
            lines(format!("{name} (°C)\n{cells}"), None),
            [format!("{name} 3 5.000 °C 10.00 °C 15.00 °C")]
        );
        for header in [format!("{name} (K)"), name.into()] {
            assert_eq!(
                lines(format!("{header}\n{cells}"), None),
                [format!("{name} 3 5.000 K 10.00 K 15.00 K")]
            );
        }
    }
    assert_eq!(
        lines("Temp. change (F),Pressure drop (kPa)\n-500,2\n", None),
        [
            "Temp. change 1 -500.0 °F -500.0 °F -500.0 °F",
            "Pressure drop 1 2.000 kPa 2.000 kPa 2.000 kPa"
        ]
    );
    assert_eq!(
        lines("Drop tank temp (°C)\n20\n293.15 K\n", None),
        ["Drop tank temp 2 20.00 °C 20.00 °C 20.00 °C"]
    );
    refused("Nousu (°C)\n4\n5 K\n", &["row 3", "or a difference"]);
    refused("Nousu\n5 K\n4 °C\n", &["row 2", "or a difference"]);
}

#[test]
fn control_characters_are_shown_and_not_sent() {
    let table = run("t\u{1b}[2J,\u{202e}a\u{7} (m)\nx,1\n".as_bytes(), None).unwrap();
    assert_says(table, &[r"t\u{1b}[2J", r"\u{202e}a\u{7}"]);
    refused("t,a\u{9b}\nx,1 m\ny,\u{1b}[2J\n", &[r"a\u{9b}", r"\u{1b}"]);
}

#[test]
fn a_long_file_is_read_in_pieces() {
    // Only its last row shows the encoding and the decimal marker.
    let note = "x".repeat(99);
    let rows = format!("1,250;{note}\r\n2,750;{note}\r\n").repeat(3000);
    let file = format!("a (mm);note\r\n{rows}2000,0 µm;\r\n");
    let utf16: Vec<u8> = format!("\u{feff}{file}")
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    let latin: Vec<u8> = encoding_rs::WINDOWS_1252.encode(&file).0.into();
    for bytes in [file.as_bytes(), &utf16, &latin] {
        assert_eq!(lines(bytes, None), ["a 6001 1.250 mm 2.000 mm 2.750 mm"]);
    }
    refused(&format!("{file}oops;\r\n"), &["row 6003"]);
}
