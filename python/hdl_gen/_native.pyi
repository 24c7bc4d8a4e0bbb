from os import PathLike
from typing import Any, final

import numpy as np
from numpy.typing import NDArray

__all__ = ["VERSION", "Core", "exact_transform", "main"]

VERSION: str

@final
class Core:
    @staticmethod
    def generate(options: list[tuple[str, str | None]], inverse_of: Core | None) -> Core: ...
    @staticmethod
    def load(folder: str | PathLike[str]) -> Core: ...
    def save(self, folder: str | PathLike[str]) -> None: ...
    def verilog(self) -> list[tuple[str, str]]: ...
    def facts(self) -> dict[str, Any]: ...
    def transform(
        self, frames: NDArray[Any], order: str | None, column_order: str | None
    ) -> NDArray[Any]: ...
    def transform_pairs(
        self, frames: NDArray[Any], order: str | None, column_order: str | None
    ) -> NDArray[np.int64]: ...

def exact_transform(
    frames: NDArray[np.complex128], n: int, order: str, rows: int, column_order: str
) -> NDArray[np.complex128]: ...
def main(words: list[str]) -> int: ...
