"""Polars, Arrow and a Jupyter kernel. Debian has neither of the first two."""

import base64
import json
import math
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from ordstat import homogeneity, multitest, timeseries

pl = pytest.importorskip("polars")
pa = pytest.importorskip("pyarrow")
pytestmark = pytest.mark.filterwarnings("ignore::ordstat.OrdstatWarning")
EXAMPLES = Path(__file__).resolve().parents[3] / "examples"
TWO_REGIMES = np.tile([1.0, -1.0], 100) * np.repeat([1, 50], [120, 80])
FRAMES = [pl.from_pandas, pa.Table.from_pandas,
          lambda frame: pa.Table.from_pandas(frame).to_pandas(types_mapper=pd.ArrowDtype)]


def breaks(convert, times, rows=slice(None)):
    frame = pd.DataFrame({"time": times, "v": TWO_REGIMES}).iloc[rows]
    return timeseries.breaks(convert(frame.reset_index(drop=True)), method="optimal")


@pytest.mark.parametrize("convert", FRAMES)
def test_zoned_times_stay_on_their_clock(convert):
    days = pd.date_range("2020-01-01", periods=200, tz="Asia/Tokyo")
    assert breaks(convert, days).labels == ["2020-04-29"]


@pytest.mark.parametrize("convert", [pd.DataFrame, *FRAMES])
def test_rows_keep_their_order_when_the_clocks_go_back(convert):
    minutes = pd.date_range("2020-10-25 01:00", periods=200, freq="min", tz="Europe/Paris")
    for rows in [slice(None), np.random.default_rng(1).permutation(200)]:
        assert breaks(convert, minutes, rows).breaks.tolist() == [119]


@pytest.mark.parametrize("convert", FRAMES)
def test_a_null_category_is_missing_and_a_list_is_no_bar(convert):
    frame = pd.DataFrame({"v": np.arange(7.0), "tags": [[1, 2]] * 7,
                          "g": pd.Categorical([*"aaa", None, *"bbb"])})
    result = homogeneity.test(convert(frame), group="g", test="ks")
    assert (result.n, result.m) == (3, 3)
    assert result.p_value == pytest.approx(2 / math.comb(6, 3))


def test_an_enum_orders_the_samples():
    frame = pl.DataFrame({"v": np.arange(6.0),
                          "g": pl.Series(list("aaabbb"), dtype=pl.Enum(["b", "a"]))})
    for table in [frame, frame.to_arrow()]:
        assert homogeneity.test(table, group="g", test="ks").levels == ["b", "a"]


@pytest.mark.parametrize("make", [
    pl.Series, pa.array, lambda cells: pa.chunked_array([cells]),
    lambda cells: pa.array(cells).dictionary_encode()])
def test_a_null_is_missing(make):
    result = multitest.adjust(make([0.25, None, 0.125]), method="bonferroni")
    np.testing.assert_array_equal(result.adjusted, [0.5, math.nan, 0.25])


def test_the_notebook_runs_and_stays_small():
    nbclient, nbformat = map(pytest.importorskip, ["nbclient", "nbformat"])
    notebook = nbformat.read(EXAMPLES / "stress.ipynb", as_version=4)
    nbclient.NotebookClient(notebook, resources={"metadata": {"path": EXAMPLES}}).execute()
    cells = [cell.outputs for cell in notebook.cells if cell.get("outputs")]
    assert max(len(json.dumps(outputs)) for outputs in cells) < 200_000
    shown = [output.get("data", {}) for output in cells[0]]
    assert any("<table" in data.get("text/html", "") for data in shown)
    assert all(data["text/plain"] for data in shown if data)
    pictures = [data["image/png"] for data in shown if "image/png" in data]
    assert [base64.b64decode(each)[1:4] for each in pictures] == [b"PNG"]
