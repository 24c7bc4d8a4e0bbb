"""Saves the same twelve samples in every way that NumPy can, and some arrays that hold no samples."""

from pathlib import Path

import numpy as np


def save(folder, name, array):
    Path(folder).mkdir(exist_ok=True)
    np.save(f"{folder}/{name}.npy", array)


def save_types(folder, values, codes):
    for code in codes.split():
        for order, mark in ("little", "<"), ("big", ">"):
            frames = values.astype(mark + code).reshape(3, 4)
            save(folder, f"{code}_{order}_c", frames)
            save(folder, f"{code}_{order}_fortran", np.asfortranarray(frames))


real = np.arange(-5, 7)
save_types("real_arrays", real, "i1 i2 i4 i8 f2 f4 f8 g c8")
save_types("real_arrays", real + 125, "u1 u2 u4 u8")
for shape in (12,), (12, 1), (1, 12), (3, 1, 4):
    save("real_arrays", "x".join(map(str, shape)), real.reshape(shape))
for version in 2, 3:
    with open(f"real_arrays/version{version}.NPY", "wb") as file:
        np.lib.format.write_array(file, real, version=(version, 0))
Path("real_arrays/python2.npy").write_bytes(
    Path("real_arrays/12.npy").read_bytes().replace(b"12,), } ", b"12L,), }")
)

save_types("complex_arrays", real * (1 - 2j), "c8 c16 G")
save("complex_arrays", "pairs", np.array([real, -2 * real]).T)
save("complex_arrays", "record", np.array([(x, -2 * x) for x in real], [("re", "<i2"), ("im", "<i2")]))

save(".", "table", np.arange(12).reshape(4, 3))
save(".", "nan", [[0, 0, 0, 0], [0, 0, np.nan, 0]])
save(".", "wide", [0, 2**63 - 1])
save(".", "objects", np.array([1, None]))
save(".", "strings", ["1", "2"])
save(".", "records", np.array([(t, t + 1.5) for t in range(4)], [("t", "i1"), ("volts", ">f4")]))
save(".", "empty", np.zeros((0, 4)))
Path("short.npy").write_bytes(Path("real_arrays/12.npy").read_bytes()[:-1])
np.savez("archive.npz", real)
