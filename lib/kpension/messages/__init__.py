"""All that is said to a user, in both languages. The key `area.name` is `name` in `area.toml`."""

import os
import re
import tomllib
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from string import Formatter
from typing import Any

from kpension.particles import MARK, fit_marked
from kpension.text import Language, Text

LANGUAGE_VARIABLE = "KPENSION_LANG"


def message(key: str, /, **fields: object) -> Text:
    """Fields are filled in as by `str.format`, and a Korean particle is fitted to its field."""
    area, name = key.split(".")
    words = _catalogue(area)[name]
    korean = _Filler("ko").vformat(words["ko"], (), fields)
    korean = fit_marked(re.sub(f"{MARK}'", f"'{MARK}", korean))
    return Text(korean, _Filler("en").vformat(words["en"], (), fields))


def term(english: str) -> Text:
    """A word that the code holds in English, such as a rule's name, with that of `terms.toml`."""
    return Text(_catalogue("terms").get(english, english), english)


def said(thing: object, lang: Language | None = None) -> str:
    """A `Text`, or what has one as its `words`, in a language: by default the terminal's."""
    words = getattr(thing, "words", thing)
    return words.say(lang or terminal_language()) if isinstance(words, Text) else str(thing)


def joined(things: Iterable[object], between: Text | str = ", ") -> Text:
    parts = list(things)
    return Text(
        said(between, "ko").join(said(part, "ko") for part in parts),
        said(between, "en").join(said(part, "en") for part in parts),
    )


def terminal_language() -> Language:
    """Held in the environment, so that child processes speak it too."""
    return "ko" if os.environ.get(LANGUAGE_VARIABLE, "").lower().startswith("ko") else "en"


@cache
def _catalogue(area: str) -> dict[str, Any]:
    return tomllib.loads(Path(__file__).with_name(f"{area}.toml").read_text("utf-8"))


class _Filler(Formatter):
    def __init__(self, lang: Language) -> None:
        self._lang = lang

    def format_field(self, value: Any, format_spec: str) -> str:
        worded = isinstance(value, Text) or hasattr(value, "words")
        text = format(said(value, self._lang) if worded else value, format_spec)
        return text + MARK * (self._lang == "ko")
