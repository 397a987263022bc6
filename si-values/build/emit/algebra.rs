//! The type-level arithmetic of `src/algebra`: exponents, tags, and the tree that leads from them to a name.

use super::super::{kinds::Kind, tables::Tables, value::Tag};
use super::code::join;

/// The axes in the order that the tree forks on them. Rare ones come first, which keeps the tree small.
const FORK_ORDER: [usize; 7] = [6, 5, 4, 3, 1, 0, 2];

/// The type of an exponent of so many sixths.
pub fn exponent(sixths: i32) -> String {
    let denominator: i32 = (1..6).find(|d| sixths * d % 6 == 0).unwrap_or(6);
    match denominator {
        _ if sixths.abs() > 72 => "OutOfRange".into(),
        1 => format!("E<{}>", sixths / 6),
        _ => format!("E<{}, {denominator}>", sixths * denominator / 6),
    }
}

pub fn tag(Tag { base, power }: Tag) -> String {
    format!("T<{base}, {power}>")
}

fn quantities(tables: &Tables) -> impl Iterator<Item = &Kind> {
    tables.kinds.iter().filter(|kind| !kind.is("special"))
}

/// The exponents and the tags that some named kind has. The n-th of either takes a node's n-th branch.
fn choices(tables: &Tables) -> (Vec<i32>, Vec<Tag>) {
    let (mut exponents, mut tags): (Vec<i32>, Vec<Tag>) = (Vec::new(), Vec::new());
    for kind in quantities(tables) {
        kind.dimension
            .iter()
            .for_each(|&exponent| insert(&mut exponents, exponent));
        insert(&mut tags, kind.tag);
    }
    (exponents, tags)
}

/// Adds to a sorted set. Each `BTreeSet` and each `sort` would be a tenth of the code that users compile here.
fn insert<T: Ord>(set: &mut Vec<T>, item: T) {
    if let Err(place) = set.binary_search(&item) {
        set.insert(place, item);
    }
}

fn branch(position: Option<usize>) -> String {
    position.map_or("Other".into(), |position| format!("B{position}"))
}

pub fn exponents(tables: &Tables) -> String {
    let named = choices(tables).0;
    let rows = (-72..=72).map(|n: i32| {
        // Each sum is one step away from a smaller one, so no step overshoots the result.
        let (step, forth, back) = match n {
            6.. => (6, "Up", "Down"),
            1.. => (1, "SixthUp", "SixthDown"),
            ..=-6 => (-6, "Down", "Up"),
            _ => (-1, "SixthDown", "SixthUp"),
        };
        let sum = |operation: &str, direction: &str| match n {
            0 => "X".into(),
            _ if n == step => format!("X::{direction}"),
            _ => format!(
                "<{} as Exponent>::{operation}<X::{direction}>",
                exponent(n - step)
            ),
        };
        let part = |divisor: i32| {
            if n % divisor == 0 {
                exponent(n / divisor)
            } else {
                "OutOfRange".into()
            }
        };
        let steps = join([6, -6, 1, -1].map(|step| exponent(n + step)), ", ");
        let branch = branch(named.iter().position(|whole| whole * 6 == n));
        let (added, taken) = (sum("AddedTo", forth), sum("TakenFrom", back));
        format!(
            "exponent!({}: {n}, {steps}, {added}, {taken}, {}, {}, {branch});\n",
            exponent(n),
            part(2),
            part(3)
        )
    });
    join(rows, "")
}

pub fn tags(tables: &Tables) -> String {
    let known = choices(tables).1;
    let name = |base: usize, power: i32| match power {
        0 => tag(Tag::NONE),
        _ if known.contains(&Tag { base, power }) => tag(Tag { base, power }),
        _ => "Dropped".into(),
    };
    let combine = |a: Tag, b: Tag, sign: i32| match (a.base, b.base) {
        (x, y) if x == y || x == 0 || y == 0 => name(x.max(y), a.power + sign * b.power),
        _ => "Dropped".into(),
    };
    let rows = known.iter().enumerate().map(|(n, &own)| {
        let part = |divisor: i32| {
            if own.power % divisor == 0 {
                name(own.base, own.power / divisor)
            } else {
                "Dropped".into()
            }
        };
        let table = known.iter().enumerate().map(|(m, &other)| {
            format!(
                "Times{m} = {}, Per{m} = {}",
                combine(own, other, 1),
                combine(own, other, -1)
            )
        });
        format!(
            "tag!({}: Times{n}, Per{n}, B{n}, {}, {}; {});\n",
            tag(own),
            part(2),
            part(3),
            join(table, ", ")
        )
    });
    format!(
        "tag_trait!({});\n{}",
        join((0..known.len()).map(|n| format!("Times{n} Per{n}")), " "),
        join(rows, "")
    )
}

pub fn tree(tables: &Tables) -> String {
    let (exponents, tags) = choices(tables);
    let width = exponents.len().max(tags.len());
    let mut tree = Tree {
        exponents,
        tags,
        width,
        forks: Vec::new(),
    };
    let kinds: Vec<&Kind> = quantities(tables)
        .filter(|kind| !kind.is("unyielded"))
        .collect();
    let root = tree.node(&kinds, 0);
    let branches = join((0..width).map(|n| format!("B{n}")), " ");
    format!(
        "node_trait!({branches} Other);\ntype Root = {root};\n{}",
        tree.forks.concat()
    )
}

struct Tree {
    exponents: Vec<i32>,
    tags: Vec<Tag>,
    width: usize,
    forks: Vec<String>,
}

impl Tree {
    /// The node that tells `kinds` apart, which agree on the first `depth` axes.
    fn node(&mut self, kinds: &[&Kind], depth: usize) -> String {
        let named = |kind: &&Kind| format!("Named<kind::{}>", kind.name);
        let Some(&axis) = FORK_ORDER.get(depth).filter(|_| !kinds.is_empty()) else {
            let plain = kinds
                .iter()
                .find(|kind| kind.tag == Tag::NONE || kind.is("only"));
            let otherwise = plain.map_or("Unnamed".into(), named);
            if kinds.len() == usize::from(plain.is_some()) {
                return otherwise;
            }
            let tagged = |tag: &Tag| {
                kinds
                    .iter()
                    .find(|kind| kind.tag == *tag)
                    .map_or(otherwise.clone(), named)
            };
            return self.fork(self.tags.iter().map(tagged).collect(), &otherwise);
        };
        let branches = self.exponents.clone().into_iter().map(|exponent| {
            let below: Vec<&Kind> = kinds
                .iter()
                .copied()
                .filter(|kind| kind.dimension[axis] == exponent)
                .collect();
            self.node(&below, depth + 1)
        });
        let branches: Vec<String> = branches.collect();
        self.fork(branches, "Unnamed")
    }

    fn fork(&mut self, mut branches: Vec<String>, otherwise: &str) -> String {
        branches.resize(self.width, otherwise.into());
        let name = format!("Fork{}", self.forks.len());
        let branches = join(
            branches
                .iter()
                .enumerate()
                .map(|(n, node)| format!("B{n} = {node}")),
            ", ",
        );
        self.forks
            .push(format!("fork!({name}: {branches}, Other = {otherwise});\n"));
        name
    }
}
