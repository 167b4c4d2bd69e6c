package org.iilasso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimilarityTest {
  private final Sample sample = Sample.reference("linear");
  private final Oracle oracle = new Oracle(sample);

  @TempDir Path folder;

  private static Options.Builder point() {
    return Options.builder().alpha(3).lambda(0.05);
  }

  @Test
  void thresholdGroupsAreConnectedComponents() {
    int[] component = IntStream.range(0, 24).toArray();
    for (int pair = 0; pair < 24 * 24 * 24; pair++) {
      int j = pair % 24;
      int k = pair / 24 % 24;
      component[j] =
          Math.abs(oracle.correlation(j, k)) > 0.8
              ? Math.min(component[j], component[k])
              : component[j];
    }
    assertThat(Arrays.stream(component).distinct().count()).isBetween(2L, 20L);
    Model model = sample.fit(point().similarity(Similarity.THRESHOLD).groupThreshold(0.8));
    assertThat(oracle.violation(model, (j, k, r) -> component[j] == component[k] ? 1 : 0))
        .isLessThan(1e-9);
  }

  @Test
  void aMatrixOfSquaredCorrelationsIsTheSquaredSimilarity() {
    double[][] values = new double[24][24];
    for (int j = 0; j < 24 * 24; j++) {
      values[j / 24][j % 24] = Math.pow(oracle.correlation(j / 24, j % 24), 2);
    }
    Model given =
        sample.fit(
            point()
                .similarity(Similarity.MATRIX)
                .similarityMatrix(SimilarityMatrix.of(sample.names, values)));
    PropertiesTest.assertSameCoefficients(
        given, sample.fit(point().similarity(Similarity.SQUARED)), 1, 1e-9);
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 150})
  void indicatorsOfOneAttributeDoNotRepelEachOther(int labels) {
    Random random = new Random(1);
    double[][] raw = new double[600][];
    double[][] coded = new double[600][labels + 1];
    double[] y = new double[600];
    for (int i = 0; i < 600; i++) {
      int label = random.nextInt(labels);
      raw[i] = new double[] {label, random.nextGaussian() + label % 2};
      coded[i][label] = 1;
      coded[i][labels] = raw[i][1];
      y[i] = label % 3 + raw[i][1] + random.nextGaussian();
    }
    Sample indicators = Sample.of(coded, y);
    Attribute site = Attribute.nominal("site", indicators.names.subList(0, labels));
    Model model =
        IILasso.fit(
            Dataset.of(
                List.of(site, Attribute.numeric("dose")),
                Attribute.numeric("y"),
                i -> Row.dense(raw[i]),
                y,
                indicators.weights),
            point().lambda(0.02).build());
    assertThat(model.equations().get(0).terms().size()).isGreaterThan(2);
    Equation byColumn =
        new Equation(
            "y",
            model.equations().get(0).baseline(),
            model.equations().get(0).terms().stream()
                .map(
                    t ->
                        new Term(
                            t.name(),
                            t.label() < 0 ? labels : t.label(),
                            -1,
                            t.coefficient(),
                            t.standardised(),
                            t.mean(),
                            0,
                            List.of()))
                .toList());
    assertThat(
            new Oracle(indicators)
                .violation(
                    model,
                    List.of(byColumn),
                    (j, k, r) -> j == k || Math.max(j, k) < labels ? 0 : r / (1 - r)))
        .isLessThan(1e-9);
  }

  private Model fromFile(String text, Charset charset) throws IOException {
    Path file = Files.write(folder.resolve("similarity.csv"), text.getBytes(charset));
    return sample.fit(
        point().similarity(Similarity.MATRIX).set(Option.SIMILARITY_FILE, file.toString()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",x02,x07,x03\nx02,1,0.5,2.25\nx07,0.5,0,0\nx03,2.25,0,1\n",
        "\uFEFFname,x02,x07,x03\r\n\r\nx02, 1 ,0.5,2.25,\r\n,,,\r\nx07,.5,0,0\r\nx03,2.25,0,1",
        "sep=;\n;x02;x07;x03\nx02;1;0,5;2,25\nx07;0,5;0;0\nx03;2,25;0;1\n",
        "\"x03\"\tx02\tx07\n\"x07\"\t0\t5e-1\t0\nx03\t1\t2.25\t0\nx02\t2.25\t1\t0.5\n",
        "x02,x07,x03\n1,\"0,5\",2.25\n0.5,0,0\n2.25,0,1\n"
      })
  void aFileIsReadHoweverItWasSaved(String text) throws IOException {
    SimilarityMatrix matrix =
        SimilarityMatrix.of(
            List.of("x02", "x07", "x03"),
            new double[][] {{1, 0.5, 2.25}, {0.5, 0, 0}, {2.25, 0, 1}});
    Model expected = sample.fit(point().similarity(Similarity.MATRIX).similarityMatrix(matrix));
    assertThat(expected.notes()).anyMatch(note -> note.contains("does not name 21 features"));
    for (Charset charset :
        List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
      assertThat(fromFile(text, charset).equations()).isEqualTo(expected.equations());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ",x01,x02/x01,1,2/x02,3,1 | row 'x01', column 'x02' is 2.0 and row 'x02', column 'x01' is"
            + " 3.0",
        ",x01,x02/x01,1,-2/x02,-2,1 | row 'x01', column 'x02' is -2.0, but must be finite and not"
            + " negative",
        ",x01,x02/x01,1,NA/x02,2,1 | row 'x01', column 'x02' in line 2 is 'NA'",
        ",x01,x02/x01,1,2/x02,2 | row 'x02', column 'x02' in line 3 is ''",
        ",x01,x02/x01,1,2/x03,2,1 | row 'x03' in line 3",
        ",x01,x02,x03/x01,1,2,3/x02,2,1,3 | must be square",
        ",x01,gene/x01,1,2/gene,2,1 | 'gene' cannot be used: no input attribute"
      })
  void aBadFileNamesTheCell(String lines, String message) {
    assertThatThrownBy(() -> fromFile(lines.replace('/', '\n'), StandardCharsets.UTF_8))
        .isInstanceOf(InvalidOptionException.class)
        .hasMessageContainingAll("similarity-file", message);
  }
}
