"""Joins a simulation in Python to sdpd, by the contract of docs/your-engine.md.

    def simulate(run):
        for steps in run.frames():
            ...  # advance run.positions and run.velocities by so many steps of run.dt

    sdpd_engine.main(simulate, sdpd_engine.Description(model="dpd"))

All numbers are in reduced units: a particle's mass and kB are 1.
"""

import dataclasses
import itertools
import os
import shlex
import sys
import sysconfig
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import BinaryIO, Literal, Optional, Union

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Indices = NDArray[np.intp]
Reading = Literal["temperature", "pressure"]


@dataclasses.dataclass(frozen=True)
class Description:
    """What the code can do. Each field is a key of the contract's `describe`."""

    model: Literal["sdpd", "dpde", "dpd"] = "sdpd"
    kernels: Sequence[str] = ()
    eos: Sequence[str] = ()
    name: Optional[str] = None
    #: What the results depend on. The script and the modules that it has imported from its own
    #: folder count without being named.
    files: Sequence[Union[str, Path]] = ()
    isothermal: bool = False
    walls: bool = False
    bulk_viscosity: bool = False
    conductivity: bool = False
    body_force: bool = False
    papers_equations: bool = False
    reports: Sequence[Reading] = ()
    second_leg: bool = False
    noise: Optional[Literal["none"]] = None
    digits: Optional[int] = None
    patience_s: Optional[float] = None


class Run:
    """One simulation. Change its arrays in place, or replace them."""

    def __init__(self, description: Description, output: BinaryIO) -> None:
        lines = Path("parameters.txt").read_text().splitlines()
        #: As the suite wrote them. `run[key]` gives one as a number.
        self.parameters = dict(word.split("=", 1) for word in shlex.split(" ".join(lines)))
        start = np.fromfile("start.bin").reshape(-1, 7)
        self.positions: Array = start[:, 0:3].copy()  #: N × 3; they may leave the box
        self.velocities: Array = start[:, 3:6].copy()  #: N × 3; at the instant of the positions
        self.energies: Array = start[:, 6].copy()  #: N; an isothermal code leaves them alone
        self.box: Array = np.array([self["box_x"], self["box_y"], self["box_z"]])
        self.dt = self["dt"]
        self.seed = int(self.parameters["seed"])
        self.step = 0  #: of the last frame
        self.last_step = int(self.parameters["steps"])  #: of this leg
        self._count = len(start)
        self._output = output
        self._due = [one for one in ("temperature", "pressure") if one in description.reports]
        self._readings: dict[str, float] = {}

    def __getitem__(self, key: str) -> float:
        if key not in self.parameters:
            raise KeyError(f"this run has no {key}, only: {' '.join(self.parameters)}")
        return float(self.parameters[key])

    def frames(self) -> Iterator[int]:
        """Gives the steps up to each frame, and sends the arrays when the loop comes round."""
        steps = int(self.parameters["frame_every"])
        while self.step < self.last_step:
            yield steps
            self.step += steps
            self._send_frame()

    def legs(self) -> Iterator[float]:
        """For a code with `second_leg`: gives the time step of each leg, to go around `frames`."""
        if "second_leg_at" in self.parameters:
            self.last_step = int(self.parameters["second_leg_at"])
            yield self.dt
            self.last_step, self.dt = int(self.parameters["steps"]), self["second_dt"]
        yield self.dt

    def report(self, **readings: float) -> None:
        """For a code with `reports`: its own temperature and pressure, for the coming frame."""
        self._readings.update(readings)

    def _send_frame(self) -> None:
        rows = np.empty((self._count, 7))
        for name, columns in (("positions", rows[:, 0:3]), ("velocities", rows[:, 3:6]),
                              ("energies", rows[:, 6])):
            shape = np.shape(getattr(self, name))
            if shape != columns.shape:
                raise ValueError(f"run.{name} has the shape {shape}, and not {columns.shape}")
            columns[...] = getattr(self, name)
        if lacking := [one for one in self._due if one not in self._readings]:
            raise ValueError(f"call run.report({lacking[0]}=...) before each frame")
        readings = [self._readings.pop(one) for one in self._due]
        self._output.write(np.float64(self.step).tobytes() + rows.tobytes()
                           + np.array(readings, dtype=np.float64).tobytes())


def main(simulate: Callable[[Run], None], description: Description) -> None:
    """Answers the suite: describes the code, or calls `simulate` for each run that is asked for."""
    # Whatever the code prints goes to standard error, where it cannot spoil a frame.
    with os.fdopen(os.dup(1), "wb") as output:
        os.dup2(2, 1)
        if sys.argv[1:] == ["describe"]:
            output.write(_text_of(description).encode())
            return
        if sys.argv[1:] != ["serve"]:
            sys.exit(f"Run this through the suite: sdpd run --engine {shlex.quote(sys.argv[0])}")
        for _ in sys.stdin:
            run = Run(description, output)
            simulate(run)
            if run.step != run["steps"]:
                sys.exit(f"{simulate.__name__} returned at step {run.step}: it must loop over all "
                         "of run.frames()")
            output.write(np.float64(-1).tobytes())
            output.flush()


def _text_of(description: Description) -> str:
    folder = Path(sys.argv[0]).resolve().parent
    sources = (getattr(module, "__file__", None) for module in list(sys.modules.values()))
    imported = {Path(source).resolve() for source in sources if source}
    # A script in the home folder has Python's own packages below it too.
    libraries = {Path(sysconfig.get_path(name)).resolve() for name in ("stdlib", "purelib")}
    own = sorted(path for path in imported if path.is_file()
                 and folder in path.parents and libraries.isdisjoint(path.parents))
    lines = ["contract=1", "serves=yes"]
    files = dict.fromkeys((Path(__file__).resolve(), *own, *map(Path, description.files)))
    lines += [f"file={path}" for path in files]
    for key, value in dataclasses.asdict(description).items():
        if key == "files" or not value:
            continue
        if isinstance(value, (list, tuple)):
            value = " ".join(value)
        lines.append(f"{key}={'yes' if value is True else value}")
    return "\n".join(lines) + "\n"


def separations(positions: Array, box: Array, i: Indices, j: Indices) -> Array:
    """From the nearest image of each particle j to its particle i, as 3 × pairs."""
    gaps = np.empty((3, len(i)))
    for gap, coordinates, side in zip(gaps, positions.T, box):
        np.subtract(coordinates[i], coordinates[j], out=gap)
        gap -= side * np.rint(gap * (1 / side))
    return gaps


def pairs_within(reach: float, positions: Array, box: Array) -> tuple[Indices, Indices]:
    """The pairs i < j that are closer than `reach` in the periodic box, in rising order."""
    count = len(positions)
    sides = tuple(max(1, int(length // reach)) for length in box)
    homes = np.floor(positions / box * sides).astype(np.intp)

    def cells_at(shift: Sequence[int]) -> Indices:
        return np.asarray(np.ravel_multi_index(tuple((homes + shift).T), sides, mode="wrap"))

    order = np.argsort(cells_at((0, 0, 0)))
    sorted_cells = cells_at((0, 0, 0))[order]
    found = []
    for shift in itertools.product(*({0, 1 % side, -1 % side} for side in sides)):
        cells = cells_at(shift)
        starts, ends = np.searchsorted(sorted_cells, (cells, cells + 1))
        sizes = ends - starts
        i = np.repeat(np.arange(count), sizes)
        j = order[np.arange(len(i)) + np.repeat(ends - np.cumsum(sizes), sizes)]
        i, j = i[i < j], j[i < j]
        gaps = separations(positions, box, i, j)
        found.append((i * count + j)[np.einsum("kp,kp->p", gaps, gaps) < reach**2])
    i, j = np.divmod(np.sort(np.concatenate(found)), count)
    return i, j
