"""Figures in Matplotlib, and what a notebook gets."""

from pathlib import Path

import matplotlib
import numpy as np
import pandas as pd
import pytest
from matplotlib import dates, pyplot

import ordstat

matplotlib.use("Agg")
pytestmark = pytest.mark.filterwarnings("ignore::ordstat.OrdstatWarning")
DATA = Path(__file__).resolve().parents[3] / "examples" / "data"


@pytest.fixture(autouse=True)
def close_figures():
    yield
    pyplot.close("all")


def dots(ax):
    return np.concatenate([each.get_offsets() for each in ax.collections
                           if isinstance(each, matplotlib.collections.PathCollection)])


def test_a_figure_is_drawn_on_the_axes_given():
    result = ordstat.order.gof([0.1, 0.01, 0.001])
    ax = pyplot.subplot()
    assert result.plot(ax) is ax
    assert sorted(dots(ax)[:, 1]) == pytest.approx([1, 2, 3])
    with pytest.raises(ValueError, match="has 2 figures"):
        result.plot(which=2)


def test_no_label_and_no_legend_covers_a_point():
    matrix = pd.read_csv(DATA / "expression.csv", index_col=0).rename("${}_^$".format)
    ax = ordstat.multitest.screen(matrix, samples=DATA / "expression-samples.csv",
                                  group="arm", permutations=200).plot()
    ax.figure.canvas.draw()
    assert len(ax.texts) >= 5
    for label in [*ax.texts, ax.get_legend()]:
        assert label.get_window_extent().count_contains(
            ax.transData.transform(dots(ax))) == 0


def test_dates_and_images_have_their_axes():
    days = pd.date_range("2020-01-01", periods=200)
    series = pd.Series(np.random.default_rng(1).normal(size=200), days)
    ax = ordstat.timeseries.breaks(series).plot()
    np.testing.assert_allclose(dots(ax)[:, 0], dates.date2num(days))
    ax = ordstat.maldi.predict(DATA / "tissue.imzML", model=DATA / "classifier.json").plot()
    assert (ax.get_xlim(), ax.get_ylim()) == ((0.5, 12.5), (8.5, 0.5))


def test_a_notebook_gets_text_a_table_and_a_small_picture():
    values = pd.Series(np.linspace(0, 1, 20_000)).rename("<b>{}".format)
    html = ordstat.multitest.adjust(values)._repr_html_()
    assert html.startswith("<pre>Benjamini") and "&lt;b&gt;0" in html
    assert "data:image/png;base64," in html and len(html) < 200_000
    assert not pyplot.get_fignums()


def test_a_result_whose_file_is_gone_still_shows_its_text(tmp_path):
    (tmp_path / "p.csv").write_text("p\n0.5\n0.25\n")
    result = ordstat.multitest.adjust(tmp_path / "p.csv")
    ordstat.stop()
    (tmp_path / "p.csv").unlink()
    assert result._repr_html_().endswith("</pre>")
