"""Times `Core.transform` in Python and in Rust by turns, and fails if Python is too slow.

Usage: scripts/python-benchmark
"""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
from hdl_gen import Core

SAMPLES = 1 << 20
ROUNDS = 15
LIMIT = 1.2
CORES = [(8, 8), (64, 1), (1024, 1)]
RUST = ["cargo", "bench", "--locked", "--quiet", "--package", "hdl-gen-python", "--bench", "library", "--"]


def best_times(core: Core, folder: Path) -> tuple[float, float]:
    """The least seconds in Rust and in Python."""
    x = np.random.default_rng(1).integers(-(2**15), 2**15, (SAMPLES // core.n, core.n))
    core.save(folder)
    x.astype(np.int16).tofile(folder / "words")
    rust, python = [], []
    with subprocess.Popen(
        [*RUST, folder], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True
    ) as library:
        assert library.stdin and library.stdout
        for _ in range(ROUNDS):
            print(file=library.stdin, flush=True)
            rust.append(float(library.stdout.readline()))
            start = time.perf_counter()
            y = core.transform(x)
            python.append(time.perf_counter() - start)
            del y
    return min(rust), min(python)


def main() -> None:
    print("| core | Rust | Python | ratio |\n|---|---|---|---|")
    ratios = []
    for n, lanes in CORES:
        with tempfile.TemporaryDirectory() as folder:
            rust, python = best_times(Core.generate(n=n, bits=16, lanes=lanes, order="0.37"), Path(folder))
        ratios.append(python / rust)
        print(f"| `n={n}, lanes={lanes}` | {rust * 1e3:.0f} ms | {python * 1e3:.0f} ms | {ratios[-1]:.2f} |")
    sys.exit(f"Python takes over {LIMIT} times as long as Rust" if max(ratios) > LIMIT else 0)


if __name__ == "__main__":
    main()
