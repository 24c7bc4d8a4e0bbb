"""A table of eigenvalues, written through the registers as the manual says."""

import cmath
import random

import cocotb
from client import Client
from cocotb.handle import HierarchyObject

EIGEN_INDEX, EIGEN_RE, EIGEN_IM = 0x18, 0x20, 0x28
PART_BYTES = 8


async def store(client: Client, value: complex) -> None:
    one = 1 << (client.core["eigen_bits"] - 2)
    for offset, part in ((EIGEN_RE, value.real), (EIGEN_IM, value.imag)):
        await client.processor.write(offset, round(part * one).to_bytes(PART_BYTES, "little", signed=True))


@cocotb.test(timeout_time=1, timeout_unit="ms")
async def the_index_counts_and_wraps_and_the_table_survives_a_reset(dut: HierarchyObject) -> None:
    client = Client(dut)
    await client.reset()
    n, first = client.core["n"], 3
    table = [cmath.rect(random.random(), random.uniform(0, cmath.tau)) for _ in range(n)]
    await client.processor.write_dword(EIGEN_INDEX, first)
    for count in range(first, first + n):
        await store(client, table[count % n])
        assert await client.processor.read_dword(EIGEN_INDEX) == (count + 1) % n
    assert await client.processor.read_dwords(EIGEN_RE, 4) == [0] * 4
    await client.reset()
    assert await client.processor.read_dword(EIGEN_INDEX) == 0
    data = client.samples(client.model.frame_bytes)
    await client.source.send(data)
    await client.expect(client.model.results_of_tables(data, [table]))
