"""From a file to points in one step, against the single steps, published places and QGIS's own transformation."""

import json
import re
from dataclasses import replace

import numpy as np
import pytest
from checkout import ROOT
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingContext, QgsProcessingException, QgsProject
from support import DATA, FOOT, failure, metres_apart, near, points, program, rows_of, run, shared_file, transformed

from classical_geodesy.core.catalogue import SYSTEMS
from classical_geodesy.core.formats.system_file import parse_system, read_system, write_system

VILLAGE, ASPERG = str(ROOT / "examples" / "village.csv"), "9.14,48.90 [EPSG:4326]"
STUTTGART = "9.18,48.78 [EPSG:4326]"
STIFTSTURM = (9.17772, 48.77647)  # today's position of Kohler's x = 99715.04, y = 32552.36


def place(tmp_path, text, **parameters):
    (tmp_path / "list.csv").write_text(text, encoding="utf-8")
    return run("placeledger", FILE=str(tmp_path / "list.csv"), **parameters)


def but_for_today(rows):
    return [repr({name: value for name, value in row.items() if not name.endswith("_wgs84")}) for row in rows]


@pytest.mark.parametrize("crs", ["EPSG:25832", "EPSG:31467", "EPSG:4326"])
def test_todays_latitude_and_longitude_stand_beside_the_old_surveys(tmp_path, crs):
    row = place(tmp_path, "Nr;x;y\n1;99715,04;32552,36\n", NEAR=STUTTGART, TARGET_CRS=crs, MERIDIAN="ferro").row
    # The tie of docs/systems.md, laid out by GeographicLib.
    place_in_the_grid = (
        (99715.04 + 32552.36j) * FOOT * 10**-0.0000185 * (1 + 19e-6) * np.exp(1j * np.radians(15.7 / 3600))
    )
    command = ["GeodesicProj", "-c", 48.5197863, 9.0507934, "-r", "-p", 6]
    lat, lon, *_ = program(command, place_in_the_grid.imag, place_in_the_grid.real)[:, 0]
    assert metres_apart((row["lon_wgs84"], row["lat_wgs84"]), (lon, lat)) < 0.1
    assert row["lat"] == near(48 + 46 / 60 + 36.887 / 3600, 1e-6)  # Kohler's, which is 250 m from there


def test_todays_position_follows_a_fit_to_points_in_another_crs(tmp_path):
    fitted, (east, north) = str(tmp_path / "fitted.json"), transformed(STIFTSTURM, "EPSG:4326", "EPSG:31467")
    control = points([east + 40], [north], "EPSG:31467", x=[99715.04], y=[32552.36])
    run("fitsystem", control, SYSTEM="tuebingen", MODEL="shift", FITTED=fitted)
    row = place(tmp_path, "Nr;x;y\n1;99715,04;32552,36\n", SYSTEM_FILE=fitted, TARGET_CRS="EPSG:31467").row
    expected = transformed((east + 40, north), "EPSG:31467", "EPSG:4326")
    assert metres_apart((row["lon_wgs84"], row["lat_wgs84"]), expected) < 0.01


def test_todays_position_is_empty_or_warned_of_where_it_is_not_known(tmp_path):
    system, prussian = str(tmp_path / "system.json"), SYSTEMS["prussia-18"]
    write_system(replace(prussian, datum=""), system)
    assert place(tmp_path, "x;y\n1,5;2,5\n", SYSTEM_FILE=system).row["lat_wgs84"] is None
    write_system(SYSTEMS["prussia-9"], system)  # east of every conversion from DHDN
    on_its_datum = place(tmp_path, "x;y\n1,5;2,5\n", SYSTEM_FILE=system, TARGET_CRS="EPSG:4314")
    assert "in WGS 84: QGIS's conversion to this CRS was made for another region" in on_its_datum.results["VERDICT"]


def test_it_gives_what_the_three_steps_give(tmp_path):
    found = str(tmp_path / "found.json")
    placed = run("placeledger", FILE=VILLAGE, NEAR=ASPERG, TARGET_CRS="EPSG:25832", FOUND=found)
    stepwise = run("fromsystem", run("readledger", FILE=VILLAGE).layer, SYSTEM_FILE=found, TARGET_CRS="EPSG:25832")
    assert but_for_today(placed.rows) == list(map(repr, stepwise.rows))
    results = [placed.results[name] for name in ("SYSTEM", "AMBIGUOUS", "CONVERTED_COUNT", "REJECTED_COUNT")]
    assert results == ["tuebingen", False, 8, 0]
    assert read_system(found) == SYSTEMS["tuebingen"]
    verdict, (landing, columns, tie) = placed.results["VERDICT"], placed.results["DETAILS"].splitlines()
    assert columns == "The column Abscisse is taken as the abscissa x, and Ordinate as the ordinate y."
    assert tie.endswith("A single old point or house may be farther off.")
    assert verdict.startswith("These are coordinates of the system Württemberg (Tübingen), in survey feet. ")
    assert re.fullmatch(r"The points land 2\d\d m from the place that you gave\.", landing)
    again = run("placeledger", FILE=VILLAGE, SYSTEM_FILE=found, TARGET_CRS="EPSG:25832")
    assert list(map(repr, again.rows)) == list(map(repr, placed.rows))
    assert again.results["SYSTEM"] == "tuebingen"


@pytest.mark.parametrize(
    "text",
    [
        "Nr;x;y\n1;99715,04;32552,36\n",
        "Nr;x;y\n1;32552,36;99715,04\n",
        "1 32552.36 99715.04 251.3\n",
        "Name;erste;zweite\nTurm;99715,04;32552,36\n",
    ],
)
def test_swapped_and_nameless_columns_land_on_the_tower(tmp_path, text):
    placed = place(tmp_path, text, NEAR=STUTTGART)
    assert metres_apart((placed.row["map_x"], placed.row["map_y"]), STIFTSTURM) < 30
    assert placed.row[placed.results["X_FIELD"]] == 99715.04
    assert ("were exchanged" in placed.results["VERDICT"]) == ("x;y\n1;32552" in text)
    assert f"{placed.results['X_FIELD']} is " in placed.results["DETAILS"]


def test_bad_rows_are_named_by_their_lines_whichever_step_finds_them(tmp_path):
    text = "Titel\nNr;x;y\n1;99715,04;32552,36\n2;?;5\n3;1;2;3.500;5\n4;99720,5;32560\n5;9e11;0\n"
    placed = place(tmp_path, text, NEAR=STUTTGART, AS_READ=True)
    assert [reason.split(":")[0] for reason in placed.reasons] == ["Row 4, x", "Row 5", "Row 7, x, y"]
    assert placed.results["CONVERTED_COUNT"] == 2
    assert placed.results["REJECTED_COUNT"] == 3
    assert placed["cg_line"].tolist() == [3, 6]
    assert placed["cg_x"].tolist() == [99715.04, 99720.5]
    assert "Rows rejected: 3" in placed.results["VERDICT"]
    assert "Row 4" not in placed.results["VERDICT"]


def test_a_doubt_is_in_the_verdict_the_file_and_each_candidate(tmp_path):
    found = str(tmp_path / "found.json")
    text, dresden = "Nr;Rechts;Hoch\n1;5411500;5658500\n", "13.74,51.05 [EPSG:4326]"
    placed = place(tmp_path, text, NEAR=dresden, FOUND=found, CANDIDATES="memory:")
    assert placed.results["AMBIGUOUS"] is True
    assert "not identified with certainty" in placed.results["VERDICT"]
    candidates = rows_of(placed.results["CANDIDATES"])
    assert len(candidates) > 1
    for candidate in candidates:
        system = parse_system(candidate["definition"])
        assert system.grid_crs == candidate["system"]
        assert system.approximate is True
    again = place(tmp_path, text, SYSTEM_FILE=found)
    assert again.results["AMBIGUOUS"] is True
    assert again.results["SYSTEM"] == placed.results["SYSTEM"]
    expected = transformed((5411500, 5658500), placed.results["SYSTEM"], "EPSG:4326")
    assert metres_apart((again.row["map_x"], again.row["map_y"]), expected) < 3


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({}, "Set NEAR"),
        ({"NEAR": ASPERG, "SYSTEM_FILE": str(DATA / "system-version-1.json")}, "Clear one"),
        ({"NEAR": ASPERG, "UNIT": "metre"}, "change only a system file"),
        ({"NEAR": "20,10 [EPSG:4326]"}, "No system that we know"),
        ({"NEAR": "48.90,9.14 [EPSG:4326]"}, "longitude first"),
        ({"NEAR": ASPERG, "X_FIELD": "no", "Y_FIELD": "Ordinate"}, "has no field “no”"),
        ({"NEAR": ASPERG, "OUTPUT": VILLAGE}, "would overwrite"),
    ],
)
def test_what_cannot_be_placed_is_refused(parameters, message):
    assert message in failure("placeledger", FILE=VILLAGE, **parameters)


def test_with_a_system_file_no_columns_are_guessed(tmp_path):
    write_system(SYSTEMS["tuebingen"], tmp_path / "system.json")
    (tmp_path / "list.txt").write_text("1 32552.36 99715.04\n")
    message = failure("placeledger", FILE=str(tmp_path / "list.txt"), SYSTEM_FILE=str(tmp_path / "system.json"))
    assert "We cannot tell which" in message


@pytest.mark.parametrize(
    ("name", "place", "first"),
    [("saxony-gk5.csv", "14.45,51.18", (14.443814, 51.185281)), ("short-gk.csv", "12.29,47.73", (12.28466, 47.73276))],
)
def test_the_shared_lists(name, place, first):
    placed = run("placeledger", FILE=str(shared_file(f"identify/{name}")), NEAR=f"{place} [EPSG:4326]")
    assert metres_apart((placed["map_x"][0], placed["map_y"][0]), first) < 3


@pytest.mark.parametrize(("project_crs", "expected"), [("EPSG:25832", "EPSG:25832"), ("", "EPSG:4326")])
def test_a_dialogs_default_is_the_projects_crs_and_a_scripts_is_not(project_crs, expected):
    project, context = QgsProject(), QgsProcessingContext()
    project.setCrs(QgsCoordinateReferenceSystem(project_crs))
    context.setProject(project)
    values = {"FILE": VILLAGE, "NEAR": ASPERG, "context": context}
    assert run("placeledger", TARGET_CRS="ProjectCrs", **values).layer.crs().authid() == expected
    assert run("placeledger", **values)["map_x"][0] == near(9.137, 0.001)


@pytest.mark.parametrize(
    ("note", "sentence"),
    [
        ("tied at one surveyed point; about 15 m, estimated", "feet. The points may be about 15 m off;"),
        ("origin ± 30 m; rotation unchecked; it was not identified with certainty", "certainty: the likeliest is W"),
        ("my own guess", "the system file says: “my own guess”;"),
    ],
)
def test_the_notes_of_earlier_system_files_are_told_in_sentences(tmp_path, note, sentence):
    path = tmp_path / "system.json"
    write_system(SYSTEMS["tuebingen"], path)
    path.write_text(json.dumps({**json.loads(path.read_text(encoding="utf-8")), "link": note}))
    assert sentence in run("placeledger", FILE=VILLAGE, SYSTEM_FILE=str(path)).results["VERDICT"]


def test_a_mistyped_crs_is_not_taken_for_the_projects():
    project, context = QgsProject(), QgsProcessingContext()
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:25832"))
    context.setProject(project)
    mistyped = QgsCoordinateReferenceSystem("EPSG:258320")
    assert "no valid CRS" in failure("placeledger", FILE=VILLAGE, NEAR=ASPERG, TARGET_CRS=mistyped, context=context)


def test_each_shared_list_lands_where_the_single_steps_put_it(tmp_path):
    system, compared = str(tmp_path / "system.json"), 0
    write_system(SYSTEMS["prussia-18"], system)
    for path in sorted(shared_file("ledgers").rglob("*.*")):
        try:
            read = run("readledger", FILE=str(path))
            stepwise = run("fromsystem", read.layer, SYSTEM_FILE=system)
        except QgsProcessingException:
            assert failure("placeledger", FILE=str(path), SYSTEM_FILE=system)
            continue
        placed, compared = run("placeledger", FILE=str(path), SYSTEM_FILE=system), compared + 1
        assert but_for_today(placed.rows) == list(map(repr, stepwise.rows)), path
        assert len(placed.reasons) == len(read.reasons) + len(stepwise.reasons), path
    assert compared > 20
