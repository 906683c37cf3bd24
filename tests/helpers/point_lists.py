"""Known points, written in random mixes of the layouts that surveyors use."""

from decimal import Decimal
from itertools import zip_longest

# The names of the eastward and the northward column.
HEADERS = [
    ("y", "x"),
    ("Y [m]", "X [m]"),
    ("Ordinate", "Abscisse"),
    ("RW", "HW"),
    ("Rechtswert", "Hochwert"),
    ("Ost", "Nord"),
    ("E", "N"),
    ("R", "H"),
    ("Easting", "Northing"),
    ("X (Easting)", "Y (Northing)"),
    ("x_Ost", "y_Nord"),
    ("Ycoord", "Xcoord"),
    ("KoordY", "KoordX"),
]
NAMES = {
    "utf-8": ["Tor", "Toruń", "Alter Turm", "Müllerstraße"],
    "utf-16": ["Tor", "Přerov", "Stein am Weg"],
    "windows-1252": ["Tor", "Mühle", "Großer Stein"],
    "windows-1250": ["Środa", "Wieża", "Kościół stary"],
}
DELIMITERS = {"semicolon": ";", "tab": "\t", "comma": ",", "pipe": " | "}


class PointList:
    def __init__(self, draw):
        self.draw = draw
        self.layout = draw.choice([*DELIMITERS, "space", "aligned", "right-aligned", "labelled", "padded tabs"])
        self.encoding = draw.choice(list(NAMES))
        self.mark = "." if self.layout == "comma" else draw.choice(".,")
        self.signs = draw.choice(["before", "before", "always", "after", "complement", "column", "column after"])
        if self.layout in ("labelled", "padded tabs") and "column" in self.signs:
            self.signs = "always"
        roomy = self.layout in (*DELIMITERS, "aligned")
        self.grouping = draw.choice(["", "", " ", "'", {".": "", ",": "."}[self.mark]]) if roomy else ""
        self.east_first, self.has_height = draw.random() < 0.6, draw.random() < 0.4
        self.has_names = draw.random() < 0.5
        self.has_header = self.layout != "labelled" and draw.random() < 0.85
        self.decimals = draw.choice([1, 2, 2, 2, 3])
        size = draw.choice([10**4, 10**5, 10**5, 10**6]) * 10**self.decimals
        count = draw.randint(1, 12)
        self.points = [[Decimal(draw.randint(-size, size)).scaleb(-self.decimals) for _ in "xy"] for _ in range(count)]
        self.names = [draw.choice(NAMES[self.encoding]) for _ in self.points]
        if self.layout == "space":
            self.names = [name.split()[0] for name in self.names]
        self.first_number = draw.choice([1, 95, 1001])
        self.blocks = (
            draw.choice([1, 1, 1, 2, 3]) if count > 5 and (self.has_header or self.layout == "labelled") else 1
        )
        self.has_residuals = self.layout != "labelled" and draw.random() < 0.2

    def content(self):
        draw = self.draw
        rows = [self._cells(index) for index in range(len(self.points))]
        header = self._header() if self.has_header else []
        if self.blocks > 1:
            header, rows = [cells * self.blocks for cells in header], self._side_by_side(rows)
        if header and len(rows) > 2 and draw.random() < 0.2:
            rows[2:2] = [[cell.upper() + "." * (cell == "Nr") for cell in cells] for cells in header]
        lines = self._lines(header + rows)
        for _ in range(draw.choice([0, 0, 1, 2])):
            lines.insert(draw.choice([0, draw.randint(len(header), len(lines))]), self._remark())
        if self.has_residuals:
            lines += self._residuals()
        if header and draw.random() < 0.3:
            lines[:0] = [draw.choice(["Koordinatenverzeichnis", "Gemarkung Au, Flur 3", "Liste von 1881"]), ""]
        return (draw.choice(["\n", "\r\n"]).join(lines) + "\n").encode(self.encoding)

    def columns(self):
        """Of x and y in the table that is read, if there is no header to name them."""
        first = 1 + self.has_names
        return (first + 1, first) if self.east_first else (first, first + 1)

    def _side_by_side(self, rows):
        depth = -(-len(rows) // self.blocks)
        return [[cell for cells in rows[line::depth] for cell in cells] for line in range(depth)]

    def _residuals(self):
        draw, rows = self.draw, []
        for index in range(len(self.points)):
            misses = [f"{draw.uniform(-0.09, 0.09):.3f}".replace(".", self.mark) for _ in "xy"]
            rows.append([str(self.first_number + index), *self.names[index : index + self.has_names], *misses])
        names = draw.choice([["vY", "vX"], ["dy", "dx"], ["quer", "hoch"], None])
        if names:
            rows.insert(0, ["Nr", *["Name"] * self.has_names, *names])
        return ["", *draw.choice([[], ["Restklaffen"], ["Zweite Rechnung:"]]), *self._lines(rows)]

    def _remark(self):
        return self.draw.choice(
            ["# Abschrift", "// Seite 2", "# x nach Norden, y nach Osten", "# Stand 12.03.1881", ""]
        )

    def _number(self, value):
        sign, digits = "-" if value < 0 else "+", abs(value)
        if self.signs == "complement" and value < 0:
            digits = 10 ** (len(str(int(digits))) + 1) - digits
        text = f"{digits:,}"
        if self.signs == "complement" and value < 0 and self.draw.random() < 0.5:  # without the 9, a 0 may lead
            text = text[1:].lstrip(",")
        text = text.translate({44: self.grouping, 46: self.mark})
        minus = sign.strip("+")
        cross = "×" if self.layout == "labelled" else self.draw.choice("×x*")
        return {
            "before": [minus + text],
            "always": [sign + text],
            "after": [text + minus],
            "complement": [cross * len(minus) + text],
            "column": [sign, text],
            "column after": [text, sign],
        }[self.signs]

    def _cells(self, index):
        north, east = map(self._number, self.points[index])
        height = f"{self.draw.uniform(2, 400):.2f}".replace(".", self.mark)
        if self.layout == "labelled":
            form = ["{} {}", "{}={}", "{}: {}", "{} = {}"][len(self.points) % 4]
            letters = "xyz" if self.decimals == 1 else "XYZ"
            north, east = [form.format(letters[0], *north)], [form.format(letters[1], *east)]
            height = form.format(letters[2], height)
        cells = [str(self.first_number + index), *self.names[index : index + self.has_names]]
        return cells + (east + north if self.east_first else north + east) + [height] * self.has_height

    def _header(self):
        draw, delimited = self.draw, self.layout in DELIMITERS
        east, north = draw.choice(HEADERS)
        sign = draw.choice(["±", "Vz", "+/-", ""] if delimited else ["±", "Vz"])
        both = [[name] for name in ((east, north) if self.east_first else (north, east))]
        if "column" in self.signs:
            both = [[sign, name] if self.signs == "column" else [name, sign] for (name,) in both]
        lead, middle = ["Nr", *["Name"] * self.has_names], both[0] + both[1]
        names = lead + middle + ["Z"] * self.has_height
        extra = draw.choice(["", "", "", "units", "upper"])
        if extra == "units" and "[" not in east and (delimited or "column" not in self.signs):
            return [names, [""] * len(lead) + ["" if name == sign else "[m]" for name in names[len(lead) :]]]
        if extra == "upper" and delimited:
            upper = lead + ["Soldner"] + [""] * (len(middle) - 1) + ["Z"] * self.has_height
            return [upper, [""] * len(lead) + middle + [""] * self.has_height]
        return [names]

    def _lines(self, rows):
        if self.layout in DELIMITERS:
            return [DELIMITERS[self.layout].join(cells) for cells in rows]
        if self.layout in ("space", "labelled"):
            return [" ".join(filter(None, cells)) for cells in rows]
        widths = [max(map(len, column)) for column in zip_longest(*rows, fillvalue="")]
        if self.layout == "padded tabs":
            stops = [width // 4 + 1 for width in widths]
            padded = ([cell + "\t" * (stop - len(cell) // 4) for cell, stop in zip(cells, stops)] for cells in rows)
            return ["".join(cells).rstrip() for cells in padded]
        gap = "  " if self.layout == "aligned" else " "
        return [
            gap.join(
                cell.ljust(width) if self.has_names and index == 1 else cell.rjust(width)
                for index, (cell, width) in enumerate(zip(cells, widths))
            )
            for cells in rows
        ]


class AngleList:
    """Latitudes and longitudes with degrees, minutes and seconds in columns of their own."""

    def __init__(self, draw):
        self.draw = draw
        self.gap = draw.choice([";", "\t", " ", "  "])
        self.mark, self.decimals = draw.choice(".,"), draw.choice([0, 1, 2, 4])
        self.has_letters, self.has_names, self.has_height = (draw.random() < 0.3 for _ in range(3))
        self.has_marks = draw.random() < 0.2
        self.parts = [
            [
                (draw.randint(low, low + 3), draw.randrange(60), draw.randrange(60 * 10**self.decimals))
                for low in (48, 7)
            ]
            for _ in range(draw.randint(2, 9))
        ]
        signs = (1, -1) if self.has_letters else (1, 1)
        self.points = [
            [sign * (d + m / 60 + s / 10**self.decimals / 3600) for sign, (d, m, s) in zip(signs, point)]
            for point in self.parts
        ]

    def content(self):
        rows = self._header()
        for number, point in enumerate(self.parts, 7):
            rows.append([str(number), *["Turm"] * self.has_names])
            for (degrees, minutes, seconds), letter in zip(point, "NW"):
                seconds = f"{seconds / 10**self.decimals:.{self.decimals}f}".replace(".", self.mark)
                marks = "°′″" if self.has_marks else ("", "", "")
                rows[-1] += [f"{part}{mark}" for part, mark in zip((degrees, f"{minutes:02}", seconds), marks)]
                rows[-1] += [letter] * self.has_letters
            rows[-1] += [f"{self.draw.uniform(2, 400):.1f}".replace(".", self.mark)] * self.has_height
        return "".join(self.gap.join(cells) + "\n" for cells in rows).encode()

    def _header(self):
        def line(lead, angles, last):
            cells = [*lead[: 1 + self.has_names]]
            for names in angles:
                cells += [*names, *["Seite" if lead[0] and all(names) else ""] * self.has_letters]
            cells += [last] * self.has_height
            return cells if self.gap in ";\t" else list(filter(None, cells))

        spanning = line(("Nr", "Ort"), [("Breite", "", ""), ("Länge", "", "")], "Höhe")
        return self.draw.choice(
            [
                [],
                [spanning],
                [spanning, line(("", ""), [("°", "'", '"')] * 2, "")],
                [line(("Nr", "Ort"), [("Grad", "Min", "Sek")] * 2, "Höhe")],
                [line(("id", "name"), [[f"{name}_{unit}" for unit in "dms"] for name in ("lat", "lon")], "z")],
            ]
        )
