"""Draw the example's made-up scans: a sheet with a frame, and a plan without one. Both show examples/village.csv."""

from __future__ import annotations

import cmath
import math
import random
from collections.abc import Iterator
from typing import Any

from checkout import ROOT, leave, start_qgis
from qgis.core import QgsGeometry, QgsPointXY, QgsRectangle
from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QImage, QPainter, QPen, QPolygonF

# Places are east + i·north in survey feet, from the south-west corner of sheet NO XXXVIII 6.
SIDE, CORNER = 4000, complex(20_000, 148_000)
PAPER, INK, ROOF, WATER = QColor("#f3ecd9"), QColor("#2b2620"), QColor("#b9553f"), QColor("#8fb4c6")
FIELD_COLOURS = [QColor(name) for name in ("#f3ecd9", "#efe6cc", "#e6e8c8", "#f1e9d2")]
ROADS = (
    ("Kapelle", "Kelter", "Kirchturm", "Brunnen"),
    ("Markstein", "Rathaus", "Kirchturm", "Mühle"),
    ("Kirchturm", "Brücke"),
)
BUILDINGS = {"Kirchturm": 90, "Rathaus": 90, "Mühle": 80, "Kapelle": 55, "Kelter": 85}  # feet long


def places() -> dict[str, complex]:
    def number(text: str) -> float:
        return float(text.replace(" ", "").replace(",", "."))

    rows = [line.split(";") for line in (ROOT / "examples" / "village.csv").read_text("utf-8").splitlines()[2:]]
    return {name: complex(number(east), number(north)) - CORNER for _, name, east, north in rows}


def line(points: list[complex]) -> QgsGeometry:
    return QgsGeometry.fromPolylineXY([QgsPointXY(each.real, each.imag) for each in points])


def box(middle: complex, along: complex, length: float, width: float) -> QgsGeometry:
    corners = [middle + along * complex(length * a, width * b) / 2 for a, b in ((-1, -1), (1, -1), (1, 1), (-1, 1))]
    return QgsGeometry.fromPolygonXY([[QgsPointXY(each.real, each.imag) for each in corners]])


def prolonged(points: list[complex]) -> list[complex]:
    """So that it leaves the sheet at both ends."""
    return [points[0] + 3 * (points[0] - points[1]), *points, points[-1] + 3 * (points[-1] - points[-2])]


class Village:
    def __init__(self) -> None:
        self.chance, self.places = random.Random(3806), places()
        # The roads pass beside the buildings, and over the bridge.
        beside = {name: place + (0 if name == "Brücke" else 95j) for name, place in self.places.items()}
        self.ways = [prolonged([beside[name] for name in road]) for road in ROADS]
        self.ways[2] = self.ways[2][1:]
        bridge, mill = self.places["Brücke"], self.places["Mühle"]
        brook = line(prolonged([bridge - 900 - 250j, bridge, bridge + 480 + 1100j, mill + 70 - 900j, mill + 65]))
        self.brook = brook.smooth(2, 0.08).buffer(16, 4)
        self.roads = QgsGeometry.unaryUnion([line(way).buffer(20, 2) for way in self.ways])
        self.parcels, self.houses = list(self._parcels()), list(self._houses())

    def _parcels(self) -> Iterator[QgsGeometry]:
        """Fields of long strips, each with a direction of its own."""
        steps = range(-1, 6)
        seeds = [
            QgsPointXY(900 * column + self.chance.uniform(-280, 280), 900 * row + self.chance.uniform(-280, 280))
            for row in steps
            for column in steps
        ]
        open_land = QgsGeometry.fromRect(QgsRectangle(0, 0, SIDE, SIDE)).difference(self.roads.combine(self.brook))
        for field in QgsGeometry.fromMultiPointXY(seeds).voronoiDiagram().asGeometryCollection():
            along, offset = cmath.rect(1, self.chance.uniform(0.2, 1.3) + self.chance.choice((0, math.pi / 2))), -900.0
            middle, land = complex(*field.centroid().asPoint()), field.intersection(open_land)
            while offset < 900:
                width = self.chance.uniform(110, 240)
                strip = box(middle + 1j * along * (offset + width / 2), along, 3000, width).intersection(land)
                yield from (part for part in strip.asGeometryCollection() if part.area() > 0)
                offset += width

    def _houses(self) -> Iterator[QgsGeometry]:
        for way in self.ways:
            for start, end in zip(way, way[1:]):
                along = (end - start) / abs(end - start)
                for step in range(0, int(abs(end - start)), 115):
                    for side in (-1, 1):
                        middle = start + along * (step + 60j * side)
                        is_free = min(abs(middle - place) for place in self.places.values()) > 170
                        house = box(middle, along, self.chance.uniform(45, 75), 38)
                        is_in_the_village = abs(middle - self.places["Kirchturm"] + 350) < 1150
                        if is_free and is_in_the_village and self.chance.random() < 0.7:
                            yield from [] if house.intersects(self.roads.combine(self.brook)) else [house]


class Drawing:
    def __init__(self, size: tuple[int, int], middle: complex, pixels_per_foot: complex) -> None:
        """`middle` is the place in the middle of the picture. `pixels_per_foot` also turns it."""
        self.image = QImage(*size, QImage.Format.Format_RGB32)
        self.image.fill(PAPER)
        self.painter, self._size, self._middle, self._factor = QPainter(self.image), size, middle, pixels_per_foot
        self.painter.setRenderHint(QPainter.RenderHint.Antialiasing)

    def at(self, place: complex) -> QPointF:
        pixel = (place - self._middle) * self._factor
        return QPointF(self._size[0] / 2 + pixel.real, self._size[1] / 2 - pixel.imag)

    def fill(self, shape: QgsGeometry, colour: Any, pen: float = 0.8) -> None:
        self.painter.setPen(QPen(INK, pen))
        self.painter.setBrush(colour)
        for part in shape.asGeometryCollection():
            for ring in part.asPolygon()[:1] if part.area() else ():
                self.painter.drawPolygon(QPolygonF([self.at(complex(*point)) for point in ring]))

    def write(self, place: complex, text: str, size: int, is_bold: bool = False) -> None:
        font = QFont("DejaVu Serif")
        font.setPixelSize(size)
        font.setBold(is_bold)
        self.painter.setFont(font)
        self.painter.setPen(INK)
        self.painter.drawText(
            QRectF(-600, -40, 1200, 80).translated(self.at(place)), Qt.AlignmentFlag.AlignCenter, text
        )

    def village(self, village: Village, within: QgsGeometry) -> None:
        self.fill(village.brook.intersection(within), WATER)
        self.fill(village.roads.intersection(within), QColor("#e3cfa5"))
        parcels = [(number, each) for number, each in enumerate(village.parcels, 101) if each.intersects(within)]
        for number, parcel in parcels:
            self.fill(parcel.intersection(within), FIELD_COLOURS[number * 7 % len(FIELD_COLOURS)])
        for number, parcel in parcels:
            pole, room = parcel.intersection(within).poleOfInaccessibility(5)
            place = complex(*pole.asPoint())
            is_free = min(abs(place - each + 70j) for each in village.places.values()) > 130
            if room > 36 and is_free and all(house.distance(pole) > 45 for house in village.houses):
                self.write(place, str(number), 12)
        for house in (each for each in village.houses if within.contains(each)):
            self.fill(house, ROOF)
        for name, place in village.places.items():
            if name in BUILDINGS:
                self.fill(box(place, cmath.rect(1, 0.3), BUILDINGS[name], 50), ROOF, pen=1.2)
            self.fill(QgsGeometry.fromPointXY(QgsPointXY(place.real, place.imag)).buffer(10, 6), PAPER, pen=1.4)
            self.write(place - 85j / (self._factor / abs(self._factor)), name, 17, is_bold=True)

    def save(self, name: str) -> None:
        self.painter.end()
        self.image.save(str(ROOT / "examples" / name), quality=70)


def sheet(village: Village) -> None:
    drawing = Drawing((1500, 1520), complex(SIDE, SIDE + 60) / 2, cmath.rect(0.32, math.radians(0.3)))
    frame = QgsGeometry.fromRect(QgsRectangle(0, 0, SIDE, SIDE))
    drawing.village(village, frame)
    drawing.fill(frame, Qt.BrushStyle.NoBrush, pen=2.5)
    drawing.write(complex(SIDE / 2, SIDE + 190), "N.O. XXXVIII. 6.", 40, is_bold=True)
    drawing.write(complex(SIDE / 2, -170), "Ein erfundenes Blatt. A made-up sheet.", 24)
    drawing.save("Flurkarte NO 3806.jpg")


def plan(village: Village) -> None:
    """An island map, which is turned to fit its paper."""
    turn, middle = cmath.rect(1, math.radians(-35)), complex(2050, 2150)
    drawing = Drawing((1400, 1400), middle, 0.235 * turn)
    points = QgsGeometry.fromMultiPointXY([QgsPointXY(each.real, each.imag) for each in village.places.values()])
    outline = points.convexHull().buffer(270, 1).intersection(QgsGeometry.fromRect(QgsRectangle(0, 0, SIDE, SIDE)))
    drawing.village(village, outline)
    drawing.fill(outline, Qt.BrushStyle.NoBrush, pen=1.6)
    drawing.write(middle + (2780j - 1300) / turn, "Eine erfundene Inselkarte. A made-up plan.", 26)
    for name, place in village.places.items():
        print(f"{name}: {drawing.at(place).x():.1f},{drawing.at(place).y():.1f}")
    drawing.save("Inselkarte.jpg")


if __name__ == "__main__":
    start_qgis()
    for draw in (sheet, plan):
        draw(Village())
    leave()
