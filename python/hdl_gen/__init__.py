"""Fixed-point Verilog cores for the discrete fractional Hadamard transform, and their bit-exact models.

>>> core = Core.generate(n=4, bits=16, order=1)
>>> core.transform([10, 20, 30, 40]).real.tolist()
[50.0, -10.0, -20.0, 0.0]
"""

from ._core import Core, Estimate, Order, exact_transform, exact_transform_with
from ._native import VERSION
from ._tables import Table

__all__ = ["Core", "Estimate", "Order", "Table", "exact_transform", "exact_transform_with"]
__version__ = VERSION
