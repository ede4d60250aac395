"""Adjusts the column p of a CSV file by Benjamini and Hochberg, in Polars."""

import sys

import polars as pl

table = pl.read_csv(sys.argv[1])
order = table["p"].arg_sort(descending=True)
ranks = pl.int_range(len(table), 0, -1, eager=True)
falling = (table["p"].gather(order) * len(table) / ranks).cum_min().clip(upper_bound=1)
adjusted = falling.clone().scatter(order, falling)
table.with_columns(adjusted=adjusted, rejected=adjusted <= 0.05).write_csv(sys.stdout.buffer)
