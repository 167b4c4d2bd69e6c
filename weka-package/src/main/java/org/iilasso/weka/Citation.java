package org.iilasso.weka;

import weka.core.TechnicalInformation;
import weka.core.TechnicalInformation.Field;

/** The paper that describes the method. */
public final class Citation {
  private Citation() {}

  public static TechnicalInformation paper() {
    TechnicalInformation paper = new TechnicalInformation(TechnicalInformation.Type.INPROCEEDINGS);
    paper.setValue(Field.AUTHOR, "Masaaki Takada and Taiji Suzuki and Hironori Fujisawa");
    paper.setValue(
        Field.TITLE,
        "Independently Interpretable Lasso: A New Regularizer for Sparse Regression with"
            + " Uncorrelated Variables");
    paper.setValue(
        Field.BOOKTITLE,
        "International Conference on Artificial Intelligence and Statistics (AISTATS)");
    paper.setValue(Field.YEAR, "2018");
    return paper;
  }
}
