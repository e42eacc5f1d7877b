import gc
import os
import pkgutil
from importlib import import_module
from pathlib import Path

import pytest
from hypothesis import HealthCheck, is_hypothesis_test, settings

import kpension
from kpension.book.jobs import CHILD_ENVIRONMENT
from tests.reference_notebook import Reference, stop_kernels
from tests.scheduling import InOrder, place_of

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=[HealthCheck.too_slow, HealthCheck.filter_too_much],
)
settings.load_profile("seeded")
os.environ["KPENSION_STRICT"] = "1"  # a deprecation in a chapter fails here, and not for a user
os.environ["KPENSION_LANG"] = "en"  # whatever the developer's locale
os.environ |= {k: v for k, v in CHILD_ENVIRONMENT.items() if k.startswith("MALLOC")}  # for speed


def pytest_xdist_make_scheduler(config, log):
    return InOrder(config, log)


@pytest.hookimpl(wrapper=True)
def pytest_collect_file(file_path, parent):
    found = yield
    if found and file_path.suffix == ".ipynb":
        return [Reference.from_parent(parent, path=file_path)]
    return found


def pytest_sessionfinish():
    stop_kernels()


def pytest_collection_modifyitems(items):
    items.sort(key=place_of)


def pytest_collection_finish(session):
    """Hypothesis also draws the literals of whichever modules are loaded. With all of them loaded,
    the seeded examples do not depend on the tests that a worker happened to run before."""
    if any(is_hypothesis_test(getattr(item, "obj", None)) for item in session.items):
        for module in pkgutil.walk_packages(kpension.__path__, "kpension."):
            if module.name != "kpension.__main__":
                import_module(module.name)
    gc.freeze()  # or every full collection would walk all the imports and collected tests
    gc.set_threshold(50_000)


@pytest.fixture(scope="session")
def sample():
    """Finds a real statistical download, which the repository may not hold."""

    def find(name):
        folder = os.environ.get("KPENSION_SAMPLES")
        if not folder:
            pytest.skip("KPENSION_SAMPLES does not name a folder of statistical downloads")
        path = Path(folder) / name
        assert path.is_file(), f"{name} is missing from KPENSION_SAMPLES"
        return path

    return find
