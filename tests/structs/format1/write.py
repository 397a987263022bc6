#!/usr/bin/env python3
"""Makes the files `kinds`, `spreads` and `plain` from docs/format.md alone, without the library.

A file that exists is compared, and never written again.
"""
import json
import struct
import sys
from fractions import Fraction
from pathlib import Path
from typing import NamedTuple

PI = Fraction("3.14159265358979323846264338327950288419716939937510")
FOOT = Fraction("0.3048")
ICE_POINT = Fraction("273.15")


class Framed(NamedTuple):
    """The usual form: a scalar in a text format, and a byte string in a binary one."""
    text: str | float
    binary: bytes


class Float(NamedTuple):
    """A float of the format's own. `code` is that of its width in `struct`."""
    value: float
    code: str = "d"


class Integer(NamedTuple):
    """An integer of the format's own."""
    value: int
    bits: int
    is_signed: bool


Item = Framed | Float | Integer | str | list


def floats(code: str, *values: Fraction | str | int) -> bytes:
    return b"".join(struct.pack("<" + code, float(Fraction(value))) for value in values)


def f64(text: str | float, value: Fraction | str | int) -> Framed:
    return Framed(text, floats("d", value))


def f32(text: str, value: str | int) -> Framed:
    return Framed(text, floats("f", value))


def count(text: str | int, code: str, value: int) -> Framed:
    return Framed(text, struct.pack("<" + code, value))


def any_quantity(text: str, value: int, exponents: list[int], tag: int, power: int) -> Framed:
    sixths: list[int] = [6 * exponent for exponent in exponents] + [0] * (7 - len(exponents))
    return Framed(text, struct.pack("<d7bBbB", value, *sixths, tag, power, 0))


def measured(text: str, code: str, *values: Fraction | str | int) -> Framed:
    return Framed(text, b"\x01" + floats(code, *values))


def toleranced(text: str, code: str, *values: Fraction | str | int) -> Framed:
    return Framed(text, b"\x02" + floats(code, *values))


RECORDS: dict[str, dict[str, Item]] = {
    "kinds": {
        "torque": f64("8.5 N·m", "8.5"),
        "speed": f64("1500 rpm", 50 * PI),
        "rim": f64("6 m·rad/s", 6),
        "per_angle": f32("0.25 rad⁻¹", "0.25"),
        "any_twin": any_quantity("8 N·m", 8, [2, 1, -2], 1, -1),
        "droop_unit": "rpm/bar",
        "door": f64("900 mm", "0.9"),
        "ramp": f32("5 kW/s", 5000),
        "door_unit": "in",
        "site": f64("-430 m", -430),
        "flight": f64("5000 ft", 5000 * FOOT),
        "tyre": f64("220 kPa (gauge)", 220_000),
        "suction": f32("-0.25 bar (gauge)", -25_000),
        "air": f64(6.5, 650_000),
        "any_gauge": any_quantity("-50 kPa (gauge)", -50_000, [-1, 1, -2], 14, 1),
        "gauge_unit": "bar as GaugePressure",
        "manometer": count("-300 mbar (gauge)", "h", -300),
        "altimeter": count("1000.5 m", "H", 3001),
        "tilt": count("-1024 mrad", "h", -2048),
        "force": [f64("1.5 kN", 1500), f64("0 N", 0), f64("-20 N", -20)],
        "position": [f32("2 km", 2000), f32("-500 mm", "-0.5")],
    },
    "spreads": {
        "mass": measured("512.4(23) g", "d", "0.5124", "0.0023"),
        "single": measured("3.30(5) V", "f", "3.3", "0.05"),
        "gravitation": measured("6.67430(15)e-11 m³/(kg·s²)", "d", "6.6743e-11", "1.5e-15"),
        "whole": measured("1200(100) m/s²", "d", 1200, 100),
        "exact": measured("2(0) m", "d", 2, 0),
        "far_apart": measured("(1 ± 1e-60) m, k = 1", "d", 1, "1e-60"),
        "bath": measured("77.00(18) °F", "d", 25 + ICE_POINT, "0.1"),
        "summit": measured("8.8488(3) km", "d", "8848.8", "0.3"),
        "tyre": measured("200(5) kPa (gauge)", "d", 200_000, 5000),
        "signal": measured("-70(1) dBm", "d", -70, 1),
        "certified": measured("100.0(1)", "d", "100e-6", "0.1e-6"),
        "rail": toleranced("(5 ± 0.25) V", "d", 5, "4.75", "5.25"),
        "shaft": toleranced("(10 +0.2/+0.1) mm", "f", "0.01", "0.0101", "0.0102"),
        "bore": toleranced("10 +0/-0.1", "d", "0.01", "0.0099", "0.01"),
        "room": toleranced("(20 ± 2) °C", "d", 20 + ICE_POINT, 18 + ICE_POINT, 22 + ICE_POINT),
        "deck": toleranced("(-3 +1/-2) m", "f", -3, -5, -2),
        "relief": toleranced("(6 ± 0.5) bar (gauge)", "d", 600_000, 550_000, 650_000),
        "wide": toleranced("1 V (1e-100 V to 2 V)", "d", 1, "1e-100", 2),
    },
    "plain": {
        "length": Float(0.00394),
        "single": Float(3.3, "f"),
        "inlet": Float(293.15),
        "speed": Float(float(50 * PI)),
        "level": Float(-70.0),
        "size": Float(1024.0),
        "rate": Float(1000.0),
        "ramp": Float(5000.0),
        "site": Float(-430.0),
        "tyre": Float(220_000.0),
        "altimeter": Float(1000.5),
        "force": [Float(1500.0), Float(0.0), Float(-20.0)],
        "declared": f64("3.94 mm", "0.00394"),
        "mass": measured("512.4(23) g", "d", "0.5124", "0.0023"),
        "any": any_quantity("12 kN", 12_000, [1, 1, -2], 0, 0),
        "raw_length": Float(0.25),
        "raw_size": Float(2.0, "f"),
        "raw_coolant": Integer(200, 8, False),
        "raw_altimeter": Integer(3001, 16, False),
        "raw_tilt": Integer(-2048, 16, True),
    },
}


def scalar(item: Item) -> str:
    """A value in JSON, which TOML writes alike."""
    match item:
        case Framed(value, _) | Float(value, _) | Integer(value, _, _) | str(value):
            return json.dumps(value, ensure_ascii=False)
    raise TypeError(item)


def in_text(item: Item, separator: str) -> str:
    if isinstance(item, list):
        return "[" + separator.join(map(scalar, item)) + "]"
    return scalar(item)


def to_json(record: dict[str, Item]) -> bytes:
    fields = (f'"{name}":{in_text(item, ",")}' for name, item in record.items())
    return ("{" + ",".join(fields) + "}").encode()


def to_toml(record: dict[str, Item]) -> bytes:
    return "".join(f"{name} = {in_text(item, ', ')}\n" for name, item in record.items()).encode()


def cbor_head(major: int, number: int) -> bytes:
    if number < 24:
        return bytes([major << 5 | number])
    size: int = 1 if number < 256 else 2
    return bytes([major << 5 | 23 + size]) + number.to_bytes(size, "big")


def cbor_float(value: float) -> bytes:
    """The narrowest float that holds it (RFC 8949, 4.1)."""
    for head, code, largest in ((b"\xf9", ">e", 65504), (b"\xfa", ">f", 3e38)):
        if abs(value) <= largest and struct.unpack(code, struct.pack(code, value))[0] == value:
            return head + struct.pack(code, value)
    return b"\xfb" + struct.pack(">d", value)


def to_cbor(item: Item | dict[str, Item]) -> bytes:
    match item:
        case Framed(_, data):
            return cbor_head(2, len(data)) + data
        case Float(value, code):
            return cbor_float(struct.unpack(code, struct.pack(code, value))[0])
        case Integer(value, _, _):
            return cbor_head(0, value) if value >= 0 else cbor_head(1, -1 - value)
        case str():
            return cbor_head(3, len(item.encode())) + item.encode()
        case list():
            return cbor_head(4, len(item)) + b"".join(map(to_cbor, item))
    return cbor_head(5, len(item)) + b"".join(to_cbor(name) + to_cbor(field) for name, field in item.items())


def to_msgpack(item: Item | dict[str, Item]) -> bytes:
    """It has only the sizes that the records need."""
    match item:
        case Framed(_, data):
            return bytes([0xC4, len(data)]) + data
        case Float(value, code):
            return (b"\xcb" if code == "d" else b"\xca") + struct.pack(">" + code, value)
        case Integer(value, _, _) if 128 <= value < 256:
            return b"\xcc" + struct.pack(">B", value)
        case Integer(value, _, _):
            return b"\xcd" + struct.pack(">H", value) if value > 0 else b"\xd1" + struct.pack(">h", value)
        case str():
            return bytes([0xA0 + len(item.encode())]) + item.encode()
        case list():
            return bytes([0x90 + len(item)]) + b"".join(map(to_msgpack, item))
    fields: bytes = b"".join(to_msgpack(name) + to_msgpack(field) for name, field in item.items())
    return b"\xde" + struct.pack(">H", len(item)) + fields


def varint(number: int) -> bytes:
    return bytes([number]) if number < 128 else bytes([number & 127 | 128]) + varint(number >> 7)


def to_postcard(item: Item | dict[str, Item]) -> bytes:
    match item:
        case Framed(_, data):
            return varint(len(data)) + data
        case Float(value, code):
            return struct.pack("<" + code, value)
        case Integer(value, 8, False):
            return bytes([value])
        case Integer(value, _, is_signed):
            return varint(2 * abs(value) - (value < 0) if is_signed else value)
        case str():
            return varint(len(item.encode())) + item.encode()
        case list():
            return b"".join(map(to_postcard, item))
    return b"".join(map(to_postcard, item.values()))


WRITERS = {"json": to_json, "toml": to_toml, "cbor": to_cbor, "msgpack": to_msgpack, "postcard": to_postcard}

for name, record in RECORDS.items():
    for ending, write in WRITERS.items():
        path: Path = Path(__file__).with_name(f"{name}.{ending}")
        if not path.exists():
            path.write_bytes(write(record))
        elif path.read_bytes() != write(record):
            sys.exit(f"{path.name} is not what the definition gives")
