"""Each figure of the summary, the brief and the conclusion stands in an exhibit that it cites."""

import re

import pytest

from kpension.report.numbering import label_of
from kpension.text import LANGUAGES
from tests.in_process import at_defaults, words_of

POINTER = re.compile(r"\{doc\}`[^`]*<(\w+)#([\w-]+)>`")
NO_FIGURE = re.compile(r"\{\w+\}`[^`]+`|\(USD [^)]*\)|^\d\. ", re.MULTILINE)
KOREAN_SUM = re.compile(r"(\d[\d,]*)만 (\d)천")
# These name a thing and are no result: the reform, the fifth review, the reference member and
# his careers, the size of a change that is tried, and the dates that results are for.
NAMES = "2025 2023 5 2000 1970 2030 20 40 1 2026 2027 2093"


def figures(text):
    """Digits without their scale, as a table may give 147,000 won as 147 thousand or 14.7만."""
    text = KOREAN_SUM.sub(r"\1.\2", NO_FIGURE.sub("", text))
    found = re.findall(r"\d+(?:,\d{3})*(?:\.\d+)?", text)
    return {
        each if re.fullmatch(r"(19|2[01])\d\d", each) else re.sub(r"\D", "", each).strip("0")
        for each in found
    }


def strays(text, lang):
    """A figure must be in an exhibit that is cited at the next bracket, or before it."""
    held, found = figures(NAMES), set()
    for part in re.split(r"(?<=>`\))", text):
        for page, label in POINTER.findall(part):
            exhibits = {label_of(b, page): b for b in at_defaults(page, lang) if "note" in b}
            assert exhibits[label]["place"] != "web", f"print lacks {label}"
            held |= figures(words_of([exhibits[label]]))
        found |= figures(part) - held
    return found


def passages(page, lang):
    """Each paragraph, finding and exhibit. The front page's last section is the introduction."""
    found = []
    for block in at_defaults(page, lang):
        if block["kind"] == "prose":
            found += re.split(r"\n\n|\n(?=\d\. )", block["text"])
        else:  # a chart's description gives values that it does not print
            cells = words_of([block | {"alt": "", "note": "", "source": ""}])
            found.append(f"{cells} {block.get('note', '')}")
    last = max(i for i, text in enumerate(found) if text.startswith("## "))
    return found[:last] if page == "index" else found


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize("page", ["index", "conclusion"])
def test_every_figure_stands_in_a_printed_exhibit_that_its_passage_cites(page, lang):
    texts = passages(page, lang)
    if page == "index":
        _title, answer, *texts = texts
        assert len(figures(answer)) > 8
        assert figures(answer) <= figures(" ".join(texts))
    assert len(figures(" ".join(texts))) > 40
    assert {text[:60]: found for text in texts if (found := strays(text, lang))} == {}


def test_a_figure_that_is_rounded_otherwise_or_cited_wrongly_is_found():
    gaps, debts = (
        f"{{doc}}`a chapter <{page}#table-{page}-{name}>`"
        for page, name in (("reforms", "gaps"), ("outlook", "liabilities"))
    )
    finding = next(text for text in passages("index", "en") if text.startswith("4. "))
    rate = re.search(r"\d\d\.\d(?=%)", finding)[0]
    assert strays(f"{rate}% ({gaps})", "en") == set()
    assert strays(f"{rate}3% ({gaps})", "en")
    assert strays(f"{rate}% ({debts})", "en")
