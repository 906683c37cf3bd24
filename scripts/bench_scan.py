"""placesheet on a large scan, against gdalwarp with the same control points and options."""

from __future__ import annotations

import importlib
import json
import subprocess
import sys
import tempfile
from pathlib import Path
from unittest import mock

import numpy as np
from bench_tools import peak_megabytes, ratio, report, run
from checkout import HELPERS
from osgeo import gdal
from scratch_profile import ScratchProfile

SIDE = 12_000


def large_scan(path: Path, pixels_on_a_side: int = SIDE, seed: int = 1) -> None:
    """A generated sheet, enlarged and given grain; RGB."""
    sys.path.append(str(HELPERS))
    drawing = importlib.import_module("scans").Drawing(seed, side=2200)
    side = min(drawing.pixels.shape)
    small = drawing.save("/vsimem/small.tif", [drawing.pixels[:side, :side]])
    size = {"width": pixels_on_a_side, "height": pixels_on_a_side}
    pixels = gdal.Translate("", small, format="MEM", resampleAlg="bilinear", **size).ReadAsArray()
    pixels -= np.minimum(pixels, np.random.default_rng(1).integers(0, 5, pixels.shape, np.uint8))
    drawing.save(path, [pixels, pixels, pixels - pixels // 8], ["QUALITY=85"])


def gdalwarp_command(scan: Path, folder: Path) -> list[str]:
    """From the plan that placesheet makes for this scan."""
    algorithm = importlib.import_module("classical_geodesy.algorithms.sheets.place_sheet_run")
    with mock.patch.object(algorithm, "write_geotiff", wraps=algorithm.write_geotiff) as writing:
        run("placesheet", INPUT=str(scan), TARGET_CRS="EPSG:25832", OUTPUT=str(folder / "ours.tif"))
    plan = writing.call_args.args[1]
    with_points = str(folder / f"{scan.stem}.vrt")
    gdal.Translate(with_points, str(scan), GCPs=plan.control_points, outputSRS="EPSG:25832")
    cutline = folder / f"{scan.stem}.geojson"
    ring = [[point.real, point.imag] for point in (*plan.outline, plan.outline[0])]
    crs = {"type": "name", "properties": {"name": "EPSG:25832"}}
    cutline.write_text(json.dumps({"type": "Polygon", "crs": crs, "coordinates": [ring]}))
    creation = importlib.import_module("classical_geodesy.core.scan.geotiff").creation_options(3)
    settings = {"format": "GTiff", "cutlineDSName": str(cutline), "creationOptions": creation}
    settings.update(plan.grid, **plan.options)
    settings["warpOptions"] = [*plan.options["warpOptions"], "OPTIMIZE_SIZE=TRUE"]
    options = gdal.WarpOptions(options="__RETURN_OPTION_LIST__", **settings)
    return ["gdalwarp", "-q", "-overwrite", *map(str, options), with_points, str(folder / "theirs.tif")]


def bench_scan(folder: Path) -> None:
    print(f"An RGB JPEG of {SIDE} × {SIDE} pixels, with finding the frame and overviews")
    scan = folder / "NO 3806.jpg"
    large_scan(scan)
    command = gdalwarp_command(scan, folder)
    values = {"INPUT": str(scan), "TARGET_CRS": "EPSG:25832", "OUTPUT": str(folder / "ours.tif")}
    value, taken = ratio(lambda: run("placesheet", **values), lambda: subprocess.run(command, check=True), rounds=2)
    report("placesheet over gdalwarp", value, 1.5, f"{taken:.0f} s")
    report("peak memory of qgis_process (GB)", peak_gigabytes("placesheet", values), 1)


def peak_gigabytes(algorithm: str, values: dict[str, str]) -> float:
    with tempfile.TemporaryDirectory() as home:
        profile = ScratchProfile(Path(home))
        settings = (f"{name}={value}" for name, value in values.items())
        command = profile.command("run", f"classicalgeodesy:{algorithm}", "--", *settings)
        child = subprocess.Popen(command, env=profile.offscreen, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        return peak_megabytes(child) / 1000
