//! The exact value of an equation.

use num_traits::CheckedMul;

pub type Ratio = num_rational::Ratio<i128>;

/// The base dimensions, and then the tags. Stored `AnyQuantity` values hold a tag's position, so only append.
pub const AXES: [&str; 20] = [
    "L", "M", "T", "I", "Θ", "N", "J", "rad", "sr", "bit", "Bq", "Gy", "Sv", "VA", "var", "point",
    "dB", "dBm", "dBV", "dBSPL",
];

/// A tag: its position among the tags, from 1, and its power. No tag is `(0, 0)`.
pub type Tag = (usize, i32);

/// `ratios · 10^ten · π^pi · (ln 10)^ln10`, in the coherent unit of `axes`.
#[derive(Clone)]
pub struct Value {
    /// A product, which has a further ratio only where one would overflow. Units need one, and some constants more.
    pub ratios: Vec<Ratio>,
    pub ten: i32,
    pub pi: i32,
    pub ln10: i32,
    pub axes: [i32; AXES.len()],
}

impl Value {
    pub fn number(digits: i128, ten: i32) -> Self {
        Self {
            ratios: vec![Ratio::from_integer(digits)],
            ten,
            pi: 0,
            ln10: 0,
            axes: [0; AXES.len()],
        }
    }

    /// Multiplies by a power of a value that is not zero.
    pub fn multiply(&mut self, other: &Self, power: i32) {
        for _ in 0..power.abs() {
            for &ratio in &other.ratios {
                let (ratio, last) = (
                    if power < 0 { ratio.recip() } else { ratio },
                    self.ratios.len() - 1,
                );
                match self.ratios[last].checked_mul(&ratio) {
                    Some(product) => self.ratios[last] = product,
                    None => self.ratios.push(ratio),
                }
            }
        }
        self.ten += other.ten * power;
        self.pi += other.pi * power;
        self.ln10 += other.ln10 * power;
        for (mine, theirs) in self.axes.iter_mut().zip(&other.axes) {
            *mine += theirs * power;
        }
    }

    pub fn dimension(&self) -> [i32; 7] {
        std::array::from_fn(|axis| self.axes[axis])
    }

    pub fn tag(&self) -> Result<Tag, String> {
        let mut tags = (1..)
            .zip(self.axes[7..].iter().copied())
            .filter(|&(_, power)| power != 0);
        let first = tags.next().unwrap_or((0, 0));
        tags.next()
            .map_or(Ok(first), |_| Err("it has two tags".into()))
    }

    /// The rational part as `numerator / denominator · 10^ten`, with both as small as they can be.
    pub fn split(&self) -> Result<(i128, i128, i32), String> {
        let [ratio] = self.ratios[..] else {
            return Err(TOO_LONG.into());
        };
        let ((mut numerator, mut denominator), mut ten) = (ratio.into_raw(), self.ten);
        for (prime, other) in [(10, 1), (2, 5), (5, 2)] {
            while denominator % prime == 0 {
                numerator = numerator.checked_mul(other).ok_or(TOO_LONG)?;
                (denominator, ten) = (denominator / prime, ten - 1);
            }
        }
        while numerator % 10 == 0 && numerator != 0 {
            (numerator, ten) = (numerator / 10, ten + 1);
        }
        Ok((numerator, denominator, ten))
    }

    /// The rational part as one fraction in lowest terms.
    pub fn fraction(&self) -> Result<Ratio, String> {
        let (numerator, denominator, ten) = self.split()?;
        let power = Ratio::from_integer(10_i128.checked_pow(ten.unsigned_abs()).ok_or(TOO_LONG)?);
        let power = if ten < 0 { power.recip() } else { power };
        Ok(Ratio::new(numerator, denominator)
            .checked_mul(&power)
            .ok_or(TOO_LONG)?)
    }
}

const TOO_LONG: &str = "its factor is too long";
