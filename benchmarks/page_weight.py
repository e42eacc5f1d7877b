"""The bytes that each page of the site makes a browser load, uncompressed and with its fonts.

KPENSION_SITE names a site that is already built.
"""

import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import urlsplit
from urllib.request import url2pathname

from playwright.sync_api import Browser, sync_playwright

from benchmarks.harness import Result

_LIMITS = {False: 1.5, True: 3.5}  # MB, by whether the page has mathematics
_KINDS = {False: "without mathematics", True: "with mathematics"}


def weigh(browser: Browser, page: Path) -> tuple[bool, float]:
    """Whether it has mathematics, and its megabytes with every fold open and a search made."""
    with browser.new_page() as tab:
        addresses: set[str] = set()
        tab.on("request", lambda request: addresses.add(request.url))
        tab.goto(page.as_uri() + "?q=2070" * (page.stem == "search"))
        tab.evaluate("document.querySelectorAll('details').forEach(fold => fold.open = true)")
        tab.evaluate("document.querySelectorAll('img').forEach(img => img.loading = 'eager')")
        tab.wait_for_load_state("networkidle")
        mathematics = tab.locator("article .math").count() > 0
    files = {Path(url2pathname(urlsplit(a).path)) for a in addresses if a.startswith("file:")}
    # A browser that has a Korean font of its own does not ask for the site's.
    files |= set(page.parent.glob("_static/korean.woff"))
    return mathematics, sum(file.stat().st_size for file in files) / 1e6


@contextmanager
def browsing() -> Iterator[tuple[Browser, Path]]:
    """A browser, and a site to open in it."""
    names = (os.environ.get("KPENSION_CHROMIUM", ""), "chromium", "google-chrome")
    if not (program := next(filter(None, map(shutil.which, names)), None)):
        sys.exit("This benchmark needs Chromium on PATH, or named in KPENSION_CHROMIUM.")
    with tempfile.TemporaryDirectory() as scratch, sync_playwright() as playwright:
        site = Path(os.environ.get("KPENSION_SITE") or Path(scratch, "site")).absolute()
        if not site.is_dir():
            build = [sys.executable, "-m", "kpension", "build", "--format", "html", "--out"]
            subprocess.run([*build, site], check=True, capture_output=True)
        yield playwright.chromium.launch(executable_path=program), site


def measure() -> list[Result]:
    with browsing() as (browser, site):
        pages = [site / "index.html", *site.glob("*/*.html")]
        weights = {page.relative_to(site).as_posix(): weigh(browser, page) for page in pages}
    results = []
    for kind, limit in _LIMITS.items():
        sizes = {name: size for name, (mathematics, size) in weights.items() if mathematics == kind}
        name = max(sizes, key=lambda page: sizes[page])
        work = f"The heaviest of {len(sizes)} pages {_KINDS[kind]}, `{name}`"
        results.append(Result(work, sizes[name], "MB", f"under {limit}", sizes[name] < limit))
    return results
