"""The Württemberg survey."""

from __future__ import annotations

from ...core.messages import mark
from ..framework.conversion import FromSystem, ToSystem
from ..framework.parameters.system import SystemParameters


class _Tuebingen:
    GROUP = "wuerttemberg"
    SYSTEM = SystemParameters("tuebingen", fixed=True)
    METHODS: tuple[str, ...] = ("kohler", "bohnenberger-1802", "bohnenberger-footpoint")
    TAGS = mark("Württemberg,Wuerttemberg,Tübingen,Tuebingen,Soldner,Bohnenberger,Kohler,map sheet,ledger")
    EXAMPLE = mark(
        "Stuttgart's Stiftsturm has x = 99715.04 and y = 32552.36, in survey feet. It stands on sheet NO XXV 9, at "
        "latitude 48°46′36.88682″ N, longitude 26°50′27.81528″ east of Ferro on the survey's own datum."
    )


class ToTuebingen(_Tuebingen, ToSystem):
    ID = "totuebingen"
    TITLE = mark("Map to Tübingen coordinates")
    OUTPUT_NAME = mark("Tübingen coordinates")
    HELP = mark(
        "Gives points, lines and polygons their coordinates and map sheet in the Württemberg survey.\n"
        "x runs north and y east from the Tübingen observatory, in survey feet."
    )
    FIELDS = (*ToSystem.FIELDS, "sheet")


class FromTuebingen(_Tuebingen, FromSystem):
    ID = "fromtuebingen"
    TITLE = mark("Tübingen coordinates to map")
    OUTPUT_NAME = mark("Württemberg list on the map")
    HELP = mark(
        "Puts a list or a drawing of the Württemberg survey on the map, and names each point's sheet.\n"
        "The fields lat and lon are the survey's own, for checking against the books. The geometry is on today's map."
    )
    FIELDS = (*FromSystem.FIELDS, "sheet")
