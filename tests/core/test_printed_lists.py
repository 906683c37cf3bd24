"""Lists as laws and programs print them: further tables, blocks, angles in three columns."""

import pytest
from lists import as_ledger, cells
from support import POSITION, dms, failure, layer, near, points, run, shared_file

from classical_geodesy.core.messages import GeodesyError
from classical_geodesy.core.text.angles import parse_angle
from classical_geodesy.core.text.numbers import parse_number

POINTS = [[512.25, 7310.5], [-48.75, 15020.5], [9041.5, -260.25]]  # x, y
TABLE = "Nr;y;x\n1;7310,5;512,25\n2;15020,5;-48,75\n3;-260,25;9041,5\n"
PRINTED = [[7730.12, 4210.35], [7752.96, 4255.8], [7779.31, 4310.64], [7801.44, 4388.2], [7833.58, 4431.07]]


@pytest.fixture
def read(tmp_path):
    def read(text, attempt=run, **parameters):
        (tmp_path / "list.txt").write_text(text, encoding="utf-8")
        return attempt("readledger", FILE=str(tmp_path / "list.txt"), **parameters)

    return read


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("merged-cells.ods", PRINTED[:3]),
        ("residual-table.txt", PRINTED[:3]),
        ("side-by-side.txt", [*PRINTED, [7860.02, 4490.93]]),
        ("star-complement.csv", [[12040.7, -18749.6], [12102.3, -18689.1], [11987.5, -18597.4]]),
        ("header-with-full-stop.csv", PRINTED[:4]),
        ("padded-tabs.txt", PRINTED[:3]),
        ("xcoord.csv", PRINTED[:3]),
    ],
)
def test_the_collected_lists(name, expected):
    result = as_ledger(run("readledger", FILE=str(shared_file(f"ledgers/printed/{name}"))))
    assert result.points == expected
    assert result.reasons == []


def test_the_collected_angles_and_the_instruments_file():
    folder = shared_file("ledgers/printed")
    times = run("readledger", FILE=str(folder / "times-as-minutes.xlsx"))
    assert cells(times)[0][1:] == ["48:31:12.4", "09:03:02.5", "02:10:05.3"]
    assert times.warnings == ""
    row = run("readledger", FILE=str(folder / "dms-in-columns.txt")).rows[0]
    assert row["field_1"] == "7"
    assert row["angle_1"] == "51°29′10.25″"
    assert row["angle_2"] == "7°13′40.50″"
    assert "Leica GSI" in failure("readledger", FILE=str(folder / "leica.gsi"))


@pytest.mark.parametrize(
    "below",
    [
        "\nNr;vy;vx\n1;0,02;-0,01\n2;0,00;0,03\n",
        "Nr;Strecke;Richtung\n1;4500,5;120,5\n9;7000,5;3100,5\n",
        "\nRestklaffen in mm\nNr;y;x\n1;450;-120\n2;3;4\n",
        "\nNr;y;x\n1;2;-1\n2;0;3\n",
        "\n# Verbesserungen\n1;4;-3\n",
        "\nAnhang\n51;0,02;0,04\n",
        "1;0,02;-0,01\n2;0,01;0,03\n",
        "\nPkt;y;x;vy;vx\n".replace(";y;x;", ";gemessen;gerechnet;") + "1;7310,5;512,25;0,1;0,2\n",
        "\nNr;dY;dX\n" + "".join(f"{number};12,5;13,5\n" for number in range(3000)),
    ],
)
def test_a_second_table_is_rejected(read, below):
    table = read(TABLE + below)
    assert as_ledger(table).points == POINTS
    assert "belongs to another table" in table.reasons[-1]


SIGNED = "Nr;±;y;±;x\n1;+;7310,5;+;512,25\n2;+;15020,5;-;48,75\n3;-;260,25;+;9041,5\n"


def test_another_table_does_not_upset_the_layout(read):
    lengths = "\nVon;Nach;Strecke\n" + "".join(f"{number};{number + 1};120,5\n" for number in range(50, 60))
    assert as_ledger(read(SIGNED + lengths)).points == POINTS
    assert as_ledger(read("Nr;vy;vx\n1;0,02;0,01\n2;0,03;0,01\n\n" + SIGNED)).points == POINTS
    assert as_ledger(read(TABLE.replace(",5;", ",7;") + "\n" + SIGNED, HEADER_ROW=6)).points == POINTS


def test_rows_without_numbers_start_no_table(read):
    missing = "Kirche;fehlt;unleserlich\nTurm;fehlt;verblasst\n4;100,5;200,5\n"
    assert as_ledger(read(TABLE + missing)).points == [*POINTS, [200.5, 100.5]]
    assert len(read("Name;Ort;Art\na;b;c\nd;e;f\n\ng;h;i\nj;k;l\n").rows) == 4


def test_the_first_table_may_go_on(read):
    for between in ("\nNr;vy;vx\n1;0,02;0,01\n\nNR.;Y;X\n", "\nFlur 2\n", "Pkt.;y;x\n", "Kirche;fehlt;unleserlich\n"):
        assert as_ledger(read(f"{TABLE}{between}4;100,5;200,5\n")).points == [*POINTS, [200.5, 100.5]]
    spaces = read("Nr y x\n1 7310.5 512.25\n\nPunkt fehlt hier\n2 15020.5 -48.75\n\nUrsprung 0 0\n")
    assert as_ledger(spaces).points == [*POINTS[:2], [0, 0]]
    assert "point numbers repeat" in read(f"{TABLE}\nZielsystem\n{TABLE}").warnings
    for other in ("Nr;x;y", "Nr;y neu;x neu", "Nr;y [Fuß];x [Fuß]", "Nr;Rechts;Hoch"):
        assert "starts a table with other columns" in read(f"{TABLE}{other}\n4;1,5;2,5\n", failure)


@pytest.mark.parametrize(
    "text",
    [
        "Nr;y;x;;Nr.;y;x\n1;7310,5;512,25;;3;-260,25;9041,5\n2;15020,5;-48,75\n",
        "Flur;Nr;y;x;Nr;y;x\n4;1;7310,5;512,25;2;15020,5;-48,75\n4;3;-260,25;9041,5\n",
        "Nr  y        x       | Nr  y        x\n1   7310.5   512.25  | 3   -260.25  9041.5\n2   15020.5  -48.75  |\n",
        "| Nr | y | x | Nr | y | x |\n| 1 | 7310.5 | 512.25 | 3 | -260.25 | 9041.5 |\n| 2 | 15020.5 | -48.75 | | | |\n",
        "Nr y x\n1 7310.5 512.25 3 -260.25 9041.5\n2 15020.5 -48.75\n",
        "Nr y x Nr y x Nr y x\n1 7310.5 512.25 2 15020.5 -48.75 3 -260.25 9041.5\n",
        "1 Y 7310.5 X 512.25   2 Y 15020.5 X -48.75\n3 Y -260.25 X 9041.5 alt Y 1.5 X 2.5\n",
        "Nr\ty\t\tx\n1\t7310.5\t\t512.25\n2\t\t15020.5\t-48.75\n3\t\t-260.25\t\t9041.5\n",
        "id,YCoord,XCoord\n1,7310.5,512.25\n2,15020.5,-48.75\n3,-260.25,9041.5\n",
        "Nr;Rechtskoordinate;Hochkoordinate\n1;7.310,5;512,25\n2;15.020,5;*51,25\n3;×9.739,75;9.041,5\n",
    ],
)
def test_layouts(read, text):
    table = read(text)
    result = as_ledger(table)
    assert result.points == POINTS
    assert table.reasons == []
    assert result.reasons == []


def test_repeated_columns_that_may_be_one_row_are_left_to_the_user(read):
    for text in ("Nr;y;x;Nr;y;x\n1;1,5;2,5;1;3,5;4,5\n", "Nr;y;x;y;x\n1;1,5;2,5;3,5;4,5\n"):
        assert len(read(text).rows) == 1
        assert "set BLOCKS to 2" in read(text).warnings
        assert cells(read(text, BLOCKS=2)) == [["1", 1.5, 2.5], ["1", 3.5, 4.5]]
    lines = "Nr;y;x;Nr;y;x\n1;1,5;2,5;2;3,5;4,5\n"
    assert read(lines, BLOCKS=1).layer.fields().names() == ["Nr", "y", "x", "Nr_2", "y_2", "x_2"]
    assert "do not fall into 4 blocks" in read(lines, failure, BLOCKS=4)


def test_a_number_that_may_have_slipped_a_column_is_rejected(read):
    table = read("Nr y x h\n1 7310.5 5120.25 300.5\n2 7320.5 310.5\n3 7330.5 5140.25\n4 7340.5 5150.25 320.5\n")
    assert table["Nr"].tolist() == ["1", "3", "4"]
    assert "a cell is missing" in table.reasons[0]
    assert cells(read("Nr\tOrt\ty\tx\n1\t\t1.5\t2.5\n2\tAu\t3.5\t4.5\t\tneu\n")) == [["1", None, 1.5, 2.5]]


def test_ditto_marks_swallow_no_row(read):
    assert "means ditto" in read('Nr;Ort;y;x\n1;Au;100,5;200,5\n2;";300,5;400,5\n3;";500,5;600,5\n', failure)


@pytest.mark.parametrize(
    ("text", "value"), [("×0.898,59", -9101.41), ("x 0 898.59", -9101.41), ("*09'898,59", -90101.41), ("0.898", 0.898)]
)
def test_complements_with_a_leading_zero(text, value):
    assert parse_number(text) == value


def test_only_a_complement_may_group_after_a_zero():
    with pytest.raises(GeodesyError):
        parse_number("0.898,59")


def test_a_star_is_explained(read):
    assert "so *51,25 is -48.75" in read("x;y\n*51,25;1,5\n").warnings
    assert "so *51,25 is -48.75" in run("fromsoldner", layer(x=["*51,25"], y=["1,5"])).warnings
    assert cells(read("Nr;Code;x;y\n1;*12;1,5;2,5\n")) == [["1", "*12", 1.5, 2.5]]


def test_a_gis_layers_own_xcoord_is_not_taken_for_an_abscissa():
    drawing = points([300.0], [100.0], "", xcoord=[300.0], ycoord=[100.0])
    assert "read as a drawing" in run("fromsoldner", drawing).log
    assert (
        "column x is taken as the abscissa"
        in run("fromsoldner", layer(x=[1.0], y=[2.0], xcoord=[3.0], ycoord=[4.0])).log
    )


@pytest.mark.parametrize(
    "text",
    [
        "Nr b l\n7 51 29 10.25 -0 13 40.5\n",
        "Nr;b;;;l;;\n;°;';\";°;';\"\n7;51;29;10,25;-0;13;40,5\n",
        "Nr;b_deg;b_min;b_sec;;l_deg;l_min;l_sec;\n7;51;29;10,25;N;0;13;40,5;W\n",
        "Nr;±;b Grad;Min;Sek;±;l Grad;Min;Sek\n7;+;51;29;10,25;-;0;13;40,5\n",
        "Nr,b_d,b_m,b_s,l_d,l_m,l_s\n7,51.0,29.0,1.025e+01,-0.0,13.0,40.5\n",
        "Nr;b Grad;Minuten;Secunden;l Grad;Minuten;Secunden\n7;51;29;10,25;-0;13;40,5\n",
        "Nr,b°,b′,l°,l′\n7,51,29.17083333333,-0,13.675\n",
    ],
)
def test_angles_in_columns_of_their_own_convert(read, text):
    whole = layer(b=[dms(51, 29, 10.25)], l=[-dms(0, 13, 40.5)])
    found, expected = (run("tosoldner", each, **POSITION).row for each in (read(text).layer, whole))
    assert (found["x"], found["y"]) == near((expected["x"], expected["y"]), 1e-4)


def test_seconds_under_an_unknown_name_are_not_dropped(read):
    table = read("Nr;b°;b′;;l°;l′;Rest\n7;51;29;10,25;7;13;40,5\n")
    assert len(table.layer.fields()) == 7
    assert "not clear which" in table.warnings
    whole_minutes = read("Nr;b°;b′;l°;l′;Höhe\n7;51;29;7;13;310,5\n")
    assert whole_minutes.row["b"] == "51°29′"
    assert whole_minutes.row["l"] == "7°13′"
    assert whole_minutes.warnings == ""


def test_an_angle_with_a_missing_or_wrong_part_is_rejected(read):
    table = read("Nr;b°;b′;b″;l°;l′;l″\n1;51;29;10;7;13;40\n2;;30;10;7;13;40\n3;51;61;10;7;13;40\n4;51;29;;7;13;40\n")
    result = run("tosoldner", table.layer, **POSITION)
    assert parse_angle(result.row["b"]) == near(dms(51, 29, 10), 1e-12)
    assert len(result.reasons) == 3
    assert "not clear which" in read("7 50 51 27 10 59 38 41.4\n8 50 14 36 9 22 19 38.1\n").warnings
    assert read("Flur;Nr;x;y\n3;12;45,5;100,5\n").layer.fields().names() == ["Flur", "Nr", "x", "y"]


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("110001+00000007 81..00+04210350 82..00+07730120 \n", "Leica GSI"),
        ("*410001+00000000000JOB12 \n*110002+00000000000000A7 81..10-0000000004210350 \n", "Leica GSI"),
        ("  0\nSECTION\n  2\nHEADER\n", "DXF"),
        ('\ufeff<?xml version="1.0"?>\n<LandXML/>', "XML"),
        ('{"type": "FeatureCollection", "features": []}', "GeoJSON"),
        ("%PDF-1.4\n", "PDF"),
    ],
)
def test_other_formats_are_named(read, text, name):
    assert f"is in the format {name}," in read(text, failure)
