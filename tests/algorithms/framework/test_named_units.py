"""A column means what its name says, and a value what stands behind it: one rule in every algorithm."""

import numpy as np
import pytest
from support import FOOT, TOISE, WGS84, dms, failure, geodsolve, layer, near, points, run, seconds, separation

from classical_geodesy.core.catalogue import SYSTEMS
from classical_geodesy.core.earth.angle_units import azimuths_in, pack, unpack
from classical_geodesy.core.formats.system_file import read_system, write_system

PRUSSIAN_ROD = 12 * 139.13 / 443.296
STIFTSTURM = 99715.04, 32552.36  # survey feet


def shot(azimuth=("azimuth", 30.0), distance=("distance", 1000.0), **settings):
    """The run, and the azimuth and the length that GeodSolve finds from its start to its end."""
    start = points([9], [48], **{azimuth[0]: [azimuth[1]], distance[0]: [distance[1]]})
    result = run("geodesicdirect", start, AZIMUTH_FIELD=azimuth[0], DISTANCE_FIELD=distance[0], **settings)
    azi1, _, metres = geodsolve(WGS84, 48, 9, result.row["lat2"], result.row["lon2"], options=["-i"])
    return result, azi1[0] % 360, metres[0]


@pytest.mark.parametrize(
    ("name", "value", "metres"),
    [
        ("distance_ft", 1000, 304.8),
        ("len_links", 500, 100.584),
        ("Entfernung (km)", 2.5, 2500),
        ("distKm", 2.5, 2500),
        ("DISTFT", 1000, 304.8),
        ("km_dist", 2, 2000),
        ("chains", 10, 201.168),
        ("dist_ch", 10, 201.168),
        ("Länge in Toisen", 100, 100 * TOISE),
        ("Strecke [preuß. Ruthen]", 10, 10 * PRUSSIAN_ROD),
        ("Pariser Fuß", 600, 100 * TOISE),
        ("length_us_ft", 3937, 1200),
        ("dist_miles", 2, 3218.688),
        ("dist_nautical_miles", 2, 3704),
        ("s_cm", 12345, 123.45),
        ("distance_ft", "1 000,5", 304.9524),
        ("distance_km", "250 m", 250),
        ("distance", "2,5 km", 2500),
        ("distance", "12 ch 50 lk", 251.46),
        ("distance", "12 chains, 50 links", 251.46),
        ("distance", "1km 250m", 1250),
        ("distance", "10 preuß. Ruten", 10 * PRUSSIAN_ROD),
        ("distance", "1.234,5 m", 1234.5),
    ],
)
def test_a_length_is_read_in_the_unit_that_it_names(name, value, metres):
    result, _, found = shot(distance=(name, value))
    assert found == near(metres, 1e-6)
    assert f"column {name}" in result.log
    assert result.warnings == ""


@pytest.mark.parametrize("name", ["link_length", "chain length", "distance to link", "m_value", "lenient"])
def test_a_word_that_only_looks_like_a_unit_is_none(name):
    assert shot(distance=(name, 1000))[2] == near(1000, 1e-6)


@pytest.mark.parametrize("name", ["Länge_Fuß", "Ruten", "Entfernung Meilen", "Wiener Fuß", "ft_m", "dist_100m"])
def test_a_name_with_several_meanings_is_asked_about(name):
    message = failure("geodesicdirect", points([9], [48], **{name: [10]}), AZIMUTH=0, DISTANCE_FIELD=name)
    assert f"column {name} can mean several units. Which is it? Set UNIT" in message


def test_the_setting_answers_that_question():
    result, _, metres = shot(distance=("Ruten", 10), UNIT="prussian-rod")
    assert metres == near(10 * PRUSSIAN_ROD, 1e-6)
    assert result.warnings == ""
    result, _, metres = shot(distance=("Wiener Fuß", 10), UNIT="custom", UNIT_LENGTH=0.316081)
    assert metres == near(3.16081, 1e-6)
    assert result.warnings == ""
    assert shot(distance=("s", "10 Ruten"), UNIT="baden-rod")[2] == near(30, 1e-6)


@pytest.mark.parametrize(("unit", "metres"), [("toise", 1000 * TOISE), (1, 1e6), ("metre", 1000)])
def test_a_setting_that_contradicts_the_name_wins_with_a_warning(unit, metres):
    result, _, found = shot(distance=("distance_ft", 1000), UNIT=unit)
    assert found == near(metres, 1e-6)
    assert "The column distance_ft names another unit" in result.warnings


def test_the_default_that_a_dialog_hands_on_is_a_setting_left_alone():
    assert shot(distance=("distance_ft", 1000), UNIT=0)[2] == near(304.8, 1e-6)


def test_a_unit_behind_a_number_holds_against_the_setting_too():
    result, _, metres = shot(distance=("s", "2,5 km"), UNIT="toise")
    assert metres == near(2500, 1e-6)
    assert "name their own unit" in result.warnings


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("12 Ruten", "this unit differed from land to land; set UNIT"),
        ("50 lk 12 ch", "not a number"),
        ("12 ch -50 lk", "not a number"),
        ("12 ch 50", "not a number"),
        ("12 apples", "not a number"),
        ("about 12 m", "not a number"),
    ],
)
def test_a_length_that_cannot_be_read_rejects_its_row(text, cause):
    result = run("geodesicdirect", points([9, 9], [48, 48], s=["1 km", text]), AZIMUTH=0, DISTANCE_FIELD="s")
    assert result.reasons == [f"Row 2, s: {cause} (“{text}”)"]


def test_the_column_decides_the_decimal_mark_of_lengths_with_units():
    result = run("geodesicdirect", points([0, 0], [0, 0], s=["1.250 m", "2,5 km"]), AZIMUTH=90, DISTANCE_FIELD="s")
    assert separation(WGS84, 0, 0, result["lat2"], result["lon2"]) == near([1250, 2500], 1e-6)
    assert "1.250 is ambiguous and is read as 1250" in result.warnings


def test_feet_after_a_prussian_rod_get_a_warning():
    result, _, metres = shot(distance=("s", "2 Ruten 6 Fuß"), UNIT="prussian-rod")
    assert metres == near(2.5 * PRUSSIAN_ROD, 1e-6)
    assert "often divided it into 10" in result.warnings


@pytest.mark.parametrize(
    ("name", "value", "settings", "degrees"),
    [
        ("azimuth_gon", 100, {}, 90),
        ("Richtung [Neugrad]", "350,5", {}, 315.45),
        ("azimuth_gon", "90°", {}, 90),
        ("Azimut Grad", 100, {}, 100),
        ("azimuth_rad", np.pi, {}, 180),
        ("azimuth_dms", 274.2103, {}, dms(274, 21, 3)),
        ("azimuth", 399, {"ANGLE_UNIT": "gon"}, 359.1),
        ("azimuth", "S 50 W", {"ANGLE_UNIT": "gon"}, 225),
        ("azimuth", 274.2103, {"ANGLE_UNIT": "packed"}, dms(274, 21, 3)),
        ("azimuth", "274,21", {"ANGLE_UNIT": "packed"}, dms(274, 21)),
        ("azimuth", "N 45.3015 E", {"ANGLE_UNIT": "packed"}, dms(45, 30, 15)),
        ("azimuth", "100 gon", {"ANGLE_UNIT": "packed"}, 90),
    ],
)
def test_an_azimuth_is_read_in_its_unit(name, value, settings, degrees):
    result, found, _ = shot(azimuth=(name, value), **settings)
    assert found == seconds(degrees, 1e-4)
    assert result.warnings == ""


def test_a_chosen_unit_of_angles_wins_with_a_warning():
    result, found, _ = shot(azimuth=("azimuth_gon", 100), ANGLE_UNIT="degree")
    assert found == seconds(100, 1e-4)
    assert "If the name is right, change ANGLE_UNIT" in result.warnings


def test_an_english_grad_gets_a_warning():
    assert "If they are gons, set ANGLE_UNIT" in shot(azimuth=("bearing_grad", 100))[0].warnings


@pytest.mark.parametrize("bad", [10.6, "10.0075"])
def test_a_number_that_is_no_packed_angle_rejects_its_row(bad):
    source = points([9, 9], [48, 48], a=[type(bad)(10), bad])
    result = run("geodesicdirect", source, AZIMUTH_FIELD="a", DISTANCE=1, ANGLE_UNIT="packed")
    assert result.reasons == [f"Row 2, a: minutes or seconds over 59 (“{bad}”)"]


def test_packed_angles_of_whole_seconds_come_back_as_they_were_written():
    degrees, minutes, secs = np.random.default_rng(29).integers(0, (360, 60, 60), (5000, 3)).T
    written = np.array([float(f"{d}.{m:02d}{s:02d}") for d, m, s in zip(degrees, minutes, secs)])
    assert unpack(written) == seconds(dms(degrees, minutes, secs), 1e-8)
    assert list(pack(dms(degrees, minutes, secs))) == list(written)
    assert azimuths_in("packed", 360 - 1e-13) == 0


def test_azimuths_and_directions_are_written_in_the_unit_of_angles():
    """Jordan's example of § 100."""
    line = {"LAT": 49.5, "LON": 0, "LAT2": 50.5, "LON2": 1}
    packed = run("gaussline", **line, ANGLE_UNIT="packed").row
    assert [packed["beta1"], packed["azi1"], packed["azi2"]] == near([32.25214923, 32.25215112, 33.11194048], 1e-8)
    assert packed["u1"] == seconds(dms(49, 28, 14.79881), 1e-5)
    gons = run("geodesicinverse", **line, ELLIPSOID="bessel-1841", ANGLE_UNIT="gon").row
    assert gons["back_azi"] == near(200 + dms(33, 11, 19.4048) / 0.9, 1e-7)
    grid = run("reducelines", layer(x1=[0], y1=[0], x2=[1000], y2=[1000]), SYSTEM="dessau", ANGLE_UNIT="gon").row
    assert grid["t_grid"] == near(50, 1e-12)


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("lon_ferro", dms(26, 50, 27.815)),
        ("Länge östl. Ferro", "26°50′27,815″"),
        ("lon", "26°50′27.815″ east of Ferro"),
        ("Länge", "26 50 27,815 östl. v. Ferro"),
        ("lon_ferro", "9°10′27.815″ (Greenwich)"),
        ("lon_paris", dms(9, 10, 27.815) - 2.33722917),
    ],
)
def test_a_longitude_counts_from_the_meridian_that_it_names(name, value):
    source = layer(lat=[dms(48, 46, 36.887)], **{name: [value]})
    result = run("totuebingen", source, LAT_FIELD="lat", LON_FIELD=name)
    assert (result.row["x"], result.row["y"]) == near(STIFTSTURM, 0.06)
    assert f"column {name}" in result.log


def test_a_chosen_meridian_wins_with_a_warning_and_is_not_applied_twice():
    source, fields = layer(lat=[48.0], lon_ferro=[26.0]), {"LAT_FIELD": "lat", "LON_FIELD": "lon_ferro"}
    assert run("togausssphere", source, **fields, MERIDIAN="ferro").row["@"].asPoint().x() == near(dms(8, 20), 1e-9)
    result = run("togausssphere", source, **fields, MERIDIAN="greenwich")
    assert result.row["@"].asPoint().x() == near(26, 1e-9)
    assert "If the name is right, change MERIDIAN" in result.warnings


@pytest.mark.parametrize(
    ("names", "values"),
    [
        (("x_m", "y_m"), np.multiply(STIFTSTURM, FOOT)),
        (("x_m", "y"), np.multiply(STIFTSTURM, FOOT)),
        (("x (km)", "y (cm)"), np.multiply(STIFTSTURM, (FOOT / 1000, FOOT * 100))),
        (("Abscisse in Fuß", "Ordinate in Fuß"), STIFTSTURM),
        (("x_ft", "y_ft"), STIFTSTURM),
        (("x engl. ft", "y engl. ft"), np.multiply(STIFTSTURM, FOOT / 0.3048)),
        (("x", "y"), (f"{STIFTSTURM[0] * FOOT:.4f} m", "32 552.36 Fuß")),
    ],
)
def test_ledger_coordinates_are_read_in_the_unit_that_they_name(names, values):
    """Kohler's Stiftsturm, whose exact latitude and longitude test_wuerttemberg.py has from GeodSolve."""
    result = run(
        "fromtuebingen", layer(**{name: np.array([value]) for name, value in zip(names, values)}), MERIDIAN="ferro"
    )
    assert result.row["lat"] == seconds(dms(48, 46, 36.887), 0.001)
    assert result.row["lon"] == seconds(dms(26, 50, 27.815), 0.001)
    assert "another unit" not in result.warnings


@pytest.mark.parametrize(("unit", "metres"), [("km", 1000), ("Ruten", PRUSSIAN_ROD), ("Fuss", PRUSSIAN_ROD / 12)])
def test_a_name_means_the_systems_own_unit(unit, metres):
    source = layer(**{f"x_{unit}": [2.0], f"y_{unit}": [-3.0]})
    row = run("convertsystem", source, SYSTEM="prussia-18", TARGET_SYSTEM="berlin").row
    assert (row["x"], row["y"]) == near((10_000 + 2 * metres, 40_000 - 3 * metres), 1e-6)


def test_a_system_without_such_a_unit_asks():
    assert "Which is it? Set UNIT" in failure("fromtuebingen", layer(x_Ruten=[1], y_Ruten=[1]))


def test_the_ends_of_lines_are_read_in_the_unit_that_they_name():
    source = layer(x1_km=[0], y1_km=[0], x2_km=[3], y2_km=[4])
    row = run("reducelines", source, SYSTEM="dessau").row
    assert row["s_grid"] == near(5, 1e-12)
    assert row["@"].length() > 0.05  # degrees


def test_a_fit_keeps_the_unit_that_its_columns_name(tmp_path):
    x, y = np.array([0, 20e3, 0, 9e3]), np.array([0, 0, 20e3, 7e3])
    placed = run("fromtuebingen", layer(x=x / FOOT, y=y / FOOT))
    control = points(placed["map_x"], placed["map_y"], x_m=x, y_m=y)
    result = run("fitsystem", control, SYSTEM="tuebingen", FITTED=str(tmp_path / "fit.json"))
    assert result.results["RMS"] < 0.01
    assert read_system(str(tmp_path / "fit.json")).unit == "metre"


@pytest.mark.parametrize("algorithm", ["fromsystem", "placeledger"])
def test_a_name_that_overrules_a_system_file_gets_a_warning(algorithm, tmp_path):
    write_system(SYSTEMS["tuebingen"], system := str(tmp_path / "system.json"))
    (path := tmp_path / "list.csv").write_text(f"x_m,y_m\n{STIFTSTURM[0] * FOOT},{STIFTSTURM[1] * FOOT}\n")
    result = run(algorithm, str(path), FILE=str(path), SYSTEM_FILE=system)
    assert result.row["lat"] == seconds(dms(48, 46, 36.887), 0.001)
    assert "The column x_m is read in metres, as its name says" in result.warnings


@pytest.mark.parametrize(("unit", "per_foot"), [("m", FOOT), ("km", FOOT / 1000), ("Fuß", 1)])
def test_a_list_whose_values_name_their_unit_is_placed_by_a_click(unit, per_foot, tmp_path):
    rows = [(STIFTSTURM[0] + step * 310.5, STIFTSTURM[1] - step * 122.25) for step in range(6)]
    lines = [f"P{n};{x * per_foot:.6f} {unit};{y * per_foot:.6f} {unit}" for n, (x, y) in enumerate(rows)]
    (path := tmp_path / "list.csv").write_text("\n".join(("Punkt;x;y", *lines)), encoding="utf-8")
    result = run("placeledger", FILE=str(path), NEAR="9.18,48.78 [EPSG:4326]")
    assert result.results["SYSTEM"] == "tuebingen"
    assert result["lat"][0] == seconds(dms(48, 46, 36.887), 0.001)
