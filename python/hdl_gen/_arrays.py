"""Brings any array of numbers into a type that the native module reads, without changing a value."""

from numbers import Number
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

NATIVE_TYPES = (np.int16, np.int32, np.int64, np.float64, np.complex128)


def is_numeric(array: NDArray[Any]) -> bool:
    """Whether it holds only numbers."""
    return array.dtype.kind in "biufc" or (
        array.dtype == object and all(isinstance(value, Number) for value in array.flat)
    )


def numbers(x: ArrayLike) -> NDArray[Any]:
    """`x` as an array, if it holds numbers."""
    if np.ma.is_masked(x):
        raise ValueError("some samples are masked; fill them in")
    array = np.asarray(x)
    if not is_numeric(array):
        raise TypeError(f"the samples have the type {array.dtype}; give numbers")
    return array


def flat(array: NDArray[Any], dtype: Any) -> NDArray[Any]:
    """One aligned, contiguous axis."""
    return np.require(array, dtype, ["C", "A"]).reshape(-1)


def words(array: NDArray[Any], is_integer: bool = False) -> NDArray[Any]:
    """The samples in one axis and a native type, which is int64 if `is_integer`."""
    if array.dtype in NATIVE_TYPES and not is_integer:
        return flat(array, array.dtype)
    is_complex = array.dtype.kind == "c" or (
        array.dtype == object and any(isinstance(value, complex) for value in array.flat)
    )
    if is_complex and is_integer:
        raise TypeError("a real or an imaginary part is complex; give whole numbers")
    try:
        with np.errstate(all="ignore"):
            converted = flat(array, np.complex128 if is_complex else np.int64)
    except (OverflowError, ValueError) as error:
        raise ValueError(f"a sample is no whole number, or does not fit the core's input: {error}") from None
    # A cast wraps an unsigned number to a negative one, which NumPy before 1.25 may compare as floats.
    changed = converted < 0 if array.dtype.kind == "u" else converted != array.reshape(-1)
    if changed.any():
        index = changed.argmax()
        raise ValueError(
            f"sample {index}, {array.flat[index]}, is no whole number or does not fit; scale and round it"
        )
    return converted
