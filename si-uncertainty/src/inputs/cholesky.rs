//! The Cholesky factor of a matrix of correlations, which may be singular.

/// The lower triangle L of R = L·Lᵀ.
///
/// A row starts at its first entry that is not zero, so a chain of neighbours takes linear time.
pub(crate) struct Factor {
    rows: Vec<Row>,
}

struct Row {
    first_column: usize,
    /// Up to the diagonal.
    entries: Vec<f64>,
}

impl Row {
    fn diagonal(&self) -> f64 {
        self.entries[self.entries.len() - 1]
    }

    /// The product with another row, over the columns before `end`.
    fn dot(&self, other: &Self, end: usize) -> f64 {
        let start: usize = self.first_column.max(other.first_column);
        let ours = &self.entries[start - self.first_column..end - self.first_column];
        let theirs = &other.entries[start - other.first_column..];
        ours.iter().zip(theirs).map(|(a, b)| a * b).sum()
    }
}

impl Factor {
    /// Factors the matrix whose rows have these columns and coefficients left of a diagonal of
    /// ones, unless it is not positive semidefinite.
    pub fn new(matrix: &[Vec<(usize, f64)>]) -> Option<Self> {
        // Raising the diagonal above the error of rounding makes a singular matrix definite, so
        // that no pivoting is needed.
        let widest: usize = matrix.iter().map(Vec::len).max().unwrap_or(0);
        let lift: f64 = 1e-14 * (widest + 1) as f64;

        let mut rows: Vec<Row> = Vec::with_capacity(matrix.len());
        for (index, given) in matrix.iter().enumerate() {
            let columns = given.iter().map(|&(column, _)| column);
            let first_column: usize = columns.min().unwrap_or(index);
            let mut row = Row {
                first_column,
                entries: vec![0.0; index + 1 - first_column],
            };
            for &(column, coefficient) in given {
                row.entries[column - first_column] = coefficient;
            }
            for (column, earlier) in rows.iter().enumerate().skip(first_column) {
                let explained: f64 = row.dot(earlier, column);
                let entry: &mut f64 = &mut row.entries[column - first_column];
                *entry = (*entry - explained) / earlier.diagonal();
            }

            let rest: f64 = 1.0 + lift - row.dot(&row, index);
            if rest.is_nan() || rest <= 0.0 {
                return None;
            }
            row.entries[index - first_column] = rest.sqrt();
            rows.push(row);
        }

        // Entries that are due to the lift alone would keep a full correlation from cancelling.
        for entry in rows.iter_mut().flat_map(|row| &mut row.entries) {
            if entry.powi(2) <= 4.0 * lift {
                *entry = 0.0;
            }
        }
        Some(Self { rows })
    }

    /// One component of L·z, which has the correlations if `independent` has none.
    #[inline]
    pub fn mix(&self, row: usize, independent: &[f64]) -> f64 {
        let row: &Row = &self.rows[row];
        let pairs = row.entries.iter().zip(&independent[row.first_column..]);
        pairs.map(|(entry, z)| entry * z).sum()
    }
}

#[cfg(test)]
mod tests {
    use super::Factor;

    fn of_three(ab: f64, ac: f64, bc: f64) -> Option<Factor> {
        Factor::new(&[vec![], vec![(0, ab)], vec![(0, ac), (1, bc)]])
    }

    fn product(factor: &Factor, a: usize, b: usize) -> f64 {
        let axes = [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]];
        let terms = axes.map(|axis| factor.mix(a, &axis) * factor.mix(b, &axis));
        terms.iter().sum()
    }

    #[test]
    fn three_directions_in_a_plane_are_singular_and_possible() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..2000 {
            // Many of the angles are tiny, so that a pivot nearly vanishes.
            let b: f64 = 3.0 * random.f64().powi(12);
            let c: f64 = 3.0 * random.f64();
            let factor = of_three(b.cos(), c.cos(), (b - c).cos()).unwrap();
            assert!((product(&factor, 1, 2) - (b - c).cos()).abs() < 1e-6);
            assert!((product(&factor, 2, 2) - 1.0).abs() < 1e-9);
        }
    }

    #[test]
    fn the_sign_of_the_determinant_decides() {
        let mut random = fastrand::Rng::with_seed(2);
        for _ in 0..2000 {
            let [ab, ac, bc] = [(); 3].map(|()| 2.0 * random.f64() - 1.0);
            let determinant = 1.0 + 2.0 * ab * ac * bc - ab * ab - ac * ac - bc * bc;
            assert_eq!(of_three(ab, ac, bc).is_some(), determinant > 0.0);
        }
    }
}
