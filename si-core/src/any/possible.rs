//! The kinds that a value may have, when all we know of it is its unit.

use si_values::own::{Identity, Own};
use si_values::tables::{AnyKind, KindId};

/// One kind, or those that text leaves open: `300 K` is a point or an interval, and `3 m` may be of
/// any kind or origin that a user declared of `Length`.
#[derive(Clone, Copy)]
pub(crate) struct PossibleKinds {
    pub kind: AnyKind,
    pub own: Option<&'static Own>,
    /// Whether `kind`, which is then the temperature interval, may as well be the point.
    pub may_be_point: bool,
    /// Whether it was read, and so has not been of any type yet.
    pub may_be_own: bool,
}

impl PossibleKinds {
    #[inline]
    pub fn exactly(identity: impl Into<Identity>) -> Self {
        let Identity { kind, own } = identity.into();
        Self {
            kind,
            own,
            may_be_point: false,
            may_be_own: false,
        }
    }

    /// The kinds of something that was read without a target kind.
    #[inline]
    pub fn as_read(kind: AnyKind) -> Self {
        Self {
            kind,
            own: None,
            may_be_point: kind.id == KindId::TEMPERATURE_INTERVAL,
            may_be_own: true,
        }
    }

    #[inline]
    pub const fn identity(self) -> Identity {
        Identity {
            kind: self.kind,
            own: self.own,
        }
    }

    #[inline]
    pub fn include_temperature(self) -> bool {
        self.may_be_point || self.kind.is_temperature()
    }

    /// The kinds that are possible for both, if there are any.
    #[inline]
    pub fn shared_with(self, other: Self) -> Option<Self> {
        if self.identity() == other.identity() {
            Some(Self {
                may_be_point: self.may_be_point && other.may_be_point,
                may_be_own: self.may_be_own && other.may_be_own,
                ..self
            })
        } else if self.kind == other.kind && self.may_be_own {
            Some(other)
        } else if self.kind == other.kind && other.may_be_own {
            Some(self)
        } else if self.include_temperature() && other.include_temperature() {
            Some(Self::exactly(AnyKind::named(KindId::TEMPERATURE)))
        } else {
            None
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn kelvins_from_text_settle_on_what_they_meet() {
        let point = AnyKind::named(KindId::TEMPERATURE);
        let interval = AnyKind::named(KindId::TEMPERATURE_INTERVAL);
        let kelvins = PossibleKinds::as_read(interval);
        for kind in [point, interval] {
            let shared = kelvins.shared_with(PossibleKinds::exactly(kind)).unwrap();
            assert_eq!((shared.kind, shared.may_be_point), (kind, false));
        }
        assert!(kelvins.shared_with(kelvins).unwrap().may_be_point);

        let [point, interval] = [point, interval].map(PossibleKinds::exactly);
        assert!(point.shared_with(interval).is_none());
    }
}
