"""Whether a mutant can ever be told from its core at the ports."""

from formal import Answer, elaborate, for_ever
from runner import Core

# These outputs count only while their channel's flag is high.
PAYLOADS = {
    "out_valid": ["out_re", "out_im", "out_overflow"],
    "m_axis_tvalid": ["m_axis_tdata", "m_axis_tkeep", "m_axis_tlast", "m_axis_tid", "m_axis_tuser"],
    "s_axi_bvalid": ["s_axi_bresp"],
    "s_axi_rvalid": ["s_axi_rdata", "s_axi_rresp"],
}
VALID_FLAGS = {name: valid for valid, names in PAYLOADS.items() for name in names}


def miter(core: Core, top: str) -> str:
    """Both designs on the same inputs. After a first cycle of reset they must agree wherever a port counts."""
    inputs, outputs = core.ports(top, "input"), core.ports(top, "output")
    clock, reset = ("clk", "rst") if top == core.description["top"] else ("aclk", "!aresetn")
    lines = [
        "module miter(" + ", ".join(f"input [{width - 1}:0] {name}" for name, width in inputs.items()) + ");"
    ]
    for side in ("original", "mutant"):
        lines += [f"wire [{width - 1}:0] {side}_{name};" for name, width in outputs.items()]
        wiring = [f".{name}({name})" for name in inputs] + [f".{name}({side}_{name})" for name in outputs]
        lines.append(f"{side} u_{side}({', '.join(wiring)});")
    lines.append(f"reg started = 0; always @(posedge {clock}) started <= started || {reset};")
    for name in outputs:
        counts = f"original_{VALID_FLAGS[name]}" if name in VALID_FLAGS else "1"
        lines.append(f"always @* if (started && {counts}) assert(original_{name} == mutant_{name});")
    return "\n".join([*lines, "endmodule\n"])


def is_equivalent(original: Core, mutant: Core, seconds: int) -> Answer:
    """For all inputs and all time, on each top, with both designs' state at zero at power-up."""
    answers = []
    for source in original.sources:
        copy = mutant.folder / "original" / source
        copy.parent.mkdir(parents=True, exist_ok=True)
        copy.write_text((original.folder / source).read_text())
    for top in original.tops:
        (mutant.folder / "miter.v").write_text(miter(original, top))
        script = ""
        for side, prefix in (("original", "original/"), ("mutant", "")):
            script += elaborate([prefix + source for source in original.sources], top)
            script += f"; setundef -zero -init; rename {top} {side}; design -stash {side}; "
        script += "design -copy-from original original; design -copy-from mutant mutant; "
        answers.append(
            for_ever(mutant.folder, script + elaborate(["miter.v"], "miter"), "orpos; lcorr; dprove", seconds)
        )
    return next(answer for answer in (Answer.FAILS, Answer.UNDECIDED, Answer.HOLDS) if answer in answers)
