"""Compresses formula-made pictures with DCMTK and GDCM, and keeps each stream with what they decode it to.

Usage: make_codec_streams.py streams.zip [folder to keep the DICOM files in]
Each NAME.stream has a NAME.txt: width, height, channels, tolerance and colour, then the interleaved samples.
"""
import ctypes
import io
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

import numpy as np
import pydicom
from PIL import Image
from pydicom.encaps import generate_pixel_data_frame

archive = zipfile.ZipFile(sys.argv[1], "w")
folder = Path(sys.argv[2] if len(sys.argv) > 2 else tempfile.mkdtemp())


def picture(width, height, channels, bits, signed):
    """Flat runs, a ramp, noise and jumps over the whole range."""
    y, x, c = np.mgrid[:height, :width, :channels]
    top = 2**bits - 1
    noise = (x * x * 7919 + y * y * 104729 + x * y * 1299709 + c * 611953) % (top + 1)
    ramp = (x + 2 * y + 5 * c) * top // (width + 2 * height + 10)
    jumps = (x + y + c) % 3 * (top + 1) // 2
    bands = [y < 2, (y < 5) & (x % 9 < 7), y < 8, y < 10]
    return np.select(bands, [0, top // (c + 2), ramp, np.minimum(jumps, top)], noise) - signed * 2 ** (bits - 1)


def write_dicom(path, pixels, bits, signed):
    data = pydicom.Dataset()
    data.file_meta = pydicom.dataset.FileMetaDataset()
    data.file_meta.TransferSyntaxUID = pydicom.uid.ExplicitVRLittleEndian
    data.is_little_endian, data.is_implicit_VR = True, False
    data.SOPClassUID, data.SOPInstanceUID = "1.2.840.10008.5.1.4.1.1.7", "2.25.1"
    data.Rows, data.Columns, data.SamplesPerPixel = pixels.shape
    data.PhotometricInterpretation = "MONOCHROME2"
    if data.SamplesPerPixel == 3:
        data.PhotometricInterpretation, data.PlanarConfiguration = "RGB", 0
    data.BitsAllocated = 16 if bits > 8 else 8
    data.BitsStored, data.HighBit, data.PixelRepresentation = bits, bits - 1, int(signed)
    data.PixelData = pixels.astype("<i2" if bits > 8 else "i1").tobytes()
    data.save_as(path, write_like_original=False)


def keep(name, stream, expected, tolerance, colour):
    height, width, channels = expected.shape
    text = " ".join(map(str, [width, height, channels, tolerance, colour, *expected.ravel()]))
    for suffix, content in (".stream", stream), (".txt", text):
        archive.writestr(zipfile.ZipInfo(name + suffix), content, zipfile.ZIP_DEFLATED)


def case(name, command, bits, channels, signed=False, size=(19, 13), tolerance=0, colour="AS_TAGGED"):
    name = f"{name}-{bits}{'s' if signed else 'u'}-{channels}x{size[0]}x{size[1]}"
    source, packed, plain = (folder / f"{name}.{step}" for step in ("source", "dcm", "plain"))
    write_dicom(source, picture(*size, channels, bits, signed), bits, signed)
    subprocess.run([*command.split(), source, packed], check=True)
    decoder = {"dcmcjpeg": "dcmdjpeg", "dcmcjpls": "dcmdjpls", "gdcmconv": "gdcmconv --raw"}[command.split()[0]]
    subprocess.run([*decoder.split(), packed, plain], check=True)
    expected = pydicom.dcmread(plain).pixel_array.reshape(size[1], size[0], channels)
    stream = next(generate_pixel_data_frame(pydicom.dcmread(packed).PixelData, 1))
    keep(name, stream, expected, tolerance, colour)


def pillow(name, form, channels, tolerance=0, colour="AS_TAGGED", **options):
    """What the DICOM tools do not write."""
    stream = io.BytesIO()
    Image.fromarray(picture(37, 35, channels, 8, False).astype("u1").squeeze()).save(stream, form, **options)
    keep(name, stream.getvalue(), np.atleast_3d(Image.open(stream)), tolerance, colour)


def shallow_ls(bits, channels):
    """Under 8 bits, only the CharLS library itself will encode."""
    charls = ctypes.CDLL("libcharls.so.2")
    charls.charls_jpegls_encoder_create.restype = ctypes.c_void_p
    encoder = ctypes.c_void_p(charls.charls_jpegls_encoder_create())
    pixels = picture(61, 23, channels, bits, False).astype("u1")
    stream, length = ctypes.create_string_buffer(99999), ctypes.c_size_t()
    assert not any([
        charls.charls_jpegls_encoder_set_frame_info(encoder, (ctypes.c_int32 * 4)(61, 23, bits, channels)),
        charls.charls_jpegls_encoder_set_interleave_mode(encoder, channels - 1),
        charls.charls_jpegls_encoder_set_destination_buffer(encoder, stream, ctypes.c_size_t(len(stream))),
        charls.charls_jpegls_encoder_encode_from_buffer(encoder, pixels.tobytes(), ctypes.c_size_t(pixels.size), 0),
        charls.charls_jpegls_encoder_get_bytes_written(encoder, ctypes.byref(length))])
    keep(f"ls-{bits}u-{channels}x61x23", stream.raw[:length.value], pixels, 0, "AS_TAGGED")


for channels in 1, 3:
    for bits in 2, 3, 5, 7:
        shallow_ls(bits, channels)
    for bits in 8, 12, 16:
        for predictor in range(1, 8):
            case("jpeg-lossless-sv%d" % predictor, "dcmcjpeg +el +sv %d" % predictor, bits, channels)
        case("jpeg-lossless-pt3", "dcmcjpeg +el +sv 4 +pt 3", bits, channels)
        case("jpeg-lossless-gdcm", "gdcmconv --jpeg", bits, channels)
        case("ls-gdcm", "gdcmconv --jpegls", bits, channels)
        if channels == 1 or bits == 8:  # GDCM fails on deeper colour.
            case("j2k", "gdcmconv --j2k -n 3", bits, channels, size=(37, 35))
        case("j2k-lossy", "gdcmconv --j2k --lossy --irreversible -r 2 -n 3", bits, channels, size=(37, 35),
             tolerance=3 if bits == 16 else 1)  # The irreversible wavelet is computed in floats.
    for bits in 8, 10, 12, 16:
        for mode in ("+il", "+is", "+in")[:channels]:
            if (mode, bits) == ("+in", 16):
                continue  # DCMTK cannot read what it writes.
            case("ls-" + mode[1:], "dcmcjpls +pc " + mode, bits, channels)
            case("ls-near-" + mode[1:], "dcmcjpls +en +md 3 " + mode, bits, channels)
    for size in (1, 1), (1, 14), (15, 1):
        case("jpeg-lossless", "dcmcjpeg +e1", 8, channels, size=size)
        case("ls", "dcmcjpls", 8, channels, size=size)
    case("ls-presets", "dcmcjpls +t1 5 +t2 9 +t3 40 +rs 32", 8, channels)
for bits in 8, 12, 16:
    case("j2k", "gdcmconv --j2k -n 3", bits, 1, signed=True, size=(37, 35))
for name, flag in ("baseline", "+eb"), ("extended", "+ee"), ("progressive", "+ep"):
    case("jpeg-" + name, "dcmcjpeg " + flag, 8, 1)
    for sampling, flags in ("422", "+s2"), ("444", "+s4"), ("411", "+n1"), ("rgb", "+cr"):
        case(f"jpeg-{name}-{sampling}", f"dcmcjpeg {flag} {flags}", 8, 3, colour="RGB")
case("jpeg-extended", "dcmcjpeg +ee +bt", 12, 1, tolerance=2)
case("jpeg-progressive", "dcmcjpeg +ep +bt", 12, 1, tolerance=2)
for sampling, flags in ("422", "+s2"), ("444", "+s4"), ("411", "+n1"), ("rgb", "+cr"):
    case("jpeg-extended-" + sampling, "dcmcjpeg +ee +bt " + flags, 12, 3, tolerance=5, colour="RGB")
pillow("j2k-tiled", "JPEG2000", 3, no_jp2=True, tile_size=(16, 16), num_resolutions=3)
pillow("j2k-boxed", "JPEG2000", 1)
pillow("j2k-rct", "JPEG2000", 3, colour="RGB", mct=1, no_jp2=True)
pillow("j2k-ict", "JPEG2000", 3, tolerance=1, colour="RGB", mct=1, no_jp2=True, irreversible=True)
archive.close()
