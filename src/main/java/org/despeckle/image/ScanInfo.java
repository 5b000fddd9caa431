package org.despeckle.image;

import org.jspecify.annotations.Nullable;

/**
 * What is known of a scan without its pixels. Made with {@link #of} and the {@code with} methods, so that a new
 * fact changes no caller. Immutable.
 */
public final class ScanInfo {
    private final int width;
    private final int height;
    private int frames = 1;
    private Depth depth;
    private double white;
    private boolean colour;
    private @Nullable Spacing spacing;

    private ScanInfo(int width, int height, Depth depth, double white) {
        this.width = width;
        this.height = height;
        this.depth = depth;
        this.white = white;
    }

    /** One grey, uncalibrated frame. */
    public static ScanInfo of(int width, int height, Depth depth, double white) {
        return new ScanInfo(width, height, depth, white);
    }

    private ScanInfo copy() {
        ScanInfo copy = new ScanInfo(width, height, depth, white);
        copy.frames = frames;
        copy.colour = colour;
        copy.spacing = spacing;
        return copy;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public Box bounds() {
        return new Box(0, 0, width, height);
    }

    public int frames() {
        return frames;
    }

    public Depth depth() {
        return depth;
    }

    /** The value of full brightness. */
    public double white() {
        return white;
    }

    public boolean colour() {
        return colour;
    }

    /** Null if the scan is uncalibrated. */
    public @Nullable Spacing spacing() {
        return spacing;
    }

    public ScanInfo withFrames(int count) {
        ScanInfo copy = copy();
        copy.frames = count;
        return copy;
    }

    public ScanInfo withDepth(Depth newDepth) {
        ScanInfo copy = copy();
        copy.depth = newDepth;
        return copy;
    }

    public ScanInfo withWhite(double newWhite) {
        if (!(newWhite > 0 && Double.isFinite(newWhite))) {
            throw new BadArgumentException("White must be a positive number, not " + newWhite + ".");
        }
        ScanInfo copy = copy();
        copy.white = newWhite;
        return copy;
    }

    public ScanInfo withColour(boolean isColour) {
        ScanInfo copy = copy();
        copy.colour = isColour;
        return copy;
    }

    public ScanInfo withSpacing(@Nullable Spacing newSpacing) {
        ScanInfo copy = copy();
        copy.spacing = newSpacing;
        return copy;
    }
}
