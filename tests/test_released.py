"""What a released version offered still works, and what it stored still opens.

`released/VERSION/` was written by that version and is never edited.
"""

import inspect
import pkgutil
import shutil

import pytest

from kpension.analysis.registry import chapter
from kpension.book.output_folder import staged
from kpension.book.plan import plan_book, plan_chapter
from kpension.cli import parser
from tests.releases import releases, stored

pytestmark = pytest.mark.parametrize("release", releases(), ids=lambda path: path.name)


def names(release, section):
    return stored(release, "names.json")[section]


def test_commands_and_flags(release):
    for line in names(release, "commands"):
        assert parser().parse_args(line.split()).command == line.split()[0]


def test_parameters_and_results(release):
    for name, offered in names(release, "chapters").items():
        own = chapter(name)
        assert set(offered["parameters"]) <= set(own.parameters.declared())
        assert set(offered["results"]) <= set(own.summary(own.parameters()))


def test_functions_and_their_arguments(release):
    for name, arguments in names(release, "library").items():
        now = inspect.signature(pkgutil.resolve_name(name)).parameters
        assert set(arguments) <= set(now), name
        by_place = [each for each in arguments if now[each].kind != now[each].KEYWORD_ONLY]
        assert list(now)[: len(by_place)] == by_place, name


def test_a_scenario_file_opens(release):
    plan = plan_book([], release / "reform.yml")
    assert plan.parameters["outlook"].contribution_schedule == ((2035, 0.14), (2037, 0.15))


def test_a_result_folder_opens_and_can_be_replaced(release, tmp_path):
    folder = shutil.copytree(release / "result", tmp_path / "result")
    plan = plan_chapter("overview", [], folder / "scenario.yml")
    now = chapter("overview").summary(plan.parameters["overview"])
    assert now["service_months"] == stored(folder, "summary.json")["service_months"]
    with staged(folder) as new:
        (new / "summary.json").write_text("{}")
    assert {path.name for path in folder.iterdir()} == {"summary.json", ".kpension-files.json"}
