"""Prints, for each named workbook, the cells of its first sheet as the toolkit gets them, or null where it fails."""

import json
import sys
import warnings

import pandas as pd  # type: ignore[import-untyped]


def cells_of(path: str) -> list[list[str]] | None:
    try:
        sheet = pd.read_excel(path, sheet_name=0, dtype=str, header=None, keep_default_na=False, engine="openpyxl")
    except Exception:  # noqa: BLE001 - any failure stops an upload
        return None
    return [[cell if isinstance(cell, str) else "" for cell in row] for row in sheet.to_numpy().tolist()]


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    print(json.dumps([cells_of(path) for path in sys.stdin.read().splitlines()]))
