package org.iilasso.weka.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import javax.imageio.ImageIO;
import org.iilasso.weka.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weka.classifiers.functions.IILasso;
import weka.classifiers.meta.FilteredClassifier;
import weka.classifiers.rules.ZeroR;
import weka.classifiers.trees.J48;
import weka.core.Instances;
import weka.core.SerializationHelper;
import weka.filters.unsupervised.attribute.Standardize;
import weka.gui.visualize.plugins.IILassoPlotsPlugin;

class IILassoPlotsTest {
  @TempDir Path folder;

  private String save(Object scheme) throws Exception {
    Path file = folder.resolve("saved.model.gz");
    SerializationHelper.write(new GZIPOutputStream(Files.newOutputStream(file)), scheme);
    return file.toString();
  }

  @Test
  void aWrappedModelGivesPicturesForEachClass() throws Exception {
    Instances data = Fixtures.example();
    data.setClass(data.attribute("smoking"));
    FilteredClassifier filtered = new FilteredClassifier();
    filtered.setFilter(new Standardize());
    filtered.setClassifier(Fixtures.train("-alpha 1 -lambda 0.05", data));
    filtered.buildClassifier(data);
    Path out = folder.resolve("new/folder");
    IILassoPlots.write("-model", save(filtered), "-out", out.toString(), "-theme", "Dark");
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder(
            "signals.png",
            "paths-1.png",
            "paths-2.png",
            "paths-3.png",
            "cross-validation.png",
            "trade-off.png",
            "heat-maps-1.png",
            "heat-maps-2.png",
            "heat-maps-3.png",
            "coefficients.csv");
    assertThat(new Color(ImageIO.read(out.resolve("paths-1.png").toFile()).getRGB(0, 0)).getRed())
        .isLessThan(64);
    assertThat(
            new IILassoPlotsPlugin().getVisualizeMenuItem(filtered.graph(), "result").isEnabled())
        .isTrue();
  }

  @Test
  void otherSchemesAreRefusedByName() throws Exception {
    J48 tree = new J48();
    tree.buildClassifier(Fixtures.example());
    assertThat(new IILassoPlotsPlugin().getVisualizeMenuItem(tree.graph(), "result").isEnabled())
        .isFalse();
    for (Object scheme : new Object[] {tree, new ZeroR(), new IILasso()}) {
      assertThatThrownBy(() -> IILassoPlots.write("-model", save(scheme)))
          .hasMessageContainingAll(scheme.getClass().getName(), "no trained IILasso");
    }
  }

  @Test
  void badArgumentsNameTheirCause() throws Exception {
    String model = save(Fixtures.train("-alpha 1 -lambda 9", Fixtures.example()));
    assertThatThrownBy(IILassoPlots::write).hasMessageContaining("-model FILE");
    assertThatThrownBy(() -> IILassoPlots.write("-model", "absent.model"))
        .hasMessageContainingAll("no model file", "absent.model");
    assertThatThrownBy(() -> IILassoPlots.write("-model", Fixtures.EXAMPLE.toString()))
        .hasMessageContaining("cannot be read as a saved Weka model");
    assertThatThrownBy(() -> IILassoPlots.write("-model", model, "-theme", "pink"))
        .hasMessageContaining("'pink'");
    assertThatThrownBy(() -> IILassoPlots.write("-model", model, "-output", "x"))
        .hasMessageContaining("-output");
    assertThatThrownBy(() -> IILassoPlots.write("-model", model, "-out", model))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("not a folder");
  }
}
