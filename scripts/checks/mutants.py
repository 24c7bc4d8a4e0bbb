"""Small changes to a core's Verilog that leave it well formed."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from runner import Core

# The start and the end of the text to replace in a line, and its replacement.
Edit = tuple[int, int, str]
Widths = dict[str, int]

DECLARATION = re.compile(r"\b(?:wire|reg) +(?:signed +)?\[(\d+):0\] +([\w, ]+)")
STATEMENT = re.compile(r" *(?:assign |.*<= |(?:end else )?if .* begin$)")
GUARD = re.compile(r" *(?:end )?(?:else )?if \(((?:[^()]|\([^()]*\))*)\) ")
NAME = re.compile(r"(?<![\w'])[A-Za-z_]\w*")
ZERO = r"<= \d+'s?[bd]0;"
TABLE_ENTRY = re.compile(r" *\d+'d\d+: ")
SWAPS = {
    "+": "-",
    "-": "+",
    "*": "+",
    "&": "|",
    "|": "&",
    "^": "|",
    "&&": "||",
    "||": "&&",
    "==": "!=",
    "!=": "==",
}


@dataclass(frozen=True)
class Mutant:
    kind: str
    source: str
    line: int
    before: str
    after: str

    def __str__(self) -> str:
        return f"{self.kind}, {self.source}:{self.line + 1}: {self.after.strip()}"

    def applied_to(self, text: str) -> str:
        lines = unfolded(text)
        lines[self.line] = self.after
        return "\n".join(lines)


def unfolded(text: str) -> list[str]:
    """The lines, with each folded assignment whole in its first."""
    return re.sub(r"=\n +(.*)", r"= \1\n", text).split("\n")


def first_operand(line: str) -> int:
    """Where a statement's target ends. A line that only opens an `if` has none."""
    return max(line.find("= "), 0)


def operators(line: str, _: Widths) -> Iterator[Edit]:
    for found in re.finditer(r"(?<= )(?:[-+*&|^]|&&|\|\||[=!]=)(?= )|~|!(?!=)", line):
        yield *found.span(), SWAPS.get(found[0], "")


def shifts(line: str, widths: Widths) -> Iterator[Edit]:
    """An operand is taken one place lower, or else one higher."""
    for found in re.finditer(r"(?<=[<>]{2} )\d+", line):
        yield *found.span(), str(int(found[0]) - 1)
    for found in re.compile(r"(\w+)\[(\d+):(\d+)\]").finditer(line, first_operand(line)):
        name, high, low = found[1], int(found[2]), int(found[3])
        step = -1 if low > 0 else 1
        if high + step < widths.get(name, 0):
            yield *found.span(), f"{name}[{high + step}:{low + step}]"


def flipped_bits(line: str) -> Iterator[Edit]:
    """A literal has its lowest bit flipped, or its middle one."""
    for found in re.compile(r"(\d+)'(s?)([bdh])([0-9a-f]+)").finditer(line, first_operand(line)):
        width, value = int(found[1]), int(found[4], {"b": 2, "d": 10, "h": 16}[found[3]])
        for bit in sorted({0, width // 2}):
            yield *found.span(), f"{width}'{found[2]}h{value ^ 1 << bit:x}"


def constants(line: str, _: Widths) -> Iterator[Edit]:
    return iter(()) if TABLE_ENTRY.match(line) else flipped_bits(line)


def table_entries(line: str, _: Widths) -> Iterator[Edit]:
    return flipped_bits(line) if TABLE_ENTRY.match(line) else iter(())


def registers(line: str, _: Widths) -> Iterator[Edit]:
    """A register outside any `if` becomes a wire: its clocked block is closed around it."""
    if found := re.fullmatch(r" {4}(\w+|\{[\w, ]+\}) <= (.*);", line):
        yield 0, len(line), f"CLOSE always @* {found[1]} = {found[2]}; REOPEN"


def feeds_itself(line: str, text: str) -> bool:
    """Whether a register reads itself through wires alone. As a wire it would oscillate, and hang a simulator."""
    wires = [
        (set(NAME.findall(target)), set(NAME.findall(value)))
        for target, value in re.findall(r"assign ([^=]+)=([^;]+);", text)
    ]
    target, value = (set(NAME.findall(side)) for side in line.split(" <= ", 1))
    while more := {name for driven, read in wires if driven & value for name in read} - value:
        value |= more
    return bool(target & value)


def conditions(line: str, _: Widths) -> Iterator[Edit]:
    """A register loses its reset or its enable, or the condition that several share is stuck."""
    if found := GUARD.match(line):
        lost = ["1'b0"] if re.search(ZERO, line) else ["1'b1"]
        for level in ["1'b0", "1'b1"] if line.endswith("begin") else lost:
            yield *found.span(1), level
    elif found := re.fullmatch(rf" {{6}}(\w+) ({ZERO})", line):
        yield *found.span(2), f"<= {found[1]};"


def sign_extensions(line: str, _: Widths) -> Iterator[Edit]:
    """Zeros take the place of copies of the sign."""
    for found in re.finditer(r"\{\d+\{(\w+\[\d+\])\}\}|\{((\w+)\[\d+\])(?=, \3\b)", line):
        yield *found.span(1 if found[1] else 2), "1'b0"
    for found in re.finditer(r"\$signed", line):
        yield *found.span(), "$unsigned"


KINDS: dict[str, Callable[[str, Widths], Iterator[Edit]]] = {
    "operator": operators,
    "shift": shifts,
    "constant": constants,
    "table entry": table_entries,
    "dropped register": registers,
    "dropped reset or enable": conditions,
    "dropped sign extension": sign_extensions,
}


def mutants_of(core: Core) -> Iterator[Mutant]:
    for source in core.sources:
        text = (core.folder / source).read_text()
        declared = DECLARATION.findall(text)
        widths = {name.strip(): int(high) + 1 for high, names in declared for name in names.split(",")}
        clocked = ""
        for number, whole in enumerate(unfolded(text)):
            line = whole.split("//")[0].rstrip()
            clocked = line.strip() if line.lstrip().startswith("always") else clocked
            if not STATEMENT.match(line) or "unused_bits" in line or "'bx" in line:
                continue
            close, reopen = ("end", clocked) if clocked.endswith("begin") else (";", "")
            for kind, edits in KINDS.items():
                for start, end, new in edits(line, widths):
                    if edits is registers and feeds_itself(line, text):
                        continue
                    new = new.replace("CLOSE", close).replace("REOPEN", reopen)
                    yield Mutant(kind, source, number, line, line[:start] + new + line[end:])
