package org.iilasso.weka.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.iilasso.Model;
import org.iilasso.weka.GraphText;
import weka.core.Drawable;
import weka.core.SerializationHelper;

/** Reads a model that Weka saved, alone or inside a wrapper such as FilteredClassifier. */
final class ModelFile {
  private ModelFile() {}

  static Model read(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new IOException("There is no model file " + file.toAbsolutePath() + ".");
    }
    Object saved;
    try (InputStream in = Files.newInputStream(file)) {
      saved =
          SerializationHelper.read(file.toString().endsWith(".gz") ? new GZIPInputStream(in) : in);
    } catch (Exception e) {
      throw new IOException(file + " cannot be read as a saved Weka model (" + e + ").", e);
    }
    String refusal =
        file
            + " holds a "
            + saved.getClass().getName()
            + ", with no trained IILasso or PenalizedRegression in it.";
    if (!(saved instanceof Drawable drawable)) {
      throw new IOException(refusal);
    }
    try {
      return GraphText.read(drawable.graph());
    } catch (Exception e) {
      throw new IOException(refusal, e);
    }
  }
}
