"""Point lists as surveyors write them: the right points, or a message."""

import csv
import random
import re
import zipfile

import numpy as np
import pytest
from lists import as_ledger, cells, write_spreadsheet
from point_lists import AngleList, PointList
from support import custom, dms, failure, layer, near, rows_of, run, shared_file

from classical_geodesy.core.ledger.headers import coordinate_columns
from classical_geodesy.core.ledger.reader import LedgerFile
from classical_geodesy.core.messages import GeodesyError
from classical_geodesy.core.text.angles import parse_angle
from classical_geodesy.core.text.number_columns import parse_numbers, samples
from classical_geodesy.core.text.numbers import MarkEvidence, parse_number

POINTS = [[512.25, 7310.5], [-48.75, 15020.5], [90411.5, -260.25]]  # x, y


@pytest.fixture
def read(tmp_path):
    def read(text, encoding="utf-8", **parameters):
        (tmp_path / "list.txt").write_bytes(text.encode(encoding))
        return run("readledger", FILE=str(tmp_path / "list.txt"), **parameters)

    return read


def points_read(path, written):
    """The points, or None for a refusal that the user would see."""
    try:
        ledger = LedgerFile(path)
    except GeodesyError:
        return None
    records = list(ledger.records())
    north, east = coordinate_columns(ledger.names)
    if len(north) == len(east) == 1:
        columns = ledger.names.index(north[0]), ledger.names.index(east[0])
    elif written.has_header or written.layout == "labelled":
        return None  # the conversion asks for the fields
    else:  # the user looks at the table and names them
        columns = written.columns()
        if len(ledger.names) != max(columns) + 1 + written.has_height:
            return None
    assert len(records) >= len(written.points)  # no line disappears
    found = []
    for record in records:
        values = [record.values[column] for column in columns]
        try:
            found.append(None if record.fault else [parse_number(str(value)) for value in values])
        except GeodesyError:
            found.append(None)
    return found


@pytest.mark.long
def test_random_layouts_give_the_right_points_or_a_refusal(tmp_path):
    refused, count = 0, 1500
    for seed in range(count):
        written = PointList(random.Random(seed))
        content = written.content()
        (tmp_path / "list").write_bytes(content)
        expected = [[float(value) for value in point] for point in written.points]
        found = points_read(tmp_path / "list", written) or [None] * len(expected)
        right = [point for point in found if point]
        assert [point for point in right if point not in expected] == [], content.decode(written.encoding)
        # Only what stands under the points may be rejected.
        refused += sorted(right) != sorted(expected) or not (written.has_residuals or right == found)
    assert refused < 0.02 * count


def test_random_tables_of_degrees_minutes_and_seconds_give_the_right_angles_or_none(tmp_path):
    missed, count = 0, 500
    for seed in range(count):
        written = AngleList(random.Random(seed))
        content = written.content()
        (tmp_path / "list").write_bytes(content)
        ledger = LedgerFile(tmp_path / "list")
        if sum("parts of an angle" in note for note in ledger.notes) == 0:
            missed += 1
            continue
        found = [[parse_angle(text) for text in record.values[-2:]] for record in ledger.records()]
        assert np.array(found) == near(np.array(written.points), 1e-12), content.decode()
    assert missed < 0.02 * count


@pytest.mark.parametrize(
    "text",
    [
        "Pt,X (East),Y (North)\na,7310.5,512.25\nb,15020.5,-48.75\nc,-260.25,90411.5",
        "Pt;x (Ost);Y\na;7310,5;512,25\nb;15020,5;48,75 -\nc;260,25−;90411,5",
        "Nr;Ordinate;;Abscisse;\na;+;7310,5;+;512,25\nb;+;15020,5;–;48,75\nc;-;260,25;+;90411,5",
        "Nr;Ordinate;;Abscisse;\n;±;Meter;±;Meter\na;;7310,5;;512,25\nb;;15020,5;–;48,75\nc;-;260,25;;90411,5",
        "Nr;y;x;Vorzeichen x;sign_y\na;7310,5;512,25;+;+\nb;15020,5;48,75;-;+\nc;260,25;90411,5;+;-",
        "Nr;Vy;y;Vx;x\na;+;7310,5;+;512,25\nb;+;15020,5;-;48,75\nc;-;260,25;+;90411,5",
        "Nr y x\na + 7310.5 + 512.25\nb + 15020.5 - 48.75\nc - 260.25 + 90411.5",
        "Nr y x\na 7310.5 512.25\nb 15020.5 - 48.75\nc - 260.25 90411.5",
        "Punkt Nr y x Bem\na 7310.5 512.25\nb 15020.5 -48.75 neu\nc -260.25 90411.5",
        "# Nr y x\na 7310.5 512.25\nb 15020.5 -48.75\nc -260.25 90411.5",
        "a x=512.25 y=7310.5\nb y=15020.5, x=-48.75\nc X: 90411.5; Y: -260.25 alt",
        "a;Y;7310,5;X;512,25\nb;Y;15020,5;X;-48,75\nc;Y;-260,25;X;90411,5",
        "a Y7310.5 X512.25\nb Y15020.5 X-48.75\nc Y-260.25 X90411.5",
        "1 Y 7 310,5 X 512,25\n2 Y 15 020,5 X - 48,75\n3 Y - 260,25 X 90 411,5",
        "a,E=7310.5,N=512.25\nb,E=15020.5,N=-48.75\nc,E=-260.25,N=90411.5",
        "Nr;Rechts-;Hoch-\n;wert;wert\na;7310,5;512,25\nb;15020,5;-48,75\nc;-260,25;90411,5",
        ";Ost;Nord\nNr;X;Y\na;7310,5;512,25\nb;15020,5;-48,75\nc;-260,25;90411,5",
        "Nr;y;x\na;7310,5;512,25\nb;15020,5;x51,25\nc;× 9 739,75;90411,5",
        "Nr        y       x\n a  7310.50  512.25\n b 15020.50  -48.75\n c  -260.2590411.50",
    ],
)
def test_layouts(read, text):
    table = read(text)
    result = as_ledger(table)
    assert result.points == POINTS
    assert table.reasons == []
    assert result.reasons == []


@pytest.mark.parametrize(
    "name",
    [
        *("arcgis-export.csv", "complements.csv", "cover-sheet.xlsx", "georeferencer.points", "labelled-axes.csv"),
        *("letters-fixed-width.txt", "letters.txt", "polish-names.csv", "right-aligned.txt", "sign-columns.csv"),
        *("trailing-minus.csv", "two-line-header.csv", "units-and-comments.csv"),
    ],
)
def test_the_collected_lists(name):
    table = run("readledger", FILE=str(shared_file(f"ledgers/surveyors/{name}")))
    result = as_ledger(table, **({"X_FIELD": "field_3", "Y_FIELD": "field_2"} if "aligned" in name else {}))
    assert result.points == [[21200.11, 24100.41], [-3857.38, 24101.41], [21202.11, -9101.41]]
    assert table.reasons + result.reasons == []


def test_the_collected_angles():
    with open(shared_file("ledgers/surveyors/angles.csv"), encoding="utf-8") as file:
        for text, role, degrees in list(csv.reader(file))[1:]:
            assert parse_angle(text, role) == near(float(degrees), 1e-10)
    row = run("readledger", FILE=str(shared_file("ledgers/surveyors/angles-as-times.xlsx"))).row
    assert row["Breite"] == "48:31:12.4"
    assert row["Länge"] == "09:02:51"


def test_no_line_with_coordinates_disappears(read):
    text = "0;100,5;200,5;1\nNr;y;x;h\n1;2;3;4\n1;300,5;400,5;1\n#2;500,5;600,5;1\n3;-;700,5;1\n4;5,5;6,5;1"
    table = read(text)
    assert [reason.partition(": ")[2] for reason in table.reasons] == [
        "it stands above the header; set HEADER_ROW",
        "the numbers of the columns, not a point",
        "commented out",
    ]
    assert table["Nr"].tolist() == ["1", "3", "4"]
    assert "not labelled like the other rows" in read("1 Y 1.5 X 2.5\n2 Y 3.5\n3 Y 5.5 X 6.5").reasons[0]
    assert "spaces do not show which" in read("Nr Ort y x h\n1 Au 1.5 2.5 3\n22 4.5 5.5 6\n3 Bach 7.5 8.5 9").reasons[0]
    assert "does not suit" in read("Nr;±;y;±;x\n1;+;1,5;+;2,5\n2;+;-3,5;+;4,5").reasons[0]


def test_what_only_looks_like_a_layout_reads_as_before(read):
    assert cells(read("Nr;x;y\n#1;1,5;2,5\n#2;3,5;4,5")) == [["#1", 1.5, 2.5], ["#2", 3.5, 4.5]]
    assert cells(read("Nr;x;y\n#N/A;1,5;2,5\n2;3,5;4,5\n3;5,5;6,5"))[0] == ["#N/A", 1.5, 2.5]
    assert cells(read("Nr;x;y;Code;Bem\n1;1,5;2,5;x12;-")) == [["1", 1.5, 2.5, "x12", "-"]]
    assert cells(read("Ort;Breite;Länge\nA;N 48.5;E 9.1")) == [["A", "N 48.5", "E 9.1"]]
    assert as_ledger(read("Nr;x;y;N;E\n1;1,5;2,5;48,5;9,1")).points == [[1.5, 2.5]]
    dashes = read("Nr;Stein;y;x\n1;-;1,5;2,5")
    assert cells(dashes) == [["1", "-", 1.5, 2.5]]
    assert "may hold the sign" in dashes.warnings


def test_a_sign_that_first_appears_far_down_is_not_lost(read):
    assert read("Nr;;y;;x\n" + "1;;1,5;;2,5\n" * 300 + "2;-;3,5;;4,5")["y"][-1] == -3.5
    assert read("Nr     y      x\n" + " 1   1.5    2.5\n" * 300 + " 2 -13.5 -114.5")["x"][-1] == -114.5


def test_the_log_says_why_and_warns_of_contradictions(read):
    table = read("Nr;X Ost [Ruten];Y Nord [Ruten]\n1;1,5;2,5")
    result = as_ledger(table)
    assert "Y Nord [Ruten] is taken as the abscissa x, and X Ost [Ruten] as the ordinate y. By the dir" in result.log
    assert "The column Y Nord [Ruten] is read in Prussian rods, as its name says." in result.log
    assert "names another unit, but is read in metres" in as_ledger(table, UNIT="metre").warnings
    assert "another unit" not in as_ledger(table, UNIT="prussian-rod").warnings
    assert "another direction" not in result.warnings
    assert "another direction" in as_ledger(table, "baden").warnings
    assert "another direction" in as_ledger(table, X_FIELD="X Ost [Ruten]", Y_FIELD="Y Nord [Ruten]").warnings
    assert as_ledger(table, "dessau", UNIT="metre", AXES="east-south", TARGET_AXES="east-south").points == [[1.5, 2.5]]


@pytest.mark.parametrize(
    ("name", "encoding", "warns"),
    [
        ("Łódź, Wałcz", "windows-1250", True),
        ("Poznań", "windows-1250", True),
        ("Přerov, Říčany", "windows-1250", True),
        ("Środa Śląska", "iso-8859-2", True),
        ("Genève, cœur", "windows-1252", True),
        ("Großmühle ± 3 m²", "windows-1252", False),
    ],
)
def test_code_pages(read, name, encoding, warns):
    table = read(f"Name;x;y\n{name};1;2", encoding)
    assert table.row["Name"] == name
    assert ("ENCODING" in table.warnings) == warns


@pytest.mark.parametrize(
    ("text", "role", "degrees"),
    [
        ("N 10°30′ E", "azimuth", 10.5),
        ("s10 30w", "azimuth", 190.5),
        ("S 10,5 O", "azimuth", 169.5),
        ("N0W", "azimuth", 0),
        ("100ᵍ 50ᶜ 25,5ᶜᶜ", "azimuth", 100.50255 * 0.9),
        ("100 gon 5,5 c", "angle", 100.055 * 0.9),
        ("12°30′ südl. Br.", "latitude", -12.5),
        ("12 30 nördlicher Breite", "latitude", 12.5),
        ("westl. 12,5°", "longitude", -12.5),
        ("12°30′ ö. L.", "longitude", 12.5),
        ("090251E", "longitude", dms(9, 2, 51)),
        ("1230W", "longitude", -12.5),
        ("12030E", "longitude", 120.5),
    ],
)
def test_angles(text, role, degrees):
    assert parse_angle(text, role) == near(degrees, 1e-12)


@pytest.mark.parametrize(
    ("text", "role"),
    [
        ("N 91 E", "azimuth"),
        ("N 45 E", "latitude"),
        ("10g 100c", "angle"),
        ("12 östl.", "latitude"),
        ("0130E", "angle"),
    ],
)
def test_refused_angles(text, role):
    with pytest.raises(GeodesyError):
        parse_angle(text, role)


@pytest.mark.parametrize("text", ["-12,5-", "12,-", "×-12", "×,5", "x1e3"])
def test_refused_numbers(text):
    with pytest.raises(GeodesyError):
        parse_number(text)


def test_the_complement_of_the_instruction_of_1881():
    assert parse_number("×961 422,62") == -38577.38


def test_whole_columns_are_read_as_single_texts_are():
    draw = random.Random(3)
    pieces = [*"0123456789" * 4, *"..,, -+−'o\n±e×", "000", " 123", ".456", ",789"]
    for _ in range(300):
        shapes = ["".join(draw.choices(pieces, k=draw.randrange(7))) for _ in range(4)]
        texts = [
            "".join(draw.choice("0123456789") if c.isdigit() else c for c in draw.choice(shapes)) for _ in range(90)
        ]
        careful, quick = MarkEvidence(texts), MarkEvidence(samples(texts))
        assert quick.certain == careful.certain
        assert quick.doubtful == careful.doubtful
        for decimal in ("point", "comma", "auto", "mixed"):
            values, causes = parse_numbers(texts, decimal)
            for index, text in enumerate(texts):
                try:
                    expected = parse_number(text, decimal)
                except GeodesyError as error:
                    expected = str(error)
                assert causes.get(index, values[index]) == expected


def with_member(path, name, change):
    with zipfile.ZipFile(path) as archive:
        members = {each: archive.read(each).decode() for each in archive.namelist()}
    members[name] = change(members[name])
    with zipfile.ZipFile(path, "w") as archive:
        for each, text in members.items():
            archive.writestr(each, text)


@pytest.mark.parametrize(
    ("code", "stored", "degrees"),
    [
        ("[h]:mm:ss.0", dms(48, 31, 12.4) / 24, dms(48, 31, 12.4)),
        ("h:mm:ss", dms(48, 31, 12.4) / 24, dms(48, 31, 12.4)),
        ("[h]&quot;°&quot;mm\\'ss\\&quot;", -dms(9, 2, 51) / 24, -dms(9, 2, 51)),
        ("mm:ss.0", dms(48, 31.2) / 1440, dms(48, 31.2)),
        ("00&quot;°&quot;00\\'00.0", 251.5, dms(0, 2, 51.5)),
        ("0.00&quot; m south°&quot;", 2.25, 2.25),
    ],
)
def test_angles_in_xlsx_cells(tmp_path, code, stored, degrees):
    path = tmp_path / "angles.xlsx"
    write_spreadsheet(path, {"cover": [["Title"], ["Heft"]], "points": [["Ort", "b", "l"], ["A", stored, 1.5]]})
    styles = f'<styleSheet><numFmts><numFmt numFmtId="170" formatCode="{code}"/></numFmts><cellXfs><xf numFmtId="0"/>'
    with_member(path, "xl/styles.xml", lambda _: styles + '<xf numFmtId="170"/></cellXfs></styleSheet>')
    with_member(path, "xl/worksheets/sheet2.xml", lambda text: text.replace('<c r="B2"', '<c r="B2" s="1"'))
    row = run("readledger", FILE=str(path)).row
    assert parse_angle(str(row["b"])) == near(degrees, 1e-9)
    assert row["l"] == 1.5


def test_angles_in_ods_cells(tmp_path):
    path = tmp_path / "angles.ods"
    write_spreadsheet(path, {"points": [["Ort", "b", "l"], ["A", 7.0, 1.5]]})
    duration = 'office:value-type="time" office:time-value="PT48H31M12.4S"'
    with_member(
        path, "content.xml", lambda text: re.sub(r'office:value-type="float" office:value="7[.0]*"', duration, text)
    )
    assert run("readledger", FILE=str(path)).row["b"] == "48:31:12.4"


def test_further_worksheets_are_mentioned(tmp_path):
    write_spreadsheet(tmp_path / "two.xlsx", {name: [["x", "y"], [1.5, 2.5]] for name in ("one", "two")})
    table = run("readledger", FILE=str(tmp_path / "two.xlsx"))
    assert cells(table) == [[1.5, 2.5]]
    assert "Other worksheets hold tables too: two" in table.warnings


def test_the_georeferencers_points_are_control_points(read):
    north, east = np.array(POINTS).T
    true = run("fromsoldner", layer(x=-north, y=-east), SYSTEM="baden", TARGET_CRS="EPSG:25832")
    lines = [f"{a + 5},{b},{c},{d},1,0,0,0" for a, b, c, d in zip(true["map_x"], true["map_y"], east, north)]
    head = [f"#CRS: {true.layer.crs().toWkt()}", "mapX,mapY,sourceX,sourceY,enable,dX,dY,residual"]
    table = read("\n".join([*head, *lines, "1.5,2.5,3.5,4.5,0,0,0,0"]))
    assert table.layer.crs().authid() == "EPSG:25832"
    assert "switched off" in table.reasons[0]
    fit = run("fitsystem", table.layer, SYSTEM="baden", MODEL="shift")
    assert len(fit.rows) == 3
    assert fit.results["RMS"] < 0.05


def test_the_trinidad_example_of_iogp_guidance_note_7_2():
    trinidad = {"SYSTEM": "custom", "ORIGIN_LAT": "10°26′30″N", "ORIGIN_LON": "61°20′W", "DATUM": "EPSG:4302"}
    trinidad.update(FALSE_X=325000, FALSE_Y=430000)
    for unit in ({"UNIT": "clarke-link"}, {"UNIT": "custom", "UNIT_LENGTH": 0.66 * 0.3047972654}):
        row = run("tosoldner", layer(b=[10.0], l=[-62.0]), LAT_FIELD="b", LON_FIELD="l", **trinidad, **unit).row
        assert (row["y"], row["x"]) == near((66644.94, 82536.22), 0.005)


@pytest.mark.parametrize(
    ("unit", "metres"),
    [("prussian-foot", 0.3138535), ("prussian-rod", 3.766242), ("baden-rod", 3), ("english-foot", 0.3048)],
)
def test_units(unit, metres):
    line = layer(["LineString (0 0, 0 0.01)"])
    assert run("geodesicinverse", line).row["s12"] / run("geodesicinverse", line, UNIT=unit).row["s12"] == near(
        metres, 1e-6
    )


def test_a_custom_unit_needs_its_length_and_survives_a_file(tmp_path):
    table, path = layer(x=[0.0, 500, 0], y=[0.0, 0, 500]), str(tmp_path / "own.json")
    assert "UNIT_LENGTH" in failure("fromsoldner", table, UNIT="custom")
    assert "UNIT_LENGTH" in failure("fromsoldner", table, UNIT_LENGTH=2)
    own = {**custom(52, 13), "DATUM": "EPSG:4314", "UNIT": "custom", "UNIT_LENGTH": "2,5"}
    true = run("fromsoldner", table, **own, TARGET_CRS="EPSG:4314")
    run("fitsystem", true.layer, **own, FITTED=path)
    assert run("fromsoldner", table, SYSTEM_FILE=path)["lat"] == near(true["lat"], 1e-10)
    assert run("geodesicdirect", true.layer, AZIMUTH=0, DISTANCE=500, UNIT="custom", UNIT_LENGTH=2.5)["lat2"][
        0
    ] == near(true["lat"][1], 1e-10)


def test_the_ledger_model_takes_the_settings_that_messages_name(tmp_path):
    import processing

    (tmp_path / "list.txt").write_text("1 1.234 2,5\n2 3.456 4,5\n")
    settings = {"X_FIELD": "field_3", "Y_FIELD": "field_2", "DECIMAL": "comma", "SYSTEM": "berlin"}
    name = "place:Ledger on the map"
    parameters = {"FILE": str(tmp_path / "list.txt"), "TARGET_CRS": "EPSG:3068", name: "memory:", **settings}
    first, _ = rows_of(processing.run("classicalgeodesy:ledgertomap", parameters)[name])
    assert (first["map_x"], first["map_y"]) == near((1234, 2.5), 0.001)
