import csv

import openpyxl
import pytest

from kpension.errors import InputError
from tests.korean import english_in


@pytest.fixture
def save(tmp_path):
    """Writes text or rows as a user's file; a dict of rows becomes a workbook."""

    def write(content, encoding="utf-8", delimiter=","):
        path = tmp_path / ("표 1.xlsx" if isinstance(content, dict) else "표 1.csv")
        if isinstance(content, dict):
            book = openpyxl.Workbook(write_only=True)
            for name, rows in content.items():
                sheet = book.create_sheet(name)
                for row in rows:
                    sheet.append(row)
            book.save(path)
        elif isinstance(content, str):
            path.write_text(content, encoding=encoding)
        else:
            with path.open("w", encoding=encoding, newline="") as file:
                csv.writer(file, delimiter=delimiter).writerows(content)
        return path

    return write


@pytest.fixture(autouse=True)
def _refusals_are_korean_too(monkeypatch):
    """Every bad file of these tests also tries the Korean of its refusal."""
    raised, create = [], InputError.__init__

    def record(error, *args):
        create(error, *args)
        raised.append(error.words)

    monkeypatch.setattr(InputError, "__init__", record)
    yield
    assert [words.ko for words in raised if words.ko == words.en or english_in(words.ko)] == []
