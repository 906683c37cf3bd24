"""The guided way for lists that need no click, and for those that no system fits."""

import cmath

import numpy as np
import pytest
from guided import PIXELS
from panel_window import UTM
from pyproj import CRS
from qgis.core import QgsPointXY
from support import near, transformed

from classical_geodesy.core.formats.system_file import parse_system

NAMES = ["Kirche", "Mühle", "Brücke", "Schacht", "Linde", "Kreuz", "Stein"]


def lines_of(first, second, head="Nr;Name;x;y"):
    return [
        head,
        *(f"{number};{name};{a:.6f};{b:.6f}" for number, (name, a, b) in enumerate(zip(NAMES, first, second), 1)),
    ]


def places(guided):
    return np.array([complex(place.y(), place.x()) for place in guided.true])


def site(guided, mirrored=False, unit=1.0):
    own = (places(guided) - places(guided)[4]) * cmath.exp(0.6j) / unit + (-731_000 - 412_000j)
    return lines_of(own.imag, own.real) if mirrored else lines_of(own.real, own.imag)


def show_points(guided, *pixels):
    for pixel in pixels:
        guided.look_at_the_village()
        guided.click(*pixel)


def begin(guided, lines):
    guided.place(lines)
    assert "No system that we know" in guided.guide.place.message.text()
    guided.press(guided.guide.place.known_points)


def system_of(guided):
    return parse_system(guided.guide.open_list.updater.system)


def test_latitudes_and_longitudes_are_placed_at_once(guided):
    lon, lat = zip(*(transformed(place, UTM, "EPSG:4326") for place in guided.true))
    guided.open(lines_of(lon, lat, "Nr;Name;lon;lat"))
    assert guided.misses() == near([0] * 7, 0.2)
    assert "latitudes and longitudes" in guided.guide.verdict.text()
    guided.press(guided.guide.main)
    show_points(guided, *((x, y - 10) for x, y in PIXELS[:3]))
    assert guided.misses() == near([10 * guided.canvas.mapUnitsPerPixel()] * 7, 0.5)


def test_the_prj_file_beside_the_list_reaches_the_panel(guided):
    guided.path.with_suffix(".prj").write_text(CRS(UTM).to_wkt("WKT1_ESRI"))
    guided.open(lines_of(places(guided).imag, places(guided).real, "a;b;c;d"))
    assert guided.misses() == near([0] * 7, 0.01)
    assert guided.work.is_undecided is False


def test_two_points_place_a_site_and_a_third_checks_it(guided):
    begin(guided, site(guided))
    step = guided.guide.control
    assert step.prompt.text() == "Click on the map where point 1 Kirche is today."
    assert step.marks.items == []
    show_points(guided, PIXELS[0])
    assert "A second point" in step.message.text()
    assert not guided.guide.verdict.isVisible()
    assert step.table.model().index(0, 0).data() == "1 Kirche"
    show_points(guided, PIXELS[1])
    assert guided.misses() == near([0] * 7, 0.1)
    assert "no check yet" in guided.guide.verdict.text()
    assert step.mirror.isVisible()
    assert step.shapes.mirrored_points.numberOfVertices() == 7
    show_points(guided, PIXELS[2])
    assert "fitted to 3 control points" in guided.guide.verdict.text()
    assert not step.mirror.isVisible()
    assert system_of(guided).is_plane is True
    assert step.shapes.outline.numberOfVertices() == 0
    guided.reopen(guided.save())
    assert guided.misses() == near([0] * 7, 0.1)


def test_a_mirrored_site_is_turned_over_by_the_button_or_by_the_third_point(guided):
    begin(guided, site(guided, mirrored=True, unit=0.3048))
    show_points(guided, *PIXELS[:2])
    assert guided.misses()[2:].min() > 100
    ghosts = guided.guide.control.shapes.mirrored_points.asGeometry().asMultiPoint()
    assert [ghost.distance(true) for ghost, true in zip(ghosts, guided.true)] == near([0] * 7, 0.1)
    guided.press(guided.guide.control.mirror)
    assert guided.misses() == near([0] * 7, 0.1)
    guided.undo()
    assert guided.misses()[2:].min() > 100
    show_points(guided, PIXELS[2])
    assert guided.misses() == near([0] * 7, 0.1)
    assert system_of(guided).unit == "english-foot"
    guided.undo()
    guided.undo()
    assert guided.layer().featureCount() == 0
    assert not guided.guide.export_menu.exports["gpx"].isEnabled()


@pytest.mark.parametrize("head", ["Nr;x;y", "Nr;y;x"])
def test_one_point_finds_a_known_system(guided, head):
    guided.open([head, *guided.lines()[1:]])
    guided.press(guided.guide.place.known_points)
    show_points(guided, PIXELS[0])
    assert guided.misses() == near([0] * 7, 1.5)
    assert "Württemberg" in guided.guide.verdict.text()


def test_three_points_find_a_grid_less_its_constants(guided):
    begin(guided, lines_of(places(guided).real - 5_370_000, places(guided).imag + 1_120_000))
    show_points(guided, *PIXELS[:3])
    assert guided.misses() == near([0] * 7, 0.1)
    assert bool(system_of(guided).grid_crs)


def test_a_far_control_point_drops_the_system_that_was_found(guided):
    guided.place()
    guided.press(guided.guide.main)
    far = QgsPointXY(guided.true[0].x(), guided.true[0].y() + 4000)
    guided.canvas.setCenter(far)
    guided.click_at(far)
    assert "4 km from where Württemberg (Tübingen) puts them" in guided.guide.control.message.text()
    assert guided.layer().featureCount() == 0
    assert not guided.guide.verdict.isVisible()
    guided.click_in_the_table(0)
    guided.press(guided.guide.control.move_point)
    show_points(guided, PIXELS[0])
    assert guided.misses() == near([0] * 7, 1.5)
    assert guided.guide.control.message.text() == ""


def test_a_misclick_among_three_has_the_largest_miss(guided):
    guided.improve([PIXELS[0], PIXELS[1], (PIXELS[2][0] - 60, PIXELS[2][1] + 60)])
    assert guided.fit.outlier.tolist() == [False, False, True]
    assert guided.fit.res_m.argmax() == 2
    assert "Unit" not in guided.guide.control.message.text()


def test_the_verdict_has_three_sentences_and_folds_the_rest(guided):
    guided.place([*guided.lines(), "h;?;5"])
    guide = guided.guide
    assert guide.verdict.text().count(". ") == 2
    assert not guide.details.isVisible()
    guided.press(guide.show_details)
    texts = [guide.details.item(row).text() for row in range(guide.details.count())]
    assert guide.details.isVisible()
    assert "Add control points to check and improve that." in texts
