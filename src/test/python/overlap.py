"""Prints the expected values of OverlapTest."""
import numpy as np
from scipy import ndimage
from scipy.spatial import distance

y, x = np.mgrid[:50, :60]
found = (x - 25) ** 2 + 2 * (y - 22) ** 2 < 300
reference = (x >= 15) & (y >= 10) & (y < 40) & (x + y < 90)


def hausdorff(a, b):
    border = lambda mask: mask & ~ndimage.binary_erosion(mask)
    return ndimage.distance_transform_edt(~border(b), sampling=(0.5, 0.2))[border(a)].mean()


print(1 - distance.dice(found.ravel(), reference.ravel()), hausdorff(found, reference), hausdorff(reference, found))
