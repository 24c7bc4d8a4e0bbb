"""The AXI4-Stream top that counts frames by their length."""

import cocotb
from client import PAUSES, Client
from cocotbext.axi import AxiStreamFrame


def random_frame(client):
    """A frame for the source, and its exact transform."""
    data, word = client.samples(client.model.frame_bytes), client.order_word()
    return AxiStreamFrame(data, tuser=word), client.model.results(data, [word])


@cocotb.test(timeout_time=1, timeout_unit="ms")
async def frames_survive_stalls(dut):
    client = Client(dut)
    await client.reset()
    for chances in PAUSES:
        client.pause_streams(*chances)
        frames = [random_frame(client) for _ in range(16)]
        for frame, _ in frames:
            await client.source.send(frame)
        for _, exact in frames:
            await client.expect(exact)
    await client.expect_no_more()
    assert dut.tlast_error.value == 0


@cocotb.test(timeout_time=1, timeout_unit="ms")
async def an_early_tlast_is_flagged_and_framing_goes_by_length(dut):
    client = Client(dut)
    await client.reset()
    frame, exact = random_frame(client)
    half = len(frame.tdata) // 2
    await client.source.send(AxiStreamFrame(frame.tdata[:half], tuser=frame.tuser))
    await client.source.send(AxiStreamFrame(frame.tdata[half:]))
    await client.expect(exact)
    assert dut.tlast_error.value == 1
    await client.reset()
    assert dut.tlast_error.value == 0
