"""One figure for each age group, with the groups following one another from age 0."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from itertools import pairwise

from kpension.errors import InputError, refusal
from kpension.inputs.tables.crosstab import Figure
from kpension.inputs.tables.numerals import is_missing
from kpension.inputs.tables.vocabulary import Ages
from kpension.messages import message
from kpension.values import quoted

CENTENARIAN = 100

Groups = list[tuple[Ages, Figure]]


def one_series(figures: Iterable[Figure]) -> dict[Ages, Figure]:
    """One figure for each age: of several series, the national or medium one."""
    by_age: dict[Ages, list[Figure]] = defaultdict(list)
    for figure in figures:
        if figure.label.ages:
            by_age[figure.label.ages].append(figure)
    if any(len(rivals) > 1 for rivals in by_age.values()):
        best = max(figure.label.standing for rivals in by_age.values() for figure in rivals)
        by_age = {
            ages: main
            for ages, rivals in by_age.items()
            if (main := [figure for figure in rivals if figure.label.standing == best])
        }
    for ages, (first, *others) in by_age.items():
        for other in others:
            if other.text != first.text:
                raise _clash(ages, first, other)
    return _with_widths({ages: rivals[0] for ages, rivals in by_age.items()})


def fit_together(series: dict[Ages, Figure], *, ragged_from: int) -> Groups:
    """The finest groups that follow one another from age 0, leaving out those that overlap.

    Blank figures from the age `ragged_from` end the table there; earlier ones are gaps.
    """
    given = {ages: figure for ages, figure in series.items() if not is_missing(figure.text)}
    routes: dict[int | None, list[Ages]] = {0: []}
    for ages in sorted(given, key=lambda ages: ages.start):
        if ages.start in routes:
            route = [*routes[ages.start], ages]
            if len(route) > len(routes.get(ages.stop, [])):
                routes[ages.stop] = route
    reach = max(stop for stop in routes if stop is not None)
    route = routes.get(None, routes[reach])
    # A wide open group is a subtotal, and must not hide a gap among the finer groups.
    if None in routes and len(routes[reach]) > len(route) + 1 and reach >= ragged_from:
        route = routes[reach]
    beyond = [ages for ages in given if ages.start > reach]
    blank = next(
        (f for ages, f in series.items() if ages.start == reach and ages not in given), None
    )
    if blank and (not route or (beyond and reach < ragged_from)):
        raise refusal("ages.missing_figure", place=blank.place, age=reach)
    if beyond and not blank:
        after = min(beyond, key=lambda ages: ages.start)
        key = "ages.age" if after.start == reach + 1 else "ages.ages"
        gap = message(key, first=reach, last=after.start - 1)
        raise refusal("ages.gap", place=given[after].place, ages=gap)
    stray = [ages for ages in given if ages.stop is None and ages.start < reach]
    if None not in routes and stray:
        raise refusal("ages.open_inside", place=given[stray[0]].place, age=stray[0].start)
    return [(ages, given[ages]) for ages in route]


def _with_widths(series: dict[Ages, Figure]) -> dict[Ages, Figure]:
    """Read 0, 1, 5, 10 ... as the first ages of groups, and a last such age as an open group."""
    starts = sorted(ages.start for ages in series if ages.alone)
    steps = Counter(later - earlier for earlier, later in pairwise(starts))
    step = steps.most_common(1)[0][0] if len(starts) > 5 else 1
    step = step if step in (5, 10) else 1
    oldest = max((ages.start for ages in series), default=0)
    stops: dict[int, int | None] = {start: start + step for start in starts}
    for start, following in pairwise(starts):
        stops[start] = min(following, start + step)
    if oldest in stops and Ages(oldest, None) not in series:
        stops[oldest] = None if step > 1 or oldest >= CENTENARIAN else oldest + 1
    return {
        Ages(ages.start, stops[ages.start], True) if ages.alone else ages: figure
        for ages, figure in series.items()
    }


def _clash(ages: Ages, first: Figure, other: Figure) -> InputError:
    one, another = (quoted(" ".join(figure.label.words)) for figure in (first, other))
    cause = message("ages.rivals" if one != another else "ages.twice", one=one, another=another)
    row, column = first.row, first.column + 1
    return refusal(
        "ages.clash", place=other.place, age=ages.start, row=row, column=column, cause=cause
    )
