"""A released version's notebooks still run, and its numbers hold unless a correction is listed.

The expected values are what that version computed. `released/VERSION/` is never edited.
"""

import re
from unittest import mock

import pytest

from kpension import __version__
from kpension.analysis.registry import chapter
from kpension.book.notebook import read_notebook
from kpension.errors import InputError
from kpension.report import open_page
from kpension.report.labels import RELEASES, Labels
from kpension.report.sources import references
from kpension.resources import ROOT
from tests.in_process import at_defaults, blocks_of, page_blocks, words_of
from tests.releases import arguments, frozen_names, labels_of, releases, stored

NOTEBOOKS = [
    pytest.param(release, path.stem, id=f"{release.name}-{path.stem}")
    for release in releases()
    for path in sorted((release / "notebooks").iterdir())
]


def cells(release, name):
    return stored(release, f"notebooks/{name}.ipynb")["cells"]


def first_cell(release, name):
    """A notebook keeps its own values, though a default has since been fitted again."""
    values = {}
    exec(cells(release, name)[0]["source"], {}, values)
    return {key: value for key, value in values.items() if key not in ("lang", "__annotations__")}


def corrections(release, name):
    """The results in the chapter's rows of the upgrade notes, from that release on."""
    notes = (ROOT / "docs" / "upgrading.md").read_text(encoding="utf-8")
    since = re.match(rf"(?s).*?\n## From {release.name}\n.*?(?=\n## From |\Z)", notes)
    rows = re.findall(rf"^\| `{name}` \|([^|]*)\|", since[0] if since else "", flags=re.MULTILINE)
    return set(re.findall(r"`(\w+)`", " ".join(rows)))


def has_been_rewritten(release, name):
    """Until then the stored notebook is the chapter, which the other tests run."""
    today = read_notebook(name, "en").cells
    return [cell["source"] for cell in cells(release, name)] != [cell.source for cell in today]


def test_every_release_is_stored_with_its_labels():
    folders = [labels_of(release) for release in releases()]
    assert [folder.name for folder in folders] in (list(RELEASES), list(RELEASES[:-1]))
    assert all((folder / "common.yml").is_file() for folder in folders)
    assert releases()[-1].name == __version__


@pytest.mark.parametrize(
    ("release", "name"), [each for each in NOTEBOOKS if has_been_rewritten(*each.values)]
)
def test_a_released_notebook_runs(release, name):
    """At the defaults in English, and at other values in Korean."""
    cases = stored(release, "summaries.json").get(name, [{"parameters": {}}])
    for lang, case in zip(("en", "ko"), cases, strict=False):
        blocks = blocks_of(cells(release, name), lang=lang, **case["parameters"])
        assert blocks[0]["text"].startswith("# ")
        if "summary" in case:
            own = chapter(name)
            values = first_cell(release, name) | case["parameters"]
            assert blocks[-1]["summary"] == own.summary(own.parse(values))
            shown = {block.get("name") for block in blocks}
            assert case["parameters"] or shown >= set(stored(release, "tables.json")[name])


@pytest.mark.parametrize(("release", "name"), NOTEBOOKS)
def test_what_a_released_notebook_cites_is_still_there(release, name):
    """Prose cites some works only at other parameters."""
    text = "\n".join(cell["source"] for cell in cells(release, name))
    cited = re.findall(r"\w+", " ".join(re.findall(r"\{cite:\w\}`([^`{]+)`", text)))
    assert set(cited) <= set(references())


def test_every_frozen_name_takes_its_arguments():
    for name, then in frozen_names().items():
        now = arguments(name) or []
        by_place = then[: then.index("*")] if "*" in then else then
        assert now[: len(by_place)] == by_place, name
        assert set(then) - {"*"} <= set(now), name


@pytest.mark.parametrize(("release", "name"), NOTEBOOKS)
def test_only_a_listed_correction_changes_a_result(release, name):
    changed = set()
    for case in stored(release, "summaries.json").get(name, []):
        now = chapter(name).summary(chapter(name).parse(case["parameters"]))
        changed |= {
            key
            for key, then in case["summary"].items()
            if now[key] != (then if then is None else pytest.approx(then, 1e-7))
        }
    assert changed <= corrections(release, name)


@pytest.mark.parametrize("name", stored(releases()[-1], "tables.json"))
def test_released_tables_are_still_written_with_their_columns(name):
    tables = (b for b in at_defaults(name, "en") if b["kind"] in ("table", "download"))
    written = {b["name"]: b["csv"].splitlines()[0].split(",") for b in tables}
    for release in releases():
        assert set(written) >= set(stored(release, "tables.json").get(name, ()))
    for table, heading in stored(releases()[-1], "tables.json")[name].items():
        assert set(written[table]) >= set(heading.split(",")), table


def test_a_reworded_caption_does_not_reach_an_old_notebook():
    add = Labels._add
    today = {"tables": {"incomes": {"ko": "{{ new_variable }}", "en": "{{ new_variable }}"}}}

    def reworded(labels, content):
        """Today's common labels are read first, and its chapter's second."""
        labels.files_read = getattr(labels, "files_read", 0) + 1
        add(labels, content)
        if labels.files_read == 2:
            add(labels, today)

    with mock.patch.object(Labels, "_add", reworded):
        assert Labels("group_equity", "en").exhibit("table", "incomes")["caption"].startswith("{{")
        assert "new_variable" not in words_of(blocks_of(cells(releases()[1], "group_equity")))


@pytest.mark.parametrize("lang", ["ko", "en"])
def test_after_a_correction_an_old_check_gives_a_notice_and_a_new_one_fails(lang, recwarn):
    from kpension.analysis import group_equity

    corrected = group_equity.summary(group_equity.Parameters()) | {"benefit_ratio": 9.75}
    with mock.patch("kpension.report.page.Page._summary", corrected):
        blocks = blocks_of(cells(releases()[1], "group_equity"), lang=lang)
        with pytest.raises(ValueError, match=r"the summary has 9\.75"):
            page_blocks("group_equity", lang)
    notices = [b["text"] for b in blocks if b["kind"] == "check" and "0.2.0" in b["text"]]
    assert notices
    assert all("benefit_ratio = 9.75" in notice for notice in notices)
    assert blocks[-1]["kind"] == "summary"
    assert not recwarn


def test_a_notebook_of_a_later_release_says_what_to_install():
    with pytest.raises(InputError, match=r"release 9\.0.*Install that release"):
        open_page("overview", {"lang": "en"}, release="9.0")


@pytest.mark.parametrize("name", ["overview", "outlook"])
def test_an_old_notebook_runs_twice_though_its_variable_is_now_a_parameter(name):
    """They set `career` and `fund_year`."""
    namespace = {"In": []}
    first, opening, *_ = (cell["source"] for cell in cells(releases()[1], name))
    with mock.patch("kpension.report.notebook_output.publish"):
        for source in (first, opening, "career, fund_year = object(), 2025", first, opening):
            namespace["In"].append(source)
            exec(source, namespace)
    assert namespace["page"].parameters == chapter(name).parameters()
