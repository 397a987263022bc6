//! The name and the unit that stand above a column.

use super::row::{Place, Row};
use si::{AnyUnit, ParseError, TemperatureScale, Unit, kind};

/// Words that make a temperature the difference of two.
const DIFFERENCE_WORDS: &str = "\
    rise rises drop fall gain loss lift change increase decrease step jump swing span spread range \
    diff dt td offset error drift bias tolerance margin band accuracy resolution approach glide \
    std stdev stddev sd sigma lmtd écart ecart élévation échauffement aumento salto";
/// The same, for those that are also found inside a longer word.
const DIFFERENCE_STEMS: &str = "\
    δ ∆ ± delta differen différen diferen deviation variation uncertaint hysteres deadband \
    superheat subcool overshoot undershoot amplitude ripple correction elevation depression \
    anstieg erhöhung erwärmung abfall änderung abweichung spreizung überhitzung unterkühlung 差 升";

pub struct Heading {
    index: usize,
    /// The whole cell of the header.
    pub text: String,
    /// The text without its unit.
    name: String,
    /// The unit of a bare number. Without it, each cell has its own.
    pub unit: Option<AnyUnit>,
    /// Why what stands in the place of a unit is none. It may be a remark, as in `Time (UTC)`.
    pub unit_fault: Option<String>,
    /// Whether 5 °C in this column is 5 K, and not 278.15 K.
    pub is_difference: bool,
}

impl Heading {
    pub fn read(header: &Row, units: Option<&Row>, index: usize) -> Result<Self, String> {
        let text: &str = header.cell(index);
        let (name, beside) = name_and_unit(text);
        let mut heading = Self {
            index,
            text: text.into(),
            name: name.into(),
            unit: None,
            unit_fault: None,
            is_difference: names_difference(name),
        };
        if let Some(unit) = beside.filter(|unit| !is_blank_unit(unit)) {
            heading.take_unit(unit, header.number);
        }
        if let Some(row) = units.filter(|row| !is_blank_unit(row.cell(index))) {
            let above: Option<AnyUnit> = heading.unit.take();
            heading.take_unit(unbracketed(row.cell(index)), row.number);
            if let Some(above) = above.filter(|&above| heading.unit != Some(above)) {
                let place = heading.place(row.number);
                return Err(format!(
                    "{place}: the header above gives another unit, `{above}`"
                ));
            }
        }
        Ok(heading)
    }

    pub fn name(&self) -> &str {
        if self.unit.is_some() {
            &self.name
        } else {
            &self.text
        }
    }

    pub fn place(&self, row: usize) -> Place<'_> {
        Place {
            row,
            column: self.index,
            name: self.name(),
        }
    }

    fn take_unit(&mut self, text: &str, row: usize) {
        match self.read_unit(text) {
            Ok(unit) => self.unit = Some(unit),
            Err(error) => self.unit_fault = Some(format!("{}: {error}", self.place(row))),
        }
    }

    fn read_unit(&self, text: &str) -> Result<AnyUnit, ParseError> {
        // Without a target kind, `C` is the coulomb and `F` the farad.
        let is_thermal = self.name.to_lowercase().contains("temp");
        let unit: AnyUnit = match text.parse::<TemperatureScale>() {
            Ok(scale) if is_thermal && text != "K" => scale.into(),
            _ => text.parse()?,
        };
        match Unit::<kind::TemperatureInterval>::try_from(unit) {
            Ok(interval) if self.is_difference => Ok(interval.into()),
            _ => Ok(unit),
        }
    }
}

fn names_difference(name: &str) -> bool {
    let lower: String = name.to_lowercase();
    if DIFFERENCE_STEMS.split(' ').any(|stem| lower.contains(stem)) {
        return true;
    }
    let words: Vec<String> = words(name);
    let is_difference = |word: &String| is_among(word, DIFFERENCE_WORDS);
    let Some(position) = words.iter().rposition(is_difference) else {
        return false;
    };
    match &words[position + 1..] {
        // `Rise in water temperature` is one, and `Drop tank temperature` is none.
        [next, .., last] if last.starts_with("temp") => is_among(next, "in of"),
        _ => true,
    }
}

pub fn is_among(word: &str, list: &str) -> bool {
    list.split(' ').any(|listed| listed == word)
}

/// The words of `Temp. rise`, `temp_rise` or `TempRise`, in lower case.
pub fn words(text: &str) -> Vec<String> {
    let mut spaced = String::new();
    for letter in text.chars() {
        // A single small letter belongs to the capital after it, as in `dT`.
        let is_after_word = spaced.chars().rev().take(2).filter(is_small).count() == 2;
        if letter.is_uppercase() && is_after_word {
            spaced.push(' ');
        }
        spaced.push(if letter.is_alphabetic() { letter } else { ' ' });
    }
    spaced.split_whitespace().map(str::to_lowercase).collect()
}

fn is_small(letter: &char) -> bool {
    letter.is_lowercase()
}

/// Splits `Flow (m³/h)`, `Flow [m³/h]`, `Flow / m³/h` or `Flow in m³/h`.
fn name_and_unit(header: &str) -> (&str, Option<&str>) {
    for (start, _) in header.match_indices(['(', '[']) {
        let (name, rest) = header.split_at(start);
        let unit: &str = unbracketed(rest);
        // In `Flow (in) (m³/h)`, the first bracket closes before the end.
        let first_bracket = unit.matches(['(', '[', ')', ']']).next();
        if unit != rest && !matches!(first_bracket, Some(")" | "]")) {
            return (name.trim_end_matches([' ', '/']), Some(unit));
        }
    }
    match header.split_once(" / ").or(header.rsplit_once(" in ")) {
        Some((name, unit)) => (name, Some(unit)),
        None => (header, None),
    }
}

/// The text without any brackets around it.
pub fn unbracketed(text: &str) -> &str {
    let inside = |open: char, close: char| text.strip_prefix(open)?.strip_suffix(close);
    inside('(', ')').or(inside('[', ']')).unwrap_or(text)
}

/// Whether a cell says that there is no unit.
pub fn is_blank_unit(cell: &str) -> bool {
    matches!(unbracketed(cell), "" | "-" | "–")
}
