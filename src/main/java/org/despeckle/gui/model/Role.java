package org.despeckle.gui.model;

/** What a marked region is used for. Each role belongs to one region at most. */
public enum Role {
    FILTER("Filter here", "Filter and measure only inside this region"),
    TARGET("Target", "The structure whose contrast is measured, for CNR and USDSAI"),
    BACKGROUND("Background", "Even tissue to compare the target with, for CNR and USDSAI"),
    NOISE("Speckle sample", "Even tissue in which srad, and filters with an automatic speckle level, measure it");

    private final String label;
    private final String help;

    Role(String label, String help) {
        this.label = label;
        this.help = help;
    }

    public String label() {
        return label;
    }

    public String help() {
        return help;
    }
}
