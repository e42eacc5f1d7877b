"""Filling a prose template with computed values."""

import builtins
import math
import re
from collections.abc import Callable, Iterable, Mapping
from functools import lru_cache
from typing import Any, Literal

import jinja2
from jinja2.runtime import Context

from kpension.particles import MARK, fit_marked
from kpension.report.sources import citation
from kpension.text import Language

# Notebooks of release 0.1.0 calculate inside their templates.
_NAMES = ("abs", "float", "int", "len", "list", "max", "min", "round", "sum", "zip")
_BUILTINS = {name: getattr(builtins, name) for name in _NAMES}
_FORMATS = "pct pp num age years months year won usd people term text spans"
_CITATION = re.compile(r"\{cite:([tp])\}`([^`]+)`")
_SECTION = re.compile(r"^\[(ko|en|both)\][ \t]*\n", re.MULTILINE)
_LONE_TAG = re.compile(r"^[ \t]*(\{%[^%]*%\})[ \t]*\n", re.MULTILINE)


def compare(a: float, b: float, within: float = 1e-9) -> Literal["above", "below", "same"]:
    """Where `a` stands against `b`, for the `word` filter."""
    if math.isclose(a, b, rel_tol=1e-9, abs_tol=within):
        return "same"
    return "above" if a > b else "below"


def edition(cell: str, lang: Language) -> str:
    """The lines of a prose cell under `[ko]` or `[en]`, and under `[both]` or no mark."""
    first, *rest = _SECTION.split(cell + "\n")
    parts = [
        first,
        *(text for mark, text in zip(rest[::2], rest[1::2], strict=True) if mark in (lang, "both")),
    ]
    return _LONE_TAG.sub(r"\1", "\n".join(parts)).strip()


def fill(template: str, names: Mapping[str, Any], lang: Language) -> str:
    """The filters are the methods of the `Format` that `names` holds as `f`."""
    if any(opening in template for opening in ("{{", "{%")):
        template = _compiled(template).render({**_BUILTINS, **names})
    text = _CITATION.sub(lambda found: citation(found[2], lang, found[1] == "t"), template)
    return fit_marked(text).strip()


def _marked(value: object) -> str:
    # The particle after a table's number is fitted once the number is known.
    text = str(value)
    return text if text.endswith(("`", "\n")) or not text else text + MARK


def _defined(value: Any) -> Any:
    return str(value) if isinstance(value, jinja2.Undefined) else value  # `str` raises


def _format(method: str) -> Callable[..., str]:
    @jinja2.pass_context
    def formatted(context: Context, value: object, *arguments: Any, **options: Any) -> str:
        return str(getattr(context["f"], method)(_defined(value), *arguments, **options))

    return formatted


@jinja2.pass_context
def _value(context: Context, value: float | None, term: str) -> str:
    return str(context["f"].value(term, _defined(value)))


@jinja2.pass_context
def _join(context: Context, items: Iterable[object], between: str | None = None) -> str:
    return str(context["f"].join(items)) if between is None else between.join(map(str, items))


def _word(key: object, **words: str) -> str:
    return words[str(key).lower()]


TEMPLATES = jinja2.Environment(undefined=jinja2.StrictUndefined, finalize=_marked)
TEMPLATES.filters |= {name: _format(name) for name in _FORMATS.split()}
TEMPLATES.filters |= {"value": _value, "join": _join, "word": _word}


@lru_cache(maxsize=2048)
def _compiled(template: str) -> jinja2.Template:
    return TEMPLATES.from_string(template)
