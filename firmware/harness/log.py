"""Formats unframed defmt messages, as a host does, from the strings in the executable."""
import json
import re
import struct
from io import BytesIO
from pathlib import Path

from elftools.elf.elffile import ELFFile

NUMBERS = {"u8": "<B", "u16": "<H", "u32": "<I", "usize": "<I", "i16": "<h", "i32": "<i", "f32": "<f", "f64": "<d"}
ARGUMENT = re.compile(r"\{=?([^}:]*)[^}]*\}")


class Decoder:
    def __init__(self, strings: dict[int, str], sent: bytes) -> None:
        self.strings = strings
        self.stream = BytesIO(sent)

    def number(self, name: str) -> int | float:
        layout = NUMBERS[name]
        return struct.unpack(layout, self.stream.read(struct.calcsize(layout)))[0]

    def message(self, index: int) -> str:
        variants = self.strings[index].split("|")
        template = variants[self.number("u8")] if len(variants) > 1 else variants[0]
        return ARGUMENT.sub(lambda match: self.argument(match[1]), template)

    def argument(self, name: str) -> str:
        if name in ("", "?", "istr"):
            return self.message(self.number("u16"))
        if name == "str":
            return self.stream.read(self.number("u32")).decode()
        if name == "__internal_FormatSequence":
            return "".join(self.message(index) for index in iter(lambda: self.number("u16"), 0))
        if name in ("__internal_Display", "__internal_Debug"):
            return b"".join(iter(lambda: self.stream.read(1), b"\xff")).decode()
        number = self.number(name)
        # Seven digits drop what widening an `f32` adds.
        return str(float(f"{number:.7g}") if name == "f32" else number)


def decode(executable: Path, sent: bytes) -> list[str]:
    with executable.open("rb") as file:
        symbols = ELFFile(file).get_section_by_name(".symtab").iter_symbols()
        strings = {symbol["st_value"]: json.loads(symbol.name)["data"] for symbol in symbols if symbol.name.startswith("{")}
    decoder = Decoder(strings, sent)
    lines = []
    while decoder.stream.tell() < len(sent):
        lines.append(decoder.argument("?"))
    return lines
