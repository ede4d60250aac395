"""Reweights the second file towards the first, and prints the effective size.

It has our terms, ridge and five folds. Debian packages: python3-sklearn, python3-pandas.
"""
import sys

import numpy as np
import pandas as pd
from scipy.special import ndtri
from scipy.stats import rankdata
from sklearn.linear_model import LogisticRegression
from sklearn.preprocessing import PolynomialFeatures

samples = [pd.read_csv(file).to_numpy() for file in sys.argv[1:]]
events = np.vstack(samples)
scores = ndtri((rankdata(events, axis=0) - 0.5) / len(events))
terms = PolynomialFeatures(2, include_bias=False).fit_transform(scores)
observed = np.arange(len(events)) < len(samples[0])
folds = np.random.default_rng(1).integers(5, size=len(events))
logs = np.empty(len(events))
for fold in range(5):
    held = folds == fold
    fit = LogisticRegression(C=0.1).fit(terms[~held], observed[~held])
    logs[held] = fit.decision_function(terms[held])
weights = np.exp(logs[~observed])
print(weights.sum() ** 2 / (weights**2).sum())
