"""What can be chosen about reading a ledger. It stands apart, so that a dialog needs no reader."""

from __future__ import annotations

from ..messages import mark

LEDGER_FILTER = mark("Lists (*.csv *.tsv *.txt *.xlsx *.ods *.points *.html *.htm);;All files (*)")
MAX_BLOCKS = 8

# Saved models hold a choice's index: only append.
ENCODINGS = {
    "auto": mark("Detect"),
    "utf-8": "UTF-8",
    "utf-16": "UTF-16",
    "windows-1252": "Windows-1252",
    "windows-1250": "Windows-1250",
    "cp850": "DOS 850",
    "mac-roman": "Mac Roman",
    "iso-8859-2": "ISO 8859-2",
    "cp852": "DOS 852",
}
SEPARATORS = {
    "auto": mark("Detect"),
    "tab": mark("Tab"),
    "semicolon": mark("Semicolon"),
    "pipe": mark("Vertical bar"),
    "comma": mark("Comma"),
    "aligned": mark("Aligned columns"),
    "space": mark("Space"),
    "fixed": mark("Columns of fixed width"),
    "tabs": mark("Tabs, several as one"),
}
