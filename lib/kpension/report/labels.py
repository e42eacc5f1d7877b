"""The words, formats and colours of a page's tables and charts, from `chapters/labels/`."""

import copy
import re
from collections.abc import Hashable
from dataclasses import replace
from numbers import Real
from typing import Any, Self

import numpy as np

from kpension.inputs.bundled import read_yaml
from kpension.report.style import PALETTE
from kpension.report.units import Unit, figures
from kpension.resources import CHAPTERS
from kpension.text import Language, Text

# Oldest first. Each but the last reads its labels from a folder of its name.
RELEASES = ("0.1.0", "0.2.0", "0.3")


class MissingLabelError(LookupError):
    pass


class Labels:
    """Today's labels, under those of each release back to the one that wrote the notebook."""

    def __init__(self, page: str, lang: Language, release: str = RELEASES[-1]) -> None:
        self.lang, self.release = lang, release
        self._file = f"chapters/labels/{page}.yml"
        self._strict = True
        self.horizon: int | None = None
        self._terms: dict[str, dict[str, Any]] = {}
        self._colours: dict[str, str] = {}
        self._exhibits: dict[str, dict[str, Any]] = {"table": {}, "figure": {}}
        for folder in ("", *reversed(RELEASES[RELEASES.index(release) : -1])):
            for name in ("common", page):
                if (path := CHAPTERS / "labels" / folder / f"{name}.yml").is_file():
                    content = read_yaml(path)
                    if other := content.get("terms_of"):
                        self._add(read_yaml(path.with_stem(other)))
                    self._add(content)

    def following(self, parameters: object) -> Self:
        """With the horizon that a run sets, if its chapter has such a parameter."""
        self.horizon = getattr(parameters, "horizon", self.horizon)
        return self

    def lenient(self) -> Self:
        """For a reader's own exhibit, whose words stand for themselves."""
        labels = copy.copy(self)
        labels._strict = False
        return labels

    def define(self, key: str, text: Text, spec: str) -> None:
        self._terms[key] = {"ko": text.ko, "en": text.en, "format": spec}

    def word(self, key: object) -> str:
        """A term. Codes without words, such as `20–24` or `V-1`, stand for themselves."""
        if isinstance(key, Text):
            return _typeset(key.say(self.lang))
        name = str(key).lower() if isinstance(key, bool | np.bool_) else str(key)
        if name in self._terms:
            return _typeset(str(self._terms[name][self.lang]))
        if self._strict and re.search("[a-z가-힣]", name):
            raise MissingLabelError(f"Add the term '{name}' to {self._file}.")
        return name.replace("–", "~") if self.lang == "ko" else name

    def in_explorer(self, *keys: str) -> str:
        """The term `explorer.KEY`, or nothing: an explorer's words must stand with no table's."""
        name = ".".join(["explorer", *keys])
        return self.word(name) if name in self._terms else ""

    def colour(self, key: object) -> str | None:
        """The colour that a law, sex or scheme keeps throughout. A term may borrow another's."""
        name = self._colours.get(key) if isinstance(key, str) else None
        return name and (PALETTE.get(name) or self.colour(name))

    def unit(self, key: object) -> Unit | None:
        term = self._terms.get(key, {}) if isinstance(key, str) else {}
        if not (spec := term.get("format")):
            return None
        return replace(Unit.of(spec, self.lang), horizon=term.get("horizon", self.horizon))

    def unit_of(self, key: object) -> Unit:
        if unit := self.unit(key):
            return unit
        if self._strict:
            raise MissingLabelError(f"Give the term {key!r} a format in {self._file}.")
        return Unit.of("general", self.lang)

    def heading(self, key: object) -> str:
        """A term with its unit in brackets."""
        return self.with_unit(self.word(key), self.unit(key))

    def with_unit(self, word: str, unit: Unit | None) -> str:
        if not unit or not unit.heading or word.lower().startswith(unit.heading):
            return word
        if word.endswith(")"):
            return f"{word[:-1]}, {unit.heading})"
        return f"{word}{' ' if self.lang == 'en' else ''}({unit.heading})"

    def key(self, value: object, level: Hashable, *, spelt: bool) -> str:
        """One key of an index or of the columns, by the format of its level."""
        if not isinstance(value, Real) or isinstance(value, bool):
            return self.word(value)
        if unit := self.unit(level):
            return unit.spelt(float(value)) if spelt else unit.bare(float(value))
        return figures(float(value), 6, grouped=False, trim=True)

    def exhibit(self, kind: str, name: str) -> dict[str, Any] | None:
        """Its caption and note, both still templates, and the keys of its sources."""
        if not (entry := self._exhibits[kind].get(name)):
            return None
        note = entry.get("note", {}).get(self.lang, "")
        return {"caption": str(entry[self.lang]), "note": note, "source": entry.get("source", [])}

    def _add(self, content: dict[str, Any]) -> None:
        terms = {str(key): term for key, term in content.get("terms", {}).items()}
        self._terms |= terms
        self.horizon = content.get("horizon", self.horizon)
        self._colours |= {key: term["colour"] for key, term in terms.items() if "colour" in term}
        for kind, entries in self._exhibits.items():
            entries |= content.get("exhibits", {}) | content.get(f"{kind}s", {})


def _typeset(words: str) -> str:
    return re.sub(r"(?<=[A-Za-z.)])'(?=s\b)|(?<=s)'(?= |$)", "’", words)
