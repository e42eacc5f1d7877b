"""The summary round the Service's record, and what its total says of the rows."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from kpension.errors import refusal
from kpension.inputs.earnings.record import line_of
from kpension.inputs.earnings.table import EarningsTable
from kpension.inputs.tables.rows import Row
from kpension.messages import term

_GAP = r"(?:\W|월수|개월|금액|보험료|납부액|납부|기간|총|지급)*?"
_MONTHS = r"(?:(?P<years>\d\d?)\s?년(?:\s?(?P<odd>\d\d?)\s?개월)?|(?P<months>\d{1,3})(?![\d.원-]))"
_WON = r"(?P<won>\d{4,}|0)\s?원?"
_TOTAL = r"(?:총\s?가입\s?(?:기간|월수)|가입\s?(?:기간|월수)\s?합계|total\s(?:insured\s)?months)"
_REFUND = r"(?:반환\s?일시금|refunded(?:\smonths)?)"
_BOUGHT = r"(?:추납|추후\s?납부|bought\sback)"
_ITEMS = {
    "total": rf"{_TOTAL}{_GAP}{_MONTHS}",
    "refunded": rf"{_REFUND}{_GAP}(?<!금액\s){_MONTHS}(?!\s원)",
    "refund_amount": rf"{_REFUND}{_GAP}(?:\d+\s?개월{_GAP})?(?:액\W*)?{_WON}(?![\d.년-]|\s?개월)",
    "repaid_amount": rf"반납금?{_GAP}{_WON}(?![\d.년-])",
    "bought_back": rf"{_BOUGHT}{_GAP}(?:\d+\s?원\W*|\d{{4,}}\s\W*)?{_MONTHS}(?!\s원)",
    "bought_back_amount": rf"{_BOUGHT}{_GAP}(?:\d+\s?개월{_GAP})?{_WON}(?![\d.년-])",
}
SUMMARY_LABEL = re.compile(
    rf"\W*(?:{_TOTAL}|{_REFUND}|{_BOUGHT}|반납|납부(?:한|하지)|조회)", re.IGNORECASE
)


@dataclass(frozen=True)
class RecordSummary:
    """Months and won, as the lines outside the table give them."""

    total: int | None = None
    refunded: int = 0
    refund_amount: int = 0
    repaid_amount: int = 0
    bought_back: int = 0
    bought_back_amount: int = 0


def read_summary(rows: Sequence[Row], file: str) -> RecordSummary:
    text = "\n".join(_labelled(rows)).lower()
    found = {}
    for name, form in _ITEMS.items():
        values = {_figure(match) for match in re.finditer(form, text)}
        if len(values) > 1:
            item = term(name.replace("_", " "))
            raise refusal(
                "earnings.two_summaries", file=file, a=min(values), b=max(values), item=item
            )
        if values:
            found[name] = values.pop()
    if "total" not in found and found and re.search(rf"{_TOTAL}(?![은는])", text):
        raise refusal("earnings.loose_summary", file=file)
    return RecordSummary(**found)


def cancelled_months(paid: int, bought: int, summary: RecordSummary, table: EarningsTable) -> int:
    """The months that a refund cancelled and no repayment has restored."""
    file, refunded = table.sheet.file, summary.refunded
    if summary.total is None:
        unknown_refund = summary.refund_amount and not refunded
        unknown_purchase = summary.bought_back_amount and not bought
        if unknown_refund or unknown_purchase or summary.repaid_amount or refunded > paid:
            raise refusal("earnings.needs_total", file=file)
        if table.columns.is_record:
            table.cautions.add("earnings.no_total")
        return refunded
    surplus = paid + bought - summary.total
    # Rows that were refunded may have been deleted already, or the refund repaid in part.
    if surplus in (0, refunded) or (summary.repaid_amount and 0 < surplus < refunded):
        return min(surplus, paid)
    raise refusal(
        "earnings.other_total",
        file=file,
        total=summary.total,
        paid=paid,
        refunded=refunded,
        bought=bought,
    )


def _figure(match: re.Match[str]) -> int:
    parts = match.groupdict("0")
    return int(
        parts.get("won") or 12 * int(parts["years"]) + int(parts["odd"]) + int(parts["months"])
    )


def _labelled(rows: Sequence[Row]) -> Iterable[str]:
    """Lines of text, with figures that stand under their labels moved beside them."""
    paired = False
    for row, below in pairwise([*rows, Row(0, ())]):
        if paired:
            paired = False
            continue
        paired = (
            row.filled == below.filled > 1
            and not any(cell[:1].isdigit() for cell in row.cells)
            and all(cell[:1].isdigit() for cell in below.cells if cell)
        )
        pairs = zip(filter(None, row.cells), filter(None, below.cells), strict=False)
        yield line_of([cell for pair in pairs for cell in pair] if paired else row.cells)
