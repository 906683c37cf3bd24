"""What all algorithms share: bad rows, fields, selections, cancelling, and outputs that cannot be written."""

import csv
import zipfile

import numpy as np
import pytest
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer
from support import POSITION, Log, failure, file_size_limit, layer, points, rows_of, run


def many(count):
    return layer(x=np.arange(count) * 1.0, y=np.arange(count) * 2.0)


def test_bad_rows_are_rejected_with_field_row_and_cause():
    table = layer(b=[52, None, np.nan, 91, 52, 52], l=[13, 13, 13, 13, np.inf, 361], name=list("abcdef"))
    result = run("tosoldner", table, **POSITION)
    assert [reason.split(" (")[0] for reason in result.reasons] == [
        "Row 2, b: no value",
        "Row 3, b: not a finite number",
        "Row 4, b: beyond the pole",
        "Row 5, l: not a finite number",
        "Row 6, l: beyond ±360°",
    ]
    assert [row["name"] for row in rows_of(result.results["REJECTED"])] == list("bcdef")
    assert result.results["CONVERTED_COUNT"] == 1
    assert result.results["REJECTED_COUNT"] == 5
    assert result.reasons[0] in result.warnings


def test_bad_geometries_are_rejected():
    source = layer(["Point (13 52)", None, "Point EMPTY", "Point (13 95)", "Point (400000 5800000)"])
    for algorithm in ("tosoldner", "togausssphere"):
        result = run(algorithm, source)
        assert len(result.rows) == 1
        assert len(result.reasons) == 4
        assert result.reasons[2] == "Row 4, geometry: out of range for the layer's CRS"


def test_rows_stay_aligned_across_batches():
    x = np.arange(3000.0)
    x[::7] = np.nan
    result = run("fromtuebingen", layer(x=x, y=x * 2), DMS=True)
    assert result.results["CONVERTED_COUNT"] + result.results["REJECTED_COUNT"] == 3000
    assert result.reasons[-1].startswith("Row 2997,")
    assert result.warnings.count("Row ") == 5
    clean = run("fromtuebingen", layer(x=result["x"], y=result["y"]), DMS=True)
    for name in ("lat", "lat_dms", "sheet"):
        assert result[name].tolist() == clean[name].tolist()
    assert [row["@"].asPoint().x() for row in result.rows] == result["map_x"].tolist()


def test_a_method_that_does_not_converge_rejects_the_row():
    result = run("totuebingen", layer(b=[48.0, -10], l=[9.0, 85]), **POSITION, METHOD="kohler")
    assert result.reasons == ["Row 2, b, l: out of range, or without a unique answer"]


def test_all_rows_bad_fails_with_the_commonest_reason():
    message = failure("fromsoldner", layer(x=["", "a", "b"], y=["1", "1", "1"]))
    assert message == "All 3 rows were rejected. The commonest reason, in 2 of them: Row 2, x: not a number (“a”)"


def test_an_empty_layer_gives_an_empty_layer():
    result = run("tosoldner", QgsVectorLayer("Point?crs=EPSG:4326", "empty", "memory"))
    assert result.rows == []
    assert result.results["CONVERTED_COUNT"] == 0


@pytest.mark.parametrize("algorithm", ["tosoldner", "togausssphere", "geodesicdirect", "fitsystem"])
def test_geometry_without_a_crs_fails(algorithm):
    assert "has geometry but no CRS" in failure(
        algorithm, points([1], [2], "", x=[0.0], y=[0.0]), AZIMUTH=0, DISTANCE=1
    )


def test_bad_parameters_fail_before_anything_is_written(tmp_path):
    output = str(tmp_path / "out.gpkg")
    assert "SYSTEM" in failure("fromsoldner", many(1), SYSTEM="prussia-41", OUTPUT=output)
    assert "no field “z”" in failure("fromsoldner", many(1), X_FIELD="z", Y_FIELD="y", OUTPUT=output)
    assert "all or none of X_FIELD, Y_FIELD" in failure("fromsoldner", many(1), X_FIELD="x", OUTPUT=output)
    assert "TARGET_CRS" in failure("fromsoldner", many(1), TARGET_CRS="EPSG:0", OUTPUT=output)
    assert "Set LAT_FIELD and LON_FIELD" in failure("tosoldner", many(1), OUTPUT=output)
    assert not list(tmp_path.iterdir())


def test_taken_names_and_prefix():
    source = points([13], [52], X=["kept"], x_2=[1.0])
    assert run("tosoldner", source).layer.fields().names() == ["X", "x_2", "x_3", "y", "gamma", "scale"]
    result = run("tosoldner", source, PREFIX="s_", UNIT="toise")
    assert result.layer.fields().names()[2:] == ["s_x", "s_y", "s_gamma", "s_scale"]
    assert result.layer.attributeAlias(2) == "s_Abscissa x (toises)"
    assert result.row["X"] == "kept"


def test_selected_features_only():
    source = QgsProject.instance().addMapLayer(many(5))
    source.selectByIds([2, 4])
    assert sorted(run("fromsoldner", QgsProcessingFeatureSourceDefinition(source.id(), True))["x"]) == [1, 3]
    QgsProject.instance().removeMapLayer(source)


def test_progress_and_cancelling():
    log, steps = Log(), []
    log.progressChanged.connect(lambda percent: (steps.append(percent), percent > 30 and log.cancel()))
    result = run("fromsoldner", many(10_000), log=log)
    assert steps == sorted(steps)
    assert 3000 < len(result.rows) < 5000
    assert "You cancelled" in result.warnings


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson", "fgb"])
def test_files_keep_fields_and_place(tmp_path, suffix):
    expected = run("fromtuebingen", many(3), DMS=True)
    result = run("fromtuebingen", many(3), DMS=True, OUTPUT=str(tmp_path / f"out.{suffix}"))
    assert set(expected.rows[0]) <= set(result.rows[0])
    assert sorted(result["lat"]) == pytest.approx(expected["lat"], abs=1e-13)
    assert result.layer.crs().authid() == "EPSG:4326"


def test_an_unwritable_output_fails(tmp_path):
    (tmp_path / "file").touch()
    assert "Cannot write OUTPUT" in failure("fromsoldner", many(3), OUTPUT=str(tmp_path / "file" / "out.gpkg"))
    assert "Cannot write" in failure("fromtuebingen", many(3), REPORT=str(tmp_path / "file" / "out.html"))


@pytest.mark.long
@pytest.mark.parametrize(
    "suffix", ["gpkg", "shp", "csv", "geojson", "fgb", "xlsx", "ods", "dbf", "geojsonl", "kml", "gml", "mif"]
)
@pytest.mark.parametrize(("share", "lacking"), [(0.5, 0), (0.999, 0), (1, 40)])
def test_a_full_disk_fails(tmp_path, suffix, share, lacking):
    source = many(2000)
    run("fromsoldner", source, OUTPUT=str(tmp_path / f"all.{suffix}"))
    size = max(path.stat().st_size for path in tmp_path.iterdir() if not path.name.endswith(("-wal", "-shm")))
    with file_size_limit(int(size * share) - lacking):
        message = failure("fromsoldner", source, OUTPUT=str(tmp_path / f"cut.{suffix}"))
    assert "Cannot write OUTPUT" in message


NAMES = ["=1+1", "@SUM(A1)", "+cmd|x", "of:=1+1", "− 12,5", "-12,5", "plain"]


def test_text_stays_text_in_csv(tmp_path):
    table = layer(name=NAMES * 2, x=[0.0] * 7 + [None] * 7, y=[0.0] * 14)
    import processing

    paths = {name: str(tmp_path / f"{name}.csv") for name in ("OUTPUT", "REJECTED")}
    processing.run("classicalgeodesy:fromsoldner", {"INPUT": table, **paths})
    for path in paths.values():
        with open(path, encoding="utf-8-sig") as file:
            assert [row["name"] for row in csv.DictReader(file)] == ["'=1+1", "'@SUM(A1)", "'+cmd|x", *NAMES[3:]]
    assert "as a formula" in failure("fromsoldner", layer(**{"=A1": [1.0]}, x=[0.0], y=[0.0]), OUTPUT=paths["OUTPUT"])


@pytest.mark.parametrize("suffix", ["xlsx", "ods"])
def test_text_stays_text_in_spreadsheets(tmp_path, suffix):
    path = tmp_path / f"out.{suffix}"
    run("fromsoldner", layer(name=NAMES, x=[0.0] * 7, y=[0.0] * 7), OUTPUT=str(path))
    with zipfile.ZipFile(path) as archive:
        content = b"".join(map(archive.read, archive.namelist()))
    assert b">=1+1<" in content
    assert b"<f>" not in content
    assert b"table:formula" not in content
