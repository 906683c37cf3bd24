"""XLSX and ODS as their standards allow them to be written."""

import random
import zipfile

import pytest
from lists import cells, write_spreadsheet
from support import failure, run

from classical_geodesy.core.catalogue import SYSTEMS
from classical_geodesy.core.formats.system_file import write_system
from classical_geodesy.core.ledger.reader import LedgerFile
from classical_geodesy.core.messages import GeodesyError

RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


def packed(path, members):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in members.items():
            archive.writestr(name, text)
    return str(path)


def text(words, more="", inside=""):
    return f'<table:table-cell office:value-type="string" {more}>{inside}<text:p>{words}</text:p></table:table-cell>'


def number(value, shown=None, more="", inside=""):
    return text(shown or value, f'office:value="{value}" {more}', inside).replace('"string"', '"float"')


def row(*cells, more=""):
    return f"<table:table-row {more}>{''.join(cells)}</table:table-row>"


def ods(folder, *rows):
    table = f'<table:table table:name="T">{"".join(rows)}</table:table>'
    return packed(folder / "a.ods", {"content.xml": f"<office:spreadsheet>{table}</office:spreadsheet>"})


def xlsx(folder, rows, formats=(), shared=""):
    """A cell's style n has the nth format."""
    codes = "".join(f'<numFmt numFmtId="{164 + n}" formatCode="{code}"/>' for n, code in enumerate(formats))
    styles = "".join(f'<xf numFmtId="{164 + n}"/>' for n in range(len(formats)))
    members = {
        "xl/workbook.xml": '<workbook><sheets><sheet name="T" r:id="a"/></sheets></workbook>',
        "xl/_rels/workbook.xml.rels": f'<R><Relationship Id="a" Type="{RELATIONS}/worksheet" Target="/xl/t.xml"/></R>',
        "xl/styles.xml": f'<s><numFmts>{codes}</numFmts><cellXfs><xf numFmtId="0"/>{styles}</cellXfs></s>',
        "xl/sharedStrings.xml": f"<sst>{shared}</sst>",
        "xl/t.xml": f"<x:sheetData>{''.join(f'<x:row>{cells}</x:row>' for cells in rows)}</x:sheetData>",
    }
    return packed(folder / "a.xlsx", members)


def inline(*words):
    return "".join(f'<c t="inlineStr"><is><t>{word}</t></is></c>' for word in words)


def stored(value, style=0):
    return f'<c s="{style}"><v>{value}</v></c>'


HEADER = row(*map(text, ("Nr", "Ort", "Art", "x", "y")))
COMMENT = "<office:annotation><dc:date>1999</dc:date><text:p>9</text:p></office:annotation>"


def test_merged_repeated_and_annotated_cells_keep_their_columns_and_values(tmp_path):
    hidden = "<table:covered-table-cell><text:p>hidden</text:p></table:covered-table-cell>"
    path = ods(
        tmp_path,
        "<table:shapes><draw:frame><text:p>1 2</text:p></draw:frame></table:shapes>",
        f"<table:table-header-rows>{HEADER}</table:table-header-rows>",
        row(
            text("a", 'table:number-columns-spanned="3"'),
            '<table:covered-table-cell table:number-columns-repeated="2"/>',
            number(1.25, "1,3", 'table:number-columns-repeated="2"', COMMENT),
            '<table:table-cell table:number-columns-repeated="16000"/>',
        ),
        row("<table:table-cell/>", more='table:number-rows-repeated="5"'),
        row(number(7, "007"), hidden, text("A<text:s/><text:span>b</text:span>"), text("3.5", "", COMMENT), number(4)),
        row(text("c"), text("d"), text("e"), number(5), number(6), more='table:number-rows-repeated="2"'),
        row("<table:table-cell/>", more='table:number-rows-repeated="1048000"'),
    )
    assert [(record.line, record.values) for record in LedgerFile(path).records()] == [
        (2, ["a", None, None, 1.25, 1.25]),
        (8, ["007", None, "A b", 3.5, 4]),
        (9, ["c", "d", "e", 5, 6]),
        (10, ["c", "d", "e", 5, 6]),
    ]


def test_a_formulas_error_is_no_zero(tmp_path):
    path = ods(tmp_path, row(text("x"), text("y")), row(number(1), number(2)), row(number(0, "#DIV/0!"), number(2)))
    assert "not a number (“#DIV/0!”)" in run("fromsoldner", run("readledger", FILE=path).layer).reasons[0]


@pytest.mark.long
def test_a_large_ods(tmp_path):
    header = row(*map(text, ["Nr", "x", "y", *"abcdfgijklmpq"]))
    rest = number(2.5, more='table:number-columns-repeated="14"')
    ledger = LedgerFile(ods(tmp_path, header, *(row(number(n), number(n + 0.5), rest) for n in range(50_000))))
    *_, last = ledger.records()
    assert ledger.row_count == 50_000
    assert last.values[:3] == ["49999", 49999.5, 2.5]
    assert len(last.values) == 16


def test_a_cell_repeated_beyond_reason_is_refused(tmp_path):
    bomb = row(number(1, more='table:number-columns-repeated="400"'), more='table:number-rows-repeated="99999999"')
    assert "million cells" in failure("readledger", FILE=ods(tmp_path, bomb))


def test_the_cells_of_an_xlsx(tmp_path):
    shared = "<si><r><t>Al</t></r><r><t>t_x0026_</t></r><rPh><t>hint</t></rPh></si>"
    first = stored(7, 1) + '<c t="s"><v>0</v></c>' + stored(43902, 2) + "<c><f>1+1</f><v>2.5</v></c>" + stored("1E-2")
    second = stored(8, 1) + '<c r="D3" t="str"><f>A1</f><v>3.5</v></c><c r="E3"><v>4</v></c>'
    path = xlsx(tmp_path, [inline("Nr", "Ort", "Tag", "x", "y"), first, second], ["000", "dd.mm.yy"], shared)
    assert cells(run("readledger", FILE=path)) == [
        ["007", "Alt&", "2020/03/12", 2.5, 0.01],
        ["008", None, None, 3.5, 4],
    ]


@pytest.mark.parametrize("kind", ["xlsx", "ods"])
@pytest.mark.parametrize(
    ("seconds", "elapsed", "expected", "warns"),
    [
        ((7805.3, 475805.3), False, ["02:10:05.3", "132:10:05.3"], False),
        ((605.3, 174672.4), False, ["00:10:05.3", "48:31:12.4"], False),
        ((7805.3, 605.3), False, ["02:10:05.3", "00:10:05.3"], True),
        ((2911.2, 605.3), False, ["48:31.2", "10:05.3"], True),
        ((7805.3, 7806.3), True, ["130:05.3", "130:06.3"], False),
    ],
)
def test_times_whose_format_shows_no_hours(tmp_path, kind, seconds, elapsed, expected, warns):
    def time(value):
        shown = f"{value // 60 if elapsed else value // 60 % 60:02.0f}:{value % 60:04.1f}"
        return text(shown, f'office:time-value="PT{value // 3600:.0f}H{value // 60 % 60:.0f}M{value % 60:.1f}S"')

    if kind == "ods":
        path = ods(tmp_path, row(text("Nr"), text("Azimut")), *(row(number(1), time(each)) for each in seconds))
    else:
        rows = [stored(1) + stored(each / 86_400, 1) for each in seconds]
        path = xlsx(tmp_path, [inline("Nr", "Azimut"), *rows], ["[mm]:ss.0" if elapsed else "mm:ss.0"])
    table = run("readledger", FILE=path)
    assert table["Azimut"].tolist() == expected
    assert ("does not show what was typed" in table.warnings) == warns


def test_angles_in_three_cells(tmp_path):
    parts = "".join(map(stored, (7, 51, 29, "10.199999999999999", 7, 3, "5.0000000000000003E-2")))
    table = run("readledger", FILE=xlsx(tmp_path, [inline("Nr", "Breite", "", "", "Länge"), parts]))
    assert table.row["Breite"] == "51°29′10.2″"
    assert table.row["Länge"] == "7°3′0.05″"


@pytest.mark.parametrize("suffix", ["xlsx", "ods"])
def test_a_damaged_spreadsheet_gives_a_message_and_no_traceback(tmp_path, suffix):
    path, draw, refused = tmp_path / f"a.{suffix}", random.Random(1), 0
    write_spreadsheet(path, {"points": [["Nr", "x", "y"], ["a", 1.5, 2.5], ["b", 3.5, 4.5]]})
    with zipfile.ZipFile(path) as archive:
        members = {name: archive.read(name).decode() for name in archive.namelist()}
    for _ in range(300):
        name = draw.choice([name for name in members if members[name]])
        start = draw.randrange(len(members[name]))
        changed = members[name][:start] + draw.choice(["", "9", "-", "x"]) + members[name][start + 1 :]
        try:
            list(LedgerFile(packed(path, {**members, name: changed})).records())
        except GeodesyError:
            refused += 1
    assert refused > 20


def sheet_of(folder, kind, *rows):
    """Floats become number cells, with the 17 digits that Excel stores."""
    if kind == "ods":
        written = [
            [number(f"{cell:.17g}") if isinstance(cell, float) else text(cell) for cell in each] for each in rows
        ]
        return ods(folder, *(row(*each) for each in written))
    written = [[stored(f"{cell:.17g}") if isinstance(cell, float) else inline(cell) for cell in each] for each in rows]
    return xlsx(folder, map("".join, written))


LAYOUTS = {
    "numbers alone": [["Nr", "x", "y"], [5.1, 310.125, -1.5], [5.125, 620.87, 2.25]],
    "beside typed ones": [["Nr", "x", "y"], [5.1, 310.125, -1.5], [5.125, "+ 620,87", "2,25"]],
    "above a typo": [["Nr", "x", "y"], [5.1, 310.125, -1.5], [5.125, "+ 620,87", 2.25], [6.0, "3l0", 1.0]],
    "with signs apart": [["Nr", "±", "x", "±", "y"], [5.1, "+", 310.125, "-", 1.5], [5.125, "+", "620,87", "+", 2.25]],
    "with labels": [[5.1, "x =", 310.125, "y =", -1.5], [5.125, "x =", "620,87", "y =", 2.25]],
}


@pytest.mark.parametrize("kind", ["xlsx", "ods"])
@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize(("reading", "converting"), [("auto", "auto"), ("comma", "comma"), ("auto", "comma")])
def test_a_number_cell_is_a_number_whatever_the_decimal_mark(tmp_path, kind, layout, reading, converting):
    path, system = sheet_of(tmp_path, kind, *LAYOUTS[layout]), str(tmp_path / "system.json")
    write_system(SYSTEMS["tuebingen"], system)
    placed = run("placeledger", FILE=path, SYSTEM_FILE=system, DECIMAL=reading, AS_READ=True)
    assert [(each["cg_x"], each["cg_y"]) for each in placed.rows] == [(310.125, -1.5), (620.87, 2.25)]
    assert [next(iter(each.values())) for each in placed.rows] == ["5.1", "5.125"]
    assert "ambiguous" not in placed.warnings
    if (layout, reading, converting) != ("above a typo", "auto", "comma"):  # where y has the point that was detected
        in_two_steps = run("fromtuebingen", run("readledger", FILE=path, DECIMAL=reading).layer, DECIMAL=converting)
        assert in_two_steps["lat"].tolist() == placed["lat"].tolist()


def test_a_number_cell_in_a_column_of_text_is_refused_rather_than_taken_for_thousands(tmp_path):
    table = run("readledger", FILE=sheet_of(tmp_path, "xlsx", ["x", "y"], [310.125, 1.0], ["?", 2.0], [7.0, 3.0])).layer
    assert run("fromtuebingen", table, DECIMAL="comma").reasons[0].startswith("Row 1, x: not written with the chosen")
