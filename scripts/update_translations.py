"""Bring i18n/*.ts up to date with the texts in the source, and compile them. Translate in Qt Linguist."""

from __future__ import annotations

import ast
import shutil
import subprocess
from pathlib import Path
from xml.etree import ElementTree

from checkout import ROOT

CONTEXT = "ClassicalGeodesy"
_QT_TOOLS = "/usr/lib/qt5/bin"  # on Debian; elsewhere they are on the PATH


def source_texts() -> list[str]:
    """Every literal given to tr() or mark(). Qt's own extractor finds neither."""
    folders = ("core", "georef", "algorithms", "provider", "gui")
    texts = []
    for path in [
        *(path for folder in folders for path in sorted((ROOT / folder).rglob("*.py"))),
        ROOT / "scripts/make_models.py",
    ]:
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("tr", "mark"):
                texts += [str(text.value) for text in node.args[:1] if isinstance(text, ast.Constant)]
    return list(dict.fromkeys(texts))


def read_catalogue(path: Path) -> dict[str, str]:
    messages = ElementTree.parse(path).iter("message")
    return {message.findtext("source", ""): message.findtext("translation", "") for message in messages}


def write_catalogue(path: Path, known: dict[str, str]) -> None:
    root = ElementTree.Element("TS", version="2.1", language=path.stem.rpartition("_")[2])
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for text in source_texts():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        ElementTree.SubElement(
            message, "translation", {} if known.get(text) else {"type": "unfinished"}
        ).text = known.get(text)
    ElementTree.indent(root)
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    path.write_text(f"{head}{ElementTree.tostring(root, encoding='unicode')}\n", encoding="utf-8")
    subprocess.run([shutil.which("lrelease", path=_QT_TOOLS) or "lrelease", path], check=True)


if __name__ == "__main__":
    for catalogue in sorted((ROOT / "i18n").glob("*.ts")):
        write_catalogue(catalogue, read_catalogue(catalogue))
