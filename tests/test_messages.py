"""Everything that is said to a user is in a catalogue, in both languages."""

import ast
import pickle
import re
import tomllib
from string import Formatter

import pytest

from kpension.analysis import registry
from kpension.errors import BuildError, InputError, refusal, refusals_of, shortage, warn
from kpension.law.national import VERSIONS, national_law
from kpension.messages import message, term
from kpension.resources import PACKAGE
from kpension.text import Text
from tests.korean import english_in

AREAS = {
    path.stem: tomllib.loads(path.read_text("utf-8"))
    for path in (PACKAGE / "messages").glob("*.toml")
}
TERMS = AREAS.pop("terms")
MESSAGES = {f"{area}.{name}": own for area, held in AREAS.items() for name, own in held.items()}
SOURCES = {p.relative_to(PACKAGE).as_posix(): p.read_text("utf-8") for p in PACKAGE.rglob("*.py")}
NODES = {path: list(ast.walk(ast.parse(source))) for path, source in SOURCES.items()}
KEY = re.compile(rf"({'|'.join(AREAS)})\.(?!(?:yml|csv|md|html|js|xlsx|png|svg)$)\w*")


def fields(template):
    return {re.match(r"\w*", f)[0] for _, f, _, _ in Formatter().parse(template) if f is not None}


def calls(*names):
    for path, nodes in NODES.items():
        for node in nodes:
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") in names and node.args:
                yield f"{path}:{node.lineno}", node


def keys_in(path):
    """`area.name`, or `area.` where an f-string goes on to choose the name."""
    texts = (node.value for node in NODES[path] if isinstance(node, ast.Constant))
    return {text for text in texts if isinstance(text, str) and KEY.fullmatch(text)}


def test_each_message_has_both_languages_with_the_same_fields():
    assert [key for key, own in MESSAGES.items() if own.keys() != {"ko", "en"}] == []
    assert [key for key, own in MESSAGES.items() if fields(own["ko"]) != fields(own["en"])] == []


def test_the_korean_is_korean():
    for key, own in MESSAGES.items():
        words = re.sub(r"\{[^}]*\}|%(?:\(\w+\))?[sr]", "_", own["ko"])
        assert re.search("[가-힣]", words) or not re.search("[a-z]{4}", words), key
        assert not english_in(words), key
        assert not re.search("(?<!아)니다|세요|십시오", words), (
            f"{key} is not in the report's 한다체"
        )


def test_a_korean_windows_console_can_show_the_korean():
    korean = "".join([*(own["ko"] for own in MESSAGES.values()), *TERMS.values()])
    assert {letter for letter in korean if not letter.encode("cp949", "ignore")} == set()


def test_each_key_in_the_code_is_in_a_catalogue_and_the_reverse():
    used = {key for path in NODES for key in keys_in(path)}
    assert {key for key in used if not key.endswith(".")} - MESSAGES.keys() == set()
    words = set(re.findall(r"\w+", " ".join(SOURCES.values())))
    for key in MESSAGES.keys() - used:
        area, name = key.split(".")
        assert f"{area}." in used, f"{key} is not used"
        assert re.sub(r"(?<=_)\d+$", "", name) in words, f"{key} is not used"


def test_each_message_is_given_its_fields():
    for where, call in calls("message", "refusal"):
        given = {keyword.arg for keyword in call.keywords}
        if isinstance(key := call.args[0], ast.Constant) and None not in given:
            assert given == fields(MESSAGES[key.value]["en"]), where
    # A key that is chosen first gets its fields elsewhere in its module.
    for path, nodes in NODES.items():
        given = {node.arg for node in nodes if isinstance(node, ast.keyword)}
        if None in given:  # ** of a mapping, whose names are then written as strings
            given |= {node.value for node in nodes if isinstance(node, ast.Constant)}
        given |= {"which"} if path.startswith("inputs") else set()  # from `Cautions`
        for key in keys_in(path) & MESSAGES.keys():
            assert fields(MESSAGES[key]["en"]) <= given, f"{path}: {key}"


def is_bare(node):
    """Whether words are written here, and not taken from a catalogue."""
    if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("message", "refusal"):
        return False
    if isinstance(node, ast.Constant):
        return bool(re.search("[A-Za-z가-힣]", str(node.value)))
    return isinstance(node, ast.JoinedStr) or any(map(is_bare, ast.iter_child_nodes(node)))


def test_no_refusal_or_note_is_a_bare_string():
    for_authors = ("book/arrangement.py", "book/sphinx/maths.py")
    failures = (each for each in calls("BuildError") if not each[0].startswith(for_authors))
    found = [*calls("InputError", "warn"), *failures]
    assert [where for where, call in found if any(map(is_bare, call.args))] == []


def test_each_term_has_its_korean():
    written = {
        node.value
        for _, call in calls("term", "unknown_name")
        for node in (call.args[0], *(getattr(call.args[0], x, None) for x in ("body", "orelse")))
        if isinstance(node, ast.Constant)
    }
    laws = [national_law(version) for version in VERSIONS]
    refusable = {
        name.replace("_", " ")
        for law in laws
        for name, rule in law.rules.items()
        if rule.steps or not all(other.has(name) for other in laws)
    }
    assert (written | refusable) - TERMS.keys() == set()


@pytest.mark.parametrize(
    ("earlier", "later", "korean"),
    [
        ("2000-2010", "2005-2012", "2000-2010과 2005-2012가 겹친다"),
        ("2000-2009", "2005-2011", "2000-2009와 2005-2011이 겹친다"),
    ],
)
def test_a_particle_fits_its_field(earlier, later, korean):
    assert korean in message("value.spells_overlap", earlier=earlier, later=later).ko


def test_a_particle_fits_a_quoted_field():
    said = [message("value.small_amount", name="", value=1, meant=x).ko for x in ("5만", "5조")]
    assert "'5만'으로" in said[0]
    assert "'5조'로" in said[1]


def test_braces_in_a_value_are_only_text():
    assert message("value.no_file", value="{a}").en.startswith("there is no file '{a}'.")


def test_a_refusal_keeps_both_languages_when_wrapped_and_pickled():
    with pytest.raises(InputError) as caught, refusals_of("my.yml", term("chapter")):
        raise refusal("value.not_whole", value=2.5, nearest=2)
    error = pickle.loads(pickle.dumps(caught.value))
    assert error.args == ("my.yml: chapter: 2.5 is not a whole number. Write 2, say.",)
    assert error.words.ko == "my.yml: 장: 2.5 값은 정수가 아니다. 2처럼 정수로 적어야 한다."


@pytest.mark.parametrize(("kind", "base"), [(InputError, ValueError), (BuildError, RuntimeError)])
def test_an_error_may_still_be_plain_text(kind, base):
    error = kind("plain {text}")
    assert isinstance(error, base)
    assert (str(error), error.words) == ("plain {text}", Text("plain {text}", "plain {text}"))


def test_the_terminal_has_a_language_and_exceptions_do_not(monkeypatch, capsys):
    monkeypatch.setenv("KPENSION_LANG", "ko")
    warn(Text("하나", "one"))
    assert capsys.readouterr().err == "kpension: 참고: 하나\n"
    assert shortage(MemoryError()).startswith("메모리가 부족하다")
    assert str(refusal("value.in_range")) == "Choose a value in that range."


@pytest.mark.parametrize("name", registry.chapter_names())
def test_every_parameter_is_refused_in_korean(name):
    chapter = registry.chapter(name)
    for key in (*chapter.parameters.declared(), "no_such_name"):
        for value in ("nonsense", 1e19, "1800:1"):
            with pytest.raises(InputError) as caught:
                chapter.parse({key: value})
            korean = caught.value.words.ko
            assert key in korean
            assert re.search("[가-힣]", korean), korean
            assert not english_in(korean), korean


@pytest.mark.parametrize(
    ("values", "korean"),
    [
        ({"law": "1998", "claim_shift_months": 12}, "1998년 국민연금법에는 연기연금 규정이"),
        ({"birth_year": 1950, "entry_year": 2070}, "entry_year와 contribution_years 값을 고쳐야"),
    ],
)
def test_words_put_into_a_refusal_are_korean_too(values, korean):
    with pytest.raises(InputError) as caught:
        registry.chapter("overview").parse(values)
    assert korean in caught.value.words.ko
