"""Fit what Kim, Han and Jung (2011) do not print: discount rates, a level, early claiming.

Run `python -m scripts.fit_kim2011` to rewrite the fitted files of `data/studies/kim2011/inputs`.
"""

from scipy.optimize import brentq, least_squares

from kpension.arrays import FloatArray
from kpension.national.assumptions import EarlyPool
from kpension.replication.early_deferred import FITTED_CELLS, FITTED_FILE, STUDY, TABLE_5_CELLS
from kpension.replication.early_deferred.tables import at_rate, table_5_on_path
from kpension.replication.ledger import printed
from kpension.replication.outlook.early_claims import POOL_FILE, fit_errors
from scripts.fitted_file import save


def fit(table: str) -> float:
    """The rate that gives the table's fitted cell, to a tenth of a point."""
    row, column = FITTED_CELLS[table]
    target = printed(STUDY, table)[column][row]
    rate = brentq(lambda rate: at_rate(table, rate)[column][row] - target, 0.0, 0.06)
    return round(float(rate), 3)


def fit_table_5() -> dict[str, float]:
    """Each number from its own cell: the rates to half a point, and the level to the won."""
    fitted = {"level": 1.0, "early_rate": 0.0, "late_rate": 0.0}

    def gap(value: float, name: str) -> float:
        row, column = TABLE_5_CELLS[name]
        ours = table_5_on_path(**fitted | {name: value})
        return float(ours[column][row] - printed(STUDY, "5")[column][row])

    for name in TABLE_5_CELLS:
        low, high, step = (1e5, 1e7, 1.0) if name == "level" else (0.0, 0.1, 0.005)
        fitted[name] = round(step * round(brentq(gap, low, high, args=(name,)) / step), 3)
    return fitted


def fit_pool() -> dict[str, float]:
    def errors(x: FloatArray) -> FloatArray:
        return fit_errors(EarlyPool(share=x[0], rate=x[1], reached_in=x[2]))

    share, rate, year = least_squares(
        errors,
        x0=[0.5, 0.3, 2030],
        bounds=([0.2, 0.0, 2010], [1.0, 1.0, 2078]),
        x_scale=[0.1, 0.1, 10],
    ).x.tolist()
    return {"share": round(share, 3), "rate": round(rate, 3), "reached_in": round(year)}


if __name__ == "__main__":
    rates = {
        table: {"value": fit(table), "fitted_to": ", ".join(cell)}
        for table, cell in FITTED_CELLS.items()
    }
    save(FITTED_FILE, {"discount_rates": rates, "table_5": fit_table_5()})
    save(POOL_FILE, {"pool": fit_pool()})
