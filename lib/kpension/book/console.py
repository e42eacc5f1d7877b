"""The terminal: the language that it speaks, and the letters that it can show."""

import codecs
import contextlib
import io
import locale
import os
import re
import sys
import unicodedata
from collections.abc import Iterator

from kpension.errors import warn
from kpension.messages import LANGUAGE_VARIABLE, message
from kpension.text import Language

PAD = "\0"
_NAMES: dict[str, Language] = {"ko": "ko", "korean": "ko", "en": "en", "english": "en"}
_PLAIN = str.maketrans(
    dict(zip("–—−‘’“”·×\xa0", "---''\"\".x ", strict=True)) | {"…": "...", "→": "->"}
)


@contextlib.contextmanager
def speaking(asked: Language | None) -> Iterator[Language]:
    """A flag beats the variable, which beats the locale. Child processes inherit the choice."""
    codecs.register_error("kpension", _stand_in)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="kpension")
    before = os.environ.get(LANGUAGE_VARIABLE, "")
    wanted = asked or _named(before) or _of_the_locale()
    os.environ[LANGUAGE_VARIABLE] = lang = wanted if shows_hangul() else "en"
    if before and not _named(before):
        warn(message("command.bad_language", given=before))
    if lang != wanted:
        warn(message("command.no_hangul"))
    try:
        yield lang
    finally:
        os.environ[LANGUAGE_VARIABLE] = before


def shows_hangul() -> bool:
    encodings = (getattr(stream, "encoding", None) for stream in (sys.stdout, sys.stderr))
    return all("가".encode(encoding or "utf-8", "ignore") for encoding in encodings)


def padded(text: str) -> str:
    """With `PAD` after each letter of double width, so that `len` counts columns."""
    return "".join(c + PAD * (unicodedata.east_asian_width(c) in "WF") for c in text)


def _named(name: str) -> Language | None:
    return _NAMES.get(re.split("[^a-z]", name.strip().lower())[0])


def _of_the_locale() -> Language:
    """By its name, so that it need not be installed. As in gettext, C overrules LANGUAGE."""
    system = locale.setlocale(locale.LC_CTYPE) if sys.platform == "win32" else ""
    name = next(filter(None, map(os.environ.get, ("LC_ALL", "LC_MESSAGES", "LANG"))), system)
    liked = [] if name in ("C", "POSIX") else os.environ.get("LANGUAGE", "").split(":")
    return next(filter(None, map(_named, [*liked, name])), "en")


def _stand_in(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    plain = error.object[error.start : error.end].translate(_PLAIN)
    return plain.encode("ascii", "backslashreplace").decode(), error.end
