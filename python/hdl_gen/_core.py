"""A core, and the transform that it approximates."""

from __future__ import annotations

from dataclasses import dataclass, field
from fractions import Fraction
from os import PathLike
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _arrays, _native, _tables
from ._tables import Table

Order = str | int | float | Fraction
"""An exponent, like "0.37", -0.37, "1/3" or Fraction(1, 3). A float means the decimal that it prints as."""


def _text(value: object) -> str | None:
    if isinstance(value, float | np.floating):
        return np.format_float_positional(value, trim="-")
    return None if value is None else str(value)


@dataclass(frozen=True)
class Estimate:
    """What a core is expected to take and to reach on its chip, without running any tool.

    The fields are the keys of `estimate` in the core's `core.json`, and `fits` says whether the chip has
    enough of each resource.
    """

    luts: int
    logic_cells: int
    flip_flops: int
    dsps: int
    rams: int
    mhz: float
    fits: bool


@dataclass(frozen=True, eq=False)
class Core:
    """A transform core: its hardware, and what is proven of it. `generate` and `load` make one.

    The fields are the keys of the same name in the core's `core.json`, and `saturates` says whether the
    output word can be too small. A core with a table has no `order`, and `eigen_bits` if it loads that table.
    Every method releases the interpreter lock while it works. A core never changes, and can be copied and pickled.
    """

    name: str
    n: int
    rows: int
    lanes: int
    architecture: str
    order: str | None
    column_order: str | None
    order_bits: int | None
    eigen_bits: int | None
    input: str
    bits: int
    output: str
    out_bits: int
    shift: int
    saturates: bool
    latency: int
    interval: int
    error_bound: float
    device: str | None
    freq: float
    estimate: Estimate | None
    _core: _native.Core = field(repr=False)

    @classmethod
    def _wrap(cls, core: _native.Core) -> Core:
        estimate = core.estimate()
        return cls(**core.facts(), estimate=None if estimate is None else Estimate(**estimate), _core=core)

    @classmethod
    def generate(
        cls,
        *,
        inverse_of: Core | str | PathLike[str] | None = None,
        eigenvalues: Table | None = None,
        order_table: Table | None = None,
        **options: object,
    ) -> Core:
        """Builds the core that the `hdl-gen` command builds from the same flags.

        `--out-bits 16` is `out_bits=16`, `--axis` is `axis=True`, and None leaves an option at its default.
        `inverse_of` is a core or its folder. `eigenvalues` and `order_table` are arrays or paths, and the
        first may be "runtime". Raises ValueError if no core has these options, and TypeError for an unknown
        or a missing one.
        """
        if inverse_of is not None and not isinstance(inverse_of, Core):
            inverse_of = cls.load(inverse_of)
        if isinstance(eigenvalues, str) and eigenvalues.lower() == "runtime":
            options["eigenvalues"], eigenvalues = eigenvalues, None
        if isinstance(order_table, str) and order_table.lower() == "runtime":
            raise ValueError('a run-time table holds eigenvalues; give eigenvalues="runtime"')
        table = _tables.native(eigenvalues, order_table)
        texts = [(keyword, _text(value)) for keyword, value in options.items()]
        return cls._wrap(
            _native.Core.generate(texts, table, None if inverse_of is None else inverse_of._core)
        )

    @classmethod
    def load(cls, folder: str | PathLike[str]) -> Core:
        """Reads a core's folder, or raises OSError. Edits of the Verilog there do not show."""
        return cls._wrap(_native.Core.load(folder))

    def save(self, folder: str | PathLike[str]) -> None:
        """Checks the core in the simulator and writes its whole folder, as the command does, or raises OSError.

        It replaces a core that is there, and keeps any of its edited files with `.bak` added to their names.
        """
        self._core.save(folder)

    def verilog(self) -> dict[str, str]:
        """The text of each synthesizable file, by its path within a core's folder."""
        return dict(self._core.verilog())

    def table(self) -> NDArray[np.complex128] | None:
        """The eigenvalues that are built into the core as a table, whether given as such or as orders."""
        return self._core.table()

    def table_of_length(self, length: int, order: Order) -> NDArray[np.complex128]:
        """The eigenvalues that cut each row into transforms of `length` points, a power of two, at `order`."""
        return self._core.table_of_length(length, str(_text(order)))

    def transform(
        self,
        x: ArrayLike,
        order: Order | None = None,
        column_order: Order | None = None,
        *,
        eigenvalues: Table | None = None,
        order_table: Table | None = None,
    ) -> NDArray[Any]:
        """The output words that the hardware gives for the input words `x`, in the shape of `x`.

        A frame lies on the last axis, or on the last two if the core has rows. The result is complex128, or
        int64 if the core's output is real, and approximates the transform over 2**shift.

        A core with a run-time order needs `order`, which is also the default of `column_order`. One that
        loads its table needs that, or `eigenvalues` or `order_table`. Raises ValueError for a wrong shape, and
        for a value that is no whole number or does not fit.
        """
        array, table = self._frames(x), _tables.native(eigenvalues, order_table)
        output = self._core.transform(_arrays.words(array), _text(order), _text(column_order), table)
        return output.reshape(array.shape)

    def transform_parts(
        self,
        re: ArrayLike,
        im: ArrayLike = 0,
        order: Order | None = None,
        column_order: Order | None = None,
        *,
        eigenvalues: Table | None = None,
        order_table: Table | None = None,
    ) -> tuple[NDArray[np.int64], NDArray[np.int64]]:
        """Like `transform`, with the real and the imaginary parts apart as int64, which holds every word."""
        parts = np.broadcast_arrays(self._frames(re), _arrays.numbers(im))
        pairs = np.stack([_arrays.words(self._frames(part), is_integer=True) for part in parts], axis=-1)
        table = _tables.native(eigenvalues, order_table)
        output = self._core.transform_pairs(pairs, _text(order), _text(column_order), table)
        return output[0::2].reshape(parts[0].shape), output[1::2].reshape(parts[0].shape)

    def _frames(self, x: ArrayLike) -> NDArray[Any]:
        array, frame = _arrays.numbers(x), (self.n,) if self.rows == 1 else (self.rows, self.n)
        if array.shape[-len(frame) :] != frame:
            raise ValueError(
                f"the shape is {array.shape}, but must end in a frame's, {frame}; reshape or pad it"
            )
        return array


def exact_transform(x: ArrayLike, order: Order, column_order: Order | None = None) -> NDArray[np.complex128]:
    """The transform in floating point, along the last axis of any real or complex array.

    With `column_order` it is the 2-D transform of the last two axes. Raises ValueError unless their lengths
    are powers of two from 2 to 65536; there may also be a single row.
    """
    array, axes = _arrays.numbers(x), 1 if column_order is None else 2
    if array.ndim < axes:
        raise ValueError(
            f"the shape is {array.shape}; give a frame on the last axis, or two with column_order"
        )
    rows, down = (1, order) if column_order is None else (array.shape[-2], column_order)
    frames = _arrays.flat(array, np.complex128)
    result = _native.exact_transform(frames, array.shape[-1], str(_text(order)), rows, str(_text(down)))
    return result.reshape(array.shape)


def exact_transform_with(
    x: ArrayLike, *, eigenvalues: Table | None = None, order_table: Table | None = None, axes: int = 1
) -> NDArray[np.complex128]:
    """Like `exact_transform` with a table, along the last axis, or with `axes=2` along the last two."""
    array, table = _arrays.numbers(x), _tables.native(eigenvalues, order_table)
    if table is None:
        raise TypeError("there is no table; give eigenvalues or order_table")
    if axes not in (1, 2) or array.ndim < axes:
        raise ValueError(f"the shape is {array.shape}, and axes is {axes}; give a frame on the last 1 or 2")
    rows, frames = array.shape[-2] if axes == 2 else 1, _arrays.flat(array, np.complex128)
    return _native.exact_transform_with(frames, array.shape[-1], rows, table).reshape(array.shape)
