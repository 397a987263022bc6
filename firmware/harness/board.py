"""A Cortex-M0 with a serial port, a timer and three sensors, which counts what a program takes."""
from pathlib import Path
from typing import NamedTuple

from elftools.elf.elffile import ELFFile
from unicorn import UC_ARCH_ARM, UC_HOOK_CODE, UC_MODE_MCLASS, UC_MODE_THUMB, Uc, UcError
from unicorn.arm_const import UC_ARM_REG_SP

# As in `memory.x`.
FLASH = (0x0000_0000, 512 * 1024)
RAM = (0x2000_0000, 64 * 1024)
PERIPHERALS = (0x4000_0000, 0x1000)
SYSTEM_CONTROL = (0xE000_E000, 0x1000)

# The registers, from the start of their block.
SERIAL_OUT = 0x000
SERIAL_IN = 0x004
EXIT = 0x100
SENSORS = {0x010: 4000, 0x014: 9600, 0x018: -2620 & 0xFFFF}  # the shunt, the bus and the gyro
SYSTICK_STATUS = 0x010
HAS_WRAPPED = 1 << 16
HAS_BYTE = 1 << 8

MOST_INSTRUCTIONS = 2_000_000


class Cost(NamedTuple):
    flash: int
    stack: int
    instructions: int


class Fault(Exception):
    pass


class Board:
    def __init__(self, typed: bytes) -> None:
        self.typed = list(typed)
        self.sent = bytearray()
        self.status: int | None = None
        self.is_period_over = True
        self.instructions = 0
        self.lowest_stack = sum(RAM)
        self.core = Uc(UC_ARCH_ARM, UC_MODE_THUMB | UC_MODE_MCLASS)
        self.core.mem_map(*FLASH)
        self.core.mem_map(*RAM)
        self.core.mmio_map(*PERIPHERALS, self.read, None, self.write, None)
        self.core.mmio_map(*SYSTEM_CONTROL, self.read_timer, None, lambda *_: None, None)
        self.core.hook_add(UC_HOOK_CODE, self.step)

    def step(self, *_) -> None:
        self.instructions += 1
        self.lowest_stack = min(self.lowest_stack, self.core.reg_read(UC_ARM_REG_SP))

    def stop(self, status: int) -> None:
        self.status = status
        self.core.emu_stop()

    def read(self, _core, register: int, *_) -> int:
        if register != SERIAL_IN:
            return SENSORS[register]
        if not self.typed:
            # A program that waits for more than was typed is done.
            self.stop(0)
            return 0
        byte = self.typed.pop(0)
        self.is_period_over |= byte == ord("\r")
        return HAS_BYTE | byte

    def write(self, _core, register: int, _size, value: int, _data) -> None:
        if register == SERIAL_OUT:
            self.sent.append(value)
        elif register == EXIT:
            self.stop(value)

    def read_timer(self, _core, register: int, *_) -> int:
        """The timer wraps once before each line."""
        if register != SYSTICK_STATUS or not self.is_period_over:
            return 0
        self.is_period_over = False
        return HAS_WRAPPED

    def word(self, address: int) -> int:
        return int.from_bytes(self.core.mem_read(address, 4), "little")


def run(executable: Path, typed: bytes) -> tuple[Cost, bytes]:
    """Runs a program from reset, and returns its cost and what it sent."""
    board = Board(typed)
    flash_end = 0
    with executable.open("rb") as file:
        for segment in ELFFile(file).iter_segments("PT_LOAD"):
            if segment["p_filesz"] > 0:
                board.core.mem_write(segment["p_paddr"], segment.data())
                flash_end = max(flash_end, segment["p_paddr"] + segment["p_filesz"])
    stack_top, reset = board.word(0), board.word(4)
    board.core.reg_write(UC_ARM_REG_SP, stack_top)
    try:
        board.core.emu_start(reset, sum(FLASH), count=MOST_INSTRUCTIONS)
    except UcError as error:
        raise Fault(f"it crashes: {error}") from error
    if board.status is None:
        raise Fault(f"it is still running after {MOST_INSTRUCTIONS} instructions")
    if board.status != 0:
        raise Fault(f"it panics, having sent {bytes(board.sent)}")
    return Cost(flash_end, stack_top - board.lowest_stack, board.instructions), bytes(board.sent)
