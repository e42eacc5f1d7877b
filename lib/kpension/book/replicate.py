"""`kpension replicate`: the ledger as a file."""

from pathlib import Path

import pandas as pd

from kpension.book.output_folder import staged
from kpension.book.plan import Plan
from kpension.book.record import write_record
from kpension.inputs.scenario import RECORD
from kpension.replication.ledger import ledger_frame, scorecard
from kpension.replication.studies import all_cells, study_scores
from kpension.report.csv_text import csv_text, write_csv


def replicate(out: Path) -> pd.DataFrame:
    """Gives each study's count of cells by status, and the score of those that are tests."""
    with staged(out, ["ledger.csv", RECORD]) as folder:
        write_csv(folder / "ledger.csv", csv_text(ledger_frame(all_cells())))
        write_record(Plan(), folder)
    scores = study_scores()[["tests", "matched", "median_error"]].round(3)
    return scorecard(all_cells(), "study").join(scores)
