"""A file and at most one click. The expected places are pyproj's, or those that the lists' own sources give."""

import csv
import json
import re

import numpy as np
import pytest
from pyproj import CRS, Transformer
from support import DATA, failure, layer, metres_apart, near, run, shared_file

from classical_geodesy.core.formats.system_file import read_system

WGS84, VIENNA, FERRO = "EPSG:4326", (16.36, 48.21), 17 + 40 / 60
OWN_GRID = "+proj=tmerc +lat_0=46 +lon_0=14.2 +x_0=1000 +y_0=2000 +datum=WGS84 +units=m"


class Made:
    """A list round a place. Its row may use e and n in the CRS, lon and lat, a number i, a height z and a year."""

    def __init__(self, folder, crs, place, head, row, spread=0.02, count=8):
        random = np.random.default_rng(count)
        self.lon, self.lat = np.array(place)[:, None] + random.uniform(-spread, spread, (2, count))
        east, north = Transformer.from_crs(WGS84, crs, always_xy=True).transform(self.lon, self.lat)
        self.lines = [head] if head else []
        for i, (e, n, lon, lat) in enumerate(zip(east, north, self.lon, self.lat), 1):
            others = {"i": i, "z": random.uniform(200, 400), "year": random.integers(1850, 2000)}
            angles = {
                "lon": lon,
                "lat": lat,
                "ferro": lon + FERRO,
                "west": -lon,
                "B": dms(lat, "NS"),
                "L": dms(lon, "EW"),
            }
            self.lines.append(row.format(e=e, n=n, e10=e / 10, n10=n / 10, **angles, **others))
        self.path = folder / "list.txt"
        self.click = f"{self.lon[2] + 0.02},{self.lat[2] - 0.01} [{WGS84}]"

    def place(self, click=True, **parameters):
        self.path.write_text("\n".join(self.lines) + "\n", encoding="utf-8")
        return run("placeledger", FILE=str(self.path), **{"NEAR": self.click if click else None, **parameters})

    def miss(self, placed):
        assert len(placed.rows) == len(self.lon)
        return max(map(metres_apart, zip(placed["lon_wgs84"], placed["lat_wgs84"]), zip(self.lon, self.lat)))


def dms(degrees, sides):
    minutes, seconds = divmod(round(abs(degrees) * 3600, 2), 60)
    return f"{minutes // 60:.0f}°{minutes % 60:02.0f}'{seconds:05.2f}\"{sides[int(degrees < 0)]}"


def sentences(placed):
    return re.split(r"(?<=\.) (?=[A-Z])", placed.results["VERDICT"])


@pytest.mark.parametrize("kind", ["made", "real"])
def test_the_collected_lists(kind):
    index = shared_file(f"lists/{kind}/index.csv")
    for entry in csv.DictReader(index.read_text(encoding="utf-8").splitlines()):
        values = {
            "FILE": str(index.with_name(entry["file"])),
            "NEAR": f"{entry['near_lon']},{entry['near_lat']} [{WGS84}]",
        }
        placed = run("placeledger", **values)
        assert len(placed.rows) == int(entry["rows"]), entry["file"]
        assert len(sentences(placed)) == 3, entry["file"]
        for end, row in (("first", placed.rows[0]), ("last", placed.rows[-1])):
            true = float(entry[f"{end}_lon"]), float(entry[f"{end}_lat"])
            assert metres_apart(row["@"].asPoint(), true) <= float(entry["tolerance_m"]), entry["file"]


LAYOUTS = {
    "prefixes": ("EPSG:2154", (3, 46), "code;POINT_X;POINT_Y;altitude;annee", "{i};{e:.1f};{n:.1f};{z:.0f};{year}"),
    "Spanish": ("EPSG:25830", (-3.7, 40.4), "Punto,Norte,Este,Cota", "P{i},{n:.2f},{e:.2f},{z:.1f}"),
    "Greek": ("EPSG:2100", (23, 38.3), "Α/Α;Χ;Υ;Ζ", "{i};{e:.2f};{n:.2f};{z:.2f}"),
    "Chinese": ("EPSG:4547", (114.2, 30.5), "点号,北坐标,东坐标,高程", "{i},{n:.3f},{e:.3f},{z:.3f}"),
    "metres as LON": ("EPSG:25832", (9.2, 48.8), "Ort;LAT;LON", "a;{n:.1f};{e:.1f}"),
    "no header": ("EPSG:21781", (8.2, 46.8), "", "{i} {e:.3f} {n:.3f} {z:.3f} {year}"),
    "pixels first": ("EPSG:28992", (5, 52), "pixel_x,pixel_y,x,y", "{year},{z:.0f},{e:.1f},{n:.1f}"),
    "among letters": ("EPSG:25833", (13, 52), "a,b,e,f,g,h", "{i},{z:.1f},{year},{z:.0f},{e:.1f},{n:.1f}"),
    "tens of metres": ("EPSG:27700", (-2, 53), "site,easting,northing", "{i},{e10:.1f},{n10:.1f}"),
    "degrees as x and y": (WGS84, (10, 54), "name,x,y", "a,{lon:.6f},{lat:.6f}"),
    "degrees, no header": (WGS84, (-70, -33), "", "P{i} {lat:.6f} {lon:.6f} {z:.0f}"),
    "degrees against their names": (WGS84, (10, 54), "name,lat,lon", "a,{lon:.6f},{lat:.6f}"),
    "minutes and seconds": (WGS84, (-70, -33), "", "P{i}\t{L}\t{B}"),
    "west without a sign": (WGS84, (-100, 40), "site,lat,lon", "P{i},{lat:.6f},{west:.6f}"),
    "both in one cell": (WGS84, (2.3, 48.8), "nom;position", "a;{lat:.6f}, {lon:.6f}"),
    "well-known text": ("EPSG:25832", (10, 50), "id,shape", "a{i},POINT ({e:.2f} {n:.2f})"),
}


@pytest.mark.parametrize("spread", [0.02, 0.9])
@pytest.mark.parametrize("layout", LAYOUTS)
def test_the_click_decides_the_columns_and_may_be_near_any_point(tmp_path, layout, spread):
    made = Made(tmp_path, *LAYOUTS[layout], spread)
    placed = made.place()
    assert made.miss(placed) < 3
    assert len(sentences(placed)) == 3


STATED = {
    "EPSG": ("EPSG:23032", (9, 49), "# EPSG:23032\nx;y", "{e:.2f};{n:.2f}"),
    "zone in words": ("EPSG:32654", (141, 38), "WGS84 UTM 54N", "{e:.2f} {n:.2f} {z:.1f}"),
    "southern zone": ("EPSG:32722", (-49.4, -25.6), "WGS84 UTM 22S", "{e:.2f} {n:.2f} {z:.1f} {year} {i} a.jpg"),
    "PROJ": ("EPSG:32633", (15, 47), "+proj=utm +zone=33 +datum=WGS84", "{e:.2f} {n:.2f} {z:.1f}"),
    "in a column": ("EPSG:3006", (15, 59), "id,x,y,epsg", "{i},{n:.2f},{e:.2f},3006"),
    "in a name": ("EPSG:2056", (8, 47), "id;E (EPSG:2056);N (EPSG:2056)", "{i};{e:.2f};{n:.2f}"),
    "of the catalogue": ("EPSG:3068", (13.4, 52.5), "Liste in EPSG 3068\nNr;Rechts;Hoch", "{i};{e:.2f};{n:.2f}"),
    "degrees on an old datum": ("EPSG:4230", (9, 49), "# EPSG:4230\nlat;lon", "{n:.6f};{e:.6f}"),
}


@pytest.mark.parametrize("click", [False, True])
@pytest.mark.parametrize("how", STATED)
def test_a_stated_crs_settles_the_datum_and_needs_no_click(tmp_path, how, click):
    made = Made(tmp_path, *STATED[how])
    placed, crs = made.place(click), STATED[how][0]
    assert placed.results["SYSTEM"] == {"EPSG:3068": "berlin"}.get(crs, crs)
    assert placed.results["AMBIGUOUS"] is False
    assert made.miss(placed) < 6


@pytest.mark.parametrize("crs", ["EPSG:23032", OWN_GRID])
def test_a_prj_file_beside_the_list_counts(tmp_path, crs):
    made, found = Made(tmp_path, crs, (11.9, 46.1), "east;north", "{e:.2f};{n:.2f}"), str(tmp_path / "found.json")
    made.path.with_suffix(".prj").write_text(CRS(crs).to_wkt("WKT1_ESRI"))
    placed = made.place(click=False, FOUND=found)
    assert made.miss(placed) < 6
    assert placed.results["AMBIGUOUS"] is False
    made.path.with_suffix(".prj").unlink()
    assert made.miss(made.place(click=False, SYSTEM_FILE=found)) < 6


def test_a_stated_grid_whose_columns_may_be_either_way_is_uncertain_without_a_click(tmp_path):
    made = Made(tmp_path, "EPSG:2180", (16.7, 52.8), "EPSG:2180", "{n:.0f} {e:.0f} {z:.0f}")
    assert "does not settle which column" in sentences(made.place(click=False))[1]
    placed = made.place()
    assert made.miss(placed) < 3
    assert placed.results["AMBIGUOUS"] is False


@pytest.mark.parametrize(
    ("head", "row", "said"),
    [
        ("# EPSG:25832\nx;y", "{e:.1f};{n:.1f}", r"The file names EPSG:25832 .* 4\d\d km from your place"),
        ("lat;lon", "{lat:.5f};{west:.5f}", r"The file itself puts the points \d+ km from the place"),
    ],
)
def test_a_click_that_contradicts_the_file_is_said(tmp_path, head, row, said):
    placed = Made(tmp_path, "EPSG:25833", VIENNA, head, row).place()
    assert placed.results["AMBIGUOUS"] is True
    assert "not identified with certainty" in sentences(placed)[0]
    assert re.match(said, sentences(placed)[1])


@pytest.mark.parametrize(
    ("place", "head", "row"),
    [
        (VIENNA, "Ort;Breite;Länge", "a;{B};{L}"),
        (VIENNA, "lng,lat", "{lon:.6f},{lat:.6f}"),
        (VIENNA, "Ort;Breite;Länge östl. Ferro", "a;{lat:.6f};{ferro:.6f}"),
        ((-100, 40), "Latitude N,Longitude W", "{lat:.6f},{west:.6f}"),
    ],
)
def test_named_latitudes_and_longitudes_need_no_click(tmp_path, place, head, row):
    made = Made(tmp_path, WGS84, place, head, row)
    placed = made.place(click=False)
    assert made.miss(placed) < 0.5
    assert placed.results["SYSTEM"] == WGS84
    assert "older datum" in sentences(placed)[1]


@pytest.mark.parametrize(("meridian", "west_of_greenwich", "unit"), [("Ferro", FERRO, 1), ("Paris", -2.337229, 0.9)])
def test_the_click_shows_the_prime_meridian_but_not_the_datum(tmp_path, meridian, west_of_greenwich, unit):
    made, found = Made(tmp_path, WGS84, (7.5, 48.5), "", ""), str(tmp_path / "found.json")
    angles = zip(made.lat / unit, (made.lon + west_of_greenwich) / unit)
    made.lines = ["Breite;Länge", *(f"{lat:.6f};{lon:.6f}" for lat, lon in angles)]
    placed = made.place(FOUND=found)
    assert made.miss(placed) < 0.5
    assert f"from {meridian}" in sentences(placed)[0]
    assert "cannot tell their datum" in sentences(placed)[1]
    assert made.miss(made.place(click=False, SYSTEM_FILE=found)) < 0.5


def test_a_grid_beside_latitudes_and_longitudes_settles_its_datum(tmp_path):
    alone = Made(tmp_path, "EPSG:23032", (9, 49), "x;y", "{e:.1f};{n:.1f}").place()
    assert alone.results["AMBIGUOUS"]
    made = Made(tmp_path, "EPSG:23032", (9, 49), "x;y;lat;lon", "{e:.1f};{n:.1f};{lat:.4f};{lon:.4f}")
    for click in (True, False):
        placed = made.place(click)
        assert placed.results["SYSTEM"] == "EPSG:23032"
        assert placed.results["AMBIGUOUS"] is False
        assert "which confirms the system" in placed.results["DETAILS"]


def test_a_ledger_beside_its_own_old_latitudes_goes_before_them(tmp_path):
    path = tmp_path / "list.csv"  # Kohler's Stiftsturm, with his longitude from Ferro
    path.write_text("Ort;x;y;Breite;Länge\nTurm;99715,04;32552,36;48°46'36,887\";26°50'27,815\"\n", encoding="utf-8")
    placed = run("placeledger", FILE=str(path), NEAR=f"9.18,48.78 [{WGS84}]")
    assert (placed.results["SYSTEM"], run("placeledger", FILE=str(path)).results["SYSTEM"]) == ("tuebingen",) * 2


@pytest.mark.parametrize("value", ["0", "-9999"])
def test_a_placeholder_is_rejected_and_changes_nothing_that_is_said_of_the_system(tmp_path, value):
    made, found = Made(tmp_path, "EPSG:3068", (13.4, 52.52), "Rechts;Hoch", "{e:.2f};{n:.2f}"), str(tmp_path / "s.json")
    clean = made.place(FOUND=found)
    made.lines.insert(1, f"{value};{value}")
    for placed in (made.place(), made.place(click=False, SYSTEM_FILE=found)):
        assert made.miss(placed) < 3
        assert len(placed.reasons) == 1
        assert placed.reasons[0].startswith("Row 2, Hoch, Rechts: ")
        assert sentences(placed) == [*sentences(clean)[:2], "Rows rejected: 1; see the details."]


def test_the_origin_among_its_trig_points_is_placed_with_a_warning(tmp_path):
    path = tmp_path / "list.csv"
    path.write_text("Punkt;x;y\nSternwarte;0;0\nStuttgart;99715,04;32552,36\nSüd;-40210,5;-21870,2\n", encoding="utf-8")
    placed = run("placeledger", FILE=str(path), NEAR=f"9.18,48.78 [{WGS84}]")
    assert metres_apart(placed.rows[0]["@"].asPoint(), (9.0508, 48.5198)) < 10
    assert "0;0 was placed" in sentences(placed)[2]


def test_rows_of_another_zone_are_rejected(tmp_path):
    made = Made(tmp_path, "EPSG:32718", (-73, -37), "Este;Norte;Huso", "{e:.0f};{n:.0f};18H")
    made.lines.append("313930;6778510;19J")
    placed = made.place()
    assert made.miss(placed) < 3
    assert placed.reasons[0].startswith("Row 10, Huso: another zone")


def test_added_digits_are_in_the_verdict(tmp_path):
    made = Made(tmp_path, "EPSG:31468", (12.29, 47.73), "", "{e:.2f} {n:.2f}")
    made.lines = [re.sub(r"\b\d\d(\d{5}\.)", r"\1", line) for line in made.lines]
    for head, start in (("", "The system was not identified"), ("Rechtswert Hochwert", "")):
        made.lines.insert(0, head)
        placed = made.place()
        assert sentences(placed)[0].startswith(start)
        assert "leading digits" in sentences(placed)[0]
        assert "5200000 was added to each x, and 4500000 to each y." in placed.results["DETAILS"]


@pytest.mark.parametrize(
    ("text", "click", "words"),
    [
        ("Nr;y;x;h\n1;80100.5;1200.5;9.5\n2;86400.5;900.5;8.5\n", "19,47.5", ("tried: x and y", "origin of its own")),
        ("Rechts;Hoch\n3513000;5404000\n", "9.8,48.78", ("As EPSG:31467", "would lie 46 km away", "RADIUS")),
        ("x;y\n9.181;48.782\n", "30,-10", ("tried: x and y",)),
        ("Ort;Höhe;Jahr\nTurm;251;1834\n", "9,48", ("No two of these columns", "Ort, Höhe, Jahr", "X_FIELD")),
        ("x;y\n99715,04;32552,36\n", "", ("does not tell where it lies", "NEAR")),
        ("# EPSG:999999\nx;y\n99715,04;32552,36\n", "", ("“EPSG:999999”, but QGIS does not know it",)),
    ],
)
def test_a_refusal_names_its_cause(tmp_path, text, click, words):
    (tmp_path / "list.csv").write_text(text, encoding="utf-8")
    message = failure("placeledger", FILE=str(tmp_path / "list.csv"), NEAR=click and f"{click} [{WGS84}]")
    assert [each for each in words if each not in message] == []


@pytest.mark.parametrize(("x", "y"), [(1044000.0, 743000.0), (1100000.0, 470000.0), (1015000.0, 890000.0)])
def test_the_way_to_wgs84_is_as_good_as_that_to_etrs89(tmp_path, x, y):
    (tmp_path / "list.csv").write_text(f"# EPSG:5513\nX;Y\n{x};{y}\n")
    placed = run("placeledger", FILE=str(tmp_path / "list.csv"))
    # EPSG's “S-JTSK to ETRS89 (1)”, which is stated to 1 m.
    helmert = "+towgs84=570.8,85.7,462.8,4.998,1.587,5.261,3.56"
    krovak = f"+proj=krovak +lat_0=49.5 +lon_0=24.8333333333 +alpha=30.2881397528 +k=0.9999 +ellps=bessel {helmert}"
    assert (
        metres_apart(placed.row["@"].asPoint(), Transformer.from_crs(krovak, WGS84, always_xy=True).transform(-y, -x))
        < 0.6
    )
    assert "good to 2 m" in placed.results["VERDICT"]


def test_a_system_file_of_version_4_opens_and_serves_no_grid():
    path = DATA / "system-version-4.json"
    assert json.loads(path.read_text(encoding="utf-8"))["version"] == 4
    assert read_system(path).graticule.unit == 1
    placed = run("fromsystem", layer(x=["48°12′"], y=["34°02′"]), SYSTEM_FILE=str(path), TARGET_CRS=WGS84)
    assert (placed.row["map_x"], placed.row["map_y"]) == near((34 + 2 / 60 - FERRO, 48.2), 1e-9)
    assert "has no grid" in failure("systemcrs", SYSTEM_FILE=str(path))


def test_a_saved_web_page_gives_its_largest_table(tmp_path):
    rows = "".join(
        f"<tr><td><a href='#'>P&nbsp;{i}</a><td>{155000 + 70 * i}<td>{463000 + 31 * i * i}" for i in range(5)
    )
    page = f"<html><table><tr><td>Menu</table><p>In EPSG:28992</p><table><tr><th>Punt<th>X<th>Y{rows}</table></html>"
    (tmp_path / "page.html").write_text(page, encoding="utf-8")
    placed = run("placeledger", FILE=str(tmp_path / "page.html"))
    assert len(placed.rows) == 5
    assert placed.rows[0]["Punt"].split() == ["P", "0"]
    assert (
        metres_apart(placed.rows[0]["@"].asPoint(), (5.38720621, 52.15517440)) < 1
    )  # Amersfoort, as Kadaster gives it


@pytest.mark.parametrize(
    ("text", "names"),
    [
        (
            "Nr,east,north,note\n1,277324,730857\n2,263580,741416\n3,262911,718916,cairn\n4,243276,724417\n",
            "Nr east north note",
        ),
        ("Name,X 1992,Y 1992\na,156520.5,578310.2\nb,152480.1,563400.9\n", "Name X 1992 Y 1992"),
    ],
)
def test_the_header_is_kept(tmp_path, text, names):
    (tmp_path / "list.csv").write_text(text)
    read = run("readledger", FILE=str(tmp_path / "list.csv"))
    assert " ".join(read.layer.fields().names()) == names
    assert len(read.rows) == text.count("\n") - 1
