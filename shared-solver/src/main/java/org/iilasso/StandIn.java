package org.iilasso;

/**
 * An unselected feature that is much like a selected one, so that the data can hardly tell them
 * apart.
 *
 * @param name the feature's name
 * @param correlation its signed correlation with the selected feature
 */
public record StandIn(String name, double correlation) {}
