"""The command speaks the user's language."""

import contextlib
import io
import json
import os
import re
import sys
import unicodedata

import pandas as pd
import pytest

from kpension.book import console
from kpension.book.arguments import parser
from kpension.book.jobs import Crew
from kpension.book.kernel import Kernels
from kpension.book.listings import scores
from kpension.book.notebook import code_notebook
from kpension.book.privacy import histories
from kpension.cli import main
from kpension.errors import InputError
from kpension.resources import DATA
from tests.command_line import kpension

VARIABLES = ("KPENSION_LANG", "LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG")
ENGLISH = re.compile(r"\b(the|an?|is|of|or|and|with|default|usage|options|arguments?)\b(?![_=])")


@pytest.fixture
def told(monkeypatch, capsys, tmp_path):
    """What a command line prints, with only the given variables of language set."""
    monkeypatch.chdir(tmp_path)

    def run(line, status=0, **environment):
        for name in VARIABLES:
            monkeypatch.delenv(name, raising=False)
        for name, value in environment.items():
            monkeypatch.setenv(name, value)
        try:
            assert main(line.split()) == status
        except SystemExit as stop:
            assert stop.code == status  # noqa: PT017
        return "".join(capsys.readouterr())

    return run


def is_korean(text):
    return bool(re.search("[가-힣]", text)) and not ENGLISH.search(text)


@pytest.mark.parametrize(
    ("line", "environment", "korean"),
    [
        ("run --help", "", False),
        ("run --help", "KPENSION_LANG=ko", True),
        ("run --help", "KPENSION_LANG=KO_kr.UTF-8 LC_ALL=C", True),
        ("run --help", "KPENSION_LANG=en LANG=ko_KR.UTF-8", False),
        ("run --help", "LANG=ko_KR.eucKR", True),
        ("run --help", "LANG=kok_IN.UTF-8", False),
        ("run --help", "LC_MESSAGES=ko_KR LANG=en_US", True),
        ("run --help", "LC_ALL=en_US LC_MESSAGES=ko_KR LANG=ko_KR", False),
        ("run --help", "LC_ALL= LANG=ko_KR", True),
        ("run --help", "LANGUAGE=fr:ko:en LC_ALL=en_US", True),
        ("run --help", "LANGUAGE=en LANG=ko_KR", False),
        ("run --help", "LANGUAGE=ko LC_ALL=C", False),
        ("run --help --lang ko", "KPENSION_LANG=en", True),
        ("run --lang=en -h", "KPENSION_LANG=ko", False),
        ("--lang ko run --help", "", True),
        ("--help --lang ko", "", True),
        ("build --lang ko --help", "", True),
        ("build --lang en --lang ko --help", "", False),
        ("build --lang ko --lang en --help", "LANG=ko_KR", True),
    ],
)
def test_a_flag_beats_the_variable_which_beats_the_locale(told, line, environment, korean):
    given = dict(pair.split("=") for pair in environment.split())
    assert told(line, **given).startswith("사용법: " if korean else "usage: ")
    assert os.environ["KPENSION_LANG"] == given.get("KPENSION_LANG", "")


def test_windows_gives_its_user_locale(monkeypatch):
    for name in VARIABLES:
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setattr(sys, "platform", "win32")
    monkeypatch.setattr(console.locale, "setlocale", lambda _: "Korean_Korea.949")
    with console.speaking(None) as lang:
        assert lang == "ko"


def test_a_language_that_is_not_known_is_named_and_passed_over(told):
    said = told("--help", KPENSION_LANG="kr", LANG="ko_KR.UTF-8")
    assert said.startswith("사용법")
    assert "KPENSION_LANG의 값('kr')" in said


@pytest.mark.parametrize("name", ["", *parser().commands])
def test_all_help_is_korean_and_fits_the_terminal(told, name):
    said = told(f"{name} --help --lang ko", COLUMNS="80")
    assert is_korean(said)
    for line in said.splitlines():
        assert line.isprintable()
        assert sum(1 + (unicodedata.east_asian_width(c) == "W") for c in line) <= 80


@pytest.mark.parametrize(
    "line",
    [
        "",
        "rn",
        "run",
        "run overview --colour",
        "run overview --out",
        "run overview --lang fr",
        "run overview -p law",
        "run overview -p law=1999",
        "run overveiw",
        "build -p law=2007",
        "build --address example.org",
        "sweep overview --vary",
        "sweep overview --vary law",
        "sweep --vary law 2007",
        "sweep overview --vary entry_year 2000..1990",
        "params --json=1",
        "inspect file --year last",
    ],
)
def test_refusals_are_korean(told, line):
    assert is_korean(told(line, 2, LANG="ko_KR.UTF-8"))


@pytest.mark.parametrize(
    "line",
    [
        "params",
        "scenarios",
        *(f"inspect {DATA}/examples/{kind}.csv" for kind in ("life_table", "population")),
        *(f"inspect {DATA}/examples/{name}" for name in ("earnings.csv", "record.txt")),
    ],
)
def test_listings_are_korean(told, line):
    assert is_korean(told(f"{line} --lang ko"))


@pytest.mark.parametrize("line", ["params overview", f"inspect {DATA}/examples/record.txt"])
def test_json_is_the_same_in_both_languages(told, line):
    assert json.loads(told(f"{line} --json --lang ko")) == json.loads(told(f"{line} --json"))


@pytest.mark.parametrize(("flags", "page"), [("", "ko"), ("--lang ko", "ko"), ("--lang en", "en")])
def test_a_pipe_has_bare_results_and_only_the_flag_sets_the_pages_language(
    told, monkeypatch, flags, page
):
    languages = []
    monkeypatch.setattr(
        "kpension.book.run.run",
        lambda _plan, lang, _out: languages.append(lang) or {"refund": 1_234_567.0, "year": None},
    )
    *results, last = told(f"run overview {flags}").splitlines()
    assert results == ["refund: 1,234,567", "year: none"]
    assert last.startswith("The chapter is at ")
    told("run overview", KPENSION_LANG="en")
    assert languages == [page, "ko"]


def test_what_became_of_the_folder_is_korean(told, monkeypatch):
    def run_into(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr("kpension.book.run.run_into", run_into)
    said = told("run overview --lang ko", 1)
    assert is_korean(said)
    assert said.endswith("그대로 남아 있다.\n")


def test_the_warning_about_an_earnings_history_is_korean(tmp_path, monkeypatch, capsys):
    monkeypatch.setenv("KPENSION_LANG", "ko")
    with histories(tmp_path, omit=False) as seen:
        seen.in_values("overview", {"earnings": DATA / "examples" / "earnings.csv"})
    assert "소득 이력(earnings.csv)이" in capsys.readouterr().err


def test_a_refusal_in_a_kernel_keeps_both_languages(tmp_path):
    code = "from kpension.errors import refusal; raise refusal('command.twice', name='law')"
    with Kernels(Crew()) as kernels, pytest.raises(InputError) as caught:
        kernels._run(code_notebook(code), "a page", tmp_path)
    assert str(caught.value) == "-p gives 'law' twice. Keep one."
    assert caught.value.words.ko.startswith("-p로 'law' 값을 두 번")


def test_a_workers_refusal_is_korean_on_the_terminal_and_english_in_the_table(
    told, tmp_path, monkeypatch
):
    monkeypatch.setattr("kpension.book.comparison_chart.comparison_svg", lambda *_, **__: "")
    line = "sweep overview --vary law 1998 2025 -p claim_shift_months=12 --summary-only --out out"
    said = told(line, 1, LANG="ko_KR.UTF-8")
    assert "사례: 2개 중 2개" in said
    assert "case-1: overview: 1998년" in said
    assert is_korean(said.removeprefix("The comparison is at"))  # which a pipe gets in English
    assert (tmp_path / "out" / "comparison.csv").read_bytes().isascii()


def test_a_cp949_console_gets_korean_from_a_locale_that_is_not_installed():
    korean = {"KPENSION_LANG": "", "LANGUAGE": "", "LC_ALL": "ko_KR.CP949"}
    assert kpension("--help", PYTHONIOENCODING="cp949", **korean).stdout.startswith("사용법")


def console_of(monkeypatch, encoding):
    stream = io.TextIOWrapper(io.BytesIO(), encoding, write_through=True)
    monkeypatch.setattr(sys, "stdout", stream)
    monkeypatch.setattr(sys, "stderr", stream)
    return lambda: stream.buffer.getvalue().decode(encoding)


@pytest.mark.parametrize("lang", ["ko", "en"])
@pytest.mark.parametrize("encoding", ["cp949", "ascii"])
def test_a_narrow_encoding_shows_no_escapes(monkeypatch, encoding, lang):
    shown = console_of(monkeypatch, encoding)
    for line in ("params", "scenarios", "sweep --help"):
        with contextlib.suppress(SystemExit):
            assert main([*line.split(), "--lang", lang]) == 0
    with console.speaking(lang):
        print("−5% in 2026–2065")
    assert "-5% in 2026-2065" in shown()
    assert set(re.findall(r"\\[ux]\w{2,4}", shown())) <= {"\\uc870"}  # an example of typing 조
    assert ("사용법" in shown()) == (encoding == "cp949" and lang == "ko")
    assert ("has no Korean" in shown()) == (encoding == "ascii" and lang == "ko")


def test_the_scores_have_korean_headings_over_their_columns():
    frame = pd.DataFrame({"exact": [17], "median_error": [0.05]}, pd.Index(["kim"], name="study"))
    assert scores(frame, "en") == frame.to_string()
    lines = scores(frame, "ko").splitlines()
    assert lines[::2] == ["      일치  오차 중앙값", "kim     17         0.05"]
