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

DEFECTS = ("stains", "dark edge", "paper edge", "ornament", "roads", "gaps")
# Beyond what a sheet should have: each may be refused.
HARD = ("faint", "lost side", "road beside the frame", "ticks", "grid", "close double line", "bowed")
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
        self.ink, self.stroke = random.uniform(20, 90), max(side / 1000 * random.uniform(1.2, 3), 1.2)
        image = QImage(self.width, self.height, QImage.Format.Format_RGB32)
        self.painter = QPainter(image)
        self.painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        self.draw_paper()
        self.draw_map()
        for start, end in roads:
            self.line(start, end, 3 * self.stroke)
        if framed:
            self.draw_frames()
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

    def polygon(self, places):
        u, v = np.real(places), np.imag(places)
        nw, ne, se, sw = self.corners
        points = nw * (1 - u) * (1 - v) + ne * u * (1 - v) + se * u * v + sw * (1 - u) * v
        points = points + 4 * self.bow * (u * (1 - u) + v * (1 - v))
        return QPolygonF([QPointF(point.real, point.imag) for point in points])

    def line(self, start, end, stroke, ink=None):
        pen = QPen(grey(self.ink if ink is None else ink), stroke)
        pen.setCapStyle(Qt.PenCapStyle.SquareCap)
        self.painter.setPen(pen)
        self.painter.drawPolyline(self.polygon(np.linspace(start, end, 12 if self.bow else 2)))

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
        lost = random.integers(4) if "lost side" in defects else None
        for index, (start, end) in enumerate(zip(SQUARE, np.roll(SQUARE, -1))):
            drawn = np.full(200, index != lost)
            for first in random.integers(-5, 200, random.integers(1, 5)) if "gaps" in defects else ():
                drawn[max(first, 0) : max(first + random.integers(2, 16), 0)] = False
            for a, b in np.flatnonzero(np.diff(drawn, prepend=False, append=False)).reshape(-1, 2) / 200:
                a, b = a - tick * (a == 0), b + tick * (b == 1)
                self.line(start + a * (end - start), start + b * (end - start), self.stroke, ink)
        ornaments = [(random.uniform(0.012, 0.045), random.uniform(1, 4))] if "ornament" in defects else []
        if "close double line" in defects:
            ornaments.append((self.stroke * random.uniform(2.5, 4) / self.side, 1.5))
        for margin, weight in ornaments:
            for start, end in zip(self.grown(margin), np.roll(self.grown(margin), -1)):
                self.line(start, end, self.stroke * weight)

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
    """ "usual" has some of the usual defects, "hard" one or two more, and "frameless" no frame."""
    random = np.random.default_rng([seed, len(kind)])
    defects = [defect for defect in DEFECTS if random.random() < 0.65]
    if kind == "hard":
        defects += random.choice(HARD, random.integers(1, 3)).tolist()
    side = int(random.choice([700, 1000, 1400, 2200]))
    return Drawing(seed, defects, side, random.choice([1, 1.25]), framed=kind != "frameless")


def outcome(drawing, folder):
    """The greatest miss at a corner in pixels, or the refusal."""
    with open_scan(drawing.save(f"{folder}/scan.jpg", options=["QUALITY=80"])) as scan:
        try:
            return float(np.abs(find_frame(scan, drawing.proportion) - drawing.corners).max())
        except GeodesyError as error:
            return str(error)


def trials(kind, seeds):
    """Counts of sheets placed within 2 pixels, refused and misplaced; and the misses of the placed ones."""
    counts, misses = Counter(), []
    with tempfile.TemporaryDirectory() as folder:
        for seed in seeds:
            miss = outcome(case(kind, seed), folder)
            verdict = (
                "refused" if isinstance(miss, str) else "placed" if miss <= 2 and kind != "frameless" else "misplaced"
            )
            counts[verdict] += 1
            misses += [miss] if verdict == "placed" else []
    return counts, misses
