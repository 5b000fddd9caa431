package org.despeckle.measure.texture;

/**
 * One number that describes the texture or shape of a region.
 *
 * @param id the key in CSV and JSON
 * @param family the plain name of the group that it belongs to
 * @param label its plain name within that family
 * @param description what it tells, in plain words
 */
public record TextureFeature(String id, String family, String label, String description) {}
