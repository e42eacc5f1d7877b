"""Korean particles that fit a computed word: 3%는, 2055년은."""

import re

MARK = "\ue000"  # put after each inserted value; private use, so never in real text
_RIEUL = 8
_CONSONANT_AND_VOWEL_FORMS = [
    ("은", "는"),
    ("이", "가"),
    ("을", "를"),
    ("과", "와"),
    ("과는", "와는"),
    ("과의", "와의"),
    ("과도", "와도"),
    ("이나", "나"),
    ("이라는", "라는"),
    ("이라면", "라면"),
    ("이어서", "여서"),
    ("이어야", "여야"),
    ("이었다", "였다"),
    ("이었고", "였고"),
    ("이었으나", "였으나"),
    ("이었지만", "였지만"),
    *((f"으로{tail}", f"로{tail}") for tail in ("", "는", "도", "서", "써", "의", "만", "부터")),
]
_FORMS = {form: pair for pair in _CONSONANT_AND_VOWEL_FORMS for form in pair}
_FORMS |= {ending: (f"이{ending}", ending) for ending in ("다", "며", "고", "지만", "므로")}
_PARTICLE = re.compile(f"{MARK}+(?P<aside>\\([^()]*\\))?(?P<word>[가-힣]*)")
_SPOKEN = dict(zip("0123456789%pLMNR", "영일이삼사오육칠팔구트트엘엠엔알", strict=True))


def fit(word: str, particle: str) -> str:
    """The form of `particle` that follows `word`. Other endings come back unchanged."""
    if particle not in _FORMS:
        return particle
    spoken = re.sub(r"(?<=\S)\([^()]*\)$|[\W_]+$(?<!%)", "", word.replace(MARK, ""))[-1:]
    syllable = _SPOKEN.get(spoken, spoken)
    final = (ord(syllable) - ord("가")) % 28 if "가" <= syllable <= "힣" else 0
    after_consonant, after_vowel = _FORMS[particle]
    if final == 0 or (final == _RIEUL and after_consonant.startswith("으")):
        return after_vowel
    return after_consonant


def fit_marked(text: str) -> str:
    """Correct the particle after each mark, and remove the marks."""

    def corrected(match: re.Match[str]) -> str:
        before = text[max(0, match.start() - 80) : match.start()]
        return fit_marked(match["aside"] or "") + fit(before, match["word"])

    return _PARTICLE.sub(corrected, text)
