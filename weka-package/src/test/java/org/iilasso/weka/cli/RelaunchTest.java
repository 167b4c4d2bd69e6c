package org.iilasso.weka.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RelaunchTest {
  @Test
  void aPipeKeepsTheCommandInOneProcessAndAFolderNamedDevDoesNot(@TempDir Path folder)
      throws IOException {
    Path file = Files.createDirectory(folder.resolve("dev")).resolve("large.csv");
    String large = Files.write(file, new byte[2 << 20]).toString();
    assertThat(Relaunch.pays(new String[] {"fit", large})).isTrue();
    assertThat(Relaunch.pays(new String[] {"fit", large, "-join", "/dev/fd/63"})).isFalse();
    assertThat(Relaunch.pays(new String[] {"fit", large, "--json=/proc/self/fd/3"})).isFalse();
  }
}
