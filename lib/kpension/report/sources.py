"""What a page may point to: other pages and the references."""

import re
from collections.abc import Sequence
from functools import cache
from typing import Any

from kpension.analysis import registry
from kpension.errors import unknown_name
from kpension.inputs.bundled import read_yaml
from kpension.report.frame import words
from kpension.resources import CHAPTERS
from kpension.text import Language

OWN = "own"  # the source of what the report calculates


def page_title(name: str, lang: Language) -> str:
    source = (CHAPTERS / f"{name}.md").read_text(encoding="utf-8")
    return str(re.findall(rf"^\[{lang}\]\n+# (.+)", source, flags=re.MULTILINE)[0])


def page_mark(name: str, lang: Language) -> str:
    """A page's place in the book, in words, or nothing if it has no number."""
    number = registry.page_numbers().get(name, "")
    return number and words(lang)["chapter" if number.isdigit() else "appendix"].format(number)


def chapter_link(name: str, lang: Language, within: str = "") -> str:
    return f"{{doc}}`{page_mark(name, lang) or page_title(name, lang)} <{name}{within}>`"


@cache
def references() -> dict[str, Any]:
    entries: dict[str, Any] = read_yaml(CHAPTERS / "references.yml")
    return entries


def reference_list(lang: Language) -> dict[str, str]:
    """Each entry with its address, in the language's alphabetical order."""
    entries = {
        key: entry[lang]
        + (f" <{entry['url']}>" if "url" in entry else "")
        + (f" {words(lang)['not_opened']}" if entry.get("secondhand") else "")
        for key, entry in references().items()
    }

    def order(key: str) -> tuple[bool, str]:
        start = entries[key].lstrip("*『「").casefold()
        return start[0].isascii(), start

    return {key: entries[key] for key in sorted(entries, key=order)}


def citation(keys: str, lang: Language, in_text: bool) -> str:
    """Author and year as MyST links to the list of references."""
    entries, links = references(), []
    space = " " if lang == "en" else ""
    for key in re.split(r"\s*,\s*", keys):
        if key not in entries:
            raise unknown_name("reference", key, entries)
        author, year = entries[key]["cite"][lang], entries[key].get("year")
        dated = f"{author}{space}({year})" if in_text else f"{author} {year}"
        links.append(f"{{ref}}`{dated if year else author} <ref-{key}>`")
    return "; ".join(links) if in_text else f"({'; '.join(links)})"


def source_line(keys: Sequence[str], lang: Language) -> str:
    say = words(lang)

    def named(key: str) -> str:
        if key == OWN:
            return say["own"]
        cited = citation(key, lang, in_text=True)
        return f"{cited}{say['secondhand']}" if references()[key].get("secondhand") else cited

    line = "; ".join(map(named, keys))
    return line and f"{line[0].upper()}{line[1:]}."
