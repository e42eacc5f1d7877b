"""Korea's provinces and the districts within them, by name or by administrative code."""

import re

from kpension.inputs.tables.vocabulary import WORDS

Words = tuple[str, ...]  # the labels that name a series

_CODE = re.compile(r"\(?(?<![\d.])(\d\d)(\d{8})(?:\.0)?(?!\d)\)?")
_NATION = 10  # its code starts with 00 or 10, and those of the provinces with 11 or more
_PROVINCE, _DISTRICT = WORDS["region"]["province"], WORDS["region"]["district"]


def province(words: Words) -> str:
    """The province that a series is for, or "" if it is for anything else."""
    if code := _CODE.search(" ".join(words)):  # then names are no guide: 처인구, 여의도
        name = _CODE.sub("", " ".join(words)).strip() or code[0]
        return name if int(code[1]) > _NATION and not int(code[2]) else ""
    names = [word for word in words if _is_province(word)]
    return "" if not names or any(map(is_district, words)) else names[0]


def districts(series: set[Words]) -> set[Words]:
    """The series that are already counted in a province among `series`."""
    codes = {_code(words) for words in series if province(words)}
    within = {w for w in series if codes and any(map(is_district, w)) and _code(w) in codes | {""}}
    # A sum that a spreadsheet added has no code, and counts the districts again.
    sums = {w for w in series if not _code(w) and WORDS["label"]["total"].fullmatch("".join(w))}
    return within | sums if within and "" not in codes else within


def _code(words: Words) -> str:
    return next((code[1] for word in words if (code := _CODE.search(word))), "")


def _is_province(word: str) -> bool:
    return _PROVINCE.fullmatch(word) is not None and not word.endswith(("년도", "연도", "인도"))


def is_district(word: str) -> bool:
    if code := _CODE.search(word):
        return int(code[2]) > 0
    return not (_is_province(word) or word.endswith("인구")) and _DISTRICT.search(word) is not None
