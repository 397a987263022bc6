//! The kinds that a value may have, when all we know of it is its unit.

use si_values::tables::{AnyKind, KindId};

/// One kind, or the one pair that text can leave open: `300 K` is a point or an interval.
#[derive(Clone, Copy)]
pub(crate) struct PossibleKinds {
    pub kind: AnyKind,
    /// Whether `kind`, which is then the temperature interval, may as well be the point.
    pub may_be_point: bool,
}

impl PossibleKinds {
    pub const fn exactly(kind: AnyKind) -> Self {
        Self {
            kind,
            may_be_point: false,
        }
    }

    /// The kinds of something that was read without a target kind.
    pub fn as_read(kind: AnyKind) -> Self {
        Self {
            kind,
            may_be_point: kind.id == KindId::TEMPERATURE_INTERVAL,
        }
    }

    pub fn include_temperature(self) -> bool {
        self.may_be_point || self.kind.is_temperature()
    }

    /// The kinds that are possible for both, if there are any.
    pub fn shared_with(self, other: Self) -> Option<Self> {
        if self.kind == other.kind {
            Some(Self {
                kind: self.kind,
                may_be_point: self.may_be_point && other.may_be_point,
            })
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
