"""Earnings histories. Expected months are counted separately from the dates."""

import datetime
from pathlib import Path

import pytest

from kpension.analysis import overview
from kpension.errors import InputError
from kpension.inputs.describe import describe
from kpension.inputs.earnings import read_earnings

TWO_YEARS = [
    (year, month, pay) for year, pay in ((2019, 2e6), (2020, 3e6)) for month in range(1, 13)
]
SHAPES = {
    "monthly": "year,monthly_income\n2020,3000000\n2019,2000000",
    "annual": 'Year,Annual Earnings (KRW)\n2019,"24,000,000"\n2020,"₩36,000,000"\nTotal,60000000',
    "korean": "가입 내역\n(단위: 천원)\n연도,기준소득월액,연금보험료\n"
    "2019년,2000,180\n2020년,3000,270\n※ 끝",
    "unit in heading": "년도\t연봉(만원)\n2019\t2,400\n2020\t3,600\n2021\t-\n2022\t0",
    "between spaces": "기간 월소득\n2019.01 ~ 2019.12 2,000,000\n2020.01 ~ 2020.12 3,000,000",
    "unit in the sheet's name": {"단위 천원": [["연도", "월소득"], [2019, 2000], [2020, 3000]]},
    "unit in cells": "연도,월 소득\n2019,200만 원\n2020,3백만원",
    "basis in title": "Monthly earnings of a member\nyear,income\n2019,2000000\n2020,3000000",
    "units row": "year,income\n,thousand won a month\n2019,2000\n2020,3000",
    "two header rows": "가입기간,,소득\n시작,종료,월액\n2019-01,2019-12,2000000\n2020,2020,3000000",
    "range": "가입기간,가입월수,기준소득월액\n"
    "2019.01 ~ 2019.12,12개월,2000000\n2020-01-2020-12,12,3e6",
    "decimal comma": "from;to;income (million won)\n01/2019;12/2019;2,0\n01/2020;12/2020;3,0",
    "range of a year": "period,income\n2019-01 to 2019-12,2000000\nJan 2020 - Dec 2020,3000000",
    "sums": "기간,소득 합계\n2019.01~2019.12,24000000\n2020.01~2020.12,36000000",
    "year and months": "year,from,to,pay\n"
    "2019,1,12,2000000\n2020,Jan,Jun,3000000\n,7월,12월,3000000",
    "across": "year,2019,2020\nmonthly wage,2000000,3000000",
    "by month": "연월,소득\n" + "\n".join(f"{y}{m:02},{pay}" for y, m, pay in TWO_YEARS),
    "year and month": "연도,월,급여\n"
    + "\n".join(f"{y if m == 1 else ''},{m}월,{pay}" for y, m, pay in TWO_YEARS),
    "workbook": {
        "메모": [["내 기록"]],
        "소득": [
            ["StartDate", "EndDate", "MonthlyIncome"],
            [datetime.date(2019, 1, 1), datetime.datetime(2019, 12, 31), 2e6],
            [2020.01, 2020.1, 3e6],
            [2020.11, 2020.12, 3e6],
        ],
    },
}


def months_of(path):
    found = read_earnings(path)
    return list(zip(found.years, found.months, found.incomes, strict=True))


@pytest.mark.parametrize("shape", SHAPES)
def test_every_shape_gives_the_same_months(save, shape):
    path = save(SHAPES[shape])
    assert months_of(path) == TWO_YEARS
    assert describe(path)["months"] == 24


@pytest.mark.parametrize(
    "march",
    [
        *("2020-03", "2020-3", "2020.03", "2020.3", "2020. 3.", "2020/03", "202003", "2020M03"),
        *("2020년 3월", "2020년03월", "2020년 3월 15일", "20년 3월", "２０２０－０３", "03/2020"),
        *("2020-03-31", "20200331", "2020. 3. 31.", "2020-03-01 00:00:00", "31/03/2020", "43900"),
        *("3/31/2020", "Mar 2020", "MARCH 2020", "Mar-20", "2020 Mar", "31 Mar 2020", "1-Mar-20"),
        "March 31, 2020",
    ],
)
def test_spellings_of_a_month(save, march):
    rows = [["start", "end", "income"], [march, "2020-04", 1e6]]
    assert months_of(save(rows)) == [(2020, 3, 1e6), (2020, 4, 1e6)]


def test_short_years_join_the_rest_of_the_career(save):
    path = save("year,months,annual income\n2019,2,4000000\n2020,1,3000000")
    assert months_of(path) == [(2019, 11, 2e6), (2019, 12, 2e6), (2020, 1, 3e6)]


PERIODS = "start,end,monthly income\n2019-01,2019-12,2000000\n"
REFUSALS = {
    "overlap": (PERIODS + "2019-12,2020-05,3000000", "row 3.*overlaps that in row 2 from 2019-12"),
    "backwards": (PERIODS + "2021-01,2020-05,3000000", "row 3.*before it starts"),
    "no such month": (PERIODS + "2020-13,2021-05,3000000", "row 3.*'2020-13'"),
    "no end": (PERIODS + "2020-01,,3000000", "row 3: the end is missing"),
    "no dates": (PERIODS + ",,3000000", "row 3: the start is missing"),
    "no income": (PERIODS + "2020-01,2020-05,", "row 3, column 3.*missing"),
    "negative": (PERIODS + "2020-01,2020-05,-5", "row 3, column 3.*negative"),
    "formula": (PERIODS + "2020-01,2020-05,=1+1", "row 3, column 3.*number"),
    "split": (PERIODS + "2020-01,2020-05,3,000,000", "row 3: there are more cells"),
    "unit": (PERIODS + "2020-01,2020-05,300", "row 3.*300 won a month"),
    "day or month": (PERIODS + "01/02/2020,2020-05,3000000", "row 3.*day first or month first"),
    "point one": (PERIODS + "2020.1,2020.12,3000000", "row 3.*January or October"),
    "month or year": ("year,income\n2020,3000000", "row 2.*for a month or for the year"),
    "year twice": ("year,월급\n2020,3000000\n2020,3000000", "row 3.*overlaps"),
    "part of a year": ("from,to,연봉\n2020-01,2020-05,3000000", "row 2.*yearly rate or the sum"),
    "count": ("기간,월수,월급\n2019.01~2020.12,20,3000000", "row 2, column 2.*number of months"),
    "two incomes": ("year,monthly pay,monthly wage\n2020,3000000,2000000", "row 1.*could each"),
    "revalued": ("year,monthly pay (2026 won)\n2020,3000000", "row 1.*won of the day"),
    "mistyped": (PERIODS + "20x1,20x2,about 3000000", "row 3.*'20x1'"),
    "dollars": ("year,monthly pay (USD)\n2020,30000", "row 1.*not in won"),
    "empty": ("year,monthly income\n", "row 1.*no month"),
    "other table": ("age,male,female\n0,1,2", "row 1.*no earnings history"),
}


@pytest.mark.parametrize("fault", REFUSALS)
def test_faults_are_refused_with_file_and_row(save, fault):
    text, message = REFUSALS[fault]
    with pytest.raises(InputError, match=message) as refusal:
        read_earnings(save(text))
    assert "표 1.csv, row" in str(refusal.value)


@pytest.mark.parametrize(
    ("text", "months", "income"),
    [
        ("연도,기준소득월액,미납월수,납부월수\n2000,3000000,0,12\n2001,3000000,2,10", 22, 3e6),
        ("연도,기준소득월액,가입월수,납부월수\n2000,3000000,12,12\n2001,3000000,12,3", 15, 3e6),
        ("연도,연소득(1~12월)\n2000,36000000", 12, 3e6),
        ("연도,연봉(12월 기준)\n2000,36000000", 12, 3e6),
        ("단위: 10,000원\n연도,연소득\n2000,3600", 12, 3e6),
        ("year,annual income (ten thousand won)\n2000,3600", 12, 3e6),
        ("In tens of thousands\nyear,annual income\n2000,3600", 12, 3e6),
    ],
)
def test_headings_that_invite_a_misreading(save, text, months, income):
    assert read_earnings(save(text)).incomes.tolist() == [income] * months


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("연도,월소득,가입월수,미납월수\n2001,3000000,8,3", "row 2: it is unclear whether"),
        ("연도,연소득,납부월수,미납월수\n2001,36000000,9,3", "could cover the 9 months paid"),
        ("연도,연소득\n2001-2005,100000000", "yearly rate or the sum"),
        ("기간,annual earnings\n2001년 ~ 2005년,100000000", "yearly rate or the sum"),
        ("기간,소득\n2001~2005,100000000", "for a month or for the year"),
        ("연도,누적 연소득\n2001,9000000", "neither a month's income nor a year's"),
        ("연도,월소득(연 환산)\n2001,36000000", "a month's income or a year's"),
        ("연도,월 소득세\n2001,90000", "no earnings history"),
        ("연도,분기 소득\n2001,9000000", "neither a month's income nor a year's"),
        ("month,weekly pay\n2001-01,700000", "neither a month's income nor a year's"),
        ("변동일,월소득\n2005-01-01,2000000\n2014-01-01,3000000", "row 3: nothing says when"),
        ("취득연도,상실연도,월소득\n2005,2013,2000000", "in which month"),
        ("가입기간 합계,180개월\n기간,월소득\n2005~2020,2000000", "180 months.*192 paid"),
        ("연도,총급여\n2001~2005,100000000", "yearly rate or the sum"),
        ("start,monthly income\n2005-01,2000000", "row 2: nothing says when"),
        ("취득일,상실일,월소득\n2005-01-01,,2000000", "a period that has not ended"),
        ("연도,월소득,납부월수,미납월수\n2001,3000000,12,2", "yet more are marked"),
        ("연도,월소득,납부월수\n2001,3000000,12\n합계,,24", "total is 24 months.*add up to 12"),
        ("year,monthly income,months unemployed\n2001,3000000,3", "'months paid'"),
        (
            "연도,월소득,납부월수,비고\n2001,3000000,12,미납",
            "row 2: this period has 12 of 12",
        ),
        ("연도,기준소득월액 연간 합계\n2000,36000000", "a month's income or a year's"),
        ("year,annual income (sum of monthly pay)\n2000,36000000", "a month's income or a year's"),
    ],
)
def test_what_could_be_read_two_ways_is_refused(save, text, message):
    with pytest.raises(InputError, match=message):
        read_earnings(save(text))


def gapped(heading, paid, missed):
    """A career with a third period, 2013, that was not paid for."""
    rows = [
        ("2005-01~2012-12", 2, paid),
        ("2013-01~2013-12", 2, missed),
        ("2014-01~2020-12", 3, paid),
    ]
    return f"기간,월소득,{heading}\n" + "\n".join(f"{a},{b}000000,{c}" for a, b, c in rows)


def dated(heading, first, second):
    return f"{heading},월소득\n{first},2000000\n{second},3000000"


CAREERS = {
    **{
        mark: gapped("비고", "", mark)
        for mark in (
            *(
                "납부예외(휴직)",
                "납부 예외 - 실직",
                "휴직(납부예외)",
                "납부예외기간",
                "미납",
                "체납 중",
            ),
            *(
                "Unpaid (leave)",
                "not paid",
                "exempt: parental leave",
                "반환일시금 수령",
                "refunded",
            ),
            *("미 납", "안 냄", "징수권 소멸", "납부예외자", "일시금 수령"),
        )
    },
    "yes or no": gapped("납부여부", "Y", "N"),
    "o or x": gapped("납부 여부", "O", "X"),
    "true or false": gapped("Paid?", "TRUE", "FALSE"),
    "asked the other way": gapped("미납 여부", "아니오", "예"),
    "status": gapped("status", "paid", "in arrears"),
    "collected": gapped("수납상태", "수납", "미수납"),
    "first and last": dated("최초월,최종월", "2005-01,2012-12", "2014-01,2020-12"),
    "start and length": dated("시작월,개월수", "2005-01,96", "2014-01,84"),
    "월급여": gapped("비고", "", "미납").replace("월소득", "월급여"),
    "total of the cells": gapped("비고", "", "미납") + "\n합계,7000000",
    "total of the months": gapped("비고", "", "미납") + "\n합계,444000000",
    "stated total": "총 가입기간 180개월\n" + gapped("비고", "", "미납"),
    "changes, before and after": "변동일,변경전 월소득,변경후 월소득\n2005-01-01,-,2000000\n"
    "2013-01-01,-,0\n2014-01-01,-,3000000\n2021-01-01,-,0",
    "months unpaid": gapped("미납월수", "", "12"),
    "months exempt": gapped("납부예외 개월", "0", "12개월"),
    "mark for an income": gapped("비고", "", "").replace("2013-12,2000000", "2013-12,납부예외"),
    "two columns": dated("가입기간,", "2005-01,2012-12", "2014-01,2020-12"),
    "two columns, unmerged": dated("기간,기간", "2005-01,2012-12", "2014-01,2020-12"),
    "two columns, from pandas": dated("period,Unnamed: 1", "2005,2012", "2014,2020"),
    "three columns": dated("근무기간,,", "2005.01,~,2012.12", "2014.01,~,2020.12"),
    "two columns, last": "월소득,기간\n2000000,2005-01,2012-12\n3000000,2014-01,2020-12",
    "lost on the 1st": dated(
        "자격취득일,자격상실일", "2005.01.01,2013.01.01", "2014.01.01,2021.01.01"
    ),
    "lost later": dated("취득일자,상실일자", "20050101,20121215", "20140101,20201231"),
    "lost, in English": dated(
        "date acquired,date lost", "1 Jan 2005,01/01/2013", "2014-01-01,Dec 15 2020"
    ),
    "changes": "변동일자,변동사유,기준소득월액\n2005-01-01,취득,2000000\n"
    "2013-01-01,상실,2000000\n2014-01-01,재취득,3000000\n2021-01-01,상실,",
    "changes, latest first": "일자,구분,월소득\n2020-12-20,퇴사,-\n2014-01-01,납부재개,3000000\n"
    "2013-01-01,납부예외,2000000\n2005-01-01,입사,2000000",
    "changes, by start": "from,monthly pay\n2005-01,2000000\n2013-01,0\n2014-01,3000000\n2021-01,0",
    "harmless columns": "No.,성명,사업장명,기간,월소득,연금보험료\n"
    "1,홍길동,가나상회,2005-01~2012-12,"
    "2000000,180000\n2,홍길동,다라공업,2014-01~2020-12,3000000,270000",
    "first joined, beside the periods": gapped("최초 취득일", "", "").replace(
        "2013-12,2000000", "2013-12,0"
    ),
    "length beside the dates": dated(
        "시작,종료,가입기간", "2005-01,2012-12,96개월", "2014-01,2020-12,84개월"
    ),
}


@pytest.mark.parametrize("shape", CAREERS)
def test_only_the_months_paid_count(save, shape):
    path = save(CAREERS[shape])
    years = [*range(2005, 2013), *range(2014, 2021)]
    assert months_of(path) == [
        (y, m, 2e6 if y < 2013 else 3e6) for y in years for m in range(1, 13)
    ]
    assert read_earnings(path).warnings == ()


ONE_YEAR = "연도,월소득\n2019,2000000\n"
DOUBTS = {
    "육아휴직": gapped("비고", "", "육아휴직"),
    "일부 미납": gapped("비고", "", "일부 미납"),
    "미납(3개월)": gapped("비고", "", "미납(3개월)"),
    "납부예외 해제": gapped("비고", "", "납부예외 해제"),
    "미납(추후 완납)": gapped("메모", "", "미납(추후 완납)"),
    "공무원": gapped("가입자의 종류", "사업장", "공무원"),
    "건강보험": gapped("건강보험", "", "미납"),
    "성명": gapped("성명", "홍길동", "성춘향"),
    "2013-01~2013-12": gapped("납부여부", "Y", ""),
    "자격상실": gapped("비고", "", "자격상실"),
    "2013.01.01": "기간,월소득\n2005.01.01 ~ 2013.01.01,2000000",
    "FTE": gapped("FTE", "1", "0.5"),
    "미납액": gapped("미납액", "0", "2160000"),
    "납부예외 기간": gapped("납부예외 기간", "", "2013-03~2013-05"),
    "무급": gapped("사업장명", "가나상회", "가나상회 무급"),
    "보험료": gapped("보험료", "180000", "0"),
    "쉬었음": gapped("", "", "쉬었음"),
    "반환월수": "연도,월소득,납부월수,반환월수\n2019,2000000,12,12",
    "3월은 쉼": ONE_YEAR + "※ 3월은 쉼",
    "excluding": "Earnings, excluding 2018\n\n".replace(",", "") + ONE_YEAR,
    "부부 합산": "연도,월소득(부부 합산)\n2019,2000000",
    "연소득": ONE_YEAR + "연도,연소득\n2020,36000000",
    "each month": "기간,소득\n2005-01~2012-12,192000000",
    "each year": "시작,종료,연소득\n2001-01,2005-12,100000000",
    "2005-01, 2014-01": dated("연월", "2005-01", "2014-01"),
    "2005, 2014": dated("연도", "2005", "2014"),
    "joining after the 1st": dated(
        "취득일,상실일", "2005-01-15,2013-01-10", "2013-01-20,2021-01-01"
    ),
    "has no day": dated("취득월,상실월", "2005-01,2013-01", "2014-01,2021-01"),
    "dated the 1st": dated("start,end", "2005-01-01,2013-01-01", "2014-01-01,2021-01-01"),
    "which months": "기간,월소득,납부월수,미납월수\n2005-01~2012-12,2000000,94,2",
    "90000000": "연도,연소득\n2019,24000000\n2020,36000000\n합계,90000000",
    "가입월수 10": "가입월수,10\n" + ONE_YEAR,
    "소득 없었음": "3월은 소득 없었음\n" + ONE_YEAR,
    "해외 체류": "※ 해외 체류\n" + ONE_YEAR,
    "3월 미납": "총 가입기간 12개월\n3월 미납\n" + ONE_YEAR,
    "미납내역": {"미납내역": [["연도", "월소득"], [2019, 2e6]]},
    "2020 평균": ONE_YEAR + "2020 평균,3000000",
    "종합계측": "연도,월소득,사업장\n2019,2000000,가나상회\n,3000000,종합계측",
    "있음": "연도,월소득,미납\n2018,2000000,\n2019,2000000,있음",
    "돌려받음": "연도,월소득,납부월수,비고\n2019,2000000,12,돌려받음",
    "Check its unit": "연도,월소득(천원)\n2019,2000000",
    "2020-01~2020-12 is under": ONE_YEAR + "2020,30000",
    "메모": {"소득": [["연도", "월소득"], [2019, 2e6]], "메모": [["2019년 3월 미납"]]},
}


@pytest.mark.parametrize("named", DOUBTS)
def test_what_is_unread_or_assumed_is_named_in_a_warning(save, named):
    path = save(DOUBTS[named])
    [warning] = read_earnings(path).warnings
    assert named in warning.en
    assert describe(path)["warnings"] == [warning.en]


def test_a_fault_in_earnings_is_not_blamed_on_a_table_by_age(save):
    with pytest.raises(InputError, match="the income is missing"):
        describe(save("기간,월소득,납부월수,미납월수\n2005-01~2012-12,,94,2\n2014,3000000,12,0"))


def test_a_fault_in_earnings_is_not_hidden_by_one_in_a_table_by_age(save):
    text = "총 가입기간 24개월\n2013-01 ~ 2013-12,2,000,000원,12개월,2,160,000원,0개월,0원"
    with pytest.raises(InputError, match="is 24 months, but its rows have 12 paid"):
        describe(save(text))


def test_inspect_lists_what_was_ignored(save):
    assert describe(save(CAREERS["harmless columns"]))["ignored"] == [
        f"column {name!r}" for name in ("No.", "성명", "사업장명", "연금보험료")
    ]


@pytest.mark.parametrize(
    ("more", "row", "months"),
    [
        ("", "2005-03-15,2005-07-01,2000000", [4, 5, 6]),
        ("", "2005-03-01,2005-07-01,2000000", [3, 4, 5, 6]),  # proviso 1: joined on the 1st
        ("", "2005-03-01,2005-03-20,2000000", []),  # unless cover is lost in that month
        ("", "2005-03-15,2005-04-01,2000000", []),
        (",가입종별", "2005-03-15,2005-07-01,2000000,임의계속", [3, 4, 5, 6]),  # proviso 2
        (",납부월수", "2005-03-15,2005-07-01,2000000,4", [3, 4, 5, 6]),  # proviso 3: by choice
        (",납부월수", "2005-03-15,2005-07-01,2000000,3", [4, 5, 6]),
        (",가입월수", "2005-11-15,2006-03-01,2000000,3", [12, 1, 2]),
    ],
)
def test_the_month_of_joining_follows_article_17(save, more, row, months):
    later = "2010-01-01,2010-02-01,2000000" + (",1" if "월수" in more else "")
    found = read_earnings(save(f"취득일,상실일,기준소득월액{more}\n{row}\n{later}"))
    assert found.months.tolist() == [*months, 1]


def test_joining_twice_in_mid_month_leaves_a_refund():
    """Two spells of 60 calendar months are 59 each by article 17(1), and so short of 120."""
    file = Path(__file__).with_name("files") / "joined_mid_month.csv"
    result = overview.summary(overview.Parameters(earnings=file, birth_year=1966))
    assert (result["service_months"], result["monthly_pension"]) == (118, 0)
    assert result["refund"] > 0
