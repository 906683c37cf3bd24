"""Lists in modern grids: finding them, and using the file that is found. QGIS lays the grids out."""

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsExpression
from support import (
    BESSEL,
    failure,
    has_beta2007,
    layer,
    metres_apart,
    near,
    points,
    program,
    run,
    shared_file,
    transformed,
    vertices,
)

from classical_geodesy.core.formats.system_file import read_system, write_system

WGS84, GK4 = "EPSG:4326", "EPSG:31468"
BETTER_TIED_TO_ETRS89 = ("EPSG:5513", "EPSG:5514", "EPSG:2399")
CHIEMGAU = (12.29, 47.73)


@pytest.fixture
def found(tmp_path):
    return str(tmp_path / "found.json")


def village(place, crs, count=6, seed=1):
    """The grid's first and second coordinates of points round a place."""
    scatter = np.random.default_rng(seed).uniform(-2e3, 2e3, (2, count))
    return (np.array(transformed(place, WGS84, crs))[:, None] + scatter).round(2)


def in_crs(first, second, source, target=WGS84):
    return np.array([transformed(point, source, target) for point in zip(first, second)]).T


def best_tied(crs):
    """Today's CRS that QGIS reaches best from this one."""
    return "EPSG:4258" if crs in BETTER_TIED_TO_ETRS89 else WGS84


def near_to(place):
    return f"{place[0] + 0.01},{place[1]} [{WGS84}]"


def on_the_map(ledger, identified, crs=WGS84, **parameters):
    fields = {name: identified.results[name] for name in ("X_FIELD", "Y_FIELD")}
    result = run("fromsystem", ledger, SYSTEM_FILE=identified.results["FOUND"], TARGET_CRS=crs, **fields, **parameters)
    assert "far outside" not in result.warnings
    return np.array([result["map_x"], result["map_y"]])


@pytest.mark.parametrize(
    ("crs", "place"),
    [
        ("EPSG:31467", (9.2, 48.8)),
        ("EPSG:31466", (9.2, 48.8)),  # beyond its zone
        ("EPSG:25832", (13.4, 48.6)),
        ("EPSG:31469", (14.45, 51.18)),  # Saxony, where Poland's grid has the same numbers
        ("EPSG:2176", (15.3, 51.2)),
        ("EPSG:5514", (14.4, 50.1)),
        ("EPSG:5513", (16.6, 49.2)),  # south and west
        ("EPSG:2180", (17.0, 52.4)),
        ("EPSG:31256", (16.3, 48.2)),
        ("EPSG:3857", (11.0, 50.0)),
        ("EPSG:27572", (5.0, 47.3)),  # grads from Paris
        ("EPSG:2227", (-122.4, 37.8)),  # US survey feet
    ],
)
def test_a_grid_is_found_and_its_file_places_the_list(found, crs, place):
    first, second = village(place, crs)
    for names in ("xy", "yx"):
        ledger = layer(**dict(zip(names, (first, second))))
        result = run("identifysystem", ledger, NEAR=near_to(place), FOUND=found)
        assert result.results["SYSTEM"] == crs
        assert f"with {names[0]} as X, {names[1]} as Y, and {crs}" in result.warnings
        today = best_tied(crs)
        assert metres_apart(result.rows[0]["@"].asPoint(), transformed((first.mean(), second.mean()), crs, today)) < 1
        assert on_the_map(ledger, result, crs) == near(np.array([first, second]), 0.005)
        assert on_the_map(ledger, result) == near(in_crs(first, second, crs, today), 1e-7)


@pytest.mark.parametrize(
    ("crs", "place", "rival"),
    [
        ("EPSG:31469", (14.45, 51.18), "EPSG:2176"),
        ("EPSG:23032", (11.1, 49.5), "EPSG:23032"),
        ("EPSG:2399", (13.7, 51.0), "EPSG:2399"),
        ("EPSG:31467", (9.2, 48.8), None),
    ],
)
def test_a_grid_that_lands_close_by_is_a_rival(crs, place, rival):
    y, x = village(place, crs)
    result = run("identifysystem", layer(x=x, y=y), NEAR=near_to(place))
    assert result.results["AMBIGUOUS"] == bool(rival)
    assert not rival or rival in result.warnings.partition("Other grids")[2].splitlines()[0]
    exact = run("identifysystem", points(*in_crs(y, x, crs, best_tied(crs)), x=x, y=y)).results
    assert exact["SYSTEM"] == crs
    assert exact["AMBIGUOUS"] is False


SHORT_FORMS = {
    "five digits": lambda values: values % 1e5,
    "six digits": lambda values: values % 1e6,
    "kilometres": lambda values: values / 1000,
    "kilometres of two digits": lambda values: values % 1e5 / 1000,
}


@pytest.mark.long
@pytest.mark.parametrize("form", SHORT_FORMS)
def test_a_shortened_list_needs_support(found, form):
    east, north = village(CHIEMGAU, GK4)
    y, x = map(SHORT_FORMS[form], (east, north))
    unit = " (km)" if "kilometres" in form else ""
    for ledger, place, ambiguous in (
        (layer(x=x, y=y), near_to(CHIEMGAU), True),
        (layer(x=y, y=x), near_to(CHIEMGAU), True),
        (layer(**{f"Rechts{unit}": y, f"Hoch{unit}": x}), near_to(CHIEMGAU), False),
        (points(*in_crs(east, north, GK4), x=x, y=y), None, False),
    ):
        result = run("identifysystem", ledger, NEAR=place, FOUND=found)
        assert result.results["SYSTEM"] == GK4
        assert result.results["AMBIGUOUS"] == ambiguous
        assert on_the_map(ledger, result, GK4) == near(np.array([east, north]), 0.001)


@pytest.mark.parametrize(("crs", "place"), [("EPSG:25832", (10.4, 51.8)), ("EPSG:31466", (7.2, 51.5))])
def test_kilometres_are_not_taken_for_metres_from_an_origin_close_by(crs, place):
    y, x = village(place, crs) / 1000
    result = run("identifysystem", layer(x=x, y=y), NEAR=near_to(place))
    assert result.results["SYSTEM"] == crs
    assert result.rows[0]["unit"] == "kilometre"
    assert result.results["AMBIGUOUS"] is True


def test_a_short_list_across_a_round_line_is_not_placed_silently(found):
    ledger = layer(Rechts=[21460.0, 21905, 21122, 21300], Hoch=[99310.0, 99742, 99055, 120])
    result = run("identifysystem", ledger, NEAR="12.29,47.83 [EPSG:4326]", FOUND=found)
    assert result.results["SYSTEM"] == GK4
    assert result.results["AMBIGUOUS"] is True
    assert "other leading digits" in result.warnings
    assert "far outside" in run("fromsystem", ledger, SYSTEM_FILE=found).warnings


@pytest.mark.parametrize("constants", [(570000, 240000), (643210.55, 238765.4), (0, 200000), (-10000, 0)])
@pytest.mark.parametrize("crs", ["EPSG:23700", WGS84])
def test_a_grid_less_two_constants(found, constants, crs):
    east, north = village((19.1, 47.5), "EPSG:23700", count=7)
    y, x = east - constants[0], north - constants[1]
    x[3] += 40
    result = run("identifysystem", points(*in_crs(east, north, "EPSG:23700", crs), crs, x=x, y=y), FOUND=found)
    assert result.results["SYSTEM"] == "EPSG:23700"
    assert result.results["AMBIGUOUS"] is False
    assert read_system(found).false_origin == near((-constants[1], -constants[0]), 0.002)
    assert [line for line in result.warnings.splitlines() if "does not agree" in line] == [
        "Row 4 does not agree with the others and was left out. Check its values."
    ]


@pytest.mark.long
@pytest.mark.parametrize("crs", ["EPSG:31466", "EPSG:3857", "EPSG:3035", "EPSG:25833"])
@pytest.mark.parametrize("seed", range(3))
def test_exact_rows_are_never_blamed(crs, seed):
    random = np.random.default_rng(seed)
    lon, lat = np.array([[9.2], [48.8]]) + random.normal(0, 0.03, (2, 7)) * [1, 1, 1, 1, 1, 4, 8]
    y, x = in_crs(lon, lat, WGS84, crs)
    for turn in (1, np.exp(0.3j)):  # the second is no grid, and no Soldner system either
        ledger = (x + 1j * y if turn == 1 else (x - x[0] + 1j * (y - y[0])) * turn).round(2)
        assert "does not agree" not in run("identifysystem", points(lon, lat, x=ledger.real, y=ledger.imag)).warnings


@pytest.fixture
def short_grid(found):
    run("identifysystem", layer(Rechts=[21460.0], Hoch=[88310.0]), NEAR=near_to(CHIEMGAU), FOUND=found)
    return found


def test_a_grids_fields_are_those_of_transverse_mercator(short_grid, tmp_path):
    row = run("fromsystem", layer(x=[88310.0], y=[21460.0]), SYSTEM_FILE=short_grid).row
    command = ["TransverseMercatorProj", "-r", "-l", 12, "-k", 1, "-e", *BESSEL, "-p", 9]
    expected = program(command, 21460, 5288310)[:, 0]
    assert [row[name] for name in ("lat", "lon", "gamma", "scale")] == near(expected, 1e-8)
    assert "sheet" not in row
    back = run("tosoldner", points([row["lon"]], [row["lat"]], "EPSG:4314"), SYSTEM_FILE=short_grid).row
    assert (back["x"], back["y"]) == near((88310, 21460), 1e-4)
    # A change of datum by seven parameters drops the height that it gives rise to, and so comes back 0.6 mm off.
    east, north = transformed(transformed((4521460, 5288310), GK4, WGS84), WGS84, GK4)
    back = run("tosoldner", points([row["map_x"]], [row["map_y"]]), SYSTEM_FILE=short_grid).row
    assert (back["x"], back["y"]) == near((north - 5200000, east - 4500000), 1e-4)
    point = QgsExpression(f"cg_from_system(88310, 21460, '{short_grid}', '{GK4}')").evaluate().asPoint()
    assert tuple(point) == near((4521460, 5288310), 1e-6)
    write_system(read_system(short_grid), tmp_path / "copy.json")
    assert read_system(tmp_path / "copy.json") == read_system(short_grid)
    far = run("fromsystem", layer(x=[88310.0, 1e9], y=[21460.0, 1e9]), SYSTEM_FILE=short_grid)
    assert len(far.rows) == 1
    assert len(far.reasons) == 1


@pytest.mark.long
@pytest.mark.parametrize("model", ["shift", "similarity", "affine", "local"])
@pytest.mark.parametrize("crs", [GK4, "EPSG:25832", WGS84])
def test_a_plain_fit_in_the_grid(short_grid, tmp_path, model, crs):
    path, (east, north) = str(tmp_path / "fit.json"), village(CHIEMGAU, GK4, count=12)
    site = (north - 5286000 + 1j * (east - 4520000)) * (1 if model == "shift" else 1.0002 * np.exp(0.5j))
    control = points(*in_crs(east[:8], north[:8], GK4, crs), crs, x=site.real[:8], y=site.imag[:8])
    result = run("fitsystem", control, SYSTEM_FILE=short_grid, MODEL=model, FITTED=path)
    assert result.results["RMS"] < 0.001
    for target, tolerance in ((GK4, 0.001), ("EPSG:3035", 0.01)):
        others = run("fromsystem", layer(x=site.real[8:], y=site.imag[8:]), SYSTEM_FILE=path, TARGET_CRS=target)
        assert np.array([others["map_x"], others["map_y"]]) == near(in_crs(east[8:], north[8:], GK4, target), tolerance)
    crs_found = run("systemcrs", SYSTEM_FILE=path).results
    shown = transformed((site.imag[0], site.real[0]), QgsCoordinateReferenceSystem.fromWkt(crs_found["WKT"]), GK4)
    assert shown == near((east[0], north[0]), 0.01)
    assert crs_found["MAX_DEVIATION"] < 0.01


def test_a_grids_crs_and_drawings(short_grid, tmp_path):
    drawn = run("tosoldner", layer(["LineString (4521460 5288310, 4521905 5288742)"], GK4), SYSTEM_FILE=short_grid)
    assert vertices(drawn.row["@"])[0, :2] == near((21460, 88310), 1e-4)
    assert transformed((21460, 88310), drawn.layer.crs(), GK4) == near((4521460, 5288310), 1e-3)
    assert "is ignored" not in run("fromsystem", drawn.layer, SYSTEM_FILE=short_grid).warnings
    whole = str(tmp_path / "whole.json")
    run("identifysystem", layer(x=[5288310.0], y=[4521460.0]), NEAR=near_to(CHIEMGAU), FOUND=whole)
    assert QgsCoordinateReferenceSystem.fromWkt(run("systemcrs", SYSTEM_FILE=whole).results["WKT"]).authid() == GK4
    row = run("convertsystem", layer(x=[88310.0], y=[21460.0]), SYSTEM_FILE=short_grid, TARGET_SYSTEM_FILE=whole).row
    assert (row["x_2"], row["y_2"]) == near((5288310, 4521460), 1e-4)
    assert "DATUM" in failure("fromsystem", layer(x=[0.0], y=[0.0]), SYSTEM_FILE=whole, DATUM="EPSG:4258")


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ('"crs": "EPSG:31468"', '"crs": "+proj=utm"', "no projected CRS"),
        ('"crs": "EPSG:31468"', '"crs": "EPSG:4314"', "no projected CRS"),
        ('"crs": "EPSG:31468"', '"crs": "EPSG:1"', "EPSG:1"),
        ('"crs": "EPSG:31468"', '"crs": "EPSG:25832"', "does not lie on its datum"),
    ],
)
def test_a_damaged_grid_is_named(short_grid, tmp_path, old, new, cause):
    path = tmp_path / "damaged.json"
    path.write_text((tmp_path / "found.json").read_text(encoding="utf-8").replace(old, new), encoding="utf-8")
    assert cause in failure("fromsystem", layer(x=[0.0], y=[0.0]), SYSTEM_FILE=str(path))


@pytest.mark.parametrize(
    ("file", "place", "system", "first_row"),
    [
        ("saxony-gk5", "14.45,51.18", "EPSG:31469", (14.443814, 51.185281)),
        ("short-gk", "12.29,47.73", GK4, (12.28466, 47.73276)),
        ("gk-in-km", "9.17,48.78", "EPSG:31467", None),
        ("zone2-beyond", "9.19,48.77", "EPSG:31466", (9.16, 48.77)),
        ("state-plane", "-122.42,37.825", "EPSG:2227", None),
    ],
)
def test_the_lists_that_release_1_1_0_missed(found, file, place, system, first_row):
    ledger = run("readledger", FILE=str(shared_file(f"identify/{file}.csv"))).layer
    result = run("identifysystem", ledger, NEAR=f"{place} [{WGS84}]", FOUND=found)
    assert result.results["SYSTEM"] == system
    if system == GK4 and not has_beta2007():  # by which that position was computed
        placed = run(
            "fromsystem",
            ledger,
            SYSTEM_FILE=found,
            X_FIELD=result.results["X_FIELD"],
            Y_FIELD=result.results["Y_FIELD"],
        )
        assert "good to 3 m" in placed.log
        assert metres_apart(on_the_map(ledger, result)[:, 0], first_row) < 3
    else:
        assert not first_row or metres_apart(on_the_map(ledger, result)[:, 0], first_row) < 1
