//! Where a formula may stand, and what may stand in one.
#![deny(warnings)]

use si::prelude::*;

const BORE: Length = si!(80 mm);
const STOPS: [Length; 3] = [si!(1 m), si!(2 ft), si!(3 in)];

#[derive(Debug, PartialEq)]
struct Piston<T = ()> {
    area: Area,
    stroke: Length,
    extra: T,
}

const PLAIN: Piston = Piston {
    area: Area::ZERO,
    stroke: BORE,
    extra: (),
};

const fn first<T: Copy, const N: usize>(items: [T; N]) -> T {
    items[0]
}

const fn keep(lengths: &'static [Length]) -> &'static [Length] {
    lengths
}

#[test]
fn inside_other_expressions() {
    same! {
        [Length; 2] = ([BORE / 2.0, STOPS[3 - 2] * 3.0]);
        [Length; 2] = ([BORE * 2.0; 1 + 1]);
        (Area, Option<Length>) = ((BORE * BORE, Some(-BORE)));
        Piston = (Piston { area: BORE * BORE, ..PLAIN });
        Piston<u8> = (Piston::<u8> { area: PLAIN.stroke * BORE, stroke: BORE, extra: 1 + 2 });
        Length = (first::<Length, 2>([BORE * 3.0, BORE]) + <Length>::ZERO + (BORE, 1).0);
        &[Length] = (&[BORE * 2.0, BORE]);
        Area = (STOPS.first().unwrap() * -STOPS.last().unwrap() * [2.0_f64].first().unwrap());
        Area = (*STOPS.last().unwrap() * BORE);
    }

    #[si::formula]
    const KEPT: &[Length] = keep(&[BORE * 2.0]);
    assert_eq!(KEPT, [si!(160 mm)]);
}

#[test]
fn blocks_and_branches() {
    same! {
        Length = (if BORE > si!(1 m) { BORE / 0.0 } else if BORE < -BORE { BORE } else { BORE * 2.0 });
        Area = ({ let (a, b): (Length, _) = (BORE * 2.0, BORE / 3.0); a * b });
        Length = (match 1 + 2 { 0..=2 => BORE, n if BORE * n as f64 > BORE => { BORE * 3.0 } _ => -BORE });
        Length = (if let Some(&x) = STOPS.first() { x / 3.0 } else { BORE } * 2.0);
        Length = ({ let [x, ..] = STOPS.as_slice() else { panic!() }; *x - BORE });
        Length = ('found: { if BORE > -BORE { break 'found BORE * 2.0; } BORE });
        Length = ({
            const fn half(n: usize) -> usize { n / 2 }
            let mut total = Length::ZERO;
            let mut index = 0;
            while index < half(6) {
                total += STOPS[index] * 1.1;
                index += 1;
            }
            total /= 3.0;
            -total
        });
    }
}

#[test]
fn items() {
    struct Rod<K>(K);

    impl<K: Kind> Rod<K> {
        const ONE: Quantity<K> = Quantity::from_value(1.0);

        /// It keeps its attributes.
        #[si::formula]
        pub(crate) const THREE: Quantity<K> = Self::ONE * 2.0 + Self::ONE;
    }

    trait Bored {
        const BORE: Length;

        #[si::formula]
        const SQUARE: Area = Self::BORE * Self::BORE;
    }

    impl Bored for () {
        #[si::formula(crate = si)]
        const BORE: Length = si!(1 m) * 3.0;
    }

    #[si::formula]
    static LATER: fn(Angle) -> f64 = |angle| angle.sin() * 2.0;

    #[si::formula]
    static NESTED: Area = {
        const SIDE: Length = si!(1 m) * 2.0;
        SIDE * SIDE
    };

    assert_eq!(Rod::<kind::Mass>::THREE, si!(3 kg));
    assert_eq!(<()>::SQUARE, si!(9 m^2));
    assert_eq!(LATER(si!(90 deg)), 2.0);
    assert_eq!(NESTED, si!(4 m^2));
}

#[test]
fn a_users_method_of_the_same_name_is_called() {
    struct Count(u32);

    impl Count {
        const fn sqrt(&self) -> Self {
            Self(self.0.isqrt())
        }

        const fn plus(self, more: u32) -> u32 {
            self.0 + more
        }
    }

    #[si::formula]
    const ROOT: u32 = Count(40 + 9).sqrt().plus(2 * 3);
    assert_eq!(ROOT, 13);
}

#[test]
fn a_users_contains_may_borrow_what_cannot_be_moved() {
    struct Below(u32);

    impl Below {
        const fn contains(&self, number: u32) -> bool {
            number < self.0
        }
    }

    static DIGITS: Below = Below(10);
    #[si::formula]
    const FITS: [bool; 2] = [DIGITS.contains(3 * 3), DIGITS.contains(2 * 5)];
    assert_eq!(FITS, [true, false]);
}

#[test]
fn a_fragment_is_one_operand() {
    macro_rules! declare {
        ($visibility:vis $name:ident: $type:ty, $length:expr, $bits:expr, $first:stmt) => {
            #[si::formula]
            $visibility const $name: ($type, u8) = {
                $first;
                ($length * 2.0 + $length.abs() + <$type>::ZERO, $bits << 1)
            };
        };
    }

    declare!(pub PAIR: Length, si!(1 m) - si!(3 m), 1 | 4, let _ = BORE * BORE);
    assert_eq!(PAIR, (si!(-2 m), 10));
}

#[si::formula]
const _: () = {
    assert!(si!(50 kN) / (BORE * BORE) < si!(235 MPa), "the rod yields");
    core::assert!(BORE > Length::ZERO);
    assert_eq!(BORE * 2.0, si!(160 mm));
    debug_assert_ne!(BORE, -BORE, "a bore has a size");
};
