//! The order of the transform, kept as an exact fraction.

use std::{fmt, num::IntErrorKind, str::FromStr};

use serde::{Deserialize, Serialize};

/// Numerators and denominators stay within this, so that a numerator times 65536 fits 128 bits.
const LIMIT: i128 = 10_i128.pow(30);

/// Why a text is no order.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum OrderError {
    /// The text has none of the accepted forms.
    #[error("the order is no number; write it like 0.37, -0.37 or 1/3, or say runtime")]
    NotANumber,
    /// A fraction over zero.
    #[error("the order divides by zero; write a fraction like 1/3")]
    ZeroDenominator,
    /// More digits than are kept exactly.
    #[error("the order needs more than 30 digits; round it (it repeats with period 2)")]
    TooLong,
}

/// A fraction in lowest terms with a positive denominator.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Ratio {
    numerator: i128,
    denominator: i128,
}

impl Ratio {
    pub(crate) const HALF: Self = Self { numerator: 1, denominator: 2 };

    /// `numerator / denominator`, which must have at most 30 digits each in lowest terms.
    pub fn new(numerator: i128, denominator: i128) -> Result<Self, OrderError> {
        if denominator == 0 {
            return Err(OrderError::ZeroDenominator);
        }
        let (mut divisor, mut rest) = (numerator.unsigned_abs(), denominator.unsigned_abs());
        while rest != 0 {
            (divisor, rest) = (rest, divisor % rest);
        }
        let reduce = |value: i128| {
            i128::try_from(value.unsigned_abs() / divisor)
                .ok()
                .filter(|&v| v <= LIMIT)
                .ok_or(OrderError::TooLong)
        };
        let sign = numerator.signum() * denominator.signum();
        Ok(Self { numerator: sign * reduce(numerator)?, denominator: reduce(denominator)? })
    }

    /// The signed numerator.
    pub fn numerator(self) -> i128 {
        self.numerator
    }

    /// The positive denominator.
    pub fn denominator(self) -> i128 {
        self.denominator
    }

    fn from_decimal(text: &str) -> Result<Self, OrderError> {
        let is_digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
        let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
        let exponent = exponent.parse::<i32>().or_else(|error| match error.kind() {
            IntErrorKind::PosOverflow | IntErrorKind::NegOverflow => Ok(i32::MAX),
            _ => Err(OrderError::NotANumber),
        })?;
        let unsigned = mantissa.strip_prefix(['-', '+']).unwrap_or(mantissa);
        let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, ""));
        if whole.len() + fraction.len() == 0 || !is_digits(whole) || !is_digits(fraction) {
            return Err(OrderError::NotANumber);
        }
        let fraction = fraction.trim_end_matches('0');
        let digits: i128 = format!("0{whole}{fraction}").parse().map_err(|_| OrderError::TooLong)?;
        let digits = if mantissa.starts_with('-') { -digits } else { digits };
        let places = if digits == 0 { 0 } else { i64::from(exponent) - fraction.len() as i64 };
        let scale = u32::try_from(places.unsigned_abs()).ok().and_then(|places| 10_i128.checked_pow(places));
        let scale = scale.ok_or(OrderError::TooLong)?;
        if places < 0 {
            Self::new(digits, scale)
        } else {
            Self::new(digits.checked_mul(scale).ok_or(OrderError::TooLong)?, 1)
        }
    }
}

impl FromStr for Ratio {
    type Err = OrderError;

    fn from_str(text: &str) -> Result<Self, OrderError> {
        // Text pasted from a paper has a typographic minus.
        let text = text.replace('\u{2212}', "-");
        let (top, bottom) = text.split_once('/').unwrap_or((&text, "1"));
        let (top, bottom) = (Self::from_decimal(top.trim())?, Self::from_decimal(bottom.trim())?);
        let product = |a: i128, b: i128| a.checked_mul(b).ok_or(OrderError::TooLong);
        Self::new(product(top.numerator, bottom.denominator)?, product(top.denominator, bottom.numerator)?)
    }
}

/// A decimal where one of at most 30 digits is exact, and a fraction otherwise.
impl fmt::Display for Ratio {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { numerator, denominator } = *self;
        let decimal =
            (0..=30).map(|places| (places as usize, 10_i128.pow(places))).find_map(|(places, scale)| {
                let digits = numerator.abs().checked_mul(scale / denominator)?;
                (scale % denominator == 0).then_some((places, digits / scale, digits % scale))
            });
        let sign = if numerator < 0 { "-" } else { "" };
        match decimal {
            Some((0, ..)) => write!(f, "{numerator}"),
            Some((places, whole, fraction)) => write!(f, "{sign}{whole}.{fraction:0places$}"),
            None => write!(f, "{numerator}/{denominator}"),
        }
    }
}

/// The exponent a of Hᵃ.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub enum Order {
    /// Built into the core.
    Fixed(Ratio),
    /// Read from the `in_order` port with each frame.
    Runtime,
}

impl FromStr for Order {
    type Err = OrderError;

    fn from_str(text: &str) -> Result<Self, OrderError> {
        if text.trim().eq_ignore_ascii_case("runtime") {
            Ok(Self::Runtime)
        } else {
            text.parse().map(Self::Fixed)
        }
    }
}

impl fmt::Display for Order {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Fixed(ratio) => ratio.fmt(f),
            Self::Runtime => f.write_str("runtime"),
        }
    }
}

impl TryFrom<String> for Order {
    type Error = OrderError;

    fn try_from(text: String) -> Result<Self, OrderError> {
        text.parse()
    }
}

impl From<Order> for String {
    fn from(order: Order) -> Self {
        order.to_string()
    }
}
