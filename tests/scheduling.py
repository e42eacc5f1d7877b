"""Which tests share a worker, and in what order, so that the workers finish together."""

import re

from xdist.scheduler import LoadFileScheduling

# These read every page at its defaults, which one worker then runs only once.
PAGES = "tests/chapters/test_editions.py"
WITH_PAGES = (
    "tests/book/test_costing.py",
    "tests/chapters/test_every_parameter.py",
    "tests/test_next_year.py",
    "tests/test_released_results.py",
)
# The book is built first, and read only after other long work, so that no worker waits for it.
FIRST = [
    "tests/site/test_book.py",
    PAGES,
    "tests/site/",
    "tests/book/test_guide.py",
    "tests/chapters/",
    "tests/book/",
    "tests/test_",
    "tests/analysis/",
    "tests/references/",
]


def unit_of(test):
    """Its file, but a page's two reference notebooks are one: they share its projections."""
    file = test.partition("::")[0]
    return PAGES if file in WITH_PAGES else re.sub(r"references/\w+/", "references/", file)


def place_of(item):
    unit = unit_of(item.nodeid)
    return next((i for i, start in enumerate(FIRST) if unit.startswith(start)), len(FIRST)), unit


class InOrder(LoadFileScheduling):
    def __init__(self, config, log):
        config.option.loadscopereorder = False  # which would go by the number of tests
        super().__init__(config, log)

    def _split_scope(self, nodeid):
        return unit_of(nodeid)
