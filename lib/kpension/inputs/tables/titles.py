"""What the titles and notes round a table say of all its figures."""

import re
from collections.abc import Iterable

from kpension.errors import refusal
from kpension.inputs.tables.rows import Location
from kpension.inputs.tables.vocabulary import LONGEST_LABEL, WORDS, Label, in_digits, understand

_UNIT_IN_TITLE = re.compile(
    r"[(\[][^()\[\]]*|\b(?:in|per) [\w,]+|\S+ ?명 ?당|\b(?:thousands|millions)\b"
    r"|(?<!\w)(?<!\d )(?:천|만|백만) ?[명원](?!\w)"
)


def understand_titles(titles: Iterable[str]) -> Label:
    """The year, sex and measure that titles give to a whole table."""
    found = Label()
    for title in titles:
        text = title[:LONGEST_LABEL].lower()
        if WORDS["title"]["note"].match(text):
            continue
        label = understand(WORDS["title"]["other_date"].split(text)[0])
        life_table = re.search("생명표|life table", text)
        measure = None if life_table and label.measure == "population" else label.measure
        if life_table or measure or not label.words:
            measure = None if measure == "value" else measure
            found = found.over(Label(sex=label.sex, year=label.year, measure=measure))
    return found


def understand_units(lines: Iterable[str]) -> set[Label]:
    """Units stated as `단위: 천 명`, `(per 1,000)` or `in thousands`."""
    units = set()
    for line in lines:
        text = in_digits(line[:LONGEST_LABEL].lower())
        stated = re.search(r"(?:단위|\bunits?\b)(.*)", text)
        parts = _UNIT_IN_TITLE.findall(text)
        for part in re.split(r",(?!\d)", stated[1]) if stated else parts:
            label = understand(part)
            units.add(Label(multiple=label.multiple, per=label.per))
    return units


def names_unit(line: str) -> bool:
    return "단위" in line or "unit" in line.lower()


def stated_multiple(units: set[Label], place: Location) -> float | None:
    """What the titles say that persons or won are counted in."""
    stated = {unit.multiple for unit in units if unit.multiple}
    if len(stated) > 1:
        raise refusal("file.two_units", place=place)
    return stated.pop() if stated else None
