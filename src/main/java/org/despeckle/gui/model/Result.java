package org.despeckle.gui.model;

import org.despeckle.image.Frame;

/** A filtered frame and what made it. */
public record Result(Chain chain, Frame frame) {}
