"""What was assumed in reading an earnings history."""

from kpension.messages import joined, message
from kpension.text import Text

_MOST_NAMED = 5


class Cautions:
    """One sentence for each kind of doubt, however many rows raise it."""

    def __init__(self) -> None:
        self._subjects: dict[str, dict[str, None]] = {}

    def add(self, key: str, which: str = "") -> None:
        self._subjects.setdefault(key, {})[which] = None

    def sentences(self) -> tuple[Text, ...]:
        found = []
        for key, subjects in self._subjects.items():
            named = joined([*subjects][:_MOST_NAMED])
            if (more := len(subjects) - _MOST_NAMED) > 0:
                named = message("earnings.and_more", named=named, more=more)
            found.append(message(key, which=named))
        return tuple(found)
