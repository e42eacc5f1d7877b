"""A chapter's first cell: its parameters, each with the type and help that papermill shows."""

import ast
import json
from collections.abc import Mapping

from kpension.analysis import registry
from kpension.errors import BuildError
from kpension.messages import joined, message
from kpension.parameters import Parameter
from kpension.report.settings import CELL_HEADING

_TYPES = {"number": "float", "integer": "int", "flag": "bool"}
_LANGUAGE = 'lang: str = "ko"  # Language / 언어 [ko, en]'
_CHAPTERS = "chapters: dict = {}  # Changed parameters, by chapter / 장별로 바꾼 매개변수"
_PLANS = (
    "shared: dict = {}  # Parameters of reforms that all plans share / 모든 안에 공통인 매개변수",
    "plans: dict = {}  # Each plan's title and parameters, by name / 안별 제목과 매개변수",
)


def declared_cell(name: str) -> str:
    lines = [CELL_HEADING, _LANGUAGE]
    if registry.is_chapter(name):
        declared = registry.chapter(name).parameters.declared()
        lines += [_line(key, parameter) for key, parameter in declared.items()]
    elif name == registry.PLANS:
        lines += _PLANS
    elif name == registry.FRONT_PAGE:
        lines.append(_CHAPTERS)
    return "\n".join(lines)


def with_values(cell: str, values: Mapping[str, object]) -> str:
    """Each assignment is one line."""
    lines, unused = cell.encode().split(b"\n"), dict(values)
    for node in ast.parse(cell).body:
        assert isinstance(node, ast.AnnAssign)
        assert node.value
        if (name := ast.unparse(node.target)) in unused:
            line, old = lines[node.lineno - 1], node.value
            new = _literal(unused.pop(name)).encode()
            lines[node.lineno - 1] = line[: old.col_offset] + new + line[old.end_col_offset :]
    if unused:
        raise BuildError(message("command.stale_cell", names=joined(unused)))
    return b"\n".join(lines).decode()


def _line(key: str, parameter: Parameter) -> str:
    kind = _TYPES.get(parameter.kind, "str")
    # papermill cannot read `float | None`, or a line with a second equals sign.
    kind = f'"Optional[{kind}]"' if parameter.default is None else kind
    meaning = f"{parameter.label.en} / {parameter.label.ko} [{parameter.allowed}]"
    return f"{key}: {kind} = {_literal(parameter.default)}  # {meaning.replace('=', ':')}"


def _literal(value: object) -> str:
    return json.dumps(value, ensure_ascii=False) if isinstance(value, str) else repr(value)
