"""Control-point fits. The true positions come from GeodesicProj, on a grid distorted here."""

import json
import os
from contextlib import suppress

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem
from support import DATA, FOOT, failure, has_beta2007, layer, near, points, program, run, transformed

from classical_geodesy.core.catalogue import SYSTEMS
from classical_geodesy.core.fit import compare_models, fit_system
from classical_geodesy.core.formats.system_file import read_system, write_system
from classical_geodesy.core.messages import GeodesyError

TURN = np.radians(40 / 3600)
MATRICES = {
    "shift": np.eye(2),
    "similarity": 1.00003 * np.array([[np.cos(TURN), -np.sin(TURN)], [np.sin(TURN), np.cos(TURN)]]),
    "affine": np.array([[1.00002, 3e-5], [-1e-5, 0.99996]]),
}
TIE = (1 + 18.92e-6) * np.exp(1j * np.radians(15.71 / 3600))
ETRS89 = {"TARGET_CRS": "EPSG:4258"}
VERSION_1 = DATA / "system-version-1.json"


def truth(x, y, model="similarity", errors=0, origin=(48.5197864, 9.0507935), tie=TIE):
    tied = (np.array(x) + 1j * np.array(y)) * FOOT * 10**-0.0000185 * tie
    north, east = MATRICES[model] @ np.array([tied.real, tied.imag]) + [[12.5], [-7.25]] + errors
    command = ["GeodesicProj", "-c", *origin, "-e", 6378137, "1/298.257222101", "-r", "-p", 9]
    return program(command, east, north)[:2]


def controls(count=8, model="similarity", errors=0, seed=1):
    x, y = np.random.default_rng(seed).uniform(-2e5, 2e5, (2, count))
    return x, y, *truth(x, y, model, errors)


def fit(x, y, lat, lon, attempt=run, **parameters):
    return attempt("fitsystem", points(lon, lat, "EPSG:4258", x=x, y=y), **parameters)


@pytest.mark.parametrize("model", MATRICES)
def test_a_distortion_is_recovered_at_points_left_out(tmp_path, model):
    path = str(tmp_path / "fitted.json")
    result = fit(*controls(model=model), MODEL=model, FITTED=path)
    assert result.results["RMS"] < 1e-6
    assert not result["outlier"].any()
    x, y, lat, lon = controls(20, model, seed=2)
    placed = run("fromtuebingen", layer(x=x, y=y), SYSTEM_FILE=path, **ETRS89)
    assert np.c_[placed["map_y"], placed["map_x"]] == near(np.c_[lat, lon], 0.001 / 111_200)
    assert "fitted to 8 control points" in placed.log
    assert "survey's grid lies" not in placed.log
    assert placed["lat"] == near(run("fromtuebingen", layer(x=x, y=y))["lat"], 0)
    for algorithm in ("totuebingen", "tosoldner", "totransverse", "toschreiber"):
        back = run(algorithm, points(lon, lat, "EPSG:4258"), SYSTEM_FILE=path)
        assert np.hypot(back["x"] - x, back["y"] - y).max() * FOOT < 0.001
    found = run("systemcrs", SYSTEM_FILE=path).results
    by_crs = transformed((lon[0], lat[0]), "EPSG:4258", QgsCoordinateReferenceSystem.fromWkt(found["WKT"]))
    assert np.hypot(by_crs[0] - y[0], by_crs[1] - x[0]) * FOOT <= found["MAX_DEVIATION"]
    assert found["MAX_DEVIATION"] < {"shift": 0.005, "similarity": 0.5, "affine": 10}[model]  # the tie is turned
    sheet = run("sheetgrid", SHEETS="NO I 1", SYSTEM_FILE=path, **ETRS89).row
    assert (sheet["sw_y"], sheet["sw_x"]) == near(truth([0], [0], model)[:, 0], 1e-9)
    assert "HORIZON: the system was fitted" in failure(
        "fromtuebingen", layer(x=x, y=y), SYSTEM_FILE=path, HORIZON=False
    )


def test_a_file_of_version_2_opens_whole(tmp_path):
    """It holds a local fit of points that were moved 2 sin(x / 900) m east; x is in units of 0.3 m."""
    stored, copy = DATA / "system-version-2.json", tmp_path / "copy.json"
    write_system(read_system(stored), copy)
    assert read_system(copy) == read_system(stored)
    ledger, utm = layer(x=[1500.0], y=[2000.0]), {"TARGET_CRS": "EPSG:25832"}
    fitted = run("fromsoldner", ledger, SYSTEM_FILE=str(stored), **utm).row
    east, north = 460260.9551, 5481235.6486  # by GeodesicProj from Baden's tie of that time, and cs2cs with BETA2007
    assert (fitted["map_x"], fitted["map_y"]) == near((east + 2 * np.sin(1500 / 900), north), 0.03)
    # The Palatinate still has that tie. Unlike the fit, it needs the grid to land there.
    plain = run("fromsoldner", ledger, SYSTEM="palatinate", AXES="south-west", UNIT="custom", UNIT_LENGTH=0.3, **utm)
    stated, tolerance = ("0.9 m", 0.001) if has_beta2007() else ("3 m", 3)
    assert f"conversion to this CRS is good to {stated}" in plain.log
    assert (plain.row["map_x"], plain.row["map_y"]) == near((east, north), tolerance)


def test_a_fit_on_the_surveys_own_datum_turns_its_directions(tmp_path):
    path, (x, y) = str(tmp_path / "turned.json"), np.random.default_rng(1).uniform(-2e4, 2e4, (2, 6))
    true = run("fromtransverse", layer(x=x, y=y), TARGET_CRS="EPSG:4314")
    turned = (x + 1j * y) * np.exp(-1j * np.radians(2))
    run(
        "fitsystem",
        points(true["lon"], true["lat"], "EPSG:4314", x=turned.real, y=turned.imag),
        SYSTEM="dessau",
        FITTED=path,
    )
    fitted = run("fromtransverse", layer(x=turned.real, y=turned.imag), SYSTEM_FILE=path)
    assert fitted["lat"] == near(true["lat"], 1e-11)
    assert fitted["gamma"] == near(true["gamma"] + 2, 1e-9)
    line = run("reducelines", layer(x1=[0.0], y1=[0.0], x2=[100.0], y2=[0.0]), SYSTEM_FILE=path).row
    assert line["azi1"] == near(2, 1e-7)
    assert run("systemcrs", SYSTEM_FILE=path).results["MAX_DEVIATION"] < 0.5
    assert "not made for" in failure("fromtransverse", layer(x=x, y=y), SYSTEM_FILE=str(VERSION_1), METHOD="jordan")
    assert "no Württemberg system" in failure("fromtuebingen", layer(x=x, y=y), SYSTEM_FILE=path)


@pytest.mark.parametrize("model", MATRICES)
def test_leave_one_out_errors_equal_real_refits(tmp_path, model):
    columns = np.array(controls(7, model, np.random.default_rng(3).normal(0, 0.5, (2, 7))))
    result = fit(*columns, MODEL=model)
    assert result.results["RMS"] == pytest.approx(np.sqrt(np.mean(result["res_m"] ** 2)))
    assert np.hypot(result["res_x"], result["res_y"]) * FOOT == pytest.approx(result["res_m"])
    for index, (x, y, lat, lon) in enumerate(columns.T):
        rest = fit_system(SYSTEMS["tuebingen"], *np.delete(columns, index, axis=1), model).system
        grid, (north, east) = rest.map_projection.forward(lat, lon), rest.to_plane(x, y, on_map=True)
        assert result["loo_m"][index] == near(np.hypot(grid.north - north, grid.east - east), 1e-6)


@pytest.mark.parametrize("blunders", [[3], [3, 9]])
def test_planted_blunders_are_flagged(blunders):
    errors = np.random.default_rng(4).normal(0, 0.2, (2, 12))
    errors[0, blunders] += 8
    kept = fit(*controls(12, errors=errors))
    assert np.flatnonzero(kept["outlier"]).tolist() == blunders
    assert kept["res_x"][3] > 0
    assert "in row 4, is an outlier" in kept.warnings
    excluded = fit(*controls(12, errors=errors), EXCLUDE_OUTLIERS=True)
    assert excluded.results["RMS"] < 0.4 < kept.results["RMS"]
    assert excluded["res_m"][3] == near(8, 1)


def test_clean_sets_are_seldom_flagged():
    random, system = np.random.default_rng(5), SYSTEMS["berlin"]
    flagged = 0
    for _ in range(300):
        x, y = random.uniform(0, 2e4, (2, 9))
        lat, lon, *_ = system.to_geographic(x + random.normal(0, 1, 9), y + random.normal(0, 1, 9))
        flagged += fit_system(system, x, y, lat, lon, "similarity").outlier.any()
    assert flagged <= 9  # 3 are expected


def test_layouts_that_cannot_be_fitted():
    x, y, lat, lon = controls()
    assert "needs at least 2" in fit(x[:1], y[:1], lat[:1], lon[:1], failure)
    assert "needs at least 3" in fit(x[:2], y[:2], lat[:2], lon[:2], failure, MODEL="affine")
    assert "lie on a straight line" in fit(x, 2 * x, *truth(x, 2 * x), failure, MODEL="affine")
    assert "straight line" in fit(x, 2 * x, *truth(x, 2 * x)).warnings
    assert "may be mirrored or swapped" in fit(2 * x, x, *truth(x, 2 * x), failure)
    for model in MATRICES:
        assert "mirrored against the map: x and y seem to be swapped" in fit(y, x, lat, lon, failure, MODEL=model)
    assert "y seems to have the opposite sign" in fit(x, -y, lat, lon, failure)
    assert "x seems to have the opposite sign" in fit(-x, y, lat, lon, failure)
    assert "points, and AXES" in fit(-x, -y, lat, lon).warnings
    assert "points, and UNIT" in fit(x * FOOT, y * FOOT, lat, lon).warnings


def test_an_unchecked_fit_claims_no_accuracy(tmp_path):
    path = str(tmp_path / "two.json")
    assert fit(*controls(2), FITTED=path)["loo_m"].tolist() == [None, None]
    far = run("fromtuebingen", layer(x=[-3.5e5], y=[-2e5]), SYSTEM_FILE=path)
    assert "cannot say how far off" in far.warnings
    assert "well outside the control points" in far.warnings


def test_bad_control_points_are_rejected_and_the_rest_fitted():
    x, y, lat, lon = controls()
    x[2] = np.nan
    result = fit(x, y, lat, lon)
    assert result.results["CONVERTED_COUNT"] == 7
    assert len(result.reasons) == 1
    assert result.results["RMS"] < 1e-6


def test_every_system_survives_its_file(tmp_path):
    for system in SYSTEMS.values():
        write_system(system, tmp_path / "system.json")
        assert read_system(tmp_path / "system.json") == system


def test_a_file_of_version_1_opens_whole():
    """Never change that file: it stands for those that users hold."""
    lat, lon = truth([99715.04], [32552.36], origin=(48.5197, 9.0509), tie=1)
    row = run("fromtuebingen", layer(x=[99715.04], y=[32552.36]), SYSTEM_FILE=str(VERSION_1), **ETRS89).row
    assert row["map_y"] == near(lat[0], 1e-10)
    assert row["map_x"] == near(lon[0], 1e-10)
    assert row["sheet"] == "NO XXV 9"


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"version": 1', '"version": 5', "newer version 5"),
        ('"format"', '"formed"', "no system file"),
        ('"unit": "w', '"unit": "x', "“unit” is missing or invalid"),
        ('"lat0": 48.5197,', '"lat0": NaN,', "“placement.lat0”"),
        ('"axes"', '"axis": 1, "axes"', "“axis” is unknown"),
        ('"fit"', '"fitt"', "“fit” is missing"),
        ("EPSG:4258", "EPSG:1", "does not know the system's datum"),
        ("}\n", "", "damaged"),
    ],
)
def test_a_damaged_or_newer_file_is_named_as_such(tmp_path, old, new, message):
    path = tmp_path / "system.json"
    path.write_text(VERSION_1.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")
    assert message in failure("fromsoldner", layer(x=[0.0], y=[0.0]), SYSTEM_FILE=str(path))


def test_a_failed_write_leaves_the_old_file(tmp_path, monkeypatch):
    path = tmp_path / "system.json"
    write_system(SYSTEMS["berlin"], path)

    def disk_full(descriptor):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "fsync", disk_full)
    with pytest.raises(GeodesyError, match="No space left"):
        write_system(SYSTEMS["dessau"], path)
    assert json.loads(path.read_text(encoding="utf-8"))["name"] == "Soldner Berlin"
    assert list(tmp_path.iterdir()) == [path]


@pytest.mark.parametrize("model", [*MATRICES, "local"])
@pytest.mark.parametrize("spread", [0.01, 1.0])
def test_degrees_taken_for_lengths_are_named(tmp_path, model, spread):
    lat, lon = np.random.default_rng(1).uniform(0, spread, (2, 6)) + np.array([[48.5], [9.0]])
    message = fit(lat, lon, lat, lon, failure, MODEL=model, REPORT=str(tmp_path / "report.html"))
    assert "latitude and longitude were chosen as x and y" in message
    x, y = (lat - 48.5) * 388_000, (lon - 9) * 257_000
    assert "Assign it the right CRS" in failure("fitsystem", points(lon, lat, "EPSG:25832", x=x, y=y), MODEL=model)


def test_clustered_points_give_a_fit_or_a_message():
    random, fitted = np.random.default_rng(4), 0
    for _ in range(300):
        centres = random.normal(0, 10.0 ** random.integers(-2, 4), (random.integers(1, 8), 2))
        if random.random() < 0.3:
            centres[:, 1] = 0
        count = random.integers(1, 14)
        x, y = (random.choice(centres, count) + random.normal(0, random.choice([0, 1e-4, 0.02]), (count, 2))).T
        errors = random.normal(0, random.choice([0, 0.01, 1]), (2, count)) * random.choice([1, 1, 100], count)
        true = SYSTEMS["berlin"].to_geographic(x + errors[0], y + errors[1])
        model = random.choice([*MATRICES, "local"])
        with suppress(GeodesyError):
            result = fit_system(SYSTEMS["berlin"], x, y, true.lat, true.lon, model, random.random() < 0.5)
            for each in compare_models(result):
                assert np.isfinite(each.rms)
            fitted += 1
    assert fitted > 80


def test_one_point_far_away_is_a_blunder_and_no_degree():
    x, y = np.random.default_rng(1).uniform(0, 100, (2, 7))
    lat, lon = truth(x, y)
    lat[3] = 10
    assert fit(x, y, lat, lon, MODEL="shift")["outlier"].tolist() == [row == 3 for row in range(7)]
