package org.iilasso.internal.model;

import java.util.List;
import org.iilasso.Form;
import org.iilasso.Panel;

/** The content of a {@link Panel}. */
public record PanelValue(
    int limit, List<Integer> attributes, double loss, double standardError, Form form)
    implements Panel {}
