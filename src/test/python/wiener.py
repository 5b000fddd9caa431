"""Writes SciPy's Wiener filter of a small image, for WienerTest. Run from the project's root."""

import numpy as np
from scipy.signal import wiener

y, x = np.mgrid[:11, :14]
image = (x * x * 7 + y * 29 + x * y * 13) % 61 + 120.0 * (x > 6)
inner = wiener(image, 5, noise=300)[2:-2, 2:-2]
np.savetxt("src/test/resources/org/despeckle/filter/local/wiener-scipy.txt", inner, fmt="%.5f")
