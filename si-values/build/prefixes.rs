//! `prefixes.txt` and `prefix-sets.txt`.

use super::equation::integer;
use super::row::{Row, split};
use super::text::{Text, Texts, split_once};

pub struct Prefix {
    pub symbols: Texts,
    pub names: Texts,
    pub ten: i32,
    pub two: i32,
    pub source: Text,
}

pub struct PrefixSet {
    pub name: Text,
    pub mask: Mask,
    pub words: Text,
    pub clause: Text,
}

/// One bit for each prefix. Bit 0, no prefix, is always set.
pub type Mask = u64;

pub fn is_in(mask: Mask, prefix: usize) -> bool {
    mask >> prefix & 1 == 1
}

pub struct Prefixes {
    /// The first is empty, and stands for no prefix.
    pub rows: Vec<Prefix>,
    pub sets: Vec<PrefixSet>,
}

impl Prefixes {
    pub fn resolve(rows: &[Row], set_rows: &[Row]) -> Result<Self, Text> {
        let none = Prefix {
            symbols: &[""],
            names: &[""],
            ten: 0,
            two: 0,
            source: "",
        };
        let mut all = Self {
            rows: Vec::new(),
            sets: Vec::new(),
        };
        all.rows.push(none);
        for row in rows {
            let prefix = row.blame(all.read(row))?;
            all.rows.push(prefix);
        }
        for row in set_rows {
            all.sets.push(PrefixSet {
                name: row.cells[0],
                mask: row.blame(all.mask(row.cells[1]))?,
                words: row.cells[2],
                clause: row.cells[3],
            });
        }
        Ok(all)
    }

    fn read(&self, row: &Row) -> Result<Prefix, Text> {
        let power = |base: &str| {
            row.cells[2]
                .strip_prefix(base)
                .and_then(integer)
                .unwrap_or(0) as i32
        };
        let prefix = Prefix {
            symbols: row.words(0),
            names: row.words(1),
            ten: power("10^"),
            two: power("2^"),
            source: row.cells[3],
        };
        if (prefix.ten == 0 && prefix.two == 0) || prefix.names.is_empty() {
            return Err("it needs a name, and a power of 10 or 2");
        }
        for symbol in prefix.symbols {
            if self.position(symbol).is_ok() {
                return Err("duplicate symbol");
            }
        }
        Ok(prefix)
    }

    fn position(&self, symbol: Text) -> Result<usize, Text> {
        for index in 0..self.rows.len() {
            if self.rows[index].symbols.contains(&symbol) {
                return Ok(index);
            }
        }
        Err(text!("unknown prefix `{symbol}`"))
    }

    /// Reads symbols, and ranges such as `f..k`, which leave out centi, deci, deca and hecto.
    pub fn mask(&self, cell: Text) -> Result<Mask, Text> {
        let mut mask: Mask = 1;
        for word in split(cell, " ") {
            let (first, last) = split_once(word, "..").unwrap_or((word, word));
            for index in self.position(first)?..self.position(last)? + 1 {
                if first == last || self.rows[index].ten % 3 == 0 {
                    mask |= 1 << index;
                }
            }
        }
        Ok(mask)
    }

    /// The position of the set that a cell names.
    pub fn set(&self, cell: &str) -> Result<usize, Text> {
        for index in 0..self.sets.len() {
            if cell.is_empty() || self.sets[index].name == cell {
                return Ok(index);
            }
        }
        Err(text!("unknown set of prefixes `{cell}`"))
    }
}
