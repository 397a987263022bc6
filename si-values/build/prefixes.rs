//! `prefixes.txt`, and the sets of prefixes that units take.

use super::row::Row;

#[derive(Default)]
pub struct Prefix {
    pub symbols: Vec<String>,
    pub names: Vec<String>,
    pub ten: i32,
    pub two: i32,
    pub source: String,
}

/// The prefixes, after an empty one that stands for none.
pub fn resolve(rows: &[Row]) -> Result<Vec<Prefix>, String> {
    let mut all = vec![Prefix {
        symbols: vec![String::new()],
        names: vec![String::new()],
        ..Prefix::default()
    }];
    for row in rows {
        let power = |base: &str| -> Option<i32> { row.cells[2].strip_prefix(base)?.parse().ok() };
        let (ten, two) = (power("10^").unwrap_or(0), power("2^").unwrap_or(0));
        let prefix = Prefix {
            symbols: row.words(0),
            names: row.words(1),
            ten,
            two,
            source: row.cells[3].clone(),
        };
        if (ten, two) == (0, 0) || prefix.names.is_empty() {
            return row.blame(Err("it needs a name, and a power of 10 or 2".into()));
        }
        if all.iter().any(|other| {
            other
                .symbols
                .iter()
                .any(|symbol| prefix.symbols.contains(symbol))
        }) {
            return row.blame(Err("duplicate symbol".into()));
        }
        all.push(prefix);
    }
    Ok(all)
}

/// One bit for each prefix that a `prefixes` cell allows. Bit 0, no prefix, is always set.
pub fn mask(cell: &str, prefixes: &[Prefix]) -> Result<u64, String> {
    let allows: fn(&Prefix) -> bool = match cell {
        "" => |_| false,
        "all" => |prefix| prefix.two == 0,
        "large" => |prefix| prefix.ten >= 3,
        "large+d" => |prefix| prefix.ten >= 3 || prefix.ten == -1,
        "binary" => |prefix| prefix.ten >= 3 || prefix.two > 0,
        _ => return Err(format!("unknown set of prefixes `{cell}`")),
    };
    Ok(prefixes.iter().enumerate().fold(1, |mask, (bit, prefix)| {
        mask | u64::from(allows(prefix)) << bit
    }))
}
