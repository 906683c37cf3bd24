"""The Processing algorithms. They hold no mathematics: each wires parameters to the core.

QGIS imports them all when it starts. So a module only declares its algorithm, and the one beside it whose name ends in
_run does the work. That one is imported on the first run, and with it the pipeline and most of the core.
"""

from .everyday.any_system import FromAnySystem
from .everyday.fit_system import FitSystem
from .everyday.identify_system import IdentifySystem
from .everyday.place_ledger import PlaceLedger
from .everyday.read_ledger import ReadLedger
from .gauss.line import LineByGaussSphere
from .gauss.points import FromGaussSphere, ToGaussSphere
from .gauss.schreiber import FromSchreiber, ToSchreiber
from .gauss.table import GaussTable
from .geodesics.bessel_table import BesselTable
from .geodesics.direct import GeodesicDirect
from .geodesics.inverse import GeodesicInverse
from .geodesics.traverse import Traverse
from .sheets.place_sheet import PlaceSheet
from .sheets.place_sheets import PlaceSheets
from .sheets.sheet_grid import SheetGrid
from .soldner.conversions import FromSoldner, ToSoldner
from .tools.convert_system import ConvertSystem
from .tools.reduce_lines import ReduceLines
from .tools.system_crs import SystemCrs
from .transverse.conversions import FromTransverse, ToTransverse
from .wuerttemberg.conversions import FromTuebingen, ToTuebingen

ALGORITHMS = (
    PlaceLedger,
    ReadLedger,
    IdentifySystem,
    FromAnySystem,
    FitSystem,
    SheetGrid,
    PlaceSheet,
    PlaceSheets,
    GeodesicDirect,
    GeodesicInverse,
    Traverse,
    BesselTable,
    ToGaussSphere,
    FromGaussSphere,
    LineByGaussSphere,
    GaussTable,
    ToSchreiber,
    FromSchreiber,
    ToSoldner,
    FromSoldner,
    ToTransverse,
    FromTransverse,
    ToTuebingen,
    FromTuebingen,
    ConvertSystem,
    ReduceLines,
    SystemCrs,
)
