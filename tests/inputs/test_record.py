"""The Service's record (가입내역조회), invented, in each form in which a member may save it."""

import pytest

from kpension.errors import InputError
from kpension.inputs.describe import describe
from kpension.inputs.earnings import read_earnings

TOP = [
    "기간",
    "기준소득월액",
    "납부한 보험료",
    "",
    "납부하지 않은 보험료",
    "",
    "가입자의 종류",
    "비고",
]
UNDER = ["", "", "월수", "금액", "월수", "금액", "", ""]
PERIODS = [
    ("1993-01 ~ 1995-12", 600_000, 36, 0, "사업장", "마바전자"),
    ("2005-01 ~ 2012-12", 2_000_000, 94, 2, "사업장", "(주)가나 2공장"),
    ("2013-01 ~ 2013-06", 2_000_000, 0, 0, "지역", "납부예외"),
    ("2013-06 ~ 2013-12", 2_000_000, 0, 0, "지역", "납부예외"),
    ("2014-01 ~ 2018-12", 3_000_000, 60, 0, "지역", "지역"),
    ("2019-01 ~ 2020-12", 1_000_000, 24, 0, "임의계속", ""),
    ("2021-01 ~ 2021-01", 1_000_000, 0, 1, "임의계속", ""),
]
FOOTER = "26. 3. 2. 오후 1:05 전자민원 > 가입내역조회 1/2"


def summary(total=188, repaid="0원"):
    """214 months paid, less 36 refunded, and 10 bought back at 9% of 3,000,000 won."""
    return [
        ["가입내역조회"],
        ["총 가입기간", "월수", f"{total}개월", "금액", "37,980,000원"],
        ["납부한 연금보험료 (반환일시금 지급내역 포함)", "37,224,000원 (214개월)"],
        ["반납금 납부액", repaid, "추납보험료 납부액 (개월)", "2,700,000원 (10)"],
        ["반환일시금 총 지급기간", "36개월", "반환일시금 총 지급액", "2,100,000원"],
        ["조회년월", "1988-01 ~ 2026-03"],
    ]


def rows(won="{:,}원".format, months="{}개월".format):
    return [
        [
            period,
            won(pay),
            *(x for n in counts for x in (months(n), won(n * pay * 9 // 100))),
            *rest,
        ]
        for period, pay, *counts, rest in ((*p[:4], p[4:]) for p in PERIODS)
    ]


def copied(table, between="\t", lines="\n"):
    return lines.join(between.join(filter(None, row)) for row in table)


WHOLE = [*summary(), TOP, UNDER, *rows()]
BARE = rows(int, int)
FORMS = {
    "CSV": WHOLE,
    "CSV, unquoted": "\n".join(map(",".join, WHOLE)),
    "CSV, bare numbers": [*summary(), TOP, UNDER, *BARE],
    "CSV, first header row only": [*summary(), TOP, *BARE],
    "latest first, summary below": [TOP, UNDER, *rows()[::-1], *summary()],
    "bare numbers, summary below": [TOP, UNDER, *BARE, *summary()],
    "workbook": {"가입내역": WHOLE},
    "workbook, summary apart": {"요약": summary(), "상세": [TOP, UNDER, *BARE]},
    "summary under its labels": [
        ["총 가입기간", "반환일시금 총 지급기간", "반환일시금 총 지급액", "추납 월수", "추납 금액"],
        ["15년 8개월", 36, 2_100_000, 10, 2_700_000],
        *(TOP, UNDER, *BARE),
    ],
    "page": copied(WHOLE),
    "page, bare numbers": copied([*summary(), TOP, UNDER, *rows(str, str)]),
    "page, a cell to a line": copied(WHOLE, "\n"),
    "page, no headings": copied([*summary(), *rows()]),
    "PDF": copied([*WHOLE[:11], [FOOTER], TOP, UNDER, *WHOLE[11:]], " "),
    "PDF, bare numbers": copied([*summary(), TOP, UNDER, *rows("{:,}".format, str)], " "),
    "PDF, with a total row": copied([*WHOLE, ["합계 214개월 37,224,000원 3개월 450,000원"]], " "),
    "PDF, one line": copied(
        [*WHOLE, ["총 예상가입기간 2000년 01월 ~ 2030년 12월(총360개월 )"]], " ", " "
    ),
    "PDF, wrapped": copied(WHOLE, " ").replace("~ ", "~\n").replace("000원", "000\n원"),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_months_that_count(save, form):
    path = save(FORMS[form])
    found = read_earnings(path)
    assert found.incomes.tolist() == [2e6] * 94 + [3e6] * 70 + [1e6] * 24
    assert found.kinds == (
        ("workplace",) * 94 + ("regional",) * 60 + ("bought_back",) * 10 + ("continued",) * 24
    )
    assert (found.years[0], found.years[163], found.years[-1]) == (2005, 2018, 2020)
    assert (found.unpaid_months, found.exempt_months, found.bought_back_months) == (3, 12, 10)
    assert found.refunded.years.tolist() == [1993] * 12 + [1994] * 12 + [1995] * 12
    assert found.refund_amount == 2_100_000
    named = ("2005-01~2012-12", "1993-01~1995-12", "2018-12")
    assert all(name in text.ko for name, text in zip(named, found.warnings, strict=True))
    assert describe(path)["months"] == describe(path)["stated_total_months"] == 188


@pytest.mark.parametrize(("total", "refunded"), [(224, 0), (200, 24)])
def test_a_repaid_refund_restores_its_months(save, total, refunded):
    found = read_earnings(save([*summary(total, "3,000,000원"), TOP, UNDER, *rows()]))
    assert (len(found), found.refunded_months, found.refund_amount) == (total, refunded, None)


@pytest.mark.parametrize("table", [rows(), BARE])
def test_without_its_summary_the_record_says_what_it_cannot_check(save, table):
    found = read_earnings(save([TOP, UNDER, *table]))
    assert len(found) == 214
    assert len(found.warnings) == 2
    assert "no total" in found.warnings[1].en


def test_paid_rows_that_share_a_month(save):
    text = (
        "2001-01 ~ 2001-06 1,000,000원 5개월 450,000원 0개월 0원 사업장 가나\n"
        "2001-06 ~ 2001-12 2,000,000원 7개월 1,260,000원 0개월 0원 사업장 다라"
    )
    found = read_earnings(save(text))
    assert found.months.tolist() == list(range(1, 13))
    assert found.incomes.tolist() == [1e6] * 5 + [2e6] * 7


PDF = FORMS["PDF"]
REFUSALS = {
    "a page lost": (copied(WHOLE[:-3], " "), "is 188 months, but its rows have 130 paid"),
    "refund unsaid": ([summary()[1], TOP, UNDER, *rows()], "0 refunded"),
    "repaid, no total": ([*summary(0, "3,000,000원")[2:], TOP, UNDER, *rows()], "Include the"),
    "a row cut": (PDF.replace("60개월 16,200,000원 0개월 0원", "60개월"), "row 16: .*incomplete"),
    "a date garbled": (PDF.replace("2014-01 ~", "2014-"), "row 16: .*incomplete"),
    "no such month": (PDF.replace("2014-01 ~", "2014-13 ~"), "row 16: '2014-13 ~ 2018-12'"),
    "too many months": (PDF.replace("60개월", "61개월"), "row 16.*does not fit"),
    "a wrong total row": (PDF + "\n합계 200개월 1원 3개월 1원", "200 months.*add up to 214"),
    "two records": ([*summary(190), *WHOLE], "both 188 and 190"),
    "columns reversed": ([row[::-1] for row in WHOLE], "row 9: .*in reverse order"),
    "reversed, bare": ([row[::-1] for row in (TOP, UNDER, *BARE)], "row 3: .*in reverse order"),
    "reversed, no headings": (copied(row[::-1] for row in rows()), "row 1: .*in reverse order"),
    "labels adrift": (
        "총 가입기간 반환일시금 총 지급기간\n188개월 36개월\n" + copied(rows(), " "),
        "labels",
    ),
}


@pytest.mark.parametrize("fault", REFUSALS)
def test_a_record_that_does_not_add_up_is_refused(save, fault):
    content, message = REFUSALS[fault]
    with pytest.raises(InputError, match=message):
        describe(save(content))
