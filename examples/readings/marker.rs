//! Which decimal marker a file has. `1,250` may be a thousand times `1.250`, so it is never guessed.

use super::column::{Cell, Column};
use si::Parser;

#[derive(Clone, Copy, Debug, PartialEq, clap::ValueEnum)]
pub enum Marker {
    Point,
    Comma,
}

impl Marker {
    pub const BOTH: [Self; 2] = [Self::Point, Self::Comma];

    pub fn parser(self) -> Parser<'static> {
        match self {
            Self::Point => Parser::new().decimal_point(),
            Self::Comma => Parser::new().decimal_comma(),
        }
    }

    fn sign(self) -> char {
        if self == Self::Point { '.' } else { ',' }
    }
}

/// The marker that the cells prove: `2,05` can be read in one way only, and settles `1,250` too.
pub fn detect(columns: &[Column<'_>], delimiter: u8) -> Result<Marker, String> {
    let mut proof: Option<(Marker, usize, &str)> = None;
    // The columns that prove nothing, each with its cells that have two readings.
    let mut doubts: Vec<(&Column<'_>, Vec<Cell<'_>>)> = Vec::new();
    for column in columns {
        let (mut open, mut has_proof): (Vec<Cell<'_>>, bool) = (Vec::new(), false);
        for &(row, cell) in &column.cells {
            let marker: Marker = match Marker::BOTH.map(|marker| column.parse(cell, marker).ok()) {
                [Some(_), None] => Marker::Point,
                [None, Some(_)] => Marker::Comma,
                [point, comma] => {
                    open.extend((point != comma).then_some((row, cell)));
                    continue;
                }
            };
            let (first, first_row, first_cell) = *proof.get_or_insert((marker, row, cell));
            if first != marker {
                let cause = format!(
                    "`{cell}` has another decimal marker than `{first_cell}` in row {first_row}"
                );
                return Err(column.fault(row, cause));
            }
            has_proof = true;
        }
        doubts.extend((!has_proof).then_some((column, open)));
    }
    // What separates cells by commas writes decimal points.
    let known: Option<Marker> = proof
        .map(|(marker, ..)| marker)
        .or((delimiter == b',').then_some(Marker::Point));
    for (column, open) in doubts {
        // Other columns never show that a sign separates thousands. Nor do they settle `1,450` beside `980`.
        let may_follow =
            open.len() == column.cells.len() || (delimiter, known) == (b',', Some(Marker::Point));
        let is_settled =
            |cell: &str| may_follow && known.is_some_and(|marker| cell.contains(marker.sign()));
        if let Some((row, cell)) = open.into_iter().find(|(_, cell)| !is_settled(cell)) {
            let cause = format!(
                "`{cell}` may have decimals or thousands; pass `--decimal point` or `--decimal comma`"
            );
            return Err(column.fault(row, cause));
        }
    }
    Ok(known.unwrap_or(Marker::Point))
}
