"""What goes in and what comes out."""

import datetime
import math
import pickle
import typing
import warnings
from fractions import Fraction

import numpy as np
import pandas as pd
import pytest

import ordstat
from ordstat import homogeneity, maldi, mixture, multitest, order, stress, timeseries

pytestmark = pytest.mark.filterwarnings("ignore::ordstat.OrdstatWarning")
P = [0.125, 0.5, 0.03125, 0.25]
TIMES_FOUR = [0.5, 1, 0.125, 1]


def bonferroni(data, **more):
    return multitest.adjust(data, method="bonferroni", **more)


def returns(rows=300):
    values = np.random.default_rng(1).standard_t(5, (rows, 3)) / 100
    return pd.DataFrame(values, columns=["a,b", "c=d", "--n"])


def two_regimes():
    return np.tile([1.0, -1.0], 100) * np.repeat([1, 50], [120, 80])


@pytest.mark.parametrize("data", [
    P, tuple(P), iter(P), np.array(P, "f4"), np.array(P, ">f8"),
    np.repeat(P, 2)[::2], np.array([P]).T, [[p] for p in P], pd.Series(P),
    pd.Series(P, dtype="Float64"), pd.Series(P, index=[1999, 2001, 12345, 7]),
    pd.Series(P, dtype=object), pd.Index(P), dict(zip("abcd", P)),
    {"gene": list("abcd"), "score": P},
    pd.DataFrame({"id": pd.Categorical([1, 2, 3, 4]), "ok": [True] * 4, "v": P}),
    pd.DataFrame({"v": P, "took": pd.to_timedelta(P, "D"), "tags": [[1, 2]] * 4}),
    np.array([(p, "g") for p in P], [("v", "f8"), ("gene", "U1")]),
])
def test_every_kind_of_vector(data):
    assert bonferroni(data).adjusted.tolist() == TIMES_FOUR


@pytest.mark.parametrize("data", [
    [0.25, math.nan, 0.125], [0.25, None, 0.125],
    pd.Series([0.25, pd.NA, 0.125], dtype="Float64"),
    np.ma.array([0.25, 9, 0.125], mask=[0, 1, 0]),
])
def test_a_missing_value_keeps_its_place_with_a_note(data):
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        result = bonferroni(data)
    np.testing.assert_array_equal(result.adjusted, [0.5, math.nan, 0.25])
    assert result.table["rejected"].isna().tolist() == [False, True, False]
    assert result.caveats[0]["kind"] == "missing-values"


def test_doubles_keep_every_bit():
    bits = np.random.default_rng(2).integers(1, 0x3FF0 << 48, 300_000)
    values = np.append(bits.view("f8"), [5e-324, 0, 1])
    assert bonferroni(values).table["value"].values.tobytes() == values.tobytes()


def test_tiny_values_come_with_their_logarithm():
    result = bonferroni(["1e-400", "0.5"])
    assert result.adjusted[0] == 0
    assert result.log10_adjusted[0] == pytest.approx(math.log10(2) - 400, abs=1e-12)
    assert bonferroni([0, 0.5]).log10_adjusted[0] == -math.inf


def test_infinite_limits_and_exact_fractions():
    half = mixture.cdf(mixing="normal", lower=[-math.inf, 0], upper=math.inf)
    assert abs(half.probability - 0.5) <= half.error < 1e-4
    assert order.cdf(upper=[Fraction(1, 3)] * 2, exact=True).exact == "1/9"
    assert order.cdf(bounds={"upper": [0.1, 0.1]}, exact=True).exact == "1/100"


def test_no_number_is_taken_for_a_code_unless_declared():
    values = [-999, 1, 2, 3, 4, 5]
    assert order.gof(values, dist="normal").n == 6
    assert order.gof(values, dist="normal", missing=-999).n == 5


def test_a_frame_comes_back_with_its_index_and_types():
    frame = pd.DataFrame({
        "country": ["NA", "007", None, "=1"], "count": [1, 2, 3, 4],
        "ok": [True, False, True, True], "p": P,
        "seen": pd.date_range("2020-01-01 10:00:00.25", periods=4),
    }, index=list("wxyz"))
    expected = frame.assign(adjusted=TIMES_FOUR, rejected=False)
    pd.testing.assert_frame_equal(bonferroni(frame).table, expected)


@pytest.mark.parametrize("name", [
    "--alpha", "-", "a\nb", "@file", "a,b", '"é" \\', " p ", "--", "😀", "日本"])
def test_a_column_may_have_any_name(name):
    frame = pd.DataFrame({"other": [1.0] * 4, name: P})
    result = bonferroni(frame, column=name)
    assert result.adjusted.tolist() == TIMES_FOUR
    assert list(result.table)[1] == name
    fit = mixture.fit(frame, mixing="normal", columns=name)
    assert fit.columns == [name]


def test_weights_by_place_and_by_name():
    data = returns()
    loss = -(data.values @ [0.5, 0.25, 0.25])
    named = {"--n": 0.25, "a,b": 0.5, "c=d": 0.25}
    for weights in [[0.5, 0.25, 0.25], [[0.5, 0.25, 0.25]], [[0.5], [0.25], [0.25]],
                    named, pd.Series(named),
                    {"name": list(named), "weight": list(named.values())}]:
        result = stress.region(data, weights=weights, loss="1%", pair=["a,b", "c=d"])
        assert result.tail_count == (loss >= 0.01).sum()
        assert result.contour.shape[1] == 2
    assert stress.macro(data, stress={"c=d": -0.02}).columns == list(data)


def test_a_matrix_and_a_fit_serve_as_models():
    scale = np.array([[1, 0.5], [0.5, 1]])
    for matrix in [scale, pd.DataFrame(scale, list("ab"), list("ab"))]:
        orthant = mixture.cdf(mixing="normal", scale=matrix, upper=0)
        assert orthant.probability == pytest.approx(1 / 3, abs=1e-4)
    data = returns()
    fit = pickle.loads(pickle.dumps(mixture.fit(data, mixing="normal")))
    np.testing.assert_allclose(fit.scale, np.cov(data.T, bias=True), rtol=1e-9)
    assert mixture.density(data, model=fit).log_likelihood == pytest.approx(
        fit.log_likelihood, rel=1e-12)
    for model in [fit, stress.fit(data, family="normal")]:
        worst = stress.scenario(model=model, weights=[1, 0, 0], loss=0.05)
        assert worst.scenario[0] == pytest.approx(-0.05, rel=1e-12)


def test_a_series_is_matched_by_its_names():
    data = returns() * [1, 2, 3]
    upper = pd.Series(0.01 * np.arange(3), data.columns)
    for source in [{"mixing": "normal", "scale": data.cov()},
                   {"model": mixture.fit(data, mixing="normal")}]:
        expected = mixture.cdf(upper=upper.values, **source)
        assert mixture.cdf(upper=upper[::-1], **source) == expected
        with pytest.warns(ordstat.OrdstatWarning, match="own order") as caught:
            mixture.cdf(upper=upper[::-1].rename({"c=d": "e"}), **source)
        assert caught[0].message.kind == "unmatched-names"
        assert caught[0].filename == __file__


def test_the_labels_0_1_2_are_names_where_columns_have_them():
    data = returns().set_axis([2, 0, 1], axis=1)
    weights = pd.Series([1.0, 0, 0])
    result = stress.scenario(data, weights=weights, loss=0.01)
    assert result.tail_count == (data @ weights <= -0.01).sum()
    fit = mixture.fit(data, mixing="normal")
    worst = stress.scenario(model=fit, weights=weights, loss=0.05)
    assert worst.scenario[1] == pytest.approx(-0.05)


def test_a_doubt_has_its_kind_and_remedy():
    data = np.random.default_rng(1).standard_t(2, (2000, 2))
    with pytest.warns(ordstat.OrdstatWarning) as caught:
        stress.scenario(data, weights=[1, 1], quantile=0.95)
    doubt = pickle.loads(pickle.dumps(caught[0].message))
    assert (doubt.kind, doubt.remedy) == ("heavy-tails", 'method="t"')


@pytest.mark.parametrize("index", [
    pd.Index([7, 3, 3, 5]), pd.Index(list("wxyz"), name="gene"),
    pd.date_range("2020-01-01", periods=4, tz="Asia/Tokyo")[::-1],
    pd.MultiIndex.from_product([["a", "b"], [1, 2]]),
])
def test_a_table_keeps_the_index(index):
    table = bonferroni(pd.Series(P, index)).table
    assert table.index.equals(index)
    assert table["adjusted"].tolist() == TIMES_FOUR


def test_a_table_of_some_rows_has_their_labels():
    points = pd.DataFrame({"u": [0, math.nan, 1], "v": 0.0}, index=[30, 20, 10])
    table = mixture.density(points, mixing="normal").table
    assert (table["log_density"] + math.log(2 * math.pi)).to_dict() == pytest.approx(
        {30: 0, 10: -0.5})


def test_a_label_of_two_header_rows_picks_its_columns():
    close = returns().set_axis(list("abc"), axis=1)
    both = pd.concat({"Open": 2 * close, "Close": close}, axis=1)
    for frame in [both, both.swaplevel(axis=1)]:
        fit = mixture.fit(frame, columns="Close", mixing="normal")
        assert fit.columns == list("abc")
        np.testing.assert_allclose(fit.location, close.mean())


def test_a_categorical_orders_the_samples():
    frame = pd.DataFrame({"v": np.arange(6.0), "g": pd.Categorical(
        list("aaabbb"), categories=["b", "unused", "a"])})
    assert homogeneity.test(frame, group="g", test="ks").levels == ["b", "a"]


def test_positions_count_from_zero():
    result = timeseries.breaks(two_regimes(), method="optimal")
    assert result.breaks.tolist() == [119] and result.labels == ["119"]
    assert result.table[["from", "to"]].values.tolist() == [[0, 119], [120, 199]]
    assert result.segments[1]["from"] == 120
    blocks = timeseries.test(two_regimes(), block_ends=[119, 199], permutations=99)
    assert blocks.table["volatility"].tolist() == [1, 50]
    assert order.gof([1e-12, 0.3, 0.5, 0.7, 0.9]).outside.tolist() == [0]


def test_channels_count_from_zero():
    spectra = np.random.default_rng(3).uniform(1, 2, (40, 5))
    spectra[20:, 3] += 5
    frame = pd.DataFrame(spectra).assign(tissue=[False] * 20 + [True] * 20)
    result = maldi.select(frame, class_="tissue", positive=True)
    assert result.selected.tolist() == [3]
    assert result.table.query("selected")["channel"].tolist() == [3]
    share = maldi.mixture(spectra, channel=0, components=1).means[0]
    assert share == pytest.approx(spectra[:, 0].sum() / spectra.sum())
    with pytest.raises(ValueError, match="is 5, .* from 0 to 4"):
        maldi.mixture(spectra, channel=5)


@pytest.mark.parametrize("index", [
    pd.date_range("2020-01-01", periods=200),
    pd.date_range("2020-01-01", periods=200, tz="Asia/Tokyo"),
    pd.period_range("2020-01-01", periods=200),
    [datetime.date(2020, 1, 1) + datetime.timedelta(k) for k in range(200)],
])
def test_dates(index):
    result = timeseries.breaks(pd.Series(two_regimes(), index), method="optimal",
                               from_=datetime.date(2020, 1, 11))
    assert result.n == 190 and result.labels == ["2020-04-29"]
    assert result.table["first_date"][1] == pd.Timestamp("2020-04-30")


def test_rows_stay_in_order_when_the_clocks_go_back():
    index = pd.date_range("2020-10-25 01:00", periods=200, freq="min", tz="Europe/Paris")
    result = timeseries.breaks(pd.Series(two_regimes(), index), method="optimal")
    assert result.breaks.tolist() == [119]


def test_groups_of_a_frame():
    frame = pd.DataFrame({"v": pd.array([1, 2, 3, 4, 5, 6], "Int64"),
                          "g": pd.Categorical(["NA"] * 3 + ["x,y"] * 3)})
    grouped = homogeneity.test(frame, group="g", levels=["NA", "x,y"], test="ks")
    assert grouped.p_value == pytest.approx(2 / math.comb(6, 3))
    assert grouped.p_value == homogeneity.test([1, 2, 3], range(4, 7), test="ks").p_value


@pytest.mark.parametrize("call, message", [
    (lambda: multitest.power(m=10, alt="z:ncp=1"), "either `m0`.* or `pi0`"),
    (lambda: multitest.power(m=10, m0=5), 'as in `alt="z:ncp=3"`'),
    (lambda: order.band(n=2.5), "`n`.*2.5"),
    (lambda: order.band(n=[1, 2]), "`n` takes one value"),
    (lambda: order.band(n=None), "`n` is required"),
    (lambda: order.cdf(upper=[0.1, None]), "`upper` has a missing value at position 1"),
    (lambda: order.cdf(upper=0.1, exact="no"), "`exact` must be True or False"),
    (lambda: bonferroni([0.1, 2]), "data, row 1, .*between 0 and 1"),
    (lambda: timeseries.test(two_regimes(), block_ends=[99, 200]), "201.* counts from 1"),
    (lambda: homogeneity.test(P), "with `group` and `levels`\\."),
    (lambda: bonferroni([]), "data is empty"),
    (lambda: bonferroni([1j]), '"1j" is not a number'),
    (lambda: bonferroni(np.zeros((2, 2, 2))), "`data`.*3 dimensions"),
    (lambda: bonferroni([[0.1], [0.1, 0.2]]), "`data`.*differ in length"),
    (lambda: bonferroni(returns()), "a,b.*--n. Pick one .`column`"),
    (lambda: bonferroni(P, column="--alpha"), 'no column "--alpha"'),
    (lambda: bonferroni(P, report=P), "`report` must be a path"),
    (lambda: mixture.cdf(model=order.band(n=1), upper=0), "not a fitted model"),
])
def test_bad_input_is_a_value_error_in_the_names_of_arguments(call, message):
    with pytest.raises(ValueError, match=message):
        call()


def test_paths_follow_the_directory(tmp_path, monkeypatch):
    order.band(n=1)
    folder = tmp_path / "mes données"
    folder.mkdir()
    (folder / "é p.csv").write_text("id,p\n007,0.25\n008,0.125\n")
    monkeypatch.chdir(folder)
    result = bonferroni("é p.csv", report="ü.html")
    assert result.table.values.tolist() == [["007", 0.25, 0.5, False],
                                            ["008", 0.125, 0.25, False]]
    assert "ordstat.multitest.adjust(data=" in (folder / "ü.html").read_text()
    (folder / "ü.html").unlink()
    order.band(n=1)
    assert "<h1>Bonferroni" in result.page
    assert not (folder / "ü.html").exists()
    stale = bonferroni(folder / "é p.csv")
    order.band(n=1)
    (folder / "é p.csv").write_text("p\n0.5\n")
    with pytest.raises(ValueError, match="has changed"):
        stale.table


def test_a_cohort_in_memory(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    maldi.simulate(write="c.csv", patients=6, width=4, height=4, channels=20, markers=2)
    options = {"class_": "tissue", "group": "patient", "ppm": 20}
    assert (maldi.select(cohort=pd.read_csv("c.csv"), **options)
            == maldi.select(cohort="c.csv", **options))


def test_an_old_result_keeps_its_data_and_shows_its_page():
    values = np.array(P)
    result = bonferroni(values)
    values[:] = 1
    ordstat.stop()
    assert result.table["value"].tolist() == P
    assert result.page.startswith("<!DOCTYPE")
    assert str(result).startswith("Bonferroni procedure at level 0.05\n")
    assert "--" not in str(result)


def test_a_seed_keeps_all_its_bits():
    def draw(seed):
        return mixture.sample(mixing="normal", n=3, seed=seed).table.values.tolist()
    assert draw(2 ** 62) == draw(np.int64(2 ** 62)) != draw(2 ** 62 + 1)


def test_a_clean_call_is_silent_and_the_hints_resolve():
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        assert order.cdf(upper=[0.5, 0.5]).probability == 0.25
    assert typing.get_type_hints(order.gof)["return"] is ordstat.Result
