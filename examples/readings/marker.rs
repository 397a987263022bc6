//! Which decimal marker a file has. `1,250` may be a thousand times `1.250`, so none is guessed.

use super::row::Place;
use si::{AnyQuantity, Parser};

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
}

/// A cell that is kept for an error.
struct Witness {
    row: usize,
    place: String,
    text: String,
}

/// What the cells of one column show.
#[derive(Default)]
pub struct Evidence {
    /// The first cell that can be read with a decimal point alone, as `2.05`.
    proves_point: Option<Witness>,
    proves_comma: Option<Witness>,
    /// The first cell that has two readings and a point, as `1.250`.
    doubtful_point: Option<Witness>,
    doubtful_comma: Option<Witness>,
    /// Whether a cell reads the same either way, as `980`.
    has_plain_cell: bool,
}

impl Evidence {
    pub fn add(
        &mut self,
        place: Place<'_>,
        cell: &str,
        with_point: Option<AnyQuantity>,
        with_comma: Option<AnyQuantity>,
    ) {
        let first: &mut Option<Witness> = match (with_point, with_comma) {
            (Some(_), None) => &mut self.proves_point,
            (None, Some(_)) => &mut self.proves_comma,
            _ if with_point == with_comma => {
                self.has_plain_cell = true;
                return;
            }
            _ if cell.contains('.') => &mut self.doubtful_point,
            _ => &mut self.doubtful_comma,
        };
        first.get_or_insert_with(|| Witness {
            row: place.row,
            place: place.to_string(),
            text: cell.into(),
        });
    }

    /// A cell with two readings that the marker `known` from elsewhere does not settle.
    fn unsettled(&self, known: Option<Marker>, delimiter: u8) -> Option<&Witness> {
        if self.proves_point.is_some() || self.proves_comma.is_some() {
            return None;
        }
        let point = self.doubtful_point.as_ref();
        let comma = self.doubtful_comma.as_ref();
        // Other columns never show that a sign separates thousands. Nor do they settle `1,450`
        // beside `980`.
        match known {
            Some(Marker::Point) if !self.has_plain_cell || delimiter == b',' => comma,
            Some(Marker::Comma) if !self.has_plain_cell => point,
            Some(Marker::Point | Marker::Comma) | None => point.or(comma),
        }
    }
}

/// The marker that the cells prove: `2,05` can be read in one way only, and settles `1,250` too.
pub fn detect(columns: &[&Evidence], delimiter: u8) -> Result<Marker, String> {
    let point = columns.iter().find_map(|it| it.proves_point.as_ref());
    let comma = columns.iter().find_map(|it| it.proves_comma.as_ref());
    let known: Option<Marker> = match (point, comma) {
        (Some(point), Some(comma)) if point.row <= comma.row => return Err(clash(point, comma)),
        (Some(point), Some(comma)) => return Err(clash(comma, point)),
        (Some(_), None) => Some(Marker::Point),
        (None, Some(_)) => Some(Marker::Comma),
        // What separates cells by commas writes decimal points.
        (None, None) => (delimiter == b',').then_some(Marker::Point),
    };
    for column in columns {
        if let Some(Witness { place, text, .. }) = column.unsettled(known, delimiter) {
            return Err(format!(
                "{place}: `{text}` may have decimals or thousands; \
                 pass `--decimal point` or `--decimal comma`"
            ));
        }
    }
    Ok(known.unwrap_or(Marker::Point))
}

fn clash(earlier: &Witness, later: &Witness) -> String {
    format!(
        "{}: `{}` has another decimal marker than `{}` in row {}",
        later.place, later.text, earlier.text, earlier.row
    )
}
