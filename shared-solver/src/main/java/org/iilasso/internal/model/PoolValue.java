package org.iilasso.internal.model;

import java.util.List;
import org.iilasso.Pool;

/** The content of a {@link Pool}. */
public record PoolValue(
    int equation, String name, double standardised, List<String> members, List<Double> weights)
    implements Pool {}
