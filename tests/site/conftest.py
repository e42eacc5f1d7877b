"""The book, built once and served on this machine under a sub-path, and a browser to read it."""

import os
import re
import shutil
import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest
from filelock import FileLock

from tests.command_line import kpension

SUB_PATH = "reports/연금 2026"
CHROMIUM_FLAGS = [
    "--disable-quic",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    # The window's own toolbar is a web page too, and would cost each test more than ours does.
    "--disable-features=InitialWebUI,PreloadTopChromeWebUI,WebUIOmniboxAimPopup,WebUIOmniboxPopup,"
    "WebUIOmniboxFullPopup,WebUIReloadButton,SpareRendererForSitePerProcess,PaintHolding",
    "--disable-gpu",
]


@pytest.fixture(scope="session")
def home(tmp_path_factory, worker_id):
    """A working folder that holds the built book and its cache, shared among workers."""
    base = tmp_path_factory.getbasetemp()
    folder = (base if worker_id == "master" else base.parent) / "book"
    with FileLock(folder.with_suffix(".lock")):
        if not (folder / SUB_PATH / "index.html").is_file():
            folder.mkdir(exist_ok=True)
            kpension("build", "--out", SUB_PATH, cwd=folder, KPENSION_CACHE="")
    return folder


@pytest.fixture(scope="session")
def site(home):
    return home / SUB_PATH


class QuietHandler(SimpleHTTPRequestHandler):
    def log_message(self, *_):
        pass


@pytest.fixture(scope="module")
def address(home):
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(QuietHandler, directory=home)) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/{SUB_PATH}"
        server.shutdown()


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import sync_playwright

    if firefox := os.environ.get("KPENSION_FIREFOX"):
        with sync_playwright() as playwright:
            program = shutil.which(firefox) or pytest.fail(f"KPENSION_FIREFOX: no {firefox}")
            # Playwright cannot follow Back into a page that Firefox has kept in memory.
            settings = {"browser.sessionhistory.max_total_viewers": 0}
            yield playwright.firefox.launch(
                channel="moz-firefox", executable_path=program, firefox_user_prefs=settings
            )
        return
    names = filter(None, [os.environ.get("KPENSION_CHROMIUM"), "chromium", "google-chrome"])
    if not (program := next(filter(None, map(shutil.which, names)), None)):
        stop = pytest.fail if os.environ.get("CI") == "true" else pytest.skip
        stop("Chromium is not on PATH; install it, or name it in KPENSION_CHROMIUM")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=CHROMIUM_FLAGS)


@pytest.fixture
def saving(browser):
    if browser.browser_type.name == "firefox":
        pytest.skip("Firefox saves a file that a script made without telling Playwright")


def is_fault(said):
    """Firefox logs an error for a font that it gave up on leaving a page (NS_BINDING_ABORTED)."""
    abandoned_font = r"download failed \(font-family: .*\): status=2152398850 "
    return said.type == "error" and not re.match(abandoned_font, said.text)


def watched_tab(browser, address):
    """With its faults: any console error, failed request or request beyond the site."""
    context, faults = browser.new_context(), []
    page = context.new_page()
    page.set_default_timeout(60_000)
    if browser.browser_type.name == "firefox":  # which cannot emulate it: the theme's button can
        page.emulate_media = lambda color_scheme: page.add_init_script(
            f"try {{ localStorage.mode = '{color_scheme}' }} catch {{}}"  # a blank tab has none
        )
    own = ("/".join(address.split("/")[:4]), "file:", "data:", "blob:")
    context.on("request", lambda sent: sent.url.startswith(own) or faults.append(sent.url))
    if browser.browser_type.name == "firefox":  # Chromium's flags stop these, at less cost
        context.route(lambda url: not url.startswith(own), lambda route: route.abort())
    page.on("console", lambda said: is_fault(said) and faults.append(said.text))
    page.on("pageerror", lambda error: faults.append(str(error)))
    return page, faults


@pytest.fixture
def tab(browser, address):
    page, faults = watched_tab(browser, address)
    yield page
    page.context.close()
    assert faults == []


@pytest.fixture(scope="module")
def kept_open(browser, address):
    return watched_tab(browser, address)


@pytest.fixture
def same_tab(kept_open):
    """Its scripts stay compiled from test to test. For tests that leave no setting behind."""
    page, faults = kept_open
    page.goto("about:blank")  # or an address that differs only after its # would load nothing
    faults.clear()
    page.set_viewport_size({"width": 1280, "height": 720})
    yield page
    assert faults == []
