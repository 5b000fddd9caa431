package org.despeckle.filter;

import org.despeckle.image.Mask;
import org.despeckle.image.Plane;
import org.despeckle.image.Progress;

/** What a filter knows besides its image and settings. Immutable. */
public final class Context {
    private final Mask area;
    private final Progress progress;

    private Context(Mask area, Progress progress) {
        this.area = area;
        this.progress = progress;
    }

    /** Filtering these pixels, with nobody listening. */
    public static Context of(Mask area) {
        return new Context(area, Progress.NONE);
    }

    /** Filtering the whole image, with nobody listening. */
    public static Context whole(Plane image) {
        return of(Mask.all(image.width(), image.height()));
    }

    /** The pixels whose result is kept. Image-wide statistics come from the tissue among them. */
    public Mask area() {
        return area;
    }

    /** To be told often, since that is also where a job is cancelled. */
    public Progress progress() {
        return progress;
    }

    public Context withProgress(Progress listener) {
        return new Context(area, listener);
    }
}
