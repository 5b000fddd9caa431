"""Writes scikit-image's converged total variation filter of a small image, for TvTest. Run from the project's root."""

import numpy as np
from skimage.restoration import denoise_tv_chambolle

y, x = np.mgrid[:19, :24]
image = (x * x * 7 + y * 29 + x * y * 13) % 61 + 120.0 * (x > 11)
for weight in (8, 30):
    result = denoise_tv_chambolle(image, weight=weight, eps=0, max_num_iter=100_000)
    np.savetxt(f"src/test/resources/org/despeckle/filter/diffusion/tv-skimage-{weight}.txt", result, fmt="%.4f")
