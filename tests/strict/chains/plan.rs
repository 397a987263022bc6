//! Random chains of arithmetic, and the exponents that each must give. They are drawn during
//! constant evaluation, so that they can choose types.

const SEED: u64 = 0x9E37_79B9_7F4A_7C15;
pub const STEPS: usize = 6;

/// The exponents of the metre, kilogram, second, ampere and radian, in sixths.
pub type Exponents = [i32; 5];
pub const RADIAN: usize = 4;
const LARGEST: i32 = 12 * 6;

#[derive(Clone, Copy)]
pub enum Operation {
    /// Times an operand with these whole exponents, to the power 1 or −1.
    Times(Exponents, i32),
    /// The same with an operand of the ordinary prelude, which needs a strict one beside it.
    TimesOrdinary(Exponents, i32),
    /// To the power of this numerator and denominator.
    Raise(i32, i32),
}

#[derive(Clone, Copy)]
pub struct Step {
    /// The position of its operation.
    pub choice: usize,
    pub result: Exponents,
}

/// The chain with this number, which starts from the number one.
pub const fn chain(number: u64, operations: &[Operation]) -> [Step; STEPS] {
    let mut state: u64 = SEED.wrapping_mul(2 * number + 1);
    let mut current: Exponents = [0; 5];
    let mut steps = [Step {
        choice: 0,
        result: current,
    }; STEPS];
    let mut done: usize = 0;
    while done < STEPS {
        state ^= state << 13;
        state ^= state >> 7;
        state ^= state << 17;
        let choice: usize = (state >> 32) as usize % operations.len();
        if let Some(result) = apply(operations[choice], current) {
            steps[done] = Step { choice, result };
            current = result;
            done += 1;
        }
    }
    steps
}

/// The exponents after an operation, if the types allow it.
const fn apply(operation: Operation, mut exponents: Exponents) -> Option<Exponents> {
    if matches!(operation, Operation::TimesOrdinary(..)) && exponents[RADIAN] == 0 {
        return None;
    }
    let mut axis: usize = 0;
    while axis < exponents.len() {
        let own: i32 = exponents[axis];
        exponents[axis] = match operation {
            Operation::Times(other, sign) | Operation::TimesOrdinary(other, sign) => {
                own + 6 * sign * other[axis]
            }
            Operation::Raise(_, root) if own % root != 0 => return None,
            Operation::Raise(power, root) => own / root * power,
        };
        if exponents[axis].abs() > LARGEST {
            return None;
        }
        axis += 1;
    }
    Some(exponents)
}
