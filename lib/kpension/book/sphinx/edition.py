"""What Sphinx is told about the edition that it renders."""

from typing import TypedDict

from kpension.text import Language


class Edition(TypedDict):
    """`folder` holds the executed pages, as `sources/` and `results/`. All words are plain text."""

    lang: Language
    folder: str
    words: dict[str, str]
    other_languages: dict[str, str]
    pdf: bool
    address: str
    scenario: str
    changes: list[str]
    inputs: list[str]  # the user's files, which the site's package must not carry
