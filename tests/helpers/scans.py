"""Seeded pictures of old sheets, drawn by Qt, and trials of finding their frames."""

import tempfile
from collections import Counter

import numpy as np
from osgeo import gdal
from qgis.PyQt.QtCore import QPointF, Qt
from qgis.PyQt.QtGui import QBrush, QColor, QImage, QPainter, QPen, QPolygonF, QRadialGradient

from classical_geodesy.core.messages import GeodesyError
from classical_geodesy.core.scan.frame import find_frame
from classical_geodesy.core.scan.picture import open_scan
from classical_geodesy.core.sheets.shape import Shape

DEFECTS = ("stains", "dark edge", "paper edge", "ornament", "roads", "gaps")
# Beyond what a sheet should have: each may be refused.
HARD = ("faint", "lost side", "road beside the frame", "ticks", "grid", "close double line", "bowed")
# What real printed sheets have round their frame, and in it.
PRINTED = (
    *("run-on lines", "numerals", "heavy border", "minute bar", "wash", "hairline", "uneven sides", "wavy"),
    *("trapezoid", "dense map", "scale bar", "graticule"),
)
FRAMELESS = ("frameless", "board")
SQUARE = np.array([0, 1, 1 + 1j, 1j])


def grey(level, alpha=255):
    return QColor(int(level), int(level), int(level), int(alpha))


class Drawing:
    """`corners` are the frame's, from NW clockwise. Places on the sheet are across + i·down, from 0 to 1."""

    def __init__(self, seed, defects=DEFECTS, side=1000, proportion=1.0, framed=True, marks=(), roads=()):
        self.random = random = np.random.default_rng(seed)
        self.defects, self.side, self.proportion = set(defects), side, proportion
        size = complex(side * proportion * random.uniform(0.985, 1.015), side * random.uniform(0.985, 1.015))
        self.width, self.height = (int(each + side * random.uniform(0.3, 0.42)) for each in (size.real, size.imag))
        flat = (SQUARE.real - 0.5) * size.real + 1j * (SQUARE.imag - 0.5) * size.imag
        self.corners = flat * np.exp(1j * np.radians(random.uniform(-4, 4))) + complex(self.width, self.height) / 2
        self.corners += side * (self.jitter(0.003, 4) + self.jitter(0.015))
        self.bow = side * self.jitter(0.002) if "bowed" in self.defects else 0
        self.taper = random.uniform(0.96, 1) if "trapezoid" in self.defects else 1.0
        self.shape = Shape(proportion * (1 + self.taper) / 2, self.taper)
        self.waves = np.zeros((0, 3), complex)  # the size, the frequencies across and down, and the phase of each
        if "wavy" in self.defects:
            self.waves = np.column_stack((side * self.jitter(0.001, 4), self.jitter(14, 4), random.uniform(0, 7, 4)))
        self.plan = self.corners.copy()
        self.plan[:2] += (1 - self.taper) / 2 * (self.plan[1::-1] - self.plan[:2])
        self.corners = self.on_paper(SQUARE)
        self.ink, self.stroke = random.uniform(20, 90), max(side / 1000 * random.uniform(1.2, 3), 1.2)
        image = QImage(self.width, self.height, QImage.Format.Format_RGB32)
        self.painter = QPainter(image)
        self.painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        self.draw_paper()
        self.draw_map()
        for start, end in roads:
            self.line(start, end, 3 * self.stroke)
        self.draw_printed_map()
        if framed:
            self.draw_frames()
            self.draw_printed_margin()
        if "board" in self.defects:
            self.cut_to_a_board()
        if "stains" in self.defects:
            self.draw_stains()
        for mark in marks:
            self.fill(mark + 0.012 * (SQUARE - 0.5 - 0.5j), grey(255))
            self.fill(mark + 0.004 * (SQUARE - 0.5 - 0.5j), grey(0))
        self.painter.end()
        bits = image.constBits()
        bits.setsize(image.sizeInBytes())
        self.pixels = np.frombuffer(bits, np.uint8).reshape(self.height, self.width, 4)[..., 1].copy()
        grain = random.uniform(1, 7)
        for rows in np.array_split(self.pixels, 1 + self.height // 500):
            rows[:] = np.clip(rows + grain * random.standard_normal(rows.shape, np.float32), 0, 255)

    def jitter(self, size, count=None):
        return self.random.uniform(-size, size, count) + 1j * self.random.uniform(-size, size, count)

    def on_paper(self, places):
        u, v = np.real(places), np.imag(places)
        nw, ne, se, sw = self.plan
        points = nw * (1 - u) * (1 - v) + ne * u * (1 - v) + se * u * v + sw * (1 - u) * v
        points = points + 4 * self.bow * (u * (1 - u) + v * (1 - v))
        points = points + 0.5j * (1 - self.taper) * self.side * self.proportion**2 * u * (1 - u)
        for size, frequency, phase in self.waves:
            points = points + size * np.sin(frequency.real * u + frequency.imag * v + phase.real)
        return points

    def polygon(self, places):
        return QPolygonF([QPointF(point.real, point.imag) for point in self.on_paper(places)])

    def line(self, start, end, stroke, ink=None):
        pen = QPen(grey(self.ink if ink is None else ink), stroke)
        pen.setCapStyle(Qt.PenCapStyle.SquareCap)
        self.painter.setPen(pen)
        is_bent = self.bow or self.taper < 1 or len(self.waves)
        self.painter.drawPolyline(self.polygon(np.linspace(start, end, 2 + int(60 * abs(end - start)) * bool(is_bent))))

    def fill(self, places, colour):
        self.painter.setPen(Qt.PenStyle.NoPen)
        self.painter.setBrush(colour)
        self.painter.drawPolygon(self.polygon(places))

    def grown(self, margin):
        return SQUARE + margin * ((2 * SQUARE.real - 1) / self.proportion + 1j * (2 * SQUARE.imag - 1))

    def draw_paper(self):
        random = self.random
        self.paper = random.uniform(190, 240)
        lid = random.choice([25, 252]) if "paper edge" in self.defects else self.paper
        self.painter.fillRect(0, 0, self.width, self.height, grey(lid))
        edge = self.grown(random.uniform(0.075, 0.1)) + self.jitter(0.01) + self.jitter(0.002, 4)
        self.fill(edge, grey(self.paper))
        for start, end in zip(edge, np.roll(edge, -1)) if "paper edge" in self.defects else ():
            self.line(start, end, self.stroke, 120)
        if "dark edge" in self.defects:
            self.painter.fillRect(0, 0, int(self.side * random.uniform(0.005, 0.03)), self.height, grey(15))
            self.painter.fillRect(0, int(self.height - self.side * 0.02), self.width, self.height, grey(15))

    def draw_map(self):
        random = self.random
        turn = np.exp(1j * random.choice([0, random.uniform(0, np.pi)]))
        for _ in range(random.integers(100, 900)):
            start = complex(*random.uniform(0, 1, 2))
            end = start + random.uniform(0.01, 0.12) * turn * random.choice([1, 1j]) * np.exp(0.1j * random.normal())
            self.line(start, complex(*np.clip([end.real, end.imag], 0, 1)), 0.6 * self.stroke)
        for _ in range(40):
            self.fill(complex(*random.uniform(0.01, 0.97, 2)) + SQUARE * random.uniform(0.004, 0.02), grey(110))
        for index in range(12):  # a title
            self.fill(0.38 + 0.02 * index - 0.068j + 0.012 * SQUARE, grey(self.ink))
        roads = [(random.uniform(0.04, 0.96), random.choice([0, 0.02, 0.3])) for _ in range(5)]
        roads = roads if "roads" in self.defects else []
        if "road beside the frame" in self.defects:
            roads.append((random.uniform(0.004, 0.03), 0))
        for place, slant in roads:
            ends = np.array([1j * place, 1 + 1j * np.clip(place + slant * random.normal(), 0.003, 0.99)])
            ends = 1j * ends.conj() if random.random() < 0.5 else ends
            for offset in (0, 0.006 * (1j if ends[0].real == 0 else 1))[: random.integers(1, 3)]:
                self.line(*(ends + offset), self.stroke * random.uniform(0.7, 1.6))
        for share in np.linspace(0, 1, random.integers(5, 22))[1:-1] if "grid" in self.defects else ():
            self.line(share, share + 1j, 0.8 * self.stroke)
            self.line(1j * share, 1 + 1j * share, 0.8 * self.stroke)

    def draw_frames(self):
        random, defects = self.random, self.defects
        ink = self.paper - random.uniform(15, 60) if "faint" in defects else self.ink
        tick = random.uniform(0.008, 0.02) if "ticks" in defects else 0
        stroke = max(0.4 * self.stroke, 0.7) if "hairline" in defects else self.stroke
        lost = random.integers(4) if "lost side" in defects else None
        for index, (start, end) in enumerate(zip(SQUARE, np.roll(SQUARE, -1))):
            drawn = np.full(200, index != lost)
            if "uneven sides" in defects:
                ink = random.uniform(self.ink, self.paper - 60)
            for first in random.integers(-5, 200, random.integers(1, 5)) if "gaps" in defects else ():
                drawn[max(first, 0) : max(first + random.integers(2, 16), 0)] = False
            for a, b in np.flatnonzero(np.diff(drawn, prepend=False, append=False)).reshape(-1, 2) / 200:
                a, b = a - tick * (a == 0), b + tick * (b == 1)
                self.line(start + a * (end - start), start + b * (end - start), stroke, ink)
        ornaments = [(random.uniform(0.012, 0.045), random.uniform(1, 4))] if "ornament" in defects else []
        if "close double line" in defects:
            ornaments.append((self.stroke * random.uniform(2.5, 4) / self.side, 1.5))
        for margin, weight in ornaments:
            for start, end in zip(self.grown(margin), np.roll(self.grown(margin), -1)):
                self.line(start, end, self.stroke * weight)

    def ring(self, margin, stroke, ink=None):
        for start, end in zip(self.grown(margin), np.roll(self.grown(margin), -1)):
            self.line(start, end, stroke, ink)

    def scribble(self, place, size):
        """It stands for a numeral."""
        for start, end in place + self.jitter(size / 2, (4, 2)):
            self.line(start, end, 0.6 * self.stroke)

    def draw_printed_map(self):
        random, defects = self.random, self.defects
        for _ in range(6000 if "dense map" in defects else 0):
            start = complex(*random.uniform(0, 1, 2))
            end = start + self.jitter(0.02)
            self.line(start, complex(*np.clip([end.real, end.imag], 0, 1)), 0.5 * self.stroke, random.uniform(40, 160))
        if "graticule" in defects:
            step = random.uniform(0.08, 0.35)
            for across, down in np.arange(0, 1, step)[:, None] + random.uniform(0.01, step, 2):
                for start, end in ((across, across + 1j), (1j * down, 1 + 1j * down)):
                    if max(start.real, start.imag) < 0.99:
                        self.line(start, end, 0.5 * self.stroke)
        if "scale bar" in defects:
            start, row = random.choice([0, 0.1, 0.5]), 1j * random.uniform(0.95, 0.99)
            self.line(start + 0.004 + row, 0.996 + row, random.uniform(1, 3) * self.stroke)

    def draw_printed_margin(self):
        random, defects, thin = self.random, self.defects, max(0.5 * self.stroke, 0.8)
        if not defects.intersection(PRINTED):
            return
        margin, pixel = random.uniform(0.016, 0.045), 1 / self.side
        if "wash" in defects:
            self.painter.setOpacity(0.15)
            self.ring(margin / 2, margin * self.side)
            self.painter.setOpacity(1)
        if "heavy border" in defects:
            heavy = random.uniform(0.003, 0.007)
            self.ring(margin, thin)
            self.ring(margin + 3 * thin * pixel + heavy / 2, heavy * self.side)
            if random.random() < 0.5:
                self.ring(margin + 6 * thin * pixel + heavy, thin)
        if "minute bar" in defects:
            width, count = max(random.uniform(0.003, 0.006), 3 * self.stroke * pixel), 2 * random.integers(5, 40)
            self.ring(width, thin)
            for start, end in zip(self.grown(width / 2), np.roll(self.grown(width / 2), -1)):
                for first, last in np.linspace(start, end, count + 2)[1:-1].reshape(-1, 2):
                    self.line(first, last, width * self.side)
        for corner, outer in zip(SQUARE, self.grown(margin)):
            for way in (outer - corner).real, 1j * (outer - corner).imag:
                if "run-on lines" in defects:
                    self.line(corner, corner + way, thin)
                for step in (0.007, 0.015) if "numerals" in defects else ():
                    self.scribble(corner + step * way / abs(way), 0.007)

    def cut_to_a_board(self):
        """The map is drawn up to the edge, which throws a shadow on the scanner's lid."""
        self.ring(0.25, 0.5 * self.side, self.random.choice([20, self.paper - 35, 252]))
        self.ring(0, self.stroke, self.random.uniform(60, 150))

    def draw_stains(self):
        for _ in range(8):
            centre = QPointF(self.random.uniform(0, self.width), self.random.uniform(0, self.height))
            radius, depth = self.side * self.random.uniform(0.03, 0.2), self.random.uniform(30, 130)
            stain = QRadialGradient(centre, radius)
            stain.setStops([(0, grey(60, depth)), (0.9, grey(60, depth * self.random.random())), (1, grey(60, 0))])
            self.painter.setPen(Qt.PenStyle.NoPen)
            self.painter.setBrush(QBrush(stain))
            self.painter.drawEllipse(centre, radius, radius)

    def save(self, path, bands=None, options=(), palette=None, **metadata):
        bands = [self.pixels] if bands is None else bands
        kind = gdal.GDT_UInt16 if bands[0].dtype == np.uint16 else gdal.GDT_Byte
        dataset = gdal.GetDriverByName("MEM").Create("", *bands[0].shape[::-1], len(bands), kind)
        for index, band in enumerate(bands, 1):
            dataset.GetRasterBand(index).WriteArray(band)
        if palette:
            table = gdal.ColorTable()
            for index, colour in enumerate(palette):
                table.SetColorEntry(index, colour)
            dataset.GetRasterBand(1).SetColorTable(table)
        dataset.SetMetadata(metadata)
        driver = {"tif": "GTiff", "png": "PNG", "jpg": "JPEG"}[str(path)[-3:]]
        gdal.GetDriverByName(driver).CreateCopy(str(path), dataset, options=list(options)).FlushCache()
        return str(path)


def case(kind, seed):
    """ "usual" has some of the usual defects, "hard" one or two more, and "printed" some of a real sheet's traits.

    "frameless" and "board" have no frame.
    """
    random = np.random.default_rng([seed, len(kind)])
    defects = [defect for defect in DEFECTS if random.random() < 0.65]
    if kind == "hard":
        defects += random.choice(HARD, random.integers(1, 3)).tolist()
    if kind == "printed":
        defects = [defect for defect in defects if defect not in ("ornament", "gaps")]
        defects += [trait for trait in PRINTED if random.random() < 0.45]
    if kind == "board":
        defects = ["board", "roads", "dense map"][: random.integers(2, 4)]
    side = int(random.choice([700, 1000, 1400, 2200]))
    return Drawing(seed, defects, side, random.choice([1, 1.25]), framed=kind not in FRAMELESS)


def outcome(drawing, folder):
    """The greatest miss at a corner in pixels, or the refusal."""
    with open_scan(drawing.save(f"{folder}/scan.jpg", options=["QUALITY=80"])) as scan:
        try:
            return float(np.abs(find_frame(scan, drawing.shape) - drawing.corners).max())
        except GeodesyError as error:
            return str(error)


def trials(kind, seeds):
    """Counts of sheets placed within 2 pixels, refused and misplaced; and the misses of the placed ones."""
    counts, misses = Counter(), []
    with tempfile.TemporaryDirectory() as folder:
        for seed in seeds:
            miss = outcome(case(kind, seed), folder)
            verdict = (
                "refused" if isinstance(miss, str) else "placed" if miss <= 2 and kind not in FRAMELESS else "misplaced"
            )
            counts[verdict] += 1
            if verdict == "misplaced":
                print(f"{kind} {seed} is misplaced by {miss:.1f} pixels")
            misses += [miss] if verdict == "placed" else []
    return counts, misses


def miss_of_marks(dataset, columns, rows):
    """How far the marks of a drawing lie from these places on a placed sheet, in pixels and at worst."""
    found = []
    for column, row in zip(columns, rows):
        window = dataset.GetRasterBand(1).ReadAsArray(int(column) - 4, int(row) - 4, 9, 9).astype(float)
        dark = np.maximum(0.8 * window.max() - window, 0)
        down, across = np.mgrid[:9, :9] + 0.5 - 4 - np.array([row % 1, column % 1])[:, None, None]
        assert window.min() < 0.4 * window.max()
        found.append(np.hypot((dark * down).sum(), (dark * across).sum()) / dark.sum())
    return max(found)
