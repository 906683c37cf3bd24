"""The zip, the wheel, a git install, and the demo."""

import configparser
import json
import os
import re
import shutil
import subprocess
import sys
import zipfile

import pytest
from checkout import ROOT
from make_zip import build_zip
from osgeo import gdal
from qgis.core import QgsVectorLayer
from scratch_profile import ScratchProfile
from support import near, rows_of


def call(*command, **options):
    finished = subprocess.run(list(map(str, command)), capture_output=True, encoding="utf-8", **options)
    assert finished.returncode == 0, finished.stdout + finished.stderr
    return finished.stdout


@pytest.mark.long
def test_the_zip_meets_the_repositorys_rules(tmp_path):
    path = build_zip(tmp_path)
    with zipfile.ZipFile(path) as archive:
        names = archive.namelist()
        metadata = configparser.ConfigParser()
        metadata.read_string(archive.read("classical_geodesy/metadata.txt").decode())
        archive.extractall(tmp_path / "unpacked")
    general = metadata["general"]
    assert path.stat().st_size < 25e6
    for name in names:
        assert name.startswith("classical_geodesy/")
    assert {f"classical_geodesy/{name}" for name in ("__init__.py", "LICENSE", general["icon"])} <= set(names)
    assert not [name for name in names if re.search(r"/(tests|scripts|__pycache__)/|/\.|\.(so|dll|exe|pyc|sh)$", name)]
    for key in ("name", "description", "about", "version", "author", "qgisMinimumVersion"):
        assert general[key]
    assert general["hasProcessingProvider"] == "yes"
    assert general["qgisMaximumVersion"] == "4.99"
    assert "supportsQt6" not in general
    assert f'version = "{general["version"]}"' in (ROOT / "pyproject.toml").read_text(encoding="utf-8")
    assert "No issues identified" in call(sys.executable, "-m", "bandit", "-r", tmp_path / "unpacked")


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """The working tree, committed to a repository of another name."""
    copy = tmp_path_factory.mktemp("source") / "any-name"
    shutil.copytree(ROOT, copy, ignore=shutil.ignore_patterns(".*", "build", "dist", "__pycache__", "*.egg-info"))
    git = ["git", "-C", copy, "-c", "user.name=test", "-c", "user.email=", "-c", "commit.gpgsign=false"]
    for arguments in (["init"], ["add", "."], ["commit", "-m", "Snapshot"]):
        call(*git, *arguments)
    return copy


@pytest.mark.long
def test_make_demo_from_a_clean_clone(repository, tmp_path):
    call("git", "clone", repository, tmp_path / "clone")
    printed = call("make", "-s", "demo", f"QGIS_PYTHON={sys.executable}", cwd=tmp_path / "clone")
    assert re.search(r"Stiftsturm .* 48°46′36\.88\d+″ N +26°50′27\.81\d+″ E +48\.776\d +9\.177\d +NO XXV 9", printed)
    assert (tmp_path / "clone" / "build" / "demo.gpkg").exists()


def main_job(folder):
    """From a list of unknown system to fitted points and a placed scan, on copies of the examples in `folder`."""
    shutil.copytree(ROOT / "examples", folder / "examples")
    ledger, scan = (str(folder / "examples" / name) for name in ("village.csv", "Flurkarte NO 3806.jpg"))
    control = str(folder / "examples" / "village-today.geojson")
    found, fitted = str(folder / "found.json"), str(folder / "fitted.json")
    near_asperg = {"NEAR": "9.14,48.90 [EPSG:4326]"}
    with_the_fit = {"SYSTEM_FILE": fitted, "TARGET_CRS": "EPSG:25832"}
    return [
        ("placeledger", {"FILE": ledger, **near_asperg, "FOUND": found, "OUTPUT": str(folder / "first.gpkg")}),
        ("fitsystem", {"INPUT": control, "SYSTEM_FILE": found, "FITTED": fitted, "OUTPUT": str(folder / "fit.gpkg")}),
        ("placeledger", {"FILE": ledger, **with_the_fit, "OUTPUT": str(folder / "points.gpkg")}),
        ("placesheet", {"INPUT": scan, **with_the_fit, "OUTPUT": str(folder / "sheet.tif")}),
    ]


def check_the_main_job(folder):
    today, placed = (
        [row["@"].asPoint() for row in rows_of(QgsVectorLayer(str(folder / name)))]
        for name in ("examples/village-today.geojson", "points.gpkg")
    )
    assert len(placed) == 8
    assert max(one.distance(other) for one, other in zip(placed, today)) < 1
    # The church has x = 150310.4 and y = 22148.7 feet of 0.28642 m, and the sheet's middle 150000 and 22000.
    middle = gdal.Info(str(folder / "sheet.tif"), format="json")["cornerCoordinates"]["center"]
    assert middle == near([today[0].x() - 148.7 * 0.28642, today[0].y() - 310.4 * 0.28642], 2)


@pytest.mark.long
def test_the_zip_runs_the_main_job(tmp_path):
    profile = ScratchProfile(tmp_path)
    for algorithm, parameters in main_job(tmp_path):
        finished = profile.run(algorithm, **parameters)
        assert finished.returncode == 0, finished.stdout + finished.stderr
    check_the_main_job(tmp_path)


RUN_STEPS = """
import json, sys
import standalone
with standalone.qgis_with_the_plugin():
    import processing
    for algorithm, parameters in json.loads(sys.argv[1]):
        processing.run("classicalgeodesy:" + algorithm, parameters)
"""

CORE_ALONE = """
import importlib, pkgutil, sys
sys.modules["qgis"] = None  # importing it now fails
import classical_geodesy.core as core
for module in pkgutil.walk_packages(core.__path__, core.__name__ + "."):
    importlib.import_module(module.name)
print(core.__file__, round(core.catalogue.SYSTEMS["dessau"].to_geographic(5e4, 5e4).gamma * 3600, 4))
"""


@pytest.mark.long
@pytest.mark.parametrize("origin", ["wheel", "git"])
def test_pip_install(repository, tmp_path, origin):
    requirement = f"git+{repository.as_uri()}"
    if origin == "wheel":
        call(sys.executable, "-m", "build", "--outdir", tmp_path, repository)
        (requirement,) = tmp_path.glob("*.whl")
    site = tmp_path / "site"
    call(sys.executable, "-m", "pip", "install", "--no-deps", "--target", site, requirement)
    with zipfile.ZipFile(build_zip(tmp_path)) as archive:
        needed = [name for name in archive.namelist() if name.endswith((".py", ".svg", ".qm", ".model3", ".txt"))]
    assert [name for name in needed if "/docs/" not in name and not (site / name).exists()] == []
    path = os.pathsep.join(filter(None, (str(site), os.environ.get("PYTHONPATH"))))  # on which QGIS may lie
    options = {"cwd": tmp_path, "env": {**os.environ, "PYTHONPATH": path, "QT_QPA_PLATFORM": "offscreen"}}
    assert call(sys.executable, "-c", CORE_ALONE, **options).split() == [
        str(site / "classical_geodesy/core/__init__.py"),
        "2073.8676",
    ]
    for name in ("standalone.py", "wuerttemberg.csv"):
        shutil.copy(ROOT / "examples" / name, tmp_path)
    assert "Stuttgart, Stiftsturm: NO XXV 9" in call(sys.executable, "standalone.py", "wuerttemberg.csv", **options)
    call(sys.executable, "-c", RUN_STEPS, json.dumps(main_job(tmp_path)), **options)
    check_the_main_job(tmp_path)


@pytest.mark.long
def test_qgis_process_takes_keys_runs_models_and_speaks_german(tmp_path):
    profile, ledger = ScratchProfile(tmp_path, locale="de"), ROOT / "examples" / "wuerttemberg.csv"
    output = {"place:Ledger on the map": tmp_path / "points.gpkg"}
    finished = profile.run("ledgertomap", FILE=ledger, SYSTEM="tuebingen", **output)
    assert finished.returncode == 0, finished.stderr
    finished = profile.run("tosoldner", INPUT=tmp_path / "points.gpkg", SYSTEM="baden", OUTPUT=tmp_path / "baden.csv")
    assert finished.returncode == 0, finished.stderr
    assert "Umgerechnete Zeilen: 4" in finished.stdout
    assert "⚠" not in finished.stdout + finished.stderr
    finished = profile.run("tosoldner", INPUT=tmp_path / "points.gpkg", OUTPUT=tmp_path / "default.csv")
    assert "⚠ „Koordinatensystem“ (SYSTEM)" in finished.stdout + finished.stderr
