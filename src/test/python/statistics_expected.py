"""Prints SciPy's results for StatisticsTest, which reads them from study/statistics/scipy.txt.

Each line is: test | a | b | expected values.
"""
import warnings

import numpy as np
from scipy import stats

warnings.simplefilter("ignore")
EXACT = 50
rng = np.random.default_rng(7)


def show(name, *series):
    words = (" ".join(f"{v:.13g}" for v in values) for values in series)
    print(name, *(w.replace("nan", "NaN").replace("inf", "Infinity") for w in words), sep=" | ")


def tied(values):
    return len(set(values)) < len(values)


def paired(a, b):
    a, b = np.array(a, float), np.array(b, float)
    keep = np.isfinite(a) & np.isfinite(b)
    t = stats.ttest_rel(a[keep], b[keep])
    interval = t.confidence_interval()
    d = (a - b)[keep]
    nonzero = d[d != 0]
    w = stats.wilcoxon(d, method="approx")
    if len(nonzero) > EXACT:
        p = w.pvalue
    elif tied(abs(nonzero)):
        positive = lambda x, axis: (stats.rankdata(abs(x), axis=axis) * (x > 0)).sum(axis)
        p = stats.permutation_test((nonzero,), positive, permutation_type="samples", n_resamples=np.inf).pvalue
    else:
        p = stats.wilcoxon(nonzero, method="exact").pvalue
    show("paired", a, b, [len(d), d.mean(), (interval.high - interval.low) / 2, t.statistic, t.pvalue, w.statistic, p])


def separation(a, b):
    x, y = (np.array([v for v in values if np.isfinite(v)]) for values in (a, b))
    u = stats.mannwhitneyu(x, y, method="asymptotic")
    if len(x) + len(y) > EXACT:
        p = u.pvalue
    elif tied([*x, *y]):
        total = lambda first, _: stats.rankdata([*first, *_])[: len(first)].sum()
        p = stats.permutation_test((x, y), total, vectorized=False, n_resamples=np.inf).pvalue
    else:
        p = stats.mannwhitneyu(x, y, method="exact").pvalue
    distance = abs(x.mean() - y.mean()) / np.hypot(x.std(ddof=1), y.std(ddof=1))
    show("separation", a, b, [distance, u.statistic / len(x) / len(y), p])


def smooth(n, shift=0.0):
    return rng.normal(shift, 1, n).round(5)


def steps(n, shift=0):
    return rng.integers(0, 5, n) + shift


for n in (2, 3, 6, 20, 50, 51):
    paired(smooth(n, 0.6), smooth(n))
for n in (5, 9, 14, 16, 90):
    paired(steps(n, 1), steps(n))
paired(smooth(60, 5), smooth(60))
paired([1, 2, 3, 4, 5], [1, 2, 2.5, 6, 1])
paired([1, np.nan, 3, np.inf, 5, np.inf, 9, 4], [2, 2, -np.inf, 1, 1, np.inf, 2, 1.5])
for n, m in ((1, 4), (2, 2), (5, 8), (25, 25), (26, 25)):
    separation(smooth(n, 0.8), smooth(m))
for n, m in ((3, 4), (7, 5), (4, 11), (40, 30)):
    separation(steps(n), steps(m, 1))
separation([1, np.nan, 3, np.inf, 7], [2, 0, -np.inf, -1])
for n in (2, 5, 12):
    values = smooth(n)
    show("sample", values, [25, 50, 75], [values.mean(), values.std(ddof=1), *np.percentile(values, [25, 50, 75])])
