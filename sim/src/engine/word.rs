//! The integer types that a tape can be made of.

use num_traits::{
    AsPrimitive, ConstZero, PrimInt, WrappingAdd, WrappingMul, WrappingShl, WrappingShr, WrappingSub,
};

/// A two's-complement word whose arithmetic wraps.
pub trait Word:
    PrimInt
    + ConstZero
    + WrappingAdd
    + WrappingSub
    + WrappingMul
    + WrappingShl
    + WrappingShr
    + Send
    + Sync
    + Into<i128>
{
    const BITS: u32 = 8 * size_of::<Self>() as u32;

    fn truncate(value: i128) -> Self;
}

impl<W> Word for W
where
    W: PrimInt + ConstZero + WrappingAdd + WrappingSub + WrappingMul + WrappingShl + WrappingShr,
    W: Send + Sync + Into<i128> + 'static,
    i128: AsPrimitive<W>,
{
    #[inline(always)]
    fn truncate(value: i128) -> Self {
        value.as_()
    }
}
