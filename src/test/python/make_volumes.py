"""Writes the volumes in src/test/resources/org/despeckle/io/volumes. Needs nibabel.

Each is 5 x 4 x 3 voxels of x + 10 y + 60 z. Those named signed-* hold that less 100, and scaled-* half of it less 7.
All but Analyze lie on one oblique, left-handed grid, which VolumesTest states in LPS.
"""
import gzip
import pathlib
import zlib

import nibabel as nib
import numpy as np

OUT = pathlib.Path(__file__).parents[1] / "resources/org/despeckle/io/volumes"
OUT.mkdir(parents=True, exist_ok=True)
VALUES = np.fromfunction(lambda x, y, z: x + 10 * y + 60 * z, (5, 4, 3))
RAS = np.array([[-0.3, 0.2, 0, -10], [-0.4, -0.15, 0, 20], [0, 0, -2, 30], [0, 0, 0, 1]])


def nifti(name, values, dtype, form="sform", unit="mm", scale=None, kind=nib.Nifti1Image):
    header = kind.header_class(endianness=dtype[0])
    header.set_data_dtype(dtype)
    image = kind(values.astype(dtype), None, header)
    affine = RAS.copy()
    affine[:3] /= {"mm": 1, "meter": 1000, "micron": 0.001}[unit]
    getattr(image, "set_" + form)(affine, 1)
    image.header.set_xyzt_units(unit)
    if scale:
        image.header.set_slope_inter(*scale)
    image.to_filename(OUT / name)


def stored(values, dtype):
    return values.astype(dtype).tobytes("F")


nifti("sform.nii", VALUES, "<u1")
nifti("qform.nii.gz", VALUES, ">u2", "qform", "micron")
nifti("pair.hdr", VALUES, "<u8", unit="meter", kind=nib.Nifti1Pair)
nifti("signed-big.nii", VALUES - 100, ">i2")
nifti("signed-byte.nii", VALUES - 100, "<i1")
nifti("signed-long.nii.gz", VALUES - 100, "<i8")
nifti("scaled-byte.nii", VALUES, "<u1", scale=(0.5, -7))
nib.AnalyzeImage(VALUES.astype("i2"), np.diag([-0.5, 0.25, 2, 1])).to_filename(OUT / "analyze.hdr")

NRRD = "NRRD0004\n# a comment: here\ndimension: 3\nsizes: 5 4 3\n"
LPS = "space: LPS\nspace directions: (0.3,0.4,0) (-0.2,0.15,0) (0,0,-2)\nspace origin: (10,-20,30)\n"
(OUT / "raw.nrrd").write_bytes((NRRD + LPS + "type: unsigned char\nencoding: raw\n\n").encode() + stored(VALUES, "u1"))
(OUT / "signed-ras.nrrd").write_bytes(
    (NRRD + 'space: right-anterior-superior\nspace units: "cm" "cm" "cm"\nspace origin: (-1,2,3)\n'
     "space directions: (-0.03, -0.04, 0) (0.02,-0.015,0) (0,0,-0.2)\ntype: int\nendian: big\nencoding: gzip\n\n")
    .replace("\n", "\r\n").encode() + gzip.compress(stored(VALUES - 100, ">i4"), mtime=0))
(OUT / "detached.nhdr").write_text(
    NRRD + LPS + "type: double\nendian: little\nencoding: raw\nbyte skip: -1\ndata file: detached.raw\n")
(OUT / "detached.raw").write_bytes(b"skip me" + stored(VALUES, "<f8"))

META = ("ObjectType = Image\nNDims = 3\nDimSize = 5 4 3\nTransformMatrix = 0.6 0.8 0 -0.8 0.6 0 0 0 -1\n"
        "Offset = 10 -20 30\nElementSpacing = 0.5 0.25 2\n")
(OUT / "zlib.mha").write_bytes(
    (META + "CompressedData = True\nElementType = MET_FLOAT\nElementDataFile = LOCAL\n").encode()
    + zlib.compress(stored(VALUES, "<f4")))
(OUT / "two.mhd").write_text(
    META + "ElementByteOrderMSB = True\nHeaderSize = 3\nElementType = MET_UINT\nElementDataFile = two.raw\n")
(OUT / "two.raw").write_bytes(b"abc" + stored(VALUES, ">u4"))
