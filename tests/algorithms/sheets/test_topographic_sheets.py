"""Sheets between meridians and parallels, and any sheet by the values at its frame.

Places are checked against GDAL's transformations, and names against the Moravian Library's indexes.
"""

import csv

import numpy as np
import pytest
import scans
from osgeo import gdal, osr
from qgis.core import QgsExpression, QgsExpressionContext, QgsGeometry, QgsPointXY
from scans import Drawing
from support import DATA, failure, near, run, shared_file

from classical_geodesy.core.catalogue import SERIES
from classical_geodesy.core.messages import GeodesyError
from classical_geodesy.core.scan.corners import format_corners
from classical_geodesy.core.sheets.file_names import sheet_in_file_name

TK25, SPEZIALKARTE = SERIES["messtischblatt"], SERIES["spezialkarte"]
SYSTEM_FILE = str(DATA / "interface.json")  # any will do, as it is refused unread
SHIFTED_BESSEL = "+proj=longlat +ellps=bessel +towgs84=600,205,437"


def moved(source, target, east, north):
    """By GDAL, which the plugin does not use for this."""
    ends = [osr.SpatialReference(), osr.SpatialReference()]
    for reference, text in zip(ends, (source, target)):
        reference.SetFromUserInput(text)
        reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    points = osr.CoordinateTransformation(*ends).TransformPoints(np.column_stack((east, north)).tolist())
    return np.array([complex(x, y) for x, y, _ in points])


@pytest.mark.parametrize(
    ("series", "written", "name", "minutes"),
    [
        (TK25, ("4868", "48 68", "TK25 4868", "mtb 48-68"), "4868", (17 * 60, 51 * 60 + 6, 17 * 60 + 10, 51 * 60 + 12)),
        (TK25, ("08100", "08 100"), "08100", (22 * 60 + 20, 55 * 60 + 6, 22 * 60 + 30, 55 * 60 + 12)),
        (SPEZIALKARTE, ("3966", "Zone 5 Kol. XXIV", "zone 5 col.xxiv"), "3966", (1250, 3000, 1280, 3015)),
        (SPEZIALKARTE, ("Zone I Kol. XXVII",), "2669", (1340, 3195, 1370, 3210)),
        (SPEZIALKARTE, ("3966/1", "3966_1", "Zone 5 Kol. XXIV NW"), "3966/1", (1250, 3007.5, 1265, 3015)),
        (SPEZIALKARTE, ("3966/4", "Zone 5 Col. XXIV Section S.O."), "3966/4", (1265, 3000, 1280, 3007.5)),
    ],
)
def test_names_and_edges(series, written, name, minutes):
    (sheet,) = set(map(series.parse, written))
    assert series.name_of(sheet) == name
    assert 60 * np.array(series.bounds(sheet)) == near(minutes, 1e-9)


@pytest.mark.parametrize(
    ("series", "text"),
    [
        (TK25, "868"),
        (TK25, "48068"),
        (TK25, "9901"),
        (TK25, "4868/1"),
        (SPEZIALKARTE, "3966/5"),
        (SPEZIALKARTE, "1910"),
    ],
)
def test_what_is_no_name_is_refused(series, text):
    with pytest.raises(GeodesyError, match="not a sheet name"):
        series.parse(text)


@pytest.mark.parametrize(
    ("key", "oversize", "misnamed"),
    # The index gives four sheets a zone and a column that contradict its own number and edges for them.
    [("messtischblatt", 4, ()), ("spezialkarte", 0, ("4077", "4576", "4577", "6969"))],
)
def test_the_moravian_librarys_indexes(key, oversize, misnamed):
    series, differing = SERIES[key], 0
    with open(shared_file(f"data/{key}-index.csv"), encoding="utf-8") as file:
        for row in csv.DictReader(file):
            sheet = series.parse(row["sheet"])
            edges = np.array([float(row[edge]) for edge in ("west", "south", "east", "north")])
            differing += np.abs(edges - series.bounds(sheet)).max() > 1e-4
            assert series.names(edges[3] - 0.01, edges[0] + 0.01) == [row["sheet"]]
            if key == "spezialkarte" and row["sheet"] not in misnamed:
                assert series.parse(row["other_name"]) == sheet
    assert differing <= oversize


@pytest.mark.parametrize(
    ("series", "file", "name"),
    [
        (TK25, "tk25-7126-aalen.tif", "7126"),
        (TK25, "4868_(2828)_Breslau_Nord_1932.jpg", "4868"),
        (TK25, "1936_Breslau_4868.jpg", "4868"),
        (TK25, "MTB4868 scan 0412 2019-04-12.png", "4868"),
        (TK25, "1936.jpg", "1936"),
        (TK25, "TK25 1936.jpg", "1936"),
        (TK25, "1936_Kroepelin_1911.jpg", "1936"),
        (TK25, "TK25_1932_4868.jpg", "4868"),
        (TK25, "Breslau 1936.jpg", None),
        (TK25, "IMG_4868.jpg", None),
        (TK25, "DSC04868.jpg", None),
        (TK25, "Scan 12.05.2019.jpg", None),
        (TK25, "2019-04-12 14.35.jpg", None),
        (TK25, "4868 4869.jpg", None),
        (SPEZIALKARTE, "3966_1910.jpg", "3966"),
        (SPEZIALKARTE, "3966_2.jpg", "3966/2"),
        (SPEZIALKARTE, "3966 (2).jpg", "3966"),
        (SPEZIALKARTE, "Krakau Zone 5 Kol. XXII 1914.jpg", "3964"),
        (SPEZIALKARTE, "3966 2.jpg", None),
        (SPEZIALKARTE, "3966_02.jpg", None),
    ],
)
def test_file_names(series, file, name):
    if name:
        assert series.name_of(sheet_in_file_name(file, series)) == name
    else:
        with pytest.raises(GeodesyError, match="The file's name"):
            sheet_in_file_name(file, series)


def test_the_grid_lies_on_its_datum_and_its_parallels_curve():
    result = run("sheetgrid", SERIES="spezialkarte", SHEETS="3966", TARGET_CRS="EPSG:25834")
    row = result.row
    assert row["sheet"] == "3966"
    assert row["row"] == 5
    assert row["column"] == 24
    assert row["west"] == 1250 / 60
    assert row["north"] == 50.25
    corner, midway = moved(SHIFTED_BESSEL, "EPSG:25834", [1280 / 60, 1264 / 60], [50.25, 50])
    assert abs(complex(row["ne_x"], row["ne_y"]) - corner) < 0.01
    ring = QgsGeometry(row["@"].constGet().exteriorRing().clone())
    assert ring.distance(QgsGeometry.fromPointXY(QgsPointXY(midway.real, midway.imag))) < 0.2
    assert "220 m" in result.warnings


def test_an_extent_of_messtischblaetter():
    result = run("sheetgrid", SERIES="messtischblatt", EXTENT="10.05,10.2,48.85,48.95 [EPSG:4314]")
    assert list(result["sheet"]) == ["7026", "7027", "7126", "7127"]
    assert result.warnings == ""
    assert "also old ones: 2828." in run("sheetgrid", SERIES="messtischblatt", SHEETS="2828; 7126").warnings
    assert "far from" in failure("sheetgrid", SERIES="messtischblatt", EXTENT="-80,-79,40,41 [EPSG:4326]")


def test_expressions():
    def value(text):
        return QgsExpression(text).evaluate(QgsExpressionContext())

    # The sheet line lies 110 m from where today's latitude has the same value.
    (edge,) = moved("EPSG:4314", "EPSG:25832", [10.05], [48.9])
    for north, name in ((10, "7026"), (-10, "7126")):
        point = f"make_point({edge.real}, {edge.imag + north})"
        assert value(f"cg_sheet_at({point}, 'messtischblatt', 'EPSG:25832')") == name
        assert value(f"cg_to_system({point}, 'tuebingen', 'EPSG:25832', 'messtischblatt')['sheet']") == name
    assert value("cg_sheet('50°10′', 21, 'spezialkarte')") == "3966"
    assert value("cg_sheet_at(make_point(9.1377, 48.9103), 'wuerttemberg', 'EPSG:4326')") == "NO XXXVIII 6"


class Projected(Drawing):
    """A sheet that PROJ draws in a conic projection, with marks at these shares of it."""

    MARKS = np.array([0.5 + 0.5j, 0.5 + 0.03j, 0.45 + 0.97j, 0.1 + 0.2j, 0.85 + 0.7j])

    def __init__(self, west, south, east, north, ellipsoid="bessel", side=1100):
        self.edges, self.longlat = (west, south, east, north), f"+proj=longlat +ellps={ellipsoid}"
        self.cone = f"+proj=eqdc +ellps={ellipsoid} +lat_1={south} +lat_2={north} +lon_0={(west + east) / 2}"
        nw, self.middle, sw = self.projected(np.array([0, 0.5 + 0.5j, 1j]))
        self.scale = side / abs(sw - nw)
        proportion = 2 * abs(sw.real) * self.scale / side
        super().__init__(4, ("ornament",), side, proportion, marks=self.MARKS)

    def degrees(self, places):
        west, south, east, north = self.edges
        return west + np.real(places) * (east - west), north + np.imag(places) * (south - north)

    def projected(self, places):
        return moved(self.longlat, self.cone, *self.degrees(places))

    def on_paper(self, places):
        on_the_cone = (self.projected(np.asarray(places, complex)) - self.middle).conj()
        return on_the_cone * self.scale * np.exp(0.02j) + complex(self.width, self.height) / 2

    def line(self, start, end, stroke, ink=None):
        self.taper = 0.99  # which makes it draw curves
        super().line(start, end, stroke, ink)


def miss(result, places):
    """Of the marks from these places on the map, in pixels."""
    dataset = gdal.Open(result.results["OUTPUT"])
    west, width, _, north, _, height = dataset.GetGeoTransform()
    return scans.miss_of_marks(dataset, (places.real - west) / width, (places.imag - north) / height)


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3338"])
def test_curved_parallels_are_followed_inside_and_along_the_edge(tmp_path, crs):
    sheet = Projected(-156, 64, -153, 65, "WGS84")  # whose parallels sag by 17 pixels
    values = {"BOUNDS": "156°W;64°;153°W;65°", "BOUNDS_CRS": "EPSG:4326", "TARGET_CRS": crs}
    result = run("placesheet", sheet.save(tmp_path / "Ruby.png"), OUTPUT=str(tmp_path / "placed.tif"), **values)
    assert result.results["SHEET"] == "Ruby"
    assert "Mercator" not in result.warnings
    assert miss(result, moved("EPSG:4326", crs, *sheet.degrees(sheet.MARKS))) < 0.5
    dataset = gdal.Open(result.results["OUTPUT"])
    west, width, _, north, _, height = dataset.GetGeoTransform()
    alpha = np.pad(dataset.GetRasterBand(2).ReadAsArray(), 9)
    for pixels, expected in ((0.5, 255), (-2.5, 0)):
        inward = pixels / sheet.side
        edge = np.linspace(0.02, 0.98, 25) + 1j * np.array([[inward], [1 - inward]])
        places = moved("EPSG:4326", crs, *sheet.degrees(edge.ravel()))
        rows, columns = ((places.imag - north) / height + 9).astype(int), ((places.real - west) / width + 9).astype(int)
        assert set(alpha[rows, columns]) == {expected}


@pytest.fixture(scope="module")
def breslau(tmp_path_factory):
    sheet = Projected(17, 51.1, 17 + 1 / 6, 51.2)
    return sheet, sheet.save(tmp_path_factory.mktemp("scan") / "4868 Breslau Nord 1932.png")


@pytest.mark.parametrize(
    "values",
    [
        {"SERIES": "messtischblatt"},
        {"BOUNDS": "17;51,1;17,1666667;51,2", "BOUNDS_CRS": "EPSG:4314"},
        {"BOUNDS": "34°40′;51°6′;34°50′;51°12′", "BOUNDS_CRS": "EPSG:4314", "MERIDIAN": "ferro"},
        {"BOUNDS": "14°39′45.975″;51°6′;14°49′45.975″;51°12′", "BOUNDS_CRS": "EPSG:4314", "MERIDIAN": "paris"},
        {"BOUNDS": "17 00;51 06;17 10;51 12", "BOUNDS_CRS": "EPSG:31469"},
    ],
)
def test_one_sheet_by_its_name_and_by_its_edges(breslau, tmp_path, values):
    sheet, scan = breslau
    result = run("placesheet", scan, OUTPUT=str(tmp_path / "placed.tif"), TARGET_CRS="EPSG:31469", **values)
    assert miss(result, moved("EPSG:4314", "EPSG:31469", *sheet.degrees(sheet.MARKS))) < 0.5
    assert "51°06′ N and 51°12′ N" in result.log
    assert "34°40′ E and 34°50′ E from Ferro" in result.log


@pytest.mark.parametrize("meridian", ["greenwich", "ferro"])
def test_a_crs_that_counts_from_ferro_is_not_shifted_twice(breslau, tmp_path, meridian):
    sheet, scan = breslau
    values = {"BOUNDS": "34°40′;51°6′;34°50′;51°12′", "BOUNDS_CRS": "EPSG:4805", "MERIDIAN": meridian}
    result = run("placesheet", scan, OUTPUT=str(tmp_path / "placed.tif"), TARGET_CRS="EPSG:4312", **values)
    east, north = sheet.degrees(sheet.MARKS)
    assert miss(result, east + 1j * north) < 0.5


@pytest.mark.parametrize(
    ("crs", "bounds", "same_as", "nw"),
    [
        ("EPSG:31467", "3 510 000;5400000;3511250;5401000", "EPSG:31467", 3510000 + 5401000j),
        ("EPSG:5513", "745000;1044000;743750;1043000", "EPSG:5514", -745000 - 1043000j),
    ],
)
def test_edges_on_a_grid(tmp_path, crs, bounds, same_as, nw):
    marks = np.array([0.5 + 0.5j, 0.1 + 0.2j])
    scan = Drawing(3, proportion=1.25, marks=marks).save(tmp_path / "plan.png")
    result = run("placesheet", scan, BOUNDS=bounds, BOUNDS_CRS=crs, TARGET_CRS=same_as, OUTPUT=str(tmp_path / "o.tif"))
    assert miss(result, nw + 1250 * marks.real - 1000j * marks.imag) < 0.5


@pytest.mark.parametrize(
    ("values", "cause"),
    [
        ({"BOUNDS": "17,51,18,52"}, "not four values"),
        ({"BOUNDS": "17;51.2;17.2;51.1"}, "in the order"),
        ({"BOUNDS": "156;64;153;65"}, "minus sign"),
        ({"BOUNDS": "17;51°70′;18;52"}, "south “51°70′”"),
        ({"BOUNDS": "3510000;5400000;3511000;5401000"}, "west “3510000”"),
        ({"BOUNDS": "0;89;10;90"}, "pole"),
        ({"BOUNDS": "0;0;9;9", "BOUNDS_CRS": "EPSG:31467", "MERIDIAN": "ferro"}, "no meridian applies"),
        ({"BOUNDS": "34;51;35;52", "BOUNDS_CRS": "EPSG:4805", "MERIDIAN": "paris"}, "meridian of its own"),
        ({"BOUNDS": "17;51;18;52", "SYSTEM_FILE": SYSTEM_FILE}, "Leave it empty"),
        ({"SERIES": "messtischblatt", "SYSTEM_FILE": SYSTEM_FILE}, "Leave it empty"),
        ({"BOUNDS": "17;51;18;52"}, "does not fit this sheet"),
    ],
)
def test_edges_that_cannot_be_used(breslau, tmp_path, values, cause):
    assert cause in failure("placesheet", breslau[1], OUTPUT=str(tmp_path / "placed.tif"), **values)


def test_what_is_assumed_is_said(tmp_path):
    chart = Drawing(1, side=400, proportion=1.3)
    values = {"BOUNDS": "-156;64;-153;65", "CORNERS": format_corners(chart.corners)}
    result = run("placesheet", chart.save(tmp_path / "chart.png"), OUTPUT=str(tmp_path / "placed.tif"), **values)
    assert "No CRS was given" in result.warnings
    assert "Mercator" in result.warnings
