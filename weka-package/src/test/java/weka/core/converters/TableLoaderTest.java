package weka.core.converters;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.beans.Introspector;
import java.beans.PropertyDescriptor;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.iilasso.tables.TableOption;
import org.iilasso.weka.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weka.core.Instances;
import weka.core.SerializationHelper;
import weka.core.SerializedObject;
import weka.core.Utils;
import weka.core.converters.ConverterUtils.DataSource;

class TableLoaderTest {
  private static final String TABLE =
      "name;when;dose;kind\na;31.01.2024;1,5;1\nb;01.02.2024;2,5;2\nc;02.02.2024;0,5;1\n";

  @TempDir Path folder;

  private TableLoader loader(String options) throws Exception {
    TableLoader loader = new TableLoader();
    loader.setFile(Files.writeString(folder.resolve("trial.csv"), TABLE).toFile());
    loader.setOptions(Utils.splitOptions(options));
    return loader;
  }

  @Test
  void itGivesWekasTypesAndTellsHowItReadTheFile() throws Exception {
    Instances data = DataSource.read(loader(""));
    assertThat(data.attribute("when").isDate()).isTrue();
    assertThat(data.firstInstance().toString()).isEqualTo("2024-01-31T00:00:00,1.5,1");
    assertThat(data.classIndex()).isNegative();
    assertThat(data.relationName())
        .startsWith("trial.csv (semicolon-separated")
        .contains("Left out 'name'", "decimal mark");
  }

  @Test
  void optionsSurviveTheEditorsCopyAndApplyAfterTheStructureWasRead() throws Exception {
    TableLoader copy = (TableLoader) new SerializedObject(loader("-target kind")).getObject();
    assertThat(copy.getStructure().classAttribute().isNumeric()).isTrue();
    copy.setNominal("kind");
    assertThat(copy.getDataSet().classAttribute().numValues()).isEqualTo(2);
    assertThat(copy.getOptions()).containsExactly("-target", "kind", "-nominal", "kind");
  }

  @Test
  void aSavedModelWithASubjectKeepsNoneOfTheNotesThatQuoteIt() throws Exception {
    TableLoader loader = loader("-target y");
    Files.writeString(
        folder.resolve("trial.csv"), "who,x,y\nAnnLee,1,3\nANNLEE,2,5\nBob,4,9\nBob,6,13\n");
    Instances data = loader.getDataSet();
    assertThat(data.relationName()).contains("AnnLee");
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    SerializationHelper.write(saved, Fixtures.train("-subject who -alpha 0 -lambda 0.1", data));
    assertThat(saved.toString(ISO_8859_1).replace("\0", "")).doesNotContainIgnoringCase("annlee");
  }

  @Test
  void aStreamIsReadAsAFileIs() throws Exception {
    TableLoader loader = new TableLoader();
    loader.setSource(new ByteArrayInputStream(TABLE.getBytes(UTF_8)));
    assertThat(loader.getStructure()).isEmpty();
    assertThat(loader.getDataSet().attributeToDoubleArray(1)).containsExactly(1.5, 2.5, 0.5);
  }

  @Test
  void aBadOptionFailsFromAFlagAndFromTheEditor() throws Exception {
    assertThatThrownBy(() -> loader("-date-order soon"))
        .hasMessageContainingAll("date-order", "dmy");
    TableLoader edited = loader("");
    edited.setEncoding("no such");
    assertThatThrownBy(edited::getDataSet)
        .isInstanceOf(IOException.class)
        .hasMessageContaining("Option encoding");
  }

  @Test
  void everyOptionIsAPropertyWithATip() throws Exception {
    TableLoader loader = new TableLoader();
    List<String> expected = new ArrayList<>();
    for (TableOption option : TableOption.values()) {
      PropertyDescriptor property =
          Arrays.stream(Introspector.getBeanInfo(TableLoader.class).getPropertyDescriptors())
              .filter(each -> each.getName().equalsIgnoreCase(option.flag().replace("-", "")))
              .findFirst()
              .orElseThrow();
      property.getWriteMethod().invoke(loader, option.name());
      assertThat(property.getReadMethod().invoke(loader)).isEqualTo(option.name());
      assertThat(TableLoader.class.getMethod(property.getName() + "TipText").invoke(loader))
          .asString()
          .startsWith(option.help());
      expected.addAll(List.of("-" + option.flag(), option.name()));
    }
    assertThat(loader.getOptions()).containsExactlyElementsOf(expected);
  }
}
