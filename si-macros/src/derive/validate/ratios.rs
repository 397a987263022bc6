//! The warning for `unit = %, max = 100`, whose limit is 10 000 %.
//!
//! It is no error, since released programs may rely on `max = 1` being 100 %.

use super::literals::{Setting, source};
use crate::derive::attributes::{Key, Keys};
use crate::error::Errors;
use crate::literal::Input;

/// Warns of each limit or default that is a number alone, and would be another ratio in `unit`.
pub(super) fn warn_of_numbers_alone(keys: &Keys, errors: &mut Errors) {
    let Some(Ok(unit)) = keys.get(Key::Unit).map(|given| Input::new(&given.value)) else {
        return;
    };
    for &setting in &Setting::ALL {
        let Some(given) = keys.get(setting.key()).filter(|_| setting != Setting::Unit) else {
            continue;
        };
        let Ok(value) = source(&given.value) else {
            continue;
        };
        if let Some(as_it_is_taken) = value.ratio_alone_in(&unit.source) {
            let number: &str = &value.text;
            let unit: &str = &unit.source.text;
            let message = format!(
                "`{number}` alone is the ratio itself, which is {as_it_is_taken} {unit}; \
                 write `{number} {unit}` or `{as_it_is_taken} {unit}`"
            );
            errors.warn(value.extent().first, "RATIO_WITHOUT_ITS_UNIT", &message);
        }
    }
}
