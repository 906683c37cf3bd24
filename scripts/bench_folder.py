"""placesheets on a folder, against gdalwarp on one file after the other with the same control points and options."""

from __future__ import annotations

import importlib
import shutil
import subprocess
from pathlib import Path
from typing import Any

from bench_scan import gdalwarp_command, large_scan, peak_gigabytes
from bench_tools import ratio, report, run, seconds

SHEETS, SIDE = 6, 6400  # 41 megapixels each


def bench_folder(folder: Path) -> None:
    print(f"A folder of {SHEETS} RGB JPEGs of {SIDE} × {SIDE} pixels, with overviews, report and mosaic")
    scans, out = folder / "scans", folder / "placed"
    scans.mkdir()
    for number in range(1, SHEETS + 1):
        large_scan(scans / f"NO 38 {number}.jpg", SIDE, number)
    commands = [gdalwarp_command(scan, folder) for scan in sorted(scans.iterdir())]
    values = {"FOLDER": str(scans), "OUTPUT_FOLDER": str(out), "TARGET_CRS": "EPSG:25832", "OUTPUT": "memory:"}

    def ours() -> Any:
        shutil.rmtree(out / "placed-sheets", ignore_errors=True)
        return run("placesheets", **values)

    def theirs() -> None:
        for command in commands:
            subprocess.run(command, check=True)

    value, taken = ratio(ours, theirs, rounds=2)
    report("placesheets over gdalwarp, finding frames", value, None, f"{taken:.0f} s")
    confirm(run("placesheets", **values), scans, out)
    value, taken = ratio(ours, theirs, rounds=2)
    report("placesheets over gdalwarp, given corners", value, 1, f"{taken:.0f} s")
    report("a second run over the first", seconds(lambda: run("placesheets", **values)) / taken, None)
    report("finding one frame (s)", seconds_for_a_frame(scans / "NO 38 1.jpg"), 3)
    few, many = (memory_for_small_sheets(folder / str(count), count) for count in (20, 200))
    report("peak memory, 200 small sheets over 20", many / few, 1.15, f"{many:.2f} GB")


def core(name: str) -> Any:
    return importlib.import_module(f"classical_geodesy.core.{name}")


def confirm(table: Any, scans: Path, out: Path) -> None:
    confirmed = core("folder.confirmed")
    for row in table.getFeatures():
        checksum = core("folder.pictures").content_of(scans / row["file"]).checksum
        confirmed.Confirmations(out).add(confirmed.Confirmation(row["file"], checksum, row["corners"]))


def seconds_for_a_frame(path: Path) -> float:
    with core("scan.picture").open_scan(str(path)) as scan:
        return seconds(lambda: core("scan.frame").find_frame(scan, core("sheets.shape").Shape(1)))


def memory_for_small_sheets(folder: Path, count: int) -> float:
    folder.mkdir()
    first = importlib.import_module("scans").Drawing(1, side=500).save(folder / "NO 1 1.jpg")
    for number in range(1, count):
        shutil.copy(first, folder / f"NO {1 + number // 20} {1 + number % 20}.jpg")
    values = {"FOLDER": str(folder), "OUTPUT_FOLDER": str(folder / "placed"), "OUTPUT": str(folder / "list.gpkg")}
    return peak_gigabytes("placesheets", values)
