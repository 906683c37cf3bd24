"""The wait between the click and the points."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from bench_tools import ratio, report, run

ROWS, FEW_ROWS = 30_000, 60
CLICK = "9.137,48.908 [EPSG:4326]"  # near Asperg
# By name: the header, the south-west and the north-east corner of x and y, and the decimal mark.
LISTS = {
    "in Tübingen feet": ("Nr;Name;x;y", (140e3, 10e3), (160e3, 30e3), ","),
    "in Gauss-Krüger": ("Nr;Name;Hochwert;Rechtswert", (5416e3, 3507e3), (5422e3, 3513e3), "."),
}


def write_list(path: Path, name: str, count: int) -> str:
    header, low, high, mark = LISTS[name]
    points = np.random.default_rng(1).uniform(low, high, (count, 2))
    rows = [f"{n};Grenzstein {n};{x:.2f};{y:.2f}".replace(".", mark) for n, (x, y) in enumerate(points, 1)]
    path.write_text("\n".join([header, *rows]), encoding="utf-8")
    return str(path)


def qgis_own_way(path: str) -> object:
    """For a list whose CRS is known."""
    fields = {"XFIELD": "Rechtswert", "YFIELD": "Hochwert"}
    points = run("native:createpointslayerfromtable", INPUT=path, TARGET_CRS="EPSG:31467", OUTPUT="memory:", **fields)
    moved = run("native:reprojectlayer", INPUT=points, TARGET_CRS="EPSG:25832", OUTPUT="memory:")
    return run("native:addxyfields", INPUT=moved, CRS="EPSG:25832", OUTPUT="memory:")


def bench_list(folder: Path) -> None:
    print(f"placeledger with a click, over creating, reprojecting and adding X/Y fields to {ROWS} points of a CSV")
    known = write_list(folder / "known.csv", "in Gauss-Krüger", ROWS)

    def measure(name: str, count: int, target: float) -> None:
        path = write_list(folder / "list.csv", name, count)
        value, taken = ratio(
            lambda: run("placeledger", FILE=path, NEAR=CLICK, TARGET_CRS="EPSG:25832", OUTPUT="memory:"),
            lambda: qgis_own_way(known),
        )
        report(f"{count} rows {name}", value, target, f"{taken:.2f} s")

    for name in LISTS:
        measure(name, ROWS, 1.8)
        measure(name, FEW_ROWS, 0.6)
