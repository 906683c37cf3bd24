"""Every computation runs without a layer, and the example of its help can be typed in as it stands."""

import re

import pytest
from checkout import ROOT
from qgis.core import QgsApplication, QgsExpression
from support import (
    BESSEL,
    FOOT,
    WGS84,
    dms,
    failure,
    geodsolve,
    layer,
    near,
    points,
    program,
    run,
    seconds,
    transformed,
)

from classical_geodesy.algorithms import ALGORITHMS
from classical_geodesy.core.text.angles import parse_angle

LINE = {"LAT": "49°30′ N", "LON": "0", "LAT2": "50°30′ N", "LON2": "1° E"}
# Each family's point: as latitude and longitude, and as x and y.
POINTS = {
    "schreiber": ("52°42′2.532516″ N", "31° east of Ferro", "0", "0"),
    "soldner": ("52°31′ N", "13°24′ E", "10930.128 m", "−15421.707 m"),
    "transverse": ("51°20′ N", "29°48′7.8178″ east of Ferro", "−55503.818 m", "34843.542 m"),
    "tuebingen": ("48°46′36.88682″ N", "26°50′27.81528″ east of Ferro", "99715.04", "32552.36"),
}
# What is typed, what is chosen from a list, and the results. Every text is a piece of the example.
EXAMPLES = {
    "geodesicdirect": (
        {"LAT": "50°56′6.7″ N", "LON": "0", "AZIMUTH": "274°21′3.18″", "DISTANCE": "300817.529 toises"},
        {"ELLIPSOID": "bessel-1825"},
        {"lat2": "51°02′12.720″ N", "lon2": "8°21′19.041″ W"},
    ),
    "geodesicinverse": (LINE, {"ELLIPSOID": "bessel-1841"}, {"s12": "132315.375", "azi1": "32°25′21.511″"}),
    "gaussline": (LINE, {}, {"beta1": "32°25′21.4923″", "psi1": "+0.0189", "s12": "132315.375"}),
    "togausssphere": ({"LAT": "49°30′ N", "LON": "0"}, {}, {"u": "49°28′14.79881″", "log_m": "1.609", "k": "2.049"}),
    "fromgausssphere": ({"U": "49°30′", "LAM": "0"}, {}, {"lat": "49°31′45.3884″"}),
    "fromsystem": ({"X": "0", "Y": "0"}, {}, {"lat": "48°31′12.4″"}),
    "convertsystem": (
        {"X": "0", "Y": "0"},
        {"SYSTEM": "prussia-18", "TARGET_SYSTEM": "berlin"},
        {"x": "10000", "y": "40000"},
    ),
    **{f"to{name}": ({"LAT": lat, "LON": lon}, {}, {"x": x, "y": y}) for name, (lat, lon, x, y) in POINTS.items()},
    **{f"from{name}": ({"X": x, "Y": y}, {}, {"lat": lat, "lon": lon}) for name, (lat, lon, x, y) in POINTS.items()},
    "traverse": (
        {"START": "9.14,48.90 [EPSG:4326]", "END": "9.14,48.90 [EPSG:4326]"},
        {"INPUT": str(ROOT / "examples" / "boundary.csv")},
        {"LENGTH": "947.501", "MISCLOSURE": "3.065"},
    ),
}


def as_printed(text):
    """The value, to half a unit of its last figure. One that is round is meant to be exact."""
    decimals = re.search(r"\.(\d+)", text)
    half = 0.5 * 10 ** -len(decimals[1]) if decimals else 1e-4
    if "°" not in text:
        return near(float(text.replace("−", "-").replace(" m", "")), half)
    degrees = parse_angle(text.replace(" east of Ferro", "")) - dms(17, 40) * ("Ferro" in text)
    return seconds(degrees, max(half, 5e-5))  # which is the millimetre of a typed x


@pytest.mark.parametrize("name", EXAMPLES)
def test_the_example_of_the_help_can_be_typed_in(name):
    typed, chosen, printed = EXAMPLES[name]
    help_text = QgsApplication.processingRegistry().algorithmById(f"classicalgeodesy:{name}").shortHelpString()
    assert [text for text in (*typed.values(), *printed.values()) if text not in help_text] == []
    result = run(name, **typed, **chosen)
    found = {**result.rows[-1], **result.results}
    assert {field: found[field] for field in printed} == {field: as_printed(text) for field, text in printed.items()}


def test_every_algorithm_for_one_point_has_such_an_example():
    typed = {each.ID for each in ALGORITHMS if each().create().outputDefinition("ANSWER")}
    assert typed == set(EXAMPLES) - {"traverse"}


def test_the_soldner_example_is_that_of_geographiclib():
    origin = dms(52, 25, 7.1338), dms(13, 37, 37.9332)
    east, north, *_ = program(["GeodesicProj", "-c", *origin, "-e", *BESSEL, "-p", 6], dms(52, 31), dms(13, 24))
    assert (north[0], east[0]) == tuple(map(as_printed, POINTS["soldner"][2:]))


def test_the_answer_is_told_in_degrees_minutes_and_seconds():
    typed, chosen, _ = EXAMPLES["geodesicdirect"]
    result = run("geodesicdirect", **typed, **chosen)
    assert result.results["ANSWER"].startswith("Latitude of the end: 51°02′12.720")
    assert "\nBack azimuth: 87°51′15.523" in result.results["ANSWER"]
    assert result.results["ANSWER"] in result.log
    assert "ANSWER" not in run("geodesicdirect", points([9], [48]), AZIMUTH=1, DISTANCE=1).results


@pytest.mark.parametrize("name", ["tosoldner", "totransverse", "toschreiber", "totuebingen", "togausssphere"])
def test_a_picked_point_gives_what_a_layer_of_it_gives(name):
    east, north = transformed((11.6, 50.9), "EPSG:4326", "EPSG:25832")
    picked, of_a_layer = (
        run(name, POINT=f"{east!r},{north!r} [EPSG:25832]"),
        run(name, points([east], [north], "EPSG:25832")),
    )
    assert picked.row.pop("@").asWkt() == of_a_layer.row.pop("@").asWkt()
    assert picked.row == of_a_layer.row


def test_a_typed_latitude_and_longitude_are_todays_unless_an_ellipsoid_is_chosen():
    result = run("geodesicdirect", LAT="48.5", LON="9,25", AZIMUTH=30, DISTANCE="12 km", LINES="memory:")
    lat2, lon2, _ = geodsolve(WGS84, 48.5, 9.25, 30, 12_000)
    assert (result.row["lat2"], result.row["lon2"]) == seconds((lat2[0], lon2[0]), 1e-6)
    assert result.layer.crs().authid() == "EPSG:4326"
    assert result.results["LINES"].featureCount() == 1


def test_a_typed_longitude_counts_from_the_chosen_meridian():
    row = run("totuebingen", LAT="48 46 36.88682", LON="26 50 27.81528", MERIDIAN="ferro").row
    assert (row["x"], row["y"]) == near((99715.04, 32552.36), 0.005)


def test_typed_x_and_y_may_name_their_unit_and_get_a_computation_sheet(tmp_path):
    sheet = tmp_path / "sheet.html"
    result = run("fromtuebingen", X=f"{99715.04 * FOOT:.5f} m", Y="32 552,36", METHOD="kohler", REPORT=str(sheet))
    assert result.row["lat"] == seconds(dms(48, 46, 36.92), 0.005)  # Kohler, § 123
    assert "I = aO" in sheet.read_text(encoding="utf-8")


def test_the_fields_of_a_layer_that_was_chosen_before_do_no_harm():
    row = run("geodesicdirect", LAT=0, LON=0, AZIMUTH=90, DISTANCE=0, AZIMUTH_FIELD="gone", LAT_FIELD="gone").row
    assert row["azi2"] == 90


@pytest.mark.parametrize(
    ("name", "parameters", "message"),
    [
        ("tosoldner", {}, "Choose a layer, or type one point. Set one of these: INPUT; POINT; LAT, LON."),
        ("fromsoldner", {"X": 1}, "Set all or none of X, Y."),
        ("tosoldner", {"POINT": "9,48", "LAT": 48, "LON": 9}, "Keep only one of these: POINT; LAT, LON."),
        ("tosoldner", {"LAT": "95", "LON": 9}, "LAT “95”: beyond the pole"),
        ("fromsoldner", {"X": "12 apples", "Y": 9}, "X “12 apples”: not a number"),
        ("fromtuebingen", {"X": "12 Ruten", "Y": 9}, "this unit differed from land to land; set UNIT (“12 Ruten”)"),
        ("fromsoldner", {"X": 1e12, "Y": 1e12}, "This point cannot be computed: out of range"),
        ("geodesicinverse", {"LAT": 48, "LON": 9}, "Give the far end in one way: TARGET_POINT; LAT2, LON2;"),
    ],
)
def test_a_mistake_in_typing_is_named(name, parameters, message):
    assert message in failure(name, **parameters)


def test_a_layer_and_a_typed_point_are_not_taken_together():
    assert "Keep only one of these: INPUT; X, Y." in failure("fromsoldner", layer(x=[1], y=[2]), X=3, Y=4)


def evaluated(text):
    expression = QgsExpression(text)
    value = expression.evaluate()
    return value, expression.evalErrorString()


def test_the_expression_for_the_direct_problem_agrees_with_geodsolve():
    lat2, lon2, azi2 = (column[0] for column in geodsolve(BESSEL, 48.5, 9, 190.5, 251.46))
    expected = {"lat2": lat2, "lon2": lon2, "azi2": azi2 % 360, "back_azi": (azi2 + 180) % 360}
    for length in ("1250, 'bessel-1841', 'link'", "'12 ch 50 lk', 'bessel-1841'", "125.73, 'bessel-1841', 2"):
        assert evaluated(f"cg_geodesic_direct('48°30′', 9, 'S 10°30′ W', {length})") == (near(expected, 1e-10), "")
    assert "negative" in evaluated("cg_geodesic_direct(48, 9, 0, -1)")[1]


def test_the_expressions_for_the_sphere_give_jordans_figures():
    point, _ = evaluated("cg_to_sphere('50°30′', 1, 'gauss')")
    assert set(point) == {"u", "lam", "m", "log_m", "k"}
    assert (point["u"], point["lam"]) == seconds((dms(50, 28, 8.70541), dms(1, 0, 1.630505)), 1e-5)
    back, _ = evaluated("cg_from_sphere('50°28′8.70541″', '1°0′1.630505″', 'gauss')")
    assert set(back) == {"lat", "lon", "m", "log_m", "k"}
    assert (back["lat"], back["lon"]) == seconds((50.5, 1), 1e-5)
    assert (back["log_m"], back["k"]) == near((0.525, 0.973), 0.0005)
    assert "is not one of" in evaluated("cg_to_sphere(50, 1, 'moon')")[1]
