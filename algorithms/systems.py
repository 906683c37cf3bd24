"""What sets the conversions of each family of systems apart."""

from __future__ import annotations

from ..core.messages import mark
from .parameters.system import SystemParameters
from .system_conversion import FromSystem, ToSystem


class _Soldner:
    GROUP = "soldner"
    SYSTEM = SystemParameters("prussia-18", "soldner")
    TAGS = mark("Soldner,Cassini,cadastre,ledger,Prussia,Berlin,Bavaria,Baden,Austria")
    EXAMPLE = mark(
        "With a custom origin at 51°50′ N on Bessel 1841, the point 30′ south and 30′ east of it has "
        "x = −55504.645 m and y = 34842.225 m."
    )


class ToSoldner(_Soldner, ToSystem):
    ID = "tosoldner"
    TITLE = mark("Map to Soldner coordinates")
    OUTPUT_NAME = mark("Soldner coordinates")
    HELP = mark(
        "Gives points, lines and polygons their exact Soldner coordinates.\n"
        "The abscissa x runs along the origin's meridian, and the ordinate y along the geodesic at a right angle to it."
    )


class FromSoldner(_Soldner, FromSystem):
    ID = "fromsoldner"
    TITLE = mark("Soldner coordinates to map")
    OUTPUT_NAME = mark("Soldner ledger on the map")
    HELP = mark(
        "Puts a Soldner ledger, or a drawing digitised in its coordinates, on the map.\n"
        "The abscissa x usually points north and the ordinate y east. The fields lat and lon are on the survey's own "
        "datum; the log says how well that is tied to the map."
    )


class _Transverse:
    GROUP = "transverse"
    SYSTEM = SystemParameters("dessau", "transverse")
    METHODS: tuple[str, ...] = ("jordan", "schulze")
    TAGS = mark("transverse axis,Dessau,Anhalt,Schulze,Jordan,conformal,congruent")
    EXAMPLE = mark(
        "In the Dessau system, the point 30′ south and 30′ east of the origin has x = −55503.818 m and y = 34843.542 m."
    )


class ToTransverse(_Transverse, ToSystem):
    ID = "totransverse"
    TITLE = mark("Map to transverse-axis coordinates")
    OUTPUT_NAME = mark("Transverse-axis coordinates")
    HELP = mark(
        "Gives points, lines and polygons their coordinates on a main axis that runs east and west.\n"
        "The ordinate y runs along the geodesic that leaves the origin due east, and x north from it at a right angle. "
        "For Schulze's axes, choose x east, y south."
    )


class FromTransverse(_Transverse, FromSystem):
    ID = "fromtransverse"
    TITLE = mark("Transverse-axis coordinates to map")
    OUTPUT_NAME = mark("Transverse-axis ledger on the map")
    HELP = mark(
        "Puts a ledger or a drawing in transverse-axis coordinates on the map.\n"
        "The axes are Jordan's: x north, y east. For Schulze's axes, choose x east, y south."
    )


class _Tuebingen:
    GROUP = "wuerttemberg"
    SYSTEM = SystemParameters("tuebingen", fixed=True)
    METHODS: tuple[str, ...] = ("kohler", "bohnenberger-1802", "bohnenberger-footpoint")
    TAGS = mark("Württemberg,Wuerttemberg,Tübingen,Tuebingen,Soldner,Bohnenberger,Kohler,map sheet,ledger")
    EXAMPLE = mark(
        "Stuttgart's Stiftsturm has x = 99715.04 and y = 32552.36 survey feet. It stands on sheet NO XXV 9, at "
        "48°46′36.887″ N and 26°50′27.815″ east of Ferro on the survey's own datum."
    )


class ToTuebingen(_Tuebingen, ToSystem):
    ID = "totuebingen"
    TITLE = mark("Map to Tübingen coordinates")
    OUTPUT_NAME = mark("Tübingen coordinates")
    HELP = mark(
        "Gives points, lines and polygons their coordinates and map sheet in the Württemberg survey.\n"
        "x runs north and y east from the Tübingen observatory, in survey feet. The link to today's map is good to "
        "about 30 m; a system file fitted to control points does better."
    )
    FIELDS = (*ToSystem.FIELDS, "sheet")


class FromTuebingen(_Tuebingen, FromSystem):
    ID = "fromtuebingen"
    TITLE = mark("Tübingen coordinates to map")
    OUTPUT_NAME = mark("Württemberg ledger on the map")
    HELP = mark(
        "Puts a ledger or a drawing of the Württemberg survey on the map, and names each point's sheet.\n"
        "The fields lat and lon are the survey's own, for checking against the books. The geometry is on today's map, "
        "good to about 30 m; a system file fitted to control points does better."
    )
    FIELDS = (*FromSystem.FIELDS, "sheet")


class _Schreiber:
    GROUP = "gauss"
    SYSTEM = SystemParameters("schreiber", "schreiber", fixed=True)
    TAGS = mark("Schreiber,double projection,Prussia,conformal,Gauss,sphere")
    EXAMPLE = mark("The point at 52°42′2.532516″ N and 31° east of Ferro on DHDN is the origin: x = 0, y = 0.")


class ToSchreiber(_Schreiber, ToSystem):
    ID = "toschreiber"
    TITLE = mark("Map to Schreiber's double projection")
    OUTPUT_NAME = mark("Schreiber coordinates")
    HELP = mark(
        "Gives points, lines and polygons their coordinates in the conformal projection of the Prussian state survey.\n"
        "It maps the ellipsoid onto Gauss's sphere, and that by the transverse Mercator on the meridian 31° east of "
        "Ferro."
    )


class FromSchreiber(_Schreiber, FromSystem):
    ID = "fromschreiber"
    TITLE = mark("Schreiber's double projection to map")
    OUTPUT_NAME = mark("Schreiber ledger on the map")
    HELP = mark("Puts a ledger or a drawing in the conformal projection of the Prussian state survey on the map.")


class FromAnySystem(FromSystem):
    ID, GROUP = "fromsystem", "tools"
    SYSTEM = SystemParameters("tuebingen")
    TITLE = mark("Any survey system to map")
    OUTPUT_NAME = mark("Ledger on the map")
    TAGS = mark("convert,transform,Soldner,transverse axis,Tübingen,Schreiber,ledger")
    HELP = mark("Puts a ledger or a drawing in any survey system on the map, for models that let their user choose it.")
    EXAMPLE = mark("In the Tübingen system, x = y = 0 is the observatory, at 48.5197° N, 9.0509° E on today's map.")
