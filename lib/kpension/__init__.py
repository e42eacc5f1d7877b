"""An executable research report on Korea's public pensions."""

__version__ = "0.3.0"
