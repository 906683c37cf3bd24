"""Speed, as ratios in one run. Name sections to run only those: those of SECTIONS."""

from __future__ import annotations

import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any, Callable

import numpy as np
from bench_folder import bench_folder
from bench_guide import bench_guide
from bench_list import bench_list
from bench_paths import bench_paths
from bench_scan import bench_scan
from bench_tools import ROUNDS, files, native_chain, peak_megabytes, point_layer, ratio, report, run
from checkout import import_package, leave, start_qgis
from qgis.core import Qgis, QgsProcessingFeedback
from scratch_profile import ScratchProfile

import_package()
from classical_geodesy.core.catalogue import SYSTEMS  # noqa: E402
from classical_geodesy.core.catalogue.ties import EARLIER_TIES  # noqa: E402
from classical_geodesy.core.formats.system_file import write_system  # noqa: E402
from classical_geodesy.core.geodesic import require_pyproj  # noqa: E402

POINTS, LEDGER_ROWS = 200_000, 30_000
COMMONEST = ("tosoldner", "fromsoldner", "totuebingen", "fromtuebingen")
XY = {"X_FIELD": "a", "Y_FIELD": "b", "TARGET_CRS": "EPSG:25832"}
# Parameters, and the target as a multiple of the native chain in memory.
CASES: dict[str, tuple[dict[str, Any], float]] = {
    "tosoldner": ({"SYSTEM": "prussia-35"}, 2),
    "fromsoldner": ({"SYSTEM": "prussia-35", **XY}, 2),
    "totuebingen": ({}, 2),
    "fromtuebingen": (XY, 2),
    "totransverse": ({}, 3),
    "fromtransverse": (XY, 3),
    "toschreiber": ({}, 3),
    "fromschreiber": (XY, 3),
    "togausssphere": ({}, 3),
    "fromgausssphere": ({"U_FIELD": "c", "LAM_FIELD": "d", "TARGET_CRS": "EPSG:25832"}, 3),
    "gaussline": ({"LAT2_FIELD": "c", "LON2_FIELD": "d"}, 3),
    "geodesicdirect": ({"AZIMUTH_FIELD": "c", "DISTANCE_FIELD": "a"}, 3),
    "geodesicinverse": ({"LAT2_FIELD": "c", "LON2_FIELD": "d"}, 3),
    "convertsystem": (XY, 3),
}
LOAD_SCRIPT = """
import time, qgis.utils
def main(iface, launched):
    started = time.time()
    assert qgis.utils.loadPlugin("classical_geodesy") and qgis.utils.startPlugin("classical_geodesy")
    return started - launched, time.time() - started
"""


def bench_layers(folder: Path, count: int = POINTS, names: Sequence[str] = tuple(CASES)) -> None:
    source, paths = point_layer(count), files(folder)

    def measure(name: str, output: Callable[[], str], target: float) -> None:
        value, taken = ratio(
            lambda: run(name, INPUT=source, OUTPUT=output(), **CASES[name][0]), lambda: native_chain(source, output())
        )
        report(name, value, target, f"{taken / count * 1e6:.1f} µs a point")

    print(f"{count} points, memory to memory, over native:reprojectlayer then native:addxyfields")
    for name in names:
        measure(name, lambda: "memory:", CASES[name][1])
    if count == POINTS:
        print("The same, to GeoPackage")
        for name in COMMONEST:
            measure(name, lambda: next(paths), 1.5)


def bench_ties(folder: Path) -> None:
    print(f"{POINTS} points, memory to memory: today's tie over that of release 1.1.0")
    source, earlier = point_layer(POINTS), str(folder / "earlier.json")

    def measure(name: str, key: str, **parameters: Any) -> None:
        convert = partial(run, name, INPUT=source, OUTPUT="memory:", **parameters)
        today = str(folder / "today.json")
        write_system(SYSTEMS[key], today)
        value, _ = ratio(partial(convert, SYSTEM_FILE=today), partial(convert, SYSTEM_FILE=earlier))
        report(f"{name}, {key}", value, 1.15)

    for key in ("tuebingen", "baden"):
        datum, placement = EARLIER_TIES[key]
        write_system(replace(SYSTEMS[key], datum=datum, placement=placement, adjustment=None), earlier)
        measure("tosoldner", key)
        measure("fromsoldner", key, **XY)


def bench_core(folder: Path) -> None:
    print("The core on a million points within 100 km, over one pyproj Geod.inv")
    north, east = np.random.default_rng(1).uniform(-1e5, 1e5, (2, 1_000_000))

    def measure(key: str, target: float) -> None:
        projection = SYSTEMS[key].projection
        lat, lon, _, _ = projection.inverse(north, east)
        geod, origin = require_pyproj()(ellps="bessel"), (lon * 0 + projection.lon0, lat * 0 + projection.lat0)
        for name, work in (
            ("to", lambda: projection.forward(lat, lon)),
            ("from", lambda: projection.inverse(north, east)),
        ):
            report(f"{name} {projection.kind}", ratio(work, lambda: geod.inv(*origin, lon, lat))[0], target)

    measure("berlin", 1)
    measure("dessau", 0.4)


def bench_growth(folder: Path) -> None:
    print("qgis_process, GeoPackage to GeoPackage: 2 million features over 200,000")
    (folder / "growth").mkdir()
    profile, source, output = ScratchProfile(folder / "growth"), point_layer(POINTS), folder / "out.gpkg"
    inputs = [
        run("native:mergevectorlayers", LAYERS=layers, OUTPUT=str(folder / f"in{index}.gpkg"))
        for index, layers in enumerate(([point_layer(1)], [source], [source] * 10))
    ]

    def cost(algorithm: str, path: str) -> tuple[float, float]:
        values = {
            "TARGET_CRS": "EPSG:25833",
            "INPUT": path,
            "OUTPUT": output,
            **(XY if "tuebingen" in algorithm else {}),
        }
        command = profile.command("run", algorithm, "--", *(f"{key}={value}" for key, value in values.items()))
        start = time.perf_counter()
        peak = peak_megabytes(
            subprocess.Popen(command, env=profile.offscreen, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        )
        output.unlink()
        return time.perf_counter() - start, peak

    for algorithm in ("classicalgeodesy:fromtuebingen", "native:reprojectlayer"):
        idle = min(cost(algorithm, inputs[0])[0] for _ in range(2))
        before, large, after = (cost(algorithm, inputs[index]) for index in (1, 2, 1))
        name, small = algorithm.partition(":")[2], (before[0] + after[0]) / 2
        report(f"{name}, time per feature", (large[0] - idle) / (small - idle) / 10, None)
        report(f"{name}, peak memory", large[1] / before[1], 1.2, f"{before[1]:.0f} MB, {large[1]:.0f} MB")


def bench_cancel(folder: Path) -> None:
    print("Seconds from cancelling, 0.5 s into a run, to its end: the worst of all algorithms above")
    source, paths = point_layer(POINTS), files(folder)

    def delay(name: str, output: str) -> float:
        feedback, cancelled = QgsProcessingFeedback(False), []

        def cancel() -> None:
            cancelled.append(time.perf_counter())
            feedback.cancel()

        parameters = CASES[name][0] if name in CASES else {"TARGET_CRS": "EPSG:3068"}
        timer = threading.Timer(0.5, cancel)
        timer.start()
        result = run(name, feedback, INPUT=source, OUTPUT=output, **parameters)  # noqa: F841
        end = time.perf_counter()
        timer.join()
        return end - cancelled[0]

    report("to memory", max(delay(name, "memory:") for name in CASES), 0.5)
    report("to GeoPackage", max(delay(name, next(paths)) for name in CASES), 0.5)
    report("reprojectlayer to GeoPackage", delay("native:reprojectlayer", next(paths)), None)


def bench_start(folder: Path, rounds: int = ROUNDS) -> None:
    print("Loading the plugin into the QGIS desktop, over the start of QGIS")
    script = folder / "load.py"
    script.write_text(LOAD_SCRIPT)
    (folder / "start").mkdir()
    profile = ScratchProfile(folder / "start", enabled=False)
    profile.desktop(script, launched=time.time())  # which sets the profile up

    first, later = [], []
    for _ in range(rounds):
        for compiled in list(profile.folder.rglob("__pycache__")):
            shutil.rmtree(compiled)
        first.append(profile.desktop(script, launched=time.time()))
        later.append(profile.desktop(script, launched=time.time()))
    for name, times, target in (("the first time, when Python compiles it", first, None), ("later", later, 0.06)):
        start, load = (statistics.median(column) for column in zip(*times))
        report(name, load / start, target, f"{load:.2f} s, {start:.2f} s")


def bench_quick(folder: Path) -> None:
    """At the size of a large real ledger, where fixed costs count."""
    bench_layers(folder, LEDGER_ROWS, COMMONEST)
    bench_list(folder)
    bench_paths(folder, LEDGER_ROWS)
    bench_start(folder, rounds=3)


SECTIONS: dict[str, Callable[[Path], None]] = {
    "quick": bench_quick,
    "layers": bench_layers,
    "list": bench_list,
    "paths": bench_paths,
    "ties": bench_ties,
    "core": bench_core,
    "scan": bench_scan,
    "folder": bench_folder,
    "growth": bench_growth,
    "cancel": bench_cancel,
    "guide": bench_guide,
    "start": bench_start,
}

if __name__ == "__main__":
    screen = os.environ.get("QT_QPA_PLATFORM", "xcb")
    start_qgis()
    os.environ["QT_QPA_PLATFORM"] = screen
    print(f"QGIS {Qgis.QGIS_VERSION}, NumPy {np.__version__}, {os.cpu_count()} cores")
    for section in sys.argv[1:] or SECTIONS:
        with tempfile.TemporaryDirectory() as scratch:
            SECTIONS[section](Path(scratch))
    leave()
