//! The rows of the tree that leads from seven exponents and a tag to the name of a kind.

use super::super::kinds::Kind;
use super::super::tables::Tables;
use super::super::text::{Text, replace};
use super::super::value::Tag;
use super::algebra::Choices;

/// The axes in the order that the tree forks on them: J, N, Θ, I, M, L, T. Rare ones come first,
/// which keeps the tree small.
const FORK_ORDER: [usize; 7] = [6, 5, 4, 3, 1, 0, 2];

const UNNAMED: &str = "Unnamed";

pub fn tree_rows(tables: &Tables, choices: &Choices) -> Text {
    let mut yielded: Vec<&Kind> = Vec::new();
    for kind in tables.kinds {
        if !kind.is("special") && !kind.is("unyielded") {
            yielded.push(kind);
        }
    }
    let mut tree = Tree {
        choices,
        width: choices.exponents.len().max(choices.tags.len()),
        forks: String::new(),
        fork_count: 0,
    };
    let root: Text = tree.by_exponents(&yielded, &FORK_ORDER);

    let mut branches = String::new();
    for index in 0..tree.width {
        branches += text!("B{index} ");
    }
    let branches: Text = text!("{branches}Other");
    let mut rows = String::new();
    rows += text!("node_trait!({branches});\ntype Root = {root};\n");
    rows += &tree.forks;
    rows += question_alias("IfZero", choices.branch(0));
    rows += question_alias("IfUntagged", choices.tag_branch(Tag::NONE));
    for index in 0..tree.width {
        rows += question(text!("B{index}"), branches);
    }
    rows.leak()
}

/// The row of a fork that tells the branch `yes` from all the others.
fn question(yes: &str, branches: Text) -> Text {
    let others: Text = replace(branches, text!("{yes} "), "");
    text!("question!(If{yes}: {yes}, {others});\n")
}

fn question_alias(name: &str, yes: &str) -> Text {
    text!("pub type {name}<Yes, No> = If{yes}<Yes, No>;\n")
}

/// Whether it is the name of its dimension when no tag says otherwise.
pub fn is_plain(kind: &Kind) -> bool {
    kind.tag == Tag::NONE || kind.is("only")
}

struct Tree<'a> {
    choices: &'a Choices,
    /// How many branches each fork has, apart from `Other`.
    width: usize,
    /// The rows of the forks so far.
    forks: String,
    fork_count: usize,
}

impl Tree<'_> {
    /// The node that tells apart kinds which differ only in these axes and in their tags.
    fn by_exponents(&mut self, kinds: &[&Kind], axes: &[usize]) -> Text {
        if kinds.is_empty() {
            return UNNAMED;
        }
        let [axis, later_axes @ ..] = axes else {
            return self.by_tag(kinds);
        };
        let mut branches: Vec<Text> = Vec::new();
        for &exponent in &self.choices.exponents {
            let mut below: Vec<&Kind> = Vec::new();
            for kind in kinds {
                if kind.dimension[*axis] == exponent {
                    below.push(kind);
                }
            }
            branches.push(self.by_exponents(&below, later_axes));
        }
        self.node(&branches, UNNAMED)
    }

    /// The node that tells apart the kinds of one dimension.
    fn by_tag(&mut self, siblings: &[&Kind]) -> Text {
        let otherwise: Text = leaf(siblings, &is_plain, UNNAMED);
        if siblings.len() == 1 && is_plain(siblings[0]) {
            return otherwise;
        }
        let mut branches: Vec<Text> = Vec::new();
        for &tag in &self.choices.tags {
            branches.push(leaf(siblings, &|kind| kind.tag == tag, otherwise));
        }
        self.node(&branches, otherwise)
    }

    /// The node with these branches. Most have one that leads somewhere, and need no impl of their
    /// own.
    fn node(&mut self, branches: &[Text], otherwise: Text) -> Text {
        let mut exceptions: usize = 0;
        let mut last: usize = 0;
        for (index, &branch) in branches.iter().enumerate() {
            if branch != otherwise {
                exceptions += 1;
                last = index;
            }
        }
        match exceptions {
            1 => text!("IfB{last}<{}, {otherwise}>", branches[last]),
            _ => self.fork(branches, otherwise),
        }
    }

    /// Declares a fork, and gives its name.
    fn fork(&mut self, branches: &[Text], otherwise: Text) -> Text {
        let name = text!("Fork{}", self.fork_count);
        self.fork_count += 1;
        let mut row = String::new();
        for index in 0..self.width {
            let node: &str = match branches.get(index) {
                Some(node) => node,
                None => otherwise,
            };
            row += text!("B{index} = {node}, ");
        }
        self.forks += text!("fork!({name}: {row}Other = {otherwise});\n");
        name
    }
}

fn leaf(kinds: &[&Kind], is_wanted: &dyn Fn(&Kind) -> bool, otherwise: Text) -> Text {
    for kind in kinds {
        if is_wanted(kind) {
            return text!("Named<kind::{}>", kind.name);
        }
    }
    otherwise
}
