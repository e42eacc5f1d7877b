"""A career as people type it: `1998-2009:280만,2015.3-2026.6:300만`."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Mapping
from itertools import pairwise
from typing import NamedTuple

from kpension.errors import refusal
from kpension.values import quoted

EXAMPLE = "1998-2009:280만,2015-2026:300만"
_DATE = r"(\d{4}) ?(?:년 ?(?:(\d\d?) ?월)?|[./-](\d\d?)(?!\d))?"
_SPELL = re.compile(rf"{_DATE}(?: ?(?:[-~–]|부터) ?{_DATE}(?:까지)?)? ?[:=] ?(.+)")


class Spell(NamedTuple):
    first: int  # month numbers, both paid for
    last: int
    pay: float

    @property
    def span(self) -> str:
        (begins, first), (ends, last) = divmod(self.first, 12), divmod(self.last, 12)
        return f"{begins}{f'.{first + 1}' * (first > 0)}-{ends}{f'.{last + 1}' * (last < 11)}"


def spells_text(spells: Iterable[Spell]) -> str:
    return ",".join(f"{spell.span}:{spell.pay:.15g}" for spell in spells)


def parse_spells(value: object, pay: Callable[[str], float] = float) -> list[Spell]:
    """In order of time. A mapping or a list, as YAML gives them, is read as its text."""
    text = " ".join(unicodedata.normalize("NFKC", _joined(value)).split()).strip("{}[], ")
    parts = re.split(r"(?:[,;] ?|(?<![-~–:= ])(?<!부터) )(?=\d{4}[^,;:=]*[:=])", text)
    spells = sorted(_spell(part.strip(), pay) for part in parts)
    for earlier, later in pairwise(spells):
        if later.first <= earlier.last:
            raise refusal("value.spells_overlap", earlier=earlier.span, later=later.span)
    return spells


def _joined(value: object) -> str:
    if isinstance(value, Mapping):
        return ",".join(f"{span}:{pay}".removesuffix(":") for span, pay in value.items())
    return ",".join(map(_joined, value)) if isinstance(value, list | tuple) else str(value)


def _spell(text: str, pay: Callable[[str], float]) -> Spell:
    # 1998-09 alone could be a month, or twelve years.
    if (found := _SPELL.fullmatch(text)) and not re.match(r"\d{4}-\d\d ?[:=]", text):
        begins, ends = found[1], found[4] or found[1]
        first = found[2] or found[3]
        last = (found[5] or found[6]) if found[4] else first
        months = int(first or 1), int(last or 12)
        spell = Spell(int(begins) * 12 + months[0] - 1, int(ends) * 12 + months[1] - 1, 0)
        if spell.first <= spell.last and all(1 <= month <= 12 for month in months):
            return spell._replace(pay=pay(found[7]))
    raise refusal("value.not_a_spell", value=quoted(text), example=EXAMPLE)
