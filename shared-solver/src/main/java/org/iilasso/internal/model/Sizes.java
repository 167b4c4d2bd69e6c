package org.iilasso.internal.model;

import java.util.List;
import org.iilasso.Form;
import org.iilasso.Panel;

/**
 * What a model knows of the smaller ones that were made from its paths.
 *
 * @param forms those of the last rows of the tuning table; the rows before them are shrunk
 */
public record Sizes(List<Form> forms, List<Panel> panels) {
  public static final Sizes NONE = new Sizes(List.of(), List.of());
}
