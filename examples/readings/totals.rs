//! Rows that sum up other rows, and so would count their readings twice.
//!
//! No list of words is complete, so a row is also known by its shape and by its numbers.

use super::column::Column;
use super::heading::{is_among, words};
use super::marker::Marker;
use super::row::Row;
use super::sheet::is_value;

const SUMMARY_WORDS: &str = "\
    total totals subtotal subtotals grand overall all summary sum sums mean average avg median min max \
    minimum maximum lowest highest std stdev stddev deviation variance percentile count \
    summe zwischensumme gesamtsumme gesamt insgesamt ergebnis gesamtergebnis mittelwert \
    durchschnitt totaux somme moyenne suma promedio totale somma média totaal gemiddelde summa \
    razem итого всего среднее σ 合計 合计 総計 总计 小計 小计 平均 평균 합계";

/// How many rows must have had a label, for a row with a lesser one to stand out.
const LABELLED_ROWS: usize = 2;

/// What a row's first cell is, from the most like a reading's to the least.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Label {
    /// A time, a date or a number.
    Stamp,
    /// A stamp with letters, as `8:00 AM` or `Run 3`.
    Lettered,
    Name,
    Missing,
}

#[derive(Default)]
pub struct Guard {
    /// How many columns stand before the first quantity.
    label_columns: Option<usize>,
    rows: usize,
    /// The label so far that is least like a reading's.
    weakest_label: Option<Label>,
    /// The number of the last row, unless it has a stamp of either sort.
    last_unstamped: Option<usize>,
}

impl Guard {
    /// Refuses a row that is a summary.
    pub fn check(&mut self, row: &Row, columns: &[Column]) -> Result<(), String> {
        // A remark, such as `End of report`, adds nothing to any column.
        if !row.filled().any(is_value) {
            return Ok(());
        }
        let label_columns: usize = *self
            .label_columns
            .get_or_insert_with(|| count_label_columns(row, columns));
        let label: Label = match row.cell(0) {
            cell if cell.is_empty() || label_columns == 0 => Label::Missing,
            cell if !cell.contains(char::is_numeric) => Label::Name,
            cell if cell.contains(char::is_alphabetic) => Label::Lettered,
            _ => Label::Stamp,
        };
        let number: usize = row.number;
        if let Some(cell) = summary_label(row, label_columns, label) {
            return Err(format!(
                "row {number} is a summary (`{cell}`) and no reading; remove it, or rename it"
            ));
        }
        if self.rows >= LABELLED_ROWS && Some(label) > self.weakest_label {
            return Err(format!(
                "row {number} does not begin like the rows above, so it may be a summary; \
                 remove it, or give it a label like theirs"
            ));
        }
        self.rows += 1;
        self.weakest_label = self.weakest_label.max(Some(label));
        self.last_unstamped = (label >= Label::Name).then_some(number);
        Ok(())
    }

    /// What to say of a last row that only its numbers show to be a total, which may be chance.
    pub fn warning(&self, columns: &[&Column], marker: Marker) -> Option<String> {
        let row: usize = self.last_unstamped?;
        let ends_with_sum = |column: &&Column| match column.tally(marker) {
            Ok(Some(tally)) => tally.ends_with_sum(),
            Ok(None) | Err(_) => false,
        };
        columns
            .iter()
            .any(ends_with_sum)
            .then(|| format!("row {row} is the sum of the rows above; if it is a total, remove it"))
    }
}

fn count_label_columns(row: &Row, columns: &[Column]) -> usize {
    let is_quantity = |cell: &str| cell.contains(char::is_alphabetic) && is_value(cell);
    let is_label =
        |(column, cell): &(&Column, &String)| column.heading.unit.is_none() && !is_quantity(cell);
    columns.iter().zip(&row.cells).take_while(is_label).count()
}

/// The cell that names the row as a summary.
fn summary_label(row: &Row, label_columns: usize, label: Label) -> Option<&str> {
    let is_summary = |word: &String| is_among(word, SUMMARY_WORDS);
    for (index, cell) in row.cells.iter().enumerate() {
        let words: Vec<String> = words(cell);
        let names_summary = if index < label_columns.max(1) {
            words.iter().any(is_summary)
        } else {
            // Further right stand notes, such as `max flow reached` or, beside a time, `max`.
            let is_total = words.iter().any(|word| word.contains("total"));
            let may_sum_up = is_total || (label >= Label::Name && !words.is_empty());
            may_sum_up && words.iter().all(is_summary)
        };
        // In `5 min`, the word is a unit.
        if names_summary && !is_value(cell) {
            return Some(cell);
        }
    }
    None
}
