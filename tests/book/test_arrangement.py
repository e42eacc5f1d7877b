import ast

import pytest

from kpension.book.arrangement import arranged, numbered, require_sources
from kpension.book.notebook import read_notebook
from kpension.errors import BuildError
from tests.releases import releases, stored


def table(name, place="body", source="Source: ours."):
    return {"kind": "table", "name": name, "place": place, "source": source}


def test_exhibits_are_numbered_where_they_stand_in_print():
    pages = {
        "index": [table("a")],
        "pension_debt": [table("a", "web"), table("b", "appendix"), table("c")],
        "replication": [table("a")],
    }
    assert numbered(arranged(pages, "en"), "en").numbers == {
        "table-index-a": "S.1",
        "table-pension-debt-c": "6.1",
        "table-replication-a": "A.1",
        "table-pension-debt-b": "A.2",
    }


def test_the_build_refuses_an_exhibit_without_a_source():
    with pytest.raises(BuildError, match=r"Give bare a `source` in chapters/labels/outlook\.yml"):
        require_sources("outlook", [table("a"), table("bare", source="")])


@pytest.mark.parametrize(
    ("name", "web", "link"),
    [
        ("numbered", False, "{ref}`Table\u00a02.1 <table-outlook-numbered>`"),
        ("folded", True, "{ref}`Chapter 2 <table-outlook-folded>`"),
        ("folded", False, "{doc}`Chapter 2 <outlook>`"),
        ("absent", True, "{doc}`Chapter 2 <outlook>`"),
    ],
)
def test_a_pointer_into_another_chapter_leads_as_near_as_it_can(name, web, link):
    pages = {"outlook": [table("numbered"), table("folded", "web")]}
    numbering = numbered(arranged(pages, "en"), "en")
    pointer = f"{{doc}}`Chapter 2 <outlook#table-outlook-{name}>`"
    assert numbering.linked(pointer, web) == link
    assert numbering.flattened(pointer) == "Chapter 2"


def test_site_only_appendix_matter_keeps_its_page_and_takes_no_number():
    site_only = table("cells", "web") | {"to_appendix": True}
    pages = {
        "overview": [site_only],
        "outlook": [site_only, table("scores", "appendix")],
        "replication": [],
    }
    book = arranged(pages, "en")
    assert book["overview"] == book["outlook"] == []
    assert [(page, block["place"]) for block, page in book["replication"]] == [
        ("outlook", "body"),  # the section's heading
        ("outlook", "web"),
        ("outlook", "appendix"),
        ("overview", "web"),
        ("overview", "web"),
    ]
    assert numbered(book, "en").numbers == {"table-outlook-scores": "A.1"}


def test_an_edition_lists_only_the_references_that_it_cites():
    keys = ("in_print", "both", "folded", "unused")
    entries = "".join(f"(ref-{key})=\nA work (2020).\n\n" for key in keys)
    pages = {
        "outlook": [
            table("a", "appendix", "{ref}`A <ref-in_print>`; {ref}`B <ref-both>`"),
            table("b", "web", "{ref}`A <ref-folded>`; {ref}`B <ref-both>`"),
        ],
        "references": [{"kind": "prose", "text": f"# References\n\n{entries}", "place": "body"}],
    }
    listed = [
        (b["text"].split("\n")[0], b["place"]) for b, _ in arranged(pages, "ko")["references"]
    ]
    assert listed == [
        ("# References", "body"),
        ("(ref-in_print)=", "body"),
        ("(ref-both)=", "body"),
        ("(ref-folded)=", "web"),
    ]


def in_appendix(cells):
    """Whether each exhibit that a page names outright stands on the appendix's page."""
    code = [cell["source"] for cell in cells if not cell["source"].startswith("%%")]
    return {
        (call.func.attr, call.args[0].value): any(
            each.arg == "place" and "appendix" in ast.unparse(each.value) for each in call.keywords
        )
        for call in ast.walk(ast.parse("\n".join(code)))
        if isinstance(call, ast.Call)
        and ast.unparse(call.func) in ("page.table", "page.figure")
        and isinstance(call.args[0], ast.Constant)
    }


@pytest.mark.parametrize(
    "name", sorted(path.stem for path in (releases()[-1] / "notebooks").iterdir())
)
def test_a_released_exhibit_stays_on_its_page(name):
    then = in_appendix(stored(releases()[-1], f"notebooks/{name}.ipynb")["cells"])
    now = in_appendix(read_notebook(name, "en").cells)
    assert {exhibit: now.get(exhibit) for exhibit in then} == then
