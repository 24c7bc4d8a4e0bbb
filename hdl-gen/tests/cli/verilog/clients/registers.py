"""The registers of the top for a processor. The core must saturate, and have an order word of over a byte."""

import random

import cocotb
from client import ID, ORDER, PACKETS, STATUS, Client, pauses
from cocotb.triggers import RisingEdge
from cocotbext.axi import AxiResp

IDLE, CLIPPED, FILLED = 1, 2, 4
WORD_BYTES, OFFSETS = 4, range(0, 64, 4)
AFTER_RESET = dict.fromkeys(OFFSETS, 0) | {ID: int.from_bytes(b"DFRH", "big"), STATUS: IDLE}


async def started(dut):
    """A client whose processor pauses on all five channels."""
    client = Client(dut)
    write, read = client.processor.write_if, client.processor.read_if
    for channel in (write.aw_channel, write.w_channel, write.b_channel, read.ar_channel, read.r_channel):
        channel.set_pause_generator(pauses(0.5))
    await client.reset()
    return client


async def note_leads(dut, leads):
    """Notes by how many the addresses that were taken are ahead of the data."""
    lead = 0
    while True:
        await RisingEdge(dut.aclk)
        lead += int(dut.s_axi_awvalid.value == 1 and dut.s_axi_awready.value == 1)
        lead -= int(dut.s_axi_wvalid.value == 1 and dut.s_axi_wready.value == 1)
        leads.add(lead)


@cocotb.test(timeout_time=1, timeout_unit="ms")
async def writes_of_any_bytes_change_the_order_alone(dut):
    client, leads, order = await started(dut), set(), bytearray(WORD_BYTES)
    cocotb.start_soon(note_leads(dut, leads))
    processor, mask = client.processor, (1 << client.core["order_bits"]) - 1
    for offset in OFFSETS:
        first = random.randrange(2)
        data = random.randbytes(random.randint(1, 2))
        order[first : first + len(data)] = data
        # The master does not wait for one answer before it offers the next request.
        accesses = [processor.write(ORDER + first, data), processor.read(ID, WORD_BYTES)]
        if offset != ORDER:
            accesses.append(processor.write(offset, random.randbytes(WORD_BYTES)))
        for access in [cocotb.start_soon(access) for access in accesses]:
            assert (await access).resp == AxiResp.OKAY
        assert await processor.read_dword(ORDER) == int.from_bytes(order, "little") & mask
        assert offset == ORDER or await processor.read_dword(offset) == AFTER_RESET[offset]
    assert leads == {-1, 0, 1}
    await client.reset()
    assert await processor.read_dwords(0, len(OFFSETS)) == list(AFTER_RESET.values())


@cocotb.test(timeout_time=1, timeout_unit="ms")
async def an_order_written_in_mid_packet_waits_for_the_next(dut):
    client, frames = await started(dut), 3
    old, new = client.order_word(), client.order_word()
    data = client.samples(frames * client.model.frame_bytes)
    await client.processor.write_dword(ORDER, old)
    await client.source.send(data)
    await client.source.send(data)
    await RisingEdge(dut.s_axis_tvalid)
    client.source.pause = True
    await client.processor.write_dword(ORDER, new)
    assert await client.processor.read_dword(STATUS) & IDLE == 0
    client.source.pause = False
    for order in (old, new):
        await client.expect(client.model.results(data, [order] * frames))


@cocotb.test(timeout_time=1, timeout_unit="ms")
async def status_and_packets_tell_what_happened(dut):
    client = await started(dut)
    processor, model, core = client.processor, client.model, client.core
    order_one = 1 << (core["order_bits"] - 1)
    await processor.write_dword(ORDER, order_one)
    # No output is larger than the sum of a frame's samples.
    quiet = client.samples(model.frame_bytes, headroom=core["n"].bit_length())
    loud = model.packed([-1 << (core["bits"] - 1)] * core["n"] * model.parts)
    steps = [(quiet, IDLE), (quiet[: model.beat_bytes], IDLE | FILLED), (loud, IDLE | FILLED | CLIPPED)]
    for count, (data, status) in enumerate(steps, 1):
        await client.source.send(data)
        await client.expect(model.results(data, [order_one]))
        assert await processor.read_dword(STATUS) == status
        assert await processor.read_dword(PACKETS) == count
    for written, status in [(0, IDLE | FILLED | CLIPPED), (FILLED, IDLE | CLIPPED), (CLIPPED | IDLE, IDLE)]:
        await processor.write_dword(STATUS, written)
        assert await processor.read_dword(STATUS) == status
