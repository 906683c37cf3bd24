"""The bundled manual as pages for a browser. Qt turns its Markdown into HTML when it is first asked for."""

from __future__ import annotations

import re
import sys
from html import escape
from pathlib import Path

from qgis.core import QgsApplication, QgsProcessingUtils
from qgis.PyQt.QtGui import QTextDocument

_DOCS = Path(__file__).parents[2] / "docs"
_SECTION = re.compile(r"^## ([a-z]+)\s+\*\*(.*?)\.?\*\* (.*?)(?=^## )", re.DOTALL | re.MULTILINE)  # id, title, text
_CODE_BLOCK = re.compile(r"^```\w*\n(.*?)^```$", re.DOTALL | re.MULTILINE)
_STYLE = """
body { font: 11pt/1.5 sans-serif; color: #111; background: #fff; max-width: 60em; margin: 2em auto; padding: 0 1em; }
table { border-collapse: collapse; margin: 1em 0; } td p { margin: 0; } img { max-width: 100%; }
td { border: 1px solid #ccc; padding: .3em .6em; vertical-align: top; }
pre { background: #f1f4f8; padding: .6em; line-height: 1.2; overflow-x: auto; }
"""


def page(name: str) -> str:
    """The address of docs/name.md."""
    if not _has_a_screen():
        return (_DOCS / f"{name}.md").as_uri()
    folder = Path(QgsProcessingUtils.tempFolder()) / "classical-geodesy-manual"
    target = folder / f"{name}.html"
    try:
        if not target.exists():
            _write_pages(folder)
    except OSError:
        return (_DOCS / f"{name}.md").as_uri()
    return target.as_uri()


def page_of_algorithm(name: str) -> str:
    """It has a page to itself, as Windows and macOS drop the anchor of a file's address."""
    address = page(f"algorithm-{name}")
    return address if address.endswith(".html") else f"{(_DOCS / 'algorithms.md').as_uri()}#{name}"


def _has_a_screen() -> bool:
    """qgis_process has none, and its temporary files end with it. Qt reads Markdown only from 5.14 on."""
    return (
        "qgis.gui" in sys.modules
        and QgsApplication.platform() != "qgis_process"
        and hasattr(QTextDocument, "setMarkdown")
    )


def _write_pages(folder: Path) -> None:
    pages = {path.stem: path.read_text(encoding="utf-8") for path in _DOCS.glob("*.md")}
    reference = (_DOCS / "algorithms.md").read_text(encoding="utf-8")
    for name, title, text in _SECTION.findall(reference):
        pages[f"algorithm-{name}"] = f"# {title}\n\n{text}\nIts id is `classicalgeodesy:{name}`.\n"
    folder.mkdir(parents=True, exist_ok=True)
    for name, text in pages.items():
        (folder / f"{name}.html").write_text(_as_html(text), encoding="utf-8")


def _as_html(markdown: str) -> str:
    # Qt would make a paragraph of each line of a code block, and a browser then drops the spaces of a diagram.
    parts = _CODE_BLOCK.split(markdown)
    body = "".join(f"<pre>{escape(part)}</pre>" if index % 2 else _prose(part) for index, part in enumerate(parts))
    title = re.search(r"^# (.*)", markdown, re.MULTILINE)
    head = f'<meta charset="utf-8"><title>{escape(title[1] if title else "")}</title><style>{_STYLE}</style>'
    home = '<p>Classical Geodesy: <a href="tutorial.html">tutorial</a>, <a href="algorithms.html">all tools</a></p>'
    return f"<!DOCTYPE html>\n<html><head>{head}</head><body>{home}{body}</body></html>\n"


def _prose(markdown: str) -> str:
    document = QTextDocument()
    document.setMarkdown(markdown)
    body = re.split(r"<body[^>]*>|</body>", document.toHtml())[1]
    body = re.sub(r"<(p|h\d|li|ul|ol|table|td) [^>]*>", r"<\1>", body)  # Qt's styles would override ours
    body = re.sub(r"font-family:[^;]*;", "font-family:monospace;", body)  # which Qt sets for code alone
    body = re.sub(r"<(h\d)>(.*?)</\1>", _heading_with_anchor, body)
    body = re.sub(r'href="([\w-]+)\.md', r'href="\1.html', body)
    return re.sub(r'(src|href)="(?=images/|\.\./)', rf'\1="{_DOCS.as_uri()}/', body)


def _heading_with_anchor(heading: re.Match[str]) -> str:
    """The anchor is made as Markdown viewers make it, so that the manual's links hold."""
    text = re.sub(r"<[^>]*>", "", heading[2])
    anchor = re.sub(r"[^\w -]", "", text.lower()).replace(" ", "-")
    return f'<{heading[1]} id="{anchor}">{text}</{heading[1]}>'
