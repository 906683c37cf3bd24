"""Schulze and Jordan, Zeitschrift für Vermessungswesen 25 (1896). Exact values are held to half their last digit."""

import numpy as np
import pytest
from support import BESSEL, FAR_END, POSITION, custom, dms, geodsolve, layer, near, run, seconds, vertices

from classical_geodesy.core.catalogue import SYSTEMS
from classical_geodesy.core.historical.methods import METHODS
from classical_geodesy.core.historical.worksheet import Worksheet

LAT0, LON0 = dms(51, 50), dms(29, 18, 7.8178)
N0 = 10**6.8055411943  # the radius of his sphere, as Schulze prints it
FERRO = {"MERIDIAN": "ferro"}


def examples():
    return layer(b=[LAT0 - 0.5] * 2, l=[LON0 + 0.5, LON0 + 1])


def test_soldner_coordinates_of_the_examples():
    result = run("tosoldner", examples(), **POSITION, **custom(LAT0, LON0))
    xy = np.c_[result["x"], result["y"]]
    assert xy == near(np.array([[-55504.6448, 34842.2248], [-55148.5194, 69682.8319]]), 5e-5)
    # Form 6 works with seven-place logarithms: one unit is 13 mm at 55 km, and several roundings add up.
    assert xy == near(np.array([[-55504.648, 34842.218], [-55148.540, 69682.823]]), 0.026)


@pytest.mark.parametrize(
    ("method", "expected", "tolerance"),
    [
        ("exact", [[-55503.81762, 34843.54239], [-55145.23225, 69685.43317]], 5e-6),
        # Eight-place logarithms, which Schulze rates at 1.6 mm.
        ("schulze", [[-55503.818, 34843.543], [-55145.232, 69685.433]], 0.0016),
        # Jordan's own check of these series closes to 0.63 mm.
        ("jordan", [[-55503.8176, 34843.5423], [-55145.2319, 69685.4332]], 0.00063),
    ],
)
def test_the_two_examples(method, expected, tolerance):
    result = run("totransverse", examples(), **POSITION, **FERRO, METHOD=method)
    assert np.c_[result["x"], result["y"]] == near(np.array(expected), tolerance)
    assert ("dev_m" in result.rows[0]) == (method != "exact")
    assert "outside the range" not in result.warnings


def test_schulzes_axes_and_terms():
    row = run("totransverse", examples(), **POSITION, **FERRO, METHOD="schulze", AXES="east-south").rows[0]
    assert (row["x"], row["y"]) == near((34843.543, 55503.818), 0.0016)
    sheet, dessau = Worksheet(), SYSTEMS["dessau"]
    METHODS["schulze"].to_ledger(dessau, LAT0 - 0.5, dessau.projection.lon0 + 0.5, sheet)
    terms = {name: value for name, value, _ in sheet.terms}
    printed = {"v₀": 34462.175, "K": 34462.716, "W": 118.225, "U": 55505.124, "y − U": -1.3064, "x − K": 380.827}
    assert {name: terms[name] for name in printed} == near(printed, 0.0016)


def test_schulzes_conformal_ordinate():
    position = run("fromtransverse", layer(x=[32000.0], y=[68000.0]), METHOD="schulze").row
    row = run(
        "totransverse", layer(b=[position["lat"]], l=[position["lon"]]), **POSITION, METHOD="schulze", CONFORMAL=True
    ).row
    assert row["x"] == near(32000.1337, 5e-5)


def arc_seconds(x, y, **parameters):
    row = run("fromtransverse", layer(x=[x], y=[y]), **FERRO, **parameters).row
    return (row["lat"] - LAT0) * 3600, (row["lon"] - LON0) * 3600, row["gamma"] * 3600


@pytest.mark.parametrize(
    ("x", "y", "conformal", "exact"),
    [
        (5e4, 5e4, False, (1609.761558, 2637.728331, 2073.867628)),
        (1e4, 1e4, True, (323.265933, 523.353035, 411.469146)),
        (4e4, 3e4, True, (1291.394975, 1579.494866, 1241.844723)),
    ],
)
def test_exact_positions(x, y, conformal, exact):
    assert arc_seconds(x, y, CONFORMAL=conformal) == near(exact, 5e-7)


@pytest.mark.parametrize(
    ("x", "y", "conformal", "printed"),
    [
        (5e4, 5e4, False, (1609.761558, 2637.728353, 2073.867605)),
        (50000.51143, 5e4, True, (1609.761558, 2637.728353, 2073.867605)),
        (1e4, 1e4, True, (323.265925, 523.353035, 411.469147)),
        (4e4, 3e4, True, (None, 1579.494863, 1241.84472)),
    ],
)
def test_jordans_printed_positions(x, y, conformal, printed):
    # Six or seven terms from logarithms, each printed to 10⁻⁶″; his check of γ closes to 0.000083″.
    results = arc_seconds(x, y, CONFORMAL=conformal, METHOD="jordan")
    for result, value, tolerance in zip(results, printed, (1e-5, 1e-5, 8.3e-5)):
        assert value is None or result == near(value, tolerance)


def test_jordans_last_latitude_does_not_follow_from_his_own_coefficients():
    x, y = 4e4, 3e4
    logs = (
        8.5099968343 - 10,
        1.50801371 - 10,
        9.3943620 - 20,
        4.1198080 - 20,
        4.8037047 - 20,
        8.10277 - 30,
        7.58202 - 30,
    )
    powers = (x, -(y**2), -(x**2), -(x**3), -x * y**2, -(x**2) * y**2, y**4)
    by_eq_24b = sum(10**log * power for log, power in zip(logs, powers))
    assert arc_seconds(x, y, CONFORMAL=True, METHOD="jordan")[0] == near(by_eq_24b, 1e-5)
    assert by_eq_24b - 1291.394840 == near(0.00013, 1e-5)  # the printed 52°11′31.394840″ is 4 mm short


def test_the_conformal_abscissa():
    position = run("fromtransverse", layer(x=[5e4], y=[5e4])).row
    row = run("totransverse", layer(b=[position["lat"]], l=[position["lon"]]), **POSITION, CONFORMAL=True).row
    omitted = 5e4**5 / (24 * 6.3824e6**4)  # the print stops at x³/6r²
    assert (row["x"] - omitted, row["y"]) == near((50000.51143, 50000), 5e-6)


@pytest.mark.parametrize("method", ["jordan", "schulze"])
@pytest.mark.parametrize("conformal", [False, True])
@pytest.mark.parametrize("origin", [(LAT0, 11), (-40, 179.9)])
def test_the_methods_work_both_ways_for_any_origin(method, conformal, origin):
    x, y = np.random.default_rng(1).uniform(-5e4, 5e4, (2, 50))
    options = {**custom(*origin), "METHOD": method, "CONFORMAL": conformal}
    there = run("fromtransverse", layer(x=x, y=y), **options)
    back = run("totransverse", layer(b=there["lat"], l=there["lon"]), **POSITION, **options)
    assert max(there["dev_m"].max(), back["dev_m"].max()) < 0.003
    assert np.hypot(back["x"] - x, back["y"] - y).max() < (1e-6 if method == "schulze" else 0.002)
    assert ("inverted numerically" in there.log) == (method == "schulze")


def test_beyond_the_methods_range():
    result = run("fromtransverse", layer(x=[0, 3e5], y=[0, 3e5]), METHOD="jordan")
    assert "from the exact result. Rows affected: 1. The first is row 2." in result.warnings


def test_the_line_between_jordans_points():
    result = run("reducelines", layer(x1=[1e4], y1=[1e4], x2=[4e4], y2=[3e4]), SYSTEM="dessau", CONFORMAL=True)
    row = result.row
    assert row["t_grid"] == seconds(dms(33, 41, 24.2431), 5e-5)
    assert (row["dir1"], row["dir2"] + 180) == seconds((dms(33, 41, 23.23043), dms(213, 41, 25.76212)), 5e-6)
    assert (row["dir1"], row["dir2"] + 180) == seconds((dms(33, 41, 23.2304), dms(213, 41, 25.7621)), 5e-5)
    assert row["s12"] == near(36055.20297, 5e-6)
    assert np.log10(row["s12"]) == near(4.55696795, 1e-8)  # the difference of two rounded logarithms
    assert (row["azi1"], row["azi2"] + 180) == seconds(
        (dms(33, 48, 14.6995), dms(214, 2, 7.6068)), 1e-4
    )  # two rounded terms
    assert len(vertices(row["@"])) == 2
    again = run("reducelines", layer([row["@"].asWkt()]), SYSTEM="dessau", CONFORMAL=True).row
    assert again["s_grid"] == near(row["s_grid"], 1e-4)


def test_from_the_origin_to_the_first_example():
    line = layer(b=[LAT0], l=[0.0], b2=[LAT0 - 0.5], l2=[0.5])
    row = run("geodesicinverse", line, **POSITION, **FAR_END, ELLIPSOID="bessel-1841").row
    assert row["s12"] == near(65534.07977, 5e-6)
    assert row["azi1"] == seconds(dms(147, 52, 53.31162), 5e-6)
    # Schulze's 1.6 mm, which across 65 km is 0.005″.
    assert row["s12"] == near(65534.0798, 0.0016)
    assert row["azi1"] == seconds(dms(147, 52, 53.3095), 0.005)


def on_schulzes_sphere(east, north):
    """The radius vector and its azimuth, for transverse-axis coordinates on his sphere of radius n₀."""
    sphere = custom(LAT0, 0, (N0, 0))
    end = run("fromtransverse", X=north, Y=east, **sphere).row
    figure = {name: sphere[name] for name in ("ELLIPSOID", "SEMI_MAJOR", "INV_FLATTENING")}
    line = run("geodesicinverse", LAT=LAT0, LON=0, LAT2=end["lat"], LON2=end["lon"], **figure).row
    return line["s12"], line["azi1"]


def test_schulzes_second_polar_example():
    """His eqs. 10–12 on the sphere, and 20–25 on the ellipsoid."""
    radius, azimuth = on_schulzes_sphere(69685.433, -55145.232)
    # One unit of an eight-place logarithm is 2 mm here; his series in t come out far better.
    assert radius == near(88864.7041, 0.0002)
    assert azimuth == seconds(dms(128, 21, 26.658897), 1e-5)
    row = run("geodesicinverse", LAT=LAT0, LON=0, LAT2=LAT0 - 0.5, LON2=1, ELLIPSOID="bessel-1841").row
    azi1, _, s12 = geodsolve(BESSEL, LAT0, 0, LAT0 - 0.5, 1, options=["-i"])
    assert row["s12"] == near(s12[0], 1e-6)
    assert row["azi1"] == seconds(azi1[0], 1e-6)
    assert row["s12"] == near(88864.7011, 0.002)
    assert row["azi1"] == seconds(dms(128, 21, 26.6726), 0.005)


def test_schulzes_corner_point():
    plane = run("reducelines", layer(x1=[0], y1=[0], x2=[32e3], y2=[68e3]), SYSTEM="dessau").row
    radius, azimuth = on_schulzes_sphere(68e3, 32e3)
    assert (plane["s_grid"], radius) == near((75153.1769, 75152.9198), 5e-5)
    assert (plane["t_grid"] - azimuth) * 3600 == near(2.1637, 1.5e-4)  # it rounds to one unit more
    # So the printed azimuth does not follow from his own difference.
    assert (dms(64, 47, 53.802) - azimuth) * 3600 == near(0.011, 0.0005)


def test_schulzes_corner_point_in_conformal_coordinates():
    position = run("fromtransverse", X=32e3, Y=68e3, METHOD="schulze").row
    x = run("totransverse", LAT=position["lat"], LON=position["lon"], METHOD="schulze", CONFORMAL=True).row["x"]
    ends = layer(x1=[0, 0], y1=[0, 0], x2=[32e3, x], y2=[68e3, 68e3])
    congruent, conformal = run("reducelines", ends, SYSTEM="dessau").rows
    assert conformal["s_grid"] - congruent["s_grid"] == near(0.05694, 1e-5)
    assert (congruent["t_grid"] - conformal["t_grid"]) * 3600 == near(0.33209, 5e-5)


def test_schulzes_conformal_scale():
    """1000 m northward and southward from the corner. He divides by N², so his figures are too small by N/M."""
    ends = layer(x1=[32000.134] * 2, y1=[68e3] * 2, x2=[33000.147, 31000.122], y2=[68e3] * 2)
    ppm = run("reducelines", ends, SYSTEM="dessau", CONFORMAL=True)["ppm"]
    assert ppm / 10 ** (6.8055411943 - 6.8044282989) == near([12.9327, 12.1491], 2e-4)


def test_jordans_check_by_eq_27b():
    sheet, dessau = Worksheet(), SYSTEMS["dessau"].with_conformal()
    lat, lon = LAT0 + 1609.761558 / 3600, dessau.projection.lon0 + 2637.728353 / 3600
    x = METHODS["jordan"].to_ledger(dessau, lat, lon, sheet).result.x
    terms = {name: value for name, value, _ in sheet.terms}
    printed = {"Δφ": 49746.75053, "λ²": 253.87345, "Δφλ²": -2.51437, "Δφ²": 1.89625, "Δφ³": 0.50146, "λ⁴": -0.00346}
    assert {name: terms[f"x: {name}"] for name in printed} == near(printed, 1e-4)
    # The seventh stands as 0.50371, and Δφ² with a minus. His own coefficients say otherwise.
    assert terms["x: Δφ²λ²"] == near(10 ** (4.63283 - 20) * (1609.761558 * 2637.728353) ** 2, 1e-6)
    assert terms["x: Δφ²"] == near(10 ** (3.8643715 - 10) * 1609.761558**2, 1e-6)
    assert x == near(50000.51100, 0.00063)  # as his checks close


def test_schulzes_argument_for_the_transverse_axis():
    soldner = run("reducelines", layer(x1=[32e3], y1=[68e3], x2=[33e3], y2=[68e3]), **custom(LAT0, 11)).row
    transverse = run("reducelines", layer(x1=[32e3], y1=[67e3], x2=[32e3], y2=[68e3]), SYSTEM="dessau").row
    assert soldner["s_grid"] - soldner["s12"] == near(0.057, 0.0005)
    # He divides by N², where the curvature calls for MN: 0.26 % more, on top of his rounding.
    assert transverse["s_grid"] - transverse["s12"] == near(0.0125, 0.00005 + 0.0026 * 0.0125)
    assert transverse["ppm"] == near((transverse["s_grid"] / transverse["s12"] - 1) * 1e6, 1e-6)


def test_a_line_needs_two_different_ends():
    table = layer(x1=[0.0, 5], y1=[0.0, 5], x2=[9.0, 5], y2=[0.0, 5])
    assert run("reducelines", table).reasons == ["Row 2, x1, y1, x2, y2: both ends are the same point"]
