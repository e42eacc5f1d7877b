"""The guide, followed from the top as its page prints it, in a folder like the reader's."""

import ast
import contextlib
import io
import json
import re
import shlex
import shutil
import subprocess
import sys
import tomllib

import openpyxl
import pytest

from kpension.analysis import overview, reforms
from kpension.book.arguments import parser
from kpension.cli import main
from kpension.report.formats import Format
from kpension.report.labels import Labels
from kpension.resources import DATA, ROOT
from kpension.text import LANGUAGES
from tests.command_line import one_kernel, rows
from tests.in_process import at_defaults, page_blocks, words_of
from tests.releases import documented_names

BILL = reforms.Parameters(final_rate="15%", new_replacement_rate="50%")
# The editions differ only in --lang, so a result page, which takes seconds, is made from one.
MADE_IN = {"mine": "ko", "bill": "en", "plans": "en"}


def guide(lang):
    return words_of(at_defaults("guide", lang))


def fenced(lang, *kinds):
    found = re.findall(r"(?ms)^```(\w+)\n(.*?)^```", guide(lang))
    return [text for kind, text in found if kind in kinds]


def lines(lang, program=""):
    typed = "".join(fenced(lang, "sh", "bat")).splitlines()
    return [line for line in typed if line.startswith(program)]


def printed_by(line, status=0):
    with contextlib.redirect_stdout(io.StringIO()) as out, contextlib.redirect_stderr(out):
        assert main(shlex.split(line)[1:]) == status, out.getvalue()
    return out.getvalue()


def run_python(*sources):
    with contextlib.redirect_stdout(io.StringIO()) as out:
        for source in sources:
            exec(source, {})
    return out.getvalue()


@pytest.fixture(scope="module")
def followed(tmp_path_factory):
    """The folder, and what each command printed."""
    folder, said = tmp_path_factory.mktemp("연금 안내"), {}
    shutil.copytree(DATA / "examples", folder / "data" / "examples")
    shutil.copy(ROOT / "pyproject.toml", folder)
    for text in fenced("ko", "yaml", "python"):
        if name := re.match(r"# (\S+)\n", text):
            (folder / name[1]).write_text(text, encoding="utf-8")
    with contextlib.chdir(folder), one_kernel():
        for lang in LANGUAGES:
            for line in lines(lang, "kpension"):
                if MADE_IN.get(line.split()[-3], lang) == lang:
                    said[line] = printed_by(line)
    return folder, said


@pytest.fixture
def job(followed, monkeypatch):
    monkeypatch.chdir(followed[0])
    return followed[0]


def test_the_editions_differ_only_in_the_language_asked_for():
    korean, english = (fenced(lang, "sh", "bat", "yaml", "python") for lang in LANGUAGES)
    assert [text.replace("--lang ko", "--lang en") for text in korean] == english


@pytest.mark.parametrize("lang", LANGUAGES)
def test_a_command_means_the_same_to_every_shell(lang):
    """No quotes, continued lines, commas or percent signs: Windows reads those in its own way."""
    assert [line for line in lines(lang) if not re.fullmatch(r"[\w .=/-]+", line, re.ASCII)] == [
        r".venv\Scripts\activate"
    ]


def test_the_package_holds_every_file_that_is_named():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    carried = project["tool"]["hatch"]["build"]["targets"]["wheel"]["force-include"]
    named = re.findall(
        r"\b(?:(?:docs|data)/[\w/.-]+|requirements\S*|README.md)", guide("ko") + guide("en")
    )
    assert len(set(named)) > 8
    assert [n for n in named if not (ROOT / n).is_file() or n.split("/")[0] not in carried] == []


@pytest.mark.parametrize("lang", LANGUAGES)
def test_the_prose_quotes_what_the_commands_give(followed, lang):
    (folder, said), f = followed, Format(Labels("guide", lang))

    def column(out, name):
        return [float(row[name]) for row in rows(folder / out / "comparison.csv")]

    sums = {tuple(row.values())[:2]: row for row in rows(folder / "bill/tables/cost_sums.csv")}
    bill = json.loads((folder / "bill" / "summary.json").read_text())
    quoted = [
        *(f.won(each, exact=True) for each in column("ages", "monthly_pension")),
        *map(f.pct, column("lives", "lifetime_rate") + column("people", "payg_rate_2093")),
        *map(f.year, [*column("people", "depletion_year"), bill["depletion_year"]]),
        *(
            f.won(float(sums["of_each_year", item]["ten_years"]))
            for item in ("contributions", "benefits")
        ),
    ]
    assert [figure for figure in quoted if figure not in guide(lang)] == []
    record, table = (said[line] for line in lines(lang, "kpension inspect"))
    assert "310" in record  # the example's own total
    assert f.months(310) in guide(lang)
    expectancies = re.findall(r"\b2\d\.\d\d(?=년| years)", guide(lang))
    assert [figure in table for figure in expectancies] == [True, True]
    mine = json.loads((folder / "mine" / "summary.json").read_text())
    assert mine["monthly_pension"] == column("ages", "monthly_pension")[1]
    assert not (folder / "mine" / "inputs").exists()
    for name in re.findall(r"`((?:ages|mine|bill|plans|lives|people)/\S+)`", guide(lang)):
        assert (folder / name).is_file()


def test_the_python_prints_what_is_said_and_uses_stable_names():
    sources = fenced("en", "python")
    year, *fund = run_python(*sources).splitlines()
    assert f"depletion year, {year}." in guide("en")
    real = reforms.finances(BILL)["fund"][2040] / 1e12
    assert ["2040", f"{real:.0f}.0"] in map(str.split, fund)
    imports = [n for n in ast.walk(ast.parse("".join(sources))) if isinstance(n, ast.ImportFrom)]
    for name in (f"{node.module}.{each.name}" for node in imports for each in node.names):
        assert any(f"{stable}.".startswith(f"{name}.") for stable in documented_names()), name


def test_the_checks_for_ci_pass_and_a_moved_figure_fails(job):
    (line,) = lines("en", "python ")
    check = (job / line.split()[1]).read_text(encoding="utf-8")
    assert run_python(check) == ""
    with pytest.raises(AssertionError, match=r"^2\d{3}$"):
        run_python(check.replace("15%", "16%"))
    (line,) = lines("en", "pytest")
    done = subprocess.run([sys.executable, "-m", *line.split()], capture_output=True, text=True)
    assert (done.returncode, " passed" in done.stdout) == (0, True), done.stdout


@pytest.mark.parametrize("lang", LANGUAGES)
def test_the_alternatives_in_the_prose_work(job, lang):
    career = re.search(r'`(-p "career=.*?")`', guide(lang))[1]
    printed_by(
        re.sub(r"-p earnings=\S+", career, lines(lang, "kpension sweep overview")[0]) + " --out o"
    )
    expected = overview.Parameters(career=career[11:-1], birth_year=1972, pay_until_60=True)
    on_time = rows(job / "o" / "comparison.csv")[1]
    assert float(on_time["monthly_pension"]) == overview.summary(expected)["monthly_pension"]
    printed_by(lines(lang, "kpension sweep reforms --scenario")[0] + " --summary-only --out o")
    assert rows(job / "o" / "comparison.csv") == rows(job / "plans" / "comparison.csv")
    again = re.search(r"`kpension (run .*?)`", guide(lang))[1]
    assert (job / parser().parse_args(again.split()).scenario[0]).is_file()


@pytest.mark.parametrize(
    ("file", "old", "new", "command", "cause"),
    [
        ("record.txt", r"2011-01 ~.*", "", "inspect", "Copy the whole record"),
        ("bill.yml", "final_rate: 15%", "final_rate: 15", "run reforms", "write 15% or 0.15"),
        ("population_projection.csv", r"(?m)^2(?!023).*", "", "sweep reforms --s", "more years"),
    ],
)
def test_the_refusals_that_it_warns_of(job, tmp_path, file, old, new, command, cause):
    line = next(line for line in lines("en", f"kpension {command}") if file in line)
    right = next(word for word in line.split() if word.endswith(file))
    wrong = re.sub(old, new, (job / right).read_text(encoding="utf-8"))
    (tmp_path / file).write_text(wrong, encoding="utf-8")
    line = line.replace(right, shlex.quote(str(tmp_path / file))) + " --out o" * ("--out" in line)
    assert cause in printed_by(line, status=1 if "sweep" in line else 2)  # one case fails


def test_a_run_leaves_the_cost_as_csv_and_as_numbers_under_headings_with_units(job):
    expected = reforms.TABLES["cost"](BILL)["contributions"][2040]
    written = {int(row["year"]): row for row in rows(job / "bill" / "tables" / "cost.csv")}
    assert float(written[2040]["contributions"]) == pytest.approx(expected)
    book = openpyxl.load_workbook(job / "bill" / "reforms.xlsx")
    assert set(book.sheetnames[1:]) == {p.stem for p in (job / "bill" / "tables").iterdir()} - {
        "assumptions"
    }
    _, headings, *body = book["cost"].iter_rows(values_only=True)
    assert headings[:2] == ("Year", "Contributions (trillion won)")
    assert next(row for row in body if row[0] == 2040)[1] == pytest.approx(expected / 1e12)
    first = list(book.worksheets[0].iter_rows(values_only=True))
    assert book.sheetnames[0] == "Assumptions"
    assert ("Contribution rate to rise to, in steps", "15%", "final_rate") in first
    assert ("Scenario: 15% and 50%", None, None) in first


def test_every_chart_of_the_page_is_a_file(job):
    shown = {b["name"] for b in page_blocks("reforms", **BILL.differences()) if "svg" in b}
    files = list((job / "bill" / "figures").iterdir())
    assert {path.stem for path in files} == shown
    assert all("<svg" in path.read_text(encoding="utf-8") for path in files)


def test_a_sweep_of_plans_gives_one_page_with_todays_law_first(job):
    page = (job / "plans" / "comparison.html").read_text(encoding="utf-8")
    in_order = ["Today’s law", "15% and 50%", "to 15% in 2037", "Contributing to 64"]
    in_order += ["paying stops at 65", "the law of 2007", "Depletion", "Five years"]
    body = page.partition("What each plan changes")[2]
    assert [body.index(words) for words in in_order] == sorted(map(body.index, in_order))
    scorecard = {row["measure"]: row for row in rows(job / "plans" / "tables" / "scorecard.csv")}
    assert list(scorecard["depletion_year"])[1:] == [
        "today",
        "bill",
        "contributing_to_64",
        "panel_2",
    ]
    assert int(scorecard["depletion_year"]["bill"]) == reforms.summary(BILL)["depletion_year"]
    costs = {tuple(row.values())[:3]: row for row in rows(job / "plans" / "tables" / "costs.csv")}
    own = reforms.TABLES["cost_sums"](BILL).loc["of_today", "benefits"]["ten_years"]
    assert float(costs["of_today", "ten_years", "benefits"]["bill"]) == pytest.approx(own)
    assert (job / "plans" / "figures" / "funds.svg").is_file()
    assert "costs" in openpyxl.load_workbook(job / "plans" / "comparison.xlsx").sheetnames
