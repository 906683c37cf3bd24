"""Every algorithm on every kind of destination, and what other platforms do differently."""

import sqlite3
import struct
import sys
from contextlib import closing

import pytest
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionContextScope,
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
)
from qgis.gui import QgsMessageBar
from qgis.PyQt import QtCore
from samples import WITHOUT_TABLE, sample_parameters
from scratch_profile import ScratchProfile
from support import layer, near, run

from classical_geodesy.algorithms import ALGORITHMS
from classical_geodesy.core.formats import wkb
from classical_geodesy.core.text.angles import parse_angle
from classical_geodesy.georef.versions.text_encoding import TextEncoding
from classical_geodesy.gui.modeler import open_in_modeler

FILES = ["gpkg", "shp", "csv", "geojson", "fgb", "xlsx", "ods", "sqlite"]
TABLES = ("besseltable", "gausstable", "readledger")


@pytest.mark.long
@pytest.mark.parametrize("name", [algorithm.ID for algorithm in ALGORITHMS if algorithm.ID not in WITHOUT_TABLE])
def test_every_kind_of_destination(tmp_path, monkeypatch, name):
    for kind in ("XLSX", "ODS") if name == "placesheets" else ():  # GDAL finds no header in a table of nothing but text
        monkeypatch.setenv(f"OGR_{kind}_HEADERS", "FORCE")
    parameters = sample_parameters(name)
    count = len(run(name, **parameters).rows)
    # FlatGeobuf has no rows without geometry.
    destinations = [str(tmp_path / f"out.{suffix}") for suffix in FILES if suffix != "fgb" or name not in TABLES]
    geometry = "" if name in TABLES else " (geom)"
    destinations += [f"ogr:dbname='{tmp_path}/both.gpkg' table=\"{table}\"{geometry}" for table in ("one", "two")]
    for destination in destinations:
        assert len(run(name, **parameters, OUTPUT=destination).rows) == count, destination


@pytest.mark.parametrize("name", ["FID", "fid", "geom"])
@pytest.mark.parametrize("values", [[0.0, 1, 2], [7.0, 7, 7], ["a", "b", "b"]])
@pytest.mark.parametrize("destination", ["{}/out.gpkg", "ogr:dbname='{}/out.gpkg' table=\"out\" (geom)"])
def test_a_field_named_like_a_geopackages_own_keeps_its_values(tmp_path, name, values, destination):
    run("fromsoldner", layer(**{name: values}, x=[0.0] * 3, y=[0.0] * 3), OUTPUT=destination.format(tmp_path))
    with closing(sqlite3.connect(tmp_path / "out.gpkg")) as database:
        assert [row[0] for row in database.execute(f'SELECT "{name}" FROM out')] == values


def test_a_geopackages_own_key_stays_the_key(tmp_path):
    first = run("fromsoldner", layer(x=[0.0] * 3, y=[0.0] * 3), OUTPUT=str(tmp_path / "first.gpkg"))
    second = run("tosoldner", first.layer, OUTPUT=str(tmp_path / "second.gpkg"))
    assert [name for name in second.layer.fields().names() if name.startswith("fid")] == ["fid"]


@pytest.mark.parametrize("suffix", ["csv", "shp"])
def test_what_is_written_in_windows_1252_reads_back(tmp_path, suffix):
    context = QgsProcessingContext()
    context.setDefaultEncoding("windows-1252")
    path = str(tmp_path / f"out.{suffix}")
    result = run("fromtuebingen", layer(name=["Tübingen"], x=[1e4], y=[0.0]), context, DMS=True, OUTPUT=path)
    row = run("readledger", FILE=path).row if suffix == "csv" else result.row
    assert row["name"] == "Tübingen"
    assert parse_angle(row["lat_dms"]) == near(float(row["lat"]), 1e-8)
    assert "are lost" not in result.warnings
    polish = run("fromtuebingen", layer(name=["Toruń"], x=[0.0], y=[0.0]), context, OUTPUT=path.replace("out.", "pl."))
    assert "lacks letters of the field name" in polish.warnings


def test_the_systems_encoding_is_qts_and_not_pythons(tmp_path):
    """As in OSGeo4W, where Python prefers UTF-8."""
    codecs = pytest.importorskip("PyQt5.QtCore").QTextCodec
    context, before, path = QgsProcessingContext(), codecs.codecForLocale(), tmp_path / "out.csv"
    context.setDefaultEncoding("System")
    codecs.setCodecForLocale(codecs.codecForName("windows-1252"))
    try:
        result = run("fromtuebingen", layer(name=["Toruń"], x=[0.0], y=[0.0]), context, DMS=True, OUTPUT=str(path))
    finally:
        codecs.setCodecForLocale(before)
    assert "48°31'12.4" in path.read_text(encoding="windows-1252")
    assert "lacks letters of the field name" in result.warnings


def test_encodings_without_qts_codecs(monkeypatch):
    """As in PyQt6."""
    monkeypatch.setattr(QtCore, "QTextCodec", None, raising=False)
    western = TextEncoding("windows-1252")
    assert western.holds("48° Mühle") is True
    assert western.holds("31′") is False
    assert western.is_unicode is False
    assert TextEncoding("UTF-8").is_unicode


@pytest.mark.parametrize(
    ("suffix", "warns"),
    [("geojson", True), ("gml", True), ("csv", True), ("gpkg", False), ("shp", False), ("fgb", False), ("kml", False)],
)
def test_a_format_that_loses_a_drawings_crs_warns(tmp_path, suffix, warns):
    line = layer(["LineString (13.1 52.1, 13.2 52.3)"])
    result = run("tosoldner", line, SYSTEM="prussia-19", OUTPUT=str(tmp_path / f"drawing.{suffix}"))
    assert ("cannot hold the CRS" in result.warnings) == warns
    on_map = run("tosoldner", line, SYSTEM="prussia-19", GEOMETRY="map", OUTPUT=str(tmp_path / f"map.{suffix}"))
    assert "cannot hold the CRS" not in on_map.warnings


@pytest.mark.long
def test_a_crs_that_cannot_be_saved_fails_the_command(tmp_path):
    profile = ScratchProfile(tmp_path)
    assert profile.run("systemcrs", SYSTEM="baden", SAVE="true").returncode == 0
    with closing(sqlite3.connect(tmp_path / "profiles" / "default" / "qgis.db")) as database:
        database.execute("CREATE TRIGGER full BEFORE INSERT ON tbl_srs BEGIN SELECT RAISE(FAIL, 'full'); END")
    finished = profile.run("systemcrs", SYSTEM="bavaria", SAVE="true")
    assert finished.returncode != 0
    assert "could not be saved" in finished.stdout + finished.stderr


def test_a_geometry_of_an_unknown_type_does_not_hide_the_others():
    line = struct.pack("<BII4d", 1, 2, 2, 1, 2, 3, 4)
    nurbs = struct.pack("<BIII4d", 1, 21, 3, 2, 1, 2, 3, 4)
    vertices = wkb.Vertices([line, nurbs, struct.pack("<BII", 1, 7, 2) + line + nurbs, line])
    assert vertices.unreadable == [1, 2]
    assert vertices.counts.tolist() == [2, 0, 0, 2]
    assert vertices.x.tolist() == [1, 3, 1, 3]


def test_expressions_take_a_crs_value():
    scope, context = QgsExpressionContextScope(), QgsExpressionContext()
    scope.setVariable("wanted", QgsCoordinateReferenceSystem("EPSG:3068"))
    context.appendScope(scope)
    point = QgsExpression("cg_from_system(21000, 24000, 'berlin', @wanted)").evaluate(context).asPoint()
    assert (point.x(), point.y()) == near((24000, 21000), 0.001)


def test_without_the_modelers_python_class_the_user_gets_a_copy(monkeypatch):
    monkeypatch.setitem(sys.modules, "processing.modeler.ModelerDialog", None)
    bar = QgsMessageBar()
    open_in_modeler(
        QgsApplication.processingRegistry().algorithmById("classicalgeodesy:ledgertomap").editable_copy(), bar
    )
    copy = QgsProcessingModelAlgorithm()
    assert copy.fromFile(bar.currentItem().text().split(" is in ")[1].split(". Open")[0])
    assert len(copy.childAlgorithms()) == 2
