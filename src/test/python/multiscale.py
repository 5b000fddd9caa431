"""Writes PyWavelets' and scikit-image's results on a small image, for WaveltcTest and DeconvTest.

Run from the project's root.
"""

import numpy as np
import pywt
from skimage.restoration import wiener

y, x = np.mgrid[:11, :14]
image = (x * x * 7 + y * 29 + x * y * 13) % 61 + 120.0 * (x > 6)


def save(name, values):
    np.savetxt(f"src/test/resources/org/despeckle/filter/multiscale/{name}.txt", values, fmt="%.5f")


# The image is smaller than a tissue block, so its SD is that of all its pixels.
coarse, *details = pywt.wavedec2(image, "sym4", "symmetric", level=3)
shrunk = [
    tuple(pywt.threshold(band, factor * image.std(), "soft") for band in level)
    for level, factor in zip(details, [0.2, 0.25, 0.5])
]
save("waveltc-pywt", pywt.waverec2([coarse, *shrunk], "sym4", "symmetric")[:11, :14])

down, across = np.mgrid[-3:4, -6:7]
psf = np.exp(-(down**2) / 2 - across**2 / 8)
mirrored = np.pad(image, ((0, 11), (0, 14)), "symmetric")
save("deconv-skimage", 1.1 * wiener(mirrored, psf / psf.sum(), 0.1, reg=np.ones((1, 1)), clip=False)[:11, :14])
