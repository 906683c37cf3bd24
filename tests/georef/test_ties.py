"""The ties of Württemberg and Baden: against the index of sheet corners, GeodSolve, and files of release 1.1.0."""

import derive_ties
import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsExpression
from support import (
    DATA,
    FOOT,
    failure,
    geodsolve,
    layer,
    near,
    points,
    run,
    separation,
    shared_file,
    transformed,
    vertices,
)

from classical_geodesy.core.catalogue import SYSTEMS, ties_of
from classical_geodesy.core.formats.system_file import read_system, write_system

UTM, GRS80 = "EPSG:25832", (6378137, "1/298.257222101")
LANDS = derive_ties.LANDS


def index(key):
    return np.loadtxt(shared_file(f"data/{LANDS[key]}"), delimiter=",", skiprows=1).T


def placed(x, y, **parameters):
    result = run("fromsystem", layer(x=x, y=y), **{"TARGET_CRS": UTM, **parameters})
    return result["map_x"] + 1j * result["map_y"]


def over_the_land(key, count, seed=1):
    system = SYSTEMS[key]
    return system.from_plane(*np.random.default_rng(seed).uniform(system.area[::2], system.area[1::2], (count, 2)).T)


@pytest.mark.parametrize("key", LANDS)
def test_the_index_is_met_to_half_a_metre(key):
    x, y, east, north = index(key)
    misses = np.abs(placed(x, y, SYSTEM=key) - (east + 1j * north))
    assert np.sqrt(np.mean(misses**2)) < 0.5
    assert misses.max() < 3
    assert f"{misses.max():.1f} m at worst" in SYSTEMS[key].accuracy_note


@pytest.mark.parametrize("key", LANDS)
def test_the_script_gives_the_catalogues_tie(key):
    corners = derive_ties.read_corners(shared_file(f"data/{LANDS[key]}"))
    assert derive_ties.derive(SYSTEMS[key], corners) == SYSTEMS[key]


def test_wuerttemberg_is_laid_out_as_the_catalogue_says():
    x, y = over_the_land("tuebingen", 20)
    north, east = np.array([x, y]) * FOOT * 10**-0.0000185 * (1 + 18.92e-6)
    foot_lat, foot_lon, azimuth = geodsolve(GRS80, 48.5197864, 9.0507935, 15.71 / 3600, north)
    lat, lon, _ = geodsolve(GRS80, foot_lat, foot_lon, azimuth + 90, east)
    ours = placed(x, y, TARGET_CRS="EPSG:4258")
    assert separation(GRS80, lat, lon, ours.imag, ours.real).max() < 0.003  # a turned plane is not a turned axis


@pytest.mark.parametrize("key", LANDS)
def test_the_way_back_holds_far_beyond_the_land(key):
    system = SYSTEMS[key]
    north, east = np.random.default_rng(2).uniform(-1e6, 1e6, (2, 500)) * np.linspace(0, 1, 500)
    moved = system.adjustment.apply(north, east)
    assert np.array(system.adjustment.undo(*moved)) == near(np.array([north, east]), 1e-6)
    assert np.abs(moved[0] + 1j * moved[1] - (north + 1j * east) * system.adjustment.factor).max() < 7


@pytest.mark.parametrize(
    ("key", "series", "sheet"), [("baden", "baden", "239.31"), ("tuebingen", "wuerttemberg", "SO 8040")]
)
def test_sheets_and_expressions_follow_the_tie(key, series, sheet):
    row = run("sheetgrid", SERIES=series, SHEETS=sheet, TARGET_CRS=UTM).row
    x, y = (row["x_max"], row["y_max"]) if key == "baden" else (row["x_min"], row["y_min"])
    (corner,) = placed([x], [y], SYSTEM=key)
    by_expression = QgsExpression(f"cg_from_system({x}, {y}, '{key}', '{UTM}')").evaluate().asPoint()
    assert (row["sw_x"], row["sw_y"], *by_expression) == near((corner.real, corner.imag) * 2, 1e-6)


@pytest.mark.parametrize("model", ["shift", "similarity", "affine", "local"])
@pytest.mark.parametrize("crs", [UTM, "EPSG:3035"])
def test_a_fit_keeps_badens_bend(tmp_path, model, crs):
    path, (x, y), far = str(tmp_path / "fit.json"), over_the_land("baden", 8), over_the_land("baden", 20, seed=2)
    true = placed(x, y, SYSTEM="baden", TARGET_CRS=crs)
    result = run("fitsystem", points(true.real, true.imag, crs, x=x, y=y), SYSTEM="baden", MODEL=model, FITTED=path)
    assert result.results["RMS"] < 0.001
    assert placed(*far, SYSTEM_FILE=path) == near(placed(*far, SYSTEM="baden"), 0.002)


def test_a_datum_of_ones_own_takes_no_adjustment():
    row = run("fromsoldner", layer(x=[2e5], y=[5e4]), SYSTEM="baden", DATUM="EPSG:4314", TARGET_CRS="EPSG:4314").row
    assert (row["map_y"], row["map_x"]) == near((row["lat"], row["lon"]), 1e-12)


def test_a_drawing_in_baden_is_shown_in_its_place_and_recognised():
    parcel = layer(["LineString (400000 5280000, 401500 5282000)"], UTM)
    drawn = run("tosoldner", parcel, SYSTEM="baden")
    shown = [transformed(point, drawn.layer.crs(), UTM) for point in vertices(drawn.row["@"])[:, :2]]
    assert np.array(shown) == near(np.array([(400000, 5280000), (401500, 5282000)]), 0.01)
    assert "is ignored" not in run("fromsoldner", drawn.layer, SYSTEM="baden").warnings


def test_a_stray_feature_does_not_spoil_a_drawings_crs():
    drawn = run("totuebingen", layer(["LineString (9.1 48.6, 9.2 48.7)", "LineString (-74 40.7, -74 40.8)"]))
    shown = transformed(vertices(drawn.rows[0]["@"])[0, :2], drawn.layer.crs(), "EPSG:4326")
    assert shown == near((9.1, 48.6), 0.01 / 111e3)


def test_a_drawing_of_release_1_1_0_is_recognised():
    crs = QgsCoordinateReferenceSystem.fromProj("+proj=cass +lat_0=49.48760219 +lon_0=8.46061213 +ellps=bessel")
    line = run("reducelines", layer(["LineString (0 0, 0 -100000)"], crs), SYSTEM="baden").row
    assert line["s_grid"] == near(100000, 1e-6)


def test_a_fit_of_release_1_1_0_keeps_its_tie(tmp_path):
    """It holds a shift to these points, which lay 3 m east of that release's Württemberg."""
    stored, again = str(DATA / "system-version-2-tuebingen.json"), str(tmp_path / "again.json")
    x, y, grid = [1000.0, 9000, -7000], [2000.0, -6000, 5000], "EPSG:31467"
    true = np.array([3504400.734 + 5376074.245j, 3502107.927 + 5378364.012j, 3505261.489 + 5373783.527j]) + 3
    assert placed(x, y, SYSTEM_FILE=stored, TARGET_CRS=grid) == near(true, 0.03)
    control = points(true.real, true.imag, grid, x=x, y=y)
    assert "no longer shows" not in run("fitsystem", control, SYSTEM_FILE=stored, MODEL="shift", FITTED=again).warnings
    assert placed([3e5], [2e5], SYSTEM_FILE=again) == near(placed([3e5], [2e5], SYSTEM_FILE=stored), 0.03)


@pytest.mark.parametrize(
    ("old", "new", "entry"),
    [('"turn": 7.84', '"turn": 1e6', "adjustment.turn"), ("-0.604", "-6e4", "adjustment.bend.north")],
)
def test_a_damaged_adjustment_is_named(tmp_path, old, new, entry):
    path = tmp_path / "baden.json"
    write_system(SYSTEMS["baden"], path)
    path.write_text(path.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")
    assert f"“{entry}”" in failure("fromsystem", layer(x=[0.0], y=[0.0]), SYSTEM_FILE=str(path))


def test_files_of_version_3_open_whole():
    """Never change them: they stand for those that users hold."""
    folder, (x, y) = DATA, over_the_land("baden", 5)
    stored = read_system(folder / "system-version-3.json")
    assert stored.adjustment.turn == 7.84
    assert stored.adjustment.bend.east[5] == 1.703
    assert placed(x, y, SYSTEM_FILE=str(folder / "system-version-3.json")) == near(placed(x, y, SYSTEM="baden"), 1e-6)
    short = {"SYSTEM_FILE": str(folder / "system-version-3-grid.json"), "TARGET_CRS": "EPSG:31468"}
    assert placed([88.31], [21.46], **short) == near([4521460 + 5288310j], 1e-6)


def test_systems_that_are_as_far_off_share_a_line():
    (line,) = ties_of(["prussia-18", "prussia-23", "dessau"])
    assert line == "Prussia: 18, 23; Dessau – Within Germany the points may be 1 to 3 m off."
