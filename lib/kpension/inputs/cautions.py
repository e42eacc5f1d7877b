"""The readers' warnings and refusals, in the words of `cautions.toml`."""

import tomllib
from pathlib import Path

from kpension.errors import InputError
from kpension.text import Text

_MOST_NAMED = 5
_SENTENCES = tomllib.loads(Path(__file__).with_suffix(".toml").read_text("utf-8"))


def caution(name: str, subject: str, **more: object) -> Text:
    return Text(*(_SENTENCES[name][own].format(subject, **more) for own in ("ko", "en")))


def refusal(name: str, place: str, **more: object) -> InputError:
    return InputError(_SENTENCES["refused"][name]["en"].format(place, **more))


class Cautions:
    """One sentence for each kind of doubt, however many rows raise it."""

    def __init__(self) -> None:
        self._subjects: dict[str, dict[str, None]] = {}

    def add(self, name: str, subject: str = "") -> None:
        self._subjects.setdefault(name, {})[subject] = None

    def sentences(self) -> tuple[Text, ...]:
        found = []
        for name, subjects in self._subjects.items():
            more = len(subjects) - _MOST_NAMED
            named = ", ".join([*subjects][:_MOST_NAMED])
            ko, en = (f" 외 {more}건", f" and {more} more") if more > 0 else ("", "")
            found.append(Text(caution(name, named + ko).ko, caution(name, named + en).en))
        return tuple(found)
