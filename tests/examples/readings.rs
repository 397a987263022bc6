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
