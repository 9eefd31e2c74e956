"""Prints the seconds that pandas takes to read a till export and total each item's sales by day."""

import statistics
import sys
import time

import pandas as pd


def seconds(path: str) -> float:
    start = time.perf_counter()
    lines = pd.read_csv(path, parse_dates=["InvoiceDate"])
    totals = lines.groupby(["StockCode", lines["InvoiceDate"].dt.floor("D")])["Quantity"].sum()
    elapsed = time.perf_counter() - start
    assert totals.sum() == lines["Quantity"].sum()
    return elapsed


if __name__ == "__main__":
    print(statistics.median(seconds(sys.argv[1]) for _ in range(3)))
