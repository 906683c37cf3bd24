"""Bessel, Astronomische Nachrichten 4 (86), 1825."""

import re

import numpy as np
from support import POSITION, TOISE, dms, failure, geodsolve, layer, near, run, seconds, shared_file, turn

from classical_geodesy.core.earth.ellipsoid import ELLIPSOIDS
from classical_geodesy.core.historical import bessel
from classical_geodesy.core.historical.worksheet import Worksheet

BESSEL_1825 = {"ELLIPSOID": "bessel-1825", "UNIT": "toise", "METHOD": "bessel", **POSITION}
SEEBERG = dms(50, 56, 6.7), 0.0, dms(274, 21, 3.18), 10**5.47830314
PRINTED_TERMS = {  # §§ 8 and 11
    "log sin m": "9.79907289",
    "log cos m": "9.89037063",
    "Arg": "8.797216",
    "log α": "5.31399892",
    "log β": "2.30594",
    "log γ": "8.394",
    "β cos(2M + σ) sin σ": "-18.587",
    "γ cos(4M + 2σ) sin 2σ": "0.005",
    "log sin u": "9.89017034",
    "log cos u": "9.79937750",
    "Arg′": "8.734393",
    "log α′": "9.698758",
    "log β′": "1.703",
    "w − ω: α′σ": "38.719",
    "w − ω: β′ cos(2M + σ) sin σ": "-0.019",
    "w − ω": "38.700",
}


def test_the_printed_result():
    lat, lon, azimuth, distance = SEEBERG
    row = run("geodesicdirect", layer(b=[lat], l=[lon]), AZIMUTH=azimuth, DISTANCE=distance, **BESSEL_1825).row
    # One unit of an eight-place log tan is 0.0023″ here; the other two angles are printed to 0.001″.
    assert row["lat2"] == seconds(dms(51, 2, 12.719), 0.0023)
    assert row["lon2"] == seconds(-dms(8, 21, 19.041), 0.0005)
    assert row["back_azi"] == seconds(dms(87, 51, 15.523), 0.0005)
    assert 0 < row["dev_m"] < 0.001


def test_the_printed_terms():
    sheet = Worksheet()
    bessel.direct(ELLIPSOIDS["bessel-1825"], *SEEBERG[:3], SEEBERG[3] * TOISE, sheet)
    terms = {name: value for name, value, _ in sheet.terms}
    printed_angles = {
        "u′": dms(50, 50, 39.057),
        "M": dms(86, 27, 53.949),
        "αs/b": dms(5, 16, 48.481),
        "σ": dms(5, 16, 29.899),
        "M + σ": dms(91, 44, 23.848),
        "ω": -dms(8, 21, 57.741),
    }
    assert [name for name in terms if name in printed_angles] == list(printed_angles)
    for name, value in printed_angles.items():
        assert terms[name] == seconds(value, 0.0005)  # half the last printed digit
    for name, printed in PRINTED_TERMS.items():
        last_place = 10 ** -len(printed.partition(".")[2])
        # He took log α′ from his table by interpolation, and added log sin u from two rounded logarithms.
        units = 1 if name in ("log α′", "log sin u") else 0.5
        assert terms[name] == near(float(printed), units * last_place), name


def test_within_a_thousandth_of_a_second_up_to_700_000_toises():
    lat, azimuth, toises = np.random.default_rng(1).uniform((-70, 0, 0), (70, 360, 700_000), (3000, 3)).T
    table = layer(b=lat, l=lat * 0, azimuth=azimuth, s=toises)
    result = run("geodesicdirect", table, AZIMUTH_FIELD="azimuth", DISTANCE_FIELD="s", **BESSEL_1825)
    figure = ELLIPSOIDS["bessel-1825"]
    exact = geodsolve((figure.a, figure.f), lat, 0, azimuth, toises * TOISE)
    for name, expected in zip(("lat2", "lon2", "azi2"), exact):
        assert np.abs(turn(result[name] - expected)).max() * 3600 < 0.001
    assert "outside the range" not in result.warnings
    assert "outside the range" in run("geodesicdirect", table, AZIMUTH=0, DISTANCE=700_001, **BESSEL_1825).warnings


COLUMNS = ("log_alpha", "log_beta", "log_gamma", "log_alpha1", "log_beta1")


def check_cells(printed_rows):
    result = run("besseltable", STEP="0,005")
    table = {round(row["arg"], 3): row for row in result.rows}
    assert len(table) == 541
    assert min(table) == 6.4
    assert max(table) == 9.1
    for argument, *cells in printed_rows:
        for name, cell in zip(COLUMNS, cells):
            if cell:
                digits = len(cell.partition(".")[2])
                assert abs(round(table[float(argument)][name] * 10**digits) - round(float(cell) * 10**digits)) <= 1


def test_a_row_of_each_table():
    check_cells(
        [
            ("6.4", "5.31442513", "7.5124", "", "9.698970", "7.035"),
            ("8.25", "5.31439080", "1.21230", "6.207", "9.698947", "0.735"),
            ("8.8", "5.31399343", "2.31150", "8.405", "9.698682", "1.834"),
            ("9.1", "5.31271282", "2.908941", "9.600", "9.697830", "2.431"),
        ]
    )


def test_all_four_tables_cell_by_cell():
    text = shared_file("sources/bessel-1825-geodesics.txt").read_text(encoding="utf-8")
    rows = []
    for line in text[text.index("TAFELN") :].splitlines():
        if re.match(r"\d,\d+ 5,31", line):
            argument, *groups = (part.split() for part in re.split(r" (?=\d,)", line))
            # After each cell comes its difference, except in a table's last row.
            cells = ["".join(group[:-1] if len(groups[0]) == 4 else group).replace(",", ".") for group in groups]
            rows.append((argument[0].replace(",", "."), *cells[:2], *[""] * (5 - len(cells)), *cells[2:]))
    assert len(rows) == 205
    check_cells(rows)


def test_absurd_steps_are_refused():
    assert "STEP must be positive" in failure("besseltable", STEP=1e-9)
    assert "STOP must lie between" in failure("besseltable", START=8, STOP=7)
