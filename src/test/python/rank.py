"""Writes SciPy's median and mid-range of a small image, for RankFiltersTest. Run from the project's root."""

import numpy as np
from scipy.ndimage import maximum_filter, median_filter, minimum_filter

y, x = np.mgrid[:9, :12]
image = (x * x * 11 + y * 31 + x * y * 17) % 97
median = median_filter(median_filter(image, 5), 5)
midrange = (maximum_filter(image, 5) + minimum_filter(image, 5)) / 2
np.savetxt("src/test/resources/org/despeckle/filter/rank/rank-scipy.txt", np.vstack([median, midrange]), fmt="%g")
