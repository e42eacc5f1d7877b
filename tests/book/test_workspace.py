"""What a rebuild runs again. The jobs are recorded, not run."""

import shutil

import pytest

from kpension.analysis.registry import chapter_names, page_names
from kpension.book import fingerprints
from kpension.book.jobs import Crew
from kpension.book.plan import plan_book
from kpension.book.workspace import Workspace
from kpension.resources import DATA

GRIDS = {"calculator", *chapter_names()} - {"reforms"}
EVERYTHING = sorted([*page_names(), *(f"grid {name}" for name in GRIDS)])


@pytest.fixture
def rebuild(tmp_path, monkeypatch):
    for name in ("PACKAGE", "DATA", "CHAPTERS"):
        copy = shutil.copytree(getattr(fingerprints, name), tmp_path / name)
        monkeypatch.setattr(fingerprints, name, copy)
    shutil.copy(DATA / "examples" / "earnings.csv", tmp_path)
    ran = []
    monkeypatch.setattr(Workspace, "_execute", lambda _, name, *more: ran.append(name))
    monkeypatch.setattr(Workspace, "_explore", lambda _, name, *more: ran.append(f"grid {name}"))
    monkeypatch.setattr(Workspace, "_write_sources", lambda *_: None)

    def jobs(*flags):
        ran.clear()
        plan = plan_book([f"overview.earnings={tmp_path / 'earnings.csv'}", *flags], None)
        Workspace(tmp_path / "cache", plan, Crew()).compute(["ko"], explorers=True)
        return sorted(ran)

    assert jobs() == EVERYTHING
    return jobs


@pytest.mark.parametrize(
    ("file", "again"),
    [
        ("CHAPTERS/group_equity.md", ["group_equity"]),
        ("earnings.csv", ["grid overview", "index", "overview"]),
        ("PACKAGE/member/benefit.py", EVERYTHING),
        ("DATA/law/national/2025.yml", EVERYTHING),
    ],
)
def test_an_edit_reruns_just_what_depends_on_it(rebuild, tmp_path, file, again):
    assert rebuild() == []
    with (tmp_path / file).open("a") as stream:
        stream.write("\n")
    assert rebuild() == again


def test_a_parameter_reruns_its_chapter_and_the_front_page(rebuild):
    assert rebuild("group_equity.discount_rate=5%") == [
        "grid group_equity",
        "group_equity",
        "index",
    ]
