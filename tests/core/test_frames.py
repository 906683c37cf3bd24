"""Finding the frame: on generated sheets with the traits of real ones, and on real ones where they are at hand."""

import numpy as np
import pytest
import real_scans
import scans
from scans import Drawing
from support import failure

from classical_geodesy.core.scan.corners import parse_corners
from classical_geodesy.core.scan.frame import DoubtfulFrameError, find_frame
from classical_geodesy.core.scan.picture import open_scan
from classical_geodesy.core.sheets.shape import Shape


@pytest.mark.long
@pytest.mark.parametrize(("kind", "least"), [("usual", 9), ("hard", 4), ("frameless", 0), ("board", 0)])
def test_no_sheet_is_misplaced(kind, least):
    counts, misses = scans.trials(kind, range(1000, 1010))
    assert counts["misplaced"] == 0
    assert counts["placed"] >= least
    assert max(misses, default=0) < 1


@pytest.mark.long
def test_mixes_of_what_printed_sheets_have():
    counts, _ = scans.trials("printed", range(1000, 1012))
    assert counts["misplaced"] == 0
    assert counts["placed"] >= 7


@pytest.mark.long
@pytest.mark.parametrize(
    "traits",
    [
        ("run-on lines", "heavy border", "numerals"),
        ("hairline", "heavy border", "wash"),
        ("minute bar", "heavy border"),
        ("numerals", "hairline", "uneven sides"),
        ("wavy", "heavy border"),
        ("trapezoid", "dense map", "heavy border"),
        ("scale bar", "hairline", "heavy border"),
        ("graticule", "dense map", "numerals"),
    ],
    ids=", ".join,
)
def test_what_real_sheets_have_is_no_reason_to_refuse(traits, tmp_path):
    assert scans.outcome(Drawing(3, traits, side=1400), tmp_path) < 1.5


@pytest.mark.long
def test_what_passes_for_a_frame_is_not_taken_for_it():
    """A road on a faint or lost side; ticks up to the ornament; a double line; a grid's ring; the paper's edge."""
    assert scans.trials("hard", [622, 2011, 2027, 2030, 2050, 4252, 5270, 7076, 7185])[0]["misplaced"] == 0
    assert scans.trials("printed", [513])[0]["misplaced"] == 0
    assert scans.trials("frameless", [2011])[0]["refused"] == 1


@pytest.mark.parametrize(
    ("west", "east", "north"),
    [(-0.012, 1, 0), (-0.012, 1.012, 0), (0, 1, -0.035j)],
    ids=["one bar", "two bars", "title strip"],
)
def test_a_strip_beside_the_map_is_not_taken_for_map(west, east, north, tmp_path):
    class WithStrips(Drawing):
        def draw_frames(self):
            super().draw_frames()
            for margin in (0, 0.006):
                ring = np.array([west + north, east + north, east + 1j, west + 1j])
                ring += margin * (2 * scans.SQUARE - 1 - 1j)
                for start, end in zip(ring, np.roll(ring, -1)):
                    self.line(start, end, self.stroke)

    miss = scans.outcome(WithStrips(3, (), side=1400), tmp_path)
    assert isinstance(miss, str) or miss < 1


def test_a_refusal_offers_its_guess_and_places_nothing(tmp_path):
    drawing = Drawing(3, ("heavy border",), proportion=1.25)
    scan = drawing.save(tmp_path / "NO 3806.png")
    message = failure("placesheet", scan, OUTPUT=str(tmp_path / "placed.tif"))
    assert np.abs(parse_corners(message.split()[-1].rstrip(".")) - drawing.corners).max() < 1
    assert not (tmp_path / "placed.tif").exists()


def stripes(rows, columns):
    return 255 * (np.indices((rows, columns)).sum(axis=0) // 3 % 2)


@pytest.mark.parametrize(
    "pixels",
    [
        np.zeros((300, 300)),
        np.full((300, 300), 255),
        np.random.default_rng(1).integers(0, 256, (400, 300)),
        stripes(50, 50),
        stripes(50, 60_000),
        255 * (np.indices((600, 600)) % 20 > 0).all(axis=0),
    ],
    ids=["black", "white", "noise", "tiny", "ribbon", "squared paper"],
)
def test_pictures_of_nothing_are_refused(pixels, tmp_path):
    path = Drawing(1, side=100).save(tmp_path / "scan.png", [pixels.astype(np.uint8)])
    with open_scan(path) as scan, pytest.raises(DoubtfulFrameError):
        find_frame(scan, Shape(1))


@pytest.mark.long
@pytest.mark.skipif(not real_scans.index(), reason="the real scans are not at hand")
def test_real_sheets():
    framed, frameless = real_scans.trials()
    assert framed["misplaced"] == 0
    assert frameless["misplaced"] == 0
    assert framed["placed"] >= 0.85 * sum(framed.values())
