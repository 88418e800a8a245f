"""What the wrappers of LAMMPS share.

One LAMMPS process takes the commands of all runs on its standard input, and dumps the frames into
a named pipe. LMP names the program. With LMP_RANKS=2, mpiexec starts it on two ranks.
"""

import dataclasses
import os
import re
import shutil
import struct
import subprocess
import sys
import threading
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, Optional

import numpy as np

import sdpd_engine
from sdpd_engine import Array, Description, Run

PROGRAM = os.environ.get("LMP", "lmp")
PIPE = Path("frames.bin")  # The ending makes the dump binary.


@dataclasses.dataclass(frozen=True)
class Style:
    pair_style: str
    packages: str
    #: The input up to the first run. It reads start.data, and has each parameter as a variable.
    #: For DPDE it defines the per-atom variable `energy`.
    script: Path
    #: The columns of start.data between an atom's type and its position.
    columns: Callable[[Run], list[Array]] = lambda run: []
    variables: Mapping[str, str] = dataclasses.field(default_factory=dict)
    survives_clear: bool = True  #: If not, each run gets a new process.


class Lammps:
    def __init__(self) -> None:
        ranks = os.environ.get("LMP_RANKS")
        launcher = ["mpiexec", "-n", ranks] if ranks else []
        PIPE.unlink(missing_ok=True)
        os.mkfifo(PIPE)
        # This end keeps the pipe open between the dumps, until LAMMPS has gone.
        keeper = os.open(PIPE, os.O_RDWR)
        self.frames = PIPE.open("rb")
        self.process = subprocess.Popen([*launcher, PROGRAM, "-log", "none", "-nocite"],
                                        stdin=subprocess.PIPE, text=True)

        def close_at_its_end() -> None:
            self.process.wait()
            os.close(keeper)

        threading.Thread(target=close_at_its_end, daemon=True).start()

    def send(self, *commands: str) -> None:
        print(*commands, sep="\n", file=self.process.stdin, flush=True)

    def take(self, size: int) -> bytes:
        data = self.frames.read(size)
        if len(data) < size:
            sys.exit(f"LAMMPS ended with status {self.process.wait()}")
        return data

    def number(self, code: str) -> Any:
        return struct.unpack(code, self.take(struct.calcsize(code)))[0]

    def next_frame(self) -> tuple[int, Array]:
        """The step and the rows of a binary dump, in the order of the first column."""
        if self.take(max(0, -self.number("q"))) != b"DUMPCUSTOM":
            sys.exit("this LAMMPS has an older format of binary dumps than that of 29 Sep 2021")
        self.take(4 + 4)  # the byte order and the revision
        step, atoms = self.number("q"), self.number("q")
        self.take(4 + 6 * 4 + 6 * 8 + 4)  # the box, and the number of columns
        self.take(self.number("i"))  # the units
        self.take(8 * self.number("b"))  # the time
        self.take(self.number("i"))  # the names of the columns
        chunks = [self.take(8 * self.number("i")) for _ in range(self.number("i"))]
        rows = np.frombuffer(b"".join(chunks)).reshape(atoms, -1)
        return step, rows[np.argsort(rows[:, 0])]


def write_start(run: Run, columns: list[Array]) -> None:
    count = len(run.positions)

    def section(*values: Array) -> str:
        table = np.column_stack((np.arange(1, count + 1), *values))
        return ("%.17g " * table.shape[1] + "\n") * count % tuple(table.ravel().tolist())

    box = "".join(f"0 {side:.17g} {axis}lo {axis}hi\n" for axis, side in zip("xyz", run.box))
    Path("start.data").write_text(
        f"From sdpd\n\n{count} atoms\n1 atom types\n{box}"
        f"\nAtoms\n\n{section(np.ones(count), *columns, run.positions)}"
        f"\nVelocities\n\n{section(run.velocities)}")


def files_of(style: Style) -> list[str]:
    program = shutil.which(PROGRAM) or sys.exit(f"there is no {PROGRAM}; set LMP to its full path")
    styles = subprocess.run([program, "-log", "none", "-help"], capture_output=True, text=True)
    if style.pair_style not in styles.stdout.split():
        sys.exit(f"{program} lacks the pair style {style.pair_style}; set LMP to a build with "
                 f"{style.packages}")
    linked = subprocess.run(["ldd", program], capture_output=True, text=True).stdout
    return [program, *re.findall(r"liblammps.* => (.*) \(0x", linked), __file__, str(style.script)]


def main(style: Style, description: Description) -> None:
    lammps: Optional[Lammps] = None

    def simulate(run: Run) -> None:
        nonlocal lammps
        clear = ["clear"] if lammps else []
        lammps = lammps or Lammps()
        write_start(run, style.columns(run))
        variables = {**run.parameters, **style.variables}
        energy = "v_energy" if description.model == "dpde" else ""
        lammps.send(*clear, *(f"variable {key} string {text}" for key, text in variables.items()),
                    style.script.read_text(),
                    "variable own_temperature atom c_thermo_temp",
                    "variable own_pressure atom c_thermo_press",
                    f"dump frames all custom ${{frame_every}} {PIPE} "
                    f"id x y z vx vy vz v_own_temperature v_own_pressure {energy}")
        for dt in run.legs():
            lammps.send(f"timestep {dt}", f"run {run.last_step} upto post no")
            for steps in run.frames():
                step, rows = lammps.next_frame()
                if step == run.step:  # A run starts with a frame.
                    step, rows = lammps.next_frame()
                run.positions, run.velocities = rows[:, 1:4], rows[:, 4:7]
                run.report(temperature=rows[0, 7], pressure=rows[0, 8])
                if energy:
                    run.energies = rows[:, 9]
        if not style.survives_clear:
            lammps.process.communicate()
            lammps = None

    files = files_of(style) if sys.argv[1:] == ["describe"] else []
    sdpd_engine.main(simulate, dataclasses.replace(
        description, files=files, reports=["temperature", "pressure"], second_leg=True))
