package org.despeckle.io.codec;

import org.bytedeco.ffmpeg.global.avcodec;
import org.bytedeco.ffmpeg.global.avformat;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.javacpp.Pointer;
import org.despeckle.io.file.UnreadableException;
import org.jspecify.annotations.Nullable;

/** Loads FFmpeg's native code, and turns its failures into ours. Internal. */
public final class Ffmpeg {
    private static final String MISSING = "it needs FFmpeg, which did not load on this computer. Use a Despeckle built"
            + " for this system, and check that the folder .javacpp in your home folder can be written.";

    private static boolean loaded;

    private Ffmpeg() {}

    /** Loads the codecs and silences their log. Call this before touching any class of FFmpeg's. */
    public static synchronized void load() throws UnreadableException {
        if (loaded) {
            return;
        }
        try {
            Loader.load(avcodec.class);
            avutil.av_log_set_level(avutil.AV_LOG_QUIET);
            loaded = true;
        } catch (LinkageError e) {
            throw new UnreadableException(MISSING);
        }
    }

    /** Loads the code for video files as well. */
    public static void loadWithFormats() throws UnreadableException {
        load();
        try {
            Loader.load(avformat.class);
        } catch (LinkageError e) {
            throw new UnreadableException(MISSING);
        }
    }

    /** Passes on what a function returned, unless that is an error. */
    public static int check(int status) throws UnreadableException {
        if (status == avutil.AVERROR_PATCHWELCOME) {
            throw UnreadableException.unsupported("a rare variant of its compression");
        }
        UnreadableException.require(status >= 0);
        return status;
    }

    /** Passes on what a function allocated, unless it failed to. */
    public static <T extends Pointer> T allocated(@Nullable T pointer) {
        if (pointer == null || pointer.isNull()) {
            throw new OutOfMemoryError("FFmpeg");
        }
        return pointer;
    }
}
