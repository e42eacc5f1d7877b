"""Links from a page's first use of each term to its row of the glossary."""

import re

from bs4 import BeautifulSoup
from docutils.nodes import make_id

from kpension.inputs.bundled import read_yaml
from kpension.resources import CHAPTERS
from kpension.text import Language, Text

# A Korean term ends before a particle: 국민연금은 holds one, and 국민연금공단 does not.
_WHOLE = Text(
    r"(?<![\w·])({})(?![^\W은는이가을를의에와과도로으만인보부까처])", r"(?<![\w-])({})s?(?![\w-])"
)
_AMBIGUOUS = {"baseline", "credit", "fitting", "fund", "member’s contribution", "service"}
_PROSE = "section > p, section > * > li > p"


def link_terms(body: BeautifulSoup, page: str, lang: Language) -> None:
    terms = {
        Text(ko, en.replace("'", "’")).say(lang).lower(): (
            make_id(f"term {en}".replace("–", " ")),
            Text(*meanings),
        )
        for section in read_yaml(CHAPTERS / "glossary.yml").values()
        for ko, en, *meanings in section
    }
    if page == "glossary":
        for cell in body.select("tbody td:first-child"):
            cell.find_parents("tr")[0]["id"] = terms[cell.get_text().lower()][0]
    if page in ("glossary", "references"):
        return
    longest_first = sorted(terms.keys() - _AMBIGUOUS, key=len, reverse=True)
    # Within a sentence, a capital A is not the article.
    spellings = (
        re.escape(t) if t[1:] else rf"(?-i:(?<=[a-z,] ){t.upper()})" for t in longest_first
    )
    pattern = re.compile(_WHOLE.say(lang).format("|".join(spellings)), re.IGNORECASE)
    for text in [text for p in body.select(_PROSE) for text in p.find_all(string=True)]:
        done = 0
        for use in pattern.finditer("" if text.find_parent(["a", "span", "code"]) else text):
            if entry := terms.pop(use[1].lower(), None):
                attributes = {"href": f"glossary.html#{entry[0]}", "title": entry[1].say(lang)}
                link = body.new_tag("a", string=use[0], attrs=attributes | {"class": "kp-term"})
                text.insert_before(text[done : use.start()], link)
                done = use.end()
        text.replace_with(text[done:])
