"""nbval on the references: each page gets a new kernel, which its other edition then reuses."""

import nbval.kernel
from nbval.plugin import IPyNbFile

from kpension.report.blocks import MIME

CLEAR = "import gc; gc.freeze(); gc.set_threshold(50_000); get_ipython().reset()"
nbval.kernel.pformat = type  # it would lay out every message, for a log that is off
_left = {}


class Reference(IPyNbFile):
    def setup(self):
        # The references keep the text outputs, which hold every number shown.
        self.skip_compare += (MIME, "text/html", "stderr")
        self.kernel = _left.pop(self.path.stem, None)
        stop_kernels()
        self.is_first = self.kernel is None
        if self.is_first:
            super().setup()
        clearing = self.kernel.execute_cell_input(CLEAR)
        self.kernel.await_reply(clearing, timeout=60)
        self.kernel.await_idle(clearing, timeout=60)

    def teardown(self):
        if self.is_first and not self.timed_out and self.kernel.is_alive():
            _left[self.path.stem] = self.kernel
        else:
            super().teardown()


def stop_kernels():
    while _left:
        _left.popitem()[1].stop()
