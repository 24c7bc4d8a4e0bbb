"""Writes and reads PNG files without the program's library, and gives the 2-D transform's pieces."""

import struct
import zlib
from pathlib import Path

import numpy as np

COLOUR_TYPES = {1: 0, 2: 4, 3: 2, 4: 6}


def chunk(kind, body):
    return struct.pack(">I", len(body)) + kind + body + struct.pack(">I", zlib.crc32(kind + body))


def write_png(name, pixels, palette=None, size=None):
    height, width, colours = np.atleast_3d(pixels).shape
    kind = COLOUR_TYPES[colours] if palette is None else 3
    header = struct.pack(">IIBBBBB", *(size or (width, height)), 8 * pixels.itemsize, kind, 0, 0, 0)
    rows = b"".join(b"\0" + row.astype(pixels.dtype.newbyteorder(">")).tobytes() for row in pixels)
    table = b"" if palette is None else chunk(b"PLTE", palette.tobytes())
    chunks = chunk(b"IHDR", header) + table + chunk(b"IDAT", zlib.compress(rows)) + chunk(b"IEND", b"")
    Path(name).write_bytes(b"\x89PNG\r\n\x1a\n" + chunks)


def read_png(name):
    file, at, data = Path(name).read_bytes(), 8, b""
    width, height, depth, kind = struct.unpack(">IIBB", file[16:26])
    while at < len(file):
        (length,) = struct.unpack(">I", file[at : at + 4])
        data += file[at + 8 : at + 8 + length] if file[at + 4 : at + 8] == b"IDAT" else b""
        at += length + 12
    step = depth // 8 * next(colours for colours, code in COLOUR_TYPES.items() if code == kind)
    lines = np.frombuffer(zlib.decompress(data), np.uint8).reshape(height, -1).tolist()
    rows = [[0] * (width + 1) * step]
    for method, *line in lines:
        row = [0] * step
        for x, byte in enumerate(line):
            left, up, corner = row[x], rows[-1][x + step], rows[-1][x]
            paeth = min(left, up, corner, key=lambda value: abs(left + up - corner - value))
            row.append((byte + (0, left, up, (left + up) // 2, paeth)[method]) % 256)
        rows.append(row)
    pixels = np.array(rows, np.uint8)[1:, step:].copy().view(f">u{depth // 8}")
    return pixels.reshape(height, width, -1).squeeze()


def noise(*shape, dtype=np.uint8):
    return np.random.default_rng(1).integers(0, np.iinfo(dtype).max, shape, dtype, endpoint=True)


def hadamard(n):
    return np.ones((1, 1)) if n == 1 else np.kron([[1, 1], [1, -1]], hadamard(n // 2)) / np.sqrt(2)
