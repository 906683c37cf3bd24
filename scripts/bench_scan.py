"""placesheet on a large scan, against gdalwarp with the same control points and options."""

from __future__ import annotations

import importlib
import subprocess
import sys
from pathlib import Path
from unittest import mock

import numpy as np
from bench_tools import peak_megabytes, ratio, report, run
from checkout import ROOT
from osgeo import gdal
from scratch_profile import ScratchProfile

SIDE = 12_000


def large_scan(path: Path) -> None:
    """A generated sheet, enlarged and given grain; RGB."""
    sys.path.append(str(ROOT / "tests"))
    drawing = importlib.import_module("scans").Drawing(1, side=2200)
    side = min(drawing.pixels.shape)
    small = drawing.save(path.with_name("small.tif"), [drawing.pixels[:side, :side]])
    pixels = gdal.Translate("", small, format="MEM", width=SIDE, height=SIDE, resampleAlg="bilinear").ReadAsArray()
    pixels -= np.minimum(pixels, np.random.default_rng(1).integers(0, 5, pixels.shape, np.uint8))
    drawing.save(path, [pixels, pixels, pixels - pixels // 8], ["QUALITY=85"])


def gdalwarp_command(scan: Path, folder: Path) -> list[str]:
    """From the plan that placesheet makes for this scan."""
    algorithm = importlib.import_module("classical_geodesy.algorithms.sheets.place_sheet")
    with mock.patch.object(algorithm, "write_geotiff", wraps=algorithm.write_geotiff) as writing:
        run("placesheet", INPUT=str(scan), TARGET_CRS="EPSG:25832", OUTPUT=str(folder / "ours.tif"))
    plan = writing.call_args.args[1]
    gdal.Translate(str(folder / "scan.vrt"), str(scan), GCPs=plan.control_points, outputSRS="EPSG:25832")
    options = gdal.WarpOptions(options="__RETURN_OPTION_LIST__", **plan.options)
    return ["gdalwarp", "-q", "-overwrite", *map(str, options), str(folder / "scan.vrt"), str(folder / "theirs.tif")]


def bench_scan(folder: Path) -> None:
    print(f"An RGB JPEG of {SIDE} × {SIDE} pixels, with finding the frame and overviews")
    scan = folder / "NO 3806.jpg"
    large_scan(scan)
    command = gdalwarp_command(scan, folder)
    values = {"INPUT": str(scan), "TARGET_CRS": "EPSG:25832", "OUTPUT": str(folder / "ours.tif")}
    value, taken = ratio(lambda: run("placesheet", **values), lambda: subprocess.run(command, check=True), rounds=2)
    report("placesheet over gdalwarp", value, 1.5, f"{taken:.0f} s")
    (folder / "scan").mkdir()
    profile = ScratchProfile(folder / "scan")
    command = profile.command("run", "classicalgeodesy:placesheet", "--", *(f"{k}={v}" for k, v in values.items()))
    child = subprocess.Popen(command, env=profile.offscreen, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    report("peak memory of qgis_process (GB)", peak_megabytes(child) / 1000, 1)
