"""Finding English that was left in a Korean sentence."""

import re

_AS_TYPED = re.compile(
    r"""'[^']*'(?:\([a-z ]+\))?|"[^"]*"|`[^`]*`|\S*[/\\]\S*|(?:kpension|pip) [a-z -]+"""
)


def english_in(korean: str) -> list[str]:
    """Phrases such as "row 3" and "is not". Names, paths, commands and quotations may stay."""
    words = _AS_TYPED.sub("_", korean)
    return re.findall(r"(?<![\w.-])[A-Za-z][a-z]* (?:[a-z]+|\d+)(?![\w=-])|Text\(|Place\(", words)
