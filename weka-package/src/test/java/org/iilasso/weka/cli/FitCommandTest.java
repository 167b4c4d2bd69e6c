package org.iilasso.weka.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FitCommandTest {
  @TempDir Path folder;

  private String report(String csv, Charset charset) throws Exception {
    Path file = Files.write(folder.resolve("data.csv"), csv.getBytes(charset));
    return FitCommand.report("data=" + file, "target=y", "options=-alpha 0 -lambda 0");
  }

  @Test
  void csvIsReadHoweverItWasSaved() throws Exception {
    String report =
        report("y,dose,sex\n3,1.5,f\n6,2.5,m\n7,3.5,f\n2,0.5,m\nNA,1,f\n", StandardCharsets.UTF_8);
    assertThat(report)
        .containsPattern("dose +2.000")
        .containsPattern("sex=m +1.000")
        .contains("Skipped 1 row");
    assertThat(
            report(
                "\uFEFFy;dose;sex\r\n3;1,5;f\r\n\r\n6;2,5;m\r\n7;3,5;\"f\"\r\n2;0,5;m\r\n;1;f",
                StandardCharsets.UTF_16LE))
        .isEqualTo(report);
  }

  @Test
  void mistakesNameTheirCause() {
    assertThatThrownBy(() -> FitCommand.report("data=" + folder.resolve("absent.arff")))
        .hasMessageContaining("no file");
    assertThatThrownBy(() -> report("a,b\n1,2\n", StandardCharsets.UTF_8))
        .hasMessageContaining("no column named 'y'");
    assertThatThrownBy(() -> report("a,y\n1,2\n1,2,3\n", StandardCharsets.UTF_8))
        .hasMessageContaining("Line 3");
  }
}
