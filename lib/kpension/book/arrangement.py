"""The executed pages as one book: what stands on which page, and under which number."""

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import chain

from kpension.analysis import registry
from kpension.errors import BuildError
from kpension.report.blocks import Block, Place
from kpension.report.numbering import NAMES, Numbering
from kpension.report.sources import page_mark, page_title
from kpension.text import Language

Placed = tuple[Block, str]  # a block, and the page that gave it out


def arranged(pages: Mapping[str, Sequence[Block]], lang: Language) -> dict[str, list[Placed]]:
    """Each chapter's appendix matter moves to the end of the appendix, under its title.

    A section that print leaves out whole comes last, so that site and PDF number the rest alike.
    """

    def moves(block: Block) -> bool:
        belongs = block.get("place") == "appendix" or "to_appendix" in block
        return belongs and registry.APPENDIX in pages

    book = {
        page: [(block, page) for block in blocks if not moves(block)]
        for page, blocks in pages.items()
    }
    in_print = [page for page in pages if any(b.get("place") == "appendix" for b in pages[page])]
    for page in sorted(pages, key=lambda page: page not in in_print):
        if moved := [(block, page) for block in pages[page] if moves(block)]:
            title = f"## {page_title(page, lang)}{' ' * (lang == 'en')}({page_mark(page, lang)})"
            heading = Block(kind="prose", text=title, place="body" if page in in_print else "web")
            book[registry.APPENDIX] += [(heading, page), *moved]
    if "references" in book:
        book["references"] = [(block, "references") for block in _cited_references(pages)]
    return book


def _cited_references(pages: Mapping[str, Sequence[Block]]) -> Iterator[Block]:
    """The list without what this edition never cites; what only the site cites stays off print."""
    places: dict[str, Place] = {}
    for block in chain(*pages.values()):
        for key in re.findall(r"<ref-(\w+)>", str(block)):
            places[key] = places.get(key, "web") if block.get("place") == "web" else "body"
    for block in pages["references"]:
        opening, *entries = re.split(r"(?m)^(?=\(ref-\w+\)=)", block.get("text", ""))
        yield Block({**block, "text": opening}) if entries else block
        for entry in entries:
            if place := places.get(entry[len("(ref-") : entry.index(")")]):
                yield Block(kind="prose", text=entry, place=place)


def numbered(book: Mapping[str, Sequence[Placed]], lang: Language) -> Numbering:
    numbering = Numbering("", lang)
    marks = registry.page_numbers() | {registry.FRONT_PAGE: "S"}
    for name, content in book.items():
        for block, page in content:
            numbering.count(block, page, f"{marks[name]}." if name in marks else "")
    return numbering


def require_sources(page: str, blocks: Sequence[Block]) -> None:
    if bare := [b["name"] for b in blocks if b["kind"] in NAMES and not b["source"]]:
        raise BuildError(f"Give {', '.join(bare)} a `source` in chapters/labels/{page}.yml.")
