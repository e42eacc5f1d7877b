"""What the remarks of an earnings history say about its months."""

import re

from kpension.inputs.wordlists import read_words
from kpension.values import named_choice

WORDS = read_words(__file__)
MARK, REMARK, HEADING, INCOME = (WORDS[name] for name in ("mark", "remark", "heading", "income"))
_REASON = r"(?: ?기간| ?중)?(?: ?[-(:/,].*)?"


def meaning(heading: str, cell: str) -> str | None:
    """A kind of member, a state of payment or an event; None if the cell is not understood."""
    text, asked = cell[:100].lower(), heading.strip(" ?")
    if REMARK["other_dues"].search(f"{asked} {text}"):
        return None
    for name, form in WORDS["cell"].items():
        if form.fullmatch(text):
            return name
    answer = _answer(text)
    for name, form in MARK.items():
        marked = re.fullmatch(rf"(?:[^()]*\()?(?:{form.pattern}){_REASON}\)?", text)
        if marked and not REMARK["limits"].search(form.sub("", text)):
            return name
        if answer is not None and re.fullmatch(
            rf"(?:is )?(?:{form.pattern}) ?(?:여부|유무)?", asked
        ):
            return None if text.isdigit() else name if answer else "paid"
    if answer is not None and HEADING["asks_if_paid"].fullmatch(asked):
        return None if text.isdigit() and "여부" not in asked else "paid" if answer else "unpaid"
    return None


def _answer(text: str) -> bool | None:
    if REMARK["of_some"].search(text):
        return None
    word = named_choice({"o": "y", "○": "y", "x": "n", "×": "n"}.get(text, text), ("true", "false"))
    return None if word is None else word == "true"
