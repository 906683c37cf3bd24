from html.parser import HTMLParser

import numpy as np
import pytest
from support import POSITION, dms, layer, points, run

MARKUP = "=1+1 <script>alert(1)</script>"


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.attributes, self.texts = [], set(), []
        self.feed(path.read_text(encoding="utf-8"))
        self.text = " ".join(self.texts)
        assert "script" not in self.tags
        assert not self.attributes & {"src", "href"}

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)
        self.attributes.update(name for name, _ in attributes)

    def handle_data(self, data):
        self.texts += [data] if data.strip() else []

    def shows_in_order(self, *starts):
        texts = iter(self.texts)
        return all(any(text.startswith(start) for text in texts) for start in starts)


STUTTGART = {"x": [99715.04], "y": [32552.36]}
DESSAU_POINT = {"b": [dms(51, 20)], "l": [dms(29, 48, 7.8178)]}


@pytest.mark.parametrize(
    ("algorithm", "columns", "parameters", "printed"),
    [
        (
            "fromtuebingen",
            STUTTGART,
            {"METHOD": "kohler"},
            ["log a", "8.144942", "454.490", "2.298", "924.795", "340.48", "48°46′36.924", "48°46′36.926"],
        ),
        ("fromtuebingen", STUTTGART, {"METHOD": "bohnenberger-1802"}, ["M", "p", "β′", "ψ", "β", "C", "Exact"]),
        ("fromtuebingen", STUTTGART, {}, ["Horizon factor", "48°46′36.886", "48°46′36.886"]),
        (
            "totransverse",
            DESSAU_POINT,
            {"METHOD": "schulze", **POSITION},
            ["K", "34462.715", "W", "118.225", "U", "55505.124"],
        ),
        (
            "fromtransverse",
            {"x": [50000.51143], "y": [5e4]},
            {"METHOD": "jordan", "CONFORMAL": True},
            ["1617.97304", "−8.052926", "2611.55895"],
        ),
        (
            "gaussline",
            {"b": [49.5], "l": [0.0], "b2": [50.5], "l2": [1.0]},
            {"LAT2_FIELD": "b2", "LON2_FIELD": "l2", **POSITION},
            ["A", "6383037.5644", "β₁", "32°25′21.4923", "ψ₁", "0.0188"],
        ),
        (
            "geodesicdirect",
            {"b": ["50 56 6.7"], "l": [0.0]},
            {
                "METHOD": "bessel",
                "AZIMUTH": "274 21 3.18",
                "DISTANCE": 10**5.47830314,
                "UNIT": "toise",
                "ELLIPSOID": "bessel-1825",
                **POSITION,
            },
            ["u′", "50°50′39.05", "M", "σ", "5°16′29.89", "ω"],
        ),
    ],
)
def test_the_computation_sheet_shows_the_books_terms(tmp_path, algorithm, columns, parameters, printed):
    path = tmp_path / "sheet.html"
    result = run(algorithm, layer(name=[MARKUP], **columns), REPORT=str(path), MERIDIAN="ferro", **parameters)
    assert result.results["REPORT"] == str(path)
    page = Page(path)
    assert page.shows_in_order(*printed)
    assert MARKUP in page.texts


def test_the_sheet_states_its_limit_and_skips_rejected_rows(tmp_path):
    path = tmp_path / "sheet.html"
    run("fromtuebingen", layer(x=[None, *range(30)], y=[0.0] * 31), METHOD="kohler", REPORT=str(path))
    page = Page(path)
    assert "first 20 of 30 converted rows" in page.text
    assert page.tags.count("h2") == 21
    assert "21" in page.texts
    assert "1" not in page.texts[page.texts.index("Given") - 1 :][:1]


def test_the_fit_report(tmp_path):
    x, y = np.random.default_rng(1).uniform(0, 1e4, (2, 8))
    true = run("fromtuebingen", layer(x=x, y=y))
    x[0] += 100
    path = tmp_path / "fit.html"
    run("fitsystem", points(true["map_x"], true["map_y"], name=[MARKUP, *"bcdefgh"], x=x, y=y), REPORT=str(path))
    page = Page(path)
    assert page.tags.count("circle") == 8
    assert page.texts.count(MARKUP) == 2
    assert page.texts.count("outlier") == 1
    assert page.shows_in_order(
        "These are coordinates of", "Model", "The models compared", "Residuals", "Settings", "System:"
    )


def test_the_sheet_leads_with_result_and_verdict(tmp_path):
    run("fromtuebingen", layer(**STUTTGART), REPORT=str(tmp_path / "sheet.html"))
    page = Page(tmp_path / "sheet.html")
    assert page.shows_in_order("48°46′36.886", "These are coordinates of", "Constants", "Given", "Settings", "System:")
