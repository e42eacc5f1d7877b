"""What a page gives out, as JSON in its cells' outputs. Every renderer starts from these."""

from typing import Any, Literal, NotRequired, TypedDict

MIME = "application/vnd.kpension+json"
# In the book, "web" is left out of print, and "appendix" moves to the replication appendix.
# "web_appendix" does both: its block's place is "web", and it has `to_appendix`.
Place = Literal["body", "web", "appendix", "web_appendix"]


class Grid(TypedDict):
    """A table as plain text. The first `heads` columns name the rows.

    `groups` are the rows that start a new group, and `totals` the rows that sum others.
    """

    header: list[list[tuple[str, int]]]
    rows: list[list[Any]]
    numeric: list[bool]
    heads: int
    unit: str
    groups: NotRequired[list[int]]
    totals: NotRequired[list[int]]


class Block(TypedDict, total=False):
    """`caption`, `note`, `source` and the `text` of prose are MyST Markdown."""

    kind: Literal["prose", "table", "figure", "summary", "download", "code", "check", "function"]
    place: Place
    to_appendix: bool
    text: str
    name: str
    caption: str
    note: str
    source: str
    grid: Grid
    sheet: Grid  # all of the table, each number as its value and a spreadsheet's format
    csv: str
    svg: str
    alt: str
    charts: list[dict[str, Any]]
    summary: dict[str, Any]
