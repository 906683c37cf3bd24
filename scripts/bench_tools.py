"""What the benchmarks share: running, timing, reporting, and a layer of points."""

from __future__ import annotations

import gc
import statistics
import subprocess
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any, Callable

import numpy as np
from qgis.core import QgsFeature, QgsGeometry, QgsPointXY, QgsProcessingFeedback, QgsVectorLayer

ROUNDS = 5


def run(algorithm: str, feedback: Any = None, **parameters: Any) -> Any:
    import processing

    name = algorithm if ":" in algorithm else f"classicalgeodesy:{algorithm}"
    return processing.run(name, parameters, feedback=feedback or QgsProcessingFeedback(False))["OUTPUT"]


def seconds(work: Callable[[], object]) -> float:
    gc.collect()
    start = time.perf_counter()
    result = work()  # noqa: F841 (freeing the result is not part of the work)
    return time.perf_counter() - start


def ratio(work: Callable[[], object], reference: Callable[[], object], rounds: int = ROUNDS) -> tuple[float, float]:
    """The median of back-to-back pairs, so that a drift in the machine's speed cancels; and the work's seconds."""
    pairs = [(seconds(work), seconds(reference)) for _ in range(rounds)]
    return statistics.median(ours / theirs for ours, theirs in pairs), statistics.median(ours for ours, _ in pairs)


def report(name: str, value: float, target: float | None, note: str = "") -> None:
    verdict = "" if target is None else f"target {target:g}  {'met' if value <= target else 'MISSED'}"
    decimals = 3 if value < 0.2 else 2
    print(f"  {name:<44}{value:6.{decimals}f}  {verdict:<20}{note}", flush=True)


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


def native_chain(source: QgsVectorLayer, output: str = "memory:") -> Any:
    moved = run("native:reprojectlayer", INPUT=source, TARGET_CRS="EPSG:3068", OUTPUT="memory:")
    return run("native:addxyfields", INPUT=moved, CRS="EPSG:3068", OUTPUT=output)


def peak_megabytes(child: subprocess.Popen[bytes]) -> float:
    """From /proc, because getrusage would count this process's memory at the fork."""
    peak = 0.0
    while child.poll() is None:
        time.sleep(0.02)
        for line in Path(f"/proc/{child.pid}/status").read_text().splitlines():
            if line.startswith("VmHWM"):
                peak = int(line.split()[1]) / 1024
    return peak
