"""Brings a table of eigenvalues or of orders into a form that the native module reads."""

from __future__ import annotations

import os
from collections.abc import Sequence
from fractions import Fraction

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _arrays

Table = ArrayLike | Sequence[str | float | Fraction] | os.PathLike[str]
"""An entry for each eigenvector, or the path of a file that holds them. With rows, those down the columns follow."""

NativeTable = NDArray[np.complex128] | list[str] | tuple[str, bool]

NEGLIGIBLE_ORDER = 1e-9
"""An order under this is rounded to the 30 places that are kept, as in a file."""


def native(eigenvalues: Table | None, order_table: Table | None) -> NativeTable | None:
    """The one of the two that is given."""
    if eigenvalues is not None and order_table is not None:
        raise ValueError("eigenvalues and order_table each give the whole table; leave out one of them")
    table, has_orders = (eigenvalues, False) if order_table is None else (order_table, True)
    if table is None:
        return None
    if isinstance(table, str | os.PathLike):
        os.stat(table)  # A missing file is an OSError, like a missing folder.
        return os.fspath(table), has_orders
    if np.ma.is_masked(table):
        raise ValueError("some entries of the table are masked; fill them in")
    array = np.asarray(table)
    if array.ndim != 1:
        raise ValueError(f"the table has the shape {array.shape}; give one axis of entries")
    if has_orders:
        return [_order(order) for order in array]
    if not _arrays.is_numeric(array):
        raise TypeError(f"the eigenvalues have the type {array.dtype}; give numbers")
    return _arrays.flat(array, np.complex128)


def _order(order: object) -> str:
    if isinstance(order, float | np.floating):
        # A narrower float means the same as it does in a .npy file.
        value = float(order)
        return np.format_float_positional(value, 30 if abs(value) < NEGLIGIBLE_ORDER else None, trim="-")
    return str(order)
