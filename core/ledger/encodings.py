"""A text file's encoding. Unicode shows itself; a code page can only be guessed from the words that it gives."""

from __future__ import annotations

import codecs
import re
from pathlib import Path

from ..messages import shorten, tr
from ..settings import Setting
from .limits import MAX_LINE
from .options import ENCODINGS

_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
    codecs.BOM_UTF8: "utf-8",
}
_BLOCK = 8 * MAX_LINE
_MAX_WORDS = 2000
_ONLY_LETTERS = bytes(byte if byte >= 0x80 or chr(byte).isalpha() else 32 for byte in range(256))
_WORD = re.compile(
    rb"[A-Za-z\x80-\xff]*[A-Za-z][\x80-\xff][A-Za-z\x80-\xff]*|[\x80-\xff]+[A-Za-z]{2}[A-Za-z\x80-\xff]*"
)
# What Polish and Czech letters look like in Windows-1252, where western words do not have them.
_LATIN_2 = re.compile("[a-zA-Z][±¶]|[¦¶][a-z]{2}")
_CENTRAL = re.compile(
    "[¹¿¾¼¥£¯Ÿ\ufffd]|[³ìò][a-zà-ÿ]|[^m]³|[Œœ](?![uidt])|ñ(?![aeiouáéíóú])|ê(?:[bcdgkps][a-z]*[aoiy]|$)"
)
_CZECH_TOO = re.compile("[øØèÈù]")
_CZECH = re.compile("[šžŠŽý]|[øØèÈ][aeiouí]|í$|ov$|ice$")
_ODD_IN_A_WORD = re.compile(r"\w[„”™š†‡ˆ‰‚…€§]\w")  # as DOS and Mac letters appear


def detect_encoding(path: Path, wanted: str) -> tuple[str, str]:
    """The encoding, and a warning if letters depend on a guess."""
    if wanted not in ("auto", "utf-16"):
        return wanted, ""
    with open(path, "rb") as file:
        head = file.read(4096)
    marked = next((name for bom, name in _BYTE_ORDER_MARKS.items() if head.startswith(bom)), "")
    if marked:
        return marked, ""
    even, odd = head[0::2].count(0), head[1::2].count(0)
    every_second_byte_is_zero = max(even, odd) > len(head) / 4 > 4 * min(even, odd)
    if wanted == "utf-16" or every_second_byte_is_zero:
        return "utf-16-le" if odd >= even else "utf-16-be", ""
    return ("utf-8", "") if _is_utf8(path) else _guess_code_page(_accented_words(path))


def _is_utf8(path: Path) -> bool:
    """Mostly valid UTF-8 is damaged UTF-8: reading it says so, where a code page would garble it."""
    decoder = codecs.getincrementaldecoder("utf-8")("replace")
    invalid = accented = 0
    with open(path, "rb") as file:
        while block := file.read(_BLOCK):
            text = decoder.decode(block, final=len(block) < _BLOCK)
            invalid += text.count("\ufffd") - block.count("\ufffd".encode())
            accented += len(text) - len(text.encode("ascii", "ignore"))
            if "\n" not in text and "\r" not in text:
                break  # such a line is refused later, so there is no need to read on
    return 2 * invalid <= accented


def _accented_words(path: Path) -> list[bytes]:
    words: dict[bytes, None] = {}
    with open(path, "rb") as file:
        while len(words) < _MAX_WORDS and (block := file.read(_BLOCK)):
            for run in dict.fromkeys(block.translate(_ONLY_LETTERS).split()):
                words.update(dict.fromkeys(_WORD.findall(run[:100])))
    return list(words)


def _guess_code_page(words: list[bytes]) -> tuple[str, str]:
    western = [word.decode("windows-1252", "replace") for word in words]
    central = any(_CENTRAL.search(word) for word in western)
    czech = any(map(_CZECH_TOO.search, western)) and any(map(_CZECH.search, western))
    encoding = "windows-1250" if central or czech else "windows-1252"
    if any(map(_LATIN_2.search, western)) and not re.search(rb"[\x80-\x9f]", b"".join(words)):
        encoding = "iso-8859-2"
    for word, as_western in zip(words, western):
        letters = zip(as_western, *(word.decode(page, "replace") for page in ("windows-1250", encoding)))
        depends_on_it = any(len(set(each)) > 1 and any(map(str.isalpha, each)) for each in letters)
        if depends_on_it or _ODD_IN_A_WORD.search(as_western):
            return encoding, tr(
                "The encoding {encoding} is a guess, and gives “{word}”. If letters are wrong, set {setting}.",
                encoding=ENCODINGS[encoding],
                word=shorten(word.decode(encoding, "replace")),
                setting=Setting.ENCODING,
            )
    return encoding, ""
