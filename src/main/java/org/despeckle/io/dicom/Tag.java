package org.despeckle.io.dicom;

/** The attributes that are read or written, as group and element numbers (DICOM PS3.6). */
final class Tag {
    static final int META_LENGTH = 0x0002_0000;
    static final int META_VERSION = 0x0002_0001;
    static final int META_CLASS = 0x0002_0002;
    static final int META_INSTANCE = 0x0002_0003;
    static final int TRANSFER_SYNTAX = 0x0002_0010;
    static final int IMPLEMENTATION = 0x0002_0012;
    static final int CHARACTER_SET = 0x0008_0005;
    static final int IMAGE_TYPE = 0x0008_0008;
    static final int SOP_CLASS = 0x0008_0016;
    static final int SOP_INSTANCE = 0x0008_0018;
    static final int MODALITY = 0x0008_0060;
    static final int CONVERSION_TYPE = 0x0008_0064;
    static final int REFERENCED_CLASS = 0x0008_1150;
    static final int REFERENCED_INSTANCE = 0x0008_1155;
    static final int REFERENCED_FRAME = 0x0008_1160;
    static final int DERIVATION = 0x0008_2111;
    static final int SOURCE_IMAGES = 0x0008_2112;
    static final int DISPLAY_RATE = 0x0008_2144;
    static final int ANATOMIC_REGION = 0x0008_2218;
    static final int PRIVATE_CREATOR = 0x0009_0010;
    static final int PRIVATE_RECIPE = 0x0009_1001;
    static final int BODY_PART = 0x0018_0015;
    static final int CINE_RATE = 0x0018_0040;
    static final int FRAME_TIME = 0x0018_1063;
    static final int FRAME_TIMES = 0x0018_1065;
    static final int PAGE_NUMBERS = 0x0018_2001;
    static final int REGIONS = 0x0018_6011;
    static final int REGION_FORMAT = 0x0018_6012;
    static final int REGION_TYPE = 0x0018_6014;
    static final int REGION_FLAGS = 0x0018_6016;
    static final int REGION_LEFT = 0x0018_6018;
    static final int REGION_TOP = 0x0018_601a;
    static final int REGION_RIGHT = 0x0018_601c;
    static final int REGION_BOTTOM = 0x0018_601e;
    static final int UNITS_X = 0x0018_6024;
    static final int UNITS_Y = 0x0018_6026;
    static final int DELTA_X = 0x0018_602c;
    static final int DELTA_Y = 0x0018_602e;
    static final int STUDY = 0x0020_000d;
    static final int SERIES = 0x0020_000e;
    static final int LATERALITY = 0x0020_0060;
    static final int IMAGE_LATERALITY = 0x0020_0062;
    static final int SAMPLES = 0x0028_0002;
    static final int PHOTOMETRIC = 0x0028_0004;
    static final int PLANAR = 0x0028_0006;
    static final int FRAMES = 0x0028_0008;
    static final int FRAME_INCREMENT = 0x0028_0009;
    static final int ROWS = 0x0028_0010;
    static final int COLUMNS = 0x0028_0011;
    static final int PIXEL_SPACING = 0x0028_0030;
    static final int ASPECT_RATIO = 0x0028_0034;
    static final int BITS_ALLOCATED = 0x0028_0100;
    static final int BITS_STORED = 0x0028_0101;
    static final int HIGH_BIT = 0x0028_0102;
    static final int SIGNED = 0x0028_0103;
    static final int BURNED_IN = 0x0028_0301;
    static final int INTERCEPT = 0x0028_1052;
    static final int SLOPE = 0x0028_1053;
    static final int RESCALE_TYPE = 0x0028_1054;

    // Green and blue follow red.
    static final int RED_DESCRIPTOR = 0x0028_1101;
    static final int RED_TABLE = 0x0028_1201;
    static final int RED_SEGMENTS = 0x0028_1221;

    static final int COLOUR_PROFILE = 0x0028_2000;
    static final int COLOUR_SPACE = 0x0028_2002;
    static final int LOSSY = 0x0028_2110;
    static final int PRESENTATION_SHAPE = 0x2050_0020;
    static final int FLOAT_PIXELS = 0x7fe0_0008;
    static final int DOUBLE_PIXELS = 0x7fe0_0009;
    static final int PIXELS = 0x7fe0_0010;
    static final int ITEM = 0xfffe_e000;
    static final int ITEM_END = 0xfffe_e00d;
    static final int SEQUENCE_END = 0xfffe_e0dd;

    private Tag() {}

    static int group(int tag) {
        return tag >>> 16;
    }
}
