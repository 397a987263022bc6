//! Where the mathematics of floats comes from.

/// Calls a float's function in `std` or, without that, in `libm`, which may have another name for
/// it: `call!(f64, sqrt(x))` or `call!(f64, ln or log(x))`.
macro_rules! call {
    ($float:ty, $name:ident($($argument:expr),*)) => {
        call!($float, $name or $name($($argument),*))
    };
    ($float:ty, $std:ident or $libm:ident($($argument:expr),*)) => {{
        #[cfg(feature = "std")]
        let result = <$float>::$std($($argument),*);
        #[cfg(not(feature = "std"))]
        let result = libm::Libm::<$float>::$libm($($argument),*);
        result
    }};
}

pub(super) use call;
