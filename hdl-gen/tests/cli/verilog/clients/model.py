"""What a core should make of a packet's bytes, from the transform's definition."""

import cmath
from itertools import pairwise


def table_of(order, n):
    return [cmath.exp(-1j * cmath.pi * order * changes) for changes in range(n)]


def transform(samples, table):
    b, vectors = 2**0.5 - 1, [[1.0]]
    while len(vectors) < len(samples):
        vectors = [w for v in vectors for w in (v + [b * x for x in v], [-b * x for x in v] + v)]
    result = [0] * len(samples)
    for v in vectors:
        changes = sum(x * y < 0 for x, y in pairwise(v))
        weight = sum(x * y for x, y in zip(v, samples, strict=True)) / sum(x * x for x in v)
        weight *= table[changes]
        result = [total + weight * x for total, x in zip(result, v, strict=True)]
    return result


def words_in(data, size):
    return [int.from_bytes(data[at : at + size], "little", signed=True) for at in range(0, len(data), size)]


class Model:
    """A core with one row, complex output and no shift, as one of its tops sees it."""

    def __init__(self, core, top):
        self.core, self.parts = core, 2 if core["input"] == "complex" else 1
        sizes = [(core[key] + 7) // 8 for key in ("bits", "out_bits")]
        # The top for a processor gives each part an integer of C.
        self.in_size, self.out_size = (
            [1 << (size - 1).bit_length() for size in sizes] if top == "soc" else sizes
        )
        self.beat_bytes = self.in_size * self.parts * core["lanes"]
        self.frame_bytes = self.in_size * self.parts * core["n"]

    def packed(self, words):
        return b"".join(word.to_bytes(self.in_size, "little", signed=True) for word in words)

    def order(self, word):
        is_runtime = self.core["order"] == "runtime"
        return word / 2 ** (self.core["order_bits"] - 1) if is_runtime else float(self.core["order"])

    def frames_in(self, data):
        return -(-len(data) // self.frame_bytes)

    def results(self, data, order_words):
        """The exact parts of the result, clipped to the output word. There is an order word for each frame."""
        return self.results_of_tables(
            data, [table_of(self.order(word), self.core["n"]) for word in order_words]
        )

    def results_of_tables(self, data, tables):
        limit, exact = 1 << (self.core["out_bits"] - 1), []
        for at, table in zip(range(0, len(data), self.frame_bytes), tables, strict=True):
            words = words_in(data[at : at + self.frame_bytes].ljust(self.frame_bytes, b"\0"), self.in_size)
            samples = [
                complex(*words[index : index + self.parts]) for index in range(0, len(words), self.parts)
            ]
            exact += transform(samples, table)
        return [min(max(part, -limit), limit - 1) for value in exact for part in (value.real, value.imag)]

    def worst_error(self, data, exact):
        return max(abs(word - part) for word, part in zip(words_in(data, self.out_size), exact, strict=True))
