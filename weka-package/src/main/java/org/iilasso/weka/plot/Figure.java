package org.iilasso.weka.plot;

/**
 * One chart as a picture for a page.
 *
 * @param description what it shows, for a reader who cannot see it
 * @param width its width in units of the layout, each of which has several pixels
 * @param height its height in the same units
 * @param base64Png the picture
 */
public record Figure(String description, int width, int height, String base64Png) {}
