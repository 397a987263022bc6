//! The steps of a scaled integer, as an error knows them.

use si_values::limits::Scale;
use si_values::own::{Identity, Own};

/// The scale of a scaled integer, with the size of its step as messages print it.
#[derive(Clone, Copy)]
pub struct Steps {
    pub scale: Scale<'static>,
    pub text: &'static str,
    pub own: Option<&'static Own>,
}

impl Steps {
    #[inline]
    pub(crate) const fn identity(&self) -> Identity {
        Identity {
            kind: self.scale.kind,
            own: self.own,
        }
    }
}
