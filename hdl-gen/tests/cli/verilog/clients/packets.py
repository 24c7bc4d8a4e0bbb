"""Packets, on the AXI4-Stream top and on the top for a processor. The core must have `--id-bits`."""

import random

import cocotb
from client import ORDER, PACKETS, PAUSES, Client
from cocotb.triggers import RisingEdge
from cocotbext.axi import AxiStreamFrame


def random_packet(client, beats, held_order):
    """A packet for the source, its exact result and its tid. What the top should not read is junk."""
    model, size = client.model, beats * client.model.beat_bytes
    data = client.samples(size)
    # The source takes these for each byte, and drives a beat with those of its last.
    ids = [random.getrandbits(client.core["id_bits"]) for _ in data]
    orders = [client.order_word() for _ in data]
    if client.is_soc:
        kept = size - random.randrange(model.beat_bytes)
        packet = AxiStreamFrame(data, tid=ids, tkeep=[int(at < kept) for at in range(size)])
        exact = model.results(data[:kept], [held_order] * model.frames_in(data))
    else:
        packet = AxiStreamFrame(data, tid=ids, tuser=orders)
        exact = model.results(data, orders[model.beat_bytes - 1 :: model.frame_bytes])
    return packet, exact, ids[model.beat_bytes - 1]


async def note_pulses(dut, pulses):
    while True:
        await RisingEdge(dut.aclk)
        pulses.append(int(dut.short_frame.value))


@cocotb.test(timeout_time=1, timeout_unit="ms")
async def packets_of_any_length_survive_stalls(dut):
    client, order, pulses = Client(dut), 0, []
    await client.reset()
    if client.is_soc:
        order = client.order_word()
        await client.processor.write_dword(ORDER, order)
    else:
        cocotb.start_soon(note_pulses(dut, pulses))
    frame_beats = client.core["n"] // client.core["lanes"]
    lengths = [*range(1, 3 * frame_beats + 2), *[1] * 8]
    for chances in PAUSES:
        client.pause_streams(*chances)
        packets = [random_packet(client, beats, order) for beats in lengths]
        for packet, _, _ in packets:
            await client.source.send(packet)
        for _, exact, tid in packets:
            await client.expect(exact, tid)
    await client.expect_no_more()
    if client.is_soc:
        assert await client.processor.read_dword(PACKETS) == len(PAUSES) * len(lengths)
    else:
        assert sum(pulses) == len(PAUSES) * sum(beats % frame_beats != 0 for beats in lengths)
