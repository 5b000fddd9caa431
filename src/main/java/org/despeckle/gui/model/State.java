package org.despeckle.gui.model;

import org.despeckle.image.ScanInfo;
import org.despeckle.image.Spacing;
import org.despeckle.study.Recipe;

/** The open scan and the choices made for it. They change as one, so that nobody sees one scan's regions on another. */
public record State(Document document, Setup setup) {

    public Markup markup() {
        return setup.markup();
    }

    /** The scan's facts, with the user's calibration. */
    public ScanInfo info() {
        Spacing own = markup().spacing();
        return own == null ? document.info() : document.info().withSpacing(own);
    }

    /** All of the recipe but its filters. */
    public Recipe preparation() {
        return markup().recipe(Chain.NONE);
    }
}
