"""Finding English that was left in a Korean sentence."""

import re

_AS_TYPED = re.compile(
    r"""'[^']*'(?:\([a-z ]+\))?|"[^"]*"|`[^`]*`|\S*[/\\]\S*|(?:kpension|pip) [a-z -]+"""
)
_ENGLISH = re.compile(r"(?<![\w.-])[A-Za-z][a-z]* (?:[a-z]+|\d+)(?![\w=-])|Text\(|Location\(")


def english_in(korean: str) -> list[str]:
    """Phrases such as "row 3" and "is not". Names, paths, commands and quotations may stay."""
    return _ENGLISH.findall(_AS_TYPED.sub("_", korean))
