"""Prints src/test/resources/org/despeckle/measure/metrics.properties, from SciPy and scikit-image."""
import numpy as np
from scipy import ndimage, stats
from skimage import metrics

y, x = np.mgrid[:48, :64]
reference = (3.0 * y + 2 * x + (y * y * x + 7 * x * x + 11 * y) % 41) % 256
filtered = 0.75 * reference + (5 * x * y + x) % 23 + 0.125
ellipse = 9 * (x - 32) ** 2 + 16 * (y - 24) ** 2 <= 8100


def inner(roi, margin):
    return roi & ndimage.binary_erosion(np.ones_like(roi), iterations=margin)


for name, roi in ("whole", np.ones_like(ellipse)), ("ellipse", ellipse):
    r, f = reference[roi], filtered[roi]
    ssim, ssim_map = metrics.structural_similarity(
        reference, filtered, data_range=255, gaussian_weights=True, use_sample_covariance=False, full=True)
    edges_r, edges_f = (ndimage.laplace(image)[inner(roi, 1)] for image in (reference, filtered))
    values = {
        "mse": metrics.mean_squared_error(r, f),
        "psnr": metrics.peak_signal_noise_ratio(r, f, data_range=255),
        "gae": stats.gmean(np.sqrt(abs(r - f))),
        "ncc": stats.pearsonr(r, f)[0],
        "lmse": metrics.normalized_root_mse(edges_r, edges_f) ** 2,
        "beta": stats.pearsonr(edges_r, edges_f)[0],
        "ssim": ssim if roi.all() else ssim_map[inner(roi, 5)].mean(),
        "speckle_index": ndimage.generic_filter(filtered, lambda w: w.var() / w.mean(), 5)[inner(roi, 2)].mean(),
    }
    for metric, value in values.items():
        print(f"{name}.{metric}={float(value)!r}")
