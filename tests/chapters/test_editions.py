"""The two editions of every page, at the defaults and at the ends of the ranges."""

import re
from contextlib import suppress

import pytest

from kpension.analysis.registry import chapter, chapter_names, page_names
from kpension.book.notebook import read_notebook
from kpension.errors import InputError
from kpension.inputs.bundled import read_yaml
from kpension.report.numbering import label_of
from kpension.report.prose import edition
from kpension.resources import ROOT
from tests.in_process import at_defaults, blocks_of, page_blocks, words_of

NOT_PROSE = re.compile(
    r"```.*?```|<http\S+>|\$\$.*?\$\$( \(\S+\))?|\$[^$]+\$|(\{\w+\})?`[^`]+`|\(ref-\S+", re.DOTALL
)
NOT_A_NUMBER = re.compile(r"\b(nan|NaN|inf|None(?! [a-z]))\b|np\.|\{\{|\{%", re.ASCII)

REPLACED = read_yaml(ROOT / "tests" / "chapters" / "replaced_terms.yml")


def numbers(blocks):
    return [
        (b["kind"], b.get("name"), b.get("csv"), b.get("summary"))
        for b in blocks
        if b["kind"] != "prose"
    ]


@pytest.mark.parametrize("name", page_names())
def test_both_languages_give_the_same_numbers_in_their_own_words(name):
    korean, english = at_defaults(name, "ko"), at_defaults(name, "en")
    assert numbers(korean) == numbers(english)
    if name not in ("glossary", "references"):
        parameters = chapter(name).parameters.declared() if name in chapter_names() else {}
        latin = set(re.findall(r"[A-Za-z][a-z_]{2}[a-z_0-9]*", NOT_PROSE.sub("", words_of(korean))))
        assert latin <= set(parameters)
        # Korean may stand in the English edition only in brackets, after what it means.
        unbracketed = re.sub(r"\([^()]*\)", "", NOT_PROSE.sub("", words_of(english)))
        assert re.findall("[가-힣]+", unbracketed) == []


@pytest.mark.parametrize("lang", REPLACED)
@pytest.mark.parametrize("name", page_names())
def test_replaced_terms_do_not_return(name, lang):
    """A study's own word may be quoted, in quotation marks."""
    branches = [c.source for c in read_notebook(name, lang).cells if c.source.startswith("%%prose")]
    unused = "\n".join(edition(cell, lang) for cell in branches)
    text = re.sub(r"‘[^’\n]*’|“[^”\n]*”", "", words_of(at_defaults(name, lang)) + unused)
    found = {
        match[0]: term
        for pattern, term in REPLACED[lang].items()
        for match in re.finditer(f".{{0,12}}(?:{pattern}).{{0,12}}", text, re.I | re.M)
    }
    assert found == {}


def test_replaced_korean_terms_are_not_in_labels_or_messages_either():
    """Many of these words show only at other values, or on a terminal."""
    folders = ("chapters/labels", "chapters/findings", "lib/kpension/messages", "data/scenarios/*")
    files = [path for folder in folders for path in ROOT.glob(f"{folder}/*.*ml")]
    words = "|".join(pattern for pattern in REPLACED["ko"] if "–" not in pattern)
    found = [
        (path.name, match[0])
        for path in (*files, ROOT / "chapters" / "results.yml")
        for match in re.finditer(words, re.sub(r"‘[^’\n]*’", "", path.read_text(encoding="utf-8")))
    ]
    assert found == []


@pytest.mark.parametrize("name", page_names())
def test_print_shows_no_software_and_every_exhibit_has_a_source(name):
    blocks = at_defaults(name, "en")
    assert [b["name"] for b in blocks if "note" in b and b.get("source") == ""] == []
    printed = words_of([block for block in blocks if block.get("place") != "web"])
    printed = re.sub(r"\{\w+\}`[^`]+`|\$\$ \(\S+\)|\(ref-\S+|<http\S+>", "", printed)
    assert re.findall(r"`[^`]*`|\b[a-z]{2,}_[a-z]{2,}\w*|\.csv|\bCSV\b|download", printed) == []
    numbered = {
        label_of(b, name) for b in blocks if "alt" in b or "grid" in b if b["place"] != "web"
    }
    assert set(re.findall(r"\{numref\}`([^`]+)`", words_of(blocks))) <= numbered


@pytest.mark.parametrize("name", page_names())
def test_any_cell_can_be_run_twice(name):
    """Each cell is repeated at once, and then all but the first are run again."""
    first, *rest = read_notebook(name, "en").cells
    once = at_defaults(name, "en")
    blocks = blocks_of([first, *(cell for cell in rest for _ in range(2)), *rest])
    assert blocks[-len(once) :] == once
    assert [block for block in blocks if block not in once] == []


def pushed_to(name, end):
    """As many numbers as the chapter accepts together, each at one end of its range."""
    values = chapter(name).parameters()
    for key, parameter in values.declared().items():
        if key == "paths" and end == "high":
            continue  # changes the running time, not the arithmetic
        with suppress(InputError):
            if parameter.kind in ("number", "integer"):
                values = values.changed(**{key: getattr(parameter, end)})
            elif parameter.kind == "choice":
                values = values.changed(**{key: parameter.choices[0 if end == "low" else -1]})
    return values.differences()


@pytest.mark.parametrize("name", chapter_names())
@pytest.mark.parametrize(("end", "lang"), [("low", "ko"), ("high", "en")])
def test_the_ends_of_the_ranges_give_a_finished_chapter(name, end, lang):
    blocks = page_blocks(name, lang, draw=True, **pushed_to(name, end))
    assert blocks[-1]["kind"] == "summary"
    assert not NOT_A_NUMBER.search(words_of(blocks))
    assert blocks[0]["text"].splitlines()[2].startswith("> **")  # the notice of changes


@pytest.mark.parametrize("fund", ["300조", "5000조"])
def test_no_sentence_quotes_a_package_that_a_distant_fund_rules_out(fund):
    blocks = page_blocks("reforms", fund_size=fund)
    prose = words_of([block for block in blocks if block["kind"] == "prose"])
    assert re.findall(r".*(?:not defined|between a year after).*", prose) == []
