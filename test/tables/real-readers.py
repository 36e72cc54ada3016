"""Writes random tables into a folder, reads each back with the library that wrote it, and prints that library's figures.

Usage: real-readers.py FOLDER SEED TABLES_PER_DIALECT
"""

import csv
import json
import random
import sys
from datetime import date, datetime, timedelta, timezone
from pathlib import Path

import openpyxl
import pandas as pd
import polars as pl
from openpyxl.chart import BarChart
from openpyxl.utils.datetime import CALENDAR_MAC_1904

WORDS = ["north", "Mühlteich", "wet, cold", "a; b", '5" pot', '"old" field', "two\nlines", "it's", "#3", "x|y", 'r = "0.93"']

# The names that a column may have, and a function for its values.
KINDS = [
    (["count", "n", "Anzahl"], lambda: random.randint(0, 40)),
    (["reads", "Offset (bp)"], lambda: random.randint(-(10**12), 10**12)),
    (["year", "Jahr"], lambda: random.randint(1990, 2030)),
    (["pH", "Größe [µm]", "mass, dry"], lambda: random.randint(-90, 900) / 10 + 0.05),
    (["ratio", "OD600"], lambda: (random.randint(100, 2000) * 10 + 1) / 1000),
    (["p.value", "padj"], lambda: random.random() * 10 ** random.randint(-30, 0)),
    (["day", "Sampling date"], lambda: date(1950, 1, 1) + timedelta(days=random.randint(0, 30_000))),
    (["time", "logged_at"], lambda: datetime(2026, 1, 1) + timedelta(seconds=random.randint(0, 10**7))),
    (["alive", "is_control"], lambda: random.random() < 0.5),
    (["note", "Site"], lambda: random.choice(WORDS)),
    (["sample_id", "plot"], lambda: f"S{random.randint(1, 99)}"),
]


def random_table():
    rows = random.choice([3, 5, 12, 40, 300])
    table = {}
    for names, value in random.sample(KINDS, random.randint(2, 7)):
        # Readers differ on whether a row with nothing in it counts, so the first column is full.
        gaps = random.choice([0, 0, 0.1, 0.5]) if table else 0
        values = [value()] + [None if random.random() < gaps else value() for _ in range(rows - 1)]
        random.shuffle(values)
        table[random.choice(names)] = values
    return table


def pandas_frame(table):
    return pd.DataFrame(table).convert_dtypes()


def pandas_columns(frame):
    return {name: [None if pd.isna(value) else value for value in frame[name].tolist()] for name in frame}


def pandas_text(index=False, index_label=None, na_rep="", lineterminator="\n", **both):
    def round_trip(table, path):
        frame = pandas_frame(table)
        frame.to_csv(path, index=index, index_label=index_label, na_rep=na_rep, lineterminator=lineterminator, **both)
        frame = pd.read_csv(path, dtype_backend="numpy_nullable", **both)
        # With row names, `parse_dates` leaves the wrong column unconverted.
        for name, values in table.items():
            if any(isinstance(value, date) for value in values):
                frame[name] = pd.to_datetime(frame[name])
        if index_label is False:
            frame = frame.reset_index(names="Unnamed: 0")
        return pandas_columns(frame.rename(columns={"Unnamed: 0": ""}))

    return round_trip


def pandas_parquet(compression):
    def round_trip(table, path):
        pandas_frame(table).to_parquet(path, compression=compression)
        return pandas_columns(pd.read_parquet(path))

    return round_trip


def pandas_excel(table, path):
    pandas_frame(table).to_excel(path, index=False)
    return openpyxl_columns(path)


def polars_text(quote_style="necessary", null_value="", **both):
    def round_trip(table, path):
        pl.DataFrame(table).write_csv(path, quote_style=quote_style, null_value=null_value, **both)
        frame = pl.read_csv(path, try_parse_dates=True, null_values=null_value, infer_schema_length=None, **both)
        return frame.to_dict(as_series=False)

    return round_trip


def polars_parquet(table, path):
    pl.DataFrame(table).write_parquet(path)
    return pl.read_parquet(path).to_dict(as_series=False)


def openpyxl_columns(path, corner=1):
    sheet = openpyxl.load_workbook(path).worksheets[0]
    return {name: values for name, *values in sheet.iter_cols(min_row=corner, min_col=corner, values_only=True)}


def openpyxl_book(corner=1, formats=None, **settings):
    def round_trip(table, path):
        book = openpyxl.Workbook()
        for name, setting in settings.items():
            setattr(book, name, setting)
        for column, (name, values) in enumerate(table.items(), corner):
            for row, value in enumerate([name, *values], corner):
                cell = book.active.cell(row, column, value)
                cell.number_format = (formats or {}).get(type(value), cell.number_format)
        book.create_chartsheet("Chart").add_chart(BarChart())
        book.save(path)
        return openpyxl_columns(path, corner)

    return round_trip


DIALECTS = {
    "pandas.csv": pandas_text(),
    "pandas.csv.gz": pandas_text(),
    "pandas.tsv": pandas_text(sep="\t", na_rep="n/a"),
    "pandas.txt": pandas_text(sep="\t", na_rep="NaN"),
    "pandas-index.csv": pandas_text(index=True),
    "pandas-row-names.tsv": pandas_text(sep="\t", index=True, index_label=False, na_rep="NA"),
    "pandas-quoted.csv": pandas_text(quoting=csv.QUOTE_ALL, na_rep="NULL"),
    "pandas-windows.csv": pandas_text(encoding="utf-8-sig", lineterminator="\r\n", na_rep="#N/A"),
    "pandas-german.csv": pandas_text(sep=";", decimal=",", encoding="cp1252"),
    "pandas-utf16.tsv": pandas_text(sep="\t", encoding="utf-16"),
    "pandas-snappy.parquet": pandas_parquet("snappy"),
    "pandas-zstd.parquet": pandas_parquet("zstd"),
    "pandas.xlsx": pandas_excel,
    "polars.csv": polars_text(),
    "polars.tsv": polars_text(separator="\t", null_value="NA"),
    "polars-quoted.csv": polars_text(quote_style="non_numeric"),
    "polars-german.csv": polars_text(separator=";", decimal_comma=True),
    "polars.parquet": polars_parquet,
    "openpyxl-offset.xlsx": openpyxl_book(corner=3),
    "openpyxl-1904.xlsx": openpyxl_book(epoch=CALENDAR_MAC_1904),
    "openpyxl-iso.xlsx": openpyxl_book(iso_dates=True),
    "openpyxl-formats.xlsx": openpyxl_book(formats={int: "#,##0", float: "0%", date: "d-mmm", datetime: "d.m.yy h:mm"}),
}

# In this order, since a bool is an int.
TYPES = {bool: "boolean", int: "integer", float: "number", date: "date", str: "text"}


def position(value):
    """A number as it is, and a date in milliseconds since 1970."""
    if not isinstance(value, date):
        return value
    return datetime.fromisoformat(value.isoformat()).replace(tzinfo=timezone.utc).timestamp() * 1000


def figures(name, values):
    present = [value for value in values if value is not None]
    kind = next(kind for python, kind in TYPES.items() if any(isinstance(value, python) for value in present))
    column = {"name": name, "type": kind, "missing": len(values) - len(present)}
    if kind in ("integer", "number", "date") and len(set(present)) > 1:
        column["range"] = [position(min(present)), position(max(present))]
    return column


def main(folder, seed, tables_per_dialect):
    random.seed(seed)
    tables = []
    for number in range(int(tables_per_dialect)):
        for dialect, round_trip in DIALECTS.items():
            path = f"{number}-{dialect}"
            columns = round_trip(random_table(), Path(folder, path))
            rows = max(len(values) for values in columns.values())
            tables.append({"path": path, "rows": rows, "columns": [figures(*column) for column in columns.items()]})
    json.dump(tables, sys.stdout)


main(*sys.argv[1:])
