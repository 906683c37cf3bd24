"""Speed, as ratios measured in one run. Name sections to run only those: layers core growth cancel start."""

from __future__ import annotations

import gc
import os
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any, Callable

import numpy as np
from checkout import import_package, leave, start_qgis
from qgis.core import Qgis, QgsFeature, QgsGeometry, QgsPointXY, QgsProcessingFeedback, QgsVectorLayer
from scratch_profile import ScratchProfile

import_package()
from classical_geodesy.core.catalogue import SYSTEMS  # noqa: E402
from classical_geodesy.core.geodesic import require_pyproj  # noqa: E402

POINTS = 200_000
ROUNDS = 5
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


def run(algorithm: str, feedback: Any = None, **parameters: Any) -> Any:
    import processing

    name = algorithm if ":" in algorithm else f"classicalgeodesy:{algorithm}"
    return processing.run(name, parameters, feedback=feedback or QgsProcessingFeedback(False))["OUTPUT"]


def seconds(work: Callable[[], object]) -> float:
    gc.collect()
    start = time.perf_counter()
    result = work()  # noqa: F841 (freeing the result is not part of the work)
    return time.perf_counter() - start


def ratio(work: Callable[[], object], reference: Callable[[], object]) -> tuple[float, float]:
    """The median of back-to-back pairs, so that a drift in the machine's speed cancels; and the work's seconds."""
    pairs = [(seconds(work), seconds(reference)) for _ in range(ROUNDS)]
    return statistics.median(ours / theirs for ours, theirs in pairs), statistics.median(ours for ours, _ in pairs)


def report(name: str, value: float, target: float | None, note: str = "") -> None:
    verdict = "" if target is None else f"target {target:g}  {'met' if value <= target else 'MISSED'}"
    print(f"  {name:<34}{value:6.2f}  {verdict:<20}{note}", flush=True)


def point_layer(count: int) -> QgsVectorLayer:
    """Points in central Germany, in UTM, with four fields."""
    fields = "&".join(f"field={name}:double" for name in "abcd")
    layer = QgsVectorLayer(f"Point?crs=EPSG:25832&{fields}", "points", "memory")
    low, high = (5e5, 5.5e6, 0, -5e4, 50, 9), (6e5, 5.7e6, 5e4, 5e4, 52, 11)
    features = []
    for east, north, *values in np.random.default_rng(1).uniform(low, high, (count, 6)).tolist():
        features.append(QgsFeature())
        features[-1].setGeometry(QgsGeometry.fromPointXY(QgsPointXY(east, north)))
        features[-1].setAttributes(values)
    layer.dataProvider().addFeatures(features)
    return layer


def files(folder: Path) -> Iterator[str]:
    while True:
        path = folder / f"{time.monotonic_ns()}.gpkg"
        yield str(path)
        path.unlink(missing_ok=True)


def bench_layers(folder: Path) -> None:
    source, paths = point_layer(POINTS), files(folder)

    def native(output: str) -> Any:
        moved = run("native:reprojectlayer", INPUT=source, TARGET_CRS="EPSG:3068", OUTPUT="memory:")
        return run("native:addxyfields", INPUT=moved, CRS="EPSG:3068", OUTPUT=output)

    def measure(name: str, output: Callable[[], str], target: float) -> None:
        value, taken = ratio(
            lambda: run(name, INPUT=source, OUTPUT=output(), **CASES[name][0]), lambda: native(output())
        )
        report(name, value, target, f"{taken / POINTS * 1e6:.1f} µs a point")

    print(f"{POINTS} points, memory to memory, over native:reprojectlayer then native:addxyfields")
    for name, (_, target) in CASES.items():
        measure(name, lambda: "memory:", target)
    print("The same, to GeoPackage")
    for name in list(CASES)[:4]:
        measure(name, lambda: next(paths), 1.5)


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
    measure("dessau", 4)


def bench_growth(folder: Path) -> None:
    print("fromtuebingen in qgis_process, file to file: 2 million features over 200,000")
    (folder / "growth").mkdir()
    profile, source, costs = ScratchProfile(folder / "growth"), point_layer(POINTS), {}
    for copies in (0, 1, 10):
        layers = [source] * copies or [point_layer(1)]
        path = run("native:mergevectorlayers", LAYERS=layers, OUTPUT=str(folder / f"in{copies}.gpkg"))
        for suffix in ("gpkg", "csv"):
            arguments = (
                f"{key}={value}" for key, value in {**XY, "INPUT": path, "OUTPUT": folder / f"out.{suffix}"}.items()
            )
            start = time.perf_counter()
            child = subprocess.Popen(
                profile.command("run", "classicalgeodesy:fromtuebingen", "--", *arguments),
                env=profile.offscreen,
                stdout=subprocess.DEVNULL,
                stderr=subprocess.DEVNULL,
            )
            peak = _peak_megabytes(child)
            costs[copies, suffix] = time.perf_counter() - start, peak
            (folder / f"out.{suffix}").unlink()
    for suffix in ("gpkg", "csv"):
        (idle, _), (small, small_peak), (large, large_peak) = (costs[copies, suffix] for copies in (0, 1, 10))
        report(f"time per feature, to {suffix}", (large - idle) / (small - idle) / 10, None)
        report(f"peak memory, to {suffix}", large_peak / small_peak, 1.2, f"{small_peak:.0f} MB, {large_peak:.0f} MB")


def _peak_megabytes(child: subprocess.Popen[bytes]) -> float:
    """From /proc, because getrusage would count this process's memory at the fork."""
    peak = 0.0
    while child.poll() is None:
        time.sleep(0.02)
        for line in Path(f"/proc/{child.pid}/status").read_text().splitlines():
            if line.startswith("VmHWM"):
                peak = int(line.split()[1]) / 1024
    return peak


def bench_cancel(folder: Path) -> None:
    print("Seconds from cancelling to the end of the run, the worst of all algorithms above")
    source, paths = point_layer(POINTS), files(folder)

    def delay(name: str, output: str) -> float:
        feedback, cancelled = QgsProcessingFeedback(False), []

        def cancel() -> None:
            cancelled.append(time.perf_counter())
            feedback.cancel()

        timer = threading.Timer(0.5, cancel)
        timer.start()
        result = run(name, feedback, INPUT=source, OUTPUT=output, **CASES[name][0])  # noqa: F841
        end = time.perf_counter()
        timer.join()
        return end - cancelled[0]

    report("to memory", max(delay(name, "memory:") for name in CASES), 0.5)
    report("to GeoPackage", max(delay(name, next(paths)) for name in CASES), 0.5)


def bench_start(folder: Path) -> None:
    print("Start of the QGIS desktop with the plugin, over that without")
    script = folder / "idle.py"
    script.write_text(
        "def main(iface):\n    import qgis.utils\n    return qgis.utils.plugin_times.get('classical_geodesy')\n"
    )
    profiles = []
    for name in ("with", "without"):
        (folder / name).mkdir()
        profiles.append(ScratchProfile(folder / name, plugin=name == "with"))
        profiles[-1].desktop(script)  # the first start sets the profile up
    value, taken = ratio(lambda: profiles[0].desktop(script), lambda: profiles[1].desktop(script))
    report("start", value, 1.1, f"{taken:.2f} s, of which QGIS counts {profiles[0].desktop(script)} for the plugin")


SECTIONS = {
    "layers": bench_layers,
    "core": bench_core,
    "growth": bench_growth,
    "cancel": bench_cancel,
    "start": bench_start,
}

if __name__ == "__main__":
    screen = os.environ.get("QT_QPA_PLATFORM", "xcb")
    start_qgis()
    os.environ["QT_QPA_PLATFORM"] = screen
    print(f"QGIS {Qgis.QGIS_VERSION}, NumPy {np.__version__}, {os.cpu_count()} cores")
    with tempfile.TemporaryDirectory() as scratch:
        for section in sys.argv[1:] or SECTIONS:
            SECTIONS[section](Path(scratch))
    leave()
