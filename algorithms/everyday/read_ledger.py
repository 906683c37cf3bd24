"""A ledger file as a table."""

from __future__ import annotations

from collections.abc import Iterator

from ...core.messages import mark, tr
from ..framework.base import Algorithm
from ..framework.job import Job
from ..framework.parameters import basic
from ..framework.parameters.basic import Parameter
from ..framework.parameters.ledger_file import ledger_file, reading_parameters


class ReadLedger(Algorithm):
    ID, GROUP = "readledger", "everyday"
    TITLE = mark("Read a list")
    TAGS = mark("ledger,import,CSV,TSV,text,Excel,XLSX,ODS,table")
    HELP = mark(
        "Reads a table typed from an archive: CSV, TSV, aligned text, XLSX, ODS or the Georeferencer's points.\n"
        "It detects the encoding, separator, decimal mark and header, and the log says what it found. Titles, "
        "comments and repeated headers are skipped; signs, labels and blocks side by side are understood. Degrees, "
        "minutes and seconds in three columns are joined in a new field. Point numbers stay text, with their leading "
        "zeros."
    )
    EXAMPLE = mark(
        "The line “Stuttgart;+ 99.715,04;32.552,36” gives the text Stuttgart and the numbers 99715.04 and 32552.36."
    )

    def declare(self) -> Iterator[Parameter]:
        yield from (ledger_file(), *reading_parameters())
        yield from (basic.sink(tr("List"), basic.Types.TypeVector), basic.rejected())

    def execute(self, job: Job) -> None:
        from .read_ledger_run import read_as_table

        read_as_table(job)
