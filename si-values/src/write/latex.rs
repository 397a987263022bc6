//! A number with its unit, for LaTeX's siunitx.

use super::number::{Number, NumberStyle, write_number};
use super::symbols::{FIRST_POWER, Side, needs_parentheses};
use crate::tables::{Term, lowest_terms};
use crate::unit::Compound;
use core::fmt::{self, Write};

/// The signs that siunitx drops, or that stop pdflatex, and what stands for each.
const SIGNS: [(char, &str); 18] = [
    ('μ', r"{\micro}"),
    ('Ω', r"{\ohm}"),
    ('°', r"{\degree}"),
    ('′', r"{\arcminute}"),
    ('″', r"{\arcsecond}"),
    ('Å', r"\text{\AA}"),
    ('‰', r"\text{\textperthousand}"),
    ('₂', "_{2}"),
    ('%', r"\%"),
    ('_', r"\_"),
    ('$', r"\$"),
    ('#', r"\#"),
    ('&', r"\&"),
    ('{', r"\{"),
    ('}', r"\}"),
    ('~', r"\text{\textasciitilde}"),
    ('^', r"\text{\textasciicircum}"),
    ('\\', r"\text{\textbackslash}"),
];

/// Greek letters, which pdflatex has only in mathematics, and their commands in the same order.
const GREEK: &str = "αβγδεζηθικλνξπρςστυφχψωΓΔΘΛΞΠΣΥΦΨ";
const GREEK_COMMANDS: &str = "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda \
    nu xi pi rho varsigma sigma tau upsilon varphi chi psi omega \
    Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi";

/// Writes `\qty{12}{\kilo\newton}`, or `\num{12}` for the unit one.
#[inline]
pub(super) fn write_latex(
    number: Number<'_>,
    style: &NumberStyle,
    unit: &Compound,
    out: &mut dyn Write,
) -> fmt::Result {
    let has_unit = !unit.terms().is_empty();
    out.write_str(if has_unit { r"\qty" } else { r"\num" })?;
    write_first_argument(number, style, out)?;
    if !has_unit {
        return Ok(());
    }
    write_latex_unit(unit, out)
}

/// Writes the unit in braces.
#[inline]
pub(super) fn write_latex_unit(unit: &Compound, out: &mut dyn Write) -> fmt::Result {
    out.write_char('{')?;
    if has_macros(unit) {
        write_macros(unit, out)?;
    } else {
        write_literally(unit, out)?;
    }
    out.write_char('}')
}

/// Writes the number in braces, after the option that siunitx needs for it.
#[inline]
fn write_first_argument(
    number: Number<'_>,
    style: &NumberStyle,
    out: &mut dyn Write,
) -> fmt::Result {
    let text: &str = match number {
        Number::Finite(digits) => {
            if style.plus && !digits.negative {
                out.write_str("[retain-explicit-plus]")?;
            }
            // The document's own settings decide the groups.
            let ungrouped = NumberStyle {
                group: None,
                ..*style
            };
            out.write_char('{')?;
            write_number(digits, &ungrouped, out)?;
            return out.write_char('}');
        }
        Number::Nan => r"\mathrm{NaN}",
        Number::MinusInfinity => r"-\infty",
        Number::Infinity if style.plus => r"+\infty",
        Number::Infinity => r"\infty",
    };
    write!(out, "[parse-numbers=false]{{{text}}}")
}

#[inline]
fn has_macros(unit: &Compound) -> bool {
    // siunitx works out the argument of `\tothe`, and would print a third as 0.333 333.
    let is_in_halves = |term: &Term| term.sixths % (FIRST_POWER / 2) == 0;
    let has_macro = |term: &Term| !term.row.names().tex.is_empty() && is_in_halves(term);
    unit.divisor == 1 && unit.terms().iter().all(has_macro)
}

/// Writes `\metre\per\second\squared`, whose look the document's settings decide.
#[inline]
fn write_macros(unit: &Compound, out: &mut dyn Write) -> fmt::Result {
    for term in unit.terms() {
        if term.sixths < 0 {
            out.write_str(r"\per")?;
        }
        if !term.prefix().name.is_empty() {
            write!(out, r"\{}", term.prefix().name)?;
        }
        write!(out, r"\{}", term.row.names().tex)?;
        match lowest_terms(term.sixths.abs()) {
            (1, 1) => {}
            (2, 1) => out.write_str(r"\squared")?,
            (3, 1) => out.write_str(r"\cubed")?,
            _ => write_exponent(r"\tothe", term.sixths.abs(), out)?,
        }
    }
    Ok(())
}

/// Writes `lbf.in^{-2}` or `l/(100~km)`.
#[inline]
fn write_literally(unit: &Compound, out: &mut dyn Write) -> fmt::Result {
    if unit.divisor == 1 {
        return write_product(unit, Side::Both, out);
    }
    write_product(unit, Side::Above, out)?;
    write!(out, "/({}~", unit.divisor)?;
    write_product(unit, Side::Below, out)?;
    out.write_char(')')
}

#[inline]
fn write_product(unit: &Compound, side: Side, out: &mut dyn Write) -> fmt::Result {
    let mut sign: &str = "";
    for term in unit.terms() {
        if let Some(term) = side.show(term) {
            out.write_str(sign)?;
            sign = ".";
            write_power(&term, out)?;
        }
    }
    Ok(())
}

#[inline]
fn write_power(term: &Term, out: &mut dyn Write) -> fmt::Result {
    if needs_parentheses(term) {
        out.write_char('(')?;
    }
    write_escaped(term.prefix().symbol, out)?;
    write_escaped(term.row.symbol, out)?;
    if needs_parentheses(term) {
        out.write_char(')')?;
    }
    if term.sixths == FIRST_POWER {
        return Ok(());
    }
    write_exponent("^", term.sixths, out)
}

#[inline]
fn write_exponent(command: &str, sixths: i8, out: &mut dyn Write) -> fmt::Result {
    match lowest_terms(sixths) {
        (whole, 1) => write!(out, "{command}{{{whole}}}"),
        (numerator, denominator) => write!(out, "{command}{{{numerator}/{denominator}}}"),
    }
}

#[inline]
fn write_escaped(symbol: &str, out: &mut dyn Write) -> fmt::Result {
    for character in symbol.chars() {
        match SIGNS.iter().find(|(sign, _)| *sign == character) {
            Some((_, latex)) => out.write_str(latex)?,
            None if character.is_ascii() => out.write_char(character)?,
            None => write_letter(character, out)?,
        }
    }
    Ok(())
}

/// Writes a letter of a unit of one's own as text, since mathematics would drop it.
#[inline]
fn write_letter(letter: char, out: &mut dyn Write) -> fmt::Result {
    for (greek, command) in GREEK.chars().zip(GREEK_COMMANDS.split(' ')) {
        if greek == letter {
            return write!(out, r"\text{{$\{command}$}}");
        }
    }
    write!(out, r"\text{{{letter}}}")
}
