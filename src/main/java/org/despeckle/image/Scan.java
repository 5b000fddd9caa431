package org.despeckle.image;

import java.util.Objects;
import java.util.function.IntFunction;

/**
 * A still or a series of frames. Frames are made on demand, so a long clip is never in memory whole. Scans derived
 * from this one share its file: closing any of them closes all.
 */
public final class Scan implements AutoCloseable {
    private final ScanInfo info;
    private final IntFunction<Frame> frames;
    private final Runnable release;

    /** {@code frames} must be safe to call from any thread; {@code release} frees what it reads from. */
    public Scan(ScanInfo info, IntFunction<Frame> frames, Runnable release) {
        this.info = info;
        this.frames = frames;
        this.release = release;
    }

    /** A still held in memory. */
    public static Scan of(ScanInfo info, Frame frame) {
        return new Scan(info.withFrames(1).withColour(frame.isColour()), index -> frame, () -> {});
    }

    public ScanInfo info() {
        return info;
    }

    /** A frame, counted from 0. */
    public Frame frame(int index) {
        return frames.apply(Objects.checkIndex(index, info.frames()));
    }

    /** The same frames described otherwise, as with another white or spacing. */
    public Scan withInfo(ScanInfo newInfo) {
        return withFrames(newInfo, frames);
    }

    /** A scan whose frames are computed from this one's when asked for. */
    public Scan withFrames(ScanInfo newInfo, IntFunction<Frame> newFrames) {
        return new Scan(newInfo, newFrames, release);
    }

    /** One frame, counted from 0, as a still. */
    public Scan only(int index) {
        if (index < 0 || index >= info.frames()) {
            throw new BadArgumentException(
                    "There is no frame " + (index + 1) + ": frames count from 1 to " + info.frames() + ".");
        }
        return withFrames(info.only(index), first -> frame(index));
    }

    @Override
    public void close() {
        release.run();
    }
}
