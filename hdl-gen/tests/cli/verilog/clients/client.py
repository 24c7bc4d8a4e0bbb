"""Drives a core's top with cocotbext-axi, and checks it against the model.

Usage: python3 client.py CORE_FOLDER axis|soc TESTS...

Each of TESTS is a module beside this one.
"""

import json
import logging
import os
import random
import sys
from pathlib import Path

from cocotb.clock import Clock
from cocotb.triggers import ClockCycles
from cocotb_tools.runner import get_results, get_runner
from cocotbext.axi import AxiLiteBus, AxiLiteMaster, AxiStreamBus, AxiStreamSink, AxiStreamSource
from model import Model

# The offsets of the registers.
ID, STATUS, PACKETS, ORDER = 0x00, 0x04, 0x08, 0x0C
# How often the source pauses, and how often the sink.
PAUSES = [(0, 0), (0.5, 0), (0, 0.7), (0.3, 0.3)]


def pauses(chance):
    while True:
        yield random.random() < chance


class Client:
    def __init__(self, dut):
        self.dut, self.core = dut, json.loads(os.environ["CORE_JSON"])
        self.is_soc = os.environ["CORE_TOP"] == "soc"
        self.model = Model(self.core, os.environ["CORE_TOP"])
        logging.getLogger(f"cocotb.{dut._name}").setLevel(logging.WARNING)
        Clock(dut.aclk, 10, unit="ns").start()
        reset = {"reset": dut.aresetn, "reset_active_level": False}
        self.source = AxiStreamSource(AxiStreamBus.from_prefix(dut, "s_axis"), dut.aclk, **reset)
        self.sink = AxiStreamSink(AxiStreamBus.from_prefix(dut, "m_axis"), dut.aclk, **reset)
        if self.is_soc:
            self.processor = AxiLiteMaster(AxiLiteBus.from_prefix(dut, "s_axi"), dut.aclk, **reset)

    async def reset(self):
        self.dut.aresetn.value = 0
        await ClockCycles(self.dut.aclk, 2)
        self.dut.aresetn.value = 1

    def pause_streams(self, source_chance, sink_chance):
        self.source.set_pause_generator(pauses(source_chance))
        self.sink.set_pause_generator(pauses(sink_chance))

    def samples(self, size, headroom=0):
        """`size` bytes of random samples, with so many bits to spare."""
        limit = 1 << (self.core["bits"] - 1 - headroom)
        return self.model.packed(random.randrange(-limit, limit) for _ in range(size))[:size]

    def order_word(self):
        return random.getrandbits(self.core["order_bits"] or 0)

    async def expect(self, exact, tid=None):
        """Requires that the next packet is this result, with every byte kept and this `tid` on every beat."""
        packet = await self.sink.recv(compact=False)
        assert self.model.worst_error(packet.tdata, exact) <= self.core["error_bound"]
        assert all(packet.tkeep)
        assert tid is None or set(packet.tid) == {tid}

    async def expect_no_more(self):
        await ClockCycles(self.dut.aclk, self.core["latency"] + 8)
        assert self.sink.empty() and not self.sink.active


def main():
    folder, top, *tests = sys.argv[1:]
    text = Path(folder, "core.json").read_text()
    core, runner = json.loads(text), get_runner("icarus")
    sources, module = [Path(folder, source) for source in core["sources"]], core[f"{top}_top"]
    runner.build(sources=sources, hdl_toplevel=module, timescale=("1ns", "1ps"), always=True)
    results = runner.test(tests, module, seed=1, extra_env={"CORE_JSON": text, "CORE_TOP": top})
    sys.exit(get_results(results)[1])


if __name__ == "__main__":
    main()
