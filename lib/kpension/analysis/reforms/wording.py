"""A reform stated in full, from the rules that it comes to and not from the flags that set it."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from kpension.analysis.reforms import case
from kpension.analysis.reforms.parameters import Parameters
from kpension.arrays import FloatArray
from kpension.law.reform import Reform, government_plan
from kpension.member.benefit import replacement_rate
from kpension.national import valuation
from kpension.national.valuation import BASE_YEAR, FURTHEST_YEAR
from kpension.text import Text

_YEARS = valuation.years_to(FURTHEST_YEAR, BASE_YEAR - 1)
_BORN = np.arange(1950, 2250)


def provisions(p: Parameters) -> pd.DataFrame:
    """A sentence for each rule that is not today's law's."""
    said = dict(_provisions(case.reform(p), Reform()))
    return pd.DataFrame({"provision": said}, dtype=object).rename_axis("lever")


def _provisions(reform: Reform, today: Reform) -> Iterator[tuple[str, Text]]:
    law, now = reform.national_law(), today.national_law()
    if reform.law != today.law:
        ko = f"현행법 대신 {reform.law}년 개정법에서 출발한다."
        yield "law", Text(ko, f"It starts from the law of {reform.law}, in place of today's.")
    if reform.graded_rises:
        start, rate = reform.graded_start, _pct(reform.last_rate)
        slow, *_, fast = sorted(government_plan("graded_rises").values())
        yield (
            "contribution_rate",
            Text(
                f"보험료율은 {start}년부터 {rate}까지 오르되, 해마다 50대 이상은 {_pct(fast)}p, "
                f"30세 미만은 {_pct(slow)}p씩으로 세대마다 속도가 다르다.",
                f"From {start} the contribution rate rises to {rate}, graded from {_points(fast)} "
                f"a year for those over 49 to {_points(slow)} for those under 30.",
            ),
        )
    elif not np.allclose(rates := law.contribution_rate(_YEARS), now.contribution_rate(_YEARS)):
        path = _path(rates, now.contribution_rate(_YEARS))
        yield (
            "contribution_rate",
            Text(f"보험료율은 {path.ko}.", f"The contribution rate {path.en}."),
        )
    if not np.allclose(rates := replacement_rate(law, _YEARS), replacement_rate(now, _YEARS)):
        path = _path(rates, replacement_rate(now, _YEARS))
        yield (
            "replacement_rate",
            Text(
                f"그해의 가입기간에 적용하는 소득대체율(40년 기준)은 {path.ko}.",
                f"For each year's service, the 40-year replacement rate {path.en}.",
            ),
        )
    ages = reform.pension_ages(_BORN)
    if (later := ages > today.pension_ages(_BORN)).any():
        first, last, age = _BORN[later][0], _BORN[ages.argmax()], f"{ages.max():.4g}"
        yield (
            "pension_age",
            Text(
                f"수급개시연령은 {first}년생부터 늦어져 {last}년생부터 {age}세가 된다.",
                f"The pension age rises from births of {first}, and is {age} from those of {last}.",
            ),
        )
    if (later := (ends := reform.paying_ends(_BORN)) > today.paying_ends(_BORN)).any():
        first, end, share = _BORN[later][0], ends.max(), _pct(reform.contribution_take_up)
        yield (
            "contribution_age",
            Text(
                f"{first}년생부터 보험료를 {end - 1}세까지(늦어도 수급개시연령 전까지) 내며, "
                f"59세 납부자의 {share}가 계속 낸다고 가정한다.",
                f"From births of {first}, paying stops at {end}, or at pension age if that is "
                f"sooner; {share} of those who pay at 59 are assumed to go on.",
            ),
        )
    if year := reform.adjustment_from:
        life, floor = _pct(reform.adjustment_longevity), _pct(reform.adjustment_floor)
        yield (
            "adjustment_from",
            Text(
                f"{year}년부터 연금 인상률은 물가상승률에서 가입자 감소율과 {life}를 뺀 값이며, "
                f"최저 {floor}이다.",
                f"From {year} pensions rise by inflation, less the fall in members and {life}, "
                f"but by at least {floor}.",
            ),
        )
    if reform.subsidy_to_gdp:
        year, share = reform.subsidy_from or reform.change_from, _pct(reform.subsidy_to_gdp)
        yield (
            "subsidy_to_gdp",
            Text(
                f"{year}년부터 국고가 해마다 GDP의 {share}를 지원한다.",
                f"From {year} the Treasury pays in {share} of GDP a year.",
            ),
        )
    if shift := reform.return_shift:
        size, year = _pct(abs(shift)), reform.return_from
        ko, en = ("높다", "higher") if shift > 0 else ("낮다", "lower")
        yield (
            "return_shift",
            Text(
                f"{f'{year}년부터 ' if year else ''}기금 운용수익률이 {size}p {ko}고 가정한다.",
                f"The fund's return is assumed to be {_points(abs(shift))} {en}"
                f"{f' from {year}' if year else ''}.",
            ),
        )


def _path(rates: FloatArray, today: FloatArray) -> Text:
    """Its runs of equal yearly steps, from the year in which it leaves today's law."""
    t, ko, en = int(np.argmax(~np.isclose(rates, today))), [], []
    steps = np.append(np.round(np.diff(rates, prepend=rates[0]), 9), np.nan)
    while t < len(rates):
        end = t + int(np.argmax(steps[t:] != steps[t])) - 1
        first, last, level = _YEARS[t], _YEARS[end], _pct(rates[end])
        if steps[t] and end > t:
            size, sign = abs(steps[t]), int(steps[t] > 0)
            ko.append(
                f"{first}년부터 해마다 {_pct(size)}p씩 {('내려', '올라')[sign]} {last}년에 {level}"
            )
            en.append(
                f"{('falls', 'rises')[sign]} by {_points(size)} a year from {first} to {level} "
                f"in {last}"
            )
        elif steps[t] or not ko:
            ko.append(f"{first}년부터 {level}")
            en.append(f"is {level} from {first}")
        t = end + 1
    return Text(f"{', '.join(ko)}이다", ", and ".join(en))


def _points(fraction: float) -> str:
    size = _pct(fraction).removesuffix("%")
    return f"{size} point{'s' * (size != '1')}"


def _pct(fraction: float) -> str:
    return f"{round(100 * float(fraction), 2):g}%".replace("-", "−")
