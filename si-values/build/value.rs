//! The exact value of an equation.

use super::ratio::Ratio;
use super::text::Text;

pub const BASE_DIMENSIONS: [&str; 7] = ["L", "M", "T", "I", "Θ", "N", "J"];

/// Room for the stored numbers of `tags.txt`.
pub const MAX_TAGS: usize = 32;

const TOO_LONG: &str = "its factor is too long";

/// A power of a row of `tags.txt`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Tag {
    /// The row's stored number.
    pub base: usize,
    pub power: i32,
}

impl Tag {
    pub const NONE: Self = Self { base: 0, power: 0 };
    /// The stored number of the radian, which never changes.
    const RADIAN: usize = 1;

    /// Its power of the radian.
    pub fn radians(self) -> i32 {
        if self.base == Self::RADIAN {
            self.power
        } else {
            0
        }
    }
}

/// `ratios · 10^ten · π^pi · (ln 10)^ln10`, in the coherent unit of its dimension and tags.
#[derive(Clone, Copy)]
pub struct Value {
    /// A product, which has a further ratio only where one would overflow. Units need one, and
    /// some constants more.
    pub ratios: &'static [Ratio],
    pub ten: i32,
    pub pi: i32,
    pub ln10: i32,
    pub dimension: [i32; 7],
    /// The power of each tag, by its stored number.
    pub tags: [i32; MAX_TAGS],
}

/// `numerator / denominator · 10^ten`, with both parts as small as they can be.
#[derive(Clone, Copy)]
pub struct Factor {
    pub numerator: i128,
    pub denominator: i128,
    pub ten: i32,
}

impl Value {
    /// `digits · 10^ten`.
    pub fn number(digits: i128, ten: i32) -> Self {
        Self {
            ratios: followed_by(&[], Ratio::whole(digits)),
            ten,
            pi: 0,
            ln10: 0,
            dimension: [0; 7],
            tags: [0; MAX_TAGS],
        }
    }

    pub fn is_zero(&self) -> bool {
        self.ratios[0].numerator == 0
    }

    /// Multiplies by a power of a value that is not zero.
    pub fn multiply(&mut self, other: &Self, power: i32) {
        for _ in 0..power.abs() {
            for &ratio in other.ratios {
                self.multiply_ratio(if power < 0 { ratio.reciprocal() } else { ratio });
            }
        }
        self.ten += other.ten * power;
        self.pi += other.pi * power;
        self.ln10 += other.ln10 * power;
        for axis in 0..7 {
            self.dimension[axis] += other.dimension[axis] * power;
        }
        for base in 0..MAX_TAGS {
            self.tags[base] += other.tags[base] * power;
        }
    }

    fn multiply_ratio(&mut self, ratio: Ratio) {
        let last: usize = self.ratios.len() - 1;
        self.ratios = match self.ratios[last].times(ratio) {
            Some(product) => followed_by(&self.ratios[..last], product),
            None => followed_by(self.ratios, ratio),
        };
    }

    pub fn tag(&self) -> Result<Tag, Text> {
        let mut found = Tag::NONE;
        for base in 0..MAX_TAGS {
            match self.tags[base] {
                0 => {}
                _ if found != Tag::NONE => return Err("it has two tags"),
                power => found = Tag { base, power },
            }
        }
        Ok(found)
    }

    /// The rational part, with its powers of ten taken out.
    pub fn factor(&self) -> Result<Factor, Text> {
        let [
            Ratio {
                mut numerator,
                mut denominator,
            },
        ] = *self.ratios
        else {
            return Err(TOO_LONG);
        };
        let mut ten: i32 = self.ten;
        // A half is five tenths, and a fifth is two.
        for &divisor in &[10, 2, 5] {
            while denominator % divisor == 0 {
                numerator = numerator.checked_mul(10 / divisor).ok_or(TOO_LONG)?;
                denominator /= divisor;
                ten -= 1;
            }
        }
        while numerator % 10 == 0 && numerator != 0 {
            numerator /= 10;
            ten += 1;
        }
        Ok(Factor {
            numerator,
            denominator,
            ten,
        })
    }

    /// The rational part as one fraction.
    pub fn fraction(&self) -> Result<Ratio, Text> {
        let Factor {
            numerator,
            denominator,
            ten,
        } = self.factor()?;
        let size = Ratio::whole(10_i128.checked_pow(ten.unsigned_abs()).ok_or(TOO_LONG)?);
        let power = if ten < 0 { size.reciprocal() } else { size };
        let ratio = Ratio {
            numerator,
            denominator,
        };
        ratio.times(power).ok_or(TOO_LONG)
    }
}

fn followed_by(ratios: &[Ratio], last: Ratio) -> &'static [Ratio] {
    let mut all: Vec<Ratio> = Vec::new();
    for &ratio in ratios {
        all.push(ratio);
    }
    all.push(last);
    all.leak()
}
