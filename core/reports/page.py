"""HTML building blocks. Each escapes the text that it is given."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from html import escape
from urllib.parse import quote

from ..messages import tr

_STYLE = """
body { font: 11pt/1.4 Georgia, serif; color: #111; background: #fff; max-width: 48em; margin: 2em auto; }
h1 { font-size: 1.5em; } h2 { font-size: 1.15em; margin: 1.5em 0 .3em; break-after: avoid; }
table { border-collapse: collapse; margin: .6em 0; min-width: 60%; }
th, td { padding: .1em .7em; border-bottom: 1px solid #ccc; text-align: right; font-variant-numeric: tabular-nums; }
td { font-family: Consolas, "DejaVu Sans Mono", monospace; font-size: .85em; white-space: nowrap; }
th:first-child, td:first-child { text-align: left; font: inherit; white-space: normal; overflow-wrap: anywhere; }
td:first-child { min-width: 9em; }
thead th, thead th:first-child { border-bottom: 1px solid #111; font-weight: bold; }
img { max-width: 100%; }
tr, svg { break-inside: avoid; } .warning { border-left: 4px solid #b3261e; padding-left: .6em; }
.verdict { font-size: 1.1em; background: #f1f4f8; padding: .5em .7em; }
footer { margin-top: 2em; border-top: 1px solid #111; font-size: .85em; color: #444; }
@media print { body { margin: 0; max-width: none; } }
"""


def page(title: str, parts: Iterable[str]) -> str:
    return (
        f'<!DOCTYPE html>\n<html>\n<head>\n<meta charset="utf-8">\n<title>{escape(title)}</title>\n'
        f"<style>{_STYLE}</style>\n</head>\n<body>\n<h1>{escape(title)}</h1>\n"
        + "\n".join(parts)
        + "\n</body>\n</html>\n"
    )


def heading(text: str) -> str:
    return f"<h2>{escape(text)}</h2>"


def paragraph(text: str, warning: bool = False) -> str:
    return f'<p class="warning">{escape(text)}</p>' if warning else f"<p>{escape(text)}</p>"


def picture(path: str, description: str) -> str:
    """From a file at this path from the page."""
    return f'<p><img src="{escape(quote(path))}" alt="{escape(description)}" loading="lazy"></p>'


def verdict(text: str) -> str:
    return f'<p class="verdict">{escape(text)}</p>'


def settings(notes: Iterable[str]) -> str:
    items = "".join(f"<li>{escape(note)}</li>\n" for note in notes)
    return f"<footer><h3>{escape(tr('Settings and log'))}</h3>\n<ul>\n{items}</ul></footer>" if items else ""


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    def row(tag: str, cells: Sequence[str]) -> str:
        return "<tr>" + "".join(f"<{tag}>{escape(cell)}</{tag}>" for cell in cells) + "</tr>\n"

    head = f"<thead>{row('th', header)}</thead>" if header else ""
    return f"<table>{head}\n<tbody>\n{''.join(row('td', cells) for cells in rows)}</tbody></table>"
