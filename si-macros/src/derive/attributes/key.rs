//! The keys of `#[quantity(...)]`, and where each may stand.

use si_values::limits::Relation;

#[derive(Clone, Copy, PartialEq)]
pub enum Key {
    Of,
    Unit,
    Limit(Relation),
    Default,
    Bare,
    Raw,
    Nested,
    Step,
    Offset,
    Bits,
    Defmt,
    Serde,
    Schema,
    DecimalComma,
    DecimalPoint,
    AllText,
    CoverageFactor,
    Crate,
}

/// What a key says something about.
#[derive(Clone, Copy, PartialEq)]
enum Subject {
    Parent,
    Value,
    Field,
    Scale,
    Newtype,
    Type,
}

/// What an attribute is on.
#[derive(Clone, Copy)]
pub enum Site {
    Container,
    Variant,
    Field,
    Newtype,
    ScaledInteger,
    NewtypeField,
    /// A kind or an origin.
    Own,
}

impl Key {
    /// In the order in which messages list them.
    const ALL: [Self; 21] = [
        Self::Of,
        Self::Unit,
        Self::Limit(Relation::Min),
        Self::Limit(Relation::Max),
        Self::Limit(Relation::Above),
        Self::Limit(Relation::Below),
        Self::Default,
        Self::Bare,
        Self::Raw,
        Self::Nested,
        Self::Step,
        Self::Offset,
        Self::Bits,
        Self::Defmt,
        Self::Serde,
        Self::Schema,
        Self::DecimalComma,
        Self::DecimalPoint,
        Self::AllText,
        Self::CoverageFactor,
        Self::Crate,
    ];

    pub(super) fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().find(|key| key.name() == name).copied()
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Of => "of",
            Self::Unit => "unit",
            Self::Limit(relation) => relation.key(),
            Self::Default => "default",
            Self::Bare => "bare",
            Self::Raw => "raw",
            Self::Nested => "nested",
            Self::Step => "step",
            Self::Offset => "offset",
            Self::Bits => "bits",
            Self::Defmt => "defmt",
            Self::Serde => "serde",
            Self::Schema => "schema",
            Self::DecimalComma => "decimal_comma",
            Self::DecimalPoint => "decimal_point",
            Self::AllText => "all_text",
            Self::CoverageFactor => "coverage_factor",
            Self::Crate => "crate",
        }
    }

    /// A value that it could have, or `None` if it takes none.
    pub(super) fn example(self) -> Option<&'static str> {
        match self {
            Self::Of => Some("Length"),
            Self::Unit => Some("mm"),
            Self::Limit(_) | Self::Default => Some("5 mm"),
            Self::Step | Self::Offset => Some("0.5"),
            Self::Bits => Some("12"),
            Self::CoverageFactor => Some("2"),
            Self::Crate => Some("units"),
            Self::Bare | Self::Raw | Self::Nested | Self::Defmt | Self::Schema => None,
            Self::Serde | Self::DecimalComma | Self::DecimalPoint | Self::AllText => None,
        }
    }

    pub fn is_about_value(self) -> bool {
        self.subject() == Subject::Value
    }

    fn subject(self) -> Subject {
        match self {
            Self::Unit | Self::Limit(_) | Self::Default | Self::Bare => Subject::Value,
            Self::Of => Subject::Parent,
            Self::Raw | Self::Nested => Subject::Field,
            Self::Defmt => Subject::Newtype,
            Self::Step | Self::Offset | Self::Bits => Subject::Scale,
            Self::Serde
            | Self::Schema
            | Self::DecimalComma
            | Self::DecimalPoint
            | Self::AllText
            | Self::CoverageFactor
            | Self::Crate => Subject::Type,
        }
    }

    /// Where it goes.
    fn home(self) -> &'static str {
        match self.subject() {
            Subject::Value | Subject::Field => "on a field, with `#[derive(Quantities)]`",
            Subject::Scale => "on a newtype over an integer, with `#[derive(Quantity)]`",
            Subject::Newtype => {
                "on a newtype, with `#[derive(Quantity)]`; any other type takes `#[derive(defmt::Format)]`"
            }
            Subject::Type => "on the type",
            Subject::Parent => {
                "on a kind or an origin, with `#[derive(own::Kind)]` or `#[derive(Origin)]`"
            }
        }
    }
}

impl Site {
    fn subjects(self) -> &'static [Subject] {
        match self {
            Self::Container => &[Subject::Type],
            Self::Field => &[Subject::Value, Subject::Field],
            Self::Newtype => &[Subject::Value, Subject::Newtype, Subject::Type],
            Self::ScaledInteger => &[
                Subject::Value,
                Subject::Scale,
                Subject::Newtype,
                Subject::Type,
            ],
            Self::Own => &[Subject::Parent],
            Self::Variant | Self::NewtypeField => &[],
        }
    }

    pub(super) fn takes(self, key: Key) -> bool {
        let is_borrowed: bool = matches!(
            (self, key),
            (Self::Own, Key::Unit | Key::Crate) | (Self::Field, Key::CoverageFactor)
        );
        is_borrowed || self.subjects().contains(&key.subject())
    }

    /// Its keys, for a message.
    pub(super) fn list(self) -> String {
        let mut list = String::new();
        for &key in &Key::ALL {
            if self.takes(key) {
                let comma: &str = if list.is_empty() { "" } else { ", " };
                list += &format!("{comma}`{}`", key.name());
            }
        }
        list
    }

    /// The message for a name that is none of its keys.
    pub(super) fn refuse(self, name: &str) -> String {
        let site: &str = match self {
            Self::Container => "a type",
            Self::Variant => "a variant; keys go on its fields",
            Self::Field => "a field",
            Self::Own => "a kind or an origin",
            Self::Newtype | Self::ScaledInteger => "this type",
            Self::NewtypeField => "a newtype's field; keys go on the type",
        };
        let start = format!("`{name}` is not a key of {site}");
        if self.subjects().is_empty() {
            return start;
        }
        if let Some(key) = Key::named(name) {
            let home: &str = match self {
                Self::Own => "on a field, or on a newtype with `#[derive(Quantity)]`",
                Self::Container
                | Self::Variant
                | Self::Field
                | Self::Newtype
                | Self::ScaledInteger
                | Self::NewtypeField => key.home(),
            };
            return format!("{start}; it goes {home}");
        }
        let typed: String = name.to_lowercase();
        for &key in &Key::ALL {
            let meant: &str = key.name();
            let is_slip = si_values::advice::is_within(typed.as_bytes(), meant.as_bytes(), 1);
            if self.takes(key) && (is_slip || typed.starts_with(meant)) {
                return format!("{start}; did you mean `{meant}`?");
            }
        }
        format!("{start}, whose keys are {}", self.list())
    }
}
