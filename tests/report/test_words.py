"""Expected forms are those of standard Korean orthography and the book's style."""

import pytest

from kpension.parameters import Parameter
from kpension.report.formats import Format, escaped
from kpension.report.html import markdown_html
from kpension.report.labels import Labels, MissingLabelError
from kpension.report.numbering import Numbering
from kpension.report.prose import edition, fill
from kpension.report.settings import in_words
from kpension.report.units import Unit
from kpension.text import Text

KO, EN = (Format(Labels("common", lang)) for lang in ("ko", "en"))


@pytest.mark.parametrize(
    ("value", "written", "meant"),
    [
        ("3%", "은 ", "는 "),
        ("2055년", "는 ", "은 "),
        ("1.5%p", "을 ", "를 "),
        ("1.27", "으로 ", "로 "),
        ("1.23", "로는 ", "으로는 "),
        ("10", "가 ", "이 "),
        ("65세", "이 ", "가 "),
        ("65세", "이다.", "이다."),
        ("3조 원", "다.", "이다."),
        ("생명표(2023년)", "과 ", "와 "),
        ("2055년", "(기준)가 ", "(기준)이 "),
        ("5%", "가량 ", "가량 "),
    ],
)
def test_a_particle_fits_the_inserted_value(value, written, meant):
    assert fill("{{ x }}" + written + "끝", {"x": value}, "ko") == f"{value}{meant}끝"


def test_a_particle_fits_the_number_of_a_table():
    tables = [{"kind": "table", "name": name} for name in "abc"]
    numbering = Numbering("page", "ko", tables)
    text = "{numref}`table-page-c`는 {numref}`table-page-b`과"
    assert numbering.flattened(text) == "표 3은 표 2와"
    assert numbering.linked(text).startswith("{ref}`표\u00a03 <table-page-c>`\u2060은 ")


@pytest.mark.parametrize(
    ("won", "korean", "english"),
    [
        (9_500, "9,500원", "9,500 won"),
        (306_630, "30만 7천 원", "307,000 won"),
        (1_328_700, "132만 9천 원", "1.329 million won"),
        (187_620_000, "1억 8,760만 원", "187.6 million won"),
        (99_999_000, "1억 원", "100 million won"),
        (-59_900_000_000, "−599억 원", "−59.9 billion won"),
        (1_754.9e12, "1,755조 원", "1,755 trillion won"),
    ],
)
def test_money_takes_each_languages_units(won, korean, english):
    assert (KO.won(won), EN.won(won)) == (korean, english)


def test_dollars_are_for_english_readers():
    """At 1,422 won to the dollar."""
    assert (EN.usd(1_422_000), EN.usd(-1_422e12)) == (" (USD 1,000)", " (USD −1 trillion)")
    assert KO.usd(1_422_000) == ""


def test_a_prose_cell_gives_one_language_and_chooses_whole_lines():
    cell = "[ko]\n가\n{% if up %}\n{{ x | pct }}은\n{% endif %}\n[en]\nA\n[both]\n$x$"
    assert fill(edition(cell, "ko"), {"up": True, "x": 0.1, "f": KO}, "ko") == "가\n10.0%는\n\n$x$"
    assert edition(cell, "en") == "A\n\n$x$"


def test_edges_of_numbers():
    assert EN.pct(-1e-7) == "0.0%"
    assert (EN.years(1), EN.years(2)) == ("1 year", "2 years")
    assert (EN.year(None), KO.year(2055)) == ("never", "2055년")
    assert (KO.join(["남성", "여성"]), EN.join("abc")) == ("남성과 여성", "a, b and c")
    with pytest.raises(ValueError, match="nan"):
        EN.pct(float("nan"))


def test_a_word_without_a_label_is_an_error_not_english_in_the_korean():
    with pytest.raises(MissingLabelError, match="no_such_term"):
        KO.term("no_such_term")


def test_outside_text_stays_text():
    text = "<b>x</b> **y** $z$ {doc}`index` [a](b) {{ 1 + 1 }}"
    filled = Numbering("page", "en").flattened(fill("{{ x }}", {"x": escaped(text)}, "en"))
    assert markdown_html(filled) == f"<p>{text.replace('<', '&lt;').replace('>', '&gt;')}</p>\n"


@pytest.mark.parametrize(
    ("spec", "value", "korean", "english"),
    [
        ("million_won:2", 193_910_000, "1억 9,391만 원", "193.91 million won"),
        ("million_won:2", -99_990_000, "−9,999만 원", "−99.99 million won"),
        ("million_won", -200_000_000, "−2억 원", "−200 million won"),
        ("won", 123_456_789, "1억 2,345만 6,789원", "123,456,789 won"),
        ("won", 1_453_440, "1,453,440원", "1,453,440 won"),
        ("billion_won:1", 1.2345e12, "1조 2,345억 원", "1,234.5 billion won"),
        ("months_late", 28, "28개월 늦게", "28 months later"),
        ("months_late", -1, "1개월 일찍", "1 month earlier"),
    ],
)
def test_a_value_is_spelt_as_it_is_read(spec, value, korean, english):
    assert [Unit.of(spec, lang).spelt(value) for lang in ("ko", "en")] == [korean, english]


def test_a_sliders_sums_read_alike_and_a_missing_year_names_its_horizon():
    won = Parameter("number", "won", Text("", ""), 0)
    assert [in_words(won, value, KO) for value in (8e8, 1.2e9)] == ["8억 원", "12억 원"]
    assert Format(Labels("outlook", "en")).value("depletion_year", None) == "not by 2093"
