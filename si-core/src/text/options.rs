//! The options that a whole quantity and a sum of parts share.

/// Declares them for a type with a field `style`. Each type gives docs with examples of its own.
macro_rules! style_options {
    (
        $(#[$rounding:meta])* rounding;
        $(#[$decimal_comma:meta])* decimal_comma;
        $(#[$grouped:meta])* grouped;
        $(#[$ascii:meta])* ascii;
        $(#[$names:meta])* names;
        $(#[$us_names:meta])* us_names;
        $(#[$latex:meta])* latex;
    ) => {
        $(#[$rounding])*
        #[inline]
        pub fn rounding(mut self, rounding: si_values::exact::Rounding) -> Self {
            self.style.number.rounding = rounding;
            self
        }

        $(#[$decimal_comma])*
        #[inline]
        pub fn decimal_comma(mut self) -> Self {
            self.style.number.comma = true;
            self
        }

        $(#[$grouped])*
        #[inline]
        pub fn grouped(mut self) -> Self {
            self.style.use_groups();
            self
        }

        $(#[$ascii])*
        #[inline]
        pub fn ascii(mut self) -> Self {
            self.style.unit.ascii = true;
            self
        }

        $(#[$names])*
        #[inline]
        pub fn names(mut self) -> Self {
            self.style.use_names(si_values::write::Names::International);
            self
        }

        $(#[$us_names])*
        #[inline]
        pub fn us_names(mut self) -> Self {
            self.style.use_names(si_values::write::Names::UnitedStates);
            self
        }

        $(#[$latex])*
        #[inline]
        pub fn latex(mut self) -> Self {
            self.style.use_latex();
            self
        }
    };
}

pub(super) use style_options;
