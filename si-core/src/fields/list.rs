//! The list behind `FIELDS`.

use super::field::{Declaration, Field};
use crate::typed::Description;
use si_values::exact::Width;
use si_values::own::Identity;
use si_values::tables::{AnyKind, KindId};

/// A field, with the description of its values if it turned out to hold any.
type Candidate = (Option<&'static Description>, &'static Declaration);

/// Those of `N` fields that hold quantities, which only constant evaluation can tell.
pub struct FieldList<const N: usize> {
    fields: [Field; N],
    len: usize,
}

impl<const N: usize> FieldList<N> {
    pub const fn new(candidates: [Candidate; N]) -> Self {
        const UNUSED: Field = Field {
            of_type: &Description::new(Identity::of(AnyKind::named(KindId::RATIO)), Width::F64),
            own: Declaration::NONE,
        };
        let mut list = Self {
            fields: [UNUSED; N],
            len: 0,
        };
        let mut index: usize = 0;
        while index < N {
            if let (Some(of_type), own) = candidates[index] {
                list.fields[list.len] = Field { of_type, own };
                list.len += 1;
            }
            index += 1;
        }
        list
    }

    pub const fn as_slice(&self) -> &[Field] {
        self.fields.split_at(self.len).0
    }
}
