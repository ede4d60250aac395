"""A sample sheet, a set and sets as pandas and Python hold them."""

import numpy as np
import pandas as pd

import ordstat


def test_an_index_truth_values_and_a_dict_of_sets():
    random = np.random.default_rng(1)
    names = [f"g{i}" for i in range(100)]
    genes = pd.DataFrame(random.normal(size=(100, 12)), index=names)
    genes.iloc[:20, :6] += 8
    sheet = pd.DataFrame({"sample": range(12), "arm": list("aaaaaabbbbbb")},
                         index=random.permutation(12))

    def screen(**more):
        return ordstat.multitest.screen(
            genes, samples=sheet, group="arm", **more)

    plain = screen()
    due = genes.iloc[:, :6].mean(axis=1) - genes.iloc[:, 6:].mean(axis=1)
    np.testing.assert_allclose(plain.difference, due)
    assert screen(set=due > 4).size == 20
    assert screen(set=set(names[:7])).size == 7
    sets = {"up": names[:20], "mixed": names[10:40]}
    assert list(screen(sets=sets).table["size"]) == [20, 30]
