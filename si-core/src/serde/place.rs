//! Where a value stands, for its keys and for messages.

use super::format::Format;
use crate::fields::Declaration;
use crate::typed::Keys;
use core::fmt;
use si_values::buffer::Show;

/// The field that a value is in, and the indices that lead to it.
#[derive(Clone, Copy)]
pub struct Place<'a> {
    field: &'static Declaration,
    /// The list that it is in, and its index there.
    item_of: Option<(&'a Place<'a>, usize)>,
    /// The format that reads it, which may add the path to messages itself.
    format: Option<Format>,
}

impl<'a> Place<'a> {
    pub(super) const fn of(field: &'static Declaration) -> Self {
        Self {
            field,
            item_of: None,
            format: None,
        }
    }

    /// The same place, for messages that go to this format.
    pub(super) fn read_by(mut self, format: Format) -> Self {
        self.format = Some(format);
        self
    }

    /// The place of an item in the list that is here.
    pub(super) fn item(&'a self, index: usize) -> Self {
        Self {
            item_of: Some((self, index)),
            ..*self
        }
    }

    pub(super) fn keys(&self) -> &'static Keys {
        &self.field.keys
    }

    /// A message, after the path to the value.
    pub(super) fn blame(&'a self, message: &'a dyn fmt::Display) -> impl fmt::Display + 'a {
        Show(move |f| {
            if self.has_path() {
                self.write_path(f)?;
                f.write_str(": ")?;
            }
            write!(f, "{message}")
        })
    }

    /// Ends the words on what a visitor expects with the path to the value.
    pub(super) fn write_purpose(&self, separator: &str, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.has_path() {
            return Ok(());
        }
        write!(f, "{separator}for `")?;
        self.write_path(f)?;
        f.write_str("`")
    }

    fn has_path(&self) -> bool {
        if self.format.is_some_and(Format::names_fields) {
            return false;
        }
        self.item_of.is_some() || !self.field.stored_name.is_empty()
    }

    fn write_path(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some((list, index)) = self.item_of else {
            return f.write_str(self.field.stored_name);
        };
        list.write_path(f)?;
        write!(f, "[{index}]")
    }
}
