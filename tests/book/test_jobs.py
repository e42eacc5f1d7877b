import _thread
import io
import os
import signal
import sys
import threading

import pytest
from jupyter_client.kernelspec import KernelSpec

from kpension.book import kernel
from kpension.book.jobs import Crew
from kpension.book.notebook import code_notebook
from kpension.errors import BuildError, shortage
from kpension.progress import progress


@pytest.fixture
def interruptible():
    """A shell starts its background jobs with Ctrl-C ignored."""
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, before)


def test_ctrl_c_does_not_wait_for_the_job(interruptible):
    """As on Windows, `interrupt_main` does not wake a thread that is waiting."""
    crew, killed, outcome = Crew(), threading.Event(), []

    def job():
        with crew.watching(killed.set):
            killed.wait(0.3)  # until the main thread has begun to wait
            _thread.interrupt_main()
            outcome.append(killed.wait(30))

    with pytest.raises(KeyboardInterrupt):
        crew.run([job])
    assert outcome == [True]


@pytest.mark.parametrize(
    "statement",
    [
        "bytearray(2**60)",
        pytest.param(
            "import os; os.kill(os.getpid(), 9)",
            marks=pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals"),
        ),
    ],
)
def test_a_child_without_memory_is_recognised(statement):
    with pytest.raises(BuildError) as failure:
        Crew().python("timeit", statement)
    assert "out of memory" in shortage(failure.value)


@pytest.mark.parametrize("terminal", [False, True])
def test_a_bar_is_drawn_only_on_a_terminal(monkeypatch, terminal):
    stream = type("Stream", (io.StringIO,), {"isatty": lambda _: terminal})()
    monkeypatch.setattr(sys, "stderr", stream)
    with progress(2000, "Cases") as advance:
        for _ in range(2000):
            advance(1)
    plain = "".join(f"Cases: {done} of 2,000\n" for done in ("500", "1,000", "1,500", "2,000"))
    assert "\r" in stream.getvalue() if terminal else stream.getvalue() == plain


@pytest.mark.parametrize(("code", "told"), [("pass", "out of memory"), ("1 / 0", "ZeroDivision")])
def test_a_kernel_that_does_not_start_is_one_error(monkeypatch, capfd, code, told):
    dying = KernelSpec(argv=[sys.executable, "-S", "-c", code], language="python")
    monkeypatch.setattr(kernel._Manager, "kernel_spec", dying)
    with pytest.raises(BuildError, match=told), kernel.Kernels(Crew()) as kernels:
        kernels.call("math", "sqrt", "1")
    assert "Traceback" not in capfd.readouterr().err


def run_cell(code, folder, monkeypatch):
    monkeypatch.setattr(kernel, "read_notebook", lambda *_: code_notebook(code))
    with kernel.Kernels(Crew()) as kernels:
        kernels.execute("page", "en", {}, folder)


DEPRECATIONS = """import numpy, warnings
warnings.simplefilter("always")
for kind in (DeprecationWarning, FutureWarning, numpy.exceptions.VisibleDeprecationWarning):
    warnings.warn("will change", kind)
"""


def test_only_other_warnings_than_deprecations_stop_a_user(tmp_path, monkeypatch):
    monkeypatch.delenv("KPENSION_STRICT")
    with pytest.raises(BuildError, match="RuntimeWarning: invalid value") as failure:
        run_cell(f"{DEPRECATIONS}numpy.sqrt(-1)", tmp_path, monkeypatch)
    assert "will change" not in str(failure.value)


def test_a_deprecation_fails_the_tests(tmp_path, monkeypatch):
    with pytest.raises(BuildError, match="Warning: will change"):
        run_cell(DEPRECATIONS, tmp_path, monkeypatch)


def test_a_kernel_that_dies_at_work_is_not_said_to_have_never_started(tmp_path, monkeypatch):
    with pytest.raises(BuildError, match="the kernel died"):
        run_cell("import os; os._exit(1)", tmp_path, monkeypatch)
