"""The numbers of tables, figures and equations, and the references to them."""

import re
from collections.abc import Iterable

from kpension.particles import fit
from kpension.report.blocks import Block
from kpension.report.sources import page_title
from kpension.text import Language, Text

NAMES = {"table": Text("표", "Table"), "figure": Text("그림", "Figure")}
EQUATION = re.compile(r"\$\$((?:(?!\$\$).)*)\$\$[ \t]*\((eq-[\w-]+)\)", re.DOTALL)
JOINER = "\u2060"  # no line may break here
_REFERENCE = re.compile(r"\{(numref|eq|doc|ref)\}`([^`]+)`([가-힣]*)")
_ELSEWHERE = re.compile(r"\{doc\}`([^`]+) <(\w+)#([\w-]+)>`")
_TARGET = re.compile(r"^\([\w-]+\)=\n", re.MULTILINE)


def exhibit_label(kind: str, page: str, name: str) -> str:
    return f"{kind}-{page}-{name}".replace("_", "-").lower()


def label_of(block: Block, page: str) -> str:
    return exhibit_label(block["kind"], page, block["name"])


class Numbering:
    """Counts in the order of `blocks`; a label not among them is counted when first met."""

    def __init__(self, page: str, lang: Language, blocks: Iterable[Block] = ()) -> None:
        self.page, self.lang = page, lang
        self.numbers: dict[str, str] = {}
        self._folded: set[str] = set()
        self._counts: dict[tuple[str, str], int] = {}
        for block in blocks:
            self.count(block, page)

    def count(self, block: Block, page: str, prefix: str = "") -> None:
        """An exhibit that print leaves out has no number, so that site and PDF agree."""
        if block["kind"] in NAMES and block.get("place") != "web":
            self.number(label_of(block, page), prefix)
        elif block["kind"] in NAMES:
            self._folded.add(label_of(block, page))
        elif block["kind"] == "prose":
            for _, label in EQUATION.findall(block["text"]):
                self.number(label, prefix)

    def number(self, label: str, prefix: str = "") -> str:
        if label not in self.numbers:
            series = (label.partition("-")[0], prefix)
            self._counts[series] = self._counts.get(series, 0) + 1
            self.numbers[label] = f"{prefix}{self._counts[series]}"
        return self.numbers[label]

    def title(self, block: Block, page: str = "") -> str:
        if block.get("place") == "web":
            return ""
        return self._spoken("numref", label_of(block, page or self.page))

    def linked(self, text: str, web: bool = False) -> str:
        """MyST in which each reference is a link that spells out its number."""

        def link(reference: re.Match[str]) -> str:
            role, target = reference[1], reference[2]
            spoken = self._spoken(role, target).replace(" ", "\u00a0" if role == "numref" else " ")
            target = target if "<" in target else f"{spoken} <{target}>"
            particle = self._particle(reference)
            return (
                f"{{{'doc' if role == 'doc' else 'ref'}}}`{target}`{particle and JOINER}{particle}"
            )

        def elsewhere(reference: re.Match[str]) -> str:
            """An exhibit by its number, or by its chapter if it has none or is not there."""
            chapter, page, label = reference.groups()
            if label in self.numbers:
                return f"{{numref}}`{label}`"
            if web and label in self._folded:
                return f"{{ref}}`{chapter} <{label}>`"
            return f"{{doc}}`{chapter} <{page}>`"

        return _REFERENCE.sub(link, _ELSEWHERE.sub(elsewhere, text))

    def flattened(self, text: str) -> str:
        """Plain Markdown, for a notebook or a page on its own."""
        text = EQUATION.sub(lambda eq: f"$${eq[1]}\\tag{{{self.number(eq[2])}}}\n$$", text)
        text = _REFERENCE.sub(lambda ref: self._spoken(ref[1], ref[2]) + self._particle(ref), text)
        return _TARGET.sub("", text)

    def _particle(self, reference: re.Match[str]) -> str:
        return fit(self._spoken(reference[1], reference[2]), reference[3])

    def _spoken(self, role: str, target: str) -> str:
        if "<" in target:
            return target.partition("<")[0].strip()
        if role == "doc":
            return f"‘{page_title(target, self.lang)}’"
        if role == "eq":
            return f"({self.number(target)})"
        return f"{NAMES[target.partition('-')[0]].say(self.lang)} {self.number(target)}"
