"""The calculator's weight, and the time from a key to the frame that shows its answer."""

from statistics import quantiles

from benchmarks.harness import Result
from benchmarks.page_weight import browsing, weigh

_LIMIT_MB, _LIMIT_MS = 1.5, 50
_TIMER = """window.waits = [];
addEventListener('keydown', ({timeStamp}) => requestAnimationFrame(
    () => setTimeout(() => waits.push(performance.now() - timeStamp))), true)"""
# Each of these keys leaves a value that can be used, so that everything is worked out again.
_TYPING = {
    "monthly_income": ("300000", "5"),
    "final_rate": ("0.1", "5"),
    "subsidy_to_gdp": ("0.0", "1"),
}
_QUERY = "birth_year=1981&career=2005-2012:2500000,2016-2040:3200000&adjustment_from=2036"


def measure() -> list[Result]:
    with browsing() as (browser, site):
        page = site / "ko" / "calculator.html"
        _, megabytes = weigh(browser, page)
        tab = browser.new_page(viewport={"width": 390, "height": 844})
        tab.goto(f"{page.as_uri()}?{_QUERY}")
        tab.evaluate(_TIMER)
        for name, (start, digit) in _TYPING.items():
            tab.fill(f"[name={name}]", start)
            for key in (digit, "Backspace") * 20:
                tab.keyboard.press(key, delay=100)
        slow = quantiles(tab.evaluate("waits"), n=20)[-1]
    return [
        Result("The Korean calculator", megabytes, "MB", "under 1.5", megabytes < _LIMIT_MB),
        Result("A key to its answer, 19 times in 20", slow, "ms", "under 50", slow < _LIMIT_MS),
    ]
