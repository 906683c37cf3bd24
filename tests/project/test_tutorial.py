"""The tutorial from the built zip, in the real desktop on a small screen: in English, and in German in the dark."""

import numpy as np
import pytest
from checkout import HELPERS
from scratch_profile import ScratchProfile
from support import near

pytestmark = pytest.mark.long
WALKS = [
    pytest.param((language, theme), id=language, marks=pytest.mark.xdist_group(f"tutorial-{language}"))
    for language, theme in (("en", "default"), ("de", "Night Mapping"))
]


@pytest.fixture(scope="module", params=WALKS)
def report(request, tmp_path_factory):
    (language, theme), folder = request.param, tmp_path_factory.mktemp("tutorial")
    driver, values = HELPERS / "tutorial_driver.py", {"folder": str(folder), "helpers": str(HELPERS)}
    profile = ScratchProfile(folder, locale="en")  # so that only the option asks for German
    return {"language": language, **profile.desktop(driver, "--lang", language, theme=theme, **values)}


def test_the_first_points_take_at_most_six_clicks_even_in_an_empty_project(report):
    first = report["first points"]
    assert first["clicks"] <= 6
    assert first["crs"] == "EPSG:25832"
    assert len(first["points"]) == 8
    assert first["scale"] < 20_000
    assert np.hypot(*np.subtract(first["points"][:7], report["today"]).T) == near([9] * 7, 2)


def test_the_whole_tutorial_takes_at_most_thirty_clicks(report):
    done = report["done"]
    assert report["clicks"] <= 30
    assert done["control"] == 5
    assert report["questions"] == []
    assert np.hypot(*np.subtract(done["points"][:7], report["today"]).T).max() < 1
    assert done["legend"][1] == "village"
    assert done["legend"][-1] == "NO XXXVIII 6"
    assert len(done["legend"]) == 4
    assert {"en": "about 0.5 m off", "de": "etwa 0,5 m ab"}[report["language"]] in done["verdict"]


@pytest.mark.parametrize("how", ["reopened", "reloaded", "reopened again"])
def test_it_resumes_where_it_was(report, how):
    assert report["new project"] is True
    assert report[how] == report["done"]


def test_it_fits_the_screen(report):
    for view in report["views"]:
        assert view == {"width": 360, "height": 700, "cut off": [], "lines hidden": False, "tabbed": True}
    assert np.all(np.array(report["least scan window"]) <= (1100, 500))


def test_the_menu_begins_with_a_place_to_start_in_qgiss_language(report):
    expected = {"en": ["Start here", "Open the example"], "de": ["Hier beginnen", "Beispiel öffnen"]}
    assert report["menu"] == expected[report["language"]]


def test_the_verdict_reaches_the_message_bars_and_a_dialog_starts_from_the_projects_crs(report):
    dialog = report["dialog"]
    for text in (report["bar"], *dialog["bars"]):
        assert "Württemberg (Tübingen)" in text
    assert dialog["crs"] == "EPSG:25832"
    assert "<title>Put a list on the map</title>" in dialog["help"]


def test_a_crs_that_a_task_made_outlasts_a_pause(report):
    assert "Krovak" in report["crs of a task"]


def test_the_examples_work_moves_to_its_project(report):
    assert report["work beside the project"]


def test_one_verdict_is_left_on_the_map_and_no_warning_of_qgis(report):
    assert report["bars"] == ["classicalGeodesyVerdict"]
