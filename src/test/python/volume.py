"""Writes SciPy's 3D Gaussian and median for VolumeFiltersTest. Run from the project's root."""
import numpy as np
from scipy import ndimage

z, y, x = np.indices((5, 6, 7))
volume = ((37 * x * x + 101 * y + 59 * z * (x + y)) % 256).astype(float)

# Voxels of 0.4 by 0.3 by 0.8, so slices lie 2 pixel widths apart and rows 0.75.
sigmas = 1.2 / np.array([2, 0.75, 1])
radii = [int(r) for r in np.ceil(3 * sigmas)]
results = [
    ndimage.gaussian_filter(volume, sigmas, radius=radii, mode="reflect"),
    ndimage.median_filter(volume, size=(3, 7, 5), mode="reflect"),
]
np.savetxt("src/test/resources/org/despeckle/filter/volume-scipy.txt", [r.ravel() for r in results], fmt="%.7g")
