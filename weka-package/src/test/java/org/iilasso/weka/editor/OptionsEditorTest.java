package org.iilasso.weka.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.awt.Container;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weka.attributeSelection.IILassoAttributeEval;
import weka.classifiers.functions.IILasso;
import weka.classifiers.functions.PenalizedRegression;
import weka.core.Utils;
import weka.gui.PropertySheetPanel;

class OptionsEditorTest {
  private final PropertySheetPanel sheet = new PropertySheetPanel();

  private static Stream<Component> parts(Component root) {
    return Stream.concat(
        Stream.of(root),
        Arrays.stream(((Container) root).getComponents()).flatMap(OptionsEditorTest::parts));
  }

  private Component control(String name) {
    return parts(sheet).filter(part -> name.equals(part.getName())).findFirst().orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(classes = {IILasso.class, PenalizedRegression.class, IILassoAttributeEval.class})
  void everyPropertyHasAControlAndHelp(Class<?> type) throws Exception {
    Object scheme = type.getConstructor().newInstance();
    sheet.setTarget(scheme);
    List<Property> properties = Property.of(scheme);
    assertThat(properties).hasSizeGreaterThan(28).allMatch(property -> !property.help().isEmpty());
    assertThat(parts(sheet).map(Component::getName).filter(Objects::nonNull))
        .containsAll(properties.stream().map(Property::name).toList());
  }

  @Test
  void editsReachTheSchemeAndTextThatIsNoNumberDoesNot() {
    IILasso scheme = new IILasso();
    scheme.setFolds(5);
    sheet.setTarget(scheme);
    ((JTextField) control("maxFeatures")).setText("3");
    ((JComboBox<?>) control("transform")).setSelectedItem("rank");
    ((JCheckBox) control("relax")).setSelected(true);
    ((JTextField) control("folds")).setText("2");
    ((JTextField) control("folds")).setText("2x");
    assertThat(Utils.joinOptions(scheme.getOptions()))
        .contains("-max-features 3", "-transform rank", "-relax", "-folds 5");
  }

  @Test
  void whatCannotApplyIsGreyUnlessItMustBeCleared() {
    sheet.setTarget(new IILasso());
    assertThat(List.of("event", "exposure", "groups", "similarityFile"))
        .noneMatch(name -> control(name).isEnabled());
    ((JComboBox<?>) control("family")).setSelectedItem("cox");
    assertThat(control("event").isEnabled()).isTrue();
    assertThat(control("cvLoss").isEnabled()).isFalse();
    ((JTextField) control("event")).setText("status");
    ((JComboBox<?>) control("family")).setSelectedItem("poisson");
    assertThat(List.of("event", "exposure", "cvLoss")).allMatch(name -> control(name).isEnabled());
    assertThat(control("strata").isEnabled()).isFalse();
  }
}
