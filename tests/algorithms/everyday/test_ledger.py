import zipfile

import pytest
from lists import cells, write_spreadsheet
from support import failure, run, shared_file

ROWS = [
    ["007", "Stuttgart, Stiftsturm", 99715.04, 32552.36],
    ["12.10", "Kapelle", -170027.71, -74963.14],
    ["3", "Tübingen", 0, 0],
]
HEADER = ["Nr", "Name", "Abscisse", "Ordinate"]
GERMAN = [
    HEADER,
    ["007", ROWS[0][1], "+ 99.715,04", "32 552,36"],
    ["12.10", "Kapelle", "-170027,71", "– 74.963,14"],
    ["3", "Tübingen", "± 0", "0"],
]


@pytest.fixture
def read(tmp_path):
    def read(content, **parameters):
        path = tmp_path / "ledger.txt"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return (failure if parameters.pop("fails", False) else run)("readledger", FILE=str(path), **parameters)

    return read


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-16-le", "windows-1252"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "layout", ["{};{};{};{}", "{}\t{}\t{}\t{}", "{} | {} | {} | {}", '"{}","{}","{}","{}"', "{:<7}{:<24}{:>14}{:>14}"]
)
def test_one_ledger_as_people_save_it(read, encoding, line_end, layout):
    lines = [layout.format(*row) for row in GERMAN]
    lines = ["Verzeichnis von 1858, Heft 2", "", *lines[:2], layout.format(*[""] * 4), lines[0], "-" * 20, *lines[2:]]
    result = read(line_end.join(lines).encode(encoding))
    assert result.layer.fields().names() == HEADER
    assert cells(result) == ROWS
    assert f"Encoding: {encoding.replace('-sig', '').upper()}" in result.log
    assert "The header is in line 3." in result.log
    assert "Column Abscisse: numbers with a decimal comma." in result.log


@pytest.mark.parametrize("suffix", ["xlsx", "ods"])
def test_spreadsheets(tmp_path, suffix):
    path = tmp_path / f"ledger.{suffix}"
    write_spreadsheet(path, {"numbers": [HEADER, *ROWS], "typed": [["Titel", "a", "b", "c"], [""] * 4, *GERMAN]})
    for worksheet in ("", "typed"):
        result = run("readledger", FILE=str(path), WORKSHEET=worksheet)
        assert result.layer.fields().names() == HEADER
        assert cells(result) == ROWS
    assert "only: numbers, typed" in failure("readledger", FILE=str(path), WORKSHEET="other")
    path.write_bytes(path.read_bytes()[:500])
    assert "is damaged" in failure("readledger", FILE=str(path))


def test_a_number_cell_is_never_silently_taken_for_thousands(tmp_path):
    path = tmp_path / "ledger.xlsx"
    write_spreadsheet(path, {"numbers": [["x", "y"], [123.456, 1.0]]})
    assert run("readledger", FILE=str(path)).row["x"] == 123.456
    with_comma = run("readledger", FILE=str(path), DECIMAL="comma")
    assert with_comma.row["x"] == 123.456
    assert with_comma.warnings == ""


@pytest.mark.parametrize("name", ["as-printed.txt", "german-excel.csv"])
def test_the_collected_ledgers_equal_the_clean_one(name):
    clean, other = (
        run("fromtuebingen", run("readledger", FILE=str(shared_file(f"ledgers/{file}"))).layer)
        for file in ("clean.csv", name)
    )
    assert len(clean.rows) == 3
    assert cells(other) == cells(clean)


def test_the_collected_bad_rows():
    result = run("fromtuebingen", run("readledger", FILE=str(shared_file("ledgers/bad-rows.csv"))).layer)
    assert result.row["name"] == "Stuttgart Stiftsturm"
    assert result.reasons == [
        "Row 2, ordinate: no value",
        "Row 3, abscissa: not a number (“99715.O4”)",
        "Row 4, abscissa, ordinate: out of range, or without a unique answer",
        "Row 5, abscissa: not a number (“nan”)",
    ]


@pytest.mark.parametrize("header", ["x;y", "Hochwert;Rechtswert", "Abszisse (Fuß);Ordinate (Fuß)", "X [ft];Y [ft]"])
def test_usual_headers_are_recognised_in_either_order(read, header):
    x, y = header.split(";")
    result = run("fromtuebingen", read(f"{y};{x}\n32552,36;99715,04\n").layer)
    assert result.row["sheet"] == "NO XXV 9"
    assert f"{x} is taken as the abscissa x" in result.log


def test_tables_without_known_headers(read):
    assert cells(read("a 1.5 2.5\nb 3.5 4.5\n")) == [["a", 1.5, 2.5], ["b", 3.5, 4.5]]
    assert cells(read("1,5;2,5\n3,5;4,5\n")) == [[1.5, 2.5], [3.5, 4.5]]
    result = read("Liste\nOrt,Breite,Länge\nA,48°31′,9°3′\n")
    assert result.layer.fields().names() == ["Ort", "Breite", "Länge"]
    assert cells(result) == [["A", "48°31′", "9°3′"]]
    assert "Set X_FIELD and Y_FIELD" in failure("fromsoldner", result.layer)
    assert read("1,2\n3,4\n", HEADER_ROW=1, SEPARATOR="comma").layer.fields().names() == ["1", "2"]
    assert len(read("x,y\n3,4\n", HEADER_ROW=0).rows) == 2


def test_a_gap_in_aligned_text_stays_in_its_column(read):
    assert cells(read("Name       x       y\nA       10.5    20.5\nB               30.5\n")) == [
        ["A", 10.5, 20.5],
        ["B", None, 30.5],
    ]


def test_rows_that_are_no_points_are_rejected(read):
    result = read("name,x,y\nA,1.5,2.5\nB,1,5,2,5\nC,3,4\nSumme,4.5,6.5\n")
    assert len(result.rows) == 2
    assert result.reasons == ["Row 3: 5 cells, but the table has 3 columns", "Row 5: a total, not a point"]


def test_ambiguous_numbers_need_the_parameter(read):
    text = "name;x;y\nA;1.234;2,5\n"
    assert "Set DECIMAL" in read(text, fails=True)
    assert cells(read(text, DECIMAL="comma")) == [["A", 1234, 2.5]]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        pytest.param(b"x" * 3_000_000, "Line 1 is longer than 65536", id="line"),
        pytest.param(b"x,y\n1," + b"2" * 5000, "Line 2 has a cell of more than 4096", id="cell"),
        pytest.param(b"1;" * 600, "more than 500 columns", id="columns"),
        (b'name,x,y\na,1,2\n"b,1,2\nc,1,2\n', "Line 3 opens a quotation"),
        (b"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR", "It is a picture"),
        (b"x,y\n\x01\x00\x00\x00\x02", "binary data"),
        (b"\n \n", "holds no table"),
        (b"Abscisse;Ordinate\n1;2\nOrdinate;Abscisse\n2;1\n", "Line 3 starts a table with other columns"),
        (b"\xd0\xcf\x11\xe0rest", "old or encrypted Office file"),
        ("name,x,y\nTübingen,± 0,± 0\n".encode() + b"\xeb,1,2\n", "not stored as UTF-8"),
        (b"x,y\n1,\x81\n", "Set ENCODING"),
    ],
)
def test_what_is_no_ledger_is_refused(read, content, message):
    assert message in read(content, fails=True)


def test_a_spreadsheet_too_large_to_unpack_is_refused(tmp_path):
    archive = zipfile.ZipFile(tmp_path / "big.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1)
    with archive, archive.open("sheet.xml", "w") as member:
        for _ in range(201):
            member.write(bytes(1_000_000))
    assert "more than 200 MB" in failure("readledger", FILE=str(tmp_path / "big.xlsx"))
