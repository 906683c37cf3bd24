"""A flat grid with an origin of its own, and control points as evidence. GeographicLib lays the sites out."""

import cmath
import math
import re

import numpy as np
import pytest
from support import FOOT, failure, layer, metres_apart, near, points, program, run, transformed

from classical_geodesy.core.formats.system_file import read_system

SITE = np.array([0, 820 + 130j, 240 + 910j, 760 + 700j, 400 + 380j, -150 + 520j]) + (5000 + 2000j)  # x + i·y


def on_the_map(turn=23.0, unit=1.0, mirrored=False, site=SITE):
    """Longitudes and latitudes."""
    steps = site - SITE[4]
    steps = (steps.conj() if mirrored else steps) * unit * cmath.exp(1j * math.radians(turn))
    lat, lon, *_ = program(["GeodesicProj", "-z", 51.3, 7.4, "-r", "-p", 9], steps.imag, steps.real)
    return lon, lat


def control(count, lon, lat, site=SITE):
    return points(lon[:count], lat[:count], "EPSG:4258", x=site.real[:count], y=site.imag[:count])


def placed_by(path, crs="EPSG:4258"):
    result = run("fromsystem", layer(x=SITE.real, y=SITE.imag), SYSTEM_FILE=path, TARGET_CRS=crs)
    return np.array([result["map_x"], result["map_y"]])


@pytest.fixture
def fitted(tmp_path):
    return str(tmp_path / "fitted.json")


@pytest.mark.parametrize("turn", [0, 23, 161, -90])
def test_two_points_place_it_unchecked(fitted, turn):
    lon, lat = on_the_map(turn)
    result = run("fitsystem", control(2, lon, lat), SYSTEM="plane", FITTED=fitted)
    assert placed_by(fitted) == near(np.array([lon, lat]), 1e-8)
    assert "no check yet" in result.warnings
    assert "more than a survey errs" not in result.warnings
    azimuth = float(re.search(r"x runs at an azimuth of ([\d.]+)°", result.log)[1])
    assert (azimuth - turn + 180) % 360 - 180 == near(0, 0.02)


@pytest.mark.parametrize("mirrored", [False, True])
@pytest.mark.parametrize(
    ("unit", "key"), [(1, "metre"), (0.3048, "english-foot"), (1.896484, "vienna-klafter"), (2.5, "custom")]
)
def test_three_points_settle_the_mirroring_and_the_unit(fitted, unit, key, mirrored):
    lon, lat = on_the_map(200, unit, mirrored)
    result = run("fitsystem", control(3, lon, lat), SYSTEM="plane", FITTED=fitted)
    assert read_system(fitted).unit == key
    assert result.warnings == ""
    in_utm = np.array([transformed(point, "EPSG:4258", "EPSG:25832") for point in zip(lon, lat)]).T
    assert placed_by(fitted, "EPSG:25832") == near(in_utm, 0.002)


@pytest.mark.parametrize("mirrored", [False, True])
def test_its_file_works_wherever_a_system_file_does(tmp_path, fitted, mirrored):
    lon, lat = on_the_map(115, 0.3048, mirrored)
    run("fitsystem", control(4, lon, lat), SYSTEM="plane", FITTED=fitted)
    back = run("tosoldner", points(lon, lat, "EPSG:4258"), SYSTEM_FILE=fitted)
    assert back["x"] + 1j * back["y"] == near(SITE, 0.005)
    again = str(tmp_path / "again.json")
    run("fitsystem", control(6, lon, lat), SYSTEM_FILE=fitted, MODEL="affine", FITTED=again)
    assert placed_by(again) == near(np.array([lon, lat]), 1e-8)
    (tmp_path / "list.csv").write_text("x;y\n" + "".join(f"{each.real};{each.imag}\n" for each in SITE))
    listed = run("placeledger", FILE=str(tmp_path / "list.csv"), SYSTEM_FILE=fitted, TARGET_CRS="EPSG:4258")
    assert listed.results["SYSTEM"] == "plane"
    assert listed["map_x"] == near(lon, 1e-8)
    drawn = run("tosoldner", points(lon, lat, "EPSG:4258"), SYSTEM_FILE=fitted, GEOMETRY="grid")
    for row, true in zip(drawn.rows, zip(lon, lat)):
        assert metres_apart(transformed(row["@"].asPoint(), drawn.layer.crs(), "EPSG:4258"), true) < 0.05
    assert run("systemcrs", SYSTEM_FILE=fitted).results


def test_one_point_is_too_few_and_only_the_fit_offers_it():
    assert "needs at least 2" in failure("fitsystem", control(1, *on_the_map()), SYSTEM="plane")
    assert "SYSTEM" in failure("fromsystem", layer(x=[0.0], y=[0.0]), SYSTEM="plane")


@pytest.mark.parametrize("mirrored", [False, True])
def test_a_turned_site_grid_is_no_solved_soldner_system(fitted, mirrored):
    lon, lat = on_the_map(mirrored=mirrored)
    result = run("identifysystem", control(5, lon, lat), FOUND=fitted)
    assert result.results["SYSTEM"] == "plane"
    assert result.results["AMBIGUOUS"] is False
    assert "Soldner" not in result.log
    assert placed_by(fitted) == near(np.array([lon, lat]), 1e-8)
    assert metres_apart(result.row["@"].asPoint(), (lon[:5].mean(), lat[:5].mean())) < 1


@pytest.mark.parametrize("wrong", [0, 1, 2])
@pytest.mark.parametrize("azimuth", [0, 100, 230])
def test_a_misclick_among_three_is_pointed_at_and_the_unit_is_not_blamed(wrong, azimuth):
    ledger = np.array([150000 + 21000j, 150400 + 21300j, 154800 + 23900j])
    true = run("fromtuebingen", layer(x=ledger.real, y=ledger.imag), TARGET_CRS="EPSG:25832")
    places = true["map_y"] + 1j * true["map_x"] + np.array([1, -1j, 0.5 + 1j])
    places[wrong] += 350 * cmath.exp(1j * math.radians(azimuth))
    result = run("fitsystem", points(places.imag, places.real, "EPSG:25832", x=ledger.real, y=ledger.imag))
    assert np.flatnonzero(result["outlier"]).tolist() == [wrong]
    assert "UNIT" not in result.warnings


def test_a_wrong_unit_is_still_blamed():
    ledger = np.array([150000 + 21000j, 150400 + 21300j, 154800 + 23900j])
    true = run("fromtuebingen", layer(x=ledger.real, y=ledger.imag), TARGET_CRS="EPSG:25832")
    in_metres = ledger * FOOT
    result = run("fitsystem", points(true["map_x"], true["map_y"], "EPSG:25832", x=in_metres.real, y=in_metres.imag))
    assert not result["outlier"].any()
    assert "UNIT" in result.warnings


def test_a_far_control_point_rejects_a_doubtful_system(tmp_path, fitted):
    found, ledger = str(tmp_path / "found.json"), {"x": [5658500.0], "y": [5411500.0]}
    guess = run("identifysystem", layer(**ledger), NEAR="13.74,51.05 [EPSG:4326]", FOUND=found)
    lon, lat = guess.rows[0]["@"].asPoint()
    message = failure("fitsystem", points([lon], [lat + 0.036], **ledger), SYSTEM_FILE=found, MODEL="shift")
    assert guess.results["AMBIGUOUS"] is True
    assert "4 km from where it puts them" in message
    close = run("fitsystem", points([lon], [lat + 0.001], **ledger), SYSTEM_FILE=found, MODEL="shift", FITTED=fitted)
    assert "certainty" not in close.warnings
