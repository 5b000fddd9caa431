"""Draws the icon, a sector scan whose left half is speckled and whose right half is clean, in each system's format.

Run with Python 3, NumPy and Pillow.
"""
from pathlib import Path

import numpy as np
from PIL import Image, ImageDraw

SIZE = 2048
HERE = Path(__file__).parent

y, x = np.mgrid[0:SIZE, 0:SIZE] / SIZE
radius, angle = np.hypot(x - 0.5, y - 0.06), np.arctan2(x - 0.5, y - 0.06)
sector = (radius > 0.15) & (radius < 0.77) & (np.abs(angle) < 0.56)
cyst = np.hypot(x - 0.5, y - 0.57) < 0.125

# Grains follow the beam, and are coarse enough to show at 32 pixels.
grains = np.random.default_rng(4).rayleigh(0.55, (24, 14)).clip(0.15, 1.2)
speckle = grains[(radius / 0.77 * 19).astype(int).clip(0, 23), (-angle / 0.56 * 6).astype(int).clip(0, 13)]
brightness = np.where(x < 0.5, speckle, 0.95) * sector * ~cyst

navy, ice = np.array([14, 42, 78]), np.array([150, 224, 255])
icon = Image.fromarray((navy + brightness[..., None] * (ice - navy)).clip(0, 255).astype(np.uint8))
tile = Image.new("L", icon.size)
ImageDraw.Draw(tile).rounded_rectangle([0.04 * SIZE, 0.04 * SIZE, 0.96 * SIZE, 0.96 * SIZE], 0.2 * SIZE, fill=255)
icon.putalpha(tile)

small = icon.resize((256, 256), Image.LANCZOS)
small.save(HERE.parent / "main/resources/org/despeckle/gui/icon.png", optimize=True)
small.save(HERE / "icon.ico")
icon.resize((1024, 1024), Image.LANCZOS).save(HERE / "icon.icns")
